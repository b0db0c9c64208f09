import { hashCells } from '../../functions/cells/hash';
import { InputError } from '../../src/errors';
import { reference } from '../address';
import { sheetNamed, valuesIn, type Book } from '../book';
import { locate } from '../calls';
import { changeWhole } from '../change';
import { checkName } from '../names';
import { isSameName, type Selection, type Workbook } from '../workbook';
import { checkedSignature, timeStamp, type Signature } from './format';
import { addToRegister, REGISTER_SHEET, registerIn } from './register';
import { isSealSheet } from './seal/chain';

export const TYPED_KINDS = ['assumption', 'expert adjustment'] as const;

export interface TypedEntry extends Signature {
  name: string;
  /** The cells, where the name is yet to be defined. */
  selection?: Selection;
  kind: (typeof TYPED_KINDS)[number];
}

/** The status formula hashes the range at every change to it. */
const MOST_CELLS = 1_000_000;

function cellsOf(book: Book, { name, selection }: TypedEntry): Selection & { isNamed: boolean } {
  const defined = book.names.find((other) => !other.sheetId && isSameName(other.name, name));
  if (!defined && selection) return { ...selection, isNamed: false };
  if (!defined) throw new InputError(`The workbook has no name ${name}. Give the cells too, and it will be defined.`);
  const named = locate(book, undefined, defined.refersTo);
  if (!named)
    throw new InputError(
      `The name ${name} stands for ${defined.refersTo}, which is no range. Put the figures in cells.`,
    );
  const [own, given] = [named, selection ?? named].map(({ sheet, area }) => reference(sheet, area));
  if (!isSameName(own, given))
    throw new InputError(`The name ${name} is already taken, by ${own}. Register those cells, or choose another name.`);
  return { ...named, isNamed: true };
}

/** Registers cells that were typed. `book` is the workbook as `settledBook` or a recalculation has just given it. */
export async function registerTyped(
  workbook: Workbook,
  book: Book,
  entry: TypedEntry,
  now: Date,
): Promise<{ range: string }> {
  const { name, kind } = entry;
  const { by, reason } = checkedSignature(entry);
  const { sheet: sheetName, area, isNamed } = cellsOf(book, entry);
  if (!isNamed) checkName(name);
  const sheet = sheetNamed(book, sheetName);
  if (!sheet) throw new InputError(`There is no sheet ${sheetName}. Give cells of this workbook.`);
  const range = reference(sheet.name, area);
  if (isSameName(sheet.name, REGISTER_SHEET) || isSealSheet(sheet.name))
    throw new InputError(`${range} is part of the audit trail. Select the assumption itself.`);
  if (area.rows * area.columns > MOST_CELLS)
    throw new InputError(`${range} has more than ${MOST_CELLS} cells. Select only those with figures.`);
  const values = valuesIn(sheet, area);
  if (values.every((row) => row.every((cell) => cell === null)))
    throw new InputError(`${range} is empty. Enter the assumption first.`);

  const register = registerIn(book);
  await changeWhole(workbook, async (change) => {
    if (!isNamed) await change.setName(name, range);
    await addToRegister(change, register, [
      { name, kind, by, reason, importedAt: timeStamp(now), range, valuesHash: hashCells(values) },
    ]);
  });
  return { range };
}
