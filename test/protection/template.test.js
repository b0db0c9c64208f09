import { protection } from '../../workbook/templates/protection';
import { insertTemplate } from '../../workbook/templates/template';
import { openBook } from '../support/engine';

const ADDRESSES = Object.fromEntries(
  protection.sheets.flatMap(({ name, names = {} }) =>
    Object.entries(names).map(([each, at]) => [each, `${name}!${at}`]),
  ),
);
const ALL_PASS = Array(8).fill('OK');

async function open(blank) {
  const book = openBook(undefined, blank);
  const renamed = await insertTemplate(book.workbook, protection);
  expect([...renamed].filter(([name, became]) => name !== became)).toEqual([]);
  return {
    ...book,
    named: (...names) => book.values(...names.map((name) => ADDRESSES[name])),
    checks: async () => (await book.workbook.read('Protection')).slice(-8).map((row) => row[1]),
  };
}

test.each([null, 0])('gives the reference case, with blanks as %j', async (blank) => {
  const book = await open(blank);
  expect(await book.problems()).toEqual({});
  expect(await book.named('CSM', 'LossComponent', 'BestEstimate', 'RiskAdjustment')).toBeWithin(
    [229802, 119775, -975774, 865746],
    2,
  );
  expect(await book.named('ConfidenceLevel')).toBeWithin([0.8768], 5e-5);
  expect(await book.checks()).toEqual(ALL_PASS);
});

test('follows its inputs', async () => {
  const book = await open(0);
  await book.enter({ [ADDRESSES.Tariff]: 'equivalence', [ADDRESSES.YearShown]: 3 });
  expect(await book.problems()).toEqual({});
  expect(await book.named('CSM')).toEqual([0]);
  expect(await book.checks()).toEqual(ALL_PASS);

  const more = Array.from({ length: 8 }, (_, at) => [
    `New ${at}`,
    200,
    150000,
    30 + at,
    null,
    'yes',
    'linear',
    30,
    0.1,
    5,
  ]);
  await book.enter({ [ADDRESSES.Tariff]: 'loss ratio', [ADDRESSES.MortalityFactor]: 0.5, 'Portfolio!A10': more });
  expect(await book.problems()).toEqual({});
  expect((await book.named('CSM'))[0]).toBeGreaterThan(1e6);
  expect(await book.checks()).toEqual(ALL_PASS);
});
