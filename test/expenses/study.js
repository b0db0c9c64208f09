import { call, column, pick } from '../support/cells';

// A French with-profit savings insurer at 31 December 2015, in millions of euros, under seven models of its expenses.
export const DEFAULT_RISK = pick(
  call(
    'SCR.DEFAULT',
    [
      ['Name', 'Type', 'LGD', 'Step'],
      ['Bank', 1, 75, 'A'],
      ['Debtors', 2, 56, null],
    ],
    2015,
  ),
  'SCR',
);
export const HEADER = [
  'Run',
  'Best estimate',
  'Risk margin',
  'Default',
  'Mortality',
  'Lapse',
  'Expense',
  'Catastrophe',
  'Interest down',
  'Equity',
  'Property',
  'Spread',
];
export const run = (name, dBE, dRM, ...charges) => [name, 11336 + dBE, 74 + dRM, DEFAULT_RISK, ...charges];
export const RUNS = [
  HEADER,
  run('Reference', 0, 0, 4.9, 32.3, 31.4, 0.04, 62, 314, 81, 108),
  run('Stochastic', 70.4, 34.6, 2.2, 35.3, 84.3, 0, 86.1, 314, 81, 107),
  run('Curve', 12.3, 5.7, 4.9, 32.3, 40.8, 0.04, 62, 314, 81, 108),
  run('Split', 32.1, 15.1, 5.3, 35.4, 53.2, 0.02, 68, 314, 81, 110),
  run('Range', 31.2, 14.6, 5.3, 35.4, 52.4, 0.02, 68, 314, 81, 110),
  run('Action', 30.1, 14.3, 5.2, 35.3, 52, 0.02, 68, 314, 81, 110),
  run('Commission', 32.6, 20.5, 5.3, 35.1, 61.9, 0.15, 55, 307, 78, 88),
];
export const POSITION = [
  ['Tier 1', 401],
  ['Net deferred tax assets', 186],
  ['Tax rate', 0.3443],
  ['Life premium', 400],
  ['Life prior premium', 400],
];
export const impact = (runs, position = POSITION) => call('EXPENSE.IMPACT', runs, position, 2015);
export const across = (table, label, scale = 1) =>
  table
    .find(([item]) => item === label)
    .slice(1, -2)
    .map((value) => scale * value);

// Three years of costs, which are ours.
export const LINES = [
  ['Function', 'Driver', 'Unit cost', 'Volume', 'Action', 'Unindexed', 'Unshocked'],
  ['Administration', 'Policies', 80, 105000, null, null, null],
  ['Claims', 'Benefits', 0.005, 420e6, 'yes', null, null],
];
export const VOLUMES = [
  ['Year', 'Policies', 'Benefits', 'Exit rate'],
  [1, 100000, 400e6, 0.05],
  [2, 95000, 380e6, 0.15],
  [3, 90000, 360e6, 0.5],
];
export const INFLATION = column([0.01, 0.015, 0.02]);
export const RATES = column([0.01, 0.012, 0.015]);
