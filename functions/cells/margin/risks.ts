import type { Risk } from '../../../src/solvency/reference/modules';
import { BASIC_ITEMS, HEALTH_ITEMS, LIFE_ITEMS, NON_LIFE_ITEMS } from '../chargeItems';
import type { Names } from '../labels';

/** "Lapse" under "Non-life" and "non-vie". */
function within(english: string, french: string, { names: [shown, ...others] }: { names: Names }): Names {
  const all = [shown, ...others];
  return [`${english} ${shown.toLowerCase()}`, ...all.flatMap((name) => [`${english} ${name}`, `${name} ${french}`])];
}

/** The label of each sub-module, in results and in arguments. */
export const RISK_NAMES: Readonly<Record<Risk, Names>> = {
  'nonLife.premiumReserve': within('Non-life', 'non-vie', NON_LIFE_ITEMS.premiumReserve),
  'nonLife.catastrophe': within('Non-life', 'non-vie', NON_LIFE_ITEMS.catastrophe),
  'nonLife.lapse': within('Non-life', 'non-vie', NON_LIFE_ITEMS.lapse),
  'health.premiumReserve': within('Health', 'santé', HEALTH_ITEMS.premiumReserve),
  'health.catastrophe': within('Health', 'santé', HEALTH_ITEMS.catastrophe),
  'health.lapse': within('Health', 'santé', LIFE_ITEMS.lapse),
  'slt.mortality': within('SLT', 'SLT', LIFE_ITEMS.mortality),
  'slt.longevity': within('SLT', 'SLT', LIFE_ITEMS.longevity),
  'slt.disability': within('SLT', 'SLT', LIFE_ITEMS.disability),
  'slt.expense': within('SLT', 'SLT', LIFE_ITEMS.expense),
  'slt.revision': within('SLT', 'SLT', LIFE_ITEMS.revision),
  'slt.lapse': within('SLT', 'SLT', LIFE_ITEMS.lapse),
  'life.mortality': within('Life', 'vie', LIFE_ITEMS.mortality),
  'life.longevity': within('Life', 'vie', LIFE_ITEMS.longevity),
  'life.disability': within('Life', 'vie', LIFE_ITEMS.disability),
  'life.expense': within('Life', 'vie', LIFE_ITEMS.expense),
  'life.revision': within('Life', 'vie', LIFE_ITEMS.revision),
  'life.lapse': within('Life', 'vie', LIFE_ITEMS.lapse),
  'life.catastrophe': within('Life', 'vie', LIFE_ITEMS.catastrophe),
  'default.type1': ['Type 1', 'Type 1 default', 'Défaut de type 1'],
  'default.type2': ['Type 2', 'Type 2 default', 'Défaut de type 2'],
  market: BASIC_ITEMS.market.names,
};
