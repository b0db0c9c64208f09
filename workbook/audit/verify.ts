import { InputError } from '../../src/errors';
import { sheetNamed, type Book } from '../book';
import { compareBooks, falselySaved, isUnchanged, type Comparison } from './compare';
import { contentsSheet, readChain, sealedBook, withoutSeals, type Seal } from './seal/chain';
import { recordable } from './seal/contents';

export interface Verification extends Comparison {
  isVerified: boolean;
  /** The last one. There is none where its row was removed. */
  seal: Seal | undefined;
  /** What is wrong with the seals themselves. */
  faults: string[];
}

export interface Evidence {
  /** As it was kept outside the workbook. */
  digest?: string;
  /** The workbook with the values that its file holds. */
  saved?: Book;
}

function digestFaults(seals: readonly Seal[], given: string | undefined): string[] {
  const digest = given?.trim().toLowerCase();
  if (digest === undefined || digest === seals.at(-1)?.digest) return [];
  if (!/^[\da-f]{64}$/.test(digest)) throw new InputError('A digest has 64 hexadecimal digits. Give all of it.');
  const earlier = seals.find((seal) => seal.digest === digest);
  return [
    earlier
      ? `That digest is of seal ${earlier.number}, and the workbook was sealed again since.`
      : 'No seal of this workbook has that digest.',
  ];
}

/** Compares a workbook that has just been recalculated with its last seal. */
export function verifyBook(book: Book, { digest, saved }: Evidence = {}): Verification {
  const chain = readChain(book);
  const seal = chain.seals.at(-1);
  if (!seal && chain.faults.length === 0) throw new InputError('The workbook has no seal to verify. Seal it first.');
  const faults = [...chain.faults, ...digestFaults(chain.seals, digest)];
  const number = Number(seal?.number);
  const now = recordable(withoutSeals(book));
  const comparison = compareBooks(sheetNamed(book, contentsSheet(number)) ? sealedBook(book, number) : now, now);
  // Where an input has changed, a file that was not recalculated is bound to hold old figures.
  const cells = saved && isUnchanged(comparison) ? falselySaved(saved, now) : comparison.cells;
  const all = { ...comparison, cells };
  return { isVerified: faults.length === 0 && isUnchanged(all), seal, faults, ...all };
}
