import { sumOf } from '../numerics/vector';
import { actionFactor, type ManagementAction } from './action';
import { priceIndex } from './inflation';
import { yearlyCost, type CostLine } from './projection';

/** How finely costs follow their drivers: all on those of the first function, function by function, or range by range. */
export const VARIANTS = ['single', 'function', 'range'] as const;
export type Variant = (typeof VARIANTS)[number];

export interface DrivenLine extends CostLine {
  /** What the cost serves, such as administration. It has a line for each product range. */
  purpose: string;
  /** Its volume by year from 1. Lines with the same driver share one array. */
  driver: readonly number[];
  hasAction: boolean;
}

/** The line recalibrated on the drivers of `peers` together, so that it costs the same today. */
function pooled<Line extends DrivenLine>(line: Line, peers: readonly DrivenLine[]): Line {
  const drivers = new Set<DrivenLine['driver']>();
  const distinct = peers.filter(({ driver }) => drivers.size < drivers.add(driver).size);
  if (distinct.length === 1 && distinct[0].driver === line.driver) return line;
  const openingVolume = sumOf(distinct, (peer) => peer.openingVolume);
  return {
    ...line,
    openingVolume,
    unitCost: (line.unitCost * line.openingVolume) / openingVolume,
    driver: line.driver.map((_, year) => sumOf(distinct, ({ driver }) => driver[year])),
  };
}

export function underVariant<Line extends DrivenLine>(lines: readonly Line[], variant: Variant): Line[] {
  if (variant === 'range') return [...lines];
  return lines.map((line) => {
    const leading = variant === 'single' ? lines[0] : line;
    return pooled(
      line,
      lines.filter(({ purpose }) => purpose === leading.purpose),
    );
  });
}

export interface ExpenseYear {
  inflation: number;
  priceLevel: number;
  actionFactor: number;
  /** Of each line. */
  costs: number[];
}

/** A year for each rate of inflation. */
export function projectExpenses(
  lines: readonly DrivenLine[],
  inflation: readonly number[],
  action?: { scale: ManagementAction; exitRates: readonly number[] },
): ExpenseYear[] {
  return priceIndex(inflation).map((priceLevel, year) => {
    const factor = action ? actionFactor(action.scale, action.exitRates[year]) : 1;
    return {
      inflation: inflation[year],
      priceLevel,
      actionFactor: factor,
      costs: lines.map((line) => yearlyCost(line, line.driver[year], priceLevel, line.hasAction ? factor : 1)),
    };
  });
}
