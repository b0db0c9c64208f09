import fc from 'fast-check';
import { flatCurve, fromSpot } from '../../src/curves/curve';
import { integratedVariance } from '../../src/savings/scenarios/hullWhite';
import { loadings } from '../../src/savings/scenarios/noise';
import { openScenarios } from '../../src/savings/scenarios/source';
import { range, sum } from '../support/cells';

const CURVE = fromSpot((time) => -0.004 + 0.02 * (1 - Math.exp(-time / 15)));
const REAL = {
  short: -0.015,
  long: -0.005,
  mean: 0.01,
  shortReversion: 0.25,
  longReversion: 0.05,
  shortVolatility: 0.005,
  longVolatility: 0.01,
};
const SETTINGS = {
  kind: 'generated',
  count: 1000,
  seed: 7,
  meanReversion: 0.0134,
  rateVolatility: 0.006,
  equityVolatility: 0.2,
  propertyVolatility: 0.08,
  correlations: [
    [1, -0.3, 0.2, 0.4],
    [-0.3, 1, 0.5, 0],
    [0.2, 0.5, 1, 0],
    [0.4, 0, 0, 1],
  ],
  realRates: REAL,
};
const NEEDS = { years: 20, lastMaturity: 15, inflation: true };
const open = (changes = {}, needs = NEEDS, curve = CURVE) => openScenarios({ ...SETTINGS, ...changes }, curve, needs);
const price = (path, date, term) => path.prices[date * path.stride + term];
const index = (returns, date) => returns.slice(1, date + 1).reduce((level, rate) => level * (1 + rate), 1);

/** The mean over the scenarios, and its standard error on the means of the pairs. */
function estimate(scenarios, figure) {
  const pairs = range(scenarios.count / 2).map(
    (pair) => (figure(scenarios.at(2 * pair)) + figure(scenarios.at(2 * pair + 1))) / 2,
  );
  const mean = sum(pairs) / pairs.length;
  return { mean, error: Math.sqrt(sum(pairs.map((value) => (value - mean) ** 2)) / (pairs.length - 1) / pairs.length) };
}

function expectMean(scenarios, figure, expected) {
  const { mean, error } = estimate(scenarios, figure);
  expect(Math.abs(mean - expected)).toBeLessThan(4 * error);
}

test("the year's noises have the covariances of Brigo and Mercurio's closed forms", () => {
  const [a, sigma] = [0.3, 0.01];
  const lower = loadings({ ...SETTINGS, meanReversion: a, rateVolatility: sigma });
  const covariance = (i, j) => sum(lower[i].map((weight, k) => weight * lower[j][k]));
  const b = (1 - Math.exp(-a)) / a;
  const [a1, a2, s1, s2] = [0.25, 0.05, 0.005, 0.01];
  const over = (rate) => (1 - Math.exp(-rate)) / rate;
  const expected = [
    [0, 0, sigma ** 2 * over(2 * a)],
    [1, 1, (sigma / a) ** 2 * (1 - 2 * b + over(2 * a))],
    [0, 1, (sigma * b) ** 2 / 2],
    [0, 2, 0.2 * -0.3 * sigma * b],
    [1, 3, (0.08 * 0.2 * sigma * (1 - b)) / a],
    [2, 3, 0.2 * 0.08 * 0.5],
    [0, 4, 0.4 * sigma * s1 * over(a + a1)],
    [4, 4, s1 ** 2 * over(2 * a1) + ((a1 * s2) / (a1 - a2)) ** 2 * (over(2 * a2) - 2 * over(a1 + a2) + over(2 * a1))],
    [4, 5, ((a1 * s2 ** 2) / (a1 - a2)) * (over(2 * a2) - over(a1 + a2))],
    [5, 5, s2 ** 2 * over(2 * a2)],
  ];
  for (const [i, j, value] of expected) expect(covariance(i, j) / value).toBeCloseTo(1, 11);
});

test('the integrated variance joins its series without a step, and is that of Ho and Lee without reversion', () => {
  expect(integratedVariance(0.01 - 1e-15, 1, 1) / integratedVariance(0.01, 1, 1)).toBeCloseTo(1, 10);
  expect(integratedVariance(0, 0.01, 30)).toBeCloseTo((0.01 ** 2 * 30 ** 3) / 3, 14);
});

test.each([0, 0.0134, 0.4])('every deflated price is a martingale, at a reversion of %d', (meanReversion) => {
  const scenarios = open({ count: 6000, meanReversion, rateVolatility: 0.01 }, { years: 15 });
  for (const date of [1, 15]) {
    expectMean(scenarios, (path) => path.deflator[date], CURVE.discount(date));
    expectMean(scenarios, (path) => path.deflator[date] * price(path, date, 10), CURVE.discount(date + 10));
    for (const asset of ['cashReturn', 'equityReturn', 'propertyReturn'])
      expectMean(scenarios, (path) => path.deflator[date] * index(path[asset], date), 1);
  }
});

test('on the deterministic path every asset earns the forward rate', () => {
  const scenarios = open().deterministic();
  const path = scenarios.at(0);
  expect([scenarios.count, scenarios.group]).toEqual([1, 1]);
  for (const date of range(20, 1)) {
    expect(path.deflator[date]).toBe(CURVE.discount(date));
    for (const asset of ['cashReturn', 'equityReturn', 'propertyReturn'])
      expect(path[asset][date]).toBeCloseTo(CURVE.discount(date - 1) / CURVE.discount(date) - 1, 15);
    for (const term of range(Math.max(10, 15 - date), 1))
      expect(price(path, date, term)).toBeCloseTo(CURVE.discount(date + term) / CURVE.discount(date), 15);
  }
});

test("inflation is Fisher's, from a real rate that stays at its mean", () => {
  const realRates = { ...REAL, short: 0.01, long: 0.01 };
  const { inflation } = open({ realRates }, NEEDS, flatCurve(0.03)).deterministic().at(0);
  for (const year of range(20, 1)) expect(inflation[year]).toBeCloseTo(1.03 / 1.01 - 1, 14);
});

test('the real rate follows a fine Euler scheme of its two equations', () => {
  const path = open().deterministic().at(0);
  let [short, long] = [REAL.short, REAL.long].map(Math.log1p);
  for (const year of range(5, 1)) {
    let integral = 0;
    for (let step = 0; step < 10000; step++) {
      integral += short / 10000;
      short += (0.25 * (long - short)) / 10000;
      long += (0.05 * (Math.log1p(REAL.mean) - long)) / 10000;
    }
    expect(Math.log((1 + path.cashReturn[year]) / (1 + path.inflation[year]))).toBeCloseTo(integral, 6);
  }
});

test('a scenario depends on its number and the seed alone: not on the order, the count, the horizon or the needs', () => {
  fc.assert(
    fc.property(fc.integer({ min: 0, max: 999 }), fc.integer({ min: 0, max: 999 }), (number, before) => {
      const scenarios = open();
      scenarios.at(before);
      const [long, short] = [scenarios.at(number), open({ count: 2000 }, { years: 5 }).at(number)];
      for (const figure of ['deflator', 'equityReturn', 'propertyReturn', 'longRate', 'cashReturn'])
        expect([...long[figure].slice(0, 6)]).toEqual([...short[figure]]);
      expect(long.longRate[7]).toBeCloseTo(price(long, 7, 10) ** -0.1 - 1, 14);
      expect(open({ seed: 8 }).at(number).deflator[1]).not.toBe(long.deflator[1]);
    }),
    { numRuns: 10, seed: 1 },
  );
});

test('a shocked curve keeps the random numbers: deflated assets do not move', () => {
  const base = open();
  const [before, after] = [base.at(31), base.on(flatCurve(0.04)).at(31)];
  expect(after.deflator[20] / 1.04 ** -20).toBeCloseTo(before.deflator[20] / CURVE.discount(20), 13);
  expect(after.deflator[20] * index(after.equityReturn, 20)).toBeCloseTo(
    before.deflator[20] * index(before.equityReturn, 20),
    12,
  );
});

test('a correlation of 1 makes two indices of one volatility the same', () => {
  const correlations = range(4).map((i) => range(4).map((j) => (i === j || i * j === 2 ? 1 : 0)));
  const path = open({ correlations, propertyVolatility: 0.2 }).at(3);
  for (const year of range(20, 1)) expect(path.propertyReturn[year]).toBeCloseTo(path.equityReturn[year], 13);
});
