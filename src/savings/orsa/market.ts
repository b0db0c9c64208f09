import { fromSpot, type Curve } from '../../curves/curve';
import type { HoldingKind } from '../../solvency/market/holding';
import { rateOfYear, type Company } from '../company';
import { needsOf } from '../model/projection';
import { LONG_TERM, Path } from '../scenarios/path';
import type { Move } from './paths';

/** The markets at one date of a path. */
export interface Market {
  basic: Curve;
  /** The market's own rates past the first smoothing point, where they are known. */
  liquid: Curve | undefined;
  /** What the VA adds to the spot rate of each maturity, if the company uses it. */
  adjustment: ((time: number) => number) | undefined;
  symmetric: number;
}

export interface MarketRules {
  /** The basic curves that moves may name. */
  curves: ReadonlyMap<string, Curve>;
  /** The last maturity whose forward rate takes a change in the VA. */
  lastLiquid: number;
}

const GOVERNMENTS: readonly HoldingKind[] = ['EEA government', 'sovereign', 'regional authority'];

const plus = (curve: Curve, added: (time: number) => number): Curve =>
  fromSpot((time) => curve.spot(time) + added(time), curve.maturities);

export function curveWithVa({ basic, adjustment }: Market): Curve | undefined {
  return adjustment && plus(basic, adjustment);
}

/** Each maturity keeps its rate from one date to the next, but for the move: the forward rates do not come true. */
export function marketAfter(market: Market, move: Move, { curves, lastLiquid }: MarketRules): Market {
  const own = move.curve === undefined ? undefined : curves.get(move.curve);
  const shifted = (curve: Curve): Curve => (move.rateShift === 0 ? curve : plus(curve, () => move.rateShift));
  const { adjustment, liquid } = market;
  return {
    basic: shifted(own ?? market.basic),
    liquid: own ? undefined : liquid && shifted(liquid),
    adjustment: adjustment && ((time) => adjustment(time) + move.va * Math.min(1, lastLiquid / time)),
    symmetric: move.symmetric ?? market.symmetric,
  };
}

/**
 * Each bond keeps its spread over the basic curve, but for the move. Its default rate is that spread less the VA, since
 * the model discounts with the VA: so a change in the VA alone leaves its market value as it was.
 */
export function withSpreads(company: Company, move: Move, hasVa: boolean): Company {
  const bonds = company.assets.bonds.map((line) => {
    const spread = GOVERNMENTS.includes(line.kind) ? move.governmentSpread : move.spread;
    const change = (1 + (hasVa ? move.va : 0)) / (1 + spread);
    return change === 1 ? line : { ...line, defaultRate: 1 - (1 - line.defaultRate) * change };
  });
  return { ...company, assets: { ...company.assets, bonds } };
}

/** A move in no time. As under a shock of the SCR, book values and target weights stay. */
export function restated(company: Company, move: Move, hasVa: boolean): Company {
  const { assets } = withSpreads(company, move, hasVa);
  const { equity, property } = assets;
  const mix = company.investment.linked;
  const growth = 1 + (mix.type1 + mix.type2) * move.equity + mix.property * move.property;
  return {
    ...company,
    points: company.points.map((point) => ({ ...point, linked: growth * point.linked })),
    assets: {
      ...assets,
      equity: { ...equity, market: equity.market * (1 + move.equity) },
      property: { ...property, market: property.market * (1 + move.property) },
    },
  };
}

/** The year between two markets, as the model reads it. Cash earns the basic one-year rate, since nobody pays the VA. */
export function yearBetween(company: Company, opening: Market, closing: Market, move: Move): Path {
  const path = new Path(needsOf(company, 1));
  [opening, closing].forEach((market, date) => {
    const curve = curveWithVa(market) ?? market.basic;
    for (let term = 1; term <= path.terms[date]; term++) path.prices[date * path.stride + term] = curve.discount(term);
    path.longRate[date] = curve.spot(LONG_TERM);
  });
  path.cashReturn[1] = opening.basic.spot(1);
  path.equityReturn[1] = move.equity;
  path.propertyReturn[1] = move.property;
  path.inflation[1] = move.inflation ?? rateOfYear(company.expenses.inflation, 1);
  return path;
}
