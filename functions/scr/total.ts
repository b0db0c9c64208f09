import { operationalRisk } from '../../src/solvency/operational';
import { charges, WITH_NET } from '../cells/charges';
import { BASIC_ITEMS, TOTAL_ITEMS } from '../cells/chargeItems';
import { notNegative } from '../cells/numbers';
import { rules } from '../cells/rules';
import { operationalVolumes } from '../cells/solvency/operationalVolumes';
import { checkRegime, figure } from '../cells/solvency/results';
import { basicLines, basicScrOf, totalForm, totalTable } from '../cells/solvency/totalTables';
import { formOption, scrStep, solvencyTable, stepsTable, underRegime } from '../cells/solvencyTable';
import { define } from '../define';

export const basic = define({
  name: 'SCR.BSCR',
  summary: 'The basic solvency capital requirement alone, which operational risk needs before the total can be taken.',
  source: 'Directive 2009/138/EC, Annex IV; Regulation 2015/35, Art. 87 and 203',
  returns: `Each module, Diversification, Intangible risk and BSCR, with Value and Source. ${WITH_NET}`,
  args: { charges: charges('The charge of each module, and the value of intangible assets', BASIC_ITEMS), rules },
  run: ({ charges, rules }) =>
    solvencyTable(basicLines(charges, basicScrOf(charges), underRegime('Art. 87', rules)), charges.hasNet),
  example: {
    args: [
      [
        ['Life', 300],
        ['Non-life', 400],
        ['Intangible assets', 10],
      ],
      2025,
    ],
    pick: ['BSCR'],
    gives: 508,
    because: 'life and non-life are uncorrelated: √(300² + 400²) + 80% × 10',
  },
});

export const operational = define({
  name: 'SCR.OPERATIONAL',
  summary: 'The capital charge for operational risk.',
  source: 'Regulation 2015/35, Art. 204',
  returns: 'The volumes as read, On premiums, On provisions, Cap, On expenses and SCR, with Value and Source.',
  args: {
    volumes: operationalVolumes(
      'Premiums earned in the last 12 months and in the 12 before, and provisions without risk margin, all before reinsurance. Life includes unit-linked and SLT health',
    ),
    bscr: figure('The basic solvency capital requirement', 'BSCR', 'SCR.BSCR', notNegative),
    rules,
  },
  run: ({ volumes, bscr, rules }, _, note) => {
    checkRegime(rules, bscr);
    if (bscr.value === 0) note('the BSCR is 0, which caps the charge at 0. A blank cell may be read as 0.');
    const { onPremiums, onProvisions, cap, onExpenses, scr } = operationalRisk(volumes, bscr.value);
    return stepsTable(
      ['Item'],
      [
        ...volumes.asRead,
        [
          'On premiums',
          onPremiums,
          'Art. 204(3): 4% in life and 3% in non-life, and as much again on growth above 20%',
        ],
        ['On provisions', onProvisions, 'Art. 204(4): 0.45% in life and 3% in non-life'],
        ['Cap', cap, 'Art. 204(1): 30% of the BSCR, on the larger of the two'],
        ['On expenses', onExpenses, 'Art. 204(1): 25% of unit-linked expenses'],
        scrStep(scr, 'Art. 204', rules),
      ],
    );
  },
  example: {
    args: [
      [
        ['Non-life premium', 1000],
        ['Non-life prior premium', 950],
        ['Non-life provisions', 1500],
      ],
      600,
      2025,
    ],
    pick: ['SCR'],
    gives: 45,
    because: '3% of the provisions is above 3% of the premium, and below 30% of the BSCR',
  },
});

export const total = define({
  name: 'SCR.TOTAL',
  summary:
    'The basic and the total solvency capital requirement, from the modules, operational risk and the adjustments.',
  source: 'Directive 2009/138/EC, Art. 103 and Annex IV; Regulation 2015/35, Art. 87 and 203 to 207',
  returns: `Each item, Diversification, BSCR and SCR, with Value and Source. ${WITH_NET} With show=qrt, the rows R0010 to R0460 of S.25.01.`,
  args: {
    charges: charges(
      'The charge of each module, the value of intangible assets, Operational (required) and the two adjustments (not positive). FDB with net charges works out Adjustment TP, and Tax rate with the two amounts of deferred tax works out Adjustment DT',
      TOTAL_ITEMS,
      /^BSCR$/,
    ),
    rules,
  },
  options: { show: formOption('S.25.01') },
  run: ({ charges, rules }, { show }, note) => {
    checkRegime(rules, charges);
    return (show === 'qrt' ? totalForm : totalTable)(charges, rules, note);
  },
  example: {
    args: [
      [
        ['Life', 300],
        ['Non-life', 400],
        ['Operational', 40],
        ['Adjustment DT', -100],
      ],
      2025,
    ],
    pick: ['SCR'],
    gives: 440,
    because: 'life and non-life are uncorrelated: √(300² + 400²) + 40 - 100',
  },
});
