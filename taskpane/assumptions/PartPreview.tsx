import { Caption1, makeStyles, Text, tokens } from '@fluentui/react-components';
import { Fragment, useMemo, type ReactElement } from 'react';
import type { Part } from '../../workbook/import/part';
import { LineChart } from '../LineChart';
import { FirstRows } from './FirstRows';
import { partChart } from './partChart';

const useStyles = makeStyles({
  preview: { display: 'flex', flexDirection: 'column', gap: tokens.spacingVerticalXS },
  title: { margin: 0, overflowWrap: 'anywhere' },
  facts: {
    display: 'grid',
    gridTemplateColumns: 'max-content 1fr',
    columnGap: tokens.spacingHorizontalM,
    margin: 0,
    fontSize: tokens.fontSizeBase200,
    lineHeight: '18px',
  },
  quiet: { color: tokens.colorNeutralForeground3 },
  value: { margin: 0, overflowWrap: 'anywhere' },
});

export function PartPreview({ part }: { part: Part }): ReactElement {
  const styles = useStyles();
  const chart = useMemo(() => partChart(part), [part]);
  return (
    <section className={styles.preview} aria-label="Preview">
      <Text as="h2" weight="semibold" className={styles.title}>
        {part.title}
      </Text>
      <Caption1 className={styles.quiet}>{chart?.title ?? 'The first rows'}</Caption1>
      {chart ? <LineChart data={chart} /> : <FirstRows part={part} />}
      <dl className={styles.facts}>
        {part.facts.map(([label, value], index) => (
          <Fragment key={index}>
            <dt className={styles.quiet}>{label}</dt>
            <dd className={styles.value}>{typeof value === 'number' ? value.toLocaleString('en') : value}</dd>
          </Fragment>
        ))}
      </dl>
    </section>
  );
}
