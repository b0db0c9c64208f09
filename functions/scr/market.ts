import { unabsorbed } from '../../src/solvency/aggregation';
import { concentrationRisk } from '../../src/solvency/market/concentration';
import { currencyRisk } from '../../src/solvency/market/currency';
import { equityRisk, propertyRisk } from '../../src/solvency/market/equity';
import type { Holding } from '../../src/solvency/market/holding';
import { marketModule } from '../../src/solvency/market/module';
import { spreadRisk } from '../../src/solvency/market/spread';
import { charges, WITH_NET } from '../cells/charges';
import { MARKET_ITEMS } from '../cells/chargeItems';
import * as option from '../cells/option';
import { rules } from '../cells/rules';
import { range } from '../cells/scalar';
import { readHoldingRecords } from '../cells/solvency/holdingColumns';
import { hasSides, holdingsIn, type SubModule } from '../cells/solvency/holdings';
import * as marketOption from '../cells/solvency/marketOptions';
import { interestTable, MARKET_WORKING, marketTable } from '../cells/solvency/marketTables';
import { rateOptions, Rates, readInterestCharges } from '../cells/solvency/rates';
import { checkRegime } from '../cells/solvency/results';
import { define } from '../define';

const hasNetValues = (holdings: readonly Holding[]): boolean => holdings.some(({ terms }) => terms.netUnderRates);

export const interest = define({
  name: 'SCR.INTEREST',
  summary: 'The capital charge for interest rate risk, from cash flows, from revalued amounts or from durations.',
  source: 'Regulation 2015/35, Art. 165 to 167',
  returns:
    'For each currency, its assets and liabilities on each curve and both losses; then Interest up, Interest down and SCR. SCR.MARKET takes it as it stands.',
  args: {
    positions: range(
      'The assets and the liabilities, in the reporting currency',
      'cash flows, as records with Year or Time, Assets and Liabilities; or holdings, as records with Kind, Value, and Up and Down (optionally Net up and Net down) or else Duration. Either may have Currency',
    ),
    rules,
  },
  options: rateOptions,
  run: ({ positions, rules }, options, note) => {
    const rates = new Rates(options, rules, note);
    const records = readHoldingRecords(positions, [
      ['value', 'assets', 'liabilities'],
      ['kind', 'assets', 'liabilities'],
    ]);
    const holdings = hasSides(positions, records)
      ? rates.positionsOf(positions, records)
      : holdingsIn(positions, records, ['interest'], options.local);
    return interestTable(rates.riskOf(positions, holdings), hasNetValues(holdings), rules);
  },
  example: {
    args: [
      [
        ['Kind', 'Value', 'Up', 'Down'],
        ['asset', 1000, 940, 1050],
        ['liability', 900, 820, 990],
      ],
      2025,
    ],
    pick: ['SCR'],
    gives: 40,
    because: 'when rates fall, the liabilities gain 90 and the assets only 50',
  },
});

const BESIDE_INTEREST: readonly SubModule[] = ['equity', 'property', 'spread', 'currency', 'concentration'];

export const holdings = define({
  name: 'SCR.HOLDINGS',
  summary: 'The whole market risk module, from one list of holdings.',
  source: 'Regulation 2015/35, Art. 164 to 188',
  returns: 'The table of SCR.MARKET. The function of each sub-module shows its working on the same list.',
  args: {
    holdings: range(
      'The holdings and the liabilities, at market value in the reporting currency',
      'records with Kind and Value; Group, Issuer or Name; Step; Duration; and optionally Currency, and Up and Down',
    ),
    adjustment: marketOption.symmetricAdjustment,
    rules,
  },
  options: {
    ...rateOptions,
    liabilities: option.range(
      'Cash flows of liabilities that the list lacks',
      'records with Year or Time, Liabilities, and optionally Currency',
    ),
    interest: option.range(
      'The interest charges, in place of revaluing the list',
      'the result of SCR.INTEREST, or Interest up and Interest down beside their values',
    ),
    assets: marketOption.assets,
    sts: marketOption.sts,
  },
  run: ({ holdings: input, adjustment, rules }, options, note) => {
    const given = options.interest && readInterestCharges(options.interest, rules);
    const rates = new Rates(options, rules, note);
    const records = readHoldingRecords(input, [['kind'], ['value']]);
    const listed = holdingsIn(
      input,
      records,
      given ? BESIDE_INTEREST : [...BESIDE_INTEREST, 'interest'],
      options.local,
    );
    const all = options.liabilities ? listed.concat(rates.liabilitiesOf(options.liabilities)) : listed;
    if (!records.has('currency'))
      note(`there is no column Currency, so every holding is taken to be in ${options.local}.`);
    const { up, down } = given ?? rates.riskOf(input, all);
    const charges = {
      interestUp: up,
      interestDown: down,
      equity: unabsorbed(equityRisk(all, marketOption.adjustmentUnder(rules, adjustment, note), rules, note).scr),
      property: unabsorbed(propertyRisk(all)),
      spread: unabsorbed(spreadRisk(all, rules, note, options.sts).scr),
      currency: unabsorbed(currencyRisk(all, options.local).scr),
      concentration: unabsorbed(concentrationRisk(all, rules, note, options.assets).scr),
    };
    const hasNet = given?.hasNet ?? hasNetValues(all);
    if (hasNet) note('only interest risk has net charges here. For the others, give Gross and Net to SCR.MARKET.');
    return marketTable(charges, marketModule(charges, rules), hasNet, rules);
  },
  example: {
    args: [
      [
        ['Name', 'Kind', 'Value', 'Currency'],
        ['Head office', 'property', 1000, 'EUR'],
      ],
      0.02,
      2025,
    ],
    pick: ['SCR'],
    gives: 272.33,
    because: 'property gives 250, and concentration 12% × 900 = 108, which is uncorrelated with it',
  },
});

export const market = define({
  name: 'SCR.MARKET',
  summary: 'The market risk module, aggregated from the charges of its sub-modules.',
  source: 'Regulation 2015/35, Art. 164 and 165',
  returns: `Both interest scenarios and the one that binds, each other charge, Diversification and SCR, with Value and Source. ${WITH_NET}`,
  args: {
    charges: charges('The charge of each sub-module; one that is left out counts as 0', MARKET_ITEMS, MARKET_WORKING),
    rules,
  },
  run: ({ charges, rules }) => {
    checkRegime(rules, charges);
    return marketTable(charges.of, marketModule(charges.of, rules), charges.hasNet, rules);
  },
  example: {
    args: [
      [
        ['Interest up', 30],
        ['Interest down', 10],
        ['Equity', 40],
      ],
      2025,
    ],
    pick: ['SCR'],
    gives: 50,
    because: 'a rise in rates binds, which is uncorrelated with equity: √(30² + 40²)',
  },
});
