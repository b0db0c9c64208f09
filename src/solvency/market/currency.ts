import { sumOf } from '../../numerics/vector';
import { ownShare, type Holding, type Tally } from './holding';

/** Art. 188(3) and (4). */
export const CURRENCY_SHOCK = 0.25;

/** Implementing Regulation (EU) 2015/2017: the shocks between the euro and the currencies pegged to it. */
export const PEGGED_SHOCKS: Readonly<Record<string, Readonly<Record<string, number>> | undefined>> = {
  EUR: { DKK: 0.0039, BGN: 0.0181, XOF: 0.0218, XAF: 0.0196, KMF: 0.02 },
  DKK: { BGN: 0.0224, XOF: 0.0262, XAF: 0.024, KMF: 0.0244 },
  BGN: { XOF: 0.0406, XAF: 0.0385, KMF: 0.0389 },
  XOF: { XAF: 0.0423, KMF: 0.0427 },
  XAF: { KMF: 0.0404 },
};

export interface CurrencyPosition {
  currency: string;
  assets: number;
  liabilities: number;
  /** 0 for the local currency. */
  shock: number;
  isPegged: boolean;
  charge: number;
}

export interface CurrencyRisk {
  positions: CurrencyPosition[];
  scr: number;
}

/** Art. 188, for positions whose value is proportional to the exchange rate. The charges of the currencies are added. */
export function currencyTally(local: string): Tally<CurrencyRisk> {
  const sums = new Map<string, { assets: number; liabilities: number }>();

  function add(holding: Holding): void {
    let sum = sums.get(holding.currency);
    if (!sum) sums.set(holding.currency, (sum = { assets: 0, liabilities: 0 }));
    if (holding.kind === 'liability') sum.liabilities += holding.value * ownShare(holding);
    else sum.assets += holding.value * ownShare(holding);
  }

  function result(): CurrencyRisk {
    const positions = [...sums].map(([currency, { assets, liabilities }]): CurrencyPosition => {
      const pegged = PEGGED_SHOCKS[local]?.[currency] ?? PEGGED_SHOCKS[currency]?.[local];
      const shock = currency === local ? 0 : (pegged ?? CURRENCY_SHOCK);
      const charge = shock * Math.abs(assets - liabilities);
      return { currency, assets, liabilities, shock, isPegged: pegged !== undefined, charge };
    });
    return { positions, scr: sumOf(positions, ({ charge }) => charge) };
  }
  return { add, result };
}
