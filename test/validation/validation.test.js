import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { findFunction } from '../../functions/registry';
import { describeWithData } from '../support/data';
import { allowedGap } from './figures';
import { figuresOf, SUBJECTS, validationPage } from './page';

const PAGE = readFileSync(join(__dirname, '..', '..', 'docs', 'validation.md'), 'utf8');
const EXAMPLES = SUBJECTS.flatMap(({ examples }) => examples);

function missesOf({ label, expected, ours, tolerance }) {
  if (expected.length === 0 || ours.length !== expected.length) return [{ label, expected, ours }];
  const isWithin = (value, at) =>
    typeof ours[at] === 'number' && Math.abs(ours[at] - value) <= allowedGap(tolerance, value);
  return expected.flatMap((value, at) => (isWithin(value, at) ? [] : { label, at, expected: value, ours: ours[at] }));
}

const check = (examples) =>
  test.each(examples.map((example) => [example.title, example]))('%s', (_, example) => {
    expect(figuresOf(example).flatMap(missesOf)).toEqual([]);
  });

describe('each figure is within its tolerance', () => check(EXAMPLES.filter(({ needsData }) => !needsData)));
describeWithData("each figure that rests on a publisher's file", () =>
  check(EXAMPLES.filter(({ needsData }) => needsData)),
);

test('the examples have their own titles, and name real functions', () => {
  expect(new Set(EXAMPLES.map(({ title }) => title)).size).toBe(EXAMPLES.length);
  expect(EXAMPLES.flatMap(({ uses }) => uses.split(' ')).filter((name) => !findFunction(name))).toEqual([]);
});

test('the page is up to date, with and without those files; "npm run docs" rewrites it', () => {
  expect(validationPage(PAGE)).toBe(PAGE);
  expect(validationPage(PAGE, false)).toBe(PAGE);
});
