import { COMPOUNDINGS, type Compounding, type Convention } from '../../../src/curves/conversion';
import type { SpotRates } from '../../../src/curves/curve';
import { InputError } from '../../../src/errors';
import { isBlankOrZero } from '../cell';
import type { Input } from '../input';
import { wordsOf } from '../labels';
import type { Bounds } from '../numbers';
import { figuresUnder, RATE, ratesAt, readRateList, SPOT_HEADINGS } from './nodes';

type Form = Convention['form'];

const HEADINGS: Readonly<Record<Form, readonly string[]>> = {
  spot: SPOT_HEADINGS,
  forward: ['Forward', 'Forward rate', 'Taux forward'],
  par: ['Par', 'Par rate', 'Swap', 'Swap rate'],
  discount: ['Discount factor', 'DF', "Facteur d'actualisation"],
};

const FACTOR: Bounds = {
  wanted: 'a discount factor above 0 and at most 2',
  allows: (factor) => factor > 0 && factor <= 2,
};

function checkCompounds(option: string, form: Form, compounding: Compounding): void {
  if (compounding === 'year' || form === 'spot' || form === 'forward') return;
  throw new InputError(`${option}: it applies to spot and forward rates. Leave it out; par rates take frequency.`);
}

/** It names any other compounding than yearly, so that no function takes such rates for a curve. */
export function conventionHeading({ form, compounding }: Convention): string {
  checkCompounds('compounding', form, compounding);
  return compounding === 'year' ? HEADINGS[form][0] : `${HEADINGS[form][0]} (${compounding})`;
}

interface Figures extends SpotRates {
  compounding: Compounding;
  isOneNumber: boolean;
}

export function readFigures(input: Input, form: Form, quoted: Compounding | undefined): Figures {
  const { list, heading, nodes } = readRateList(input, HEADINGS[form]);
  const said = figuresUnder(heading);
  const named = COMPOUNDINGS.find((word) => word !== 'year' && wordsOf(heading).includes(word));
  const compounding = quoted ?? named ?? 'year';
  const isContrary = said === 'compounded' ? form !== 'spot' || compounding === 'year' : said && said !== form;
  if (isContrary || (named && named !== compounding))
    input.refuse(`its figures are headed "${heading}". Make the argument from and the option quoted agree with that.`);
  checkCompounds('quoted', form, compounding);
  const bounds = form === 'discount' ? FACTOR : RATE;
  if (list.width <= 1 && nodes.length <= 1) {
    const rate = input.number(nodes[0]?.cell ?? input.cells[0][0], 'it', bounds);
    return { maturities: [1], rates: [rate], compounding, isOneNumber: true };
  }
  if (nodes.every(({ cell }) => isBlankOrZero(cell)))
    input.missing('it holds no figure. Select them with their maturities.');
  return { ...ratesAt(input, nodes, false, bounds), compounding, isOneNumber: false };
}
