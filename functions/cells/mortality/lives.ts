import { InputError } from '../../../src/errors';
import {
  cohort,
  FRACTIONS,
  onTwoLives,
  TWO_LIVES,
  type Fraction,
  type Shares,
  type Status,
  type Survivor,
} from '../../../src/mortality/survival';
import { mortalityOf, OLDEST_AGE, type MortalityTable } from '../../../src/mortality/table';
import type { Cell } from '../cell';
import type { Input, ValuesOf } from '../input';
import { mapNumbers, numberGrid, valueForEach, type NumberGrid } from '../numberGrid';
import { CALENDAR_YEAR, share, type Bounds } from '../numbers';
import * as option from '../option';
import { AGE } from './ages';
import { mortalityOption } from './table';

export const ANY_AGE: Bounds = {
  wanted: `an age from 0 to ${OLDEST_AGE}`,
  allows: (age) => age >= 0 && age <= OLDEST_AGE,
};
export const SPAN: Bounds = {
  wanted: 'a number of years from 0 to 1000',
  allows: (years) => years >= 0 && years <= 1000,
};

export const ages = numberGrid('Attained ages, which may be fractional', ANY_AGE);

export const ONE_OR_EACH = 'a number, or a range in the shape of ages';

export const lifeOptions = {
  born: option.range('The year of birth, which a generational table needs', ONE_OR_EACH),
  selected: option.range('The age at selection; without it, a select table gives its ultimate rates', ONE_OR_EACH),
  fraction: option.oneOf(
    'Within a year of age: udd spreads deaths evenly, force keeps the force of mortality constant, balducci makes 1 / l(x) linear',
    FRACTIONS,
    'udd',
  ),
};

/** For a function that gives a whole table. */
export const oneLifeOptions = {
  born: option.number('The year of birth, for one generation', CALENDAR_YEAR, undefined),
  selected: option.number(lifeOptions.selected.help, AGE, undefined),
};

export type LifeAt = (age: number, row: number, column: number) => Survivor;

/** The life in each cell of `ages`. An option that the kind of table has no use for is not read. */
export function lives(
  table: MortalityTable,
  grid: NumberGrid,
  options: { born: Input | undefined; selected: Input | undefined; fraction: Fraction },
  name = 'table',
  suffix = '',
): LifeAt {
  const dependsOnBirth = table.kind === 'generational' || table.kind === 'calendar';
  const keyAt = dependsOnBirth
    ? valueForEach(options.born, grid, CALENDAR_YEAR)
    : valueForEach(table.kind === 'select' ? options.selected : undefined, grid, AGE);
  const cohorts = new Map<number | undefined, (age: number) => Survivor>();
  return (age, row, column) => {
    const key = keyAt(row, column);
    let aged = cohorts.get(key);
    if (!aged) {
      const mortality = mortalityOf(table, dependsOnBirth ? { born: key } : { selected: key }, name, suffix);
      cohorts.set(key, (aged = cohort(mortality, options.fraction)));
    }
    return aged(age);
  };
}

export const secondLifeOptions = {
  ages2: option.range('The age of a second life, which dies independently of the first', ONE_OR_EACH),
  table2: mortalityOption("The second life's table; by default, the first's"),
  born2: option.range("The second life's year of birth", ONE_OR_EACH),
  selected2: option.range("The second life's age at selection", ONE_OR_EACH),
};

export const statusOption = option.oneOf(
  'For two lives: joint ends at the first death, and last at the second',
  ['joint', 'last'],
  undefined,
);

export const annuityStatusOptions = {
  status: option.oneOf(
    'For two lives: joint pays until the first death, last until the second, and reversionary to the second life after the first has died',
    ['joint', 'last', 'reversionary'],
    undefined,
  ),
  reversion: option.number(
    'Instead of status: the first life is paid in full, and then the second this share',
    share,
    undefined,
  ),
};

export type TwoLifeOptions = ValuesOf<typeof lifeOptions & typeof secondLifeOptions> &
  Partial<ValuesOf<typeof annuityStatusOptions>>;

function sharesOf({ status, reversion }: TwoLifeOptions): Shares {
  if (status && reversion !== undefined)
    throw new InputError('reversion: it stands instead of status. Keep one of them.');
  if (status) return TWO_LIVES[status];
  if (reversion === undefined) throw new InputError('status: two lives need one. Add status=joint or status=last.');
  return { both: 1, first: 1, second: reversion };
}

/** A value for each cell of `grid`, on its one life or on two. */
export function valueLives(
  table: MortalityTable,
  grid: NumberGrid,
  options: TwoLifeOptions,
  value: (status: Status, row: number, column: number) => number,
): Cell[][] {
  const firstAt = lives(table, grid, options);
  const { ages2, table2, born2, selected2, status, reversion, fraction } = options;
  if (!ages2) {
    if (table2 ?? born2 ?? selected2 ?? status ?? reversion)
      throw new InputError('ages2: the other options speak of a second life. Add its age, or leave them out.');
    return mapNumbers(grid, (age, row, column) => value(firstAt(age, row, column), row, column));
  }
  const shares = sharesOf(options);
  const secondAt = lives(
    table2 ?? table,
    grid,
    { born: born2, selected: selected2, fraction },
    table2 ? 'table2' : 'table',
    '2',
  );
  const secondAgeAt = valueForEach(ages2, grid, ANY_AGE);
  // Nothing in the result would show that a blank cell had been taken for a newborn.
  if (ages2.cells.length * ages2.cells[0].length === 1 && ages2.cells[0][0] === 0) ages2.isZeroData('it');
  return mapNumbers(grid, (age, row, column) => {
    const [first, secondAge] = [firstAt(age, row, column), secondAgeAt(row, column)];
    // Under zeros=blank, a contract may have no second life.
    if (secondAge === undefined) return shares.both * value(first, row, column);
    return onTwoLives(first, secondAt(secondAge, row, column), shares, (each) => value(each, row, column));
  });
}
