import { expenses } from '../../workbook/templates/expenses';
import { openTemplate } from '../support/templates';

test.each([null, 0])('gives an SCR of 571.05 and a coverage of 85.2%, with blanks as %j', async (blank) => {
  const book = await openTemplate(expenses, blank);
  expect(await book.problems()).toEqual({});
  expect(await book.checks()).toEqual(['OK']);
  expect(await book.named('SCR')).toBeWithin([571.05], 0.005);
  expect(await book.named('Coverage')).toBeWithin([0.852], 0.0005);
  const acquisition =
    0.24 * (9412337.18 + 4235551.73) + 0.2 * 2608120.4 + 0.15 * 4970433.91 + 0.1 * 1733019.07 + 2150000;
  expect(await book.named('ExpenseBase')).toBeWithin([27606072.84 - acquisition], 0.03);
});

test('the chosen variant is the one in the comparison', async () => {
  const book = await openTemplate(expenses);
  await book.set({ Variant: 'single', FixedShare: 0.2, Weighting: 'drifting' });
  expect(await book.problems()).toEqual({});
  expect(await book.named('ExpenseValue', 'ExpenseCharge')).toEqual(await book.values('Expenses!B13', 'Expenses!C13'));
});
