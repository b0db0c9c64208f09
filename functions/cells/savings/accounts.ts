import { mapJob, type Job } from '../../../src/numerics/job';
import { sequence, sumOf } from '../../../src/numerics/vector';
import type { Company } from '../../../src/savings/company';
import type { Scenarios } from '../../../src/savings/scenarios/path';
import { yearlyMeansJob, type YearlyFigure } from '../../../src/savings/valuation/yearlyMeans';
import type { Table } from '../result';

/** In the order of the year's steps. Balances are closing ones, before the winding up, whose payouts are among the last benefits. */
const COLUMNS: Readonly<Record<string, YearlyFigure>> = {
  Deflator: (_, path, year) => path.deflator[year],
  'Long rate': (_, path, year) => path.longRate[year],
  'Cash return': (_, path, year) => path.cashReturn[year],
  'Equity return': (_, path, year) => path.equityReturn[year],
  'Property return': (_, path, year) => path.propertyReturn[year],
  'Price level': ({ costs }) => costs.priceLevel,
  'Exit rate': ({ policies }) => policies.exitRate,
  'Euro benefits': ({ policies, finalEuro }) => policies.euroPaid + finalEuro,
  'Unit-linked benefits': ({ policies, finalLinked }) => policies.linkedPaid + finalLinked,
  'Euro premiums': ({ policies }) => policies.euroPremiums,
  'Unit-linked premiums': ({ policies }) => policies.linkedPremiums,
  'Euro loadings': ({ policies }) => policies.loadings,
  'Unit-linked loadings': ({ policies }) => policies.linkedLoadings,
  'Euro expenses': ({ costs }) => costs.euro,
  'Unit-linked expenses': ({ costs }) => costs.linked,
  'Euro commission': ({ sharing }) => sharing.commission,
  'Unit-linked commission': ({ linkedCommission }) => linkedCommission,
  'Investment costs': ({ costs }) => costs.investment,
  'Bond income': ({ assets }) => assets.bonds.income,
  'Dividends and rents': ({ assets }) => assets.equity.paidOut + assets.property.paidOut,
  'Realised gains': ({ assets }) => assets.equity.realised + assets.property.realised,
  'Financial income': ({ assets }) => assets.income,
  'Policyholder income': ({ sharing }) => sharing.financial,
  'Guaranteed interest': ({ policies }) => policies.guaranteedInterest,
  Target: ({ policies }) => policies.need,
  'Profit sharing': ({ sharing }) => sharing.profitSharing,
  'PPB addition': ({ ppb }) => ppb.addition,
  'PPB release': ({ ppb }) => ppb.release,
  'Credited rate': ({ policies }) => policies.interest,
  'Social levies': ({ policies }) => policies.levies,
  'Switched to units': ({ policies }) => policies.toLinked - policies.toEuro,
  Result: ({ result }) => result,
  Tax: ({ tax }) => tax,
  Policies: ({ policies }) => policies.policies,
  'Euro reserve': ({ policies }) => policies.euro,
  'Unit-linked reserve': ({ policies }) => policies.linked,
  PPB: ({ ppb }) => ppb.total,
  'Capitalisation reserve': ({ assets }) => assets.capitalisationReserve,
  PRE: ({ assets }) => assets.pre,
  Capital: ({ company }) => company.balance.capital,
  'Book assets': ({ assets }) => assets.book,
  Cash: ({ assets }) => assets.cash,
  Bonds: ({ assets }) => assets.bonds.market,
  Equity: ({ assets }) => assets.equity.market,
  Property: ({ assets }) => assets.property.market,
  'Unrealised gains': ({ assets }) => assets.netGain,
  'Final euro payout': ({ finalEuro }) => finalEuro,
  'Final unit-linked payout': ({ finalLinked }) => finalLinked,
  'Final shareholder payout': ({ finalShareholders }) => finalShareholders,
  Outgo: ({ outgo, finalEuro, finalLinked }) => outgo + finalEuro + finalLinked,
  'Present value': ({ outgo, finalEuro, finalLinked }, path, year) =>
    path.deflator[year] * (outgo + finalEuro + finalLinked),
};

const HEADINGS = Object.keys(COLUMNS);
const CREDITED = HEADINGS.indexOf('Credited rate');
const TOTALLED = ['Outgo', 'Present value'];

/** The yearly accounts of one scenario from 0, or without one their means. */
export function accountsJob(company: Company, scenarios: Scenarios, scenario?: number): Job<Table> {
  // A late forced release falls on a tiny account, so a mean rate is weighted by the accounts that earn it.
  const figures = [...Object.values(COLUMNS), (({ policies }) => policies.euroStaying) satisfies YearlyFigure];
  return mapJob(yearlyMeansJob(company, scenarios, figures, scenario), (years) => {
    const rows = years.map((means, index) => {
      const staying = means[HEADINGS.length];
      const rate = staying > 0 ? means[CREDITED] / staying : '';
      return [index + 1, ...sequence(HEADINGS.length).map((at) => (at === CREDITED ? rate : means[at]))];
    });
    const totals = HEADINGS.map((heading, at) =>
      TOTALLED.includes(heading) ? sumOf(years, (means) => means[at]) : '',
    );
    return { header: ['Year', ...HEADINGS], rows: [...rows, ['Total', ...totals]] };
  });
}
