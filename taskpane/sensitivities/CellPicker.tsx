import { Button, Field, Input, useId } from '@fluentui/react-components';
import { useState, type ReactElement } from 'react';
import { messageOf } from '../../src/errors';
import { addressOf } from '../../workbook/address';
import type { Book } from '../../workbook/book';
import { locate } from '../../workbook/calls';
import { findTarget, type Target } from '../../workbook/sensitivity/cells';
import type { Workbook } from '../../workbook/workbook';
import { say } from '../language';
import { useLayout } from '../layout';

export interface Picked {
  /** As a request takes it. A name is kept as a name, so that it follows its cells. */
  cells: string;
  target: Target;
  book: Book;
}

interface CellPickerProps {
  workbook: Workbook;
  label: string;
  /** The names to offer. */
  names: readonly string[];
  /** It may refuse, by throwing. */
  onPick(picked: Picked): void;
}

/** Takes a name or an address or, while none is typed, the selection. */
export function CellPicker({ workbook, label, names, onPick }: CellPickerProps): ReactElement {
  const layout = useLayout();
  const list = useId('names');
  const [text, setText] = useState('');
  const [problem, setProblem] = useState<string>();

  async function pick(): Promise<void> {
    const wanted = text.trim() || addressOf(await workbook.selection());
    const sheet = locate(await workbook.snapshot([]), undefined, wanted)?.sheet;
    const book = await workbook.snapshot(sheet === undefined ? undefined : [sheet]);
    const target = findTarget(book, wanted);
    onPick({
      cells: book.names.some(({ name, sheetId }) => !sheetId && name === target.label)
        ? target.label
        : addressOf(target),
      target,
      book,
    });
    setText('');
  }

  return (
    <form
      onSubmit={(event) => {
        event.preventDefault();
        setProblem(undefined);
        pick().catch((error: unknown) => setProblem(messageOf(error)));
      }}
    >
      <Field validationMessage={problem}>
        <div className={layout.spread}>
          <Input
            className={layout.control}
            aria-label={label}
            list={list}
            placeholder={say('Name or address', 'Nom ou adresse')}
            spellCheck={false}
            autoComplete="off"
            value={text}
            onChange={(_, { value }) => setText(value)}
          />
          <Button type="submit" className={layout.fixed}>
            {text.trim() === '' ? say('Add selection', 'La sélection') : say('Add', 'Ajouter')}
          </Button>
        </div>
      </Field>
      <datalist id={list}>
        {names.map((name) => (
          <option key={name} value={name} />
        ))}
      </datalist>
    </form>
  );
}
