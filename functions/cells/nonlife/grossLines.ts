import type { GrossLine } from '../../../src/nonlife/grossToNet';
import { isBlank, isBlankOrZero } from '../cell';
import type { Input } from '../input';
import { share } from '../numbers';
import { readRecords, type RecordRow } from '../records';
import { ORIGIN } from './origins';

export const NET_BASES = ['reserves', 'paid', 'incurred', 'supplied'] as const;

const COLUMNS = {
  origin: ORIGIN,
  segment: ['Segment', 'LoB', 'Line of business', 'Name'],
  bestEstimate: ['Best estimate', 'Gross best estimate', 'BE', 'Present value', 'Meilleure estimation'],
  grossReserve: ['Gross reserve', 'Gross reserves', 'Provision brute'],
  netReserve: ['Net reserve', 'Net reserves', 'Provision nette'],
  cededReserve: ['Ceded reserve', 'Ceded reserves', 'Provision cédée'],
  grossPaid: ['Gross paid', 'Règlements bruts'],
  netPaid: ['Net paid', 'Règlements nets'],
  cededPaid: ['Ceded paid', 'Règlements cédés'],
  ratio: ['Ratio', 'Net ratio', 'Net to gross'],
} as const;

type Key = keyof typeof COLUMNS;
type Amounts = readonly [gross: Key, net: Key, ceded: Key];

const RESERVE: Amounts = ['grossReserve', 'netReserve', 'cededReserve'];
const PAID: Amounts = ['grossPaid', 'netPaid', 'cededPaid'];
const AMOUNTS = { reserves: [RESERVE], paid: [PAID], incurred: [PAID, RESERVE], supplied: [] };

/** A blank net figure would cede everything, so it is refused, and a 0 that could be one is asked about. */
function netFigure(input: Input, row: RecordRow<Key>, key: Key): number {
  const isMissing = isBlank(row.cell(key)) || (row.cell(key) === 0 && !input.isZeroData(row.place(key)));
  return input.number(isMissing ? null : row.cell(key), row.place(key), key === 'ratio' ? share : undefined);
}

export function readGrossLines(input: Input, basis: (typeof NET_BASES)[number]): GrossLine[] {
  const needed = AMOUNTS[basis].flatMap(([gross, ...others]): Key[][] => [[gross], others]);
  const { rows, has } = readRecords(input, COLUMNS, [
    ['bestEstimate'],
    ...(needed.length > 0 ? needed : [['ratio'] as const]),
  ]);
  return rows.map((row) => {
    const labels = [row.cell('segment'), row.cell('origin')].filter((cell) => !isBlankOrZero(cell));
    const [only] = labels;
    const label = labels.length === 1 && typeof only === 'number' ? only : labels.join(' ') || `Row ${row.rowNumber}`;
    const line = { label, bestEstimate: row.amount('bestEstimate'), grossBasis: 0, netBasis: 0 };
    if (basis === 'supplied') return { ...line, grossBasis: 1, netBasis: netFigure(input, row, 'ratio') };
    for (const [gross, net, ceded] of AMOUNTS[basis]) {
      const amount = row.amount(gross);
      line.grossBasis += amount;
      if (has(ceded)) line.netBasis += amount - row.amount(ceded);
      else line.netBasis += amount === 0 ? row.amount(net) : netFigure(input, row, net);
    }
    return line;
  });
}
