import { fromLogAccumulation, fromSpot, logAccumulation, type Curve } from '../curves/curve';
import type { Note } from '../errors';
import type { Close } from '../ifrs17/accounts';
import type { Ledger } from '../ifrs17/ledger';
import type { Experience, Policy } from '../ifrs17/period';
import { EMPTY_ROW, type ProjectedRow } from '../ifrs17/projection';
import { rollGroup } from '../ifrs17/rollGroup';
import { balanceSheets } from '../ifrs17/statements/balanceSheet';
import { profitOrLoss } from '../ifrs17/statements/performance';
import type { Line } from '../ifrs17/statements/totals';
import { sumOf } from '../numerics/vector';
import { RELATIVE_SHOCKS, shockedRate } from '../solvency/rateShocks';
import type { ValuedDate } from './runOff';

/** Regulation 2015/35, Art. 166, as it stands until 2027. It leaves the spread that the curve has over the basic one. */
export function ratesUp(curve: Curve, spread: number): Curve {
  return fromSpot((time) => shockedRate(RELATIVE_SHOCKS, 'up', time, curve.spot(time) - spread) + spread);
}

/** Today's rates for the first year, and from its end those of `later`. */
export function splicedAtYearEnd(curve: Curve, later: Curve): Curve {
  return fromLogAccumulation((time) =>
    time <= 1 ? logAccumulation(curve, time) : logAccumulation(curve, 1) + logAccumulation(later, time - 1),
  );
}

/** How a group's first year turns out. Each projection runs from recognition, and has the same dates. */
export interface Outcome {
  name: string;
  expected: readonly ValuedDate[];
  /** On the assumptions that have come true in the year, and are kept for good. */
  revised: readonly ValuedDate[];
  /** The same, with the risk adjustment at the rates of the year's end. */
  current: readonly ValuedDate[];
}

function rowOf(date: ValuedDate, current = date): ProjectedRow {
  const { time, premiums, claims, expenses, acquisition, coverageUnits: units, riskAdjustment: risk } = date;
  return {
    ...EMPTY_ROW,
    time,
    premiums,
    claims,
    expenses,
    acquisition,
    units,
    risk,
    currentRisk: current.riskAdjustment,
  };
}

/** At the year's end, its claims and units are past, and the premiums and expenses of that date are still to come. */
function splitAtYearEnd({ revised, current }: Outcome): { actual: Experience; later: ProjectedRow[] } {
  const rows = revised.map((date, step) => rowOf(date, current[step]));
  const before = (key: keyof ProjectedRow): number => sumOf(rows, (row) => (row.time < 1 ? row[key] : 0));
  const upTo = (key: keyof ProjectedRow): number => sumOf(rows, (row) => (row.time <= 1 ? row[key] : 0));
  return {
    actual: {
      premiums: before('premiums'),
      expenses: before('expenses'),
      acquisition: before('acquisition'),
      claims: upTo('claims'),
      units: upTo('units'),
    },
    later: rows
      .filter(({ time }) => time >= 1)
      .map((row) => (row.time === 1 ? { ...row, time: 0, claims: 0, units: 0 } : { ...row, time: row.time - 1 })),
  };
}

/** The first close of a group that is recognised today. `closingCurve` is left out where forward rates come true. */
export function firstClose(
  outcome: Outcome,
  curve: Curve,
  closingCurve: Curve | undefined,
  policy: Policy,
  note: Note,
): Close {
  const { actual, later } = splitAtYearEnd(outcome);
  const group = {
    name: outcome.name,
    flows: { source: 'points', rows: outcome.expected.map((date) => rowOf(date)) },
    curve,
    joining: new Map(),
    financial: new Map(),
    outstanding: new Map(),
    revised: new Map([[0, { source: 'points', rows: later }]]),
    current: new Map(closingCurve && [[0, closingCurve]]),
    actual: new Map([[0, actual]]),
  };
  return rollGroup(group, { policy, first: 1, periods: 1, skipped: 0 }, note)[0];
}

const REINSURANCE = /reinsurance|recovered|issued/i;
const BALANCES = [
  'Cash and investments',
  'Future cash flows',
  'Risk adjustment',
  'CSM',
  'Contracts issued, net',
  'Of which loss component',
];

/** Profit or loss, then the closing balances. `assets` are all the equity that there is before recognition. */
export function firstYearLines(
  closes: readonly Close[],
  assets: number,
  investmentReturn: number,
  ledger: Ledger,
): { lines: Line[]; equity: number } {
  const [, closing] = balanceSheets({ periods: [{ closes, investmentReturn }], assets, portfolioOf: () => '' }, ledger);
  const equity = sumOf(closing, ([label, , amount]) => (label === 'Equity' ? amount : 0));
  const lines: Line[] = [
    ...profitOrLoss(closes, investmentReturn, ledger).filter(([label]) => !REINSURANCE.test(label)),
    ...closing.filter(([label]) => BALANCES.includes(label)),
    ['Opening equity', '', assets],
    ['Equity', '', equity],
  ];
  return { lines, equity };
}
