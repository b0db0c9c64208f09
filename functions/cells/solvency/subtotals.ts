import { isBlankOrZero, type Cell } from '../cell';
import type { Input } from '../input';
import { isTotalLabel } from '../labels';
import { numberIn } from '../numbers';
import type { Records } from '../records';

const SUBTOTAL = /^\s*(sub|sous)[- ]?total\b/i;
const MAYBE_TOTAL = /^[\s"]*total\b|\stotal\s*$/i;

const [S, T, L, QUOTE] = [...'stl"'].map((letter) => letter.charCodeAt(0));

/** The labels of a long list are nearly all cleared by their first and last letters. */
function mayNameTotal(label: Cell): label is string {
  if (typeof label !== 'string') return false;
  const first = label.charCodeAt(0) | 32;
  const last = label.charCodeAt(label.length - 1) | 32;
  return (first === S || first === T || first === QUOTE || last === L) && /total/i.test(label);
}

/** A total may have been rounded. */
const isSum = (amount: number, sum: number): boolean => Math.abs(amount - sum) <= 1e-4 * Math.abs(sum);

function labelOf(cells: readonly Cell[]): Cell {
  let lead = 0;
  while (lead < cells.length && isBlankOrZero(cells[lead])) lead++;
  return cells[lead];
}

/**
 * "Total bonds" would count its rows twice, and "Total 2031" is a bond. The amounts under `key` tell them apart, and
 * show where a row that was passed over as a total is none.
 */
export function checkSubtotals<Key extends string>(input: Input, records: Records<Key>, key: Key): void {
  const { grid, lines } = records;
  const column = records.position(key);
  if (column < 0 || !grid.some((cells) => mayNameTotal(labelOf(cells)))) return;
  const [all, run] = [0, 0].map(() => ({ sum: 0, count: 0 }));
  for (let line = lines[0], next = 0; line < grid.length; line++) {
    const isRecord = lines[next] === line;
    if (isRecord) next++;
    const label = labelOf(grid[line]);
    const amount = numberIn(grid[line][column]) ?? 0;
    if (amount !== 0 && mayNameTotal(label)) {
      const sums = [all, run].filter(({ sum }) => isSum(amount, sum));
      if (isRecord && (SUBTOTAL.test(label) || (MAYBE_TOTAL.test(label) && sums.some(({ count }) => count > 1))))
        input.refuse(
          `row ${line + 1} is a total of the rows above it, which would count twice. Leave it out, or rename it if it is no total.`,
        );
      if (isRecord && sums.length > 0 && MAYBE_TOTAL.test(label))
        input.call.note(`row ${line + 1} is counted, though it may be a total of the row above it.`);
      if (!isRecord && isTotalLabel(label)) {
        if (sums.length === 0)
          input.call.note(`row ${line + 1} is left out as a total, though it is not the sum of the rows above it.`);
        run.sum = run.count = 0;
      }
    }
    if (!isRecord) continue;
    all.sum += amount;
    all.count++;
    run.sum += amount;
    run.count++;
  }
}
