import type { Cell } from '../cell';
import { wordsOf } from '../labels';

/** Rates by age that are not death rates, and the words that tell them, in English, French and German. */
const OTHER_RATES = [
  ['improvement rates', /\b(improvements?|ameliorations?|projection scale)\b/],
  ['mortality trends', /trends?\b|\btendances?\b/],
  ['age shifts', /\b(shifts?|decalages?|altersverschiebung)\b/],
  [
    'lapse rates',
    /\b(lapses?|lapsation|surrenders?|withdrawals?|terminations?|persistency|turnover|rachats?|resiliations?|chutes?|storno\w*)\b/,
  ],
  [
    'rates of disability or sickness',
    /\b(disability|disablement|morbidity|incidence|recovery|invalidite|incapacite|maintien|invalid\w+)\b/,
  ],
] as const;

export type OtherRates = (typeof OTHER_RATES)[number][0];

export function otherRatesIn(heading: Cell | undefined): OtherRates | undefined {
  const words = wordsOf(heading).join(' ');
  return OTHER_RATES.find(([, pattern]) => pattern.test(words))?.[0];
}
