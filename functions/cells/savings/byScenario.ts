import { dropPadding, isBlank, isBlankOrZero, trimmed, type Cell, type Grid } from '../cell';
import type { Argument, Input } from '../input';
import { isNamed, isTotalOrNote, type Names } from '../labels';
import { isWords, type Bounds } from '../numbers';
import { readRecords } from '../records';
import { readSeries } from '../series';
import { SCENARIO, YEAR } from './scenarioLayouts';

/** Figures with the years across and a row for each scenario, as selected, without their labels. */
export interface ByScenario {
  input: Input;
  cells: Grid;
  bounds: Bounds;
  /** How far the figures other than 0 reach. */
  scenarios: number;
  years: number;
}

/** A row for each scenario and year, as ESG.SCENARIOS lists them. */
function fromListing(input: Input, column: Names, bounds: Bounds): Grid {
  const { rows } = readRecords(input, { scenario: SCENARIO, year: YEAR, figure: column }, [['figure']]);
  const scenarios = new Map<Cell, number[]>();
  for (const row of rows) {
    const figures = scenarios.get(row.cell('scenario')) ?? [];
    scenarios.set(row.cell('scenario'), figures);
    const [year, next] = [row.amount('year'), figures.length + 1];
    if (year === 0 && next === 1) continue;
    if (year !== next)
      input.reject(row.cell('year'), row.place('year'), `${next}: each scenario's years run on from 1`);
    figures.push(bounds.allows(0) ? row.amount('figure', bounds) : row.number('figure', bounds));
  }
  const lines = [...scenarios.values()];
  if (lines.some(({ length }) => length !== lines[0].length))
    input.refuse('its scenarios end in different years. Give them all the same years.');
  return lines;
}

/** A result table by year is one scenario. Its year 0 is an opening position, and is left out. */
function unlabelled(input: Input, column: Names, bounds: Bounds): Grid {
  input.checkNotError();
  const [header] = input.cells;
  if (isNamed(header[0], YEAR) && isWords(header[1])) {
    const { start, values } = readSeries(input, { column, bounds });
    if (start > 1) input.refuse(`it starts at year ${start}. Give it from year 1.`);
    return [values.slice(1 - start)];
  }
  if (isNamed(header[0], SCENARIO) && isNamed(header[1], YEAR)) return fromListing(input, column, bounds);
  const rows = input.cells.filter(([label]) => !isTotalOrNote(label));
  if (isNamed(header[0], [...SCENARIO, ...YEAR])) {
    const stray = trimmed(header).findIndex((year, at) => at > 0 && year !== at);
    if (stray > 0) input.reject(header[stray], `the heading of column ${stray + 1}`, `${stray}: the years run from 1`);
    return rows.slice(1).map((row) => row.slice(1));
  }
  const isLabelled = header.length > 1 && dropPadding(rows).every(([label]) => isWords(label));
  return isLabelled && isWords(header[0]) ? rows.map((row) => row.slice(1)) : rows;
}

export function byScenario(help: string, column: Names, bounds: Bounds): Argument<ByScenario> {
  function read(input: Input): ByScenario {
    const cells = unlabelled(input, column, bounds);
    if (cells.every((row) => row.every(isBlank))) input.missing('it holds no figure. Give them with the years across.');
    const filled = dropPadding(cells);
    return { input, cells, bounds, scenarios: filled.length, years: filled[0]?.length ?? 0 };
  }
  const accepts = `years across from 1, in a row for each scenario or one for all; or a table with Year and ${column[0]}, after Scenario if there are several`;
  return { help, accepts, read };
}

/** Whether each scenario has its own row, or one serves them all. */
function hasOwnRows({ input, cells, scenarios, bounds }: ByScenario, count: number): boolean {
  if (scenarios === count) return true;
  if (scenarios === 0) return false;
  const mayBeZeros = bounds.allows(0) && cells.length >= count && cells[scenarios][0] === 0;
  // Several rows cannot serve all, so a range of just the right height has only one reading.
  if (mayBeZeros && scenarios > 1 && cells.length === count && input.call.zeros !== 'blank') return true;
  if (mayBeZeros && input.isZeroData(`row ${scenarios + 1}`)) return true;
  if (scenarios > 1)
    input.refuse(`it has ${scenarios} rows, and there are ${count} scenarios. Give one row, or one for each.`);
  return false;
}

/** What stands in the years that a row does not reach: nothing, its one figure, or an error. */
type Ending = 'zero' | 'flat' | 'refuse';

/** Reads one scenario at a time into one array, indexed by the year. */
export function scenarioReader(
  figures: ByScenario,
  count: number,
  years: number,
  ending: Ending,
): (scenario: number) => Float64Array {
  const { input, cells, bounds } = figures;
  if (figures.years > years)
    input.missing(
      `it runs to year ${figures.years}, and the deflators end at year ${years}. Give both for the same years.`,
    );
  const isOwn = hasOwnRows(figures, count);
  const isFlat = ending === 'flat' && cells[0].length === 1;
  const values = new Float64Array(years + 1);
  return (scenario) => {
    if (!isOwn && scenario > 0) return values;
    const row = cells[scenario];
    const last = ending === 'zero' ? years : row.findLastIndex((cell) => !isBlankOrZero(cell));
    for (let year = 1; year <= years; year++) {
      const cell: Cell | undefined = row[isFlat ? 0 : year - 1];
      const place = (): string => (isOwn && count > 1 ? `year ${year} of scenario ${scenario + 1}` : `year ${year}`);
      values[year] =
        year <= last && bounds.allows(0) ? input.amount(cell, place, bounds) : input.number(cell, place, bounds);
    }
    return values;
  };
}
