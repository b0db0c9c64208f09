import { Button, Field, Input, makeStyles, tokens } from '@fluentui/react-components';
import { useEffect, useState, type FormEvent, type ReactElement } from 'react';
import { messageOf } from '../../src/errors';
import type { SourceFile } from '../../workbook/import/file';
import { insertPart } from '../../workbook/import/insert';
import type { Part } from '../../workbook/import/part';
import { nameProblem } from '../../workbook/names';
import { isSameName, type Workbook } from '../../workbook/workbook';
import { Notice } from '../Notice';

const TRY: Readonly<Record<Part['kind'], (name: string, part: Part) => string>> = {
  curve: (name) => `=ACT.CURVE.SPOT(${name}, 10)`,
  'mortality table': (name, { cells }) =>
    `=ACT.LIFE.QX(${name}, 60${typeof cells[0][1] === 'number' ? ', "born=1960"' : ''})`,
  triangle: (name) => `=ACT.RESERVE.MACK(${name})`,
};

const useStyles = makeStyles({
  form: { display: 'flex', flexDirection: 'column', gap: tokens.spacingVerticalS, overflowWrap: 'anywhere' },
  formula: { display: 'block', fontFamily: tokens.fontFamilyMonospace, fontSize: tokens.fontSizeBase200 },
});

interface InsertFormProps {
  workbook: Workbook;
  file: SourceFile;
  part: Part;
  onInserted(): void;
}

type Outcome = { part: Part } & ({ name: string; sheet: string } | { problem: string });

export function InsertForm({ workbook, file, part, onInserted }: InsertFormProps): ReactElement {
  const styles = useStyles();
  // Until the user types a name, it follows the part that is chosen.
  const [typed, setTyped] = useState<string>();
  const [isBusy, setBusy] = useState(false);
  const [lastOutcome, setOutcome] = useState<Outcome>();
  const [taken, setTaken] = useState<string[]>([]);
  const name = (typed ?? part.suggestedName).trim();
  const outcome = lastOutcome?.part === part ? lastOutcome : undefined;

  useEffect(() => {
    // This only feeds a warning. If the workbook cannot be read, inserting will say so.
    workbook.names().then(
      (names) => setTaken(names.map((each) => each.name)),
      () => {},
    );
  }, [workbook, name, lastOutcome]);

  const problem = nameProblem(name);
  const isJustInserted = outcome !== undefined && 'name' in outcome && outcome.name === name;
  const isTaken = taken.some((other) => isSameName(other, name));
  const warning =
    isTaken && !isJustInserted
      ? `${name} exists. Its formulas will read the new figures, and the old ones are kept.`
      : undefined;

  async function insert(event: FormEvent): Promise<void> {
    event.preventDefault();
    if (problem || isBusy || isJustInserted) return;
    setBusy(true);
    setOutcome(undefined);
    try {
      const { sheet } = await insertPart(workbook, file, part, name, new Date());
      setOutcome({ part, name, sheet });
      onInserted();
    } catch (error) {
      setOutcome({ part, problem: messageOf(error) });
    } finally {
      setBusy(false);
    }
  }

  return (
    <form className={styles.form} onSubmit={(event) => void insert(event)}>
      <Field
        label="Name in formulas"
        validationState={problem ? 'error' : warning ? 'warning' : 'none'}
        validationMessage={problem ?? warning}
      >
        <Input value={typed ?? part.suggestedName} onChange={(_, { value }) => setTyped(value)} spellCheck={false} />
      </Field>
      <Button type="submit" appearance="primary" disabledFocusable={problem !== undefined || isBusy || isJustInserted}>
        {isBusy ? 'Inserting…' : warning ? 'Insert and repoint' : 'Insert'}
      </Button>
      {outcome && 'problem' in outcome && <Notice intent="error">{outcome.problem}</Notice>}
      {outcome && 'name' in outcome && (
        <Notice intent="success">
          Inserted as {outcome.name}, on the sheet {outcome.sheet}. Try this in a cell:
          <code className={styles.formula}>{TRY[part.kind](outcome.name, part)}</code>
        </Notice>
      )}
    </form>
  );
}
