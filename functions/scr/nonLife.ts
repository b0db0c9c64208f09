import { InputError } from '../../src/errors';
import { sumOf } from '../../src/numerics/vector';
import { premiumReserveRisk } from '../../src/solvency/premiumReserve';
import { lapseLoss, nonLifeModule } from '../../src/solvency/underwriting';
import { charges } from '../cells/charges';
import { NON_LIFE_ITEMS } from '../cells/chargeItems';
import { oneOf } from '../cells/option';
import { keysOf } from '../cells/records';
import { rules } from '../cells/rules';
import { lapsingGroups } from '../cells/solvency/policyGroups';
import { premiumReserveTable } from '../cells/solvency/premiumReserveTable';
import { checkRegime } from '../cells/solvency/results';
import { detailOption as detail, showsDetail } from '../cells/solvency/rows';
import { itemLines, scrStep, solvencyTable, stepsTable, underRegime, type Step } from '../cells/solvencyTable';
import { volumes } from '../cells/volumes';
import { define } from '../define';

export const premiumReserve = define({
  name: 'SCR.PREMIUMRESERVE',
  summary: 'The capital charge for premium and reserve risk, in non-life or in health not similar to life.',
  source: 'Regulation 2015/35, Art. 115 to 117 and 146 to 149, Annexes II to IV, XIV and XV',
  returns: 'By segment, its volumes, deviations and stand-alone Value; the row SCR has the diversified charge.',
  args: {
    volumes: volumes('The volume measures by segment, or what they are made of, net of reinsurance'),
    rules,
  },
  options: { module: oneOf('The segments to take from a list that has both', ['nonlife', 'health'], undefined) },
  run: ({ volumes, rules }, { module }, note) => {
    const chosen = volumes.filter(({ segment }) => !module || (segment.module === 'health') === (module === 'health'));
    if (chosen.length === 0)
      throw new InputError(`volumes: it has no segment of the module ${module}. Add one, even with volumes of 0.`);
    return premiumReserveTable(chosen, premiumReserveRisk(chosen, rules, note), rules);
  },
  example: {
    args: [
      [
        ['Segment', 'Premium', 'Reserve'],
        ['Other motor', 1000, 1000],
      ],
      2025,
    ],
    pick: ['SCR'],
    gives: 415.69,
    because: 'both deviations are 8%, so it is 3 × 80 × √3',
  },
});

export const lapse = define({
  name: 'SCR.LAPSE',
  summary: 'The capital charge for lapse risk in non-life, or in health not similar to life.',
  source: 'Regulation 2015/35, Art. 118 and 150',
  returns: 'By group, its Base, Exit value and loss; then SCR.',
  args: {
    provisions: lapsingGroups(
      'The premium provision of each policy or homogeneous group, which expected profit makes negative, and what is owed if it ends',
    ),
    rules,
  },
  options: { detail },
  run: ({ provisions, rules }, { detail }) => {
    const steps = (showsDetail(detail, provisions.length) ? provisions : []).map((group): Step => {
      const source = group.isFutureReinsurance ? '(b): 40% less future business' : '(a): 40% leave, if that is a loss';
      return [group.name, lapseLoss(group), `Art. 118(1)${source}`, group.provision, group.exitValue];
    });
    const scr = Math.max(0, sumOf(provisions, lapseLoss));
    return stepsTable(['Name', 'Base', 'Exit value'], [...steps, scrStep(scr, 'Art. 118, 150', rules)]);
  },
  example: {
    args: [
      [
        ['Name', 'Base'],
        ['Household', -200],
        ['Motor', 50],
      ],
      2025,
    ],
    pick: ['SCR'],
    gives: 80,
    because: '40% of the expected profit of 200 is lost, and the loss-making policies stay',
  },
});

export const nonLife = define({
  name: 'SCR.NONLIFE',
  summary: 'The non-life underwriting module, aggregated from the charges of its sub-modules.',
  source: 'Regulation 2015/35, Art. 114',
  returns: `Each charge, Diversification and SCR, with Value and Source.`,
  args: { charges: charges('The charge of each sub-module; one that is left out counts as 0', NON_LIFE_ITEMS), rules },
  run: ({ charges, rules }) => {
    checkRegime(rules, charges);
    const { diversification, total } = nonLifeModule(charges.of);
    return solvencyTable(
      [
        ...itemLines(charges, NON_LIFE_ITEMS, keysOf(NON_LIFE_ITEMS)),
        ['Diversification', diversification, 'Art. 114'],
        ['SCR', total, underRegime('Art. 114', rules)],
      ],
      charges.hasNet,
    );
  },
  example: {
    args: [
      [
        ['Premium and reserve', 300],
        ['Catastrophe', 200],
      ],
      2025,
    ],
    pick: ['SCR'],
    gives: 400,
    because: 'their correlation is 0.25, so it is √(300² + 200² + 0.5 × 300 × 200)',
  },
});
