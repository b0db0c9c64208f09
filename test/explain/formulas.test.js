import fc from 'fast-check';
import { call } from '../../functions';
import { readCurve } from '../../functions/cells/curve';
import { readAlone } from '../../functions/cells/read';
import { areaAt } from '../../workbook/address';
import { explainCell } from '../../workbook/audit/explain';
import { trace } from '../../workbook/audit/explain/trace';
import { sheetNamed } from '../../workbook/book';
import { openBook } from '../support/engine';
import { ANSWER, valueAt, verdictOf } from './support';

const TRIANGLE = [
  [100, 150, 165],
  [200, 300, null],
  [300, null, null],
];
const at = (address) => ({ sheet: 'Sheet1', area: areaAt(address) });

async function opened(cells, blank) {
  const book = openBook(undefined, blank);
  await book.enter({ A1: TRIANGLE, E1: [[100], [200], [300]], G1: 0.05, ...cells });
  await book.workbook.setName('Paid', 'Sheet1!$A$1:$C$3');
  await book.workbook.setName('Twice', 'Sheet1!$E$1:$E$3*2');
  async function stateOf(sheet) {
    await book.engine.calculate();
    const now = book.engine.snapshot();
    const cells = [...sheetNamed(now, sheet).cells.values()];
    return {
      answer: valueAt(now, sheet, ANSWER),
      verdict: verdictOf(now, sheet),
      cells,
      texts: cells.map(({ value }) => value),
    };
  }
  const explain = async (address = 'J1') => {
    const made = await explainCell(book.workbook, at(address));
    return { ...made, ...(await stateOf(made.sheet)) };
  };
  return { ...book, explain, stateOf };
}

const PV = 100 / 1.05 + 200 / 1.05 ** 2 + 300 / 1.05 ** 3;

describe('formulas as they are written', () => {
  test.each([
    ['constants', '=ACT.CURVE.PV({100,200,300},5%,"end")', PV],
    ['a whole column', '=ACT.CURVE.PV(E:E,G1,"end")', PV],
    ['arithmetic in an argument', '=ACT.CURVE.PV(E1:E3*2,G1/2+0.025,"end")', 2 * PV],
    ['a name for a formula', '=ACT.CURVE.PV(Twice,G1,"end")', 2 * PV],
    ['a nested call', '=ACT.PICK(ACT.BE.CLAIMS(ACT.RESERVE.PAYMENTS(Paid),0),"Total","Present value")', 225],
    ['the names of LET', '=LET(G, G1, flows, E1:E3, doubled, flows*2, ACT.CURVE.PV(doubled,G,"end")/2)', 2 * PV],
  ])('%s', async (_, formula, expected) => {
    const { explain, workbook } = await opened({ J1: formula });
    const { answer, verdict, sheet } = await explain();
    expect([answer, verdict]).toEqual([expect.closeTo(expected, 8), 'OK']);
    expect(await workbook.sheetNames()).toEqual(['Sheet1', sheet]);
  });

  test.each([null, 0, ''])('a generous range whose blanks arrive as %j', async (blank) => {
    const filler = blank === '' ? { E4: '=""' } : {};
    const { explain } = await opened({ J1: '=ACT.CURVE.PV(E1:F9,G1,"end")', ...filler }, blank === 0 ? 0 : null);
    expect(await explain()).toMatchObject({ answer: expect.closeTo(PV, 8), verdict: 'OK' });
  });

  test('a call inside PICK and arithmetic is checked up to the cell itself, and follows a named range', async () => {
    const { explain, enter, stateOf } = await opened({
      J1: '=G1 * act.pick(ACT.RESERVE.CHAINLADDER(Paid), "Total", "Ultimate") + 1',
    });
    const made = await explain();
    expect(made).toMatchObject({
      sheet: 'Explain RESERVE.CHAINLADDER',
      name: 'ACT.RESERVE.CHAINLADDER',
      verdict: 'OK',
    });
    expect(made.texts).toContain('The whole formula');
    await enter({ A3: 400 });
    expect(await stateOf(made.sheet)).toMatchObject({ answer: expect.closeTo(30 + 400 * 0.65, 8), verdict: 'OK' });
    await enter({ J1: 50.5 });
    expect((await stateOf(made.sheet)).verdict).toMatch('FAILED');
  });

  test('a spilled cell, a PICK from a spill and a plain link all lead to the formula, and no sheet is overwritten', async () => {
    const { explain } = await opened({
      J1: '=ACT.RESERVE.CHAINLADDER(Paid)',
      H1: '=ACT.PICK(J1#,"Total","Reserve")',
      H2: '=H1',
    });
    const made = [await explain('L3'), await explain('H1'), await explain('H2')];
    expect(made.map(({ answer, verdict }) => [answer, verdict])).toEqual(
      made.map(() => [expect.closeTo(225, 8), 'OK']),
    );
    expect(new Set(made.map(({ sheet }) => sheet)).size).toBe(3);
  });

  test('of several annuities the selected one is explained, and it follows a younger age', async () => {
    const table = [
      ['Age', 'qx'],
      [90, 0.2],
      [91, 0.5],
      [92, 1],
    ];
    const { explain, enter, stateOf } = await opened({
      A10: table,
      D10: [[92], [91]],
      J1: '=ACT.LIFE.ANNUITY(A10:B13,D10:D11,0.02)',
    });
    const { sheet, answer } = await explain('J2');
    expect(answer).toBeCloseTo(1 + 0.5 / 1.02, 10);
    await enter({ D11: 90 });
    expect(await stateOf(sheet)).toMatchObject({
      answer: expect.closeTo(1 + 0.8 / 1.02 + 0.4 / 1.02 ** 2, 10),
      verdict: 'OK',
    });
  });

  test('a mark, a selected factor and a charge that were blank are live', async () => {
    const charges = [
      ['Premium and reserve', 300],
      ['Catastrophe', null],
      ['Lapse', 0],
    ];
    const { explain, enter, stateOf } = await opened({
      A20: charges,
      J1: '=ACT.RESERVE.CHAINLADDER(Paid,"exclude",A10:C12,"factors",A14:B14)',
      J20: '=ACT.SCR.NONLIFE(A20:B22,2025)',
    });
    const [reserve, scr] = [await explain(), await explain('J20')];
    await enter({ B2: 400, A10: 'x', B14: 1.2, B21: 200 });
    expect(await stateOf(reserve.sheet)).toMatchObject({
      answer: expect.closeTo(400 * 0.2 + 300 * 1.4, 8),
      verdict: 'OK',
    });
    expect(await stateOf(scr.sheet)).toMatchObject({ answer: expect.closeTo(400, 8), verdict: 'OK' });
  });

  test('the check fails once the add-in reads more than the sheet does', async () => {
    const { explain, enter, stateOf } = await opened({ J1: '=ACT.CURVE.PV(E1:E9,G1,"end")' });
    const { sheet } = await explain();
    await enter({ E4: 1 });
    expect((await stateOf(sheet)).verdict).toMatch('FAILED');
  });

  test("the user's labels and formula stay text", async () => {
    const { explain, workbook } = await opened({ J1: '=ACT.SCR.AGGREGATE(A10:B11,{1,0;0,1},2025)' });
    await workbook.write('Sheet1', {
      row: 9,
      column: 0,
      cells: [
        ['=1+1', 3],
        ['<img onerror=x>', 4],
      ],
    });
    const { cells, answer } = await explain();
    expect(answer).toBe(5);
    const own = cells.filter(({ value }) => /^(=1\+1|<img|=ACT)/.test(value));
    expect(own.length).toBeGreaterThan(4);
    expect(own.filter(({ formula }) => formula)).toEqual([]);
  });
});

describe('a refusal or a failure leaves the workbook as it was', () => {
  test.each([
    [{ J1: 5 }, /Sheet1!J1 holds no formula.*ACT\.CURVE\.PV, .* and ACT\.IFRS17\.CSM\.$/],
    [{ J1: '=1+1' }, /calculates with none of Halley's functions/],
    [
      { J1: '=ACT.CURVE.YIELD(E1:E3,ACT.CURVE.PV(E1:E3,G1,"end"),"end")' },
      /calls ACT\.CURVE\.YIELD, which has no explanation.*ACT\.RESERVE\.MACK/,
    ],
    [{ J1: '=ACT.CURVE.PV(E1:E3*2,5,"end")' }, /has no figure to explain\. curve: /],
    [{ J1: '=ACT.RESERVE.CHAINLADDER(Paid)', K2: 1 }, /shows #SPILL!/],
    [{ J1: '=ACT.CURVE.PV(E1:E3,G1,"end")', E2: '2,5' }, /flows: row 2, column 1 holds 2,5 as text/],
    [
      { J1: '=ACT.RM.EXACT({"Segment","Year","Claims";"NL2",1,700},G1,2025,"show=segments")' },
      /does not redo this layout/,
    ],
    [{ J1: '=SUM(MAP(E1:E3,LAMBDA(G,ACT.CURVE.DF(0.02,G))))' }, /G, which has a meaning only in that cell/],
  ])('%j', async (cells, sentence) => {
    const { explain, workbook } = await opened(cells);
    await expect(explain()).rejects.toThrow(sentence);
    expect(await workbook.sheetNames()).toEqual(['Sheet1']);
  });

  test.each(['E1:E3', 'E1:E3*2'])('a write that fails, with the flows %s', async (flows) => {
    const { explain, workbook } = await opened({ J1: `=ACT.CURVE.PV(${flows},G1,"end")` });
    workbook.write = () => Promise.reject(new Error('The sheet is protected'));
    await expect(explain()).rejects.toThrow('The sheet is protected. Nothing was changed.');
    expect(await workbook.sheetNames()).toEqual(['Sheet1']);
  });
});

test('equal rates are each traced to their own cell, in any order and either way round', () => {
  const rates = fc.array(fc.constantFrom(0.01, 0.02, 1), { minLength: 3, maxLength: 12 });
  const read = (cells) => {
    const curve = readAlone('curve', cells, readCurve, () => {});
    return curve.maturities.map(curve.spot);
  };
  fc.assert(
    fc.property(rates, fc.boolean(), (spots, isAcross) => {
      const rows = [['Maturity', 'Spot'], ...spots.map((spot, year) => [year + 1, spot]).reverse()];
      const cells = isAcross ? [0, 1].map((side) => rows.map((row) => row[side])) : rows;
      expect(call('ACT.CURVE.SPOT', cells, 1)).toEqual([[spots[0]]]);
      const lines = spots.map((_, year) => spots.length - year);
      expect(trace(cells, read)).toEqual(
        lines.map((line) => (isAcross ? { row: 1, column: line } : { row: line, column: 1 })),
      );
    }),
    { seed: 9, numRuns: 50 },
  );
});
