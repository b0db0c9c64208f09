// A market shock moves market values alone: book values, target weights and default rates stay, but for the spread shock.
import type { Curve } from '../../curves/curve';
import type { Note } from '../../errors';
import { equityShock, equityTally, PROPERTY_SHOCK } from '../../solvency/market/equity';
import { tallied, type Holding } from '../../solvency/market/holding';
import { spreadTally } from '../../solvency/market/spread';
import type { Regime } from '../../solvency/regime';
import type { Position } from '../assetRules';
import { bondFlows, bondValue, modifiedDuration, neutralDefaultRate } from '../bonds';
import type { Assets, Company } from '../company';

function holdingOf(row: number, given: Pick<Holding, 'kind' | 'value'> & Partial<Holding>): Holding {
  return { row, name: '', issuer: undefined, currency: 'EUR', duration: 0, quality: 'unrated', terms: {}, ...given };
}

const lessLoss = ({ book, market }: Position, loss: number): Position => ({ book, market: market - loss });

/** `fall` is that of the units, as a share of them. */
function withFall(company: Company, assets: Partial<Assets>, fall: number): Company {
  const points = company.points.map((point) => ({ ...point, linked: point.linked * (1 - fall) }));
  return { ...company, points, assets: { ...company.assets, ...assets } };
}

/** Art. 169: the company after the fall in type 1 equity, and after that in the other classes. */
export function underEquityShocks(
  company: Company,
  symmetric: number,
  regime: Regime,
  note: Note,
): Record<'type1' | 'other', Company> {
  const { equity, equityParts } = company.assets;
  const { linked } = company.investment;
  const holdings = equityParts.map(({ kind, treatment, share }, row) =>
    holdingOf(row, { kind, value: share * equity.market, terms: { treatment } }),
  );
  const { adjustment, type1, other } = tallied(holdings, equityTally(symmetric, regime, note));
  return {
    type1: withFall(
      company,
      { equity: lessLoss(equity, type1) },
      linked.type1 * equityShock('type 1 equity', adjustment),
    ),
    other: withFall(
      company,
      { equity: lessLoss(equity, other) },
      linked.type2 * equityShock('type 2 equity', adjustment),
    ),
  };
}

/** Art. 174. */
export function underPropertyShock(company: Company): Company {
  const { property } = company.assets;
  const fall = company.investment.linked.property * PROPERTY_SHOCK;
  return withFall(company, { property: lessLoss(property, PROPERTY_SHOCK * property.market) }, fall);
}

/** Art. 176 to 180. Each line's default rate is solved again for its shocked value. */
export function underSpreadShock(company: Company, curve: Curve, regime: Regime, note: Note): Company {
  const bonds = [...company.assets.bonds];
  const holdings = bonds.map((line, row) => {
    const value = bondValue(line, curve);
    const duration = modifiedDuration(bondFlows(line), value);
    return holdingOf(row, { kind: line.kind, quality: line.quality, value, duration });
  });
  const tally = spreadTally(regime, note, 'senior', ({ holding: { row, value }, loss }) => {
    if (loss <= 0) return;
    const line = bonds[row];
    bonds[row] = { ...line, defaultRate: neutralDefaultRate(bondFlows(line), value - loss, curve) ?? line.defaultRate };
  });
  tallied(holdings, tally);
  return { ...company, assets: { ...company.assets, bonds } };
}
