import fc from 'fast-check';
import {
  BLANKS,
  call,
  column,
  columnOf,
  notesOf,
  one,
  pick,
  range,
  refusal,
  selected,
  withCell,
} from '../support/cells';
import { INFLATION, LINES, RATES, VOLUMES } from './study';

const INDEX = [1.01, 1.02515, 1.045653];
const project = (...args) => call('EXPENSE.PROJECT', ...args);
const shock = (table, ...options) => call('SCR.EXPENSE', table, table, RATES, 2025, 'interpolation=step', ...options);

test.each(BLANKS)(
  'administration on policies and claims on benefits, through to Art. 140, with blanks as %j',
  (blank) => {
    const result = project(selected(LINES, blank, 2, 2), selected(VOLUMES, blank, 9, 2), selected(INFLATION, blank, 4));
    expect(columnOf(result, 'Administration')).toBeWithin([8080000, 7791140, 7528702], 1);
    expect(columnOf(result, 'Claims')).toBeWithin([2020000, 1947785, 1882175], 1);
    const charge = shock(result);
    expect(columnOf(charge, 'Shocked').slice(0, 3)).toBeWithin(
      [8976000 + 2244000, 8740380 + 2185095, 8528771 + 2132193],
      1,
    );
    expect(
      ['Present value', 'Shocked present value', 'Value', 'Level effect', 'Inflation effect'].map((label) =>
        pick(charge, 'SCR', label),
      ),
    ).toBeWithin([28683122, 32167483, 3484361, 2868312, 3484361 - 2868312], 1);
  },
);

test('a cost without inflation still gets the extra point, and one outside the shock gets nothing', () => {
  const result = project(withCell(withCell(LINES, 1, 5, 'yes'), 2, 6, 'yes'), VOLUMES, INFLATION);
  const losses = [100000, 95000, 90000].map(
    (count, t) => (80 * count * (1.1 * 1.01 ** (t + 1) - 1)) / (1 + RATES[t][0]) ** (t + 0.5),
  );
  const charge = shock(result, 'absorption=46%');
  expect(columnOf(charge, 'Value').slice(0, 3)).toBeNear(losses);
  expect(pick(charge, 'SCR', 'Net')).toBeNear(0.54 * pick(charge, 'SCR'));
  expect(notesOf(charge)).toMatch('wants a rerun');
});

test('the single driver spreads the whole base over the policies', () => {
  const perPolicy = (80 * 105000 + 0.005 * 420e6) / 105000;
  const volumes = withCell(VOLUMES, 2, 2, 900e6);
  expect(columnOf(project(LINES, volumes, INFLATION, 'variant=single'), 'Expenses')).toBeNear(
    [100000, 95000, 90000].map((count, t) => perPolicy * count * INDEX[t]),
  );
});

test('ranges follow their own policies, or are pooled', () => {
  const lines = [
    ['Function', 'Range', 'Driver', 'Unit cost', 'Volume'],
    ['Admin', 'Retail', 'Retail', 10, 90],
    ['ADMIN', 'Wealth', 'Wealth', 60, 10],
  ];
  const volumes = [
    ['Year', 'Retail', 'Wealth'],
    [1, 70, 10],
    [2, 0, 8],
  ];
  expect(columnOf(project(lines, volumes, 0), 'Expenses')).toBeNear([1300, 480]);
  expect(columnOf(project(lines, volumes, 0, 'variant=function'), 'Expenses')).toBeNear([15 * 80, 15 * 8]);
});

test('every variant costs the same while the drivers keep their proportions', () => {
  const size = fc.integer({ min: 1, max: 999 });
  fc.assert(
    fc.property(
      fc.array(fc.tuple(size, size, fc.constantFrom('A', 'B')), { minLength: 1, maxLength: 5 }),
      fc.nat(100),
      (given, fixed) => {
        const lines = [
          ['Function', 'Range', 'Driver', 'Unit cost', 'Volume'],
          ...given.map(([cost, volume, name], at) => [name, `R${at}`, `D${at}`, cost, volume]),
        ];
        const volumes = [
          ['Year', ...given.map((_, at) => `D${at}`)],
          ...[0.9, 0.4].map((left, t) => [t + 1, ...given.map(([, volume]) => left * volume)]),
        ];
        const [single, ...others] = ['single', 'function', 'range'].map((variant) =>
          columnOf(project(lines, volumes, 0.02, 'variant', variant, 'fixed', fixed / 100), 'Expenses'),
        );
        expect(others).toBeNear([single, single]);
      },
    ),
  );
});

test('a fixed share stays for as long as any policy does', () => {
  const result = project(LINES, [...VOLUMES, [4, 0, 0, 0]], INFLATION, 'fixed=30%');
  expect(columnOf(result, 'Administration')).toBeNear(
    [100000, 95000, 90000].map((count, t) => 80 * INDEX[t] * (0.3 * 105000 + 0.7 * count)),
  );
  expect(notesOf(result)).toMatch('Art. 31(4)');
});

describe('the management action', () => {
  test("the user's own scale is joined by straight lines, and flat beyond its ends", () => {
    expect(
      call('EXPENSE.ACTION', [[0.1, 0.9]], 'action', [
        ['Exit rate', 'Factor'],
        [0, 1],
        [0.4, 0.8],
      ]),
    ).toBeNear([[0.95, 0.8]]);
  });

  test('lowers the marked lines only', () => {
    const result = project(LINES, VOLUMES, INFLATION, 'action=standard');
    expect(columnOf(result, 'Claims')).toBeWithin(
      [2020000 / 1.05, (1947785 * 1.075) / 1.15, (1882175.4 * 1.25) / 1.5],
      0.1,
    );
    expect(pick(result, 1, 'Administration')).toBeNear(8080000);
  });
});

test.each([
  [[withCell(LINES, 1, 1, 'Polices'), VOLUMES, 0.02], 'volumes: it has no column "Polices". Did you mean "Policies"?'],
  [[LINES, [VOLUMES[0], ...VOLUMES.slice(2)], 0.02], 'volumes: it starts at year 2'],
  [[LINES, VOLUMES, column([0.01, 0.02])], 'inflation: it ends with year 2, and the expenses run to year 3'],
  [[LINES.slice(0, 2), VOLUMES, 0.02, 'action=standard'], 'no line is subject to it'],
  [[LINES, VOLUMES.map((row) => row.slice(0, 3)), 0.02, 'action=standard'], 'no column "Exit rate"'],
  [[withCell(LINES, 1, 3, null), VOLUMES, 0.02, 'fixed=20%'], 'Volume in row 2 holds nothing'],
  [[[...LINES, LINES[1]], VOLUMES, 0.02], '"Administration" comes twice'],
])('projection refusal %#', (args, sentence) => {
  expect(refusal('EXPENSE.PROJECT', ...args)).toMatch(sentence);
});

describe('inflation', () => {
  const NATURES = [
    ['Nature', 'Weight', 'Rate'],
    ['Payroll', 0.48, 0.02],
    ['Fixed by contract', 0.2, null],
    ['Services', 0.15, 0.015],
    ['Premises', 0.07, 0.01],
    ['Supplies', 0.07, 0.005],
    ['Telecom and postage', 0.03, 0.03],
  ];
  const rates = (...args) => columnOf(call('EXPENSE.INFLATION', ...args), 'Inflation');

  test.each(BLANKS)('six natures blend to 1.38%, with blanks as %j', (blank) => {
    expect(rates(selected(NATURES, blank, 2, 2), 2)).toBeNear([0.0138, 0.0138]);
  });

  test('with drifting weights, the index is the weighted sum of the indices', () => {
    const index = NATURES.slice(1).reduce((total, [, weight, rate]) => total + weight * (1 + rate) ** 30, 0);
    expect(pick(call('EXPENSE.INFLATION', NATURES, 30, 'weights=drifting'), 30, 'Price index')).toBeNear(index);
  });

  test('rates by year, then a straight line to the long term', () => {
    const byYear = [
      ['Nature', 'Weight', 2026, 2027],
      ['Payroll', 0.5, 0.02, 0.03],
      ['Rent', 0.5, 0.06, 0.07],
    ];
    expect(rates(byYear, 3)).toBeNear([0.04, 0.05, 0.05]);
    expect(rates(byYear, 6, 'longterm=2%; reach=5')).toBeNear([0.04, 0.05, 0.04, 0.03, 0.02, 0.02]);
    expect(rates(0.01, 2)).toEqual([0.01, 0.01]);
    expect(refusal('EXPENSE.INFLATION', withCell(byYear, 2, 3, 0), 3)).toMatch('may be a real 0 or a blank cell');
    expect(refusal('EXPENSE.INFLATION', withCell(byYear, 2, 1, 0.45), 3)).toMatch(
      'the weights add up to 0.95, which is 0.05 short of 1',
    );
  });

  test("Fisher's relation: the price index is the ratio of the two discount factors", () => {
    expect(pick(call('EXPENSE.FISHER', 0.02, 0.005, 1), 1, 'Inflation')).toBeWithin(0.014925, 5e-7);
    expect(pick(call('EXPENSE.FISHER', 0.02, 0.005, 1, 'method=difference'), 1, 'Inflation')).toBeNear(0.015);
    expect(pick(call('EXPENSE.FISHER', RATES, column([-0.01, -0.005, 0.001]), 3), 3, 'Price index')).toBeNear(
      (1.015 / 1.001) ** 3,
    );
  });
});

describe('commissions', () => {
  const BALANCES = [
    ['Year', 'Reserves', 'Gains', 'PPB'],
    [1, 10000, 80, 260],
    [2, 9500, 70, 260],
    [3, 9000, -10, 310],
  ];
  const value = (...args) => pick(call('EXPENSE.COMMISSION', ...args), 'Total', 'Present value');

  test('the neutral beta is 3.5253%, and leaves the present value as it was', () => {
    const beta = one('EXPENSE.BETA', BALANCES, 0.004, 0.0028, RATES);
    expect(beta).toBeWithin(0.035253, 5e-7);
    expect([value(BALANCES, 0.004, RATES), value(BALANCES, 0.0028, RATES, 'beta', beta)]).toBeNear(
      range(2).map(() => 40 / 1.01 + 38 / 1.012 ** 2 + 36 / 1.015 ** 3),
    );
  });

  test('the floor is on the sum of the buffers', () => {
    expect(
      columnOf(call('EXPENSE.COMMISSION', withCell(BALANCES, 2, 2, -400), 0.0028, 0, 'beta=3.5%'), 'On buffers'),
    ).toBeNear([11.9, 0, 10.5]);
  });

  test('refuses a beta without buffers, and one of 35%', () => {
    expect(
      refusal(
        'EXPENSE.COMMISSION',
        BALANCES.map((row) => row.slice(0, 3)),
        0.0028,
        0,
        'beta=3.5%',
      ),
    ).toMatch('no column "PPB"');
    expect(refusal('EXPENSE.COMMISSION', BALANCES, 0.0028, 0, 'beta=35%')).toMatch('beta: it holds 0.35');
  });
});
