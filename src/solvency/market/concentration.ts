import { InputError, type Note } from '../../errors';
import { interpolate, type Point } from '../../numerics/line';
import { rootSumOfSquares } from '../aggregation';
import type { ByStep } from '../creditQuality';
import { relyOn, type Regime } from '../regime';
import { familyOf, type Holding, type Tally } from './holding';

/** Art. 185. */
export const THRESHOLDS: ByStep = [0.03, 0.03, 0.03, 0.015, 0.015, 0.015, 0.015];

/** Art. 186. */
export const CONCENTRATION_FACTORS: ByStep = [0.12, 0.12, 0.21, 0.27, 0.73, 0.73, 0.73];

/** Art. 187(4). */
export const SOVEREIGN_CONCENTRATION_FACTORS: ByStep = [0, 0, 0.12, 0.21, 0.27, 0.73, 0.73];

/** Art. 187. */
export const SPECIFIC_CONCENTRATIONS = {
  coveredBondThreshold: 0.15,
  propertyThreshold: 0.1,
  propertyFactor: 0.12,
  regionalAuthorityStep: 2,
};

/** Art. 182: the steps of unrated exposures. */
export const UNRATED_STEPS: { byRatio: readonly Point[]; mcrBreach: number; other: number } = {
  byRatio: [
    [0.95, 5],
    [1, 3.82],
    [1.22, 3],
    [1.75, 2],
    [1.96, 1],
  ],
  mcrBreach: 6,
  other: 5,
};

const PARTS = ['general', 'covered bonds', 'property'] as const;

export interface SingleName {
  name: string;
  /** A name's best covered bonds, and each building, stand apart from its other exposures. */
  part: (typeof PARTS)[number];
  exposure: number;
  /** The weighted average, rounded up. */
  step: number;
  threshold: number;
  factor: number;
  excess: number;
  charge: number;
  source: string;
}

export interface ConcentrationRisk {
  assets: number;
  scr: number;
}

/** Sums over holdings. The steps are weighted by value. */
interface Sums {
  value: number;
  steps: number;
}

/** The holdings of one name. */
interface Pool extends Sums {
  name: string;
  part: SingleName['part'];
  /** Governments in their own currency, with their steps for the table of Art. 187(4); and those whose factor is 0. */
  state: { all: Sums; exempt: Sums } | undefined;
}

/** Art. 184(2). Derivatives, cash and receivables are in the default module. */
function isInBase({ kind, value, terms }: Holding, regime: Regime, note: Note): boolean {
  const family = familyOf(kind, regime);
  if (family === 'other' || family === 'liability' || terms.unitLinked || terms.isIntraGroup) return false;
  return value >= 0 || (family === 'equity' && !relyOn(regime.revisedConcentration, note));
}

function stepOf({ kind, quality, terms: { solvencyRatio } }: Holding, regime: Regime, note: Note): number {
  if (kind === 'regional authority' && relyOn(regime.revisedConcentration, note)) return 1;
  if (quality !== 'unrated')
    return kind === 'sovereign' && quality >= 2 && relyOn(regime.revisedConcentration, note) ? quality - 1 : quality;
  if (solvencyRatio === undefined) return UNRATED_STEPS.other;
  return solvencyRatio === 'MCR breach' ? UNRATED_STEPS.mcrBreach : interpolate(UNRATED_STEPS.byRatio, solvencyRatio);
}

function addTo(sums: Sums, value: number, step: number): void {
  sums.value += value;
  sums.steps += step * value;
}

function addHolding(pool: Pool, { kind, quality, value }: Holding, step: number): void {
  addTo(pool, value, step);
  const isRatedSovereign = kind === 'sovereign' && quality !== 'unrated';
  if (!isRatedSovereign && kind !== 'regional authority') return;
  const sovereignStep = isRatedSovereign ? quality : SPECIFIC_CONCENTRATIONS.regionalAuthorityStep;
  pool.state ??= { all: { value: 0, steps: 0 }, exempt: { value: 0, steps: 0 } };
  addTo(pool.state.all, value, sovereignStep);
  if (SOVEREIGN_CONCENTRATION_FACTORS[sovereignStep] === 0) addTo(pool.state.exempt, value, step);
}

/** Art. 182(4). Holdings that are all at step 3 may average 3.0000000000000004, which must not become 4. */
const roundedUp = (steps: number, value: number): number => Math.max(0, Math.ceil(steps / value - 1e-9));

function singleName(pool: Pool, assets: number): SingleName {
  const { name, part, state } = pool;
  const isSovereign = state?.all.value === pool.value;
  // Art. 184(3): in a mixed name, what bears a factor of 0 leaves the exposure.
  const exempt = isSovereign ? undefined : state?.exempt;
  const exposure = pool.value - (exempt?.value ?? 0);
  const step = roundedUp(pool.steps - (exempt?.steps ?? 0), exposure);
  let threshold = THRESHOLDS[step];
  let factor = CONCENTRATION_FACTORS[step];
  let source = 'Art. 185, 186';
  if (part === 'property') {
    ({ propertyThreshold: threshold, propertyFactor: factor } = SPECIFIC_CONCENTRATIONS);
    source = 'Art. 187(2)';
  } else if (part === 'covered bonds') {
    threshold = SPECIFIC_CONCENTRATIONS.coveredBondThreshold;
    source = 'Art. 187(1)';
  } else if (isSovereign) {
    // This table already holds the relief of one step that the revised rules give, so it is read at the step as rated.
    factor = SOVEREIGN_CONCENTRATION_FACTORS[roundedUp(state.all.steps, pool.value)];
    source = 'Art. 187(4)';
  }
  const excess = Math.max(0, exposure - threshold * assets);
  return { name, part, exposure, step, threshold, factor, excess, charge: factor * excess, source };
}

/** Its place among `PARTS`. */
function partOf({ kind, quality }: Holding): number {
  if (kind === 'property') return 2;
  return kind === 'covered bond' && (quality === 0 || quality === 1) ? 1 : 0;
}

/**
 * Art. 182 to 187. `givenAssets` is the calculation base, where the holdings are only a part of it. `report`
 * is told of each single name.
 */
export function concentrationTally(
  regime: Regime,
  note: Note,
  givenAssets?: number,
  report?: (name: SingleName) => void,
): Tally<ConcentrationRisk> {
  // For each part, by the index of the issuer.
  const pools = PARTS.map((): (Pool | undefined)[] => []);
  const base = { listed: 0 };

  function add(holding: Holding): void {
    if (!isInBase(holding, regime, note)) return;
    const { kind, issuer, value } = holding;
    base.listed += value;
    if (!issuer || value <= 0 || kind === 'EEA government' || kind === 'guaranteed deposit') return;
    const part = partOf(holding);
    const own = pools[part];
    while (own.length <= issuer.index) own.push(undefined);
    const pool = (own[issuer.index] ??= { name: issuer.name, part: PARTS[part], value: 0, steps: 0, state: undefined });
    addHolding(pool, holding, stepOf(holding, regime, note));
  }

  function result(): ConcentrationRisk {
    const { listed } = base;
    if (givenAssets !== undefined && givenAssets < listed * (1 - 1e-9))
      throw new InputError(`assets: ${givenAssets} is less than the ${listed} in the holdings. Give the whole base.`);
    const assets = givenAssets ?? Math.max(0, listed);
    const charges: number[] = [];
    for (const own of pools) {
      for (const pool of own) {
        if (!pool) continue;
        const name = singleName(pool, assets);
        report?.(name);
        if (name.charge > 0) charges.push(name.charge);
      }
    }
    return { assets, scr: rootSumOfSquares(charges) };
  }
  return { add, result };
}
