import type { Charge } from '../../src/solvency/aggregation';
import type { Regime } from '../../src/solvency/regime';
import type { Cell } from './cell';
import type { Charges, Item } from './charges';
import type { Option } from './input';
import { oneOf } from './option';
import type { Table } from './result';

/** A plain number has no net counterpart. */
export type Line = readonly [label: string, value: number | Charge, source: string];

export function underRegime(source: string, regime: Regime): string {
  return `${source}; ${regime.name}`;
}

/** A line for each of the given items, as it was read. */
export function itemLines<Key extends string>(
  charges: Charges<Key>,
  items: Readonly<Record<Key, Item>>,
  keys: readonly Key[],
): Line[] {
  return keys.map((key) => [
    items[key].names[0],
    items[key].bounds ? charges.of[key].gross : charges.of[key],
    items[key].source,
  ]);
}

/** Value is the gross figure. A Net column appears where net charges were given. */
export function solvencyTable(lines: readonly Line[], hasNet: boolean): Table {
  const figures = (value: number | Charge): Cell[] =>
    typeof value === 'number' ? [value, ''] : [value.gross, value.net];
  return {
    header: hasNet ? ['Item', 'Value', 'Net', 'Source'] : ['Item', 'Value', 'Source'],
    rows: lines.map(([label, value, source]) => [label, ...figures(value).slice(0, hasNet ? 2 : 1), source]),
  };
}

/** A row of a calculation. Its working stands between the label and the value, and may stop short. */
export type Step = readonly [label: Cell, value: Cell, source: string, ...working: (Cell | undefined)[]];

/** `headings` are those of the labels and of the working. */
export function stepsTable(headings: readonly string[], steps: readonly Step[]): Table {
  const working = headings.slice(1);
  return {
    header: [...headings, 'Value', 'Source'],
    rows: steps.map(([label, value, source, ...cells]) => [
      label,
      ...working.map((_, index) => cells[index] ?? ''),
      value,
      source,
    ]),
  };
}

/** The last row, which holds the answer and names the regime. */
export function scrStep(scr: number, source: string, regime: Regime): Step {
  return ['SCR', scr, underRegime(source, regime)];
}

/** A figure within a sentence, without the noise of binary fractions. */
export function inWords(figure: number): string {
  return String(Number(figure.toPrecision(12)));
}

/** `form` is a quantitative reporting template. */
export function formOption(form: string): Option<'working' | 'qrt'> {
  return oneOf(
    `working shows the steps, and qrt lays the result out like ${form}, by its row codes`,
    ['working', 'qrt'],
    'working',
  );
}
