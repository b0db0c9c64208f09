const { deepStrictEqual } = require('node:assert');
const { availableParallelism } = require('node:os');
const { call } = require('../../dist/node');
const { loadSourceNow } = require('../../scripts/source');
const { runOnThreads } = require('../threads');

const sequence = (count) => Array.from({ length: count }, (_, index) => index);
const reference = () => loadSourceNow('workbook/templates/savings/referenceCompany.ts');
const EXTRAPOLATE = 'extrapolate=forward';

/** The same accounts in all, over many ages, guarantees, loadings and credited rates. */
function manyPoints(count) {
  return [
    [
      'Euro reserve',
      'Unit-linked reserve',
      'Age',
      'Guarantee',
      'Loading',
      'Unit-linked loading',
      'Credited rate',
      'Smoothing',
    ],
    ...sequence(count).map((index) => [
      ...[1e8 / count, 25e6 / count, 30 + (index % 55), 0.0025 * (index % 9)],
      ...[0.006 + 0.0005 * (index % 7), 0.009, 0.012 + 0.0005 * (index % 11), 0.002],
    ]),
  ];
}

/** The table closes at 120, so that all 65 years have policies. */
function companyFor(run, scenarios, points) {
  const { POINTS, ASSETS, BALANCE, ASSUMPTIONS, SETTINGS, DISCOUNT_FACTORS } = reference();
  const mortality = call('ACT.LIFE.MAKEHAM', 0.0005, 0.00004, 1.1, 'age=120');
  const curve = DISCOUNT_FACTORS.map(([maturity, factor]) => [maturity, factor ** (-1 / maturity) - 1 + 1e-7 * run]);
  const settings = SETTINGS.map(([label, value]) => [label, { Scenarios: scenarios, Seed: run + 1 }[label] ?? value]);
  return [points ?? POINTS, ASSETS, BALANCE, ASSUMPTIONS, mortality, curve, settings];
}

function valuation(scenarios, points) {
  return (run) => {
    const company = companyFor(run, scenarios, points);
    return () => call('ACT.ALM.BE', ...company, EXTRAPOLATE);
  };
}

/** The first result of each run, which the other number of workers must give again. */
const results = new Map();

function onWorkers(count) {
  return (run) => {
    const planned = { name: 'ALM.BE', args: companyFor(run, 16_000), items: [EXTRAPOLATE] };
    return () => {
      const result = runOnThreads(count, planned);
      deepStrictEqual(result, results.get(run) ?? result);
      results.set(run, result);
    };
  };
}

const ONE = 'Savings: one valuation of the reference company, 1,000 scenarios over 65 years, generation included';
const ONE_WORKER = 'Savings: 16,000 scenarios on one worker, from the sources';
const skipped = availableParallelism() < 2 && 'there is one core';

module.exports = [
  { name: ONE, yardsticks: 8, megabytes: 200, prepare: valuation(1000) },
  {
    name: 'Savings: the same on 50,000 scenarios',
    megabytes: 200,
    growth: { of: ONE, atMost: 55 },
    prepare: valuation(50_000),
  },
  {
    name: 'Savings: the SCR of the reference company, every shock rerun on 1,000 scenarios',
    megabytes: 200,
    prepare(run) {
      const company = companyFor(run, 1000);
      return () => call('ACT.ALM.SCR', ...company, -0.0008, 2025, EXTRAPOLATE);
    },
  },
  {
    name: 'Savings: one valuation of 1,000 model points on 5,000 scenarios',
    megabytes: 200,
    prepare: valuation(5000, manyPoints(1000)),
  },
  { name: ONE_WORKER, skipped, prepare: onWorkers(1) },
  {
    name: 'Savings: the same on two workers, with identical digits',
    skipped,
    growth: { of: ONE_WORKER, atMost: 0.588 },
    prepare: onWorkers(2),
  },
];
