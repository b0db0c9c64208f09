import { InputError, type Note } from '../../errors';
import { sumOf } from '../../numerics/vector';
import { lossGivenDefault, withSharedMitigation, type Contract } from '../default/lossGivenDefault';
import type { Regime } from '../regime';
import type { Line, Portfolio, Reinsurer } from './portfolio';
import type { Position } from './position';

export interface Treaty extends Contract {
  reinsurer: Reinsurer;
  lgd: number;
}

export function recoverablesFrom({ shares }: Reinsurer, positions: readonly Position[]): number {
  return sumOf(positions, ({ line, ceded }) => (shares.get(line) ?? 0) * ceded.bestEstimate);
}

export interface CounterpartyBasis extends Pick<Portfolio, 'reinsurers' | 'mitigation'> {
  /** Each reinsurer's, on the whole portfolio at the valuation date. */
  openingRecoverables: readonly number[];
  regime: Regime;
}

/** Collateral is released as the recoverables are paid, and is never topped up. */
function collateralHeld(opening: number, recoverables: number, openingRecoverables: number): number {
  return openingRecoverables > 0 ? opening * Math.min(1, Math.max(0, recoverables / openingRecoverables)) : 0;
}

/** Art. 192 at one date. `effectOf` is the rise in the underwriting charge when only that share of each line's cover is left. */
export function treatiesAt(
  year: number,
  positions: readonly Position[],
  { reinsurers, mitigation, openingRecoverables, regime }: CounterpartyBasis,
  effectOf: (cover: (line: Line) => number) => number,
  note: Note,
): Treaty[] {
  let treaties = reinsurers.map((reinsurer, index): Treaty => {
    const { row, shares, f, isPledged } = reinsurer;
    const value = recoverablesFrom(reinsurer, positions);
    const takesPart = mitigation === 'full' && positions.some(({ line }) => shares.get(line));
    return {
      reinsurer,
      row,
      kind: isPledged ? 'pledged reinsurance' : 'reinsurance',
      value,
      mitigation: takesPart ? effectOf((line) => 1 - (shares.get(line) ?? 0)) : 0,
      collateral: collateralHeld(reinsurer.collateral, value, openingRecoverables[index]),
      f,
      marketRisk: 0,
      hasCustodianRisk: false,
      nominal: 0,
      guarantee: 0,
      lgd: 0,
    };
  });
  const shared = mitigation === 'shared' && treaties.length > 0 ? effectOf(() => 0) : 0;
  if (shared > 0) {
    if (treaties.some(({ value }) => value < 0) || treaties.every(({ value }) => value === 0)) {
      throw new InputError(
        `mitigation: Art. 107 shares the effect by recoverables, and in year ${year} they are nil or negative. Use mitigation=full.`,
      );
    }
    treaties = withSharedMitigation(treaties, shared);
  }
  for (const treaty of treaties) treaty.lgd = lossGivenDefault(treaty, regime, note).lgd;
  return treaties;
}
