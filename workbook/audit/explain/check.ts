// The comparison of the sheet with the add-in, and the head of the sheet that sums it up.
import { answer } from '../../../functions/answer';
import { isNoteLabel } from '../../../functions/cells/labels';
import { isInNamespace } from '../../../functions/define';
import { contains, reference, type Position } from '../../address';
import { cellKey, type Book } from '../../book';
import { callsIn, resolve, type FormulaCall } from '../../calls';
import { joinTokens, tokenize } from '../../formula';
import { STYLES } from '../../style';
import { check } from '../../templates/look';
import { PASSED } from '../../templates/template';
import { List, styleOf, Table, type Section, type Shown } from './page';
import { PICK, qualified, textOf, type Subject } from './subject';
import { f, Term } from './terms';
import type { Work } from './work';

/** Where every explanation says whether it agrees with the add-in. */
export const VERDICT: Position = { row: 5, column: 1 };

interface Pair {
  label: string;
  shown: Shown;
  own: Term;
  theirs: Term;
  isRange: boolean;
}

/** The cell of the result that PICK takes, found by numbering the cells. */
function pickedBy(pick: FormulaCall, book: Book, { sheet }: Subject, { result }: Work): Position | undefined {
  const width = result.cells[0].length;
  const numbered = result.cells.map((line, row) =>
    line.map((cell, column) => (row > 0 && column > 0 && typeof cell === 'number' ? row * width + column : cell)),
  );
  const labels = pick.args.slice(1).map((text) => resolve(book, sheet, text)?.cells);
  const outcome = pick.declared && !labels.includes(undefined) && answer(pick.declared, [numbered, ...labels]);
  const [number, ...others] = outcome && 'value' in outcome ? outcome.value.flat() : [];
  if (typeof number !== 'number' || others.length > 0) return undefined;
  return { row: Math.floor(number / width), column: number % width };
}

/** Where the call is only a part of the formula: all of the formula, with this sheet's figure in place of the call. */
function wholeFormula(book: Book, subject: Subject, work: Work): Pair[] {
  const { sheet, area, call, formula } = subject;
  const isFigure = area.rows * area.columns === 1 && typeof sheet.cells.get(cellKey(area))?.value === 'number';
  if (call.isWhole || !isFigure) return [];
  const tokens = tokenize(formula.replace(/^\s*=/, '')).filter(({ kind }) => kind !== 'space');
  const plain = joinTokens(
    tokens.map((token) =>
      token.kind === 'function' && isInNamespace(token.text) ? { ...token, text: token.text.toUpperCase() } : token,
    ),
  );
  const pick = callsIn(plain).find(({ name, args }) => name === PICK && args[0] === textOf(call));
  const isOneCell = work.result.cells.flat().length === 1;
  const position = pick ? pickedBy(pick, book, subject, work) : isOneCell && { row: 0, column: 0 };
  const redone = position && work.comparisons.find((each) => contains(each.area, position));
  const rest = plain.split(textOf(pick ?? call));
  const dependsOnItsCell = tokens.some(
    ({ kind, text }) => kind === 'brackets' || /^(ROW|COLUMN|INDIRECT)$/i.test(text),
  );
  if (!redone || dependsOnItsCell || rest.some((part) => callsIn(part).length > 0)) return [];
  const figure = redone.at(position.row - redone.area.row);
  const own = new Term(() => rest.map((part) => qualified(book, subject, part)).join(String(figure)));
  const theirs = f`${reference(sheet.name, area)}`;
  return [{ label: 'The whole formula', shown: redone.shown, own, theirs, isRange: false }];
}

function checkTable(pairs: readonly Pair[], magnitude: Term): { table: Table; verdict: Term } {
  const table = new Table(
    'Check against the add-in',
    'A figure passes if it agrees to nine significant digits, or differs only by the rounding of the largest amount.',
    'Figure',
    pairs.map(({ label }) => label),
  );
  const own = table.add('This sheet', 'factor', (row) => (pairs[row].isRange ? null : pairs[row].own));
  const theirs = table.add('Halley', 'factor', (row) => (pairs[row].isRange ? null : pairs[row].theirs));
  own.shownAt = theirs.shownAt = (row) => pairs[row].shown;
  const difference = table.add('Difference', 'tiny', (row) => {
    const pair = pairs[row];
    return pair.isRange ? f`SUMPRODUCT(ABS(${pair.own}-${pair.theirs}))` : f`ABS(${own.at(row)}-${theirs.at(row)})`;
  });
  const allowed = table.add('Allowed', 'tiny', (row) => {
    const size = pairs[row].isRange ? f`SUMPRODUCT(ABS(${pairs[row].theirs}))` : f`ABS(${theirs.at(row)})`;
    return f`1E-9*MAX(1,${size})+1E-13*${magnitude}`;
  });
  const passes = table.add('Check', 'text', (row) => f`${check(`${difference.at(row)}<=${allowed.at(row)}`).slice(1)}`);
  passes.isCheck = true;
  return { table, verdict: new Term(() => check(`COUNTIF(${passes.all},"${PASSED}")=${pairs.length}`).slice(1)) };
}

export function checkOf(book: Book, subject: Subject, work: Work): { head: Section; closing: Section[] } {
  const pairs = [
    ...work.comparisons.map(({ label, shown, all, area }): Pair => {
      return { label, shown, own: all, theirs: work.result.refer(area), isRange: area.rows > 1 };
    }),
    ...wholeFormula(book, subject, work),
  ];
  const [{ label, shown, area, at }] = work.comparisons;
  const head = new List(
    `${work.name}, step by step`,
    "The same calculation in Excel's own formulas, linked to the same inputs. Constants are blue on yellow.",
  );
  const own = head.add(label, at(0), { style: { ...styleOf(shown), ...STYLES.result } }, 'By this sheet');
  head.add("Halley's figure", work.result.refer({ ...area, rows: 1 }), shown);
  const amounts = work.magnitude ?? own;
  const { table, verdict } = checkTable(pairs, f`MAX(MAX(${amounts}),-MIN(${amounts}))`);
  head.add(
    'Check',
    verdict,
    { style: { bold: true, align: 'right' }, isCheck: true },
    'Of every figure compared below',
  );
  head.add('Cell', subject.address, 'text');
  head.add('Formula, when this sheet was written', subject.written, 'text');
  head.add('Source', work.declared.source, 'text');

  const notes = new List("Halley's notes, when this sheet was written");
  for (const [note] of work.result.cells) if (isNoteLabel(note)) notes.add(String(note), null, 'text');
  return { head, closing: [table, notes] };
}
