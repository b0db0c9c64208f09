import { Caption1, Link, makeStyles, Text, tokens } from '@fluentui/react-components';
import { useEffect, useState, type ReactElement } from 'react';
import { messageOf } from '../../src/errors';
import { readRegister, REGISTER_SHEET, type RegisterEntry } from '../../workbook/audit/register';
import { isSameName, type Workbook } from '../../workbook/workbook';
import { say } from '../language';
import { Notice } from '../Notice';

const useStyles = makeStyles({
  section: {
    display: 'flex',
    flexDirection: 'column',
    gap: tokens.spacingVerticalS,
    paddingTop: tokens.spacingVerticalM,
    borderTop: `1px solid ${tokens.colorNeutralStroke2}`,
  },
  heading: { display: 'flex', justifyContent: 'space-between', alignItems: 'baseline' },
  title: { margin: 0 },
  list: {
    display: 'flex',
    flexDirection: 'column',
    gap: tokens.spacingVerticalS,
    margin: 0,
    padding: 0,
    listStyleType: 'none',
    overflowWrap: 'anywhere',
  },
  detail: { display: 'block', color: tokens.colorNeutralForeground3 },
});

/** The latest import under each name. `revision` changes when there is a new one. */
export function RegisterList({ workbook, revision }: { workbook: Workbook; revision: number }): ReactElement | null {
  const styles = useStyles();
  const [entries, setEntries] = useState<RegisterEntry[]>([]);
  const [problem, setProblem] = useState<string>();
  const fail = (error: unknown): void => setProblem(messageOf(error));

  useEffect(() => {
    setProblem(undefined);
    readRegister(workbook).then((register) => setEntries(register.entries), fail);
  }, [workbook, revision]);

  if (problem) return <Notice intent="error">{problem}</Notice>;
  const latest = entries.filter(
    ({ name }, index) => !entries.slice(index + 1).some((later) => isSameName(later.name, name)),
  );
  if (latest.length === 0) return null;
  return (
    <section className={styles.section} aria-label={say('In this workbook', 'Dans ce classeur')}>
      <div className={styles.heading}>
        <Text as="h2" weight="semibold" className={styles.title}>
          {say('In this workbook', 'Dans ce classeur')}
        </Text>
        <Link as="button" onClick={() => void workbook.showSheet(REGISTER_SHEET).catch(fail)}>
          {say('Open the register', 'Ouvrir le registre')}
        </Link>
      </div>
      <ul className={styles.list}>
        {latest.map(({ name, kind, file, referenceDate }) => (
          <li key={name}>
            {name}
            <Caption1 className={styles.detail}>{[kind, referenceDate, file].filter(Boolean).join(' · ')}</Caption1>
          </li>
        ))}
      </ul>
    </section>
  );
}
