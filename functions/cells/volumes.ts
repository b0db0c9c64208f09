import { sumOf } from '../../src/numerics/vector';
import type { SegmentExposure, Volumes } from '../../src/solvency/premiumReserve';
import type { Segment } from '../../src/solvency/segments';
import { premiumVolume, type AdverseDevelopmentCover, type PremiumParts } from '../../src/solvency/volumeMeasure';
import { isBlankOrZero, isError } from './cell';
import type { Argument, Input } from './input';
import { mapValues } from './labelledValues';
import { keyOf } from './labels';
import { anyNumber, notNegative, numberIn, positive, share, wholeNumber, type Bounds } from './numbers';
import { booleanIn } from './option';
import { keysOf, readRecords, type RecordRow } from './records';
import { SEGMENT_COLUMNS, segmentOf } from './segment';
import { agreed, flagIn, groupBy, type RowWith } from './solvency/rows';

export const PREMIUM_PARTS = {
  next: ['Next premium', 'Premium next', 'P next', 'Primes à acquérir'],
  last: ['Last premium', 'Premium last', 'P last', 'Primes acquises'],
  existing: ['Future existing', 'FP existing', 'Primes futures existantes'],
  futureAnnual: ['Future annual', 'Primes futures annuelles'],
  futureMultiYear: ['Future multi-year', 'Primes futures pluriannuelles'],
} as const;

/** What a user may give for a segment in place of the standard parameters. */
export const PARAMETER_COLUMNS = {
  div: ['DIV', 'Diversification'],
  np: ['NP', 'NP factor', 'Non-proportional', 'Facteur NP'],
  premiumSigma: ['Premium sigma', 'Sigma premium', 'Sigma prime', 'Sigma primes', 'Écart-type primes'],
  reserveSigma: ['Reserve sigma', 'Sigma reserve', 'Sigma réserves', 'Écart-type réserves'],
} as const;

export const VOLUME_COLUMNS = {
  ...SEGMENT_COLUMNS,
  premium: ['Premium', 'Premiums', 'Premium volume', 'V prem', 'Prime', 'Primes', 'Volume de primes'],
  ...PREMIUM_PARTS,
  reserve: ['Reserve', 'Reserves', 'Reserve volume', 'V res', 'Provision', 'Provisions', 'Volume de réserves'],
  region: ['Region', 'Zone'],
  ...PARAMETER_COLUMNS,
  equalised: ['Equalised', 'Equalized', 'HRES', 'Péréquation'],
  coverReserve: ['ADC reserve'],
  coverAttachment: ['ADC attachment'],
  coverLimit: ['ADC limit', 'ADC size'],
  coverShare: ['ADC share'],
  coverPremium: ['ADC premium'],
} as const;

type Key = keyof typeof VOLUME_COLUMNS;
type Row = RecordRow<Key>;

/** An even spread over the 18 regions of Annex III gives the least, which may have been rounded down. */
export const DIV: Bounds = {
  wanted: 'the sum of the squared shares of the regions, from 1/18 for an even spread to 1 for a single region',
  allows: (div) => div >= 0.05 && div <= 1,
};

/** A number is the factor itself. A word says whether there is cover. */
export function nonProportionalIn(row: RowWith<'np'>): number | boolean | undefined {
  const cell = row.cell('np');
  const hasCover = numberIn(cell) === undefined ? booleanIn(cell) : undefined;
  return hasCover ?? row.override('np', { ...share, wanted: 'yes, no, or a factor from 0 to 1' });
}

function parameterIn(input: Input, rows: readonly Row[], key: Key, bounds: Bounds = share): number | undefined {
  return agreed(input, rows, key, 'segment', (row) => row.override(key, bounds));
}

function partsIn(rows: readonly Row[]): PremiumParts {
  return mapValues(PREMIUM_PARTS, (_, key) => sumOf(rows, (row) => row.amount(key, notNegative)));
}

function volumesIn(rows: readonly Row[]): Volumes {
  return {
    premium: sumOf(rows, (row) => row.amount('premium', notNegative)) + premiumVolume(partsIn(rows)),
    reserve: sumOf(rows, (row) => row.amount('reserve')),
  };
}

/** The rows of one segment, region by region. */
export function byRegion<Each extends RowWith<'region'>>(
  input: Input,
  rows: readonly Each[],
  segment: Segment,
): Each[][] {
  const isLocated = rows.some((row) => !isBlankOrZero(row.cell('region')));
  const regions = groupBy(rows, (row) => {
    const cell = row.cell('region');
    if (isError(cell) || (isLocated && isBlankOrZero(cell))) {
      input.reject(cell === 0 ? null : cell, row.place('region'), `a region, as on the other rows of ${segment.code}`);
    }
    return !isLocated
      ? ''
      : String(numberIn(cell) === undefined ? keyOf(cell) : row.number('region', wholeNumber(1, 18)));
  });
  if (regions.size > 1 && [...regions.keys()].some((key) => numberIn(key) === undefined)) {
    input.call.note('each name under Region counts as a different one of the 18 regions of Annex III.');
  }
  return [...regions.values()];
}

function coverIn(input: Input, rows: readonly Row[], { code }: Segment): AdverseDevelopmentCover | undefined {
  const premium = parameterIn(input, rows, 'coverPremium', anyNumber);
  const terms = (['coverReserve', 'coverAttachment', 'coverLimit', 'coverShare'] as const).map((key) => {
    return { key, value: parameterIn(input, rows, key, key === 'coverShare' ? share : positive) };
  });
  if (premium === undefined && terms.every(({ value }) => value === undefined)) return undefined;
  const [reserve, attachment, limit, ceded] = terms.map(
    ({ key, value }) => value ?? input.reject(null, rows[0].place(key), `a number above 0, as ${code} has a cover`),
  );
  return { reserve, attachment, limit, share: ceded, premium: premium ?? 0 };
}

function deviationsIn(input: Input, rows: readonly Row[]): Pick<SegmentExposure, 'premiumSigma' | 'reserveSigma'> {
  return {
    premiumSigma: parameterIn(input, rows, 'premiumSigma'),
    reserveSigma: parameterIn(input, rows, 'reserveSigma'),
  };
}

export interface SegmentVolumes extends SegmentExposure {
  /** Where the premium volume was built from them. */
  parts?: PremiumParts;
}

function exposureOf(input: Input, segment: Segment, rows: readonly Row[], hasParts: boolean): SegmentVolumes {
  const regions = byRegion(input, rows, segment).map(volumesIn);
  const div = parameterIn(input, rows, 'div', DIV);
  if (div !== undefined && regions.length > 1)
    input.refuse(`${segment.code} has both regions and a DIV. Give one or the other.`);
  const equalised = rows.filter((row) => flagIn(input, row, 'equalised'));
  if (equalised.length > 0 && segment.module !== 'health')
    input.reject(
      equalised[0].cell('equalised'),
      equalised[0].place('equalised'),
      'no, as only health has equalisation systems',
    );
  const ordinary = equalised.length > 0 ? rows.filter((row) => !flagIn(input, row, 'equalised')) : rows;
  return {
    segment,
    regions,
    premium: hasParts ? volumesIn(rows).premium : undefined,
    parts: hasParts ? partsIn(rows) : undefined,
    div,
    nonProportional: agreed(input, rows, 'np', 'segment', nonProportionalIn),
    ...deviationsIn(input, ordinary),
    cover: coverIn(input, rows, segment),
    equalised: equalised.length > 0 ? { ...volumesIn(equalised), ...deviationsIn(input, equalised) } : undefined,
  };
}

function readVolumes(input: Input): SegmentVolumes[] {
  const { rows, has } = readRecords(input, VOLUME_COLUMNS, [['segment', 'lob'], ['premium', 'next'], ['reserve']]);
  const part = keysOf(PREMIUM_PARTS).find(has);
  if (part && has('premium'))
    input.refuse(
      `it has both Premium, the whole volume, and ${PREMIUM_PARTS[part][0]}, a part of it. Keep one or the other.`,
    );
  if (part && !has('last'))
    input.call.note('there is no column Last premium, which only Art. 116(4) lets an insurer drop.');
  const bySegment = groupBy(rows, (row) => segmentOf(input, row));
  return [...bySegment].map(([segment, own]) => exposureOf(input, segment, own, part !== undefined));
}

export function volumes(help: string): Argument<SegmentVolumes[]> {
  const accepts =
    'records with Segment (or LoB), Premium and Reserve, and optionally Region or DIV, NP, Premium sigma, Reserve sigma and Equalised. ' +
    'In place of Premium: Next premium, Last premium, Future existing, Future annual and Future multi-year. ' +
    'For an adverse development cover: ADC reserve, ADC attachment, ADC limit, ADC share and ADC premium';
  return { help, accepts, read: readVolumes };
}
