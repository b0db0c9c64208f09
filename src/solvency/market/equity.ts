import type { Note } from '../../errors';
import { aggregate, pairOf } from '../aggregation';
import type { Regime } from '../regime';
import {
  isEquity,
  ownShare,
  type EquityClass,
  type EquityTreatment,
  type Holding,
  type Stressed,
  type Tally,
} from './holding';

/** Art. 169: the fall in value is `base` plus `adjustment` times the symmetric adjustment. */
export const EQUITY_SHOCKS: Readonly<Record<EquityClass, { base: number; adjustment: number; source: string }>> = {
  'type 1 equity': { base: 0.39, adjustment: 1, source: 'Art. 169(1)' },
  'type 2 equity': { base: 0.49, adjustment: 1, source: 'Art. 169(2)' },
  'infrastructure equity': { base: 0.3, adjustment: 0.77, source: 'Art. 169' },
  'infrastructure corporate equity': { base: 0.36, adjustment: 0.92, source: 'Art. 169' },
};

/** Art. 169 to 171a: strategic, long-term and duration-based holdings, with no symmetric adjustment. */
export const REDUCED_EQUITY_SHOCK = 0.22;

/** Art. 168(4). Both kinds of infrastructure equity are added to type 2. */
export const EQUITY_CORRELATIONS = pairOf('type1', 'other', 0.75);

/** Art. 172(2). */
export const SYMMETRIC_ADJUSTMENT = { weight: 0.5, expectedRise: 0.08 };

/** Art. 174. */
export const PROPERTY_SHOCK = 0.25;

/** Art. 172(2), before the limits. `average` is that of the daily levels over 36 months. */
export function rawSymmetricAdjustment(current: number, average: number): number {
  return SYMMETRIC_ADJUSTMENT.weight * ((current - average) / average - SYMMETRIC_ADJUSTMENT.expectedRise);
}

/** Art. 172(4). */
export function limitedAdjustment(raw: number, regime: Regime): number {
  const limit = regime.symmetricLimit.value;
  return Math.min(limit, Math.max(-limit, raw));
}

export function equityShock(kind: EquityClass, adjustment: number): number {
  return EQUITY_SHOCKS[kind].base + EQUITY_SHOCKS[kind].adjustment * adjustment;
}

export interface EquityRisk {
  adjustment: number;
  type1: number;
  /** Type 2 and both kinds of infrastructure. */
  other: number;
  scr: number;
}

function treatmentSource(treatment: EquityTreatment, regime: Regime): string {
  if (treatment === 'long-term') return regime.longTermEquity.source;
  return treatment === 'strategic' ? 'Art. 171' : 'Art. 170';
}

function stressEquity(holding: Holding, kind: EquityClass, adjustment: number, regime: Regime, note: Note): Stressed {
  const { treatment, approvedStress } = holding.terms;
  let stress = treatment ? REDUCED_EQUITY_SHOCK : equityShock(kind, adjustment);
  let source = treatment ? treatmentSource(treatment, regime) : EQUITY_SHOCKS[kind].source;
  if (approvedStress !== undefined && regime.legislativeEquity.value) {
    note('an Approved stress is used as given. Art. 173 limits such holdings, and that limit is not checked.');
    [stress, source] = [approvedStress, regime.legislativeEquity.source];
  } else if (approvedStress !== undefined) {
    note('these rules have no relief for legislative programmes, so Approved stress is not used.');
  }
  if (holding.value < 0) note('equity of negative value bears no stress, and offsets no other holding.');
  return { holding, stress, loss: stress * Math.max(0, holding.value) * ownShare(holding), source };
}

/** Art. 168 and 169. `report` is told of each holding of equity. */
export function equityTally(
  symmetric: number,
  regime: Regime,
  note: Note,
  report?: (line: Stressed) => void,
): Tally<EquityRisk> {
  const adjustment = limitedAdjustment(symmetric, regime);
  if (adjustment !== symmetric) note(`the symmetric adjustment is held at its limit of ${adjustment} (Art. 172(4)).`);
  const losses = { type1: 0, other: 0 };
  return {
    add(holding) {
      const { kind } = holding;
      if (!isEquity(kind)) return;
      const line = stressEquity(holding, kind, adjustment, regime, note);
      report?.(line);
      if (kind === 'type 1 equity') losses.type1 += line.loss;
      else losses.other += line.loss;
    },
    result: () => ({ adjustment, ...losses, scr: aggregate(EQUITY_CORRELATIONS, (risk) => losses[risk]) }),
  };
}

/** Art. 174. `report` is told of each building. */
export function propertyTally(report?: (line: Stressed) => void): Tally<number> {
  let scr = 0;
  return {
    add(holding) {
      if (holding.kind !== 'property') return;
      const loss = PROPERTY_SHOCK * holding.value * ownShare(holding);
      report?.({ holding, stress: PROPERTY_SHOCK, loss, source: 'Art. 174' });
      scr += loss;
    },
    result: () => scr,
  };
}
