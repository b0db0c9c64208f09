import { healthDisability, scenarioCharge } from '../../src/solvency/life/charges';
import { bindingLapse, LAPSE_SCENARIOS } from '../../src/solvency/life/module';
import { charges, totalOrParts, WITH_NET } from '../cells/charges';
import { LIFE_ITEMS } from '../cells/chargeItems';
import { mapValues } from '../cells/labelledValues';
import { rules } from '../cells/rules';
import { range } from '../cells/scalar';
import { lifeLines, moduleOption as module } from '../cells/solvency/lifeTables';
import { POLICY_GROUPS_ACCEPTED, readPolicyGroups, SCENARIO_NAMES } from '../cells/solvency/policyGroups';
import { checkRegime } from '../cells/solvency/results';
import { solvencyTable, type Line } from '../cells/solvencyTable';
import { define } from '../define';

export const scenarios = define({
  name: 'SCR.SCENARIOS',
  summary: 'The life or SLT health module, from the provisions before and after each shock.',
  source: 'Regulation 2015/35, Art. 83, 136 to 143 and 151 to 159',
  returns: `The charge of each scenario, the lapse scenario that binds, Diversification and SCR, with Value and Source. ${WITH_NET}`,
  args: {
    provisions: range(
      'The best estimate of each policy or homogeneous group, net of reinsurance, before and after each shock. A blank means that the shock does not touch it',
      POLICY_GROUPS_ACCEPTED,
    ),
    rules,
  },
  options: { module },
  run: ({ provisions, rules }, { module }) => {
    const { groups, hasNet } = readPolicyGroups(provisions, module);
    const of = mapValues(SCENARIO_NAMES, (_, scenario) => scenarioCharge(groups, scenario));
    const isHealth = module === 'health';
    const medical: Line[] = [
      ['Medical up', of.medicalUp, 'Art. 155(2)'],
      ['Medical down', of.medicalDown, 'Art. 155(3)'],
      ['Income protection', of.disability, 'Art. 156'],
    ];
    const all = { ...of, disability: isHealth ? healthDisability(of) : of.disability, lapse: of[bindingLapse(of)] };
    return solvencyTable([...(isHealth ? medical : []), ...lifeLines(all, true, module, rules)], hasNet);
  },
  example: {
    args: [
      [
        ['Name', 'Base', 'Mortality', 'Lapse up'],
        ['Term', 100, 130, 140],
        ['Annuities', 900, 880, 900],
      ],
      2025,
    ],
    pick: ['SCR'],
    gives: 50,
    because: "the annuities' gain offsets nothing, and mortality and lapse are uncorrelated: √(30² + 40²)",
  },
});

export const life = define({
  name: 'SCR.LIFE',
  summary: 'The life underwriting module, or SLT health, aggregated from the charges of its sub-modules.',
  source: 'Regulation 2015/35, Art. 136 and 151',
  returns: `Each charge, Diversification and SCR, with Value and Source. ${WITH_NET}`,
  args: {
    charges: charges(
      'The charge of each sub-module; one that is left out counts as 0. In place of Lapse, its three scenarios may be given',
      LIFE_ITEMS,
      /^(Medical (up|down)|Income protection)$/,
    ),
    rules,
  },
  options: { module },
  run: ({ charges, rules }, { module }) => {
    checkRegime(rules, charges);
    const { of, has, input } = charges;
    if (module === 'health' && has('catastrophe'))
      input.refuse('SLT health has no Catastrophe of its own. Give that charge to SCR.HEALTH.');
    const hasScenarios = has(...LAPSE_SCENARIOS);
    const lapse = totalOrParts(input, 'Lapse', of.lapse, hasScenarios ? of[bindingLapse(of)] : undefined);
    return solvencyTable(lifeLines({ ...of, lapse }, hasScenarios, module, rules), charges.hasNet);
  },
  example: {
    args: [
      [
        ['Mortality', 40],
        ['Longevity', 80],
      ],
      2025,
    ],
    pick: ['SCR'],
    gives: 80,
    because: 'their correlation is -0.25, so it is √(40² + 80² - 0.5 × 40 × 80)',
  },
});
