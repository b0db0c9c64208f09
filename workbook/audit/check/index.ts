import type { Book } from '../../book';
import { FAILED } from '../../templates/look';
import { withoutSeals } from '../seal/chain';
import { modifiedAssumptions, watchedIn } from './assumptions';
import { doubtfulBlanks } from './blanks';
import { errorsIn } from './errors';
import { addressOf, formulasOn, type Finding } from './finding';
import { mixtures } from './mixtures';

export type { Finding, FindingKind } from './finding';

function failedChecks({ sheets }: Book): Finding[] {
  return sheets.flatMap((sheet) =>
    formulasOn(sheet).flatMap(({ key }): Finding | [] => {
      if (sheet.cells.get(key)?.value !== FAILED) return [];
      const label = sheet.cells.get(key - 1)?.value;
      return {
        kind: 'check',
        cell: addressOf(sheet, key),
        message: `This check fails${typeof label === 'string' ? `: ${label}` : ''}.`,
      };
    }),
  );
}

/**
 * What a reviewer should look at in a workbook that has just been recalculated. `errors` stand in for those found here,
 * where the host knows more about them.
 */
export function checkBook(whole: Book, errors?: readonly Finding[]): Finding[] {
  const book = withoutSeals(whole);
  const watched = watchedIn(book);
  return [
    ...(errors ?? errorsIn(book)),
    ...failedChecks(book),
    ...modifiedAssumptions(book, watched),
    ...mixtures(book, watched),
    ...doubtfulBlanks(book),
  ];
}
