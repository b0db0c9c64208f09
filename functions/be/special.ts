import { InputError } from '../../src/errors';
import { constructionReserve } from '../../src/nonlife/construction';
import { emergenceAllowances, splitClaims, SPLITS, splitTriangle } from '../../src/nonlife/largeClaims';
import { splitUnderwriting } from '../../src/nonlife/patterns';
import { added, alongPattern } from '../../src/nonlife/years';
import * as arg from '../cells/arg';
import { developmentOptions } from '../cells/development';
import { sums, yearColumn } from '../cells/nonlife/basis';
import { claimList, constructionBook, siteAmounts } from '../cells/nonlife/claimRecords';
import { manual } from '../cells/nonlife/examples';
import { netOfRecoveries } from '../cells/nonlife/flowTable';
import { earning } from '../cells/nonlife/premiumBook';
import { offset, pastPrices, pricesOf } from '../cells/nonlife/prices';
import { CALENDAR_YEAR } from '../cells/nonlife/reserves';
import { paymentsTable } from '../cells/nonlife/tables';
import {
  amounts,
  amountsOption,
  asOption,
  inflation,
  lossRatios,
  pattern,
  PAYMENTS,
  yearly,
} from '../cells/nonlife/yearly';
import { notNegative, positive } from '../cells/numbers';
import * as option from '../cells/option';
import { summed, tabulate } from '../cells/result';
import { triangleTable } from '../cells/triangleTable';
import { define } from '../define';

const valuation = option.number(
  'The year at whose end the amounts stand; by default, their latest',
  CALENDAR_YEAR,
  undefined,
);

export const large = define({
  name: 'BE.LARGE',
  summary: 'Parts large claims from attritional ones at a threshold, and allows for those yet to emerge.',
  source: manual('3.3.4 and 3.5.1'),
  returns:
    'By origin and Total: Count, Large count, Attritional and Large; with frequency, Allowance. With show, a cumulative triangle.',
  args: {
    claims: claimList('The claims, or their movements'),
    threshold: arg.number('The cost above which a claim is large', positive),
  },
  options: {
    split: option.oneOf('Whether a large claim is taken out whole, or only above the threshold', SPLITS, 'whole'),
    show: option.oneOf(
      'The summary, or the triangle of one part, which needs the column Year',
      ['summary', 'attritional', 'large'],
      'summary',
    ),
    frequency: option.number('Large claims expected a year: 1 over their return period', notNegative, 0),
    severity: option.number('The mean large part of one; by default, that of the known ones', positive, undefined),
    pattern: asOption(pattern('The share of large claims that comes to light in each development year')),
    valuation,
  },
  run: ({ claims, threshold }, { split, show, frequency, severity, pattern, valuation }) => {
    const [rule, year] = [{ amount: threshold, split }, claims.lastYear(valuation)];
    if (show !== 'summary') {
      if (!claims.isDated) claims.input.refuse('a triangle needs the year of each movement. Add the column Year.');
      return triangleTable(splitTriangle(claims.claims, rule, year, show));
    }
    if ((frequency > 0 || pattern || severity) && !(frequency > 0 && pattern))
      throw new InputError('options: an allowance for claims yet to emerge needs frequency and pattern. Give both.');
    const origins = splitClaims(claims.claims, rule, year);
    const allowances = pattern && emergenceAllowances(origins, { frequency, severity, pattern });
    return tabulate(origins, {
      Origin: ({ origin }) => origin,
      ...sums({ Count: 'count', 'Large count': 'largeCount', Attritional: 'attritional', Large: 'large' }),
      ...(allowances && { Allowance: summed((_, index) => allowances[index]) }),
    });
  },
  example: {
    args: [
      [
        ['Origin', 'Amount'],
        [2024, 40],
        [2024, 250],
        [2025, 130],
      ],
      100,
      'split=cap',
    ],
    pick: ['Total', 'Large'],
    gives: 180,
    because: 'that is 150 + 30 above the threshold',
  },
});

export const underwritingSplit = define({
  name: 'BE.UWSPLIT',
  summary: 'Splits a projection by underwriting year into claims that have happened and claims still to happen.',
  source: manual('3.2.10'),
  returns:
    'By year and Total: Projected, Unearned (for the premium provision) and Payments, which BE.CLAIMS takes as it stands.',
  args: {
    payments: netOfRecoveries(amounts('All future payments of the underwriting years', { column: PAYMENTS })),
    upr: arg.number('Their unearned premium', notNegative),
    lossratio: lossRatios('Its loss ratio, by year of earning'),
    pattern: pattern('The development pattern of one accident year'),
  },
  options: { earning },
  run: ({ payments, upr, lossratio, pattern }, { earning = [1] }, note) => {
    const exposure = { upr, earning, lossRatio: lossratio(payments.calendarYear), pattern };
    return tabulate(splitUnderwriting(yearly(payments), exposure, note), {
      ...yearColumn,
      ...sums({ Projected: 'total', Unearned: 'unearned', Payments: 'incurred' }),
    });
  },
  example: {
    args: [[[500, 300]], 200, 0.8, [[0.75, 0.25]]],
    pick: [1, 'Payments'],
    gives: 380,
    because: 'that is 500 - 200 × 0.8 × 0.75',
  },
});

const { average, last, tail } = developmentOptions;

export const psnem = define({
  name: 'BE.PSNEM',
  summary: 'The French construction reserve for damage that has not yet appeared (PSNEM), at its expected value.',
  source: manual('3.2.10.3'),
  returns:
    'By site year and Total: Incurred, IBNR, Latest, Ultimate and PSNEM. With pattern, its Payments by year, for BE.CLAIMS.',
  args: {
    incurred: siteAmounts(
      'Paid plus case reserves, by the year a site opened and the year its damage appeared; not cumulative',
    ),
    ibnr: arg.range(
      'The IBNR of each accident year, all sites together',
      'one for each year, years beside them, RESERVE.CHAINLADDER of the incurred triangle, or 0',
    ),
  },
  options: {
    key: asOption(siteAmounts('What IBNR is shared in proportion to; by default, the incurred amounts')),
    index: asOption(pastPrices('Past construction prices; by default, inflation stays in the factors')),
    inflation: asOption(inflation('Future inflation, which goes with index')),
    offset,
    pattern: asOption(pattern('The payment pattern of damage once it has appeared')),
    valuation,
    average,
    last,
    factors: amountsOption('Your own factors from one delay to the next. A blank keeps the average', {
      column: ['Factors', 'Factor'],
      bounds: notNegative,
    }),
    tail,
  },
  run: ({ incurred, ibnr }, options, note) => {
    const book = constructionBook(incurred, ibnr, options);
    if (!options.index !== !options.inflation)
      throw new InputError(
        'options: index takes past inflation out and inflation puts it back. Give both, or neither.',
      );
    const { index = () => () => 1, inflation = () => () => 0 } = options;
    const prices = pricesOf({ valuationYear: book.valuationYear }, { index, inflation, offset: options.offset }, note);
    const development = { ...options, chosen: yearly(options.factors).map((factor) => factor || undefined) };
    const sites = constructionReserve(book, development, prices, note);
    if (options.pattern)
      return paymentsTable(alongPattern(added(...sites.map(({ emerging }) => emerging)), options.pattern));
    return tabulate(sites, {
      'Site year': ({ site }) => site,
      ...sums({ Incurred: 'incurred', IBNR: 'ibnr', Latest: 'latest', Ultimate: 'ultimate', PSNEM: 'psnem' }),
    });
  },
  example: {
    args: [
      [
        ['Site year', 2024, 2025],
        [2024, 100, 120],
        [2025, '', 40],
      ],
      [
        [2024, 0],
        [2025, 40],
      ],
    ],
    pick: ['Total', 'PSNEM'],
    gives: 75,
    because: 'the IBNR is shared as 30 and 10, and (40 + 10) × (120 + 30) / 100 is 75',
  },
});
