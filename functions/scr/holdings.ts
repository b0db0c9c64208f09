import { sum } from '../../src/numerics/vector';
import { concentrationTally, type SingleName } from '../../src/solvency/market/concentration';
import { currencyTally } from '../../src/solvency/market/currency';
import {
  equityTally,
  limitedAdjustment,
  propertyTally,
  rawSymmetricAdjustment,
} from '../../src/solvency/market/equity';
import { tallied } from '../../src/solvency/market/holding';
import { spreadTally } from '../../src/solvency/market/spread';
import { positive } from '../cells/numbers';
import { rules } from '../cells/rules';
import { number, range } from '../cells/scalar';
import { holdings } from '../cells/solvency/holdings';
import * as market from '../cells/solvency/marketOptions';
import {
  concentrationTable,
  spreadRows,
  spreadTable,
  STRESSED_HEADINGS,
  StressedRows,
} from '../cells/solvency/marketTables';
import { detailOption as detail, showsDetail } from '../cells/solvency/rows';
import { scrStep, stepsTable, underRegime, type Step } from '../cells/solvencyTable';
import { define } from '../define';

const HOLDINGS = 'The holdings, at market value in the reporting currency. One list serves every market sub-module';

export const symmetric = define({
  name: 'SCR.SYMMETRIC',
  summary: 'The symmetric adjustment of the equity shock, from the level of the equity index.',
  source: 'Regulation 2015/35, Art. 172',
  returns: 'Current level, Average level, Before limits and Symmetric adjustment, with Value and Source.',
  args: {
    current: number('The level of the index now', positive),
    average: range(
      'Its average over the last 36 months',
      'one level, or the daily levels, alone or beside their dates',
    ),
    rules,
  },
  run: ({ current, average, rules }) => {
    const levels = market.readLevels(average);
    const mean = sum(levels) / levels.length;
    const raw = rawSymmetricAdjustment(current, mean);
    const limits = `Art. 172(4): within ${rules.symmetricLimit.value} of 0`;
    return stepsTable(
      ['Item'],
      [
        ['Current level', current, 'Art. 172(2)'],
        ['Average level', mean, levels.length > 1 ? `Art. 172(3): of ${levels.length} levels` : 'Art. 172(3)'],
        ['Before limits', raw, 'Art. 172(2): half of the rise over the average, less 8%'],
        ['Symmetric adjustment', limitedAdjustment(raw, rules), underRegime(limits, rules)],
      ],
    );
  },
  example: { args: [120, 100, 2025], pick: ['Symmetric adjustment'], gives: 0.06, because: 'that is (20% - 8%) / 2' },
});

export const equity = define({
  name: 'SCR.EQUITY',
  summary: 'The capital charge for equity risk.',
  source: 'Regulation 2015/35, Art. 168 to 173',
  returns: 'By holding, its Stress and loss; then Type 1, Type 2 and infrastructure, Diversification and SCR.',
  args: {
    holdings: holdings(HOLDINGS, 'Kind and Value', 'equity', [['kind'], ['value']]),
    adjustment: market.symmetricAdjustment,
    rules,
  },
  options: { detail },
  run: ({ holdings, adjustment, rules }, { detail }, note) => {
    const rows = new StressedRows(showsDetail(detail, holdings.length));
    const symmetric = market.adjustmentUnder(rules, adjustment, note);
    const risk = rows.tally(holdings, equityTally(symmetric, rules, note, rows.add));
    return stepsTable(STRESSED_HEADINGS, [
      ...rows.steps(),
      ['Symmetric adjustment', risk.adjustment, 'Art. 172'],
      ['Type 1', risk.type1, 'Art. 169(1)'],
      ['Type 2 and infrastructure', risk.other, 'Art. 169'],
      ['Diversification', risk.scr - risk.type1 - risk.other, 'Art. 168(4): the two correlate 0.75'],
      scrStep(risk.scr, 'Art. 168', rules),
    ]);
  },
  example: {
    args: [
      [
        ['Kind', 'Value'],
        ['type 1 equity', 1000],
        ['strategic type 1 equity', 100],
      ],
      0.02,
      2025,
    ],
    pick: ['SCR'],
    gives: 432,
    because: 'that is 1000 × (39% + 2%) + 100 × 22%',
  },
});

export const property = define({
  name: 'SCR.PROPERTY',
  summary: 'The capital charge for property risk.',
  source: 'Regulation 2015/35, Art. 174',
  returns: 'By holding, its Stress and loss; then SCR.',
  args: { holdings: holdings(HOLDINGS, 'Value, and optionally Kind', 'property', [['value']]), rules },
  options: { detail },
  run: ({ holdings, rules }, { detail }) => {
    const rows = new StressedRows(showsDetail(detail, holdings.length));
    const scr = rows.tally(holdings, propertyTally(rows.add));
    return stepsTable(STRESSED_HEADINGS, [...rows.steps(), scrStep(scr, 'Art. 174', rules)]);
  },
  example: {
    args: [
      [
        ['Kind', 'Value'],
        ['property', 400],
        ['cash', 50],
      ],
      2025,
    ],
    pick: ['SCR'],
    gives: 100,
    because: 'property falls by 25%',
  },
});

export const spread = define({
  name: 'SCR.SPREAD',
  summary: 'The capital charge for spread risk on bonds, loans, securitisations and credit derivatives.',
  source: 'Regulation 2015/35, Art. 175 to 181',
  returns: 'By holding, its Stress and loss; then Bonds and loans, Securitisations, Credit derivatives and SCR.',
  args: {
    holdings: holdings(
      HOLDINGS,
      'Value, Duration and Step (0 to 6, a rating, or unrated), and optionally Kind',
      'spread',
      [['value'], ['duration'], ['step']],
    ),
    rules,
  },
  options: { sts: market.sts, detail },
  run: ({ holdings, rules }, { sts, detail }, note) => {
    const rows = spreadRows(holdings, detail);
    return spreadTable(rows, rows.tally(holdings, spreadTally(rules, note, sts, rows.add)), rules);
  },
  example: {
    args: [
      [
        ['Value', 'Duration', 'Step'],
        [1000, 7.5, 'A'],
        [200, 2, 'unrated'],
      ],
      2025,
    ],
    pick: ['SCR'],
    gives: 99.5,
    because: 'that is 1000 × (7% + 2.5 × 0.7%) + 200 × 2 × 3%',
  },
});

export const currency = define({
  name: 'SCR.CURRENCY',
  summary: 'The capital charge for currency risk, on positions whose value moves in step with the exchange rate.',
  source: 'Regulation 2015/35, Art. 188; Implementing Regulation 2015/2017',
  returns: 'By currency, its Assets, Liabilities, Shock and charge; the row SCR has their sum.',
  args: {
    holdings: holdings(
      'The holdings and the liabilities, valued in the reporting currency. A hedge is a negative Value in the currency sold',
      'Currency, and either Value and optionally Kind, or Assets and Liabilities',
      'currency',
      [['currency'], ['value', 'assets', 'liabilities']],
    ),
    rules,
  },
  options: { local: market.local },
  run: ({ holdings, rules }, { local }) => {
    const { positions, scr } = tallied(holdings, currencyTally(local));
    const steps = positions.map(({ currency, assets, liabilities, shock, isPegged, charge }): Step => {
      const source = isPegged
        ? 'Regulation 2015/2017'
        : shock === 0
          ? 'Art. 188(1): the local currency'
          : 'Art. 188(2)';
      return [currency, charge, source, assets, liabilities, shock];
    });
    return stepsTable(['Currency', 'Assets', 'Liabilities', 'Shock'], [...steps, scrStep(scr, 'Art. 188', rules)]);
  },
  example: {
    args: [
      [
        ['Currency', 'Assets', 'Liabilities'],
        ['USD', 500, 100],
        ['GBP', 20, 60],
      ],
      2025,
    ],
    pick: ['SCR'],
    gives: 110,
    because: 'that is 25% × (400 + 40)',
  },
});

export const concentration = define({
  name: 'SCR.CONCENTRATION',
  summary: 'The capital charge for market risk concentrations.',
  source: 'Regulation 2015/35, Art. 182 to 187',
  returns:
    'Assets; by single name, its Exposure, Step, Threshold, Excess, Factor and charge; then SCR. Without detail, only the names that bear a charge.',
  args: {
    holdings: holdings(HOLDINGS, 'Group, Issuer or Name, Value and Step, and optionally Kind', 'concentration', [
      ['group', 'issuer', 'name'],
      ['value'],
    ]),
    rules,
  },
  options: { assets: market.assets, detail },
  run: ({ holdings, rules }, { assets, detail }, note) => {
    const names: SingleName[] = [];
    const keep = (name: SingleName): void => void names.push(name);
    const risk = tallied(holdings, concentrationTally(rules, note, assets, keep));
    return concentrationTable(names, risk, detail, rules);
  },
  example: {
    args: [
      [
        ['Issuer', 'Kind', 'Value', 'Step'],
        ['Alpha', 'bond', 100, 'A'],
        ['France', 'EEA government', 900, 'AA'],
      ],
      2025,
    ],
    pick: ['SCR'],
    gives: 14.7,
    because: 'that is 21% × (100 - 3% × 1000)',
  },
});
