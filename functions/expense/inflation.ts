import { accretion } from '../../src/curves/curve';
import { InputError } from '../../src/errors';
import { blendedInflation, convergingTo, impliedInflation, WEIGHTINGS } from '../../src/expenses/inflation';
import { sequence } from '../../src/numerics/vector';
import { curve } from '../cells/curve';
import { inflationColumns, LONGEST_PROJECTION, readNatures, years } from '../cells/expenses/inflation';
import { wholeNumber } from '../cells/numbers';
import * as option from '../cells/option';
import { tabulate } from '../cells/result';
import { range } from '../cells/scalar';
import { INFLATION } from '../cells/solvency/inflation';
import { define } from '../define';

export const inflation = define({
  name: 'EXPENSE.INFLATION',
  summary: 'Expense inflation by year: flat, or blended from the natures of cost, and its price index.',
  source: 'Regulation 2015/35, Art. 29 and 31',
  returns: 'By Year: Inflation and Price index. Year 1 already carries a full year.',
  args: {
    rates: range(
      'The rates of inflation. The last is kept for later years',
      'one rate, a rate for each year, or a table with Nature, Weight, and then Rate or the years 1, 2, ...',
    ),
    years,
  },
  options: {
    weights: option.oneOf(
      "frozen keeps today's weights, and drifting lets them follow the prices",
      WEIGHTINGS,
      'frozen',
    ),
    longterm: option.number(
      'A long-term rate, approached in a straight line from the last year given',
      INFLATION,
      undefined,
    ),
    reach: option.number(
      'The year in which longterm is reached; by default, the one after those given',
      wholeNumber(1, LONGEST_PROJECTION),
      undefined,
    ),
  },
  run: ({ rates, years }, { weights, longterm, reach }, note) => {
    const natures = readNatures(rates);
    const known = natures[0].rates.length;
    if (longterm === undefined && reach !== undefined)
      throw new InputError('reach: it needs the option longterm. Add that rate.');
    if (longterm === undefined && known > 1 && known < years)
      note(`the rates of year ${known} are kept for the later years.`);
    if (reach !== undefined && reach <= known) note(`from year ${reach} on, the long-term rate replaces those given.`);
    const carried = natures.map(({ weight, rates: given }) => {
      return {
        weight,
        rates: sequence(longterm === undefined ? years : known).map((year) => given[Math.min(year, known - 1)]),
      };
    });
    const blended = blendedInflation(carried, weights);
    const all = longterm === undefined ? blended : convergingTo(blended, longterm, reach ?? known + 1, years);
    return tabulate(all, { Year: (_, index) => index + 1, ...inflationColumns(all) });
  },
  example: {
    args: [
      [
        ['Nature', 'Weight', 'Rate'],
        ['Payroll', 0.6, 0.02],
        ['Services', 0.4, 0.03],
      ],
      2,
    ],
    pick: [2, 'Price index'],
    gives: 1.048576,
    because: 'the blended rate is 2.4%, and this is 1.024²',
  },
});

export const fisher = define({
  name: 'EXPENSE.FISHER',
  summary: 'The inflation that nominal and real interest rates imply, year by year.',
  source: 'Fisher (1930), The Theory of Interest',
  returns: 'By Year: Nominal and Real (the one-year forward rates), Inflation and Price index.',
  args: { nominal: curve('The nominal spot rates'), real: curve('The real spot rates'), years },
  options: {
    method: option.oneOf(
      'exact divides 1 + nominal by 1 + real, and difference subtracts the rates',
      ['exact', 'difference'],
      'exact',
    ),
  },
  run: ({ nominal, real, years }, { method }) => {
    const forwards = sequence(years).map((year) => [nominal, real].map((each) => accretion(each, year, year + 1)));
    const rates = forwards.map(([money, goods]) =>
      method === 'exact' ? impliedInflation(money, goods) : money - goods,
    );
    return tabulate(forwards, {
      Year: (_, index) => index + 1,
      Nominal: ([rate]) => rate,
      Real: ([, rate]) => rate,
      ...inflationColumns(rates),
    });
  },
  example: { args: [0.02, 0.005, 1], pick: [1, 'Inflation'], gives: 0.014925, because: 'that is 1.02 / 1.005 - 1' },
});
