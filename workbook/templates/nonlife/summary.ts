import { STYLES } from '../../style';
import { agree, amount, check, headers, heading } from '../look';
import type { TemplateSheet } from '../template';

const totalOf = (table: string, column: string): string => `ACT.PICK(${table},"Total","${column}")`;

/** The claims provision, the premium provision and their sum. */
function resultRow(label: string, row: number, formula: (provision: string, column: string) => string): string[] {
  return [label, `=${formula('Claims', 'B')}`, `=${formula('Premium', 'C')}`, `=B${row}+C${row}`];
}

const reported = (...columns: string[]): string => columns.map((column) => totalOf('CashFlowReport', column)).join('+');

export const summary: TemplateSheet = {
  name: 'Best estimate',
  widths: [62, 13, 13, 13],
  cells: {
    A1: [
      ['Non-life best estimate, gross and net'],
      ['Change the yellow cells on Assumptions; everything else is a formula.'],
    ],
    A4: [
      ['Results', 'Claims', 'Premiums', 'Total'],
      resultRow('Future cash flows', 5, (provision) => totalOf(`Gross${provision}Table`, 'Cash flow')),
      resultRow('Discounting', 6, (_, column) => `${column}7-${column}5`),
      resultRow('Gross best estimate', 7, (provision) => totalOf(`Gross${provision}Table`, 'Present value')),
      resultRow('Recoverable before default', 8, (provision) => totalOf(`Ceded${provision}Table`, 'Present value')),
      resultRow('Adjustment for default', 9, (provision) => totalOf(`${provision}DefaultTable`, 'Adjustment')),
      resultRow('Recoverable from reinsurance', 10, (_, column) => `${column}8+${column}9`),
      resultRow('Net best estimate', 11, (_, column) => `${column}7-${column}10`),
    ],
    A13: [
      ['For comparison', 'Claims', 'Premiums', 'Total'],
      resultRow('Adjustment for default, simplified (Art. 61)', 14, (provision) =>
        totalOf(
          `ACT.CEDED.DEFAULT(Ceded${provision}Table,DefaultProbability,SpotCurve,"method=simplified; extrapolate=forward")`,
          'Adjustment',
        ),
      ),
      ['Gross best estimate as the manual prints it', 591547, 284683, '=B15+C15'],
      [
        'Its claims figure differs by rounding. Its premium figure omits the investment expenses of future premiums after year 1.',
      ],
    ],
    A18: [
      ['Checks', 'Result'],
      [
        "The triangle's latest diagonal agrees with the ledger",
        check('ACT.PICK(ACT.BE.LEDGER(PaidTriangle,LedgerPaid,"tolerance",LedgerTolerance),"Ledger","Result")="OK"'),
      ],
      [
        'The future payments add up to the chain-ladder reserve',
        agree(
          totalOf('RunOffTable', 'Payments'),
          totalOf('ACT.RESERVE.CHAINLADDER(PaidTriangle,"tail",TailFactor)', 'Reserve'),
        ),
      ],
      [
        'All the claims that the loss ratios imply are paid',
        agree(
          totalOf('GrossPremiumTable', 'Payments'),
          'UnearnedPremium*UnearnedLossRatio+FuturePremiums*FutureLossRatio',
        ),
      ],
      ['Default lowers both recoverables', check('MAX(B9,C9)<=0')],
      ['S.17.01 shows the same net best estimate', agree('ACT.PICK(ProvisionsReport,"R0270","Total")', 'NetBE')],
      [
        'S.18.01 holds all the cash flows',
        agree(
          `${reported('Claims: benefits', 'Claims: expenses', 'Premium: benefits', 'Premium: expenses')}-${reported('Premium: premiums')}`,
          'D5',
        ),
      ],
    ],
  },
  styles: [
    ...heading,
    ...headers('A4:D4', 'A13:D13', 'A18:B18'),
    ['B5:D11 B14:D15', amount],
    ['A7:D7 A11:D11', STYLES.result],
    ['A10:D10', STYLES.total],
    ['A16', { ...STYLES.remark, size: 9 }],
    ['B19:B24', { align: 'right' }],
  ],
  names: { ClaimsBE: 'B7', PremiumBE: 'C7', GrossBE: 'D7', DefaultAdjustment: 'D9', Recoverables: 'D10', NetBE: 'D11' },
  checks: 'B19:B24',
};
