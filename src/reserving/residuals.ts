import { raised, type Step } from './factors';
import { ratioOf, withRatio, type Link } from './links';
import { estimateSigma } from './sigma';

export interface LinkResidual extends Link {
  step: number;
  /** The closing amount that the step's average expects. */
  fitted: number;
  /** In standard deviations. */
  residual: number;
}

/** Mack (1994). A step with a single ratio, or with equal ones, has no residuals. */
export function linkResiduals(steps: readonly Step[], power: number): LinkResidual[] {
  return steps.flatMap(({ links, estimate }, step) => {
    const sigma = estimateSigma(steps[step], power);
    if (!sigma || estimate === undefined) return [];
    return withRatio(links).map((link) => ({
      ...link,
      step,
      fitted: link.from * estimate,
      residual: ((ratioOf(link) - estimate) * Math.sqrt(raised(link.from, power))) / sigma,
    }));
  });
}
