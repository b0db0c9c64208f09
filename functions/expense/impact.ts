import { InputError } from '../../src/errors';
import { impactOf, type Outcome } from '../../src/expenses/impact';
import { MODULE_CORRELATIONS } from '../../src/solvency/total';
import { BASIC_ITEMS } from '../cells/chargeItems';
import { position, runs } from '../cells/expenses/runs';
import { rules } from '../cells/rules';
import { underRegime } from '../cells/solvencyTable';
import { define } from '../define';

type Item = readonly [label: string, of: (outcome: Outcome) => number, source: string];

const ITEMS: readonly Item[] = [
  ['Best estimate', (run) => run.bestEstimate, 'Directive 2009/138/EC, Art. 77(2)'],
  ['Risk margin', (run) => run.riskMargin, 'Art. 37'],
  ['Change in provisions', (run) => run.provisionsChange, 'Both, since the first run'],
  ['Change in deferred tax', (run) => run.taxChange, 'Art. 15: the tax rate times that change'],
  ['Net deferred tax assets', (run) => run.netTaxAssets, 'Art. 15: negative for net liabilities'],
  ['Own funds', (run) => run.ownFunds, 'They bear the change, net of tax'],
  ...MODULE_CORRELATIONS.risks.map((module): Item => [
    BASIC_ITEMS[module].names[0],
    (run) => run.modules[module],
    BASIC_ITEMS[module].source,
  ]),
  ['BSCR', (run) => run.bscr, 'Art. 87'],
  ['Operational', (run) => run.operational, 'Art. 204'],
  ['Adjustment TP', (run) => run.provisionsAdjustment, 'Art. 206'],
  ['Adjustment DT', (run) => run.taxAdjustment, 'Art. 207: up to the net liabilities and justified assets'],
  ['SCR', (run) => run.scr, 'Directive 2009/138/EC, Art. 103'],
  ['Eligible for SCR', (run) => run.eligibleFunds, 'Art. 76, 82: net deferred tax assets are tier 3'],
  ['Coverage without limits', (run) => run.ownFunds / run.scr, 'All own funds over the SCR; not the legal ratio'],
];

export const impact = define({
  name: 'EXPENSE.IMPACT',
  summary:
    'Carries a change of assumption through the best estimate, risk margin, deferred tax and SCR to the coverage, before and after.',
  source: 'Regulation 2015/35, Art. 15, 82, 87, 204 and 207',
  returns:
    'By Item, from Best estimate through Own funds and SCR to SCR coverage: a column for each run, Change (the last less the first) and Source.',
  args: { runs, position, rules },
  run: ({ runs: { names, list, openingMargin }, position, rules }, _, note) => {
    const outcomes = impactOf(list, openingMargin, position, rules, note);
    const empty = outcomes.findIndex(({ scr }) => !(scr > 0));
    if (empty >= 0)
      throw new InputError(`runs: "${names[empty]}" has no capital charge. Give every run all of its charges.`);
    if (outcomes.some(({ netTaxAssets, taxChange }) => netTaxAssets > 0 && taxChange > 0))
      note(
        'the rise in deferred tax assets is taken in full. It counts only as far as future profit is probable (Art. 15(3)).',
      );
    const coverage: Item = ['SCR coverage', (run) => run.eligibleFunds / run.scr, underRegime('Art. 82', rules)];
    return {
      header: ['Item', ...names, 'Change', 'Source'],
      rows: [...ITEMS, coverage].map(([label, of, source]) => {
        const values = outcomes.map(of);
        return [label, ...values, values[values.length - 1] - values[0], source];
      }),
    };
  },
  example: {
    args: [
      [
        ['Run', 'Best estimate', 'Risk margin', 'Expense'],
        ['Before', 1000, 20, 40],
        ['After', 1030, 30, 60],
      ],
      [
        ['Tier 1', 150],
        ['Tax rate', 0.25],
      ],
      2025,
    ],
    pick: ['Own funds', 'Change'],
    gives: -30,
    because: 'provisions rise by 40, and tax takes a quarter of that',
  },
});
