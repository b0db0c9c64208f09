import { cededBestEstimate, excessFlows, proportionalFlows } from '../../src/nonlife/ceded';
import { grossToNet as applyRatios } from '../../src/nonlife/grossToNet';
import { burningCost } from '../../src/nonlife/layer';
import { less } from '../../src/nonlife/years';
import * as arg from '../cells/arg';
import { byYearColumn, discountColumns, lag, sums, tableTiming, timing, yearColumn } from '../cells/nonlife/basis';
import { claimList, lossYears } from '../cells/nonlife/claimRecords';
import { manual } from '../cells/nonlife/examples';
import { claimsTable, grossTable, netClaims, premiumsOf } from '../cells/nonlife/flowTable';
import { NET_BASES, readGrossLines } from '../cells/nonlife/grossLines';
import { pastPrices } from '../cells/nonlife/prices';
import { CALENDAR_YEAR } from '../cells/nonlife/reserves';
import { amounts, amountsOption, asOption, pattern, RATIO, yearly } from '../cells/nonlife/yearly';
import { notNegative, positive, share, wholeNumber } from '../cells/numbers';
import * as option from '../cells/option';
import { tabulate, withTotal } from '../cells/result';
import { define } from '../define';

const curve = arg.curve('The risk-free spot rates');
const PREMIUMS = { column: ['Premiums', 'Future premiums', 'Primes'], bounds: notNegative } as const;
const BEFORE_DEFAULT = 'Cash flow, Time, Discount factor and Present value. CEDED.DEFAULT takes it as it stands.';

export const proportional = define({
  name: 'CEDED.PROPORTIONAL',
  summary: 'What a quota share or surplus treaty gives back on a claims or premium provision, before default.',
  source: `Regulation 2015/35, Art. 41; ${manual('5.3 and 5.5')}`,
  returns: `By year and Total: Ceded claims, Commission, Profit share, Ceded premiums, ${BEFORE_DEFAULT}`,
  args: {
    gross: grossTable(
      'Gross claim payments by year, or the result of BE.CLAIMS or BE.PREMIUM, whose expenses are not ceded',
    ),
    cession: arg.number('The share that is ceded', share),
    curve,
  },
  options: {
    premiums: amountsOption('Gross future premiums by year, where gross does not hold them', PREMIUMS),
    commission: option.number('Reinsurance commission, as a share of ceded future premiums', share, 0),
    profitshare: amountsOption('The profit share expected, as amounts by year', {
      column: ['Profit share', 'Participation'],
      bounds: notNegative,
    }),
    covered: option.number(
      'What the treaty covers for each unit of gross payments, such as 1.04 with allocated expenses',
      RATIO,
      1,
    ),
    timing: tableTiming,
    lag,
  },
  run: ({ gross, cession, curve }, options, note) => {
    if (gross.has('Receipt factor'))
      note('ceded premiums are discounted with the other flows, not at the receipt of the gross ones.');
    const flows = proportionalFlows(netClaims(gross), premiumsOf(gross, options.premiums), { ...options, cession });
    const profitShare = yearly(options.profitshare, gross);
    return tabulate(
      cededBestEstimate({ ...flows, profitShare }, curve, { ...gross.schedule(options.timing), lag: options.lag }),
      {
        ...yearColumn,
        ...sums({
          'Ceded claims': 'claims',
          Commission: 'commission',
          'Profit share': 'profitShare',
          'Ceded premiums': 'premiums',
        }),
        ...discountColumns,
      },
    );
  },
  example: {
    args: [[[400, 300]], 0.3, 0.02, 'premiums=1000; commission=25%'],
    pick: ['Total', 'Cash flow'],
    gives: -15,
    because: 'that is 0.3 × (700 - 1000 + 250)',
  },
});

export const claims = define({
  name: 'CEDED.CLAIMS',
  summary: 'The ceded best estimate of claims, before default: from ceded payments, or from gross less net ones.',
  source: `Regulation 2015/35, Art. 41; ${manual('5.3.1 and 5.3.2')}`,
  returns: `By year and Total: with net, Gross and Net; then ${BEFORE_DEFAULT}`,
  args: { payments: claimsTable('Ceded payments by year; with the option net, gross ones'), curve },
  options: {
    net: asOption(claimsTable('Payments net of reinsurance, projected from their own triangle')),
    timing: tableTiming,
    lag,
  },
  run: ({ payments, curve }, { net, timing, lag }, note) => {
    const [gross, retained] = [netClaims(payments), net ? netClaims(net, payments) : []];
    const ceded = less(gross, retained);
    if (net && ceded.some((amount) => amount < 0))
      note('net payments exceed gross ones in some years. Project the ceded payments themselves.');
    return tabulate(cededBestEstimate({ claims: ceded }, curve, { ...payments.schedule(timing), lag }), {
      ...yearColumn,
      ...(net && { Gross: byYearColumn(gross), Net: byYearColumn(retained) }),
      ...discountColumns,
    });
  },
  example: {
    args: [[[0, 121]], 0.1, 'timing=end'],
    pick: ['Total', 'Present value'],
    gives: 100,
    because: 'that is 121 / 1.1²',
  },
});

export const excessOfLoss = define({
  name: 'CEDED.XL',
  summary: "The ceded premium provision of an excess-of-loss treaty, before default, from the reinsurer's loss ratio.",
  source: `Regulation 2015/35, Art. 41; ${manual('5.2')}`,
  returns: `By year and Total: Ceded claims, Refund, Ceded premiums, Reinstatements, ${BEFORE_DEFAULT}`,
  args: {
    upr: arg.number("The running treaty's premium for the cover that is left", notNegative),
    future: amounts('The whole premiums of the treaties to come, by year', PREMIUMS),
    lossratio: arg.number("The reinsurer's loss ratio", RATIO),
    pattern: pattern('The pattern of its payments'),
    curve,
  },
  options: {
    recognised: option.number(
      "The share of the coming treaties' planned subject premium that is inside the contract boundary",
      share,
      1,
    ),
    adjustable: option.flag('Whether their premium is refunded for the rest'),
    payable: option.number('What is still to pay of the running treaty', notNegative, 0),
    reinstatement: option.number('Reinstatement premiums, as a share of the claims recovered', share, 0),
    timing,
    lag,
  },
  run: ({ upr, future, lossratio, pattern, curve }, options) => {
    const treaty = {
      ...options,
      unearned: upr,
      future: yearly(future),
      lossRatio: lossratio,
      pattern,
      isAdjustable: options.adjustable,
    };
    return tabulate(cededBestEstimate(excessFlows(treaty), curve, options), {
      ...yearColumn,
      ...sums({
        'Ceded claims': 'claims',
        Refund: 'refund',
        'Ceded premiums': 'premiums',
        Reinstatements: 'reinstatements',
      }),
      ...discountColumns,
    });
  },
  example: {
    args: [10, 20, 0.8, 1, 0.02, 'recognised=50%'],
    pick: ['Total', 'Cash flow'],
    gives: -4,
    because: 'recoveries are 0.8 × (10 + 10), and the premium of 20 is due in full',
  },
});

export const layer = define({
  name: 'CEDED.LAYER',
  summary: 'What an excess-of-loss layer recovers on a list of losses, and its burning cost.',
  source: manual('5.3.1'),
  returns:
    'By origin and Total: Count, Losses, In layer, Recovered and Reinstated (in limits); with premiums, also Premiums and Burning cost.',
  args: {
    claims: claimList('The losses, from the ground up'),
    retention: arg.number('What the insurer keeps of each', notNegative),
    limit: arg.number('The most that the layer pays on each; a very large amount if it is unlimited', positive),
  },
  options: {
    deductible: option.number('The annual aggregate deductible', notNegative, 0),
    reinstatements: option.number(
      'How many times a year the limit is restored; by default, without end',
      wholeNumber(0),
      undefined,
    ),
    premiums: option.range(
      "The subject premium of every year, those without a loss included, at today's rates",
      'origin years beside amounts',
    ),
    index: asOption(pastPrices('Past prices, with which losses are restated to the valuation year')),
    valuation: option.number('That year; by default, the latest', CALENDAR_YEAR, undefined),
  },
  run: ({ claims, retention, limit }, options) => {
    const { years, total } = burningCost(lossYears(claims, options), { ...options, retention, limit });
    return tabulate(years, {
      Origin: ({ origin }) => origin,
      ...sums({
        Count: 'count',
        Losses: 'losses',
        'In layer': 'inLayer',
        Recovered: 'recovered',
        Reinstated: 'reinstated',
      }),
      ...(options.premiums && {
        ...sums({ Premiums: 'premium' }),
        'Burning cost': withTotal((year: { cost: number }) => year.cost, total),
      }),
    });
  },
  example: {
    args: [
      [
        ['Origin', 'Amount'],
        [2024, 80],
        [2024, 250],
        [2025, 900],
      ],
      100,
      400,
    ],
    pick: ['Total', 'Recovered'],
    gives: 550,
    because: 'that is 0 + 150 + 400',
  },
});

export const grossToNet = define({
  name: 'CEDED.GROSSTONET',
  summary: 'Net and ceded best estimates, before default, from the gross ones and a ratio of net to gross.',
  source: manual('5.3.3'),
  returns: 'By row and Total: Gross, Gross basis, Net basis, Ratio, Net and Ceded.',
  args: {
    amounts: arg.range(
      'A row for each line of business, and for claims each accident year',
      'records with Origin or Segment, Best estimate, and what the basis needs: Gross reserve with Net reserve or Ceded reserve; Gross paid with Net paid or Ceded paid; or Ratio',
    ),
  },
  options: {
    basis: option.oneOf('What the ratio is taken from; incurred is paid plus reserves', NET_BASES, 'reserves'),
    pooled: option.flag('Whether every row takes the ratio of the totals'),
  },
  run: ({ amounts }, { basis, pooled }, note) => {
    if (pooled && basis === 'supplied')
      amounts.refuse('supplied ratios cannot be pooled. Leave out the option pooled.');
    return tabulate(applyRatios(readGrossLines(amounts, basis), pooled, note), {
      Item: ({ label }) => label,
      ...sums({
        Gross: 'bestEstimate',
        'Gross basis': basis !== 'supplied' && 'grossBasis',
        'Net basis': basis !== 'supplied' && 'netBasis',
      }),
      Ratio: ({ ratio }) => ratio,
      ...sums({ Net: 'net', Ceded: 'ceded' }),
    });
  },
  example: {
    args: [
      [
        ['Origin', 'Best estimate', 'Gross reserve', 'Ceded reserve'],
        [2024, 90, 100, 20],
        [2025, 200, 240, 60],
      ],
    ],
    pick: ['Total', 'Ceded'],
    gives: 68,
    because: 'that is 90 × 0.2 + 200 × 0.25',
  },
});
