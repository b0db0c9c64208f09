import { PERIODS } from '../../../src/curves/flows';
import { dropPadding } from '../cell';
import type { Input, Option } from '../input';
import { wholeNumber } from '../numbers';
import * as option from '../option';
import { TIME } from '../timing';
import { PERIOD } from './byGroup';
import { arrears } from './projections';

/** A range that is read once the groups are known. A blank one is not used, so that a workbook can leave room for it. */
export function tableOption(help: string, accepts: string): Option<Input | undefined> {
  function read(input: Input): Input | undefined {
    if (input.isTyped || dropPadding(input.cells).length > 0) return input;
    input.call.note(`the option ${input.name} is blank or 0, so it is not used.`);
    return undefined;
  }
  return { help, accepts, fallback: undefined, read };
}

export const LIKE_FLOWS = 'records like flows, with Period if there are several';

export const decimals = option.number(
  'Rounds each movement to this many places, so that every period foots; by default, no rounding',
  wholeNumber(0, 10),
  undefined,
);

/** Those of every model. */
export const closeOptions = {
  opening: tableOption(
    'The last close; without it, the groups are recognised now',
    'the previous result, or records of balances by Group',
  ),
  periods: option.number('How many periods to measure: 1 for a close; by default, to the end', PERIOD, undefined),
  period: option.oneOf('The length of each period', PERIODS, 'year'),
  revised: tableOption('The estimate made at the close, with times from that date', LIKE_FLOWS),
  actual: tableOption(
    'What was paid and received; by default, what was expected',
    'records by Group and Period: any of the amounts of flows, Earlier claims, Outstanding and LIC risk adjustment',
  ),
  incurred: tableOption(
    'Future payments, at the close, of claims that have happened',
    'a result of RESERVE.PAYMENTS or BE.CLAIMS, or records with Group, Period, Time and Payments',
  ),
  current: tableOption(
    'The spot rates at the close; by default, forward rates come true',
    'a curve, or records with Group or Period, Maturity and Spot',
  ),
  new: tableOption('Contracts that join at the start of a period, with times from that date', LIKE_FLOWS),
  from: option.number('The time in flows that is the opening date', TIME, 0),
  arrears,
  decimals,
};

export const marginOptions = {
  variances: option.oneOf(
    'The service that premium and acquisition variances relate to',
    ['future', 'current'],
    'future',
  ),
  discountunits: option.flag('Whether future coverage units are discounted'),
};

export const lockedInOptions = {
  oci: option.flag('Whether the effect of rate changes goes to OCI'),
  unwind: option.flag('Whether interest on the risk adjustment is a finance expense'),
};

export const recoveryOptions = {
  underlying: tableOption(
    'The reinsured groups, for the loss-recovery component',
    'their result, or records with New loss and Loss',
  ),
  share: tableOption(
    'The share of their claims that is recovered',
    'a share, or records with Group, Underlying and Share',
  ),
};
