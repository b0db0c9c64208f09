import { InputError } from '../../src/errors';
import { sequence } from '../../src/numerics/vector';
import type { Path } from '../../src/savings/scenarios/path';
import { openScenarios } from '../../src/savings/scenarios/source';
import type { Cell } from '../cells/cell';
import { wholeNumber } from '../cells/numbers';
import * as option from '../cells/option';
import { bySecondColumn } from '../cells/result';
import { scenarios as scenarioSource } from '../cells/savings/scenarios';
import { define } from '../define';
import { curve, FEW_SCENARIOS, TERM, years } from './common';

/** A sheet has little more than this many rows, and more cells than this would stall it. */
const [MOST_ROWS, MOST_CELLS] = [1_000_000, 10_000_000];

function rowsOf(number: number, path: Path, terms: readonly number[], hasInflation: boolean): Cell[][] {
  let [equity, property] = [1, 1];
  return sequence(path.years + 1).map((year) => {
    equity *= 1 + path.equityReturn[year];
    property *= 1 + path.propertyReturn[year];
    const rates = terms.map((term) => Math.expm1(-Math.log(path.prices[year * path.stride + term]) / term));
    const inflation = hasInflation ? [year === 0 ? '' : path.inflation[year]] : [];
    return [number, year, path.deflator[year], equity, property, ...inflation, ...rates];
  });
}

export const scenarios = define({
  name: 'ESG.SCENARIOS',
  summary: 'Lists risk-neutral scenarios of rates, equity, property and inflation, in antithetic pairs.',
  source: 'Hull and White (1990), fitted exactly to the curve; the real rates of Hibbert, Mowbray and Turnbull (2001)',
  returns:
    'By Scenario and Year from 0: Deflator, the total return indices Equity and Property, Inflation if there is any, and the spot rates Rate 1, Rate 2, ... A single scenario has Year first.',
  args: { curve, scenarios: scenarioSource(), years },
  options: {
    terms: option.number('The longest term of the rates', TERM, 10),
    scenario: option.wordOrNumber(
      'Which to list: all, one by its number, or the deterministic path, on which all assets earn the forward rates',
      ['all', 'deterministic'],
      wholeNumber(1),
      'all',
    ),
  },
  longFrom: 0,
  run: ({ curve, scenarios: source, years }, { terms: longest, scenario }) => {
    const inflation = (source.kind === 'generated' ? source.realRates : source.inflation) !== undefined;
    const all = openScenarios(source, curve, { years, terms: longest, inflation });
    const set = scenario === 'deterministic' ? all.deterministic() : all;
    if (typeof scenario === 'number' && scenario > set.count)
      throw new InputError(`scenario: it is ${scenario}, and there are ${set.count}. Enter one of them.`);
    const terms = sequence(longest, 1);
    const header = ['Scenario', 'Year', 'Deflator', 'Equity', 'Property', ...(inflation ? ['Inflation'] : [])];
    header.push(...terms.map((term) => `Rate ${term}`));
    const height = (typeof scenario === 'number' ? 1 : set.count) * (years + 1);
    if (height > MOST_ROWS || height * header.length > MOST_CELLS)
      throw new InputError(
        `scenarios: ${height} rows of ${header.length} cells are too many for a sheet. List at most ${MOST_ROWS} rows and ${MOST_CELLS} cells: the other functions take the settings themselves.`,
      );
    const numbers = typeof scenario === 'number' ? [scenario] : sequence(set.count, 1);
    const table = { header, rows: numbers.flatMap((number) => rowsOf(number, set.at(number - 1), terms, inflation)) };
    return scenario === 'all' ? table : bySecondColumn(table);
  },
  example: {
    args: [0.02, FEW_SCENARIOS, 2, 'scenario=deterministic; terms=1'],
    pick: [2, 'Equity'],
    gives: 1.0404,
    because: 'on the deterministic path equity earns the 2% of the curve',
  },
});
