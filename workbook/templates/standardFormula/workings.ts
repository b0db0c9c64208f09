import { columnName } from '../../address';
import { STYLES, type Style } from '../../style';
import { amount, beside, factor, headers, heading, percent, source } from '../look';
import type { TemplateSheet } from '../template';
import { CHOSEN, formula, type TableName } from './formulas';

/** A letter for each column between the labels and Source: amount, percent, fine percent, factor, duration or text. */
const COLUMN_STYLES: Readonly<Record<string, Style>> = {
  a: amount,
  p: percent,
  q: { format: '0.000%' },
  f: factor,
  d: { format: '0.0' },
  t: { align: 'right' },
};

interface Working {
  title: string;
  call: string;
  columns: string;
  /** With the template's own data, without the header: the rows of figures, and the most notes under either regime. */
  rows: number;
  notes?: number;
  name?: string;
  /** Rows whose Value is no amount, counted from 1. */
  percents?: readonly number[];
}

/** Rows under a table that its inputs can fill. One that grows with a long list comes last on its sheet. */
const ROOM = 3;

function workingSheet(name: string, remark: string, tables: readonly Working[], leading = [52, 17]): TemplateSheet {
  const cells: Record<string, string[][]> = { A1: [[name], [remark]] };
  const styles = [...heading];
  const names: Record<string, string> = {};
  const notes: string[] = [];
  let top = 4;
  for (const table of tables) {
    const [head, last] = [top + 1, top + 1 + table.rows];
    const [value, edge] = [columnName(table.columns.length), columnName(table.columns.length + 1)];
    const end = table === tables.at(-1) ? last + 200 : last + ROOM;
    cells[`A${top}`] = [[table.title], [`=${table.call}`]];
    styles.push(
      [`A${top}`, STYLES.section],
      ...[...table.columns].map((letter, index) => {
        return [`${columnName(index + 1)}${head + 1}:${columnName(index + 1)}${end}`, COLUMN_STYLES[letter]] as const;
      }),
      ...(table.percents ?? []).map((row) => [`${value}${head + row}`, percent] as const),
      ...headers(`A${head}:${edge}${head}`),
      [`${edge}${head}`, beside],
      [`A${last}:${value}${last}`, STYLES.total],
      [`${edge}${head + 1}:${edge}${end}`, source],
    );
    if (table.notes) notes.push(`A${last + 1}:A${last + table.notes}`);
    if (table.name) names[table.name] = `A${head}#`;
    top = last + (table.notes ?? 0) + ROOM + 1;
  }
  const count = Math.max(...tables.map(({ columns }) => columns.length));
  const widths = [...leading, ...new Array<number>(count - 1).fill(21), 70];
  return { name, widths, cells, styles, names, notes: notes.join(' ') || undefined };
}

function table(title: string, of: TableName, columns: string, rows: number, more: Partial<Working> = {}): Working {
  return { title, call: formula(of, CHOSEN), columns, rows, ...more };
}

const ALLOCATION =
  'ACT.SCR.ALLOCATE(SCRTable,Rules,"market",MarketTable,"default",DefaultTable,"life",LifeTable,"health",HealthTable,"nonlife",NonLifeTable,"catastrophe",CatastropheTable)';

export const workings: readonly TemplateSheet[] = [
  workingSheet(
    'Market',
    'The module gross and net of what bonuses absorb, then what the holdings give.',
    [
      table('Market module', 'market', 'aa', 10, { name: 'MarketTable' }),
      table('From the holdings', 'holdings', 'a', 10, { notes: 6 }),
      table('Currency', 'currency', 'aapa', 4),
      table('Equity', 'equity', 'tapa', 10, { call: formula('equity', CHOSEN, 'detail=no'), percents: [6] }),
      table('Spread', 'spread', 'taptda', 20, { notes: 1 }),
    ],
    [52, 23],
  ),
  workingSheet('Concentration', 'Each single name against its threshold.', [
    table('Concentration', 'concentration', 'atpapa', 21),
  ]),
  workingSheet(
    'Default',
    'Counterparty default risk, from the contracts on Business.',
    [
      table('Default module', 'default', 'aqpa', 10, {
        call: formula('default', CHOSEN, 'detail=no'),
        name: 'DefaultTable',
      }),
      table('Loss given default', 'lgd', 'ttaaafaq', 7),
    ],
    [52, 19],
  ),
  workingSheet('Life and health', 'Life from the shocked provisions; health from volumes and catastrophe exposures.', [
    table('Life module', 'life', 'aa', 12, { name: 'LifeTable' }),
    table('Health module', 'health', 'a', 10, { name: 'HealthTable' }),
    table('Health premium and reserve risk', 'healthVolumes', 'aaaaaaafafpppa', 3),
    table('Mass accident', 'accident', 'aaaapaa', 2, { notes: 1 }),
    table('Pandemic', 'pandemic', 'aaa', 3, { notes: 1 }),
  ]),
  workingSheet('Non-life', 'Premium and reserve risk, lapse and catastrophes.', [
    table('Non-life module', 'nonLife', 'a', 5, { name: 'NonLifeTable' }),
    table('Premium and reserve risk', 'nonLifeVolumes', 'aaaaaaafafpppa', 6, { notes: 1 }),
    table('Lapse', 'lapse', 'aaa', 3),
    table('Catastrophe', 'catastrophe', 'aa', 6, { name: 'CatastropheTable' }),
    table('Man-made catastrophes', 'manMade', 'aaa', 10, { notes: 2 }),
    table('Natural catastrophes', 'natural', 'aqaaaaa', 12, { notes: 1 }),
  ]),
  workingSheet(
    'Capital',
    'The SCR and its allocation, the MCR, and the own funds that cover them.',
    [
      table('Solvency capital requirement', 'total', 'aa', 12, { name: 'SCRTable' }),
      table('Coverage', 'coverage', 'aaaaa', 7, { name: 'CoverageTable', notes: 1, percents: [6, 7] }),
      { title: 'The SCR allocated by risk', call: ALLOCATION, columns: 'tapa', rows: 32, name: 'AllocationTable' },
      table('Minimum capital requirement', 'mcr', 'apapa', 34, { notes: 1 }),
      table('Balance sheet and own funds', 'balance', 'taaaa', 21, { name: 'BalanceTable' }),
    ],
    [52, 19],
  ),
  workingSheet(
    'Reports',
    'Laid out like the quantitative reporting templates. They are not the filing itself.',
    [
      table('S.25.01', 'total', 'taa', 15, { call: formula('total', CHOSEN, 'show=qrt') }),
      table('S.28.01, and the notional MCRs of S.28.02', 'mcr', 'taaa', 44, {
        call: formula('mcr', CHOSEN, 'show=qrt'),
        notes: 1,
      }),
    ],
    [30, 46],
  ),
];
