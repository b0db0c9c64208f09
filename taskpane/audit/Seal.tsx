import { Field, Textarea } from '@fluentui/react-components';
import { useState, type ReactElement } from 'react';
import { addSeal, type Sealing } from '../../workbook/audit/seal';
import { SEALS_SHEET } from '../../workbook/audit/seal/chain';
import { refuseIfInterrupted } from '../../workbook/sensitivity/restore';
import { settledBook } from '../../workbook/settled';
import { CellLink } from '../CellLink';
import type { PageProps } from '../host';
import { counted, inWords, say } from '../language';
import { useLayout } from '../layout';
import { Notice } from '../Notice';
import { TaskButton, TaskProblem } from '../TaskButton';
import { useTask } from '../useTask';
import { isSigned, NO_SIGNATURE, SignatureFields } from './SignatureFields';

const contentsOf = ({ inputs, formulas, results }: Sealing['seal']): string =>
  inWords([
    counted(Number(inputs), ['input', 'entrée'], ['inputs', 'entrées']),
    counted(Number(formulas), ['formula', 'formule'], ['formulas', 'formules']),
    counted(Number(results), ['result', 'résultat'], ['results', 'résultats']),
  ]);

export function Seal({ workbook }: PageProps): ReactElement {
  const layout = useLayout();
  const [signature, setSignature] = useState(NO_SIGNATURE);
  const task = useTask<Sealing>(workbook);
  async function make(signal: AbortSignal): Promise<Sealing> {
    await refuseIfInterrupted(workbook);
    const sealing = await addSeal(workbook, await settledBook(workbook, { signal }), signature, new Date());
    setSignature((now) => ({ ...now, reason: '' }));
    return sealing;
  }
  const { seal, warnings = [] } = task.outcome ?? {};
  return (
    <>
      <SignatureFields signature={signature} onChange={setSignature} />
      <TaskButton task={task} canCancel isDisabled={!isSigned(signature)} onClick={() => task.start(make)}>
        {say('Seal the workbook', 'Sceller le classeur')}
      </TaskButton>
      <TaskProblem task={task} />
      {warnings.map((warning) => (
        <Notice key={warning} intent="warning">
          {warning}
        </Notice>
      ))}
      {seal && (
        <>
          <Field
            label={say('Keep this digest outside the workbook', 'Conservez cette empreinte hors du classeur')}
            hint={say(
              'Without it, nothing shows that a seal was not made again.',
              'Sans elle, rien ne prouve qu’un sceau n’a pas été refait.',
            )}
          >
            <Textarea
              readOnly
              textarea={{ className: layout.code }}
              value={seal.digest}
              onFocus={({ target }) => target.select()}
            />
          </Field>
          <Notice intent="success">
            {say(
              `Seal ${seal.number} records ${contentsOf(seal)}. It is listed on`,
              `Le sceau ${seal.number} enregistre ${contentsOf(seal)}. Il figure sur`,
            )}{' '}
            <CellLink workbook={workbook} to={SEALS_SHEET} />.
          </Notice>
        </>
      )}
    </>
  );
}
