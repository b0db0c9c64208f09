import type { Curve } from '../../curves/curve';
import type { Flow } from '../../curves/flows';
import { InputError } from '../../errors';
import { sequence, sum, sumOf } from '../../numerics/vector';
import { LIFE_MODULES } from '../life/module';
import { checkReach } from '../riskMargin';
import { SEGMENTS } from '../segments';
import { annuityRunOff, livesOf } from './annuityRunOff';
import { ANNUITY_LINES, isSegment, type Line, type Portfolio } from './portfolio';
import { netBestEstimate, NO_EXPOSURE, positionOf, sharesBy, type Position } from './position';
import { lastYearOf, netFlowsOf, segmentRunOff } from './segmentRunOff';

export interface RunOff {
  /** At each date from 0, the same lines in the same order. */
  positions: Position[][];
  /** Net of reinsurance. */
  flows: Flow[];
}

/**
 * Catastrophe risk runs off with the premium earned in the coming year, and lapse risk with all that is unearned. Where
 * no premium is given, both end with year 0, and the lines bear them by their best estimates.
 */
function addCoverCharges(positions: readonly Position[][], { business, charges, premiumRule }: Portfolio): void {
  const earned = (line: Line, from: number, to?: number): number =>
    sumOf(business, ({ segment, gross }) => (segment === line ? sum(gross.earned.slice(from, to)) : 0));

  for (const module of ['non-life', 'health'] as const) {
    const [catastrophe, lapse] = [charges.catastrophe[module], charges.lapse[module]];
    if (catastrophe.gross === 0 && lapse === 0) continue;
    const byYear = positions.map((all) => all.filter(({ line }) => isSegment(line) && line.module === module));
    const [opening] = byYear;
    if (opening.length === 0)
      throw new InputError(`charges: it has a ${module} charge, and flows has no ${module} segment. Add its flows.`);
    const byProvisions = sharesBy(opening, ({ gross }) => gross.bestEstimate);
    const sharesAt = (year: number, driver: (line: Line, year: number) => number): number[] => {
      const total = sumOf(opening, ({ line }) => driver(line, 0));
      if (year > 0 && (total === 0 || premiumRule === 'later')) return opening.map(() => 0);
      return total === 0 ? byProvisions : opening.map(({ line }) => driver(line, year) / total);
    };
    byYear.forEach((lines, year) => {
      const exposed = sharesAt(year, (line, from) => earned(line, from, from + 1));
      const unearned = sharesAt(year, earned);
      lines.forEach((position, index) => {
        position.gross = {
          ...position.gross,
          catastrophe: catastrophe.gross * exposed[index],
          lapse: lapse * unearned[index],
        };
        position.ceded = { ...position.ceded, catastrophe: catastrophe.ceded * exposed[index] };
      });
    });
  }
}

/** Receivables are collected in the first year. Market risk follows the net best estimates, which the assets cover. */
function addAssetCharges(positions: readonly Position[][], { charges }: Portfolio): void {
  const held = (position: Position): number => Math.max(0, netBestEstimate(position));
  const [opening] = positions;
  const [total, shares] = [sumOf(opening, held), sharesBy(opening, netBestEstimate)];
  opening.forEach((position, index) => {
    position.receivables = charges.receivables * shares[index];
    position.overdue = charges.overdue * shares[index];
    position.market = charges.market * shares[index];
  });
  if (total > 0)
    for (const position of positions.slice(1).flat()) position.market = (charges.market * held(position)) / total;
}

/** Art. 38(1): the obligations and their reinsurance run off, with no new business. */
export function portfolioRunOff(portfolio: Portfolio, curve: Curve): RunOff {
  const { business, annuitants, annuityTerms, timing } = portfolio;
  const lives = livesOf(annuitants, annuityTerms);
  const years = [...business.map(lastYearOf), ...lives.map((life) => life.years)].reduce((a, b) => Math.max(a, b), 1);
  checkReach(curve, years);

  const segments = SEGMENTS.filter((segment) => business.some((each) => each.segment === segment)).map((segment) => {
    return { line: segment, exposures: segmentRunOff(segment, portfolio, years, curve) };
  });
  const annuities = LIFE_MODULES.flatMap((module) => {
    const own = lives.filter(({ annuitant }) => annuitant.module === module);
    return own.length === 0 ? [] : { line: ANNUITY_LINES[module], ...annuityRunOff(own, module, annuityTerms, curve) };
  });
  const positions = sequence(years).map((year) =>
    [...segments, ...annuities].map(({ line, exposures }) =>
      positionOf(line, exposures[year]?.gross ?? NO_EXPOSURE, exposures[year]?.ceded ?? NO_EXPOSURE),
    ),
  );
  addCoverCharges(positions, portfolio);
  addAssetCharges(positions, portfolio);
  return {
    positions,
    flows: [...business.flatMap((each) => netFlowsOf(each, timing)), ...annuities.flatMap(({ flows }) => flows)],
  };
}
