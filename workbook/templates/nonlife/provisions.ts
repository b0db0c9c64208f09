import { STYLES } from '../../style';
import { amount, factor, headers, heading, left, percent } from '../look';
import type { TemplateSheet } from '../template';

const BEYOND_CURVE = '"extrapolate=forward"';
const time = { format: '0.0' };
const wide = (count: number, width = 13): number[] => new Array<number>(count).fill(width);

export const claims: TemplateSheet = {
  name: 'Claims provision',
  widths: [28, 12, 3, 8, ...wide(4), 8, 16, 15],
  cells: {
    A1: [
      ['Best estimate of claims'],
      ['The chain-ladder reserve is spread over the years in which it is paid, loaded for expenses and discounted.'],
    ],
    A4: [
      [
        '=ACT.RESERVE.PAYMENTS(PaidTriangle,"tail",TailFactor)',
        null,
        null,
        `=ACT.BE.CLAIMS(A4#,SpotCurve,"handling",HandlingRate,"investment",InvestmentRate,"timing",FlowTiming,${BEYOND_CURVE})`,
      ],
    ],
  },
  styles: [
    ...heading,
    ...headers('A4:B4', 'D4:K4'),
    ['A5:A60 D5:D60', left],
    ['B5:B60 E5:H60 K5:K60', amount],
    ['I5:I60', time],
    ['J5:J60', factor],
    ['A14:B14 D14:K14', STYLES.total],
  ],
  notes: 'A16',
  names: { RunOffTable: 'A4#', GrossClaimsTable: 'D4#' },
};

export const premiums: TemplateSheet = {
  name: 'Premium provision',
  widths: [28, 9, 12, 12, 10, 3, 8, ...wide(3, 11), 15, ...wide(4, 12), 7, 16, 12, 13, 14],
  cells: {
    A1: [
      ['Best estimate of premiums'],
      [
        'All premiums are earned in year 1, and their claims and administration are paid along the development pattern.',
      ],
    ],
    A4: [['=ACT.BE.PATTERN(PaidTriangle,"tail",TailFactor)']],
    G4: [
      [
        '=ACT.BE.PREMIUM(UnearnedPremium,FuturePremiums,UnearnedLossRatio,A4#,SpotCurve,"method=single",' +
          '"futurelossratio",FutureLossRatio,"administration",UnearnedAdministration,' +
          '"futureadministration",FutureAdministration,"acquisition",AcquisitionRate,' +
          `"investment",InvestmentRate,"timing",FlowTiming,${BEYOND_CURVE})`,
      ],
    ],
  },
  styles: [
    ...heading,
    ...headers('A4:E4', 'G4:T4'),
    ['A5:A60 G5:G60', left],
    ['B5:C60 Q5:Q60', factor],
    ['D5:E60', percent],
    ['H5:O60 R5:T60', amount],
    ['P5:P60', time],
    ['A15:E15 G15:T15', STYLES.total],
  ],
  notes: 'A17',
  names: { PatternTable: 'A4#', GrossPremiumTable: 'G4#' },
};

interface Cession {
  provision: 'Claims' | 'Premium';
  remark: string;
  options: string;
  totalRow: number;
}

function cededSheet({ provision, remark, options, totalRow }: Cession): TemplateSheet {
  return {
    name: `Ceded ${provision.toLowerCase()}`,
    widths: [8, 13, 13, 13, 17, 11, 7, 16, 14, 3, 24, 10, 11, 12, 8, 11, 7, 16, 15, 12, 13],
    cells: {
      A1: [[`Amounts recoverable on the ${provision.toLowerCase()} provision`], [remark]],
      A4: [
        ['Quota share'],
        [`=ACT.CEDED.PROPORTIONAL(Gross${provision}Table,Cession,SpotCurve,${options},${BEYOND_CURVE})`],
      ],
      K4: [
        ["Adjustment for the reinsurer's default"],
        [`=ACT.CEDED.DEFAULT(A5#,DefaultProbability,SpotCurve,"recovery",RecoveryRate,${BEYOND_CURVE})`],
      ],
    },
    styles: [
      ...heading,
      ['A4 K4', STYLES.section],
      ...headers('A5:I5', 'K5:U5'),
      ['A6:A60 K6:K60', left],
      ['B6:F60 I6:I60 L6:P60 S6:U60', amount],
      ['G6:G60 Q6:Q60', time],
      ['H6:H60 R6:R60', factor],
      ['N6:N60', percent],
      [`A${totalRow}:I${totalRow} K${totalRow}:U${totalRow}`, STYLES.total],
    ],
    notes: `K${totalRow + 1}:K${totalRow + 2}`,
    names: { [`Ceded${provision}Table`]: 'A5#', [`${provision}DefaultTable`]: 'K5#' },
  };
}

export const cededClaims = cededSheet({
  provision: 'Claims',
  remark: 'The reinsurer pays its share of the claims and of their allocated expenses, when the insurer does.',
  options: '"covered",1+SharedHandling',
  totalRow: 15,
});

export const cededPremiums = cededSheet({
  provision: 'Premium',
  remark: 'The reinsurer pays its share of future claims, against the same share of future premiums.',
  options: '"covered",1/(1+KeptHandling),"commission",CessionCommission',
  totalRow: 16,
});
