import { InputError } from '../../src/errors';
import { NO_COVER } from '../../src/solvency/catastrophe/cover';
import {
  aggregateZones,
  countryFactor,
  naturalCatastrophe,
  type PerilRisk,
} from '../../src/solvency/catastrophe/natural';
import { PERIL_RULES } from '../../src/solvency/catastrophe/perils';
import { relyOn } from '../../src/solvency/regime';
import { rules } from '../cells/rules';
import { range } from '../cells/scalar';
import { OUTSIDE, PERIL_COUNTRIES } from '../cells/solvency/countries';
import { matrix } from '../cells/solvency/matrix';
import {
  PERIL_NAMES,
  perilExposures,
  perilLabel,
  readZoneExposures,
  readZoneWeights,
} from '../cells/solvency/naturalPerils';
import { wordArgument } from '../cells/solvency/vocabulary';
import { inWords, scrStep, stepsTable, type Step } from '../cells/solvencyTable';
import { define } from '../define';

export const zones = define({
  name: 'SCR.ZONES',
  summary: "A country's sum insured for one natural peril, weighted and aggregated over its risk zones.",
  source: 'Regulation 2015/35, Art. 121 to 125, Annexes X and XXII to XXVI',
  returns:
    'By zone, its sums, Weight and weighted sum; then Sum insured, which SCR.NATCAT takes, Factor, Specified loss, and SCR before reinsurance.',
  args: {
    sums: range(
      'The sums insured by zone. Zones are counted from 1, in the order of the tables',
      'records with Zone and any of Property, Onshore and Motor, and optionally Most payable',
    ),
    peril: wordArgument('The peril', PERIL_NAMES),
    country: wordArgument('The country', { ...PERIL_COUNTRIES, wanted: 'a country such as FR or France' }),
    weights: range(
      'The zone weights of Annex X for that peril, under the same rules',
      'one column, zones beside weights, or zones beside a column for each country',
    ),
    correlations: matrix(
      'The correlations between the zones, for that peril and country; 1 where there is a single zone',
    ),
    rules,
  },
  run: ({ sums, peril, country, weights, correlations, rules }, _, note) => {
    if (country === OUTSIDE)
      throw new InputError('country: risks outside Europe have no zones. Give their premium to SCR.NATCAT.');
    const { lower } = correlations;
    if (lower.some((row) => row.some((value) => value < 0)))
      correlations.input.refuse('it has a negative correlation, which no annex has. Give the table of the Regulation.');
    if (!rules.keepsZoneTables.value)
      note('the revised rules have new zone weights and correlations. Check that these are they.');
    const tables = { weights: readZoneWeights(weights, correlations, peril, country), correlations: lower };
    const motorWeight = rules.motorWeights.value[peril] ?? 0;
    const factor = countryFactor(peril, country, rules, note);
    const { zones, sumInsured } = aggregateZones(
      readZoneExposures(sums, lower.length, peril),
      tables,
      motorWeight,
      factor,
    );
    const { source, scenarios } = PERIL_RULES[peril];
    const { scr } = naturalCatastrophe([{ peril, country, sumInsured, cover: NO_COVER }], [], rules, note);
    return stepsTable(
      ['Zone', 'Property', 'Motor', 'Combined', 'Weight'],
      [
        ...zones.map(({ zone, property, motor, sumInsured, weight, weighted }): Step => {
          return [zone, weighted, `${source}: motor counts ${motorWeight} times`, property, motor, sumInsured, weight];
        }),
        ['Sum insured', sumInsured, `${source}: aggregated with the zones' correlations`],
        ['Factor', factor, `${rules.naturalTables.source}: ${peril} in ${country}`],
        ['Specified loss', factor * sumInsured, source],
        scrStep(scr, `${source}: events of ${scenarios[1].join(' and ')} times that, with no reinsurance`, rules),
      ],
    );
  },
  example: {
    args: [
      [
        ['Zone', 'Property'],
        [1, 150000],
        [2, 400000],
      ],
      'earthquake',
      'DE',
      [[2], [1]],
      [
        [1, 0],
        [0, 1],
      ],
      2025,
    ],
    pick: ['SCR'],
    gives: 500,
    because: 'with these made-up tables it is 0.1% × √(300000² + 400000²)',
  },
});

function perilSteps({ peril, countries, outside, charge }: PerilRisk): Step[] {
  const { source, premiumFactor } = PERIL_RULES[peril];
  const label = perilLabel(peril);
  const steps = countries.map(
    ({ country, sumInsured, factor, specifiedLoss, gross, scenarios: [a, b], charge }): Step => {
      const binding = a === b ? source : `${source}: scenario ${a > b ? 'A' : 'B'} binds`;
      return [`${label} ${country}`, charge, binding, sumInsured, factor, specifiedLoss, gross, a, b];
    },
  );
  if (outside) {
    const { premium, div, gross, net } = outside;
    steps.push([
      `${label} outside`,
      net,
      `${source}: on premium, with a DIV of ${inWords(div)}`,
      premium,
      premiumFactor,
      '',
      gross,
    ]);
  }
  return [...steps, [label, charge, source]];
}

export const natural = define({
  name: 'SCR.NATCAT',
  summary: 'The capital charge for natural catastrophes: windstorm, earthquake, flood, hail and subsidence.',
  source: 'Regulation 2015/35, Art. 120 to 126, Annexes V to VIII and XIII',
  returns:
    'By peril and country, its Exposure, Factor, Specified loss, Gross loss, and both scenarios after reinsurance; then each peril, and SCR.',
  args: {
    exposures: perilExposures(
      "The sums insured by peril and country, already weighted and aggregated over the country's zones",
    ),
    rules,
  },
  run: ({ exposures: { countries, outside }, rules }, _, note) => {
    if (outside.length > 0 || countries.some(({ country }) => country === 'UK')) relyOn(rules.premiumFreeArea, note);
    const { perils, scr } = naturalCatastrophe(countries, outside, rules, note);
    return stepsTable(
      ['Item', 'Exposure', 'Factor', 'Specified loss', 'Gross loss', 'Scenario A', 'Scenario B'],
      [...perils.flatMap(perilSteps), scrStep(scr, 'Art. 120: the perils are independent', rules)],
    );
  },
  example: {
    args: [
      [
        ['Peril', 'Country', 'Sum insured'],
        ['windstorm', 'France', 1000000],
      ],
      2025,
    ],
    pick: ['SCR'],
    gives: 1440,
    because: 'the two storms add up to 120% of 0.12% × 1000000',
  },
});
