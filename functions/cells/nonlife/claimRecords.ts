import { InputError } from '../../../src/errors';
import { sequence } from '../../../src/numerics/vector';
import type { Construction, SiteAmount } from '../../../src/nonlife/construction';
import { claimsByOrigin, costOf, type Claim } from '../../../src/nonlife/largeClaims';
import type { LossYear } from '../../../src/nonlife/layer';
import { dropPadding, isBlankOrZero } from '../cell';
import { Input, type Argument } from '../input';
import { isNamed, isTotalOrNote } from '../labels';
import { isCalendarYear, numberIn, positive, type Bounds } from '../numbers';
import { readRecords } from '../records';
import { readSeries } from '../series';
import { amountsByOrigin, ORIGIN } from './origins';
import type { PastPrices } from './prices';
import { CALENDAR_YEAR } from './reserves';
import { quietly } from './yearly';

const AMOUNT = ['Amount', 'Incurred', 'Loss', 'Cost', 'Montant', 'Charge', 'Coût'] as const;

const CLAIM_COLUMNS = {
  claim: ['Claim', 'Claim number', 'Sinistre', 'Numéro de sinistre'],
  origin: ORIGIN,
  year: ['Year', 'Calendar year', 'Payment year', 'Exercice', 'Année'],
  amount: AMOUNT,
} as const;

const yearFrom = (first: number): Bounds => ({
  wanted: `a year from ${first} on`,
  allows: (year) => isCalendarYear(year) && year >= first,
});

export interface ClaimList {
  input: Input;
  claims: Claim[];
  /** Whether each movement has its calendar year. */
  isDated: boolean;
  /** The last year of the list, or the given valuation year, which may be later. */
  lastYear(valuationYear?: number): number;
}

function readClaims(input: Input): ClaimList {
  const { rows, has } = readRecords(input, CLAIM_COLUMNS, [['origin'], ['amount']]);
  const claims = new Map<string | number, { origin: number; movements: Claim['movements'][number][] }>();
  let latest = 0;
  for (const row of rows) {
    const origin = row.number('origin', CALENDAR_YEAR);
    const year = has('year') ? row.number('year', yearFrom(origin)) : origin;
    const name = isBlankOrZero(row.cell('claim')) ? row.rowNumber : String(row.cell('claim')).trim();
    const claim = claims.get(name) ?? { origin, movements: [] };
    if (claim.origin !== origin)
      input.refuse(
        `claim ${name} has the origins ${claim.origin} and ${origin}, in row ${row.rowNumber}. Give it one.`,
      );
    claim.movements.push({ year, amount: row.amount('amount') });
    claims.set(name, claim);
    latest = Math.max(latest, year);
  }
  if (has('year') && !has('claim')) input.call.note(`${input.name}: it has no column Claim, so each row is one claim.`);
  const lastYear = (valuationYear = latest): number =>
    valuationYear >= latest
      ? valuationYear
      : input.refuse(`it reaches ${latest}, after the valuation in ${valuationYear}. Leave out the later rows.`);
  return { input, claims: [...claims.values()], isDated: has('year'), lastYear };
}

export function claimList(help: string): Argument<ClaimList> {
  const accepts = 'records with Origin and Amount, and optionally Claim, whose rows are added up, and Year';
  return { help, accepts, read: readClaims };
}

/** The years of the premiums, where they are given, since a year without a loss is part of the history too. */
export function lossYears(
  { claims, lastYear }: ClaimList,
  { premiums, index, valuation }: { premiums?: Input; index?: PastPrices; valuation?: number },
): LossYear[] {
  const byOrigin = new Map(
    claimsByOrigin(
      claims,
      claims.reduce((last, { origin }) => Math.max(last, origin), 0),
    ),
  );
  let subject = new Map([...byOrigin.keys()].map((origin) => [origin, 0]));
  if (premiums) {
    const byYear = premiums.cells.map((row) => row.map((cell) => (isNamed(cell, ORIGIN) ? 'Year' : cell)));
    const { calendarYear, values } = readSeries(quietly(new Input(premiums.name, byYear, premiums.call)), {
      column: ['Premiums', 'Premium', 'Primes'],
    });
    if (calendarYear === undefined) return premiums.refuse('it has no years. Give origin years beside amounts.');
    subject = new Map(
      values.map((premium, at) => [
        calendarYear + at,
        premiums.number(premium || null, `year ${calendarYear + at}`, positive),
      ]),
    );
    const lacking = [...byOrigin.keys()].find((origin) => !subject.has(origin));
    if (lacking) premiums.missing(`it has no year ${lacking}, which the losses reach. Add it.`);
  }
  const latest = Math.max(lastYear(valuation), valuation ?? Math.max(...subject.keys()));
  const restatement = index?.({ valuationYear: latest }) ?? ((): number => 1);
  return [...subject].map(([origin, premium]) => ({
    origin,
    premium,
    losses: (byOrigin.get(origin) ?? []).map((claim) => costOf(claim) * restatement(latest - origin)),
  }));
}

const SITE_COLUMNS = {
  site: ['Site year', 'Site', 'DROC', 'DOC', "Année d'ouverture"],
  accident: ['Accident year', ...ORIGIN],
  amount: [...AMOUNT, 'Key', 'Share'],
} as const;

/** Site years down and accident years across. */
function readSiteGrid(input: Input, headerAt: number): SiteAmount[] {
  const [header, ...rows] = dropPadding(input.cells).slice(headerAt);
  return rows.flatMap((row, index) => {
    if (row.every(isBlankOrZero) || isTotalOrNote(row[0])) return [];
    const site = input.number(row[0], `the site year in row ${headerAt + index + 2}`, CALENDAR_YEAR);
    return header.flatMap((heading, column) => {
      const isEmpty = isBlankOrZero(row[column]);
      if (column === 0 || isTotalOrNote(heading) || (isEmpty && isBlankOrZero(heading))) return [];
      const accident = input.number(heading, `the accident year of column ${column + 1}`, CALENDAR_YEAR);
      const place = `site year ${site} in accident year ${accident}`;
      if (accident < site) return isEmpty ? [] : input.reject(row[column], place, 'nothing, as the site was not open');
      return [{ site, accident, amount: input.amount(row[column], place) }];
    });
  });
}

function readSiteAmounts(input: Input): SiteAmount[] {
  const grid = dropPadding(input.cells);
  const headerAt = grid.findIndex((row) => row.slice(1).some((cell) => !isBlankOrZero(cell)));
  if (isCalendarYear(numberIn(grid[headerAt]?.[1]))) {
    const amounts = readSiteGrid(input, headerAt);
    return amounts.length > 0 ? amounts : input.missing('it has accident years and no site year. Select the rows too.');
  }
  return readRecords(input, SITE_COLUMNS, [['site'], ['accident'], ['amount']]).rows.map((row) => {
    const site = row.number('site', CALENDAR_YEAR);
    return { site, accident: row.number('accident', yearFrom(site)), amount: row.amount('amount') };
  });
}

export function siteAmounts(help: string): Argument<SiteAmount[]> {
  const accepts = 'site years down and accident years across, or records with Site year, Accident year and Amount';
  return { help, accepts, read: readSiteAmounts };
}

export function constructionBook(
  incurred: readonly SiteAmount[],
  ibnr: Input,
  { key, valuation }: { key?: readonly SiteAmount[]; valuation?: number },
): Construction {
  const years = [...new Set(incurred.map(({ accident }) => accident))];
  const [first, latest] = [Math.min(...years), Math.max(...years)];
  const valuationYear = valuation ?? latest;
  if (valuationYear < latest)
    throw new InputError(`valuation: it is ${valuation}, and incurred reaches ${latest}. Leave out the later years.`);
  const accidents = sequence(valuationYear - first + 1, first);
  const isNone = ibnr.cells[0][0] === 0 && dropPadding(ibnr.cells).length === 0;
  const amounts = isNone ? [] : amountsByOrigin(ibnr, accidents, ['IBNR', 'Reserve', 'Tardifs']);
  return { incurred, key, valuationYear, ibnr: new Map(amounts.map((amount, index) => [accidents[index], amount])) };
}
