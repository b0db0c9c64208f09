import { Button, Spinner } from '@fluentui/react-components';
import { useEffect, useState, type ReactElement } from 'react';
import type { Overrules } from '../../workbook/import/overrules';
import type { Workbook } from '../../workbook/workbook';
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
      isOne ? undefined : { reply: { problem: `${others.length + 1} files were dropped. Drop one at a time.` } },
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
      {isReading && <Spinner size="small" label="Reading the file" />}
      {refusal && <Notice intent="error">{refusal.problem}</Notice>}
      {refusal?.needsDecimal && (
        <>
          <Button onClick={() => overrule({ ...request?.overrules, decimal: 'point' })}>
            Decimal point, as in 1,234.5
          </Button>
          <Button onClick={() => overrule({ ...request?.overrules, decimal: 'comma' })}>
            Decimal comma, as in 1.234,5
          </Button>
        </>
      )}
      {refusal && Object.keys(request?.overrules ?? {}).length > 0 && (
        <Button onClick={() => overrule({})}>Undo my changes</Button>
      )}
      <RegisterList workbook={workbook} revision={insertions} />
    </>
  );
}
