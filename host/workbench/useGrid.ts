import { useEffect, useRef, useState, type MutableRefObject, type RefObject } from 'react';
import { messageOf } from '../../src/errors';
import type { Workbook } from '../../workbook/workbook';
import type { Engine } from '../engine/engine';
import { EngineWorkbook } from '../engine/engineWorkbook';
import { openGrid } from '../engine/grid';
import { byCause, problemsIn } from '../engine/problems';
import type { OpenDocument } from './document';

export interface Grid {
  container: RefObject<HTMLDivElement>;
  /** Once the first calculation is done. */
  open: { engine: Engine; workbook: Workbook } | undefined;
  /** What is wrong with the selected cell or, failing that, elsewhere in the workbook. */
  problem: string | undefined;
  isEdited: MutableRefObject<boolean>;
}

function problemSummary(engine: Engine): string | undefined {
  const problems = byCause(problemsIn(engine, engine.snapshot()));
  if (problems.length === 0) return undefined;
  const [{ cell, error, message }] = problems;
  return `${cell}  ${error}  ${message}${problems.length > 1 ? `  (${problems.length} cells are in error)` : ''}`;
}

export function useGrid(source: OpenDocument, onRefusal: (sentence: string) => void): Grid {
  const container = useRef<HTMLDivElement>(null);
  const isEdited = useRef(false);
  const [open, setOpen] = useState<Grid['open']>();
  const [selected, setSelected] = useState<string>();
  const [summary, setSummary] = useState<string>();

  useEffect(() => {
    if (!container.current) return;
    // Univer renders with a React root of its own, so each workbook gets a fresh element.
    const element = container.current.appendChild(document.createElement('div'));
    element.style.height = '100%';
    const onCalculated = (): void => setSummary(problemSummary(engine));
    const fixedSheets = source.bytes ? source.book.sheets.map(({ id }) => id) : [];
    const engine = openGrid(element, source.book, fixedSheets, {
      onSelection: setSelected,
      onCalculated,
      onRefusal,
      onEdit: () => (isEdited.current = true),
    });
    engine.calculate().then(
      () => {
        isEdited.current = false;
        onCalculated();
        setOpen({ engine, workbook: new EngineWorkbook(engine) });
      },
      (error: unknown) => onRefusal(messageOf(error)),
    );
    return () => {
      setOpen(undefined);
      setSelected(undefined);
      element.remove();
      queueMicrotask(() => engine.dispose());
    };
  }, [source, onRefusal]);

  return { container, open, problem: selected ?? summary, isEdited };
}
