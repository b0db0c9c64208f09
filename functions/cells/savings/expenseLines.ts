import type { ManagementAction } from '../../../src/expenses/action';
import { InputError } from '../../../src/errors';
import { sumOf } from '../../../src/numerics/vector';
import {
  COST_DRIVERS,
  type CostDriver,
  type ExpenseLine,
  type Expenses,
  type ModelPoint,
} from '../../../src/savings/company';
import { volumeOf } from '../../../src/savings/model/costs';
import { checkFlagHeadings, LINE_COLUMNS, LINE_TRAITS } from '../expenses/lines';
import type { Input } from '../input';
import { keyOf, suggestAmong, wordsOf } from '../labels';
import { share } from '../numbers';
import { readRecords, type RecordRow } from '../records';
import { flagIn, nameIn } from '../solvency/rows';
import { words } from '../solvency/vocabulary';
import type { Assumptions } from './assumptions';
import { AMOUNT, HELD, yearlyRate } from './bounds';

const COLUMNS = { ...LINE_COLUMNS, unitCost: ['Unit cost', 'Coût unitaire'] } as const;

type Row = RecordRow<keyof typeof COLUMNS>;

export const EXPENSES_ACCEPTED = `the result of EXPENSE.UNITCOST, or records with Driver (${COST_DRIVERS.join(', ')}) and Unit cost, and optionally Volume, ${LINE_TRAITS}`;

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

const MOST_LINES = 1000;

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

/** A driver may carry the name of its line's range, as in "Retail policies". */
function driverIn(input: Input, row: Row, range = ''): CostDriver {
  const cell = row.cell('driver');
  const rest = wordsOf(cell).filter((word) => !wordsOf(range).includes(word));
  return DRIVERS.find(cell) ?? DRIVERS.find(rest.join(' ')) ?? DRIVERS.read(input, cell, row.place('driver'));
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
  checkFlagHeadings(input);
  const records = readRecords(input, COLUMNS, [['driver'], ['unitCost']]);
  if (records.lines.length > MOST_LINES)
    input.refuse(`it has ${records.lines.length} lines. Give ${MOST_LINES} or fewer.`);
  return records.rows.map((row) => {
    const range = rangeIn(input, row, opening.points);
    const driver = driverIn(input, row, range);
    const unitCost = row.amount('unitCost', driver === 'policies' || driver === 'fixed' ? AMOUNT : RATE_ON_AMOUNT);
    if (range !== undefined && driver === 'assets')
      input.refuse(`row ${row.rowNumber} is on the assets, which no range has to itself. Leave its Range empty.`);
    const points = opening.points.filter((point) => (range ?? point.range) === point.range);
    const uncounted = driver === 'policies' && unitCost > 0 && points.find(({ policies }) => policies === 0);
    if (uncounted)
      input.missing(
        `row ${row.rowNumber} is a cost for each policy, and the model point ${uncounted.name} has none. Fill its column Policies.`,
      );
    const fixedShare = row.amount('fixed', share);
    if (fixedShare > 0 || (driver === 'fixed' && unitCost > 0))
      input.call.note(
        'a fixed cost assumes that no new business helps to bear it, whereas Art. 31(4) assumes that it does.',
      );
    const volume = driver === 'fixed' ? undefined : row.override('volume', HELD);
    if (driver === 'benefits' && fixedShare > 0 && volume === undefined)
      input.missing(
        `row ${row.rowNumber} has a Fixed share of a cost on benefits. Give last year's benefits under Volume.`,
      );
    return {
      driver,
      range,
      unitCost,
      openingVolume: volume ?? openingVolume(driver, { ...opening, points }),
      fixedShare,
      isIndexed: !flagIn(input, row, 'unindexed'),
      isShocked: !flagIn(input, row, 'unshocked'),
      hasAction: flagIn(input, row, 'action'),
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
  const plain = {
    range: undefined,
    openingVolume: 0,
    fixedShare: 0,
    isIndexed: false,
    isShocked: true,
    hasAction: false,
  };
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
  if (action && !lines.some(({ hasAction }) => hasAction))
    throw new InputError('action: no line of expenses is subject to it. Enter yes under Action for those that are.');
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
