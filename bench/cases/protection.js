const { call } = require('../../dist/node');

const TABLE = call('ACT.LIFE.MAKEHAM', 0.00022, 2.7e-6, 1.124);
const CURVE = Array.from({ length: 40 }, (_, year) => [0.02 + 0.0003 * year]);
const BASIS = [
  'period=month; loanrate=4%; premiumterm=full; initialcommission=60%; renewalcommission=2.5%; expense=60; acquisition=300; inflation=2%',
  'lapses',
  [[0.1, 0.08, 0.06, 0.04, 0.02]],
];

const HEADER = ['Policies', 'Age', 'Sum insured', 'Cover', 'Premium', 'Term'];

/** As in numpy/term.py: new policies of 20 years on one life, of which half decrease. */
function newPoint(point, run) {
  const sumInsured = (10_000 + ((7919 * point) % 990_000)) * (1 + 1e-6 * run);
  return [1 + (point % 97), 20 + (point % 41), sumInsured, point % 2 ? 'decreasing' : 'level', 0.004 * sumInsured, 20];
}

const newBusiness = (count, run) => [HEADER, ...Array.from({ length: count }, (_, point) => newPoint(point, run))];

/** Each has 240 months left, a third are joint, and no two have the same ages, cover and months in force. */
function inForce(count, run) {
  const rows = Array.from({ length: count }, (_, point) => {
    const elapsed = point % 127;
    return [...newPoint(point, run).slice(0, -1), 20 + elapsed / 12, elapsed, point % 3 ? null : 20 + (point % 37)];
  });
  return [[...HEADER, 'Elapsed months', 'Age 2'], ...rows];
}

const flows = (points) => call('ACT.TERM.CASHFLOWS', points, TABLE, ...BASIS);
const values = (points, ...options) => call('ACT.TERM.VALUE', points, TABLE, CURVE, ...BASIS, ...options);

const on = (book, count, job) => (run) => {
  const points = book(count, run);
  return () => job(points);
};

const both = (points) => [flows(points), values(points)];

module.exports = [
  {
    name: 'Term life, 10,000 new model points over 240 months: flows, and the value and variance of each',
    yardsticks: 2.5,
    numpy: { script: 'term.py', times: 2 },
    prepare: on(newBusiness, 10_000, both),
  },
  {
    name: 'The same for points in force, no two of which can be projected together',
    yardsticks: 2.5,
    numpy: { script: 'term_in_force.py', times: 2 },
    prepare: on(inForce, 10_000, both),
  },
  {
    // One figure for each point and month would take 1,920 MB.
    name: 'The flows and the total value of a million new model points',
    megabytes: 400,
    prepare: on(newBusiness, 1_000_000, (points) => [flows(points), values(points, 'by=group')]),
  },
];
