import {
  Badge,
  Button,
  Caption1,
  Field,
  Link,
  makeStyles,
  ProgressBar,
  Text,
  tokens,
} from '@fluentui/react-components';
import { useEffect, useState, type ReactElement } from 'react';
import { STATUS, type StudyNames } from '../../workbook/orsa/names';
import { statusOf } from '../../workbook/orsa/results';
import type { Workbook } from '../../workbook/workbook';
import { Notice } from '../Notice';
import { useStudy, type Stage } from './useStudy';

const useStyles = makeStyles({
  panel: {
    display: 'flex',
    flexDirection: 'column',
    gap: tokens.spacingVerticalS,
    paddingTop: tokens.spacingVerticalM,
    borderTop: `1px solid ${tokens.colorNeutralStroke2}`,
    overflowWrap: 'anywhere',
  },
  heading: { display: 'flex', justifyContent: 'space-between', alignItems: 'center' },
  title: { margin: 0 },
  detail: { color: tokens.colorNeutralForeground3 },
});

const MEANINGS: Readonly<Record<string, readonly ['success' | 'danger' | 'informative', string]>> = {
  [STATUS.current]: ['success', 'The results are those of the inputs as they stand.'],
  [STATUS.stale]: ['danger', 'An input has changed since the last run.'],
  [STATUS.modified]: ['danger', 'A result has been edited since the last run.'],
  [STATUS.notRun]: ['informative', 'It may take minutes. You can go on working meanwhile.'],
};

/** In ms. `Workbook` tells of no edits, so the status is read again this often while it is in view. */
const REFRESH = 3000;

function useStatus(workbook: Workbook, names: StudyNames, isWatched: boolean): string | undefined {
  const [status, setStatus] = useState<string>();
  useEffect(() => {
    if (!isWatched) return;
    let timer: ReturnType<typeof setTimeout> | undefined;
    let isOver = false;
    async function refresh(): Promise<void> {
      // Excel refuses to be read while a cell is being edited. No status is then better than an old one.
      const now = await statusOf(workbook, names).then(String, () => undefined);
      if (isOver) return;
      setStatus(now);
      timer = setTimeout(() => void refresh(), REFRESH);
    }
    void refresh();
    return () => {
      isOver = true;
      clearTimeout(timer);
      setStatus(undefined);
    };
  }, [workbook, names, isWatched]);
  return status;
}

function captionOf(stage: Stage): string | undefined {
  if (stage.is === 'running') return [`${stage.percent}%`, stage.left].filter(Boolean).join(', ');
  return stage.is === 'reading' ? 'Reading the inputs' : stage.is === 'writing' ? 'Writing the results' : undefined;
}

interface StudyPanelProps {
  workbook: Workbook;
  names: StudyNames;
  isShown: boolean;
}

export function StudyPanel({ workbook, names, isShown }: StudyPanelProps): ReactElement {
  const styles = useStyles();
  const { stage, run, write, cancel } = useStudy(workbook, names);
  const caption = captionOf(stage);
  const status = useStatus(workbook, names, isShown && caption === undefined);
  const [color, meaning] = MEANINGS[status ?? ''] ?? [];
  const unwritten = stage.is === 'failed' ? stage.unwritten : undefined;
  return (
    <section className={styles.panel} aria-label={names.inputs}>
      <div className={styles.heading}>
        <Text as="h2" weight="semibold" className={styles.title}>
          {names.inputs}
        </Text>
        {color && (
          <Badge appearance="tint" color={color}>
            {status}
          </Badge>
        )}
      </div>
      {meaning && <Caption1 className={styles.detail}>{meaning}</Caption1>}
      {caption && (
        <Field validationState="none" validationMessage={caption}>
          <ProgressBar
            aria-label="Progress"
            thickness="large"
            max={100}
            value={stage.is === 'running' ? stage.percent : undefined}
          />
        </Field>
      )}
      {/* One button for both, so that it keeps the focus. */}
      <Button
        appearance={caption ? 'secondary' : 'primary'}
        disabledFocusable={stage.is === 'writing'}
        onClick={caption ? cancel : run}
      >
        {caption ? 'Cancel' : 'Run the study'}
      </Button>
      {stage.is === 'cancelled' && <Text role="status">Cancelled. Nothing was written.</Text>}
      {stage.is === 'failed' && <Notice intent="error">{stage.problem}</Notice>}
      {unwritten && <Button onClick={() => write(unwritten)}>Try writing again</Button>}
      {stage.is === 'done' && (
        <Notice intent="success">
          The results are on the sheet{' '}
          <Link as="button" onClick={() => void workbook.showSheet(stage.sheet).catch(() => undefined)}>
            {stage.sheet}
          </Link>
          , under the name {names.results}.
        </Notice>
      )}
    </section>
  );
}
