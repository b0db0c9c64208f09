import { sumOf } from '../../src/numerics/vector';
import type { SegmentExposure, Volumes } from '../../src/solvency/premiumReserve';
import type { Segment } from '../../src/solvency/segments';
import { isBlankOrZero, isError } from './cell';
import type { Argument, Input } from './input';
import { keyOf } from './labels';
import { notNegative, numberIn, share, wholeNumber } from './numbers';
import { booleanIn } from './option';
import { readRecords, type RecordRow } from './records';
import { SEGMENT_COLUMNS, segmentOf } from './segment';

const COLUMNS = {
  ...SEGMENT_COLUMNS,
  premium: ['Premium', 'Premiums', 'Premium volume', 'V prem', 'Prime', 'Primes', 'Volume de primes'],
  reserve: ['Reserve', 'Reserves', 'Reserve volume', 'V res', 'Provision', 'Provisions', 'Volume de réserves'],
  region: ['Region', 'Zone'],
  div: ['DIV', 'Diversification'],
  np: ['NP', 'NP factor', 'Non-proportional', 'Facteur NP'],
  premiumSigma: ['Premium sigma', 'Sigma premium', 'Sigma prime', 'Sigma primes', 'Écart-type primes'],
  reserveSigma: ['Reserve sigma', 'Sigma reserve', 'Sigma réserves', 'Écart-type réserves'],
} as const;

type Key = keyof typeof COLUMNS;
type Row = RecordRow<Key>;

/** A number is the factor itself. A word says whether there is cover. */
function nonProportionalIn(row: Row): number | boolean | undefined {
  const cell = row.cell('np');
  const hasCover = numberIn(cell) === undefined ? booleanIn(cell) : undefined;
  return hasCover ?? row.override('np', { ...share, wanted: 'yes, no, or a factor from 0 to 1' });
}

/** A parameter of the whole segment may be given on any of its rows. */
function agreed<T>(input: Input, rows: readonly Row[], key: Key, read: (row: Row) => T | undefined): T | undefined {
  const given = rows.filter((row) => read(row) !== undefined);
  const rival = given.find((row) => read(row) !== read(given[0]));
  if (rival)
    input.refuse(
      `${rival.place(key)} differs from that in row ${given[0].rowNumber}, for the same segment. Give one value.`,
    );
  return given.length > 0 ? read(given[0]) : undefined;
}

function volumesByRegion(input: Input, rows: readonly Row[], segment: Segment): Volumes[] {
  const isLocated = rows.some((row) => !isBlankOrZero(row.cell('region')));
  const regions = new Map<string, Row[]>();
  for (const row of rows) {
    const cell = row.cell('region');
    if (isError(cell) || (isLocated && isBlankOrZero(cell))) {
      input.reject(cell === 0 ? null : cell, row.place('region'), `a region, as on the other rows of ${segment.code}`);
    }
    const number = numberIn(cell);
    const key = !isLocated ? '' : String(number === undefined ? keyOf(cell) : row.number('region', wholeNumber(1, 18)));
    if (regions.get(key)?.push(row) === undefined) regions.set(key, [row]);
  }
  if (regions.size > 1 && [...regions.keys()].some((key) => numberIn(key) === undefined)) {
    input.call.note('each name under Region counts as a different one of the 18 regions of Annex III.');
  }
  return [...regions.values()].map((located) => ({
    premium: sumOf(located, (row) => row.amount('premium', notNegative)),
    reserve: sumOf(located, (row) => row.amount('reserve')),
  }));
}

function exposureOf(input: Input, segment: Segment, rows: readonly Row[]): SegmentExposure {
  const parameter = (key: Key): number | undefined => agreed(input, rows, key, (row) => row.override(key, share));
  const regions = volumesByRegion(input, rows, segment);
  const div = parameter('div');
  if (div !== undefined && regions.length > 1)
    input.refuse(`${segment.code} has both regions and a DIV. Give one or the other.`);
  const nonProportional = agreed(input, rows, 'np', nonProportionalIn);
  return {
    segment,
    regions,
    div,
    nonProportional,
    premiumSigma: parameter('premiumSigma'),
    reserveSigma: parameter('reserveSigma'),
  };
}

function readVolumes(input: Input): SegmentExposure[] {
  const { rows } = readRecords(input, COLUMNS, [['segment', 'lob'], ['premium'], ['reserve']]);
  const bySegment = new Map<Segment, Row[]>();
  for (const row of rows) {
    const segment = segmentOf(input, row);
    if (bySegment.get(segment)?.push(row) === undefined) bySegment.set(segment, [row]);
  }
  return [...bySegment].map(([segment, own]) => exposureOf(input, segment, own));
}

export function volumes(help: string): Argument<SegmentExposure[]> {
  const accepts =
    'records with Segment (or LoB), Premium and Reserve, and optionally Region or DIV, NP, Premium sigma and Reserve sigma';
  return { help, accepts, read: readVolumes };
}
