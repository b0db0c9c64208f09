import { STYLES } from '../../style';
import { agree, amount, check, headers, heading, source } from '../look';
import type { TemplateSheet } from '../template';
import { DATE_OR_YEAR, RESULTS } from './calculation';

const END_OF_2026 = 46387;

const chosen = (label: string): string => `=ACT.PICK(ChosenRules,"${label}")`;

const FIRST = 14;
const rowOf = (label: (typeof RESULTS)[number]): number => FIRST + RESULTS.indexOf(label);
const [LAST, CHECKS] = [rowOf('MCR coverage'), rowOf('MCR coverage') + 2];

const comparison = RESULTS.map((label, index) => {
  const row = FIRST + index;
  const [before, after] = ['EarlierRules', 'RevisedRules'].map((name) => `=ACT.PICK(${name},A${row})`);
  return [
    label,
    before,
    after,
    `=C${row}-B${row}`,
    label.endsWith('coverage') ? null : `=IF(B${row}=0,0,D${row}/B${row})`,
  ];
});

const checks = [
  ['The SCR is covered', check('Coverage>=1')],
  ['The MCR is covered', check('MCRCoverage>=1')],
  [
    'The chosen rules give one of the two columns',
    check(`OR(${['B', 'C'].map((column) => `SCR=${column}${rowOf('SCR')}`).join(',')})`),
  ],
  ['The allocation adds up to the SCR', agree('SUM(ACT.PICK(AllocationTable,"*"))', '2*SCR')],
  [
    'The provisions of the MCR add up to the net best estimate',
    agree('SUM(MCRProvisions)-SUMIF(MCRItems,"Capital at risk",MCRProvisions)', 'LifeEstimate+NonLifeEstimate'),
  ],
  [
    'The counterparties are those of the balance sheet',
    agree('SUM(ContractValues)', 'Recoverables+Receivables+HeldContracts+Commitments'),
  ],
  [
    'Own funds are those of the balance sheet',
    agree('ACT.PICK(CoverageTable,"Available")', 'ACT.PICK(BalanceTable,"Own funds")'),
  ],
];

export const summary: TemplateSheet = {
  name: 'Solvency',
  widths: [54, 14, 14, 12, 12],
  cells: {
    A1: [
      ['Standard formula of a composite insurer'],
      [
        'EUR thousands. Change the yellow cells here and on Inputs, Holdings and Business; everything else is a formula.',
      ],
    ],
    A4: [['Valuation date or year, which selects the rules', END_OF_2026, '=ACT.PICK(SCRTable,"SCR","Source")']],
    A6: [
      ['Results', 'Value'],
      ['Solvency capital requirement', chosen('SCR')],
      ['Minimum capital requirement', chosen('MCR')],
      ['Eligible own funds', chosen('Eligible for SCR')],
      ['Coverage of the SCR', chosen('SCR coverage')],
      ['Coverage of the MCR', chosen('MCR coverage')],
    ],
    [`A${FIRST - 1}`]: [
      ['The two regimes, on the same inputs', 'Before 2027', 'From 2027', 'Change', 'In percent'],
      ...comparison,
    ],
    [`A${CHECKS}`]: [['Checks', 'Result'], ...checks],
    [`A${CHECKS + checks.length + 2}`]: [
      [
        'Some parameters of 2027 are not confirmed in the legal text. With 2027 in B4, the notes under each table name them.',
      ],
    ],
  },
  styles: [
    ...heading,
    ...headers('A6:B6', `A${FIRST - 1}:E${FIRST - 1}`, `A${CHECKS}:B${CHECKS}`),
    ['B4', { ...STYLES.input, format: DATE_OR_YEAR }],
    ['C4', source],
    [`B7:B9 B${FIRST}:D${LAST}`, amount],
    [`B10:B11 E${FIRST}:E${LAST} B${LAST - 1}:D${LAST}`, { format: '0.0%' }],
    ['A7:B8 A10:B10', STYLES.result],
    [
      (['BSCR', 'SCR', 'SCR coverage'] as const).map((label) => `A${rowOf(label)}:E${rowOf(label)}`).join(' '),
      STYLES.total,
    ],
    [`B${CHECKS + 1}:B${CHECKS + checks.length}`, { align: 'right' }],
    [`A${CHECKS + checks.length + 2}`, STYLES.remark],
  ],
  names: { Rules: 'B4', SCR: 'B7', MCR: 'B8', EligibleFunds: 'B9', Coverage: 'B10', MCRCoverage: 'B11' },
  checks: `B${CHECKS + 1}:B${CHECKS + checks.length}`,
};
