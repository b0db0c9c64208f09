import { Field, makeStyles, Select, tokens } from '@fluentui/react-components';
import { useEffect, useMemo, useRef, useState, type ReactElement } from 'react';
import type { Sensitivities } from '../../workbook/sensitivity/run';
import { changeOf, notesOn, tornadoOf, writeSensitivities } from '../../workbook/sensitivity/table';
import type { Workbook } from '../../workbook/workbook';
import { CellLink } from '../CellLink';
import { ChartView } from '../chart/ChartView';
import { pictureOf } from '../chart/draw';
import { titleOf } from '../chart/titles';
import { figure, language, say } from '../language';
import { useLayout } from '../layout';
import { Notice } from '../Notice';
import { TaskButton, TaskProblem } from '../TaskButton';
import { useTask } from '../useTask';

const useStyles = makeStyles({
  table: {
    borderCollapse: 'collapse',
    fontSize: tokens.fontSizeBase200,
    fontVariantNumeric: 'tabular-nums',
    '& th, & td': {
      padding: '3px 0 3px 8px',
      textAlign: 'right',
      borderBottom: `1px solid ${tokens.colorNeutralStroke3}`,
      whiteSpace: 'nowrap',
    },
    '& th:first-child': { paddingLeft: 0, textAlign: 'left', whiteSpace: 'normal' },
    '& thead th': { fontWeight: tokens.fontWeightSemibold },
    '& tbody th': { fontWeight: tokens.fontWeightRegular },
  },
});

export interface Run {
  sensitivities: Sensitivities;
  readAt: Date;
}

export function Findings({ workbook, run: { sensitivities, readAt } }: { workbook: Workbook; run: Run }): ReactElement {
  const [styles, layout] = [useStyles(), useLayout()];
  const [index, setIndex] = useState(0);
  const writing = useTask<string>(workbook);
  const section = useRef<HTMLElement>(null);
  useEffect(() => void section.current?.scrollIntoView({ block: 'nearest' }), []);
  const { results, cases } = sensitivities;
  const tornadoes = useMemo(() => results.map((_, each) => tornadoOf(sensitivities, each)), [results, sensitivities]);
  const { base } = results[index];
  const write = (): Promise<string> =>
    writeSensitivities(workbook, sensitivities, readAt, tornadoes.filter(({ rows }) => rows.length > 0).map(pictureOf));

  return (
    <section ref={section} className={layout.section}>
      <h2 className={layout.title}>{titleOf(tornadoes[index])}</h2>
      <p className={layout.quiet}>
        {say('Calculated at', 'Calculé à')} {readAt.toLocaleTimeString(language(), { timeStyle: 'short' })}
      </p>
      {results.length > 1 && (
        <Field label={say('Show', 'Afficher')} size="small">
          <Select className={layout.control} value={index} onChange={(_, { value }) => setIndex(Number(value))}>
            {results.map(({ label }, each) => (
              <option key={each} value={each}>
                {label}
              </option>
            ))}
          </Select>
        </Field>
      )}
      {tornadoes[index].rows.length > 0 && <ChartView chart={tornadoes[index]} />}
      <table className={styles.table}>
        <thead>
          <tr>
            <th>{say('Shock', 'Choc')}</th>
            <th>{say('Result', 'Résultat')}</th>
            <th>{say('Change', 'Écart')}</th>
          </tr>
        </thead>
        <tbody>
          <tr>
            <th scope="row">{say('Base', 'Cas central')}</th>
            <td>{figure(base)}</td>
            <td />
          </tr>
          {cases.map(({ input, shock, values, results: { [index]: value } }, row) => {
            const change = changeOf(value, base);
            return (
              <tr key={row}>
                <th scope="row">
                  {input.label} {shock.label}
                  {values && <span className={layout.quiet}>{values.map((each) => figure(each)).join(' → ')}</span>}
                </th>
                <td>{typeof value === 'number' ? figure(value) : String(value ?? '')}</td>
                <td>{change !== undefined && figure(change, true)}</td>
              </tr>
            );
          })}
        </tbody>
      </table>
      {notesOn(sensitivities).map((note, each) => (
        <p key={each} className={layout.quiet} lang="en">
          {note}
        </p>
      ))}
      <TaskButton task={writing} appearance="secondary" onClick={() => writing.start(write)}>
        {say('Place in the workbook', 'Placer dans le classeur')}
      </TaskButton>
      <TaskProblem task={writing} />
      {writing.outcome && (
        <Notice intent="success">
          {say('The table and its charts are on the sheet', 'Le tableau et ses graphiques sont sur la feuille')}{' '}
          <CellLink workbook={workbook} to={writing.outcome} />.
        </Notice>
      )}
    </section>
  );
}
