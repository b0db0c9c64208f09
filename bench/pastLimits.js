// A call just past each limit of docs/limits.md. The tests check its sentence, and the benchmark its time and memory.

const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));
const repeated = (count, row) => new Array(count).fill(row);

const triangle = (size) =>
  times(size, (origin) =>
    times(size, (age) => (origin + age < size ? 1000 * (age + 1) + ((origin * 37 + age * age) % 101) : null)),
  );

const SETTINGS = [
  ['Seed', 1],
  ['Mean reversion', 0.03],
  ['Rate volatility', 0.006],
  ['Equity volatility', 0.2],
  ['Property volatility', 0.08],
];
const settings = (count) => [['Scenarios', count], ...SETTINGS];

const SURVIVORS = [['Age', 'qx'], ...times(121, (age) => [age, age < 120 ? 0.01 : 1])];
const TERM_HEADER = ['Age', 'Sum insured', 'Term', 'Premium'];

/** The arguments of the savings model. */
function company({ points = 1, assets = 1, horizon = 40, scenarios = 4 }) {
  return [
    [
      ['Euro reserve', 'Age', 'Guarantee', 'Loading', 'Credited rate', 'Smoothing'],
      ...times(points, (index) => [100 / points, 40 + (index % 30), 0.01, 0.005, 0.03, 0.002]),
    ],
    [['Kind', 'Book value', 'Market value'], ...repeated(assets, ['cash', 110 / assets, 110 / assets])],
    [['Capital', 10]],
    [
      ['Horizon', horizon],
      ['Profit share', 0.9],
      ['Structural lapse', 0.06],
      ['Dynamic lapse', 'middle'],
    ],
    SURVIVORS,
    0.02,
    settings(scenarios),
  ];
}

const study = (paths, ...options) => ['ORSA.STUDY', ...company({}), 0.01, 2025, paths, ...options];
const PATH = [
  ['Year', 'Property return'],
  [0, -0.1],
];
const line = (index) => [`Function ${index}`, 'Policies', 80];
const expenses = (lines, drivers) => [
  'EXPENSE.PROJECT',
  [['Function', 'Driver', 'Unit cost'], ...times(lines, line)],
  [
    ['Year', 'Policies', ...times(drivers - 1, (index) => `Driver ${index}`)],
    [1, ...repeated(drivers, 100)],
  ],
  0.02,
];
const ledger = (lines, functions) => [
  'EXPENSE.ALLOCATE',
  [['Nature', 'Amount'], ...repeated(lines, ['Payroll', 10])],
  [
    ['Key', ...times(functions, (index) => `Function ${index}`)],
    ['Payroll', ...repeated(functions, 1 / functions)],
  ],
];

/** Each is the row of the page, the figure in it, the refusal, and what makes the call. */
const CASES = [
  [
    'Rows of a range',
    5e6,
    /^records: .* at most 5000000 rows/,
    () => ['RESERVE.BATCH', repeated(5e6 + 1, ['a', 1, 1, 1])],
  ],
  ['Cells of a range', 5e7, /^range: .* 50000000 cells/, () => ['AUDIT.HASH', repeated(50_001, repeated(1000, 1))]],
  [
    'Rows of a result',
    1_048_576,
    /^times: .* 1048577 by 1 .* 1048576 rows/,
    () => ['CURVE.DF', 0.02, repeated(1_048_577, [1])],
  ],
  [
    'Rows of a result',
    1_048_576,
    /^points: .* 1048576 rows/,
    () => ['TERM.VALUE', [TERM_HEADER].concat(repeated(1_048_575, [40, 1000, 10, 5])), SURVIVORS, 0.02],
  ],
  ['Columns of a result', 16_384, /^times: .* 16384 columns/, () => ['CURVE.DF', 0.02, [repeated(16_385, 1)]]],
  [
    'Cells of a result',
    25e6,
    /^times: .* 25000000 cells/,
    () => ['CURVE.DF', 0.02, repeated(25_001, repeated(1000, 1))],
  ],
  [
    'Periods of a series',
    12_000,
    /^payments: it has 12001 periods. Give at most 12000/,
    () => ['BE.CLAIMS', repeated(12_001, [1]), 0.02],
  ],
  ['Time or maturity', 1000, /^timing: .* from 0 to 1000/, () => ['CURVE.PV', 100, 0.02, 1001]],
  ['Age', 150, /^ages: .* from 0 to 150/, () => ['LIFE.QX', SURVIVORS, 151]],
  [
    'Payments a year',
    365,
    /^frequency: .* from 1 to 365/,
    () => ['LIFE.ANNUITY', SURVIVORS, 60, 0.02, 'frequency=366'],
  ],
  [
    'Market quotes',
    2000,
    /^quotes: it has 2001 quotes. Give at most 2000/,
    () => ['CURVE.EXTRAPOLATE', times(2001, (index) => [(index + 1) / 12, 0.02]), 0.033],
  ],
  [
    'Payment times of the quotes',
    400,
    /^quotes: they pay at 13000 .* the limit is 400/,
    () => ['CURVE.SMITHWILSON', times(1000, (index) => [index + 1, 0.02]), 0.033, 'instrument=swap; frequency=13'],
  ],
  ['Origins, and ages', 1200, /^triangle: it has more than 1200 ages/, () => ['RESERVE.MACK', triangle(1201)]],
  [
    'Origins, and ages',
    1200,
    /^records: it has more than 1200 different/,
    () => ['TRIANGLE.FROMRECORDS', [['Origin', 'Age', 'Amount'], ...times(1201, (index) => [index + 1, 1, 5])]],
  ],
  [
    'Origins, and ages, with the hat matrix',
    240,
    /^residuals: .* at most 240 origins/,
    () => ['RESERVE.BOOTSTRAP', triangle(241), 100, 1, 'residuals=hat'],
  ],
  [
    'Years of a run-off of errors',
    200,
    /^triangle: .* 201 years, and at most 200/,
    () => ['RESERVE.CDR', triangle(202), 'show=years; period=year'],
  ],
  [
    'Steps of a tail curve',
    10_000,
    /^tailsteps: .* to 10000/,
    () => ['RESERVE.CHAINLADDER', triangle(5), 'tailsteps=10001'],
  ],
  ['Simulations', 5e6, /^simulations: .* to 5000000/, () => ['RESERVE.BOOTSTRAP', triangle(10), 5e6 + 1, 1]],
  [
    'Simulations listed',
    1e6,
    /^simulations: .* 1000000 or fewer/,
    () => ['RESERVE.BOOTSTRAP', triangle(10), 1e6 + 1, 1, 'show=simulations'],
  ],
  // 40 origins and their total take five runs of 1,250,000, ten at a time, and 5 × 1,250,000 × 1,600 is the limit.
  [
    'Simulations × origins × ages × runs',
    1e10,
    /^simulations: .* Enter 1250000 or fewer/,
    () => ['RESERVE.BOOTSTRAP', triangle(40), 1_250_001, 1],
  ],
  [
    'Quantiles',
    1000,
    /^quantiles: it has 1001 probabilities. Give at most 1000/,
    () => ['RESERVE.BOOTSTRAP', triangle(10), 100, 1, 'quantiles', times(1001, (index) => [(index + 1) / 2000])],
  ],
  [
    'Reinsurers of a panel',
    1000,
    /^pd: it has 1001 reinsurers. Give at most 1000/,
    () => ['CEDED.DEFAULT', 100, [['Share', 'PD'], ...repeated(1001, [1 / 1001, 0.01])], 0.02],
  ],
  [
    'Tables of flows, one under another',
    1000,
    /^flows: it has 1001 tables.* at most 1000/,
    () => [
      'CEDED.DEFAULT',
      times(1001, () => [
        ['Year', 'Cash flow'],
        [1, 5],
      ]).flat(),
      0.01,
      0.02,
    ],
  ],
  [
    'Rows of a correlation matrix',
    500,
    /^correlations: it has 501 rows.* at most 500/,
    () => ['SCR.AGGREGATE', repeated(501, [5]), repeated(501, repeated(501, 1)), 2025],
  ],
  [
    'Years of a run-off',
    200,
    /^flows: .* to 200, or a calendar year/,
    () => [
      'RM.EXACT',
      [
        ['Segment', 'Year', 'Claims'],
        ['Other motor', 1, 700],
        ['Other motor', 201, 300],
      ],
      0.02,
      2025,
    ],
  ],
  ['Functions of a ledger', 200, /^keys: it has 201 functions. Give at most 200/, () => ledger(1, 201)],
  ['Ledger lines × functions', 2e6, /^ledger: it has 200001 lines. Give at most 200000 /, () => ledger(200_001, 10)],
  ['Lines of cost', 1000, /^lines: it has 1001 lines. Give at most 1000/, () => expenses(1001, 1)],
  [
    'Named columns of a table by year',
    1000,
    /^volumes: it has 1001 named columns. Give at most 1000/,
    () => expenses(1, 1001),
  ],
  [
    'Runs compared',
    1000,
    /^runs: it has 1001 runs. Give at most 1000/,
    () => [
      'EXPENSE.IMPACT',
      [['Best estimate', 'Risk margin', 'Expense'], ...repeated(1001, [1000, 20, 40])],
      [
        ['Tier 1', 150],
        ['Tax rate', 0.25],
      ],
      2025,
    ],
  ],
  ['Years of inflation', 200, /^years: .* from 1 to 200/, () => ['EXPENSE.FISHER', 0.03, 0.01, 201]],
  [
    'Groups × periods',
    100_000,
    /^flows: the result passes 100000 rows/,
    () => [
      'IFRS17.GMM',
      [
        ['Group', 'Time', 'Premiums', 'Claims', 'Coverage units'],
        ...times(1001, (group) => [
          [`G${group}`, 0, 900, 0, 0],
          [`G${group}`, 100, 0, 800, 1],
        ]).flat(),
      ],
      0.02,
    ],
  ],
  [
    'Groups × dates',
    1e6,
    /^points: its groups have over 1000000 dates/,
    () => [
      'TERM.CASHFLOWS',
      [['Group', ...TERM_HEADER], ...times(1100, (group) => [`G${group}`, 20, 1000, 80, 5])],
      SURVIVORS,
      'period=month',
    ],
  ],
  ['Scenarios', 1e6, /^scenarios: .* from 4 to 1000000/, () => ['ESG.MARTINGALE', 0.02, settings(1e6 + 2), 10]],
  [
    'Cells of listed scenarios',
    1e7,
    /^scenarios: .* at most 1000000 rows and 10000000 cells/,
    () => ['ESG.SCENARIOS', 0.02, settings(14_000), 50],
  ],
  ['Years of scenarios', 150, /^years: .* from 1 to 150/, () => ['ESG.SCENARIOS', 0.02, settings(4), 151]],
  [
    'Swaption quotes',
    1000,
    /^swaptions: it has 1001 quotes. Give at most 1000/,
    () => [
      'ESG.CALIBRATE',
      0.02,
      [
        ['Expiry', 'Tenor', 'Volatility'],
        ...times(1001, (index) => [1 + (index % 40), 1 + Math.floor(index / 40), 0.006]),
      ],
    ],
  ],
  ['Horizon', 120, /^assumptions: .* from 1 to 120/, () => ['ALM.BE', ...company({ horizon: 121 })]],
  ['Savings model points', 20_000, /^points: .* 20000 or fewer/, () => ['ALM.BE', ...company({ points: 20_001 })]],
  ['Lines of assets', 20_000, /^assets: .* 20000 or fewer/, () => ['ALM.BE', ...company({ assets: 20_001 })]],
  [
    'Model points × years × scenarios × runs',
    1e11,
    /^scenarios: .* would take hours. Give \d+ or fewer/,
    () => ['ALM.BE', ...company({ points: 5000, scenarios: 1e6 })],
  ],
  [
    'Real-world paths',
    200,
    /^paths: it has 201 paths. Give at most 200/,
    () => study([['Path', 'Year', 'Property return'], ...times(201, (index) => [`P${index}`, 0, -0.1])]),
  ],
  ['Years of a path', 30, /^paths: .* from 1 to 30/, () => study([PATH[0], [31, 0.1]])],
  [
    'Levers',
    100,
    /^levers: it has 101 levers. Give at most 100/,
    () =>
      study(PATH, 'levers', [
        ['Lever', 'Setting', 'Value'],
        ...times(101, (index) => [`L${index}`, 'Profit share', 0.85]),
      ]),
  ],
];

const PAST_LIMITS = CASES.map(([limit, figure, refusal, makeCall]) => ({ limit, figure, refusal, makeCall }));

module.exports = { PAST_LIMITS, SURVIVORS, company, settings, times, triangle };
