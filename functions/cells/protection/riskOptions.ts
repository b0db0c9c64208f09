import { InputError, type Note } from '../../../src/errors';
import { normalLoss, normalMultiple, RISK_MEASURES } from '../../../src/ifrs17/riskAdjustment';
import type { ValuesOf } from '../input';
import { positive, type Bounds } from '../numbers';
import * as option from '../option';
import { orRiskResult } from './losses';

export const CONFIDENCE: Bounds = {
  wanted: 'a probability from 0.5 to below 1, such as 0.75 or 75%',
  allows: (level) => level >= 0.5 && level < 1,
};

export const measureOption = option.oneOf(
  'var is the quantile, and cte the mean of the outcomes beyond it',
  RISK_MEASURES,
  'var',
);

/** How a projection sets its own risk adjustment. */
export const riskOptions = {
  confidence: option.number('The level of the risk adjustment, on a normal loss', CONFIDENCE, undefined),
  measure: measureOption,
  riskadjustment: orRiskResult(
    option.number(
      'Instead of confidence: the risk adjustment of all the points today, however it was set',
      positive,
      undefined,
    ),
  ),
};

export type RiskOptions = ValuesOf<typeof riskOptions>;

export function asksForRisk({ confidence, measure, riskadjustment }: RiskOptions): boolean {
  if (confidence !== undefined && riskadjustment !== undefined)
    throw new InputError('riskadjustment: it stands instead of confidence. Keep one of them.');
  if (confidence === undefined && measure === 'cte')
    throw new InputError('measure: it needs a level. Add, for example, confidence=70%.');
  return (confidence ?? riskadjustment) !== undefined;
}

/** The risk adjustment, in standard deviations of all the points together. */
export function riskMultiple(
  { confidence, measure, riskadjustment }: RiskOptions,
  deviation: number,
  note: Note,
): number {
  if (confidence === undefined && riskadjustment === undefined) return 0;
  if (riskadjustment !== undefined && deviation === 0)
    throw new InputError('riskadjustment: the points have no variance to share it by. Leave it out.');
  const multiple = confidence === undefined ? (riskadjustment ?? 0) / deviation : normalMultiple(measure, confidence);
  const level = (100 * normalLoss(0, 1).confidence(multiple)).toFixed(2);
  note(`the risk adjustment is a confidence level of ${level}% on the random deaths and lapses of all the points.`);
  return multiple;
}
