import { sequence, sum, sumOf } from '../numerics/vector';
import { latestAmount, type Label } from '../reserving/triangle';
import { amountAt, latestBalance, latestMovement, type DatedTriangle } from './diagonals';
import type { TriangleKind } from './ledger';
import type { Yearly } from './years';

/** One provision of one line of business. The adjustment for default is not positive. */
export interface Provision {
  gross: number;
  ceded: number;
  adjustment: number;
}

export interface LineProvisions {
  premium: Provision;
  claims: Provision;
  riskMargin: number;
}

export type ReportRow = readonly [code: string, label: string, value: (line: LineProvisions) => number];

const recoverable = ({ ceded, adjustment }: Provision): number => ceded + adjustment;
const net = (provision: Provision): number => provision.gross - recoverable(provision);
const gross = ({ premium, claims }: LineProvisions): number => premium.gross + claims.gross;
const recoverables = ({ premium, claims }: LineProvisions): number => recoverable(premium) + recoverable(claims);

/** The rows of S.17.01 for provisions valued as a best estimate plus a risk margin, with no transitional measure. */
export const PROVISION_ROWS: readonly ReportRow[] = [
  ['R0060', 'Premium provisions, gross', ({ premium }) => premium.gross],
  ['R0100', 'Premium recoverables before default', ({ premium }) => premium.ceded],
  ['R0140', 'Premium recoverables after default', ({ premium }) => recoverable(premium)],
  ['R0150', 'Premium provisions, net', ({ premium }) => net(premium)],
  ['R0160', 'Claims provisions, gross', ({ claims }) => claims.gross],
  ['R0200', 'Claims recoverables before default', ({ claims }) => claims.ceded],
  ['R0240', 'Claims recoverables after default', ({ claims }) => recoverable(claims)],
  ['R0250', 'Claims provisions, net', ({ claims }) => net(claims)],
  ['R0260', 'Best estimate, gross', gross],
  ['R0270', 'Best estimate, net', (line) => gross(line) - recoverables(line)],
  ['R0280', 'Risk margin', ({ riskMargin }) => riskMargin],
  ['R0320', 'Technical provisions', (line) => gross(line) + line.riskMargin],
  ['R0330', 'Recoverables after default', recoverables],
  ['R0340', 'Technical provisions less recoverables', (line) => gross(line) + line.riskMargin - recoverables(line)],
];

/** A gross provision's undiscounted flows, as S.18.01 parts them. Each is positive in the direction of its name. */
export interface GrossFlows {
  benefits: Yearly;
  expenses: Yearly;
  premiums: Yearly;
  otherInflows: Yearly;
}

export interface Band {
  label: Label;
  of(amounts: Yearly): number;
}

const band = (label: Label, first: number, last?: number): Band => ({
  label,
  of: (amounts) => sum(amounts.slice(first - 1, last)),
});

/** The rows of S.18.01. */
export const YEAR_BANDS: readonly Band[] = [
  ...sequence(30, 1).map((year) => band(year, year, year)),
  band('31-40', 31, 40),
  band('41-50', 41, 50),
  band('51 & after', 51),
];

export interface Bridge {
  prudence: number;
  expenses: number;
  premiums: number;
  discounting: number;
}

/** From a statutory reserve to the best estimate of the same obligations. */
export function bridgeFrom(statutory: number, flows: GrossFlows, bestEstimate: number): Bridge {
  const claims = sum(flows.benefits) - sum(flows.otherInflows);
  const [expenses, premiums] = [sum(flows.expenses), -sum(flows.premiums)];
  return { prudence: claims - statutory, expenses, premiums, discounting: bestEstimate - claims - expenses - premiums };
}

export interface ClaimsRow {
  label: string;
  origin?: Label;
  /** By development year from 0; the last stands for itself and all later years. */
  cells: (number | undefined)[];
  /** The payments of the current year, or the balance at its end. */
  current: number;
  sumOfYears: number;
}

/** S.19.01: the latest `years` origins one by one, and before them the current year's figure for all earlier ones. */
export function claimsRows(
  triangle: DatedTriangle,
  kind: TriangleKind,
  years: number,
  yearEnd?: readonly number[],
): ClaimsRow[] {
  const { perYear, reached, origins } = triangle;
  const currentOf = (origin: number): number => (kind === 'flow' ? latestMovement : latestBalance)(triangle, origin);
  const yearsOld = reached.map((age) => Math.floor(age / perYear));
  const shownFor = (origin: number): number => yearEnd?.[origin] ?? currentOf(origin);
  const ofPrior = (figure: (origin: number) => number): number =>
    sumOf(yearsOld, (old, origin) => (old >= years ? figure(origin) : 0));
  const prior = ofPrior(currentOf);
  const empty = new Array<number | undefined>(years).fill(undefined);

  const recent = sequence(years).map((old): ClaimsRow => {
    const label = old === 0 ? 'N' : `N-${old}`;
    const origin = yearsOld.indexOf(old);
    if (origin < 0) return { label, cells: [...empty, undefined], current: 0, sumOfYears: 0 };
    const cells = sequence(years + 1).map((year) => {
      const age = Math.min((year + 1) * perYear - 1, reached[origin]);
      if (year > old) return undefined;
      if (kind === 'balance') return age < triangle.rows[origin].length ? amountAt(triangle, origin, age) : 0;
      return amountAt(triangle, origin, age) - amountAt(triangle, origin, year * perYear - 1);
    });
    const sumOfYears = latestAmount(triangle, origin);
    return { label, origin: origins[origin], cells, current: shownFor(origin), sumOfYears };
  });
  return [
    { label: 'Prior', cells: [...empty, prior], current: ofPrior(shownFor), sumOfYears: prior },
    ...recent.reverse(),
  ];
}
