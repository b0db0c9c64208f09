import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { PAST_LIMITS, SURVIVORS, times, triangle } from '../../bench/pastLimits';
import { answer } from '../../functions/answer';
import * as arg from '../../functions/cells/arg';
import { define } from '../../functions/define';
import { findFunction, FUNCTIONS } from '../../functions/registry';
import { call, column, one, pick, range, refusal } from '../support/cells';
import { ROOT } from '../support/files';

const PAGE = readFileSync(join(ROOT, 'docs', 'limits.md'), 'utf8').split('\n');

/** As the page writes it. */
const written = (figure) => (figure < 1e9 ? figure.toLocaleString('en-GB') : `${figure / 1e9} billion`);

test.each(PAST_LIMITS)('$limit: past $figure, the sentence names the argument and the limit', (each) => {
  const sentence = refusal(...each.makeCall());
  expect(sentence).toMatch(/^#VALUE! /);
  expect(sentence.replace('#VALUE! ', '')).toMatch(each.refusal);
  const rows = PAGE.map((line) => line.split('|').map((cell) => cell.trim()));
  expect(rows.find(([, limit]) => limit === each.limit)?.[2].split(' years')[0]).toBe(written(each.figure));
});

test('a result that turns out too long for a sheet is refused in the name of the longest range', () => {
  const amounts = new Array(1_048_577).fill([1, 1]);
  const declared = define({
    name: 'COPY',
    args: { small: arg.cells('A cell'), large: arg.cells('A range') },
    run: ({ large }) => large,
  });
  expect(answer(declared, [1, amounts]).message).toMatch(/^large: it leads to a result of 1048577 by 2 cells/);
  expect(answer(declared, [1, amounts.slice(1)]).value).toHaveLength(1_048_576);
});

describe('within the limits', () => {
  test('12,000 years of premiums are paid along a pattern, and none of their claims is lost', () => {
    const table = call('BE.PREMIUM', 0, column(range(12_000).fill(10)), 0.5, [[0.6, 0.4]], 0);
    expect(pick(table, 'Total', 'Payments')).toBeNear(12_000 * 10 * 0.5);
  });

  test('a reinsurer has failed by year 12,000 unless it survives each of them', () => {
    const table = call('CEDED.DEFAULT', column(range(12_000).fill(1)), 0.0001, 0, 'timing=end');
    expect(table[12_000]).toContainEqual(expect.closeTo(1 - 0.9999 ** 12_000, 10));
  });

  test('200,000 reserves are spread along a pattern', () => {
    const reserves = [['Origin', 'Reserve']].concat(new Array(200_000).fill([2025, 5]));
    expect(pick(call('BE.SPREAD', reserves, [[0.5, 0.3, 0.2]]), 1, 'Payments')).toBeNear(600_000);
  });

  test('flows with their own times may be more than a series has periods', () => {
    expect(one('CURVE.PV', column(range(20_000).fill(5)), 0.25, column(range(20_000).fill(1)))).toBeNear(80_000);
  });

  test('a curve may have 50,000 maturities, and rates of 0 at all but two', () => {
    const curve = times(50_000, (index) => [(index + 1) / 100, index % 49_999 === 0 ? 0.001 : 0]);
    expect(one('CURVE.DF', curve, 250)).toBe(1);
  });

  test("Clark's model takes 1,200 origins, and gives those that are alike the same reserve", () => {
    const rows = times(1200, (origin) => [600, 900, 1000].slice(0, 1200 - origin));
    const table = call('RESERVE.CLARK', rows, 'labels=no; period=year');
    // These amounts are 1200 times x / (x + 6), at x = 6, 18 and 30 months.
    expect([1, 600, 1200].map((origin) => pick(table, origin, 'Reserve'))).toBeNear([200, 200, 600], 1e-6);
  });
});

describe('a call that may be long, and so goes to a worker,', () => {
  const mayBeLong = (name, args, items = []) => findFunction(name).mayBeLong(args, items);

  test('is one on large ranges, be they arguments or options', () => {
    expect([20, 120].map((size) => mayBeLong('RESERVE.MACK', [triangle(size)]))).toEqual([false, true]);
    const annuitants = (count) => [[['annuitants']], new Array(count).fill([65, 1000])];
    expect([100, 5000].map((count) => mayBeLong('RM.EXACT', [0, 0.02, 2025], annuitants(count)))).toEqual([
      false,
      true,
    ]);
  });

  test('is not one that only looks up large tables', () => {
    const grid = new Array(122).fill(range(110));
    expect(mayBeLong('LIFE.ANNUITY', [grid, 60, SURVIVORS], [[['table2']], grid])).toBe(false);
    expect(mayBeLong('PICK', [new Array(10_000).fill(range(68)), 'Total'])).toBe(false);
  });

  test('is any call of the functions that the page lists', () => {
    const always = FUNCTIONS.filter((each) => each.mayBeLong([], [])).map(({ name }) => name);
    const row = PAGE.find((line) => line.startsWith('| Always'));
    expect(row.match(/(?<=`)[A-Z\d]+\.[A-Z]+/g).sort()).toEqual(always.sort());
  });
});
