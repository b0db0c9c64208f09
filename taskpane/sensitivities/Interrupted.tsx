import { tokens } from '@fluentui/react-components';
import { useEffect, useState, type ReactElement } from 'react';
import { hasKeptInputs, KEPT_SHEET, restoreInputs } from '../../workbook/sensitivity/restore';
import type { Workbook } from '../../workbook/workbook';
import { CellLink } from '../CellLink';
import { say } from '../language';
import { useLayout } from '../layout';
import { Notice } from '../Notice';
import { TaskButton, TaskProblem } from '../TaskButton';
import { useIsInUse, useTask } from '../useTask';

/** A shock that was left in its cell makes every figure wrong, so this stands above all the pages. */
export function Interrupted({ workbook }: { workbook: Workbook }): ReactElement | null {
  const layout = useLayout();
  const [isInterrupted, setInterrupted] = useState(false);
  const restoring = useTask<unknown>(workbook);
  const isInUse = useIsInUse(workbook);
  useEffect(() => {
    if (isInUse) return;
    let isCurrent = true;
    // If the workbook cannot be read, whatever is tried next will say so.
    hasKeptInputs(workbook).then(
      (has) => isCurrent && setInterrupted(has),
      () => {},
    );
    return () => void (isCurrent = false);
  }, [workbook, isInUse]);

  if (!isInterrupted) return null;
  return (
    <div className={layout.stack} style={{ padding: tokens.spacingHorizontalL, paddingBottom: 0 }}>
      <Notice intent="warning">
        {say(
          'Sensitivities were interrupted, and an input may still hold its shock. Their own values are on the sheet',
          'Des sensibilités ont été interrompues, et une entrée est peut-être restée choquée. Les valeurs d’origine sont sur la feuille',
        )}{' '}
        <CellLink workbook={workbook} to={KEPT_SHEET} />.
      </Notice>
      <TaskButton task={restoring} onClick={() => restoring.start(() => restoreInputs(workbook))}>
        {say('Put the inputs back', 'Rétablir les entrées')}
      </TaskButton>
      <TaskProblem task={restoring} />
    </div>
  );
}
