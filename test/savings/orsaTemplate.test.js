import { runJob } from '../../src/numerics/job';
import { parseReference } from '../../workbook/address';
import { planStudy } from '../../workbook/orsa/inputs';
import { studiesIn } from '../../workbook/orsa/names';
import { writeResults } from '../../workbook/orsa/results';
import { orsa } from '../../workbook/templates/orsa';
import { insertTemplate } from '../../workbook/templates/template';
import { call, pick, range } from '../support/cells';
import { openBook } from '../support/engine';
import { alm } from './company';

const CHECKS = range(4, 33).map((row) => `ORSA!B${row}`);

/** The template, on few scenarios and a short horizon. */
async function open(blank) {
  const book = openBook(undefined, blank);
  await insertTemplate(book.workbook, orsa);
  const placeOf = async (name) =>
    parseReference((await book.workbook.names()).find((each) => each.name === name).refersTo);
  async function set(name, value) {
    const { sheet, area } = await placeOf(name);
    await book.workbook.write(sheet, { ...area, cells: [[value]] });
  }
  await set('Scenarios', 20);
  await book.enter({ 'Assumptions!B5': 12 });
  return { ...book, set };
}

test.each([null, 0])(
  'it opens on the savings company, and follows the path and the lever, with blanks as %j',
  async (blank) => {
    const book = await open(blank);
    expect(await book.problems()).toEqual({});
    expect(await book.values(...CHECKS, 'ORSA!B29', 'Comparison!B5')).toEqual([
      'OK',
      'OK',
      'OK',
      'OK',
      'not run',
      'FAILED',
    ]);
    const mortality = call('ACT.LIFE.MAKEHAM', 0.0005, 0.00004, 1.1, 'age=120');
    const today = alm(
      'SCR',
      { table: mortality, scenarios: { Scenarios: 20 }, assumptions: { Horizon: 12 } },
      -0.0008,
      2020,
    );
    const [opening, last, named] = await book.values('ORSA!B10', 'ORSA!F10', 'ORSA!B24');
    expect([opening, named]).toBeNear([pick(today, 'Ratio'), last]);

    await book.set('ShownPath', 'Low and equity');
    const [stressed] = await book.values('ORSA!B24');
    await book.set('ShownLever', 'Gross guarantee');
    const [helped] = await book.values('ORSA!B24');
    expect([stressed < last, helped > stressed]).toEqual([true, true]);
  },
);

test("its study takes the user's own path, fills the comparison, and turns red once it is stale", async () => {
  const book = await open(null);
  await book.set('Scenarios', 4);
  await book.enter({ 'Paths!A28': [['Mine', 1, 0.02, null, null, null, null, null, 0.01]] });
  const [names] = await studiesIn(book.workbook);
  const { job, fingerprint } = await planStudy(book.workbook, names);
  const sheet = await writeResults(book.workbook, names, { table: runJob(job), fingerprint, finishedAt: new Date() });
  expect([sheet, await book.problems()]).toEqual(['ORSA results', {}]);
  const [shown, ...compared] = await book.values(
    'ORSA!B24',
    ...['B9', 'G8', 'A19', 'B5'].map((cell) => `Comparison!${cell}`),
  );
  expect(compared).toEqual([shown, 'Mine', 'Combined', 'OK']);

  await book.set('PremiumRate', 0.05);
  expect(await book.values('ORSA!B29', CHECKS[3], 'Comparison!B5')).toEqual(['stale', 'FAILED', 'FAILED']);
});
