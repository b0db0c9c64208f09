// The printed best estimates and risk adjustments of a French actuarial thesis on term life (2018).
import { range } from '../support/cells';
import { yearly } from './tables';

export const RATE = -0.00253;
export const EVEN = [0, ...range(20).map(() => 1)];

/** Flows with the printed values: year one's claims and expenses, then one amount for all later years. */
export function portfolio({ value, acquisition, risk, later, expenses = 0, units = EVEN }) {
  const claims = 3_572_049;
  const rest = later.value * (1 + RATE);
  return yearly({
    Premiums: [(claims + later.value) / (1 + RATE) + expenses - value, 0, Math.max(0, -rest)],
    Claims: [0, claims, Math.max(0, rest)],
    Expenses: [expenses],
    Acquisition: [acquisition],
    'Coverage units': units,
    'Risk adjustment': [risk, later.risk],
  });
}

export const A = {
  value: 24_752_626,
  acquisition: 4_572_169,
  risk: 3_424_660,
  later: { value: 27_231_336, risk: 3_332_062 },
};
export const B = {
  value: -12_304_058,
  acquisition: 4_720_333,
  risk: 3_785_419,
  expenses: 650_228,
  later: { value: -5_156_211, risk: 3_645_831 },
};
