/** Rows and columns are counted from 0. */
export interface Position {
  row: number;
  column: number;
}

export interface Area extends Position {
  rows: number;
  columns: number;
}

export const SHEET_ROWS = 1_048_576;
export const SHEET_COLUMNS = 16_384;

export function columnName(column: number): string {
  return (column >= 26 ? columnName(Math.floor(column / 26) - 1) : '') + String.fromCharCode(65 + (column % 26));
}

export function columnIndex(name: string): number {
  return [...name.toUpperCase()].reduce((index, letter) => index * 26 + letter.charCodeAt(0) - 64, 0) - 1;
}

export function cellAddress({ row, column }: Position, lock = ''): string {
  return `${lock}${columnName(column)}${lock}${row + 1}`;
}

export function areaAddress(area: Area, lock = ''): string {
  const last = { row: area.row + area.rows - 1, column: area.column + area.columns - 1 };
  return area.rows * area.columns === 1
    ? cellAddress(area, lock)
    : `${cellAddress(area, lock)}:${cellAddress(last, lock)}`;
}

/** Reads B2 or $B$2:C9. */
export function parseArea(address: string): Area | undefined {
  const match = /^\$?([A-Z]{1,3})\$?(\d+)(?::\$?([A-Z]{1,3})\$?(\d+))?$/i.exec(address);
  if (!match) return undefined;
  const [, left, top, right = left, bottom = top] = match;
  const [row, column] = [Number(top) - 1, columnIndex(left)];
  const area = { row, column, rows: Number(bottom) - row, columns: columnIndex(right) - column + 1 };
  const fits =
    row >= 0 &&
    area.rows > 0 &&
    area.columns > 0 &&
    row + area.rows <= SHEET_ROWS &&
    column + area.columns <= SHEET_COLUMNS;
  return fits ? area : undefined;
}

/** For addresses written in the source, which are known to be sound. */
export function areaAt(address: string): Area {
  const area = parseArea(address);
  if (!area) throw new Error(`${address} is not an address`);
  return area;
}

export function contains(area: Area, { row, column }: Position): boolean {
  return row >= area.row && row < area.row + area.rows && column >= area.column && column < area.column + area.columns;
}

export function* positionsIn(area: Area): Generator<Position> {
  for (let row = area.row; row < area.row + area.rows; row++) {
    for (let column = area.column; column < area.column + area.columns; column++) yield { row, column };
  }
}

/** Whether Excel would take the text for a cell, in A1 style or in the R1C1 style of English, French or German. */
export function looksLikeReference(text: string): boolean {
  return parseArea(text) !== undefined || /^([RL]\d*C\d*|[RLC]\d*|Z\d*S\d*)$/i.test(text);
}

export function sheetPrefix(sheet: string): string {
  const isPlain = /^[A-Za-z_]\w*$/.test(sheet) && !looksLikeReference(sheet) && !/^(true|false)$/i.test(sheet);
  return isPlain ? `${sheet}!` : `'${sheet.replaceAll("'", "''")}'!`;
}

/** An absolute reference, as a name holds it. */
export function reference(sheet: string, area: Area): string {
  return sheetPrefix(sheet) + areaAddress(area, '$');
}

export function parseReference(text: string): { sheet: string; area: Area } | undefined {
  const match = /^(?:'((?:[^']|'')+)'|([^'!(),\s]+))!(.+)$/.exec(text);
  const area = match && parseArea(match[3]);
  return match && area ? { sheet: match[1]?.replaceAll("''", "'") ?? match[2], area } : undefined;
}

/** As a person would write it, with its sheet. */
export function addressOf({ sheet, area }: { sheet: string; area: Area }): string {
  return sheetPrefix(sheet) + areaAddress(area);
}
