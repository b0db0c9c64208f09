import { mapValues } from '../../../../functions/cells/labelledValues';
import { keysOf } from '../../../../functions/cells/records';
import { CATASTROPHE_LABELS } from '../../../../functions/cells/solvency/catastropheLabels';
import { UNDIVERSIFIABLE_SHARE } from '../../../../src/solvency/catastrophe/cover';
import {
  CATASTROPHE_CORRELATIONS,
  NON_PROPORTIONAL_PROPERTY_FACTOR,
  OTHER_CATASTROPHE_FACTORS,
} from '../../../../src/solvency/catastrophe/nonLife';
import { f } from '../terms';
import type { Method } from '../work';
import { byRegulation, compareBases } from './charges';
import { numberAt } from './values';

const RISKS = {
  natural: { names: ['Natural'] },
  nonProportionalProperty: { names: ['Non-proportional property'] },
  manMade: { names: ['Man-made'] },
  other: { names: ['Other'] },
} as const;

export const catastrophe: Method = {
  options: [],
  write(work) {
    const { page } = work;
    work.regime();
    const keys = keysOf(CATASTROPHE_LABELS);
    const links = work.links('inputs', (input) => keys.map((key) => numberAt(work.read('inputs', input), 'of', key)));
    const given = page.list('Amounts as given', 'One that is left out counts as 0, and a DIV of 0 as 1.');
    const of = mapValues(CATASTROPHE_LABELS, ({ names: [label] }, key) =>
      given.add(label, links[keys.indexOf(key)], 'amount'),
    );

    const factor = page.parameter(
      'Factor on non-proportional property',
      NON_PROPORTIONAL_PROPERTY_FACTOR,
      'correlation',
      'Art. 127',
    );
    const fixed = page.parameter('Share that no region diversifies', UNDIVERSIFIABLE_SHARE, 'correlation', 'Art. 127');
    const loss = mapValues(OTHER_CATASTROPHE_FACTORS, (value, key) => {
      const label = `Factor on ${CATASTROPHE_LABELS[key].names[0].toLowerCase().replace(' premium', '')}`;
      return f`${page.parameter(label, value, 'correlation', 'Annex XII')}*${of[key]}`;
    });
    const list = page.list('Charges on premiums');
    const diversified = f`${of.property}*(${fixed}+(1-${fixed})*IF(${of.div}=0,1,${of.div}))`;
    const grossProperty = list.add(
      'Non-proportional property, gross',
      f`${factor}*${diversified}`,
      'amount',
      'Art. 127',
    );
    const property = list.add(
      'Non-proportional property',
      f`MAX(0,${grossProperty}-${of.propertyRecoveries})`,
      'amount',
    );
    const squares = f`SUMSQ(${loss.transport}+${loss.nonProportionalTransport},${loss.miscellaneous},${loss.nonProportionalCasualty},${loss.nonProportionalCredit})`;
    const grossOther = list.add(
      'Other, gross',
      f`SQRT(${squares})`,
      'amount',
      'Art. 135: the two transport groups are added, and the others are independent',
    );
    const other = list.add('Other', f`MAX(0,${grossOther}-${of.otherRecoveries})`, 'amount');

    const charges = {
      natural: [of.natural],
      nonProportionalProperty: [property],
      manMade: [of.manMade],
      other: [other],
    };
    const { total, diversification } = byRegulation(
      work,
      ['Catastrophe risk', 'Art. 119(2)'],
      CATASTROPHE_CORRELATIONS,
      RISKS,
      charges,
    );
    compareBases(work, {
      SCR: total,
      Diversification: diversification,
      'Non-proportional property': [property],
      Other: [other],
    });
  },
};
