import type { ManagementAction } from '../../../src/expenses/action';
import type { Point } from '../../../src/numerics/line';
import { dropPadding } from '../cell';
import type { Input, Option } from '../input';
import { readList } from '../list';
import { share, type Bounds } from '../numbers';
import { oneOf } from '../option';

const FACTOR: Bounds = {
  wanted: 'a factor above 0 and at most 2, such as 0.95 or 95%',
  allows: (factor) => factor > 0 && factor <= 2,
};

const byWord = oneOf('', ['none', 'standard'], 'none');

function read(input: Input): ManagementAction | undefined {
  if (dropPadding(input.cells).flat().length <= 1) return byWord.read(input) === 'none' ? undefined : 'standard';
  const { rows, width, place } = readList(input);
  if (width !== 2 || rows.length < 2)
    input.refuse('it is not two or more exit rates beside their factors. Give that, or a word.');
  const points = rows.map(([rate, factor], row): Point => [
    input.amount(rate, () => `the exit rate in ${place(row)}`, share),
    input.number(factor, () => `the factor in ${place(row)}`, FACTOR),
  ]);
  const fall = points.findIndex(([rate], row) => row > 0 && rate <= points[row - 1][0]);
  if (fall > 0) input.refuse(`the exit rate in ${place(fall)} is not above the one before. Put them in rising order.`);
  return points;
}

/** The management action on the cost of handling benefits. */
export function actionOption(help: string, fallback: 'standard' | undefined): Option<ManagementAction | undefined> {
  return {
    help,
    accepts: 'none, standard, or exit rates beside factors, which are joined by straight lines',
    fallback,
    read,
  };
}
