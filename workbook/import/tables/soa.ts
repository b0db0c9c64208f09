// The Society of Actuaries' table library, whose XTbML and CSV files hold the same things.
import type { Cell } from '../../../functions/cells/cell';
import { isCalendarYear } from '../../../functions/cells/numbers';
import { InputError } from '../../../src/errors';
import { sequence } from '../../../src/numerics/vector';
import type { TableKind } from '../overrules';
import { areSurvivors } from './figures';
import type { FoundTable } from './found';
import { sexIn, yearsIn } from './words';

export interface SoaBlock {
  description: string;
  scalingFactor: number;
  axisNames: string[];
  /** By row, then by column. A table of one axis has one column. */
  values: Map<number, Map<number, Cell>>;
}

export interface SoaFile {
  name: string;
  contentType: string;
  blocks: SoaBlock[];
}

const ascending = (keys: Iterable<number>): number[] => [...new Set(keys)].sort((a, b) => a - b);
const rowsOf = ({ values }: SoaBlock): number[] => ascending(values.keys());
const headsOf = ({ values }: SoaBlock): number[] => ascending([...values.values()].flatMap((row) => [...row.keys()]));
const isFlat = (block: SoaBlock): boolean => headsOf(block).length === 1;
const hasGaps = (block: SoaBlock): boolean => rowsOf(block).some((age, index, ages) => age - ages[index - 1] > 1);

function columnsAt(block: SoaBlock, ages: readonly number[]): Cell[][] {
  return headsOf(block).map((head) => ages.map((age) => block.values.get(age)?.get(head) ?? null));
}

function transposed(block: SoaBlock): SoaBlock {
  const rows = rowsOf(block);
  const rowAt = (head: number): Map<number, Cell> =>
    new Map(rows.map((row) => [row, block.values.get(row)?.get(head) ?? null]));
  return { ...block, values: new Map(headsOf(block).map((head) => [head, rowAt(head)])) };
}

type Shape = Pick<FoundTable, 'kind' | 'labels' | 'heads' | 'rates'> & Partial<FoundTable>;

function selectShape(select: SoaBlock, ultimate: SoaBlock): Shape {
  const all = ascending([...rowsOf(select), ...rowsOf(ultimate)]);
  const labels = sequence(all[all.length - 1] - all[0] + 1, all[0]);
  const years = sequence(headsOf(select).length, 1);
  return {
    kind: 'select',
    labels,
    heads: [...years, 'Ultimate'],
    rates: [...columnsAt(select, labels), ...columnsAt(ultimate, labels)],
  };
}

/** Axis names can be swapped, as in table 1577, so years are told from ages by their values. */
function singleShape(given: SoaBlock, { name, contentType }: SoaFile, isScale: boolean): Shape {
  const block = !isFlat(given) && rowsOf(given).every(isCalendarYear) ? transposed(given) : given;
  const labels = rowsOf(block);
  const rates = columnsAt(block, labels);
  const byAge: TableKind = isScale ? 'improvement' : 'aggregate';
  if (isFlat(block)) {
    const [axis = 'Age'] = block.axisNames;
    return {
      kind: byAge,
      labels,
      rates,
      ...(!/age/i.test(axis) && { refusal: `its rates are by ${axis}, not by age.` }),
    };
  }
  const heads = headsOf(block);
  if (!heads.every(isCalendarYear))
    return {
      kind: byAge,
      labels,
      rates,
      refusal: `it is a grid by ${block.axisNames.join(' and ')} with no ultimate table, which Halley does not read.`,
    };
  // The library calls some grids of calendar years generational, so that word counts only for survivors.
  const said = yearsIn([name, block.description].map((text) => text.replace(/generational/gi, '')));
  const unsaid = !/generational/i.test(contentType) ? 'calendar' : areSurvivors(rates) ? 'generational' : undefined;
  return { kind: isScale ? 'improvement' : (said ?? unsaid), labels, heads, rates };
}

function otherContent(contentType: string): string | undefined {
  if (/mortality|cso|cet|life table|group life|projection scale|^$/i.test(contentType)) return undefined;
  const content = /termination voluntary|persistency|lapse/i.test(contentType)
    ? `lapse rates ("${contentType}")`
    : `"${contentType}"`;
  return `it is a table of ${content}, not of mortality. The choice kind=aggregate reads it as one all the same.`;
}

export function soaTables(file: SoaFile): FoundTable[] {
  const { name, contentType, blocks } = file;
  if (blocks.length === 0 || blocks.some(({ values }) => values.size === 0))
    throw new InputError('it has a table without values, as when a file is cut short. Download it again.');
  const refusal = otherContent(contentType);
  const isSelect =
    blocks.length === 2 && !isFlat(blocks[0]) && isFlat(blocks[1]) && !headsOf(blocks[0]).some(isCalendarYear);
  if (!refusal && blocks.some(hasGaps)) {
    throw new InputError(
      isSelect && !hasGaps(blocks[1])
        ? 'it is an abridged select table, with rates for only some ages at selection. Use one with every age.'
        : 'it is an abridged table, whose ages go by several years and whose rates may cover as many. Use one with every age.',
    );
  }
  if (!refusal && !isSelect && blocks.length > 1 && !blocks.every(isFlat))
    throw new InputError(
      `it holds ${blocks.length} tables, some of two axes, that are not one select table and its ultimate. Halley does not read that shape.`,
    );
  const scaled = blocks.find(({ scalingFactor }) => scalingFactor !== 0);
  if (scaled) throw new InputError(`its scaling factor is ${scaled.scalingFactor}, and only tables with 0 are read.`);

  const isScale = /projection scale/i.test(contentType);
  const shapes = isSelect
    ? [selectShape(blocks[0], blocks[1])]
    : blocks.map((block) => singleShape(block, file, isScale));
  return shapes.map((shape, index) => {
    const { description } = blocks[index];
    const own = shapes.length > 1 ? `${index + 1}: ${description.replace(/\.?\s*Minimum .*/s, '')}` : name;
    return {
      ...shape,
      name: own,
      sex: sexIn(own) ?? sexIn(name),
      texts: [description, name],
      refusal: refusal ?? shape.refusal,
    };
  });
}
