const { existsSync, readFileSync } = require('node:fs');
const { join } = require('node:path');
const { call } = require('../../dist/node');
const { loadSourceNow } = require('../../scripts/source');

const ZIP = join(__dirname, '..', '..', '..', 'shared', 'data', 'eiopa', 'EIOPA_RFR_20251130.zip');

const sequence = (count) => Array.from({ length: count }, (_, index) => index);
const curveFor = (run) => sequence(150).map((index) => [index + 1, 0.02 + 1e-4 * index + 1e-7 * run]);

/** The euro's fifteen liquid swaps, on a curve low enough that alpha has to be searched for. */
const swapsFor = (run) =>
  [...sequence(13).map((index) => index + 1), 15, 20].map((years) => [
    years,
    0.012 + 0.004 * Math.log(years) + 1e-7 * run,
  ]);

/** A generational table of the size of TGH05. */
function gridFor(run) {
  const years = sequence(106).map((index) => 1900 + index);
  const rateAt = (age, born) => Math.min(0.9, (2e-4 + 1e-9 * run + 2.5e-5 * 1.1 ** age) * 0.99 ** (born - 1900));
  return [
    ['Age / Birth year', ...years],
    ...sequence(121).map((age) => [age, ...years.map((born) => (age === 120 ? 1 : rateAt(age, born)))]),
  ];
}

function annuities(name, ageOf) {
  return {
    name: `Annuities for 100,000 lives ${name}, on a generational table and a curve`,
    yardsticks: 5,
    prepare(run) {
      const ages = sequence(100_000).map((index) => [ageOf(index + run)]);
      const born = ages.map(([age]) => [2025 - Math.floor(age)]);
      const [table, curve] = [gridFor(run), curveFor(run)];
      return () => call('ACT.LIFE.ANNUITY', table, ages, curve, 'born', born);
    },
  };
}

module.exports = [
  {
    name: "EIOPA's zip, from its bytes to every curve, shock and parameter",
    yardsticks: 100,
    skipped: !existsSync(ZIP) && '../shared/data is absent',
    prepare() {
      const { readSourceFile } = loadSourceNow('workbook/import/file.ts');
      const bytes = new Uint8Array(readFileSync(ZIP));
      return () => readSourceFile('eiopa.zip', bytes);
    },
  },
  ...['', 'va=14bp'].map((va) => ({
    name: `Smith-Wilson on 15 swaps with its alpha search${va && ', and again for the VA'}`,
    yardsticks: 1,
    prepare: (run) => () => call('ACT.CURVE.SMITHWILSON', swapsFor(run), 0.033, 'instrument=swap; cra=10bp', va),
  })),
  annuities('aged 20 to 99', (index) => 20 + ((index * 37) % 80)),
  annuities('each of its own fractional age', (index) => 20 + ((index * 0.618034) % 1) * 80),
  {
    name: '10,000 discount factors, a call each, on one 150-point curve',
    yardsticks: 10,
    prepare(run) {
      const curve = curveFor(run);
      return () => sequence(10_000).map((index) => call('ACT.CURVE.DF', curve, 1 + index / 70));
    },
  },
];
