import fc from 'fast-check';
import { BLANKS, call, pick, selected } from '../../support/cells';

export const table = (name, ...args) => call(`ACT.SCR.${name}`, ...args);
export const scr = (name, ...args) => pick(table(name, ...args), 'SCR');
export const picks = (result, labels, heading) => labels.map((label) => pick(result, label, heading ?? null));
export const labelled = (values) => Object.entries(values).map(([label, value]) => [label, ...[value].flat()]);
export const grossAndNet = (values) => [[null, 'Gross', 'Net'], ...labelled(values)];
export const rss = (...values) => Math.hypot(...values);

/** Records from objects, with a column for every key that any of them has. */
export function records(...rows) {
  const header = [...new Set(rows.flatMap(Object.keys))];
  return [header, ...rows.map((row) => header.map((key) => row[key] ?? null))];
}

/** What a calculation gives from a generous range, with each of the three forms of a blank cell. */
export const withEachBlank = (rows, calculate) => BLANKS.map((blank) => calculate(selected(rows, blank, 3, 2)));

/** A list, and the same in another order. */
export const withShuffle = (list) =>
  list.chain((rows) => fc.tuple(fc.constant(rows), fc.shuffledSubarray(rows, { minLength: rows.length })));

/** Either a figure that is the same whatever a blank cell arrives as, or a refusal; never two figures. */
export function expectOneFigure(rows, calculate) {
  for (const options of [[], ['zeros=data'], ['zeros=blank']]) {
    const figures = BLANKS.flatMap((blank) => {
      try {
        return [calculate(selected(rows, blank, 1, 1), ...options)];
      } catch (error) {
        if (/fault in Halley/.test(error.message)) throw error;
        return [];
      }
    });
    expect(new Set(figures).size).toBeLessThanOrEqual(1);
  }
}
