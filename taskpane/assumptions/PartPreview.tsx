import { Caption1, makeStyles, Text, tokens } from '@fluentui/react-components';
import { Fragment, useMemo, type ReactElement } from 'react';
import type { Part } from '../../workbook/import/part';
import { ChartView } from '../chart/ChartView';
import { titleOf } from '../chart/titles';
import { language, say } from '../language';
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
    <section className={styles.preview} aria-label={say('Preview', 'Aperçu')}>
      <Text as="h2" weight="semibold" className={styles.title}>
        {part.title}
      </Text>
      <Caption1 className={styles.quiet}>
        {chart ? titleOf(chart) : say('The first rows', 'Les premières lignes')}
      </Caption1>
      {chart ? <ChartView chart={chart} height={170} /> : <FirstRows part={part} />}
      <dl className={styles.facts}>
        {part.facts.map(([label, value], index) => (
          <Fragment key={index}>
            <dt className={styles.quiet}>{label}</dt>
            <dd className={styles.value}>{typeof value === 'number' ? value.toLocaleString(language()) : value}</dd>
          </Fragment>
        ))}
      </dl>
    </section>
  );
}
