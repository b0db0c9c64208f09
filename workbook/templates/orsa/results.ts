import { INDICATORS, STUDY_LABELS } from '../../../functions/cells/savings/indicators';
import { columnName } from '../../address';
import { STATUS, STUDY_NAMES } from '../../orsa/names';
import { MEASURE_FORMATS, RESULTS_CELLS, RESULTS_SHEET, RESULTS_TITLE, RESULTS_WIDTHS } from '../../orsa/results';
import { STYLES } from '../../style';
import { beside, check, headers, heading, left, source } from '../look';
import type { TemplateSheet } from '../template';
import { along } from './inputs';

export const HOW_TO_RUN = 'Run the study from the ORSA tab of the pane, or with "halley orsa".';

const IS_CURRENT = check(`${STUDY_NAMES.status}="${STATUS.current}"`);

/** The look of a table of indicators that starts in A4, after so many columns of labels. */
function indicatorStyles(labels: number, lastRow: number): TemplateSheet['styles'] {
  const regime = columnName(labels + Object.keys(INDICATORS).length);
  return [
    ...heading,
    ...headers(`A4:${regime}4`),
    [`A4:${columnName(labels - 1)}${lastRow}`, left],
    [`${regime}4`, beside],
    [`${regime}5:${regime}${lastRow}`, source],
    ...Object.values(INDICATORS).map(([measure], at) => {
      const column = columnName(labels + at);
      return [`${column}5:${column}${lastRow}`, { format: MEASURE_FORMATS[measure], align: 'right' }] as const;
    }),
  ];
}

const FIGURES = RESULTS_WIDTHS.slice(STUDY_LABELS.length + 1);

export const onePath: TemplateSheet = {
  name: 'One path',
  widths: [52, ...FIGURES],
  cells: {
    A1: [
      ['One path, date by date'],
      ['The path and the lever are chosen on the sheet ORSA. Each row is a whole valuation in run-off, with its SCR.'],
    ],
    A4: [[`=ACT.ORSA.PROJECT(${along('OrsaPaths')},"levers",Levers,"path",ShownPath,"lever",ShownLever)`]],
  },
  styles: indicatorStyles(1, 37),
  wrapped: 'B4:AA4',
  notes: 'A12:A16',
  names: { PathTable: 'A4#' },
};

export const covid: TemplateSheet = {
  name: 'Restated',
  widths: [52, 12, 7, ...FIGURES],
  cells: {
    A1: [
      ['The closing, restated at later dates'],
      ["December's company in the markets of each later date on Paths. The dates are alternatives, and do not add up."],
    ],
    A4: [[`=ACT.ORSA.STUDY(${along('Restatements')},"levers=none")`]],
  },
  styles: indicatorStyles(STUDY_LABELS.length + 1, 7),
  wrapped: 'B4:AC4',
  notes: 'A7:A9',
  names: { RestatedTable: 'A4#' },
};

const COMPARED = [
  ['Ratio without surplus funds', '"Ratio"', MEASURE_FORMATS.ratio],
  ['Ratio with surplus funds', '"Ratio with surplus funds"', MEASURE_FORMATS.ratio],
  ['Objectives met, of four', '"Objectives met"', MEASURE_FORMATS.count],
];

const BLOCK = 18;
const rowOf = (block: number): number => 7 + BLOCK * block;

export const comparison: TemplateSheet = {
  name: 'Comparison',
  widths: [34, ...new Array<number>(8).fill(19)],
  cells: {
    A1: [['The levers compared, in the last year'], [HOW_TO_RUN]],
    A4: [
      ['The study', `=${STUDY_NAMES.status}`],
      ['These figures are up to date', IS_CURRENT],
    ],
    ...Object.fromEntries(
      COMPARED.map(([title, indicator], block) => [
        `A${rowOf(block)}`,
        [
          [title],
          [
            `=IF(${STUDY_NAMES.status}="${STATUS.notRun}","Lever",ACT.ORSA.COMPARE(${STUDY_NAMES.results},${indicator}))`,
          ],
        ],
      ]),
    ),
  },
  styles: [
    ...heading,
    ['B4:B5', { align: 'right' }],
    ...COMPARED.flatMap(([, , format], block): TemplateSheet['styles'] => {
      const row = rowOf(block);
      return [
        [`A${row}`, STYLES.section],
        ...headers(`A${row + 1}:I${row + 1}`),
        [`B${row + 2}:I${row + BLOCK - 1}`, { format }],
        [`A${row + 2}:I${row + 2}`, STYLES.result],
      ];
    }),
  ],
  checks: 'B5',
};

/** The place that a run fills. */
export const results: TemplateSheet = {
  name: RESULTS_SHEET,
  widths: RESULTS_WIDTHS,
  cells: { A1: [[RESULTS_TITLE], [HOW_TO_RUN], ['Status', STATUS.notRun]] },
  styles: [...heading, [RESULTS_CELLS.status, STYLES.result]],
  wrapped: RESULTS_CELLS.table,
  names: { [STUDY_NAMES.status]: RESULTS_CELLS.status, [STUDY_NAMES.results]: RESULTS_CELLS.table },
};
