import { InputError, type Note } from '../errors';
import { RELATIVE_SHOCKS, SHIFTED_SHOCKS, type RateShocks } from './rateShocks';

/** A regulatory value and where it is laid down. "Art." is Delegated Regulation (EU) 2015/35. */
export interface Parameter<T> {
  value: T;
  source: string;
  /** What the value is, where it was taken from a secondary source and not checked against the legal text. */
  unconfirmed?: string;
}

/** What differs between the two sets of rules. What they share stands beside the calculation that uses it. */
export interface Regime {
  name: string;
  rateShocks: Parameter<RateShocks>;
  /** The correlation of interest and spread risk when rates fall. */
  interestSpreadCorrelation: Parameter<number>;
  /** Whether the 80% factor on premium risk is granted only to those who have non-proportional cover. */
  factorNeedsCover: Parameter<boolean>;
  undiversifiedSegments: Parameter<readonly string[]>;
  costOfCapital: Parameter<number>;
  /** The risk margin weights SCR(t) by max(lambda^t, floor). */
  lambda: Parameter<number>;
  lambdaFloor: Parameter<number>;
}

const AMENDED_2019: Regime = {
  name: 'Regulation 2015/35 as amended in 2019',
  rateShocks: { value: RELATIVE_SHOCKS, source: 'Art. 166, 167' },
  interestSpreadCorrelation: { value: 0.5, source: 'Art. 164(3)' },
  factorNeedsCover: { value: false, source: 'Art. 117(3)' },
  undiversifiedSegments: { value: ['NL6', 'NL10', 'NL11', 'NL12', 'H4'], source: 'Annex III' },
  costOfCapital: { value: 0.06, source: 'Art. 39' },
  lambda: { value: 1, source: 'Art. 37(1)' },
  lambdaFloor: { value: 0, source: 'Art. 37(1)' },
};

const REVISED_2027: Regime = {
  name: 'revised rules of 2027 (Regulation 2026/269)',
  rateShocks: { value: SHIFTED_SHOCKS, source: 'Art. 166, 167', unconfirmed: 'the size of the interest rate shocks' },
  interestSpreadCorrelation: { value: 0.25, source: 'Art. 164(3)' },
  factorNeedsCover: {
    value: true,
    source: 'Art. 117(3)',
    unconfirmed: 'the condition that the 80% factor needs non-proportional cover',
  },
  undiversifiedSegments: {
    value: ['NL6', 'NL10', 'NL11', 'H4'],
    source: 'Annex III',
    unconfirmed: 'geographical diversification in segment NL12',
  },
  costOfCapital: { value: 0.0475, source: 'Art. 39' },
  lambda: { value: 0.96, source: 'Art. 37(1)', unconfirmed: 'the yearly factor of 0.96' },
  lambdaFloor: { value: 0.5, source: 'Art. 37(1)' },
};

/** `date` is the valuation date, as YYYY-MM-DD. */
export function regimeAt(date: string, note: Note): Regime {
  if (date < '2015-01-01') throw new InputError(`rules: ${date} is before Solvency II. Give a date from 2015 on.`);
  if (date < '2020-01-01') {
    note('this date is before 2020, yet the rules are those amended in 2019. Some parameters then in force differ.');
  }
  return date < '2027-01-30' ? AMENDED_2019 : REVISED_2027;
}

/** The parameter's value, with a warning where it has not been checked against the legal text. */
export function relyOn<T>({ value, source, unconfirmed }: Parameter<T>, note: Note): T {
  if (unconfirmed) note(`${unconfirmed} (${source}) is from a secondary source, unconfirmed in the legal text.`);
  return value;
}
