import { InputError } from '../../src/errors';
import * as adjust from '../../src/mortality/adjustments';
import { close, CLOSINGS } from '../../src/mortality/closing';
import { improve, IMPROVEMENT_FORMS, towardsTarget } from '../../src/mortality/improvement';
import { shiftAges } from '../../src/mortality/shift';
import { OLDEST_AGE, ratesOfLife, ratesOfYear } from '../../src/mortality/table';
import * as arg from '../cells/arg';
import { AGE } from '../cells/mortality/ages';
import * as byAge from '../cells/mortality/byAge';
import { oneLifeOptions } from '../cells/mortality/lives';
import { mortalityResult } from '../cells/mortality/result';
import { readMortality } from '../cells/mortality/table';
import { CALENDAR_YEAR, share, wholeNumber, type Bounds } from '../cells/numbers';
import * as option from '../cells/option';
import { define } from '../define';
import { SURVIVORS } from './examples';

const table = arg.mortalityTable('A mortality table');
const returns = 'A table of death rates of the same kind, which every LIFE function takes.';
const { born } = oneLifeOptions;
const year = option.number('A calendar year, for the rates of all ages in that year', CALENDAR_YEAR, undefined);

function checkOneOf({ born, year }: { born?: number; year?: number }): void {
  if (born !== undefined && year !== undefined)
    throw new InputError('year: it gives one calendar year, and born one generation. Keep one of them.');
}

export const oneTable = define({
  name: 'LIFE.TABLE',
  summary: 'The death rates by age of one generation, one age at selection or one calendar year.',
  source: 'A column, a row or a diagonal of the table',
  returns: 'By Age: qx.',
  args: { table },
  options: { ...oneLifeOptions, year },
  run: ({ table }, options) => {
    checkOneOf(options);
    const rates = options.year === undefined ? ratesOfLife(table, options) : ratesOfYear(table, options.year);
    return mortalityResult({ kind: 'aggregate', rates });
  },
  example: { args: [SURVIVORS], pick: [90], gives: 0.2, because: '200 of the 1000 die' },
});

export const shift = define({
  name: 'LIFE.SHIFT',
  summary: "A table read at other ages: a setback, the French shifts of TH and TF 00-02, or the DAV's by birth year.",
  source: 'q(x + shift); the French order of 20 December 2005; DAV 2004 R',
  returns: `${returns} Shifts by birth year give a generational one, unless born is given.`,
  args: { table: arg.range(table.help, table.accepts), shifts: byAge.shifts },
  options: { born },
  run: ({ table, shifts }, { born }, note) => {
    // One more setback of a shifted table is usual. A second set of shifts is a slip.
    if (byAge.isShifted(table) && shifts.bands.length > 1)
      table.refuse('its last row says that its ages are already shifted. Give the table without shifts.');
    if (shifts.bands.length > 1 || byAge.isShifted(table)) note(byAge.SHIFTED_NOTE);
    return mortalityResult(shiftAges(readMortality(table), shifts, born));
  },
  example: { args: [SURVIVORS, -1], pick: [92], gives: 0.5, because: 'that is the rate of age 91' },
});

export const improvement = define({
  name: 'LIFE.IMPROVE',
  summary: 'A table projected from its base year by an improvement scale or a trend.',
  source: 'q(x) (1 - s)^n for a scale, such as G2 or MP-2020; q(x) exp(-F n) for a trend, as in DAV 2004 R',
  returns:
    'A generational table from the base year on; with born or year, the table by age of that generation or year.',
  args: { table, scale: byAge.scale, base: arg.number("The year that the table's rates are for", CALENDAR_YEAR) },
  options: {
    form: option.oneOf(
      'geometric for a scale, exponential for a trend; by default exponential under the heading Trend, and otherwise geometric',
      IMPROVEMENT_FORMS,
      undefined,
    ),
    born,
    year,
    target: byAge.scaleOption("The rates that the first ones give way to, such as the DAV's target trend"),
    hold: option.number(
      'With target: the years from the base year in which the first rates hold, T1',
      wholeNumber(0, 300),
      undefined,
    ),
    reach: option.number(
      'With target: the years from the base year after which it holds alone, T2',
      wholeNumber(1, 300),
      undefined,
    ),
  },
  run: ({ table, scale, base }, options, note) => {
    checkOneOf(options);
    const { target, hold, reach } = options;
    const form = options.form ?? scale.form ?? 'geometric';
    if ([scale.form, target?.form].some((said) => said && said !== form))
      throw new InputError(
        `form: it is ${form}, and a heading says otherwise. Trends are exponential, and improvement scales geometric.`,
      );
    note(`each year from ${base} multiplies a rate by ${form === 'geometric' ? '1 - s' : 'exp(-F)'}.`);
    if (!target && (hold ?? reach) === undefined)
      return mortalityResult(improve(table, scale.improvement, { ...options, form, base }));
    if (!target || hold === undefined || reach === undefined || reach <= hold)
      throw new InputError('target: it goes with hold and a later reach, as in hold=10; reach=15. Give all three.');
    const merged = towardsTarget(scale.improvement, target.improvement, base, hold, reach);
    return mortalityResult(improve(table, merged, { ...options, form, base }));
  },
  example: { args: [SURVIVORS, 0.01, 2020, 'year=2022'], pick: [91], gives: 0.49005, because: 'that is 0.5 × 0.99²' },
});

export const scale = define({
  name: 'LIFE.SCALE',
  summary: 'A table with its death rates multiplied by a factor, or raised by an extra rate.',
  source: 'factor × q(x) + add, and at most 1. The closing rate stays 1',
  returns,
  args: { table, factors: byAge.factors },
  options: {
    of: option.oneOf('What is multiplied: the death rate, or the force of mortality', adjust.SCALED, 'q'),
    add: option.number(
      'An extra death rate',
      { wanted: 'a decimal from -1 to 1', allows: (rate) => Math.abs(rate) < 1 },
      0,
    ),
  },
  run: ({ table, factors }, { of, add }) => mortalityResult(adjust.scale(table, factors, of, add)),
  example: { args: [SURVIVORS, 0.8], pick: [91], gives: 0.4, because: 'that is 80% of 0.5' },
});

export const blend = define({
  name: 'LIFE.BLEND',
  summary: "A mix of two tables, such as a unisex one from men's and women's.",
  source: 'The weighted mean of the death rates or, from one age on, of the survivors',
  returns,
  args: {
    table,
    other: arg.mortalityTable('A second table of the same kind'),
    weight: arg.number('The share of the first table', share),
  },
  options: {
    age: option.number(
      'Mixes survivors: the weight holds at this age, and then moves as lives die. By default it holds at every age',
      AGE,
      undefined,
    ),
  },
  run: ({ table, other, weight }, { age }) => mortalityResult(adjust.blend(table, other, weight, age)),
  example: {
    args: [
      SURVIVORS,
      [
        ['Age', 'qx'],
        [90, 0.1],
        [91, 0.3],
        [92, 1],
      ],
      0.6,
    ],
    pick: [91],
    gives: 0.42,
    because: 'that is 60% of 0.5 and 40% of 0.3',
  },
});

export const closing = define({
  name: 'LIFE.CLOSE',
  summary: 'A table in which everybody has died by a chosen age, cut short or carried on to it.',
  source: 'The last rate held; Kannisto (1994); or Denuit and Goderniaux (2005)',
  returns,
  args: { table, age: arg.number('The closing age, at which q is 1', wholeNumber(1, OLDEST_AGE)) },
  options: {
    method: option.oneOf(
      'For the ages that are added: the last rate, a logistic force of mortality, or a parabola in ln q',
      CLOSINGS,
      'hold',
    ),
    from: option.number(
      "The last age whose own rate is kept; by default, the table's last below a rate of 1",
      wholeNumber(1, OLDEST_AGE),
      undefined,
    ),
    fit: option.number('How many of the last rates kept the law is fitted to', wholeNumber(2, 100), 15),
  },
  run: ({ table, age }, { method, from = OLDEST_AGE, fit }, note) => {
    note(`the table is closed at age ${age}, by the method ${method}.`);
    return mortalityResult(close(table, { age, method, from, fit }));
  },
  example: { args: [SURVIVORS, 95], pick: [94], gives: 0.5, because: 'the rate of age 91 is held' },
});

const SMALL: Bounds = { wanted: 'a decimal from 0 to 0.1', allows: (value) => value >= 0 && value <= 0.1 };

export const makeham = define({
  name: 'LIFE.MAKEHAM',
  summary: "The table of Makeham's law, whose force of mortality is A + B c^x. With A = 0 it is Gompertz's.",
  source: 'Makeham (1860)',
  returns: 'By Age, from 0: qx.',
  args: {
    constant: arg.number('A, the part that does not depend on age', SMALL),
    level: arg.number('B, the other part at age 0', {
      wanted: 'a decimal above 0 and at most 0.1',
      allows: (value) => value > 0 && SMALL.allows(value),
    }),
    ageing: arg.number('c, by which that part is multiplied each year', {
      wanted: 'a number above 1 and at most 2, such as 1.1',
      allows: (value) => value > 1 && value <= 2,
    }),
  },
  options: { age: option.number('The closing age, at which q is 1', wholeNumber(1, OLDEST_AGE), 130) },
  run: ({ constant, level, ageing }, { age }) => mortalityResult(adjust.makeham(constant, level, ageing, age)),
  example: {
    args: [0.00022, 0.0000027, 1.124],
    pick: [65],
    gives: 0.005915,
    because: 'the Standard Ultimate Life Table of Dickson, Hardy and Waters has it',
  },
});
