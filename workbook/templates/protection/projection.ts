import { FORMATS, STYLES } from '../../style';
import { amount, factor, headers, heading, left, percent } from '../look';
import type { TemplateSheet } from '../template';
import { MOST_POINTS } from './inputs';

/** What every valuation is given, so that they all rest on the same assumptions. */
export const BASIS = 'CostBasis,ValuationBasis,"factors",SmokerFactors';

export const same = (count: number, width: number): number[] => new Array<number>(count).fill(width);

const right = { align: 'right' } as const;
const END = 5 + MOST_POINTS;

export const pricing: TemplateSheet = {
  name: 'Pricing',
  widths: [44, 9, 6, 9, 7, 13, 12, 11, 7, 15, 13, 10, 11, 11, 14, 18, 16, 11],
  cells: {
    A1: [
      ['Premiums'],
      ['EUR a year for one policy, without lapses. The projection takes this table as its model points.'],
    ],
    A4: [['=ACT.TERM.PREMIUM(ModelPoints,PricingTable,PricingRate,TariffChoices,CostBasis,"factors",SmokerFactors)']],
  },
  styles: [
    ...heading,
    ...headers('A4:R4'),
    [`B5:B${END} F5:F${END}`, amount],
    [`D5:D${END} G5:G${END}`, right],
    [`H5:H${END} K5:K${END}`, percent],
    [`M5:N${END}`, { format: FORMATS.probability }],
    [`O5:R${END}`, { format: FORMATS.cents }],
  ],
  notes: 'A9:A11',
  names: { PricedPoints: 'A4#' },
};

export const valuation: TemplateSheet = {
  name: 'Groups',
  widths: [44, 12, 14, 22, 13, 17, 14, 18, 12, 17, 22],
  cells: {
    A1: [
      ['Value at recognition, and groups'],
      ['EUR. Present values for all the policies of each point. Net outgo is positive.'],
    ],
    A4: [['Best estimate and risk adjustment'], [`=ACT.TERM.VALUE(PricedPoints,PricingTable,DiscountCurve,${BASIS})`]],
    A25: [['Onerous points form a group of their own'], ['=ACT.IFRS17.GROUP(PointValues)']],
    A44: [
      ['The risk adjustment of the whole, and its confidence level'],
      ['=ACT.IFRS17.RA(PointValues,RiskLevel,"measure",RiskMeasure)'],
    ],
  },
  styles: [
    ...heading,
    ...headers('A5:K5', 'A26:F26', 'A45:D45'),
    ['A4 A25 A44', STYLES.section],
    [`B6:K${END + 1} D27:F${END + 22} B46:B52`, amount],
    [`B27:C${END + 22}`, right],
    ['B53', percent],
    ['C45:C53', { ...left, indent: true }],
  ],
  notes: 'A11:A13 A32:A33 A54',
  names: { PointValues: 'A5#', PointGroups: 'A26#', RiskTable: 'A45#' },
};

/** Three groups of fifty years. */
const LAST_DATE = 160;

export const cashFlows: TemplateSheet = {
  name: 'Flows',
  widths: [44, 7, 12, 12, 11, 21, 12, 16, 9, 9, 9, 9, 14, 11, 17],
  cells: {
    A1: [
      ['Expected cash flows'],
      [
        'EUR. Premiums and expenses fall at the start of a year. Claims, coverage units and exits are those of the year that ends at that time.',
      ],
    ],
    A4: [[`=ACT.TERM.CASHFLOWS(PricedPoints,PricingTable,"groups",PointGroups,"curve",DiscountCurve,${BASIS})`]],
  },
  styles: [
    ...heading,
    ...headers('A4:O4'),
    [`C5:H${LAST_DATE} M5:O${LAST_DATE}`, amount],
    [`I5:L${LAST_DATE}`, { format: '#,##0.0' }],
  ],
  notes: 'A48:A50',
  names: { ExpectedFlows: 'A4#' },
};

export const measurement: TemplateSheet = {
  name: 'Measurement',
  widths: [16, ...same(67, 14)],
  cells: {
    A1: [
      ['The general model, over the whole life of each group'],
      ['EUR, booked to the cent. Everything turns out as expected.'],
    ],
    A4: [['=ACT.IFRS17.GMM(ExpectedFlows,DiscountCurve,"decimals=2")']],
  },
  styles: [
    ...heading,
    ...headers('A4:BP4'),
    [`B5:C${LAST_DATE}`, right],
    [`E5:BM${LAST_DATE}`, amount],
    [`BH5:BH${LAST_DATE}`, factor],
  ],
  wrapped: 'A4:BP4',
  names: { Measured: 'A4#' },
};
