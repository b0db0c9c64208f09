import type { Curve } from '../../../src/curves/curve';
import type { SwaptionQuote } from '../../../src/savings/scenarios/calibration';
import { blackPrice, normalVega, swaptionOn } from '../../../src/savings/scenarios/swaption';
import { dropPadding, firstFilledColumn, isBlankOrZero, type Cell } from '../cell';
import { maturityIn } from '../curves/nodes';
import type { Input, Place } from '../input';
import { isNamed, listed } from '../labels';
import { notNegative, wholeNumber, type Bounds } from '../numbers';
import * as option from '../option';
import { readRecords } from '../records';
import { ABSOLUTE_VOLATILITY } from './scenarioSettings';

const QUOTES = ['normal', 'black', 'price', 'straddle'] as const;
type QuoteKind = (typeof QUOTES)[number];

export const swaptionOptions = {
  quote: option.oneOf(
    'What the quotes are, where no heading says: normal (the default) or Black volatilities, or the price of one option or of the straddle, for a nominal of 1',
    QUOTES,
    undefined,
  ),
  shift: option.number(
    'The shift of Black volatilities',
    { wanted: 'a rate from 0 to 0.2, such as 0.03 or 3%', allows: (shift) => shift >= 0 && shift <= 0.2 },
    0,
  ),
};

export const SWAPTIONS =
  'at-the-money quotes: a grid of expiries down and tenors across, or records with Expiry, Tenor, one of Volatility, ' +
  'Black volatility, Price and Straddle, and optionally Weight';

const COLUMNS = {
  expiry: ['Expiry', 'Option', 'Maturity', 'Échéance', 'Maturité', 'Expiration'],
  tenor: ['Tenor', 'Swap', 'Durée', 'Ténor'],
  volatility: ['Volatility', 'Vol', 'Quote', 'Volatilité', 'Cotation'],
  normal: ['Normal volatility', 'Normal vol', 'Volatilité normale'],
  black: ['Black volatility', 'Black vol', 'Lognormal volatility', 'Volatilité Black', 'Volatilité lognormale'],
  price: ['Price', 'Premium', 'Prix', 'Prime'],
  straddle: ['Straddle'],
  weight: ['Weight', 'Poids'],
  strike: ['Strike', 'Moneyness', "Prix d'exercice"],
  shift: ['Shift'],
} as const;

export const EXPIRY: Bounds = {
  wanted: 'a term above 0 and up to 100 years, such as 5, 6M or 10Y',
  allows: (years) => years >= 0.001 && years <= 100,
};
const TENOR = wholeNumber(1, 100);
const PRICE: Bounds = {
  wanted: 'a price for a nominal of 1, such as 0.025 or 250bp',
  allows: (price) => price > 0 && price < 1,
};
const BOUNDS: Readonly<Record<QuoteKind, Bounds>> = {
  normal: {
    wanted: `${ABSOLUTE_VOLATILITY.wanted}, which needs quote=black`,
    allows: (value) => value > 0 && ABSOLUTE_VOLATILITY.allows(value),
  },
  black: {
    wanted: 'a Black volatility from 0.02 to 5, such as 0.25 or 25%',
    allows: (value) => value >= 0.02 && value <= 5,
  },
  price: PRICE,
  straddle: PRICE,
};

const MOST_QUOTES = 1000;

interface Entry {
  expiry: number;
  tenor: number;
  cell: Cell;
  weight: number;
}

export const termIn = (input: Input, cell: Cell, place: Place, bounds: Bounds): number =>
  input.number(maturityIn(cell) ?? cell, place, bounds);

function fromRecords(input: Input, told: QuoteKind | undefined): { entries: Entry[]; kind: QuoteKind | undefined } {
  const figures = ['volatility', ...QUOTES] as const;
  const records = readRecords(input, COLUMNS, [['expiry'], ['tenor'], figures]);
  const given = figures.filter((key) => records.has(key));
  const key = given.find((each) => each === told) ?? given[0];
  if (given.length > 1 && key !== told)
    input.refuse(
      `it has the columns ${listed(
        given.map((each) => COLUMNS[each][0]),
        'and',
      )}. Keep one.`,
    );
  if (told && key !== 'volatility' && key !== told)
    input.refuse(`its column is ${COLUMNS[key][0]}, and the option quote says ${told}. Leave the option out.`);
  if (records.has('strike')) input.refuse('it has a column of strikes. Give at-the-money quotes alone, without it.');
  if (records.has('shift')) input.refuse('it has a column of shifts. Give one for all, as the option shift.');
  const entries = records.rows.map((row) => ({
    expiry: termIn(input, row.cell('expiry'), row.place('expiry'), EXPIRY),
    tenor: termIn(input, row.cell('tenor'), row.place('tenor'), TENOR),
    cell: row.cell(key),
    weight: records.has('weight') ? row.number('weight', notNegative) : 1,
  }));
  return { entries, kind: key === 'volatility' ? told : key };
}

/** A blank is a swaption that is not quoted. */
function fromGrid(input: Input): Entry[] {
  input.checkNotError();
  const filled = dropPadding(input.cells);
  const margin = filled.length > 0 ? firstFilledColumn(filled) : 0;
  const grid = filled.map((row) => row.slice(margin));
  const top = grid.findIndex((row) => row.slice(1).some((cell) => maturityIn(cell)));
  if (top < 0) input.missing(`it holds no quote. Give ${SWAPTIONS}.`);
  return grid.slice(top + 1).flatMap(([label, ...cells], row) =>
    cells.flatMap((cell, column) => {
      if (isBlankOrZero(cell)) return [];
      const expiry = termIn(input, label, `the expiry in row ${top + row + 2}`, EXPIRY);
      const tenor = termIn(input, grid[top][column + 1], `the tenor in column ${margin + column + 2}`, TENOR);
      return [{ expiry, tenor, cell, weight: 1 }];
    }),
  );
}

export function readSwaptions(
  input: Input,
  curve: Curve,
  { quote, shift }: { quote: QuoteKind | undefined; shift: number },
): SwaptionQuote[] {
  const isList = input.cells.some((row) =>
    [COLUMNS.expiry, COLUMNS.tenor].every((names) => row.some((cell) => isNamed(cell, names))),
  );
  const { entries, kind = 'normal' } = isList ? fromRecords(input, quote) : { entries: fromGrid(input), kind: quote };
  if (entries.length === 0) input.missing(`it holds no quote. Give ${SWAPTIONS}.`);
  if (entries.length > MOST_QUOTES) input.refuse(`it has ${entries.length} quotes. Give at most ${MOST_QUOTES}.`);
  if (shift !== 0 && kind !== 'black')
    input.refuse('they are not Black volatilities, so the option shift has no use. Add quote=black, or leave it out.');
  const seen = new Set<string>();
  return entries.map(({ expiry, tenor, cell, weight }) => {
    const name = `the swaption of expiry ${Number(expiry.toPrecision(4))} and tenor ${tenor}`;
    if (seen.has(name)) input.refuse(`${name} comes twice. Give it once.`);
    seen.add(name);
    const value = input.number(cell, name, BOUNDS[kind]);
    const swaption = swaptionOn(curve, expiry, tenor);
    if (kind === 'black' && swaption.strike + shift <= 0)
      input.refuse(
        `${name} has a forward rate of ${swaption.strike.toPrecision(3)}, and so no Black volatility. Give the shift that it was quoted with.`,
      );
    const price = {
      normal: () => value * normalVega(swaption),
      black: () => blackPrice(swaption, value, shift),
      price: () => value,
      straddle: () => value / 2,
    }[kind]();
    return { ...swaption, price, weight };
  });
}
