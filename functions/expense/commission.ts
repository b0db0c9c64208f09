import type { Curve } from '../../src/curves/curve';
import { InputError } from '../../src/errors';
import { buffers, neutralBeta, trailCommission, type CommissionYear } from '../../src/expenses/commission';
import { curve } from '../cells/curve';
import { listed, type Names } from '../cells/labels';
import { anyNumber, notNegative, type Bounds } from '../cells/numbers';
import * as option from '../cells/option';
import { summed, tabulate } from '../cells/result';
import { number } from '../cells/scalar';
import { yearTable, type YearTable } from '../cells/yearTable';
import { define } from '../define';

const RESERVES: Names = ['Reserves', 'Reserve', 'Euro reserve', 'PM', 'Provisions mathématiques', 'Encours'];
const GAINS: Names = ['Gains', 'Unrealised gains', 'Unrealized gains', 'PVL', 'Plus-values latentes'];
const PPB: Names = ['PPB', 'PPE', 'Profit-sharing provision'];

const RATE: Bounds = {
  wanted: 'a decimal from 0 to 0.2, such as 0.004 or 0.4%',
  allows: (rate) => rate >= 0 && rate <= 0.2,
};

const balances = yearTable(
  "The reserves and the buffers at each year's end, such as ALM.PROJECT gives",
  1,
  'Reserves, and for the buffers Gains (unrealised, on equity and property) and PPB',
);
const spot = curve('The risk-free spot rates');

function yearsOf(table: YearTable, rates: Curve, needsBuffers: boolean): CommissionYear[] {
  const reserves = table.column(table.find(RESERVES) ?? RESERVES[0], notNegative);
  const [gains, provision] = [GAINS, PPB].map((names) => {
    const name = table.find(names);
    if (!name && needsBuffers)
      table.input.missing(
        `it has no column "${names[0]}" among ${listed(table.names, 'and')}. Add one, even of zeros.`,
      );
    return name ? table.column(name, names === PPB ? notNegative : anyNumber) : [];
  });
  return reserves.slice(0, Math.max(1, reserves.findLastIndex(Boolean) + 1)).map((amount, index) => ({
    reserves: amount,
    buffers: buffers(gains[index] ?? 0, provision[index] ?? 0),
    discountFactor: rates.discount(index + 1),
  }));
}

const EXAMPLE = [
  ['Year', 'Reserves', 'Gains', 'PPB'],
  [1, 10200, 110, 400],
];

export const commission = define({
  name: 'EXPENSE.COMMISSION',
  summary:
    'Trail commission by year, on the reserves alone or also on the buffers (PPB and unrealised gains), and its present value.',
  source: 'Regulation 2015/35, Art. 28',
  returns:
    'By Year and Total: Reserves, Buffers, On reserves, On buffers, Cash flow (paid at the end of the year), Discount factor and Present value.',
  args: { balances, alpha: number('The yearly rate of commission on the reserves', RATE), curve: spot },
  options: { beta: option.number('The rate on the buffers, which are Gains plus PPB if that is positive', RATE, 0) },
  run: ({ balances, alpha, curve }, { beta }) => {
    const paid = (year: CommissionYear, scheme = { alpha, beta }): number =>
      trailCommission(scheme, year.reserves, year.buffers);
    return tabulate(yearsOf(balances, curve, beta > 0), {
      Year: (_, index) => index + 1,
      Reserves: ({ reserves }) => reserves,
      Buffers: (year) => year.buffers,
      'On reserves': summed((year) => paid(year, { alpha, beta: 0 })),
      'On buffers': summed((year) => paid(year, { alpha: 0, beta })),
      'Cash flow': summed((year) => paid(year)),
      'Discount factor': ({ discountFactor }) => discountFactor,
      'Present value': summed((year) => paid(year) * year.discountFactor),
    });
  },
  example: {
    args: [EXAMPLE, 0.003, 0.02, 'beta=2%'],
    pick: ['Total', 'Present value'],
    gives: 40,
    because: 'that is (0.3% × 10,200 + 2% × 510) / 1.02',
  },
});

export const beta = define({
  name: 'EXPENSE.BETA',
  summary:
    'The commission on the PPB and unrealised gains that makes up for a lower one on the reserves, before any effect on profit sharing.',
  source: 'The equality of the two present values',
  returns: 'One figure, for the option beta of EXPENSE.COMMISSION.',
  args: {
    balances,
    previous: number('The rate of commission on the reserves until now', RATE),
    alpha: number('The new rate of commission on the reserves', RATE),
    curve: spot,
  },
  run: ({ balances, previous, alpha, curve }) => {
    const years = yearsOf(balances, curve, true);
    if (!years.some((year) => year.buffers > 0))
      balances.input.refuse('its buffers are never positive, so no rate on them is neutral. Check Gains and PPB.');
    if (alpha > previous)
      throw new InputError(
        `alpha: ${alpha} is above the previous rate of ${previous}, so there is nothing to make up. Give the lower rate second.`,
      );
    return neutralBeta(years, previous, alpha);
  },
  example: { args: [EXAMPLE, 0.004, 0.003, 0.02], gives: 0.02, because: 'the cut of 0.1% × 10,200 is 2% of 510' },
});
