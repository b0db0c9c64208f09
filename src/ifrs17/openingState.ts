import { InputError, MissingDataError, type Note } from '../errors';
import { hasLockedInRates, isHeld, isPremiumAllocation, type Balances, type Memo } from './accounts';
import type { Estimate } from './estimate';
import type { Policy, State } from './period';
import type { Rates } from './rates';

/** The last close, or as much of it as the user typed. */
export interface GivenState extends Partial<Balances>, Partial<Memo> {
  elapsed?: number;
}

export interface OpeningBasis {
  estimate: Estimate;
  basis: Rates;
  policy: Policy;
  /** Whether there is a current curve for the first close. */
  hasCurrent: boolean;
  /** New contracts may change the locked-in rates, which are a weighted average (paragraph B73). */
  isGrowing: boolean;
}

const shown = (amount: number): number => Number(amount.toPrecision(12));

/** To the digits that `given` is written with. `scale` is the size of the terms that `computed` is the balance of. */
function agrees(given: number, computed: number, scale: number): boolean {
  let unit = 1;
  while (unit > 1e-10 && Math.abs(given / unit - Math.round(given / unit)) > 1e-4) unit /= 10;
  return Math.abs(given - computed) <= 0.51 * unit + 1e-9 * Math.abs(scale);
}

function checkMargin({ csm = 0, lossComponent = 0, ...given }: GivenState, { model }: Policy): void {
  const refuse = (problem: string): never => {
    throw new InputError(`opening: ${problem}`);
  };
  if (isPremiumAllocation(model) && csm !== 0)
    refuse(`there is a CSM of ${csm}, and a PAA group has none. Set it to 0.`);
  if (isPremiumAllocation(model) && (given.cashFlows || given.risk))
    refuse(
      'there are future cash flows or a risk adjustment, which a PAA group has only for incurred claims. Use the LIC columns.',
    );
  if (isHeld(model)) {
    if (Math.max(lossComponent, given.risk ?? 0, given.licRisk ?? 0) > 0)
      refuse('a risk adjustment or a loss-recovery component is positive. They are assets, so enter them as negative.');
    return;
  }
  if (Math.min(csm, lossComponent, given.risk ?? 0, given.licRisk ?? 0) < 0)
    refuse('the CSM, the loss component or a risk adjustment is negative. Enter each as 0 or more.');
  if (csm > 0 && lossComponent > 0)
    refuse(`there is both a CSM of ${csm} and a loss component of ${lossComponent}, which cannot be. Set one to 0.`);
}

/** A projection other than the one that the opening was measured on would pass its difference off as interest. */
function mismatch(what: string, given: number, computed: number): never {
  throw new InputError(
    `opening: ${what} ${shown(given)}, where flows and curve give ${shown(computed)}. ` +
      'Give the estimate and the curve of the last close, with times from that date, and any new estimate in revised.',
  );
}

function basisValueOf(given: GivenState, { estimate, basis, policy, isGrowing }: OpeningBasis, note: Note): number {
  const { model, ledger } = policy;
  const value = estimate.value(0, basis);
  const scale = estimate.outgoAfter(0) + estimate.after('premiums', 0);
  const isLockedIn = hasLockedInRates(model);
  const stated = given.basisValue ?? (model === 'VFA' ? given.cashFlows : undefined);
  if (stated !== undefined && !agrees(stated, value, scale)) {
    if (!isLockedIn || !isGrowing) mismatch('the value of the future cash flows is', stated, value);
    note(
      `the opening flows were worth ${shown(stated)} at locked-in rates, and now ${shown(value)}. The difference is finance.`,
    );
  }
  const typed = isPremiumAllocation(model) ? undefined : given.cashFlows;
  return ledger.book(stated ?? (typed !== undefined && agrees(typed, value, scale) ? typed : value));
}

/** Paragraph 88(b): what has gone to OCI is the gap between current and locked-in rates. */
function ociLossOf(given: GivenState, rateGap: number, { model, oci, ledger }: Policy): number {
  const stated = given.ociLoss;
  if (model === 'VFA') return ledger.book(stated ?? 0);
  if (!oci && stated)
    throw new InputError(`opening: it has ${shown(stated)} in OCI. Add oci=true, as at the last close.`);
  if (!oci || stated === undefined) return oci ? rateGap : 0;
  if (agrees(stated, rateGap, 0) || agrees(rateGap, stated, 0)) return ledger.book(stated);
  throw new InputError(
    `opening: its accumulated OCI loss is ${shown(stated)}, and current rates add ${shown(rateGap)} to its cash flows. ` +
      'Keep the option oci as at the last close, or leave that column out.',
  );
}

/** Completes the opening state from the projection, and checks the one against the other. */
export function openingState(given: GivenState, opening: OpeningBasis, note: Note): State {
  const { estimate, policy } = opening;
  const { book, add } = policy.ledger;
  checkMargin(given, policy);
  const basisValue = basisValueOf(given, opening, note);
  const futureUnits = estimate.after('units', 0);
  if (given.futureUnits !== undefined && Math.abs(given.futureUnits - futureUnits) > 1e-6 * futureUnits)
    mismatch('the future coverage units are', given.futureUnits, futureUnits);

  const [csm, lossComponent] = [book(given.csm ?? 0), book(given.lossComponent ?? 0)];
  const licCashFlows = book(given.licCashFlows ?? 0);
  const common = {
    csm,
    lossComponent,
    licCashFlows,
    licRisk: book(given.licRisk ?? 0),
    licBasisValue: book(given.licBasisValue ?? licCashFlows),
    licInterest: given.licInterest,
    unamortised: book(given.unamortised ?? 0),
    basisValue,
    futureUnits,
  };
  if (isPremiumAllocation(policy.model)) {
    if (given.coverage === undefined)
      throw new MissingDataError('opening: it has no column LRC excluding loss. Add one.');
    return { ...common, cashFlows: 0, risk: 0, coverage: book(given.coverage), ociLoss: 0 };
  }

  const projected = estimate.riskAt(0);
  if (given.risk !== undefined && !agrees(given.risk, projected.currentRisk, given.risk))
    mismatch('the risk adjustment is', given.risk, projected.currentRisk);
  const [cashFlows, risk] = [book(given.cashFlows ?? basisValue), book(given.risk ?? projected.currentRisk)];
  const coverage = add(cashFlows, risk, csm, -lossComponent);
  if (given.coverage && Math.abs(given.coverage - coverage) > 2 + 1e-9 * Math.abs(coverage)) {
    throw new InputError(
      `opening: LRC excluding loss is ${shown(given.coverage)}, and its parts come to ${shown(coverage)}. Correct one, or leave it out.`,
    );
  }
  const cashFlowGap = add(cashFlows, -basisValue, licCashFlows, -common.licBasisValue);
  if (cashFlowGap !== 0 && !opening.hasCurrent) {
    throw new MissingDataError(
      `current: the opening cash flows stand ${shown(cashFlowGap)} from their value at locked-in rates, so rates have moved. Give the curve at the close.`,
    );
  }
  if (cashFlowGap !== 0 && given.basisValue === undefined)
    note(
      `the opening cash flows stand ${shown(cashFlowGap)} from their value at locked-in rates, which is taken as the effect of rates.`,
    );
  const rateGap = add(cashFlowGap, book(projected.currentRisk), -book(projected.risk));
  return {
    ...common,
    cashFlows,
    risk,
    coverage,
    ociLoss: ociLossOf(given, rateGap, policy),
  };
}
