import { lastLiquidForwardRate, riskFreeCurve, withVaShare } from '../../src/curves/extrapolation';
import { bootstrap, upTo } from '../../src/curves/quotes';
import { convergenceGap, fitSmithWilson, smithWilsonCurve, usualConvergencePoint } from '../../src/curves/smithWilson';
import * as arg from '../cells/arg';
import { curveTable, curveTableOptions } from '../cells/curves/curveTable';
import {
  describeExtrapolation,
  extrapolationFrom,
  extrapolationOptions,
  LIQUID_HEADING,
} from '../cells/curves/extrapolation';
import { RATE } from '../cells/curves/nodes';
import { parameterTable, smithWilsonParameters } from '../cells/curves/parameters';
import { ALPHA, quotes, UFR, vaOption } from '../cells/curves/quotes';
import { positive, wholeNumber } from '../cells/numbers';
import * as option from '../cells/option';
import { define } from '../define';

const ufr = arg.number('The ultimate forward rate, annually compounded', UFR);
const show = option.oneOf('Whether to give the curve, or the parameters behind it', ['curve', 'parameters'], 'curve');

export const smithWilson = define({
  name: 'CURVE.SMITHWILSON',
  summary: 'A risk-free curve fitted to zero rates or par swaps by Smith-Wilson, as EIOPA does until 2027.',
  source: "EIOPA's technical documentation of the risk-free interest rate term structures",
  returns:
    'By Maturity, 1 to 150: Spot. With show=parameters, the Value of UFR, Alpha, LLP, Convergence point, Gap, VA and each Qb.',
  args: { quotes, ufr },
  options: {
    va: vaOption,
    alpha: option.number('The speed of convergence; by default, the least that converges in time', ALPHA, undefined),
    llp: option.number(
      'The last liquid point, past which quotes are left out; by default, the last quote',
      positive,
      undefined,
    ),
    convergence: option.number(
      "The years from the last liquid point to convergence, as in EIOPA's files; by default 40, and not before year 60",
      wholeNumber(1, 200),
      undefined,
    ),
    show,
    ...curveTableOptions,
  },
  longFrom: 0,
  run: ({ quotes, ufr }, options, note) => {
    const liquid = upTo(quotes, options.llp);
    const llp = liquid.maturities[liquid.maturities.length - 1];
    const convergencePoint = options.convergence ? llp + options.convergence : usualConvergencePoint(llp);
    const fit = fitSmithWilson(liquid, { ufr, alpha: options.alpha, convergencePoint, va: options.va });
    if (options.show === 'parameters') {
      const gap = convergenceGap(fit, convergencePoint);
      const figures = {
        UFR: ufr,
        Alpha: fit.alpha,
        LLP: llp,
        'Convergence point': convergencePoint,
        Gap: gap,
        VA: options.va,
      };
      return parameterTable(Object.entries(figures), fit);
    }
    note(`alpha is ${fit.alpha}, the last liquid point ${llp} and the convergence point ${convergencePoint}.`);
    if (liquid.maturities.length < quotes.maturities.length)
      note(
        "a refit of rounded rates may be a basis point from EIOPA's curve, and finds another alpha. ACT.CURVE.REBUILD is exact.",
      );
    return curveTable(smithWilsonCurve(fit, quotes.name), options);
  },
  example: {
    args: [
      [
        [1, 0.01],
        [2, 0.02],
        [3, 0.026],
        [5, 0.034],
      ],
      0.042,
      'instrument=swap',
    ],
    pick: [2],
    gives: 0.02010101,
    because: 'the swaps are repriced, so P(2) is (1 - 0.02 / 1.01) / 1.02',
  },
});

export const rebuild = define({
  name: 'CURVE.REBUILD',
  summary: "EIOPA's unrounded curve at any maturity, from its published Smith-Wilson parameters.",
  source: "EIOPA's technical documentation: P(t) = (1 + UFR)^-t (1 + the sum of H(t, u) Qb)",
  returns: 'By Maturity, 1 to 150: Spot.',
  args: { parameters: smithWilsonParameters },
  options: curveTableOptions,
  run: ({ parameters }, options) => curveTable(smithWilsonCurve(parameters, 'parameters'), options),
  example: {
    args: [
      [
        ['Time', 'Qb'],
        [1, 2],
      ],
      'ufr=3%; alpha=0.1',
    ],
    pick: [1],
    gives: 0.011062,
    because: 'H(1, 1) is 0.1 - exp(-0.1) sinh(0.1) = 0.009365, and 1.03 / (1 + 2 H) is 1.011062',
  },
});

export const extrapolate = define({
  name: 'CURVE.EXTRAPOLATE',
  summary: 'A risk-free curve by the method of 2027: bootstrapped to the first smoothing point, then drawn to the UFR.',
  source:
    'Directive 2009/138, Art. 77a, as amended by Directive 2025/2; Regulation 2015/35, Art. 46, as amended by Regulation 2026/269',
  returns:
    'By Maturity, 1 to 150: Spot, and Liquid, the bootstrapped basic rate at each quote. With show=parameters, the Value of UFR, Alpha, FSP, LLFR and VA.',
  args: { quotes, ufr },
  options: {
    va: vaOption,
    ...extrapolationOptions,
    llfr: option.number(
      'The last liquid forward rate without VA, continuously compounded; by default, from the quotes',
      RATE,
      undefined,
    ),
    show,
    ...curveTableOptions,
  },
  longFrom: 200,
  run: ({ quotes, ufr }, options, note) => {
    const { va } = options;
    const basis = extrapolationFrom(ufr, options, quotes.maturities);
    const liquid = bootstrap(quotes);
    const llfr = options.llfr ?? lastLiquidForwardRate(liquid, basis);
    describeExtrapolation(basis, note, options.llfr);
    if (options.show === 'parameters') {
      const figures = {
        UFR: ufr,
        Alpha: basis.alpha,
        FSP: basis.firstSmoothingPoint,
        LLFR: withVaShare(llfr, basis, va),
        VA: va,
      };
      return { header: ['Item', 'Value'], rows: Object.entries(figures) };
    }
    return curveTable(riskFreeCurve(liquid, llfr, basis, va), options, {
      [LIQUID_HEADING]: (maturity) => (quotes.maturities.includes(maturity) ? liquid.spot(maturity) : ''),
    });
  },
  example: {
    args: [
      [
        [10, 0.02],
        [15, 0.02],
        [20, 0.02],
      ],
      0.033,
      'instrument=zero',
    ],
    pick: [60, 'Spot'],
    gives: 0.026701,
    because: '60 ln(1 + r) is 20 ln 1.02 + 40 ln 1.033 + ln(1.02 / 1.033) (1 - exp(-4.4)) / 0.11',
  },
});
