import type { Charge } from '../../src/solvency/aggregation';
import { isBlank, type Cell } from './cell';
import type { Argument, Input } from './input';
import { listedLabels, mapValues, readLabelledCells, valueBeside, type Label } from './labelledValues';
import type { Bounds } from './numbers';

/** `bounds` is set for an item that is not a capital charge, and so has no net value of its own. */
export interface Item extends Label {
  /** The article that a result cites beside it. */
  source: string;
}

export interface Charges<Key extends string> {
  of: Readonly<Record<Key, Charge>>;
  hasNet: boolean;
}

const CHARGE: Bounds = {
  wanted: 'a charge of 0 or more: a loss is positive, and a gain counts as 0',
  allows: (charge) => charge >= 0,
};

function netOf(input: Input, cell: Cell, gross: number, label: string): number {
  const place = `the Net value of ${label}`;
  if (isBlank(cell)) return input.call.zeros === 'data' ? 0 : gross;
  if (cell === 0 && gross > 0 && !input.isZeroData(place)) return gross;
  const net = input.number(cell, place, CHARGE);
  if (net > gross)
    input.call.note(`${label} is larger net than gross. Check that the columns are the right way round.`);
  return net;
}

function readCharges<Key extends string>(input: Input, items: Readonly<Record<Key, Item>>): Charges<Key> {
  const given = readLabelledCells(input, items, { allowsNet: true });
  const of = mapValues(items, (item, key): Charge => {
    const { value, net } = given.get(key) ?? {};
    const gross = valueBeside(input, { bounds: CHARGE, ...item }, value);
    return { gross, net: net === undefined || item.bounds ? gross : netOf(input, net, gross, item.names[0]) };
  });
  return { of, hasNet: [...given.values()].some(({ net }) => net !== undefined) };
}

export function charges<Key extends string>(help: string, items: Readonly<Record<Key, Item>>): Argument<Charges<Key>> {
  const accepts = `labels beside values, or beside Gross and Net columns: ${listedLabels(items)}`;
  return { help, accepts, read: (input) => readCharges(input, items) };
}
