import type { Cell } from '../../../functions/cells/cell';
import { sequence } from '../../../src/numerics/vector';
import { FORMATS, STYLES } from '../../style';
import { amount, factor, headers, heading, left } from '../look';
import type { TemplateSheet } from '../template';
import { FIRST_AGE, LAST_AGE } from './inputs';

export const reserving: TemplateSheet = {
  name: 'Reserving',
  widths: [32, 12, 13, 13, 12, 12, 12, 15, 17],
  cells: {
    A1: [
      ['Claims reserve'],
      ["Chain ladder on the paid triangle, with Mack's standard error. One formula, in A4, gives the table."],
    ],
    A4: [['=ACT.RESERVE.MACK(Paid,"tail",Tail)']],
  },
  styles: [
    ...heading,
    ...headers('A4:I4'),
    ['A5:A40', left],
    ['B5:I40', amount],
    ['C5:D40', factor],
    ['A15:I15', STYLES.total],
  ],
  notes: 'A16:A17',
  names: { MackTable: 'A4#' },
};

export const claims: TemplateSheet = {
  name: 'Claims',
  widths: [36, 13, 4, 8, 13, 13, 13, 13, 8, 17, 15],
  cells: {
    A1: [
      ['Best estimate of claims'],
      ['The reserve is spread over the years in which it is paid, loaded for expenses and discounted from mid-year.'],
    ],
    A4: [['Best estimate of claims', '=ACT.PICK(ClaimsTable,"Total","Present value")']],
    A6: [['=ACT.RESERVE.PAYMENTS(Paid,"tail",Tail)']],
    D6: [['=ACT.BE.CLAIMS(A6#,Curve,"handling",Handling,"investment",Investment)']],
  },
  styles: [
    ...heading,
    ...headers('A6:B6', 'D6:K6'),
    ['A4:B4', { ...STYLES.result, ...amount }],
    ['A7:A40 D7:D40', left],
    ['B7:B40 E7:H40 K7:K40', amount],
    ['I7:I40', { format: '0.0' }],
    ['J7:J40', factor],
    ['A16:B16 D16:K16', STYLES.total],
  ],
  notes: 'A18',
  names: { ClaimsBE: 'B4', PaymentsTable: 'A6#', ClaimsTable: 'D6#' },
};

const ages = sequence(LAST_AGE - FIRST_AGE + 1, FIRST_AGE);
const lastRow = 4 + ages.length;

function annuityRow(row: number, index: number): string[] {
  const factors = ['ClosedMortality', `$I$4:$J$${lastRow}`].map((table) => `=ACT.LIFE.ANNUITY(${table},A${row},Curve)`);
  return [`=INDEX(AnnuityAges,${index + 1})`, `=INDEX(AnnuityAmounts,${index + 1})`, ...factors];
}

function mortalityRow(age: number, index: number): Cell[] {
  const row = 5 + index;
  return age === LAST_AGE
    ? [age, 1, null, age, 1]
    : [age, `=ACT.LIFE.QX(Mortality,F${row})`, null, age, `=0.8*G${row}`];
}

export const annuities: TemplateSheet = {
  name: 'Annuities',
  widths: [34, 13, 13, 16, 4, 8, 12, 4, 8, 12],
  cells: {
    A1: [
      ['Claims settled as annuities'],
      [
        `Paid yearly in advance. Both tables are closed at ${LAST_AGE}; the second has death rates 20% lower (Art. 138).`,
      ],
    ],
    A4: [['Age', 'A year', 'Annuity', 'Longer lives'], ...[5, 6, 7, 8].map(annuityRow)],
    A10: [
      ['Best estimate of annuities', '=SUMPRODUCT(B5:B8,C5:C8)'],
      ['The same, with longer lives', '=SUMPRODUCT(B5:B8,D5:D8)'],
      ['Longevity charge', '=B11-B10'],
      ['Revision charge, 3% (Art. 141)', '=0.03*B10'],
    ],
    F4: [['Age', 'qx', null, 'Age', 'qx'], ...ages.map(mortalityRow)],
  },
  styles: [
    ...heading,
    ...headers('A4:D4', 'F4:G4', 'I4:J4'),
    [`A5:A8 F5:F${lastRow} I5:I${lastRow}`, left],
    ['B5:B13', amount],
    ['C5:D8', factor],
    ['A10:B10', STYLES.result],
    [`G5:G${lastRow} J5:J${lastRow}`, { format: FORMATS.probability }],
  ],
  names: { AnnuityBE: 'B10', LongevityCharge: 'B12', RevisionCharge: 'B13', ClosedMortality: `F4:G${lastRow}` },
};
