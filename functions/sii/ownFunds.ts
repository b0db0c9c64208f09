import { balanceSheet as drawUp } from '../../src/solvency/balanceSheet';
import { eligibleFunds, type Tiers } from '../../src/solvency/ownFunds';
import { notNegative, positive, share } from '../cells/numbers';
import * as option from '../cells/option';
import { rules } from '../cells/rules';
import { number } from '../cells/scalar';
import { balanceItems, ownFunds } from '../cells/solvency/ownFunds';
import { checkRegime, figure, wholeScr } from '../cells/solvency/results';
import { inWords, stepsTable, underRegime, type Step } from '../cells/solvencyTable';
import { define } from '../define';

export const balanceSheet = define({
  name: 'SII.BALANCESHEET',
  summary: 'The prudential balance sheet with its deferred tax, and the own funds that it gives in each tier.',
  source: 'Directive 2009/138/EC, Art. 75 and 88; Regulation 2015/35, Art. 15 and 69 to 76',
  returns:
    'By item, its Tax value, DTA, DTL and Value; then deferred tax, Assets, Liabilities, Excess of assets over liabilities and each tier. SII.COVERAGE takes it as it stands.',
  args: {
    items: balanceItems('The assets and liabilities, each at its prudential value and at its value for tax'),
    rate: number('The tax rate', share),
    rules,
  },
  options: {
    recoverable: option.number(
      'The most by which deferred tax assets may exceed the liabilities; by default, no limit',
      notNegative,
      undefined,
    ),
    dividends: option.number(
      'Foreseeable dividends, and any other deduction from the reconciliation reserve',
      notNegative,
      0,
    ),
    ancillary2: option.number('Approved ancillary own funds of tier 2', notNegative, 0),
    ancillary3: option.number('Approved ancillary own funds of tier 3', notNegative, 0),
  },
  run: ({ items: { items, givenTax }, rate, rules }, { recoverable, dividends, ancillary2, ancillary3 }, note) => {
    const sheet = drawUp(items, { taxRate: rate, givenTax, recoverable, deductions: dividends });
    const { tax, funds } = sheet;
    if (rate === 0) note('the tax rate is 0, so no item has deferred tax. A blank cell may be read as 0.');
    if (tax.assets > tax.liabilities && recoverable === undefined)
      note(
        'net deferred tax assets are taken in full. They count only as far as future profit is probable (Art. 15(3)).',
      );
    return stepsTable(
      ['Item', 'Side', 'Tax value', 'DTA', 'DTL'],
      [
        ...sheet.items.map(({ name, side, value, taxValue, tax }): Step => {
          return [name, value, 'Directive 2009/138/EC, Art. 75', side, taxValue, tax.assets, tax.liabilities];
        }),
        ['Deferred tax assets', tax.assets, `Art. 15: at ${inWords(rate)}`, 'asset'],
        ['Deferred tax liabilities', tax.liabilities, `Art. 15: at ${inWords(rate)}`, 'liability'],
        ['Net deferred tax liabilities', tax.liabilities - tax.assets, 'Art. 15: negative for net assets'],
        ['Assets', sheet.assets, 'With deferred tax'],
        ['Liabilities', sheet.liabilities, 'With deferred tax and subordinated liabilities'],
        ['Excess of assets over liabilities', sheet.excess, 'Directive 2009/138/EC, Art. 88'],
        ['Dividends', -dividends, 'Art. 70'],
        [
          'Tier 1 unrestricted',
          funds.unrestricted,
          'Art. 69, 70: the excess, less dividends and net deferred tax assets',
        ],
        ['Tier 1 restricted', funds.restricted, 'Art. 69'],
        ['Tier 2', funds.tier2, 'Art. 72'],
        ['Tier 3', funds.tier3, 'Art. 76: with net deferred tax assets'],
        ['Ancillary tier 2', ancillary2, 'Art. 74'],
        ['Ancillary tier 3', ancillary3, 'Art. 78'],
        ['Own funds', sheet.basic + ancillary2 + ancillary3, underRegime('Directive 2009/138/EC, Art. 87', rules)],
      ],
    );
  },
  example: {
    args: [
      [
        ['Item', 'Side', 'Value', 'Tax value'],
        ['Investments', 'asset', 1200, 1000],
        ['Provisions', 'liability', 900, 900],
      ],
      0.25,
      2025,
    ],
    pick: ['Own funds'],
    gives: 250,
    because: 'that is 1200 - 900, less tax of 25% on the gain of 200',
  },
});

export const coverage = define({
  name: 'SII.COVERAGE',
  summary: 'Eligible own funds after the limits on each tier, and how well they cover the SCR and the MCR.',
  source: 'Regulation 2015/35, Art. 82',
  returns:
    'By tier and in total: Available, Eligible for SCR and Eligible for MCR; then SCR, MCR, SCR coverage and MCR coverage.',
  args: {
    funds: ownFunds('The own funds by tier. Net deferred tax assets are tier 3, and must not be counted in tier 1 too'),
    scr: wholeScr,
    mcr: figure('The minimum capital requirement', 'MCR', 'SII.MCR', positive),
    rules,
  },
  run: ({ funds, scr, mcr, rules }, _, note) => {
    checkRegime(rules, funds, scr, mcr);
    const { available, forScr, forMcr } = eligibleFunds(funds, scr.value, mcr.value);
    if (forScr.total < scr.value) note('the SCR is not covered.');
    if (forMcr.total < mcr.value) note('the MCR is not covered.');
    const step = (label: string, { unrestricted, restricted, tier2, tier3, total }: Tiers, source: string): Step => {
      return [label, total, source, unrestricted, restricted, tier2, tier3];
    };
    return stepsTable(
      ['Item', 'Tier 1 unrestricted', 'Tier 1 restricted', 'Tier 2', 'Tier 3'],
      [
        step('Available', available, 'Art. 69 to 78'),
        step('Eligible for SCR', forScr, 'Art. 82: tiers 2 and 3 up to 50% of the SCR, tier 3 up to 15%'),
        step('Eligible for MCR', forMcr, 'Art. 82: basic tier 2 up to 20% of the MCR'),
        ['SCR', scr.value, 'Directive 2009/138/EC, Art. 100'],
        ['MCR', mcr.value, 'Directive 2009/138/EC, Art. 128'],
        ['SCR coverage', forScr.total / scr.value, underRegime('Art. 82', rules)],
        ['MCR coverage', forMcr.total / mcr.value, underRegime('Art. 82', rules)],
      ],
    );
  },
  example: {
    args: [
      [
        ['Tier 1 unrestricted', 900],
        ['Tier 2', 500],
      ],
      600,
      200,
      2025,
    ],
    pick: ['SCR coverage'],
    gives: 2,
    because: 'tier 2 counts up to half of the SCR: (900 + 300) / 600',
  },
});
