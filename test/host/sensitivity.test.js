import { readFileSync, writeFileSync } from 'node:fs';
import { read, utils } from '@e965/xlsx';
import { newXlsx } from '../../workbook/xlsx/read';
import { writeXlsx } from '../../workbook/xlsx/write';
import { openBook } from '../support/engine';
import { halley, scratch } from '../support/files';

// 100 and 200 at the ends of two years are worth 208 at 25%, 300 at 0, and 100 at 100%.
beforeAll(async () => {
  const { workbook, enter, engine } = openBook();
  await enter({ A1: [[0.25], [100, 200], ['=ACT.CURVE.PV(A2:B2,A1,"end")']] });
  await workbook.setName('Rate', 'Sheet1!$A$1');
  await workbook.setName('Value', 'Sheet1!$A$3');
  await engine.calculate();
  writeFileSync(scratch('model.xlsx'), writeXlsx(newXlsx(), engine.snapshot()));
});

test('the shocks are printed as JSON and written to a copy, and the workbook is not changed', () => {
  const before = readFileSync(scratch('model.xlsx'));
  const run = halley(
    'sensitivity',
    'model.xlsx',
    '--input',
    'Rate==1; -25pt',
    '--input',
    'Sheet1!A2:B2=+50%',
    '--json',
    '--out',
    'copy.xlsx',
  );
  expect(run).toMatchObject({ status: 0, stderr: '' });
  const [{ base, cases }] = run.json();
  expect([base.Value, ...cases.map(({ changes }) => changes.Value)]).toBeNear([208, -108, 92, 104]);
  expect(cases[0]).toMatchObject({ input: 'Rate', cells: 'Sheet1!A1', shock: '=1', from: 0.25, to: 1 });
  expect(readFileSync(scratch('model.xlsx')).equals(before)).toBe(true);
  const { SheetNames, Sheets } = read(readFileSync(scratch('copy.xlsx')));
  expect([SheetNames, Sheets.Sheet1.A1.v]).toEqual([['Sheet1', 'Sensitivities'], 0.25]);
  expect(utils.sheet_to_json(Sheets.Sensitivities, { header: 1 }).at(-1).slice(4)).toBeNear([312, 104]);
});

test.each([
  ['Rate=10%', 2, '"10%" is not a shock'],
  ['Rat=+10%', 2, 'Did you mean "Rate"?'],
  ['Value=+10%', 1, 'calculated by a formula'],
  ['Rate==3', 1, 'leaves a result without a figure'],
])('--input %s ends with status %i', (input, status, sentence) => {
  const run = halley('sensitivity', 'model.xlsx', '--input', input);
  expect([run.status, run.stdout + run.stderr]).toEqual([status, expect.stringContaining(sentence)]);
});
