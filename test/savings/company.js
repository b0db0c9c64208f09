import { curve } from '../../functions/cells/curve';
import {
  companyArguments,
  companyOptions,
  premiumOptions,
  premiumsOf,
  readCompany,
} from '../../functions/cells/savings/company';
import { scenarios } from '../../functions/cells/savings/scenarios';
import { define } from '../../functions/define';
import {
  ASSETS,
  ASSUMPTIONS,
  BALANCE,
  DISCOUNT_FACTORS,
  POINTS,
  SETTINGS,
} from '../../workbook/templates/savings/referenceCompany';
import { call, range } from '../support/cells';

export const CURVE = DISCOUNT_FACTORS.map(([maturity, factor]) => [maturity, factor ** (-1 / maturity) - 1]);

export const MAKEHAM = [['Age', 'qx'], ...range(121).map((age) => [age, 1 - Math.exp(-0.0005 - 4e-5 * 1.1 ** age)])];

const twoColumns = (rows) => rows.map(([label, value]) => [label, value]);

export const REFERENCE = {
  points: POINTS,
  assets: ASSETS,
  balance: BALANCE,
  assumptions: twoColumns(ASSUMPTIONS),
  table: MAKEHAM,
  curve: CURVE,
  scenarios: twoColumns(SETTINGS),
};

/** Labelled values with some replaced, added or, by `undefined`, taken out. */
export const relabelled = (rows, changes) =>
  Object.entries({ ...Object.fromEntries(rows), ...changes }).filter(([, value]) => value !== undefined);

/** Records with a column replaced or added: by a value, or by a function of the old one and of the row from 0. */
export function withColumn([header, ...rows], heading, change) {
  const at = header.includes(heading) ? header.indexOf(heading) : header.length;
  const put = (row, value) => Object.assign([...row], { [at]: value });
  return [
    put(header, heading),
    ...rows.map((row, index) => put(row, change instanceof Function ? change(row[at], index) : change)),
  ];
}

export const withoutColumn = (rows, heading) => rows.map((row) => row.filter((_, at) => rows[0][at] !== heading));

/** The seven arguments. An object for labelled values changes some of the reference company's. */
export function argumentsOf(changes = {}) {
  return Object.entries(REFERENCE).map(([name, usual]) => {
    const change = changes[name] ?? usual;
    return typeof change === 'object' && !Array.isArray(change) ? relabelled(usual, change) : change;
  });
}

/** Calls ALM.BE, ALM.SCR or ALM.PROJECT. */
export const alm = (name, changes, ...rest) =>
  call(`ACT.ALM.${name}`, ...argumentsOf(changes), ...rest, 'extrapolate=forward');

/** A table as objects, by the label of each row. */
export function byLabel([header, ...rows]) {
  return Object.fromEntries(
    rows.map((row) => [row[0], Object.fromEntries(header.map((heading, at) => [heading, row[at]]))]),
  );
}

export const years = (table) => Object.values(byLabel(table)).filter(({ Year }) => typeof Year === 'number');

/** The company, its curve and its scenarios as the model gets them. */
export function read(changes, ...items) {
  let result;
  const reader = define({
    args: { ...companyArguments, curve: curve(''), scenarios: scenarios() },
    options: { ...companyOptions, ...premiumOptions },
    run(args, options) {
      const company = readCompany(args, options, {
        curve: args.curve,
        needsSteps: true,
        premiums: premiumsOf(options),
      });
      result = { company, curve: args.curve, source: args.scenarios };
      return 0;
    },
  });
  reader.evaluate(argumentsOf(changes), [...items, 'extrapolate=forward']);
  return result;
}

export const REAL_RATES = {
  'Short real rate': -0.01,
  'Long real rate': 0,
  'Mean real rate': 0.005,
  'Short real reversion': 0.25,
  'Long real reversion': 0.05,
  'Short real volatility': 0.005,
  'Long real volatility': 0.003,
};
