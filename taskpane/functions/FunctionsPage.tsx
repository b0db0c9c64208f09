import { makeStyles, mergeClasses, SearchBox, tokens } from '@fluentui/react-components';
import { useEffect, useMemo, useRef, useState, type ReactElement } from 'react';
import type { WorksheetFunction } from '../../functions/define';
import { AREAS } from '../../functions/registry';
import type { PageProps } from '../host';
import { counted, say } from '../language';
import { useLayout } from '../layout';
import { areaInBoth, areaOf, summaryOf } from './describe';
import { FunctionHelp } from './FunctionHelp';
import { searchFunctions } from './search';

const entry = {
  padding: `${tokens.spacingVerticalSNudge} ${tokens.spacingHorizontalS}`,
  borderRadius: tokens.borderRadiusMedium,
  cursor: 'pointer',
  ':hover': { backgroundColor: tokens.colorNeutralBackground1Hover },
};

const useStyles = makeStyles({
  search: { maxWidth: 'none' },
  list: { margin: 0, padding: 0, listStyleType: 'none' },
  flush: { marginInline: `calc(-1 * ${tokens.spacingHorizontalS})` },
  entry: {
    ...entry,
    width: '100%',
    border: 'none',
    backgroundColor: 'transparent',
    font: 'inherit',
    textAlign: 'left',
    color: tokens.colorBrandForegroundLink,
  },
  area: {
    '& summary': { ...entry, fontWeight: tokens.fontWeightSemibold },
    '& summary span': { fontWeight: tokens.fontWeightRegular },
    '& ul, & summary span': { paddingLeft: tokens.spacingHorizontalL },
  },
  hidden: { display: 'none' },
});

export function FunctionsPage({ workbook }: PageProps): ReactElement {
  const [styles, layout] = [useStyles(), useLayout()];
  const [query, setQuery] = useState('');
  const [open, setOpen] = useState<WorksheetFunction>();
  const found = useMemo(() => searchFunctions(query), [query]);
  // Coming back from the help, the focus returns to where it was.
  const opener = useRef<HTMLElement>();
  useEffect(() => (open ? undefined : opener.current?.focus()), [open]);

  function show(declared: WorksheetFunction | undefined, from: HTMLElement): void {
    opener.current = from;
    setOpen(declared);
  }
  const listOf = (functions: readonly WorksheetFunction[]): ReactElement => (
    <ul className={styles.list}>
      {functions.map((declared) => (
        <li key={declared.name}>
          <button className={styles.entry} onClick={({ currentTarget }) => show(declared, currentTarget)}>
            {declared.name} <span className={layout.quiet}>{summaryOf(declared)}</span>
          </button>
        </li>
      ))}
    </ul>
  );

  return (
    <>
      {open && <FunctionHelp workbook={workbook} declared={open} onBack={() => setOpen(undefined)} />}
      <div className={mergeClasses(layout.stack, open && styles.hidden)}>
        <SearchBox
          className={styles.search}
          aria-label={say('Search the functions', 'Chercher une fonction')}
          placeholder={say('Search in English or French', 'Chercher en français ou en anglais')}
          dismiss={{ 'aria-label': say('Clear', 'Effacer') }}
          value={query}
          onChange={(_, { value }) => setQuery(value)}
          onKeyDown={({ key, currentTarget }) => key === 'Enter' && query !== '' && show(found[0], currentTarget)}
        />
        <p className={layout.quiet} role="status">
          {found.length > 0
            ? counted(found.length, ['function', 'fonction'], ['functions', 'fonctions'])
            : say(
                'No function has all those words. Try fewer.',
                'Aucune fonction n’a tous ces mots. Essayez avec moins.',
              )}
        </p>
        <div className={styles.flush}>
          {query.trim() === ''
            ? Object.keys(AREAS).map((area) => (
                <details key={area} className={styles.area}>
                  <summary>
                    {area} <span className={layout.quiet}>{say(...areaInBoth(area))}</span>
                  </summary>
                  {listOf(found.filter((declared) => areaOf(declared) === area))}
                </details>
              ))
            : listOf(found)}
        </div>
      </div>
    </>
  );
}
