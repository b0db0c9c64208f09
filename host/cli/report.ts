// How a comparison of two workbooks is printed.
import type { Cell } from '../../functions/cells/cell';
import type { Comparison, Difference, DifferenceKind, NameChange } from '../../workbook/audit/compare';
import { formatTable, shown } from './table';

const MOST_SHOWN = 200;

const TITLES: Readonly<Record<DifferenceKind, string>> = {
  overwritten: 'Values typed over formulas',
  input: 'Inputs',
  formula: 'Formulas',
  saved: 'Figures in the file that their formulas do not give',
  result: 'Results',
};

const text = (cell: Cell | undefined): string =>
  cell === null || cell === undefined || cell === '' ? '(blank)' : shown(cell);

/** With every digit, where ten would not show the change. */
function fromTo(before: Cell | undefined, after: Cell | undefined): string {
  return text(before) === text(after)
    ? `${JSON.stringify(before)} -> ${JSON.stringify(after)}`
    : `${text(before)} -> ${text(after)}`;
}

function nameRow({ name, before, after, change, relative, changedCells, refersTo }: NameChange): string[] {
  const signed = (figure: string): string => (figure.startsWith('-') ? figure : `+${figure}`);
  const moved =
    refersTo &&
    (refersTo.before === null
      ? 'added'
      : refersTo.after === null
        ? 'removed'
        : `was ${refersTo.before}, is ${refersTo.after}`);
  const isRange = changedCells !== undefined;
  return [
    `  ${name}`,
    isRange ? `${changedCells} ${changedCells === 1 ? 'value differs' : 'values differ'}` : fromTo(before, after),
    change === undefined ? '' : signed(shown(change)),
    relative === undefined ? '' : `${signed((100 * relative).toFixed(2))}%`,
    moved ?? '',
  ];
}

const cellRow = ({ cell, name, before, after }: Difference): string[] => [
  `  ${cell}`,
  name ?? '',
  fromTo(before, after),
];

function section<Item>(title: string, items: readonly Item[], rowOf: (item: Item) => string[]): string[] {
  if (items.length === 0) return [];
  const more = items.length > MOST_SHOWN ? [`  and ${items.length - MOST_SHOWN} more, which --json lists`] : [];
  return [[`${title} (${items.length})`, formatTable(items.slice(0, MOST_SHOWN).map(rowOf)), ...more].join('\n')];
}

export function describeComparison(
  { addedSheets, removedSheets, names, cells }: Comparison,
  kinds: readonly DifferenceKind[],
): string[] {
  const ofKind = <Item extends { kind: string }>(items: readonly Item[], wanted: string): Item[] =>
    items.filter(({ kind }) => kind === wanted);
  return [
    ...section('Named inputs', ofKind(names, 'input'), nameRow),
    ...section('Named results', ofKind(names, 'result'), nameRow),
    ...section('Sheets added', addedSheets, (sheet) => [`  ${sheet}`]),
    ...section('Sheets removed', removedSheets, (sheet) => [`  ${sheet}`]),
    ...kinds.flatMap((kind) => section(TITLES[kind], ofKind(cells, kind), cellRow)),
  ];
}
