// What a close records of a group. Liabilities and expenses are positive, and reinsurance held follows the same signs:
// its premiums, recoveries, revenue and loss-recovery component are those of a contract issued, negated.

export const MODELS = ['GMM', 'VFA', 'PAA', 'GMM held', 'PAA held'] as const;
export type Model = (typeof MODELS)[number];

export const isHeld = (model: Model): boolean => model === 'GMM held' || model === 'PAA held';
export const isPremiumAllocation = (model: Model): boolean => model === 'PAA' || model === 'PAA held';
export const hasLockedInRates = (model: Model): boolean => model === 'GMM' || model === 'GMM held';

export const NIL_BALANCES = {
  /** This and the next two make up the liability for remaining coverage, and are nil under the PAA. */
  cashFlows: 0,
  risk: 0,
  csm: 0,
  /** The liability for remaining coverage, without the loss component. */
  coverage: 0,
  lossComponent: 0,
  licCashFlows: 0,
  licRisk: 0,
  ociLoss: 0,
};
export type Balances = typeof NIL_BALANCES;

/** What the next close needs besides the balances. */
export const NIL_MEMO = {
  /** Acquisition cash flows paid, less those amortised. */
  unamortised: 0,
  /** The projection's value at the next period's basis rates: locked-in ones, or else those of this close. */
  basisValue: 0,
  licBasisValue: 0,
  /** What the outstanding claims will unwind by in the next period. */
  licInterest: 0,
  futureUnits: 0,
};
export type Memo = typeof NIL_MEMO;

export const NIL_MOVEMENTS = {
  newCashFlows: 0,
  newRisk: 0,
  newCsm: 0,
  newLoss: 0,
  /** Paragraph 65A. */
  pastCoverCost: 0,

  premiums: 0,
  acquisition: 0,
  asset: 0,
  claimsPaid: 0,
  expensesPaid: 0,
  investment: 0,

  /** On the future cash flows; under the PAA, on the liability for remaining coverage. */
  coverageFinance: 0,
  riskFinance: 0,
  csmInterest: 0,
  licFinance: 0,
  /** The loss component's share of the first two. */
  lossFinance: 0,

  cashFlowChange: 0,
  riskChange: 0,
  csmChange: 0,
  loss: 0,
  /** The part of `loss` that is in `riskChange`. */
  riskLoss: 0,
  /** Paragraph 45(b). It is within `cashFlowChange`, negated. */
  entityShare: 0,
  nonPerformance: 0,

  expected: 0,
  riskRelease: 0,
  csmRelease: 0,
  amortised: 0,
  premiumExperience: 0,
  allocated: 0,
  revenue: 0,

  incurred: 0,
  incurredRisk: 0,
  pastService: 0,
  pastServiceRisk: 0,
  serviceExpenses: 0,
  /** Those in profit or loss. */
  financeExpenses: 0,
  profit: 0,
  ociFinance: 0,
};
export type Movements = typeof NIL_MOVEMENTS;

export interface Accounts {
  opening: Balances;
  movements: Movements;
  closing: Balances;
}

/** One period of one group. */
export interface Close extends Accounts {
  /** Empty where the flows name no groups. */
  group: string;
  model: Model;
  period: number;
  /** In years. */
  length: number;
  /** Years from the group's recognition to the end of the period. */
  elapsed: number;
  releasedShare: number;
  memo: Memo;
}

/** The terms of the carrying amount. */
export function liabilityTerms({ coverage, lossComponent, licCashFlows, licRisk }: Balances): number[] {
  return [coverage, lossComponent, licCashFlows, licRisk];
}

/** The terms of the net cash received. */
export function cashTerms({ premiums, acquisition, claimsPaid, expensesPaid, investment }: Movements): number[] {
  return [premiums, -acquisition, -claimsPaid, -expensesPaid, -investment];
}

/** The terms of the insurance finance expenses, in profit or loss and OCI together. */
export function financeTerms({ coverageFinance, riskFinance, csmInterest, licFinance }: Movements): number[] {
  return [coverageFinance, riskFinance, csmInterest, licFinance];
}

export const negated = (terms: readonly number[]): number[] => terms.map((term) => -term);
