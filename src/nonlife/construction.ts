import { InputError, type Note } from '../errors';
import { sequence, sum, sumOf } from '../numerics/vector';
import type { Development } from '../reserving/chainLadder';
import { futurePayments } from '../reserving/payments';
import { inflate, projectAtConstantPrices, type Inflation } from './inflation';

/** An amount for the sites opened in one year and the damage that appeared in another. */
export interface SiteAmount {
  site: number;
  accident: number;
  amount: number;
}

export interface Construction {
  incurred: readonly SiteAmount[];
  valuationYear: number;
  ibnr: ReadonlyMap<number, number>;
  /** What each accident year's IBNR is shared in proportion to; by default, the incurred amounts. */
  key?: readonly SiteAmount[];
}

export interface SiteYear {
  site: number;
  incurred: number;
  ibnr: number;
  latest: number;
  ultimate: number;
  psnem: number;
  /** The cost of the damage that appears in each future year. */
  emerging: number[];
}

const YEARS_OF_COVER = 10;

function sharedIbnr({ incurred, ibnr, key }: Construction): SiteAmount[] {
  return [...ibnr].flatMap(([accident, total]) => {
    if (total === 0) return [];
    const weights = (key ?? incurred).filter((entry) => entry.accident === accident);
    const whole = sumOf(weights, ({ amount }) => amount);
    if (whole > 0) return weights.map(({ site, amount }) => ({ site, accident, amount: (total * amount) / whole }));
    throw new InputError(
      `${key ? 'key' : 'incurred'}: accident year ${accident} adds up to ${whole}, so its IBNR cannot be shared ` +
        'among site years. Give its shares in the option key.',
    );
  });
}

/** Institut des Actuaires (2016), section 3.2.10.3: a chain ladder by site year and delay until the damage appears. */
export function constructionReserve(
  book: Construction,
  development: Development,
  inflation: Inflation,
  note: Note,
): SiteYear[] {
  const { incurred, valuationYear } = book;
  const ibnr = sharedIbnr(book);
  const all = [...incurred, ...ibnr];
  const first = all.reduce((earliest, { site }) => Math.min(earliest, site), valuationYear);
  const sites = sequence(valuationYear - first + 1, first);
  const byDelay = sites.map((site) => new Array<number>(valuationYear - site + 1).fill(0));
  for (const { site, accident, amount } of all) byDelay[site - first][accident - site] += amount;

  const triangle = {
    name: 'incurred',
    origins: sites,
    ages: sequence(sites.length),
    rows: byDelay.map((row) => row.map((_, delay) => sum(row.slice(0, delay + 1)))),
    reached: sites.map((site) => valuationYear - site),
    perYear: 1,
  };
  const projection = projectAtConstantPrices(triangle, development, inflation.restatement, note);
  note('the PSNEM projects amounts that include IBNR, which is itself a projection.');
  if (projection.steps.length < YEARS_OF_COVER && projection.tail === 1)
    note(`the delays stop at ${projection.steps.length} years, within the ten-year cover. Give factors or a tail.`);

  return projection.origins.map((origin, index) => {
    const site = sites[index];
    const ofSite = (amounts: readonly SiteAmount[]): number =>
      sumOf(amounts, (entry) => (entry.site === site ? entry.amount : 0));
    const future = inflate(futurePayments({ ...projection, origins: [origin] }, 1), inflation);
    const emerging = future.map(({ amount }) => amount);
    const [latest, psnem] = [ofSite(all), sum(emerging)];
    return { site, incurred: ofSite(incurred), ibnr: ofSite(ibnr), latest, ultimate: latest + psnem, psnem, emerging };
  });
}
