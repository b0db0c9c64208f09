import * as arg from '../cells/arg';
import type { Argument, Input } from '../cells/input';

export const points = (columns: string): Argument<Input> =>
  arg.range(
    'The model points',
    `records with ${columns}; optionally Point, Group, Policies, Cover, Loan rate, Premium term, Elapsed, Sex, Smoker, Born, Age 2 and the like, Mortality factor, and any cost among the options`,
  );

export const pricedPoints = points('Age (at entry), Sum insured, Term and Premium (yearly, for one policy)');

export const table = arg.mortalityTable('The mortality table');

/** Of the examples. With a fifth dying at 90 and half at 91, claims are 200 and then 400. */
export const ONE_POINT = [
  ['Age', 'Sum insured', 'Term', 'Premium'],
  [90, 1000, 2, 400],
];
