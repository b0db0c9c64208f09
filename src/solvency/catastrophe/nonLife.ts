import { rootSumOfSquares, type Correlations } from '../aggregation';
import { diversifiedPremium } from './cover';

export type CatastropheRisk = 'natural' | 'nonProportionalProperty' | 'manMade' | 'other';

/** Art. 119(2). */
export const CATASTROPHE_CORRELATIONS: Correlations<CatastropheRisk> = {
  risks: ['natural', 'nonProportionalProperty', 'manMade', 'other'],
  lower: [[1], [1, 1], [0, 0, 1], [0, 0, 0, 1]],
};

/** Art. 127. */
export const NON_PROPORTIONAL_PROPERTY_FACTOR = 2.5;

/** Annex XII. */
export const OTHER_CATASTROPHE_FACTORS = {
  transport: 1,
  nonProportionalTransport: 2.5,
  miscellaneous: 0.4,
  nonProportionalCasualty: 2.5,
  nonProportionalCredit: 2.5,
};

/** Art. 127, before reinsurance, on the gross premium of the next 12 months. */
export function nonProportionalPropertyLoss(premium: number, div: number): number {
  return NON_PROPORTIONAL_PROPERTY_FACTOR * diversifiedPremium(premium, div);
}

/** Art. 135, before reinsurance. The two transport groups are added, and the others are independent. */
export function otherCatastropheLoss(premiums: Readonly<typeof OTHER_CATASTROPHE_FACTORS>): number {
  const loss = (group: keyof typeof premiums): number => OTHER_CATASTROPHE_FACTORS[group] * premiums[group];
  return rootSumOfSquares([
    loss('transport') + loss('nonProportionalTransport'),
    loss('miscellaneous'),
    loss('nonProportionalCasualty'),
    loss('nonProportionalCredit'),
  ]);
}
