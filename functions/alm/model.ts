import { mapJob } from '../../src/numerics/job';
import { bondFlows, bondValue, modifiedDuration, riskyValue, yieldAt } from '../../src/savings/bonds';
import { needsOf } from '../../src/savings/model/projection';
import { openScenarios } from '../../src/savings/scenarios/source';
import { bestEstimateJob } from '../../src/savings/valuation/bestEstimate';
import { RUNS } from '../../src/savings/valuation/reruns';
import { solvencyJob } from '../../src/savings/valuation/solvency';
import * as arg from '../cells/arg';
import { basicCurve } from '../cells/curves/extrapolation';
import { isNamed } from '../cells/labels';
import { wholeNumber } from '../cells/numbers';
import { summed, tabulate } from '../cells/result';
import { accountsJob } from '../cells/savings/accounts';
import { readAssets } from '../cells/savings/assetLines';
import { companyArguments, companyOptions, premiumOptions, premiumsOf, readCompany } from '../cells/savings/company';
import { scenarios } from '../cells/savings/scenarios';
import { checkWork, solvencyOptions, surplusOptions, surplusRules } from '../cells/savings/valuationOptions';
import { bestEstimateTable, solvencyResult } from '../cells/savings/valuationTables';
import { shockedCurves } from '../cells/solvency/currencyCurves';
import { adjustmentUnder, symmetricAdjustment } from '../cells/solvency/marketOptions';
import { define } from '../define';
import { SMALL_COMPANY } from './examples';

const curve = arg.curve('The risk-free spot rates, with any VA');

export const bestEstimate = define({
  name: 'ALM.BE',
  summary:
    'The best estimate of with-profit and unit-linked savings, with its parts, its leakage and the surplus funds.',
  source: 'Regulation 2015/35, Art. 22 to 35; Code des assurances, Art. A132-10 to A132-16',
  returns:
    'Benefits and expenses by kind, Best estimate, its parts Guaranteed benefits, FDB and Unit-linked, Time value of options, Shareholders, Tax, Assets, Leakage and Surplus funds, with Value, Std error, Deterministic and Source.',
  args: { ...companyArguments, curve, scenarios: scenarios() },
  options: { ...companyOptions, ...premiumOptions, ...surplusOptions },
  plan: (args, options, note) => {
    const company = readCompany(args, options, { curve: args.curve, premiums: premiumsOf(options) });
    checkWork(company, args.scenarios, 1);
    const job = bestEstimateJob(company, args.scenarios, args.curve, surplusRules(options, company, note));
    return mapJob(job, (result) => bestEstimateTable(result, note));
  },
  example: {
    args: SMALL_COMPANY,
    pick: ['Best estimate', 'Deterministic'],
    gives: 100.98,
    because: 'assets that earn 2% leave nothing to share above a guarantee of 3%: 103 / 1.02',
  },
});

export const scr = define({
  name: 'ALM.SCR',
  summary:
    'The SCR of the savings company by a rerun under each shock, its risk margin, and its ratio with and without surplus funds.',
  source: 'Regulation 2015/35, Art. 37, 83, 87, 136 to 143, 164 to 180 and 204 to 207',
  returns:
    'Each shock and module, BSCR, Operational, both adjustments, SCR, Best estimate, Risk margin, Own funds, Surplus funds, Ratio and Ratio with surplus funds. Value is gross; Net, Std error, the working of each rerun and Source follow.',
  args: {
    ...companyArguments,
    curve: basicCurve('The basic risk-free spot rates, which are shocked here'),
    scenarios: scenarios(),
    adjustment: symmetricAdjustment,
    rules: arg.rules,
  },
  options: { ...companyOptions, ...solvencyOptions },
  plan: (args, options, note) => {
    const { rules: regime } = args;
    const { other, selection } = options;
    const curves = shockedCurves(args.curve, options.withva, options, regime, note).liabilities;
    const company = readCompany(args, options, { curve: curves.base, needsSteps: true });
    checkWork(company, args.scenarios, 1 + RUNS.length);
    const basis = {
      regime,
      curves,
      basicCurve: args.curve.basic,
      symmetricAdjustment: adjustmentUnder(regime, args.adjustment, note),
      selection,
      surplus: surplusRules(options, company, note),
      other,
    };
    return mapJob(solvencyJob(company, args.scenarios, basis, note), (result) =>
      solvencyResult(result, other, regime, note),
    );
  },
  example: {
    args: [...SMALL_COMPANY, 0.01, 2025],
    pick: ['Property'],
    gives: 5,
    because: 'the property loses 25% of 20, and the guaranteed benefits do not move',
  },
});

const SCENARIO = 'a number from 1, deterministic, or mean';

export const project = define({
  name: 'ALM.PROJECT',
  summary: 'The yearly accounts of the savings company in one scenario, on the forward rates, or on average.',
  source: 'Code des assurances, Art. A132-10 to A132-16',
  returns:
    'By Year: the market, benefits and expenses, Financial income, Profit sharing, PPB release, Credited rate, Result, the closing balance sheet, Outgo and Present value, whose Total is the best estimate.',
  args: {
    ...companyArguments,
    curve,
    scenarios: scenarios(),
    scenario: arg.range('The scenario whose accounts are shown', SCENARIO),
  },
  options: { ...companyOptions, ...premiumOptions },
  plan: (args, options) => {
    const company = readCompany(args, options, { curve: args.curve, premiums: premiumsOf(options) });
    const all = openScenarios(args.scenarios, args.curve, needsOf(company));
    const cell = args.scenario.single(SCENARIO);
    if (isNamed(cell, ['deterministic', 'déterministe'])) return accountsJob(company, all.deterministic());
    if (isNamed(cell, ['mean', 'moyenne'])) {
      checkWork(company, args.scenarios, 1);
      return accountsJob(company, all);
    }
    const wanted = `a number from 1 to ${all.count}, deterministic, or mean`;
    return accountsJob(company, all, args.scenario.number(cell, 'it', { ...wholeNumber(1, all.count), wanted }) - 1);
  },
  example: {
    args: [...SMALL_COMPANY, 'deterministic'],
    pick: [1, 'Euro reserve'],
    gives: 95.8518,
    because: '1% die, 6% of the others lapse, and the rest earn the guaranteed 3%: 93.06 × 1.03',
  },
});

export const bonds = define({
  name: 'ALM.BONDS',
  summary:
    "The savings company's bonds as the model holds them, each with the default rate that makes it risk-neutral.",
  source: 'Market value = Σ flow(k) × (1 - default rate)^k × P(0, k)',
  returns:
    'By line and Total: Maturity, Nominal, Book value, Book yield, Risk-free value, Market value, Default rate and Duration.',
  args: { assets: companyArguments.assets, curve },
  run: ({ assets, curve }) => {
    const lines = readAssets(assets, curve, false).bonds;
    if (lines.length === 0) assets.missing('it has no bond. Add rows with Nominal, Coupon and Maturity.');
    return tabulate(lines, {
      Name: ({ name }) => name,
      Maturity: ({ maturity }) => maturity,
      Nominal: summed(({ nominal }) => nominal),
      'Book value': summed(({ book }) => book),
      'Book yield': (line) => yieldAt(bondFlows(line), line.book) ?? '',
      'Risk-free value': summed((line) => riskyValue(bondFlows(line), 0, curve)),
      'Market value': summed((line) => bondValue(line, curve)),
      'Default rate': ({ defaultRate }) => defaultRate,
      Duration: (line) => modifiedDuration(bondFlows(line), bondValue(line, curve)),
    });
  },
  example: {
    args: [
      [
        ['Name', 'Kind', 'Book value', 'Market value', 'Nominal', 'Coupon', 'Maturity'],
        ['Short', 'bond', 100, 99, 100, 0.02, 1],
      ],
      0.02,
    ],
    pick: ['Short', 'Default rate'],
    gives: 0.01,
    because: 'without risk the bond would be worth 100',
  },
});
