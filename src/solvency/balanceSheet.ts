import { sum, sumOf } from '../numerics/vector';
import type { OwnFunds } from './ownFunds';

/** The last three are subordinated liabilities, which count as own funds of that tier. */
export const SIDES = ['asset', 'liability', 'restricted tier 1', 'tier 2', 'tier 3'] as const;
export type Side = (typeof SIDES)[number];

export interface BalanceItem {
  name: string;
  side: Side;
  /** Under Art. 75 of Directive 2009/138/EC. */
  value: number;
  taxValue: number;
}

export interface DeferredTax {
  assets: number;
  liabilities: number;
}

export interface BalanceSheet {
  items: (BalanceItem & { tax: DeferredTax })[];
  tax: DeferredTax;
  /** Both include deferred tax. */
  assets: number;
  liabilities: number;
  excess: number;
  funds: Pick<OwnFunds, 'unrestricted' | 'restricted' | 'tier2' | 'tier3'>;
  /** The sum of those. */
  basic: number;
}

export interface BalanceBasis {
  taxRate: number;
  /** Figures that replace those worked out from the items. */
  givenTax?: Partial<DeferredTax>;
  /** The most by which deferred tax assets may exceed the liabilities: what future profit supports (Art. 15(3)). */
  recoverable?: number;
  /** Foreseeable dividends, and whatever else comes off the reconciliation reserve (Art. 70). */
  deductions?: number;
}

/** Art. 15: the tax on the gap between each item's prudential value and its value for tax. */
function deferredTaxOn({ side, value, taxValue }: BalanceItem, rate: number): DeferredTax {
  const gain = side === 'asset' ? value - taxValue : taxValue - value;
  return { assets: rate * Math.max(0, -gain), liabilities: rate * Math.max(0, gain) };
}

/** The excess of assets over liabilities, and basic own funds by tier. Net deferred tax assets are tier 3 (Art. 76). */
export function balanceSheet(given: readonly BalanceItem[], basis: BalanceBasis): BalanceSheet {
  const { taxRate, givenTax, recoverable = Infinity, deductions = 0 } = basis;
  const items = given.map((item) => ({ ...item, tax: deferredTaxOn(item, taxRate) }));
  const taxOn = (side: keyof DeferredTax): number => givenTax?.[side] ?? sumOf(items, ({ tax }) => tax[side]);
  const tax = {
    assets: Math.min(taxOn('assets'), taxOn('liabilities') + recoverable),
    liabilities: taxOn('liabilities'),
  };

  const valueOf = (wanted: Side): number => sumOf(items, ({ side, value }) => (side === wanted ? value : 0));
  const assets = valueOf('asset') + tax.assets;
  const liabilities = sumOf(SIDES, (side) => (side === 'asset' ? tax.liabilities : valueOf(side)));
  const excess = assets - liabilities;
  const netTaxAssets = Math.max(0, tax.assets - tax.liabilities);
  const funds = {
    unrestricted: excess - netTaxAssets - deductions,
    restricted: valueOf('restricted tier 1'),
    tier2: valueOf('tier 2'),
    tier3: valueOf('tier 3') + netTaxAssets,
  };
  return { items, tax, assets, liabilities, excess, funds, basic: sum(Object.values(funds)) };
}
