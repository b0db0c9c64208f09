import { FluentProvider, makeStyles, Subtitle1, tokens } from '@fluentui/react-components';
import type { ReactElement } from 'react';
import type { Workbook } from '../workbook/workbook';
import { AssumptionsPage } from './assumptions/AssumptionsPage';
import { THEME } from './theme';

const useStyles = makeStyles({
  pane: { height: '100%', overflowY: 'auto' },
  page: {
    display: 'flex',
    flexDirection: 'column',
    gap: tokens.spacingVerticalM,
    padding: tokens.spacingHorizontalL,
    minHeight: '100%',
    boxSizing: 'border-box',
  },
  title: { margin: 0, color: tokens.colorBrandForeground2 },
});

/** The same pane stands beside Excel and beside the workbench's grid. */
export function Pane({ workbook }: { workbook: Workbook }): ReactElement {
  const styles = useStyles();
  return (
    <FluentProvider theme={THEME} className={styles.pane}>
      <main className={styles.page}>
        <Subtitle1 as="h1" className={styles.title}>
          Assumptions
        </Subtitle1>
        <AssumptionsPage workbook={workbook} />
      </main>
    </FluentProvider>
  );
}
