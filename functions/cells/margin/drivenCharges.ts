import { sequence } from '../../../src/numerics/vector';
import { OPERATIONAL } from '../../../src/solvency/operational';
import { bscrOf, modulesOf, type Modules, type Risk } from '../../../src/solvency/reference/modules';
import { runOffShares } from '../../../src/solvency/reference/simplified';
import { MODULE_CORRELATIONS, solvencyCapital, type Module } from '../../../src/solvency/total';
import { BASIC_ITEMS, TOTAL_ITEMS } from '../chargeItems';
import { CHARGE } from '../charges';
import type { Argument } from '../input';
import { labelledValues, mapValues, type LabelledValues } from '../labelledValues';
import { listed, type Names } from '../labels';
import { keysOf } from '../records';
import type { YearTable } from '../yearTable';
import { RISK_NAMES } from './risks';

const charge = (names: Names): { names: Names; bounds: typeof CHARGE } => ({ names, bounds: CHARGE });

const LABELS = {
  ...mapValues(RISK_NAMES, charge),
  ...mapValues({ default: 0, life: 0, health: 0, nonLife: 0 }, (_, module) => charge(BASIC_ITEMS[module].names)),
  operational: TOTAL_ITEMS.operational,
  provisions: TOTAL_ITEMS.provisions,
};

type Key = keyof typeof LABELS;

export const BEST_ESTIMATE: Names = ['Best estimate', 'Net best estimate', 'BE', 'Opening', 'Meilleure estimation'];

export const openingCharges: Argument<LabelledValues<Key>> = {
  ...labelledValues("The reference undertaking's charges in year 0, each module whole or by its sub-modules", LABELS),
  accepts:
    'labels beside values: Operational (required), Adjustment TP, Market, Default, Life, Health and Non-life; or sub-modules such as Life lapse, SLT expense, Non-life premium and reserve, Health catastrophe and Type 1',
};

function moduleOf(risk: Risk): Module {
  return MODULE_CORRELATIONS.risks.find((module) => risk.startsWith(module)) ?? 'health';
}

export interface DrivenYear {
  /** Those that were given, by their label. */
  charges: Record<string, number>;
  bscr: number;
  scr: number;
}

/** Each charge follows the column of its own name, or else that of its module, or else the best estimate. */
export function drivenYears({ input, of }: LabelledValues<Key>, drivers: YearTable): DrivenYear[] {
  const { note } = input.call;
  const risks = keysOf(RISK_NAMES).filter((risk) => of[risk] !== 0);
  const both = risks.find((risk) => risk !== 'market' && of[moduleOf(risk)] !== 0);
  if (both)
    input.refuse(`it has ${LABELS[moduleOf(both)].names[0]} and ${RISK_NAMES[both][0]}, a part of it. Keep one.`);

  const used = new Set<string>();
  function runOff(key: Key): number[] {
    const { names } = LABELS[key];
    const risk = risks.find((each) => each === key);
    const driver =
      drivers.find(names) ??
      (risk && drivers.find(LABELS[moduleOf(risk)].names)) ??
      drivers.find(BEST_ESTIMATE) ??
      drivers.input.missing(`it has no column "${names[0]}", and no "Best estimate" to stand in. Add one of them.`);
    used.add(driver);
    return runOffShares(drivers.column(driver), `drivers: ${driver}`).map((share) => share * of[key]);
  }
  const given = new Map(keysOf(LABELS).flatMap((key) => (of[key] === 0 ? [] : [[key, runOff(key)] as const])));
  if (given.size === 0) input.missing('every charge is 0 or blank. Give those of year 0.');
  const unused = drivers.names.filter((name) => !used.has(name));
  if (unused.length > 0) note(`drivers: no charge follows ${listed(unused)}.`);

  const length = Math.max(...[...given.values()].map((values) => values.findLastIndex(Boolean) + 1));
  return sequence(length).map((year) => {
    const at = (key: Key): number => given.get(key)?.[year] ?? 0;
    const parts = modulesOf(Object.fromEntries(risks.map((risk) => [risk, at(risk)])));
    const modules: Modules = mapValues(parts, (fromParts, module) => fromParts || at(module));
    const bscr = bscrOf(modules);
    const provisions = year === 0 ? at('provisions') : Math.max(at('provisions'), -bscr);
    if (provisions !== at('provisions')) note('in later years Adjustment TP is limited to the BSCR.');
    const charges = Object.fromEntries(
      [...given.keys()].map((key) => [LABELS[key].names[0], key === 'provisions' ? provisions : at(key)]),
    );
    const scr = solvencyCapital(
      { bscr, operational: at('operational'), provisions, deferredTax: 0 },
      year === 0 ? note : () => undefined,
    );
    if (at('operational') > OPERATIONAL.cap * bscr * (1 + 1e-9) && year > 0)
      note('in later years Operational passes 30% of the BSCR, and is not capped.');
    return { charges, bscr, scr };
  });
}
