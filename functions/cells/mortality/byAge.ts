// Figures by age that adjust a table: factors, shifts and improvement rates.
import { everywhere, type Bands } from '../../../src/mortality/bands';
import { byAge, byAgeAndYear, type Improvement, type ImprovementForm } from '../../../src/mortality/improvement';
import { FRENCH_SHIFTS, type Shifts } from '../../../src/mortality/shift';
import { dropPadding, isBlankOrZero, type Cell } from '../cell';
import type { Argument, Input, Option } from '../input';
import { isNamed, isNoteLabel } from '../labels';
import { describeColumns, readList } from '../list';
import { CALENDAR_YEAR, isCalendarYear, isWords, numberIn, wholeNumber, type Bounds } from '../numbers';
import { AGE, byYear, findGrid } from './ages';
import { otherRatesIn } from './headings';
import { RATE_HEADINGS, SURVIVOR_HEADINGS } from './table';

interface BandList {
  bands: Bands;
  heading?: Cell;
}

/** One number, or ages beside the values that hold from them on. */
function readBands(input: Input, bounds: Bounds, mayBeYears = false): BandList {
  if (dropPadding(input.cells).flat().length <= 1)
    return { bands: everywhere(input.number(input.single(bounds.wanted), 'it', bounds)) };
  const list = readList(input);
  const heading = list.header?.[1];
  if (list.width !== 2 || isNamed(heading, [...RATE_HEADINGS, ...SURVIVOR_HEADINGS]))
    input.refuse(`${describeColumns(list)}. Give one number, or ages beside their values.`);
  const labels = mayBeYears && list.rows.some(([label]) => isCalendarYear(numberIn(label))) ? CALENDAR_YEAR : AGE;
  const bands = list.rows.flatMap(([label, cell], row): Bands => {
    const isAgeZero = row === 0 && label === 0 && cell === 0 && labels === AGE && bounds.allows(0);
    if (isBlankOrZero(label) && isBlankOrZero(cell) && !isAgeZero) return [];
    const from = input.number(label, `the label in ${list.place(row)}`, labels);
    return [[from, input.number(cell, `the value for ${from}`, bounds)]];
  });
  if (bands.length === 0) input.missing('it has a header and no rows. Select the rows too.');
  bands.sort(([a], [b]) => a - b);
  const twin = bands.find(([from], index) => from === bands[index + 1]?.[0]);
  if (twin) input.refuse(`${twin[0]} comes twice. Give each once.`);
  if (labels === AGE && bands[0][0] > 0)
    input.call.note(`${input.name} starts at age ${bands[0][0]}, so younger ages have no rate.`);
  return { bands, heading };
}

const FACTOR: Bounds = {
  wanted: 'a factor above 0 and at most 20: 85% is 0.85',
  allows: (factor) => factor > 0 && factor <= 20,
};

export const factors: Argument<Bands> = {
  help: 'What each rate is multiplied by',
  accepts: 'one number, or ages beside the factor that holds from each',
  read: (input) => readBands(input, FACTOR).bands,
};

/** A table says this of itself, so that it is not shifted twice. */
export const SHIFTED_NOTE = 'the ages of this table are already shifted.';

export function isShifted({ cells }: Input): boolean {
  return cells.some(([label]) => isNoteLabel(label) && String(label).endsWith(SHIFTED_NOTE));
}

function readShifts(input: Input): Shifts {
  const [word, ...others] = dropPadding(input.cells).flat();
  if (others.length === 0 && isWords(word)) {
    if (isNamed(word, ['TH', 'TH 00-02'])) return { by: 'age', bands: FRENCH_SHIFTS.th };
    return isNamed(word, ['TF', 'TF 00-02'])
      ? { by: 'age', bands: FRENCH_SHIFTS.tf }
      : input.reject(word, 'it', shifts.accepts);
  }
  const { bands } = readBands(input, wholeNumber(-50, 50), true);
  return { by: isCalendarYear(bands[0][0]) ? 'birth year' : 'age', bands };
}

export const shifts: Argument<Shifts> = {
  help: 'The years added to each age before its rate is read',
  accepts:
    'a whole number, TH or TF for the French shifts, or ages or birth years beside the shift that holds from each',
  read: readShifts,
};

export interface Scale {
  improvement: Improvement;
  /** What its heading shows it to be. */
  form: ImprovementForm | undefined;
}

const YEARLY_FALL: Bounds = {
  wanted: 'a yearly rate from -0.3 to 0.3: 1.5% is 0.015',
  allows: (rate) => Math.abs(rate) <= 0.3,
};

function formUnder(heading: Cell | undefined): ImprovementForm | undefined {
  const rates = otherRatesIn(heading);
  return rates === 'mortality trends' ? 'exponential' : rates === 'improvement rates' ? 'geometric' : undefined;
}

export function readScale(input: Input): Scale {
  const grid = findGrid(input);
  if (!grid) {
    const { bands, heading } = readBands(input, YEARLY_FALL);
    return { improvement: byAge(bands), form: formUnder(heading) };
  }
  const { header, ages } = grid;
  const columns = byYear(input, header, (column, year) =>
    ages.rows.map((row, index) => {
      const age = ages.firstAge + index;
      return [age, input.number(row[column], () => `age ${age} under ${year}`, YEARLY_FALL)] as const;
    }),
  );
  if (Math.max(...columns.keys()) - Math.min(...columns.keys()) >= columns.size)
    input.refuse('its years have a gap. Give a column for each calendar year.');
  return { improvement: byAgeAndYear(columns), form: formUnder(header[0]) };
}

const accepts = 'one rate, ages beside rates, or a grid with calendar years across';

export const scale: Argument<Scale> = { help: 'The yearly fall in death rates', accepts, read: readScale };

export function scaleOption(help: string): Option<Scale | undefined> {
  return { help, accepts, fallback: undefined, read: readScale };
}
