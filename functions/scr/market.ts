import { unabsorbed } from '../../src/solvency/aggregation';
import { concentrationTally } from '../../src/solvency/market/concentration';
import { currencyTally } from '../../src/solvency/market/currency';
import { equityTally, propertyTally } from '../../src/solvency/market/equity';
import { tallied, type Holding } from '../../src/solvency/market/holding';
import { marketModule } from '../../src/solvency/market/module';
import { spreadTally } from '../../src/solvency/market/spread';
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
    const risk = tallied(holdings, rates.tallyFor(positions));
    return interestTable(risk, risk.hasNet, rules);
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
    if (!records.has('currency'))
      note(`there is no column Currency, so every holding is taken to be in ${options.local}.`);
    const interest = rates.tallyFor(input);
    const equity = equityTally(marketOption.adjustmentUnder(rules, adjustment, note), rules, note);
    const [property, currency] = [propertyTally(), currencyTally(options.local)];
    const spread = spreadTally(rules, note, options.sts);
    const concentration = concentrationTally(rules, note, options.assets);
    function add(holding: Holding): void {
      if (!given) interest.add(holding);
      equity.add(holding);
      property.add(holding);
      spread.add(holding);
      currency.add(holding);
      concentration.add(holding);
    }
    listed.forEach(add);
    if (options.liabilities) rates.liabilitiesOf(options.liabilities).forEach(add);

    const { up, down, hasNet } = given ?? interest.result();
    const charges = {
      interestUp: up,
      interestDown: down,
      equity: unabsorbed(equity.result().scr),
      property: unabsorbed(property.result()),
      spread: unabsorbed(spread.result().scr),
      currency: unabsorbed(currency.result().scr),
      concentration: unabsorbed(concentration.result().scr),
    };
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
