import { describe, type Cell, type Grid } from '../../../functions/cells/cell';
import { wordsOf } from '../../../functions/cells/labels';
import { SHIFTED_NOTE } from '../../../functions/cells/mortality/byAge';
import { CORNERS, mortalityResult } from '../../../functions/cells/mortality/result';
import { readMortality } from '../../../functions/cells/mortality/table';
import { readAlone } from '../../../functions/cells/read';
import { InputError } from '../../../src/errors';
import { close } from '../../../src/mortality/closing';
import { closingAge, columnsOf, OLDEST_AGE, span, type MortalityTable } from '../../../src/mortality/table';
import { FORMATS } from '../../style';
import { asCells, numbersIn, unscaled } from '../grid';
import type { Overrules } from '../overrules';
import type { Fact, Figures } from '../part';
import { describeScale } from '../scale';
import { gridCells, rateCells, selectCells, survivorCells } from './cells';
import { areRatesTheSource, areSurvivors, largestIn, scaleBeside, scaleOfRates } from './figures';
import type { FoundTable } from './found';
import { basisIn } from './words';

/** Filled in as the table is read, so that a refusal still shows how far the reading got. */
export type Findings = Partial<Record<keyof Overrules, string>>;

const BASES = {
  nearest: 'age nearest birthday',
  last: 'age last birthday',
  year: 'age reached in the year',
  unknown: 'not stated',
} as const;

const KIND_NAMES = {
  aggregate: 'by age',
  generational: 'generational, birth years across',
  calendar: 'calendar years across',
  select: 'select and ultimate',
} as const;

function checkYearly(labels: readonly Cell[]): void {
  const ages = numbersIn(labels);
  if (2 * ages.filter((age, index) => age - ages[index - 1] > 1).length < Math.max(1, ages.length - 1)) return;
  throw new InputError(
    `it is an abridged table: its ages go ${ages.slice(0, 4).join(', ')}, and its rates may cover several years each. Use one with every age.`,
  );
}

function checkFigures(labels: readonly Cell[], columns: readonly (readonly Cell[])[]): void {
  const stray = labels.findIndex((label) => typeof label !== 'number');
  if (stray >= 0) {
    throw new InputError(
      `the age beside ${describe(columns[0][stray])} holds ${describe(labels[stray])}. Enter a whole number from 0 to ${OLDEST_AGE}.`,
    );
  }
  for (const cells of columns) {
    const row = cells.findIndex((cell) => cell !== null && typeof cell !== 'number');
    if (row >= 0) throw new InputError(`age ${labels[row]} holds ${describe(cells[row])}. Enter a number.`);
  }
}

/** No table has so few die in old age. A scale that gives that was applied already, or is the wrong one. */
const isTooLow = (labels: readonly Cell[], top: number): boolean =>
  numbersIn(labels).some((age) => age >= 90) && top < 0.02;

function ratesScale({ rates = [], survivors, scale, labels, name }: FoundTable, overrules: Overrules): number {
  if (overrules.scale) return Number(overrules.scale);
  const [top, own] = [largestIn(rates), scaleOfRates(rates)];
  if (survivors && !(overrules.values && (scale ?? own))) return scaleBeside(name, survivors[0], rates[0]);
  if (scale && top <= scale && !isTooLow(labels, top / scale)) return scale;
  if (own && (!scale || scale === 1)) return own;
  const problem = scale
    ? `it says that its rates are per ${scale}, yet the largest is ${top}`
    : `its rates reach ${top}, and nothing says on what scale`;
  throw new InputError(`${problem}. Say which, with a choice such as scale=1000.`);
}

function mortalityCells(
  table: FoundTable,
  kind: keyof typeof KIND_NAMES,
  overrules: Overrules,
  findings: Findings,
): Grid {
  const { labels, heads, rates, survivors, areNamed } = table;
  const isPair = rates !== undefined && survivors !== undefined;
  const pairScale = isPair && overrules.values !== 'l' ? ratesScale(table, overrules) : undefined;
  const isOfSurvivors = isPair
    ? !pairScale || !areRatesTheSource(survivors[0], rates[0], pairScale)
    : !rates || (!areNamed && kind !== 'select' && areSurvivors(rates));
  findings.values = overrules.values ?? (isOfSurvivors ? 'l' : 'q');
  const columns = (findings.values === 'l' ? (survivors ?? rates) : (rates ?? survivors)) ?? [];
  checkFigures(labels, columns);
  if (findings.values === 'q') findings.scale = '';
  const scale =
    findings.values === 'l'
      ? 1
      : (pairScale ?? ratesScale({ ...table, rates: columns, survivors: undefined }, overrules));
  if (findings.values === 'q') findings.scale = String(scale);

  if (kind === 'select') return selectCells(heads ?? [], labels, columns, scale, overrules.rows === 'attained');
  if (kind !== 'aggregate') return gridCells([CORNERS[kind], ...(heads ?? [])], labels, columns, scale);
  if (findings.values === 'q') return rateCells(labels, columns[0], scale, isPair ? survivors[0] : undefined);
  return survivorCells(
    labels,
    columns[0],
    isPair && pairScale ? rates[0].map((rate) => unscaled(rate, pairScale)) : [],
  );
}

/** AM92 in the SOA's library has its select rates by attained age. They then stay below the ultimate rate of their own row. */
function seemsByAttainedAge(table: MortalityTable): boolean {
  if (table.kind !== 'select' || table.selectYears < 2) return false;
  const isBelow = [...table.bySelectionAge].flatMap(([age, rates]) => {
    const [last, ultimate] = [rates.get(age + table.selectYears - 1), table.ultimate.get(age)];
    return age >= 40 && last !== undefined && ultimate !== undefined ? [last < ultimate] : [];
  });
  return isBelow.length >= 10 && isBelow.filter(Boolean).length > 0.9 * isBelow.length;
}

function closingFact(table: MortalityTable, findings: Findings): string {
  const columns = table.kind === 'select' ? [table.ultimate] : columnsOf(table).map(([, rates]) => rates);
  const ages = columns.map(closingAge).filter((age) => age !== undefined);
  findings.close = ages.length === columns.length ? String(Math.max(...ages)) : '';
  if (findings.close === '') return 'none: the last q is below 1, so it gives no value for life until it is closed';
  return new Set(ages).size === 1 ? `${ages[0]}, where q = 1` : `${span(ages)}, where q = 1`;
}

export function mortalityFigures(
  found: FoundTable,
  kind: keyof typeof KIND_NAMES,
  overrules: Overrules,
  findings: Findings,
): Figures {
  const { name, labels, heads, texts } = found;
  const basis = (findings.basis = overrules.basis ?? basisIn(texts));
  findings.close = overrules.close ?? '';
  if (kind === 'select') findings.rows = overrules.rows ?? 'selection';
  checkYearly(labels);
  // Read as a formula will read it, so that nothing is imported that the functions would refuse.
  let cells = mortalityCells(found, kind, overrules, findings);
  let table = readAlone(name, cells, readMortality, () => {});
  if (!overrules.rows && seemsByAttainedAge(table)) {
    findings.rows = '';
    throw new InputError(
      'its select rates seem to stand in the row of the attained age, as those of AM92 do, not of the age at selection. Say which, with the choice rows=attained or rows=selection.',
    );
  }
  if (overrules.close) {
    table = close(table, { age: Number(overrules.close), method: 'hold', from: OLDEST_AGE, fit: 0 });
    cells = asCells(mortalityResult(table));
  }

  const facts: Fact[] = [
    ['Kind', KIND_NAMES[kind]],
    ['Figures', findings.values === 'l' ? 'survivors (lx)' : 'death rates (qx)'],
    ...(findings.scale ? [['Scale', describeScale(Number(findings.scale))] as const] : []),
    ['Ages', span(columnsOf(table).flatMap(([, rates]) => [...rates.keys()]))],
    ...(heads && kind !== 'select' ? [['Years', span(numbersIn(heads))] as const] : []),
    ['Age basis', BASES[basis]],
    [
      'Closing age',
      `${closingFact(table, findings)}${overrules.close ? ' by choice, with the last rate held until then' : ''}`,
    ],
  ];
  if (/\b00.?02\b/.test(name) && wordsOf(name).includes('vie')) {
    facts.push(['Age shifts', 'already applied']);
    cells = [...cells, cells[0].map((_, column) => (column === 0 ? `Note: ${SHIFTED_NOTE}` : null))];
  }
  const formatOf = (column: number): string | undefined => {
    const values = numbersIn(cells.slice(1).map((row) => row[column]));
    return column === 0
      ? undefined
      : values.every((value) => value <= 1)
        ? FORMATS.probability
        : values.every(Number.isInteger)
          ? FORMATS.amount
          : FORMATS.cents;
  };
  return {
    facts,
    cells,
    format: cells[0].length > 3 ? (formatOf(1) ?? '') : cells[0].map((_, column) => formatOf(column)),
  };
}
