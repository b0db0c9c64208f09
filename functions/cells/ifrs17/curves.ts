import type { Curve } from '../../../src/curves/curve';
import type { Grid } from '../cell';
import { curveOptions, readCurve } from '../curve';
import { MATURITY_HEADINGS, SPOT_HEADINGS } from '../curves/nodes';
import { Input, type Argument } from '../input';
import { isNamed } from '../labels';
import { readRecords, type RecordRow } from '../records';
import { KEY_COLUMNS, keyed, onlyRow, periodIn, type GroupNames, type Keyed } from './byGroup';

const COLUMNS = {
  ...KEY_COLUMNS,
  maturity: ['Maturity', ...MATURITY_HEADINGS],
  spot: ['Spot', ...SPOT_HEADINGS],
} as const;

/** How far down a title may push the header. */
const HEADER_DEPTH = 5;

/** One curve for all, or records that give each group, or each period, its own. Without maturities they are flat. */
export function readCurves(input: Input, isByPeriod: boolean): Keyed<Curve> {
  const holds = (names: readonly string[]): boolean =>
    input.cells.slice(0, HEADER_DEPTH).some((row) => row.some((cell) => isNamed(cell, names)));
  if (!holds(KEY_COLUMNS.group) && !(isByPeriod && holds(KEY_COLUMNS.period)))
    return { input, entries: [{ name: '', value: readCurve(input) }] };
  const { rows, has } = readRecords(input, COLUMNS, [['spot']]);
  const cellsOf = (own: readonly RecordRow<keyof typeof COLUMNS>[]): Grid =>
    has('maturity')
      ? [['Maturity', 'Spot'], ...own.map((row) => [row.cell('maturity'), row.cell('spot')])]
      : [[onlyRow(input, own).cell('spot')]];
  const periodOf = periodIn((key) => isByPeriod && has(key));
  return keyed(input, rows, periodOf, (own) => readCurve(new Input(input.name, cellsOf(own), input.call)));
}

export const CURVES_ACCEPTED = 'a curve, or records with Group, Maturity and Spot';

export function curves(help: string): Argument<Keyed<Curve>> {
  return { help, accepts: CURVES_ACCEPTED, options: curveOptions, read: (input) => readCurves(input, false) };
}

/** Curves may be listed for more groups than are measured, as they are kept for years. */
export function curveByGroup({ input, entries }: Keyed<Curve>, names: GroupNames): (name: string) => Curve {
  if (entries[0].name === '') return () => entries[0].value;
  const byName = new Map(entries.map(({ name, value }) => [names.find(name), value]));
  return (name) => byName.get(name) ?? input.missing('there is no curve under that Group. Add one.');
}
