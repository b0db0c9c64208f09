import type { Curve } from '../../../src/curves/curve';
import { NO_MOVE, type Move, type RealPath } from '../../../src/savings/orsa/paths';
import { isBlankOrZero, type Cell } from '../cell';
import { readCurve } from '../curve';
import { Input, type Argument } from '../input';
import { keyOf, listed, suggestAmong } from '../labels';
import { readList } from '../list';
import { wholeNumber, type Bounds } from '../numbers';
import { readRecords, type RecordRow, type Records } from '../records';
import type { Table } from '../result';

export const PATH_COLUMNS = {
  path: ['Path', 'Scenario', 'Trajectoire', 'Scénario'],
  year: ['Year', 'Année'],
  curve: ['Curve', 'Courbe'],
  rateShift: ['Rate shift', 'Variation des taux'],
  equity: ['Equity return', 'Equity', 'Rendement actions', 'Actions'],
  property: ['Property return', 'Property', 'Rendement immobilier', 'Immobilier'],
  spread: ['Spread change', 'Spread', 'Variation du spread'],
  governmentSpread: ['Government spread change', 'Government spread', 'Variation du spread souverain'],
  va: ['VA change', 'Variation du VA'],
  symmetric: ['Symmetric adjustment', 'Dampener', 'Ajustement symétrique'],
  inflation: ['Inflation'],
} as const;

type Key = keyof typeof PATH_COLUMNS;

const within = (most: number, example: string): Bounds => ({
  wanted: `a decimal from -${most} to ${most}, such as ${example}`,
  allows: (value) => Math.abs(value) <= most,
});

export const RATE_CHANGE = within(0.1, '0.002 or 20bp');
export const VA_CHANGE = within(0.05, '0.0006 or 6bp');
export const SYMMETRIC = within(0.5, '-0.0558 or -5.58%');
export const RETURN: Bounds = {
  wanted: 'a return above -1 and up to 1, such as -0.15 or -15%',
  allows: (value) => value > -1 && value <= 1,
};
const INFLATION = within(0.5, '0.02 or 2%');

export const LONGEST_PATH = 30;
const MOST_PATHS = 200;

export const nameIn = (cell: Cell): string | undefined => (isBlankOrZero(cell) ? undefined : String(cell).trim());

/** Every change that is blank is none. A level has no such meaning, so its column is filled throughout or left out. */
function moveIn(row: RecordRow<Key>, records: Records<Key>): Move {
  const level = (key: Key, bounds: Bounds): number | undefined =>
    records.has(key) ? row.number(key, bounds) : undefined;
  const spread = row.amount('spread', RATE_CHANGE);
  return {
    curve: nameIn(row.cell('curve')),
    rateShift: row.amount('rateShift', RATE_CHANGE),
    equity: row.amount('equity', RETURN),
    property: row.amount('property', RETURN),
    spread,
    governmentSpread: records.has('governmentSpread') ? row.amount('governmentSpread', RATE_CHANGE) : spread,
    va: row.amount('va', VA_CHANGE),
    symmetric: level('symmetric', SYMMETRIC),
    inflation: level('inflation', INFLATION),
  };
}

export interface RealPaths {
  input: Input;
  all: RealPath[];
}

function read(input: Input): RealPaths {
  const records = readRecords(input, PATH_COLUMNS, [['year']]);
  if (records.skipped.length > 0)
    input.refuse(
      `the column "${records.skipped[0]}" is not known. ${suggestAmong(
        records.skipped[0],
        Object.values(PATH_COLUMNS).map(([shown]) => shown),
      )}`,
    );
  const paths = new Map<string, { name: string; moves: Move[] }>();
  for (const row of records.rows) {
    const name = records.has('path')
      ? (nameIn(row.cell('path')) ?? input.reject(null, row.place('path'), 'its name'))
      : 'Path';
    const path = paths.get(name.toLowerCase()) ?? { name, moves: [] };
    const year = row.number('year', {
      ...wholeNumber(0, LONGEST_PATH),
      wanted: `a year from 1 to ${LONGEST_PATH}, or 0 for a move at once`,
    });
    if (path.moves[year]) input.refuse(`${name} has year ${year} twice, again in row ${row.rowNumber}. Keep one.`);
    path.moves[year] = moveIn(row, records);
    paths.set(name.toLowerCase(), path);
  }
  if (paths.size > MOST_PATHS) input.refuse(`it has ${paths.size} paths. Give at most ${MOST_PATHS}.`);
  const all = [...paths.values()].map(({ name, moves }) => ({
    name,
    moves: Array.from(
      moves,
      (move, year) =>
        move ?? (year === 0 ? NO_MOVE : input.missing(`${name} has no year ${year}. Add it, even if nothing moves.`)),
    ),
  }));
  return { input, all };
}

export function realPaths(help: string): Argument<RealPaths> {
  const columns = Object.values(PATH_COLUMNS).flatMap(([shown]) => (shown === 'Year' ? [] : [shown]));
  return { help, accepts: `records with Year, and any of ${listed(columns, 'and')}`, read };
}

/** The item that an option names. Without the option there must be only one. */
export function chosen<Item extends { name: string }>(
  items: readonly Item[],
  choice: Input | undefined,
  of: Input,
): Item {
  const names = items.map(({ name }) => name);
  const name = choice && nameIn(choice.single('a name'));
  if (choice && name !== undefined) {
    const found = items.find((item) => item.name === name) ?? items.find((item) => keyOf(item.name) === keyOf(name));
    return found ?? choice.refuse(`there is none named "${name}". ${suggestAmong(name, names)}`);
  }
  if (items.length > 1) of.refuse(`it has ${listed(names, 'and')}. Choose one, with the option path.`);
  return items[0];
}

/** The layout that `realPaths` reads. A year 0 in which nothing moves is left out, as is a level that no move has. */
export function pathsTable(paths: readonly RealPath[]): Table {
  const rows = paths.flatMap(({ name, moves }) =>
    moves.flatMap((move, year) => (move === NO_MOVE ? [] : [{ ...move, path: name, year }])),
  );
  const keys = (
    [
      'path',
      'year',
      'curve',
      'rateShift',
      'equity',
      'property',
      'spread',
      'governmentSpread',
      'va',
      'symmetric',
      'inflation',
    ] as const
  ).filter((key) => rows.some((row) => row[key] !== undefined));
  return {
    header: keys.map((key) => PATH_COLUMNS[key][0]),
    rows: rows.map((row) => keys.map((key) => row[key] ?? '')),
  };
}

/** The curves that the paths name, by those names. Each is read as the opening curve is. */
export function namedCurves(curves: Input | undefined, { input, all }: RealPaths): Map<string, Curve> {
  const names = new Set(all.flatMap(({ moves }) => moves.flatMap(({ curve }) => curve ?? [])));
  const list = curves && readList(curves);
  const headings = list?.header?.map((heading) => nameIn(heading) ?? '') ?? [];
  return new Map(
    [...names].map((name) => {
      if (!curves || !list) return input.missing(`it names the curve "${name}". Give it in the option curves.`);
      const column = headings.findIndex((heading, at) => at > 0 && keyOf(heading) === keyOf(name));
      if (column < 0) curves.missing(`no column is headed "${name}". ${suggestAmong(name, headings.slice(1))}`);
      const cells = [['Maturity', 'Spot'], ...list.rows.map((row) => [row[0], row[column]])];
      return [name, readCurve(new Input(curves.name, cells, curves.call))];
    }),
  );
}
