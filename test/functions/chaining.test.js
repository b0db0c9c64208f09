import { findFunction } from '../../functions/registry';
import { call, columnOf, one, pick, range, refusal } from '../support/cells';
import { answerTo, exampleInputs } from '../support/sweep';

/** The outcome of a function's example, with some of its ranges replaced. */
const example = (name, changes) => answerTo(findFunction(name), { ...exampleInputs(findFunction(name)), ...changes });
const figures = ({ value, message }) => value?.filter(([label]) => !/^Note/.test(label)) ?? message;

test.each([
  ['BE.CLAIMS', ['Total', 'Present value'], 'BE.ROLLFORWARD', 'opening'],
  ['BE.ROLLFORWARD', ['Closing'], 'BE.ROLLFORWARD', 'opening'],
  ['CEDED.GROSSTONET', ['Total', 'Ceded'], 'CEDED.SIMPLEDEFAULT', 'recoverable'],
  ['SCR.TOTAL', ['SCR'], 'PPB.RATIO', 'scr'],
  ['SCR.SYMMETRIC', ['Symmetric adjustment'], 'TERM.STRESS', 'adjustment'],
  ['IFRS17.RA', ['Risk adjustment'], 'IFRS17.INITIAL', 'riskadjustment'],
  ['IFRS17.RA', ['Risk adjustment'], 'TERM.VALUE', 'riskadjustment'],
  ['IFRS17.COSTOFCAPITAL', ['Total'], 'IFRS17.INITIAL', 'riskadjustment'],
  ['ALM.SCR', ['Own funds'], 'PPB.RATIO', 'funds'],
  ['ALM.SCR', ['SCR'], 'PPB.RATIO', 'scr'],
  ['ALM.BE', ['Surplus funds'], 'PPB.RATIO', 'surplus'],
  ['PPB.SIMPLIFIED', ['Total'], 'PPB.RATIO', 'surplus'],
])('the result of %s stands for its %j in %s, as %s', (from, labels, to, name) => {
  const table = example(from).value;
  const byFigure = example(to, { [name]: [[pick(table, ...labels)]], zeros: [['data']] });
  expect(byFigure.error).toBeUndefined();
  expect(figures(example(to, { [name]: table }))).toEqual(figures(byFigure));
});

test.each([
  ['CEDED.DEFAULT', 'CEDED.SIMPLEDEFAULT', 'recoverable'],
  ['RM.MARGIN', 'PPB.RATIO', 'surplus'],
  ['RM.MARGIN', 'IFRS17.INITIAL', 'riskadjustment'],
  ['SCR.LIFE', 'RM.DURATION', 'scr'],
])('the result of %s, which has a figure in the same place, is refused by %s', (from, to, name) => {
  expect(example(to, { [name]: example(from).value }).message).toMatch(
    new RegExp(`^${name}: .*the (whole )?result of`),
  );
});

describe("the reference undertaking's SCR, from SCR.TOTAL", () => {
  const total = (...more) => call('SCR.TOTAL', [['Life', 30], ['Operational', 10], ...more], 2025);
  const margin = (scr, rules = 2025) => ['RM.PROPORTIONAL', scr, [[100, 50]], 0.02, rules];

  test('is run off', () => {
    expect(pick(call(...margin(total())), 'Total')).toBeNear(0.06 * (40 / 1.02 + 20 / 1.02 ** 2));
  });

  test('has no tax relief, and the same rules', () => {
    expect(refusal(...margin(total(['Adjustment DT', -5])))).toMatch('scr: it has an Adjustment DT');
    expect(refusal(...margin(total(), 2027))).toMatch('scr: it was calculated under other rules');
  });
});

test("IFRS17.RA takes the bootstrap's Std dev", () => {
  const table = example('RESERVE.BOOTSTRAP', { triangle: exampleInputs(findFunction('RESERVE.MACK')).triangle }).value;
  expect(pick(call('IFRS17.RA', table, 0.75), 'Std dev')).toBeNear(pick(table, 'Total', 'Std dev'));
});

test("EXPENSE.COMMISSION takes the savings model's reserves", () => {
  const accounts = example('ALM.PROJECT').value;
  expect(pick(call('EXPENSE.COMMISSION', accounts, 0.01, 0), 'Total', 'Cash flow')).toBeNear(
    0.01 * pick(accounts, 1, 'Euro reserve'),
  );
});

test('PPB.SURPLUS takes the deflators as ESG.SCENARIOS lists them', () => {
  const listing = example('ESG.SCENARIOS', { years: [[3]], scenario: [['all']] }).value;
  const deflators = columnOf(listing, 'Deflator');
  const across = range(deflators.length / 4).map((scenario) => deflators.slice(4 * scenario + 1, 4 * scenario + 4));
  expect(across.length).toBeGreaterThan(1);
  expect(one('PPB.SURPLUS', 10, 10, 0.3, listing)).toBe(one('PPB.SURPLUS', 10, 10, 0.3, across));
  expect(refusal('PPB.SURPLUS', 10, 10, 0.3, listing.toSpliced(3, 1))).toMatch(
    'deflators: Year in row 4 holds 3. Enter 2',
  );
});
