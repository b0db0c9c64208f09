import type { ReactElement } from 'react';
import { InputError } from '../../src/errors';
import { rollCurves, type Rolled } from '../../workbook/audit/roll';
import type { SourceFile } from '../../workbook/import/file';
import { readFile } from '../assumptions/readFile';
import type { PageProps } from '../host';
import { counted, say } from '../language';
import { useLayout } from '../layout';
import { Notice } from '../Notice';
import { TaskProblem } from '../TaskButton';
import { useTask } from '../useTask';
import { FileButton } from './FileButton';
import { AddressLink, Listing } from './Listing';

function read(picked: File, signal: AbortSignal): Promise<SourceFile> {
  return new Promise((resolve, reject) => {
    const stop = readFile({ picked, overrules: {} }, (reply) =>
      'file' in reply ? resolve(reply.file) : reject(new InputError(reply.problem)),
    );
    signal.addEventListener('abort', () => {
      stop();
      reject(signal.reason);
    });
  });
}

export function Roll({ workbook }: PageProps): ReactElement {
  const layout = useLayout();
  const task = useTask<Rolled[]>(workbook);
  const roll = (file: File): void =>
    task.start(async (signal) => rollCurves(workbook, await read(file, signal), new Date()));
  return (
    <>
      <FileButton task={task} accept=".zip,.xlsx" onFile={roll}>
        {say("Choose the month's EIOPA file", 'Choisir le fichier EIOPA du mois')}
      </FileButton>
      <TaskProblem task={task} />
      {task.outcome && (
        <Notice intent="success">
          {counted(
            task.outcome.length,
            ['name reads the new month', 'nom lit le nouveau mois'],
            ['names read the new month', 'noms lisent le nouveau mois'],
          )}
          .
        </Notice>
      )}
      <Listing title={say('Rolled', 'Mis à jour')} items={task.outcome ?? []}>
        {({ name, range, keptAs }) => (
          <>
            <AddressLink workbook={workbook} address={range}>
              {name}
            </AddressLink>
            <span className={layout.quiet}>
              {say(`The old figures are now ${keptAs}.`, `Les anciennes valeurs se nomment désormais ${keptAs}.`)}
            </span>
          </>
        )}
      </Listing>
    </>
  );
}
