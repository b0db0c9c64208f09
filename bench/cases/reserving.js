const { existsSync, readFileSync } = require('node:fs');
const { join } = require('node:path');
const { call } = require('../../dist/node');

const DATA = join(__dirname, '..', '..', '..', 'shared', 'data', 'triangles');
const skipped = !existsSync(DATA) && '../shared/data is absent';

const fieldsOf = (name) =>
  readFileSync(join(DATA, `${name}.csv`), 'utf8')
    .trim()
    .split(/\r?\n/)
    .map((line) => line.split(','));

/** The amounts of Taylor and Ashe (1983), in a unit that differs from run to run. */
let genInsFields;
function genIns(run) {
  genInsFields ??= fieldsOf('genins').slice(1);
  return genInsFields.map((fields) => fields.slice(1).map((field) => (field ? field * (1 + 1e-6 * run) : null)));
}

/** The paid claims of the CAS loss reserving database, by company and line. */
let paidRecords;
function schedulePRecords(run) {
  if (!paidRecords) {
    const [header, ...rows] = fieldsOf('clrd');
    const columns = ['GRCODE', 'LOB', 'AccidentYear', 'DevelopmentLag', 'CumPaidLoss'].map((name) =>
      header.indexOf(name),
    );
    paidRecords = rows.map((fields) => {
      const [company, line, ...figures] = columns.map((column) => fields[column]);
      return [[company, line].join(' '), ...figures.map(Number)];
    });
  }
  const records = paidRecords.map(([segment, origin, age, amount]) => [
    segment,
    origin,
    age,
    amount * (1 + 1e-6 * run),
  ]);
  return [['Segment', 'Origin', 'Age', 'Amount'], ...records];
}

const calling = (name, argumentsOf) => (run) => {
  const args = argumentsOf(run);
  return () => call(name, ...args);
};

module.exports = [
  {
    name: 'Mack on a 10 by 10 triangle',
    numpy: { script: 'mack.py', times: 2 },
    prepare: calling('ACT.RESERVE.MACK', (run) => [genIns(run)]),
  },
  {
    name: '10,000 bootstrap simulations of a 10 by 10 triangle',
    numpy: { script: 'bootstrap.py', times: 2 },
    prepare: calling('ACT.RESERVE.BOOTSTRAP', (run) => [genIns(run), 10_000, run]),
  },
  {
    name: 'A million bootstrap simulations',
    megabytes: 300,
    prepare: calling('ACT.RESERVE.BOOTSTRAP', (run) => [genIns(run), 1_000_000, run]),
  },
  {
    name: 'Mack on 779 triangles, from 42,845 records',
    yardsticks: 1.5,
    prepare: calling('ACT.RESERVE.BATCH', (run) => [schedulePRecords(run)]),
  },
].map((each) => ({ ...each, skipped }));
