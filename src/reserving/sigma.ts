import { InputError, type Note } from '../errors';
import { fitLine, valueAt, type Point } from '../numerics/line';
import { sumOf } from '../numerics/vector';
import type { Projection } from './chainLadder';
import { withRatio, type Step } from './factors';
import { tailPosition } from './tail';
import { isAhead, stepName } from './triangle';

export const SIGMA_RULES = ['mack', 'loglinear'] as const;

export interface SigmaChoices {
  /** What a step with a single ratio takes: a rule, or the sigma itself. */
  sigma: (typeof SIGMA_RULES)[number] | number;
  tailSigma?: number;
  tailError?: number;
}

/** The uncertainty of one step: of the development itself, and of the estimate of its factor. */
export interface StepRisk {
  sigma: number;
  factorError: number;
}

function estimateSigma({ links, estimate }: Step, power: number): number | undefined {
  const ratios = withRatio(links);
  if (ratios.length < 2 || estimate === undefined) return undefined;
  return Math.sqrt(sumOf(ratios, ({ from, to }) => from ** power * (to / from - estimate) ** 2) / (ratios.length - 1));
}

/** Reads the regression of ln(value) on the step at `position`; steps are counted from 1, and zeros left out. */
function logLinear(values: readonly (number | undefined)[], position: number): number | undefined {
  const line = fitLine(values.flatMap((value, index): Point[] => (value ? [[index + 1, Math.log(value)]] : [])));
  return line && Math.exp(valueAt(line, position));
}

/** Mack (1993), after theorem 3: the sigmas go on falling at their last rate, and never rise. */
function macksRule(before: number | undefined, last: number | undefined): number | undefined {
  if (before === undefined || last === undefined) return undefined;
  return before === 0 ? 0 : Math.min(last ** 2 / before, before, last);
}

function stepRisks(
  { triangle, steps }: Projection,
  power: number,
  rule: SigmaChoices['sigma'],
  note: Note,
): StepRisk[] {
  const estimates = steps.map((step) => estimateSigma(step, power));
  const sigmas = [...estimates];
  const extrapolate = (index: number): number | undefined => {
    if (typeof rule === 'number') return rule;
    return rule === 'mack' ? macksRule(sigmas[index - 2], sigmas[index - 1]) : logLinear(estimates, index + 1);
  };

  const risks = steps.map((step, index): StepRisk => {
    const sigma = (sigmas[index] ??= extrapolate(index));
    const weight = sumOf(withRatio(step.links), ({ from }) => from ** power);
    if (sigma !== undefined && weight > 0) return { sigma, factorError: sigma / Math.sqrt(weight) };
    if (!isAhead(triangle, index)) return { sigma: 0, factorError: 0 };
    throw new InputError(
      weight > 0
        ? `triangle: there is one link ratio ${stepName(triangle, index)}, and too few other steps to extrapolate its ` +
            'sigma from. Give it as a number, such as sigma=1.5.'
        : `triangle: there is no link ratio ${stepName(triangle, index)}, so the error of that factor is unknown.`,
    );
  });

  const count = steps.filter((_, index) => estimates[index] === undefined && sigmas[index] !== undefined).length;
  const how =
    typeof rule === 'number' ? 'is as given' : `follows ${rule === 'mack' ? "Mack's" : 'the log-linear'} rule`;
  if (count > 0) note(`sigma ${how} for the ${count === 1 ? 'step' : `${count} steps`} with a single link ratio.`);
  return risks;
}

function tailRisk({ steps, tail }: Projection, risks: StepRisk[], choices: SigmaChoices, note: Note): StepRisk {
  if (tail === 1) return { sigma: choices.tailSigma ?? 0, factorError: choices.tailError ?? 0 };
  const factors = steps.map(({ factor }) => factor);
  const position = tailPosition(factors, tail);
  const extrapolate = (key: keyof StepRisk): number | undefined => {
    const values = risks.map((risk) => risk[key]);
    return position === undefined ? undefined : logLinear(values, position);
  };
  const sigma = choices.tailSigma ?? extrapolate('sigma');
  const factorError = choices.tailError ?? extrapolate('factorError');
  if (sigma === undefined || factorError === undefined) {
    throw new InputError(
      `tail: the uncertainty of a tail of ${tail} cannot be extrapolated, which takes a tail above 1 and factors ` +
        'that decay towards 1. Give the options tailsigma and tailerror.',
    );
  }
  note(`the tail has a sigma of ${sigma.toPrecision(6)} and a standard error of ${factorError.toPrecision(6)}.`);
  return { sigma, factorError };
}

/** One entry for each step, then one for the tail. `power` is that of the average's weights. */
export function developmentRisks(projection: Projection, power: number, choices: SigmaChoices, note: Note): StepRisk[] {
  const risks = stepRisks(projection, power, choices.sigma, note);
  return [...risks, tailRisk(projection, risks, choices, note)];
}
