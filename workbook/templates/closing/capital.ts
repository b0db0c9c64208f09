import { sequence } from '../../../src/numerics/vector';
import { STYLES } from '../../style';
import { amount, beside, factor, headers, heading, left, percent, source } from '../look';
import type { TemplateSheet } from '../template';

const VOLUMES = ['Segment', 'Premium', 'Reserve', 'NP'];

export const nonLife: TemplateSheet = {
  name: 'Non-life',
  widths: [42, 11, 11, 7, 11, 7, 16, 15, 8, 11, 62],
  cells: {
    A1: [
      ['Non-life underwriting risk'],
      ['Premium and reserve risk, then its aggregation with catastrophe risk (Art. 114).'],
    ],
    A4: [
      ['Non-life module', '=SQRT(B5^2+0.5*B5*CatastropheCharge+CatastropheCharge^2)'],
      ['Premium and reserve risk', '=ACT.PICK(A17#,"SCR")'],
      ['Reserve risk alone, for the risk margin', '=ACT.PICK(ACT.SCR.PREMIUMRESERVE(A13:D14,Rules),"SCR")'],
    ],
    A8: [['Volumes'], VOLUMES, ['Motor liability', '=Premium', '=ClaimsBE', '=NonProportional']],
    A12: [['Volumes of the reference undertaking'], VOLUMES, ['Motor liability', 0, '=ClaimsBE', '=NonProportional']],
    A16: [['Premium and reserve risk'], ['=ACT.SCR.PREMIUMRESERVE(A9:D10,Rules)']],
  },
  styles: [
    ...heading,
    ...headers('A9:D9', 'A13:D13', 'A17:K17'),
    ['A8 A12 A16', STYLES.section],
    ['K17', beside],
    ['A4:B4', STYLES.result],
    ['B4:B6 B10:C10 B14:C14 B18:C19 E18:E19 J18:J19', amount],
    ['D10 D14', { align: 'right' }],
    ['D18 F18', { format: '0.00' }],
    ['G18:I19', percent],
    ['A19:K19', STYLES.total],
    ['K18:K19', source],
  ],
  notes: 'A20:A22',
  names: { NonLifeCharge: 'B4', ReserveCharge: 'B6' },
};

export const capital: TemplateSheet = {
  name: 'Capital',
  widths: [24, 12, 4, 36, 12, 74],
  cells: {
    A1: [
      ['Solvency capital requirement'],
      ['The standard formula. On the left is what a formula takes, and on the right what it gives.'],
    ],
    A4: [
      ['Modules', 'Value'],
      ['Market', '=ACT.PICK(D21#,"SCR")'],
      ['Default', '=DefaultCharge'],
      ['Life', '=ACT.PICK(D34#,"SCR")'],
      ['Non-life', '=NonLifeCharge'],
      ['Operational', '=MAX(0.03*Premium,0.03*ClaimsBE+0.0045*AnnuityBE)'],
      ['Adjustment DT', '=DeferredTax'],
    ],
    D4: [['=ACT.SCR.TOTAL(A5:B10,Rules)']],
    A21: [['Market charges are on Inputs.']],
    D21: [['=ACT.SCR.MARKET(MarketCharges,Rules)']],
    A34: [
      ['Life', 'Value'],
      ['Longevity', '=LongevityCharge'],
      ['Revision', '=RevisionCharge'],
    ],
    D34: [['=ACT.SCR.LIFE(A35:B36,Rules)']],
  },
  styles: [
    ...heading,
    ...headers('A4:B4', 'D4:F4', 'D21:F21', 'A34:B34', 'D34:F34'),
    ['A21', STYLES.remark],
    ['F4 F21 F34', beside],
    ['B5:B10 E5:E16 E22:E31 B35:B36 E35:E43', amount],
    ['D12:F12 D16:F16 D31:F31 D43:F43', STYLES.total],
    ['F5:F16 F22:F31 F35:F43', source],
  ],
  notes: 'D17:D18',
  names: { SCRTable: 'D4#', LifeCharge: 'B7' },
};

const YEARS = sequence(61);
const [firstRow, lastRow] = [14, 13 + YEARS.length];

function runOffRow(year: number): (string | number)[] {
  const row = firstRow + year;
  const laterClaims = `SUMPRODUCT((ACT.PICK(ClaimsTable,"*","Year")>A${row})*ACT.PICK(ClaimsTable,"*","Present value"))`;
  const earlierAnnuities = `SUMPRODUCT(AnnuityAmounts,ACT.LIFE.ANNUITY(ClosedMortality,AnnuityAges,Curve,"term",A${row}))`;
  const bestEstimate = `(B${row}+C${row})/ACT.CURVE.DF(Curve,A${row})`;
  return [
    year,
    `=${laterClaims}`,
    `=ROUND(AnnuityBE-${earlierAnnuities},6)`,
    `=${bestEstimate}`,
    `=$B$9*D${row}/$D$${firstRow}`,
  ];
}

export const riskMargin: TemplateSheet = {
  name: 'Risk margin',
  widths: [24, 11, 11, 15, 11, 3, 22, 11, 9, 16, 16, 10, 54],
  cells: {
    A1: [
      ['Risk margin'],
      [
        "The reference undertaking writes no new business and has no market risk. Its SCR runs off with the best estimate (EIOPA's second simplification).",
      ],
    ],
    A4: [
      ['Reference undertaking', 'Value'],
      ['Default', '=DefaultCharge'],
      ['Life', '=LifeCharge'],
      ['Non-life', '=ReserveCharge'],
      ['Operational', '=0.03*ClaimsBE+0.0045*AnnuityBE'],
      ['Its SCR', '=ACT.PICK(ACT.SCR.TOTAL(A5:B8,Rules),"SCR")'],
    ],
    A12: [
      [null, "Still to pay, at today's value"],
      ['Year', 'Claims', 'Annuities', 'Best estimate', 'SCR'],
      ...YEARS.map(runOffRow),
    ],
    G13: [[`=ACT.RM.MARGIN(E${firstRow}:E${lastRow},Curve,Rules)`]],
  },
  styles: [
    ...heading,
    ...headers('A4:B4', 'A13:E13', 'G13:M13'),
    ['M13', beside],
    ['A9:B9', STYLES.total],
    ['B12', STYLES.remark],
    [`A14:A${lastRow} G14:G${lastRow + 2}`, left],
    [`B5:B9 B14:E${lastRow} H14:H${lastRow + 1} L14:L${lastRow + 1}`, amount],
    [`I14:I${lastRow} K14:K${lastRow}`, factor],
    [`J14:J${lastRow}`, percent],
    ['G55:M55', STYLES.total],
    [`M14:M${lastRow + 1}`, source],
  ],
  notes: 'G56',
  names: { RunOffStart: `D${firstRow}`, RunOffEnd: `D${lastRow}`, MarginTable: 'G13#' },
};
