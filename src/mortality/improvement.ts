import { InputError } from '../errors';
import { sequence } from '../numerics/vector';
import { valueIn, type Bands } from './bands';
import { columnsOf, mapRates, type MortalityTable } from './table';

/** Each year multiplies a death rate by 1 - s, as the SOA's scales do, or by exp(-F), as the DAV's trends do. */
export const IMPROVEMENT_FORMS = ['geometric', 'exponential'] as const;
export type ImprovementForm = (typeof IMPROVEMENT_FORMS)[number];

/** The improvement at an age from the year before to `year`. */
export type Improvement = (age: number, year: number) => number | undefined;

export function byAge(bands: Bands): Improvement {
  return (age) => valueIn(bands, age);
}

/** The last year's rates hold for ever. */
export function byAgeAndYear(columns: ReadonlyMap<number, Bands>): Improvement {
  const lastYear = Math.max(...columns.keys());
  return (age, year) => valueIn(columns.get(Math.min(year, lastYear)) ?? [], age);
}

/** DAV 2004 R, second order: `start` holds for T1 years from the base year, then gives way evenly to `target` by T2. */
export function towardsTarget(
  start: Improvement,
  target: Improvement,
  base: number,
  t1: number,
  t2: number,
): Improvement {
  return (age, year) => {
    const [early, late] = [start(age, year), target(age, year)];
    const share = Math.min(1, Math.max(0, (year - 1 - base - t1) / (t2 - t1)));
    return early === undefined || late === undefined ? undefined : early + share * (late - early);
  };
}

/** By what a rate of the base year is multiplied, in any year before or after it. */
function reduction(improvement: Improvement, form: ImprovementForm, base: number): Improvement {
  const known = new Map<number, (number | undefined)[]>();
  return (age, year) => {
    const direction = year < base ? -1 : 1;
    const factors = known.get(direction * (age + 1)) ?? [1];
    known.set(direction * (age + 1), factors);
    for (let steps = factors.length; steps <= Math.abs(year - base); steps++) {
      const [before, rate] = [factors[steps - 1], improvement(age, direction > 0 ? base + steps : base - steps + 1)];
      const isKnown = before !== undefined && rate !== undefined;
      factors.push(isKnown ? before * (form === 'geometric' ? 1 - rate : Math.exp(-rate)) ** direction : undefined);
    }
    return factors[Math.abs(year - base)];
  };
}

export interface Projection {
  form: ImprovementForm;
  /** The year that the table's rates are for. */
  base: number;
  born: number | undefined;
  year: number | undefined;
}

/** A whole grid has those alive in the base year and those born in the sixty years after it, from that year on. */
const [EARLIEST_BIRTH, LATEST_BIRTH] = [-120, 60];

export function improve(table: MortalityTable, improvement: Improvement, projection: Projection): MortalityTable {
  const { form, base, born, year } = projection;
  if (table.kind === 'generational' || table.kind === 'calendar')
    throw new InputError('table: it changes from year to year already. Take one year from it with ACT.LIFE.TABLE.');
  const factorAt = reduction(improvement, form, base);
  const improved = (yearAt: (age: number) => number, since = -Infinity): MortalityTable =>
    mapRates(table, (rate, age) => {
      const factor = yearAt(age) < since ? undefined : factorAt(age, yearAt(age));
      return factor && rate * factor;
    });
  if (year !== undefined) return improved(() => year);
  if (born !== undefined) return improved((age) => born + age);
  if (table.kind === 'select')
    throw new InputError('born: a select table is improved for one generation or one year. Add born or year.');

  const generations = sequence(LATEST_BIRTH - EARLIEST_BIRTH + 1, base + EARLIEST_BIRTH).map((birth) => {
    const [[, rates]] = columnsOf(improved((age) => birth + age, base));
    return [birth, rates] as const;
  });
  return { kind: 'generational', byBirthYear: new Map(generations.filter(([, rates]) => rates.size > 1)) };
}
