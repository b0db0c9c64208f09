import type { Curve } from '../../../src/curves/curve';
import { PERIODS_PER_YEAR } from '../../../src/curves/flows';
import { InputError, type Note } from '../../../src/errors';
import { hasLockedInRates, isHeld, isPremiumAllocation, type Model } from '../../../src/ifrs17/accounts';
import { ledgerOf } from '../../../src/ifrs17/ledger';
import type { Policy } from '../../../src/ifrs17/period';
import { inPeriods } from '../../../src/ifrs17/projection';
import { leastCloses, rollGroup, type ByPeriod, type Group, type Run } from '../../../src/ifrs17/rollGroup';
import { sumOf } from '../../../src/numerics/vector';
import type { Input } from '../input';
import type { Table } from '../result';
import { eachGroup, groupKey, GroupNames, type Keyed } from './byGroup';
import { closeTable } from './closeTable';
import { readCoveredLosses } from './coveredLosses';
import { curveByGroup, readCurves } from './curves';
import { readExperience, readItems, readOutstanding } from './experience';
import { isEmptyState, readOpening, type Opening } from './opening';
import { checkColumns, readProjections, type Projections } from './projections';

/** With some sixty columns, this is already six million cells. */
const MOST_ROWS = 100_000;

type Range =
  | 'opening'
  | 'new'
  | 'revised'
  | 'financial'
  | 'actual'
  | 'incurred'
  | 'current'
  | 'accretion'
  | 'items'
  | 'underlying'
  | 'share';

/** The arguments and options of any of the four measurements. */
export interface Request extends Partial<Record<Range, Input>> {
  flows: Input;
  curve: Keyed<Curve>;
  period: keyof typeof PERIODS_PER_YEAR;
  periods?: number;
  from: number;
  decimals?: number;
  arrears: Policy['arrears'];
}

export type Choices = Omit<Policy, 'ledger' | 'periodsPerYear' | 'arrears'>;

const NONE: ByPeriod<never> = new Map<number, never>();

/** Sorts a table's entries by group and by the periods of the run. One that `isShared` may name no group, or other ones. */
function scheduleOf<T>(
  table: Keyed<T> | undefined,
  names: GroupNames,
  run: Run,
  isShared = false,
): (name: string) => ByPeriod<T> {
  const schedules = new Map<string | undefined, Map<number, T>>();
  const { first, periods = Infinity } = run;
  table?.entries.forEach(({ name, period = first, value }) => {
    const { input } = table;
    if (period < first)
      input.refuse(
        `it has period ${period}, which the opening state has closed. The first to be measured is ${first}.`,
      );
    if (period - first >= periods)
      return input.call.note(`${input.name}: what comes after period ${first + periods - 1} is not used.`);
    const key = !isShared ? names.resolve(input, name) : name === '' ? undefined : (names.find(name) ?? name);
    schedules.set(key, (schedules.get(key) ?? new Map<number, T>()).set(period - first, value));
  });
  return (name) => schedules.get(name) ?? schedules.get(undefined) ?? NONE;
}

function checkModels(opening: Opening, names: GroupNames, model: Model): void {
  const own = new Set(opening.entries.map(({ name }) => groupKey(name)));
  for (const name of names.all) {
    const other = opening.others.get(groupKey(name));
    if (other && isHeld(other) === isHeld(model) && !own.has(groupKey(name)))
      opening.input.refuse(
        `it has ${name === '' ? 'the group' : `group ${name}`} under the ${other}. Keep a group under one model.`,
      );
  }
}

function runOf(request: Request, policy: Policy, opening: Opening | undefined): Run {
  const skipped = inPeriods(request.from, policy.periodsPerYear);
  if (!Number.isInteger(skipped))
    throw new InputError(`from: ${request.from} years is no whole number of periods. Give a closing date.`);
  return { policy, first: (opening?.period ?? 0) + 1, periods: request.periods, skipped };
}

function groupsOf(request: Request, flows: Projections, opening: Opening | undefined, run: Run): Group[] {
  const { model } = run.policy;
  const rules = { isHeld: isHeld(model), isAtCurrentRates: model === 'VFA', isByPeriod: true };
  const [joining, revised, financial] = [request.new, request.revised, request.financial].map(
    (input) => input && readProjections(input, rules),
  );
  for (const later of [revised, financial]) if (later) checkColumns(later, flows);
  const names = new GroupNames(
    [flows, opening, joining].flatMap((table) => table?.entries.map(({ name }) => name) ?? []),
  );
  if (opening) checkModels(opening, names, model);

  const [flowsOf, openingOf] = [names.index(flows), opening && names.index(opening)];
  const curveOf = curveByGroup(request.curve, names);
  const accretionOf = request.accretion && curveByGroup(readCurves(request.accretion, false), names);
  const covered = readCoveredLosses(request.underlying, request.share, names);
  // The underlying groups may have been measured over more periods than their reinsurance is.
  const isInRun = ({ period = run.first }: { period?: number }): boolean =>
    period >= run.first && period < run.first + (run.periods ?? Infinity);
  if (covered && !covered.entries.some(isInRun))
    covered.input.missing(`it has nothing for period ${run.first} or after. Give the same close.`);
  const of = {
    joining: scheduleOf(joining, names, run),
    revised: scheduleOf(revised, names, run),
    financial: scheduleOf(financial, names, run),
    outstanding: scheduleOf(request.incurred && readOutstanding(request.incurred, rules.isHeld), names, run),
    actual: scheduleOf(request.actual && readExperience(request.actual, rules.isHeld), names, run),
    current: scheduleOf(request.current && readCurves(request.current, true), names, run, true),
    items: request.items && scheduleOf(readItems(request.items), names, run),
    covered: scheduleOf(covered && { ...covered, entries: covered.entries.filter(isInRun) }, names, run),
  };
  const isOver = (name: string): boolean =>
    !flowsOf.has(name) &&
    isEmptyState(openingOf?.get(name) ?? {}) &&
    [of.joining, of.revised, of.outstanding, of.actual].every((each) => each(name).size === 0);
  return eachGroup(
    names.all.filter((name) => !isOver(name)),
    String,
    () => {},
    (name) => ({
      name,
      flows: flowsOf.get(name),
      opening: openingOf?.get(name),
      curve: curveOf(name),
      accretion: accretionOf?.(name),
      joining: of.joining(name),
      revised: of.revised(name),
      financial: of.financial(name),
      outstanding: of.outstanding(name),
      actual: of.actual(name),
      current: of.current(name),
      items: of.items?.(name),
      covered: of.covered(name),
    }),
  );
}

/** What a close is likely to have left out by mistake. */
function noteGaps(group: Group, request: Request, model: Model, note: Note): void {
  if (request.opening && !group.opening && group.flows)
    note('there is no opening state, so the contracts are recognised now.');
  if (request.actual && group.actual.size === 0) note('actual has no row, so experience is as expected.');
  if (request.revised && group.revised.size === 0 && group.flows) note('revised has no rows, so the estimate stands.');
  if (request.current && group.current.size === 0)
    note('current has no curve, so forward rates are taken to come true.');
  if (!group.flows) {
    const { cashFlows, csm, lossComponent, coverage } = group.opening ?? {};
    if ((cashFlows || csm || lossComponent || coverage) && group.joining.size === 0)
      request.flows.missing(
        'there are no rows, and the opening state has cover left. Add its estimate, or a row of zeros.',
      );
    return;
  }
  const has = (key: 'risk' | 'units' | 'claims'): boolean => group.flows?.rows.some((row) => row[key] !== 0) ?? false;
  if (!has('units') && has('claims')) note('flows has no coverage units, so all is released in the first period.');
  if (!isPremiumAllocation(model) && has('claims') && !has('risk')) note('flows has no risk adjustment.');
  if (model === 'PAA' && has('units') && !has('claims'))
    note('flows has no claims, so there is no test for onerous contracts.');
}

function noteSharedCurve(groups: readonly Group[], note: Note): void {
  const ageOf = ({ opening, flows, joining }: Group): number =>
    opening?.elapsed ?? (flows ? 0 : -Math.min(...joining.keys()));
  const [first] = groups;
  if (groups.some((group) => group.curve === first.curve && group.curve.maturities && ageOf(group) !== ageOf(first)))
    note(
      'groups that were recognised at different dates share one locked-in curve. To give each its own, add Group to curve.',
    );
}

export function measure(request: Request, choices: Choices, note: Note): Table {
  const { model } = choices;
  const periodsPerYear = PERIODS_PER_YEAR[request.period];
  const policy: Policy = { ...choices, periodsPerYear, arrears: request.arrears, ledger: ledgerOf(request.decimals) };
  const flows = readProjections(request.flows, { isHeld: isHeld(model), isAtCurrentRates: model === 'VFA' });
  const opening = request.opening && readOpening(request.opening, model, periodsPerYear);
  const run = runOf(request, policy, opening);
  const groups = groupsOf(request, flows, opening, run);
  if (hasLockedInRates(model)) noteSharedCurve(groups, note);

  function checkRows(count: number): void {
    if (count > MOST_ROWS)
      request.flows.refuse(`the result passes ${MOST_ROWS} rows. Measure fewer groups in a call, or fewer periods.`);
  }
  checkRows(sumOf(groups, (group) => leastCloses(group, run)));

  let count = 0;
  const closes = eachGroup(
    groups,
    ({ name }) => name,
    note,
    (group, own) => {
      noteGaps(group, request, model, own);
      const periods = rollGroup(group, run, own);
      checkRows((count += periods.length));
      return periods;
    },
  ).flat();
  if (closes.length === 0) request.flows.missing('no group is recognised in these periods. Measure more of them.');
  return closeTable(closes, policy.ledger);
}
