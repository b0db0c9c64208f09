import { BLANKS, call, column, selected } from '../support/cells';
import { CLAIMS, CURVE, PATTERN, premiumProvision, SMALL } from './manual';

const ceded = call('ACT.CEDED.PROPORTIONAL', premiumProvision(100, 50), 0.3, CURVE, 'commission=20%');
const adjusted = call('ACT.CEDED.DEFAULT', ceded, 0.01, CURVE);
const byYear = (heading, first, ...values) => [
  ['Year', heading],
  ...values.map((value, index) => [first + index, value]),
];
const losses = [
  ['Claim', 'Origin', 'Year', 'Amount'],
  ['a', 2024, 2024, 60],
  ['a', 2024, 2025, 90],
  [null, 2025, 2025, 400],
  [null, 2025, 2025, null],
];
const sites = [
  ['DROC', 2023, 2024, 2025],
  [2023, 10, null, 24],
  [2024, null, 20, 32],
  [2025, null, null, 24],
];

/** Every range of every function, options included. Those marked `asks` hold a blank that cannot be told from a 0. */
const CASES = [
  [
    'BE.CLAIMS',
    [
      column(['Payments', null, 100, 50]),
      CURVE,
      'recoveries',
      column(['Recoveries', 5, null, 2]),
      'expenses',
      [[null, 3]],
      'inflation',
      byYear('Inflation', 1, 0.05, 0.02),
    ],
  ],
  ['BE.CLAIMS', [[[100, 50, 20]], CURVE, 'inflation', column([0.05, 0.02])], 'asks'],
  ['BE.CLAIMS', [[[100, 50, 20]], CURVE, 'expenseinflation', [[0.05]], 'handling=5%'], 'asks'],
  ['BE.COMPLETE', [SMALL, column(['Ultimate', 170, 360, 540]), 'spread', [[null, 0.5, 0.5]]]],
  [
    'BE.COMPLETE',
    [
      SMALL,
      [
        [2023, 2024, 2025],
        [170, 360, 540],
      ],
    ],
  ],
  [
    'BE.SPREAD',
    [
      [
        ['Origin', 'Reserve', 'Start'],
        [2024, null, 2],
        [2025, 50, null],
      ],
      PATTERN,
    ],
  ],
  ['BE.SPREAD', [[[70]], column(['Pattern', 0.5, null, 0.5])]],
  [
    'RESERVE.INFLATION',
    [SMALL, byYear('Index', 2023, 100, 104, 109), byYear('Inflation', 2026, 0.03), [['show=years']]],
  ],
  ['RESERVE.INFLATION', [SMALL, [[0.04]], byYear('Inflation', 2026, 0.03, 0.02), [['show=years']]]],
  [
    'BE.CURRENCIES',
    [
      [
        ['Year', 'EUR', 'USD'],
        [1, null, 5],
        [2, 7, null],
      ],
      [
        ['Maturity', 'EUR', 'USD'],
        [1, 0.02, 0.04],
        [2, 0.03, null],
      ],
      [
        ['EUR', 'USD'],
        [1, 0.9],
      ],
    ],
  ],
  ['BE.DISCOUNT', [CLAIMS, CURVE]],
  ['BE.LARGE', [losses, 100, 'frequency=1', 'pattern', [[0.6, 0.4]]]],
  ['BE.UWSPLIT', [[[500, 300]], 200, [[0.8, 0.7]], column([0.75, 0.25]), 'earning', [[0.5, 0.5]]]],
  ['BE.PSNEM', [sites, column([null, 5, 20]), 'key', sites, 'factors', [[null, 1.2, 1.1]]]],
  ['BE.PSNEM', [sites, column([3, 5, null])]],
  [
    'BE.PREMIUM',
    [
      100,
      [[null, 60]],
      column([0.6, 0.7]),
      PATTERN,
      0.02,
      'earned',
      column([null, 30, 30]),
      'received',
      [[60]],
      'futurelossratio',
      [[0.8]],
    ],
  ],
  [
    'BE.BOUNDARY',
    [
      [
        ['Renewal', 'Start', 'Term', 'Premium', 'Unbilled'],
        [46054, null, null, 100, null],
        [null, 45900, 6, 50, 5],
      ],
      46022,
    ],
  ],
  [
    'BE.BOUNDARY',
    [
      [
        ['Renewal', 'Notice', 'Premium'],
        [46054, null, 100],
        [46054, 1, 50],
      ],
      46022,
    ],
    'asks',
  ],
  ['BE.BOUNDARY', [column([46054, 46100]), 46022]],
  ['BE.BACKTEST', [SMALL, 'opening', column([null, 150]), 'closing', [[5, null]]]],
  ['BE.CHANGE', [[[100, 50]], [[55]], CURVE, 0.02, 'current', [[null, 9]]]],
  [
    'BE.LEDGER',
    [
      SMALL,
      415,
      'previous',
      [
        ['Origin', 12, 24],
        [2023, 100, 150],
        [2024, 201],
      ],
    ],
  ],
  [
    'BE.S1701',
    [
      [
        ['Segment', 'LoB', 'Premium', 'Claims', 'Claims adjustment'],
        ['NL1', null, null, 5, -1],
        [null, 7, 3, null, null],
      ],
    ],
  ],
  ['BE.S1801', [[...CLAIMS, [null], ...CLAIMS], premiumProvision(100, 50), 'cededpremiums', adjusted]],
  ['BE.S1901', [SMALL, 'kind=balance', 'discounted', column([null, 290, 280])]],
  ['BE.BRIDGE', [100, premiumProvision(100, 50), 'ceded', adjusted]],
  ['CEDED.PROPORTIONAL', [CLAIMS, 0.3, CURVE, 'premiums', [[null, 10]], 'profitshare', column([null, 4])]],
  ['CEDED.CLAIMS', [[[100, 50]], CURVE, 'net', column([null, 20])]],
  [
    'CEDED.LAYER',
    [losses, 100, 200, 'premiums', byYear('Premiums', 2023, 900, 950, 1000), 'index', column([100, 103, 107])],
  ],
  [
    'CEDED.GROSSTONET',
    [
      [
        ['Segment', 'Origin', 'Best estimate', 'Gross reserve', 'Ceded reserve'],
        ['Fire', 2024, 90, 100, null],
        ['Fire', null, 50, 60, 6],
      ],
    ],
  ],
  ['CEDED.DEFAULT', [ceded, column([0.01, 0.02]), CURVE, 'setoff=no']],
  [
    'CEDED.DEFAULT',
    [
      ceded,
      [
        ['Name', 'Share', 'Step', 'PD'],
        ['a', 0.5, 2, null],
        [null, 0.5, null, 0.02],
      ],
      CURVE,
    ],
  ],
  [
    'CEDED.DEFAULT',
    [
      ceded,
      [
        ['Name', 'Share', 'PD', 'Recovery'],
        ['a', 0.5, 0.01, null],
        ['b', 0.5, 0.02, 0.4],
      ],
      CURVE,
    ],
    'asks',
  ],
];

describe.each(CASES.map(([name, args, asks]) => [name, args, asks]))('%s, case %#', (name, args, asks) => {
  const outcome = (blank, spare, ...more) => {
    const ranges = args.map((arg) => (Array.isArray(arg) ? selected(arg, blank, spare, spare) : arg));
    return call(`ACT.${name}`, ...ranges, ...more);
  };

  test.each(BLANKS)('gives one answer from tight and generous ranges, with blanks as %j', (blank) => {
    const mustAsk = asks && blank === 0;
    if (mustAsk) expect(() => outcome(blank, 3)).toThrow('zeros=data or zeros=blank');
    for (const spare of [0, 1, 3])
      expect(outcome(blank, spare, ...(mustAsk ? ['zeros=blank'] : []))).toEqual(outcome(null, 0));
  });
});
