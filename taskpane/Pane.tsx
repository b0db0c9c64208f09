import { FluentProvider, makeStyles, mergeClasses, Tab, TabList, tokens } from '@fluentui/react-components';
import { useState, type ReactElement } from 'react';
import type { Workbook } from '../workbook/workbook';
import { AssumptionsPage } from './assumptions/AssumptionsPage';
import { OrsaPage } from './orsa/OrsaPage';
import { THEME } from './theme';

const useStyles = makeStyles({
  pane: { height: '100%', overflowY: 'auto' },
  frame: { display: 'flex', flexDirection: 'column', minHeight: '100%' },
  tabs: { paddingInline: tokens.spacingHorizontalXS },
  page: {
    display: 'flex',
    flexDirection: 'column',
    flexGrow: 1,
    gap: tokens.spacingVerticalM,
    padding: tokens.spacingHorizontalL,
  },
  hidden: { display: 'none' },
});

const PAGES = { Assumptions: AssumptionsPage, ORSA: OrsaPage };

/** The same pane stands beside Excel and beside the workbench's grid. A page that is out of view goes on with its work. */
export function Pane({ workbook }: { workbook: Workbook }): ReactElement {
  const styles = useStyles();
  const [shown, setShown] = useState('Assumptions');
  return (
    <FluentProvider theme={THEME} className={styles.pane}>
      <main className={styles.frame}>
        <TabList className={styles.tabs} selectedValue={shown} onTabSelect={(_, { value }) => setShown(String(value))}>
          {Object.keys(PAGES).map((name) => (
            <Tab key={name} value={name}>
              {name}
            </Tab>
          ))}
        </TabList>
        {Object.entries(PAGES).map(([name, Page]) => (
          <div
            key={name}
            role="tabpanel"
            aria-label={name}
            className={mergeClasses(styles.page, name !== shown && styles.hidden)}
          >
            <Page workbook={workbook} isShown={name === shown} />
          </div>
        ))}
      </main>
    </FluentProvider>
  );
}
