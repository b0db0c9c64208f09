import { call, columnOf, notesOf, pick } from '../support/cells';
import { be, refused, SMALL, total } from './manual';

describe('currencies', () => {
  const payments = [
    ['Year', 'EUR', 'usd', 'CHF'],
    [1, 100, 200, 10],
    [2, 50, 80, null],
  ];
  const curves = [
    ['Maturity', 'USD', 'EUR'],
    [1, 0.04, 0.02],
    [2, 0.05, 0.03],
  ];
  const rates = [
    ['Currency', 'Rate'],
    ['CHF', 1.1],
    ['EUR', 1],
    ['USD', 0.9],
  ];

  test('each is discounted on its own curve and then converted', () => {
    const table = be('CURRENCIES', payments, curves, rates, 'timing=end; handling=10%; pool=EUR');
    expect(total(table)).toBeNear(
      1.1 * (100 / 1.02 + 50 / 1.03 ** 2 + 0.9 * (200 / 1.04 + 80 / 1.05 ** 2) + 11 / 1.02),
    );
    expect(notesOf(table)).toMatch('CHF is discounted on the curve of EUR');
    const across = [
      ['EUR', 'USD', 'CHF'],
      [1, 0.9, 1.1],
    ];
    expect(be('CURRENCIES', payments, curves, across, 'timing=end; handling=10%; pool=EUR')).toEqual(table);
  });

  test('none goes without a curve or a rate', () => {
    expect(refused('CURRENCIES', payments, curves, rates)).toMatch('curves: it has no column CHF');
    expect(refused('CURRENCIES', payments, curves, rates.slice(0, 3), 'pool=EUR')).toMatch(
      'rates: it has no rate for USD',
    );
    expect(
      refused(
        'CURRENCIES',
        payments,
        curves,
        rates.map((row) => [...row, row[1]]),
        'pool=EUR',
      ),
    ).toMatch('EUR has several figures');
    const blank = [
      ['CHF', null],
      ['EUR', 1],
      ['USD', 0.9],
    ];
    expect(refused('CURRENCIES', payments, curves, blank, 'pool=EUR')).toMatch('rates: the rate of CHF');
  });
});

describe('large claims', () => {
  const movements = [
    ['Claim', 'Origin', 'Year', 'Amount'],
    ['a', 2023, 2023, 60],
    ['a', 2023, 2024, 90],
    ['b', 2023, 2023, 100],
    ['c', 2025, 2025, 130],
  ];

  test('a claim is large by its total, and is taken out whole or capped', () => {
    expect(be('LARGE', movements, 100).slice(1)).toEqual([
      [2023, 2, 1, 100, 150],
      [2024, 0, 0, 0, 0],
      [2025, 1, 1, 0, 130],
      ['Total', 3, 2, 100, 280],
    ]);
    expect(be('LARGE', movements, 100, 'show=large')[1]).toEqual([2023, 60, 150, 150]);
    expect(be('LARGE', movements, 100, 'show=large; split=cap')[1]).toEqual([2023, 0, 50, 50]);
    expect(be('LARGE', movements, 100, 'show=attritional; split=cap')[1]).toEqual([2023, 160, 200, 200]);
  });

  test('recent years allow for the claims that their return period has yet to bring', () => {
    const table = be('LARGE', movements, 100, 'frequency=0.5', 'pattern', [[0.5, 0.3, 0.2]]);
    expect(columnOf(table, 'Allowance')).toBeNear([0, 0.5 * 140 * 0.2, 0.5 * 140 * 0.5]);
    expect(refused('LARGE', movements, 100, 'frequency=0.5')).toMatch('needs frequency and pattern');
  });
});

test('an underwriting-year projection loses the claims on unearned exposure, and nothing else', () => {
  const table = be('UWSPLIT', [[500, 300, 10]], 200, 0.8, [[0.75, 0.25]], 'earning', [[0.5, 0.5]]);
  expect(columnOf(table, 'Unearned')).toBeNear([60, 80, 20]);
  expect(total(be('CLAIMS', table, 0)) + total(be('PREMIUM', 200, 0, 0.8, [[0.75, 0.25]], 0))).toBeNear(810);
  expect(notesOf(table)).toMatch('exceed the projection in year 3');
});

describe('PSNEM', () => {
  const grid = [
    ['DROC', 2023, 2024, 2025],
    [2023, 10, 20, 24],
    [2024, null, 20, 32],
    [2025, null, null, 24],
  ];
  const records = [
    ['Site year', 'Accident year', 'Amount'],
    ...grid
      .slice(1)
      .flatMap(([site, ...row]) => row.flatMap((amount, at) => (amount ? [[site, 2023 + at, amount]] : []))),
  ];

  // An IBNR of 20 raises 2025 by a quarter: by delay the rows are then 10, 20, 30; 20, 40; and 30.
  test('shares the IBNR by incurred amounts, and projects the delays', () => {
    const table = be('PSNEM', grid, [[0, 0, 20]]);
    expect(columnOf(table, 'IBNR')).toBeNear([6, 8, 6]);
    expect(columnOf(table, 'PSNEM')).toBeNear([0, 60, 150]);
    expect(be('PSNEM', records, [[0, 0, 20]])).toEqual(table);
    expect(notesOf(table)).toMatch(/itself a projection[^]*within the ten-year cover/);
  });

  test('takes a key, later factors, inflation and a payment pattern', () => {
    const key = [
      ['Site year', 'Accident year', 'Key'],
      [2025, 2025, 1],
    ];
    expect(columnOf(be('PSNEM', grid, [[0, 0, 20]], 'key', key), 'IBNR')).toEqual([0, 0, 20]);
    expect(columnOf(be('PSNEM', grid, [[0, 0, 20]], 'factors', [[null, null, 1.5]]), 'PSNEM')).toBeNear([30, 120, 240]);
    expect(total(be('PSNEM', grid, [[0, 0, 20]], 'index=0; inflation=10%'), 'PSNEM')).toBeNear(120 * 1.1 + 90 * 1.21);
    expect(columnOf(be('PSNEM', grid, [[0, 0, 20]], 'pattern', [[0.5, 0.5]]), 'Payments')).toBeNear([60, 105, 45]);
  });

  test('takes the IBNR from a chain ladder, and refuses half an inflation basis', () => {
    expect(total(be('PSNEM', grid, call('ACT.RESERVE.CHAINLADDER', SMALL)), 'IBNR')).toBeNear(225);
    expect(refused('PSNEM', grid, 0, 'inflation=2%')).toMatch('Give both, or neither');
  });
});

describe('what is easily given amiss', () => {
  test('a share where an amount is wanted', () => {
    expect(refused('CLAIMS', 100, 0.02, 'recoveries=5%')).toMatch(
      'recoveries: it takes amounts, and 0.05 looks like a share',
    );
    expect(notesOf(be('CLAIMS', 100, 0.02, 'expenses', 0.05))).toMatch('read as an amount');
    expect(refused('PREMIUM', 1000, 0, 0.7, 1, 0.02, 'dac=13%; basis=net')).toMatch('dac: 0.13 looks like a share');
  });

  test('currencies without a column of years, whose first would be lost', () => {
    const curves = [
      ['Maturity', 'EUR', 'USD'],
      [1, 0.02, 0.03],
      [2, 0.02, 0.03],
    ];
    expect(
      refused(
        'CURRENCIES',
        [
          ['EUR', 'USD'],
          [1, 100],
          [2, 100],
        ],
        curves,
        [
          ['EUR', 1],
          ['USD', 0.9],
        ],
      ),
    ).toMatch('payments: give a header with Year');
  });

  test('ages that do not start with one whole period', () => {
    const aged = (...ages) => [['Origin', ...ages], ...SMALL.slice(1)];
    expect(refused('LEDGER', aged(24, 36, 48), 415)).toMatch('triangle: its first age is 24');
    expect(refused('PATTERN', aged(3, 15, 27))).toMatch('triangle: its first age is 3');
    expect(refused('S1901', aged(3, 15, 27))).toMatch('triangle: its first age is 3');
    expect(be('PATTERN', aged(0, 1, 2))).toEqual(be('PATTERN', SMALL));
    expect(pick(be('COMPLETE', aged(24, 36, 48), [[165, 330, 495]]), 1, 'Payments')).toBeNear(180);
  });

  test('origins beside reserves need no header', () => {
    expect(
      pick(
        be(
          'SPREAD',
          [
            [2024, 30],
            [2025, 100],
          ],
          [[0.5, 0.3, 0.2]],
        ),
        1,
        'Payments',
      ),
    ).toBeNear(90);
  });

  test('case reserves that run off are not taken for increments', () => {
    const reserves = [
      ['Origin', 12, 24, 36],
      [2023, 100, 40, 5],
      [2024, 200, 50],
      [2025, 300],
    ];
    expect(be('LEDGER', reserves, 355, 'kind=balance').slice(1)).toEqual([['Ledger', 355, 355, 0, 'OK']]);
  });
});
