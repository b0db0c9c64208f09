import type { Curve } from '../../curves/curve';
import { presentValue, type Flow } from '../../curves/flows';
import type { Note } from '../../errors';
import { firstAtLeast, sumOf } from '../../numerics/vector';
import { onBothBases, type Charge } from '../aggregation';
import type { Direction } from '../rateShocks';
import type { Regime } from '../regime';
import { ownShare, type Holding, type Tally } from './holding';
import { bindingDirection } from './module';

type Scenario = 'base' | Direction;
export type RateScenarios = Readonly<Record<Scenario, Curve>>;
export type Values = Record<Scenario, number>;

export function revalueFlows(flows: readonly Flow[], { base, up, down }: RateScenarios): Values {
  return { base: presentValue(flows, base), up: presentValue(flows, up), down: presentValue(flows, down) };
}

/** A payment at a whole year: its modified duration, and what each shock multiplies its value by. */
interface Node extends Record<Direction, number> {
  duration: number;
}

/**
 * Revalues a holding as two payments, at the whole years either side of it, that have its value and its modified
 * duration. The curves are read once for each year, however many holdings there are.
 */
export function durationRevaluer({ base, up, down }: RateScenarios): (value: number, duration: number) => Values {
  const nodes: Node[] = [{ duration: 0, up: 1, down: 1 }];
  const reached = [0];
  return (value, duration) => {
    for (let year = nodes.length; reached[year - 1] < duration * (1 - 1e-12); year++) {
      const discount = base.discount(year);
      reached.push(year / (1 + base.spot(year)));
      nodes.push({ duration: reached[year], up: up.discount(year) / discount, down: down.discount(year) / discount });
    }
    const year = Math.min(nodes.length - 1, firstAtLeast(reached, duration));
    const after = nodes[year];
    const before = nodes[Math.max(0, year - 1)];
    const share = year === 0 ? 0 : (duration - before.duration) / (after.duration - before.duration);
    return {
      base: value,
      up: value * (before.up + share * (after.up - before.up)),
      down: value * (before.down + share * (after.down - before.down)),
    };
  };
}

export interface CurrencyRates {
  currency: string;
  assets: Values;
  liabilities: Values;
  /** The fall in assets less liabilities; a gain is negative. */
  loss: Record<Direction, Charge>;
}

export interface InterestRisk extends Record<Direction, Charge> {
  currencies: CurrencyRates[];
  direction: Direction;
}

function emptyPosition(currency: string): CurrencyRates {
  const [assets, liabilities] = [0, 0].map((): Values => ({ base: 0, up: 0, down: 0 }));
  return { currency, assets, liabilities, loss: { up: { gross: 0, net: 0 }, down: { gross: 0, net: 0 } } };
}

function addTo(position: CurrencyRates, holding: Holding, { base, up, down }: Values): void {
  const isLiability = holding.kind === 'liability';
  const side = isLiability ? position.liabilities : position.assets;
  const share = ownShare(holding);
  side.base += share * base;
  side.up += share * up;
  side.down += share * down;
  const sign = isLiability ? share : -share;
  const net = holding.terms.netUnderRates;
  position.loss.up.gross += sign * (up - base);
  position.loss.down.gross += sign * (down - base);
  position.loss.up.net += sign * ((net?.up ?? up) - base);
  position.loss.down.net += sign * ((net?.down ?? down) - base);
}

/**
 * Art. 165: a currency's gain offsets no other's loss, and one direction serves them all. `revalue` gives nothing for a
 * holding that rates do not move. `pegged` is a currency to be taken together with the euro, where the rules allow it.
 */
export function interestTally(
  revalue: (holding: Holding) => Values | undefined,
  regime: Regime,
  note: Note,
  pegged?: string,
): Tally<InterestRisk> {
  const isPooled = pegged !== undefined && regime.poolsPeggedCurrency.value;
  if (pegged !== undefined && !isPooled) note(`these rules take ${pegged} and EUR apart, so pool is not used.`);
  const positions = new Map<string, CurrencyRates>();

  function add(holding: Holding): void {
    const values = revalue(holding);
    if (!values) return;
    const joins = isPooled && (holding.currency === pegged || holding.currency === 'EUR');
    const currency = joins ? `EUR and ${pegged}` : holding.currency;
    let position = positions.get(currency);
    if (!position) positions.set(currency, (position = emptyPosition(currency)));
    addTo(position, holding, values);
  }

  function result(): InterestRisk {
    const currencies = [...positions.values()];
    const chargeIf = (direction: Direction): Charge =>
      onBothBases((basis) => sumOf(currencies, ({ loss }) => Math.max(0, loss[direction][basis])));
    const charges = { up: chargeIf('up'), down: chargeIf('down') };
    return { currencies, ...charges, direction: bindingDirection(charges) };
  }
  return { add, result };
}
