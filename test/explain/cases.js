// Calls to explain. A grid goes into cells, and anything else into the formula. Figures that are not whole numbers are
// those that the tests change afterwards, so labels, years and ages of tables are whole.
import { QUARG_MACK } from '../support/figures';

const across = (grid) => grid[0].map((_, column) => grid.map((row) => row[column]));
const column = (...values) => values.map((value) => [value]);
const cell = (value) => [[value]];
const rectangle = (grid, width = Math.max(...grid.map((row) => row.length))) =>
  grid.map((row) => Array.from({ length: width }, (_, index) => row[index] ?? null));
const generous = (grid) => rectangle([...grid, [], [], []], grid[0].length + 2);

const RATES = [0.021, 0.0235, 0.0235, 0.027, 0.0281, 0.03, 0.0305, 0.031];
const CURVE = [['Maturity', 'Spot'], ...RATES.map((rate, year) => [year + 1, rate])];
const SPARSE = [
  [1, 0.02],
  [3, 0.031],
  [4, 0.028],
];
const FLOWS = column(100.5, 0, 100.5, -40.25, 1, 300.75);
const DATED = [
  ['Date', 'Amount'],
  [46112, 100.5],
  [46265, 100.5],
  [46812, 50.25],
  ['2029-02-28', 70.5],
];

const BARE = rectangle(QUARG_MACK.map((row) => row.map((amount) => (amount ? amount + (amount % 3 ? 0.5 : 0) : null))));
const PAID = [['Origin', 12, 24, 36, 48, 60, 72, 84], ...BARE.map((row, origin) => [2019 + origin, ...row])];
const INCREMENTS = BARE.map((row) => row.map((amount, age) => amount && amount - (row[age - 1] ?? 0)));
const HOLED = BARE.map((row, origin) =>
  row.map((amount, age) => (origin === 1 && age === 2 ? null : origin === 2 && age === 0 ? 0 : amount)),
);
const TIED = rectangle([[100, 150, 165, 170, 171], [200, 300, 340, 350], [100, 150, 160], [100, 170], [120]]);
const MARKS = rectangle([[null, 'x'], [], [1], [], [], [], []], 7);
const PREMIUMS = [
  ['Origin', 'Premium', 'Loss ratio'],
  ...BARE.map((_, origin) => [2025 - origin, 7000.5 - 600 * origin, 0.7 + origin / 100]),
];

const QX = [['Age', 'qx'], ...[0.1, 0.1, 0.2, 0.25, 0.4, 0.6, 1].map((rate, index) => [90 + index, rate])];
const LX = [
  ['Age', 'lx'],
  ...[1000.5, 900.5, 700, 300.5, 300.5, 300.5, 100.5, 0].map((alive, index) => [89 + index, alive]),
];
const GENERATIONS = [
  ['Age / Birth year', 1935, 1936, 1937],
  ...[1000, 800, 500, 250, 90, 0].map((alive, index) => [
    90 + index,
    alive,
    alive && alive + 10.5 * index,
    alive && alive + 20.5 * index,
  ]),
];

const LIFE = [
  ['Mortalité', 40.5],
  ['Longevity', 40.5],
  ['Lapse', 12.5],
  ['Expense', 0],
  ['Cat', 7],
];
const LAPSES = [
  ['Risk', 'Gross', 'Net'],
  ['Mortality', 40.5, null],
  ['Lapse up', 90.5, 10.5],
  ['Lapse down', 30.5, 20],
  ['Mass lapse', 50.5, 20],
];
const MODULES = [
  ['Market', 500.5],
  ['Default', 60],
  ['Life', 300.5],
  ['Health', 20],
  ['Non-life', 400.5],
  ['Intangible assets', 10.5],
];
const ABSORBED = [
  ['Item', 'Gross', 'Net'],
  ['Market', 500.5, 200.5],
  ['Life', 300.5, 250],
  ['Operational', 40.5, null],
  ['FDB', 150.5, null],
  ['Tax rate', 0.25, null],
  ['Net DTL', 90.5, null],
  ['Justified DTA', 20.5, null],
  ['Add-on', 5.5, null],
];
const MATRIX = [
  ['Risk', 'A', 'B', '=1+1'],
  ['A', 1, 0.25, 0],
  ['B', 0.25, 1, -0.25],
  ['=1+1', 0, -0.25, 1],
];
const EXPOSURES = rectangle([
  ['Name', 'Type', 'LGD', 'Step', 'PD'],
  ['Bank', 1, 1000.5, 'A'],
  ['<img src=x>', 1, 400.5, null, 0.012],
  ['Bank', 1, 200.5, 'BBB'],
  ['State', 1, 300, 'exempt'],
  ['Brokers', 2, 80.5],
  ['Late', 'overdue', 20.5],
]);
const VOLUMES = rectangle([
  ['Segment', 'Premium', 'Reserve', 'Region', 'Reserve sigma', 'NP'],
  ['NL4', 800.5, 500.5, 1, null, 'yes'],
  ['Motor liability', 1000.5, 2000.5, null, 0.07, 0.9],
  ['NL4', 300.5, -20.5, 2, null, 'yes'],
  ['NL6', 100.5, 50, 1],
  ['NL6', 100.5, 50, 2],
  ['H1', 200.5, 30.5],
]);
const PARTS = rectangle([
  [
    'LoB',
    'Next premium',
    'Last premium',
    'Future multi-year',
    'Reserve',
    'DIV',
    'ADC reserve',
    'ADC attachment',
    'ADC limit',
    'ADC share',
  ],
  [4, 900.5, 905, 100.5, 2000.5, 0.6, 2000.5, 2050.5, 300.5, 0.8],
  [16, 50.5, 40, 0, 10.5, 0.6, 2000.5, 2050.5, 300.5, 0.8],
  [5, 300.5, 200, 0, 100.5],
]);

const MACK = ['Total', 'Std error'];
const RESERVE = ['Total', 'Reserve'];
const CLAIMS = ['Total', 'Present value'];
const RELEASE = ['Total', 'Release'];

/** The function, its arguments, and the labels of the sheet's answer in its result. */
export const CASES = [
  ['CURVE.PV', [FLOWS, CURVE, 'mid']],
  ['CURVE.PV', [across(FLOWS), cell(0.03), cell('start')]],
  [
    'CURVE.PV',
    [
      generous([
        ['Year', 'Payments'],
        [2, 2],
        [1, 50.5],
        [3, 2],
        ['Total', 54.5],
      ]),
      across(CURVE),
      'end',
      'period=quarter; interpolation=spot',
    ],
  ],
  ['CURVE.PV', [FLOWS, SPARSE, 'mid', 'interpolation=step; extrapolate=forward']],
  ['CURVE.PV', [FLOWS, generous(SPARSE), column(0, 1, 2.25, 3, 3.5, 9.5), 'interpolation=spot; extrapolate=forward']],
  [
    'CURVE.PV',
    [
      [
        [1, 10.5],
        [2, 20.5],
        [3, 0],
        [4, 0],
        [5, 0],
      ],
      column(0.02, 0.03),
      'end',
    ],
  ],
  ['CURVE.PV', [DATED, CURVE, 'dated', 'valuation', cell(46022)]],
  ['CURVE.PV', [DATED, CURVE, 'dated', 'valuation=2025-12-31; daycount=actact']],
  [
    'CURVE.PV',
    [
      column(10.5, 20.5),
      CURVE,
      column(46265, 46812),
      [
        ['valuation', 46022],
        ['daycount', '30e360'],
      ],
    ],
  ],
  [
    'CURVE.DF',
    [
      SPARSE,
      [
        [2.5, 0],
        [1, 7.25],
      ],
      'extrapolate=forward',
    ],
  ],

  ['LIFE.ANNUITY', [QX, cell(91), CURVE]],
  [
    'LIFE.ANNUITY',
    [LX, column(90.25, 92), cell(0.02), 'frequency=4; timing=end; fraction=force; guarantee=2', 'growth', cell(0.015)],
  ],
  [
    'LIFE.ANNUITY',
    [across(QX), cell(90.5), CURVE, 'timing=mid; fraction=balducci; term=3; increase=1', 'deferral', cell(0.75)],
  ],
  ['LIFE.ANNUITY', [GENERATIONS, cell(90.5), 0.02, 'born', cell(1936)]],
  ['LIFE.ANNUITY', [QX, cell(92.5), 0.02, 'ages2', cell(89), 'table2', LX, 'reversion', cell(0.6)]],
  ['LIFE.ANNUITY', [QX, cell(92.5), 0.02, 'ages2=90; status=reversionary']],

  ['RESERVE.CHAINLADDER', [generous(PAID)], RESERVE],
  ['RESERVE.CHAINLADDER', [INCREMENTS, 'incremental=true; average=geometric; tail=bondy'], RESERVE],
  ['RESERVE.CHAINLADDER', [PAID, 'last=4; high=1; low=1; tail=weibull; tailsteps=20', 'exclude', MARKS], RESERVE],
  ['RESERVE.CHAINLADDER', [TIED, 'high=1; low=1', 'tail', cell(1.02)], RESERVE],
  ['RESERVE.CHAINLADDER', [HOLED, 'average=simple', 'factors', [[null, 1.2, null, null, null, null, 1.01]]], RESERVE],
  [
    'RESERVE.CHAINLADDER',
    [
      BARE,
      'factors',
      [
        ['Step', 'Factor'],
        ...[2.4, 1.1, 1.03, 1.02, 1.02, 1.01].map((factor, step) => [step + 1, factor]),
        ['Tail', 1.04],
      ],
    ],
    RESERVE,
  ],
  ['RESERVE.MACK', [PAID], MACK],
  ['RESERVE.MACK', [HOLED, 'sigma=loglinear; crossterm=true', 'tail', cell(1.05)], MACK],
  [
    'RESERVE.MACK',
    [
      PAID,
      [
        ['average', 'last', 'sigma'],
        ['regression', 4, 0.001],
      ],
      'tail=inversepower; tailfrom=2; tailsteps=10',
    ],
    MACK,
  ],
  ['RESERVE.MACK', [BARE, 'average=simple; tail=1.03; tailsigma=0.01; tailerror=0.02', 'exclude', MARKS], MACK],
  ['RESERVE.MACK', [PAID, 'show=steps; tail=exponential; tailsteps=10'], ['12 to 24', 'Sigma']],
  ['RESERVE.BF', [PAID, PREMIUMS, PREMIUMS, 'iterations=2'], RESERVE],
  ['RESERVE.BF', [BARE, [BARE.map(() => 5000.5)], cell(0.8), 'iterations=9; tail=1.01'], RESERVE],

  ['BE.CLAIMS', [FLOWS, CURVE, 'handling', cell(0.05), 'investment=0,2%'], CLAIMS],
  [
    'BE.CLAIMS',
    [
      [
        [2026, 500.5],
        [2027, 300.5],
        [2028, 100.5],
      ],
      CURVE,
      'handling=4%; driver=reserve; overheads=2%; investment=0.1%; timing=0.4; expenseinflation=3%',
      'inflation',
      column(0.02, 0.025),
      'recoveries',
      [
        [2027, 30.5],
        [2028, 1],
        [2029, 5.5],
      ],
      'expenses',
      column(9.5, 8.5),
    ],
    CLAIMS,
  ],
  [
    'BE.CLAIMS',
    [
      [
        ['Year', 'Payments', 'Recoveries'],
        [1, 500.5, 20.5],
        [2, 300.5, 30.5],
      ],
      cell(0.02),
      'timing=end; inflation=2%; handling=3%',
    ],
    CLAIMS,
  ],

  ['SCR.LIFE', [across(LIFE), 2025], ['SCR']],
  ['SCR.LIFE', [LAPSES, 2025, 'module=health'], ['SCR']],
  [
    'SCR.MARKET',
    [
      generous([
        ['Interest up', 30],
        ['Interest down', 29.9],
        ['Equity', 40.5],
        ['Spread', 25.5],
        ['Currency', 5],
      ]),
      2027,
    ],
    ['SCR'],
  ],
  [
    'SCR.MARKET',
    [
      [
        ['Risk', 'Gross', 'Net'],
        ['Interest up', 90.5, 10.5],
        ['Interest down', 30.5, 20.5],
        ['Property', 40.5, 0],
        ['Spread', 25.5, null],
      ],
      2025,
    ],
    ['SCR'],
  ],
  [
    'SCR.NONLIFE',
    [
      [
        ['Premium and reserve', 300.5],
        ['Catastrophe', 200],
        ['Lapse', 10.5],
      ],
      2025,
    ],
    ['SCR'],
  ],
  [
    'SCR.HEALTH',
    [
      [
        ['Premium and reserve', 24.5],
        ['Lapse', 18],
        ['SLT', 50.5],
        ['Pandemic', 9.5],
        ['Mass accident', 4],
      ],
      2025,
    ],
    ['SCR'],
  ],
  [
    'SCR.HEALTH',
    [
      [
        ['NSLT', 24.5],
        ['Catastrophe', 9.5],
      ],
      2025,
    ],
    ['SCR'],
  ],
  ['SCR.BSCR', [MODULES, 2025], ['BSCR']],
  [
    'SCR.TOTAL',
    [[...MODULES, ['Operational', 40.5], ['Adjustment TP', 0], ['Adjustment DT', -100.5]], cell(46022)],
    ['SCR'],
  ],
  ['SCR.TOTAL', [ABSORBED, 2025, 'show=qrt'], ['R0220']],
  [
    'SCR.AGGREGATE',
    [
      [
        ['B', 30.5],
        ['=1+1', 20],
        ['A', 30.5],
      ],
      MATRIX,
      2025,
    ],
    ['SCR'],
  ],
  [
    'SCR.AGGREGATE',
    [
      [[30.5, 50, 10.5]],
      [
        [1, null, null],
        [0.5, 1, null],
        [0.5, 0, 1],
      ],
      2025,
    ],
    ['SCR'],
  ],
  ['SCR.DEFAULT', [EXPOSURES, 2025], ['SCR']],
  ['SCR.DEFAULT', [EXPOSURES.slice(0, 2), 2027, 'simplified=true'], ['SCR']],
  [
    'SCR.CATASTROPHE',
    [
      [
        ['Natural', 50.5],
        ['Non-proportional property premium', 100.5],
        ['DIV', 0.5],
        ['Man-made', 400],
        ['Transport premium', 30.5],
        ['Miscellaneous premium', 60.5],
        ['Other recoveries', 5.5],
      ],
      2025,
    ],
    ['SCR'],
  ],
  ['SCR.PREMIUMRESERVE', [VOLUMES, 2025, 'module=nonlife'], ['SCR']],
  ['SCR.PREMIUMRESERVE', [VOLUMES, 2027, 'module=health'], ['SCR']],
  [
    'SCR.PREMIUMRESERVE',
    [
      rectangle([
        ['Segment', 'Premium', 'Reserve', 'Equalised', 'Premium sigma'],
        ['H1', 600.5, 100.5, 'yes', 0.027],
        ['H1', 400.5, 50.5, 'no'],
        ['H2', 90.5, 30.5, 'no'],
      ]),
      2025,
    ],
    ['SCR'],
  ],
  ['SCR.PREMIUMRESERVE', [PARTS, 2027], ['SCR']],

  ['RM.MARGIN', [generous(column(100.5, 70.5, 30)), CURVE, 2025], ['Total']],
  [
    'RM.MARGIN',
    [
      [
        ['Year', 'SCR'],
        [0, 100.5],
        [1, 70.5],
        [2, 30],
      ],
      cell(0.02),
      2027,
      'lambda',
      cell(0.6),
    ],
    ['Total'],
  ],
  [
    'RM.EXACT',
    [
      [
        ['Segment', 'Year', 'Claims'],
        ['Other motor', 1, 700.5],
        ['Other motor', 2, 300],
      ],
      CURVE,
      2025,
      'timing=end',
    ],
    ['Total'],
  ],
  [
    'IFRS17.CSM',
    [
      cell(235.35),
      CURVE,
      column(3.5, 2, 1, 1),
      'decimals=2; elapsed=0.5; period=half',
      'changes',
      column(-10.555, 300.5, -400.25, 0),
    ],
    RELEASE,
  ],
  [
    'IFRS17.CSM',
    [
      [
        ['Item', 'Value'],
        ['CSM', 0],
        ['Loss component', 80.5],
      ],
      cell(0.05),
      [[1, 1, 1]],
      'allocated',
      column(20.5, 0, 0),
      'changes',
      [
        [2, -100.5],
        [3, 5.5],
      ],
    ],
    RELEASE,
  ],
  [
    'IFRS17.INITIAL',
    [
      generous([
        ['Time', 'Claims', 'Primes', 'Acquisition asset', 'Acquisition', 'Investment component'],
        [0, null, 900.5, 10.5, 30.5, null],
        [0.5, 200.5, 200.5, null, null, 0],
        [3, 200.5, 0, null, 5.5, 40.25],
      ]),
      CURVE,
      cell(120.5),
    ],
    ['CSM'],
  ],
  [
    'IFRS17.INITIAL',
    [
      across([
        ['Time', 'Premiums', 'Claims', 'Expenses'],
        [0, 300.5, 0, 12.5],
        [2, 0, 400.5, 12.5],
      ]),
      0.05,
      20,
    ],
    ['Loss component'],
  ],
];
