import type { Note } from '../errors';
import { unabsorbed, type Charge } from '../solvency/aggregation';
import { lifeModule, type LifeRisk } from '../solvency/life/module';
import { marketModule, type MarketCharges } from '../solvency/market/module';
import { operationalRisk, type OperationalVolumes } from '../solvency/operational';
import { eligibleFunds, type OwnFunds } from '../solvency/ownFunds';
import type { Regime } from '../solvency/regime';
import { basicScr, solvencyCapital, taxAbsorption, type Module } from '../solvency/total';

/** What a valuation model gives under one set of assumptions. */
export interface Run {
  bestEstimate: number;
  /** Where it is absent, that of the first run moves with the reference undertaking's SCR. */
  riskMargin?: number;
  life: Readonly<Record<LifeRisk, Charge>>;
  market: MarketCharges;
  others: Readonly<Record<Exclude<Module, 'life' | 'market'>, number>>;
  /** Where it is absent, Art. 204 gives it, with the whole best estimate as life provisions. */
  operational?: number;
  /** Art. 206; not positive. */
  provisionsAdjustment: number;
}

/** The insurer under the first run. */
export interface Position {
  /** Its unrestricted tier 1 and its tier 3 leave out net deferred tax assets. */
  funds: OwnFunds;
  /** Negative for net liabilities. */
  netTaxAssets: number;
  taxRate: number;
  justifiedAssets: number;
  volumes: OperationalVolumes;
}

export interface Capital {
  modules: Record<Module, number>;
  bscr: number;
  operational: number;
}

export interface Outcome extends Capital {
  bestEstimate: number;
  riskMargin: number;
  provisionsChange: number;
  taxChange: number;
  netTaxAssets: number;
  ownFunds: number;
  provisionsAdjustment: number;
  taxAdjustment: number;
  scr: number;
  eligibleFunds: number;
}

function capitalOf(run: Run, { volumes }: Position, regime: Regime, hasMarketRisk: boolean): Capital {
  const market = hasMarketRisk ? marketModule(run.market, regime).total.gross : 0;
  const modules = { ...run.others, market, life: lifeModule(run.life).total.gross };
  const charges = {
    market: unabsorbed(modules.market),
    default: unabsorbed(modules.default),
    life: unabsorbed(modules.life),
    health: unabsorbed(modules.health),
    nonLife: unabsorbed(modules.nonLife),
  };
  const bscr = basicScr(charges, 0).bscr.gross;
  const byFormula = operationalRisk({ ...volumes, life: { ...volumes.life, provisions: run.bestEstimate } }, bscr);
  const given =
    run.operational !== undefined && !hasMarketRisk
      ? Math.min(run.operational, byFormula.cap + byFormula.onExpenses)
      : run.operational;
  return { modules, bscr, operational: given ?? byFormula.scr };
}

/** Carries each run's change in provisions through deferred tax and own funds, beside its SCR. The first run is "before". */
export function impactOf(
  runs: readonly Run[],
  openingMargin: number,
  position: Position,
  regime: Regime,
  note: Note,
): Outcome[] {
  const [before] = runs;
  const { funds, taxRate: rate, justifiedAssets } = position;
  // Art. 38(1): no market risk, and so the cap on operational risk bites on a smaller BSCR.
  const referenceScr = (run: Run): number => {
    const { bscr, operational } = capitalOf(run, position, regime, false);
    return bscr + operational;
  };
  return runs.map((run) => {
    const { bestEstimate, provisionsAdjustment } = run;
    const riskMargin = run.riskMargin ?? openingMargin * (referenceScr(run) / referenceScr(before) || 1);
    const provisionsChange = bestEstimate - before.bestEstimate + riskMargin - openingMargin;
    const taxChange = rate * provisionsChange;
    const netTaxAssets = position.netTaxAssets + taxChange;

    const capital = capitalOf(run, position, regime, true);
    const { bscr, operational } = capital;
    const loss = bscr + operational + provisionsAdjustment;
    const taxAdjustment = taxAbsorption(loss, { rate, netLiability: -netTaxAssets, justifiedAssets });
    const scr = solvencyCapital(
      { bscr, operational, provisions: provisionsAdjustment, deferredTax: taxAdjustment },
      note,
    );

    // Art. 76: net deferred tax assets are tier 3, so tier 1 bears the change gross of tax for as long as there are any.
    const [held, heldBefore] = [Math.max(0, netTaxAssets), Math.max(0, position.netTaxAssets)];
    const unrestricted = funds.unrestricted - provisionsChange + taxChange - (held - heldBefore);
    const { available, forScr } = eligibleFunds({ ...funds, unrestricted, tier3: funds.tier3 + held }, scr, 0);
    return {
      ...capital,
      bestEstimate,
      riskMargin,
      provisionsChange,
      taxChange,
      netTaxAssets,
      ownFunds: available.total,
      provisionsAdjustment,
      taxAdjustment,
      scr,
      eligibleFunds: forScr.total,
    };
  });
}
