import { createHash } from 'node:crypto';
import { ExcelWorkbook } from '../../taskpane/excelWorkbook';
import { areaAt } from '../../workbook/address';
import { readRegister, REGISTER_SHEET } from '../../workbook/audit/register';
import { readSourceFile } from '../../workbook/import/file';
import { insertParts } from '../../workbook/import/insert';
import { closing } from '../../workbook/templates/closing';
import { insertTemplate } from '../../workbook/templates/template';
import { VERSION } from '../../workbook/version';
import { openBook } from '../support/engine';
import { FakeExcel } from '../support/fakeExcel';
import { bytesOf, TRIANGLE_CSV } from '../support/files';
import { officeContext } from '../support/officeLayer';

let excel;
beforeAll(() => (globalThis.Excel = officeContext(() => excel).Excel));
afterEach(() => excel?.engine.dispose());

function overExcelRun() {
  excel = new FakeExcel();
  return new ExcelWorkbook();
}

const NOW = new Date('2026-01-05T09:30:00.123Z');
const triangle = (fileName = 'paid.csv', text = TRIANGLE_CSV) => readSourceFile(fileName, bytesOf(text));
const insert = async (workbook, name, file = triangle()) =>
  (await insertParts(workbook, file, [{ part: file.parts[0], name }], NOW))[0];
const put = (workbook, sheet, address, cells) => workbook.write(sheet, { ...areaAt(address), cells });

// Arrays from the API layer belong to another realm, and a round trip through JSON brings them home.
const plain = (value) => JSON.parse(JSON.stringify(value));

async function stateOf(workbook) {
  const sheets = [];
  for (const name of await workbook.sheetNames()) sheets.push([name, await workbook.read(name)]);
  return plain({ sheets, names: await workbook.names() });
}

describe.each([
  ['the embedded engine', () => openBook().workbook],
  ["Excel.run, through Microsoft's API layer", overExcelRun],
])('Workbook over %s', (_, create) => {
  let workbook;
  beforeEach(() => (workbook = create()));
  const read = async (sheet) => plain(await workbook.read(sheet));

  test('adds, shows and deletes sheets', async () => {
    await workbook.addSheet("L'été 2025", { widths: [20, 10], frozenRows: 1 });
    await workbook.showSheet("l'été 2025");
    expect(plain(await workbook.sheetNames())).toEqual(['Sheet1', "L'été 2025"]);
    expect(await read("L'été 2025")).toEqual([]);
    await expect(workbook.addSheet('SHEET1', { widths: [] })).rejects.toBeDefined();
    await workbook.deleteSheet("L'été 2025");
    expect(plain(await workbook.sheetNames())).toEqual(['Sheet1']);
    await expect(workbook.read('Nowhere')).rejects.toBeDefined();
  });

  test('writes a list that is too long for one request', async () => {
    const cells = Array.from({ length: 510 }, (_, row) =>
      Array.from({ length: 100 }, (_, column) => 100 * row + column),
    );
    await put(workbook, 'Sheet1', 'A1', cells);
    expect(await read('Sheet1')).toEqual(cells);
  });

  test('keeps every digit, and text as text', async () => {
    const cells = [
      [1 / 3, -1e-300, true, false],
      ['=1+1', '007', 'TRUE', '2025-12-31'],
      ["'quoted", '+33 1', '@x', '<b>&'],
    ];
    await put(workbook, 'Sheet1', 'B2', cells);
    expect(await read('Sheet1')).toEqual([[null, null, null, null, null], ...cells.map((row) => [null, ...row])]);
  });

  test('calculates formulas and their spills, and clears cells', async () => {
    await put(workbook, 'Sheet1', 'A1', [
      [1, { formula: '=ACT.CURVE.DF(A1,{1;2})' }, { formula: '=SUM(B1#)' }, { formula: '=1/0' }],
    ]);
    expect(await read('Sheet1')).toEqual([
      [1, 0.5, 0.75, '#DIV/0!'],
      [null, 0.25, null, null],
    ]);
    await workbook.clear('Sheet1', areaAt('B1:D1'));
    expect(await read('Sheet1')).toEqual([[1]]);
  });

  test('defines, repoints and deletes a name, even one that a function or a sheet has', async () => {
    await put(workbook, 'Sheet1', 'A1', [[5, 7, { formula: '=2*Rate' }]]);
    await workbook.setName('Rate', 'Sheet1!$A$1');
    expect((await read('Sheet1'))[0][2]).toBe(10);
    await workbook.setName('RATE', 'Sheet1!$B$1');
    expect((await read('Sheet1'))[0][2]).toBe(14);
    expect(plain(await workbook.names())).toEqual([{ name: 'Rate', refersTo: 'Sheet1!$B$1' }]);
    await workbook.deleteName('rate');
    expect(plain(await workbook.names())).toEqual([]);
  });

  test('an import writes a sheet, a name and a row in the register', async () => {
    await insert(workbook, 'Paid');
    await put(workbook, 'Sheet1', 'A1', [[{ formula: '=ACT.PICK(ACT.RESERVE.MACK(Paid),"Total","Std error")' }]]);
    expect(await read('Sheet1')).toBeNear(994.580541899722);
    expect((await read(REGISTER_SHEET))[1].slice(0, 2)).toEqual(['Format version', 1]);
    expect(plain((await readRegister(workbook)).entries)).toEqual([
      {
        name: 'Paid',
        status: 'unchanged',
        kind: 'triangle',
        file: 'paid.csv',
        fileHash: createHash('sha256').update(TRIANGLE_CSV).digest('hex'),
        referenceDate: '',
        choices: 'table=paid',
        by: '',
        reason: '',
        importedAt: '2026-01-05T09:30:00Z',
        version: VERSION,
        range: (await workbook.names())[0].refersTo,
        valuesHash: expect.stringMatching(/^[0-9a-f]{64}$/),
      },
    ]);
  });

  test('importing again repoints the name, and each row goes on watching its own sheet', async () => {
    const first = await insert(workbook, 'Paid');
    const second = await insert(workbook, 'paid', triangle('later.csv', TRIANGLE_CSV.replace('2044', '3000')));
    expect([second.sheet, second.replaced]).toEqual(['paid_2', first.range]);
    await put(workbook, 'Sheet1', 'A1', [[{ formula: '=ACT.PICK(ACT.RESERVE.CHAINLADDER(Paid),2025,"Latest")' }]]);
    await put(workbook, 'Paid', 'C10', [[1804.01]]);
    expect(await read('Sheet1')).toEqual([[3000]]);
    expect(plain((await readRegister(workbook)).entries.map(({ status }) => status))).toEqual([
      'modified',
      'unchanged',
    ]);
  });

  test("a file's name and labels stay text", async () => {
    await insert(workbook, 'Paid', triangle('=1+1.csv', TRIANGLE_CSV.replace(/^20(\d\d)/gm, '=A$1')));
    expect((await read('Paid')).flat()).toEqual(expect.arrayContaining(['=1+1.csv', '=A19']));
    expect((await readRegister(workbook)).entries[0]).toMatchObject({ file: '=1+1.csv', status: 'unchanged' });
  });

  test.each([
    ['TGH05', 'TGH_05'],
    ['RFR2025', 'RFR_2025'],
    ['L1C1', 'L_1C1'],
    ['r', 'r_'],
    ['my table', 'my_table'],
    ['2025', '_2025'],
  ])('refuses the name %s, and offers %s', async (name, suggestion) => {
    await expect(insert(workbook, name)).rejects.toThrow(`Try ${suggestion}.`);
    expect(plain(await workbook.sheetNames())).toEqual(['Sheet1']);
  });

  test.each([false, true])(
    'a failure at any step leaves the workbook as it was (with an earlier import: %s)',
    async (hasEarlier) => {
      if (hasEarlier) await insert(workbook, 'Paid');
      const before = await stateOf(workbook);
      for (let failing = 1; failing <= (hasEarlier ? 4 : 6); failing++) {
        let steps = 0;
        const unreliable = Object.create(workbook);
        for (const method of ['addSheet', 'write', 'setName']) {
          unreliable[method] = async (...args) => {
            await workbook[method](...args);
            if (++steps === failing) throw new Error('The connection was lost');
          };
        }
        await expect(insert(unreliable, 'Paid')).rejects.toThrow('The connection was lost. Nothing was changed.');
        expect(await stateOf(workbook)).toEqual(before);
      }
    },
  );

  test("leaves alone a register that is from a later version, or that is the user's own sheet", async () => {
    await insert(workbook, 'Paid');
    await put(workbook, REGISTER_SHEET, 'B2', [[2]]);
    await expect(insert(workbook, 'More')).rejects.toThrow('has format 2, from a later Halley');
    await put(workbook, REGISTER_SHEET, 'A2', [['My notes']]);
    await expect(insert(workbook, 'More')).rejects.toThrow('is not laid out as Halley writes it');
  });

  test('a template takes _2 where its name or sheet is taken, and its checks pass', async () => {
    await workbook.addSheet('Inputs', { widths: [] });
    await put(workbook, 'Inputs', 'A1', [['mine']]);
    await workbook.setName('curve', 'Inputs!$A$1');
    const names = await insertTemplate(workbook, closing);
    expect([names.get('Curve'), names.get('Reserve')]).toEqual(['Curve_2', 'Reserve']);
    expect(await read('Inputs')).toEqual([['mine']]);
    expect((await read('Closing')).slice(-5).map((row) => row[1])).toEqual(Array(5).fill('OK'));
  });
});

describe('in Excel', () => {
  test('a protected register is named as the cause, and nothing is left behind', async () => {
    const workbook = overExcelRun();
    await insert(workbook, 'Paid');
    const before = await stateOf(workbook);
    excel.protectedSheets.add(REGISTER_SHEET);
    await expect(insert(workbook, 'Paid')).rejects.toThrow('on a protected sheet. Nothing was changed.');
    expect(await stateOf(workbook)).toEqual(before);
  });

  test('styles, widths and the red of a failed check are asked for', async () => {
    await insert(overExcelRun(), 'Paid');
    expect(excel.formats.map(([, , property, value]) => [property, value])).toEqual(
      expect.arrayContaining([
        ['ColumnWidth', 94.5],
        ['Font.Bold', true],
        ['NumberFormat', '#,##0;-#,##0;0'],
        ['FreezeRows', 4],
        ['Conditional.Rule', { operator: 'NotEqualTo', formula1: '="unchanged"' }],
      ]),
    );
  });
});
