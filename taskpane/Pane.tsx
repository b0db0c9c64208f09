import { FluentProvider, makeStyles, mergeClasses, tokens } from '@fluentui/react-components';
import { useEffect, useRef, useState, type ReactElement } from 'react';
import { AssumptionsPage } from './assumptions/AssumptionsPage';
import { AuditPage } from './audit/AuditPage';
import { ChartPage } from './chart/ChartPage';
import { FunctionsPage } from './functions/FunctionsPage';
import type { Host, PageProps } from './host';
import { say, type Phrase } from './language';
import { useLayout } from './layout';
import { OrsaPage } from './orsa/OrsaPage';
import { Interrupted } from './sensitivities/Interrupted';
import { SensitivitiesPage } from './sensitivities/SensitivitiesPage';
import { Tabs } from './Tabs';
import { TemplatesPage } from './templates/TemplatesPage';
import { DARK_THEME, IsDark, THEME, useIsDark } from './theme';

const useStyles = makeStyles({
  pane: { height: '100%', display: 'flex', flexDirection: 'column' },
  dark: { colorScheme: 'dark' },
  pages: { display: 'flex', flexDirection: 'column', flexGrow: 1, minHeight: 0 },
  page: {
    position: 'relative',
    display: 'flex',
    flexDirection: 'column',
    flexGrow: 1,
    gap: tokens.spacingVerticalM,
    padding: tokens.spacingHorizontalL,
    overflowY: 'auto',
    overflowWrap: 'anywhere',
    '& > *': { flexShrink: 0 },
  },
  hidden: { display: 'none' },
});

const PAGES: Readonly<Record<string, readonly [Phrase, (props: PageProps) => ReactElement]>> = {
  assumptions: [['Assumptions', 'Hypothèses'], AssumptionsPage],
  functions: [['Functions', 'Fonctions'], FunctionsPage],
  templates: [['Templates', 'Modèles'], TemplatesPage],
  chart: [['Chart', 'Graphique'], ChartPage],
  sensitivities: [['Sensitivities', 'Sensibilités'], SensitivitiesPage],
  audit: [['Audit', 'Audit'], AuditPage],
  orsa: [['ORSA', 'ORSA'], OrsaPage],
};

/** The same pane stands beside Excel and beside the workbench's grid. A page is drawn when first shown, and then kept. */
export function Pane({ host }: { host: Host }): ReactElement {
  const [styles, layout] = [useStyles(), useLayout()];
  const isDark = useIsDark(host.isDark);
  const [shown, setShown] = useState('assumptions');
  const visited = useRef(new Set<string>());
  useEffect(() => void visited.current.add(shown), [shown]);
  return (
    <FluentProvider
      theme={isDark ? DARK_THEME : THEME}
      className={mergeClasses(styles.pane, isDark && styles.dark)}
      applyStylesToPortals={false}
    >
      <IsDark.Provider value={isDark}>
        <nav aria-label="Halley">
          <Tabs
            tabs={Object.entries(PAGES).map(([id, [label]]) => [id, say(...label)])}
            selected={shown}
            onSelect={setShown}
          />
        </nav>
        <main className={styles.pages}>
          <h1 className={layout.unseen}>Halley</h1>
          <Interrupted workbook={host.workbook} />
          {Object.entries(PAGES).map(([id, [, Page]]) => (
            <div
              key={id}
              id={`page-${id}`}
              role="tabpanel"
              aria-labelledby={`tab-${id}`}
              className={mergeClasses(styles.page, id !== shown && styles.hidden)}
            >
              {(id === shown || visited.current.has(id)) && (
                <Page host={host} workbook={host.workbook} isShown={id === shown} />
              )}
            </div>
          ))}
        </main>
      </IsDark.Provider>
    </FluentProvider>
  );
}
