import { DAY_COUNTS } from '../../src/curves/dayCount';
import { contractBoundary } from '../../src/nonlife/boundary';
import { combinedRatioEstimate, premiumBestEstimate, unexpiredRisk } from '../../src/nonlife/premiums';
import * as arg from '../cells/arg';
import { sums, timeColumns, yearColumn } from '../cells/nonlife/basis';
import { date, NOTICE, orBoundary, readContracts, TERM } from '../cells/nonlife/contracts';
import { manual } from '../cells/nonlife/examples';
import { premiumInputs, premiumOptions, underwritingResults } from '../cells/nonlife/premiumBook';
import { itemTable } from '../cells/nonlife/tables';
import { amounts, lossRatios, pattern, RATIO } from '../cells/nonlife/yearly';
import { notNegative, share } from '../cells/numbers';
import * as option from '../cells/option';
import { tabulate } from '../cells/result';
import { define } from '../define';

const upr = orBoundary(
  arg.number(
    'The unearned premium reserve, before deducting acquisition costs and without unexpired risks',
    notNegative,
  ),
  'UPR',
);

export const boundary = define({
  name: 'BE.BOUNDARY',
  summary:
    "Contract boundaries: which renewals already bind the insurer, and each contract's unearned and future premiums.",
  source: `Regulation 2015/35, Art. 17 and 18; ${manual('4.2.1')}`,
  returns:
    'By contract: Renewal (when its next term starts), Bound from, Inside (whether that term counts), Boundary (the last day of cover that counts) and, with a Total, UPR and Future premiums.',
  args: {
    contracts: arg.range(
      'The contracts, or groups that renew together',
      'renewal dates, or records with Renewal or Start, and optionally Contract, Signed, Term, Notice, Tacit (yes unless stated), Premium (for one term) and Unbilled (its instalments to come)',
    ),
    valuation: date('The valuation date'),
  },
  options: {
    notice: option.number(
      'The months of notice that the insurer must give, where a contract has none of its own',
      NOTICE,
      2,
    ),
    term: option.number('The months that a term lasts, likewise', TERM, 12),
    daycount: option.oneOf(
      'How premium is earned over a term: under 30e360 all months count alike',
      DAY_COUNTS,
      'act365',
    ),
  },
  run: ({ contracts, valuation }, options) =>
    tabulate(
      readContracts(contracts, valuation, options).map((contract) => ({
        name: contract.name,
        ...contractBoundary(contract, valuation, options.daycount),
      })),
      {
        Contract: ({ name }) => name,
        Renewal: ({ renewal }) => renewal,
        'Bound from': ({ bound }) => bound ?? '',
        Inside: ({ isInside }) => (isInside ? 'yes' : 'no'),
        Boundary: ({ lastDay }) => lastDay ?? '',
        ...sums({ UPR: 'unearned', 'Future premiums': 'future' }),
      },
    ),
  example: {
    args: [
      [
        ['Renewal', 'Premium'],
        ['2026-02-28', 100],
        ['2026-03-01', 200],
      ],
      '2025-12-31',
    ],
    pick: ['Total', 'Future premiums'],
    gives: 100,
    because: "two months' notice can still be given for 1 March, but not for 28 February",
  },
});

export const premium = define({
  name: 'BE.PREMIUM',
  summary:
    'The best estimate of claims still to happen on contracts that bind the insurer, less their future premiums.',
  source: `Regulation 2015/35, Art. 31 and 36; ${manual('4.3 and 4.4.2')}`,
  returns:
    'By year and Total: Earned, each kind of flow, Cash flow, Time, Discount factor, then Present value and its parts UPR value and Future value. It may be negative.',
  args: {
    upr,
    future: orBoundary(
      amounts('Premiums inside the contract boundary that are not yet written, by year', {
        column: ['Premiums', 'Future premiums', 'Primes'],
        bounds: notNegative,
      }),
      'Future premiums',
    ),
    lossratio: lossRatios('Ultimate claims over earned premium, by year of earning'),
    pattern: pattern('The development pattern, such as the result of BE.PATTERN'),
    curve: arg.curve('The risk-free spot rates'),
  },
  options: premiumOptions,
  run: (args, options, note) => {
    const { book, basis } = premiumInputs(args, options, note);
    const years = premiumBestEstimate(book, args.curve, basis);
    const hasOwnReceipt = years.some((year) => year.receiptDiscountFactor !== year.discountFactor);
    return tabulate(years, {
      ...yearColumn,
      ...sums({
        Earned: 'earned',
        Payments: 'payments',
        Recoveries: options.salvage > 0 && 'recoveries',
        Handling: 'handling',
        Administration: 'administration',
        Overheads: options.overheads > 0 && 'overheads',
        Investment: 'investment',
        Acquisition: 'acquisition',
        Refunds: options.lapse > 0 && 'refunds',
        Clawback: options.clawback && 'clawback',
        Premiums: 'premiums',
        'Cash flow': 'cashFlow',
      }),
      ...timeColumns,
      ...(hasOwnReceipt && { 'Receipt factor': (year: (typeof years)[number]) => year.receiptDiscountFactor }),
      ...sums({ 'UPR value': 'unearnedValue', 'Future value': 'futureValue', 'Present value': 'presentValue' }),
    });
  },
  example: {
    args: [1000, 500, 0.7, [[0.6, 0.4]], 0.02, 'handling=10%; acquisition=15%'],
    pick: ['Total', 'Cash flow'],
    gives: 730,
    because: 'that is 1500 × 0.7 × 1.1 + 500 × 0.15 - 500',
  },
});

export const combinedRatio = define({
  name: 'BE.COMBINEDRATIO',
  summary: "The premium provision by EIOPA's simplification, from a combined ratio.",
  source: "EIOPA's guidelines on the valuation of technical provisions, Technical Annex III",
  returns:
    'The rows Combined ratio, Unearned premium, Future premiums and Acquisition, the last three adding up to Best estimate.',
  args: {
    upr,
    future: arg.number('The present value of future premiums, before commission', notNegative),
    ratio: arg.number('Claims and their expenses over earned premium, without acquisition costs', RATIO),
  },
  options: {
    acquisition: premiumOptions.acquisition,
    administration: option.number('Expenses that the ratio lacks, as a share of earned premium', share, 0),
  },
  run: ({ upr, future, ratio }, options) => {
    const estimate = combinedRatioEstimate(upr, future, { ...options, combined: ratio });
    return itemTable([
      ['Combined ratio', estimate.ratio],
      ['Unearned premium', estimate.onUnearned],
      ['Future premiums', estimate.onFuture],
      ['Acquisition', estimate.acquisition],
      ['Best estimate', estimate.bestEstimate],
    ]);
  },
  example: {
    args: [365000, 383250, 0.652, 'acquisition=13%'],
    pick: ['Best estimate'],
    gives: 154431.5,
    because: 'that is 0.652 × 365000 + (0.652 - 1 + 0.13) × 383250',
  },
});

export const unexpiredRisks = define({
  name: 'BE.URR',
  summary: 'The French statutory reserve for unexpired risks (PREC), to compare the premium provision with.',
  source: manual('4.1'),
  returns: 'The rows Costs, Earned, Ratio, Unexpired premium and URR.',
  args: { results: underwritingResults('The last two years of one category'), upr },
  options: { future: option.number('Premiums still to be written on contracts in force', notNegative, 0) },
  run: ({ results, upr }, { future }) => {
    const { costs, earned, ratio, unexpired, reserve } = unexpiredRisk(results, upr, future);
    return itemTable([
      ['Costs', costs],
      ['Earned', earned],
      ['Ratio', ratio],
      ['Unexpired premium', unexpired],
      ['URR', reserve],
    ]);
  },
  example: {
    args: [
      [
        ['Earned', 'Claims', 'Administration', 'Acquisition'],
        [900, 800, 90, 100],
        [1100, 950, 110, 150],
      ],
      400,
    ],
    pick: ['URR'],
    gives: 40,
    because: 'that is (2200 / 2000 - 1) × 400',
  },
});
