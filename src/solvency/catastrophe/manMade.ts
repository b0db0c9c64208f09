import type { Note } from '../../errors';
import { sumOf } from '../../numerics/vector';
import { aggregate, rootSumOfSquares, type Correlations } from '../aggregation';
import { relyOn, type Regime } from '../regime';
import { covered, netLoss, type Cover, type CoveredLoss } from './cover';

export const LIABILITY_GROUPS = [
  'Professional liability',
  'Employers liability',
  'Directors liability',
  'Other liability',
  'Non-proportional liability',
] as const;
export type LiabilityGroup = (typeof LIABILITY_GROUPS)[number];

/** Of these there may be many, and the largest after reinsurance count. */
export const SINGLE_RISKS = ['Vessel', 'Platform', 'Aircraft', 'Fire', 'Credit exposure'] as const;

export const MAN_MADE_RISKS = [
  'Vehicles above limit',
  'Vehicles within limit',
  ...SINGLE_RISKS,
  ...LIABILITY_GROUPS,
  'Credit premium',
] as const;
export type ManMadeRisk = (typeof MAN_MADE_RISKS)[number];

export interface ManMadeExposure {
  risk: ManMadeRisk;
  name: string;
  /** A number of vehicles, a sum insured, or the gross premium of the next 12 months. */
  amount: number;
  /** The largest limit of indemnity in a liability group. Without one, cover is unlimited. */
  policyLimit?: number;
  cover: Cover;
}

/** Art. 129: the weights of the vehicles whose policy limit is within the threshold. */
export const MOTOR_WEIGHTS = { all: 0.05, first: 0.95, firstVehicles: 20_000 };

/** Art. 129, in euros. */
export interface MotorAmounts {
  minimum: number;
  multiplier: number;
}

/** Annex XI. */
export const LIABILITY_FACTORS: Readonly<Record<LiabilityGroup, number>> = {
  'Professional liability': 1,
  'Employers liability': 1.6,
  'Directors liability': 1.6,
  'Other liability': 1,
  'Non-proportional liability': 2.1,
};

export const LIABILITY_CORRELATIONS: Correlations<LiabilityGroup> = {
  risks: LIABILITY_GROUPS,
  lower: [[1], [0, 1], [0.5, 0, 1], [0.25, 0.25, 0.25, 1], [0.5, 0.5, 0.5, 0.5, 1]],
};

/** Art. 133: a group's loss is as many equal claims as keep each below this multiple of the largest limit. */
export const LIABILITY_CLAIM_SIZE = 1.15;

/** Art. 134. */
export const CREDIT_LOSSES = { defaults: 2, lossGivenDefault: 0.1, recession: 1 };

export interface ManMadeEvent extends CoveredLoss {
  label: string;
  amount: number;
}

export interface ManMadePart {
  label: string;
  events: ManMadeEvent[];
  charge: number;
  source: string;
}

export interface ManMadeBasis extends Partial<MotorAmounts> {
  /** One euro, in the unit of the amounts. */
  euro: number;
}

const netsOf = (events: readonly ManMadeEvent[]): number[] => events.map(({ net }) => net);

function motor(fleets: readonly ManMadeExposure[], basis: ManMadeBasis, regime: Regime, note: Note): ManMadeEvent[] {
  const [above, within] = ['Vehicles above limit', 'Vehicles within limit'].map((wanted) =>
    sumOf(fleets, ({ risk, amount }) => (risk === wanted ? amount : 0)),
  );
  if (above + within === 0) return [];
  const { all, first, firstVehicles } = MOTOR_WEIGHTS;
  const vehicles = above + all * within + first * Math.min(within, firstVehicles);
  const minimum = basis.minimum ?? relyOn(regime.motorAmounts, note).minimum;
  const multiplier = basis.multiplier ?? relyOn(regime.motorAmounts, note).multiplier;
  const gross = basis.euro * Math.max(minimum, multiplier * Math.sqrt(vehicles));
  return [{ label: 'Motor: weighted vehicles', amount: vehicles, ...covered(gross, fleets[0].cover) }];
}

/** The risks with the largest loss after reinsurance. */
function largest(candidates: readonly ManMadeExposure[], count = 1, share = 1): ManMadeEvent[] {
  return candidates
    .map(({ risk, name, amount, cover }) => ({ label: `${risk}: ${name}`, amount, ...covered(share * amount, cover) }))
    .sort((a, b) => b.net - a.net || b.gross - a.gross)
    .slice(0, count);
}

function liability({ amount, policyLimit, cover }: ManMadeExposure, group: LiabilityGroup): ManMadeEvent {
  const gross = LIABILITY_FACTORS[group] * amount;
  const claims = policyLimit ? Math.floor(gross / (LIABILITY_CLAIM_SIZE * policyLimit)) + 1 : 1;
  return { label: group, amount, gross, net: netLoss([gross / claims], cover, 0, claims) };
}

/** Art. 128 to 134. A liability group and the credit premium come once each; all vehicles have the same cover. */
export function manMadeCatastrophe(
  exposures: readonly ManMadeExposure[],
  basis: ManMadeBasis,
  regime: Regime,
  note: Note,
): { parts: ManMadePart[]; scr: number } {
  const of = (...risks: ManMadeRisk[]): ManMadeExposure[] => exposures.filter(({ risk }) => risks.includes(risk));
  const part = (label: string, source: string, events: ManMadeEvent[], charge?: number): ManMadePart => {
    return { label, source, events, charge: charge ?? rootSumOfSquares(netsOf(events)) };
  };

  const vessels = of('Vessel').filter(({ amount }) => amount >= basis.euro * relyOn(regime.leastVessel, note));
  if (vessels.length < of('Vessel').length)
    note(`vessels insured for less than EUR ${regime.leastVessel.value} bear no charge (Art. 130).`);
  const groups = LIABILITY_GROUPS.flatMap((group) => of(group).map((exposure) => liability(exposure, group)));
  const netOfGroup = (group: LiabilityGroup): number => groups.find(({ label }) => label === group)?.net ?? 0;
  const defaults = largest(of('Credit exposure'), CREDIT_LOSSES.defaults, CREDIT_LOSSES.lossGivenDefault);
  const recession = of('Credit premium').map(({ amount, cover }) => {
    return { label: 'Recession', amount, ...covered(CREDIT_LOSSES.recession * amount, cover) };
  });
  const credit = rootSumOfSquares([sumOf(defaults, ({ net }) => net), ...netsOf(recession)]);

  const parts = [
    part('Motor', 'Art. 129', motor(of('Vehicles above limit', 'Vehicles within limit'), basis, regime, note)),
    part('Marine', 'Art. 130', [...largest(vessels), ...largest(of('Platform'))]),
    part('Aviation', 'Art. 131', largest(of('Aircraft'))),
    part('Fire', 'Art. 132', largest(of('Fire'))),
    part('Liability', 'Art. 133, Annex XI', groups, aggregate(LIABILITY_CORRELATIONS, netOfGroup)),
    part('Credit', 'Art. 134', [...defaults, ...recession], credit),
  ];
  return { parts, scr: rootSumOfSquares(parts.map(({ charge }) => charge)) };
}
