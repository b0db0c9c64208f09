import { watched } from '../../functions/runtime/activity';
import { ExcelWorkbook } from '../../taskpane/excelWorkbook';
import { areaAt } from '../../workbook/address';
import { KEPT_SHEET, restoreInputs } from '../../workbook/sensitivity/restore';
import { runSensitivities } from '../../workbook/sensitivity/run';
import { readShocks, shocked } from '../../workbook/sensitivity/shocks';
import { notesOn, sensitivityTable, tornadoOf, writeSensitivities } from '../../workbook/sensitivity/table';
import { openBook } from '../support/engine';
import { FakeExcel } from '../support/fakeExcel';
import { officeContext } from '../support/officeLayer';

let excel;
beforeAll(() => (globalThis.Excel = officeContext(() => excel).Excel));
afterEach(() => {
  excel?.close();
  excel = undefined;
});

const pause = (ms) => new Promise((resolve) => setTimeout(resolve, ms));
const put = (workbook, address, cells) => workbook.write('Sheet1', { ...areaAt(address), cells });
const presentValue = (rate, flows = [100, 200]) => flows[0] / (1 + rate) + flows[1] / (1 + rate) ** 2;

async function fill(workbook) {
  await put(workbook, 'A1', [
    ['Rate', 0.25],
    ['=1+1', 100, 200],
    ['Value', { formula: '=ACT.CURVE.PV(B2:C2,B1,"end")' }],
    ['Unused', 7],
  ]);
  await workbook.setName('Rate', 'Sheet1!$B$1');
  await workbook.setName('Value', 'Sheet1!$B$3');
  return workbook;
}

const REQUEST = {
  inputs: [
    { cells: 'rate', shocks: '±5pt' },
    { cells: 'Sheet1!B2:C2', shocks: '+50%' },
  ],
  results: ['Value'],
};
const EXPECTED = [presentValue(0.2), presentValue(0.3), presentValue(0.25, [150, 300])];
const figuresOf = ({ cases }) => cases.map(({ results }) => results[0]);

async function expectRestored(workbook) {
  const [[, rate], [, ...flows], [, value]] = await workbook.read('Sheet1');
  expect([rate, ...flows]).toEqual([0.25, 100, 200]);
  expect(value).toBeNear(208);
  expect(await workbook.sheetNames()).toEqual(['Sheet1']);
}

test.each([
  ['±10%', 1000, [900, 1100]],
  ['+-50bp', 0.02, [0.015, 0.025]],
  ['+/- 1 pt', 0.02, [0.01, 0.03]],
  ['−0,5; +2', 3, [2.5, 5]],
  ['=3%; =-1; =0', 0.02, [0.03, -1, 0]],
  ['+10%', -50, [-55]],
])('the shocks %s take %p to %p', (text, value, expected) => {
  expect(readShocks(text).map((shock) => shocked(value, shock))).toEqual(expected);
});

test.each(['10%', '', '+', '+ten', '--1', '=A1', '+1 +2'])('"%s" is refused as a shock', (text) => {
  expect(() => readShocks(text)).toThrow('Write +10% for a tenth more');
});

test('the table, the tornado and the sheet have the present values worked out by hand', async () => {
  const workbook = await fill(openBook().workbook);
  const run = await runSensitivities(workbook, {
    ...REQUEST,
    inputs: [...REQUEST.inputs, { cells: 'B4', shocks: '=1' }],
  });
  await expectRestored(workbook);
  expect(figuresOf(run)).toBeNear([...EXPECTED, 208]);
  expect(sensitivityTable(run).map((row) => row.slice(0, 4))).toEqual([
    ['Input', 'Shock', 'From', 'To'],
    ['Base', null, null, null],
    ['Rate', '-5pt', 0.25, 0.2],
    ['Rate', '+5pt', 0.25, 0.3],
    ['=1+1 (Sheet1!B2:C2)', '+50%', null, null],
    ['Unused (Sheet1!B4)', '=1', 7, 1],
  ]);
  expect(notesOn(run)).toEqual(['Note: Unused (Sheet1!B4) moves none of these results.']);
  const [widest, next] = tornadoOf(run, 0).rows;
  expect([...widest.figures, ...next.figures]).toBeNear([104, EXPECTED[1] - 208, EXPECTED[0] - 208]);
  expect(next.bars.map(({ to, tone }) => [Math.sign(to), tone])).toEqual([
    [1, 'down'],
    [-1, 'up'],
  ]);

  const rows = await workbook.read(await writeSensitivities(workbook, run, new Date()));
  expect([rows[7][0], rows[7][1], rows[8][1]]).toEqual(['=1+1 (Sheet1!B2:C2)', '+50%', '=1']);
  expect(rows[7].slice(4)).toBeNear([312, 104]);
});

test('a shock that a function refuses gets its error, and the others their figures', async () => {
  const workbook = await fill(openBook().workbook);
  const run = await runSensitivities(workbook, { inputs: [{ cells: 'Rate', shocks: '=3; =0' }], results: ['Value'] });
  expect(figuresOf(run)).toEqual(['#VALUE!', 300]);
  expect(notesOn(run)).toEqual(['Note: Rate =3 leaves a result without a figure.']);
  await expectRestored(workbook);
});

test.each([
  ['Value', 'Value', 'Value: it is calculated by a formula'],
  ['A1:B1', 'Value', 'Sheet1!A1 holds the text "Rate"'],
  ['D9', 'Value', 'it is empty'],
  ['A1:Z9999', 'Value', 'at most 20000 cells'],
  ['Rat', 'Value', 'Did you mean "Rate"?'],
  ['Other!A1', 'Value', 'there is no sheet Other'],
  ['Rate', 'B4', 'it is typed in'],
  ['Rate', 'B2:B3', 'a result is one cell'],
])('the input %s with the result %s is refused', async (cells, result, sentence) => {
  const workbook = await fill(openBook().workbook);
  await expect(runSensitivities(workbook, { inputs: [{ cells, shocks: '+1%' }], results: [result] })).rejects.toThrow(
    sentence,
  );
  await expectRestored(workbook);
});

test('an edit during the run is noticed, and no figure is given', async () => {
  const workbook = await fill(openBook().workbook);
  const onProgress = (done) => done === 1 && put(workbook, 'C2', [[0]]);
  await expect(runSensitivities(workbook, { ...REQUEST, inputs: [REQUEST.inputs[0]] }, { onProgress })).rejects.toThrow(
    'edited meanwhile',
  );
});

describe('in an Excel that answers late', () => {
  async function lateExcel(settings) {
    excel = new FakeExcel();
    const workbook = await fill(new ExcelWorkbook(20));
    await workbook.read('Sheet1');
    Object.assign(excel, settings);
    return workbook;
  }

  test.each([
    ['says that it is calculating', { beforeCalculating: () => pause(150) }],
    [
      'says that it is done while our call is pending',
      { stateWhileLate: 'Done', beforeCalculating: () => watched(() => pause(150)) },
    ],
    ['is in manual mode', { isManual: true, beforeCalculating: () => pause(150) }],
  ])('and %s, each figure is that of its own shock', async (_, settings) => {
    expect(figuresOf(await runSensitivities(await lateExcel(settings), REQUEST))).toBeNear(EXPECTED);
    await expectRestored(excel.book);
  });

  test('a calculation that never ends times out, and the inputs are put back', async () => {
    const workbook = await lateExcel({});
    const onProgress = (done) => done === 1 && (excel.beforeCalculating = () => new Promise(() => {}));
    await expect(runSensitivities(workbook, REQUEST, { onProgress, timeout: 2000 })).rejects.toThrow('did not settle');
    await expectRestored(excel.book);
  });

  test('a cancel while a shock is in its cell puts the input back', async () => {
    const [control, seen] = [new AbortController(), []];
    const workbook = await lateExcel({});
    excel.beforeCalculating = async () => {
      const rate = excel.engine.snapshot().sheets[0].cells.get(1).value;
      if (rate !== 0.25) control.abort(new Error('cancelled'));
      seen.push(rate);
    };
    await expect(runSensitivities(workbook, REQUEST, { signal: control.signal })).rejects.toThrow('cancelled');
    expect(seen).toContain(0.2);
    await expectRestored(excel.book);
  });

  test('a protected sheet is left as it was, with the reason', async () => {
    const workbook = await lateExcel({ protectedSheets: new Set(['Sheet1']) });
    await expect(runSensitivities(workbook, REQUEST)).rejects.toThrow(/^Rate could not be changed: .*protected sheet/);
    await expectRestored(excel.book);
  });

  test('inputs that cannot be put back are kept on a sheet, from which they are restored later', async () => {
    const workbook = await lateExcel({});
    const onProgress = (done) => done === 1 && excel.protectedSheets.add('Sheet1');
    await expect(runSensitivities(workbook, REQUEST, { onProgress })).rejects.toThrow(`on the sheet ${KEPT_SHEET}`);
    excel.protectedSheets.clear();
    await expect(runSensitivities(workbook, REQUEST)).rejects.toThrow('Sensitivities were interrupted');
    await restoreInputs(workbook);
    await expectRestored(excel.book);
  });
});
