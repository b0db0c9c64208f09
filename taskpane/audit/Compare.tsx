import { Field, Select } from '@fluentui/react-components';
import { useEffect, useState, type ReactElement } from 'react';
import { InputError } from '../../src/errors';
import { isUnchanged } from '../../workbook/audit/compare';
import { diffClosings } from '../../workbook/audit/diff';
import { readChain, sealedBook, SEALS_SHEET, type Seal } from '../../workbook/audit/seal/chain';
import type { Book } from '../../workbook/book';
import { aboutFile } from '../../workbook/import/refusal';
import { settledBook } from '../../workbook/settled';
import type { PageProps } from '../host';
import { say } from '../language';
import { useLayout } from '../layout';
import { Notice } from '../Notice';
import { TaskButton, TaskProblem } from '../TaskButton';
import { useIsInUse, useTask } from '../useTask';
import { compared, Differences, type Compared } from './Differences';
import { FileButton } from './FileButton';

type Outcome = Compared & { other: string };

async function savedBook(file: File): Promise<Book> {
  const { readXlsx } = await import(/* webpackChunkName: "xlsx" */ '../../workbook/xlsx/read');
  const bytes = new Uint8Array(await file.arrayBuffer());
  return aboutFile(file.name, () => readXlsx(bytes)).book;
}

/** An edited seal would show changes that never were, or hide some. */
function soundSeal(book: Book, number: string): Book {
  const [fault] = readChain(book).faults;
  if (fault) throw new InputError(fault);
  return sealedBook(book, Number(number));
}

export function Compare({ workbook, isShown }: PageProps): ReactElement {
  const layout = useLayout();
  const [seals, setSeals] = useState<Seal[]>([]);
  const [chosen, setChosen] = useState<string>();
  const [ofSeal, ofFile] = [useTask<Outcome>(workbook), useTask<Outcome>(workbook)];
  const isInUse = useIsInUse(workbook);
  useEffect(() => {
    if (!isShown || isInUse) return;
    // Verify tells why a list of seals cannot be read.
    workbook
      .snapshot([SEALS_SHEET])
      .then((book) => setSeals(readChain(book).seals))
      .catch(() => setSeals([]));
  }, [workbook, isShown, isInUse]);

  async function compare(signal: AbortSignal, other: string, before: (book: Book) => Book): Promise<Outcome> {
    const book = await settledBook(workbook, { signal });
    return { ...compared(diffClosings(before(book), book), book), other };
  }
  const number = chosen ?? seals.at(-1)?.number;
  function withSeal(which: string): void {
    ofFile.reset();
    ofSeal.start((signal) =>
      compare(signal, say(`seal ${which}`, `le sceau ${which}`), (book) => soundSeal(book, which)),
    );
  }
  function withFile(file: File): void {
    ofSeal.reset();
    ofFile.start(async (signal) => {
      const saved = await savedBook(file);
      return compare(
        signal,
        say(`${file.name}, as it was saved`, `${file.name}, tel qu’il a été enregistré`),
        () => saved,
      );
    });
  }

  const outcome = ofSeal.outcome ?? ofFile.outcome;
  return (
    <>
      {number !== undefined && (
        <>
          <Field label={say('Earlier closing', 'Arrêté antérieur')}>
            <Select className={layout.control} value={number} onChange={(_, { value }) => setChosen(value)}>
              {seals.map((seal, index) => (
                <option
                  key={index}
                  value={seal.number}
                >{`${seal.number} · ${seal.sealedAt.slice(0, 10)} · ${seal.reason}`}</option>
              ))}
            </Select>
          </Field>
          <TaskButton task={ofSeal} canCancel onClick={() => withSeal(number)}>
            {say('Compare with this seal', 'Comparer à ce sceau')}
          </TaskButton>
        </>
      )}
      <FileButton task={ofFile} accept=".xlsx,.xlsm" onFile={withFile}>
        {say('Compare with a file', 'Comparer à un fichier')}
      </FileButton>
      <TaskProblem task={ofSeal} />
      <TaskProblem task={ofFile} />
      {outcome && (
        <>
          <Notice intent={isUnchanged(outcome.comparison) ? 'success' : 'info'}>
            {isUnchanged(outcome.comparison)
              ? say(`Nothing has changed since ${outcome.other}.`, `Rien n’a changé depuis ${outcome.other}.`)
              : say(`What has changed since ${outcome.other}:`, `Ce qui a changé depuis ${outcome.other} :`)}
          </Notice>
          <Differences workbook={workbook} {...outcome} />
        </>
      )}
    </>
  );
}
