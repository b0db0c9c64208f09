import { INDICATORS } from '../../../functions/cells/savings/indicators';
import { STATUS, STUDY_NAMES } from '../../orsa/names';
import { MEASURE_FORMATS } from '../../orsa/results';
import { STYLES } from '../../style';
import { check, headers, heading, left, source } from '../look';
import { MORTALITY } from '../savings/summary';
import type { TemplateSheet } from '../template';
import { along } from './inputs';
import { HOW_TO_RUN } from './results';

const SHOWN = [
  ...['Ratio', 'Ratio with surplus funds', 'Capital need', 'Capital need with surplus funds', 'Future margin'],
  ...['Surplus rate', 'Credited rate', 'Own funds', 'Surplus funds', 'SCR', 'Best estimate', 'PPB'],
];

const column = (name: string): string => `ACT.PICK(PathTable,"*","${name}")`;
const across = (name: string): string[] => [name, `=TRANSPOSE(${column(name)})`];

/** The rows Objective and Met follow the last year. */
const lastYear = (name: string): string => `=ACT.PICK(PathTable,COUNT(${column('Year')})-1,"${name}")`;
const ofYears = (name: string): string => `FILTER(${column(name)},ISNUMBER(${column('Year')}))`;

const CHECKS = {
  'The leakage is within four standard errors at every date': check(
    `SUMPRODUCT(--(ABS(${ofYears('Leakage')})>4*${ofYears('Leakage std error')}+1E-12))=0`,
  ),
  'Own funds cover the SCR at every date of this path': check(`MIN(${ofYears('Ratio')})>=1`),
  "The study's inputs are accepted": check(`LEN(${STUDY_NAMES.inputs})=64`),
  'The study has no stale or edited result': check(
    `OR(${STUDY_NAMES.status}="${STATUS.current}",${STUDY_NAMES.status}="${STATUS.notRun}")`,
  ),
};

export const summary: TemplateSheet = {
  name: 'ORSA',
  widths: [54, ...new Array<number>(7).fill(14)],
  cells: {
    A1: [
      ['Own risk and solvency assessment'],
      ['A fictitious savings company, in euros. One path is calculated here. The whole study is on Comparison.'],
    ],
    A4: [[MORTALITY]],
    A6: [
      ['Path', 'Central', 'One of those on Paths'],
      ['Lever', 'None', 'None, or one of those on Plan'],
    ],
    A9: ['Year', ...SHOWN].map(across),
    A23: [
      ['In the last year', 'Value'],
      ['Ratio', lastYear('Ratio')],
      ['Ratio with surplus funds', lastYear('Ratio with surplus funds')],
      ['Objectives met, of four', lastYear('Objectives met')],
    ],
    A28: [
      ['Every path under every lever', 'Value'],
      ['Status', `=${STUDY_NAMES.status}`, HOW_TO_RUN],
      ['Fingerprint of its inputs', `=ACT.ORSA.FINGERPRINT(${along('OrsaPaths')},"levers",Levers)`],
    ],
    A32: [['Checks', 'Result'], ...Object.entries(CHECKS)],
  },
  styles: [
    ...heading,
    ['A4', { bold: true }],
    ...headers('A9:H9', 'A23:B23', 'A28:B28', 'A32:B32'),
    ['B6:B7', { ...STYLES.input, align: 'right' }],
    ['C6:C7 C29', source],
    ...SHOWN.map(
      (name, at) =>
        [`B${10 + at}:H${10 + at}`, { format: MEASURE_FORMATS[INDICATORS[name][0]], align: 'right' }] as const,
    ),
    ['A10:H11', STYLES.result],
    ['B24:B25', { format: MEASURE_FORMATS.ratio }],
    ['B29 B33:B36', { align: 'right' }],
    ['B30', { ...left, color: STYLES.remark.color, size: 9 }],
  ],
  names: {
    ShownPath: 'B6',
    ShownLever: 'B7',
    FinalRatio: 'B24',
    FinalRatioWithSurplus: 'B25',
    ObjectivesMet: 'B26',
    [STUDY_NAMES.inputs]: 'B30',
  },
  checks: 'B33:B36',
};
