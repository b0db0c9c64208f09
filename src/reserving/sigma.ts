import { InputError, type Note } from '../errors';
import { fitLine, valueAt, type Point } from '../numerics/line';
import type { Projection } from './chainLadder';
import { raised, type Step } from './factors';
import { tailPosition } from './tail';
import { isAhead, refuse, stepName, type Triangle } from './triangle';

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

/** Equal ratios leave rounding errors of about this relative size, whose logarithm would decide a log-linear fit. */
const ROUNDING = 1e-14;

/** `undefined` for a step with fewer than two ratios. */
export function estimateSigma({ links, estimate }: Step, power: number): number | undefined {
  if (estimate === undefined) return undefined;
  let count = 0;
  let squares = 0;
  for (const { from, to } of links) {
    if (from === 0) continue;
    const deviation = to / from - estimate;
    if (Math.abs(deviation) > ROUNDING * estimate) squares += raised(from, power) * deviation * deviation;
    count++;
  }
  return count < 2 ? undefined : Math.sqrt(squares / (count - 1));
}

function weightOf({ links }: Step, power: number): number {
  let weight = 0;
  for (const { from } of links) if (from !== 0) weight += raised(from, power);
  return weight;
}

/** Reads the regression of ln(value) on the step at `position`; steps are counted from 1, and zeros left out. */
function logLinear(values: readonly (number | undefined)[], position: number): number | undefined {
  const line = fitLine(values.flatMap((value, index): Point[] => (value ? [[index + 1, Math.log(value)]] : [])));
  return line && Math.exp(valueAt(line, position));
}

/** Mack (1993): the sigmas go on falling at their last rate, and never rise. */
function macksRule(sigmas: readonly (number | undefined)[], step: number): number | undefined {
  if (step < 2) return undefined;
  const before = sigmas[step - 2];
  const last = sigmas[step - 1];
  if (before === undefined || last === undefined) return undefined;
  return before === 0 ? 0 : Math.min((last * last) / before, before, last);
}

function noteExtrapolated(count: number, rule: SigmaChoices['sigma'], note: Note): void {
  const how =
    typeof rule === 'number' ? 'is as given' : `follows ${rule === 'mack' ? "Mack's" : 'the log-linear'} rule`;
  note(`sigma ${how} for the ${count === 1 ? 'step' : `${count} steps`} with a single link ratio.`);
}

/** The risk of each step. `power` is that of the average's weights. */
export function stepRisks(
  triangle: Triangle,
  steps: readonly Step[],
  power: number,
  rule: SigmaChoices['sigma'],
  note: Note,
): StepRisk[] {
  const estimates = steps.map((step) => estimateSigma(step, power));
  const sigmas = estimates.slice();
  let extrapolated = 0;

  const risks = steps.map((step, index): StepRisk => {
    const sigma = (sigmas[index] ??=
      typeof rule === 'number' ? rule : rule === 'mack' ? macksRule(sigmas, index) : logLinear(estimates, index + 1));
    const weight = weightOf(step, power);
    if (sigma !== undefined && weight > 0) {
      if (estimates[index] === undefined) extrapolated++;
      return { sigma, factorError: sigma / Math.sqrt(weight) };
    }
    if (step.isSettled || !isAhead(triangle, index)) return { sigma: 0, factorError: 0 };
    return refuse(
      triangle,
      weight > 0
        ? `there is one link ratio ${stepName(triangle, index)}, and too few other steps to extrapolate its sigma ` +
            'from. Give it as a number, such as sigma=1.5.'
        : `there is no link ratio ${stepName(triangle, index)}, so the error of that factor is unknown. ` +
            'Exclude fewer, or use RESERVE.CHAINLADDER for the reserve alone.',
    );
  });
  if (extrapolated > 0) noteExtrapolated(extrapolated, rule, note);
  return risks;
}

export function tailRisk(
  { factors, tail, development }: Projection,
  risks: readonly StepRisk[],
  choices: SigmaChoices,
  note: Note,
): StepRisk {
  if (tail === 1) return { sigma: choices.tailSigma ?? 0, factorError: choices.tailError ?? 0 };
  const position = tailPosition(factors.slice(0, -1), tail, development.tailSettings);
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
