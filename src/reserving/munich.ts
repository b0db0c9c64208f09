import type { Note } from '../errors';
import { sumOf } from '../numerics/vector';
import { checkFactorsKnown, type Projection } from './chainLadder';
import { averageOf, type Step } from './factors';
import { checkDataBehindFactors } from './mack';
import { linkResiduals } from './residuals';
import { stepRisks, type SigmaChoices } from './sigma';
import { checkNotNegative, checkSameShape, refuse, stepLabel, type Label, type Triangle } from './triangle';

// Quarg and Mack (2004). Paid and incurred are treated alike, so the code speaks of its own triangle and the other.

export interface MunichStep {
  factor: number;
  sigma: number;
  /** The other triangle's amounts over its own at the step's opening age: their mean, and their spread. */
  mean: number;
  rho: number;
}

export interface MunichSide {
  /** How strongly a link ratio follows the ratio between the two triangles. */
  lambda: number;
  steps: readonly MunichStep[];
}

export interface MunichOrigin {
  label: Label;
  latestPaid: number;
  latestIncurred: number;
  ultimatePaid: number;
  ultimateIncurred: number;
}

function ratioAt(own: Triangle, other: Triangle, age: number): Pick<MunichStep, 'mean' | 'rho'> {
  const cells = own.rows.flatMap((row, origin) => {
    const [amount, counterpart] = [row[age], other.rows[origin][age]];
    return amount === undefined || counterpart === undefined ? [] : [{ amount, counterpart }];
  });
  const filled = cells.filter(({ amount }) => amount > 0);
  if (filled.length === 0) return { mean: 0, rho: 0 };
  const volume = sumOf(cells, ({ amount }) => amount);
  const mean = sumOf(cells, ({ counterpart }) => counterpart) / volume;
  const squares = sumOf(filled, ({ amount, counterpart }) => amount * (counterpart / amount - mean) ** 2);
  // Equal ratios leave rounding errors, which dividing by rho would blow up.
  const isLevel = filled.length < 2 || squares <= 1e-26 * mean * mean * volume;
  return { mean, rho: isLevel ? 0 : Math.sqrt(squares / (filled.length - 1)) };
}

function fitSide(own: Projection, other: Triangle, rule: SigmaChoices['sigma'], note: Note): MunichSide {
  const { triangle } = own;
  checkDataBehindFactors(own);
  // The model's variances are those of volume weights, whichever factors are then selected.
  const weighted = own.steps.map((step): Step => ({ ...step, estimate: averageOf(step.links, 'volume') }));
  const steps = stepRisks(triangle, weighted, 1, rule, note).map(({ sigma }, step) => ({
    factor: own.factors[step],
    sigma,
    ...ratioAt(triangle, other, step),
  }));

  const pairs = linkResiduals(weighted, 1).flatMap(({ origin, step, from, residual }) => {
    const { mean, rho } = steps[step];
    const counterpart = other.rows[origin][step];
    if (counterpart === undefined || rho === 0) return [];
    return [{ x: ((counterpart / from - mean) * Math.sqrt(from)) / rho, y: residual }];
  });
  const spread = sumOf(pairs, ({ x }) => x * x);
  if (spread === 0) {
    refuse(
      triangle,
      'no step has both link ratios that differ and ratios of paid to incurred that differ, so nothing shows how ' +
        'they are related. Use RESERVE.CHAINLADDER on each triangle.',
    );
  }
  const level = steps.flatMap(({ sigma, rho }, step) => (sigma > 0 && rho === 0 ? stepLabel(triangle, step) : []));
  if (level.length > 0)
    note(`the ratio of paid to incurred has no spread, so the factors are not corrected, at ages ${level.join(', ')}.`);
  return { lambda: sumOf(pairs, ({ x, y }) => x * y) / spread, steps };
}

/** The paper's corrected factor, multiplied out, so that an amount of 0 can still develop. */
function nextAmount({ lambda, steps }: MunichSide, step: number, own: number, other: number): number {
  const { factor, sigma, mean, rho } = steps[step];
  return factor * own + (rho === 0 ? 0 : ((lambda * sigma) / rho) * (other - mean * own));
}

export interface Munich {
  paid: MunichSide;
  incurred: MunichSide;
  origins: MunichOrigin[];
}

export function munich(paid: Projection, incurred: Projection, rule: SigmaChoices['sigma'], note: Note): Munich {
  checkSameShape(paid.triangle, incurred.triangle);
  const open = paid.origins.filter(({ latest }, origin) => latest !== 0 || incurred.origins[origin].latest !== 0);
  for (const side of [paid, incurred]) {
    checkNotNegative(side.triangle, "Munich's variance");
    checkFactorsKnown(side, Math.min(...open.map(({ age }) => age)));
  }
  const paidSide = fitSide(paid, incurred.triangle, rule, note);
  const incurredSide = fitSide(incurred, paid.triangle, rule, note);

  const origins = paid.origins.map(({ label, age, latest: latestPaid }, origin): MunichOrigin => {
    const latestIncurred = incurred.origins[origin].latest;
    let [paidSoFar, incurredSoFar] = [latestPaid, latestIncurred];
    for (let step = age; step < paid.steps.length; step++) {
      [paidSoFar, incurredSoFar] = [
        nextAmount(paidSide, step, paidSoFar, incurredSoFar),
        nextAmount(incurredSide, step, incurredSoFar, paidSoFar),
      ];
    }
    if (paidSoFar < 0 || incurredSoFar < 0)
      note(`origin ${label} has a negative ultimate: the method does not suit it.`);
    const [ultimatePaid, ultimateIncurred] = [paidSoFar * paid.tail, incurredSoFar * incurred.tail];
    return { label, latestPaid, latestIncurred, ultimatePaid, ultimateIncurred };
  });
  note(`lambda is ${paidSide.lambda.toFixed(6)} for paid and ${incurredSide.lambda.toFixed(6)} for incurred.`);
  if (paidSide.lambda < 0 || incurredSide.lambda < 0)
    note('a negative lambda drives paid and incurred apart: the method does not suit these triangles.');
  if (sumOf(origins, ({ latestPaid, latestIncurred }) => latestPaid - latestIncurred) > 0)
    note('paid exceeds incurred. Check the order of the arguments.');
  return { paid: paidSide, incurred: incurredSide, origins };
}
