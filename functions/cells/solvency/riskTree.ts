import { aggregate, type Correlations } from '../../../src/solvency/aggregation';
import { partsOf, type RiskTree } from '../../../src/solvency/allocation';
import { CATASTROPHE_CORRELATIONS } from '../../../src/solvency/catastrophe/nonLife';
import { DEFAULT_CORRELATIONS } from '../../../src/solvency/default/module';
import { LIFE_CORRELATIONS, SLT_CORRELATIONS } from '../../../src/solvency/life/module';
import { bindingDirection, marketCorrelations } from '../../../src/solvency/market/module';
import type { Regime } from '../../../src/solvency/regime';
import { MODULE_CORRELATIONS } from '../../../src/solvency/total';
import {
  HEALTH_CATASTROPHE_CORRELATIONS,
  HEALTH_CORRELATIONS,
  NON_LIFE_CORRELATIONS,
  NSLT_CORRELATIONS,
} from '../../../src/solvency/underwriting';
import { BASIC_ITEMS, HEALTH_ITEMS, LIFE_ITEMS, MARKET_ITEMS, NON_LIFE_ITEMS, SLT_ITEMS } from '../chargeItems';
import type { Item } from '../charges';
import type { Option, ValuesOf } from '../input';
import { checkRegime, readResult, type ResultTable } from './results';

function resultOption(part: string, from: string): Option<ResultTable | undefined> {
  const help = `Carries the allocation down into ${part}`;
  return { help, accepts: `the result of ${from}`, fallback: undefined, read: (input) => readResult(input, from) };
}

export const moduleResults = {
  market: resultOption('the market module', 'SCR.MARKET or SCR.HOLDINGS'),
  default: resultOption('the default module', 'SCR.DEFAULT'),
  life: resultOption('the life module', 'SCR.LIFE or SCR.SCENARIOS'),
  health: resultOption('the health module', 'SCR.HEALTH'),
  slt: resultOption('SLT health, with the option health', 'SCR.LIFE or SCR.SCENARIOS for health'),
  nonlife: resultOption('the non-life module', 'SCR.NONLIFE'),
  catastrophe: resultOption('non-life catastrophe risk, with the option nonlife', 'SCR.CATASTROPHE'),
};

const item = (name: string, source: string): Item => ({ names: [name], source });

const MARKET = { ...MARKET_ITEMS, interest: item('Interest', 'Art. 165') };
const DEFAULT = { type1: item('Type 1', 'Art. 200'), type2: item('Type 2', 'Art. 202') };
const CATASTROPHE = {
  natural: item('Natural', 'Art. 120'),
  nonProportionalProperty: item('Non-proportional property', 'Art. 127'),
  manMade: item('Man-made', 'Art. 128'),
  other: item('Other', 'Art. 135'),
};

type Split = (tree: RiskTree) => RiskTree;

/** Gives a charge its parts from a result, which must be the one that the charge came from. */
function splitBy<Risk extends string>(
  table: ResultTable | undefined,
  matrix: Correlations<Risk>,
  items: Readonly<Record<NoInfer<Risk>, Item>>,
  deeper: Partial<Record<NoInfer<Risk>, Split>> = {},
): Split {
  return (tree) => {
    if (!table) return tree;
    const chargeOf = (risk: Risk): number => table.get(items[risk].names[0]);
    const whole = aggregate(matrix, chargeOf);
    if (!(Math.abs(whole - tree.charge) <= 1e-9 * tree.charge))
      table.input.refuse(
        `its charges do not aggregate to the ${tree.charge} of ${tree.label}. Give the result that this charge came from.`,
      );
    const parts = partsOf(matrix, (risk) => {
      const part = { label: items[risk].names[0], charge: chargeOf(risk), source: items[risk].source };
      return deeper[risk]?.(part) ?? part;
    });
    return { ...tree, parts };
  };
}

function splitMarket(table: ResultTable | undefined, regime: Regime): Split {
  if (!table) return (tree) => tree;
  const [up, down] = ['Interest up', 'Interest down'].map((label) => {
    return { gross: table.get(label), net: table.find(label, 'Net') ?? table.get(label) };
  });
  return splitBy(table, marketCorrelations(bindingDirection({ up, down }), regime), MARKET);
}

function splitHealth(table: ResultTable | undefined, slt: ResultTable | undefined): Split {
  // Where the user gave NSLT or Catastrophe whole, its parts are all 0.
  const withParts = ({ risks }: Correlations<keyof typeof HEALTH_ITEMS>): ResultTable | undefined =>
    risks.some((risk) => table?.find(HEALTH_ITEMS[risk].names[0])) ? table : undefined;
  return splitBy(table, HEALTH_CORRELATIONS, HEALTH_ITEMS, {
    nslt: splitBy(withParts(NSLT_CORRELATIONS), NSLT_CORRELATIONS, HEALTH_ITEMS),
    slt: splitBy(slt, SLT_CORRELATIONS, SLT_ITEMS),
    catastrophe: splitBy(withParts(HEALTH_CATASTROPHE_CORRELATIONS), HEALTH_CATASTROPHE_CORRELATIONS, HEALTH_ITEMS),
  });
}

/** The five modules, and below each whatever its result shows. */
export function modulesTree(total: ResultTable, given: ValuesOf<typeof moduleResults>, regime: Regime): RiskTree {
  checkRegime(regime, total, ...Object.values(given));
  if (!given.health) given.slt?.input.refuse('SLT is a part of the health module. Add the option health.');
  if (!given.nonlife) given.catastrophe?.input.refuse('it is a part of the non-life module. Add the option nonlife.');
  const split = splitBy(total, MODULE_CORRELATIONS, BASIC_ITEMS, {
    market: splitMarket(given.market, regime),
    default: splitBy(given.default, DEFAULT_CORRELATIONS, DEFAULT),
    life: splitBy(given.life, LIFE_CORRELATIONS, LIFE_ITEMS),
    health: splitHealth(given.health, given.slt),
    nonLife: splitBy(given.nonlife, NON_LIFE_CORRELATIONS, NON_LIFE_ITEMS, {
      catastrophe: splitBy(given.catastrophe, CATASTROPHE_CORRELATIONS, CATASTROPHE),
    }),
  });
  return split({ label: 'the modules', charge: total.get('BSCR') - total.get('Intangible risk'), source: 'Art. 87' });
}
