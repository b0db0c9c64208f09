import { COMPOUNDINGS, curveFrom, FORMS, valuesOf } from '../../src/curves/conversion';
import { forwardRate } from '../../src/curves/curve';
import * as arg from '../cells/arg';
import { conventionHeading, readFigures } from '../cells/curves/conventions';
import { frequencyOption } from '../cells/curves/quotes';
import { mapNumbers } from '../cells/numberGrid';
import { positive } from '../cells/numbers';
import * as option from '../cells/option';
import { TIME } from '../cells/timing';
import { define } from '../define';

const curve = arg.curve('Annually compounded spot rates, as decimals');
const times = arg.numberGrid('Years after the valuation date', TIME);

export const discountFactor = define({
  name: 'CURVE.DF',
  summary: 'Discount factors at any times, from annually compounded spot rates.',
  source: 'P(t) = (1 + r(t))^-t, the convention of the curves that EIOPA publishes',
  returns: 'A discount factor for each time, in the shape of times.',
  args: { curve, times },
  run: ({ curve, times }) => mapNumbers(times, curve.discount),
  example: { args: [[[0.02, 0.025]], 2], gives: 0.951814, because: 'that is 1 / 1.025²' },
});

export const spot = define({
  name: 'CURVE.SPOT',
  summary: 'Annually compounded spot rates at any times.',
  source: 'r(t) = P(t)^(-1/t) - 1, the convention of the curves that EIOPA publishes',
  returns: 'A spot rate for each time, in the shape of times.',
  args: { curve, times },
  run: ({ curve, times }) => mapNumbers(times, curve.spot),
  example: {
    args: [[[0.02, 0.025]], 1.5, 'interpolation=spot'],
    gives: 0.0225,
    because: 'it is halfway from 2% to 2.5%',
  },
});

export const forward = define({
  name: 'CURVE.FORWARD',
  summary: 'Annually compounded forward rates that start at any times.',
  source: 'f = (P(t) / P(t + term))^(1 / term) - 1',
  returns: 'A forward rate for each time, in the shape of times.',
  args: { curve, times: arg.numberGrid('When each forward rate starts, in years after the valuation date', TIME) },
  options: { term: option.number('How many years each rate runs for', positive, 1) },
  run: ({ curve, times }, { term }) => mapNumbers(times, (time) => forwardRate(curve, time, time + term)),
  example: { args: [[[0.02, 0.025]], 1], gives: 0.030025, because: 'that is 1.025² / 1.02 - 1' },
});

export const convert = define({
  name: 'CURVE.CONVERT',
  summary: 'Converts between spot, forward and par rates and discount factors, and between compoundings.',
  source: 'The same discount factors, written another way; par rates are bootstrapped at a constant forward rate',
  returns: 'By Maturity: Spot, Forward, Par or Discount factor. One number gives one number, for maturity 1.',
  args: {
    rates: arg.range('The figures to convert', 'one number, figures from maturity 1, or maturities beside figures'),
    from: arg.word('What they are. A forward rate runs from the maturity before its own', FORMS),
    to: arg.word('What is wanted', FORMS),
  },
  options: {
    quoted: option.oneOf(
      'How often the given spot or forward rates compound; by default as their heading says, or each year',
      COMPOUNDINGS,
      undefined,
    ),
    compounding: option.oneOf('How often the spot or forward rates of the result compound', COMPOUNDINGS, 'year'),
    frequency: frequencyOption,
  },
  longFrom: 400,
  run: ({ rates, from, to }, { quoted, compounding, frequency }) => {
    const given = readFigures(rates, from, quoted);
    const wanted = { form: to, compounding, frequency };
    const heading = conventionHeading(wanted);
    const curve = curveFrom(given, { form: from, compounding: given.compounding, frequency }, rates.name);
    const values = valuesOf(curve, given.maturities, wanted, rates.name);
    if (given.isOneNumber) return values[0];
    return {
      header: ['Maturity', heading],
      rows: given.maturities.map((maturity, index) => [maturity, values[index]]),
    };
  },
  example: {
    args: [[[0.01, 0.02, 0.026]], 'par', 'spot'],
    pick: [2],
    gives: 0.020101,
    because: 'P(2) is (1 - 0.02 / 1.01) / 1.02',
  },
});
