import { isBlank, transpose, type Cell, type Grid } from '../../functions/cells/cell';
import { dateToSerial, readingsOfDate, type DateReadings } from '../../functions/cells/dates';
import { listed } from '../../functions/cells/labels';
import { otherRatesIn } from '../../functions/cells/mortality/headings';
import { isWords } from '../../functions/cells/numbers';
import { InputError } from '../../src/errors';
import { sequence } from '../../src/numerics/vector';
import { FORMATS } from '../style';
import { filledIn, numbersIn, tidy, unscaled } from './grid';
import type { Overrules } from './overrules';
import { makePart, type Fact, type Figures, type Part, type Sheet } from './part';
import { describeScale } from './scale';

const HEADER_DEPTH = 60;

const FOOTNOTE = /^([*†]|\(\w\)|(sources?|notes?|n\.?b\.?|champ|lecture|quelle)\s*\d*\s*[:.])/i;

const isDate = (cell: Cell): boolean =>
  typeof cell === 'string' && /\d\d/.test(cell) && Object.values(readingsOfDate(cell)).some(Boolean);
const isDatum = (cell: Cell): boolean => typeof cell === 'number' || isDate(cell);

/** The fullest row of words above the figures; or the first full row, since a matrix is headed by numbers. */
function headerOf(grid: Grid): number {
  const top = grid.slice(0, HEADER_DEPTH);
  const counts = top.map((row) => filledIn(row).length);
  const isFull = (row: number): boolean => counts[row] >= Math.max(2, 0.75 * Math.max(...counts));
  const firstData = top.findIndex((cells, row) => isFull(row) && cells.some(isDatum));
  if (firstData < 0) return -1;
  const worded = sequence(firstData).filter(
    (row) => counts[row] > 1 && counts[row] >= counts[firstData] - 1 && !top[row].some(isDatum),
  );
  const fullest = worded.filter((row) => counts[row] === Math.max(...worded.map((other) => counts[other])));
  // Of two, the first is a title if an empty row follows it, and otherwise the second gives the units.
  if (fullest.length > 0) return fullest.find((row) => counts[row + 1] > 0) ?? fullest[fullest.length - 1];
  const [corner] = top[firstData];
  return isBlank(corner) || (isWords(corner) && !isDate(corner)) ? firstData : -1;
}

/** Leading zeros, and more digits than a number keeps, mark an identifier. */
const isCode = (cell: Cell): boolean => typeof cell === 'string' && /^(0\d+|\d{16,}|\d+e\d+)$/i.test(cell.trim());

type Order = NonNullable<Overrules['dates']>;
const READING: Readonly<Record<Order, keyof DateReadings>> = { dmy: 'dayFirst', mdy: 'monthFirst' };

/** One file has one order of day and month, and any date that reads only one way settles it. "" if none does. */
function orderOf(dates: readonly DateReadings[]): Order | '' | undefined {
  const unsure = dates.filter(({ dayFirst, monthFirst }) => dayFirst !== monthFirst);
  if (unsure.length === 0) return undefined;
  const possible = (['dmy', 'mdy'] as const).filter((order) => unsure.every((date) => date[READING[order]]));
  return possible.length === 1 ? possible[0] : '';
}

interface Field {
  heading: Cell;
  cells: readonly Cell[];
  /** For a column of dates. */
  dates?: (DateReadings | undefined)[];
}

function fieldOf(heading: Cell, cells: readonly Cell[], raw: readonly Cell[]): Field {
  if (raw.some(isCode)) return { heading, cells: raw.map((cell) => (isBlank(cell) ? null : cell)) };
  const sample = filledIn(cells).slice(0, 50);
  if (2 * sample.filter(isDate).length <= sample.length) return { heading, cells };
  return { heading, cells, dates: cells.map((cell) => (isDate(cell) ? readingsOfDate(String(cell)) : undefined)) };
}

function withSerials(
  { heading, cells, dates }: Field,
  lines: readonly number[],
  order: Order | '' | undefined,
): readonly Cell[] {
  if (!dates) return cells;
  return cells.map((cell, row) => {
    const readings = dates[row];
    const place = (): string => `"${cell}" under ${heading} in line ${lines[row] + 1}`;
    if (order === '' && readings && readings.dayFirst !== readings.monthFirst) {
      throw new InputError(
        `${place()} may have its day or its month first, and the other dates do not settle which. Say which, with the choice dates=dmy or dates=mdy.`,
      );
    }
    const date = readings?.[READING[order || 'dmy']];
    if (!date && typeof cell === 'string' && /\d/.test(cell))
      throw new InputError(`${place()} is no date. Correct it, or check the choice dates.`);
    return date ? dateToSerial(date) : cell;
  });
}

/** Units that change no figure, and %. A row with any other, such as k€, is kept, and the functions then refuse it. */
const isUnit = (cell: Cell): boolean =>
  /^[([]?([%€$£]|EUR|USD|GBP|CHF|euros?|years?|ans|années)[)\]]?$/i.test(tidy(cell));

const PERCENT_MARK = /(?<=\S)\s*(\((in |en )?%\)|\[%\]|(?<![\d\s]) ?(in |en )?%)$/i;

/** Functions match headings without their signs, so 2.5 under "Rate (%)" would be read as 250%. */
function isInPercent({ heading, cells }: Field, unit: Cell, signed: ReadonlySet<number>): boolean {
  const figures = numbersIn(cells).filter(Boolean);
  const isSaid = PERCENT_MARK.test(tidy(heading)) || tidy(unit).includes('%');
  return isSaid && figures.length > 0 && !figures.every((value) => signed.has(value));
}

function formatOf({ cells, dates }: Field, signed: ReadonlySet<number>): string | undefined {
  if (dates) return FORMATS.date;
  return numbersIn(cells).some((value) => !Number.isInteger(value) && signed.has(value)) ? FORMATS.percent : undefined;
}

function checkFields(
  fields: readonly Field[],
  titles: readonly Cell[],
  lines: readonly number[],
  isTold: boolean,
): void {
  const unheaded = fields.slice(1).find(({ heading }) => isBlank(heading));
  if (unheaded) {
    const line = lines[unheaded.cells.findIndex((cell) => !isBlank(cell))] + 1;
    throw new InputError(
      `line ${line} has a field under no heading, as when a delimiter stands inside a value. Correct it, or add a heading.`,
    );
  }
  const isLapses = (text: Cell): boolean => otherRatesIn(text) === 'lapse rates';
  if (!isTold && fields.length === 2 && [fields[1].heading, ...titles].some(isLapses))
    throw new InputError(
      'it is a table of lapse rates, which is neither a curve nor a mortality table. The choice kind=records imports it as it is.',
    );
}

/** Any header with rows under it, such as claims, holdings or model points. */
export function recordParts(sheet: Sheet, overrules: Overrules, headerAt = headerOf(sheet.cells)): Part[] {
  const { name, cells: grid, raw, signed } = sheet;
  if (headerAt < 0) return [];
  const width = filledIn(grid[headerAt]).length;
  const isFootnote = (cells: readonly Cell[]): boolean =>
    filledIn(cells).length < width && (!cells.some(isDatum) || FOOTNOTE.test(tidy(filledIn(cells)[0])));
  const end = grid.findLastIndex((cells) => !isFootnote(cells)) + 1;
  const filled = sequence(end - headerAt - 1, headerAt + 1).filter((row) => !grid[row].every(isBlank));
  const units = filled.length > 1 && filledIn(grid[filled[0]]).every(isUnit) ? grid[filled[0]] : undefined;
  const lines = filled.slice(units ? 1 : 0);
  if (lines.length === 0) return [];

  const [figures, texts] = [grid, raw].map((rows) => transpose(lines.map((row) => rows[row])));
  const fields = grid[headerAt]
    .map((heading, column) => fieldOf(isWords(heading) ? tidy(heading) : heading, figures[column], texts[column]))
    .map((field, column) => ({ ...field, isInPercent: isInPercent(field, units?.[column] ?? null, signed) }))
    .filter(({ heading, cells }) => !isBlank(heading) || !cells.every(isBlank));
  const percents = fields.filter((field) => field.isInPercent);
  const doubtful = percents.find(({ cells }) => numbersIn(cells).every((value) => Math.abs(value) <= 1));
  const scale = overrules.scale ?? (doubtful ? '' : '100');
  const found = orderOf(fields.flatMap(({ dates = [] }) => dates.filter((date) => date !== undefined)));
  const order = found === undefined ? undefined : (overrules.dates ?? found);

  function read(): Figures {
    checkFields(fields, grid.slice(0, headerAt).flat(), lines, overrules.kind === 'records');
    if (doubtful && scale === '') {
      throw new InputError(
        `its column ${doubtful.heading} is said to be in percent, and no figure in it is above 1. Say what they are, with the choice scale=100 or scale=1.`,
      );
    }
    const written = fields.map((field) =>
      field.isInPercent
        ? [tidy(field.heading).replace(PERCENT_MARK, ''), ...field.cells.map((cell) => unscaled(cell, Number(scale)))]
        : [field.heading, ...withSerials(field, lines, order)],
    );
    const footnotes = grid.slice(end).filter((cells) => !cells.every(isBlank)).length;
    const dated = fields.filter(({ dates }) => dates).map(({ heading }) => heading);
    const facts: Fact[] = [
      ['Rows', lines.length],
      ['Columns', listed(filledIn(fields.map(({ heading }) => heading)), 'and')],
    ];
    if (dated.length > 0)
      facts.push(['Dates', `${listed(dated, 'and')}${order ? `, ${order === 'dmy' ? 'day' : 'month'} first` : ''}`]);
    if (percents.length > 0)
      facts.push([
        'Scale',
        `${listed(
          percents.map(({ heading }) => heading),
          'and',
        )}: ${describeScale(Number(scale))}`,
      ]);
    if (footnotes > 0) facts.push(['Left out', `the text after line ${end}`]);
    return {
      facts,
      cells: transpose(written),
      format: fields.map((field) => (field.isInPercent ? FORMATS.percent : formatOf(field, signed))),
    };
  }
  const detected = {
    kind: 'records',
    ...(order !== undefined && { dates: order }),
    ...(percents.length > 0 && { scale }),
  };
  return [
    makePart(
      { kind: 'records', title: `Records ${name}`, choices: { table: name }, isSecondary: true, detected },
      name,
      read,
    ),
  ];
}
