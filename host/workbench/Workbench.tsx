import { Button, FluentProvider, makeStyles, mergeClasses, Text, tokens } from '@fluentui/react-components';
import { useEffect, useMemo, useRef, useState, type ReactElement } from 'react';
import { messageOf } from '../../src/errors';
import { download, type Host } from '../../taskpane/host';
import { say } from '../../taskpane/language';
import { Pane } from '../../taskpane/Pane';
import { THEME } from '../../taskpane/theme';
import { alone } from '../../taskpane/useTask';
import { blankDocument, fileOf, openDocument } from './document';
import { useGrid } from './useGrid';

const RULE = `1px solid ${tokens.colorNeutralStroke2}`;

const useStyles = makeStyles({
  page: {
    height: '100%',
    display: 'grid',
    gridTemplate: '"bar bar" auto "grid pane" minmax(0, 1fr) "status pane" auto / minmax(0, 1fr) 340px',
  },
  bar: {
    gridArea: 'bar',
    display: 'flex',
    alignItems: 'center',
    gap: tokens.spacingHorizontalM,
    padding: '6px 12px',
    color: 'white',
    backgroundColor: tokens.colorBrandForeground2Hover,
  },
  file: { flexGrow: 1, opacity: 0.85 },
  grid: { gridArea: 'grid' },
  pane: { gridArea: 'pane', borderLeft: RULE, minHeight: 0 },
  status: {
    gridArea: 'status',
    display: 'flex',
    justifyContent: 'space-between',
    alignItems: 'center',
    padding: '6px 12px',
    borderTop: RULE,
    whiteSpace: 'pre-wrap',
    color: tokens.colorNeutralForeground3,
  },
  problem: { color: tokens.colorStatusDangerForeground1, backgroundColor: tokens.colorStatusDangerBackground1 },
});

export function Workbench(): ReactElement {
  const styles = useStyles();
  const picker = useRef<HTMLInputElement>(null);
  const [source, setSource] = useState(blankDocument);
  const [refusal, setRefusal] = useState<string>();
  const { container, open, problem, isEdited } = useGrid(source, setRefusal);
  const refuse = (error: unknown): void => setRefusal(messageOf(error));

  useEffect(() => {
    const warn = (event: Event): void => (isEdited.current ? event.preventDefault() : undefined);
    window.addEventListener('beforeunload', warn);
    return () => window.removeEventListener('beforeunload', warn);
  }, [isEdited]);

  async function load(file: File): Promise<void> {
    const opened = await openDocument(file);
    if (
      isEdited.current &&
      !window.confirm(
        say(
          `${source.name} has changes that are not saved. Open ${file.name} and lose them?`,
          `${source.name} a des modifications non enregistrées. Ouvrir ${file.name} et les perdre ?`,
        ),
      )
    )
      return;
    setRefusal(undefined);
    setSource(opened);
  }

  async function save(): Promise<void> {
    if (!open) return;
    await open.engine.book.endEditingAsync(true);
    download(await alone(open.workbook, () => fileOf(source, open.engine)));
    isEdited.current = false;
  }

  const host = useMemo(
    (): Host | undefined =>
      open && {
        workbook: open.workbook,
        file: () => fileOf(source, open.engine),
        deliver: async (file) => (download(file), 'downloaded'),
      },
    [open, source],
  );

  const sentence = refusal ?? problem;
  return (
    <FluentProvider theme={THEME} className={styles.page}>
      <header className={styles.bar}>
        <Text weight="semibold" size={400}>
          {say('Halley workbench', 'Atelier Halley')}
        </Text>
        <Text className={styles.file}>{source.name}</Text>
        <Button size="small" disabled={!open} onClick={() => picker.current?.click()}>
          {say('Open', 'Ouvrir')}
        </Button>
        <Button size="small" disabled={!open} onClick={() => void save().catch(refuse)}>
          {say('Save', 'Enregistrer')}
        </Button>
        <input
          ref={picker}
          type="file"
          accept=".xlsx,.xlsm"
          hidden
          aria-label={say('Workbook to open', 'Classeur à ouvrir')}
          onChange={({ target }) => {
            if (target.files?.length) load(target.files[0]).catch(refuse);
            target.value = '';
          }}
        />
      </header>
      <div ref={container} className={styles.grid} />
      <div className={styles.pane}>{host && <Pane host={host} />}</div>
      <footer className={mergeClasses(styles.status, sentence !== undefined && styles.problem)} aria-live="polite">
        {sentence ??
          (open
            ? say('No cell is in error.', 'Aucune cellule n’est en erreur.')
            : say('Calculating…', 'Calcul en cours…'))}
        {refusal && (
          <Button size="small" onClick={() => setRefusal(undefined)}>
            {say('Dismiss', 'Fermer')}
          </Button>
        )}
      </footer>
    </FluentProvider>
  );
}
