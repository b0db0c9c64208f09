import type { Note } from '../errors';
import type { Projection } from './chainLadder';
import { cellName, checkSameShape, refuse, type Triangle } from './triangle';

// Berquist and Sherman (1977): the past is restated as if claims had always been handled as on the latest diagonal.

function known(triangle: Triangle, origin: number, age: number): number {
  const cell = triangle.rows[origin][age];
  return (
    cell ?? refuse(triangle, `${cellName(triangle, origin, age)} is blank, and the adjustment needs it. Fill it in.`)
  );
}

/** For each age, the latest origin to have reached it. */
function latestOrigins({ ages, rows }: Triangle): number[] {
  return ages.map((_, age) => rows.findLastIndex((row) => row.length > age));
}

export interface CaseReserves {
  paid: Triangle;
  incurred: Triangle;
  open: Triangle;
  /** When each origin starts, in years. */
  years: readonly number[];
}

/** Incurred claims with each open claim at the latest average case reserve of its age, deflated by `trend` a year. */
export function atLatestAdequacy({ paid, incurred, open, years }: CaseReserves, trend: number, note: Note): Triangle {
  checkSameShape(paid, incurred);
  const latest = latestOrigins(paid);
  const averages = latest.map((origin, age) => {
    const count = known(open, origin, age);
    const reserves = known(incurred, origin, age) - known(paid, origin, age);
    if (reserves < 0) note(`${cellName(paid, origin, age)} has paid more than incurred: its case reserve is negative.`);
    if (count > 0) return reserves / count;
    note(`${cellName(paid, origin, age)} has no open claim to take an average from, so that age is not adjusted.`);
    return undefined;
  });
  const rows = incurred.rows.map((row, origin) =>
    row.map((amount, age) => {
      const average = averages[age];
      if (average === undefined || origin === latest[age]) return amount;
      const deflated = average / (1 + trend) ** (years[latest[age]] - years[origin]);
      return known(paid, origin, age) + deflated * known(open, origin, age);
    }),
  );
  return { ...incurred, rows };
}

/** The step whose closed counts bracket `target`, or else come nearest. Of several, the nearest to `age`. */
function bracketingStep(counts: readonly number[], target: number, age: number): number | undefined {
  const miss = (step: number): number => Math.max(0, counts[step] - target, target - counts[step + 1]);
  let best: number | undefined;
  for (let reach = 0; reach < counts.length; reach++) {
    for (const step of [age - 1 - reach, age + reach]) {
      if (counts[step + 1] > counts[step] && (best === undefined || miss(step) < miss(best))) best = step;
    }
    if (best !== undefined && miss(best) === 0) break;
  }
  return best;
}

function logPaid(paid: Triangle, origin: number, age: number): number {
  const amount = known(paid, origin, age);
  if (amount > 0) return Math.log(amount);
  return refuse(
    paid,
    `${cellName(paid, origin, age)} holds ${amount}, and the adjustment interpolates logarithms, which takes amounts ` +
      'above 0. Start the triangles at a later age, or group them with TRIANGLE.REGRAIN.',
  );
}

/** Paid claims with every origin closing the share of its ultimate count that the latest did at the same age. */
export function atLatestSettlement(paid: Triangle, closed: Triangle, reported: Projection, note: Note): Triangle {
  checkSameShape(paid, closed);
  checkSameShape(paid, reported.triangle);
  const ultimateCounts = reported.origins.map(({ ultimate }) => ultimate);
  const latest = latestOrigins(paid);
  const disposalRates = latest.map((origin, age) => {
    if (ultimateCounts[origin] > 0) return known(closed, origin, age) / ultimateCounts[origin];
    return refuse(
      reported.triangle,
      `origin ${paid.origins[origin]} has no claims, so it gives no disposal rate. Leave that origin out.`,
    );
  });
  if (disposalRates[0] > 1) note('more claims are closed than reported. Check the order of the arguments.');

  const rows = paid.rows.map((row, origin) => {
    const counts = row.map((_, age) => known(closed, origin, age));
    return row.map((amount, age) => {
      if (origin === latest[age] || age === row.length - 1) return amount;
      const target = disposalRates[age] * ultimateCounts[origin];
      const step = bracketingStep(counts, target, age);
      if (step === undefined) {
        note(`origin ${paid.origins[origin]} closes no claim after its first age, so it is not adjusted.`);
        return amount;
      }
      const [before, after] = [logPaid(paid, origin, step), logPaid(paid, origin, step + 1)];
      return Math.exp(before + ((target - counts[step]) / (counts[step + 1] - counts[step])) * (after - before));
    });
  });
  return { ...paid, rows };
}
