import { TIMINGS } from '../src/curves/flows';
import { lifeAnnuity } from '../src/mortality/annuity';
import { mortalityOf, type Mortality, type MortalityTable } from '../src/mortality/table';
import * as arg from './cells/arg';
import type { ValuesOf } from './cells/input';
import { AGE } from './cells/mortality';
import { mapNumbers, valueForEach, type NumberGrid } from './cells/numberGrid';
import { wholeNumber } from './cells/numbers';
import * as option from './cells/option';
import { define } from './define';

const table = arg.mortalityTable('A mortality table');
const ages = arg.numberGrid('Attained ages in whole years', AGE);

const ONE_OR_EACH = 'a whole number, or a range in the shape of ages';
const lifeOptions = {
  born: option.range('The year of birth, which a generational table needs', ONE_OR_EACH),
  selected: option.range('The age at selection; without it, a select table gives its ultimate rates', ONE_OR_EACH),
};

/** The mortality of the life in each cell of `ages`. An option that the kind of table has no use for is not read. */
function lives(
  table: MortalityTable,
  ages: NumberGrid,
  options: ValuesOf<typeof lifeOptions>,
): (row: number, column: number) => Mortality {
  const dependsOnBirth = table.kind === 'generational' || table.kind === 'calendar';
  const born = valueForEach(dependsOnBirth ? options.born : undefined, ages, wholeNumber(1800, 2300));
  const selected = valueForEach(table.kind === 'select' ? options.selected : undefined, ages, AGE);
  return (row, column) => mortalityOf(table, { born: born(row, column), selected: selected(row, column) });
}

const survivors = [
  ['Age', 'lx'],
  [90, 1000],
  [91, 800],
  [92, 400],
  [93, 0],
];

export const deathRate = define({
  name: 'LIFE.QX',
  summary: 'The probability of dying within a year, at each age.',
  source: 'q(x) = 1 - l(x+1) / l(x)',
  returns: 'A probability for each age, in the shape of ages.',
  args: { table, ages },
  options: lifeOptions,
  run: ({ table, ages }, options) => {
    const mortalityAt = lives(table, ages, options);
    return mapNumbers(ages, (age, row, column) => mortalityAt(row, column)(age));
  },
  example: { args: [survivors, 91], gives: 0.5, because: '400 of the 800 die' },
});

export const annuity = define({
  name: 'LIFE.ANNUITY',
  summary: 'The present value of 1 a year while a life survives, at each age.',
  source: 'The sum of each survival probability times its discount factor, with deaths spread evenly over the year',
  returns: 'An annuity factor for each age, in the shape of ages.',
  args: { table, ages, curve: arg.curve('Annually compounded spot rates, or one technical rate') },
  options: {
    term: option.range('The greatest number of yearly payments; by default, for life', ONE_OR_EACH),
    timing: option.oneOf('When in each year the payment falls: start is in advance, end in arrears', TIMINGS, 'start'),
    ...lifeOptions,
  },
  run: ({ table, ages, curve }, options) => {
    const mortalityAt = lives(table, ages, options);
    const termAt = valueForEach(options.term, ages, wholeNumber(0));
    return mapNumbers(ages, (age, row, column) =>
      lifeAnnuity(mortalityAt(row, column), age, curve, {
        term: termAt(row, column) ?? Infinity,
        timing: options.timing,
      }),
    );
  },
  example: { args: [survivors, 90, 0.02], gives: 2.168781, because: 'that is 1 + 0.8 / 1.02 + 0.4 / 1.02²' },
});
