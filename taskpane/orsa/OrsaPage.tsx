import { Button, Spinner, Text } from '@fluentui/react-components';
import { useEffect, useState, type ReactElement } from 'react';
import { messageOf } from '../../src/errors';
import { HOW_TO_DEFINE } from '../../workbook/orsa/inputs';
import { studiesIn, type StudyNames } from '../../workbook/orsa/names';
import type { Workbook } from '../../workbook/workbook';
import { Notice } from '../Notice';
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
    if ((await studiesIn(workbook)).length === 0) await insertTemplate(workbook, orsa);
    setStudies(await studiesIn(workbook));
  }

  return (
    <>
      <Text>A study values the savings company at each date of every path, under every lever.</Text>
      {!studies && !problem && <Spinner size="small" label="Looking for a study" />}
      {studies?.length === 0 && (
        <>
          <Text>This workbook has none. {HOW_TO_DEFINE}, or start from the template.</Text>
          <Button
            appearance="primary"
            disabledFocusable={isInserting}
            onClick={() =>
              void insert()
                .catch(fail)
                .finally(() => setInserting(false))
            }
          >
            {isInserting ? 'Adding…' : 'Add the ORSA template'}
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
