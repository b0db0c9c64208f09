import type Decimal from 'decimal.js';
import { allocateLedger, type Allocation, type FunctionCosts } from '../../src/expenses/ledger';
import { moneySum } from '../../src/numerics/money';
import { sequence } from '../../src/numerics/vector';
import { includedShares, readLedger, type Ledger } from '../cells/expenses/ledger';
import { LINE_TRAITS } from '../cells/expenses/lines';
import { calibratedLines } from '../cells/expenses/unitCosts';
import { notNegative, wholeNumber } from '../cells/numbers';
import * as option from '../cells/option';
import { summed, tabulate, withTotal, type Column, type Table } from '../cells/result';
import { range } from '../cells/scalar';
import { groupBy } from '../cells/solvency/rows';
import { define } from '../define';

function byNature({ costs, functions }: Ledger, { parts }: Allocation): Table {
  const rowOf = (label: string, lines: readonly number[]): (string | number)[] => {
    const amounts = functions.map((_, index) => moneySum(lines.map((line) => parts[line][index])));
    return [label, ...[...amounts, moneySum(amounts)].map(Number)];
  };
  const all = sequence(costs.length);
  const natures = [...groupBy(all, (line) => costs[line].nature)];
  return {
    header: ['Nature', ...functions, 'Total'],
    rows: [...natures.map((each) => rowOf(...each)), rowOf('Total', all)],
  };
}

export const allocate = define({
  name: 'EXPENSE.ALLOCATE',
  summary:
    'Spreads the costs of the ledger over functions through allocation keys, and gives the base that the best estimate projects.',
  source: 'Regulation 2015/35, Art. 31(1) and (2)',
  returns:
    'By Function and Total: Direct, Allocated, One-off, Cost (their sum), Included and Base. With show=natures, by Nature and function.',
  args: {
    ledger: range(
      "A year's costs by nature. A cost goes straight to its Function, or through its Key, or else through the key named as its Nature",
      'records with Nature and Amount, and optionally Function, Key and One-off (yes or no)',
    ),
    keys: range(
      'The allocation keys, each adding up to 1',
      'the names of keys down, functions across, and shares between; or 0',
    ),
  },
  options: {
    include: option.range(
      'The share of a function that the base takes; by default 1, and 0 for acquisition',
      'functions beside shares',
    ),
    oneoff: option.oneOf(
      'One-off costs are shared by the recurring base, and are kept in it or left out',
      ['keep', 'leave'],
      'keep',
    ),
    decimals: option.number(
      'Rounds to this many places, so that every row and column foots; by default, no rounding',
      wholeNumber(0, 10),
      undefined,
    ),
    show: option.oneOf(
      'functions gives the base, and natures shows where each cost went',
      ['functions', 'natures'],
      'functions',
    ),
  },
  run: (args, { include, oneoff, decimals, show }) => {
    const ledger = readLedger(args.ledger, args.keys);
    const included = includedShares(ledger.functions, args.ledger, include);
    const allocation = allocateLedger(ledger.costs, { included, keepsOneOffs: oneoff === 'keep', decimals });
    if (show === 'natures') return byNature(ledger, allocation);
    const footed = (of: (costs: FunctionCosts) => Decimal): Column<FunctionCosts> =>
      withTotal((costs) => of(costs).toNumber(), moneySum(allocation.functions.map(of)).toNumber());
    return tabulate(allocation.functions, {
      Function: (_, index) => ledger.functions[index],
      Direct: footed(({ direct }) => direct),
      Allocated: footed(({ allocated }) => allocated),
      'One-off': footed(({ oneOff }) => oneOff),
      Cost: footed(({ cost }) => cost),
      Included: (_, index) => included[index],
      Base: footed(({ base }) => base),
    });
  },
  example: {
    args: [
      [
        ['Nature', 'Amount'],
        ['Payroll', 1000],
        ['Premises', 200],
      ],
      [
        ['Key', 'Acquisition', 'Administration'],
        ['Payroll', 0.3, 0.7],
        ['Premises', 0.5, 0.5],
      ],
    ],
    pick: ['Total', 'Base'],
    gives: 800,
    because: 'acquisition is left out, and administration bears 70% × 1,000 + 50% × 200',
  },
});

const yes = (flag: boolean): string => (flag ? 'yes' : 'no');

export const unitCost = define({
  name: 'EXPENSE.UNITCOST',
  summary: "The cost of each function for one unit of its driver, at today's prices.",
  source: 'Regulation 2015/35, Art. 31',
  returns:
    'For each line and Total: Function, Range, Driver, Cost, Volume, Unit cost, and how it is projected. EXPENSE.PROJECT takes it as it stands.',
  args: {
    costs: range("Last year's costs by function", 'the result of EXPENSE.ALLOCATE, or records with Function and Cost'),
    drivers: range(
      "What each function's cost follows, and that driver's volume today. A function with several ranges has a Share of its cost in each",
      `records with Function, Driver and Volume, and optionally Share, ${LINE_TRAITS}`,
    ),
  },
  options: { oneoff: option.number('A one-off amount that is not in the costs, to be shared by them', notNegative, 0) },
  run: ({ costs, drivers }, { oneoff }) =>
    tabulate(calibratedLines(costs, drivers, oneoff), {
      Function: ({ purpose }) => purpose,
      Range: (line) => line.range,
      Driver: ({ driverName }) => driverName,
      Cost: summed(({ cost }) => cost),
      Volume: ({ volume }) => volume,
      'Unit cost': ({ cost, volume }) => cost / volume,
      'Fixed share': ({ fixedShare }) => fixedShare,
      Unindexed: ({ isIndexed }) => yes(!isIndexed),
      Unshocked: ({ isShocked }) => yes(!isShocked),
      Action: ({ hasAction }) => yes(hasAction),
    }),
  example: {
    args: [
      [
        ['Function', 'Cost'],
        ['Administration', 8000],
      ],
      [
        ['Function', 'Driver', 'Volume'],
        ['Administration', 'Policies', 100],
      ],
    ],
    pick: ['Administration', 'Unit cost'],
    gives: 80,
    because: 'that is 8,000 over 100 policies',
  },
});
