const { call } = require('../../dist/node');

const count = (length, first = 0) => Array.from({ length }, (_, index) => first + index);
const SEGMENTS = [...count(12, 1).map((number) => `NL${number}`), ...count(4, 1).map((number) => `H${number}`)];

const curve = count(150, 1).map((maturity) => [maturity, 0.02 + 1e-4 * maturity]);
const table = [
  ['Age', 'qx'],
  ...count(120).map((age) => [age, age === 119 ? 1 : Math.min(0.6, 0.0003 + 2e-5 * 1.1 ** age)]),
];

/** Every segment pays and cedes for 100 years, and no two annuitants are the same age. */
const margin =
  (lives, ...options) =>
  (run) => {
    const flows = [
      ['Segment', 'Year', 'Claims', 'Ceded claims', 'Future claims', 'Earned'],
      ...SEGMENTS.flatMap((segment, at) =>
        count(100, 1).map((year) => {
          const claims = (1e6 + 1e4 * at + run) * 0.9 ** year;
          return [segment, year, claims, 0.3 * claims, 0.2 * claims, year < 3 ? 1e6 : 0];
        }),
      ),
    ];
    const annuitants = [
      ['Age', 'Amount', 'Ceded share'],
      ...count(lives).map((life) => [20 + ((life * 0.618034 + run / 1000) % 60), 5000 + (life % 977), (life % 5) / 10]),
    ];
    const reinsurers = [
      ['Name', 'Share', 'Step', 'Collateral'],
      ...count(25).map((at) => [`Reinsurer ${at}`, 0.04, 1 + (at % 4), 1e5 * (at % 3)]),
    ];
    return () =>
      call(
        'ACT.RM.EXACT',
        flows,
        curve,
        2026,
        'annuitants',
        annuitants,
        'table',
        table,
        'reinsurers',
        reinsurers,
        'handling=2%',
        ...options,
      );
  };

const EXACT = 'the exact risk margin: 16 segments, 25 reinsurers, 5,000 annuitants, 100 years';

module.exports = [
  { name: EXACT, yardsticks: 20, megabytes: 100, prepare: margin(5000) },
  { name: 'the exact risk margin with 50,000 annuitants', growth: { of: EXACT, atMost: 10 }, prepare: margin(50_000) },
  {
    name: 'the exact risk margin with 5,000 annuities paid monthly',
    growth: { of: EXACT, atMost: 12 },
    prepare: margin(5000, 'frequency=12'),
  },
];
