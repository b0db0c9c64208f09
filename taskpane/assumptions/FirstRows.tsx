import { makeStyles, tokens } from '@fluentui/react-components';
import type { ReactElement } from 'react';
import type { Cell } from '../../functions/cells/cell';
import { serialToDate } from '../../functions/cells/dates';
import type { Part } from '../../workbook/import/part';
import { FORMATS } from '../../workbook/style';

const [ROWS, COLUMNS] = [7, 20];

const useStyles = makeStyles({
  scroller: { overflowX: 'auto' },
  table: {
    borderCollapse: 'collapse',
    fontSize: tokens.fontSizeBase200,
    whiteSpace: 'nowrap',
    '& th, & td': { padding: `1px ${tokens.spacingHorizontalM} 1px 0`, textAlign: 'left' },
    '& th': { borderBottom: `1px solid ${tokens.colorNeutralStroke2}`, fontWeight: tokens.fontWeightSemibold },
  },
});

export function FirstRows({ part: { cells, format } }: { part: Part }): ReactElement {
  const styles = useStyles();
  const [header, ...rows] = cells.slice(0, ROWS + 1).map((row) => row.slice(0, COLUMNS));
  function shown(cell: Cell, column: number): string {
    if (typeof cell !== 'number') return String(cell ?? '');
    return format[column] === FORMATS.date ? serialToDate(cell) : String(Number(cell.toPrecision(12)));
  }
  return (
    <div className={styles.scroller} tabIndex={0}>
      <table className={styles.table}>
        <thead>
          <tr>
            {header.map((heading, column) => (
              <th key={column}>{String(heading ?? '')}</th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map((row, index) => (
            <tr key={index}>
              {row.map((cell, column) => (
                <td key={column}>{shown(cell, column)}</td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
