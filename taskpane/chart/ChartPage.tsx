import { Button, Field, Select, Text } from '@fluentui/react-components';
import { useEffect, useState, type ReactElement } from 'react';
import { InputError, messageOf } from '../../src/errors';
import { chartsAt, type Charted } from '../../workbook/charts';
import { placeChart } from '../../workbook/charts/place';
import { settledBook } from '../../workbook/settled';
import type { Selection, Workbook } from '../../workbook/workbook';
import { CellLink } from '../CellLink';
import type { PageProps } from '../host';
import { say, type Phrase } from '../language';
import { useLayout } from '../layout';
import { Notice } from '../Notice';
import { TaskButton, TaskProblem } from '../TaskButton';
import { useSelection } from '../usePolled';
import { useTask } from '../useTask';
import { ChartView } from './ChartView';
import { pictureOf } from './draw';
import { titleOf } from './titles';

const CHARTED: readonly (readonly [Phrase, string])[] = [
  [['A curve', 'Une courbe'], 'CURVE.SMITHWILSON, CURVE.SHOCK'],
  [['A mortality table', 'Une table de mortalité'], 'LIFE.TABLE, LIFE.EXPERIENCE'],
  [['A triangle, or its residuals', 'Un triangle, ou ses résidus'], 'TRIANGLE.CUMULATIVE, RESERVE.RESIDUALS'],
  [['Reserves, or their distribution', 'Des provisions, ou leur distribution'], 'RESERVE.MACK, RESERVE.BOOTSTRAP'],
  [['An SCR', 'Un SCR'], 'SCR.TOTAL, SCR.MARKET'],
  [['A CSM roll-forward', 'Un déroulé de CSM'], 'IFRS17.CSM, IFRS17.GMM'],
  [['Scenarios or paths', 'Des scénarios ou des trajectoires'], 'ESG.SCENARIOS, ORSA.STUDY'],
];

/** Only the SCR tree needs more than the selected sheet. */
async function chartedAt(workbook: Workbook, selection: Selection): Promise<Charted | undefined> {
  const charted = chartsAt(await workbook.snapshot([selection.sheet]), selection);
  return charted?.charts[0].topic === 'scr' ? chartsAt(await workbook.snapshot(), selection) : charted;
}

function WhatIsCharted(): ReactElement {
  const layout = useLayout();
  return (
    <>
      <Text>
        {say(
          'Select any cell of one of these, and its chart appears here.',
          'Sélectionnez une cellule de l’un de ces tableaux : son graphique s’affiche ici.',
        )}
      </Text>
      <ul className={layout.list}>
        {CHARTED.map(([what, functions]) => (
          <li key={functions}>
            {say(...what)}
            <span className={layout.quiet}>{functions}</span>
          </li>
        ))}
      </ul>
    </>
  );
}

/** It follows the selection, and keeps the last chart while the selected cells have none. */
export function ChartPage({ workbook, isShown }: PageProps): ReactElement {
  const layout = useLayout();
  const selection = useSelection(workbook, isShown);
  const [charted, setCharted] = useState<Charted>();
  const [chosen, setChosen] = useState<string>();
  const [problem, setProblem] = useState<string>();
  const [refreshes, setRefreshes] = useState(0);
  const placing = useTask<{ sheet: string; title: string }>(workbook);

  useEffect(() => {
    if (!selection || !isShown) return;
    let isCurrent = true;
    // The table that is on show may have been edited meanwhile, so it too is read again.
    const again = async (): Promise<Charted | undefined> =>
      charted && chartedAt(workbook, charted.source).catch(() => undefined);
    void chartedAt(workbook, selection)
      .then(
        async (found) => ({ found: found ?? (await again()), sentence: undefined }),
        (error: unknown) => ({ found: undefined, sentence: messageOf(error) }),
      )
      .then(({ found, sentence }) => {
        if (!isCurrent) return;
        setCharted(found);
        setProblem(sentence);
      });
    return () => void (isCurrent = false);
  }, [workbook, selection, isShown, refreshes]);

  if (problem) return <Notice intent="error">{problem}</Notice>;
  if (!charted) return <WhatIsCharted />;
  const { source, charts } = charted;
  const chart = charts.find((each) => titleOf(each) === chosen) ?? charts[0];
  const title = titleOf(chart);

  async function place(signal: AbortSignal): Promise<{ sheet: string; title: string }> {
    const sheets = chart.topic === 'scr' ? undefined : [source.sheet];
    const settled = chartsAt(await settledBook(workbook, { scope: 'changed', sheets, signal }), source);
    const same = settled?.charts.find((each) => titleOf(each) === title);
    if (!settled || !same)
      throw new InputError(
        say(
          'Those cells have changed. Select the result again.',
          'Ces cellules ont changé. Sélectionnez de nouveau le résultat.',
        ),
      );
    return { sheet: await placeChart(workbook, pictureOf(same), settled.source, new Date()), title };
  }

  return (
    <>
      <div className={layout.stack}>
        <h2 className={layout.title}>{title}</h2>
        <div className={layout.spread}>
          <CellLink workbook={workbook} to={source} />
          <Button size="small" appearance="subtle" className={layout.fixed} onClick={() => setRefreshes(refreshes + 1)}>
            {say('Refresh', 'Actualiser')}
          </Button>
        </div>
        {charts.length > 1 && (
          <Field label={say('Show', 'Afficher')} size="small">
            <Select className={layout.control} value={title} onChange={(_, { value }) => setChosen(value)}>
              {charts.map((each, index) => (
                <option key={index} value={titleOf(each)}>
                  {each.topic === charts[0].topic && each.subject ? each.subject : titleOf(each)}
                </option>
              ))}
            </Select>
          </Field>
        )}
        <ChartView chart={chart} />
      </div>
      <TaskButton task={placing} canCancel onClick={() => placing.start(place)}>
        {say('Place in the workbook', 'Placer dans le classeur')}
      </TaskButton>
      <TaskProblem task={placing} />
      {placing.outcome?.title === title && (
        <Notice intent="success">
          {say('Its picture is on the sheet', 'Son image est sur la feuille')}{' '}
          <CellLink workbook={workbook} to={placing.outcome.sheet} />.
        </Notice>
      )}
    </>
  );
}
