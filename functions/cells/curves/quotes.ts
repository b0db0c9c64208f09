import { INSTRUMENTS, lessCreditRisk, type Quotes } from '../../../src/curves/quotes';
import { isBlankOrZero } from '../cell';
import type { Argument, Input } from '../input';
import { checkCount } from '../limits';
import { wholeNumber, type Bounds } from '../numbers';
import * as option from '../option';
import { figuresUnder, ratesAt, readRateList, SPOT_HEADINGS } from './nodes';

export const UFR: Bounds = {
  wanted: "a decimal rate above 0 and at most 0.2: EIOPA's 3.3 is 0.033",
  allows: (rate) => rate > 0 && rate <= 0.2,
};
export const ALPHA: Bounds = { wanted: 'a number above 0 and at most 3', allows: (alpha) => alpha > 0 && alpha <= 3 };

export function inBasisPoints(least: number, most: number): Bounds {
  return {
    wanted: `a decimal from ${least} to ${most}: 10 basis points are 0.001, or 10bp in option text`,
    allows: (rate) => rate >= least && rate <= most,
  };
}

export const vaOption = option.number('The volatility adjustment', inBasisPoints(-0.03, 0.03), 0);
export const frequencyOption = option.number('The coupons a year of par rates', wholeNumber(1, 13), 1);

const quoteOptions = {
  instrument: option.oneOf(
    'Whether the quotes are zero-coupon rates or par swap rates; by default zero, unless they are headed Swap or Par',
    INSTRUMENTS,
    undefined,
  ),
  frequency: frequencyOption,
  cra: option.number('The credit risk adjustment, which is deducted from each quote', inBasisPoints(0, 0.009), 0),
};

/** Each par rate is solved for on all the coupons before it. */
const MOST_QUOTES = 2000;

function readQuotes(input: Input): Quotes {
  const { instrument: asked, frequency, cra } = input.call.options(quoteOptions);
  const { heading, nodes } = readRateList(input, [...SPOT_HEADINGS, 'Swap', 'Swap rate', 'Par', 'Par rate', 'Quote']);
  checkCount(input, nodes.findLastIndex(({ cell }) => !isBlankOrZero(cell)) + 1, MOST_QUOTES, 'quotes');
  if (nodes.every(({ cell }) => isBlankOrZero(cell)))
    input.missing('it holds no rate. Select maturities beside rates.');
  const figures = figuresUnder(heading);
  const instrument = asked ?? (figures === 'par' ? 'swap' : 'zero');
  if (figures && !(figures === 'par' && instrument === 'swap'))
    input.refuse(
      `its figures are headed "${heading}". Give annually compounded zero rates, or par rates with instrument=swap.`,
    );
  if (!asked) input.call.note(`the quotes are read as ${instrument === 'swap' ? 'par swap' : 'zero-coupon'} rates.`);
  return lessCreditRisk({ ...ratesAt(input, nodes, true), instrument, frequency, name: input.name }, cra);
}

/** Market quotes, after the credit risk adjustment. */
export const quotes: Argument<Quotes> = {
  help: 'The market rates at the liquid maturities alone, with no gap filled',
  accepts: 'maturities, in years or as 6M and 10Y, beside rates',
  options: quoteOptions,
  read: readQuotes,
};
