import {
  NO_MOVE,
  restatement,
  SPREAD_READINGS,
  standardPaths,
  USUAL_BETA,
  USUAL_STRESSES,
  type Observation,
} from '../../src/savings/orsa/paths';
import * as arg from '../cells/arg';
import { dateIn } from '../cells/dates';
import { positive, wholeNumber, type Bounds } from '../cells/numbers';
import * as option from '../cells/option';
import { readRecords, type RecordRow } from '../cells/records';
import {
  chosen,
  LONGEST_PATH,
  nameIn,
  PATH_COLUMNS,
  pathsTable,
  RATE_CHANGE,
  realPaths,
  RETURN,
  SYMMETRIC,
  VA_CHANGE,
} from '../cells/savings/realPaths';
import { bySecondColumn } from '../cells/result';
import { define } from '../define';

const SOURCE = 'A French actuarial thesis on the admissible PPB (2021)';

const COLUMNS = {
  date: ['Date', 'Name', 'Nom'],
  index: ['Index', 'Equity index', 'CAC 40', 'Indice'],
  va: ['VA', 'Volatility adjustment'],
  symmetric: PATH_COLUMNS.symmetric,
  rateShift: PATH_COLUMNS.rateShift,
  curve: PATH_COLUMNS.curve,
  property: PATH_COLUMNS.property,
} as const;

const BETA: Bounds = { wanted: 'a number from 0 to 3, such as 0.6', allows: (beta) => beta >= 0 && beta <= 3 };
const FALL: Bounds = {
  wanted: 'a fall from 0 to 0.99, such as 0.15 or 15%',
  allows: (fall) => fall >= 0 && fall <= 0.99,
};

export const restate = define({
  name: 'ORSA.RESTATE',
  summary:
    "The moves that restate a closing at later dates, as for Covid in 2020, from an equity index and EIOPA's figures.",
  source: SOURCE,
  returns: 'A path for each later date, which has only a year 0. ORSA.PROJECT values the company after it.',
  args: {
    markets: arg.range(
      'The closing, then each later date, which is set against the closing',
      'records with Date, Index, VA and Symmetric adjustment, and optionally Rate shift, Curve and Property return',
    ),
  },
  options: {
    beta: option.number("The share of the index's move that the company's equity makes", BETA, USUAL_BETA),
    spread: option.oneOf(
      "What spreads widen by, over 65%: the VA's change, or its later level, which counts the closing's VA twice",
      SPREAD_READINGS,
      'change',
    ),
  },
  run: ({ markets: input }, { beta, spread }, note) => {
    const records = readRecords(input, COLUMNS, [['date'], ['index'], ['va'], ['symmetric']]);
    const [closing, ...later] = records.rows;
    if (later.length === 0) input.missing('it has the closing alone. Add a later date.');
    if (closing.amount('rateShift') !== 0 || closing.amount('property') !== 0)
      input.refuse(`row ${closing.rowNumber} is the closing, from which the moves are measured. Leave its own empty.`);
    if (!records.has('rateShift') && !records.has('curve'))
      note('the curve does not move. Add a column Rate shift or Curve.');
    const observed = (row: RecordRow<keyof typeof COLUMNS>): Observation => ({
      index: row.number('index', positive),
      va: row.number('va', VA_CHANGE),
      symmetric: row.number('symmetric', SYMMETRIC),
    });
    return pathsTable(
      later.map((row) => {
        const date = row.cell('date');
        const move = {
          ...restatement(observed(closing), observed(row), beta, spread),
          curve: nameIn(row.cell('curve')),
          rateShift: row.amount('rateShift', RATE_CHANGE),
          property: row.amount('property', RETURN),
        };
        const name = (typeof date === 'number' && dateIn(date)) || nameIn(date);
        return { name: name ?? input.reject(null, row.place('date'), 'a date or a name'), moves: [move] };
      }),
    );
  },
  example: {
    args: [
      [
        ['Date', 'Index', 'VA', 'Symmetric adjustment'],
        ['December', 5982, 0.0007, -0.0008],
        ['August', 4947, 0.0013, -0.0558],
      ],
    ],
    pick: ['August', 'Equity return'],
    gives: -0.1038,
    because: 'that is 0.6 times the fall of 17.3% in the CAC 40',
  },
});

export const paths = define({
  name: 'ORSA.PATHS',
  summary:
    'Five real-world paths from one first year: central, equity, equity and spread, low for long, low and equity.',
  source: SOURCE,
  returns:
    'By Path and Year: Rate shift, both returns, the changes in spreads and in the VA, and any Symmetric adjustment.',
  args: { first: realPaths('The move of year 1: one row of a path, such as ORSA.RESTATE gives') },
  options: {
    path: option.range('Which move, where there are several', 'its name'),
    only: option.range('One of the five, to be listed alone with Year first', 'its name'),
    years: option.number('How many years to project', wholeNumber(2, LONGEST_PATH), USUAL_STRESSES.years),
    rateshift: option.number(
      'The shift of the curve in year 2, but for the low paths',
      RATE_CHANGE,
      USUAL_STRESSES.rise,
    ),
    equityreturn: option.number(
      "Equity's total return from year 2, on the central path",
      RETURN,
      USUAL_STRESSES.equity,
    ),
    propertyreturn: option.number("Property's total return from year 2", RETURN, USUAL_STRESSES.property),
    equityfall: option.number('The fall in equity in year 2', FALL, USUAL_STRESSES.fall),
    spreadchange: option.number('The widening of spreads in year 2', RATE_CHANGE, USUAL_STRESSES.spread),
  },
  run: ({ first: { input, all } }, options) => {
    const { name, moves } = chosen(all, options.path, input);
    const given = moves.filter((move) => move !== NO_MOVE);
    if (given.length > 1) input.refuse(`${name} has ${given.length} years. Give the first alone.`);
    const {
      years,
      rateshift: rise,
      equityreturn: equity,
      propertyreturn: property,
      equityfall: fall,
      spreadchange: spread,
    } = options;
    const five = standardPaths(given[0], { years, rise, equity, property, fall, spread });
    if (!options.only || nameIn(options.only.single('a name')) === undefined) return pathsTable(five);
    return bySecondColumn(pathsTable([chosen(five, options.only, input)]));
  },
  example: {
    args: [
      [
        ['Year', 'Equity return'],
        [1, -0.1],
      ],
      'only=Equity and spread',
    ],
    pick: [2, 'VA change'],
    gives: 0.00221,
    because: 'the VA takes 65% of the 0.34% by which spreads widen',
  },
});
