import type { DrivenLine } from '../../../src/expenses/variants';
import type { Input } from '../input';
import { firstRepeated, isNamed, keyOf } from '../labels';
import { checkCount } from '../limits';
import { notNegative, positive, share } from '../numbers';
import { readRecords, type RecordRow } from '../records';
import { flagIn, nameIn, type RowWith } from '../solvency/rows';
import type { YearTable } from '../yearTable';
import { FUNCTION } from './ledger';

/** What describes a line of cost, from its calibration to its projection. */
export const LINE_COLUMNS = {
  function: FUNCTION,
  range: ['Range', 'Product range', 'Gamme'],
  driver: ['Driver', 'Inducteur', 'Facteur de projection'],
  volume: ['Volume', 'Opening volume'],
  fixed: ['Fixed share', 'Part fixe'],
  unindexed: ['Unindexed', 'Not indexed', 'Non indexé'],
  unshocked: ['Unshocked', 'Not shocked', 'Non choqué'],
  action: ['Action', 'Management action', 'Décision de gestion'],
} as const;

export const LINE_TRAITS = 'Range, Fixed share, and yes under Unindexed, Unshocked or Action';

export interface LineTraits {
  purpose: string;
  range: string;
  driverName: string;
  fixedShare: number;
  isIndexed: boolean;
  isShocked: boolean;
  hasAction: boolean;
}

export function traitsIn(input: Input, row: RowWith<keyof typeof LINE_COLUMNS>): LineTraits {
  const named = (key: 'function' | 'driver'): string =>
    nameIn(input, row, key) || input.reject(null, row.place(key), 'a name');
  return {
    purpose: named('function'),
    range: nameIn(input, row, 'range'),
    driverName: named('driver'),
    fixedShare: row.amount('fixed', share),
    isIndexed: !flagIn(input, row, 'unindexed'),
    isShocked: !flagIn(input, row, 'unshocked'),
    hasAction: flagIn(input, row, 'action'),
  };
}

export const labelOf = ({ purpose, range }: LineTraits): string => (range ? `${purpose}, ${range}` : purpose);

/** A column headed Indexed would be passed over, and its "no" with it. */
export function checkFlagHeadings(input: Input): void {
  const heading = input.cells.flat().find((cell) => isNamed(cell, ['Indexed', 'Indexé', 'Shocked', 'Choqué']));
  if (heading)
    input.refuse(`the column "${heading}" is not read. Mark the exceptions, with yes under Unindexed or Unshocked.`);
}

export function checkDistinct(input: Input, lines: readonly LineTraits[]): void {
  const twice = firstRepeated(lines.map(labelOf));
  if (twice) input.refuse(`"${twice}" comes twice. Give each line of one function its own Range.`);
}

const COLUMNS = { ...LINE_COLUMNS, unitCost: ['Unit cost', 'Coût unitaire'] } as const;

/** Each is a column of the result. */
const MOST_LINES = 1000;

export type ProjectedLine = DrivenLine & LineTraits;

/** `needsVolumes` where the lines are to be recalibrated. */
export function readLines(input: Input, volumes: YearTable, fixed: number, needsVolumes: boolean): ProjectedLine[] {
  checkFlagHeadings(input);
  const records = readRecords(input, COLUMNS, [['function'], ['driver'], ['unitCost']]);
  checkCount(input, records.lines.length, MOST_LINES, 'lines');
  const drivers = new Map<string, { values: number[]; openingVolume: number }>();
  const purposes = new Map<string, string>();
  function lineOf(row: RecordRow<keyof typeof COLUMNS>): ProjectedLine {
    const traits = traitsIn(input, row);
    const fixedShare = traits.fixedShare || fixed;
    const isNeeded = needsVolumes || fixedShare > 0;
    const openingVolume = isNeeded ? row.number('volume', positive) : 0;
    const known = drivers.get(keyOf(traits.driverName)) ?? {
      values: volumes.column(traits.driverName, notNegative),
      openingVolume,
    };
    if (needsVolumes && known.openingVolume !== openingVolume)
      input.refuse(
        `${row.place('volume')} differs from an earlier one for the same driver, ${traits.driverName}. Give one.`,
      );
    drivers.set(keyOf(traits.driverName), known);
    const purpose = purposes.get(keyOf(traits.purpose)) ?? traits.purpose;
    purposes.set(keyOf(purpose), purpose);
    return {
      ...traits,
      purpose,
      fixedShare,
      openingVolume,
      driver: known.values,
      unitCost: row.number('unitCost', notNegative),
    };
  }
  const lines = records.rows.map(lineOf);
  checkDistinct(input, lines);
  return lines;
}
