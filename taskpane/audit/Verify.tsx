import { Field, Input } from '@fluentui/react-components';
import { useState, type ReactElement } from 'react';
import { verifyBook, type Verification } from '../../workbook/audit/verify';
import { settledBook } from '../../workbook/settled';
import type { PageProps } from '../host';
import { say } from '../language';
import { useLayout } from '../layout';
import { Notice } from '../Notice';
import { TaskButton, TaskProblem } from '../TaskButton';
import { useTask } from '../useTask';
import { compared, Differences, type Compared } from './Differences';
import { Listing } from './Listing';

function verdictOf({ isVerified, seal }: Verification): string {
  if (!seal) return say('The workbook agrees with no seal.', 'Le classeur n’est conforme à aucun sceau.');
  const { number, by, sealedAt, reason } = seal;
  return say(
    `The workbook ${isVerified ? 'agrees' : 'does not agree'} with seal ${number}, made by ${by} at ${sealedAt} for the reason “${reason}”.`,
    `Le classeur ${isVerified ? 'est' : 'n’est pas'} conforme au sceau ${number}, apposé par ${by} le ${sealedAt} pour le motif « ${reason} ».`,
  );
}

export function Verify({ workbook }: PageProps): ReactElement {
  const layout = useLayout();
  const [digest, setDigest] = useState('');
  const task = useTask<Compared & { found: Verification }>(workbook);
  async function verify(signal: AbortSignal): Promise<Compared & { found: Verification }> {
    const book = await settledBook(workbook, { signal });
    const found = verifyBook(book, { digest: digest.trim() || undefined });
    return { ...compared(found, book), found };
  }
  const { outcome } = task;
  return (
    <>
      <Field label={say('The digest that was kept, if you have it', 'L’empreinte conservée, si vous l’avez')}>
        <Input
          spellCheck={false}
          autoComplete="off"
          value={digest}
          onChange={(_, { value }) => {
            setDigest(value);
            task.reset();
          }}
        />
      </Field>
      <TaskButton task={task} canCancel onClick={() => task.start(verify)}>
        {say('Verify the workbook', 'Vérifier le classeur')}
      </TaskButton>
      <TaskProblem task={task} />
      {outcome && (
        <>
          <Notice intent={outcome.found.isVerified ? 'success' : 'error'}>{verdictOf(outcome.found)}</Notice>
          {outcome.found.seal && (
            <p className={layout.quiet}>
              {say('Its digest:', 'Son empreinte :')} <code className={layout.code}>{outcome.found.seal.digest}</code>
            </p>
          )}
          <Listing title={say('Faults in the seals', 'Anomalies des sceaux')} items={outcome.found.faults}>
            {(fault) => <span lang="en">{fault}</span>}
          </Listing>
          <Differences workbook={workbook} {...outcome} />
        </>
      )}
    </>
  );
}
