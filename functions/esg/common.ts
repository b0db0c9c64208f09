import * as arg from '../cells/arg';
import type { Grid } from '../cells/cell';
import { wholeNumber } from '../cells/numbers';
import { LONGEST_HORIZON } from '../cells/savings/scenarioLayouts';

export const curve = arg.curve("Today's risk-free curve");
export const years = arg.number('How many years to project', wholeNumber(1, LONGEST_HORIZON));
export const TERM = wholeNumber(1, 100);

export const FEW_SCENARIOS: Grid = [
  ['Scenarios', 20],
  ['Seed', 1],
  ['Mean reversion', 0.03],
  ['Rate volatility', 0.006],
  ['Equity volatility', 0.2],
  ['Property volatility', 0.08],
];
