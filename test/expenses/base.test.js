import fc from 'fast-check';
import { BLANKS, call, columnOf, notesOf, pick, refusal, selected, sum, withCell } from '../support/cells';

const LEDGER = [
  ['Nature', 'Amount', 'Function', 'Key', 'One-off'],
  ['Payroll', 1000, null, 'Headcount', null],
  ['Premises', 200, null, null, 'no'],
  ['Advertising', 150, 'Acquisition', null, null],
  ['Loss adjusters', 40, 'claims', null, null],
  ['New system', 89, null, null, 'yes'],
];
const KEYS = [
  ['Key', 'Acquisition', 'Administration', 'Claims'],
  ['Headcount', 0.25, 0.6, 0.15],
  ['Premises', 0.5, 0.5, null],
];
const allocate = (...args) => call('EXPENSE.ALLOCATE', ...args);

test.each(BLANKS)('Art. 31: direct, keyed and one-off costs, worked by hand, with blanks as %j', (blank) => {
  const result = allocate(
    selected([['Ledger 2025'], ...LEDGER], blank, 4, 2),
    selected([['Keys'], ...KEYS], blank, 2, 2),
  );
  expect(['Direct', 'Allocated', 'One-off', 'Cost', 'Base'].map((label) => columnOf(result, label))).toBeNear([
    [150, 0, 40],
    [350, 700, 150],
    [0, 70, 19],
    [500, 770, 209],
    [0, 770, 209],
  ]);
  expect(notesOf(result)).toMatch('Acquisition is left out');
});

test('the user chooses what the base takes', () => {
  const result = allocate(LEDGER, KEYS, 'oneoff=leave', 'include', [
    ['Acquisition', 0.1],
    ['Claims', 0],
  ]);
  expect(columnOf(result, 'Base')).toBeNear([50, 700, 0]);
  expect(pick(result, 'Total', 'Cost')).toBe(1479);
});

test('with decimals=2 every nature and every function foots to the cent', () => {
  const weights = fc.array(fc.integer({ min: 1, max: 97 }), { minLength: 3, maxLength: 3 });
  const lines = fc.array(fc.tuple(fc.integer({ min: 100, max: 1e10 }), weights), { minLength: 1, maxLength: 8 });
  const cents = (values) => sum(values.map((value) => Math.round(100 * value)));
  fc.assert(
    fc.property(lines, fc.integer({ min: -1e6, max: 1e6 }), (costs, oneOff) => {
      const ledger = [
        ['Nature', 'Amount', 'One-off'],
        ...costs.map(([amount], at) => [`N${at}`, amount / 100, 'no']),
        ['Project', oneOff / 100, 'yes'],
      ];
      const keys = [
        ['Key', 'A', 'B', 'C'],
        ...costs.map(([, key], at) => [`N${at}`, ...key.map((weight) => weight / sum(key))]),
      ];
      const grid = allocate(ledger, keys, 'decimals=2; show=natures').slice(1);
      grid.slice(0, -1).forEach((row, at) => expect(cents(row.slice(1, 4)) + 0).toBe(cents([ledger[at + 1][1]]) + 0));
      const byFunction = columnOf(allocate(ledger, keys, 'decimals=2'), 'Cost');
      expect(byFunction).toEqual(grid.at(-1).slice(1, 4));
      expect(byFunction.map((cost) => Number(cost.toFixed(2)))).toEqual(byFunction);
      expect(cents(byFunction)).toBe(sum(costs.map(([amount]) => amount)) + oneOff);
    }),
  );
});

test.each([
  [LEDGER, withCell(KEYS, 1, 2, 0.62), 'keys: the shares of "Headcount" add up to 1.02, which is 0.02 above 1.'],
  [LEDGER, withCell(KEYS, 1, 2, 60), 'Administration of "Headcount" holds 60'],
  [LEDGER, [...KEYS, KEYS[1]], 'the key "Headcount" comes twice'],
  [withCell(LEDGER, 1, 3, 'Headcont'), KEYS, 'no key "Headcont", for row 2 of the ledger. Did you mean "Headcount"?'],
  [withCell(LEDGER, 1, 2, 'Claims'), KEYS, 'row 2 has both a Function and a Key'],
  [[...LEDGER, ['Subtotal staff', 1000, 'Claims', null, null]], KEYS, 'would count its costs twice'],
  [[LEDGER[0], LEDGER[3], LEDGER[5]], 0, 'there are none'],
])('allocation refusal %#', (ledger, keys, sentence) => {
  expect(refusal('EXPENSE.ALLOCATE', ledger, keys)).toMatch(sentence);
});

describe('unit costs', () => {
  const DRIVERS = [
    ['Function', 'Range', 'Share', 'Driver', 'Volume'],
    ['Administration', 'Retail', 0.6, 'Retail policies', 42],
    ['Administration', 'Wealth', 0.4, 'Wealth policies', 7],
    ['Claims', null, null, 'Benefits', 41800],
  ];
  const costs = allocate(LEDGER, KEYS);

  test('take the base as it stands, by range, and share a further one-off by the other costs', () => {
    expect(columnOf(call('EXPENSE.UNITCOST', costs, DRIVERS), 'Unit cost')).toBeNear([11, 44, 0.005]);
    expect(columnOf(call('EXPENSE.UNITCOST', costs, DRIVERS, 'oneoff=97.9'), 'Unit cost')).toBeNear([
      12.1, 48.4, 0.0055,
    ]);
  });

  test.each([
    [DRIVERS.slice(0, 3), '"Claims" costs 209 and has no driver'],
    [withCell(DRIVERS, 2, 2, 0.3), 'for "Administration" add up to 0.9, which is 0.1 short of 1'],
    [withCell(DRIVERS, 3, 0, 'Claim handling'), 'is not among the costs'],
    [withCell(DRIVERS, 3, 4, 0), 'Volume in row 4 holds 0'],
    [withCell(DRIVERS, 0, 2, 'Indexed'), 'with yes under Unindexed'],
  ])('refusal %#', (drivers, sentence) => {
    expect(refusal('EXPENSE.UNITCOST', costs, drivers)).toMatch(sentence);
  });
});
