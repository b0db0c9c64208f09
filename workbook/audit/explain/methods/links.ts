// A triangle, its link ratios, and which of them are in use.
import { isBlankOrZero } from '../../../../functions/cells/cell';
import { marksOverAmounts } from '../../../../functions/cells/development';
import { isNamed } from '../../../../functions/cells/labels';
import { INCREMENTS_CORNER, type TriangleRange } from '../../../../functions/cells/triangle';
import { sequence } from '../../../../src/numerics/vector';
import type { Development } from '../../../../src/reserving/chainLadder';
import { stepLabel } from '../../../../src/reserving/triangle';
import { link, oneCell } from '../given';
import type { Column, Shown } from '../page';
import { f, joined, type Entry, type Term } from '../terms';
import type { Work } from '../work';

/** A column for each age. */
export function cumulativeAmounts(work: Work, { origins, ages, rows, labelled }: TriangleRange): Column[] {
  const byAge = (title: string, entry: (origin: number, age: number) => Entry): Column[] => {
    const table = work.page.table(title, '', 'Origin', origins);
    return ages.map((label, age) =>
      table.add(String(label), 'amount', (origin) => (rows[origin][age] === undefined ? null : entry(origin, age))),
    );
  };
  const given = work.given('triangle');
  function linked(origin: number, age: number): Entry {
    const [row, column] = [labelled.sourceRows[origin], labelled.left + age];
    return (given.cells[row]?.[column] ?? null) === '#N/A' || given.cells[row]?.[column] === undefined
      ? 0
      : link(given, { row, column }, 'triangle');
  }
  if (!work.read('incremental') && !isNamed(labelled.corner, [INCREMENTS_CORNER]))
    return byAge('Cumulative amounts', linked);
  const increments = byAge('Increments', linked);
  const amounts: Column[] = byAge('Cumulative amounts', (origin, age) =>
    age === 0 ? increments[0].at(origin) : f`${amounts[age - 1].at(origin)}+${increments[age].at(origin)}`,
  );
  return amounts;
}

/** For each link, the condition that it bears no mark. A mark other than x or 1 is taken as it stands now. */
function unmarked(
  work: Work,
  triangle: TriangleRange,
  { isExcluded }: Development,
): (origin: number, step: number) => Term[] {
  if (!isExcluded) return () => [];
  const [input, { cells, refer }] = [work.input('exclude'), work.given('exclude')];
  const { sourceRows, left } = triangle.labelled;
  const isLabelled = marksOverAmounts(input, triangle) !== input.cells;
  return (origin, step) => {
    const [row, column] = isLabelled ? [sourceRows[origin], left + step] : [origin, step];
    const mark = cells[row]?.[column];
    const isPlain = mark !== undefined && (isBlankOrZero(mark) || mark === 1 || mark === 'x' || mark === 'X');
    if (!refer || !isPlain) return isExcluded(origin, step) ? [f`0=1`] : [];
    const cell = refer(oneCell({ row, column }));
    return [f`LOWER(${cell}&"")<>"x"`, f`${cell}&""<>"1"`];
  };
}

export interface Links {
  /** A column for each step. A link that starts at 0 has no ratio, and shows 0. */
  ratios: Column[];
  /** 1 or 0. */
  used: Column[];
}

export function linksOf(work: Work, triangle: TriangleRange, development: Development, amounts: Column[]): Links {
  const { origins, rows } = triangle;
  const steps = sequence(amounts.length - 1);
  function byStep(
    title: string,
    remark: string,
    shown: Shown,
    entry: (origin: number, step: number) => Entry,
  ): Column[] {
    const table = work.page.table(title, remark, 'Origin', origins);
    const isLink = (row: (typeof rows)[number], step: number): boolean =>
      row[step] !== undefined && row[step + 1] !== undefined;
    return steps.map((step) =>
      table.add(stepLabel(triangle, step), shown, (origin) =>
        isLink(rows[origin], step) ? entry(origin, step) : null,
      ),
    );
  }

  const ratios = byStep('Link ratios', 'Each amount over the one before.', 'factor', (origin, step) => {
    const from = amounts[step].at(origin);
    return f`IF(${from}=0,0,${amounts[step + 1].at(origin)}/${from})`;
  });
  const last = development.last !== undefined && work.figure('last', 'Latest origins in use', 'whole');
  const marks = unmarked(work, triangle, development);
  const kept = byStep('Links in use', '1 if the link counts in the average.', 'whole', (origin, step) => {
    const place = rows.slice(origin).filter((row) => row.length > step + 1).length;
    const conditions = [...(last ? [f`${place}<=${last}`] : []), ...marks(origin, step)];
    return conditions.length === 0 ? { input: 1 } : f`IF(AND(${joined(conditions, ',')}),1,0)`;
  });
  if (!work.has('high') && !work.has('low')) return { ratios, used: kept };

  const [high, low] = [
    work.figure('high', 'Highest ratios dropped', 'whole'),
    work.figure('low', 'Lowest ratios dropped', 'whole'),
  ];
  const ranks = byStep(
    'Rank of each ratio',
    'From the lowest. Of equal ratios, the larger amount ranks higher.',
    'whole',
    (origin, step) => {
      const [ratio, from, use] = [ratios[step], amounts[step], kept[step]];
      const [r, a] = [ratio.at(origin), from.at(origin)];
      const below = f`SUMPRODUCT(${use.all}*(${from.all}<>0)*((${ratio.all}<${r})+(${ratio.all}=${r})*(${from.all}<${a})))`;
      const [uses, rs, as] = [use, ratio, from].map((column) => column.span(0, origin));
      return f`IF(${use.at(origin)}*${a}=0,0,${below}+SUMPRODUCT(${uses}*(${rs}=${r})*(${as}=${a})))`;
    },
  );
  const used = byStep(
    'Links in use, without the extremes',
    'None is dropped where none would be left.',
    'whole',
    (origin, step) => {
      const [rank, count] = [ranks[step].at(origin), f`MAX(${ranks[step].all})`];
      return f`IF(OR(${rank}=0,${count}<=${high}+${low},AND(${rank}>${low},${rank}<=${count}-${high})),${kept[step].at(origin)},0)`;
    },
  );
  return { ratios, used };
}
