import { cellAddress, parseArea, positionsIn, type Area, type Position } from '../address';
import { InputError } from '../../src/errors';
import { moveFormula } from '../formula';
import type { Style } from '../style';
import type { Alarm } from '../workbook';
import { cellKey, type BookCell, type BookSheet } from '../book';
import type { Package } from './package';
import { inStrips, rowElements, SPILLED_GAP, type RowElement } from './sheetCells';
import { fromStored, hasUnboundCall } from './storedFormula';
import { attribute, child, children, isOn, unescapeText, type Element } from './xml';

/** What the sheets of a workbook share. */
export interface SharedParts {
  strings: readonly string[];
  styles: readonly (Style | undefined)[];
}

/** A width may be set for every column up to XFD, and the grid needs only the first few. */
const COLUMNS_WITH_WIDTH = 300;
const DAYS_BEFORE_1970 = 25_569;

/** Plain or rich text, without its phonetic guides. */
export function textOf(item: Element | undefined): string {
  const pieces = [...children(item, 't'), ...children(item, 'r').flatMap((run) => children(run, 't'))];
  return unescapeText(pieces.map((piece) => piece.textContent).join(''));
}

function valueOf(cell: Element, strings: readonly string[]): Pick<BookCell, 'value' | 'isError'> {
  const type = attribute(cell, 't');
  if (type === 'inlineStr') return { value: textOf(child(cell, 'is')) };
  const text = child(cell, 'v')?.textContent ?? undefined;
  if (type === 'str') return { value: text === undefined ? null : unescapeText(text) };
  if (!text) return { value: null };
  if (type === 's') return { value: strings[Number(text)] ?? NaN };
  if (type === 'e') return { value: text, isError: true };
  if (type === 'd')
    return { value: Date.parse(/Z$|^[\d-]+$/.test(text) ? text : `${text}Z`) / 86_400_000 + DAYS_BEFORE_1970 };
  return { value: type === 'b' ? isOn(text) : Number(text) };
}

function readCells(
  rows: Iterable<RowElement>,
  name: string,
  { strings, styles }: SharedParts,
): Pick<BookSheet, 'cells' | 'heights'> {
  const heights: BookSheet['heights'] = new Map();
  const cells: BookSheet['cells'] = new Map();
  const shared = new Map<string | undefined, Position & { formula: string }>();

  function formulaOf(element: Element, { row, column }: Position): string {
    const formula = fromStored(unescapeText(element.textContent ?? '').replace(/^=/, ''));
    if (attribute(element, 't') !== 'shared') return formula;
    if (formula) shared.set(attribute(element, 'si'), { row, column, formula });
    const first = shared.get(attribute(element, 'si'));
    return first && !formula ? moveFormula(first.formula, row - first.row, column - first.column) : formula;
  }

  function readCell({ element, ...position }: RowElement['cells'][number]): void {
    const cell: BookCell = { ...valueOf(element, strings), style: styles[Number(attribute(element, 's') ?? 0)] };
    if (Number.isNaN(cell.value))
      throw new InputError(
        `cell ${cellAddress(position)} of its sheet ${name} is damaged. Open it in Excel and save it again.`,
      );
    const source = child(element, 'f');
    const formula = source && formulaOf(source, position);
    if (formula) cell.formula = `=${formula}`;
    if (formula && /ACT[._]/i.test(formula) && hasUnboundCall(source?.textContent ?? '')) cell.isUnbound = true;
    if (attribute(source, 't') === 'dataTable') cell.isStale = true;
    if (formula && attribute(source, 't') === 'array') {
      cell.spill = parseArea(attribute(source, 'ref') ?? '');
      cell.isDynamic = element.hasAttribute('cm');
    }
    cells.set(cellKey(position), cell);
  }

  for (const { row, element, cells: own } of rows) {
    if (isOn(attribute(element, 'customHeight'))) heights.set(row, Number(attribute(element, 'ht')));
    own.forEach(readCell);
  }

  for (const [anchor, { spill }] of [...cells].filter(([, cell]) => cell.spill)) {
    for (const key of spill ? Array.from(positionsIn(spill), cellKey) : []) {
      const cell = cells.get(key);
      if (cell && key !== anchor)
        cells.set(key, { ...cell, value: cell.value === SPILLED_GAP ? '' : cell.value, isSpilled: true });
    }
  }
  return { cells, heights };
}

const areasIn = (addresses: string | undefined): Area[] =>
  (addresses ?? '').split(' ').flatMap((address) => parseArea(address) ?? []);

function readAlarms(root: Element): Alarm[] {
  return children(root, 'conditionalFormatting').flatMap((format) =>
    children(format, 'cfRule').flatMap((rule) => {
      const unless = /^"([^"]*)"$/.exec(child(rule, 'formula')?.textContent ?? '')?.[1];
      return attribute(rule, 'operator') === 'notEqual' && unless
        ? areasIn(attribute(format, 'sqref')).map((area) => ({ area, unless }))
        : [];
    }),
  );
}

function readWidths(root: Element): BookSheet['widths'] {
  const widths: BookSheet['widths'] = new Map();
  for (const columns of children(child(root, 'cols'))) {
    const [first, last, width] = ['min', 'max', 'width'].map((name) => Number(attribute(columns, name)));
    for (let column = first; width > 0 && column <= Math.min(last, COLUMNS_WITH_WIDTH); column++)
      widths.set(column - 1, width);
  }
  return widths;
}

export function readSheet(
  parts: Package,
  identity: Pick<BookSheet, 'id' | 'name' | 'isHidden'>,
  shared: SharedParts,
): BookSheet {
  const { frame, strips } = inStrips(parts.text(identity.id));
  const root = parts.parse(identity.id, frame);
  const view = child(root, 'sheetViews', 'sheetView');
  const pane = child(view, 'pane');
  function* rows(): Generator<RowElement> {
    let last = -1;
    for (const strip of strips) {
      const some = rowElements(strip === frame ? root : parts.parse(identity.id, strip), last);
      last = some.at(-1)?.row ?? last;
      yield* some;
    }
  }
  return {
    ...identity,
    ...readCells(rows(), identity.name, shared),
    widths: readWidths(root),
    merges: children(child(root, 'mergeCells')).flatMap((merge) => areasIn(attribute(merge, 'ref'))),
    alarms: readAlarms(root),
    frozenRows: attribute(pane, 'state')?.startsWith('frozen') ? Number(attribute(pane, 'ySplit') ?? 0) : 0,
    hasGridlines: isOn(attribute(view, 'showGridLines') ?? '1'),
  };
}
