import { call, columnOf, one, pick, range, refusal } from '../support/cells';
import { alm, REFERENCE, relabelled, withColumn, years } from './company';

// The examples are those of a French actuarial thesis on the admissible PPB (2021).

test.each([
  ['lower', [20, 5, 0, 0, -6, -6]],
  ['middle', [30, 15, 0, 0, -2.5, -5]],
  ['upper', [40, 30, 10, 0, -4 / 3, -4]],
])("the %s law of the ACPR's corridor", (law, percents) => {
  const [rates] = call('ACT.ALM.LAPSE', [[-0.07, -0.03, -0.01, 0, 0.02, 0.05]], 'law', law);
  rates.forEach((rate, at) => expect(100 * rate).toBeCloseTo(percents[at], 12));
});

test("the whole lapse rate stays from 0 to 1, and a company's own law is read from its assumptions", () => {
  expect(call('ACT.ALM.LAPSE', [[-0.07, 0.05]], 'structural=80%').flat()).toBeNear([1, 0.75]);
  expect(one('ACT.ALM.LAPSE', 0.05, 'structural=2%')).toBe(0);
  const own = { alpha: -0.02, beta: 0, gamma: 0, delta: 0.01, minimum: 0, maximum: 0.5 };
  const labels = Object.fromEntries(Object.entries(own).map(([name, value]) => [`Lapse ${name}`, value]));
  expect(
    one('ACT.ALM.LAPSE', -0.01, 'law', relabelled(REFERENCE.assumptions, { 'Dynamic lapse': 'own', ...labels })),
  ).toBeNear(0.25);
});

test('thesis equation 3.4: the target follows the market, within the smoothing', () => {
  const target = (reference, options) => one('ACT.ALM.TARGET', reference, 0.015, 0, 0.008, options);
  expect([0, 0.022, 0.04].map((reference) => target(reference, 'up=0.2%; down=0.2%'))).toBeNear([0.013, 0.014, 0.017]);
  expect(target(0.04, 'down=0.2%; offset=0.1%')).toBeNear(0.031);
});

test('thesis section 3.5: rebalancing sells a quarter of the equity', () => {
  const classes = (weight) => [
    ['Class', 'Market value', 'Weight', 'Book value'],
    ['Equity', 8, weight, 6],
    ['Bonds', 2, 0.4, 1],
  ];
  const table = call('ACT.ALM.REBALANCE', classes(0.6));
  expect(['Trade', 'Share sold', 'Realised gain'].map((name) => pick(table, 'Equity', name))).toEqual([-2, 0.25, 0.5]);
  expect(['Trade', 'Realised gain'].map((name) => pick(table, 'Total', name))).toEqual([0, 0.5]);
  expect(refusal('ACT.ALM.REBALANCE', classes(0.5))).toMatch('the weights add up to 0.9');
});

test('thesis section 3.3.3: guarantees gross and net of the loading', () => {
  const convert = (rate, loading, to) => 100 * one('ACT.ALM.GUARANTEE', rate, loading, to);
  expect(100 + convert(0, 0.005, 'net')).toBeNear(99.5);
  expect([convert(0, 0.008, 'net'), convert(0.01, 0.008, 'net')]).toBeNear([-0.8, 0.192]);
  expect(convert(0, 0.008, 'gross')).toBeCloseTo(0.806452, 6);
  expect(convert(0.01, 0.008, 'gross')).toBeCloseTo(1.814516, 6);
});

test("the thesis's distribution at 90% and at 85%, and a technical loss that is borne in full", () => {
  const owed = (share) => pick(call('ACT.ALM.SHARING', 2_267_826, 0, 'share', share), 'Owed');
  expect([owed(0.9), owed(0.85)].map(Math.round)).toEqual([2_041_043, 1_927_652]);
  expect(pick(call('ACT.ALM.SHARING', 100, -10), 'Legal minimum')).toBe(75);
  expect(pick(call('ACT.ALM.SHARING', -100, 10), 'Owed')).toBe(9);
});

test("the reference company's ladder is worth 119% at a slightly negative default rate", () => {
  const flows = range(15).map((year) => 1 + 0.023 * (15 - year));
  expect(one('ACT.ALM.NEUTRALISE', [flows], 1.19 * 15, REFERENCE.curve)).toBeCloseTo(-0.002279807531, 12);
});

test("a bond's book value rolls forward to 0, and both reserves have their floors", () => {
  const table = call('ACT.ALM.AMORTISE', 100, 0.04, 5, 108, 'default=1%');
  const [opening, defaults, income, received, closing] = ['Opening', 'Defaults', 'Income', 'Received', 'Closing'].map(
    (name) => columnOf(table, name),
  );
  range(5).forEach((at) => expect(opening[at] - defaults[at] + income[at] - received[at]).toBeCloseTo(closing[at], 10));
  expect([opening[0], received[0], received[4], closing[4]]).toBeNear([108, 3.96, 104 * 0.99 ** 5, 0]);
  expect(call('ACT.ALM.CAPRESERVE', 10, 3).slice(1)).toEqual([
    ['Closing', 13],
    ['Income', 0],
  ]);
  expect(call('ACT.ALM.PRE', 20, 100, 94).slice(1)).toEqual([
    ['Closing', 6],
    ['Charge', -14],
  ]);
});

test("the blocks retrace the model's first year", () => {
  const points = withColumn(REFERENCE.points.slice(0, 2), 'Euro reserve', 100_000_000);
  const [year] = years(alm('PROJECT', { points }, 'deterministic'));
  const today = one('ACT.CURVE.SPOT', REFERENCE.curve, 10);
  const death = one('ACT.LIFE.QX', REFERENCE.table, 55);
  const staying = 1e8 * (1 - death) * (1 - one('ACT.ALM.LAPSE', 0.015 - today, 'structural=6%'));
  const target = one('ACT.ALM.TARGET', (2 * today + year['Long rate']) / 3, 0.015, 0, 0.008, 'up=0.2%; down=0.2%');
  const technical = year['Euro loadings'] - year['Euro expenses'];
  const sharing =
    pick(call('ACT.ALM.SHARING', year['Policyholder income'], technical, 'share=90%'), 'Owed') - year['Euro loadings'];
  const ppb = call('ACT.PPB.ROLL', [range(8).map(() => 500_000)], sharing, target * staying + 0.015 * (1e8 - staying));
  expect([year['Profit sharing'], year['PPB release'], year.PPB, year['Euro reserve']]).toBeNear([
    sharing,
    pick(ppb, 'Total', 'Release'),
    pick(ppb, 'Total', 'Closing'),
    staying * (1 + target),
  ]);
});

test("the model's accounts give its own surplus funds", () => {
  const accounts = alm('PROJECT', {}, 'deterministic');
  const changes = { scenarios: { Scenarios: 4 } };
  const value = (method) => pick(alm('BE', changes, 'surplus', method), 'Surplus funds', 'Deterministic');
  expect(one('ACT.PPB.SURPLUS', 4e6, accounts, accounts, accounts, 'final=true')).toBeNear(value('stochastic'));
  const simplified = call('ACT.PPB.SIMPLIFIED', 4e6, accounts, REFERENCE.curve, 'extrapolate=forward');
  expect(pick(simplified, 'Total', 'Value')).toBeNear(value('simplified'), 1e-7);
});
