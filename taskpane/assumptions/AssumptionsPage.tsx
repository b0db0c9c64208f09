import { Button, Spinner } from '@fluentui/react-components';
import { useEffect, useState, type ReactElement } from 'react';
import type { Overrules } from '../../workbook/import/overrules';
import type { Workbook } from '../../workbook/workbook';
import { say } from '../language';
import { Notice } from '../Notice';
import { DropZone } from './DropZone';
import { OpenFile } from './OpenFile';
import { readFile, type ReadReply, type ReadRequest } from './readFile';
import { RegisterList } from './RegisterList';

export function AssumptionsPage({ workbook }: { workbook: Workbook }): ReactElement {
  const [request, setRequest] = useState<ReadRequest>();
  const [answer, setAnswer] = useState<{ to?: ReadRequest; reply: ReadReply }>();
  const [insertions, setInsertions] = useState(0);

  useEffect(() => request && readFile(request, (reply) => setAnswer({ to: request, reply })), [request]);

  function open([picked, ...others]: File[]): void {
    const isOne = others.length === 0;
    setRequest(isOne ? { picked, overrules: {} } : undefined);
    setAnswer(
      isOne
        ? undefined
        : {
            reply: {
              problem: say(
                `${others.length + 1} files were dropped. Drop one at a time.`,
                `${others.length + 1} fichiers ont été déposés. Déposez-en un à la fois.`,
              ),
            },
          },
    );
  }
  const overrule = (overrules: Overrules): void => setRequest(request && { ...request, overrules });

  const isReading = request !== undefined && answer?.to !== request;
  const reply = answer?.reply;
  const refusal = reply && 'problem' in reply && !isReading ? reply : undefined;
  return (
    <>
      <DropZone fileName={request?.picked.name} onFiles={open} />
      {reply && 'file' in reply && (
        <OpenFile
          workbook={workbook}
          file={reply.file}
          isStale={isReading}
          onOverrule={overrule}
          onInserted={() => setInsertions((count) => count + 1)}
        />
      )}
      {isReading && <Spinner size="small" label={say('Reading the file', 'Lecture du fichier')} />}
      {refusal && <Notice intent="error">{refusal.problem}</Notice>}
      {refusal?.needsDecimal && (
        <>
          <Button onClick={() => overrule({ ...request?.overrules, decimal: 'point' })}>
            {say('Decimal point, as in 1,234.5', 'Point décimal, comme 1,234.5')}
          </Button>
          <Button onClick={() => overrule({ ...request?.overrules, decimal: 'comma' })}>
            {say('Decimal comma, as in 1.234,5', 'Virgule décimale, comme 1.234,5')}
          </Button>
        </>
      )}
      {refusal && Object.keys(request?.overrules ?? {}).length > 0 && (
        <Button onClick={() => overrule({})}>{say('Undo my changes', 'Annuler mes changements')}</Button>
      )}
      <RegisterList workbook={workbook} revision={insertions} />
    </>
  );
}
