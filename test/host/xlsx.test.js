import { readFileSync, writeFileSync } from 'node:fs';
import { read } from '@e965/xlsx';
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { cellKey, emptyBook, emptySheet } from '../../workbook/book';
import { recalculate } from '../../host/recalculation';
import { needsArrayMark } from '../../workbook/xlsx/arrayMark';
import { newXlsx, readXlsx } from '../../workbook/xlsx/read';
import { parseStore } from '../../workbook/xlsx/store';
import { fromStored, toStored } from '../../workbook/xlsx/storedFormula';
import { writeXlsx } from '../../workbook/xlsx/write';
import { areaAt } from '../../workbook/address';
import { moveFormula } from '../../workbook/formula';
import { STYLES } from '../../workbook/style';
import { openBook } from '../support/engine';
import { convertInLibreOffice, hasLibreOffice, scratch, seenInLibreOffice } from '../support/files';

const MAIN = 'http://schemas.openxmlformats.org/spreadsheetml/2006/main';
const REL = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships';
const partsOf = (bytes) =>
  Object.fromEntries(Object.entries(unzipSync(bytes)).map(([path, part]) => [path, strFromU8(part)]));
const cellIn = ({ book }, address, sheet = 0) => book.sheets[sheet].cells.get(cellKey(areaAt(address)));

/** A file as another program might write it: prefixed elements, shared strings, and parts that we do not read. */
function foreignFile(rows, { names = '', settings = '' } = {}) {
  const relationships = (...entries) =>
    `<Relationships xmlns="http://schemas.openxmlformats.org/package/2006/relationships">${entries.map(([type, target], index) => `<Relationship Id="R${index}" Type="${REL}/${type}" Target="${target}"/>`).join('')}</Relationships>`;
  const prefixed = (xml) =>
    xml.replace(/<(\/?)(?=\w)/g, '<$1x:').replace(/^<x:\w+/, `$& xmlns:x="${MAIN}" xmlns:r="${REL}"`);
  const parts = {
    '[Content_Types].xml':
      '<Types xmlns="http://schemas.openxmlformats.org/package/2006/content-types"><Override PartName="/xl/calcChain.xml" ContentType="chain"/></Types>',
    '_rels/.rels': relationships(['officeDocument', '/xl/workbook.xml']),
    'xl/_rels/workbook.xml.rels': relationships(
      ['worksheet', '/xl/worksheets/a.xml'],
      ['worksheet', 'worksheets/b.xml'],
      ['sharedStrings', 'strings.xml'],
      ['styles', 'styles.xml'],
      ['calcChain', 'calcChain.xml'],
    ),
    'xl/workbook.xml': prefixed(
      `<workbook>${settings}<sheets><sheet name="Sheet1" sheetId="4" r:id="R0"/><sheet name="Other" sheetId="9" r:id="R1"/></sheets><definedNames><definedName name="_xlnm.Print_Area" localSheetId="0">Sheet1!$A$1</definedName>${names}</definedNames></workbook>`,
    ),
    'xl/worksheets/a.xml': prefixed(
      `<worksheet><cols><col min="1" max="9" width="12" hidden="0"/></cols><sheetData>${rows}</sheetData><dataValidations count="0"/></worksheet>`,
    ),
    'xl/worksheets/b.xml': prefixed(
      '<worksheet><sheetData><row><c><v>2</v></c><c><f>A1*2</f><v>4</v></c></row></sheetData></worksheet>',
    ),
    'xl/strings.xml': prefixed(
      '<sst><si><r><t>rich </t></r><r><t>text_x000D_</t></r><rPh><t>guide</t></rPh></si></sst>',
    ),
    'xl/styles.xml': prefixed(
      '<styleSheet><fonts><font/><font><u/><name val="Georgia"/></font></fonts><fills><fill/></fills><borders><border/></borders><cellXfs><xf/><xf fontId="1" numFmtId="10"/></cellXfs></styleSheet>',
    ),
    'xl/calcChain.xml': prefixed('<calcChain><c r="B1" i="9"/></calcChain>'),
    'customXml/item1.xml': '<mine>  untouched  </mine>',
  };
  return zipSync(Object.fromEntries(Object.entries(parts).map(([path, xml]) => [path, strToU8(xml)])));
}

/** Opens a file, or a new workbook, lets `change` work on it, and saves it. */
async function saved(bytes, change = async () => {}, store) {
  const file = bytes ? readXlsx(bytes) : newXlsx();
  const book = openBook(bytes && file.book);
  await change(book);
  const { toSave, problems } = await recalculate(book.engine, file.book);
  const written = writeXlsx(file, toSave, store);
  return { bytes: written, problems, book: readXlsx(written).book, xml: partsOf(written) };
}

describe('formulas as a file stores them', () => {
  test.each([
    ['ACT.RESERVE.MACK(Paid,"ACT.PICK(A1#)")', '_xldudf_ACT_RESERVE_MACK(Paid,"ACT.PICK(A1#)")'],
    ['ACT.PICK(\'My #1\'!$B$2#,"SCR")', '_xldudf_ACT_PICK(_xlfn.ANCHORARRAY(\'My #1\'!$B$2),"SCR")'],
    [
      'LET(rate,0.02,x,A1#,XLOOKUP(rate,x,SORT(x)))',
      '_xlfn.LET(_xlpm.rate,0.02,_xlpm.x,_xlfn.ANCHORARRAY(A1),_xlfn.XLOOKUP(_xlpm.rate,_xlpm.x,_xlfn._xlws.SORT(_xlpm.x)))',
    ],
    [
      'SUM(Flows[[#This Row],[Claims]],LOG10(A1),#N/A,Sheet1!#REF!)',
      'SUM(Flows[[#This Row],[Claims]],LOG10(A1),#N/A,Sheet1!#REF!)',
    ],
    ['_xldudf_CONTOSO_ADD(1)', '_xldudf_CONTOSO_ADD(1)'],
  ])('%s', (typed, stored) => {
    expect([toStored(typed), fromStored(stored)]).toEqual([stored, typed]);
  });

  test.each(['[2]!_xldudf_ACT_IFRS17_CSM(1)', '_xludf.ACT.IFRS17.CSM(1)', '_xldudf_act_ifrs17_csm(1)'])(
    '%s is read too',
    (stored) => {
      expect(fromStored(stored)).toBe('ACT.IFRS17.CSM(1)');
    },
  );

  test.each([
    ['A1*Rate+SUM(B1:B9,Table[Claims])', false],
    ['1000*ACT.LIFE.ANNUITY(Table,65,{0.01,0.02})', false],
    ['IF(ABS(ACT.PICK(ACT.RESERVE.MACK(A1#),"Total","Reserve"))<1,TRUE,"no")', false],
    ['MAX(0,ACT.PICK(A1#,"SCR")*2)', false],
    ['SUMPRODUCT((ACT.PICK(A1#,"*","Year")>2)*B1:B9)', false],
    ['SUM(A1:A3*B1:B3)', true],
    ['SUM(Table*2)', true],
    ['SUM(ACT.PICK(A1#,B1)*2)', true],
    ['SUM(ABS(ACT.CURVE.DF(1,A1:A3)))', true],
    ['SUMPRODUCT(IF(A1:A3>0,1,0))', true],
    ['ACT.CURVE.PV(A1:A3*1.1,0.02,"end")', true],
    ['SUM(SUMIF(A1:A3,C1:C2))', true],
    ['A1#', true],
    ['SEQUENCE(A1)', true],
  ])('%s needs the array mark: %s', (formula, expected) => {
    expect(needsArrayMark(formula, (name) => name === 'Rate')).toBe(expected);
  });

  test('a copy moves relative references only', () => {
    expect(moveFormula('A1+$B2+C$3+SUM(Q1!D:D,4:$5,\'A1\'!Z9)+LOG10(1E5)&"A1"&Tax2025x', 1, 2)).toBe(
      'C2+$B3+E$3+SUM(Q1!F:F,5:$5,\'A1\'!AB10)+LOG10(1E5)&"A1"&Tax2025x',
    );
  });
});

describe('a new workbook', () => {
  const TEXTS = ['=1+1', ' <a> & "b" ', 'line\nbreak\r\u0001_x0041_\u2028', '#N/A', '12', 'é😀'];
  const make = (store) =>
    saved(
      undefined,
      async (book) => {
        await book.enter({
          A1: [
            [
              1 / 3,
              '=ACT.CURVE.DF(1,{1;2;3})',
              '=SUM(B1#)',
              '=A1*3',
              '=ACT.CURVE.DF(3,1)',
              '=A1>0',
              '="x"&1',
              '=ACT.CURVE.DF(1,2)',
            ],
          ],
        });
        await book.workbook.write('Sheet1', {
          ...areaAt('A6'),
          cells: [TEXTS],
          styles: [{ area: areaAt('A6'), style: { ...STYLES.input, format: '0.000%' } }],
          alarms: [{ area: areaAt('B6'), unless: 'OK' }],
        });
        await book.workbook.setName('Factors', 'Sheet1!$B$1#');
      },
      store,
    );

  test('has the formulas, saved values and spill marks that Excel writes', async () => {
    const { xml } = await make();
    const sheet = xml['xl/worksheets/sheet1.xml'];
    expect(sheet).toContain(
      '<c r="B1" cm="1"><f t="array" ref="B1:B3">_xldudf_ACT_CURVE_DF(1,{1;2;3})</f><v>0.5</v></c>',
    );
    expect(sheet).toContain('<c r="B3"><f ca="1"/><v>0.125</v></c>');
    expect(sheet).toContain('<c r="D1"><f>A1*3</f><v>1</v></c>');
    expect(sheet).toMatch(/<c r="E1" cm="1" t="e">.*?<v>#VALUE!<\/v>/);
    expect(xml['xl/workbook.xml']).toContain(
      '<definedName name="Factors">_xlfn.ANCHORARRAY(Sheet1!$B$1)</definedName>',
    );
    expect(xml['xl/metadata.xml']).toMatch(
      /name="XLDAPR".*fDynamic="1".*<cellMetadata count="1"><bk><rc t="1" v="0"\/>/,
    );
    expect(xml['xl/_rels/workbook.xml.rels']).toContain('/sheetMetadata" Target="metadata.xml"');
    for (const path of Object.keys(xml).filter((name) => !/\.rels$|Content_Types/.test(name)))
      expect(xml['[Content_Types].xml']).toContain(`PartName="/${path}"`);
  });

  test('is read by SheetJS as a dynamic array', async () => {
    const sheet = read((await make()).bytes, { xlfn: true }).Sheets.Sheet1;
    expect([sheet.A1.v, sheet.B1.F, sheet.B1.D, sheet.C1.f, sheet.C1.v, sheet.F1.v, sheet.G1.v]).toEqual([
      1 / 3,
      'B1:B3',
      true,
      'SUM(_xlfn.ANCHORARRAY(B1))',
      0.875,
      true,
      'x1',
    ]);
  });

  test('reads back whole, and a second save changes no part', async () => {
    const first = await make();
    expect(['A6', 'B6', 'C6', 'D6', 'E6', 'F6'].map((address) => cellIn(first, address))).toEqual(
      TEXTS.map((value) => expect.objectContaining({ value })),
    );
    expect([cellIn(first, 'A6').formula, cellIn(first, 'D6').isError]).toEqual([undefined, undefined]);
    expect(cellIn(first, 'A6').style).toEqual({ ...STYLES.input, format: '0.000%' });
    expect(first.book.sheets[0].alarms).toEqual([{ area: areaAt('B6'), unless: 'OK' }]);
    expect((await saved(first.bytes)).xml).toEqual(first.xml);
  });

  test.each([
    [undefined, 'storeType="Registry" store="developer"'],
    ['admin', 'storeType="EXCatalog" store="EXCatalog"'],
    ['\\\\server\\addins', 'storeType="FileSystem" store="\\\\server\\addins"'],
    ['WA200001234', 'storeType="OMEX" store="en-US" id="wa200001234"'],
  ])('refers to the add-in in the store %s', async (store, reference) => {
    const { xml, bytes } = await make(store && parseStore(store));
    expect(xml['xl/webextensions/webextension1.xml']).toContain(reference);
    expect(xml['_rels/.rels']).toContain('Target="xl/webextensions/taskpanes.xml"');
    const moved = (await saved(bytes, undefined, parseStore('admin'))).xml;
    expect(Object.keys(moved).sort()).toEqual(Object.keys(xml).sort());
    expect(moved['xl/webextensions/webextension1.xml']).toContain('storeType="EXCatalog"');
  });

  (hasLibreOffice ? test : test.skip)('shows its saved values in LibreOffice', async () => {
    writeFileSync(scratch('new.xlsx'), (await make()).bytes);
    const rows = seenInLibreOffice(scratch('new.xlsx'), 'Sheet1');
    // It recalculates the first cell of a spill, whatever the file holds.
    expect([rows[0][0], rows[0][2], rows[0][3], rows[0][7], rows[1][1], rows[2][1]]).toBeNear([
      1 / 3,
      0.875,
      1,
      0.25,
      0.25,
      0.125,
    ]);
    expect([rows[0][6], rows[5][1]]).toEqual(['x1', expect.stringContaining('<a> & "b"')]);
  });
});

describe("another program's file", () => {
  test('is read: rich text, shared formulas, cells without addresses, dates', async () => {
    const rows =
      '<row><c t="s"><v>0</v></c><c t="inlineStr"><is><t>in</t></is></c><c t="d"><v>2025-12-31T00:00:00</v></c></row>' +
      '<row r="3"><c r="A3"><v>5</v></c><c><f t="shared" si="0" ref="B3:B4">A3*Other!$B$1</f><v>0</v></c></row><row><c><v>6</v></c><c><f t="shared" si="0"/><v>0</v></c></row>';
    const file = await saved(foreignFile(rows));
    expect(['A1', 'B1', 'C1', 'B3', 'B4'].map((address) => cellIn(file, address).value)).toEqual([
      'rich text\r',
      'in',
      46022,
      20,
      24,
    ]);
    expect(file.xml['xl/worksheets/a.xml']).toContain('<x:f t="shared" si="0"/><x:v>24</x:v>');
  });

  test('keeps every part that was not touched, and what we do not read in those that were', async () => {
    const original = foreignFile(
      '<row r="1" ht="40"><c r="A1" s="1"><v>5</v></c><c r="B1" s="1"><f>A1+1</f><v>6</v></c></row>',
    );
    const { xml } = await saved(original, (book) => book.enter({ A1: 7 }));
    const { 'xl/worksheets/a.xml': sheet, ...others } = xml;
    expect({ ...partsOf(original), 'xl/worksheets/a.xml': undefined }).toEqual(others);
    expect(sheet).toContain(
      '<x:row r="1" ht="40"><x:c r="A1" s="1"><x:v>7</x:v></x:c><x:c r="B1" s="1"><x:f>A1+1</x:f><x:v>8</x:v></x:c></x:row></x:sheetData><x:dataValidations',
    );
  });

  test('a new style adds to the old one, and a new sheet and name join the others', async () => {
    const file = await saved(foreignFile('<row><c s="1"><v>5</v></c></row>'), async (book) => {
      await book.workbook.write('Sheet1', {
        ...areaAt('A1'),
        cells: [[5]],
        styles: [{ area: areaAt('A1'), style: { bold: true } }],
      });
      await book.workbook.addSheet('New', { widths: [30] });
      await book.workbook.setName('Five', 'Sheet1!$A$1');
    });
    expect(file.xml['xl/styles.xml']).toContain('<x:font><x:b/><x:u/><x:name val="Georgia"/></x:font>');
    expect(cellIn(file, 'A1').style).toEqual({ bold: true, format: '0.00%' });
    expect(file.xml['xl/workbook.xml']).toMatch(/name="New" sheetId="10".*_xlnm.Print_Area.*name="Five"/);
    expect(file.book.sheets[2].widths.get(0)).toBe(30);
  });

  test('a spill that grows or shrinks changes its extent and its cells', async () => {
    let file = await saved(foreignFile('<row><c><v>3</v></c></row><row r="9"><c r="C9"><v>1</v></c></row>'), (book) =>
      book.enter({ B1: '=SEQUENCE(A1)' }),
    );
    for (const size of [5, 2, 1, 3]) {
      file = await saved(file.bytes, (book) => book.enter({ A1: size }));
      expect([1, 2, 3, 4, 5].map((row) => cellIn(file, `B${row}`)?.value ?? null)).toEqual(
        [1, 2, 3, 4, 5].map((row) => (row <= size ? row : null)),
      );
      expect(cellIn(file, 'B1')).toMatchObject({ spill: areaAt(`B1:B${size}`), isDynamic: true });
    }
  });

  test('replacing the first of a shared formula writes out its copies, and drops the calculation chain', async () => {
    const rows =
      '<row><c><v>1</v></c><c><f t="shared" si="0" ref="B1:B2">A1+1</f><v>2</v></c></row><row><c><v>2</v></c><c><f t="shared" si="0"/><v>3</v></c></row>';
    const file = await saved(foreignFile(rows), (book) => book.enter({ B1: 'typed' }));
    expect([cellIn(file, 'B1').formula, cellIn(file, 'B2').formula]).toEqual([undefined, '=A2+1']);
    expect(JSON.stringify(file.xml)).not.toMatch(/calcChain/);
  });

  test('a dotted name is bound to the add-in', async () => {
    const { xml } = await saved(foreignFile('<row><c><f>ACT.CURVE.DF(1,1)</f></c></row>'));
    expect(xml['xl/worksheets/a.xml']).toContain('<x:f>_xldudf_ACT_CURVE_DF(1,1)</x:f><x:v>0.5</x:v>');
  });

  test.each([
    ['<f>_xldudf_CONTOSO_ADD(1)</f>', '', 'has no function _xldudf_CONTOSO_ADD'],
    ['<f>[1]Rates!A1</f>', '', 'is in another workbook'],
    ['<f>SUM(Sheet1:Other!Z1)</f>', '', 'spans several sheets'],
    ['<f>Left*2</f>', '<definedName name="Left">Other!A1</definedName>', 'without $ signs'],
    ['<f>Other!A1:B1*2</f>', '', 'would spill it'],
  ])('%s is reported, and keeps its saved value', async (formula, names, sentence) => {
    const file = await saved(foreignFile(`<row><c>${formula}<v>42</v></c></row>`, { names }));
    expect(file.problems).toEqual([
      expect.objectContaining({ cell: 'Sheet1!A1', message: expect.stringContaining(sentence) }),
    ]);
    expect([cellIn(file, 'A1').value, cellIn(file, 'B1')?.value ?? null]).toEqual([42, null]);
    expect(file.xml['xl/worksheets/a.xml']).toContain('<x:f ca="1">');
  });

  test.each([
    [() => strToU8('a,b'), 'it is not an .xlsx workbook'],
    [() => foreignFile('').slice(0, 900), 'damaged or cut short'],
    [() => zipSync({ 'a.txt': strToU8('a') }), 'it is not an .xlsx workbook'],
    [() => foreignFile('<row>'), 'its part xl/worksheets/a.xml is damaged'],
    [() => foreignFile('<row><c><v>abc</v></c></row>'), 'cell A1 of its sheet Sheet1 is damaged'],
    [() => foreignFile('', { settings: '<workbookPr date1904="1"/>' }), 'it counts dates from 1904'],
    [() => new Uint8Array([0xd0, 0xcf, 0x11, 0xe0, 0, 0]), 'an old .xls workbook'],
  ])('refusal %#', (bytes, sentence) => {
    expect(() => readXlsx(bytes())).toThrow(sentence);
  });

  (hasLibreOffice ? test : test.skip)(
    "Excel's everyday functions give in the engine what they give in LibreOffice",
    async () => {
      const formulas =
        `SUMPRODUCT(A1:A4,B1:B4) SUMPRODUCT((A1:A4>1)*B1:B4) SUMIF(A1:A4,">=2",B1:B4) SUMIFS(B1:B4,C1:C4,"b") COUNTIF(C1:C4,"B") AVERAGE(A1:A5)
      INDEX(B1:B4,MATCH(2.5,A1:A4)) VLOOKUP(3,A1:B4,2,FALSE) ROUND(2.675,2) ROUND(-0.5,0) MOD(-7,3) INT(-1.5) NPV(0.03,B1:B4) PMT(0.04,20,-1000) IRR(D1:D4)
      MAX(A1:A5,0) MIN(A1:A5) STDEV(B1:B4) PERCENTILE(B1:B4,0.995) NORMSINV(0.995) EXP(LN(7)) YEAR(46022) DATE(2027,1,30) EDATE(46022,2) YEARFRAC(46022,46417)
      SUM(OFFSET(B1,1,0,2)) IF(A5=0,1,2) A5+1 1+-A2^2 A2^-1 (A1<A2)+(C1<C2) SUM(B:B) CHOOSE(2,4,5) PRODUCT(B1:B4) 10-A2*3/4+1 -A2%`.split(
          /\s+/,
        );
      const { bytes } = await saved(undefined, (book) =>
        book.enter({
          A1: [
            [1, 10.5, 'a', -100],
            [2, 20.25, 'b', 40],
            [3, 31, 'b', 50],
            [4, 7, 'c', 30],
          ],
          F1: formulas.map((formula) => [`=${formula}`]),
        }),
      );
      // Without saved values, LibreOffice has to calculate.
      const parts = unzipSync(bytes);
      parts['xl/worksheets/sheet1.xml'] = strToU8(
        strFromU8(parts['xl/worksheets/sheet1.xml']).replace(/(<\/f>)<v>[^<]*<\/v>/g, '$1'),
      );
      parts['xl/workbook.xml'] = strToU8(
        strFromU8(parts['xl/workbook.xml']).replace(/<(fileVersion|calcPr)[^>]*>/g, ''),
      );
      writeFileSync(scratch('everyday.xlsx'), zipSync(parts));
      const [ours, theirs] = [bytes, readFileSync(convertInLibreOffice(scratch('everyday.xlsx'), 'xlsx'))].map(
        readXlsx,
      );
      const differing = formulas.filter(
        (_, row) => !(Math.abs(cellIn(ours, `F${row + 1}`).value - cellIn(theirs, `F${row + 1}`).value) < 1e-8),
      );
      expect(differing).toEqual([]);
    },
  );
});

describe('large workbooks', () => {
  const longSheet = (rows) => {
    const cells = new Map(
      Array.from({ length: rows }, (_, row) => [cellKey({ row, column: 1 }), { value: row + 0.5 }]),
    );
    return writeXlsx(newXlsx(), { ...emptyBook(), sheets: [{ ...emptySheet('long', 'Long'), cells }] });
  };

  test('a sheet that is read in strips keeps every row, even where rows do not state their number', () => {
    const parts = unzipSync(longSheet(9000));
    const path = Object.keys(parts).find((name) => /worksheets\/\w+\.xml$/.test(name));
    parts[path] = strToU8(strFromU8(parts[path]).replace(/<row r="\d+"/g, '<row'));
    const [{ cells }] = readXlsx(zipSync(parts)).book.sheets;
    expect(cells.size).toBe(9000);
    expect([...cells].filter(([key, { value }]) => key !== cellKey({ row: value - 0.5, column: 1 }))).toEqual([]);
  });

  test('a sheet that is written in strips has its rows in order, with their heights, formulas and text', () => {
    const contentOf = (row) => [
      { value: '<?finished 0?>' },
      { value: row },
      { value: 2 * row, formula: `=B${row + 1}*2` },
    ];
    const rows = Array.from({ length: 4000 }, (_, index) => 2 * (3999 - index));
    const cells = new Map(
      rows.flatMap((row) => contentOf(row).map((cell, column) => [cellKey({ row, column }), cell])),
    );
    const heights = new Map([3, 3333, 3334, 7000, 9000].map((row) => [row, 30]));
    const bytes = writeXlsx(newXlsx(), { ...emptyBook(), sheets: [{ ...emptySheet('long', 'Long'), cells, heights }] });
    const [sheet] = readXlsx(bytes).book.sheets;
    expect([...sheet.cells].map(([key, { value, formula }]) => [key, value, formula])).toEqual(
      [...cells].sort(([a], [b]) => a - b).map(([key, { value, formula }]) => [key, value, formula]),
    );
    expect([...sheet.heights]).toEqual([...heights]);
    const numbers = strFromU8(unzipSync(bytes)['xl/worksheets/sheet1.xml'])
      .match(/(?<=<row r=")\d+/g)
      .map(Number);
    expect(numbers).toEqual([...new Set(numbers)].sort((a, b) => a - b));
  });

  test('one past the limit is refused from its directory', () => {
    const bytes = Buffer.from(
      zipSync({ ...unzipSync(longSheet(1)), 'xl/long.xml': [new Uint8Array(1), { level: 0 }] }),
    );
    // In the directory, an entry's unpacked size stands 22 bytes before its name.
    bytes.writeUInt32LE(200 * 2 ** 20, bytes.lastIndexOf('xl/long.xml') - 22);
    expect(() => readXlsx(bytes)).toThrow('the limit for a workbook outside Excel is 160 MB');
  });
});
