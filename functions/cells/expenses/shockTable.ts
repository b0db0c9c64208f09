import type { Curve } from '../../../src/curves/curve';
import { paymentTime, type Timing } from '../../../src/curves/flows';
import { shocked, shockedExpenses } from '../../../src/solvency/life/shocks';
import type { Regime } from '../../../src/solvency/regime';
import type { Input } from '../input';
import { columnNamed, readList } from '../list';
import { notNegative } from '../numbers';
import { summed, tabulate, withTotal, type Table } from '../result';
import { readSeries, valuesFrom, withoutTrailingZeros, type Series } from '../series';
import { inflationRates } from '../solvency/inflation';
import { underRegime } from '../solvencyTable';

/** A part of the expenses, which a table may have beside them. */
function partOf({ input }: Series, name: string, years: number): number[] {
  const list = readList(input);
  const isThere = list.width > 2 && columnNamed(list, [name]) > 0;
  const values = isThere ? valuesFrom(readSeries(input, { column: [name], bounds: notNegative }), 1) : [];
  return Array.from({ length: years }, (_, index) => values[index] ?? 0);
}

export function expenseShockTable(
  { expenses, inflation, curve, rules }: { expenses: Series; inflation: Input; curve: Curve; rules: Regime },
  { timing, absorption }: { timing: Timing; absorption: number },
): Table {
  const base = withoutTrailingZeros(valuesFrom(expenses, 1));
  const rates = inflationRates(inflation, expenses, base.length);
  const [level, exempt] = ['Unindexed', 'Unshocked'].map((name) => partOf(expenses, name, base.length));
  const indexed = base.map((amount, year) => amount - level[year] - exempt[year]);
  const short = indexed.findIndex((amount, year) => amount < -1e-9 * base[year]);
  if (short >= 0)
    expenses.input.refuse(
      `Unindexed and Unshocked exceed the expenses of year ${short + 1}. Give them as parts of those.`,
    );
  // Costs that carry no inflation still get the extra point.
  const parts = [
    shockedExpenses(indexed, rates),
    shockedExpenses(
      level,
      rates.map(() => 0),
    ),
    exempt,
  ];
  const years = base.map((amount, year) => {
    const discountFactor = curve.discount(paymentTime(year + 1, timing));
    const after = parts[0][year] + parts[1][year] + parts[2][year];
    const exposed = amount - exempt[year];
    const levelEffect = (shocked('expense', exposed) - exposed) * discountFactor;
    return { amount, after, discountFactor, levelEffect, loss: (after - amount) * discountFactor };
  });
  if (absorption > 0)
    expenses.input.call.note(
      'Net rests on one rate of absorption, which holds only for small changes. Art. 206 wants a rerun.',
    );
  return tabulate(
    years,
    {
      Year: (_, index) => index + 1,
      Expenses: summed(({ amount }) => amount),
      Inflation: (_, index) => rates[index],
      Shocked: summed(({ after }) => after),
      'Discount factor': ({ discountFactor }) => discountFactor,
      'Present value': summed(({ amount, discountFactor }) => amount * discountFactor),
      'Shocked present value': summed(({ after, discountFactor }) => after * discountFactor),
      'Level effect': summed(({ levelEffect }) => levelEffect),
      'Inflation effect': summed(({ loss, levelEffect }) => loss - levelEffect),
      Value: summed(({ loss }) => loss),
      ...(absorption > 0 && { Net: summed<(typeof years)[number]>(({ loss }) => loss * (1 - absorption)) }),
      Source: withTotal(() => 'Art. 140: 10% more, and 1 point more inflation', underRegime('Art. 140, 157', rules)),
    },
    'SCR',
  );
}
