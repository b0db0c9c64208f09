import { sumOf } from '../../../src/numerics/vector';
import type { CountryExposure, OutsideExposure, ZoneExposure } from '../../../src/solvency/catastrophe/natural';
import { PERILS, type Peril } from '../../../src/solvency/catastrophe/perils';
import { regionalConcentration } from '../../../src/solvency/volumeMeasure';
import { dropPadding, isBlankOrZero } from '../cell';
import type { Argument, Input } from '../input';
import { isNamed, listed } from '../labels';
import { isWords, notNegative, numberIn, share, wholeNumber } from '../numbers';
import { readRecords, type RecordRow } from '../records';
import { COUNTRY_HEADINGS, OUTSIDE, PERIL_COUNTRIES } from './countries';
import { COVER_COLUMNS, COVER_HELP, coverIn } from './cover';
import type { Matrix } from './matrix';
import { agreed, groupBy, wordReader } from './rows';
import { words } from './vocabulary';

/** As a result shows it. */
export const perilLabel = (peril: Peril): string => peril[0].toUpperCase() + peril.slice(1);

export const PERIL_NAMES = words(
  PERILS,
  {
    windstorm: 'storm|wind|tempête',
    earthquake: 'séisme|tremblement de terre',
    flood: 'inondation',
    hail: 'grêle',
    subsidence: 'affaissement|sécheresse',
  },
  { noun: 'peril' },
);

const COLUMNS = {
  peril: ['Peril'],
  country: COUNTRY_HEADINGS,
  sumInsured: ['Sum insured', 'Aggregated sum insured', 'Somme assurée'],
  premium: ['Premium', 'Prime', 'Primes'],
  region: ['Region'],
  div: ['DIV'],
  zone: ['Zone'],
  ...COVER_COLUMNS,
} as const;

type Row = RecordRow<keyof typeof COLUMNS>;

function checkUnused(input: Input, rows: readonly Row[], key: keyof typeof COLUMNS, remedy: string): void {
  const stray = rows.find((row) => !isBlankOrZero(row.cell(key)));
  if (stray) input.reject(stray.cell(key), stray.place(key), remedy);
}

function outsideExposure(input: Input, peril: Peril, rows: readonly Row[]): OutsideExposure {
  checkUnused(input, rows, 'sumInsured', 'nothing there, and the Premium, by which risks outside Europe are measured');
  const isLocated = rows.some((row) => !isBlankOrZero(row.cell('region')));
  const regions = groupBy(rows, (row) => (isLocated ? row.number('region', wholeNumber(5, 18)) : 0));
  const premiums = [...regions.values()].map((own) => sumOf(own, (row) => row.number('premium', notNegative)));
  const div = agreed(input, rows, 'div', 'peril', (row) => row.override('div', share));
  if (div !== undefined && regions.size > 1)
    input.refuse(`${peril} has both regions and a DIV. Give one or the other.`);
  const premium = sumOf(premiums, (each) => each);
  return { peril, premium, div: div ?? regionalConcentration(premiums), cover: coverIn(input, rows) };
}

function countryExposure(input: Input, peril: Peril, country: string, rows: readonly Row[]): CountryExposure {
  checkUnused(input, rows, 'zone', 'nothing there: aggregate the zones with SCR.ZONES first');
  const [row, twin] = rows;
  if (twin) {
    input.refuse(
      `rows ${row.rowNumber} and ${twin.rowNumber} are both ${peril} in ${country}, and aggregated sums cannot be added. ` +
        'Aggregate all its zones at once with SCR.ZONES.',
    );
  }
  if (isBlankOrZero(row.cell('sumInsured')))
    checkUnused(input, rows, 'premium', `the Sum insured instead, by which risks in ${country} are measured`);
  return { peril, country, sumInsured: row.number('sumInsured', notNegative), cover: coverIn(input, rows) };
}

export function perilExposures(help: string): Argument<{ countries: CountryExposure[]; outside: OutsideExposure[] }> {
  return {
    help,
    accepts: `records with Peril, Country and Sum insured, or for the country Outside its Premium and Region or DIV; ${COVER_HELP}, and Recoveries B for scenario B`,
    read(input) {
      const { rows } = readRecords(input, COLUMNS, [['peril'], ['country'], ['sumInsured', 'premium']]);
      const countryOf = wordReader(input, 'country', PERIL_COUNTRIES);
      const countries: CountryExposure[] = [];
      const outside: OutsideExposure[] = [];
      for (const [peril, ofPeril] of groupBy(rows, wordReader(input, 'peril', PERIL_NAMES))) {
        for (const [country, own] of groupBy(ofPeril, countryOf)) {
          if (country === OUTSIDE) outside.push(outsideExposure(input, peril, own));
          else countries.push(countryExposure(input, peril, country, own));
        }
      }
      return { countries, outside };
    },
  };
}

const ZONE_COLUMNS = {
  zone: ['Zone', 'Risk zone', 'CRESTA zone'],
  property: ['Property', 'Sum insured', 'Residential', 'Biens', 'Somme assurée'],
  onshore: ['Onshore', 'Onshore property', 'Marine'],
  motor: ['Motor', 'Automobile', 'Auto'],
  mostPayable: ['Most payable', 'Policy limits', 'Plafond'],
} as const;

/** The rows of one zone are added up. */
export function readZoneExposures(input: Input, zoneCount: number, peril: Peril): ZoneExposure[] {
  const { rows } = readRecords(input, ZONE_COLUMNS, [['zone'], ['property', 'onshore', 'motor']]);
  const zones = { ...wholeNumber(1, zoneCount), wanted: `a zone from 1 to ${zoneCount}, by its place in the tables` };
  return [...groupBy(rows, (row) => row.number('zone', zones))].map(([zone, own]) => {
    const total = (key: keyof typeof ZONE_COLUMNS): number => sumOf(own, (row) => row.amount(key, notNegative));
    const isCapped = own.every((row) => row.amount('mostPayable', notNegative) > 0);
    if (!isCapped && total('mostPayable') > 0)
      input.refuse(`zone ${zone} has Most payable on some rows only. Give it on all.`);
    if (peril === 'subsidence' && total('onshore') > 0) input.call.note('subsidence does not touch Onshore property.');
    const property = total('property') + (peril === 'subsidence' ? 0 : total('onshore'));
    return { zone, property, motor: total('motor'), mostPayable: isCapped ? total('mostPayable') : undefined };
  });
}

/** The column of a country's weights, and the row at which they start. */
function weightColumn(input: Input, country: string): { column: number; first: number } {
  const grid = dropPadding(input.cells);
  if (grid.length === 0) input.missing('it is empty. Select the zone weights.');
  const first = Math.max(
    0,
    grid.findIndex((row) => row.some((cell) => !isBlankOrZero(cell) && !isWords(cell))),
  );
  const headerAt = grid.slice(0, first).findLastIndex((row) => row.some(isWords));
  const header = grid[headerAt] ?? [];
  const countries = header.map((cell) => (isWords(cell) ? PERIL_COUNTRIES.find(cell) : undefined));
  const isPlain = grid[0].length <= 2 && countries.every((code) => code === undefined);
  const column = isPlain ? grid[0].length - 1 : countries.indexOf(country);
  if (column < 0) {
    const headings = header.filter((cell) => isWords(cell) && !isNamed(cell, ZONE_COLUMNS.zone));
    input.refuse(
      `it has no column for ${country}${headings.length > 0 ? ` among ${listed(headings, 'and')}` : ''}. Add one.`,
    );
  }
  const isNumbered = column > 0 && (isPlain || isNamed(header[0], ZONE_COLUMNS.zone));
  const stray = isNumbered ? grid.slice(headerAt + 1).findIndex(([zone], index) => numberIn(zone) !== index + 1) : -1;
  if (stray >= 0)
    input.reject(
      grid[headerAt + 1 + stray][0],
      `the zone in row ${headerAt + stray + 2}`,
      `${stray + 1}, as zones are counted from 1`,
    );
  return { column, first: headerAt + 1 };
}

/** A weight may be 0, so it is the matrix that says how many zones there are. */
export function readZoneWeights(input: Input, { lower }: Matrix, peril: Peril, country: string): number[] {
  input.checkNotError();
  const { column, first } = weightColumn(input, country);
  const cells = input.cells.slice(first).map((row) => row[column]);
  const count = cells.findLastIndex((cell) => !isBlankOrZero(cell)) + 1;
  const sizes = `${country} has ${count} weights and ${lower.length} zones in its correlations`;
  if (peril === 'flood' && country === 'BG' && count === lower.length + 1)
    input.call.note(`${sizes}, as in Annex X itself. The last weight is not used.`);
  else if (count > lower.length || cells.length < lower.length)
    input.refuse(`${sizes}. Give both for this peril and country.`);
  else if (count < lower.length && cells[count] === 0)
    input.call.note(
      `the weights from zone ${count + 1} on are 0. Check that both tables are for ${peril} in ${country}.`,
    );
  return lower.map((_, zone) => input.number(cells[zone], `the weight of zone ${zone + 1}`, notNegative));
}
