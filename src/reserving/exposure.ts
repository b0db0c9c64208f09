import type { Note } from '../errors';
import { sumOf } from '../numerics/vector';
import { checkFactorsKnown, type Projection } from './chainLadder';
import { refuse, type Label } from './triangle';

export interface ExposedOrigin {
  label: Label;
  latest: number;
  premium: number;
  lossRatio: number;
  /** The ultimate that was expected before any claim was seen. */
  expected: number;
  /** The share of the ultimate that the pattern expects by the latest age. */
  developed: number;
  ultimate: number;
  reserve: number;
}

function developedShares(projection: Projection, premiums: readonly number[]): number[] {
  const { triangle, origins } = projection;
  const exposed = origins.filter((_, origin) => premiums[origin] !== 0);
  checkFactorsKnown(projection, Math.min(...exposed.map(({ age }) => age)));
  return origins.map(({ label, toUltimate }) => {
    if (toUltimate > 0) return 1 / toUltimate;
    return refuse(
      triangle,
      `the factors still to come for origin ${label} multiply to ${toUltimate}, which gives no developed share. ` +
        'Exclude the ratios at fault, or give the option factors.',
    );
  });
}

/**
 * Each iteration reserves the undeveloped share of the ultimate before it. None gives the expected loss
 * method, one Bornhuetter-Ferguson, two Benktander, and many chain ladder.
 */
export function bornhuetterFerguson(
  projection: Projection,
  premiums: readonly number[],
  lossRatios: readonly number[],
  iterations: number,
  note: Note,
): ExposedOrigin[] {
  const shares = developedShares(projection, premiums);
  const falling = projection.origins.filter((_, origin) => shares[origin] > 1).map(({ label }) => label);
  if (falling.length > 0) note(`the pattern expects amounts to fall from here on for origin ${falling.join(', ')}.`);
  return projection.origins.map(({ label, latest }, origin) => {
    const [premium, lossRatio, developed] = [premiums[origin], lossRatios[origin], shares[origin]];
    const expected = premium * lossRatio;
    let ultimate = expected;
    for (let done = 0; done < iterations; done++) ultimate = latest + (1 - developed) * ultimate;
    return { label, latest, premium, lossRatio, expected, developed, ultimate, reserve: ultimate - latest };
  });
}

export interface CapeCodWeights {
  /** The weight of a neighbour one year away. */
  decay: number;
  /** The yearly growth of the loss ratio. */
  trend: number;
  /** When each origin starts, in years. */
  years: readonly number[];
}

/** Gluck (1997): each origin's loss ratio is claims over used-up premium, both weighted towards the origins near it. */
export function capeCodRatios(projection: Projection, premiums: readonly number[], weights: CapeCodWeights): number[] {
  const { decay, trend, years } = weights;
  const shares = developedShares(projection, premiums);
  return years.map((year) => {
    const nearness = (other: number): number => decay ** Math.abs(year - years[other]);
    const claims = sumOf(
      projection.origins,
      ({ latest }, other) => nearness(other) * latest * (1 + trend) ** (year - years[other]),
    );
    const usedUp = sumOf(premiums, (premium, other) => nearness(other) * premium * shares[other]);
    return usedUp === 0 ? 0 : claims / usedUp;
  });
}
