import { InputError } from '../../src/errors';
import { sequence } from '../../src/numerics/vector';
import { eligibleAmount } from '../../src/savings/surplus/methods';
import { eligibleReleased } from '../../src/savings/surplus/stochastic';
import { PPB_MODES, rollPpb, VINTAGES } from '../../src/savings/vintages';
import * as arg from '../cells/arg';
import { isBlankOrZero } from '../cells/cell';
import type { Input } from '../cells/input';
import { columnNamed, describeColumns, readList } from '../cells/list';
import { notNegative, wholeNumber } from '../cells/numbers';
import * as option from '../cells/option';
import { summed, tabulate } from '../cells/result';
import { valuesFrom } from '../cells/series';
import { inWords } from '../cells/solvencyTable';
import { define } from '../define';
import { eligibleArgument, GUIDANCE, ineligible } from './common';

/** A difference that rounding explains, as a share of the amounts. */
const ROUNDING = 1e-12;

export const eligible = define({
  name: 'PPB.ELIGIBLE',
  summary: 'The part of the PPB that may be valued as surplus funds: what is not yet committed.',
  source: GUIDANCE,
  returns: 'One figure.',
  args: {
    book: arg.number('The PPB in the accounts', notNegative),
    maturing: arg.number('The vintage that has reached its eight-year deadline', notNegative),
  },
  options: {
    promised: option.number('Profit sharing already promised for 1 January', notNegative, 0),
    guaranteed: option.number('What backs the yearly rate guarantees (TMGA)', notNegative, 0),
  },
  run: ({ book, maturing }, { promised, guaranteed }) => {
    const amount = eligibleAmount(book, { maturing, promised, guaranteed });
    if (amount < -ROUNDING * book)
      throw new InputError(
        `book: it is ${book}, less than the ${inWords(book - amount)} that is committed. Check the amounts.`,
      );
    return Math.max(0, amount);
  },
  example: { args: [100, 12, 'promised=8'], gives: 80, because: 'that is 100 - 12 - 8' },
});

const AGE = { ...wholeNumber(0, VINTAGES - 1), wanted: `an age from 0 to ${VINTAGES - 1}, at the start of the year` };

function readVintages(input: Input): number[] {
  const list = readList(input);
  const amountAt = list.width <= 2 ? list.width - 1 : columnNamed(list, ['Closing']);
  if (amountAt < 0 && list.width > 0) input.refuse(`${describeColumns(list)}. Give ages beside amounts.`);
  if (list.width <= 1 && list.rows.length > VINTAGES)
    input.refuse(`it has ${list.rows.length} amounts. Give at most ${VINTAGES}, youngest first.`);
  const amounts = new Map<number, number>();
  list.rows.forEach((cells, row) => {
    if (isBlankOrZero(cells[amountAt])) return;
    const age = list.width === 1 ? row : input.number(cells[0], `the age in ${list.place(row)}`, AGE);
    if (amounts.has(age)) input.refuse(`age ${age} comes twice. Give each once.`);
    amounts.set(age, input.number(cells[amountAt], `age ${age}`, notNegative));
  });
  return sequence(VINTAGES).map((age) => amounts.get(age) ?? 0);
}

export const roll = define({
  name: 'PPB.ROLL',
  summary: 'One year of the PPB by vintage, under the eight-year rule.',
  source: 'Code des assurances, Art. A132-16',
  returns:
    'By Age at the end of the year, and Total: Opening, Addition, Release, Closing, what is Credited, and the part of it that the deadline Forced.',
  args: {
    vintages: {
      help: 'The opening vintages, aged 0 to 7',
      accepts: "a row or column, youngest first; ages beside amounts; or last year's result",
      read: readVintages,
    },
    sharing: arg.number("The year's profit sharing", notNegative),
    wanted: arg.number('The amount that is to be credited', notNegative),
  },
  options: {
    mode: option.oneOf(
      "rolling adds all of the year's profit sharing and credits from the oldest; net credits the year's own first",
      PPB_MODES,
      'rolling',
    ),
  },
  run: ({ vintages, sharing, wanted }, { mode }, note) => {
    const year = rollPpb(vintages, sharing, wanted, mode);
    if (year.credited < wanted) note(`only ${inWords(year.credited)} of the ${wanted} can be credited.`);
    const opening = (age: number): number => vintages[age - 1] ?? 0;
    const addition = (age: number): number => (age === 0 ? year.addition : 0);
    const closing = (age: number): number => year.vintages[age] ?? 0;
    const release = (age: number): number => opening(age) + addition(age) - closing(age);
    return tabulate(sequence(VINTAGES + 1), {
      Age: (age) => age,
      Opening: summed(opening),
      Addition: summed(addition),
      Release: summed(release),
      Closing: summed(closing),
      Credited: summed((age) => release(age) + (age === 0 ? sharing - year.addition : 0)),
      Forced: summed((age) => (age === VINTAGES ? year.forced : 0)),
    });
  },
  example: {
    args: [[[500, 500, 500, 500, 500, 500, 500, 500]], 2250, 2250],
    pick: [4, 'Closing'],
    gives: 250,
    because: 'the four oldest vintages give 2,000, and the next gives the other 250',
  },
});

export const runoff = define({
  name: 'PPB.RUNOFF',
  summary: 'The gross releases of the PPB by year, and the part of each that comes from its eligible opening stock.',
  source: `${GUIDANCE}, first method`,
  returns:
    'By Year and Total: Opening, Addition, Closing, the gross Release, the Eligible release and the Eligible left.',
  args: {
    balances: arg.series("The PPB today, then at each year's end", {
      column: ['PPB'],
      firstYear: 0,
      bounds: notNegative,
    }),
    additions: arg.series('What is added each year', {
      column: ['Addition', 'PPB addition', 'Additions', 'Dotation'],
      bounds: notNegative,
    }),
    eligible: eligibleArgument,
  },
  options: { ineligible },
  run: ({ balances, additions, eligible }, { ineligible }, note) => {
    if (balances.start !== 0) balances.input.refuse(`it starts at year ${balances.start}. Add today's PPB, as year 0.`);
    const added = additions.start === 0 && !additions.values[0] ? additions.values.slice(1) : valuesFrom(additions, 1);
    const balance = (year: number): number => balances.values[year] ?? 0;
    if (added.length > balances.values.length)
      additions.input.refuse(
        `they run to year ${added.length}, and the balances to year ${Math.max(0, balances.values.length - 1)}. Give both for the same years.`,
      );
    if (eligible + ineligible > balance(0) * (1 + ROUNDING))
      throw new InputError(
        `eligible: with the ineligible amount it is above today's PPB of ${balance(0)}. Check the amounts.`,
      );
    if (added.length === balances.values.length) note(`the PPB is taken to be 0 at the end of year ${added.length}.`);

    let released = 0;
    const years = sequence(Math.max(added.length, balances.values.length - 1), 1).map((year) => {
      const addition = added[year - 1] ?? 0;
      const release = balance(year - 1) + addition - balance(year);
      if (release < -ROUNDING * balance(year))
        balances.input.refuse(`the PPB rises in year ${year} by more than the ${addition} that is added. Check both.`);
      const before = eligibleReleased(released, { eligible, ineligible });
      released += Math.max(0, release);
      const after = eligibleReleased(released, { eligible, ineligible });
      return { year, addition, release: Math.max(0, release), drawn: after - before, left: eligible - after };
    });
    if (years.length === 0) balances.input.missing("it has no year's end. Give today's PPB and at least one more.");
    return tabulate(years, {
      Year: ({ year }) => year,
      Opening: ({ year }) => balance(year - 1),
      Addition: summed(({ addition }) => addition),
      Closing: ({ year }) => balance(year),
      Release: summed(({ release }) => release),
      'Eligible release': summed(({ drawn }) => drawn),
      'Eligible left': ({ left }) => left,
    });
  },
  example: {
    args: [[[100, 150, 160]], [[70, 30]], 30],
    pick: [2, 'Eligible release'],
    gives: 10,
    because: 'each year releases 20, and the first leaves 10 of the 30',
  },
});
