import { areaAddress, cellAddress, type Position } from '../address';
import { cellKey, positionOf, type BookCell, type BookSheet } from '../book';
import { needsArrayMark } from './arrayMark';
import type { Package } from './package';
import { rowElements, SPILLED_GAP } from './sheetCells';
import { toStored } from './storedFormula';
import { changedAspects, type StyleWriter } from './writeStyles';
import { add, addText, attribute, child, children, escapeText, remove, setAttributes, type Element } from './xml';

export interface CellWriter {
  styles: StyleWriter;
  dynamicMark(): number;
  isOneCell(name: string): boolean;
  /** Told when a formula is removed or replaced, which makes Excel's saved calculation order wrong. */
  onFormulaChange(): void;
}

const EMPTY: BookCell = { value: null };

/** Newer errors are stored as #VALUE!, with their real code in a part that we do not write. */
const STORED_ERRORS = ['#NULL!', '#DIV/0!', '#VALUE!', '#REF!', '#NAME?', '#NUM!', '#N/A'];

const extentOf = ({ spill }: BookCell, position: Position): string =>
  spill ? areaAddress(spill) : cellAddress(position);

function hasSameValue(before: BookCell, after: BookCell): boolean {
  return before.value === after.value && !before.isError === !after.isError && !before.isSpilled === !after.isSpilled;
}

function writeValue(element: Element, { value: given, isError, formula, isSpilled }: BookCell): void {
  const value = isSpilled && given === '' ? SPILLED_GAP : given;
  [...children(element, 'v'), ...children(element, 'is')].forEach(remove);
  const isText = typeof value === 'string' && !isError;
  const type = isError
    ? 'e'
    : typeof value === 'boolean'
      ? 'b'
      : !isText
        ? undefined
        : formula || isSpilled
          ? 'str'
          : 'inlineStr';
  setAttributes(element, { t: type, vm: undefined });
  if (value === null) return;
  const holder =
    type === 'inlineStr' ? addText(add(element, 'is'), 't', '') : add(element, 'v', {}, child(element, 'extLst'));
  if (isText) holder.textContent = escapeText(value);
  else if (isError) holder.textContent = STORED_ERRORS.includes(String(value)) ? String(value) : '#VALUE!';
  else holder.textContent = String(Number(value));
  if (isText && /^\s|\s$|\n/.test(value)) holder.setAttribute('xml:space', 'preserve');
}

/**
 * Excel marks a spilled cell that it is to recalculate with an empty formula. LibreOffice shows the saved value of a
 * spilled cell only if it has that mark, and otherwise #NAME? for all of Halley's tables.
 */
function markSpilled(element: Element, { isSpilled, formula }: BookCell, writer: CellWriter): void {
  const source = child(element, 'f');
  if (isSpilled && !source) add(element, 'f', { ca: 1 }, children(element)[0]);
  if (isSpilled || formula || !source) return;
  remove(source);
  writer.onFormulaChange();
}

function writeFormula(element: Element, cell: BookCell, position: Position, writer: CellWriter): void {
  if (child(element, 'f')) writer.onFormulaChange();
  remove(child(element, 'f'));
  // A formula in error may well spill once its inputs are mended.
  const maySpill = cell.spill !== undefined || cell.isError || element.hasAttribute('cm');
  const isArray = cell.formula !== undefined && (maySpill || needsArrayMark(cell.formula, writer.isOneCell));
  setAttributes(element, { cm: isArray ? writer.dynamicMark() : undefined });
  if (cell.formula === undefined) return;
  const source = add(element, 'f', isArray ? { t: 'array', ref: extentOf(cell, position) } : {}, children(element)[0]);
  source.textContent = escapeText(toStored(cell.formula.slice(1)));
}

/** Finds the element of a cell, and adds it, and its row, in the right place where it is missing. */
function cellFinder(root: Element, wanted: readonly number[]): (key: number) => Element {
  const data = child(root, 'sheetData') as Element;
  const rows = rowElements(root);
  const found = new Map<number, Element>();
  let [rowIndex, cellIndex] = [0, 0];
  let current: (typeof rows)[number] | undefined;
  for (const key of wanted) {
    const { row, column } = positionOf(key);
    if (current?.row !== row) {
      while (rows[rowIndex]?.row < row) rowIndex++;
      current =
        rows[rowIndex]?.row === row
          ? rows[rowIndex]
          : { row, element: add(data, 'row', { r: row + 1 }, rows[rowIndex]?.element), cells: [] };
      setAttributes(current.element, { r: row + 1, spans: undefined });
      for (const cell of current.cells) setAttributes(cell.element, { r: cellAddress(cell) });
      cellIndex = 0;
    }
    while (current.cells[cellIndex]?.column < column) cellIndex++;
    const next = current.cells[cellIndex];
    found.set(
      key,
      next?.column === column
        ? next.element
        : add(current.element, 'c', { r: cellAddress({ row, column }) }, next?.element),
    );
  }
  return (key) => found.get(key) as Element;
}

/** The formulas whose stored form has to be made anew. */
function formulasToWrite(root: () => Element, before: BookSheet, after: BookSheet): Set<number> {
  const keys = new Set<number>();
  for (const key of new Set([...before.cells.keys(), ...after.cells.keys()])) {
    const [old, now] = [before.cells.get(key) ?? EMPTY, after.cells.get(key) ?? EMPTY];
    if (
      old.isUnbound ||
      old.formula !== now.formula ||
      (now.formula && extentOf(old, positionOf(key)) !== extentOf(now, positionOf(key)))
    )
      keys.add(key);
  }
  if (keys.size === 0) return keys;
  const stored = rowElements(root()).flatMap(({ cells }) =>
    cells.flatMap((cell) => children(cell.element, 'f').map((source) => ({ key: cellKey(cell), source }))),
  );
  // Copies of a shared formula have no text of their own, so they cannot outlive the first.
  const broken = new Set(stored.flatMap(({ key, source }) => (keys.has(key) ? (attribute(source, 'si') ?? []) : [])));
  for (const { key, source } of stored) if (broken.has(attribute(source, 'si') ?? '')) keys.add(key);
  return keys;
}

/** Changes the cells that differ between `before` and `after`, and no others. Says whether there were any. */
export function writeCells(root: () => Element, before: BookSheet, after: BookSheet, writer: CellWriter): boolean {
  const formulas = formulasToWrite(root, before, after);
  const pairAt = (key: number): [BookCell, BookCell] => [before.cells.get(key) ?? EMPTY, after.cells.get(key) ?? EMPTY];
  const changed = [...new Set([...before.cells.keys(), ...after.cells.keys()])].filter((key) => {
    const [old, now] = pairAt(key);
    return (
      formulas.has(key) ||
      !hasSameValue(old, now) ||
      (now.isStale && now.formula) ||
      changedAspects(old.style, now.style).length > 0
    );
  });
  if (changed.length === 0) return false;
  const elementAt = cellFinder(
    root(),
    changed.sort((a, b) => a - b),
  );

  for (const key of changed) {
    const [[old, now], element] = [pairAt(key), elementAt(key)];
    if (formulas.has(key)) writeFormula(element, now, positionOf(key), writer);
    if (formulas.has(key) || !hasSameValue(old, now)) {
      markSpilled(element, now, writer);
      writeValue(element, now);
    }
    if (now.isStale) child(element, 'f')?.setAttribute('ca', '1');
    const style = writer.styles.indexFor(Number(attribute(element, 's') ?? 0), old.style, now.style);
    setAttributes(element, { s: style || undefined });
  }
  return changed.length > 0;
}

const CELLS_TO_A_STRIP = 5000;

/** A new sheet may be long, so only a strip of its rows is held as elements at a time. */
export function writeNewCells(parts: Package, empty: BookSheet, sheet: BookSheet, writer: CellWriter): boolean {
  const root = parts.edit(empty.id);
  let strip: BookSheet['cells'] = new Map();
  const writeStrip = (): boolean => writeCells(() => root, empty, { ...sheet, cells: strip }, writer);
  let lastRow = 0;
  for (const key of Float64Array.from(sheet.cells.keys()).sort()) {
    const { row } = positionOf(key);
    if (row > lastRow && strip.size >= CELLS_TO_A_STRIP) {
      if (writeStrip()) parts.finish(rowElements(root).flatMap((each) => (each.row < row ? each.element : [])));
      strip = new Map();
    }
    strip.set(key, sheet.cells.get(key) ?? EMPTY);
    lastRow = row;
  }
  writeStrip();
  return sheet.cells.size > 0;
}
