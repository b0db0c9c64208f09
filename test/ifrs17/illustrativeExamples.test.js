// IFRS 17's Illustrative Examples, recomputed without the IASB's rounding at each step.
import { call, columnOf, notesOf, pick, sum } from '../support/cells';
import {
  balance,
  columnsOf,
  figuresOf,
  gmm,
  paa,
  pnl,
  reconcile,
  records,
  reinsurance,
  revenue,
  rowOf,
  threeYears,
  vfa,
  yearly,
} from './tables';

const CENT = 0.01;

test('Example 1: recognition, as IFRS17.INITIAL has it', () => {
  const initial = (claims) =>
    figuresOf(gmm(threeYears(900, claims, 120), 0.05), 1, 'New cash flows', 'New CSM', 'New loss');
  expect(initial(200)).toBeWithin([544.65 - 900, 235.35, 0], CENT);
  expect(initial(400)).toBeWithin([1089.3 - 900, 0, 309.3], CENT);
  expect(initial(400)[2]).toBeNear(
    pick(call('ACT.IFRS17.INITIAL', threeYears(900, 400, 120), 0.05, 120), 'Loss component'),
  );
});

describe('Examples 2 and 3: later years, with an investment component of 100', () => {
  const flows = threeYears(900, 100, 120, { 'Investment component': [0, 100, 100, 100] });
  const after = (claims, estimate, risk) =>
    gmm(
      flows,
      0.05,
      'actual',
      records({ Period: 2, Claims: claims - 100 }),
      'revised',
      yearly({
        Period: 2,
        Premiums: 0,
        Claims: [0, estimate - 100],
        'Investment component': [0, 100],
        'Coverage units': [0, 1],
        'Risk adjustment': [risk],
      }),
    );
  const EXPECTED = {
    'Finance on cash flows': [
      [27.23, 18.59, 6.67],
      [27.23, 18.59, 21.43],
    ],
    'CSM interest': [
      [11.77, 8.24, 6],
      [11.77, 8.24, 0],
    ],
    'Change in cash flows': [
      [0, -57.14, 0],
      [0, 238.1, 0],
    ],
    'Change in risk adjustment': [
      [0, -10, 0],
      [0, 48, 0],
    ],
    'Change in CSM': [
      [0, 67.14, 0],
      [0, -172.98, 0],
    ],
    Loss: [
      [0, 0, 0],
      [0, 113.11, 0],
    ],
    'CSM release': [
      [82.37, 120.06, 126.07],
      [82.37, 0, 0],
    ],
    'Future cash flows': [
      [371.88, 133.33, 0],
      [371.88, 428.57, 0],
    ],
    'Risk adjustment': [
      [80, 30, 0],
      [80, 88, 0],
    ],
    CSM: [
      [164.75, 120.06, 0],
      [164.75, 0, 0],
    ],
    Revenue: [
      [222.37, 260.06, 196.07],
      [222.37, 140, 320.2],
    ],
    'Service expenses': [
      [100, 50, 40],
      [100, 413.11, 232.2],
    ],
    Profit: [
      [83.37, 183.23, 143.4],
      [83.37, -299.94, 66.57],
    ],
    'Finance in loss component': [
      [0, 0, 0],
      [0, 0, 4.69],
    ],
    Allocated: [
      [0, 0, 0],
      [0, 0, 117.8],
    ],
  };

  test.each(Object.entries(EXPECTED))('%s', (label, expected) => {
    expect([after(150, 140, 30), after(400, 450, 88)].map((table) => columnOf(table, label))).toBeWithin(
      expected,
      CENT,
    );
  });

  test('lifetime profit, and the reconciliations of 3B', () => {
    const onerous = after(400, 450, 88);
    expect([after(150, 140, 30), onerous].map((table) => pick(pnl(table), 'Profit', 'Total'))).toBeNear([410, -150]);
    expect(pick(revenue(onerous), 'Insurance revenue', 'Total')).toBeWithin(682, 1.5);
    const [coverage, components] = [100, 101].map((paragraph) => reconcile(onerous, paragraph, 'first=2; last=2'));
    expect(rowOf(coverage, 'Closing')).toBeWithin([403.46, 113.11, 0, 0, 516.57], CENT);
    expect(rowOf(coverage, 'Investment components')).toEqual([-100, 0, 100, 0, 0]);
    expect(rowOf(components, 'Opening')).toBeWithin([371.88, 80, 164.75, 616.63], CENT);
    expect(rowOf(components, 'Experience adjustments')).toEqual([200, 0, 0, 200]);
    expect(rowOf(components, 'Changes that adjust the CSM').slice(2)).toBeWithin([-172.98, 0], CENT);
    expect(pick(components, 'Onerous losses and reversals', 'Total')).toBeWithin(113.11, CENT);
  });
});

test('Example 6: a change in discretion adjusts the CSM, and one in asset returns does not', () => {
  // Each account bears 3% at the start of a year and then earns the credited rate. Two holders die at each year end.
  const paid = (...credited) =>
    credited.map(
      (_, year) =>
        (year < 2 ? 2 : 196) * credited.slice(0, year + 1).reduce((account, rate) => account * 0.97 * (1 + rate), 15),
    );
  const estimate = (amounts, from, others) =>
    yearly({
      Premiums: [from === 0 ? 3000 : 0],
      'Investment component': [0, ...amounts.slice(from)],
      'Coverage units': [0, ...[200, 198, 196].slice(from)],
      'Risk adjustment': [30, 20, 10].slice(from),
      ...others,
    });
  const chosen = paid(0.08, 0.06, 0.06);
  const table = gmm(
    estimate(paid(0.08, 0.08, 0.08), 0),
    0.1,
    ...['accretion', 0.04, 'current', records({ Period: 2, Spot: 0.07 })],
    ...['financial', estimate(paid(0.08, 0.05, 0.05), 1, { Period: 2 }), 'revised', estimate(chosen, 2, { Period: 2 })],
    ...['actual', records({ Period: 2, 'Investment component': chosen[1] })],
  );
  expect(figuresOf(table, 1, 'New CSM', 'CSM interest', 'CSM release', 'CSM')).toBeWithin(
    [374.68, 14.99, 131.2, 258.46],
    CENT,
  );
  expect(
    figuresOf(
      table,
      2,
      'Change in CSM',
      'Finance on cash flows',
      'CSM interest',
      'CSM release',
      'Future cash flows',
      'Risk adjustment',
      'CSM',
    ),
  ).toBeWithin([-55.89, 196.08, 10.34, 106.99, 3043.09, 10, 105.91], CENT);
});

test('Example 7: acquisition cash flows', () => {
  const table = gmm(threeYears(900, 200, 15, { Acquisition: [90] }), 0);
  expect(pick(table, 1, 'New CSM')).toBe(195);
  expect(columnsOf(table, 'Revenue', 'Service expenses')).toBeNear([300, 300, 300, 230, 230, 230]);
  expect(columnOf(revenue(table), 1)).toBeNear([200, 5, 0, 65, 0, 30, 0, 300]);
});

describe('Example 8: a loss and its reversal', () => {
  const revised = yearly({
    Period: 2,
    Premiums: 0,
    Claims: [0, 100],
    'Coverage units': [0, 1],
    'Risk adjustment': [80],
  });
  const run = (...options) => gmm(threeYears(800, 400, 240), 0.05, 'revised', revised, ...options);

  test('as the IASB has it, with no release in the year of the reversal', () => {
    const table = run('actual', records({ Period: 2, 'Coverage units': 0 }));
    const labels = [
      'Finance expenses',
      'Finance in loss component',
      'Allocated',
      'Revenue',
      'Service expenses',
      'Loss component',
      'CSM',
      'Liability',
    ];
    expect([1, 2, 3].map((year) => figuresOf(table, year, ...labels))).toBeWithin(
      [
        [54.46, 21.69, 191.13, 288.87, 738.17, 359.86, 0, 903.76],
        [37.19, 14.81, 191.13, 288.87, 25.33, 0, 102.17, 277.41],
        [9.87, 0, 0, 287.28, 100, 0, 0, 0],
      ],
      CENT,
    );
    expect([pick(table, 1, 'New loss'), pick(table, 2, 'Loss')]).toBeWithin([529.3, -183.54], CENT);
  });

  test('with the release of paragraph B119', () => {
    expect(pick(run(), 2, 'CSM release')).toBeWithin(51.09, CENT);
    expect(columnOf(run(), 'Revenue')).toBeWithin([288.87, 339.96, 233.64], CENT);
  });
});

test("a variable fee case after Example 9, whose inputs are not confirmed as the IASB's", () => {
  // Accounts of 150 grow, bear 2%, and pay one death a year. The guarantee's value is an input, so each estimate is one
  // amount at a rate of 0, after the next year's death.
  const estimate = (period, value, [claim, account], risks, units) =>
    yearly({
      ...(period ? { Period: period } : {}),
      Premiums: [period ? 0 : 15000],
      Claims: [0, claim],
      'Investment component': units.length > 1 ? [0, account, value - claim - account] : [0, value],
      'Coverage units': [0, ...units],
      'Risk adjustment': risks,
    });
  const gains = [1500, 16008.3 * 0.08, 16772.04 * 0.1];
  const second = 161.7 * 1.08 * 0.98;
  const table = vfa(
    estimate(0, 14180, [8.3, 161.7], [25, 13, 5], [100, 99, 98]),
    0,
    records({ Period: [1, 2, 3], 'Fair value gain': gains }),
    'revised',
    [...estimate(1, 15413, [0, second], [13, 5], [99, 98]), ...estimate(2, 16456, [0], [5], [98]).slice(1)],
    'actual',
    records({ Period: 3, 'Investment component': (16772.04 + gains[2]) * 0.98 }),
  );
  const effects = [1, 2, 3].map((year) => sum(figuresOf(table, year, 'Finance on cash flows', 'Change in cash flows')));
  expect(effects).toBeWithin([1403, 1214.14, 1624.26], CENT);
  expect(columnsOf(table, 'CSM release', 'CSM', 'Revenue')).toBeWithin(
    [300.34, 330.76, 380.36, 591.66, 327.42, 0, 320.64, 338.76, 385.36],
    CENT,
  );
  expect(columnOf(table, 'Finance expenses')).toBeNear(gains);
  expect(rowOf(pnl(table, 'investment', [gains]), 'Profit')).toBeWithin([312.34, 338.76, 385.36, 1036.46], CENT);
});

test("a premium allocation case after Example 10, whose inputs are not confirmed as the IASB's", () => {
  const table = paa(
    records({ Time: [0, 10 / 12], Premiums: [1220], Acquisition: [20], 'Coverage units': [1] }),
    0,
    'period=half; amortise=expense',
    'incurred',
    records({ Period: [1, 2], Time: [8 / 12, 2 / 12], Payments: [600, 1000] }),
    'actual',
    records({ Period: [1, 2, 3], Claims: [0, 0, 1070], 'LIC risk adjustment': [36, 60, 0] }),
  );
  expect(columnsOf(table, 'Revenue', 'Service expenses', 'Profit', 'LRC excluding loss', 'CSM')).toBeNear([
    732, 488, 0, 656, 424, 10, 76, 64, -10, 488, 0, 0, 0, 0, 0,
  ]);
  const sheet = balance(table);
  expect([rowOf(sheet, 'Incurred claims'), rowOf(sheet, 'Cash and investments')]).toBeNear([
    0, 636, 1060, 0, 0, 1200, 1200, 130,
  ]);
  expect(figuresOf(table, 3, 'Past service', 'Past service risk adjustment')).toEqual([70, -60]);
  expect(notesOf(table)).toMatch('no test for onerous contracts');
});

describe('Examples 11 and 12: a 30% quota share', () => {
  test.each([
    [260, -28, 28],
    [300, 12, -12],
  ])('11: a premium of %d', (premium, fulfilment, csm) => {
    const table = reinsurance(
      yearly({ Premiums: [premium], Recoveries: [0, 270], 'Coverage units': [0, 1], 'Risk adjustment': [18] }),
      0,
    );
    expect([sum(figuresOf(table, 1, 'New cash flows', 'New risk adjustment')), pick(table, 1, 'New CSM')]).toEqual([
      fulfilment,
      csm,
    ]);
  });

  // The change comes at the end of a year without cover, so that nothing is released.
  const later = (claims) => yearly({ Claims: [0, 0, claims], 'Coverage units': [0, 0, 1] });
  const close = (claims, csm, revised) => [
    'opening',
    records({ CSM: csm }),
    'revised',
    yearly({ Claims: [0, claims + revised], 'Coverage units': [0, 1] }),
    'periods=1',
  ];

  test.each([
    ['12A', 50, [-105, -10, 0]],
    ['12B, where the CSM changes sign', 160, [-138, 5, -18]],
  ])('%s', (_, rise, expected) => {
    const underlying = gmm(later(300), 0, ...close(300, 100, rise));
    const table = reinsurance(later(90), 0, ...close(90, -25, 0.3 * rise), 'underlying', underlying, 'share=30%');
    expect(figuresOf(table, 1, 'Future cash flows', 'CSM', 'Loss component')).toBeNear(expected);
    expect(pick(pnl(table), 'Amounts recovered', 1)).toBeNear(-expected[2]);
  });

  test('12C: the loss-recovery component', () => {
    const underlying = gmm(threeYears(210, 100, 0), 0);
    const table = reinsurance(threeYears(315, 90, 0), 0, 'underlying', underlying, 'share=30%');
    expect(figuresOf(table, 1, 'New loss', 'New CSM', 'CSM release', 'CSM', 'Loss component')).toBeNear([
      -27, -72, -24, -48, -18,
    ]);
    expect(rowOf(balance(table), 'Reinsurance contract assets')).toBeNear([0, 228, 114, 0]);
    expect(rowOf(reconcile(table, 100, 'last=1'), 'Loss recoveries and reversals')).toBeNear([0, -27, 0, 0, -27]);
  });
});
