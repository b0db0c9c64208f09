import type { Bounds } from '../numbers';

/** Well above any balance sheet, and low enough that no scenario overflows. */
const LARGEST = 1e15;

export const AMOUNT: Bounds = { wanted: 'an amount from 0 to 1e15', allows: (value) => value >= 0 && value <= LARGEST };

export const HELD: Bounds = {
  wanted: 'an amount above 0, up to 1e15',
  allows: (value) => value > 0 && value <= LARGEST,
};

export const SIGNED_AMOUNT: Bounds = {
  wanted: 'an amount within ±1e15',
  allows: (value) => Math.abs(value) <= LARGEST,
};

/** A larger one is likely a percentage. */
export function yearlyRate(least: number, most: number): Bounds {
  return {
    wanted: `a yearly rate from ${least} to ${most}, such as 0.008 or 0.8%`,
    allows: (rate) => rate >= least && rate <= most,
  };
}

export const CHARGED = yearlyRate(0, 0.1);
export const INTEREST = yearlyRate(-0.1, 0.2);
