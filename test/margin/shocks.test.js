// The small cases on which a reference undertaking's sub-modules can be checked with a calculator.
import { call, column, columnOf, one, pick, range } from '../support/cells';
import { EURO_2020 } from '../support/figures';

test.each([
  ['a yearly rate of -0.6%', -0.006, 'month', -1083.53, 433.41],
  ['-0.6% a period', -0.006, 'year', -1123.33, 449.33],
])('Art. 118 on twelve premiums of 100 and claims of 10, at %s', (_, rate, period, provision, charge) => {
  const value = one('CURVE.PV', column(range(12).map(() => -90)), rate, 'end', 'period', period);
  const lapse = call('SCR.LAPSE', [['Name', 'Provision'], ['Annual policies', value]], 2020);
  expect([value, pick(lapse, 'SCR')]).toBeWithin([provision, charge], 0.01);
});

test('Art. 137 on TGF 05, for a death benefit of 3,000 at 52', () => {
  const table = [['Age', 'lx'], ...[98663, 98514, 98359, 98194, 98019, 97844].map((lx, at) => [50 + at, lx])];
  expect(call('LIFE.QX', table, [range(5, 50)])[0].map((q) => 100 * q)).toBeWithin([0.15102, 0.15734, 0.16775, 0.17822, 0.17854], 5e-6);
  const [base, shocked] = [table, call('SCR.SHOCK', table, 'mortality', 2020)].map((each) => 3000 * one('LIFE.QX', each, 52));
  expect([base, shocked, shocked - base]).toBeWithin([5.0326, 5.7875, 0.7549], 1e-4);
});

test('Art. 139 cuts the rates of recovery of BCAC 2013, and so lengthens claims', () => {
  const onClaim = [100, 55.86, 39.37, 27.52, 20.82, 18.18];
  const exits = range(5).map((at) => 1 - onClaim[at + 1] / onClaim[at]);
  let left = 100;
  const shocked = columnOf(call('SCR.SHOCK', column(exits), 'recovery', 2020), 'Value').map((rate) => (left *= 1 - rate));
  expect(shocked).toBeWithin([64.69, 49.41, 37.51, 30.21, 27.14], 0.01);
});

test.each([
  [1, [-0.625, -0.6005, -0.5078, -0.2896, -0.0087]],
  [5, [-0.3719, -0.3058, -0.1756, 0.0186, 0.4781]],
  [10, [0.1512, 0.1863, 0.2131, 0.1818, 1.2167]],
  [20, [1.0684, 1.2572, 1.7352, 2.2623, 2.8301]],
])('the euro curve of December 2020, seen %i years on', (years, rates) => {
  const spot = call('CURVE.SPOT', call('CURVE.ROLL', EURO_2020, years), [[1, 2, 5, 10, 20]])[0];
  expect(spot.map((rate) => 100 * rate)).toBeWithin(rates, 1e-4);
});
