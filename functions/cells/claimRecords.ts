import { PERIODS } from '../../src/curves/flows';
import type { Triangle } from '../../src/reserving/triangle';
import { AGED_COLUMNS, triangleOfAges, type Runs } from './agedRecords';
import { isBlankOrZero } from './cell';
import { triangleOfDates } from './datedRecords';
import type { Argument, Input, ValuesOf } from './input';
import { isNamed, suggestAmong, type Names } from './labels';
import { isWords } from './numbers';
import * as option from './option';
import { monthsIn } from './period';
import { readRecords, type Records } from './records';
import { bySegment, incrementalOption, SEGMENT_NAMES, segmentKey } from './segmentRecords';

const COLUMNS = {
  ...AGED_COLUMNS,
  segment: SEGMENT_NAMES,
  date: [
    'Date',
    'Payment date',
    'Transaction date',
    'Report date',
    'Valuation',
    'Calendar year',
    'Calendar period',
    'Development year',
    'Date de paiement',
    'Date de règlement',
  ],
} as const;

type Key = keyof typeof COLUMNS;

const options = {
  origins: option.oneOf(
    'The length of an origin period; by default a year, or that of the periods under Origin',
    PERIODS,
    undefined,
  ),
  ages: option.oneOf('The length of a development period; by default, that of an origin period', PERIODS, undefined),
  valuation: option.range(
    "The latest diagonal. Later records are left out; by default, the end of the latest record's development period",
    "a month's last day, a year, or a period such as 2024Q3",
  ),
  amount: option.range(
    'The heading of the column to add up, or count to count the records; by default, Amount',
    'a heading',
  ),
  segment: option.range('Takes only the rows that have this under Segment; by default, all', 'a label'),
  incremental: incrementalOption('movements beside a Date, and amounts to date beside an Age'),
};

type Options = ValuesOf<typeof options>;

function amountHeading({ amount }: Options): Names {
  const cell = amount?.single('a heading');
  if (!amount || isBlankOrZero(cell)) return COLUMNS.amount;
  return isWords(cell) ? [String(cell)] : amount.reject(cell, 'it', 'the heading of a column, or count');
}

function chosenRuns(input: Input, records: Records<Key>, { segment }: Options): Runs {
  if (!segment) return [0, records.lines.length];
  if (!records.has('segment')) segment.refuse(`${input.name} has no column Segment. Add one, or leave the option out.`);
  const segments = bySegment(input, records);
  const label = segment.single('a label');
  const known = [...segments.values()].map((each) => String(each.label));
  return (
    segments.get(segmentKey(label))?.runs ??
    segment.missing(`there is no segment "${label ?? ''}". ${suggestAmong(label, known)}`)
  );
}

function readClaims(input: Input): Triangle {
  const chosen = input.call.options(options);
  const heading = amountHeading(chosen);
  const isCounted =
    isNamed(heading[0], ['count']) &&
    !input.cells.slice(0, 30).some((row) => row.some((cell) => isNamed(cell, heading)));
  const columns: Readonly<Record<Key, Names>> = { ...COLUMNS, amount: heading };
  const required: Key[][] = [['origin'], ['date', 'age']];
  const records = readRecords(input, columns, isCounted ? required : [...required, ['amount']]);
  const runs = chosenRuns(input, records, chosen);
  const isIncremental = isCounted || chosen.incremental;
  const [origins, ages] = [chosen.origins, chosen.ages].map((period) => period && monthsIn(period));
  const { valuation } = chosen;
  if (records.has('date')) {
    const rows = runs.flatMap((start, at) => (at % 2 === 0 ? records.rows.slice(start, runs[at + 1]) : []));
    const numbers = chosen.segment && new Set(rows.map(({ rowNumber }) => rowNumber));
    return triangleOfDates(input, records.rows, {
      origins,
      ages,
      valuation,
      chosen: numbers,
      isCounted,
      isIncremental,
    });
  }
  if (origins ?? ages ?? valuation)
    input.refuse(
      'the options origins, ages and valuation need a column Date. Add one, or use TRIANGLE.REGRAIN on the result.',
    );
  return triangleOfAges({ input, records, isIncremental }, runs, input.call.note);
}

export function claimRecords(help: string): Argument<Triangle> {
  return {
    help,
    accepts: 'records with Origin, Date or Age, Amount, and optionally Segment',
    options,
    read: readClaims,
  };
}
