import type { Note } from '../../errors';
import { interpolate } from '../../numerics/line';
import { sumOf } from '../../numerics/vector';
import type { SolvencyRatio } from '../creditQuality';
import type { Direction } from '../rateShocks';
import { relyOn, type Regime } from '../regime';
import {
  familyOf,
  isSecuritisation,
  ownShare,
  type Holding,
  type Securitisation,
  type Stressed,
  type Tally,
} from './holding';
import {
  BOND_FACTORS,
  COVERED_FACTORS,
  CREDIT_DERIVATIVE_SHOCKS,
  INFRASTRUCTURE_CORPORATE_FACTORS,
  INFRASTRUCTURE_FACTORS,
  LEAST_DURATION,
  MATCHING_REDUCTION,
  NO_STRESS,
  REGIONAL_FACTORS,
  SOVEREIGN_FACTORS,
  SPREAD_STEP_BY_RATIO,
  stressAt,
  type Factors,
} from './spreadFactors';

/** The table whose step 5 serves an unrated non-senior STS position. */
export const UNRATED_STS_TABLES = ['senior', 'nonsenior'] as const;
export type UnratedStsTable = (typeof UNRATED_STS_TABLES)[number];

export interface SpreadRisk {
  bonds: number;
  securitisations: number;
  /** The loss on credit derivatives when spreads widen and when they narrow; a gain is negative. */
  derivativeLosses: Readonly<Record<Direction, number>>;
  derivatives: number;
  scr: number;
}

const isInfrastructure = ({ kind }: Holding): boolean =>
  kind === 'infrastructure debt' || kind === 'infrastructure corporate debt';

/** Art. 180. What fits none of its tables takes those of Art. 176. */
function specificFactors(holding: Holding): Factors | undefined {
  const { kind, quality, terms } = holding;
  if (kind === 'EEA government') return NO_STRESS;
  if (kind === 'regional authority') return REGIONAL_FACTORS;
  if (kind === 'covered bond') return COVERED_FACTORS[quality];
  if (quality === 'unrated' && kind === 'sovereign') return undefined;
  if (kind === 'sovereign') return SOVEREIGN_FACTORS[quality];
  if (!isInfrastructure(holding) || (terms.isMatching && quality !== 'unrated' && quality <= 2)) return undefined;
  return (kind === 'infrastructure debt' ? INFRASTRUCTURE_FACTORS : INFRASTRUCTURE_CORPORATE_FACTORS)[quality];
}

/** Art. 180(4) and (5): it is the stresses that are interpolated, not the steps. */
function insurerStress(ratio: SolvencyRatio, duration: number): number {
  if (ratio === 'MCR breach') return stressAt(BOND_FACTORS[5], duration);
  const stresses = SPREAD_STEP_BY_RATIO.map(([at, step]) => [at, stressAt(BOND_FACTORS[step], duration)] as const);
  return interpolate(stresses, ratio);
}

/** Art. 176(5). */
function collateralisedStress(unsecured: number, value: number, collateral: number): number {
  if (collateral >= value) return unsecured / 2;
  return collateral > value * (1 - unsecured) ? (unsecured + (value - collateral) / value) / 2 : unsecured;
}

function bondStress(holding: Holding): Pick<Stressed, 'stress' | 'source'> {
  const { quality, duration, value, terms } = holding;
  const specific = specificFactors(holding);
  const factors = specific ?? BOND_FACTORS[quality];
  const stress = stressAt(factors, duration);
  if (specific || quality !== 'unrated') return { stress, source: factors.source };
  if (terms.solvencyRatio !== undefined)
    return { stress: insurerStress(terms.solvencyRatio, duration), source: 'Art. 180(4) to (8)' };
  if (terms.collateral) return { stress: collateralisedStress(stress, value, terms.collateral), source: 'Art. 176(5)' };
  return { stress, source: factors.source };
}

function securitisationFactors(
  { quality, terms }: Holding,
  kind: Securitisation,
  regime: Regime,
  unratedSts: UnratedStsTable,
): Factors {
  const table = regime.securitisation.value[kind];
  const isSts = kind === 'STS senior' || kind === 'STS non-senior';
  const isRated = quality !== 'unrated' && (!terms.hasOneRating || (isSts && regime.oneRatingServesSts.value));
  if (isRated) return table[quality];
  return kind === 'STS non-senior' && unratedSts === 'nonsenior' ? table[5] : table.unrated;
}

/** The part of the value that a public guarantee of the first loss takes out of the stress. */
function guaranteedPart({ value, terms }: Holding, regime: Regime, note: Note): number {
  const { guarantee, nominal = value } = terms;
  if (!guarantee) return 0;
  const least = relyOn(regime.firstLossGuarantee, note);
  if (least !== undefined && guarantee >= least * nominal) return Math.min(guarantee, value);
  note(
    least === undefined
      ? 'these rules give no relief for a partial guarantee, so Guarantee is not used.'
      : `a Guarantee below ${100 * least}% of the nominal gives no relief.`,
  );
  return 0;
}

/** Art. 179. Without revalued amounts, the value moves by nominal x duration x the change in the spread. */
function derivativeLoss(holding: Holding, direction: Direction): number {
  const { quality, value, duration, terms } = holding;
  if (terms.underSpreads) return (value - terms.underSpreads[direction]) * ownShare(holding);
  const { widening, unratedWidening, narrowing } = CREDIT_DERIVATIVE_SHOCKS;
  const rise = quality === 'unrated' ? unratedWidening : widening[quality];
  const change = direction === 'up' ? rise : -narrowing * (terms.spread ?? 0);
  return (terms.nominal ?? 0) * duration * change * ownShare(holding);
}

/** Art. 181(b): the rise in the fundamental spread of an asset in a matching adjustment portfolio. */
export function fundamentalSpreadRise({ holding, stress }: Stressed): number {
  const { quality, duration } = holding;
  const isWhole = quality === 'unrated' || (quality === 3 && isInfrastructure(holding));
  return ((isWhole ? 1 : MATCHING_REDUCTION[quality]) * stress) / Math.max(LEAST_DURATION, duration);
}

/** Art. 175 to 181. `report` is told of each bond, loan and securitisation. */
export function spreadTally(
  regime: Regime,
  note: Note,
  unratedSts: UnratedStsTable = 'senior',
  report?: (line: Stressed) => void,
): Tally<SpreadRisk> {
  const swaps: Holding[] = [];
  const sums = { bonds: 0, securitisations: 0 };
  const seen = { securitisation: false, chargedSovereign: false, matching: false };

  function add(holding: Holding): void {
    const family = familyOf(holding.kind, regime);
    if (family === 'credit derivative') swaps.push(holding);
    if (family !== 'bond' && family !== 'securitisation') return;
    const { kind } = holding;
    const tranche = family !== 'bond' && isSecuritisation(kind) ? kind : undefined;
    const factors = tranche && securitisationFactors(holding, tranche, regime, unratedSts);
    const { stress, source } = factors
      ? { stress: stressAt(factors, holding.duration), source: factors.source }
      : bondStress(holding);
    const loss = stress * (holding.value - guaranteedPart(holding, regime, note)) * ownShare(holding);
    report?.({ holding, stress, loss, source });
    if (tranche) sums.securitisations += loss;
    else sums.bonds += loss;
    seen.securitisation ||= tranche !== undefined;
    seen.chargedSovereign ||= kind === 'sovereign' && stress > 0;
    seen.matching ||= holding.terms.isMatching === true;
  }

  function result(): SpreadRisk {
    if (seen.securitisation) relyOn(regime.securitisation, note);
    if (seen.chargedSovereign)
      note(
        'the kind sovereign is charged by Art. 180(3). For a Member State in its own currency, write EEA government.',
      );
    if (seen.matching)
      note('the offset from the matching adjustment (Art. 181) is not included. Revalue the provisions.');
    if (swaps.some(({ terms }) => !terms.underSpreads))
      note(
        'credit derivatives without Spread up and Spread down move by Nominal x Duration x the change in the spread.',
      );

    const lossIf = (direction: Direction): number => sumOf(swaps, (swap) => derivativeLoss(swap, direction));
    const derivativeLosses = { up: lossIf('up'), down: lossIf('down') };
    const derivatives = Math.max(0, derivativeLosses.up, derivativeLosses.down);
    return { ...sums, derivativeLosses, derivatives, scr: sums.bonds + sums.securitisations + derivatives };
  }
  return { add, result };
}
