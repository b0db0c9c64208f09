import { sequence } from '../../../../src/numerics/vector';
import type { TailCurve } from '../../../../src/reserving/tail';
import type { Column } from '../page';
import { f, type Term } from '../terms';
import type { Work } from '../work';
import { regression, type Line } from './regression';

type Fitted = Exclude<TailCurve, 'bondy'>;

interface Shape {
  remark: string;
  x(step: Term): Term;
  y(factor: Term): Term;
  factor(y: Term): Term;
}

const logExcess = { y: (factor: Term): Term => f`LN(${factor}-1)`, factor: (y: Term): Term => f`1+EXP(${y})` };
const logStep = (step: Term): Term => f`LN(${step})`;

const SHAPES: Readonly<Record<Fitted, Shape>> = {
  exponential: { ...logExcess, remark: 'ln(factor - 1) against the step.', x: (step) => step },
  inversepower: { ...logExcess, remark: 'ln(factor - 1) against ln(step).', x: logStep },
  weibull: {
    remark: 'ln(ln(factor / (factor - 1))) against ln(step).',
    x: logStep,
    y: (factor) => f`LN(LN(${factor}/(${factor}-1)))`,
    factor: (y) => f`1/(1-EXP(-EXP(MIN(5,${y}))))`,
  },
};

/** Fits curves to the factors, each at most once: Mack's tail needs the exponential one, whichever gave the tail. */
export function curveFitter(work: Work, factor: Column): (curve: Fitted) => Line {
  const lines = new Map<Fitted, Line>();
  let limits: Term[] | undefined;
  return (curve) => {
    const [from, to, threshold] = (limits ??= [
      work.figure('tailfrom', 'First step fitted', 'whole'),
      work.figure('tailto', 'Last step fitted', 'whole', work.number('tailto') ?? factor.count),
      work.figure('tailthreshold', 'Factors are fitted above', 'factor'),
    ]);
    const { remark, x, y } = SHAPES[curve];
    const line =
      lines.get(curve) ??
      regression(work.page, {
        title: `The ${curve} curve through the factors`,
        remark,
        count: factor.count,
        isUsed: (row, step) => f`AND(${step}>=${from},${step}<=${to},${factor.at(row)}>${threshold})`,
        x,
        y: (row) => y(factor.at(row)),
      });
    lines.set(curve, line);
    return line;
  };
}

export function fittedTail(work: Work, curve: TailCurve, factor: Column, fit: (curve: Fitted) => Line): Term {
  const { page } = work;
  work.setting('Tail curve', curve);
  if (curve === 'bondy') {
    const power = work.figure('bondy', "Bondy's power", 'factor');
    const tail = f`${factor.at(factor.count - 1)}^(${power}/(1-${power}))`;
    return page.list('Tail').add('Tail factor', tail, 'factor', 'Each further factor is the one before to that power');
  }
  const { intercept, slope } = fit(curve);
  const steps = sequence(
    work.setting('Steps of the tail', work.number('tailsteps') ?? 0, 'Not live'),
    factor.count + 1,
  );
  const table = page.table('The tail curve, run on', '', 'Step', steps, page.annexes);
  const { x, factor: factorOf } = SHAPES[curve];
  const further = table.add('Factor', 'factor', (row) => factorOf(f`${intercept}+${slope}*${x(table.labels.at(row))}`));
  return page
    .list('Tail')
    .add('Tail factor', f`PRODUCT(${further.all})`, 'factor', "The product of the curve's further factors");
}
