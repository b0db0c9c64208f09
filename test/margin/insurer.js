import { range } from '../support/cells';

/** Makeham's law, closed at 110. */
export const TABLE = [
  ['Age', 'qx'],
  ...range(111).map((age) => [age, age === 110 ? 1 : Math.min(0.9, 0.0004 + 0.00003 * 1.1 ** age)]),
];

export const CURVE = range(120, 1).map((maturity) => [maturity, -0.004 + 0.035 * (1 - Math.exp(-maturity / 15))]);

export const FLOWS = [
  [
    'Segment',
    'Year',
    'Claims',
    'Ceded claims',
    'Future claims',
    'Ceded future claims',
    'Premiums',
    'Ceded premiums',
    'Earned',
    'Ceded earned',
  ],
  ['NL1', 1, 5000, 1500, 900, 200, 1200, 250, 3000, 600],
  ['NL1', 2, 3000, 1200, 1100, 250, 400, 80, 1000, 200],
  ['NL1', 3, 2000, 900, 700, 150, 0, 0, 0, 0],
  ['NL1', 4, 1000, 500, 300, 50, 0, 0, 0, 0],
  ['NL4', 1, 6000, 900, 2000, 500, 0, 0, 4000, 1000],
  ['NL4', 2, 1500, 300, 600, 150, 0, 0, 0, 0],
  ['H2', 1, 800, 0, 200, 0, 0, 0, 500, 0],
  ['H2', 2, 500, 0, 100, 0, 0, 0, 0, 0],
  ['H2', 3, 200, 0, 0, 0, 0, 0, 0, 0],
];

export const ANNUITANTS = [
  ['Age', 'Amount', 'Term', 'Ceded share', 'Module', 'Final'],
  [45, 120, null, 0.5, null, null],
  [62, 80, null, 0, 'life', 'yes'],
  [15, 40, 10, 0.25, 'life', 'no'],
  [58, 60, 7, 0.1, 'health', null],
];

export const REINSURERS = [
  ['Name', 'Share', 'Step', 'Collateral'],
  ['North', 0.5, 'AA', 1000],
  ['South', 0.3, 2, 0],
  ['East', 0.2, 'BBB', 400],
];

export const CHARGES = [
  ['Non-life catastrophe', 700],
  ['Ceded non-life catastrophe', 2100],
  ['Non-life lapse', 90],
  ['Health catastrophe', 60],
  ['Health lapse', 15],
  ['Receivables', 400],
  ['Overdue receivables', 30],
];

export const OPTIONS = [
  'annuitants',
  ANNUITANTS,
  'table',
  TABLE,
  'reinsurers',
  REINSURERS,
  'charges',
  CHARGES,
  'handling=2%; growth=1.5%',
];

export function records([header, ...rows]) {
  return rows
    .filter(([label]) => !/^(Total|Note)/.test(label))
    .map((row) => Object.fromEntries(header.map((name, at) => [name, row[at]])));
}
