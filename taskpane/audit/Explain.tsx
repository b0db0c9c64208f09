import type { ReactElement } from 'react';
import { addressOf } from '../../workbook/address';
import { CellLink } from '../CellLink';
import type { PageProps } from '../host';
import { say } from '../language';
import { useLayout } from '../layout';
import { Notice } from '../Notice';
import { TaskButton, TaskProblem } from '../TaskButton';
import { useSelection } from '../usePolled';
import { useTask } from '../useTask';

export function Explain({ workbook, isShown }: PageProps): ReactElement {
  const layout = useLayout();
  const selection = useSelection(workbook, isShown);
  const task = useTask<{ sheet: string; name: string }>(workbook);
  async function explain(): Promise<{ sheet: string; name: string }> {
    const selected = await workbook.selection();
    const { explainCell } = await import(/* webpackChunkName: "explain" */ '../../workbook/audit/explain');
    return explainCell(workbook, selected);
  }
  return (
    <>
      <TaskButton task={task} onClick={() => task.start(explain)}>
        {say('Explain the selected cell', 'Expliquer la cellule sélectionnée')}
      </TaskButton>
      {selection && <p className={layout.quiet}>{addressOf(selection)}</p>}
      <TaskProblem task={task} />
      {task.outcome && (
        <Notice intent="success">
          {say(
            `The steps of ${task.outcome.name} are on the sheet`,
            `Les étapes de ${task.outcome.name} sont sur la feuille`,
          )}{' '}
          <CellLink workbook={workbook} to={task.outcome.sheet} />.
        </Notice>
      )}
    </>
  );
}
