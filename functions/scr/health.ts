import { aggregateCharges } from '../../src/solvency/aggregation';
import { ACCIDENT_SCENARIOS, accidentRisk, pandemicRisk } from '../../src/solvency/catastrophe/health';
import { HEALTH_CATASTROPHE_CORRELATIONS, healthModule, NSLT_CORRELATIONS } from '../../src/solvency/underwriting';
import { charges, totalOrParts, WITH_NET } from '../cells/charges';
import { HEALTH_ITEMS } from '../cells/chargeItems';
import { notNegative } from '../cells/numbers';
import * as option from '../cells/option';
import { rules } from '../cells/rules';
import { range } from '../cells/scalar';
import { ACCIDENTS_ACCEPTED, pandemicExposures, readAccidents } from '../cells/solvency/catastrophes';
import { checkRegime } from '../cells/solvency/results';
import { wordArgument, words } from '../cells/solvency/vocabulary';
import { itemLines, scrStep, solvencyTable, stepsTable, underRegime, type Step } from '../cells/solvencyTable';
import { define } from '../define';

const SCENARIOS = words(
  ACCIDENT_SCENARIOS,
  { mass: 'mass accident|masse', concentration: 'accident concentration' },
  { noun: 'accident scenario' },
);

export const accident = define({
  name: 'SCR.ACCIDENT',
  summary: 'The capital charge for a mass accident, or for an accident in the fullest building, in health insurance.',
  source: 'Regulation 2015/35, Art. 161 and 162, Annex XVI',
  returns:
    'By country, the benefits on each event, the Ratio of people caught, the Gross loss and the loss after reinsurance; then SCR.',
  args: {
    benefits: range(
      'The benefits payable on each event: in total, or for one person where People is given, as concentration requires',
      ACCIDENTS_ACCEPTED,
    ),
    scenario: wordArgument('The scenario: a mass accident, or an accident concentration', SCENARIOS),
    rules,
  },
  run: ({ benefits, scenario, rules }, _, note) => {
    const { countries, scr } = accidentRisk(readAccidents(benefits, scenario), scenario, rules, note);
    const article = scenario === 'mass' ? 'Art. 161' : 'Art. 162';
    const steps = countries.map(({ country, benefits: on, ratio, gross, net }): Step => {
      const source = `${article}, Annex XVI: 10%, 3.5%, 16.5% and 30% of those caught`;
      return [
        country,
        net,
        source,
        on.death,
        on.permanentDisability,
        on.temporaryDisability,
        on.treatment,
        ratio,
        gross,
      ];
    });
    return stepsTable(
      ['Country', 'Death', 'Permanent disability', '12-month disability', 'Medical treatment', 'Ratio', 'Gross loss'],
      [...steps, scrStep(scr, `${article}(1)`, rules)],
    );
  },
  example: {
    args: [
      [
        ['Country', 'People', 'Death'],
        ['France', 200000, 50],
      ],
      'mass',
      2025,
    ],
    pick: ['SCR'],
    gives: 500,
    because: '0.05% of the people are caught, and 10% of those die: 10 × 50',
  },
});

export const pandemic = define({
  name: 'SCR.PANDEMIC',
  summary: 'The capital charge for a pandemic in health insurance.',
  source: 'Regulation 2015/35, Art. 163, Annex XVI',
  returns: 'By country, the loss on Income protection and on Medical expenses; then Recoveries and SCR.',
  args: {
    exposures: pandemicExposures(
      'The benefits of income protection on a permanent disability; the people with medical cover, and the cost for one of each kind of care',
    ),
    rules,
  },
  options: { recoveries: option.number('What reinsurance pays, after reinstatement premiums', notNegative, 0) },
  run: ({ exposures, rules }, { recoveries }, note) => {
    const { countries, gross } = pandemicRisk(exposures, rules, note);
    return stepsTable(
      ['Country', 'Income protection', 'Medical expenses'],
      [
        ...countries.map(({ country, income, medical }): Step => [
          country,
          income + medical,
          'Art. 163',
          income,
          medical,
        ]),
        ['Recoveries', -Math.min(gross, recoveries), 'Art. 163(1)'],
        scrStep(Math.max(0, gross - recoveries), 'Art. 163', rules),
      ],
    );
  },
  example: {
    args: [
      [
        ['People', 'Hospital', 'Consultation'],
        [20000, 4, 0.05],
      ],
      2025,
    ],
    pick: ['SCR'],
    gives: 400,
    because: 'that is 40% × 20000 × (1% × 4 + 20% × 0.05)',
  },
});

export const health = define({
  name: 'SCR.HEALTH',
  summary: 'The health underwriting module, aggregated from the charges of its sub-modules.',
  source: 'Regulation 2015/35, Art. 144, 145 and 160',
  returns: `Each charge, NSLT, SLT, Catastrophe, Diversification and SCR, with Value and Source. ${WITH_NET}`,
  args: {
    charges: charges(
      'NSLT or its two parts, SLT, and Catastrophe or its three parts; a charge that is left out counts as 0',
      HEALTH_ITEMS,
    ),
    rules,
  },
  run: ({ charges, rules }) => {
    checkRegime(rules, charges);
    const { input, of, has } = charges;
    const [nsltParts, catastropheParts] = [NSLT_CORRELATIONS, HEALTH_CATASTROPHE_CORRELATIONS].map((matrix) =>
      has(...matrix.risks) ? aggregateCharges(matrix, of).total : undefined,
    );
    const nslt = totalOrParts(input, 'NSLT', of.nslt, nsltParts);
    const catastrophe = totalOrParts(input, 'Catastrophe', of.catastrophe, catastropheParts);
    const { diversification, total } = healthModule({ nslt, slt: of.slt, catastrophe });
    return solvencyTable(
      [
        ...itemLines(charges, HEALTH_ITEMS, NSLT_CORRELATIONS.risks),
        ['NSLT', nslt, HEALTH_ITEMS.nslt.source],
        ...itemLines(charges, HEALTH_ITEMS, ['slt', ...HEALTH_CATASTROPHE_CORRELATIONS.risks]),
        ['Catastrophe', catastrophe, HEALTH_ITEMS.catastrophe.source],
        ['Diversification', diversification, 'Art. 144(3): between NSLT, SLT and Catastrophe'],
        ['SCR', total, underRegime('Art. 144', rules)],
      ],
      charges.hasNet,
    );
  },
  example: {
    args: [
      [
        ['Premium and reserve', 24],
        ['Lapse', 18],
        ['SLT', 50],
      ],
      2025,
    ],
    pick: ['SCR'],
    gives: 70,
    because: 'NSLT is √(24² + 18²) = 30, and correlates 0.5 with SLT: √(30² + 50² + 30 × 50)',
  },
});
