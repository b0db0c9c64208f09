// Explain: a sheet that redoes one of Halley's formulas in Excel's own, and checks itself against the add-in.
import { answer } from '../../../functions/answer';
import { isError } from '../../../functions/cells/cell';
import { commonOptions } from '../../../functions/cells/read';
import { InputError } from '../../../src/errors';
import { cellKey, type Book } from '../../book';
import { changeWhole } from '../../change';
import { freeSheetName } from '../../names';
import { settledBook } from '../../settled';
import type { Selection, Workbook } from '../../workbook';
import { checkOf } from './check';
import { inSheet, Repeated, type Given } from './given';
import { checkSize, layOut } from './layout';
import { argumentsOf, qualified, subjectAt, textOf, type Subject } from './subject';
import { Work } from './work';

export { VERDICT } from './check';

/** The add-in's result: the cells that the formula fills or, where the call is only a part of it, the call repeated. */
function resultOf(book: Book, subject: Subject, args: readonly Given[]): Required<Given> {
  const { sheet, area, address, call, declared } = subject;
  const grids = args.map(({ cells }) => cells);
  const outcome = answer(declared, grids);
  if ('error' in outcome) throw new InputError(`${address} has no figure to explain. ${outcome.message}`);
  const cells = outcome.value;
  checkSize(cells.length * cells[0].length);
  const shown = sheet.cells.get(cellKey(area))?.value;
  if (call.isWhole && isError(shown))
    throw new InputError(`${address} shows ${shown}. Mend that, then explain the cell again.`);
  const isInFull = call.isWhole && area.rows >= cells.length && area.columns >= cells[0].length;
  if (isInFull) return inSheet(cells, { sheet: sheet.name, area });
  return new Repeated("Halley's result", qualified(book, subject, textOf(call)), cells);
}

function checkOptions(work: Work, { method: { options } }: Subject): void {
  if (options === 'all') return;
  const other = [...work.options.keys()].find((name) => !options.includes(name) && !(name in commonOptions));
  if (other) work.refuse(`the option ${other}`);
}

/** Adds the sheet and shows it. Returns its name and that of the function. A refusal or a failure leaves nothing behind. */
export async function explainCell(workbook: Workbook, selection: Selection): Promise<{ sheet: string; name: string }> {
  const book = await settledBook(workbook, { scope: 'changed' });
  const subject = subjectAt(book, selection);
  const args = await argumentsOf(workbook, book, subject);
  const result = resultOf(book, subject, args);
  const work = new Work(subject.declared, args, result, subject.chosen);
  checkOptions(work, subject);
  subject.method.write(work);

  const { inputs, steps, annexes } = work.page;
  const { head, closing } = checkOf(book, subject, work);
  const repeated = [result, ...args].filter((given) => given instanceof Repeated);
  const { layout, block } = layOut([head, inputs, ...steps, ...closing, ...annexes, ...repeated]);
  const sheet = freeSheetName(`Explain ${subject.declared.name}`, await workbook.sheetNames());
  await changeWhole(workbook, async (change) => {
    await change.addSheet(sheet, layout);
    await change.write(sheet, block);
    await workbook.showSheet(sheet);
  });
  return { sheet, name: work.name };
}
