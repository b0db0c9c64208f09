import { Button, Field, Input, makeStyles, tokens } from '@fluentui/react-components';
import { useEffect, useState, type FormEvent, type ReactElement } from 'react';
import { messageOf } from '../../src/errors';
import { figuresUnder } from '../../functions/cells/curves/nodes';
import { listed } from '../../functions/cells/labels';
import type { SourceFile } from '../../workbook/import/file';
import { nameParts } from '../../workbook/import/choose';
import { insertParts, type Inserted } from '../../workbook/import/insert';
import type { Part } from '../../workbook/import/part';
import { nameProblem } from '../../workbook/names';
import { isSameName, type Workbook } from '../../workbook/workbook';
import { inWords, say } from '../language';
import { Notice } from '../Notice';
import { alone } from '../useTask';

const TRY: Readonly<Record<Part['kind'], (name: string, part: Part) => string>> = {
  curve: (name, { cells: [[, heading], [maturity]] }) =>
    heading === 'Spot'
      ? `=ACT.CURVE.SPOT(${name}, ${maturity})`
      : `=ACT.CURVE.CONVERT(${name}, "${figuresUnder(heading)}", "spot")`,
  'curve parameters': (name, { cells }) =>
    cells[0][1] === 'Qb' ? `=ACT.CURVE.REBUILD(${name}, "ufr", B1, "alpha", B2)` : `=ACT.PICK(${name}, "UFR")`,
  'improvement scale': (name) => `=ACT.LIFE.IMPROVE(Mortality, ${name}, 2012, "born=1960")`,
  'age shifts': (name) => `=ACT.LIFE.SHIFT(Mortality, ${name})`,
  records: (name) => `=ROWS(${name})`,
  'mortality table': (name, { cells }) =>
    `=ACT.LIFE.QX(${name}, 60${Number(cells[0][1]) > 1000 ? ', "born=1950"' : ''})`,
  'scenario set': (name) => `=ACT.ESG.MARTINGALE(Curve, ${name}, 10)`,
  triangle: (name) => `=ACT.RESERVE.MACK(${name})`,
};

const useStyles = makeStyles({
  form: { display: 'flex', flexDirection: 'column', gap: tokens.spacingVerticalS, overflowWrap: 'anywhere' },
  formula: { display: 'block', fontFamily: tokens.fontFamilyMonospace, fontSize: tokens.fontSizeBase200 },
});

interface InsertFormProps {
  workbook: Workbook;
  file: SourceFile;
  /** One or several. The same list must be the same array, since a new one clears the outcome. */
  parts: readonly Part[];
  isStale: boolean;
  onInserted(): void;
}

type Outcome = { parts: readonly Part[] } & ({ name: string; inserted: Inserted[] } | { problem: string });

export function InsertForm({ workbook, file, parts, isStale, onInserted }: InsertFormProps): ReactElement {
  const styles = useStyles();
  // Until the user types a name, it follows the part that is chosen.
  const [typed, setTyped] = useState<string>();
  const [isBusy, setBusy] = useState(false);
  const [lastOutcome, setOutcome] = useState<Outcome>();
  const [taken, setTaken] = useState<string[]>([]);
  const suggested = parts.length === 1 ? parts[0].suggestedName : parts[0].suggestedName.replace(/(?<=.)_.*/, '');
  const name = (typed ?? suggested).trim();
  const named = nameParts(parts, name);
  const outcome = lastOutcome?.parts === parts ? lastOutcome : undefined;

  useEffect(() => {
    // This only feeds a warning. If the workbook cannot be read, inserting will say so.
    workbook.names().then(
      (names) => setTaken(names.map((each) => each.name)),
      () => {},
    );
  }, [workbook, name, lastOutcome]);

  const problem = nameProblem(name);
  const isJustInserted = outcome !== undefined && 'name' in outcome && outcome.name === name;
  const existing = named.flatMap((each) => (taken.some((other) => isSameName(other, each.name)) ? [each.name] : []));
  const warning =
    existing.length > 0 && !isJustInserted
      ? say(
          `${inWords(existing)} ${existing.length === 1 ? 'exists. Its' : 'exist. Their'} formulas will read the new figures, and the old ones are kept.`,
          `${inWords(existing)} ${existing.length === 1 ? 'existe. Ses' : 'existent. Leurs'} formules liront les nouvelles valeurs, et les anciennes sont conservées.`,
        )
      : undefined;

  const isDisabled = problem !== undefined || isBusy || isStale || isJustInserted;

  async function insert(event: FormEvent): Promise<void> {
    event.preventDefault();
    if (isDisabled) return;
    setBusy(true);
    setOutcome(undefined);
    try {
      setOutcome({
        parts,
        name,
        inserted: await alone(workbook, () => insertParts(workbook, file, named, new Date())),
      });
      onInserted();
    } catch (error) {
      setOutcome({ parts, problem: messageOf(error) });
    } finally {
      setBusy(false);
    }
  }

  const [first, ...others] = outcome && 'inserted' in outcome ? outcome.inserted : [];
  return (
    <form className={styles.form} onSubmit={(event) => void insert(event)}>
      <Field
        label={say('Name in formulas', 'Nom dans les formules')}
        validationState={problem ? 'error' : warning ? 'warning' : 'none'}
        validationMessage={problem ?? warning}
        hint={
          parts.length > 1 && !problem
            ? say(
                listed(
                  named.map((each) => each.name),
                  'and',
                ),
                listed(
                  named.map((each) => each.name),
                  'et',
                ),
              )
            : undefined
        }
      >
        <Input value={typed ?? suggested} onChange={(_, { value }) => setTyped(value)} spellCheck={false} />
      </Field>
      <Button type="submit" appearance="primary" disabledFocusable={isDisabled}>
        {isBusy
          ? say('Inserting…', 'Insertion…')
          : say(
              `Insert${parts.length > 1 ? ` ${parts.length} sheets` : ''}${warning ? ' and repoint' : ''}`,
              `Insérer${parts.length > 1 ? ` ${parts.length} feuilles` : ''}${warning ? ' et rediriger' : ''}`,
            )}
      </Button>
      {outcome && 'problem' in outcome && <Notice intent="error">{outcome.problem}</Notice>}
      {first && (
        <Notice intent="success">
          {say(
            `Inserted as ${first.name}, on the sheet ${first.sheet}${others.length > 0 ? `, with ${others.length} more` : ''}. Try this in a cell:`,
            `Inséré sous le nom ${first.name}, sur la feuille ${first.sheet}${others.length > 0 ? `, avec ${others.length} de plus` : ''}. Essayez dans une cellule :`,
          )}
          <code className={styles.formula}>{TRY[first.part.kind](first.name, first.part)}</code>
        </Notice>
      )}
    </form>
  );
}
