const { call } = require('../../dist/node');

const TABLE = call('ACT.LIFE.MAKEHAM', 0.00022, 2.7e-6, 1.124);
const CURVE = Array.from({ length: 40 }, (_, year) => [0.02 + 0.0003 * year]);
const BASIS = [
  'period=month; loanrate=4%; premiumterm=full; initialcommission=60%; renewalcommission=2.5%; expense=60; acquisition=300; inflation=2%',
  'lapses',
  [[0.1, 0.08, 0.06, 0.04, 0.02]],
];

/** As in numpy/term.py. Every point has 240 months left; half are in force, half decrease, and a third are joint. */
function modelPoints(count, run) {
  const points = [['Policies', 'Age', 'Age 2', 'Sum insured', 'Cover', 'Term', 'Elapsed months', 'Premium']];
  for (let point = 0; point < count; point++) {
    const elapsed = point % 4 < 2 ? 0 : (7 * point) % 119;
    const sumInsured = (10_000 + ((7919 * point) % 990_000)) * (1 + 1e-6 * run);
    points.push([
      1 + (point % 97),
      20 + (point % 41),
      point % 3 === 0 ? 20 + (point % 37) : null,
      sumInsured,
      point % 2 === 0 ? 'level' : 'decreasing',
      20 + elapsed / 12,
      elapsed,
      0.004 * sumInsured,
    ]);
  }
  return points;
}

const flows = (points) => call('ACT.TERM.CASHFLOWS', points, TABLE, ...BASIS);
const values = (points, ...options) => call('ACT.TERM.VALUE', points, TABLE, CURVE, ...BASIS, ...options);

const on = (count, job) => (run) => {
  const points = modelPoints(count, run);
  return () => job(points);
};

module.exports = [
  {
    name: 'Term life: the flows of 10,000 model points over 240 months',
    yardsticks: 2.5,
    prepare: on(10_000, flows),
  },
  {
    name: 'The same, and the best estimate and variance of each point',
    yardsticks: 2.5,
    numpy: { script: 'term.py', times: 2 },
    prepare: on(10_000, (points) => [flows(points), values(points)]),
  },
  {
    // Their cells take about 220 MB. One figure for each point and month would take 1,920 MB.
    name: 'The flows and the total value of a million model points',
    megabytes: 400,
    prepare: on(1_000_000, (points) => [flows(points), values(points, 'by=group')]),
  },
];
