import { sumOf } from '../../src/numerics/vector';
import { allocate } from '../../src/solvency/allocation';
import { aggregateWith } from '../../src/solvency/ownMatrix';
import { TOTAL_ITEMS } from '../cells/chargeItems';
import { rules } from '../cells/rules';
import { range } from '../cells/scalar';
import { matrix } from '../cells/solvency/matrix';
import { chargesFor } from '../cells/solvency/namedCharges';
import { moduleResults, modulesTree } from '../cells/solvency/riskTree';
import { readTotal } from '../cells/solvency/totalTables';
import { scrStep, stepsTable, underRegime, type Step } from '../cells/solvencyTable';
import { define } from '../define';

export const aggregate = define({
  name: 'SCR.AGGREGATE',
  summary: 'Any charges, aggregated with a correlation matrix of your own.',
  source: 'The square-root formula of Directive 2009/138/EC, Annex IV',
  returns:
    "By risk, its Value and its Allocated part of the result by Euler's principle; then Diversification and SCR.",
  args: {
    charges: range(
      'The capital charge of each risk',
      'labels beside values, matched to those of the matrix; or a row or column in its order',
    ),
    correlations: matrix('The correlations between those risks'),
    rules,
  },
  run: ({ charges, correlations, rules }, _, note) => {
    const risks = chargesFor(charges, correlations);
    const values = risks.map(({ charge }) => charge);
    const { total, shares } = aggregateWith(correlations.lower, values, note);
    return stepsTable(
      ['Item', 'Allocated'],
      [
        ...risks.map(({ label, charge }, index): Step => [label, charge, 'As given', total * shares[index]]),
        ['Diversification', total - sumOf(risks, ({ charge }) => charge), 'The matrix as given'],
        ['SCR', total, underRegime('Own correlations, and no parameter of the rules', rules), total],
      ],
    );
  },
  example: {
    args: [
      [[30], [50]],
      [
        [1, 0.5],
        [0.5, 1],
      ],
      2025,
    ],
    pick: ['SCR'],
    gives: 70,
    because: 'that is √(30² + 50² + 2 × 0.5 × 30 × 50)',
  },
});

/** What is added to the aggregated modules keeps its own amount. */
const ADDED = [
  TOTAL_ITEMS.intangibleCharge,
  TOTAL_ITEMS.operational,
  TOTAL_ITEMS.provisions,
  TOTAL_ITEMS.deferredTax,
  TOTAL_ITEMS.addOn,
];

export const allocation = define({
  name: 'SCR.ALLOCATE',
  summary: "The SCR shared among its modules and sub-modules by Euler's principle, so that the parts add up to it.",
  source: "Euler's theorem on homogeneous functions, applied to Directive 2009/138/EC, Annex IV",
  returns:
    'By risk, its Module, Stand-alone charge, Share of the SCR and allocated Value; then SCR. Operational risk and the adjustments keep their own amounts.',
  args: {
    charges: range('The SCR to be shared', 'the result of SCR.TOTAL, or the labelled charges that it takes'),
    rules,
  },
  options: moduleResults,
  run: ({ charges, rules }, given) => {
    const total = readTotal(charges, rules);
    const tree = modulesTree(total, given, rules);
    const scr = total.get('SCR');
    const step = (label: string, module: string, alone: number, amount: number, source: string): Step => {
      return [label, amount, source, module, alone, scr === 0 ? 0 : amount / scr];
    };
    const risks = allocate(tree, tree.charge).map(({ path, amount }) => {
      const { charge, source } = path[path.length - 1];
      return step(path.map(({ label }) => label).join(': '), path[0].label, charge, amount, source);
    });
    const added = ADDED.flatMap(({ names: [label], source }) => {
      const amount = label === 'Add-on' ? total.find(label) : total.get(label);
      return amount === undefined ? [] : [step(label, label, amount, amount, source)];
    });
    return stepsTable(
      ['Item', 'Module', 'Stand-alone', 'Share'],
      [...risks, ...added, scrStep(scr, "Euler's principle: each charge times the derivative of the BSCR", rules)],
    );
  },
  example: {
    args: [
      [
        ['Life', 300],
        ['Non-life', 400],
        ['Operational', 40],
      ],
      2025,
    ],
    pick: ['Life'],
    gives: 180,
    because: 'that is 300² / √(300² + 400²)',
  },
});
