import type { ManagementAction } from '../../../src/expenses/action';
import { sumOf } from '../../../src/numerics/vector';
import {
  COST_DRIVERS,
  type CostDriver,
  type ExpenseLine,
  type Expenses,
  type ModelPoint,
} from '../../../src/savings/company';
import { volumeOf } from '../../../src/savings/model/costs';
import { isBlankOrZero } from '../cell';
import type { Input } from '../input';
import { keyOf, suggestAmong } from '../labels';
import { share } from '../numbers';
import { booleanIn } from '../option';
import { readRecords, type RecordRow } from '../records';
import { nameIn } from '../solvency/rows';
import { words } from '../solvency/vocabulary';
import type { Assumptions } from './assumptions';
import { AMOUNT, HELD, yearlyRate } from './bounds';

const COLUMNS = {
  driver: ['Driver', 'Inducteur', 'Facteur de projection'],
  unitCost: ['Unit cost', 'Coût unitaire'],
  volume: ['Volume'],
  fixedShare: ['Fixed share', 'Part fixe'],
  isIndexed: ['Indexed', 'Indexé'],
  isShocked: ['Shocked', 'Choqué'],
  range: ['Range', 'Product range', 'Segment', 'Gamme'],
} as const;

type Row = RecordRow<keyof typeof COLUMNS>;

export const EXPENSES_ACCEPTED = `records with Driver (${COST_DRIVERS.join(', ')}) and Unit cost; optionally Range, Fixed share, Volume, Indexed and Shocked`;

const DRIVERS = words(
  COST_DRIVERS,
  {
    policies: 'policy|contrats|polices',
    benefits: 'prestations',
    reserves: 'PM|encours',
    'euro reserves': 'euro reserve|PM euro',
    'unit-linked reserves': 'unit-linked reserve|PM UC',
    assets: 'investments|placements',
    fixed: 'none|fixe',
  },
  { noun: 'driver' },
);

const RATE_ON_AMOUNT = { ...yearlyRate(0, 0.2), wanted: 'a rate on the driver from 0 to 0.2, such as 0.005 or 0.5%' };

/** What the lines are calibrated on. `assets` is the general account's market value. */
export interface Opening {
  points: readonly ModelPoint[];
  assets: number;
}

/** Last year's benefits are not among the inputs, so they count as 0. */
function openingVolume(driver: CostDriver, { points, assets }: Opening): number {
  if (driver === 'fixed' || driver === 'assets') return driver === 'fixed' ? 1 : assets;
  return sumOf(points, ({ policies, euro, linked }) =>
    volumeOf(driver, { policies, euro, linked, euroPaid: 0, linkedPaid: 0 }),
  );
}

/** Neither answer is safe to take from an empty cell. */
function answerIn(input: Input, row: Row, key: 'isIndexed' | 'isShocked'): boolean {
  const cell = row.cell(key);
  const isEmpty = isBlankOrZero(cell) && (cell !== 0 || !input.isZeroData(row.place(key)));
  return (isEmpty ? undefined : booleanIn(cell)) ?? input.reject(isEmpty ? null : cell, row.place(key), 'yes or no');
}

/** The range as the model points spell it. */
function rangeIn(input: Input, row: Row, points: readonly ModelPoint[]): string | undefined {
  const given = nameIn(input, row, 'range');
  if (given === '') return undefined;
  const ranges = [...new Set(points.map(({ range }) => range))].filter(Boolean);
  return (
    ranges.find((range) => keyOf(range) === keyOf(given)) ??
    input.refuse(`${row.place('range')} is "${given}", which no model point has. ${suggestAmong(given, ranges)}`)
  );
}

function readLines(input: Input, opening: Opening): ExpenseLine[] {
  const records = readRecords(input, COLUMNS, [['driver'], ['unitCost']]);
  return records.rows.map((row) => {
    const driver = DRIVERS.read(input, row.cell('driver'), row.place('driver'));
    const isAmount = driver === 'policies' || driver === 'fixed';
    const range = rangeIn(input, row, opening.points);
    if (range !== undefined && driver === 'assets')
      input.refuse(`row ${row.rowNumber} is on the assets, which no range has to itself. Leave its Range empty.`);
    const points = opening.points.filter((point) => (range ?? point.range) === point.range);
    const uncounted = driver === 'policies' && points.find(({ policies }) => policies === 0);
    if (uncounted)
      input.missing(
        `row ${row.rowNumber} is a cost for each policy, and the model point ${uncounted.name} has none. Fill its column Policies.`,
      );
    const fixedShare = row.amount('fixedShare', share);
    const volume = driver === 'fixed' ? undefined : row.override('volume', HELD);
    if (driver === 'benefits' && fixedShare > 0 && volume === undefined)
      input.missing(
        `row ${row.rowNumber} has a Fixed share of a cost on benefits. Give last year's benefits under Volume.`,
      );
    return {
      driver,
      range,
      unitCost: row.amount('unitCost', isAmount ? AMOUNT : RATE_ON_AMOUNT),
      openingVolume: volume ?? openingVolume(driver, { ...opening, points }),
      fixedShare,
      isIndexed: records.has('isIndexed') ? answerIn(input, row, 'isIndexed') : isAmount,
      isShocked: !records.has('isShocked') || answerIn(input, row, 'isShocked'),
    };
  });
}

export interface ExpenseOptions {
  expenses: Input | undefined;
  inflation: readonly number[] | undefined;
  action: ManagementAction | undefined;
}

/** The rates among the assumptions, and any lines besides. */
export function readExpenses(assumptions: Assumptions, options: ExpenseOptions, opening: Opening): Expenses {
  const { note } = assumptions.input.call;
  const rates = [
    ['euro reserves', assumptions.of('expenses')],
    ['unit-linked reserves', assumptions.of('linkedExpenses')],
    ['assets', assumptions.of('investmentCosts')],
  ] as const;
  const plain = { range: undefined, openingVolume: 0, fixedShare: 0, isIndexed: false, isShocked: true };
  const lines: ExpenseLine[] = [
    ...rates.flatMap(([driver, unitCost]) => (unitCost > 0 ? [{ driver, unitCost, ...plain }] : [])),
    ...(options.expenses ? readLines(options.expenses, opening) : []),
  ];
  const { inflation, action } = options;
  const isIndexed = lines.some((line) => line.isIndexed);
  const marketShare = assumptions.of('marketShare');
  if (lines.every(({ unitCost }) => unitCost === 0)) note('there are no expenses.');
  if (isIndexed && !inflation && marketShare < 1)
    note('some expenses are indexed, and without the option inflation its rate is 0.');
  if (!isIndexed && (marketShare > 0 || inflation?.some(Boolean)))
    note('no expense is indexed, so inflation is not used. A rate on reserves already follows them.');
  if (action && !lines.some(({ driver }) => driver === 'benefits'))
    note('no expense follows benefits, so action is not used.');
  return {
    lines: lines.filter(({ unitCost }) => unitCost > 0),
    inflation: inflation ?? [0],
    marketShare: isIndexed ? marketShare : 0,
    action,
    commission: {
      alpha: assumptions.of('commission'),
      beta: assumptions.of('bufferCommission'),
      linked: assumptions.of('linkedCommission'),
      isShocked: assumptions.isCommissionShocked,
    },
  };
}
