import { STYLES } from '../../style';
import { amount, beside, factor, headers, heading, percent, source } from '../look';
import type { TemplateSheet } from '../template';
import { BASIS, same } from './projection';

/** `rows` of a table that runs from column A to `last`. */
const across = (last: string, ...rows: number[]): string => rows.map((row) => `A${row}:${last}${row}`).join(' ');

export const statements: TemplateSheet = {
  name: 'Statements',
  widths: [36, ...same(21, 12), 24],
  cells: {
    A1: [
      ['Statements, year by year'],
      ['EUR. The contracts alone, without the assets: see Assets and Stresses. Expenses are positive.'],
    ],
    A4: [['Profit or loss'], ['=ACT.IFRS17.PNL(Measured)']],
    A27: [['Balance sheet'], ['=ACT.IFRS17.BALANCE(Measured)']],
    A49: [['Analysis of insurance revenue'], ['=ACT.IFRS17.REVENUE(Measured)']],
  },
  styles: [
    ...heading,
    ...headers('A5:W5', 'A28:W28', 'A50:W50'),
    ['A4 A27 A49', STYLES.section],
    ['B6:BA24 B29:BA46 B51:BA58', amount],
    ['W5 W28 W50', beside],
    ['W6:W24 W29:W46 W51:W58', beside],
    [across('V', 6, 12, 16, 20, 24, 33, 36, 39, 45, 58), STYLES.total],
  ],
  names: { ProfitOrLoss: 'A5#', BalanceSheet: 'A28#', RevenueAnalysis: 'A50#' },
};

export const disclosures: TemplateSheet = {
  name: 'Disclosures',
  widths: [44, 19, 17, 16, 19, 22, 24],
  cells: {
    A1: [['Disclosures for one year'], ['EUR. An increase in the liability is positive.']],
    A4: [['Year', 1]],
    A6: [
      ['Remaining coverage and incurred claims'],
      ['=ACT.IFRS17.RECONCILE(Measured,100,"first",YearShown,"last",YearShown)'],
    ],
    A29: [
      ['Cash flows, risk adjustment and CSM'],
      ['=ACT.IFRS17.RECONCILE(Measured,101,"first",YearShown,"last",YearShown)'],
    ],
    A52: [
      ['When the CSM that remains is to be released'],
      ['=ACT.IFRS17.RUNOFF(Measured,ExpectedFlows,"at",YearShown)'],
    ],
  },
  styles: [
    ...heading,
    ...headers('A7:G7', 'A30:F30', 'A53:B53'),
    ['A6 A29 A52', STYLES.section],
    ['B4', STYLES.input],
    ['B8:F22 B31:E46 B54:D62', amount],
    [`${across('F', 15, 22)} ${across('E', 40, 46)} A61:B61`, STYLES.total],
    ['G7 F30', beside],
    ['G8:G22 F31:F46', source],
  ],
  names: { YearShown: 'B4', ByCoverage: 'A7#', ByComponent: 'A30#', CsmBands: 'A53#' },
};

export const assets: TemplateSheet = {
  name: 'Assets',
  widths: [44, 13, 10, 9, 10, 19, 12, 12, 13, 13],
  cells: {
    A1: [
      ['The assets over the first year, as expected'],
      ['EUR. Income and the cash flow of the contracts go to cash, and the total returns to the opening weights.'],
    ],
    A4: [['Net cash flow of the contracts', '=ACT.PICK(BalanceSheet,"Cash and investments",1)']],
    A6: [['=ACT.TERM.ASSETS(AssetList,"cashflow",B4,MarketBasis)']],
  },
  styles: [
    ...heading,
    ...headers('A6:J6'),
    ['B4 B7:B14 F7:J14', amount],
    ['C7:C14 E7:E14', percent],
    ['D7:D14', factor],
  ],
  names: { AssetTable: 'A6#' },
};

export const stresses: TemplateSheet = {
  name: 'Stresses',
  widths: [50, 14, 14, 15, 14, 22],
  cells: {
    A1: [
      ['The first year, with the assets, under three stresses'],
      ['EUR. Expenses are positive. The effect of rates on the contracts goes to OCI.'],
    ],
    A4: [
      ['Profit, OCI and the closing balances'],
      [
        `=ACT.TERM.STRESS(PricedPoints,PricingTable,DiscountCurve,AssetList,"groups",PointGroups,"oci=true",StressChoices,MarketBasis,${BASIS})`,
      ],
    ],
  },
  styles: [
    ...heading,
    ...headers('A5:F5'),
    ['A4', STYLES.section],
    ['B6:E27', amount],
    ['F5', beside],
    ['F6:F27', source],
    [across('E', 6, 12, 13, 16, 18, 23, 26), STYLES.total],
  ],
  notes: 'A28:A31',
  names: { StressTable: 'A5#' },
};
