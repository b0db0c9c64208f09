import { nonlife } from '../../workbook/templates/nonlife';
import { insertTemplate } from '../../workbook/templates/template';
import { openBook } from '../support/engine';

async function open(blank) {
  const book = openBook(undefined, blank);
  await insertTemplate(book.workbook, nonlife);
  const addresses = Object.fromEntries(
    nonlife.sheets.flatMap(({ name, names = {} }) =>
      Object.entries(names).map(([each, at]) => [each, `${name}!${at}`]),
    ),
  );
  return {
    problems: book.problems,
    named: (...names) => book.values(...names.map((name) => addresses[name])),
    set: (values) =>
      book.enter(Object.fromEntries(Object.entries(values).map(([name, value]) => [addresses[name], value]))),
    checks: async () => (await book.workbook.read('Best estimate')).slice(-6).map((row) => row[1]),
  };
}

const ALL_PASS = Array(6).fill('OK');

test.each([null, 0])("gives the manual's company as recalculated independently, with blanks as %j", async (blank) => {
  const book = await open(blank);
  expect(await book.problems()).toEqual({});
  expect(await book.named('ClaimsBE', 'PremiumBE', 'DefaultAdjustment')).toBeWithin([591539, 286946, -1868 - 965], 1);
  expect(await book.named('NetBE')).toBeWithin([591539 + 286946 - (165608 + 65916 - 45298) + 1868 + 965], 3);
  expect(await book.checks()).toEqual(ALL_PASS);
});

test('follows its inputs, and a ledger that disagrees fails its check', async () => {
  const book = await open(null);
  await book.set({ FlowTiming: 'mid', TailFactor: 1.02, DefaultProbability: 'A', FutureLossRatio: 0.7, Cession: 0 });
  expect(await book.problems()).toEqual({});
  const [gross, net] = await book.named('GrossBE', 'NetBE');
  expect(gross).toBeGreaterThan(591539 + 286946 + 80000);
  expect(net).toBe(gross);
  expect(await book.checks()).toEqual(ALL_PASS);
  await book.set({ LedgerPaid: 390000 });
  expect((await book.checks())[0]).toBe('FAILED');
});
