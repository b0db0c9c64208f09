import { InputError } from '../../../src/errors';
import type { MortalityTable } from '../../../src/mortality/table';
import type { Cell } from '../cell';
import { Input } from '../input';
import { mapValues, readLabelledCells } from '../labelledValues';
import { isNamed, type Names } from '../labels';
import type { Bounds } from '../numbers';

export type Sex = 'Male' | 'Female';
export type Habit = 'Smoker' | 'Non-smoker';

export const FACTOR: Bounds = {
  wanted: 'a factor above 0 and at most 20, such as 1.2 or 120%',
  allows: (factor) => factor > 0 && factor <= 20,
};

const CLASSES = {
  Smoker: ['Smokers', 'Fumeur', 'Fumeurs'],
  'Non-smoker': ['Non-smokers', 'Non-fumeur', 'Non-fumeurs'],
  Male: ['Men', 'Homme', 'Hommes'],
  Female: ['Women', 'Femme', 'Femmes'],
  'Male smoker': ['Men, smokers', 'Homme fumeur', 'Hommes fumeurs'],
  'Male non-smoker': ['Men, non-smokers', 'Homme non-fumeur', 'Hommes non-fumeurs'],
  'Female smoker': ['Women, smokers', 'Femme fumeuse', 'Femmes fumeuses'],
  'Female non-smoker': ['Women, non-smokers', 'Femme non-fumeuse', 'Femmes non-fumeuses'],
};

const LABELS = mapValues(CLASSES, (others, shown): { names: Names } => ({ names: [shown, ...others] }));

export function className(sex: Sex | undefined, habit: Habit | undefined): string {
  return sex && habit ? `${sex} ${habit.toLowerCase()}` : (sex ?? habit ?? 'All');
}

export interface ClassFactors {
  bySex: boolean;
  byHabit: boolean;
  of: ReadonlyMap<string, number>;
}

export function classFactors(given: Input): ClassFactors {
  const isFactor = (cell: Cell): boolean => isNamed(cell, ['Factor', 'Facteur']);
  const header = given.cells.find((row) => row.slice(1).some(isFactor));
  const columns = header && [
    header.findIndex((cell) => typeof cell === 'string' && cell !== ''),
    header.findIndex(isFactor),
  ];
  const cells = columns ? given.cells.map((row) => columns.map((column) => row[column])) : given.cells;
  const input = new Input(given.name, cells, given.call);
  const labelled = [...readLabelledCells(input, LABELS)];
  const of = new Map<string, number>(labelled.map(([name, { value }]) => [name, input.number(value, name, FACTOR)]));
  const names = [...of.keys()];
  if (names.length === 0) input.missing('it names no class. Select classes beside their factors.');
  const [bySex, byHabit] = [/male/i, /smoker/i].map((word) => {
    const count = names.filter((name) => word.test(name)).length;
    if (count > 0 && count < names.length)
      input.refuse('its classes overlap. Give them all by smoking, all by sex, or all by both.');
    return count > 0;
  });
  return { bySex, byHabit, of };
}

export interface ClassOptions {
  mortality: number;
  factors: ClassFactors | undefined;
  female: MortalityTable | undefined;
  smoker: MortalityTable | undefined;
  femalesmoker: MortalityTable | undefined;
}

export interface RiskClass {
  name: string;
  table: MortalityTable;
  tableName: string;
  /** There is none where the factors leave the class out. */
  factor: number | undefined;
}

export interface RiskClasses {
  bySex: boolean;
  byHabit: boolean;
  of: Readonly<Record<Sex, Readonly<Record<Habit, RiskClass>>>>;
}

export function riskClasses(table: MortalityTable, options: ClassOptions): RiskClasses {
  const { mortality, factors, female, smoker, femalesmoker } = options;
  if (Boolean(female && smoker) !== Boolean(femalesmoker))
    throw new InputError('femalesmoker: it goes with female and smoker. Give all three tables, or one of those two.');
  const tables = { table, female, smoker, femalesmoker };
  function classOf(sex: Sex, habit: Habit): RiskClass {
    const [isFemale, smokes] = [female && sex === 'Female', smoker && habit === 'Smoker'];
    const tableName = isFemale ? (smokes ? 'femalesmoker' : 'female') : smokes ? 'smoker' : 'table';
    const name = className(factors?.bySex ? sex : undefined, factors?.byHabit ? habit : undefined);
    const factor = factors ? factors.of.get(name) : 1;
    return { name, table: tables[tableName] ?? table, tableName, factor: factor && factor * mortality };
  }
  const both = (sex: Sex): Record<Habit, RiskClass> => ({
    Smoker: classOf(sex, 'Smoker'),
    'Non-smoker': classOf(sex, 'Non-smoker'),
  });
  return {
    bySex: Boolean(female ?? factors?.bySex),
    byHabit: Boolean(smoker ?? factors?.byHabit),
    of: { Male: both('Male'), Female: both('Female') },
  };
}
