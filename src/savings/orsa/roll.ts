import { sumOf } from '../../numerics/vector';
import { euroReserves, type Company } from '../company';
import { projectYear } from '../model/projection';
import { underLever, type Actions } from './levers';
import { marketAfter, restated, withSpreads, yearBetween, type Market, type MarketRules } from './market';
import type { Move } from './paths';

/** The company and its markets at one date of a path. */
export interface Position {
  year: number;
  company: Company;
  market: Market;
  /** Weighted by the accounts that earned it. There is none without any. */
  creditedRate: number | undefined;
  /** The euro fund's, of the last year and the one before. */
  premium: number;
  priorPremium: number;
  /** Of the year that has just ended. There are none in year 0. */
  accounts?: { premiums: number; benefits: number; result: number; tax: number; dividend: number };
}

export interface RollRules extends MarketRules {
  /** The share of the risk-neutral defaults that do happen. */
  defaults: number;
  /** The share of each year's result after tax, gain or loss, that stays in the capital. */
  retained: number;
}

/** Year 0: the move that restates the opening position, and then the lever. */
export function openingPosition(
  given: Pick<Position, 'company' | 'market' | 'premium' | 'priorPremium'>,
  move: Move,
  actions: Actions,
  rules: RollRules,
): Position {
  const company = underLever(restated(given.company, move, given.market.adjustment !== undefined), actions);
  const reserves = euroReserves(company);
  const interest = sumOf(company.points, ({ euro, creditedRate }) => euro * creditedRate);
  const creditedRate = reserves > 0 ? interest / reserves : undefined;
  return { ...given, year: 0, company, market: marketAfter(given.market, move, rules), creditedRate };
}

/** The company as it goes through the year. A price above the risk-free one is no reason for a nominal to grow. */
function forTheYear({ company, market }: Position, move: Move, actions: Actions, rules: RollRules): Company {
  const { assets, expenses, premiums } = withSpreads(company, move, market.adjustment !== undefined);
  const bonds = assets.bonds.map((line, at) => ({
    ...line,
    nextDefaultRate: rules.defaults * Math.max(0, company.assets.bonds[at].defaultRate),
  }));
  const linkedShare = Math.min(1, Math.max(0, premiums.linkedShare + (actions.linkedStep ?? 0)));
  return {
    ...company,
    assets: { ...assets, bonds },
    // The path's inflation is the one that happens.
    expenses: { ...expenses, marketShare: 1 },
    premiums: { ...premiums, linkedShare },
  };
}

/** One real-world year, by the very steps of the valuation's model. The date of the winding up stays where it was. */
export function nextPosition(position: Position, move: Move, actions: Actions, rules: RollRules): Position {
  const { company } = position;
  const market = marketAfter(position.market, move, rules);
  const opening = forTheYear(position, move, actions, rules);
  const { closing, accounts } = projectYear(opening, yearBetween(opening, position.market, market, move));
  const { policies, result, tax } = accounts;
  const kept = Math.max(-closing.balance.capital, rules.retained * (result - tax));
  return {
    year: position.year + 1,
    company: {
      ...closing,
      assets: { ...closing.assets, cash: closing.assets.cash + kept },
      balance: { ...closing.balance, capital: closing.balance.capital + kept },
      expenses: { ...closing.expenses, marketShare: company.expenses.marketShare },
      horizon: company.horizon - 1,
    },
    market,
    creditedRate: policies.euroStaying > 0 ? policies.interest / policies.euroStaying : undefined,
    premium: policies.euroPremiums,
    priorPremium: position.premium,
    accounts: {
      premiums: policies.euroPremiums + policies.linkedPremiums,
      benefits: policies.euroPaid + policies.linkedPaid,
      result,
      tax,
      dividend: result - tax - kept,
    },
  };
}
