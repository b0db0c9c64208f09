import { copyFileSync, readFileSync, writeFileSync } from 'node:fs';
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { dataPath, describeWithData } from '../support/data';
import { convertInLibreOffice, halley, hasLibreOffice, scratch, seenInLibreOffice } from '../support/files';

const SIGNED = ['--by', 'Actuarial function', '--reason', 'Year-end closing'];
const partsOf = (name) => unzipSync(readFileSync(scratch(name)));
const json = (...args) => halley(...args, '--json').json()[0];

let digest;
beforeAll(() => {
  halley('template', 'closing', '--out', 'sealed.xlsx');
  expect(halley('register', 'sealed.xlsx', '--name', 'Tail', ...SIGNED).status).toBe(0);
  const sealing = halley('seal', 'sealed.xlsx', ...SIGNED);
  expect(sealing).toMatchObject({ status: 0, stderr: '' });
  [digest] = /[\da-f]{64}/.exec(sealing.stdout);
});

test('a sealed closing verifies and checks, and is not changed by either', () => {
  const before = readFileSync(scratch('sealed.xlsx'));
  expect(halley('verify', 'sealed.xlsx', '--digest', digest)).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/^sealed.xlsx agrees with seal 1/),
  });
  expect(halley('check', 'sealed.xlsx').status).toBe(0);
  expect(readFileSync(scratch('sealed.xlsx'))).toEqual(before);
});

test('a changed input fails verify, diff, check and the register, each in its own words', () => {
  const [before, after] = [
    json('calc', 'sealed.xlsx'),
    json('calc', 'sealed.xlsx', '--set', 'Tail=1.02', '--out', 'later.xlsx'),
  ];
  const verified = halley('verify', 'later.xlsx');
  expect(verified).toMatchObject({
    status: 1,
    stdout: expect.stringMatching(/Inputs \(1\)\n {2}Inputs!B6 +Tail +1 -> 1.02\n/),
  });
  const moved = halley('diff', 'sealed.xlsx', 'later.xlsx', '--json');
  expect(moved.status).toBe(1);
  expect(moved.json()[0].names.find(({ name }) => name === 'Reserve').change).toBe(
    after.names.Reserve - before.names.Reserve,
  );
  expect(json('check', 'later.xlsx').findings).toEqual([expect.objectContaining({ kind: 'assumption' })]);
  expect(halley('register', 'later.xlsx')).toMatchObject({
    status: 1,
    stdout: expect.stringMatching(/Tail +modified +assumption/),
  });
});

test('a saved figure that was altered in the file is noticed, though recalculating mends it', () => {
  const parts = partsOf('sealed.xlsx');
  const path = Object.keys(parts).find(
    (name) => /worksheets/.test(name) && /<\/f><v>54230/.test(strFromU8(parts[name])),
  );
  parts[path] = strToU8(strFromU8(parts[path]).replace('</f><v>54230', '</f><v>44230'));
  writeFileSync(scratch('altered.xlsx'), zipSync(parts));
  expect(json('verify', 'altered.xlsx')).toMatchObject({ verified: false, cells: [{ kind: 'saved' }] });
});

test('a frozen copy has the same figures, and nothing that needs the add-in', () => {
  expect(halley('freeze', 'sealed.xlsx', '--out', 'frozen.xlsx').status).toBe(0);
  const xml = Object.entries(partsOf('frozen.xlsx')).map(([name, bytes]) => name + strFromU8(bytes));
  expect(xml.flatMap((text) => /_xldudf_|ANCHORARRAY|webextension/.exec(text) ?? [])).toEqual([]);
  expect(json('calc', 'frozen.xlsx')).toEqual(json('calc', 'sealed.xlsx'));
  if (hasLibreOffice)
    expect(seenInLibreOffice(scratch('frozen.xlsx'), 'Reserving').flat()).toEqual(
      expect.arrayContaining(['Origin', 'Total']),
    );
});

(hasLibreOffice ? test : test.skip)('it still verifies after LibreOffice has opened and saved it', () => {
  copyFileSync(convertInLibreOffice(scratch('sealed.xlsx'), 'xlsx'), scratch('resaved.xlsx'));
  expect(json('verify', 'resaved.xlsx')).toMatchObject({ verified: true, faults: [], cells: [], names: [] });
});

test.each([
  [['seal', 'sealed.xlsx', '--by', 'Someone'], 2, '--reason'],
  [['seal', 'sealed.xlsx', '--by', '', '--reason', 'x'], 2, 'who answers for this'],
  [['seal', 'absent.xlsx', ...SIGNED], 1, 'no such file'],
  [['freeze', 'sealed.xlsx', '--out', './sealed.xlsx'], 2, 'must not replace the workbook'],
  [['register', 'sealed.xlsx', '--name', 'Tail'], 2, '--by and --reason'],
])('refuses %j', (args, status, sentence) => {
  expect(halley(...args)).toMatchObject({ status, stderr: expect.stringMatching(sentence) });
});

describeWithData('rolling', () => {
  test("from EIOPA's December 2025 to June 2026, keeping the old curve", () => {
    const file = (date) => dataPath(`eiopa/EIOPA_RFR_${date}_Term_Structures.xlsx`);
    halley('import', `${file(20251231)}; va=yes`, '--into', 'rolled.xlsx', '--name', 'Curve');
    expect(halley('roll', 'rolled.xlsx', file(20260630)).stdout).toMatch(
      'at 2026-06-30, with VA. The old one is Curve_2025_12_31.',
    );
    expect(json('register', 'rolled.xlsx').entries.map(({ referenceDate, status }) => [referenceDate, status])).toEqual(
      [
        ['2025-12-31', 'unchanged'],
        ['2026-06-30', 'unchanged'],
      ],
    );
  });
});
