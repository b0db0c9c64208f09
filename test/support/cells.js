import { call } from '../../functions';

export { call };

export const one = (...args) => call(...args)[0][0];
export const pick = (table, ...labels) => one('ACT.PICK', table, ...labels);
export const columnOf = (table, label) => call('ACT.PICK', table, '*', label).flat();
export const notesOf = (table) =>
  table
    .filter(([label]) => /^Note/.test(label))
    .map(([label]) => label)
    .join('\n');
export const column = (values) => values.map((value) => [value]);
export const range = (count, first = 0) => Array.from({ length: count }, (_, index) => first + index);
export const sum = (values) => values.reduce((total, value) => total + value, 0);

/** What the cell would show, as "#VALUE! sentence". */
export function refusal(...args) {
  let result;
  try {
    result = call(...args);
  } catch (error) {
    return `${error.code} ${error.message}`;
  }
  throw new Error(`expected a refusal, and got ${JSON.stringify(result)}`);
}

/** The three ways in which Excel hands over a blank cell. */
export const BLANKS = [null, '', 0];

/** The range as it arrives when selected with spare rows and columns, its blanks being `blank`. */
export function selected(rows, blank, spareRows = 0, spareColumns = 0) {
  const width = Math.max(...rows.map((row) => row.length)) + spareColumns;
  return range(rows.length + spareRows).map((row) => range(width).map((index) => rows[row]?.[index] ?? blank));
}

export function withCell(rows, row, index, value) {
  return rows.map((cells, at) => (at === row ? Object.assign([...cells], { [index]: value }) : cells));
}
