import type { Curve } from '../../curves/curve';
import { sum } from '../../numerics/vector';
import { aggregateCharges, unabsorbed, type Charge } from '../../solvency/aggregation';
import { balanceSheet } from '../../solvency/balanceSheet';
import { bindingLapse, lifeModule } from '../../solvency/life/module';
import { EQUITY_CORRELATIONS } from '../../solvency/market/equity';
import { marketModule } from '../../solvency/market/module';
import { operationalRisk } from '../../solvency/operational';
import type { Regime } from '../../solvency/regime';
import { totalMargin, type CostOfCapital } from '../../solvency/riskMargin';
import { basicScr, lossAbsorption, solvencyCapital, taxAbsorption } from '../../solvency/total';
import { bookAssets, euroReserves, linkedReserves, type Company } from '../company';
import type { Rerun } from './reruns';

/** What the model does not project. The premiums are those of the euro fund, in the last 12 months and the 12 before. */
export interface OtherRisks {
  default: number;
  concentration: number;
  currency: number;
  premium: number;
  priorPremium: number;
}

export const NO_OTHER_RISKS: OtherRisks = { default: 0, concentration: 0, currency: 0, premium: 0, priorPremium: 0 };

export interface CapitalBasis {
  regime: Regime;
  /** Without volatility adjustment, for the risk margin. */
  basicCurve: Curve;
  costOfCapital: CostOfCapital;
  other: OtherRisks;
}

/** What the scenarios give. */
export interface Standing {
  assets: number;
  bestEstimate: number;
  discretionary: number;
  linked: number;
  firstLinkedExpenses: number;
  runOff: readonly number[];
  /** The fall in assets less best estimate. A gain is negative. */
  lossUnder(rerun: Rerun): Charge;
}

export interface Capital {
  charge(rerun: Rerun): Charge;
  interest: Charge;
  equity: Charge;
  market: Charge;
  lapse: Charge;
  life: Charge;
  bscr: Charge;
  operational: number;
  /** The two loss-absorbing adjustments, neither positive. */
  provisions: number;
  deferredTax: number;
  scr: number;
  /** That of the reference undertaking of Art. 38, which has no market risk and no relief for tax. */
  referenceScr: number;
  riskMargin: number;
  netTaxLiability: number;
  /** Without surplus funds. */
  ownFunds: number;
}

const NONE = unabsorbed(0);

/** The notes of these steps speak of charges that were typed in. */
const quiet = (): void => undefined;

type BeforeTax = Pick<Capital, 'bscr' | 'operational' | 'provisions'>;

function beforeTax(standing: Standing, market: Charge, life: Charge, other: OtherRisks): BeforeTax {
  const { bscr } = basicScr({ market, life, default: unabsorbed(other.default), health: NONE, nonLife: NONE }, 0);
  const nothing = { premium: 0, priorPremium: 0, provisions: 0 };
  const volumes = {
    life: { premium: other.premium, priorPremium: other.priorPremium, provisions: standing.bestEstimate },
    unitLinked: { ...nothing, provisions: standing.linked },
    nonLife: nothing,
    unitLinkedExpenses: standing.firstLinkedExpenses,
  };
  const operational = operationalRisk(volumes, bscr.gross).scr;
  return { bscr, operational, provisions: lossAbsorption(bscr, 0, standing.discretionary, quiet) };
}

const lossOf = ({ bscr, operational, provisions }: BeforeTax): number => bscr.gross + operational + provisions;

/** Deferred tax assets count only as far as there are liabilities to set them against. */
function ownFundsOf(
  company: Company,
  assets: number,
  provisions: number,
): Pick<Capital, 'ownFunds' | 'netTaxLiability'> {
  const linked = linkedReserves(company);
  const statutory = euroReserves(company) + linked + sum(company.balance.ppb) + company.balance.pre;
  const { excess, tax } = balanceSheet(
    [
      { name: 'Investments', side: 'asset', value: assets, taxValue: bookAssets(company.assets) + linked },
      { name: 'Technical provisions', side: 'liability', value: provisions, taxValue: statutory },
    ],
    { taxRate: company.taxRate, recoverable: 0 },
  );
  return { ownFunds: excess, netTaxLiability: tax.liabilities - tax.assets };
}

/** The standard formula on the losses, then the risk margin, with the SCR running off as the best estimate does (Art. 58). */
export function capitalOf(company: Company, standing: Standing, basis: CapitalBasis): Capital {
  const { regime, other } = basis;
  function charge(rerun: Rerun): Charge {
    const { gross, net } = standing.lossUnder(rerun);
    return { gross: Math.max(0, gross), net: Math.max(0, net) };
  }
  const equity = aggregateCharges(EQUITY_CORRELATIONS, { type1: charge('type1'), other: charge('other') }).total;
  const { interest, total: market } = marketModule(
    {
      interestUp: charge('interestUp'),
      interestDown: charge('interestDown'),
      equity,
      property: charge('property'),
      spread: charge('spread'),
      concentration: unabsorbed(other.concentration),
      currency: unabsorbed(other.currency),
    },
    regime,
  );
  const lapses = { lapseUp: charge('lapseUp'), lapseDown: charge('lapseDown'), massLapse: charge('massLapse') };
  const lapse = lapses[bindingLapse(lapses)];
  const life = lifeModule({
    mortality: charge('mortality'),
    longevity: charge('longevity'),
    catastrophe: charge('catastrophe'),
    expense: charge('expense'),
    lapse,
    disability: NONE,
    revision: NONE,
  }).total;

  const referenceScr = lossOf(beforeTax(standing, NONE, life, other));
  const [opening] = standing.runOff;
  const future = standing.runOff.map((left) => (opening > 0 ? (referenceScr * Math.max(0, left)) / opening : 0));
  const margin = totalMargin(future, basis.basicCurve, basis.costOfCapital);
  const funds = ownFundsOf(company, standing.assets, standing.bestEstimate + margin);

  const whole = beforeTax(standing, market, life, other);
  const tax = { rate: company.taxRate, netLiability: funds.netTaxLiability, justifiedAssets: 0 };
  const deferredTax = taxAbsorption(lossOf(whole), tax);
  const scr = solvencyCapital({ ...whole, bscr: whole.bscr.gross, deferredTax }, quiet);
  return {
    charge,
    interest,
    equity,
    market,
    lapse,
    life,
    ...whole,
    deferredTax,
    scr,
    referenceScr,
    riskMargin: margin,
    ...funds,
  };
}
