import { InputError } from '../errors';
import { rootBetween } from '../numerics/root';
import { sequence, sumOf } from '../numerics/vector';
import { flatCurve, TIME_TOLERANCE, type Curve } from './curve';
import { presentValue, type Flow } from './flows';

/** The mean of `measure` over the flows, weighted by their present values. */
function weightedMean(flows: readonly Flow[], curve: Curve, measure: (time: number) => number): number {
  const paid = flows.filter(({ amount }) => amount !== 0);
  const values = paid.map(({ time, amount }) => amount * curve.discount(time));
  const total = sumOf(values, (value) => value);
  if (Math.abs(total) <= 1e-12 * sumOf(values, Math.abs))
    throw new InputError(
      'flows: their present value is 0, so they have no duration or convexity. Give inflows and outflows apart.',
    );
  return sumOf(paid, ({ time }, index) => values[index] * measure(time)) / total;
}

/** Macaulay's on a flat curve, and Fisher and Weil's on any other. */
export function duration(flows: readonly Flow[], curve: Curve): number {
  return weightedMean(flows, curve, (time) => time);
}

/** -V'/V for a parallel shift of the annually compounded spot rates. */
export function modifiedDuration(flows: readonly Flow[], curve: Curve): number {
  return weightedMean(flows, curve, (time) => time / (1 + curve.spot(time)));
}

/** V''/V for the same shift. */
export function convexity(flows: readonly Flow[], curve: Curve): number {
  return weightedMean(flows, curve, (time) => (time * (time + 1)) / (1 + curve.spot(time)) ** 2);
}

/** From -50% to 100% by a quarter of a point, then on to 1000%. */
const TRIAL_RATES = [...sequence(600, -200).map((step) => step / 400), ...sequence(37, 4).map((step) => step / 4)];

/** The flat rate at which the flows are worth `price`. Flows of both signs may have several, and then none is chosen. */
export function yieldOf(flows: readonly Flow[], price: number): number {
  const excess = (rate: number): number => presentValue(flows, flatCurve(rate)) - price;
  const signs = TRIAL_RATES.map((rate) => Math.sign(excess(rate)));
  if (signs.every((sign) => sign === 0))
    throw new InputError('flows: none is paid after the valuation date, so they have no yield. Check their timing.');
  const yields = TRIAL_RATES.flatMap((rate, index) => {
    if (signs[index] === 0) return [rate];
    return signs[index] * signs[index + 1] < 0 ? (rootBetween(excess, rate, TRIAL_RATES[index + 1]) ?? []) : [];
  });
  if (yields.length === 1) return yields[0];
  const [first, second] = yields.map((rate) => `${(100 * rate).toFixed(2)}%`);
  throw new InputError(
    yields.length === 0
      ? `price: no rate from -50% to 1000% makes the flows worth ${price}. Check the signs of both.`
      : `flows: they are worth ${price} at both ${first} and ${second}, so they have no single yield. Value them on a curve.`,
  );
}

export interface RunOffYear {
  year: number;
  opening: number;
  interest: number;
  cashFlow: number;
  closing: number;
}

/**
 * The present value at each year-end, on today's forward rates. A flow on a year-end belongs to the year that it closes,
 * unless flows are paid in advance.
 */
export function runOff(flows: readonly Flow[], curve: Curve, isInAdvance: boolean): RunOffYear[] {
  const yearOf = (time: number): number =>
    isInAdvance ? Math.floor(time + TIME_TOLERANCE) + 1 : Math.max(1, Math.ceil(time - TIME_TOLERANCE));
  const paid = flows.filter(({ amount }) => amount !== 0);
  const byYear = sequence(paid.reduce((last, { time }) => Math.max(last, yearOf(time)), 1)).map((): Flow[] => []);
  for (const flow of paid) byYear[yearOf(flow.time) - 1].push(flow);

  const years: RunOffYear[] = [];
  let [toCome, closing] = [0, 0];
  for (let year = byYear.length; year >= 1; year--) {
    toCome += presentValue(byYear[year - 1], curve);
    const opening = toCome / curve.discount(year - 1);
    const cashFlow = sumOf(byYear[year - 1], ({ amount }) => amount);
    years.push({ year, opening, interest: closing + cashFlow - opening, cashFlow, closing });
    closing = opening;
  }
  return years.reverse();
}
