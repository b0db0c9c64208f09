import { call, pick, refusal } from '../support/cells';
import { MANUAL_CURVE, MANUAL_TRIANGLE } from '../support/figures';

// The company of the Institut des Actuaires manual on the non-life best estimate (2016), at 31 December 2013.
export const CURVE = MANUAL_CURVE;
export const PAID = [
  ['Origin', ...MANUAL_TRIANGLE[0].map((_, age) => 12 * (age + 1))],
  ...MANUAL_TRIANGLE.map((row, origin) => [2004 + origin, ...row]),
];
export const PAYMENTS = call('ACT.RESERVE.PAYMENTS', PAID);
export const PATTERN = call('ACT.BE.PATTERN', PAID);
export const CLAIMS = call('ACT.BE.CLAIMS', PAYMENTS, CURVE, 'handling=10%; investment=0.7136%; timing=end');

/** Section 4.4.2 prints amounts, of which these are the ratios. */
export const premiumProvision = (upr, future, ...options) =>
  call(
    'ACT.BE.PREMIUM',
    upr,
    future,
    237902 / 365000,
    PATTERN,
    CURVE,
    [
      ['futurelossratio', 249797 / 383250],
      ['administration', 70117 / 365000],
      ['futureadministration', 65153 / 383250],
      ['acquisition', 50868 / 383250],
    ],
    'method=single; investment=0.7136%; timing=end',
    ...options,
  );

export const be = (name, ...args) => call(`ACT.BE.${name}`, ...args);
export const inflated = (...args) => call('ACT.RESERVE.INFLATION', ...args, 'show=years');
export const refused = (name, ...args) => refusal(`ACT.BE.${name}`, ...args);
export const total = (table, column = 'Present value') => pick(table, 'Total', column);

/** Its factors are 1.5 and 1.1. */
export const SMALL = [
  ['Origin', 12, 24, 36],
  [2023, 100, 150, 165],
  [2024, 200, 300],
  [2025, 300],
];

/** Two origin years by half-year, every origin paying 10%, 30%, 40% and 20% of its ultimate. */
export const HALVES = [
  ['Origin', 6, 12, 18, 24],
  [2024, 10, 40, 80, 100],
  [2025, 20, 80],
];

/** Section 5.5: a quota share of 30%. */
export const onClaims = call('CEDED.PROPORTIONAL', CLAIMS, 0.3, CURVE, 'covered=1.04');
export const onPremiums = (upr, future) =>
  call('CEDED.PROPORTIONAL', premiumProvision(upr, future), 0.3, CURVE, 'covered', 1 / 1.06);

/** Section 5.4.5: the flows that are adjusted for default. */
export const CEDED_CLAIMS = [[88663, 38971, 23554, 15616, 9878, 5708, 3668, 2560, 1735]];
export const CEDED_PREMIUMS = [[-31121, 67931, 20770, 10639, 7647, 5200, 2877, 1426, 1166, 2422]];
