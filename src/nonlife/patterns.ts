import type { Note } from '../errors';
import { sequence, sum } from '../numerics/vector';
import type { Projection } from '../reserving/chainLadder';
import { refuse, type Label } from '../reserving/triangle';
import { added, alongPattern, amountIn, delayed, less, scaled, yearsOf, type RateByYear, type Yearly } from './years';

export interface PatternYear {
  /** From the end of this development year to the end of the next. */
  factor: number;
  toUltimate: number;
  cumulative: number;
  share: number;
}

/** The share of one origin's ultimate that is paid in each development year. A tail takes one more period. */
export function developmentPattern({ triangle, steps, tail }: Projection, periodsPerYear: number): PatternYear[] {
  const factors = [...steps.map(({ factor }) => factor), ...(tail === 1 ? [] : [tail])];
  if (factors.includes(0))
    refuse(triangle, 'a development factor is 0, so there is no ultimate to share out. Select another.');
  const toUltimateAfter = (years: number): number =>
    factors.slice(years * periodsPerYear - 1).reduce((product, factor) => product * factor, 1);
  return sequence(Math.ceil((factors.length + 1) / periodsPerYear), 1).map((year) => {
    const toUltimate = toUltimateAfter(year);
    const before = year === 1 ? 0 : 1 / toUltimateAfter(year - 1);
    const cumulative = 1 / toUltimate;
    return { factor: toUltimate / toUltimateAfter(year + 1), toUltimate, cumulative, share: cumulative - before };
  });
}

export interface Reserve {
  label: Label;
  amount: number;
  /** How many years of the pattern are behind it. */
  developed: number;
  /** The year of its first payment. */
  start: number;
}

/** What is left of a pattern is too little to divide by below this share. */
const NOTHING_LEFT = 1e-9;

/** Each reserve follows what is left of the pattern: R × p(k + t) / (1 - g(k)). */
export function spreadReserves(reserves: readonly Reserve[], pattern: Yearly, note: Note): number[] {
  function paymentsOf({ label, amount, developed, start }: Reserve): number[] {
    const ahead = pattern.slice(developed);
    const left = sum(ahead);
    if (Math.abs(left) > NOTHING_LEFT) return delayed(scaled(ahead, amount / left), start - 1);
    if (amount !== 0) note(`the pattern has run out for origin ${label}, so its reserve is paid in year ${start}.`);
    return delayed([amount], start - 1);
  }
  const paid: number[] = [];
  for (const reserve of reserves) paymentsOf(reserve).forEach((amount, at) => (paid[at] = (paid[at] ?? 0) + amount));
  return added(paid);
}

export interface SplitYear {
  year: number;
  total: number;
  /** On claims that are still to happen. */
  unearned: number;
  incurred: number;
}

export interface UnearnedExposure {
  upr: number;
  earning: Yearly;
  lossRatio: RateByYear;
  pattern: Yearly;
}

/** Takes the claims on unearned exposure out of a projection by underwriting year. */
export function splitUnderwriting(total: Yearly, exposure: UnearnedExposure, note: Note): SplitYear[] {
  const { upr, earning, lossRatio, pattern } = exposure;
  const futureClaims = earning.map((share, index) => upr * share * lossRatio(index + 1));
  const unearned = alongPattern(futureClaims, pattern);
  const incurred = less(total, unearned);
  const negative = yearsOf(incurred).filter((year) => amountIn(incurred, year) < 0);
  if (negative.length > 0)
    note(`claims still to happen exceed the projection in year ${negative.join(', ')}. Check the ratio and patterns.`);
  return yearsOf(total, unearned).map((year) => ({
    year,
    total: amountIn(total, year),
    unearned: amountIn(unearned, year),
    incurred: amountIn(incurred, year),
  }));
}
