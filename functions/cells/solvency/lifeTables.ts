import type { Charge } from '../../../src/solvency/aggregation';
import { bindingLapse, LIFE_MODULES, lifeModule, sltModule, type LifeModule } from '../../../src/solvency/life/module';
import type { Regime } from '../../../src/solvency/regime';
import { LIFE_ITEMS, SLT_ITEMS } from '../chargeItems';
import { oneOf } from '../option';
import { underRegime, type Line } from '../solvencyTable';

type Key = keyof typeof LIFE_ITEMS;

export const moduleOption = oneOf(
  'life, or health for health that is run like life insurance (SLT)',
  LIFE_MODULES,
  'life',
);

/** The sub-modules and their aggregation. `hasScenarios` shows the three lapse scenarios before the one that binds. */
export function lifeLines(
  charges: Readonly<Record<Key, Charge>>,
  hasScenarios: boolean,
  module: LifeModule,
  regime: Regime,
): Line[] {
  const isLife = module === 'life';
  const items = isLife ? LIFE_ITEMS : SLT_ITEMS;
  const lines = (...keys: Key[]): Line[] => keys.map((key) => [items[key].names[0], charges[key], items[key].source]);
  const binding = `${items.lapse.source}: ${items[bindingLapse(charges)].names[0].toLowerCase()} binds`;
  const lapse: Line[] = [...lines('lapseUp', 'lapseDown', 'massLapse'), ['Lapse', charges.lapse, binding]];
  const { diversification, total } = isLife ? lifeModule(charges) : sltModule(charges);
  const article = isLife ? 'Art. 136' : 'Art. 151';
  return [
    ...lines('mortality', 'longevity', 'disability'),
    ...(hasScenarios ? lapse : lines('lapse')),
    ...lines('expense', 'revision'),
    ...(isLife ? lines('catastrophe') : []),
    ['Diversification', diversification, `${article}(3)`],
    ['SCR', total, underRegime(article, regime)],
  ];
}
