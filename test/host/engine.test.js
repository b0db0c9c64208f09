import { FUNCTIONS } from '../../functions/registry';
import { cellKey, emptyBook, emptySheet, sheetNamed, valuesIn } from '../../workbook/book';
import { areaAddress, areaAt, positionsIn } from '../../workbook/address';
import { call, range } from '../support/cells';
import { openBook } from '../support/engine';

/** To the right of the widest result. */
const INPUTS_COLUMN = 200;

describe.each([null, 0])('with blanks handed over as %j', (blank) => {
  test("every function's example gives the very digits that call does", async () => {
    const sheets = FUNCTIONS.map(({ name, example }) => {
      const sheet = emptySheet(name, name);
      let row = 0;
      const addresses = example.args.map((arg) => {
        const cells = Array.isArray(arg) ? arg : [[arg]];
        const area = { row, column: INPUTS_COLUMN, rows: cells.length, columns: cells[0].length };
        for (const place of positionsIn(area)) {
          const value = cells[place.row - row][place.column - INPUTS_COLUMN] ?? '';
          if (value !== '') sheet.cells.set(cellKey(place), { value });
        }
        row += cells.length;
        return areaAddress(area);
      });
      sheet.cells.set(0, { value: null, formula: `=ACT.${name}(${addresses})` });
      return sheet;
    });
    const { engine } = openBook({ ...emptyBook(), sheets }, blank);
    await engine.calculate();
    const book = engine.snapshot();
    const withBlanks = (rows) => rows.map((row) => row.map((cell) => (cell === '' ? null : cell)));
    for (const { name, example } of FUNCTIONS) {
      const rows = call(name, ...example.args);
      const area = { row: 0, column: 0, rows: rows.length, columns: rows[0].length };
      expect([name, withBlanks(valuesIn(sheetNamed(book, name), area))]).toEqual([name, withBlanks(rows)]);
    }
  });
});

test('blanks, errors, skipped arguments and text reach a function as they are', async () => {
  const book = openBook();
  await book.enter({
    A1: [[1, null, '=NA()', '12', true]],
    A2: '=ACT.AUDIT.HASH(A1:E1)',
    A3: '=ACT.PICK({"Item","Value";"a",5},"a",)',
    A4: '=ACT.CURVE.DF(1,1,,"interpolation=spot")',
  });
  await book.enter({
    A6: [
      ['Item', 'Value'],
      ['a', '2025-12-31'],
    ],
    C6: '=ACT.PICK(A6:B7,"a")',
    D6: '=ISTEXT(C6)',
  });
  expect(await book.values('A2', 'A3', 'A4', 'C6', 'D6')).toEqual([
    call('ACT.AUDIT.HASH', [[1, null, '#N/A', '12', true]])[0][0],
    5,
    0.5,
    '2025-12-31',
    true,
  ]);
});

test('numbers and text typed in a formula arrive unchanged', async () => {
  const book = openBook();
  await book.enter({
    A1: '=ACT.AUDIT.HASH({0.123456789012345,"1,5","a;b","x""y",-2,1E-3})',
    A2: '=ACT.CURVE.DF(2.5%,1)',
    A3: '=ACT.PICK(ACT.SCR.LIFE({"Lapse",1},"2027-01-30"),"SCR","Source")',
  });
  expect(await book.values('A1', 'A2', 'A3')).toEqual([
    call('ACT.AUDIT.HASH', [[0.123456789012345, '1,5', 'a;b', 'x"y', -2, 0.001]])[0][0],
    1.025 ** -1,
    expect.stringMatching('2027'),
  ]);
});

describe('A1#', () => {
  test('follows a spill that grows and shrinks, alone, in chains, across sheets, in names and in other functions', async () => {
    const book = openBook();
    await book.workbook.addSheet('Other one', { widths: [] });
    await book.workbook.setName('Whole', 'Sheet1!$B$1#');
    await book.workbook.setName('Anchor', 'Sheet1!$B$1');
    await book.enter({
      B1: '=SEQUENCE(A1)',
      C1: '=B1#',
      D1: '=C1#*2',
      E1: '=SUM(D1#)',
      F1: '=SUM(Whole)',
      G1: '=ROWS(Anchor#)',
      H1: '=LET(x,B1#,MAX(x))',
      I1: '=INDEX(D1#,A1)',
      J1: '=XLOOKUP(A1,B1#,D1#)',
    });
    await book.enter({ 'Other one!A1': '=Sheet1!B1#', K1: "=SUM('Other one'!A1#)" });
    for (const size of [3, 5, 2, 1, 4]) {
      await book.enter({ A1: size });
      const total = (size * (size + 1)) / 2;
      expect(await book.values('E1', 'F1', 'G1', 'H1', 'I1', 'J1', 'K1', `C${size}`, `C${size + 1}`)).toEqual([
        2 * total,
        total,
        size,
        size,
        2 * size,
        2 * size,
        total,
        size,
        null,
      ]);
    }
  });

  test('is #REF! for a constant or a blocked spill', async () => {
    const book = openBook();
    await book.enter({ A1: 5, B1: '=SUM(A1#)', C1: '=SEQUENCE(2)', C2: 'in the way', D1: '=SUM(C1#)' });
    expect(await book.values('B1', 'C1', 'C2', 'D1')).toEqual(['#REF!', '#SPILL!', 'in the way', '#REF!']);
    await book.enter({ C2: null });
    expect(await book.values('D1')).toEqual([3]);
  });

  test('@ takes the cell in its own row', async () => {
    const book = openBook();
    await book.enter({ A1: [[1], [2], [3]], B2: '=@A1:A3*10', B5: '=@A1:A3' });
    expect(await book.values('B2', 'B3', 'B5')).toEqual([20, null, '#VALUE!']);
  });
});

test.each([1, -1])('a long chain through spilled cells is never stale (direction %i)', async (direction) => {
  const book = openBook();
  const rows = range(30).map((link) => 40 + direction * link);
  await book.enter(
    Object.fromEntries(rows.map((row, link) => [`A${row}`, link === 0 ? '=Z1+{0,1}' : `=B${rows[link - 1]}+{0,1}`])),
  );
  for (const start of [0, 100]) {
    await book.enter({ Z1: start });
    expect(await book.values(`B${rows.at(-1)}`)).toEqual([start + 30]);
  }
});

test('of two spills that overlap, one is blocked', async () => {
  const book = openBook();
  await book.enter({ B1: '=SEQUENCE(3)', A2: '=SEQUENCE(1,3,10)' });
  expect((await book.values('B1', 'A2')).filter((value) => value === '#SPILL!')).toHaveLength(1);
});

describe('circular references are reported, and give no figure', () => {
  test.each([
    ['a cell that refers to itself', { A1: '=A1+1' }, ['A1']],
    ['two cells', { A1: '=B1+1', B1: '=A1+1' }, ['A1', 'B1']],
    ['through a range', { A1: 1, A2: '=SUM(A1:A3)' }, ['A2']],
    ['through a name', { A1: '=Loop+1', B1: '=A1' }, ['A1', 'B1']],
    ['through a spilled cell', { A1: '=C1+{1;2}', C1: '=A2' }, ['A1', 'C1']],
    ['under IFERROR', { A1: '=IFERROR(B1,0)', B1: '=A1' }, ['A1', 'B1']],
    ['through INDIRECT', { A1: '=INDIRECT("C1")+1', C1: '=A1' }, ['A1', 'C1']],
  ])('%s', async (_, cells, circle) => {
    const book = openBook();
    await book.workbook.setName('Loop', 'Sheet1!$B$1');
    await book.enter({ ...cells, E1: `=${circle[0]}*2`, F1: '=1+1' });
    const problems = await book.problems();
    expect(circle.map((cell) => problems[cell])).toEqual(
      circle.map(() => expect.stringMatching('#REF! Circular reference')),
    );
    expect(await book.values('E1', 'F1')).toEqual(['#REF!', 2]);
  });

  test('until the circle is broken', async () => {
    const book = openBook();
    await book.enter({ A1: '=C1+{1;2}', C1: '=A2' });
    await book.problems();
    await book.enter({ C1: 10 });
    expect([await book.problems(), await book.values('A2')]).toEqual([{}, [12]]);
  });

  test('two spills that keep blocking each other', async () => {
    const book = openBook();
    await book.enter({ C1: '=SEQUENCE(5,3)', A5: '=C1#' });
    expect(Object.values(await book.problems()).join()).toMatch(/Circular reference|#SPILL!/);
  });

  test('a formula that only counts its own rows is not one', async () => {
    const book = openBook();
    await book.enter({ A1: '=ROW(A1)', A3: '=ROWS(A$1:A3)', C2: '=COLUMNS($A2:C2)+COLUMN(C2)' });
    expect(await book.values('A1', 'A3', 'C2')).toEqual([1, 3, 6]);
  });
});

test('a name that holds a formula counts as one term', async () => {
  const book = openBook();
  await book.workbook.setName('Three', '1+2');
  await book.workbook.setName('Six', 'Three*2');
  await book.enter({ A1: '=Three*3', A2: '=Six^2' });
  expect(await book.values('A1', 'A2')).toEqual([9, 36]);
});

test("a sheet's own name hides the workbook's, and tables are known", async () => {
  const sheets = [emptySheet('first', 'Sheet1'), emptySheet('second', 'Two')];
  const names = [
    { name: 'Size', refersTo: '1' },
    { name: 'Size', refersTo: '2', sheetId: 'second' },
  ];
  const book = openBook({
    ...emptyBook(),
    sheets,
    names,
    tables: [{ name: 'Flows', sheetId: 'first', area: areaAt('D1:E3'), hasHeader: true, columns: ['Time', 'Claims'] }],
  });
  await book.enter({
    D1: [
      ['Time', 'Claims'],
      [1, 10],
      [2, 20],
    ],
    A1: '=Size',
    'Two!A1': '=Size',
    A2: '=SUM(Flows[Claims])',
    A3: '=ACT.PICK(ACT.IFRS17.INITIAL(Flows[#All],0,0),"Claims")',
  });
  expect(await book.values('A1', 'Two!A1', 'A2', 'A3')).toEqual([1, 2, 30, 30]);
  expect(await book.problems()).toEqual({});
});

test('each error has its sentence', async () => {
  const book = openBook();
  await book.workbook.setName('Paid', 'Sheet1!$Z$1');
  await book.enter({
    A1: '=ACT.PICK(ACT.BE.CLAIMS(100,3),"Total")',
    A2: '=ACT.CURVE.DF({0.01,0.02},3)',
    A3: '=ACT.RESERVE.MAK(Paid)',
    A4: '=SUM(Piad)',
    A5: '=IFERROR(OTHER.ADDIN(1),0)',
    A6: '=SUM(1;2)',
    A7: '=Nowhere!A1',
    A8: '=IFERROR(ACT.CURVE.DF(3,1),0)',
    A9: '=NA()',
    A10: '=1/0',
  });
  expect(await book.problems()).toEqual({
    A1: expect.stringMatching('#VALUE! curve: it holds 3'),
    A2: expect.stringMatching('#N/A curve: its last rate is for maturity 2'),
    A3: '#NAME? There is no function ACT.RESERVE.MAK. Did you mean "ACT.RESERVE.MACK"?',
    A4: '#NAME? There is no name Piad. Did you mean "Paid"?',
    A5: '#NAME? The embedded engine has no function OTHER.ADDIN.',
    A6: expect.stringMatching('commas, not semicolons'),
    A7: expect.stringMatching('There is no sheet Nowhere'),
    A10: expect.stringMatching('#DIV/0! A figure is divided by 0'),
  });
});

test("the engine's own arithmetic keeps Excel's precedence and a double's digits", async () => {
  const book = openBook();
  const formulas = [
    '=-2^2',
    '=2^3^2',
    '=1-2-3',
    '=2*-3',
    '=50%*4',
    '=1/3',
    '=1234567.891*1.0000001',
    '=SQRT(2)',
    '=1E-12*3',
    '=SUM(0.123456789012345,1000)',
    '=1.02^-10.5',
  ];
  await book.enter({ A1: formulas.map((formula) => [formula]) });
  expect(await book.workbook.read('Sheet1')).toBeNear(
    [4, 64, -4, -6, 2, 1 / 3, 1234567.891 * 1.0000001, Math.SQRT2, 3e-12, 1000 + 0.123456789012345, 1.02 ** -10.5],
    1e-15,
  );
});

describe('rearranging cells in the grid', () => {
  async function arranged() {
    const book = openBook();
    await book.workbook.addSheet('Data', { widths: [] });
    await book.workbook.setName('Size', 'Data!$A$1');
    await book.workbook.setName('Whole', 'Data!$B$2#');
    await book.enter({
      'Data!A1': 3,
      'Data!B2': '=SEQUENCE(Size)',
      'Data!D9': '=SUM(B2#)',
      A1: '=SUM(Data!B2#)+SUM({1,2}*Size)',
      A2: '=SUM(Whole)',
      A3: '=Data!$B$2#',
    });
    await book.engine.calculate();
    return { book, data: book.engine.book.getSheetByName('Data') };
  }

  test('references to a spill follow inserted rows and columns', async () => {
    const { book, data } = await arranged();
    data.insertRows(0, 2);
    data.insertColumns(0, 1);
    expect(await book.values('Data!E11', 'A1', 'A2', 'A5')).toEqual([6, 15, 6, 3]);
  });

  test('and a renamed sheet', async () => {
    const { book, data } = await arranged();
    data.setName('New data');
    expect(await book.values('A1', 'A2', 'A5')).toEqual([15, 6, 3]);
  });

  test('a copied formula moves its reference to a spill', async () => {
    const book = openBook();
    await book.enter({ A1: [['=SEQUENCE(2)', '=SEQUENCE(3)']], A5: '=SUM(A1#)' });
    const sheet = book.engine.book.getSheetByName('Sheet1');
    await sheet.getRange('A5').autoFill(sheet.getRange('A5:B5'));
    await book.enter({ A6: '=SUM(A1#)' });
    await sheet.getRange('A6').autoFill(sheet.getRange('A6:D6'));
    await book.enter({ C1: [['=SEQUENCE(4)', '=SEQUENCE(1)']] });
    expect(await book.values('B5', 'B6', 'C6', 'D6')).toEqual([6, 6, 10, 1]);
    expect([...book.engine.snapshot().sheets[0].cells.values()].map(({ formula }) => formula)).toContain('=SUM(D1#)');
  });
});
