import { mortalityOf, type Mortality, type MortalityTable } from '../../../src/mortality/table';
import { LIFE_MODULES } from '../../../src/solvency/life/module';
import type { Annuitant } from '../../../src/solvency/reference/portfolio';
import { isBlankOrZero } from '../cell';
import type { Input } from '../input';
import { ANY_AGE, SPAN } from '../mortality/lives';
import { CALENDAR_YEAR, notNegative, share } from '../numbers';
import { readRecords, type RecordRow } from '../records';
import { flagIn, wordReader } from '../solvency/rows';
import { words } from '../solvency/vocabulary';

const COLUMNS = {
  age: ['Age'],
  amount: ['Amount', 'Annuity', 'Yearly amount', 'Montant', 'Rente', 'Arrérage'],
  born: ['Born', 'Birth year', 'Year of birth', 'Génération', 'Année de naissance'],
  sex: ['Sex', 'Gender', 'Sexe'],
  term: ['Term', 'Durée'],
  ceded: ['Ceded share', 'Cession', 'Ceded', 'Taux de cession'],
  module: ['Module'],
  final: ['Final', 'Not revisable', 'Non révisable'],
} as const;

type Row = RecordRow<keyof typeof COLUMNS>;

const SEXES = words(
  ['male', 'female'],
  { male: 'm|man|h|homme|masculin', female: 'f|woman|femme|féminin' },
  { noun: 'sex' },
);
const MODULES = words(LIFE_MODULES, { life: 'vie|34', health: 'SLT|santé|33' }, { noun: 'module' });

export const ANNUITANTS =
  'records with Age and Amount (a year), and optionally Born, Sex, Term (blank for life), Ceded share, Module (life or health) and Final (yes if it cannot be revised)';

function periodsOf(input: Input, row: Row, frequency: number): number {
  const term = row.override('term', SPAN);
  if (term === undefined) return Infinity;
  const periods = Math.round(term * frequency);
  if (periods === 0 || Math.abs(term * frequency - periods) > 1e-6)
    input.reject(
      term,
      row.place('term'),
      `a whole number of periods, at ${frequency} a year, or set the option frequency`,
    );
  return periods;
}

interface Tables {
  table: MortalityTable;
  female: MortalityTable | undefined;
}

/** Lives of one table and generation share one mortality, which lets their survival be worked out once. */
function mortalityReader(input: Input, { table, female }: Tables): (row: Row) => Mortality {
  const sexOf = wordReader(input, 'sex', SEXES);
  const known = new Map<number, Mortality>();
  return (row) => {
    const isFemale = female !== undefined && sexOf(row) === 'female';
    const own = isFemale ? female : table;
    const born = own.kind === 'generational' || own.kind === 'calendar' ? row.number('born', CALENDAR_YEAR) : undefined;
    const key = (born ?? 1) * (isFemale ? -1 : 1);
    const mortality = known.get(key) ?? mortalityOf(own, { born }, isFemale ? 'female table' : 'table');
    known.set(key, mortality);
    return mortality;
  };
}

export function readAnnuitants(input: Input, tables: Tables, frequency: number): Annuitant[] {
  const { rows, has } = readRecords(input, COLUMNS, [['age'], ['amount']]);
  if (tables.female && !has('sex')) input.refuse('it has no column Sex, which the option female needs. Add one.');
  if (!tables.female && has('sex')) input.call.note('one table serves both sexes. The option female takes a second.');
  const [mortalityIn, moduleIn] = [mortalityReader(input, tables), wordReader(input, 'module', MODULES)];
  return rows.flatMap((row): Annuitant | [] => {
    const amount = row.number('amount', notNegative);
    if (amount === 0) {
      input.call.note(`${input.name}: ${row.place('amount')} is 0 or blank, so that life is left out.`);
      return [];
    }
    const age = row.number('age', ANY_AGE);
    if (age === 0 && !input.isZeroData(row.place('age'))) input.reject(null, row.place('age'), ANY_AGE.wanted);
    return {
      row: row.rowNumber,
      mortality: mortalityIn(row),
      age,
      amount,
      periods: periodsOf(input, row, frequency),
      cededShare: row.amount('ceded', share),
      module: isBlankOrZero(row.cell('module')) ? 'life' : moduleIn(row),
      isRevisable: !flagIn(input, row, 'final'),
    };
  });
}
