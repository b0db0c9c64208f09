// The liability for incurred claims: paragraphs 40(b), 42 and 59(b).
import { InputError, MissingDataError } from '../errors';
import { hasLockedInRates, type Movements } from './accounts';
import type { Estimate } from './estimate';
import { expectedClaims, unitsOf, type Period } from './period';
import { interestOn } from './rates';

/** The future payments of claims that have been incurred. */
export interface Outstanding {
  /** The last estimate, which runs off until there is another. */
  before: Estimate;
  /** The one that is made at this close. */
  restated?: Estimate;
}

export interface IncurredResult {
  /** `incurred` is without expenses. */
  movements: Pick<
    Movements,
    'claimsPaid' | 'licFinance' | 'incurred' | 'incurredRisk' | 'pastService' | 'pastServiceRisk'
  >;
  licCashFlows: number;
  licRisk: number;
  licBasisValue: number;
  licInterest: number;
}

function claimsPaid(period: Period, due: number, isRestated: boolean): number {
  const { actual, label, policy } = period;
  if (actual.claims !== undefined) return policy.ledger.book(actual.claims);
  if (!isRestated) return policy.ledger.add(due, expectedClaims(period));
  throw new MissingDataError(
    `actual: claims are outstanding at the end of period ${label}, and those paid in it are not given. Give them under Claims.`,
  );
}

/** Unless it is given, the risk adjustment keeps its ratio to what is outstanding. */
function closingRisk({ actual, opening, policy, note }: Period, value: number, isRestated: boolean): number {
  if (actual.licRisk !== undefined) return policy.ledger.book(actual.licRisk);
  if (isRestated && value !== 0) {
    const outcome = opening.licRisk === 0 ? 'incurred claims carry none' : 'it keeps its ratio to the claims';
    note(`actual has no LIC risk adjustment, so ${outcome}.`);
  }
  return opening.licCashFlows === 0 ? 0 : policy.ledger.book((opening.licRisk * value) / opening.licCashFlows);
}

interface Split {
  earlierPaid: number;
  /** Of what is outstanding at the close, the share that is for the period's own claims. */
  ownShare: number;
}

/** Between this period's claims and earlier ones; nothing where the inputs cannot tell. */
function splitOf(period: Period, paid: number, due: number, restated: Estimate | undefined): Split | undefined {
  const { actual, opening, index, label, policy } = period;
  const given = actual.earlierClaims === undefined ? undefined : policy.ledger.book(actual.earlierClaims);
  const whole = restated?.after('claims', index + 1) ?? 0;
  if (Math.abs(actual.outstanding ?? 0) > Math.abs(whole) * (1 + 1e-9)) {
    throw new InputError(
      `actual: Outstanding in period ${label} is more than all the payments in the option incurred, ${Math.abs(whole)}. Give it as a part of them.`,
    );
  }
  if (opening.licCashFlows === 0 && opening.licRisk === 0) return { earlierPaid: given ?? 0, ownShare: 1 };
  const hasCover = unitsOf(period) > 0 || expectedClaims(period) !== 0;
  const expectedEarlier = Math.abs(due) < Math.abs(paid) || actual.claims === undefined ? due : paid;
  const earlierPaid = given ?? (hasCover ? (restated ? undefined : expectedEarlier) : paid);
  const own = whole === 0 ? 0 : (actual.outstanding ?? (hasCover ? undefined : 0));
  return earlierPaid === undefined || own === undefined
    ? undefined
    : { earlierPaid, ownShare: own === 0 ? 0 : own / whole };
}

/** Where the opening payments are not known, those of the period are taken to fall in its middle. */
function unwindOf({ opening, basis, index, note }: Period, earlierPaid: number): number {
  if (opening.licInterest !== undefined || opening.licBasisValue === 0) return opening.licInterest ?? 0;
  const rate = interestOn(1, basis, index);
  if (rate !== 0)
    note('the interest on the opening incurred claims takes their payments to fall in the middle of the period.');
  return opening.licBasisValue * rate - earlierPaid * (Math.sqrt(1 + rate) - 1);
}

export function rollIncurredClaims(period: Period, { before, restated }: Outstanding): IncurredResult {
  const { opening, index, basis, current, policy, note } = period;
  const { book, add } = policy.ledger;
  const payments = restated ?? before;
  const due = book(before.during('claims', index));
  const paid = claimsPaid(period, due, restated !== undefined);
  const value = book(payments.after('claims', index + 1, current));
  const atBasis = book(payments.after('claims', index + 1, basis));
  const licRisk = closingRisk(period, value, restated !== undefined);

  const split = splitOf(period, paid, due, restated);
  if (!split)
    note('past service is within incurred claims. To show it apart, give Earlier claims and Outstanding in actual.');
  // Without a split, the oldest claims are taken to be paid first.
  const paidFirst = Math.abs(paid) < Math.abs(opening.licBasisValue) ? paid : opening.licBasisValue;
  const earlierPaid = split?.earlierPaid ?? paidFirst;
  const ownShare =
    split?.ownShare ?? (atBasis === 0 ? 0 : Math.max(0, 1 - (opening.licBasisValue - paidFirst) / atBasis));

  // With locked-in rates, service is measured at them. Otherwise new claims enter at current rates, and have no rate effect.
  const isLockedIn = hasLockedInRates(policy.model);
  const rateEffect = book(add(value, -atBasis) * (isLockedIn ? 1 : 1 - ownShare));
  const licFinance = add(book(unwindOf(period, earlierPaid)), rateEffect, opening.licBasisValue, -opening.licCashFlows);
  const service = add(paid, value, -opening.licCashFlows, -licFinance);
  const riskMovement = add(licRisk, -opening.licRisk);
  const incurred = split ? add(paid, -earlierPaid, book(ownShare * (isLockedIn ? atBasis : value))) : service;
  const incurredRisk = split ? book(ownShare * licRisk) : riskMovement;
  return {
    movements: {
      claimsPaid: paid,
      licFinance,
      incurred,
      incurredRisk,
      pastService: add(service, -incurred),
      pastServiceRisk: add(riskMovement, -incurredRisk),
    },
    licCashFlows: value,
    licRisk,
    licBasisValue: isLockedIn ? atBasis : value,
    licInterest: book(payments.unwind('claims', index + 1, isLockedIn ? basis : current)),
  };
}
