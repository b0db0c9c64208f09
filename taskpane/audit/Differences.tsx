import type { ReactElement } from 'react';
import type { Cell } from '../../functions/cells/cell';
import type { Comparison, DifferenceKind, NameChange } from '../../workbook/audit/compare';
import type { Book } from '../../workbook/book';
import { locate } from '../../workbook/calls';
import type { Selection, Workbook } from '../../workbook/workbook';
import { CellLink } from '../CellLink';
import { counted, figure, language, say, type Phrase } from '../language';
import { useLayout } from '../layout';
import { AddressLink, Listing } from './Listing';

const KINDS: readonly (readonly [DifferenceKind, Phrase])[] = [
  ['overwritten', ['Values typed over formulas', 'Valeurs saisies sur des formules']],
  ['input', ['Inputs', 'Entrées']],
  ['formula', ['Formulas', 'Formules']],
  ['result', ['Results', 'Résultats']],
];

function shown(cell: Cell | undefined, digits: number): string {
  if (typeof cell === 'number') return cell.toLocaleString(language(), { maximumSignificantDigits: digits });
  return (cell ?? '') === '' ? say('(blank)', '(vide)') : String(cell);
}

/** With every digit, where eight would not show the change. */
function fromTo(before: Cell | undefined, after: Cell | undefined): string {
  const digits = shown(before, 8) === shown(after, 8) ? 17 : 8;
  return `${shown(before, digits)} → ${shown(after, digits)}`;
}

function linesOf({ before, after, change, relative, changedCells, refersTo }: NameChange): string[] {
  const share = relative?.toLocaleString(language(), {
    style: 'percent',
    maximumSignificantDigits: 3,
    signDisplay: 'exceptZero',
  });
  const values =
    changedCells === undefined
      ? fromTo(before, after)
      : counted(changedCells, ['value differs', 'valeur diffère'], ['values differ', 'valeurs diffèrent']);
  const moved =
    refersTo &&
    (refersTo.before === null
      ? say('Added', 'Ajouté')
      : refersTo.after === null
        ? say('Removed', 'Supprimé')
        : fromTo(refersTo.before, refersTo.after));
  return [
    values,
    ...(change === undefined ? [] : [figure(change, true) + (share ? ` (${share})` : '')]),
    ...(moved ? [moved] : []),
  ];
}

export interface Compared {
  comparison: Comparison;
  /** Where each name that differs now points. */
  places: ReadonlyMap<string, Selection | undefined>;
}

export function compared(comparison: Comparison, book: Book): Compared {
  return { comparison, places: new Map(comparison.names.map(({ name }) => [name, locate(book, undefined, name)])) };
}

export function Differences({ workbook, comparison, places }: Compared & { workbook: Workbook }): ReactElement {
  const layout = useLayout();
  const { names, cells, addedSheets, removedSheets } = comparison;
  const named = (change: NameChange): ReactElement => {
    const place = places.get(change.name);
    return (
      <>
        {place ? (
          <CellLink workbook={workbook} to={place}>
            {change.name}
          </CellLink>
        ) : (
          change.name
        )}
        {linesOf(change).map((line, index) => (
          <span key={index} className={layout.quiet}>
            {line}
          </span>
        ))}
      </>
    );
  };
  return (
    <>
      <Listing title={say('Named inputs', 'Entrées nommées')} items={names.filter(({ kind }) => kind === 'input')}>
        {named}
      </Listing>
      <Listing title={say('Named results', 'Résultats nommés')} items={names.filter(({ kind }) => kind === 'result')}>
        {named}
      </Listing>
      <Listing title={say('Sheets added', 'Feuilles ajoutées')} items={addedSheets}>
        {(sheet) => <CellLink workbook={workbook} to={sheet} />}
      </Listing>
      <Listing title={say('Sheets removed', 'Feuilles supprimées')} items={removedSheets}>
        {(sheet) => sheet}
      </Listing>
      {KINDS.map(([kind, title]) => (
        <Listing key={kind} title={say(...title)} items={cells.filter((each) => each.kind === kind)}>
          {({ cell, name, before, after }) => (
            <>
              <AddressLink workbook={workbook} address={cell} /> {name}
              <span className={layout.quiet}>{fromTo(before, after)}</span>
            </>
          )}
        </Listing>
      ))}
    </>
  );
}
