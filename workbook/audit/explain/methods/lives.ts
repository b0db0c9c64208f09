// From a mortality table to the probability that one life survives.
import type { Grid } from '../../../../functions/cells/cell';
import type { Input } from '../../../../functions/cells/input';
import { readMortality } from '../../../../functions/cells/mortality/table';
import { numberIn } from '../../../../functions/cells/numbers';
import { InputError } from '../../../../src/errors';
import type { Fraction } from '../../../../src/mortality/survival';
import { mortalityOf, type Life, type Mortality } from '../../../../src/mortality/table';
import { sequence } from '../../../../src/numerics/vector';
import { positionsIn, type Position } from '../../../address';
import { link } from '../given';
import type { Column, Table } from '../page';
import { f, type Term } from '../terms';
import { FIGURES, readChanged, trace } from '../trace';
import type { Work } from '../work';

function rateAt(mortality: Mortality, age: number): number | undefined {
  try {
    return mortality(age);
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

/** The unbroken run of ages with a rate, around that of the life, so that the sheet follows a change of age. */
function agesAround(mortality: Mortality, age: number): number[] {
  let [first, last] = [age, age];
  while ((rateAt(mortality, first - 1) ?? 1) < 1) first--;
  while (mortality(last) < 1 && rateAt(mortality, last + 1) !== undefined) last++;
  return sequence(last - first + 1, first);
}

type Pair = readonly [alive: Position, yearOn: Position];

/** The two neighbouring counts of survivors behind each rate that has no cell of its own. */
function survivorPairs(
  cells: Grid,
  read: (cells: Grid) => number[],
  own: (Position | undefined)[],
): (Pair | undefined)[] {
  const countAt = ({ row, column }: Position): number => numberIn(cells[row]?.[column]) ?? NaN;
  const rateOf = ([alive, yearOn]: Pair): number => 1 - countAt(yearOn) / countAt(alive);
  const rates = read(cells);
  const area = { row: 0, column: 0, rows: cells.length, columns: cells[0].length };

  function search(index: number): Pair | undefined {
    for (const alive of positionsIn(area)) {
      for (const [down, across] of [
        [1, 0],
        [0, 1],
        [-1, 0],
      ]) {
        const pair = [alive, { row: alive.row + down, column: alive.column + across }] as const;
        if (rateOf(pair) !== rates[index]) continue;
        const moves = pair.some((position, side) => {
          const to = FIGURES.nudged(countAt(position), side === 0 ? -1000 : 1000);
          return (readChanged(cells, [{ ...position, to }], read)?.[index] ?? rates[index]) !== rates[index];
        });
        if (moves) return pair;
      }
    }
    return undefined;
  }

  let before: Pair | undefined;
  return rates.map((rate, index) => {
    if (own[index] || rate === 1) return undefined;
    const [a, b] = before ?? [];
    const next = a && b && ([b, { row: 2 * b.row - a.row, column: 2 * b.column - a.column }] as const);
    return (before = next && rateOf(next) === rate ? next : search(index));
  });
}

export interface Lifetime {
  /** The youngest age that the sheet can value, and the first at which it has no rate. */
  ages: readonly [number, number];
  /** Adds the columns that lead to the probability of being alive at each time, and returns the last. */
  survival(table: Table, time: Column): Column;
}

export interface Insured extends Life {
  /** The argument or option that holds the table. */
  table: string;
  /** Tells the columns of two lives apart. */
  suffix: string;
  age: number;
  ageCell: Term;
}

function deathRates(work: Work, life: Insured): { ages: number[]; table: Table; q: Column } {
  const mortalityIn = (input: Input): Mortality => mortalityOf(readMortality(input), life);
  const given = work.given(life.table);
  const ages = agesAround(mortalityIn(work.input(life.table)), Math.floor(life.age + 1e-9));
  const read = (cells: Grid): number[] => ages.map(mortalityIn(work.input(life.table, cells)));
  const own = trace(given.cells, read);
  const pairs = survivorPairs(given.cells, read, own);
  const { page } = work;
  const labels = sequence(ages.length + 1, ages[0]);
  const table = page.table(`Mortality${life.suffix}`, 'Survivors start from 1.', 'Age', labels, page.annexes);
  const counts = (pairs.some(Boolean) ? ['l(x)', 'l(x+1)'] : []).map((heading, side) => {
    const links = pairs.map((pair) => (pair ? link(given, pair[side], life.table) : null));
    return table.add(heading, 'amount', (row) => links[row] ?? null);
  });
  const rates = read(given.cells).map((rate, row) => {
    if (own[row]) return link(given, own[row], life.table);
    if (pairs[row]) return f`1-${counts[1].at(row)}/${counts[0].at(row)}`;
    return rate === 1 ? 1 : work.refuse(`this layout of ${life.table}`, 'Give ages in order beside qx or lx.');
  });
  return { ages, table, q: table.add('q(x)', 'factor', (row) => rates[row] ?? 1) };
}

export function lifetime(work: Work, life: Insured, fraction: Fraction): Lifetime {
  const { ages, table: byAge, q } = deathRates(work, life);
  const alive: Column = byAge.add('Survivors', 'factor', (row) =>
    row === 0 ? 1 : f`${alive.at(row - 1)}*(1-${q.at(row - 1)})`,
  );
  const rowOf = (age: Term): Term => f`MATCH(${age}+1E-9,${byAge.labels.all},1)`;
  const partOf = (age: Term): Term => f`MAX(0,ROUND(${age}-INT(${age}+1E-9),12))`;

  function survivors(row: Term, part: Term): Term {
    const [start, rate] = [alive, q].map((column) => f`INDEX(${column.all},${row})`);
    if (fraction === 'udd') return f`${start}*(1-${part}*${rate})`;
    const left = fraction === 'force' ? f`(1-${rate})^${part}` : f`(1-${rate})/(1-(1-${part})*${rate})`;
    return f`${start}*IF(${part}=0,1,${left})`;
  }

  const { ageCell, suffix } = life;
  const now = work.page.inputs.add(
    `Survivors at that age${suffix}`,
    survivors(rowOf(ageCell), partOf(ageCell)),
    'factor',
  );
  function survival(table: Table, time: Column): Column {
    const age = table.add(`Age${suffix}`, 'time', (row) => f`${ageCell}+${time.at(row)}`);
    const line = table.add(`Row of mortality${suffix}`, 'whole', (row) => rowOf(age.at(row)));
    const part = table.add(`Years since birthday${suffix}`, 'time', (row) => partOf(age.at(row)));
    return table.add(`Survival${suffix}`, 'factor', (row) => f`${survivors(line.at(row), part.at(row))}/${now}`);
  }
  return { ages: [ages[0], ages[0] + ages.length], survival };
}
