import { InputError } from '../../src/errors';
import { areaAddress, cellAddress, positionsIn, reference, sheetPrefix } from '../address';
import { cellKey, emptySheet, positionOf, sheetNamed, type Book, type BookCell, type BookSheet } from '../book';
import { locate } from '../calls';
import { tokenize } from '../formula';
import { freeSheetName } from '../names';
import { STYLES } from '../style';
import { VERSION } from '../version';
import { forgetAddIn } from '../xlsx/addInReference';
import { readXlsx } from '../xlsx/read';
import { fromStored, usesHalley } from '../xlsx/storedFormula';
import { writeXlsx } from '../xlsx/write';
import { timeStamp } from './format';

type Frozen = [cells: string, formula: string];

/** Whether a formula calls Halley, itself or through names. */
function needsAddIn({ names }: Book): (formula: string) => boolean {
  const tainted = new Set<string>();
  const needs = (formula: string): boolean =>
    usesHalley(formula) ||
    tokenize(formula).some(
      ({ kind, text }) =>
        (kind === 'name' || kind === 'function') && tainted.has(text.replace(/.*!/, '').toLowerCase()),
    );
  for (let known = -1; known < tainted.size;) {
    known = tainted.size;
    for (const { name, refersTo } of names) if (needs(refersTo)) tainted.add(name.toLowerCase());
  }
  return needs;
}

/** A1# has no meaning once A1 is a value, so it becomes the range that was filled. */
function withFixedSpills(
  book: Book,
  from: BookSheet | undefined,
  formula: string,
  needs: (formula: string) => boolean,
): string {
  if (!/#|ANCHORARRAY/i.test(formula)) return formula;
  const tokens = tokenize(fromStored(formula.replace(/(?<![\w.])ANCHORARRAY\(/gi, '_xlfn.$&')));
  const texts = tokens.map(({ text }) => text);
  tokens.forEach(({ text }, at) => {
    const filled = tokens[at + 1]?.text === '#' ? locate(book, from, `${text}#`) : undefined;
    const anchor = filled && sheetNamed(book, filled.sheet)?.cells.get(cellKey(filled.area))?.formula;
    if (filled && anchor && needs(anchor)) texts.splice(at, 2, reference(filled.sheet, filled.area), '');
  });
  return texts.join('');
}

function frozenSheet(saved: BookSheet, book: Book, needs: (formula: string) => boolean, log: Frozen[]): BookSheet {
  const now = sheetNamed(book, saved.name);
  if (!now) throw new InputError(`The sheet ${saved.name} is in the file and no longer in the workbook. Try again.`);
  const cells = new Map<number, BookCell>([...saved.cells].map(([key, { style }]) => [key, { value: null, style }]));
  for (const [key, cell] of now.cells) {
    const formula = cell.formula && withFixedSpills(book, now, cell.formula, needs);
    cells.set(key, { ...cell, formula, style: saved.cells.get(key)?.style });
  }
  for (const [anchor, { formula, spill }] of [...now.cells].sort(([a], [b]) => a - b)) {
    if (!formula || !needs(formula)) continue;
    for (const key of spill ? Array.from(positionsIn(spill), cellKey) : [anchor]) {
      const { value = null, isError, style } = cells.get(key) ?? {};
      cells.set(key, { value: value === '' ? null : value, isError, style });
    }
    log.push([sheetPrefix(now.name) + (spill ? areaAddress(spill) : cellAddress(positionOf(anchor))), formula]);
  }
  return { ...saved, cells };
}

function logSheet(name: string, log: readonly Frozen[], now: Date): BookSheet {
  const sheet = {
    ...emptySheet(name, name),
    hasGridlines: false,
    widths: new Map([
      [0, 36],
      [1, 120],
    ]),
  };
  const top = [
    [name],
    [
      `Halley ${VERSION} replaced these formulas by their values at ${timeStamp(now)}. They no longer follow their inputs.`,
    ],
    ['Cells', 'Formula'],
  ];
  const styles = [STYLES.title, STYLES.remark, STYLES.header];
  [...top, ...log].forEach((line, row) =>
    line.forEach((value, column) => sheet.cells.set(cellKey({ row, column }), { value, style: styles[row] })),
  );
  return sheet;
}

/**
 * A copy of a file in which every formula that needs the add-in is its value in `calculated`, the same workbook as
 * `settledBook` or a recalculation has just given it. Excel's own formulas stay live. `count` is how many were replaced.
 */
export function freezeFile(bytes: Uint8Array, calculated: Book, now: Date): { bytes: Uint8Array; count: number } {
  const file = readXlsx(bytes);
  const saved = file.book;
  const needs = needsAddIn(saved);
  const log: Frozen[] = [];
  const sheets = saved.sheets.map((sheet) => frozenSheet(sheet, calculated, needs, log));
  const scopeOf = (id: string | undefined): BookSheet | undefined =>
    sheetNamed(calculated, saved.sheets.find((sheet) => sheet.id === id)?.name ?? '');
  const names = saved.names
    .filter(({ refersTo }) => !needs(refersTo))
    .map((name) => ({ ...name, refersTo: withFixedSpills(calculated, scopeOf(name.sheetId), name.refersTo, needs) }));
  const record = logSheet(
    freeSheetName(
      'Halley frozen',
      sheets.map(({ name }) => name),
    ),
    log,
    now,
  );
  forgetAddIn(file.parts);
  return { bytes: writeXlsx(file, { ...saved, sheets: [...sheets, record], names }), count: log.length };
}
