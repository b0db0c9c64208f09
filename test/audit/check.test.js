import { areaAt } from '../../workbook/address';
import { checkBook } from '../../workbook/audit/check';
import { readRegister } from '../../workbook/audit/register';
import { rollCurves } from '../../workbook/audit/roll';
import { registerTyped } from '../../workbook/audit/typed';
import { insertParts } from '../../workbook/import/insert';
import { settledBook } from '../../workbook/settled';
import { TEMPLATES } from '../../workbook/templates';
import { openBook } from '../support/engine';
import { openTemplate } from '../support/templates';
import { enter, HOSTS, NOW, plain, SIGNATURE, smallClosing } from './support';

const check = async (workbook) =>
  plain(checkBook(await settledBook(workbook))).map(({ kind, cell, message }) => `${kind} ${cell} ${message}`);
const register = async (workbook, entry) =>
  registerTyped(workbook, await settledBook(workbook), { kind: 'assumption', ...SIGNATURE, ...entry }, NOW);
const statuses = async (workbook) =>
  plain((await readRegister(workbook)).entries.map(({ name, status }) => `${name} ${status}`));
const saying = (...patterns) => patterns.map((pattern) => expect.stringMatching(pattern));

/** What the importer makes of one of EIOPA's months. */
function month(date, rate, countries = ['Euro']) {
  const partOf = (country, va) => ({
    kind: 'curve',
    title: `${country} at ${date}`,
    choices: { country, va, shock: 'none', show: 'curve' },
    referenceDate: date,
    facts: [],
    cells: [
      ['Maturity', 'Spot'],
      [1, rate],
      [2, rate + (va === 'yes' ? 0.001 : 0)],
    ],
    format: '0.0%',
  });
  const parts = countries.flatMap((country) => ['no', 'yes'].map((va) => partOf(country, va)));
  return {
    fileName: `${date}.zip`,
    sha256: date,
    overrules: {},
    parts,
    defaults: { country: 'Euro', va: 'no', shock: 'none', show: 'curve' },
  };
}
const bring = (workbook, file, names) =>
  insertParts(
    workbook,
    file,
    names.map((name, at) => ({ name, part: file.parts[at] })),
    NOW,
  );

describe.each(HOSTS)('over %s', (_, open) => {
  let workbook;
  beforeEach(async () => (workbook = await smallClosing(open())));

  test('a typed assumption turns to modified when one value changes, until it is registered again', async () => {
    await register(workbook, { name: 'Flows' });
    await register(workbook, {
      name: 'Doubled',
      kind: 'expert adjustment',
      selection: { sheet: 'sheet1', area: areaAt('B8') },
      reason: '=1+1',
    });
    expect(plain((await readRegister(workbook)).entries[1])).toMatchObject({
      kind: 'expert adjustment',
      by: SIGNATURE.by,
      reason: '=1+1',
      range: 'Sheet1!$B$8',
    });
    expect(await check(workbook)).toEqual([]);

    await enter(workbook, { A4: 625.0001 });
    expect(await statuses(workbook)).toEqual(['Flows modified', 'Doubled modified']);
    await register(workbook, { name: 'Doubled' });
    expect(await check(workbook)).toEqual(saying(/^assumption 'Halley register'!B5 Flows was modified/));
  });

  test('a name is neither taken over nor quietly repointed, and a status cannot be typed', async () => {
    await expect(
      register(workbook, { name: 'Rate', selection: { sheet: 'Sheet1', area: areaAt('A3') } }),
    ).rejects.toThrow('already taken, by Sheet1!$B$1');
    await expect(
      register(workbook, { name: 'Empty', selection: { sheet: 'Sheet1', area: areaAt('Z9') } }),
    ).rejects.toThrow('is empty');
    await expect(register(workbook, { name: 'Rate', by: ' ' })).rejects.toThrow('who answers for this');
    await register(workbook, { name: 'Rate' });
    await register(workbook, { name: 'Flows' });
    await enter(workbook, { C1: 0.3, 'Halley register!B6': 'unchanged' });
    await workbook.setName('Rate', 'Sheet1!$C$1');
    expect(await check(workbook)).toEqual(
      saying(/The name Rate now stands for Sheet1!\$C\$1/, /status of Flows no longer watches/),
    );
  });

  test('rolling moves every curve with its own choices, and keeps the old under a dated name', async () => {
    await bring(workbook, month('2025-11-30', 0.02), ['Curve', 'WithVA']);
    await enter(workbook, { A10: [['=ACT.CURVE.SPOT(Curve,2)', '=ACT.CURVE.SPOT(WithVA,2)']] });
    await rollCurves(workbook, month('2025-12-31', 0.03), NOW);
    expect(await check(workbook)).toEqual([]);
    await enter(workbook, { C10: '=ACT.CURVE.SPOT(WithVA_2025_11_30,2)' });
    expect(plain(await workbook.read('Sheet1'))[9].slice(0, 3)).toBeNear([0.03, 0.031, 0.021]);
    expect(await statuses(workbook)).toEqual(['Curve', 'WithVA', 'Curve', 'WithVA'].map((name) => `${name} unchanged`));
    await expect(rollCurves(workbook, month('2025-12-31', 0.03), NOW)).rejects.toThrow('already come from');
    await expect(rollCurves(workbook, month('2026-01-31', 0.03, ['Japan']), NOW)).rejects.toThrow(
      'has no country "Euro"',
    );
  });

  test('errors come with their sentences, and causes first', async () => {
    await enter(workbook, { B1: 25, B9: '=ACT.CURVE.DFF(1,1)' });
    expect(await check(workbook)).toEqual(
      saying(
        /^error Sheet1!D1 #VALUE! curve: it holds 25/,
        /B9 #NAME\? There is no function ACT.CURVE.DFF/,
        /^error Sheet1!B7/,
        /^error Sheet1!B8/,
      ),
    );
  });
});

describe('mixtures', () => {
  let workbook;
  beforeEach(() => ({ workbook } = openBook()));

  test('curves of two dates are reported where they meet, through spills and other cells', async () => {
    await bring(workbook, month('2025-11-30', 0.02), ['November']);
    await bring(workbook, month('2025-12-31', 0.03), ['December']);
    await enter(workbook, {
      A1: '=ACT.CURVE.RUNOFF({100;50},November,"end")',
      A8: [['=B2*2', '=ACT.CURVE.DF(December,1)']],
    });
    expect(await check(workbook)).toEqual([]);
    await enter(workbook, { A9: [['=SUM(A8:B8)', '=A9+1']] });
    expect(await check(workbook)).toEqual([
      'dates Sheet1!A9 It rests on curves of different dates: November at 2025-11-30 and December at 2025-12-31.',
    ]);
  });

  test('regimes may be compared, but not fed into each other', async () => {
    await bring(workbook, month('2026-12-31', 0.02), ['Curve']);
    const margin = (scr, curve, rules) => `=ACT.PICK(ACT.RM.MARGIN(${scr},${curve},${rules}),"Total")`;
    await enter(workbook, {
      A1: [[2026, 2027]],
      A2: [[margin(100, 'Curve', 'A1'), margin(100, 0.02, 'B1'), '=B2-A2']],
    });
    expect(await check(workbook)).toEqual([]);
    await enter(workbook, { A3: [[margin('B2', 0.02, 'A1'), margin(100, 'Curve', 'B1')]] });
    expect(await check(workbook)).toEqual(
      saying(
        /^regimes Sheet1!A3 .* takes a figure calculated under/,
        /^regimes Sheet1!B3 .* Curve at 2026-12-31, a curve of the other regime/,
      ),
    );
  });
});

test.each([
  ['a hole in a column', { A1: [[100], [null], [50]], C1: '=ACT.CURVE.PV(A1:A9,0.02,"end")' }, ['A2']],
  ['a hole in a row', { A1: [[100, null, 50]], A3: '=ACT.CURVE.PV(A1:F1,0.02,"end")' }, ['B1']],
  [
    'a label without its value',
    {
      A1: [
        ['Mortality', 5],
        ['Lapse', null],
      ],
      D1: '=ACT.SCR.LIFE(A1:B5,2025)',
    },
    ['B2'],
  ],
  [
    'a column that only some kinds of record have',
    {
      A1: [
        ['Kind', 'Value', 'Duration'],
        ['cash', 5, null],
        ...[1, 2, null, 4, 5].map((duration) => ['bond', 10, duration]),
      ],
      F1: '=IFERROR(ACT.SCR.SPREAD(A1:C9,2025),0)',
    },
    ['C5'],
  ],
  ['an option from an empty cell', { D1: '=ACT.BE.CLAIMS({100;50},0.02,"handling",A1)' }, ['A1']],
  [
    'the future of a triangle',
    {
      A1: [
        [10, 15, 16, 17],
        [11, 17, 18, null],
        [12, 19, null, null],
        [13, null, null, null],
      ],
      F1: '=ACT.RESERVE.CHAINLADDER(A1:D9)',
    },
    [],
  ],
])('blanks: %s', async (_, cells, expected) => {
  const { workbook } = openBook();
  await enter(workbook, cells);
  expect(await check(workbook)).toEqual(saying(...expected.map((cell) => `^blank Sheet1!${cell} It is blank`)));
});

test.each(TEMPLATES.map((each) => [each.name, each]))(
  'the template %s gives no false finding',
  async (name, template) => {
    const { workbook } = await openTemplate(template);
    const notYetRun = ['^check Comparison!B5 .* up to date', "^blank 'ORSA results'!A9"];
    expect(await check(workbook)).toEqual(name === 'orsa' ? saying(...notYetRun) : []);
  },
);

test('a chain of formulas may be longer than the call stack is deep', () => {
  const cells = new Map(
    Array.from({ length: 30_000 }, (_, row) => [row * 16_384, { value: 1, formula: `=A${row + 2}` }]),
  );
  expect(checkBook({ sheets: [{ id: 'a', name: 'Data', cells }], names: [], tables: [] })).toEqual([]);
});
