import { FORMATS, STYLES } from '../../style';
import { amount, check, headers, heading, percent } from '../look';
import type { TemplateSheet } from '../template';

const from =
  (table: string) =>
  (label: string, heading = 'Value'): string =>
    `ACT.PICK(${table},"${label}","${heading}")`;
const [valued, solved] = [from('BestEstimateTable'), from('SolvencyTable')];

const line = (pick: typeof valued, label: string, shown = label): string[] => [
  shown,
  `=${pick(label)}`,
  `=${pick(label, 'Std error')}`,
];

const CHECKS = {
  'The leakage is within four standard errors': check('ABS(Leakage)<=4*C13+1E-12'),
  'Nothing leaks on the forward rates': check(`ABS(${valued('Leakage', 'Deterministic')})<1E-12`),
  'The books close in the yearly accounts': check(
    'ISNUMBER(ACT.PICK(AccountsTable,1,"Capital"))*(ABS(BookGap)<1E-9*B7)',
  ),
  'The SCR starts from the same best estimate': check(`ABS(${solved('Best estimate')}/BestEstimate-1)<1E-9`),
  'Own funds cover the SCR without the admissible PPB': check('OwnFunds>=SCR'),
};

export const MORTALITY =
  '=IF(ACT.AUDIT.HASH(Mortality)=ACT.AUDIT.HASH(MakehamTable),' +
  '"Mortality is an invented Makeham table. Import TH 00-02, or your own table, under the name Mortality.",' +
  '"Mortality is the table that was imported under that name.")';

export const summary: TemplateSheet = {
  name: 'Savings',
  widths: [62, 18, 16, 22],
  cells: {
    A1: [
      ['With-profit savings under Solvency II'],
      ['A fictitious company, in euros. Its inputs are on Liabilities, Assets, Assumptions and Market.'],
    ],
    A4: [[MORTALITY]],
    A6: [
      ['Valuation', 'Value', 'Std error'],
      ['Assets at market value', `=${valued('Assets')}`],
      line(valued, 'Best estimate'),
      line(valued, 'FDB', 'Of which future discretionary benefits'),
      ['Deterministic best estimate', `=${valued('Best estimate', 'Deterministic')}`],
      line(valued, 'Time value of options'),
      line(valued, 'Shareholders', 'Value to shareholders'),
      line(valued, 'Leakage', 'Leakage, as a share of the assets'),
    ],
    A15: [
      ['Solvency', 'Value', 'Std error'],
      line(solved, 'Risk margin'),
      line(solved, 'Own funds'),
      line(valued, 'Surplus funds', 'Surplus funds: the admissible PPB'),
      line(solved, 'SCR'),
      line(solved, 'Ratio', 'Ratio without surplus funds'),
      line(solved, 'Ratio with surplus funds'),
    ],
    A23: [['Checks', 'Result'], ...Object.entries(CHECKS)],
  },
  styles: [
    ...heading,
    ['A4', { bold: true }],
    ...headers('A6:C6', 'A15:C15', 'A23:B23'),
    ['B7:C12 B16:C19', amount],
    ['B13:C13', { format: FORMATS.rate }],
    ['B20:C21', percent],
    ['A8:C8 A19:C21', STYLES.result],
    ['B24:B28', { align: 'right' }],
  ],
  names: {
    BestEstimate: 'B8',
    DeterministicBE: 'B10',
    Leakage: 'B13',
    RiskMargin: 'B16',
    OwnFunds: 'B17',
    SurplusFunds: 'B18',
    SCR: 'B19',
  },
  checks: 'B24:B28',
};
