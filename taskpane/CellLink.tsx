import { Link } from '@fluentui/react-components';
import { useState, type ReactElement } from 'react';
import { messageOf } from '../src/errors';
import { addressOf, areaAt } from '../workbook/address';
import type { Selection, Workbook } from '../workbook/workbook';

interface CellLinkProps {
  workbook: Workbook;
  /** Cells, or the name of a sheet. */
  to: Selection | string;
  children?: string;
}

export function CellLink({ workbook, to, children }: CellLinkProps): ReactElement {
  const [problem, setProblem] = useState<string>();
  function select(): void {
    setProblem(undefined);
    workbook
      .select(typeof to === 'string' ? { sheet: to, area: areaAt('A1') } : to)
      .catch((error: unknown) => setProblem(messageOf(error)));
  }
  return (
    <>
      <Link as="button" type="button" inline onClick={select}>
        {children ?? (typeof to === 'string' ? to : addressOf(to))}
      </Link>
      {problem && <span role="alert"> ({problem})</span>}
    </>
  );
}
