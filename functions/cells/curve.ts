import { flatCurve, interpolatedCurve, INTERPOLATIONS, type Curve, type CurveRules } from '../../src/curves/curve';
import { dropPadding, isBlankOrZero } from './cell';
import { figuresUnder, RATE, ratesAt, readRateList, SPOT_HEADINGS } from './curves/nodes';
import type { Argument, Input, Option } from './input';
import { oneOf } from './option';
import { recentReads } from './recentReads';

export const curveOptions = {
  interpolation: oneOf(
    "Between maturities: forward is log-linear in the discount factor, spot is linear in the rate, step holds year t's rate throughout that year",
    INTERPOLATIONS,
    'forward',
  ),
  extrapolate: oneOf(
    'Past the last maturity: none refuses, forward keeps the last forward rate',
    ['none', 'forward'],
    'none',
  ),
};

function curveIn(input: Input, rules: CurveRules): Curve {
  const { list, heading, nodes } = readRateList(input, SPOT_HEADINGS);
  const other = figuresUnder(heading);
  if (other) {
    const remedy = other === 'qb' ? 'ACT.CURVE.REBUILD' : 'ACT.CURVE.CONVERT';
    input.refuse(
      `its figures are headed "${heading}". Give annually compounded spot rates, which ${remedy} makes of them.`,
    );
  }
  if (nodes.every(({ cell }) => isBlankOrZero(cell))) {
    const [[first]] = input.cells;
    if (input.cells.length * input.cells[0].length === 1) return flatCurve(input.number(first, 'it', RATE));
    if (input.call.zeros === 'data' && !input.hasRealBlank && !list.header) return flatCurve(0);
    input.refuse(
      'every rate is 0 or blank, as in an empty range. Select the curve; for no discounting, enter the one number 0.',
    );
  }
  if (list.width === 1 && nodes.length === 1) {
    // One rate and one 0 are as likely a curve of two years as a flat rate with padding.
    const cells = input.cells.flat();
    if (cells.length > 2 || cells[1] !== 0 || !input.isZeroData('its second cell'))
      return flatCurve(input.number(nodes[0].cell, 'it', RATE));
    nodes.push({ maturity: 2, cell: 0 });
  }
  return interpolatedCurve(ratesAt(input, nodes, rules.extrapolate === 'forward'), rules, input.name);
}

const recent = recentReads<Curve>();

export function readCurve(input: Input): Curve {
  const rules = input.call.options(curveOptions);
  return recent(input, `${rules.interpolation} ${rules.extrapolate}`, () => curveIn(input, rules));
}

const accepts = 'one flat rate, spot rates from maturity 1, maturities beside rates, or a table with Maturity and Spot';

const weight = 0.1;

export function curve(help: string): Argument<Curve> {
  return { help, accepts, options: curveOptions, weight, read: readCurve };
}

/** A second curve, in a function that has one among its arguments. A blank cell must not pass for a curve of 0. */
export function curveOption(help: string): Option<Curve | undefined> {
  function read(input: Input): Curve | undefined {
    if (dropPadding(input.cells).length > 0) return readCurve(input);
    input.call.note(`the option ${input.name} is blank or 0, so it is not used.`);
    return undefined;
  }
  return { help, accepts, weight, fallback: undefined, read };
}
