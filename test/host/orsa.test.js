import { readFileSync, writeFileSync } from 'node:fs';
import { runBook, saveBook } from '../../host/cli/books';
import { emptyBook, emptySheet } from '../../workbook/book';
import { newXlsx } from '../../workbook/xlsx/read';
import { ARGUMENTS, enterStudy } from '../savings/smallStudy';
import { relabelled } from '../savings/company';
import { call } from '../support/cells';
import { halley, scratch } from '../support/files';

// Enough scenarios for each valuation to have several pieces.
const COUNT = 800;

beforeAll(async () => {
  const { toSave } = await runBook({ ...emptyBook(), sheets: [emptySheet('first', 'Sheet1')] }, async (workbook) => {
    await enterStudy(workbook, COUNT);
    await workbook.setName('Symmetric', 'Sheet1!$A$1');
  });
  saveBook(scratch('study.xlsx'), newXlsx(), toSave, undefined);
});

const statusIn = (...args) => halley('calc', ...args, '--json').json()[0].names.OrsaStatus;

test('one worker and three give the digits of the formula, and --out leaves the workbook as it was', () => {
  const before = readFileSync(scratch('study.xlsx'));
  const [one, three] = ['1', '3'].map((count) =>
    halley('orsa', 'study.xlsx', '--workers', count, '--out', 'run.xlsx', '--json'),
  );
  expect([one.status, three.stdout]).toEqual([0, one.stdout]);
  expect(one.json()[0].results).toEqual(
    call('ACT.ORSA.STUDY', ...ARGUMENTS.with(6, relabelled(ARGUMENTS[6], { Scenarios: COUNT }))),
  );
  expect(three.stderr).toMatch(/^\[#*-+\] +\d+%[^]*\[#{30}\] 100%\n$/);
  expect(readFileSync(scratch('study.xlsx')).equals(before)).toBe(true);
});

test('the results are written into the workbook, go stale with an input, and are current after another run', () => {
  writeFileSync(scratch('own.xlsx'), readFileSync(scratch('study.xlsx')));
  expect(halley('orsa', 'own.xlsx').stdout).toMatch(
    /Lever +Central +Equity\nNone +-?\d+% \/ -?\d+%[^]*Wrote the sheet ORSA results in own.xlsx/,
  );
  expect(statusIn('own.xlsx')).toBe('current');
  expect(statusIn('own.xlsx', '--set', 'Symmetric=2%')).toBe('stale');
  expect(halley('orsa', 'own.xlsx', '--set', 'Symmetric=2%').stdout).toMatch('Wrote the sheet ORSA results in');
  expect(statusIn('own.xlsx')).toBe('current');
});

test.each([
  [['--set', 'Symmetric=5'], 1, /^halley: adjustment: it holds 5/],
  [['--study', 'OrsaInput'], 2, /Did you mean "OrsaInputs"/],
  [['--workers', '0'], 2, /a whole number from 1/],
  [['--out', 'nowhere/out.xlsx'], 1, /^halley: nowhere.out.xlsx cannot be written/],
])('%j is refused before any scenario runs', (args, status, message) => {
  const run = halley('orsa', 'study.xlsx', ...args);
  expect([run.status, run.stderr]).toEqual([status, expect.stringMatching(message)]);
});
