import { sequence } from '../../../src/numerics/vector';
import type { Benefit } from '../../../src/savings/surplus/methods';
import type { Cell } from '../cell';
import { Input, type Argument } from '../input';
import { readList } from '../list';
import { notNegative } from '../numbers';
import { readSeries, valuesFrom } from '../series';

export interface Benefits {
  amounts: Benefit[];
  /** The first and last year of each bucket. */
  buckets: (readonly [number, number])[];
}

function bucketIn(label: Cell): readonly [number, number] | undefined {
  const [, first, last] = /^\s*(\d{1,3})\s*(?:-|–|to|à)\s*(\d{1,3})\s*$/.exec(String(label)) ?? [];
  return Number(first) < Number(last) ? [Number(first), Number(last)] : undefined;
}

/** S.13.01 gives its later years in buckets, such as 31-40. Each counts at its last year. */
function read(input: Input): Benefits {
  const { header, rows, width } = readList(input);
  const buckets = width > 1 ? rows.flatMap(([label]) => [bucketIn(label)].filter((each) => each !== undefined)) : [];
  const open = rows.find(([label]) => /^\s*\d+\s*(\+|&|and |et )/.test(String(label)));
  if (open) input.refuse(`the bucket "${open[0]}" has no last year to discount it at. Give it one, as in 51-60.`);
  const yearly = rows.flatMap(([label, ...cells]) => {
    const [first, last] = bucketIn(label) ?? [];
    if (first === undefined || last === undefined) return [[label, ...cells]];
    return sequence(last - first + 1, first).map((year) => [year, ...cells.map((cell) => (year === last ? cell : 0))]);
  });
  const given =
    buckets.length > 0 ? new Input(input.name, [header ?? ['Year', 'Benefits'], ...yearly], input.call) : input;
  const series = readSeries(given, { column: ['Euro benefits', 'Benefits', 'Prestations'], bounds: notNegative });
  const amounts = valuesFrom(series, 1).map((amount, index) => ({ year: index + 1, amount }));
  return { amounts: amounts.filter(({ amount }) => amount > 0), buckets };
}

export function benefits(help: string): Argument<Benefits> {
  const accepts =
    'a row or column from year 1, years or buckets such as 31-40 beside amounts, or a table with Euro benefits';
  return { help, accepts, read };
}
