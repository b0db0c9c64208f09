import type { Element } from '@xmldom/xmldom';
import { isBlank, type Cell, type Grid } from '../../../functions/cells/cell';
import { isNamed, keyOf } from '../../../functions/cells/labels';
import { numberIn, parseNumber } from '../../../functions/cells/numbers';
import { InputError } from '../../../src/errors';
import { filledIn, tidy } from '../grid';
import { descendants, parseXml } from '../xml';
import type { SoaBlock, SoaFile } from './soa';

const CUT_SHORT = 'it is damaged or cut short';

/** Ages, durations and years are all below this, and a larger position would make a huge table. */
const LAST_POSITION = 2500;

function position(label: Cell | undefined): number {
  const at = numberIn(label);
  if (at !== undefined && Number.isInteger(at) && at >= 0 && at <= LAST_POSITION) return at;
  throw new InputError(
    `it has a value at the position "${label ?? ''}", which is no age, year or duration. Download it again.`,
  );
}

function put({ values }: Pick<SoaBlock, 'values'>, row: number, column: number, value: Cell): void {
  const cells = values.get(row) ?? new Map<number, Cell>();
  if (cells.has(column))
    throw new InputError(`it has two values for ${row}, or more than two axes. Halley does not read that shape.`);
  values.set(row, cells.set(column, value));
}

const textIn = (parent: Element, name: string): string => tidy(descendants(parent, name)[0]?.textContent);

function xmlBlock(table: Element): SoaBlock {
  const block = {
    description: textIn(table, 'TableDescription'),
    scalingFactor: Number(textIn(table, 'ScalingFactor')),
    axisNames: descendants(table, 'AxisName').map(({ textContent }) => tidy(textContent)),
    values: new Map(),
  };
  for (const outer of descendants(table, 'Values').flatMap((values) => [...values.children])) {
    for (const point of descendants(outer, 'Y')) {
      const [at, text] = [position(point.getAttribute('t')), tidy(point.textContent)];
      const value = text === '' ? null : (parseNumber(text, '.') ?? text);
      if (point.parentNode === outer) put(block, at, 0, value);
      else put(block, position(outer.getAttribute('t')), at, value);
    }
  }
  return block;
}

export function isXtbml(text: string): boolean {
  return /<(\w+:)?XTbML[\s>]/i.test(text.slice(0, 2000));
}

export function readXtbml(text: string): SoaFile {
  let root: Element;
  try {
    root = parseXml(text.trimStart());
  } catch (cause) {
    throw new InputError(`${CUT_SHORT}, and is not well-formed XML. Download it again.`, { cause });
  }
  return {
    name: textIn(root, 'TableName'),
    contentType: textIn(root, 'ContentType'),
    blocks: descendants(root, 'Table').map(xmlBlock),
  };
}

const isDataStart = ([label]: readonly Cell[]): boolean => isNamed(label, ['Row\\Column']);

export function isSoaExport(grid: Grid): boolean {
  return grid.slice(0, 20).some(([label]) => isNamed(label, ['Table Identity'])) || grid.slice(0, 80).some(isDataStart);
}

function after(rows: Grid, label: string): Cell[] {
  return filledIn(rows.find(([own]) => keyOf(own).endsWith(keyOf(label)))?.slice(1) ?? []);
}

function exportBlock(rows: Grid): SoaBlock {
  const start = rows.findIndex(isDataStart);
  const block = {
    description: tidy(after(rows, 'Table Description')[0]),
    scalingFactor: Number(after(rows, 'Scaling Factor')[0] ?? 0),
    axisNames: after(rows, 'AxisName').map(tidy),
    values: new Map(),
  };
  const lines = start < 0 ? [] : rows.slice(start + 1).filter(([label]) => typeof label === 'number');
  for (const cells of lines) {
    rows[start].forEach(
      (head, column) => column > 0 && !isBlank(head) && put(block, position(cells[0]), position(head), cells[column]),
    );
  }
  // The file says where its table ends, so one that was cut short between two lines is noticed.
  const [last, reached] = [after(rows, 'MaxScaleValue')[0], Math.max(...block.values.keys())];
  if (typeof last === 'number' && reached < last)
    throw new InputError(
      `${CUT_SHORT}: its table should run to ${last}${lines.length > 0 ? `, and stops at ${reached}` : ''}. Download it again.`,
    );
  return block;
}

export function readSoaExport(grid: Grid): SoaFile {
  const starts = grid.flatMap(([label], row) => (/^table\s*#$/i.test(tidy(label)) ? [row] : []));
  const blocks = (starts.length > 0 ? starts : [0]).map((start, index) =>
    exportBlock(grid.slice(start, starts[index + 1])),
  );
  return { name: tidy(after(grid, 'Table Name')[0]), contentType: tidy(after(grid, 'Content Type')[0]), blocks };
}
