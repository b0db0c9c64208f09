import { constantForwardCurve, type Curve } from '../../../src/curves/curve';
import { PHASE_IN, phasedInAlpha, USUAL, type Extrapolation } from '../../../src/curves/extrapolation';
import { InputError, type Note } from '../../../src/errors';
import { sum } from '../../../src/numerics/vector';
import type { ShockBasis } from '../../../src/solvency/shockedCurve';
import { isBlankOrZero } from '../cell';
import { curve, readCurve } from '../curve';
import type { Argument, Input, Option, ValuesOf } from '../input';
import { listed } from '../labels';
import { columnNamed, readList } from '../list';
import { positive, share, wholeNumber } from '../numbers';
import * as option from '../option';
import { MATURITY_HEADINGS, nodesIn, RATE, readRateList } from './nodes';
import { ALPHA, UFR } from './quotes';

function readWeights(input: Input): Map<number, number> | undefined {
  const { list, nodes } = readRateList(input, ['Weight', 'Weights', 'Poids']);
  if (list.width === 0) return undefined;
  if (list.width < 2) input.refuse('it has one line of figures. Give maturities beside their weights.');
  const weights = nodes.map(({ maturity, cell }) => input.amount(cell, `the weight at maturity ${maturity}`, share));
  if (Math.abs(sum(weights) - 1) > 1e-9)
    input.refuse(`they add up to ${Number(sum(weights).toPrecision(10))}. Give weights that add up to 1.`);
  return new Map(nodes.flatMap(({ maturity }, index) => (weights[index] > 0 ? [[maturity, weights[index]]] : [])));
}

const weights: Option<Map<number, number> | undefined> = {
  help: 'The weights of the last liquid forward rate, at the first smoothing point and later; by default, all at that point',
  accepts: 'maturities beside weights that add up to 1',
  fallback: undefined,
  read: readWeights,
};

export const extrapolationOptions = {
  fsp: option.number("The first smoothing point; by default 20, the euro's", wholeNumber(1, 150), undefined),
  weights,
  previous: option.number('The liquid maturity just before the first smoothing point', positive, undefined),
  alpha: option.number('The speed of convergence: 0.4 for the Swedish krona', ALPHA, USUAL.alpha),
  phasein: option.number(
    'The year of the valuation, for an undertaking that may phase alpha in up to 2032',
    wholeNumber(PHASE_IN.first, 2300),
    undefined,
  ),
};

/** `liquid` are the liquid maturities, where they are known. */
export function extrapolationFrom(
  ufr: number,
  options: ValuesOf<typeof extrapolationOptions>,
  liquid: readonly number[] | undefined,
): Extrapolation {
  const point = options.fsp ?? USUAL.firstSmoothingPoint;
  const all = options.weights ?? new Map([[point, 1]]);
  const early = [...all.keys()].find((maturity) => maturity < point);
  if (early !== undefined)
    throw new InputError(`weights: maturity ${early} is before the first smoothing point, ${point}. Check fsp.`);
  const absent = liquid && [point, ...all.keys()].find((maturity) => !liquid.includes(maturity));
  if (liquid && absent !== undefined) {
    throw new InputError(
      `${absent === point ? 'fsp' : 'weights'}: there is no liquid rate at maturity ${absent}. Use one of ${listed(liquid)}.`,
    );
  }
  const unknown = point === USUAL.firstSmoothingPoint ? USUAL.previous : point - 1;
  const previous = options.previous ?? (liquid ? (liquid.findLast((maturity) => maturity < point) ?? 0) : unknown);
  if (previous >= point)
    throw new InputError(
      `previous: ${previous} is not before the first smoothing point, ${point}. Give an earlier maturity.`,
    );
  const alpha = options.phasein === undefined ? options.alpha : phasedInAlpha(options.alpha, options.phasein);
  return { ufr, alpha, firstSmoothingPoint: point, previous, weights: all };
}

export function describeExtrapolation(basis: Extrapolation, note: Note, givenLlfr?: number): void {
  const { firstSmoothingPoint, previous, alpha, weights } = basis;
  const spans = [...weights.keys()].map((maturity) =>
    maturity === firstSmoothingPoint ? `${previous} to ${maturity}` : `${firstSmoothingPoint} to ${maturity}`,
  );
  const start = givenLlfr === undefined ? `the forward rates from ${listed(spans, 'and')}` : 'the given forward rate';
  note(`the curve is extrapolated from maturity ${firstSmoothingPoint} with alpha ${alpha}, on ${start}.`);
  note('the extrapolation (Art. 46) is from secondary sources, unconfirmed in the legal text.');
}

export const LIQUID_HEADING = 'Liquid';

/** A basic curve and, if it is the table of CURVE.EXTRAPOLATE, the market's own rates. */
export interface BasicCurve {
  basic: Curve;
  liquid: Curve | undefined;
}

function readBasicCurve(input: Input): BasicCurve {
  const basic = readCurve(input);
  const list = readList(input);
  const [maturityAt, liquidAt] = [columnNamed(list, MATURITY_HEADINGS), columnNamed(list, [LIQUID_HEADING])];
  const all = maturityAt < 0 || liquidAt < 0 ? [] : nodesIn(input, list, maturityAt, liquidAt);
  const nodes = all.filter(({ cell }) => !isBlankOrZero(cell));
  const rates = nodes.map(({ maturity, cell }) => input.number(cell, `the liquid rate at maturity ${maturity}`, RATE));
  const maturities = nodes.map(({ maturity }) => maturity);
  return { basic, liquid: nodes.length > 0 ? constantForwardCurve({ maturities, rates }, input.name) : undefined };
}

export function basicCurve(help: string): Argument<BasicCurve> {
  return { ...curve(help), read: readBasicCurve };
}

/** What the shocks of the revised rules need. The earlier rules read none of it, so one formula serves both. */
export const shockOptions = {
  ufr: option.number('From 2027: the ultimate forward rate, before the shock', UFR, undefined),
  ...extrapolationOptions,
};

export function shockBasis(
  { basic, liquid }: BasicCurve,
  withVa: Curve | undefined,
  options: ValuesOf<typeof shockOptions>,
  note: Note,
): ShockBasis {
  const firstSmoothingPoint = options.fsp ?? USUAL.firstSmoothingPoint;
  function extrapolation(): Extrapolation {
    if (options.ufr === undefined) {
      throw new InputError(
        `ufr: the revised rules extrapolate the shocked curve anew past maturity ${firstSmoothingPoint}. Add the ultimate forward rate, as in ufr=3.3%.`,
      );
    }
    // A curve with gaps is taken to be given at its liquid maturities. One with every year does not show them.
    const { maturities } = basic;
    const isSparse = maturities?.includes(firstSmoothingPoint) && !maturities.includes(firstSmoothingPoint - 1);
    const basis = extrapolationFrom(options.ufr, options, liquid?.maturities ?? (isSparse ? maturities : undefined));
    describeExtrapolation(basis, note);
    if (!liquid && Math.max(...basis.weights.keys()) > firstSmoothingPoint) {
      note(
        `the curve's rates past maturity ${firstSmoothingPoint} are taken for the market's. If they are extrapolated, give the table of ACT.CURVE.EXTRAPOLATE.`,
      );
    }
    return basis;
  }
  return { basic, withVa, liquid, firstSmoothingPoint, extrapolation };
}
