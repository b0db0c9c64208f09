import type { ModelPoint } from './modelPoint';
import type { Steps } from './steps';
import type { UnitValue } from './unitValue';

/** Yearly premiums for one policy, at issue. */
export interface Price {
  annuity: number;
  /** The value of the death benefit, for each unit of the sum insured at issue. */
  assurance: number;
  net: number;
  /** It pays for the claims and all the costs. There is none where the costs take the whole of any premium. */
  equivalence: number | undefined;
}

/** `atIssue` is its unit value before any of its term has elapsed. */
export function pricePolicy(point: ModelPoint, atIssue: UnitValue, steps: Steps): Price {
  const { costs } = point;
  const { annuity, firstYearAnnuity, assurance, fixedExpenses } = atIssue;
  const claims = point.sumInsured * assurance;
  const outgo = claims + fixedExpenses + costs.acquisition;
  const keptBeforeCommission =
    (1 - costs.premiumExpense) * annuity -
    costs.initialCommission * firstYearAnnuity -
    costs.renewalCommission * (annuity - firstYearAnnuity) -
    steps.acquisitionShare(point);
  const solve = (owed: number, kept: number): number => (kept > 1e-12 * annuity ? owed / kept : Infinity);
  // Commission is the lesser of its share and its cap, so the premium is the lesser of the two that they call for.
  const equivalence = Math.min(
    solve(outgo, keptBeforeCommission - costs.commission * annuity),
    solve(outgo + steps.commissionCap(point) * annuity, keptBeforeCommission),
  );
  return {
    annuity,
    assurance,
    net: claims / annuity,
    equivalence: equivalence === Infinity ? undefined : equivalence,
  };
}

/** The premium of which claims take this share, in present value. */
export function lossRatioPremium({ net }: Price, lossRatio: number): number {
  return net / lossRatio;
}
