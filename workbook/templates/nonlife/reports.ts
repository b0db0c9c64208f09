import { STYLES } from '../../style';
import { amount, beside, headers, heading, left } from '../look';
import type { TemplateSheet } from '../template';

const CAUTION = 'Laid out like the template, and no filing: check it against the current taxonomy.';

const fromDefault = (provision: string, column: string): string =>
  `=ACT.PICK(${provision}DefaultTable,"Total","${column}")`;

export const technicalProvisions: TemplateSheet = {
  name: 'S.17.01',
  widths: [16, 38, 16, 21, 12, 14, 19, 13],
  cells: {
    A1: [['Technical provisions'], [CAUTION]],
    A4: [
      [
        'Segment',
        'Premium',
        'Premium ceded',
        'Premium adjustment',
        'Claims',
        'Claims ceded',
        'Claims adjustment',
        'Risk margin',
      ],
      [
        '=BookSegment',
        ...['Premium', 'Claims'].flatMap((provision) => [
          `=${provision}BE`,
          fromDefault(provision, 'Before default'),
          fromDefault(provision, 'Adjustment'),
        ]),
        '=BookRiskMargin',
      ],
    ],
    A7: [['=ACT.BE.S1701(A4:H5)']],
  },
  styles: [
    ...heading,
    ...headers('A4:H4', 'A7:D7'),
    ['B5:H5 C8:D21', amount],
    ['B7:B21', beside],
    ['A11:D11 A15:D15 A17:D17 A21:D21', STYLES.result],
  ],
  names: { ProvisionsReport: 'A7#' },
};

export const cashFlows: TemplateSheet = {
  name: 'S.18.01',
  widths: [12, 19, 19, 20, 23, 17, 17, 18, 21, 14],
  cells: {
    A1: [['Future cash flows, undiscounted'], [CAUTION]],
    A4: [
      [
        '=ACT.BE.S1801(GrossClaimsTable,GrossPremiumTable,"cededclaims",ClaimsDefaultTable,"cededpremiums",PremiumDefaultTable)',
      ],
    ],
  },
  styles: [...heading, ...headers('A4:J4'), ['A5:A38', left], ['B5:J38', amount], ['A38:J38', STYLES.total]],
  names: { CashFlowReport: 'A4#' },
};

export const claimsPaid: TemplateSheet = {
  name: 'S.19.01',
  widths: [8, 8, ...new Array<number>(16).fill(9), 15, 14],
  cells: { A1: [['Gross claims paid, not cumulative'], [CAUTION]], A4: [['=ACT.BE.S1901(PaidTriangle)']] },
  styles: [...heading, ...headers('A4:T4'), ['C5:T21', amount], ['A21:T21', STYLES.total]],
};
