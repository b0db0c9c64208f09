import { Caption1, Switch } from '@fluentui/react-components';
import { useMemo, useState, type ReactElement } from 'react';
import { choiceText, choosePart } from '../../workbook/import/choose';
import type { SourceFile } from '../../workbook/import/file';
import type { Overrules } from '../../workbook/import/overrules';
import type { Workbook } from '../../workbook/workbook';
import { say } from '../language';
import { Notice } from '../Notice';
import { Detection } from './Detection';
import { InsertForm } from './InsertForm';
import { PartChooser } from './PartChooser';
import { PartPreview } from './PartPreview';
import { SeveralChooser, tickedParts, ticksOf, type Ticks } from './SeveralChooser';

interface OpenFileProps {
  workbook: Workbook;
  file: SourceFile;
  /** While it is being read again, what is shown must not be inserted. */
  isStale: boolean;
  onOverrule(overrules: Overrules): void;
  onInserted(): void;
}

/** A part is remembered by its choices, so that it stays chosen when the file is read again. */
export function OpenFile({ workbook, file, isStale, onOverrule, onInserted }: OpenFileProps): ReactElement {
  const [choices, setChoices] = useState<string>();
  const [ticks, setTicks] = useState<Ticks>();
  const part = useMemo(() => {
    const first = file.defaults
      ? choosePart(file, {})
      : (file.parts.find(({ isSecondary }) => !isSecondary) ?? file.parts[0]);
    return file.parts.find((each) => choiceText(each.choices) === choices) ?? first;
  }, [file, choices]);
  const parts = useMemo(() => (ticks ? tickedParts(file.parts, ticks) : [part]), [file, ticks, part]);
  const unread = parts.find(({ problem }) => problem);

  return (
    <>
      <Caption1>{file.summary}</Caption1>
      {ticks ? (
        <SeveralChooser parts={file.parts} ticks={ticks} onTick={setTicks} />
      ) : (
        <PartChooser parts={file.parts} chosen={part} onChoose={(chosen) => setChoices(choiceText(chosen.choices))} />
      )}
      {file.parts.length > 1 && (
        <Switch
          label={say('Several at once', 'Plusieurs à la fois')}
          checked={ticks !== undefined}
          onChange={(_, { checked }) => setTicks(checked ? ticksOf(part) : undefined)}
        />
      )}
      {unread && (
        <Notice intent="error">
          {ticks ? unread.title : file.fileName}: {unread.problem}
        </Notice>
      )}
      {!ticks && !unread && <PartPreview part={part} />}
      {!ticks && part.detected && (
        <Detection detected={part.detected} overrules={file.overrules} onOverrule={onOverrule} />
      )}
      {parts.length > 0 && !unread && (
        <InsertForm workbook={workbook} file={file} parts={parts} isStale={isStale} onInserted={onInserted} />
      )}
    </>
  );
}
