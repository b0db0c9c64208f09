import { Field, Input, ProgressBar, Text } from '@fluentui/react-components';
import { useEffect, useState, type ReactElement } from 'react';
import { checkInput, checkResult, namedTargets, valueAt, valuesAt } from '../../workbook/sensitivity/cells';
import { runSensitivities } from '../../workbook/sensitivity/run';
import { readShocks, shocked } from '../../workbook/sensitivity/shocks';
import type { PageProps } from '../host';
import { figure, say } from '../language';
import { useLayout } from '../layout';
import { TaskButton, TaskProblem } from '../TaskButton';
import { useTask } from '../useTask';
import { CellPicker, type Picked } from './CellPicker';
import { Chosen, type Choice } from './Chosen';
import { Findings, type Run } from './Findings';

type InputChoice = Choice & { shocks: string };

/** What the shocks make of the input's first figure, since +1% of a rate is easily taken for a point. */
function previewOf({ value, shocks }: InputChoice): string | undefined {
  try {
    const values = readShocks(shocks).map((shock) => figure(shocked(Number(value), shock)));
    return `${figure(Number(value))} → ${values.join(say('; ', ' ; '))}`;
  } catch {
    return undefined;
  }
}

export function SensitivitiesPage({ workbook, isShown }: PageProps): ReactElement {
  const layout = useLayout();
  const [inputs, setInputs] = useState<InputChoice[]>([]);
  const [results, setResults] = useState<Choice[]>([]);
  const [names, setNames] = useState<ReturnType<typeof namedTargets>>({ inputs: [], results: [] });
  const [[done, count], setProgress] = useState([0, 0]);
  const running = useTask<Run>(workbook);

  useEffect(() => {
    // These are only suggestions.
    if (isShown)
      workbook.snapshot().then(
        (book) => setNames(namedTargets(book)),
        () => {},
      );
  }, [workbook, isShown]);

  const adding =
    <T extends Choice>(added: T) =>
    (all: T[]): T[] =>
      all.some(({ cells }) => cells === added.cells) ? all : [...all, added];
  function addInput({ cells, target, book }: Picked): void {
    checkInput(book, target);
    const value =
      valuesAt(book, target)
        .flat()
        .find((cell) => typeof cell === 'number') ?? null;
    setInputs(adding<InputChoice>({ cells, target, value, shocks: '±10%' }));
  }
  function addResult({ cells, target, book }: Picked): void {
    checkResult(book, target);
    setResults(adding<Choice>({ cells, target, value: valueAt(book, target) }));
  }
  async function run(signal: AbortSignal): Promise<Run> {
    setProgress([0, 0]);
    const request = { inputs, results: results.map(({ cells }) => cells) };
    const sensitivities = await runSensitivities(workbook, request, {
      signal,
      onProgress: (...progress) => setProgress(progress),
    });
    return { sensitivities, readAt: new Date() };
  }

  const isReady = inputs.length > 0 && results.length > 0 && inputs.every(previewOf);
  return (
    <>
      <Text>
        {say('Each input is shocked in turn, then put back.', 'Chaque entrée est choquée à son tour, puis rétablie.')}
      </Text>
      <section className={layout.stack} aria-label={say('Inputs', 'Entrées')}>
        <h2 className={layout.title}>{say('Inputs', 'Entrées')}</h2>
        <ul className={layout.list}>
          {inputs.map((input) => (
            <Chosen
              key={input.cells}
              workbook={workbook}
              choice={input}
              onRemove={() => setInputs(inputs.filter((each) => each !== input))}
            >
              <Field
                size="small"
                hint={previewOf(input)}
                validationMessage={
                  previewOf(input)
                    ? undefined
                    : say('Write shocks as shown below.', 'Écrivez les chocs comme indiqué plus bas.')
                }
              >
                <Input
                  aria-label={say(`Shocks of ${input.target.label}`, `Chocs de ${input.target.label}`)}
                  spellCheck={false}
                  value={input.shocks}
                  onChange={(_, { value }) =>
                    setInputs(inputs.map((each) => (each === input ? { ...each, shocks: value } : each)))
                  }
                />
              </Field>
            </Chosen>
          ))}
        </ul>
        <CellPicker
          workbook={workbook}
          label={say('Input to add', 'Entrée à ajouter')}
          names={names.inputs.map(({ label }) => label)}
          onPick={addInput}
        />
        <p className={layout.quiet}>
          {say(
            '+10% is a tenth more. +50bp, +1pt and +0.01 add. =0.03 replaces. ± or +- goes both ways. Use a semicolon between shocks.',
            '+10% majore d’un dixième. +50pb, +1pt et +0,01 s’ajoutent. =0,03 remplace. ± ou +- va dans les deux sens. Séparez les chocs par un point-virgule.',
          )}
        </p>
      </section>
      <section className={layout.stack} aria-label={say('Results', 'Résultats')}>
        <h2 className={layout.title}>{say('Results', 'Résultats')}</h2>
        <ul className={layout.list}>
          {results.map((result) => (
            <Chosen
              key={result.cells}
              workbook={workbook}
              choice={result}
              onRemove={() => setResults(results.filter((each) => each !== result))}
            />
          ))}
        </ul>
        <CellPicker
          workbook={workbook}
          label={say('Result to add', 'Résultat à ajouter')}
          names={names.results.map(({ label }) => label)}
          onPick={addResult}
        />
      </section>
      <TaskButton task={running} canCancel isDisabled={!isReady} onClick={() => running.start(run)}>
        {say('Run', 'Calculer')}
      </TaskButton>
      {running.isBusy && (
        <Field
          validationState="none"
          validationMessage={`${count > 0 ? say(`${done} of ${count} done. `, `${done} sur ${count}. `) : ''}${say('Do not edit the workbook meanwhile.', 'Ne modifiez pas le classeur pendant le calcul.')}`}
        >
          <ProgressBar
            aria-label={say('Progress', 'Avancement')}
            thickness="large"
            max={count || 1}
            value={count > 0 ? done : undefined}
          />
        </Field>
      )}
      <TaskProblem
        task={running}
        cancelled={say('Cancelled. The inputs are as they were.', 'Annulé. Les entrées sont rétablies.')}
      />
      {running.outcome && <Findings workbook={workbook} run={running.outcome} />}
    </>
  );
}
