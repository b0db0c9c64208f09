import type { BookFile } from '../../taskpane/host';
import { aboutFile } from '../../workbook/import/refusal';
import { emptyBook, emptySheet, type Book } from '../../workbook/book';
import type { Engine } from '../engine/engine';
import { recalculate } from '../recalculation';
import { newXlsx, readXlsx } from '../../workbook/xlsx/read';
import { writeXlsx } from '../../workbook/xlsx/write';

/** The workbook in the grid. Saving patches the bytes that it was opened from, so that their other parts are kept. */
export interface OpenDocument {
  name: string;
  bytes?: Uint8Array;
  book: Book;
}

export function blankDocument(): OpenDocument {
  return { name: 'Book.xlsx', book: { ...emptyBook(), sheets: [emptySheet('first', 'Sheet1')] } };
}

export async function openDocument(file: File): Promise<OpenDocument> {
  const bytes = new Uint8Array(await file.arrayBuffer());
  return { name: file.name, bytes, book: aboutFile(file.name, () => readXlsx(bytes)).book };
}

export async function fileOf({ name, bytes }: OpenDocument, engine: Engine): Promise<BookFile> {
  const file = bytes ? readXlsx(bytes) : newXlsx();
  const { toSave } = await recalculate(engine, file.book);
  return { name, bytes: writeXlsx(file, toSave) };
}
