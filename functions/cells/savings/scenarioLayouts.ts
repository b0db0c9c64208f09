// The two ways in which generators write a set: a row for each scenario and year, or for each scenario and variable.
import { sequence } from '../../../src/numerics/vector';
import { isBlank, isBlankOrZero, type Cell, type Grid } from '../cell';
import type { Input } from '../input';
import { isNamed, isTotalOrNote, listed } from '../labels';
import { isCalendarYear, isWords, numberIn, positive, wholeNumber } from '../numbers';
import { variableNamed, type Variable } from './scenarioVariables';

export const SCENARIO = [
  'Scenario',
  'Scenarios',
  'Simulation',
  'Sim',
  'Trial',
  'Path',
  'Trajectoire',
  'Tirage',
] as const;
export const YEAR = ['Year', 'Time', 't', 'Année', 'Temps'] as const;
export const VARIABLE = ['Variable', 'Measure', 'Series', 'Output', 'Item', 'Grandeur', 'Série'];
const TERM = ['Term', 'Maturity', 'Tenor', 'Maturité', 'Terme'];

export const LONGEST_HORIZON = 150;

/** One variable, in every scenario and year. */
export interface Figures {
  name: string;
  variable: Variable;
  cell(scenario: number, year: number): Cell;
}

export interface Layout {
  /** In ascending order where they are numbers, and otherwise as they come. */
  scenarios: readonly Cell[];
  years: number;
  figures: readonly Figures[];
  /** The names of variables that Halley has no use for. */
  skipped: readonly Cell[];
}

interface Rows {
  input: Input;
  header: readonly Cell[];
  /** The lines of the range that hold figures, and the place among `scenarios` of each. */
  lines: number[];
  positions: number[];
  scenarios: Cell[];
}

const columnOf = (header: readonly Cell[], names: readonly string[]): number =>
  header.findIndex((cell) => isNamed(cell, names));

function rowsUnder(input: Input, headerAt: number): Rows {
  const { cells } = input;
  const header = cells[headerAt];
  const column = columnOf(header, SCENARIO);
  const lines = sequence(cells.length - headerAt - 1, headerAt + 1).filter(
    (line) => !cells[line].every(isBlankOrZero) && !isTotalOrNote(cells[line][0]),
  );
  if (lines.length === 0) input.missing('it has a header and no rows. Select the rows too.');
  const labels = lines.map((line) => {
    const cell = cells[line][column];
    if (isBlank(cell)) input.reject(cell, `Scenario in row ${line + 1}`, 'its number');
    return numberIn(cell) ?? cell;
  });
  const scenarios = [...new Set(labels)];
  if (scenarios.every((label) => typeof label === 'number')) scenarios.sort((a, b) => Number(a) - Number(b));
  const places = new Map(scenarios.map((label, position) => [label, position]));
  return { input, header, lines, positions: labels.map((label) => places.get(label) ?? 0), scenarios };
}

/** Of calendar years, the earliest is year 0. */
function fromYearZero(input: Input, labels: readonly number[]): { years: number[]; last: number } {
  const first = labels.reduce((least, label) => Math.min(least, label));
  if (first !== 0 && !isCalendarYear(first))
    input.refuse(`it starts at year ${first}. Add year 0, which has today's rates and indices.`);
  const years = labels.map((label) => label - first);
  const last = years.reduce((most, year) => Math.max(most, year));
  if (last < 1 || last > LONGEST_HORIZON)
    input.refuse(`it runs for ${last} years. Give yearly steps, from 1 to ${LONGEST_HORIZON} of them.`);
  return { years, last };
}

const WHOLE_YEAR = { ...wholeNumber(0), wanted: 'a whole year, and leave out the steps between years' };

/** The line of each scenario and slot, where a slot is a year or a variable. */
function lineTable(rows: Rows, slots: readonly number[], count: number, name: (slot: number) => string): Int32Array {
  const { input, lines, positions, scenarios } = rows;
  if (scenarios.length * count > 2 * lines.length + count)
    input.missing(
      `its ${scenarios.length} scenarios need ${scenarios.length * count} rows, and it has ${lines.length}. Select the whole set.`,
    );
  const table = new Int32Array(scenarios.length * count);
  lines.forEach((line, row) => {
    if (slots[row] < 0) return;
    const at = positions[row] * count + slots[row];
    if (table[at] > 0)
      input.refuse(
        `scenario ${scenarios[positions[row]]} has ${name(slots[row])} twice, again in row ${line + 1}. Keep one.`,
      );
    table[at] = line;
  });
  const gap = table.indexOf(0);
  if (gap >= 0)
    input.missing(`scenario ${scenarios[Math.floor(gap / count)]} has no row for ${name(gap % count)}. Add it.`);
  return table;
}

function yearsDown(rows: Rows, yearAt: number): Layout {
  const { input, header, lines, scenarios } = rows;
  const { cells } = input;
  const { years, last } = fromYearZero(
    input,
    lines.map((line) => input.number(cells[line][yearAt], () => `Year in row ${line + 1}`, WHOLE_YEAR)),
  );
  const table = lineTable(rows, years, last + 1, (year) => `year ${year}`);
  const figures = header.flatMap((heading, column): Figures[] => {
    const variable = variableNamed(heading);
    const cell = (scenario: number, year: number): Cell => cells[table[scenario * (last + 1) + year]][column];
    return variable ? [{ name: String(heading), variable, cell }] : [];
  });
  const skipped = header.filter(
    (heading) => !isBlankOrZero(heading) && !variableNamed(heading) && !isNamed(heading, [...SCENARIO, ...YEAR]),
  );
  return { scenarios, years: last, figures, skipped };
}

/** A year's heading: 3, 2028, "Year 3" or "T3". */
function yearIn(heading: Cell): number | undefined {
  return numberIn(isWords(heading) ? String(heading).replace(/^\s*(year|ann[ée]e|an|y|t)[\s_=]*/i, '') : heading);
}

function yearColumns({ input, header }: Rows): number[] {
  const filled = header.slice(0, header.findLastIndex((cell) => !isBlankOrZero(cell)) + 1);
  const start = Math.max(...[SCENARIO, VARIABLE, TERM].map((names) => columnOf(header, names))) + 1;
  const columns = sequence(filled.length - start, start).filter((column) => yearIn(header[column]) !== undefined);
  if (columns.length === 0) input.refuse('it has no column Year, and no years in its header. Add one or the other.');
  const { years } = fromYearZero(
    input,
    columns.map((column) => input.number(yearIn(header[column]), `the heading of column ${column + 1}`, WHOLE_YEAR)),
  );
  const stray = years.findIndex((year, index) => year !== index);
  if (stray >= 0)
    input.refuse(`column ${columns[stray] + 1} is headed ${header[columns[stray]]}. Give every year once, in order.`);
  return columns;
}

function yearsAcross(rows: Rows): Layout {
  const { input, header, lines, scenarios } = rows;
  const { cells } = input;
  const columns = yearColumns(rows);
  const [nameAt, termAt] = [VARIABLE, TERM].map((names) => columnOf(header, names));
  const names = lines.map((line) => {
    const [name, term] = [cells[line][nameAt], cells[line][termAt]];
    if (isBlankOrZero(term)) return String(name ?? '');
    return `${name} ${isWords(term) ? term : input.number(term, `Term in row ${line + 1}`, positive)}`;
  });
  const distinct = [...new Set(names)].map((name) => ({ name, variable: variableNamed(name) }));
  // Spellings of one variable share its slot.
  const byMeaning = new Map<string, { name: string; variable: Variable; slot: number }>();
  const slots = new Map<string, number>();
  for (const { name, variable } of distinct) {
    if (!variable) continue;
    const first = byMeaning.get(JSON.stringify(variable)) ?? { name, variable, slot: byMeaning.size };
    byMeaning.set(JSON.stringify(variable), first);
    slots.set(name, first.slot);
  }
  const known = [...byMeaning.values()];
  const table = lineTable(
    rows,
    names.map((name) => slots.get(name) ?? -1),
    known.length,
    (slot) => known[slot].name,
  );
  const figures = known.map(({ name, variable, slot }): Figures => ({
    name,
    variable,
    cell: (scenario, year) => cells[table[scenario * known.length + slot]][columns[year]],
  }));
  const skipped = distinct.filter(({ variable }) => !variable).map(({ name }) => name);
  return { scenarios, years: columns.length - 1, figures, skipped };
}

/** How far down a title may push the header. */
const HEADER_DEPTH = 30;

/** The row that heads a scenario set; -1 if the cells hold something else. */
export function scenarioHeader(cells: Grid): number {
  const isHeader = (row: readonly Cell[]): boolean =>
    columnOf(row, SCENARIO) >= 0 &&
    (columnOf(row, [...YEAR, ...VARIABLE]) >= 0 || row.some((cell) => variableNamed(cell)?.of === 'deflator'));
  return cells.slice(0, HEADER_DEPTH).findIndex(isHeader);
}

/** How far down the first scenario's deflator may stand. */
const DEFLATOR_DEPTH = 300;

export function hasDeflator(cells: Grid): boolean {
  return cells.slice(0, DEFLATOR_DEPTH).some((row) => row.some((cell) => variableNamed(cell)?.of === 'deflator'));
}

export function layoutOf(input: Input): Layout {
  const rows = rowsUnder(input, scenarioHeader(input.cells));
  const yearAt = columnOf(rows.header, YEAR);
  if (yearAt >= 0) return yearsDown(rows, yearAt);
  if (columnOf(rows.header, VARIABLE) >= 0) return yearsAcross(rows);
  return input.refuse(
    `it has no column Year; its header holds ${listed(rows.header.filter(isWords), 'and')}. Add one.`,
  );
}
