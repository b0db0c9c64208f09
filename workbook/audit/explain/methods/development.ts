// From a triangle to its factors, its tail and each origin's factor to ultimate.
import { developmentOf, developmentOptions } from '../../../../functions/cells/development';
import type { Input } from '../../../../functions/cells/input';
import { readTriangle, type TriangleRange } from '../../../../functions/cells/triangle';
import { sequence } from '../../../../src/numerics/vector';
import { develop, type Development, type Projection } from '../../../../src/reserving/chainLadder';
import type { Average } from '../../../../src/reserving/factors';
import { stepLabel } from '../../../../src/reserving/triangle';
import { checkSize } from '../layout';
import type { Column, Table } from '../page';
import { f, type Term } from '../terms';
import type { Work } from '../work';
import { cumulativeAmounts, linksOf, type Links } from './links';
import { curveFitter, fittedTail } from './tail';

export const DEVELOPMENT_OPTIONS = [
  ...['incremental', 'labels', 'average', 'last', 'exclude', 'high', 'low', 'factors'],
  ...['tail', 'tailfrom', 'tailto', 'tailthreshold', 'tailsteps', 'bondy'],
];

const AVERAGES: Readonly<Record<Average, string>> = {
  volume: 'The closing amounts over the opening ones',
  simple: 'The mean of the ratios',
  regression: 'The ratios, weighted by the square of the opening amount',
  geometric: 'The geometric mean of the ratios',
};

export interface Pattern extends Links {
  triangle: TriangleRange;
  projection: Projection;
  amounts: Column[];
  /** By step, and the columns of that table. */
  steps: Table;
  weight: Column;
  average: Column;
  factor: Column;
  /** The weight of each origin's ratio at a step, as an array. */
  weights(step: number): Term;
  tail: Term;
  fit: ReturnType<typeof curveFitter>;
}

function selectedFactors(work: Work, steps: Table, average: Column, read: (input: Input) => Development): Column {
  if (!work.has('factors')) return steps.add('Factor', 'factor', (step) => average.at(step));
  const chosen = work.links('factors', (input) => {
    const { chosen: factors = [] } = read(input);
    return sequence(steps.count).map((step) => factors[step] ?? 0);
  });
  const own = steps.add('Selected, or 0', 'factor', (step) => chosen[step]);
  return steps.add('Factor', 'factor', (step) => f`IF(${own.at(step)}>0,${own.at(step)},${average.at(step)})`);
}

export function pattern(work: Work): Pattern {
  const triangle = readTriangle(work.input('triangle'));
  if (triangle.ages.length < 2) work.refuse('a triangle of one age', 'It has no link ratio to show.');
  checkSize(3 * triangle.origins.length * triangle.ages.length);
  const options = work.call.options(developmentOptions);
  const development = developmentOf(triangle, options);
  const projection = develop(triangle, development, work.call.note);
  const kind = work.setting('Average', development.average, AVERAGES[development.average]);
  const amounts = cumulativeAmounts(work, triangle);
  const { ratios, used } = linksOf(work, triangle, development, amounts);

  function weights(step: number): Term {
    const from = amounts[step].all;
    return f`${used[step].all}*${kind === 'volume' ? from : kind === 'regression' ? f`${from}*${from}` : f`(${from}<>0)`}`;
  }
  const labels = projection.steps.map((_, step) => stepLabel(triangle, step));
  const steps = work.page.table(
    'Development factors',
    'Mack (1993, 1999). A step without a link has an average of 1.',
    'Step',
    labels,
  );
  const weight = steps.add('Sum of weights', 'amount', (step) => (ratios[step] ? f`SUMPRODUCT(${weights(step)})` : 0));
  const sum = steps.add(
    kind === 'geometric' ? 'Sum of logarithms' : 'Weighted sum',
    kind === 'geometric' ? 'factor' : 'amount',
    (step) => {
      if (!ratios[step]) return 0;
      if (kind === 'volume') return f`SUMPRODUCT(${used[step].all}*${amounts[step + 1].all})`;
      if (kind === 'geometric') return f`SUMPRODUCT(LN(1+${weights(step)}*(${ratios[step].all}-1)))`;
      return f`SUMPRODUCT(${weights(step)}*${ratios[step].all})`;
    },
  );
  const average = steps.add('Average', 'factor', (step) => {
    const mean = f`${sum.at(step)}/${weight.at(step)}`;
    return f`IF(${weight.at(step)}=0,1,${kind === 'geometric' ? f`EXP(${mean})` : mean})`;
  });
  const withFactors = (factors: Input): Development =>
    developmentOf(triangle, { ...options, factors, tail: 1 }, options.tail);
  const factor = selectedFactors(work, steps, average, withFactors);

  const fit = curveFitter(work, factor);
  function tailOf(given: Development['tail']): Term {
    if (typeof given !== 'number') return fittedTail(work, given, factor, fit);
    if (given === options.tail) return work.figure('tail', 'Tail factor', 'factor', given);
    const [own] = work.links('factors', (input) => [Number(withFactors(input).tail)]);
    return work.page.inputs.add('Tail factor', own, 'factor', 'The row Tail of the option factors');
  }
  const tail = tailOf(development.tail);
  return { triangle, projection, amounts, ratios, used, steps, weight, average, factor, weights, tail, fit };
}

/** Starts the table by origin. */
export function byOrigin(
  work: Work,
  from: Pattern,
  title: string,
  remark: string,
): { table: Table; latest: Column; toUltimate: Column } {
  const { triangle, projection, amounts, factor, tail } = from;
  const ageOf = (origin: number): number => projection.origins[origin].age;
  const table = work.page.table(title, remark, 'Origin', triangle.origins);
  const latest = table.add('Latest', 'amount', (origin) => amounts[ageOf(origin)].at(origin));
  const toUltimate = table.add('To ultimate', 'factor', (origin) =>
    ageOf(origin) < factor.count ? f`PRODUCT(${factor.span(ageOf(origin))})*${tail}` : tail,
  );
  work.magnitude = latest.total();
  return { table, latest, toUltimate };
}
