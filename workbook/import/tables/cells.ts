// A table's figures in the layouts that the worksheet functions read.
import { isBlank, isBlankOrZero, type Cell, type Grid } from '../../../functions/cells/cell';
import { isNamed } from '../../../functions/cells/labels';
import { ULTIMATE_HEADINGS } from '../../../functions/cells/mortality/ages';
import { InputError } from '../../../src/errors';
import { unscaled } from '../grid';

type Line = readonly Cell[];

/** The rows from the first to the last that has a figure. Zeros at either end are filler, unless they can be meant. */
function withoutEmptyEnds(rows: Grid, isEmpty = isBlankOrZero): Grid {
  const isFilled = (row: Line): boolean => !row.slice(1).every(isEmpty);
  return rows.slice(rows.findIndex(isFilled), rows.findLastIndex(isFilled) + 1);
}

export function gridCells(header: Line, labels: Line, columns: readonly Line[], scale: number): Grid {
  const rows = labels.map((label, row) => [label, ...columns.map((cells) => unscaled(cells[row], scale))]);
  return [header, ...withoutEmptyEnds(rows, isBlank)];
}

export function rateCells(ages: Line, rates: Line, scale: number, printed: Line | undefined): Grid {
  const rows = withoutEmptyEnds(ages.map((age, row) => [age, unscaled(rates[row], scale)]));
  const hole = rows.find(([, rate]) => isBlank(rate));
  if (hole) throw new InputError(`it has no rate at age ${hole[0]}, between two that it has. Fill it in.`);
  // A rate that is truly 0 could be a blank cell to desktop Excel. Survivors say the same thing beyond doubt.
  if (rows.some(([, rate]) => rate === 0)) {
    const alive = [100_000];
    rows.forEach(([, rate], row) => alive.push(alive[row] * (1 - Number(rate))));
    if (alive.every((count) => count >= 0))
      return [['Age', 'qx', 'lx'], ...rows.map((cells, row) => [...cells, alive[row]])];
  }
  if (!printed) return [['Age', 'qx'], ...rows];
  return [['Age', 'qx', 'Printed lx'], ...rows.map(([age, rate]) => [age, rate, printed[ages.indexOf(age)]])];
}

/** The printed rates, as decimals, serve only to show where the table starts and how it ends. */
export function survivorCells(ages: Line, counts: Line, rates: Line): Grid {
  // Tables with shifted ages keep their survivors level, and give no rate, until the age at which they start.
  const firstRate = rates.findIndex((rate) => rate !== null);
  const isLevel =
    firstRate > 0 && counts.slice(0, firstRate).every((count) => count === counts[firstRate] || count === null);
  const first = isLevel ? firstRate : counts.findIndex((count) => !isBlankOrZero(count));
  const last = counts.findLastIndex((count) => !isBlankOrZero(count));
  const rows = counts.slice(first, last + 1).map((count, index) => [ages[first + index], count]);
  const hole = rows.find(([, count]) => isBlankOrZero(count));
  if (hole)
    throw new InputError(`it has no survivors at age ${hole[0]}, between two ages that have some. Fill them in.`);
  const [age, count, rate] = [Number(ages[last]), Number(counts[last]), rates[last]];
  if (last >= 0 && (counts[last + 1] === 0 || rate === 1)) rows.push([age + 1, 0]);
  else if (typeof rate === 'number' && rate > 0 && rate < 1) rows.push([age + 1, count * (1 - rate)]);
  return [['Age', 'lx'], ...rows];
}

/** Where rows are attained ages, each later policy year moves up to the row of its age at selection. */
export function selectCells(
  heads: Line,
  ages: Line,
  columns: readonly Line[],
  scale: number,
  isByAttainedAge: boolean,
): Grid {
  const ultimateAt = heads.findIndex((head) => isNamed(head, ULTIMATE_HEADINGS));
  if (ultimateAt < 0)
    throw new InputError(
      'it has policy years across, and no column headed Ultimate. Add the ultimate rates, by the age of their row.',
    );
  const moved = columns.map((cells, at) =>
    cells.map((cell, row) => {
      if (at > ultimateAt) return cell;
      return unscaled(isByAttainedAge && at < ultimateAt ? (cells[row + at] ?? null) : cell, scale);
    }),
  );
  return gridCells(['Age', ...heads], ages, moved, 1);
}
