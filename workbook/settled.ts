import { InputError } from '../src/errors';
import { cellAddress, sheetPrefix } from './address';
import { positionOf, type Book } from './book';
import type { Workbook } from './workbook';

export interface Settling {
  /** By default every formula is calculated again. */
  scope?: 'all' | 'changed';
  /** The sheets to read; by default, all. */
  sheets?: readonly string[];
  /** In ms. */
  timeout?: number;
  signal?: AbortSignal;
}

const TIMEOUT = 300_000;
const LONGEST_PAUSE = 200;

/** What Excel shows while it waits for an answer. */
const WAITING: readonly unknown[] = ['#BUSY!', '#GETTING_DATA'];

const pause = (ms: number): Promise<void> => new Promise((resolve) => setTimeout(resolve, ms));

/** Why the second read cannot be trusted, if it cannot. */
function unrest(first: Book, second: Book): string | undefined {
  if (first.sheets.length !== second.sheets.length) return 'its sheets keep changing';
  for (const [index, { name, cells }] of second.sheets.entries()) {
    const before = first.sheets[index].cells;
    for (const [key, { value }] of cells) {
      const state = WAITING.includes(value)
        ? 'is still waiting for its answer'
        : value !== before.get(key)?.value && 'keeps changing';
      if (state) return `${sheetPrefix(name)}${cellAddress(positionOf(key))} ${state}`;
    }
    if (cells.size !== before.size) return `the sheet ${name} keeps changing`;
  }
  return undefined;
}

/**
 * Recalculates, and reads the workbook once no figure can be stale: the host is done, no call of ours is pending, and two
 * reads agree that lie as far apart as the host may lag. Excel shows a custom function's old value while it recalculates.
 */
export async function settledBook(workbook: Workbook, settling: Settling = {}): Promise<Book> {
  const { scope = 'all', sheets, timeout = TIMEOUT, signal } = settling;
  await workbook.recalculate(scope);
  const deadline = Date.now() + timeout;
  let earlier: Book | undefined;
  let reason = 'it is still calculating';
  for (;;) {
    signal?.throwIfAborted();
    const book = (await workbook.isCalculating()) ? undefined : await workbook.snapshot(sheets);
    const isQuiet = book !== undefined && !(await workbook.isCalculating());
    if (isQuiet && earlier) {
      const doubt = unrest(earlier, book);
      if (!doubt) return book;
      reason = doubt;
    } else if (!isQuiet) reason = 'it is still calculating';
    const isFirstRead = isQuiet && !earlier;
    earlier = isQuiet ? book : undefined;
    if (Date.now() > deadline && !(isFirstRead && Date.now() < deadline + timeout)) {
      throw new InputError(
        `The workbook did not settle within ${Math.round(timeout / 1000)} seconds: ${reason}. No figure was recorded. Try again once it has.`,
      );
    }
    await pause(isQuiet ? workbook.lag : Math.min(workbook.lag, LONGEST_PAUSE));
  }
}
