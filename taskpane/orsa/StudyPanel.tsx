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
import type { ReactElement } from 'react';
import { STATUS, type StudyNames } from '../../workbook/orsa/names';
import { statusOf } from '../../workbook/orsa/results';
import type { Workbook } from '../../workbook/workbook';
import { say, type Phrase } from '../language';
import { Notice } from '../Notice';
import { usePolled } from '../usePolled';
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

const MEANINGS: Readonly<Record<string, readonly ['success' | 'danger' | 'informative', Phrase]>> = {
  [STATUS.current]: [
    'success',
    ['The results are those of the inputs as they stand.', 'Les résultats sont ceux des entrées actuelles.'],
  ],
  [STATUS.stale]: [
    'danger',
    ['An input has changed since the last run.', 'Une entrée a changé depuis le dernier calcul.'],
  ],
  [STATUS.modified]: [
    'danger',
    ['A result has been edited since the last run.', 'Un résultat a été modifié depuis le dernier calcul.'],
  ],
  [STATUS.notRun]: [
    'informative',
    [
      'It may take minutes. You can go on working meanwhile.',
      'Cela peut prendre quelques minutes. Vous pouvez travailler pendant ce temps.',
    ],
  ],
};

/** In ms. */
const REFRESH = 3000;

function captionOf(stage: Stage): string | undefined {
  if (stage.is === 'running') return [`${stage.percent}%`, stage.left].filter(Boolean).join(', ');
  return stage.is === 'reading'
    ? say('Reading the inputs', 'Lecture des entrées')
    : stage.is === 'writing'
      ? say('Writing the results', 'Écriture des résultats')
      : undefined;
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
  const isWatched = isShown && caption === undefined;
  // No status is better than an old one.
  const status = usePolled(
    workbook,
    () => statusOf(workbook, names).then(String),
    isWatched && REFRESH,
    () => undefined,
  );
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
      {meaning && <Caption1 className={styles.detail}>{say(...meaning)}</Caption1>}
      {caption && (
        <Field validationState="none" validationMessage={caption}>
          <ProgressBar
            aria-label={say('Progress', 'Avancement')}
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
        {caption ? say('Cancel', 'Annuler') : say('Run the study', 'Lancer l’étude')}
      </Button>
      {stage.is === 'cancelled' && (
        <Text role="status">{say('Cancelled. Nothing was written.', 'Annulé. Rien n’a été écrit.')}</Text>
      )}
      {stage.is === 'failed' && <Notice intent="error">{stage.problem}</Notice>}
      {unwritten && <Button onClick={() => write(unwritten)}>{say('Try writing again', 'Réessayer d’écrire')}</Button>}
      {stage.is === 'done' && (
        <Notice intent="success">
          {say('The results are on the sheet', 'Les résultats sont sur la feuille')}{' '}
          <Link as="button" onClick={() => void workbook.showSheet(stage.sheet).catch(() => undefined)}>
            {stage.sheet}
          </Link>
          , {say('under the name', 'sous le nom')} {names.results}.
        </Notice>
      )}
    </section>
  );
}
