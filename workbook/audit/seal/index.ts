import type { Cell } from '../../../functions/cells/cell';
import { hashCells } from '../../../functions/cells/hash';
import { InputError } from '../../../src/errors';
import { areaAt, cellAddress, sheetPrefix } from '../../address';
import { positionOf, type Book } from '../../book';
import { changeWhole } from '../../change';
import { tokenize } from '../../formula';
import { STYLES } from '../../style';
import { VERSION } from '../../version';
import type { SheetWriter, Styled, Workbook } from '../../workbook';
import { checkedSignature, timeStamp, type Signature } from '../format';
import {
  CONTENTS_TOP,
  contentsSheet,
  digestOf,
  NO_DIGEST,
  readChain,
  rowOf,
  SEAL_COLUMNS,
  SEALS_SHEET,
  SEALS_TOP,
  withoutSeals,
  type Chain,
  type Seal,
} from './chain';
import { contentLines, CONTENTS_HEADER, recordable } from './contents';

export interface Sealing {
  seal: Seal;
  /** What will keep it from verifying, or makes it doubtful. */
  warnings: string[];
}

const VOLATILE = /^(TODAY|NOW|RAND|RANDBETWEEN|RANDARRAY)$/i;

function survey({ sheets }: Book): { counts: Record<'inputs' | 'formulas' | 'results', number>; warnings: string[] } {
  const counts = { inputs: 0, formulas: 0, results: 0 };
  const [errors, volatile]: string[][] = [[], []];
  for (const { name, cells } of sheets) {
    for (const [key, { value, formula, isSpilled, isError }] of cells) {
      if (formula || isSpilled) counts.results++;
      else if ((value ?? '') !== '') counts.inputs++;
      if (!formula) continue;
      counts.formulas++;
      const isVolatile =
        /TODAY|NOW|RAND/i.test(formula) &&
        tokenize(formula).some(({ kind, text }) => kind === 'function' && VOLATILE.test(text));
      if (isError || isVolatile) (isError ? errors : volatile).push(sheetPrefix(name) + cellAddress(positionOf(key)));
    }
  }
  const some = (cells: readonly string[]): string =>
    cells[0] + (cells.length > 1 ? ` and ${cells.length - 1} more` : '');
  const warnings = [
    errors.length > 0 && `Errors were sealed, in ${some(errors)}.`,
    volatile.length > 0 &&
      `The clock or a random draw is read in ${some(volatile)}, so the seal will stop verifying. Type the value instead.`,
  ];
  return { counts, warnings: warnings.filter((warning) => warning !== false) };
}

function checkSealable(book: Book, signature: Signature): Signature & Omit<Chain, 'faults'> {
  const { by, reason } = checkedSignature(signature);
  const { seals, faults, nextRow } = readChain(book);
  if (faults.length > 0)
    throw new InputError(`${faults[0]} A new seal would vouch for that, so restore it from an earlier copy first.`);
  return { by, reason, seals, nextRow };
}

/** A new seal of `book`, and the cells of its own sheet. */
export function prepareSeal(
  book: Book,
  signature: Signature,
  now: Date,
): Sealing & { cells: Cell[][]; row: number | undefined } {
  const { by, reason, seals, nextRow } = checkSealable(book, signature);
  const number = seals.length + 1;
  const contents = recordable(withoutSeals(book));
  const padded = (text: string): Cell[] => CONTENTS_HEADER.map((_, column) => (column === 0 ? text : null));
  const cells = [
    padded(contentsSheet(number)),
    padded('Every name, input, formula and result at the time of the seal. Any edit here breaks it.'),
    CONTENTS_HEADER,
    ...contentLines(contents),
  ];
  const { counts, warnings } = survey(contents);
  const unsigned: Seal = {
    number: String(number),
    sealedAt: timeStamp(now),
    by,
    reason,
    version: VERSION,
    inputs: String(counts.inputs),
    formulas: String(counts.formulas),
    results: String(counts.results),
    contentsHash: hashCells(cells),
    previous: seals.at(-1)?.digest ?? NO_DIGEST,
    digest: '',
  };
  return { seal: { ...unsigned, digest: digestOf(unsigned) }, warnings, cells, row: nextRow };
}

const headerAt = (rowNumber: number, columns: number): Styled => ({
  area: { row: rowNumber - 1, column: 0, rows: 1, columns },
  style: STYLES.header,
});

/** Writes a new seal of `book`, which must be the workbook as `settledBook` or a recalculation has just given it. */
export async function writeSeal(target: SheetWriter, book: Book, signature: Signature, now: Date): Promise<Sealing> {
  const { seal, warnings, cells, row } = prepareSeal(book, signature, now);
  const title = { area: areaAt('A1'), style: STYLES.title };
  if (row === undefined) {
    await target.addSheet(SEALS_SHEET, {
      widths: SEAL_COLUMNS.map(([, , width]) => width),
      frozenRows: SEALS_TOP.length,
    });
    const remarks: Styled = { area: areaAt('A2:B3'), style: { ...STYLES.remark, align: 'left' } };
    const styles = [title, remarks, headerAt(SEALS_TOP.length, SEAL_COLUMNS.length)];
    await target.write(SEALS_SHEET, { row: 0, column: 0, cells: SEALS_TOP, styles });
  }
  const sheet = contentsSheet(Number(seal.number));
  await target.addSheet(sheet, { widths: [10, 24, 24, 70, 70], frozenRows: CONTENTS_TOP });
  const styles = [title, { area: areaAt('A2'), style: STYLES.remark }, headerAt(CONTENTS_TOP, CONTENTS_HEADER.length)];
  await target.write(sheet, { row: 0, column: 0, cells, styles });
  await target.write(SEALS_SHEET, { row: row ?? SEALS_TOP.length, column: 0, cells: [rowOf(seal)] });
  return { seal, warnings };
}

/** The same in an open workbook, where a failure half-way is undone. */
export async function addSeal(workbook: Workbook, book: Book, signature: Signature, now: Date): Promise<Sealing> {
  // A refusal is no failure to write, and must not be reported as one.
  checkSealable(book, signature);
  return changeWhole(workbook, (change) => writeSeal(change, book, signature, now));
}
