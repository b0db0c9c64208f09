import { Button, Caption1, Spinner } from '@fluentui/react-components';
import { useRef, useState, type ReactElement } from 'react';
import { messageOf } from '../../src/errors';
import { choosePart } from '../../workbook/import/choose';
import type { DecimalChoice, SourceFile } from '../../workbook/import/file';
import type { Part } from '../../workbook/import/part';
import type { Workbook } from '../../workbook/workbook';
import { Notice } from '../Notice';
import { DropZone } from './DropZone';
import { InsertForm } from './InsertForm';
import { PartChooser } from './PartChooser';
import { PartPreview } from './PartPreview';
import { RegisterList } from './RegisterList';

type Step =
  | { is: 'empty' }
  | { is: 'reading'; picked: File }
  | { is: 'refused'; picked?: File; problem: string; needsDecimal?: boolean }
  | { is: 'ready'; picked: File; file: SourceFile; part: Part };

async function read(picked: File, decimal?: DecimalChoice): Promise<Step> {
  try {
    // The file readers are half of the pane's weight, and are not needed until a file is chosen.
    const { checkSourceSize, needsDecimalChoice, readSourceFile } = await import(
      /* webpackChunkName: "importer" */ '../../workbook/import/file'
    );
    try {
      checkSourceSize(picked.name, picked.size);
      const file = readSourceFile(picked.name, new Uint8Array(await picked.arrayBuffer()), decimal);
      return { is: 'ready', picked, file, part: file.defaults ? choosePart(file, {}) : file.parts[0] };
    } catch (error) {
      return { is: 'refused', picked, problem: messageOf(error), needsDecimal: needsDecimalChoice(error) };
    }
  } catch {
    return {
      is: 'refused',
      picked,
      problem: "Halley's file readers could not be loaded. Check the connection, and choose the file again.",
    };
  }
}

export function AssumptionsPage({ workbook }: { workbook: Workbook }): ReactElement {
  const [step, setStep] = useState<Step>({ is: 'empty' });
  const [insertions, setInsertions] = useState(0);
  const latest = useRef<File>();

  function open([picked, ...others]: File[], decimal?: DecimalChoice): void {
    latest.current = others.length > 0 ? undefined : picked;
    if (others.length > 0)
      return setStep({ is: 'refused', problem: `${others.length + 1} files were dropped. Drop one at a time.` });
    setStep({ is: 'reading', picked });
    void read(picked, decimal).then((next) => latest.current === picked && setStep(next));
  }

  const picked = step.is === 'empty' ? undefined : step.picked;
  return (
    <>
      <DropZone fileName={picked?.name} onFiles={open} />
      {step.is === 'reading' && <Spinner size="small" label="Reading the file" />}
      {step.is === 'refused' && <Notice intent="error">{step.problem}</Notice>}
      {step.is === 'refused' && step.needsDecimal && picked && (
        <>
          <Button onClick={() => open([picked], 'point')}>Decimal point, as in 1,234.5</Button>
          <Button onClick={() => open([picked], 'comma')}>Decimal comma, as in 1.234,5</Button>
        </>
      )}
      {step.is === 'ready' && (
        <>
          <Caption1>{step.file.summary}</Caption1>
          <PartChooser parts={step.file.parts} chosen={step.part} onChoose={(part) => setStep({ ...step, part })} />
          <PartPreview part={step.part} />
          <InsertForm
            workbook={workbook}
            file={step.file}
            part={step.part}
            onInserted={() => setInsertions((count) => count + 1)}
          />
        </>
      )}
      <RegisterList workbook={workbook} revision={insertions} />
    </>
  );
}
