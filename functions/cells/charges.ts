import type { Charge } from '../../src/solvency/aggregation';
import { isBlank, isBlankOrZero, type Cell } from './cell';
import type { Argument, Input } from './input';
import { listedLabels, mapValues, readLabelledCells, valueBeside, type Label } from './labelledValues';
import type { Bounds } from './numbers';
import { isResult } from './solvency/results';

/** `bounds` is set for an item that is not a capital charge, and so has no net value of its own. */
export interface Item extends Label {
  /** The article that a result cites beside it. */
  source: string;
  /** Art. 206(2) lets discretionary benefits absorb none of this charge. */
  isUnabsorbed?: true;
}

export interface Charges<Key extends string> {
  input: Input;
  of: Readonly<Record<Key, Charge>>;
  hasNet: boolean;
  /** Whether any of these has a value other than 0, which could be a blank cell. */
  has(...keys: Key[]): boolean;
}

export const WITH_NET = 'With Gross and Net charges, Value is gross and a column Net follows.';

export const CHARGE: Bounds = {
  wanted: 'a charge of 0 or more: a loss is positive, and a gain counts as 0',
  allows: (charge) => charge >= 0,
};

function netOf(input: Input, cell: Cell, gross: number, { names: [label], isUnabsorbed }: Item): number {
  const place = `the Net value of ${label}`;
  if (isUnabsorbed) {
    if (!isBlankOrZero(cell) && input.number(cell, place, CHARGE) !== gross)
      input.call.note(
        `${label} keeps its gross value, as Art. 206(2) has no net one. Net is after discretionary benefits, not reinsurance.`,
      );
    return gross;
  }
  if (isBlank(cell)) return input.call.zeros === 'data' ? 0 : gross;
  if (cell === 0 && gross > 0 && !isResult(input) && !input.isZeroData(place)) return gross;
  const net = input.number(cell, place, CHARGE);
  if (net > gross)
    input.call.note(`${label} is larger net than gross. Check that the columns are the right way round.`);
  return net;
}

/** The reporting forms write "Equity risk" and "Risque de marché". */
function withLongNames(item: Item): Item {
  const { names, bounds } = item;
  const longer = (name: string): string[] => [
    `${name} risk`,
    `Risque ${name}`,
    `Risque de ${name}`,
    `Risque d'${name}`,
  ];
  return bounds ? item : { ...item, names: [...names, ...names.flatMap(longer)] };
}

/** `working` matches the other rows of the results that may be given as they stand. */
export function readCharges<Key extends string>(
  input: Input,
  items: Readonly<Record<Key, Item>>,
  working?: RegExp,
): Charges<Key> {
  const isWorking = (label: string): boolean => /^(Diversification|SCR)$/.test(label) || working?.test(label) === true;
  const skipped = isResult(input) ? input.cells.map(([label]) => String(label)).filter(isWorking) : [];
  const given = readLabelledCells(input, mapValues(items, withLongNames), { allowsNet: true, skipped });
  const of = mapValues(items, (item, key): Charge => {
    const { value, net } = given.get(key) ?? {};
    const gross = valueBeside(input, { bounds: CHARGE, ...item }, value);
    return { gross, net: net === undefined || item.bounds ? gross : netOf(input, net, gross, item) };
  });
  const has = (...keys: Key[]): boolean => keys.some((key) => of[key].gross !== 0 || of[key].net !== 0);
  return { input, of, has, hasNet: [...given.values()].some(({ net }) => net !== undefined) };
}

/** A total may be given, or its parts, or both where they agree, as in a result that is passed on. */
export function totalOrParts(input: Input, label: string, total: Charge, fromParts: Charge | undefined): Charge {
  if (!fromParts) return total;
  const differs = (basis: keyof Charge): boolean => Math.abs(total[basis] - fromParts[basis]) > 1e-9 * total.gross;
  if (total.gross !== 0 && (differs('gross') || differs('net')))
    input.refuse(`${label} is ${total.gross}, and its parts give ${fromParts.gross}. Give one or the other.`);
  return fromParts;
}

export function charges<Key extends string>(
  help: string,
  items: Readonly<Record<Key, Item>>,
  working?: RegExp,
): Argument<Charges<Key>> {
  const accepts = `labels beside values, or beside Gross and Net columns: ${listedLabels(items)}`;
  return { help, accepts, read: (input) => readCharges(input, items, working) };
}
