import type { ReactElement } from 'react';
import { keysOf } from '../../functions/cells/records';
import { checkBook, type Finding, type FindingKind } from '../../workbook/audit/check';
import { settledBook } from '../../workbook/settled';
import type { PageProps } from '../host';
import { counted, say, type Phrase } from '../language';
import { useLayout } from '../layout';
import { Notice } from '../Notice';
import { TaskButton, TaskProblem } from '../TaskButton';
import { useTask } from '../useTask';
import { AddressLink, Listing } from './Listing';

const KINDS: Readonly<Record<FindingKind, Phrase>> = {
  error: ['Errors', 'Erreurs'],
  check: ['Failed checks', 'Contrôles en échec'],
  assumption: ['Modified assumptions', 'Hypothèses modifiées'],
  dates: ['Curves of different dates', 'Courbes de dates différentes'],
  regimes: ['Different regimes', 'Régimes différents'],
  blank: ['Blanks that may be read as 0', 'Vides peut-être lus comme 0'],
};

export function Check({ workbook }: PageProps): ReactElement {
  const layout = useLayout();
  const task = useTask<Finding[]>(workbook);
  const { outcome: findings } = task;
  return (
    <>
      <TaskButton
        task={task}
        canCancel
        onClick={() => task.start(async (signal) => checkBook(await settledBook(workbook, { signal })))}
      >
        {say('Check the workbook', 'Contrôler le classeur')}
      </TaskButton>
      <TaskProblem task={task} />
      {findings && (
        <Notice intent={findings.length > 0 ? 'warning' : 'success'}>
          {findings.length > 0
            ? `${counted(findings.length, ['thing to look at', 'point à examiner'], ['things to look at', 'points à examiner'])}.`
            : say('Nothing was found.', 'Rien à signaler.')}
        </Notice>
      )}
      {keysOf(KINDS).map((kind) => (
        <Listing key={kind} title={say(...KINDS[kind])} items={findings?.filter((each) => each.kind === kind) ?? []}>
          {({ cell, message }) => (
            <>
              <AddressLink workbook={workbook} address={cell} />
              <span className={layout.quiet} lang="en">
                {message}
              </span>
            </>
          )}
        </Listing>
      ))}
    </>
  );
}
