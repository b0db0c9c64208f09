import { Button, Spinner, Text } from '@fluentui/react-components';
import { useEffect, useState, type ReactElement } from 'react';
import { messageOf } from '../../src/errors';
import { HOW_TO_DEFINE, STUDY_FUNCTION } from '../../workbook/orsa/inputs';
import { studiesIn, type StudyNames } from '../../workbook/orsa/names';
import type { Workbook } from '../../workbook/workbook';
import { say } from '../language';
import { Notice } from '../Notice';
import { alone } from '../useTask';
import { StudyPanel } from './StudyPanel';

/** The workbook's studies are looked for whenever the page comes into view. */
export function OrsaPage({ workbook, isShown }: { workbook: Workbook; isShown: boolean }): ReactElement {
  const [studies, setStudies] = useState<StudyNames[]>();
  const [problem, setProblem] = useState<string>();
  const [isInserting, setInserting] = useState(false);
  const fail = (error: unknown): void => setProblem(messageOf(error));

  useEffect(() => {
    if (isShown) studiesIn(workbook).then(setStudies, fail);
  }, [workbook, isShown]);

  async function insert(): Promise<void> {
    setInserting(true);
    setProblem(undefined);
    const [{ orsa }, { insertTemplate }] = await Promise.all([
      import('../../workbook/templates/orsa'),
      import('../../workbook/templates/template'),
    ]);
    // A study may have been typed in since the page was shown.
    if ((await studiesIn(workbook)).length === 0) await alone(workbook, () => insertTemplate(workbook, orsa));
    setStudies(await studiesIn(workbook));
  }

  return (
    <>
      <Text>
        {say(
          'A study values the savings company at each date of every path, under every lever.',
          'Une étude évalue la compagnie d’épargne à chaque date de chaque trajectoire, sous chaque levier.',
        )}
      </Text>
      {!studies && !problem && <Spinner size="small" label={say('Looking for a study', 'Recherche d’une étude')} />}
      {studies?.length === 0 && (
        <>
          <Text>
            {say(
              `This workbook has none. ${HOW_TO_DEFINE}, or start from the template.`,
              `Ce classeur n’en a pas. Saisissez =${STUDY_FUNCTION}(...) dans une cellule nommée OrsaInputs, ou partez du modèle.`,
            )}
          </Text>
          <Button
            appearance="primary"
            disabledFocusable={isInserting}
            onClick={() =>
              void insert()
                .catch(fail)
                .finally(() => setInserting(false))
            }
          >
            {isInserting ? say('Adding…', 'Ajout…') : say('Add the ORSA template', 'Ajouter le modèle ORSA')}
          </Button>
        </>
      )}
      {problem && <Notice intent="error">{problem}</Notice>}
      {studies?.map((names) => (
        <StudyPanel key={names.inputs} workbook={workbook} names={names} isShown={isShown} />
      ))}
    </>
  );
}
