import { FORMATS, STYLES } from '../../style';
import { beside, headers, heading, left, percent, source } from '../look';
import type { TemplateSheet } from '../template';

const NAMES = ['Reference', 'Stochastic', 'Curve', 'By function', 'By range', 'Action', 'Commission'];
const each = <T>(value: T): T[] => NAMES.map(() => value);
const END_OF_2015 = 42369;

/** The printed results of a French actuarial study of expense modelling, on a fictitious savings insurer. */
const ITEMS = [
  ['Best estimate', 11336, 11406.4, 11348.3, 11368.1, 11367.2, 11366.1, 11368.6],
  ['Risk margin', 74, 108.6, 79.7, 89.1, 88.6, 88.3, 94.5],
  ['Mortality', 4.9, 2.2, 4.9, 5.3, 5.3, 5.2, 5.3],
  ['Lapse', 32.3, 35.3, 32.3, 35.4, 35.4, 35.3, 35.1],
  ['Expense', 31.4, 84.3, 40.8, 53.2, 52.4, 52, 61.9],
  ['Catastrophe', 0.04, 0, 0.04, 0.02, 0.02, 0.02, 0.15],
  ['Interest down', 62, 86.1, 62, 68, 68, 68, 55],
  ['Equity', 314, 314, 314, 314, 314, 314, 307],
  ['Property', 81, 81, 81, 81, 81, 81, 78],
  ['Spread', 108, 107, 108, 110, 110, 110, 88],
  ['Default', ...each('=StudyDefault')],
];

const cents = { format: FORMATS.cents };

export const runs: TemplateSheet = {
  name: 'Seven runs',
  widths: [44, ...each(13), 13, 56],
  cells: {
    A1: [
      ['Seven ways to model expenses, and what each does to coverage'],
      [
        'The printed results of a French actuarial study, on a fictitious savings insurer. Millions of euros, net of profit sharing.',
      ],
      [
        'The reference has one driver and flat inflation. The next two change inflation; the last three build on By function.',
      ],
    ],
    A5: [['Run', ...NAMES], ...ITEMS],
    A18: [
      ['Before any change', 'Value'],
      ['Tier 1 unrestricted', 401],
      ['Net deferred tax assets', 186],
      ['Tax rate', 0.3443],
      ['Life premium', 400],
      ['Life prior premium', 400],
    ],
    D18: [
      ['Name', 'Type', 'LGD', 'Step'],
      ['Bank', 1, 75, 'A'],
      ['Debtors', 2, 56],
    ],
    D22: [
      ['Default charge', null, null, '=ACT.PICK(ACT.SCR.DEFAULT(D18:G20,StudyDate),"SCR")'],
      ['Valuation date', null, null, END_OF_2015],
    ],
    A25: [['=ACT.EXPENSE.IMPACT(A5:H16,A18:B23,StudyDate)']],
  },
  styles: [
    ...heading,
    ['A3', STYLES.remark],
    ...headers('A5:H5', 'A18:B18', 'D18:G18', 'A25:J25'),
    ['B6:H15 B19:B23 F19:F20', { ...STYLES.input, ...cents }],
    ['E19:E20 G19:G20', { ...STYLES.input, align: 'right' }],
    ['G23', { ...STYLES.input, format: FORMATS.date }],
    ['B16:H16 G22 B26:I42', cents],
    ['B21 B43:I44', percent],
    ['D19:D20', left],
    ['J25', beside],
    ['J26:J44', source],
    ['A31:I31 A41:I41', STYLES.total],
    ['A44:I44', STYLES.result],
  ],
  notes: 'A45:A46',
  names: { StudyDefault: 'G22', StudyDate: 'G23', ImpactTable: 'A25#' },
};
