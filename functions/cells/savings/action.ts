import type { ManagementAction } from '../../../src/expenses/action';
import type { Point } from '../../../src/numerics/line';
import { dropPadding } from '../cell';
import type { Input, Option } from '../input';
import { isNamed } from '../labels';
import { columnNamed, readList } from '../list';
import { share, type Bounds } from '../numbers';

const ACCEPTED = 'standard, none, or exit rates beside their factors';
const FACTOR: Bounds = { wanted: 'a factor above 0 and up to 2, such as 0.95 or 95%', allows: (factor) => factor > 0 && factor <= 2 };

function readAction(input: Input): ManagementAction | undefined {
  const filled = dropPadding(input.cells).flat();
  if (filled.length <= 1) {
    const [word] = filled;
    if (word === undefined || isNamed(word, ['none', 'no', 'aucune', 'non'])) return undefined;
    return isNamed(word, ['standard']) ? 'standard' : input.reject(word, 'it', ACCEPTED);
  }
  const list = readList(input);
  const named = columnNamed(list, ['Factor', 'Facteur']);
  if (named < 1 && list.width !== 2) input.refuse(`it is not two columns. Give ${ACCEPTED}.`);
  const points = list.rows.map((cells, row): Point => {
    const place = list.place(row);
    return [input.amount(cells[0], place, share), input.number(cells[Math.max(1, named)], place, FACTOR)];
  });
  if (points.length === 0 || points.some(([rate], row) => row > 0 && rate <= points[row - 1][0]))
    input.refuse('its exit rates do not rise from row to row. Give each once, in ascending order.');
  return points;
}

export const actionOption: Option<ManagementAction | undefined> = {
  help: 'A management action that lowers the costs on benefits when exits are high',
  accepts: ACCEPTED,
  fallback: undefined,
  read: readAction,
};
