import type { ReactElement } from 'react';
import { refuseIfInterrupted } from '../../workbook/sensitivity/restore';
import { settledBook } from '../../workbook/settled';
import type { PageProps } from '../host';
import { counted, say } from '../language';
import { Notice } from '../Notice';
import { TaskButton, TaskProblem } from '../TaskButton';
import { useTask } from '../useTask';

export function Freeze({ host, workbook }: PageProps): ReactElement {
  const task = useTask<string>(workbook);
  async function freeze(signal: AbortSignal): Promise<string> {
    await refuseIfInterrupted(workbook);
    const { freezeFile } = await import(/* webpackChunkName: "xlsx" */ '../../workbook/audit/freeze');
    const book = await settledBook(workbook, { signal });
    const file = await host.file();
    signal.throwIfAborted();
    const { bytes, count } = freezeFile(file.bytes, book, new Date());
    const name = file.name.replace(/(\.xls[xm])?$/i, (extension) => ` frozen${extension || '.xlsx'}`);
    const how = await host.deliver({ name, bytes });
    return [
      `${counted(count, ['formula became its value', 'formule remplacée par sa valeur'], ['formulas became their values', 'formules remplacées par leurs valeurs'])}.`,
      how === 'opened'
        ? say(
            'The copy has opened as a new workbook: save it.',
            'La copie s’est ouverte dans un nouveau classeur : enregistrez-la.',
          )
        : say(`The copy was downloaded as ${name}.`, `La copie a été téléchargée sous le nom ${name}.`),
    ].join(' ');
  }
  return (
    <>
      <TaskButton task={task} canCancel onClick={() => task.start(freeze)}>
        {say('Make a frozen copy', 'Créer une copie figée')}
      </TaskButton>
      <TaskProblem task={task} />
      {task.outcome && <Notice intent="success">{task.outcome}</Notice>}
    </>
  );
}
