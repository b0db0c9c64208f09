import { sum, sumOf } from '../numerics/vector';

export interface Layer {
  retention: number;
  /** The width of the layer, for each loss. */
  limit: number;
  /** The annual aggregate deductible. */
  deductible: number;
  /** How many times a year the limit is restored; without it, as often as needed. */
  reinstatements?: number;
}

export interface LossYear {
  origin: number;
  losses: readonly number[];
  /** The subject premium; 0 where it is not known. */
  premium: number;
}

interface Recovery {
  count: number;
  losses: number;
  inLayer: number;
  recovered: number;
  /** How many limits are restored, on which a reinstatement premium is due in proportion. */
  reinstated: number;
}

const between = (amount: number, from: number, width: number): number => Math.min(Math.max(amount - from, 0), width);

/** What an excess-of-loss layer pays on the losses of one year. */
function throughLayer(losses: readonly number[], layer: Layer): Recovery {
  const { retention, limit, deductible, reinstatements = Infinity } = layer;
  const inLayer = sumOf(losses, (loss) => between(loss, retention, limit));
  const recovered = between(inLayer, deductible, limit * (1 + reinstatements));
  const reinstated = Math.min(recovered / limit, reinstatements);
  return { count: losses.length, losses: sum(losses), inLayer, recovered, reinstated };
}

export type LayerYear = Recovery & { origin: number; premium: number; cost: number };

/** Past losses through today's terms, as a share of the subject premium in each year and over all of them. */
export function burningCost(history: readonly LossYear[], layer: Layer): { years: LayerYear[]; total: number } {
  const shareOf = (recovered: number, premium: number): number => (premium === 0 ? 0 : recovered / premium);
  const years = history.map(({ origin, losses, premium }) => {
    const recovery = throughLayer(losses, layer);
    return { ...recovery, origin, premium, cost: shareOf(recovery.recovered, premium) };
  });
  return {
    years,
    total: shareOf(
      sumOf(years, (year) => year.recovered),
      sumOf(years, (year) => year.premium),
    ),
  };
}
