import { createHash } from 'node:crypto';
import fc from 'fast-check';
import { watched } from '../../functions/runtime/activity';
import { areaAt } from '../../workbook/address';
import { isSameFormula } from '../../workbook/audit/canonical';
import { compareBooks, isUnchanged } from '../../workbook/audit/compare';
import { diffClosings } from '../../workbook/audit/diff';
import { addSeal, prepareSeal } from '../../workbook/audit/seal';
import { sealedBook } from '../../workbook/audit/seal/chain';
import { bookInLines, recordable } from '../../workbook/audit/seal/contents';
import { verifyBook } from '../../workbook/audit/verify';
import { cellKey, emptyBook, emptySheet } from '../../workbook/book';
import { settledBook } from '../../workbook/settled';
import { enter, HOSTS, NOW, openExcel, plain, SIGNATURE, smallClosing } from './support';

const seal = async (workbook, signature = SIGNATURE, settling) =>
  addSeal(workbook, await settledBook(workbook, settling), signature, NOW);
const verify = async (workbook, evidence) => plain(verifyBook(await settledBook(workbook), evidence));

describe.each(HOSTS)('over %s', (_, open) => {
  let workbook, first;
  beforeEach(async () => {
    workbook = await smallClosing(open());
    first = (await seal(workbook)).seal;
  });

  test('a seal says who, when and why, verifies, and has the digest that the manual specifies', async () => {
    const row = plain(await workbook.read('Halley seals'))[4];
    expect(row.slice(0, 4)).toEqual(['1', '2026-01-05T09:30:00Z', 'Actuarial function', 'Year-end closing']);
    expect([first.inputs, first.formulas, first.results]).toEqual(['5', '3', '27']);
    const text = `1x10\n${row
      .slice(0, 10)
      .map((cell) => JSON.stringify(cell))
      .join('\t')}`;
    expect(first.digest).toBe(createHash('sha256').update(text).digest('hex'));
    expect(await verify(workbook, { digest: first.digest.toUpperCase() })).toMatchObject({
      isVerified: true,
      faults: [],
      cells: [],
    });
  });

  test('a changed input is listed by cell and by name, with what it moved', async () => {
    await enter(workbook, { A5: 500 });
    const { isVerified, cells, names } = await verify(workbook);
    expect(isVerified).toBe(false);
    expect(cells.filter(({ kind }) => kind !== 'result')).toEqual([
      { kind: 'input', cell: 'Sheet1!A5', name: 'Flows', before: 250, after: 500 },
    ]);
    expect(cells.map(({ cell }) => cell)).toEqual(expect.arrayContaining(['Sheet1!E2', 'Sheet1!B7', 'Sheet1!B8']));
    const value = names.find(({ name }) => name === 'Value');
    expect([value.before, value.after, value.change, value.relative]).toBeNear([628, 756, 128, 128 / 628]);
    expect(names).toContainEqual({ name: 'Flows', kind: 'input', changedCells: 1 });
  });

  test('a number typed over a formula is noticed though it is the same number, and so is a new formula', async () => {
    const { value } = (await workbook.snapshot()).sheets[0].cells.get(cellKey(areaAt('B7')));
    await enter(workbook, { B7: value, B8: '=B7+B7' });
    expect((await verify(workbook)).cells).toEqual([
      { kind: 'overwritten', cell: 'Sheet1!B7', name: 'Value', before: '=ACT.PICK(D1#,1,"Opening")', after: value },
      { kind: 'formula', cell: 'Sheet1!B8', before: '=B7*2', after: '=B7+B7' },
    ]);
  });

  test('a name that is repointed to equal figures, a new sheet and a blank turned to 0 all count', async () => {
    await workbook.addSheet('Other', { widths: [] });
    await enter(workbook, { 'Other!A1': 0.25, A6: 0 });
    await workbook.setName('Rate', 'Other!$A$1');
    expect(await verify(workbook)).toMatchObject({
      addedSheets: ['Other'],
      names: [{ name: 'Rate', refersTo: { before: 'Sheet1!$B$1', after: 'Other!$A$1' } }],
      cells: [{ kind: 'input', cell: 'Sheet1!A6', before: null, after: 0 }],
    });
  });

  test('seals are chained, and two of them can be compared', async () => {
    await enter(workbook, { B1: 0 });
    const second = (await seal(workbook)).seal;
    expect(second.previous).toBe(first.digest);
    expect((await verify(workbook)).isVerified).toBe(true);
    expect((await verify(workbook, { digest: first.digest })).faults).toEqual([expect.stringMatching('is of seal 1')]);
    expect((await verify(workbook, { digest: 'a'.repeat(64) })).isVerified).toBe(false);
    const book = await workbook.snapshot();
    const { names } = diffClosings(sealedBook(book, 1), sealedBook(book, 2));
    expect(names.map(({ change }) => change)).toBeNear([-0.25, 1000 - 628]);

    await workbook.clear('Halley seals', areaAt('A5:K5'));
    expect((await verify(workbook)).faults[0]).toMatch('Seal 2 does not follow');
  });

  test.each([
    ['its author', { 'Halley seals!C5': 'Somebody else' }, 'The row of seal 1 was edited'],
    ['a heading', { 'Halley seals!C4': 'Reason' }, 'are not as Halley writes them'],
    [
      'a recorded input, to match the sheet',
      { 'Halley seal 1!D8': '["Rate",0.5]', B1: 0.5 },
      '"Halley seal 1" was edited',
    ],
    ['a line that is no longer JSON', { 'Halley seal 1!D8': '[[' }, '"Halley seal 1" was edited'],
  ])('an edit to %s is noticed, and no seal is put on top of it', async (_, cells, sentence) => {
    await enter(workbook, cells);
    expect(await verify(workbook)).toMatchObject({ isVerified: false, faults: [expect.stringMatching(sentence)] });
    await expect(seal(workbook)).rejects.toThrow('restore it from an earlier copy');
  });

  test('a removed row or sheet is noticed, and a later format is refused', async () => {
    await enter(workbook, { 'Halley seals!B2': 2 });
    await expect(verify(workbook)).rejects.toThrow('from a later Halley');
    await workbook.deleteSheet('Halley seals');
    expect((await verify(workbook)).faults).toEqual([expect.stringMatching('a seal was removed')]);
    await workbook.deleteSheet('Halley seal 1');
    await expect(verify(workbook)).rejects.toThrow('has no seal');
  });

  test("users' text stays text, and the clock gets a warning", async () => {
    await enter(workbook, { A10: { text: '=1+1' }, A11: '=TODAY()' });
    const { warnings } = await seal(workbook, { by: '=1+1', reason: '<img onerror=x>\n2025' });
    expect(plain(await workbook.read('Halley seals'))[5].slice(2, 4)).toEqual(['=1+1', '<img onerror=x> 2025']);
    expect(warnings).toEqual([expect.stringMatching('Sheet1!A11')]);
    expect((await verify(workbook)).isVerified).toBe(true);
  });
});

describe('in an Excel that answers late', () => {
  const wait = (ms) => new Promise((resolve) => setTimeout(resolve, ms));
  const sealedValue = async (workbook) =>
    sealedBook(await workbook.snapshot(), 1).sheets[0].cells.get(cellKey(areaAt('B7'))).value;

  async function stale(settings) {
    const { excel, workbook } = openExcel(20);
    await settledBook(await smallClosing(workbook));
    Object.assign(excel, settings);
    await enter(workbook, { B1: 0 });
    expect((await workbook.read('Sheet1'))[6][1]).toBeNear(628);
    return workbook;
  }

  test.each([
    ['is still calculating', { beforeCalculating: () => wait(500) }],
    [
      'calls itself done while a call of ours is pending',
      { beforeCalculating: () => watched(() => wait(500)), stateWhileLate: 'Done' },
    ],
    ['is in manual mode', { isManual: true }],
    ['is in manual mode, and slow', { isManual: true, beforeCalculating: () => wait(500) }],
  ])('the new figure is sealed when it %s', async (_, settings) => {
    const workbook = await stale(settings);
    await seal(workbook);
    expect(await sealedValue(workbook)).toBeNear(1000);
  });

  test('nothing is sealed when it never finishes', async () => {
    const workbook = await stale({ beforeCalculating: () => new Promise(() => {}) });
    await expect(seal(workbook, SIGNATURE, { timeout: 200 })).rejects.toThrow(
      'it is still calculating. No figure was recorded',
    );
    expect(plain(await workbook.sheetNames())).toEqual(['Sheet1']);
  });

  test.each([
    ['keeps changing', (read) => read],
    ['is still waiting', () => '#BUSY!'],
  ])('nor when a cell %s', async (sentence, valueAt) => {
    let reads = 0;
    const snapshot = async () => ({
      ...emptyBook(),
      sheets: [{ ...emptySheet('a', 'Data'), cells: new Map([[1, { value: valueAt(reads++) }]]) }],
    });
    const host = { lag: 1, recalculate: async () => {}, isCalculating: async () => false, snapshot };
    await expect(settledBook(host, { timeout: 300 })).rejects.toThrow(`Data!B1 ${sentence}`);
  });

  test('a protected list of seals leaves no half of a new one', async () => {
    const { excel, workbook } = openExcel();
    await seal(await smallClosing(workbook));
    excel.protectedSheets.add('Halley seals');
    await expect(seal(workbook)).rejects.toThrow('protected sheet. Nothing was changed.');
    expect((await verify(workbook)).isVerified).toBe(true);
  });
});

test('whatever the cells, a seal gives them back, and any one change is found at its cell', () => {
  const value = fc.oneof(
    fc.double({ noNaN: true, min: -1e15, max: 1e15 }),
    fc.string({ unit: 'binary', minLength: 1 }),
    fc.boolean(),
    fc.constant('x'.repeat(30_000)),
  );
  const cell = fc.record({ value, formula: fc.constantFrom(undefined, '=A1', '="a""b"&C2') });
  const key = fc.tuple(fc.nat(4), fc.constantFrom(0, 1, 2, 3, 16383)).map(([row, column]) => cellKey({ row, column }));
  fc.assert(
    fc.property(fc.uniqueArray(fc.tuple(key, cell), { minLength: 1, selector: ([at]) => at }), (cells) => {
      const bookOf = (entries) =>
        recordable({ ...emptyBook(), sheets: [{ ...emptySheet('id', "It's 1"), cells: new Map(entries) }] });
      const lines = prepareSeal(bookOf(cells), SIGNATURE, NOW).cells.slice(3);
      expect(lines.flat().every((text) => (text ?? '').length < 32_767)).toBe(true);
      expect(isUnchanged(compareBooks(bookInLines(lines), bookOf(cells)))).toBe(true);
      const [[at, { formula }], ...others] = cells;
      expect(
        compareBooks(bookInLines(lines), bookOf([[at, { formula, value: 'changed' }], ...others])).cells,
      ).toHaveLength(1);
    }),
  );
});

test.each([
  ["=sum( 'Data'!a1:b2 , 1.50 )", '=SUM(Data!A1:B2,1.5)', true],
  ['=_xldudf_act_pick(_xlfn.ANCHORARRAY(A1),TRUE())', '=@ACT.PICK(A1#,TRUE)', true],
  ['=ACT.PICK(A1#,"Total")', '=ACT.PICK(A1#,"total ")', false],
  ['=SUM(A1:B9 B2:C3)', '=SUM(A1:B9,B2:C3)', false],
  ['=@A1:A9', '=A1:A9', false],
  ['=$A$1', '=A1', false],
])('%s and %s are the same formula: %s', (a, b, isSame) => expect(isSameFormula(a, b)).toBe(isSame));
