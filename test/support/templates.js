import { positionsIn, areaAt } from '../../workbook/address';
import { insertTemplate } from '../../workbook/templates/template';
import { openBook } from './engine';

/** A template in a new workbook, whose blank cells reach functions as `blank`. */
export async function openTemplate(template, blank = null) {
  const book = openBook(undefined, blank);
  await insertTemplate(book.workbook, template);
  const addresses = Object.fromEntries(
    template.sheets.flatMap(({ name, names = {} }) =>
      Object.entries(names).map(([each, at]) => [each, `${name}!${at}`]),
    ),
  );
  async function checksOf({ name, checks }) {
    const rows = checks ? await book.workbook.read(name) : [];
    return checks ? [...positionsIn(areaAt(checks))].map(({ row, column }) => rows[row][column]) : [];
  }
  return {
    ...book,
    named: (...names) => book.values(...names.map((name) => addresses[name])),
    set: (values) =>
      book.enter(Object.fromEntries(Object.entries(values).map(([name, value]) => [addresses[name], value]))),
    /** The different outcomes among its checks. */
    checks: async () => [...new Set((await Promise.all(template.sheets.map(checksOf))).flat())],
  };
}
