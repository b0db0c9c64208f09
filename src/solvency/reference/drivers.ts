import { sumOf } from '../../numerics/vector';
import type { Capital } from './capital';
import { bscrOf, modulesOf, type Risk, type SubModules } from './modules';
import { ANNUITY_LINES, type Line } from './portfolio';
import { netBestEstimate } from './position';
import { runOffShares } from './simplified';

type Driver = readonly [name: string, of: (capital: Capital) => number];

const volumeOf = (module: string): Driver => [
  `the ${module} volume measure`,
  ({ segments }) => sumOf(segments, ({ segment, volume }) => (segment.module === module ? volume : 0)),
];

const provisionsOf = (wanted: Line): Driver => [
  `the net best estimate of ${wanted.name.toLowerCase()}`,
  ({ positions }) => sumOf(positions, (position) => (position.line === wanted ? netBestEstimate(position) : 0)),
];

const [LIFE, SLT] = [provisionsOf(ANNUITY_LINES.life), provisionsOf(ANNUITY_LINES.health)];

/** The other sub-modules follow a driver in the exact method too. */
const DRIVERS: readonly (readonly [Risk, Driver])[] = [
  ['nonLife.premiumReserve', volumeOf('non-life')],
  ['health.premiumReserve', volumeOf('health')],
  ['life.longevity', LIFE],
  ['life.expense', LIFE],
  ['life.revision', LIFE],
  ['slt.longevity', SLT],
  ['slt.expense', SLT],
  ['slt.revision', SLT],
  [
    'default.type1',
    ['the amount owed by counterparties', ({ treaties, deposit }) => deposit + sumOf(treaties, ({ value }) => value)],
  ],
];

/** Guideline 62, method 1, from the exact charges of year 0: each runs off with its usual driver. */
export function scrByUsualDrivers(years: readonly Capital[]): number[] {
  const [opening] = years;
  function scaled(charge: number, [name, of]: Driver): number[] {
    return charge === 0 ? years.map(() => 0) : runOffShares(years.map(of), name).map((share) => share * charge);
  }
  const runOffs = DRIVERS.map(([risk, driver]) => ({ risk, values: scaled(opening.charges[risk] ?? 0, driver) }));
  const operational = scaled(opening.operational, ['the gross best estimate', (each) => each.grossBestEstimate]);
  return years.map((capital, year) => {
    const charges: SubModules = { ...capital.charges };
    for (const { risk, values } of runOffs) charges[risk] = values[year];
    return bscrOf(modulesOf(charges)) + operational[year];
  });
}
