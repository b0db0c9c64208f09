import { sum } from '../../src/numerics/vector';
import { aggregate } from '../../src/solvency/aggregation';
import { manMadeCatastrophe } from '../../src/solvency/catastrophe/manMade';
import {
  CATASTROPHE_CORRELATIONS,
  nonProportionalPropertyLoss,
  otherCatastropheLoss,
} from '../../src/solvency/catastrophe/nonLife';
import { relyOn } from '../../src/solvency/regime';
import { labelledValues } from '../cells/labelledValues';
import { positive } from '../cells/numbers';
import * as option from '../cells/option';
import { rules } from '../cells/rules';
import { manMadeExposures } from '../cells/solvency/catastrophes';
import { euroOption, oneEuro } from '../cells/solvency/euro';
import { inWords, scrStep, stepsTable, type Step } from '../cells/solvencyTable';
import { CATASTROPHE_LABELS } from '../cells/solvency/catastropheLabels';
import { define } from '../define';

export const manMade = define({
  name: 'SCR.MANMADE',
  summary: 'The capital charge for man-made catastrophes: motor, marine, aviation, fire, liability and credit.',
  source: 'Regulation 2015/35, Art. 128 to 134, Annex XI',
  returns:
    'Each loss that counts, with its Amount, Gross loss and loss after reinsurance; each of the six risks; then SCR.',
  args: {
    exposures: manMadeExposures(
      'Numbers of vehicles; sums insured of vessels, platforms, aircraft, fire concentrations and credit exposures; gross premiums of the next 12 months for liability and credit',
    ),
    rules,
  },
  options: {
    euro: euroOption,
    minimum: option.number('The least motor loss, in euros; by default 6,000,000', positive, undefined),
    multiplier: option.number(
      'The motor loss for each unit of the root of the vehicles, in euros; by default 50,000',
      positive,
      undefined,
    ),
  },
  run: ({ exposures, rules }, { euro, minimum, multiplier }, note) => {
    const has = (start: string): boolean => exposures.some(({ risk, amount }) => risk.startsWith(start) && amount > 0);
    const basis = { euro: has('Vehicles') || has('Vessel') ? oneEuro(euro, note) : 1, minimum, multiplier };
    const { parts, scr } = manMadeCatastrophe(exposures, basis, rules, note);
    const limit = has('Vehicles')
      ? `: the policy limit that parts the vehicles is EUR ${relyOn(rules.motorPolicyLimit, note)}`
      : '';
    const steps = parts.flatMap(({ label, events, charge, source }): Step[] => [
      ...events.map((event): Step => [event.label, event.net, source, event.amount, event.gross]),
      [label, charge, label === 'Motor' ? source + limit : source],
    ]);
    return stepsTable(
      ['Item', 'Amount', 'Gross loss'],
      [...steps, scrStep(scr, 'Art. 128: the six risks are independent', rules)],
    );
  },
  example: {
    args: [
      [
        ['Risk', 'Amount'],
        ['Fire', 4000],
        ['Fire', 2500],
        ['Professional liability', 3000],
      ],
      2025,
    ],
    pick: ['SCR'],
    gives: 5000,
    because: 'only the largest fire counts: √(4000² + 3000²)',
  },
});

export const catastrophe = define({
  name: 'SCR.CATASTROPHE',
  summary:
    'The non-life catastrophe sub-module, with the charges for non-proportional property and for other catastrophes.',
  source: 'Regulation 2015/35, Art. 119, 127 and 135, Annex XII',
  returns:
    'Natural, Non-proportional property, Man-made, Other, Diversification and SCR, with the Gross loss of those worked out here.',
  args: {
    inputs: labelledValues(
      'The charges of SCR.NATCAT and SCR.MANMADE, gross premiums of the next 12 months, and what reinsurance pays. DIV is 1 unless given',
      CATASTROPHE_LABELS,
    ),
    rules,
  },
  run: ({ inputs: { of }, rules }) => {
    const div = of.div || 1;
    const [grossProperty, grossOther] = [nonProportionalPropertyLoss(of.property, div), otherCatastropheLoss(of)];
    const nonProportionalProperty = Math.max(0, grossProperty - of.propertyRecoveries);
    const other = Math.max(0, grossOther - of.otherRecoveries);
    const charges = { natural: of.natural, manMade: of.manMade, nonProportionalProperty, other };
    const scr = aggregate(CATASTROPHE_CORRELATIONS, (risk) => charges[risk]);
    return stepsTable(
      ['Item', 'Gross loss'],
      [
        ['Natural', of.natural, 'Art. 120'],
        [
          'Non-proportional property',
          nonProportionalProperty,
          `Art. 127: on premium, with a DIV of ${inWords(div)}`,
          grossProperty,
        ],
        ['Man-made', of.manMade, 'Art. 128'],
        ['Other', other, 'Art. 135, Annex XII', grossOther],
        ['Diversification', scr - sum(Object.values(charges)), 'Art. 119(2): the first two are added'],
        scrStep(scr, 'Art. 119', rules),
      ],
    );
  },
  example: {
    args: [
      [
        ['Natural', 50],
        ['Non-proportional property premium', 100],
        ['Man-made', 400],
      ],
      2025,
    ],
    pick: ['SCR'],
    gives: 500,
    because: 'that is √((50 + 2.5 × 100)² + 400²)',
  },
});
