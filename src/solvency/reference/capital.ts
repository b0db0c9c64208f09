import type { Curve } from '../../curves/curve';
import type { Flow } from '../../curves/flows';
import type { Note } from '../../errors';
import { sumOf } from '../../numerics/vector';
import { defaultRisk, type Exposure } from '../default/module';
import { operationalRisk, type Activity } from '../operational';
import type { SegmentRisk } from '../premiumReserve';
import type { Regime } from '../regime';
import { recoverablesFrom, treatiesAt, type CounterpartyBasis, type Treaty } from './counterparties';
import { bscrOf, modulesOf, type Modules, type SubModules } from './modules';
import { isSegment, type Line, type Portfolio } from './portfolio';
import { netBestEstimate, type Position } from './position';
import { portfolioRunOff } from './runOff';
import { underwritingRisk } from './underwriting';

interface Aggregated {
  charges: SubModules;
  modules: Modules;
  bscr: number;
  operational: number;
  scr: number;
}

/** The reference undertaking at one date, in the money of that date. */
export interface Capital extends Aggregated {
  year: number;
  positions: readonly Position[];
  grossBestEstimate: number;
  bestEstimate: number;
  segments: readonly SegmentRisk[];
  treaties: readonly Treaty[];
  deposit: number;
}

export type Basis = CounterpartyBasis & Pick<Portfolio, 'terms' | 'bankPd'>;

export const silent: Note = () => undefined;

/** Art. 204. The reference undertaking has written no premium, so its provisions alone count. */
export function operationalOn(positions: readonly Position[], bscr: number): number {
  const activity = (counts: (line: Line) => boolean): Activity => ({
    premium: 0,
    priorPremium: 0,
    provisions: sumOf(positions, ({ line, gross }) => (counts(line) ? gross.bestEstimate : 0)),
  });
  const volumes = {
    life: activity((line) => !isSegment(line)),
    nonLife: activity(isSegment),
    unitLinked: activity(() => false),
    unitLinkedExpenses: 0,
  };
  return operationalRisk(volumes, bscr).scr;
}

/** Art. 38(1)(i) and (k): underwriting, residual market, related default and operational risk, with no tax relief. */
export function capitalAt(year: number, positions: readonly Position[], basis: Basis, note: Note): Capital {
  const { terms, regime, bankPd } = basis;
  const underwriting = underwritingRisk(positions, terms, () => 1, regime, note);
  const net = bscrOf(modulesOf(underwriting.charges));
  const effectOf = (cover: (line: Line) => number): number =>
    Math.max(0, bscrOf(modulesOf(underwritingRisk(positions, terms, cover, regime, silent).charges)) - net);
  const treaties = treatiesAt(year, positions, basis, effectOf, note);

  const total = (key: 'receivables' | 'overdue' | 'market'): number => sumOf(positions, (position) => position[key]);
  const exposures: Exposure[] = [
    ...treaties.map(({ reinsurer: { singleName, pd }, lgd }): Exposure => ({ name: singleName, type: '1', lgd, pd })),
    { name: '', type: '2', lgd: total('receivables'), pd: 0 },
    { name: '', type: 'overdue', lgd: total('overdue'), pd: 0 },
  ];
  function aggregated(counterparties: readonly Exposure[]): Aggregated {
    const { type1, type2 } = defaultRisk(counterparties, regime, note);
    const charges = {
      ...underwriting.charges,
      'default.type1': type1.charge,
      'default.type2': type2,
      market: total('market'),
    };
    const modules = modulesOf(charges);
    const bscr = bscrOf(modules);
    const operational = operationalOn(positions, bscr);
    return { charges, modules, bscr, operational, scr: bscr + operational };
  }

  const bestEstimate = sumOf(positions, netBestEstimate);
  const firstPass = aggregated(exposures);
  // Art. 38(1)(g): the assets are the SCR and the net provisions. One more pass is made, and no further.
  const deposit = bankPd === undefined ? 0 : Math.max(0, firstPass.scr + bestEstimate);
  return {
    ...(bankPd === undefined
      ? firstPass
      : aggregated([...exposures, { name: '', type: '1', lgd: deposit, pd: bankPd }])),
    year,
    positions,
    grossBestEstimate: sumOf(positions, ({ gross }) => gross.bestEstimate),
    bestEstimate,
    segments: underwriting.segments,
    treaties,
    deposit,
  };
}

export interface Projection {
  years: Capital[];
  /** Net of reinsurance. */
  flows: Flow[];
  basis: Basis;
}

/** The whole standard formula at every date until the obligations have run off. */
export function projectCapital(portfolio: Portfolio, curve: Curve, regime: Regime, note: Note): Projection {
  const { positions, flows } = portfolioRunOff(portfolio, curve);
  const openingRecoverables = portfolio.reinsurers.map((reinsurer) => recoverablesFrom(reinsurer, positions[0]));
  portfolio.reinsurers.forEach(({ name, collateral }, index) => {
    if (collateral > 0 && openingRecoverables[index] <= 0)
      note(`${name} owes nothing at the valuation date, so its collateral is not counted.`);
  });
  const basis = { ...portfolio, openingRecoverables, regime };
  return { years: positions.map((lines, year) => capitalAt(year, lines, basis, note)), flows, basis };
}
