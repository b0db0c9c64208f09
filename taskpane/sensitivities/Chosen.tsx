import { Button } from '@fluentui/react-components';
import type { ReactElement, ReactNode } from 'react';
import type { Cell } from '../../functions/cells/cell';
import type { Target } from '../../workbook/sensitivity/cells';
import type { Workbook } from '../../workbook/workbook';
import { CellLink } from '../CellLink';
import { counted, figure, say } from '../language';
import { useLayout } from '../layout';

export interface Choice {
  cells: string;
  target: Target;
  /** When it was chosen. */
  value: Cell;
}

interface ChosenProps {
  workbook: Workbook;
  choice: Choice;
  onRemove(): void;
  children?: ReactNode;
}

export function Chosen({ workbook, choice: { target, value }, onRemove, children }: ChosenProps): ReactElement {
  const layout = useLayout();
  const size = target.area.rows * target.area.columns;
  return (
    <li className={layout.card} style={{ paddingBlock: 6 }}>
      <div className={layout.spread}>
        <span style={{ flexGrow: 1 }}>
          <CellLink workbook={workbook} to={target}>
            {target.label}
          </CellLink>
        </span>
        <span className={layout.fixed}>
          {size > 1 ? counted(size, ['cell', 'cellule'], ['cells', 'cellules']) : figure(Number(value))}
        </span>
        <Button
          size="small"
          appearance="subtle"
          icon={<span aria-hidden>×</span>}
          aria-label={`${say('Remove', 'Retirer')} ${target.label}`}
          onClick={({ currentTarget }) => {
            // The button is about to go, and the focus must not go with it.
            currentTarget.closest('section')?.querySelector<HTMLElement>('form input')?.focus();
            onRemove();
          }}
        />
      </div>
      {children}
    </li>
  );
}
