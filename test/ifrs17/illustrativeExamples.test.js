// The statements drawn up from IFRS 17's Illustrative Examples, whose measurements are in test/validation.
import { columnOf, notesOf, pick } from '../support/cells';
import { example10, example12, example12C, example3, example7, example9, GAINS } from './illustrativeExamples';
import { balance, figuresOf, pnl, reconcile, revenue, rowOf } from './tables';

const CENT = 0.01;

test('Example 3: lifetime profit, and the reconciliations of 3B', () => {
  const onerous = example3(400, 450, 88);
  expect([example3(150, 140, 30), onerous].map((table) => pick(pnl(table), 'Profit', 'Total'))).toBeNear([410, -150]);
  const [coverage, components] = [100, 101].map((paragraph) => reconcile(onerous, paragraph, 'first=2; last=2'));
  expect(rowOf(coverage, 'Closing')).toBeWithin([403.46, 113.11, 0, 0, 516.57], CENT);
  expect(rowOf(coverage, 'Investment components')).toEqual([-100, 0, 100, 0, 0]);
  expect(rowOf(components, 'Opening')).toBeWithin([371.88, 80, 164.75, 616.63], CENT);
  expect(rowOf(components, 'Experience adjustments')).toEqual([200, 0, 0, 200]);
  expect(rowOf(components, 'Changes that adjust the CSM').slice(2)).toBeWithin([-172.98, 0], CENT);
  expect(pick(components, 'Onerous losses and reversals', 'Total')).toBeWithin(113.11, CENT);
});

test('Example 7: the analysis of revenue', () => {
  expect(columnOf(revenue(example7()), 1)).toBeNear([200, 5, 0, 65, 0, 30, 0, 300]);
});

test('under the variable fee approach, the finance expense is the gain on the underlying items', () => {
  expect(columnOf(example9(), 'Finance expenses')).toBeNear(GAINS);
});

test('under the premium allocation approach there is no CSM, and a late settlement is past service', () => {
  const table = example10();
  expect([columnOf(table, 'CSM'), rowOf(balance(table), 'Cash and investments')]).toBeNear([
    0, 0, 0, 0, 1200, 1200, 130,
  ]);
  expect(figuresOf(table, 3, 'Past service', 'Past service risk adjustment')).toEqual([70, -60]);
  expect(notesOf(table)).toMatch('no test for onerous contracts');
});

test('Example 12: loss recoveries in the statements', () => {
  expect([50, 160].map((rise) => pick(pnl(example12(rise)), 'Amounts recovered', 1))).toBeNear([0, 18]);
  expect(rowOf(balance(example12C()), 'Reinsurance contract assets')).toBeNear([0, 228, 114, 0]);
  expect(rowOf(reconcile(example12C(), 100, 'last=1'), 'Loss recoveries and reversals')).toBeNear([0, -27, 0, 0, -27]);
});
