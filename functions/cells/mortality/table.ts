import { ratesFromSurvivors, type DeathRates, type MortalityTable } from '../../../src/mortality/table';
import { isBlank, isBlankOrZero, type Cell } from '../cell';
import type { Argument, Input, Option } from '../input';
import { isNamed, listed, wordsOf } from '../labels';
import { columnNamed, describeColumns, readList, type List } from '../list';
import { notNegative, numberIn, type Bounds } from '../numbers';
import { AGE, AGE_HEADINGS, ageRows, byYear, findGrid, ULTIMATE_HEADINGS, type AgeRows } from './ages';
import { otherRatesIn } from './headings';

export const SURVIVOR_HEADINGS = ['lx', 'l', 'Sx', 'Survivors', 'Survivants'];
export const RATE_HEADINGS = ['qx', 'q', 'Death rate', 'Mortality', 'Quotient', 'Taux de mortalité'];
const ATTAINED_HEADINGS = ['Attained age', 'Âge atteint'];

const PROBABILITY: Bounds = {
  wanted: 'a probability from 0 to 1: divide a rate per 1,000 or per 100,000 by that number',
  allows: (rate) => rate >= 0 && rate <= 1,
};

/** No death rate is truly 0, so a 0 at either end is filler. One between two rates is believed beside a real blank. */
function ratesIn(input: Input, cells: readonly Cell[], firstAge: number, whose: string): DeathRates {
  const first = cells.findIndex((cell) => !isBlankOrZero(cell));
  const last = cells.findLastIndex((cell) => !isBlankOrZero(cell));
  const { zeros } = input.call;
  const rates = new Map<number, number>();
  cells.forEach((cell, index) => {
    const isZeroMeant = zeros === 'data' || (!zeros && index > first && index < last && input.hasRealBlank);
    if (isBlank(cell) || (cell === 0 && !isZeroMeant)) return;
    rates.set(
      firstAge + index,
      input.number(cell, () => `age ${firstAge + index}${whose}`, PROBABILITY),
    );
  });
  return rates;
}

function columnRates(
  { input, firstAge, rows }: AgeRows,
  column: number,
  holdsSurvivors: boolean,
  whose = '',
): DeathRates {
  const cells = rows.map((row) => row[column]);
  if (!holdsSurvivors) return ratesIn(input, cells, firstAge, whose);
  let before = Infinity;
  const survivors = cells.map((cell, index) => {
    if (isBlank(cell)) return undefined;
    const place = (): string => `age ${firstAge + index}${whose}`;
    const count = input.number(cell, place, notNegative);
    if (count > before)
      input.refuse(
        `${place()} has ${count} survivors, more than the ${before} before it. Survivors cannot rise; head death rates qx.`,
      );
    if (count > 0) before = count;
    return count;
  });
  return ratesFromSurvivors(firstAge, survivors);
}

/** Survivors never rise with age, and start from 1 or from a larger radix. Death rates do neither. */
function looksLikeSurvivors({ rows }: AgeRows, column: number): boolean {
  if ((numberIn(rows.find((row) => numberIn(row[column]))?.[column]) ?? 0) < 1) return false;
  const values = rows.flatMap((row) => numberIn(row[column]) || []);
  return values.length > 1 && values[1] <= values[0] && values[0] > values[values.length - 1];
}

/** Headings are matched without their punctuation, which would make "qx (‰)" pass for qx. */
function isScaled(heading: Cell | undefined): boolean {
  return typeof heading === 'string' && /[%‰]|\b(per|pour) ?(cent|mil|thou|1)|\b1 ?000|10\^/i.test(heading);
}

function checkIsMortality(input: Input, heading: Cell | undefined): void {
  const other = otherRatesIn(heading);
  if (other) input.refuse(`it is headed "${heading}", so it holds ${other}. Give death rates or survivors.`);
}

function aggregateTable(input: Input, list: List): MortalityTable {
  const ageAt = Math.max(0, columnNamed(list, AGE_HEADINGS));
  const ages = ageRows(input, list, ageAt);
  // Beside lx for survivors, tables mean years lived by Lx, and a commutation column by Sx.
  const exact = list.header?.indexOf('lx') ?? -1;
  const survivorsAt = exact >= 0 ? exact : columnNamed(list, SURVIVOR_HEADINGS);
  const ratesAt = columnNamed(list, RATE_HEADINGS);
  const count = (names: string[]): number => list.header?.filter((cell) => isNamed(cell, names)).length ?? 0;
  const namesakes = exact < 0 ? 0 : ['Lx', 'Sx'].filter((name) => list.header?.includes(name)).length;
  if (count(RATE_HEADINGS) > 1 || count(SURVIVOR_HEADINGS) - namesakes > 1) {
    input.refuse('it holds several tables side by side. Select the ages and one of them.');
  }
  const heading = list.header?.[ratesAt >= 0 ? ratesAt : 1 - ageAt];
  if (survivorsAt < 0 && isScaled(heading)) {
    input.refuse(
      `the heading "${heading}" speaks of rates per hundred, per thousand or the like. Give plain probabilities, headed qx.`,
    );
  }
  if (survivorsAt >= 0) {
    const fromSurvivors = columnRates(ages, survivorsAt, true);
    const lastAge = Math.max(...fromSurvivors.keys());
    // Survivors give no rate for their last age, where a column of rates beside them does.
    const lastRow = { ...ages, firstAge: lastAge + 1, rows: ages.rows.slice(lastAge + 1 - ages.firstAge).slice(0, 1) };
    const isOpen = ratesAt >= 0 && fromSurvivors.size > 0 && fromSurvivors.get(lastAge) !== 1;
    return {
      kind: 'aggregate',
      rates: isOpen ? new Map([...fromSurvivors, ...columnRates(lastRow, ratesAt, false)]) : fromSurvivors,
    };
  }
  if (ratesAt >= 0) return { kind: 'aggregate', rates: columnRates(ages, ratesAt, false) };
  if (list.width !== 2 || isNamed(list.header?.[1], ['px', 'mx', 'dx', 'ex'])) {
    input.refuse(
      `${describeColumns(list)}. Give ages beside qx or lx, a grid with birth years across, or a select table.`,
    );
  }
  checkIsMortality(input, heading);
  return { kind: 'aggregate', rates: columnRates(ages, 1 - ageAt, looksLikeSurvivors(ages, 1 - ageAt)) };
}

function yearGrid(ages: AgeRows, header: readonly Cell[]): MortalityTable {
  const { input } = ages;
  const corner = wordsOf(header[0]);
  const says = (...words: string[]): boolean => words.some((word) => corner.includes(word));
  const isCalendar = says('calendar', 'calendaire', 'civile');
  if (!isCalendar && says('year', 'annee') && !says('birth', 'born', 'naissance', 'generation')) {
    input.refuse(
      `the corner "${header[0]}" does not say which years run across. Write "Age / Birth year" or "Age / Calendar year".`,
    );
  }
  const holdsSurvivors = header.some((_, column) => column > 0 && looksLikeSurvivors(ages, column));
  const columns = byYear(input, header, (column, year) => columnRates(ages, column, holdsSurvivors, ` under ${year}`));
  return isCalendar ? { kind: 'calendar', byCalendarYear: columns } : { kind: 'generational', byBirthYear: columns };
}

function selectTable(ages: AgeRows, header: readonly Cell[], ultimateAt: number): MortalityTable {
  const { input, firstAge, rows } = ages;
  const selectYears = ultimateAt - 1;
  const durations = header.slice(1, ultimateAt).map((cell) => Number(/\d+/.exec(String(cell ?? 0))?.[0] ?? 0));
  if (durations[0] > 1 || durations.some((duration, index) => duration !== durations[0] + index)) {
    input.refuse(
      `the columns before Ultimate are headed ${listed(header.slice(1, ultimateAt), 'and')}. Head them with the policy years 1, 2, 3 and so on.`,
    );
  }
  const bySelectionAge = new Map<number, DeathRates>();
  rows.forEach((row, index) => {
    const age = firstAge + index;
    const rates = ratesIn(input, row.slice(1, ultimateAt), age, ` after selection at ${age}`);
    if (rates.size > 0) bySelectionAge.set(age, rates);
  });
  // Textbooks put the ultimate rate of age x + n in the row of x, and say so in a last column.
  const attainedAt = header.findIndex(
    (cell, column) => column > ultimateAt && (isNamed(cell, ATTAINED_HEADINGS) || /^x\s*\+\s*\d+$/.test(String(cell))),
  );
  const ultimateFrom = attainedAt < 0 ? firstAge : input.number(rows[0][attainedAt], 'the first attained age', AGE);
  const ultimate = columnRates({ ...ages, firstAge: ultimateFrom }, ultimateAt, false, ' under Ultimate');
  return { kind: 'select', bySelectionAge, selectYears, ultimate };
}

function readGrid(input: Input): MortalityTable | undefined {
  const grid = findGrid(input);
  if (!grid) return undefined;
  const { header, ages } = grid;
  checkIsMortality(input, header[0]);
  const ultimateAt = columnNamed({ header }, ULTIMATE_HEADINGS);
  return ultimateAt > 0 ? selectTable(ages, header, ultimateAt) : yearGrid(ages, header);
}

export function readMortality(input: Input): MortalityTable {
  const table = readGrid(input) ?? aggregateTable(input, readList(input));
  if (table.kind === 'aggregate' && table.rates.size === 0)
    input.missing('it gives no death rate. Select ages beside qx or lx.');
  return table;
}

const accepts =
  'ages beside qx or lx, a grid with birth years across, or a select table with policy years and Ultimate across';

const weight = 0.01;

export function mortalityTable(help: string): Argument<MortalityTable> {
  return { help, accepts, weight, read: readMortality };
}

export function mortalityOption(help: string): Option<MortalityTable | undefined> {
  return { help, accepts, weight, fallback: undefined, read: readMortality };
}
