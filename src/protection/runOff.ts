import type { Curve } from '../curves/curve';
import { shareByWeight } from '../ifrs17/riskAdjustment';
import { sum } from '../numerics/vector';
import type { ProjectedDate } from './projection';

/** The balances at a date: after its claims, before its premiums and expenses, and valued at today's forward rates. */
export interface ValuedDate extends ProjectedDate {
  bestEstimate: number;
  deviation: number;
  riskAdjustment: number;
}

/** The standard deviation of all the groups together, today. Policies are independent. */
export function openingDeviation(groups: readonly (readonly ProjectedDate[])[]): number {
  return Math.sqrt(sum(groups.map(([today]) => today.variance)));
}

/** At each date, the risk adjustment is `multiple` standard deviations of all the groups, and is shared by variance. */
export function runOff(groups: readonly (readonly ProjectedDate[])[], curve: Curve, multiple: number): ValuedDate[][] {
  const valued = groups.map((dates) => new Array<ValuedDate>(dates.length));
  const laterOutgo = groups.map(() => 0);
  const longest = groups.reduce((a, b) => (b.length > a.length ? b : a));
  for (let step = longest.length - 1; step >= 0; step--) {
    const factor = curve.discount(longest[step].time);
    const variances = groups.map((dates) => (dates[step]?.variance ?? 0) / factor ** 2);
    const shares = shareByWeight(multiple * Math.sqrt(sum(variances)), variances);
    groups.forEach((dates, group) => {
      const date = dates[step];
      if (!date) return;
      const bestEstimate = laterOutgo[group] / factor + date.expenses + date.acquisition - date.premiums;
      laterOutgo[group] = (bestEstimate + date.claims) * factor;
      const deviation = Math.sqrt(variances[group]);
      valued[group][step] = { ...date, bestEstimate, deviation, riskAdjustment: shares[group] };
    });
  }
  return valued;
}
