import { dropPadding, isBlankOrZero, type Cell } from '../cell';
import { CHARGE } from '../charges';
import type { Input } from '../input';
import { readLabelledValues } from '../labelledValues';
import { keyOf } from '../labels';
import { isWords } from '../numbers';
import { readList } from '../list';
import type { Matrix } from './matrix';

export interface NamedCharge {
  label: Cell;
  charge: number;
}

/** The charges in the order of the matrix: by label where both have labels, and otherwise by position. */
export function chargesFor(input: Input, { labels, lower }: Matrix): NamedCharge[] {
  const hasLabels = dropPadding(input.cells).flat().some(isWords);
  if (labels?.every(isWords) && hasLabels) {
    const items = Object.fromEntries(
      labels.map((label) => [`risk ${label}`, { names: [String(label)], bounds: CHARGE } as const]),
    );
    if (new Set(labels.map(keyOf)).size < labels.length)
      input.refuse('the matrix has a label twice. Give each risk its own.');
    const { of } = readLabelledValues(input, items);
    return labels.map((label) => ({ label, charge: of[`risk ${label}`] }));
  }
  const cells = dropPadding(input.cells);
  const isLabelled = cells.length > 0 && cells[0].length === 2 && cells.every(([label]) => isWords(label));
  const { rows, width, place } = isLabelled
    ? {
        rows: cells.filter(([, value], row) => row > 0 || !isWords(value)),
        width: 2,
        place: (row: number) => `charge ${row + 1}`,
      }
    : readList(input);
  const span = hasLabels && width === 2 ? rows.length : Math.max(input.cells.length, input.cells[0].length);
  if (width > 2 || rows.length > lower.length || span < lower.length || rows.flat().every(isBlankOrZero)) {
    const count = width > 2 ? `${width} columns` : `${rows.length} ${rows.length === 1 ? 'charge' : 'charges'}`;
    input.refuse(`it has ${count} for a matrix of ${lower.length} risks. Give one charge for each, or label both.`);
  }
  return lower.map((_, row) => ({
    label: (width === 2 ? rows[row]?.[0] : labels?.[row]) ?? `Risk ${row + 1}`,
    charge: input.amount(rows[row]?.[width - 1], () => place(row), CHARGE),
  }));
}
