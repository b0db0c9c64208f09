import type { Charge } from '../../../src/solvency/aggregation';
import { afterMassLapse, IS_SELECTIVE, type LifeScenario, type PolicyGroup } from '../../../src/solvency/life/charges';
import type { LifeModule } from '../../../src/solvency/life/module';
import type { LapsingGroup } from '../../../src/solvency/underwriting';
import { isBlankOrZero } from '../cell';
import { LIFE_ITEMS } from '../chargeItems';
import type { Argument, Input } from '../input';
import { mapValues } from '../labelledValues';
import type { Names } from '../labels';
import { keysOf, readRecords, type RecordRow } from '../records';
import { flagIn, nameIn } from './rows';
import { checkSubtotals } from './subtotals';

const NAME: Names = ['Name', 'Group', 'Policy', 'Model point', 'Nom', 'Groupe'];
const BASE: Names = ['Base', 'Best estimate', 'Provision', 'Central', 'Meilleure estimation'];

export const SCENARIO_NAMES: Readonly<Record<LifeScenario, Names>> = {
  mortality: LIFE_ITEMS.mortality.names,
  longevity: LIFE_ITEMS.longevity.names,
  disability: [...LIFE_ITEMS.disability.names, 'Income protection'],
  medicalUp: ['Medical up', 'Frais médicaux hausse'],
  medicalDown: ['Medical down', 'Frais médicaux baisse'],
  expense: LIFE_ITEMS.expense.names,
  revision: LIFE_ITEMS.revision.names,
  lapseUp: LIFE_ITEMS.lapseUp.names,
  lapseDown: LIFE_ITEMS.lapseDown.names,
  massLapse: LIFE_ITEMS.massLapse.names,
  catastrophe: LIFE_ITEMS.catastrophe.names,
};

const SCENARIOS = keysOf(SCENARIO_NAMES);
const netKey = (scenario: string): string => `net ${scenario}`;

const COLUMNS: Readonly<Record<string, Names>> = {
  name: NAME,
  base: BASE,
  surrender: ['Surrender value', 'Valeur de rachat'],
  groupPension: ['Group pension', 'Retraite collective'],
  ...SCENARIO_NAMES,
  ...Object.fromEntries(
    Object.values(
      mapValues(SCENARIO_NAMES, (names, scenario): [string, Names] => [
        netKey(scenario),
        [`Net ${names[0].toLowerCase()}`, ...names.flatMap((name) => [`Net ${name}`, `${name} net`])],
      ]),
    ),
  ),
};

type Row = RecordRow<string>;

/** A blank means that the shock does not touch the group. A 0 is asked about where that would give another charge. */
function shockedIn(input: Input, row: Row, key: string, isHarmless: boolean): number | undefined {
  const cell = row.cell(key);
  if (!isBlankOrZero(cell)) return row.number(key);
  if (isHarmless) return undefined;
  if (cell === 0) return input.isZeroData(row.place(key)) ? 0 : undefined;
  // Desktop Excel would make this blank cell a provision of 0.
  return input.call.zeros === 'data'
    ? input.reject(cell, row.place(key), 'a provision, as zeros=data allows no blank')
    : undefined;
}

function groupIn(input: Input, row: Row, has: (key: string) => boolean, module: LifeModule): PolicyGroup {
  const base = row.number('base');
  const valueUnder = (key: string, isHarmless: boolean): number | undefined =>
    has(key) ? shockedIn(input, row, key, isHarmless) : undefined;
  const shocked: Partial<Record<LifeScenario, Charge>> = {};
  for (const scenario of SCENARIOS) {
    const gross = valueUnder(scenario, base === 0 || (IS_SELECTIVE[scenario] && base > 0));
    if (gross !== undefined) {
      const isUnused = IS_SELECTIVE[scenario] && gross <= base;
      shocked[scenario] = { gross, net: valueUnder(netKey(scenario), isUnused) ?? gross };
    } else if (!isBlankOrZero(row.cell(netKey(scenario)))) {
      input.reject(
        null,
        row.place(scenario),
        'the provision with discretionary benefits held fixed, as it has a net one',
      );
    }
  }
  const isGroupPension = flagIn(input, row, 'groupPension');
  if (isGroupPension && module === 'health')
    input.reject(row.cell('groupPension'), row.place('groupPension'), 'no, as health has no such business');
  const surrender = valueUnder('surrender', base >= 0 || shocked.massLapse !== undefined);
  if (surrender === undefined) return { base, shocked };
  if (shocked.massLapse) input.refuse(`row ${row.rowNumber} has both a Mass lapse and a Surrender value. Keep one.`);
  return { base, shocked: { ...shocked, massLapse: afterMassLapse(base, surrender, isGroupPension) } };
}

export const POLICY_GROUPS_ACCEPTED =
  'records with Base and any of Mortality, Longevity, Disability, Expense, Revision, Catastrophe, Lapse up, Lapse down, and Mass lapse or Surrender value (with Group pension); for health, Medical up and Medical down; and any of them again after the word Net';

export function readPolicyGroups(input: Input, module: LifeModule): { groups: PolicyGroup[]; hasNet: boolean } {
  const records = readRecords(input, COLUMNS, [['base'], [...SCENARIOS, 'surrender']]);
  checkSubtotals(input, records, 'base');
  const foreign = (module === 'life' ? ['medicalUp', 'medicalDown'] : ['catastrophe']).find(records.has);
  if (foreign)
    input.refuse(`${COLUMNS[foreign][0]} is no shock of the module ${module}. Remove it, or change the option module.`);
  // A scenario under a heading that is not known would be lost.
  if (records.skipped.length > 0)
    input.call.note(`${input.name}: the figures under ${records.skipped.join(', ')} are not used.`);
  return {
    groups: records.rows.map((row) => groupIn(input, row, records.has, module)),
    hasNet: SCENARIOS.map(netKey).some(records.has),
  };
}

const LAPSE_COLUMNS = {
  name: NAME,
  base: BASE,
  exitValue: ['Exit value', 'Refund', 'Surrender value', 'Valeur de sortie'],
  futureReinsurance: ['Future reinsurance', 'Réassurance future'],
} as const;

export function lapsingGroups(help: string): Argument<(LapsingGroup & { name: string })[]> {
  return {
    help,
    accepts: 'records with Base, and optionally Name, Exit value and Future reinsurance (yes or no)',
    read(input) {
      const records = readRecords(input, LAPSE_COLUMNS, [['base']]);
      checkSubtotals(input, records, 'base');
      return records.rows.map((row) => ({
        name: nameIn(input, row, 'name') || `Row ${row.rowNumber}`,
        provision: row.number('base'),
        exitValue: row.amount('exitValue'),
        isFutureReinsurance: flagIn(input, row, 'futureReinsurance'),
      }));
    },
  };
}
