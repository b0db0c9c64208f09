/**
 * A cost that follows one driver. One line on policies is the single-driver model (variant A); administration on policies
 * and claims handling on benefits is the split by function (B); such lines for each product range are C; and D puts a
 * management action on the claims line.
 */
export interface CostLine {
  /** At today's prices, for each unit of the driver. */
  unitCost: number;
  /** The volume of the driver on which the unit cost was calibrated. */
  openingVolume: number;
  /** The share of today's cost that does not run off with the driver. Under Art. 31(4), going concern, it is 0. */
  fixedShare: number;
  isIndexed: boolean;
}

/**
 * The line's cost in a year in which any policy remains. `actionFactor` lowers the part that follows the driver.
 * It takes plain numbers, as the savings model calls it in every year of every scenario.
 */
export function yearlyCost(line: CostLine, volume: number, priceLevel: number, actionFactor = 1): number {
  const { unitCost, openingVolume, fixedShare } = line;
  const units = fixedShare * openingVolume + (1 - fixedShare) * volume * actionFactor;
  return unitCost * units * (line.isIndexed ? priceLevel : 1);
}
