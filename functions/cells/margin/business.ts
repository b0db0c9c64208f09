import { sequence, sumOf } from '../../../src/numerics/vector';
import type { Business, SegmentTerms, YearlyFlows } from '../../../src/solvency/reference/portfolio';
import type { Segment } from '../../../src/solvency/segments';
import { dropPadding } from '../cell';
import type { Argument, Input } from '../input';
import { listed } from '../labels';
import { isCalendarYear, notNegative, share, type Bounds } from '../numbers';
import { keysOf, readRecords, type RecordRow } from '../records';
import { SEGMENT_COLUMNS, segmentOf } from '../segment';
import { groupBy } from '../solvency/rows';
import { byRegion, DIV, nonProportionalIn, PARAMETER_COLUMNS, PREMIUM_PARTS } from '../volumes';

const AMOUNTS = {
  claims: ['Claims', 'Gross', 'Gross claims', 'Sinistres', 'Prestations', 'Brut'],
  cededClaims: ['Ceded claims', 'Ceded', 'Sinistres cédés', 'Prestations cédées', 'Cédé'],
  futureClaims: ['Future claims', 'Sinistres futurs'],
  cededFutureClaims: ['Ceded future claims', 'Sinistres futurs cédés'],
  premiums: ['Premiums', 'Future premiums', 'Primes', 'Primes futures'],
  cededPremiums: ['Ceded premiums', 'Primes cédées'],
  earned: ['Earned', 'Earned premium', 'Primes à acquérir'],
  cededEarned: ['Ceded earned', 'Ceded earned premium', 'Primes à acquérir cédées'],
} as const;

const COLUMNS = {
  ...SEGMENT_COLUMNS,
  region: ['Region', 'Zone'],
  year: ['Year', 'Année', 'Exercice'],
  ...AMOUNTS,
} as const;

type Row = RecordRow<keyof typeof COLUMNS>;

const LONGEST_RUN_OFF = 200;

const YEAR: Bounds = {
  wanted: `a year from 1, which begins at the valuation date, to ${LONGEST_RUN_OFF}, or a calendar year`,
  allows: (year) => isCalendarYear(year) || (Number.isInteger(year) && year >= 1 && year <= LONGEST_RUN_OFF),
};

/** Of calendar years, the earliest in the whole list is year 1. */
function yearReader(input: Input, rows: readonly Row[]): (row: Row) => number {
  const first = rows.reduce((earliest, row) => Math.min(earliest, row.number('year', YEAR)), Infinity);
  const before = isCalendarYear(first) ? first - 1 : 0;
  if (before > 0) input.call.note(`${input.name}: ${first} is taken as year 1.`);
  const late = rows.find((row) => row.number('year') - before > LONGEST_RUN_OFF);
  if (late)
    input.reject(late.cell('year'), late.place('year'), `a year within ${LONGEST_RUN_OFF} of the first, ${first}`);
  return (row) => row.number('year') - before;
}

function businessOf(input: Input, segment: Segment, rows: readonly Row[], yearOf: (row: Row) => number): Business {
  const byYear = groupBy(rows, yearOf);
  const years = sequence(Math.max(...byYear.keys()), 1);
  const gap = years.find((year) => !byYear.has(year));
  if (gap) input.call.note(`${segment.code} has no row for year ${gap}, which counts as 0.`);
  const of = (key: keyof typeof AMOUNTS, bounds?: Bounds): number[] =>
    years.map((year) => sumOf(byYear.get(year) ?? [], (row) => row.amount(key, bounds)));
  const gross: YearlyFlows = {
    claims: of('claims'),
    futureClaims: of('futureClaims'),
    premiums: of('premiums'),
    earned: of('earned', notNegative),
  };
  const ceded: YearlyFlows = {
    claims: of('cededClaims'),
    futureClaims: of('cededFutureClaims'),
    premiums: of('cededPremiums'),
    earned: of('cededEarned', notNegative),
  };
  checkCoherent(input, segment, gross, ceded);
  return { segment, gross, ceded };
}

function checkCoherent(input: Input, { code }: Segment, gross: YearlyFlows, ceded: YearlyFlows): void {
  const year = ceded.earned.findIndex((amount, index) => amount > gross.earned[index] * (1 + 1e-9));
  if (year >= 0)
    input.refuse(`${code} cedes more premium than it earns in year ${year + 1}. Give Earned before reinsurance.`);
  const total = (amounts: readonly number[]): number => sumOf(amounts, (amount) => amount);
  const { note } = input.call;
  if (total(gross.claims) + total(gross.futureClaims) < 0) note(`${code}: its claims are negative. Outgo is positive.`);
  if (total(ceded.claims) + total(ceded.futureClaims) < 0)
    note(`${code}: its ceded claims are negative. What reinsurers pay is positive.`);
  if (total(gross.premiums) < 0) note(`${code}: its premiums are negative. What is received is positive.`);
  if (total(gross.futureClaims) > 0 && total(gross.earned) === 0)
    note(`${code} has future claims and nothing under Earned, so it bears no premium risk.`);
}

function readBusiness(input: Input): Business[] {
  if (dropPadding(input.cells).length === 0) return [];
  const records = readRecords(input, COLUMNS, [['segment', 'lob'], ['year'], keysOf(AMOUNTS)]);
  if (records.skipped.length > 0)
    input.call.note(`${input.name}: no use is made of ${listed(records.skipped, 'and')}.`);
  const yearOf = yearReader(input, records.rows);
  return [...groupBy(records.rows, (row) => segmentOf(input, row))].flatMap(([segment, rows]) =>
    byRegion(input, rows, segment).map((own) => businessOf(input, segment, own, yearOf)),
  );
}

export const business: Argument<Business[]> = {
  help: 'The best-estimate flows of the existing contracts, with their expenses and without annuities. Rows of one segment and year add up',
  accepts:
    'records with Segment (or LoB), Year, optionally Region, and any of Claims, Future claims (on unexpired cover), Premiums (to be received) and Earned (premium earned in the year), each also with Ceded before its name; or 0',
  read: readBusiness,
};

const TERM_COLUMNS = {
  ...SEGMENT_COLUMNS,
  ...PARAMETER_COLUMNS,
  last: PREMIUM_PARTS.last,
  cededLast: ['Ceded last premium', 'Primes acquises cédées'],
} as const;

export function readTerms(input: Input, all: readonly Business[]): Map<Segment, SegmentTerms> {
  const { rows, has } = readRecords(input, TERM_COLUMNS, [
    ['segment', 'lob'],
    [...keysOf(PARAMETER_COLUMNS), 'last'],
  ]);
  const terms = new Map<Segment, SegmentTerms>();
  for (const row of rows) {
    const segment = segmentOf(input, row);
    if (terms.has(segment)) input.refuse(`${segment.code} comes twice, again in row ${row.rowNumber}. Give it once.`);
    const [div, regions] = [row.override('div', DIV), all.filter((each) => each.segment === segment).length];
    if (regions === 0) input.call.note(`${input.name}: ${segment.code} has no flows, so it is not used.`);
    if (div !== undefined && regions > 1)
      input.refuse(`${segment.code} has both regions and a DIV. Give one or the other.`);
    const lastPremium = { gross: row.amount('last', notNegative), ceded: row.amount('cededLast', notNegative) };
    if (lastPremium.ceded > lastPremium.gross)
      input.reject(row.cell('cededLast'), row.place('cededLast'), 'no more than its Last premium, before reinsurance');
    terms.set(segment, {
      div,
      nonProportional: nonProportionalIn(row),
      premiumSigma: row.override('premiumSigma', share),
      reserveSigma: row.override('reserveSigma', share),
      lastPremium: has('last') ? lastPremium : undefined,
    });
  }
  return terms;
}
