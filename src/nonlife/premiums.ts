import type { Curve } from '../curves/curve';
import { sum, sumOf } from '../numerics/vector';
import { loadedClaims, outgoOf, type ClaimsBasis, type ClaimsFlows } from './claims';
import {
  alongPattern,
  amountIn,
  discounted,
  scaled,
  yearsOf,
  type Discounted,
  type RateByYear,
  type Yearly,
  type YearTiming,
} from './years';

export const PREMIUM_METHODS = ['full', 'single'] as const;

/** Premiums that share a loss ratio: those already written and unearned, or those still to be written. */
export interface Block {
  earned: Yearly;
  lossRatio: RateByYear;
  /** As a share of earned premium. */
  administration: number;
}

export interface PremiumBook {
  unearned: Block & {
    /** The commission that would come back if every contract lapsed. */
    clawback: number;
  };
  future: Block & {
    written: Yearly;
    received: Yearly;
    /** As a share of written premium. */
    acquisition: number;
  };
}

export interface PremiumBasis extends ClaimsBasis {
  pattern: Yearly;
  /** Under `single`, administration is paid along the claims pattern and reserved with the claims. */
  method: (typeof PREMIUM_METHODS)[number];
  /** For rare or latent claims that the loss ratio lacks, as a share of claims. */
  loading: number;
  /** Recoveries, as a share of payments. */
  salvage: number;
  lapse: number;
  /** Whether administration and overheads stay as they are when contracts lapse. */
  hasFixedCosts: boolean;
  /** When in the year premiums and their acquisition costs fall due; by default, with the other flows. */
  receipt?: YearTiming;
}

interface BlockFlows extends ClaimsFlows {
  earned: number;
}

export interface PremiumYear extends BlockFlows, Discounted {
  acquisition: number;
  refunds: number;
  clawback: number;
  premiums: number;
  receiptDiscountFactor: number;
  unearnedValue: number;
  futureValue: number;
}

function costsOf(block: Block, basis: PremiumBasis): { claims: Yearly; administration: Yearly } {
  const kept = 1 - basis.lapse;
  const ultimates = block.earned.map((earned, index) =>
    earned === 0 ? 0 : earned * kept * block.lossRatio(index + 1) * (1 + basis.loading),
  );
  const administration = scaled(block.earned, block.administration * (basis.hasFixedCosts ? 1 : kept));
  return {
    claims: alongPattern(ultimates, basis.pattern),
    administration: basis.method === 'single' ? alongPattern(administration, basis.pattern) : administration,
  };
}

function blockFlows(years: number[], block: Block, basis: PremiumBasis): BlockFlows[] {
  const load = (lapse: number): ClaimsFlows[] => {
    const { claims, administration } = costsOf(block, { ...basis, lapse });
    return loadedClaims(years, claims, basis, {
      recoveries: scaled(claims, basis.salvage),
      administration,
      isAdministrationReserved: basis.method === 'single',
    });
  };
  const flows = load(basis.lapse);
  const withOverheads = basis.hasFixedCosts ? load(0) : flows;
  return flows.map((year, index) => ({
    ...year,
    overheads: withOverheads[index].overheads,
    earned: amountIn(block.earned, index + 1) * (1 - basis.lapse),
  }));
}

/** The premium provision of Art. 36(2) of Regulation 2015/35. It may be negative. */
export function premiumBestEstimate(
  { unearned, future }: PremiumBook,
  curve: Curve,
  basis: PremiumBasis,
): PremiumYear[] {
  const spans = [unearned, future].flatMap((block) => Object.values(costsOf(block, { ...basis, lapse: 0 })));
  const years = yearsOf(...spans, unearned.earned, future.earned, future.written, future.received);
  const [onUnearned, onFuture] = [unearned, future].map((block) => blockFlows(years, block, basis));
  const { lapse, receipt = basis.timing } = basis;

  return years.map((year, index) => {
    const [a, b] = [onUnearned[index], onFuture[index]];
    const refunds = year === 1 ? lapse * sum(unearned.earned) : 0;
    const clawback = year === 1 ? lapse * unearned.clawback : 0;
    const premiums = (1 - lapse) * amountIn(future.received, year);
    const acquisition = (1 - lapse) * future.acquisition * amountIn(future.written, year);

    const old = discounted(year, outgoOf(a) + refunds - clawback, curve, basis);
    const outgo = discounted(year, outgoOf(b), curve, basis);
    const receipts = discounted(year, acquisition - premiums, curve, { timing: receipt });
    const futureValue = outgo.presentValue + receipts.presentValue;
    return {
      ...old,
      earned: a.earned + b.earned,
      payments: a.payments + b.payments,
      recoveries: a.recoveries + b.recoveries,
      handling: a.handling + b.handling,
      administration: a.administration + b.administration,
      overheads: a.overheads + b.overheads,
      investment: a.investment + b.investment,
      acquisition,
      refunds,
      clawback,
      premiums,
      cashFlow: old.cashFlow + outgo.cashFlow + receipts.cashFlow,
      receiptDiscountFactor: receipts.discountFactor,
      unearnedValue: old.presentValue,
      futureValue,
      presentValue: old.presentValue + futureValue,
    };
  });
}

export interface CombinedRatioEstimate {
  ratio: number;
  onUnearned: number;
  onFuture: number;
  acquisition: number;
  bestEstimate: number;
}

/** EIOPA's guidelines on technical provisions, Technical Annex III: CR × VM + (CR - 1) × PVFP + AER × PVFP. */
export function combinedRatioEstimate(
  unearned: number,
  future: number,
  ratios: { combined: number; administration: number; acquisition: number },
): CombinedRatioEstimate {
  const ratio = ratios.combined + ratios.administration;
  const [onUnearned, onFuture, acquisition] = [ratio * unearned, (ratio - 1) * future, ratios.acquisition * future];
  return { ratio, onUnearned, onFuture, acquisition, bestEstimate: onUnearned + onFuture + acquisition };
}

export type UnderwritingResult = Record<'earned' | 'claims' | 'administration' | 'acquisition', number>;

/** The French statutory reserve for unexpired risks (PREC): what costs exceed premiums by, on the cover still to run. */
export function unexpiredRisk(
  results: readonly UnderwritingResult[],
  unearned: number,
  future: number,
): Record<'costs' | 'earned' | 'ratio' | 'unexpired' | 'reserve', number> {
  const costs = sumOf(results, ({ claims, administration, acquisition }) => claims + administration + acquisition);
  const earned = sumOf(results, (year) => year.earned);
  const [ratio, unexpired] = [costs / earned, unearned + future];
  return { costs, earned, ratio, unexpired, reserve: Math.max(ratio - 1, 0) * unexpired };
}
