import { averageCurve, AVERAGES, illiquidityPremium, withSpread } from '../../src/curves/combination';
import { forwardCurve, PUBLISHED_MATURITIES } from '../../src/curves/curve';
import { InputError } from '../../src/errors';
import { DIRECTIONS } from '../../src/solvency/rateShocks';
import { relyOn } from '../../src/solvency/regime';
import { shockedCurve } from '../../src/solvency/shockedCurve';
import * as arg from '../cells/arg';
import { curveOption } from '../cells/curve';
import { curveSet, weightsIn } from '../cells/curves/curveSet';
import { curveTable, curveTableOptions } from '../cells/curves/curveTable';
import { basicCurve, shockBasis, shockOptions } from '../cells/curves/extrapolation';
import { inBasisPoints } from '../cells/curves/quotes';
import { positive, share } from '../cells/numbers';
import * as option from '../cells/option';
import { TIME } from '../cells/timing';
import { define } from '../define';

const curve = arg.curve('Annually compounded spot rates, as decimals');
const rising = [[0.02, 0.025, 0.03]];

export const shock = define({
  name: 'CURVE.SHOCK',
  summary: 'The risk-free curve after the upward or downward shock of the standard formula.',
  source: 'Regulation 2015/35, Art. 166 and 167',
  returns: "By Maturity: Spot, at the curve's maturities; under the revised rules, extrapolated to 150 years.",
  args: {
    curve: basicCurve('The basic risk-free spot rates, without volatility or matching adjustment'),
    direction: arg.word('Which way rates move', DIRECTIONS),
    rules: arg.rules,
  },
  options: {
    withva: curveOption('The same curve with its VA, which the result then has too'),
    ...shockOptions,
    ...curveTableOptions,
  },
  run: ({ curve, direction, rules }, options, note) => {
    note(`shocked ${direction} under ${rules.rateShocks.source}; ${rules.name}.`);
    const shocks = relyOn(rules.rateShocks, note);
    const basis = shockBasis(curve, options.withva, options, note);
    const own = curve.basic.maturities ?? PUBLISHED_MATURITIES;
    const isExtended = shocks.form === 'shifted' && options.ufr && own[own.length - 1] >= basis.firstSmoothingPoint;
    const maturities = isExtended ? [...new Set([...own, ...PUBLISHED_MATURITIES])].sort((a, b) => a - b) : own;
    return curveTable({ ...shockedCurve(shocks, direction, basis), maturities }, options);
  },
  example: { args: [rising, 'down', 2025], pick: [2], gives: 0.00875, because: 'the 2-year rate falls by 65%' },
});

export const roll = define({
  name: 'CURVE.ROLL',
  summary: "The curve seen from a later date, as today's forward rates imply it.",
  source: 'Its discount factor at t is P(years + t) / P(years)',
  returns: 'By Maturity, counted from the later date: Spot.',
  args: { curve, years: arg.number('How many years later', TIME) },
  options: curveTableOptions,
  run: ({ curve, years }, options) => {
    const later = forwardCurve(curve, years);
    if (later.maturities?.length === 0 && !options.maturities)
      throw new InputError(`years: the curve has no maturity after ${years}. Give a longer curve, or an earlier date.`);
    return curveTable(later, options);
  },
  example: { args: [rising, 1], pick: [1], gives: 0.030025, because: 'that is 1.025² / 1.02 - 1' },
});

const WIDEST_SPREAD = 0.2;

export const spread = define({
  name: 'CURVE.SPREAD',
  summary: 'A curve with a spread or an illiquidity premium added to its annually compounded spot rates.',
  source: 'IFRS 17, paragraph B80, for the premium',
  returns: 'By Maturity: Spot.',
  args: { curve, spread: arg.curve('The spread, as one decimal or by maturity') },
  options: {
    credit: option.number(
      'The part of the spread that pays for credit risk. It is deducted, and what is left is not below 0',
      inBasisPoints(0, 0.1),
      0,
    ),
    share: option.number('The share of the spread, after that, which is added', share, 1),
    until: option.number("Past this maturity, forward rates are the curve's own again", positive, undefined),
    compound: option.flag('Gives (1 + r)(1 + s) - 1 rather than r + s'),
    ...curveTableOptions,
  },
  run: ({ curve, spread }, options) => {
    const { credit, share, until = Infinity, compound } = options;
    function spreadAt(time: number): number {
      const whole = spread.spot(time);
      if (Math.abs(whole) > WIDEST_SPREAD)
        throw new InputError(
          `spread: it is ${whole} at maturity ${time}, which is likely a percentage. Give a decimal: 0.5% is 0.005.`,
        );
      return credit > 0 ? illiquidityPremium(whole, credit, share) : share * whole;
    }
    const raised = withSpread(curve, spreadAt, { isCompounded: compound, until });
    return curveTable({ ...raised, maturities: curve.maturities ?? spread.maturities }, options);
  },
  example: {
    args: [rising, 0.012, 'credit=40bp; share=50%'],
    pick: [3],
    gives: 0.034,
    because: 'half of 1.2% less 0.4% is added to 3%',
  },
});

export const average = define({
  name: 'CURVE.AVERAGE',
  summary: 'The weighted average of several curves, such as the locked-in curve of a group written over a year.',
  source: 'IFRS 17, paragraph B73',
  returns: "By Maturity, at the first curve's: Spot.",
  args: {
    curves: curveSet,
    weights: arg.range(
      'The weight of each curve, in their order: shares, or amounts such as premiums',
      'a row or column',
    ),
  },
  options: {
    of: option.oneOf('What is averaged: spot rates or discount factors', AVERAGES, 'spot'),
    ...curveTableOptions,
  },
  run: ({ curves, weights }, options) =>
    curveTable(averageCurve(curves, weightsIn(weights, curves.length), options.of), options),
  example: {
    args: [
      [
        ['Maturity', 'June', 'December'],
        [1, 0.02, 0.03],
        [2, 0.024, 0.032],
      ],
      [[300, 100]],
    ],
    pick: [2],
    gives: 0.026,
    because: 'that is (3 × 2.4% + 3.2%) / 4',
  },
});
