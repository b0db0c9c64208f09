import type { Curve } from '../curves/curve';
import { InputError, MissingDataError, type Note } from '../errors';
import { hasLockedInRates, NIL_BALANCES, NIL_MEMO, type Close } from './accounts';
import { closePeriod } from './closePeriod';
import { Estimate } from './estimate';
import { openingState, type GivenState } from './openingState';
import type { CoveredLosses, Experience, Policy, State, UnderlyingItems } from './period';
import { inPeriods, type Projection } from './projection';
import { ratesOf } from './rates';

/** By period, counted from 0. */
export type ByPeriod<T> = ReadonlyMap<number, T>;

export interface Group {
  name: string;
  /** Without it, the group is recognised when its first contracts are. */
  opening?: GivenState;
  /** The estimate at the opening date. */
  flows?: Projection;
  /** Under the general model, from recognition. Otherwise from the opening date. */
  curve: Curve;
  /** From recognition. */
  accretion?: Curve;
  /** Their times count from the start of their period. */
  joining: ByPeriod<Projection>;
  financial: ByPeriod<Projection>;
  /** Their times count from its end. */
  revised: ByPeriod<Projection>;
  outstanding: ByPeriod<Projection>;
  current: ByPeriod<Curve>;
  actual: ByPeriod<Experience>;
  items?: ByPeriod<UnderlyingItems>;
  covered?: ByPeriod<CoveredLosses>;
}

export interface Run {
  policy: Policy;
  /** The number of the first period. */
  first: number;
  /** By default, until nothing is left. */
  periods?: number;
  /** How many periods of `flows` lie before the opening date. */
  skipped: number;
}

function elapsedOf({ opening, curve, accretion }: Group, { model }: Policy): number {
  const isNeeded = (hasLockedInRates(model) && curve.maturities) || accretion?.maturities;
  if (opening && opening.elapsed === undefined && isNeeded)
    throw new MissingDataError(
      'opening: the locked-in curve needs the years since recognition. Give them under Elapsed.',
    );
  return opening?.elapsed ?? 0;
}

function itemsOf({ items }: Group, index: number, label: number): UnderlyingItems | undefined {
  if (!items || items.has(index)) return items?.get(index);
  throw new MissingDataError(
    `underlying: there is no row for period ${label}. Add one, or stop earlier with the option periods.`,
  );
}

function checkOpeningClaims({ outstanding }: Group, { licCashFlows, licRisk }: State): void {
  if ((licCashFlows === 0 && licRisk === 0) || outstanding.has(0)) return;
  throw new MissingDataError(
    'incurred: there are incurred claims at the opening, and no estimate of them at the close. Give their future payments, or a row with a Time and 0.',
  );
}

const latest = (schedules: readonly ByPeriod<unknown>[]): number =>
  schedules.reduce((last, schedule) => Math.max(last, ...schedule.keys()), 0);

/** How many closes a group is sure to have, known without measuring it. A later estimate may end it sooner. */
export function leastCloses(
  { flows, revised, financial }: Group,
  { policy, periods = Infinity, skipped }: Run,
): number {
  if (!flows || revised.size + financial.size > 0) return 0;
  const last = flows.rows.reduce((end, row) => (row.claims || row.premiums ? Math.max(end, row.time) : end), 0);
  return Math.max(0, Math.min(periods, Math.ceil(inPeriods(last, policy.periodsPerYear)) - skipped));
}

/** A group's closes, from its opening state or its recognition. Each starts from nothing but the one before. */
export function rollGroup(group: Group, run: Run, note: Note): Close[] {
  const { policy, periods = Infinity } = run;
  const { periodsPerYear, model } = policy;
  const estimateOf = (projection: Projection | undefined, date: number): Estimate | undefined =>
    projection && Estimate.of(projection, date, policy, note);
  const flows = estimateOf(group.flows, -run.skipped);
  const start = group.opening || flows ? 0 : Math.min(...group.joining.keys());
  const recognition = start / periodsPerYear - elapsedOf(group, policy);
  const isLockedIn = hasLockedInRates(model);
  const accretion = group.accretion && ratesOf(group.accretion, recognition, periodsPerYear);
  let basis = ratesOf(group.curve, isLockedIn ? recognition : start / periodsPerYear, periodsPerYear);
  let current = basis;

  let estimate = (group.opening && flows) ?? Estimate.NIL;
  let claims = Estimate.NIL;
  let opening: State = { ...NIL_BALANCES, ...NIL_MEMO };
  if (group.opening) {
    const facts = { hasCurrent: group.current.has(0), isGrowing: group.joining.has(0) };
    opening = openingState(group.opening, { estimate, basis, policy, ...facts }, note);
    checkOpeningClaims(group, opening);
    if (!facts.hasCurrent && estimate.end > 1)
      note('no current curve is given for the close, so forward rates are taken to come true.');
  } else if (run.skipped > 0 && flows) {
    throw new InputError(
      'from: the group has no opening state, so its earlier flows would be lost. Give it a row in opening.',
    );
  }

  const events = [group.joining, group.financial, group.revised, group.outstanding, group.actual];
  if (events.some((schedule) => Math.min(...schedule.keys()) < start))
    throw new InputError(
      `new: the first contracts come in period ${run.first + start}, and other options speak of earlier ones. Correct the periods.`,
    );
  const lastEvent = latest(events);
  const closes: Close[] = [];
  const isAlive = (index: number): boolean =>
    index <= lastEvent || index < Math.max(estimate.end, claims.end) || opening.licRisk !== 0;
  for (let index = start; index < periods && isAlive(index); index++) {
    const label = run.first + index;
    const added = estimateOf(group.joining.get(index), index);
    const joining = index === 0 && flows && !group.opening ? flows.plus(added) : added;
    const atStart = estimate.plus(joining);
    const expected = estimateOf(group.financial.get(index), index) ?? atStart;
    const atClose = estimateOf(group.revised.get(index), index + 1) ?? expected;
    const payments = group.outstanding.get(index);
    const restated = payments && Estimate.of(payments, index + 1, { periodsPerYear, arrears: ['claims'] }, note);
    const curve = group.current.get(index);
    if (curve) current = ratesOf(curve, (index + 1) / periodsPerYear, periodsPerYear);
    const actual = group.actual.get(index) ?? {};
    const [items, covered] = [itemsOf(group, index, label), group.covered?.get(index)];

    const close = closePeriod(
      {
        index,
        label,
        policy,
        note,
        opening,
        joining,
        atStart,
        expected,
        atClose,
        actual,
        basis,
        current,
        accretion,
        items,
        covered,
      },
      { before: claims, restated },
    );
    if (close.releasedShare === 1 && atClose.after('claims', index + 1) !== 0)
      note('the coverage units end before the expected claims do. All is released when they end.');
    const elapsed = (index + 1) / periodsPerYear - recognition;
    closes.push({ group: group.name, model, period: label, length: 1 / periodsPerYear, elapsed, opening, ...close });

    opening = { ...close.closing, ...close.memo };
    [estimate, claims] = [atClose, restated ?? claims];
    if (!isLockedIn) basis = current;
  }
  if (!isAlive(start + closes.length) && Math.abs(opening.ociLoss) > 1e-4)
    note('an amount is left in OCI when the group ends. Over its life, Book return should add up to Fair value gain.');
  return closes;
}
