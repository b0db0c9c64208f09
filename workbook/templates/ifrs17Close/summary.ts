import { STYLES } from '../../style';
import { agree, check, headers, heading } from '../look';
import type { TemplateSheet } from '../template';
import { cents } from './inputs';

const pick = (table: string, row: string, column: string): string => `ACT.PICK(${table},"${row}","${column}")`;
const ofYear = (line: string): string => pick('ByGroup', line, 'Total');
const atOpening = (line: string): string => pick('BalanceSheet', line, 'Opening');
const atClose = (line: string): string => `ACT.PICK(BalanceSheet,"${line}",INDEX(BalanceSheet,1,3))`;
const closingOf = (table: string): string => pick(table, 'Closing', 'Total');
const posted = (account: string, column: number): string =>
  `SUMIF(INDEX(JournalLines,0,5),"${account}",INDEX(JournalLines,0,${column}))`;

const balanceRow = (label: string, line: string): string[] => [label, `=${atClose(line)}`, `=${atOpening(line)}`];

export const summary: TemplateSheet = {
  name: 'IFRS 17 close',
  widths: [62, 17, 17],
  cells: {
    A1: [
      ['IFRS 17: one year-end close'],
      ['Change the yellow cells on Company and on the four sheets after it; everything else is a formula.'],
    ],
    A4: [
      ['Performance', 'This year'],
      ['Insurance revenue', `=${ofYear('Insurance revenue')}`],
      ['Insurance service expenses', `=-${ofYear('Insurance service expenses')}`],
      ['Net reinsurance expenses', `=-${ofYear('Net reinsurance expenses')}`],
      ['Insurance service result', '=SUM(B5:B7)'],
      ['Investment return', '=InvestmentReturn'],
      [
        'Finance expenses, net of reinsurance',
        `=${ofYear('Reinsurance finance income')}-${ofYear('Insurance finance expenses')}`,
      ],
      ['Profit', '=SUM(B8:B10)'],
      ['Other comprehensive income', `=${ofYear('OCI')}`],
    ],
    A14: [
      ['Position', 'This close', 'Last close'],
      balanceRow('Contracts issued, net liability', 'Contracts issued, net'),
      balanceRow('Of which CSM', 'CSM'),
      balanceRow('Of which loss component', 'Of which loss component'),
      balanceRow('Reinsurance contract assets', 'Reinsurance contract assets'),
      balanceRow('Equity', 'Equity'),
    ],
    A21: [
      ['Checks', 'Result'],
      ['Assets equal liabilities and equity', agree(atClose('Assets'), `${atClose('Liabilities')}+ClosingEquity`)],
      ['Equity moves by profit and OCI', agree('B19-C19', 'Profit+OtherIncome')],
      ['Paragraph 100 closes on the balance sheet', agree(closingOf('IssuedByCoverage'), 'NetLiability')],
      [
        'Paragraph 101 and the PAA groups close on it too',
        agree(pick('IssuedByComponent', 'All groups', 'Total'), 'NetLiability'),
      ],
      [
        'The two reconciliations of reinsurance agree',
        agree(closingOf('HeldByCoverage'), closingOf('HeldByComponent')),
      ],
      [
        'The parts of revenue add up to it',
        agree('SUM(INDEX(RevenueAnalysis,0,COLUMNS(RevenueAnalysis)-1))', '2*InsuranceRevenue'),
      ],
      [
        'The run-off bands hold the whole CSM',
        agree(`${pick('GmmRunOff', 'Total', 'CSM')}+${pick('VfaRunOff', 'Total', 'CSM')}`, 'ClosingCSM'),
      ],
      [
        "The journal's cash is that of the balance sheet",
        agree(
          `OpeningAssets+InvestmentReturn+${posted('Cash', 6)}-${posted('Cash', 7)}`,
          atClose('Cash and investments'),
        ),
      ],
      [
        'The motor payments agree with the triangle',
        check('ACT.PICK(ACT.BE.LEDGER(MotorTriangle,ACT.PICK(PaaActual,"Motor","Claims")),"Ledger","Result")="OK"'),
      ],
    ],
  },
  styles: [
    ...heading,
    ...headers('A4:B4', 'A14:C14', 'A21:B21'),
    ['B5:B12 B15:C19', cents],
    ['A8:B8', STYLES.total],
    ['A11:B11 A19:C19', STYLES.result],
    ['B22:B30', { align: 'right' }],
  ],
  names: {
    InsuranceRevenue: 'B5',
    ServiceResult: 'B8',
    Profit: 'B11',
    OtherIncome: 'B12',
    NetLiability: 'B15',
    ClosingCSM: 'B16',
    ClosingLossComponent: 'B17',
    ReinsuranceAssets: 'B18',
    ClosingEquity: 'B19',
  },
  checks: 'B22:B30',
};
