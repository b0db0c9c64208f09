import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { BLANKS, call, pick, range, refusal, selected, withCell } from '../../support/cells';
import { dataPath, describeWithData } from '../../support/data';
import { QUARG_MACK } from '../../support/figures';
import { total, triangles, withLabels } from '../../support/triangles';

const HEADER = ['Segment', 'Origin', 'Age', 'Amount'];
const QUARG_MACK_TOTALS = [5938.21050637643, 994.580541899722];
const batch = (records, ...options) => call('ACT.RESERVE.BATCH', [HEADER, ...records], ...options);
const mack = (...args) => total(call('ACT.RESERVE.MACK', ...args), 'Reserve', 'Std error');
const recordsOf = (segment, rows) =>
  rows.flatMap((row, origin) => row.map((amount, age) => [segment, 2001 + origin, 12 * (age + 1), amount]));
const lineOf = (table, segment) =>
  Object.fromEntries(table.find(([label]) => label === segment).map((cell, at) => [table[0][at], cell]));
const figures = (table, segment) => ['Reserve', 'Std error'].map((label) => pick(table, segment, label));

describeWithData('the 779 paid triangles of the CAS loss reserving database', () => {
  let records, grids;
  beforeAll(() => {
    const lines = readFileSync(dataPath('triangles/clrd.csv'), 'utf8').trim().split(/\r?\n/).slice(1);
    records = lines
      .map((line) => line.split(','))
      .map((fields) => [`${fields[0]} ${fields[13]}`, +fields[2], +fields[4], +fields[6]]);
    grids = {};
    for (const [segment, year, lag, amount] of records) ((grids[segment] ??= [])[year - 1988] ??= [])[lag - 1] = amount;
  });

  test('each has both figures or a reason, and more have an error than the 471 of the better peer', () => {
    const lines = batch(records).slice(1);
    const answered = lines.filter(([, , , reserve, error]) => Number.isFinite(reserve) && Number.isFinite(error));
    expect(lines).toHaveLength(779);
    expect(lines.filter((line) => (line[5] === '') !== answered.includes(line))).toEqual([]);
    expect(answered.length).toBeGreaterThan(471);
    expect(answered.filter(([segment]) => grids[segment].flat().every((amount) => amount > 0))).toHaveLength(354);
    expect(lines.filter((line) => /no amount other than 0/.test(line[5]))).toHaveLength(51);
  });

  test('each gets what RESERVE.MACK gives its triangle', () => {
    for (const [segment, , , reserve, error] of batch(records, 'zeros=data').slice(1)) {
      const args = [withLabels(grids[segment], 1988), 'zeros=data'];
      if (error === '') expect(refusal('ACT.RESERVE.MACK', ...args)).toMatch('triangle: ');
      else expect([reserve, error]).toBeNear(mack(...args));
    }
  });
});

test('records in any order give what their triangles do, under any options', () => {
  const options = fc.subarray([
    'average=simple',
    'last=3',
    'high=1',
    'sigma=2',
    'tail=1.1; tailsigma=1; tailerror=0.01',
  ]);
  const cases = fc.tuple(triangles, triangles).chain((pair) => {
    const records = pair.flatMap((rows, at) => recordsOf(`S${at}`, rows));
    return fc.tuple(fc.constant(pair), fc.shuffledSubarray(records, { minLength: records.length }));
  });
  fc.assert(
    fc.property(cases, options, ([pair, records], chosen) => {
      const given = chosen.includes('sigma=2') ? chosen : chosen.filter((option) => option !== 'high=1');
      const table = batch(records, ...given);
      pair.forEach((rows, at) => expect(figures(table, `S${at}`)).toBeNear(mack(rows, ...given)));
    }),
  );
});

test('ages and origins held as text are sorted by their numbers', () => {
  const records = recordsOf('A', QUARG_MACK).map(([segment, year, age, amount]) => [
    segment,
    `AY ${year - 1994}`,
    String(2 * age),
    amount,
  ]);
  expect(figures(batch(records.toSorted((a, b) => a[2].localeCompare(b[2]))), 'A')).toBeNear(QUARG_MACK_TOTALS);
});

describe.each(BLANKS)('with blanks as %j', (blank) => {
  const run = (records, ...options) =>
    call('ACT.RESERVE.BATCH', selected([HEADER, ...records], blank, 2, 2), ...options);

  test('records of the future are dropped', () => {
    expect(figures(run(recordsOf('A', selected(QUARG_MACK, null))), 'A')).toBeNear(QUARG_MACK_TOTALS);
  });

  test('a cumulative amount that may be blank or 0 is asked about, or gives one figure', () => {
    const holed = withCell(QUARG_MACK, 2, 2, null);
    const records = recordsOf('A', holed);
    expect(figures(run(records, 'zeros=blank'), 'A')).toBeNear(mack(holed));
    if (blank === 0) expect(lineOf(run(records), 'A').Note).toMatch(/origin 2003 at age 36 is 0.*zeros=data/);
    else expect(figures(run(records), 'A')).toBeNear(mack(holed));
  });

  test.each(['', 'zeros=data', 'zeros=blank'])('a blank first amount is read as in a triangle, under "%s"', (zeros) => {
    const late = withCell(QUARG_MACK, 2, 0, null);
    expect(figures(run(recordsOf('A', late), zeros), 'A')).toBeNear(mack(withLabels(late), zeros));
  });

  test('an origin whose only record is an empty one of the future adds nothing', () => {
    const records = [...recordsOf('A', selected(QUARG_MACK, null)), ['A', 2008, 84, null]];
    expect(figures(run(records), 'A')).toBeNear(QUARG_MACK_TOTALS);
  });

  test('a row without a segment stops the whole batch, since any segment may lack it', () => {
    const records = withCell(recordsOf('A', QUARG_MACK), 0, 0, null);
    expect(refusal('ACT.RESERVE.BATCH', selected([HEADER, ...records], blank))).toMatch(
      'Segment in row 2 holds nothing',
    );
  });
});

test('a missing record is unknown in a cumulative list, and no movement in an incremental one', () => {
  const without = (records) => records.filter(([, year, age]) => year !== 2003 || (age !== 12 && age !== 60));
  const unknown = withCell(withCell(QUARG_MACK, 2, 0, '#N/A'), 2, 4, null);
  expect(figures(batch(without(recordsOf('A', QUARG_MACK))), 'A')).toBeNear(mack(unknown));
  const increments = QUARG_MACK.map((row) => row.map((amount, age) => amount - (row[age - 1] ?? 0)));
  expect(figures(batch(without(recordsOf('A', increments)), 'incremental=true'), 'A')).toBeNear(
    mack(withCell(withCell(increments, 2, 0, 0), 2, 4, 0), 'incremental=true'),
  );
});

test('a segment that stops short of the latest diagonal has a remark', () => {
  const records = recordsOf('A', QUARG_MACK).filter(([, year, age]) => year !== 2004 || age !== 48);
  expect(lineOf(batch(records), 'A').Remarks).toMatch('origin 2004 does not end on the latest diagonal');
  expect(lineOf(batch(recordsOf('A', QUARG_MACK)), 'A').Remarks).not.toMatch('diagonal');
});

test.each([
  ['text', withCell(QUARG_MACK, 0, 1, 'n/a'), 'Amount in row 3 holds the text "n/a"', ''],
  ['an error', withCell(QUARG_MACK, 0, 1, '#REF!'), 'holds the error #REF!', ''],
  [
    'a negative amount',
    withCell(QUARG_MACK, 6, 0, -1),
    'origin 2007 at age 12 has a cumulative amount of -1',
    expect.any(Number),
  ],
  ['too few steps', [[100, 150], [200]], 'Give it as a number', 100],
  ['huge amounts', QUARG_MACK.map((row) => row.map((amount) => amount * 1e200)), 'too large', expect.any(Number)],
  ['zeros', [[0, 0], [0]], 'no amount other than 0', ''],
])('a segment with %s gets its reason, and the others their answers', (_, rows, reason, reserve) => {
  const table = batch([...recordsOf('Bad', rows), ...recordsOf('Good', QUARG_MACK)]);
  expect(lineOf(table, 'Bad')).toMatchObject({
    Reserve: reserve,
    'Std error': '',
    Note: expect.stringMatching(reason),
  });
  expect([...figures(table, 'Good')]).toBeNear(QUARG_MACK_TOTALS);
  expect(lineOf(table, 'Good').Note).toBe('');
});

test('a cell that comes twice is added up only once the user has said what the amounts are', () => {
  const twice = range(2).flatMap(() => recordsOf('A', QUARG_MACK));
  expect(lineOf(batch(twice), 'A').Note).toMatch('origin 2001 at age 12 comes again in row 30');
  expect(figures(batch(twice, 'incremental=false'), 'A')).toBeNear(QUARG_MACK_TOTALS.map((figure) => 2 * figure));
});

test('segments differ by their punctuation, and not by their case', () => {
  const records = [
    ...recordsOf('1-23', QUARG_MACK),
    ...recordsOf('12-3', QUARG_MACK),
    ...recordsOf('Fire', QUARG_MACK),
  ];
  expect(batch(withCell(records, 60, 0, 'FIRE ')).map(([label]) => label)).toEqual(['Segment', '1-23', '12-3', 'Fire']);
});

test('errors have their stacks again after a batch', () => {
  batch(recordsOf('A', [[0]]));
  expect(new Error('after').stack).toMatch('batch.test.js');
});
