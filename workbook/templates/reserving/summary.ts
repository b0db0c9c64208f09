import { STYLES } from '../../style';
import { agree, amount, check, headers, heading, left, percent } from '../look';
import type { TemplateSheet } from '../template';
import { originLabel, ORIGINS } from './inputs';

const METHODS = {
  'Chain ladder': 'ChainLadderTable',
  BF: 'BFTable',
  Benktander: 'BenktanderTable',
  'Cape Cod': 'CapeCodTable',
};

/** The youngest origins have paid too little to lean on. */
const FIRST_CHOICES = ['Benktander', 'BF'];

function originRow(origin: number): string[] {
  const row = 5 + origin;
  return [
    originLabel(origin),
    `=ACT.PICK(ChainLadderTable,A${row},"Latest")`,
    ...Object.values(METHODS).map((table) => `=ACT.PICK(${table},A${row},"Reserve")`),
    FIRST_CHOICES[origin + FIRST_CHOICES.length - ORIGINS.length] ?? 'Chain ladder',
    `=INDEX(C${row}:F${row},1,MATCH(G${row},$C$4:$F$4,0))`,
    `=B${row}+H${row}`,
    `=I${row}/ACT.PICK(BFTable,A${row},"Premium")`,
  ];
}

const sumsOf = (columns: string): string[] => [...columns].map((column) => `=SUM(${column}5:${column}14)`);
const inTotal = (table: string, heading: string): string => `=ACT.PICK(${table},"Total","${heading}")`;
const spread = (table: string): string[] =>
  ['Std dev', 'Mean', '75%', '95%', '99.5%'].map((each) => inTotal(table, each));

const CHECKS = {
  'Every origin has one of the four methods': check('COUNT(H5:H14)=ROWS(H5:H14)'),
  "The latest amounts are the triangle's last diagonal": agree(
    'B15',
    'ACT.PICK(ACT.TRIANGLE.DIAGONAL(PaidClaims),"Total","Amount")',
  ),
  "The years' errors add up to Mack's, in squares": agree(
    'SQRT(SUMSQ(ACT.PICK(RunOffTable,"*","Std error")))',
    'MackError',
  ),
  "The bootstrap's mean is within 5% of chain ladder": check('ABS(C19/C15-1)<0.05'),
  'The selection is within two errors of chain ladder': check('ABS(SelectedReserve-C15)<=2*MackError'),
};

export const summary: TemplateSheet = {
  name: 'Reserves',
  widths: [50, 12, 13, 12, 12, 12, 14, 12, 12, 11],
  cells: {
    A1: [
      ['Claims reserves, method by method'],
      [
        'EUR thousands, undiscounted. Enter the data on Triangle, select factors on Selection, and choose methods here.',
      ],
    ],
    A4: [
      ['Origin', 'Latest', ...Object.keys(METHODS), 'Method', 'Selected', 'Ultimate', 'Loss ratio'],
      ...ORIGINS.map(originRow),
      ['Total', ...sumsOf('BCDEF'), null, ...sumsOf('HI'), '=I15/ACT.PICK(BFTable,"Total","Premium")'],
    ],
    A17: [
      ['Uncertainty of the chain-ladder reserve', 'Std error', 'Mean', '75%', '95%', '99.5%'],
      ['To ultimate: Mack', inTotal('ChainLadderTable', 'Std error')],
      ['To ultimate: bootstrap', ...spread('BootstrapTable')],
      ['Over one year: Merz and Wüthrich', '=ACT.PICK(RunOffTable,1,"Std error")'],
      ['Over one year: bootstrap', ...spread('OneYearTable')],
    ],
    A23: [['Checks', 'Result'], ...Object.entries(CHECKS)],
  },
  styles: [
    ...heading,
    ...headers('A4:J4', 'A17:F17', 'A23:B23'),
    ['A5:A14', left],
    ['B5:F15 H5:I15 B18:F21', amount],
    ['J5:J15', percent],
    ['G5:G14', STYLES.input],
    ['G5:G14 B24:B28', { align: 'right' }],
    ['A15:J15', STYLES.total],
    ['H5:H15', STYLES.result],
  ],
  names: { SelectedReserve: 'H15', ChainLadderReserve: 'C15', MackError: 'B18', OneYearError: 'B20' },
  checks: 'B24:B28',
};
