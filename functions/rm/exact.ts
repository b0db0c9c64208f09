import { projectCapital } from '../../src/solvency/reference/capital';
import { riskMargin } from '../../src/solvency/riskMargin';
import {
  basicCurve,
  costOfCapital,
  costOptions,
  GUIDELINE,
  MARGIN_COLUMNS,
  marginColumns,
  PERCENTAGE,
} from '../cells/margin/basis';
import { business } from '../cells/margin/business';
import { comparisonTable } from '../cells/margin/comparison';
import { counterpartiesTable, linesTable, modulesTable, segmentsTable } from '../cells/margin/exactTables';
import { portfolioOf, portfolioOptions } from '../cells/margin/portfolio';
import { positive } from '../cells/numbers';
import * as option from '../cells/option';
import { rules } from '../cells/rules';
import { define } from '../define';

const args = { flows: business, curve: basicCurve, rules };

const MOTOR = [
  ['Segment', 'Year', 'Claims'],
  ['Other motor', 1, 700],
  ['Other motor', 2, 300],
];

export const exact = define({
  name: 'RM.EXACT',
  summary: 'The risk margin with no simplification: the SCR of the reference undertaking at every future date.',
  source: 'Regulation 2015/35, Art. 37 to 39, on the standard formula',
  returns: `By year from 0 and Total: the best estimates, every sub-module and module, BSCR, Operational, then ${MARGIN_COLUMNS}.`,
  args,
  options: {
    ...portfolioOptions,
    ...costOptions,
    show: option.oneOf(
      'euler and standalone give the SCR by line of business, for RM.ALLOCATE; segments and counterparties give the working of premium and reserve risk and of default risk',
      ['modules', 'euler', 'standalone', 'segments', 'counterparties'],
      'modules',
    ),
  },
  longFrom: 2500,
  run: ({ flows, curve, rules }, { show, ...options }, note) => {
    const projection = projectCapital(portfolioOf(flows, options, note), curve, rules, note);
    if (show === 'segments') return segmentsTable(projection, rules);
    if (show === 'counterparties') return counterpartiesTable(projection, rules);
    const basis = costOfCapital(rules, options, note);
    const scr = projection.years.map((capital) => capital.scr);
    const closing = { margin: riskMargin(scr, curve, basis), columns: marginColumns(basis, rules, 'Art. 37(1), 38') };
    return show === 'modules' ? modulesTable(projection, closing) : linesTable(projection, closing, show);
  },
  example: {
    args: [MOTOR, 0.02, 2025, 'timing=end'],
    pick: ['Total'],
    gives: 20.059,
    because:
      'reserve risk of 3 × 8% and operational risk of 3% fall on 974.63, then on 294.12: 6% × 27% × (974.63 / 1.02 + 294.12 / 1.02²)',
  },
});

export const compare = define({
  name: 'RM.COMPARE',
  summary: "The exact risk margin beside each of EIOPA's simplifications, on the same portfolio.",
  source: `Regulation 2015/35, Art. 56 and 58; ${GUIDELINE}`,
  returns:
    'The rows Exact, By drivers, Proportional, Duration and Percentage: Value, Gap, Relative gap, Share of best estimate, Source, and under Note why a method does not apply.',
  args,
  options: {
    ...portfolioOptions,
    ...costOptions,
    percent: option.number(
      'The share of the net best estimate that the percentage method takes',
      PERCENTAGE,
      undefined,
    ),
    original: option.number(
      "The insurer's own SCR without market risk and tax relief, for a row that runs it off in proportion",
      positive,
      undefined,
    ),
  },
  longFrom: 2500,
  run: ({ flows, curve, rules }, options, note) => {
    const projection = projectCapital(portfolioOf(flows, options, note), curve, rules, note);
    return comparisonTable(projection, curve, costOfCapital(rules, options, note), rules, options);
  },
  example: {
    args: [MOTOR, 0.02, 2025, 'timing=end'],
    pick: ['Proportional'],
    gives: 20.059,
    because: 'with one segment and no other risk the SCR does follow the best estimate, so this is the exact figure',
  },
});
