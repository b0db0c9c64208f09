import { sumOf } from '../../numerics/vector';
import { realisedGain } from '../assetRules';
import { ASSET_CLASSES, type AssetClass, type Company } from '../company';

/** Management actions. Whatever is left out stays as the company has it. */
export interface Actions extends Partial<Record<AssetClass, number>> {
  share?: number;
  up?: number;
  down?: number;
  isGross?: boolean;
  realisation?: number;
  /** The share of the gains on equity that is realised at once, and added to the PPB. */
  gainsToPpb?: number;
  premiums?: number;
  linkedShare?: number;
  /** What the unit-linked share of premiums rises by each year, the first included. */
  linkedStep?: number;
}

export interface Lever {
  name: string;
  actions: Actions;
}

export const NO_LEVER: Lever = { name: 'None', actions: {} };

/** Those of a French thesis on the admissible PPB (2021). */
export const STANDARD_LEVERS: readonly Lever[] = [
  { name: 'Lower share', actions: { share: 0.85 } },
  { name: 'Wider smoothing', actions: { up: 0.005, down: 0.005 } },
  { name: 'Gross guarantee', actions: { isGross: true } },
  { name: 'Yearly gains', actions: { realisation: 0.3 } },
  { name: 'Gains to PPB', actions: { gainsToPpb: 1 } },
  { name: 'More equity', actions: { equity: 0.15, bonds: 0.75 } },
  { name: 'More units', actions: { linkedShare: 0.35 } },
  { name: 'Mostly units', actions: { linkedShare: 0.8 } },
  { name: 'No premiums', actions: { premiums: 0 } },
  { name: 'Combined', actions: { isGross: true, linkedStep: 0.05 } },
];

type Weights = Company['investment']['weights'];

/** The classes without a target of their own share the rest in proportion. Where they hold nothing, it goes to the first. */
function weightsUnder(weights: Weights, actions: Actions): Weights {
  const free = ASSET_CLASSES.filter((each) => actions[each] === undefined);
  if (free.length === ASSET_CLASSES.length) return weights;
  const rest = Math.max(0, 1 - sumOf(ASSET_CLASSES, (each) => actions[each] ?? 0));
  const held = sumOf(free, (each) => weights[each]);
  const [cash, property, equity, bonds] = ASSET_CLASSES.map(
    (each) => actions[each] ?? rest * (held > 0 ? weights[each] / held : Number(each === free[0])),
  );
  return { cash, property, equity, bonds };
}

/** The company once the actions are decided. They hold from then on, in each valuation as on the path. */
export function underLever(company: Company, actions: Actions): Company {
  const { assets, balance, investment, sharing, premiums } = company;
  const gains = Math.max(0, realisedGain(assets.equity.book, assets.equity.market, actions.gainsToPpb ?? 0));
  return {
    ...company,
    points: company.points.map((point) => ({
      ...point,
      up: actions.up ?? point.up,
      down: actions.down ?? point.down,
      isGross: actions.isGross ?? point.isGross,
    })),
    assets: { ...assets, equity: { ...assets.equity, book: assets.equity.book + gains } },
    balance: { ...balance, ppb: balance.ppb.with(0, balance.ppb[0] + gains) },
    investment: {
      ...investment,
      weights: weightsUnder(investment.weights, actions),
      realisation: actions.realisation ?? investment.realisation,
    },
    sharing: { ...sharing, share: actions.share ?? sharing.share },
    premiums: {
      rate: actions.premiums ?? premiums.rate,
      linkedShare: actions.linkedShare ?? premiums.linkedShare,
      years: premiums.rate > 0 ? premiums.years : company.horizon,
    },
  };
}
