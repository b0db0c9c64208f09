import { sigmaOptions } from '../../../../functions/reserve/common';
import { sequence } from '../../../../src/numerics/vector';
import { weightPowerOf } from '../../../../src/reserving/mack';
import type { Column, Page } from '../page';
import { f, type Entry, type Term } from '../terms';
import type { Method, Work } from '../work';
import { DEVELOPMENT_OPTIONS, pattern, type Pattern } from './development';
import { regression } from './regression';
import { reserves } from './reserves';

function logLinear(page: Page, what: string, values: Column): (position: Term | number) => Term {
  const { intercept, slope } = regression(page, {
    title: `The trend of ${what}`,
    remark: 'Their logarithm against the step, leaving out those of 0.',
    count: values.count,
    isUsed: (row) => f`${values.at(row)}>0`,
    y: (row) => f`LN(${values.at(row)})`,
  });
  return (position) => f`EXP(${intercept}+${slope}*${position})`;
}

interface Risks {
  sigma: Column;
  error: Column;
}

function stepRisks(work: Work, { projection, amounts, ratios, used, weight, weights, average, steps }: Pattern): Risks {
  const remark = "Sigma squared is the weighted variance of a step's ratios. With a single ratio it is extrapolated.";
  const table = work.page.table(
    'Sigmas',
    remark,
    'Step',
    projection.steps.map((_, step) => steps.labels.entry(step)),
  );
  const count = table.add('Ratios', 'whole', (step) => f`SUMPRODUCT(${used[step].all}*(${amounts[step].all}<>0))`);
  const estimate = table.add('Estimate', 'factor', (step) => {
    const gap = f`(${ratios[step].all}-${average.at(step)})`;
    // Equal ratios differ by a rounding error, whose logarithm would decide a trend.
    const squares = f`SUMPRODUCT(${weights(step)}*${gap}^2*(ABS${gap}>1E-14*${average.at(step)}))`;
    return f`IF(${count.at(step)}<2,0,SQRT(${squares}/(${count.at(step)}-1)))`;
  });

  function macksRule(step: number): Term | number {
    if (step < 2) return 0;
    const [before, last] = [extended.at(step - 2), extended.at(step - 1)];
    return f`IF(${before}=0,0,MIN(${last}^2/${before},${before},${last}))`;
  }
  const { sigma: rule } = work.call.options(sigmaOptions);
  const given = typeof rule === 'number' ? work.figure('sigma', 'Sigma of a single ratio', 'factor') : undefined;
  if (!given)
    work.setting(
      'Sigma of a single ratio',
      rule,
      rule === 'mack' ? 'Mack (1993): it goes on falling at its last rate' : '',
    );
  const trend = rule === 'loglinear' ? logLinear(work.page, 'the estimated sigmas', estimate) : undefined;
  const extended: Column = table.add(
    'Estimated or extrapolated',
    'factor',
    (step) => f`IF(${count.at(step)}<2,${given ?? trend?.(step + 1) ?? macksRule(step)},${estimate.at(step)})`,
  );
  const sigma = table.add('Sigma', 'factor', (step) => f`IF(${weight.at(step)}>0,${extended.at(step)},0)`);
  const error = table.add(
    'Factor error',
    'factor',
    (step) => f`IF(${weight.at(step)}>0,${sigma.at(step)}/SQRT(${weight.at(step)}),0)`,
  );
  return { sigma, error };
}

/** Mack (1999): the trends are read at the step where the exponential curve through the factors equals the tail. */
function tailRisks(work: Work, { projection, tail, fit }: Pattern, risks: Risks): Record<keyof Risks, Term> {
  const { tailsigma, tailerror } = work.call.options(sigmaOptions);
  const decays = projection.factors.slice(0, -1).filter((factor) => factor > 1).length > 1;
  const line =
    (tailsigma === undefined || tailerror === undefined) &&
    decays &&
    (projection.tail !== 1 || work.has('tail')) &&
    fit('exponential');
  const position =
    line &&
    work.page
      .list('')
      .add(
        'The step at which it equals the tail',
        f`IF(${tail}>1,(LN(${tail}-1)-${line.intercept})/${line.slope},0)`,
        'factor',
        'Mack (1999)',
      );

  function of(option: string, label: string, what: string, values: Column): Term {
    if (work.number(option) !== undefined) return work.figure(option, label, 'factor');
    const trend = position ? logLinear(work.page, what, values)(position) : f`NA()`;
    const why = position
      ? 'The trend at the step of the tail'
      : 'There is no tail. After adding one, explain the cell again';
    return work.page.list('').add(label, f`IF(${tail}=1,0,${trend})`, 'factor', why);
  }
  return {
    sigma: of('tailsigma', 'Sigma of the tail', 'the sigmas', risks.sigma),
    error: of('tailerror', 'Error of the tail factor', 'the factor errors', risks.error),
  };
}

interface Step {
  factor: Term;
  sigma: Term;
  error: Term;
}

/** Mack (1999), the recursion. Returns the errors by origin, the whole one first. */
function errors(work: Work, { triangle, projection, amounts }: Pattern, steps: readonly Step[]): Column[] {
  const { page } = work;
  const headings = [...triangle.ages.map(String), 'Ultimate'];
  const ageOf = (origin: number): number => projection.origins[origin].age;
  type Next = (before: Term, origin: number, step: number) => Term;
  function rolled(
    title: string,
    remark: string,
    first: (origin: number) => Entry,
    next: Next,
    isAmount = false,
  ): Column[] {
    const table = page.table(title, remark, 'Origin', triangle.origins);
    const columns: Column[] = headings.map((heading, age) =>
      table.add(heading, isAmount ? 'amount' : 'variance', (origin) => {
        if (age < ageOf(origin)) return null;
        return age === ageOf(origin) ? first(origin) : next(columns[age - 1].at(origin), origin, age - 1);
      }),
    );
    return columns;
  }

  const path = rolled(
    'Projected amounts',
    'From the latest diagonal on.',
    (origin) => amounts[ageOf(origin)].at(origin),
    (before, _, step) => f`${before}*${steps[step].factor}`,
    true,
  );
  const power = 2 - weightPowerOf(projection);
  const process = rolled(
    'Process variance',
    `Each step: the variance before × factor² + sigma² × amount^${power}.`,
    () => 0,
    (before, origin, step) => {
      const amount = path[step].at(origin);
      const dispersion = [f`IF(${path[ageOf(origin)].at(origin)}=0,0,1)`, amount, f`${amount}^2`][power];
      return f`${before}*${steps[step].factor}^2+${steps[step].sigma}^2*${dispersion}`;
    },
  );
  const hasCrossTerm = work.read('crossterm') === true;
  if (hasCrossTerm) work.setting('Cross term', 'kept', "The products of the factors' variances, as in Murphy (1994)");
  function grown(before: Term, amount: Term, { factor, error }: Step): Term {
    return f`${before}*${hasCrossTerm ? f`(${factor}^2+${error}^2)` : f`${factor}^2`}+(${error}*${amount})^2`;
  }
  const remark =
    'Each step: the variance before × factor² + (factor error × amount)². The total is on all amounts at once, since origins share their factors.';
  const parameter = rolled(
    'Parameter variance',
    remark,
    () => 0,
    (before, origin, step) => grown(before, path[step].at(origin), steps[step]),
  );
  parameter[0].total(0);
  steps.forEach((step, age) => parameter[age + 1].total(grown(parameter[age].total(), path[age].total(), step)));
  for (const column of [...process, ...path]) column.total();

  const table = page.table(
    'Standard errors',
    'The square roots of the variances at the ultimate.',
    'Origin',
    triangle.origins,
  );
  const [own, shared] = [process[steps.length], parameter[steps.length]];
  const root = (heading: string, variance: (pick: (column: Column) => Term) => Term): Column => {
    const column = table.add(heading, 'amount', (origin) => f`SQRT(${variance((each) => each.at(origin))})`);
    column.total(f`SQRT(${variance((each) => each.total())})`);
    return column;
  };
  return [
    root('Std error', (of) => f`${of(own)}+${of(shared)}`),
    root('Process error', (of) => of(own)),
    root('Parameter error', (of) => of(shared)),
  ];
}

export const mack: Method = {
  options: [...DEVELOPMENT_OPTIONS, 'sigma', 'tailsigma', 'tailerror', 'crossterm', 'show'],
  write(work) {
    const from = pattern(work);
    const byOrigin = reserves(work, from);
    const risks = stepRisks(work, from);
    const tail = { factor: from.tail, ...tailRisks(work, from, risks) };
    if (work.read('show') === 'steps') {
      work.compareAt(
        'Sigma of the first step',
        { row: 1, column: work.columnOf('Sigma') },
        risks.sigma.at(0),
        'factor',
      );
      work.compareColumns(risks.sigma, risks.error, from.factor);
      work.compare('Tail', 'Factor', tail.factor, 'factor');
      work.compare('Tail', 'Sigma', tail.sigma, 'factor');
      return work.compare('Tail', 'Factor error', tail.error, 'factor');
    }
    const steps = sequence(from.factor.count).map((step) => ({
      factor: from.factor.span(step, step),
      sigma: risks.sigma.span(step, step),
      error: risks.error.span(step, step),
    }));
    work.compareColumns(...errors(work, from, [...steps, tail]), ...byOrigin);
  },
};
