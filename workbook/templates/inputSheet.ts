import type { Cell } from '../../functions/cells/cell';
import { columnName } from '../address';
import { STYLES, type Style } from '../style';
import { amount, beside, headers, heading, left } from './look';
import type { TemplateSheet } from './template';

export interface InputTable {
  title: string;
  /** The name of the whole table, with its header and its spare rows. */
  name?: string;
  header: readonly string[];
  rows: readonly (readonly Cell[])[];
  /** Empty rows inside the name, for the user's own. */
  spare?: number;
  /** The names of single columns, by their heading. */
  columns?: Readonly<Record<string, string>>;
  /** The names of single values in the second column, one for each row. */
  values?: readonly string[];
  /** By heading or by the label of a row; any other figure is an amount. */
  formats?: Readonly<Record<string, Style>>;
  /** Whether the first column is the user's to change too. */
  isOpen?: true;
}

/** Tables under one another. A cell that holds no formula is styled as an input. */
export function inputSheet(
  name: string,
  widths: readonly number[],
  intro: readonly [title: string, remark: string],
  tables: readonly InputTable[],
): TemplateSheet {
  const cells: Record<string, readonly (readonly Cell[])[]> = { A1: intro.map((line) => [line]) };
  const styles = [...heading];
  const names: Record<string, string> = {};
  let top = 4;
  for (const { title, header, rows, spare = 0, formats = {}, isOpen, ...table } of tables) {
    const [first, last, edge] = [top + 2, top + 1 + rows.length + spare, columnName(header.length - 1)];
    cells[`A${top}`] = [[title], header, ...rows];
    styles.push([`A${top}`, STYLES.section], ...headers(`A${top + 1}:${edge}${top + 1}`));
    if (table.name) names[table.name] = `A${top + 1}:${edge}${last}`;
    header.forEach((label, column) => {
      const letter = columnName(column);
      const address = `${letter}${first}:${letter}${last}`;
      const filled = rows.flatMap((row) => row[column] ?? []);
      const isText = filled.length > 0 && filled.every((cell) => typeof cell === 'string' && !cell.startsWith('='));
      if (column === 0) styles.push([address, left]);
      else if (isText) styles.push([`${letter}${top + 1}:${letter}${last}`, beside]);
      else styles.push([address, formats[label] ?? amount]);
      if (table.columns?.[label]) names[table.columns[label]] = address;
      if (column === 0 && !isOpen) return;
      if (!rows.some((row) => String(row[column]).startsWith('='))) return void styles.push([address, STYLES.input]);
      for (let row = first; row <= last; row++)
        if (!String(rows[row - first]?.[column]).startsWith('=')) styles.push([`${letter}${row}`, STYLES.input]);
    });
    rows.forEach(([label], row) => {
      if (table.values) names[table.values[row]] = `B${first + row}`;
      if (formats[String(label)]) styles.push([`B${first + row}`, formats[String(label)]]);
    });
    top = last + 2;
  }
  return { name, widths, cells, styles, names };
}
