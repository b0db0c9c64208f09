// The reference company. The expected figures come from a separate implementation of the same method, which took the
// stochastic ones from 1,000,000 scenarios and the SCR from 10,000.
import { ASSETS } from '../../workbook/templates/savings/referenceCompany';
import { call } from '../support/cells';
import { describeWithData } from '../support/data';
import { cellsOf } from '../support/imports';
import { alm, byLabel, CURVE } from './company';

const toTheCent = (actual, expected) => expect(Math.abs(actual - expected)).toBeLessThan(0.01);

test('both ladders have the purchase yield of their coupon and one default rate', () => {
  const { Total, ...lines } = byLabel(call('ACT.ALM.BONDS', ASSETS, CURVE));
  expect(Object.keys(lines)).toHaveLength(30);
  for (const line of Object.values(lines)) {
    expect(line['Default rate']).toBeCloseTo(-0.002279807531, 12);
    expect(line['Book yield']).toBeCloseTo(0.023, 14);
  }
  toTheCent(Total['Market value'], 109_004_000);
  expect(Total['Risk-free value'] / Total.Nominal).toBeCloseTo(1.1697, 4);
});

describeWithData('on TH 00-02', () => {
  const run = (name, changes, ...rest) =>
    byLabel(alm(name, { table: cellsOf('mortality/t1580.xml'), ...changes }, ...rest));
  const few = { scenarios: { Scenarios: 4 } };

  test('the parts of the deterministic best estimate, and surplus funds without a lag', () => {
    const result = run('BE', few, 'lag=0');
    toTheCent(result.Assets.Value, 162_113_750);
    expect(Math.abs(result.Leakage.Deterministic)).toBeLessThan(1e-14);
    toTheCent(result['Unit-linked'].Deterministic, 23_952_163.65);
    toTheCent(result['Euro expenses'].Deterministic, 6_398_165.43);
    toTheCent(result['Surplus funds'].Deterministic, 3_709_782.09);
  });

  test.each([
    [1, 'the first', 3_027_404.75, 1_512_315.11, 1_028_455.05, 6_586_558.13, 94_736_896.92, 4_483_860.06, 1_500_000, 0],
    [2, 'the second', 2_886_502.45, 1_440_027.25, 794_727.24, 7_043_930.34, 88_764_291.74, 5_129_160.06, 1_500_000, 0],
    [7, 'a forced release', 1_939_194.16, 912_202.59, 301_046, 5_347_071.1, 61_444_820.85, 9_018_802.83, 1_500_000, 0],
    [
      16,
      'both reserves',
      587_520.23,
      96_340.86,
      816_024.75,
      4_097_793.47,
      36_740_608.59,
      2_866_104.79,
      1_496_439.2,
      786_681,
    ],
    [
      26,
      'a missed target',
      728_649.04,
      256_303.33,
      294_926.05,
      2_006_252.43,
      12_159_200.97,
      0,
      1_472_982.61,
      689_162.68,
    ],
    [44, 'gains on demand', 379_075.34, 3_586.89, 3_586.89, 55_108.42, 90_899.24, 0, 1_419_065.33, 0],
  ])('the accounts of year %i, %s', (year, _, ...expected) => {
    const accounts = run('PROJECT', few, 'deterministic');
    const headings = [
      'Financial income',
      'Profit sharing',
      'PPB release',
      'Euro benefits',
      'Euro reserve',
      'PPB',
      'Capitalisation reserve',
      'PRE',
    ];
    headings.forEach((heading, index) => toTheCent(accounts[year][heading], expected[index]));
    toTheCent(accounts.Total['Present value'], 143_364_072.65);
  });

  test('the stochastic figures hold within four standard errors, which have the expected size', () => {
    const result = run('BE', { scenarios: { Scenarios: 4000 } });
    for (const [label, thousands, errorAt1000] of [
      ['Best estimate', 148_013, 320],
      ['Time value of options', 4_648, 320],
      ['FDB', 18_225, 72],
      ['Shareholders', 14_099, 210],
      ['Uncapped surplus funds', 3_808.9, 11],
      ['Surplus funds', 3_648.2, 2.5],
      ['Leakage', 0, 0.0014 / 1000],
    ]) {
      const { Value, 'Std error': error } = result[label];
      expect(Math.abs(Value - 1000 * thousands)).toBeLessThan(4 * error);
      expect(Math.abs(error / (500 * errorAt1000) - 1)).toBeLessThan(0.2);
    }
  });

  test('the SCR has the expected size, with the life shocks on the whole portfolio', () => {
    const result = run('SCR', {}, -0.0008, 2020, 'selection=whole');
    const within = (actual, millions, error) => expect(Math.abs(actual - 1e6 * millions)).toBeLessThan(4 * error);
    const net = {
      Equity: 2.36,
      Property: 1.26,
      Spread: 1.99,
      'Interest down': 1.26,
      Longevity: 0.28,
      'Lapse down': 0.36,
      Expense: 0.99,
      BSCR: 6.26,
    };
    for (const [label, millions] of Object.entries(net))
      within(result[label].Net, millions, result[label]['Std error']);
    for (const gain of ['Interest up', 'Mortality', 'Catastrophe', 'Lapse up', 'Mass lapse'])
      expect(result[gain].Net).toBe(0);
    within(result.SCR.Value, 6.85, 90_000);
    within(result.BSCR.Value, 13.9, 90_000);
    expect(result.Operational.Value / 1e6).toBeCloseTo(0.59, 2);
  });
});
