import { compare, EXPOSURES, inBands, type Comparison } from '../../src/mortality/experience';
import * as arg from '../cells/arg';
import { ages, lifeOptions, lives, ONE_OR_EACH, SPAN } from '../cells/mortality/lives';
import { observationsIn } from '../cells/mortality/observations';
import { mapNumbers, mapPairs, valueForEach } from '../cells/numberGrid';
import { wholeNumber } from '../cells/numbers';
import * as option from '../cells/option';
import { tabulate, withTotal, type Column } from '../cells/result';
import { define } from '../define';
import { SURVIVORS } from './examples';

const table = arg.mortalityTable('A mortality table');

export const deathRate = define({
  name: 'LIFE.QX',
  summary: 'The probability of dying within a year, or within another term, at each age.',
  source: 'q(x) = 1 - l(x+1) / l(x)',
  returns: 'A probability for each age, in the shape of ages.',
  args: { table, ages },
  options: { term: option.range('The years within which death falls; by default 1', ONE_OR_EACH), ...lifeOptions },
  run: ({ table, ages }, options) => {
    const [lifeAt, termAt] = [lives(table, ages, options), valueForEach(options.term, ages, SPAN)];
    return mapNumbers(ages, (age, row, column) => lifeAt(age, row, column).deathRate(termAt(row, column) ?? 1));
  },
  example: { args: [SURVIVORS, 91], gives: 0.5, because: '400 of the 800 die' },
});

export const survival = define({
  name: 'LIFE.SURVIVAL',
  summary: 'The probability of being alive some years from now.',
  source: 'l(x + t) / l(x)',
  returns: 'A probability for each age, in the shape of ages; for one age, in the shape of times.',
  args: { table, ages, times: arg.numberGrid('Years from now', SPAN) },
  options: lifeOptions,
  run: ({ table, ages, times }, options) => {
    const lifeAt = lives(table, ages, options);
    return mapPairs(ages, times, 'times', (age, time, row, column) => lifeAt(age, row, column).survival(time));
  },
  example: { args: [SURVIVORS, 90, 1.5], gives: 0.6, because: '600 of the 1000 are left halfway from 91 to 92' },
});

export const expectancy = define({
  name: 'LIFE.EXPECTANCY',
  summary: 'The expected number of whole years still to be lived (curtate), or with complete=true of all the time.',
  source: 'The sum of the yearly survival probabilities, or the integral of the survival function',
  returns: 'Years for each age, in the shape of ages.',
  args: { table, ages },
  options: {
    complete: option.flag('Counts the part of the last year too, as national statistics do'),
    term: option.range('The most years that are counted; by default, all', ONE_OR_EACH),
    ...lifeOptions,
  },
  run: ({ table, ages }, options) => {
    const [lifeAt, termAt] = [lives(table, ages, options), valueForEach(options.term, ages, SPAN)];
    return mapNumbers(ages, (age, row, column) => {
      const [life, term] = [lifeAt(age, row, column), termAt(row, column) ?? Infinity];
      return options.complete ? life.completeExpectancy(term) : life.curtateExpectancy(term);
    });
  },
  example: { args: [SURVIVORS, 90], gives: 1.2, because: 'that is (800 + 400) / 1000' },
});

export const experience = define({
  name: 'LIFE.EXPERIENCE',
  summary: "Actual deaths against those that a table expects, by age, with the ratio's confidence interval.",
  source: "Breslow and Day (1987), for Byar's bounds on a Poisson count",
  returns: 'By Age and Total: Exposure, Actual, Expected, Ratio, Lower and Upper.',
  args: {
    records: arg.range(
      'The exposures and the deaths that were observed',
      'records with Age, Exposure and Deaths; also Born or Year for a generational table, and Selected for a select one',
    ),
    table,
  },
  options: {
    exposure: option.oneOf(
      'Whether exposure runs to the end of the year of death (initial) or stops at death (central)',
      EXPOSURES,
      'initial',
    ),
    band: option.number('How many years of age each row has', wholeNumber(1, 150), 1),
    confidence: option.number(
      'The level of the interval',
      { wanted: 'a decimal from 0.5 to 0.9999', allows: (level) => level >= 0.5 && level <= 0.9999 },
      0.95,
    ),
  },
  run: ({ records, table }, options, note) => {
    const observations = observationsIn(records, table);
    const total = compare(observations, options);
    const bands = inBands(observations, options.band).map(([age, some]) => ({ age, ...compare(some, options) }));
    const column = (key: keyof Comparison): Column<Comparison> => withTotal((band) => band[key], total[key]);
    note(`exposures are ${options.exposure}. The bounds hold for counts of deaths, not for amounts.`);
    return tabulate(bands, {
      Age: ({ age }) => age,
      Exposure: column('exposure'),
      Actual: column('actual'),
      Expected: column('expected'),
      Ratio: column('ratio'),
      Lower: column('lower'),
      Upper: column('upper'),
    });
  },
  example: {
    args: [
      [
        ['Age', 'Exposure', 'Deaths'],
        [90, 100, 15],
        [91, 40, 17],
      ],
      SURVIVORS,
    ],
    pick: ['Total', 'Ratio'],
    gives: 0.8,
    because: '32 died, where 20 + 20 were expected',
  },
});
