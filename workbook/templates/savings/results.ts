import { FORMATS, STYLES } from '../../style';
import { amount, beside, factor, headers, heading, left, percent, source } from '../look';
import type { TemplateSheet } from '../template';
import { COMPANY, COMPANY_OPTIONS } from './inputs';

const leakage = { format: FORMATS.rate };

export const valuation: TemplateSheet = {
  name: 'Best estimate',
  widths: [52, 14, 12, 14, 70],
  cells: {
    A1: [
      ['The best estimate'],
      [
        'Present values in euros: the mean over the scenarios, its standard error, and the value on the forward rates alone.',
      ],
    ],
    A4: [[`=ACT.ALM.BE(${COMPANY},${COMPANY_OPTIONS},SurplusOptions)`]],
  },
  styles: [
    ...heading,
    ...headers('A4:E4'),
    ['E4', beside],
    ['B5:D24', amount],
    ['B21:D21', leakage],
    ['A13:D13 A24:D24', STYLES.result],
    ['E5:E24', source],
  ],
  notes: 'A25:A28',
  names: { BestEstimateTable: 'A4#' },
};

export const solvency: TemplateSheet = {
  name: 'Solvency',
  widths: [52, 13, 12, 11, 13, 13, 12, 13, 74],
  cells: {
    A1: [
      ['The SCR, the risk margin and own funds'],
      [
        'Each shock is a rerun on the same random numbers. Net is the fall in assets and the rise in BE; Value, which is gross, adds the fall in FDB.',
      ],
    ],
    A4: [
      [
        `=ACT.ALM.SCR(${COMPANY},SymmetricAdjustment,Rules,${COMPANY_OPTIONS},SurplusOptions,ShockOptions,"other",OtherRisks)`,
      ],
    ],
  },
  styles: [
    ...heading,
    ...headers('A4:I4'),
    ['I4', beside],
    ['B5:H44', amount],
    ['B42:D43', percent],
    ['B44:D44', leakage],
    ['A15:H15 A24:H24 A26:H26', STYLES.total],
    ['A30:H30 A39:H39 A42:H43', STYLES.result],
    ['I5:I44', source],
  ],
  notes: 'A45:A51',
  names: { SolvencyTable: 'A4#' },
};

const LAST_ROW = 127;
const down = (from: string, to = from): string => `${from}7:${to}${LAST_ROW}`;

export const accounts: TemplateSheet = {
  name: 'Accounts',
  widths: [10, ...new Array<number>(51).fill(14)],
  cells: {
    A1: [
      ['The yearly accounts'],
      ["In the order of the year's steps. Balances are closing ones. Bonds, Equity and Property are at market value."],
    ],
    A4: [['Scenario', 'deterministic', 'A number from 1, deterministic, or mean']],
    G4: [
      [
        'Book assets less liabilities, over the years',
        null,
        null,
        `=SUM(${down('AP')})-SUM(${down('AJ')},${down('AL', 'AO')})`,
      ],
    ],
    A6: [[`=ACT.ALM.PROJECT(${COMPANY},ShownScenario,${COMPANY_OPTIONS})`]],
  },
  styles: [
    ...heading,
    ...headers('A6:AZ6'),
    ['B4', { ...STYLES.input, align: 'right' }],
    ['C4', source],
    ['J4', { format: FORMATS.cents }],
    [down('A'), left],
    [down('I', 'AZ'), amount],
    [`${down('B')} ${down('G')}`, factor],
    [`${down('C', 'F')} ${down('H')} ${down('AD')}`, percent],
  ],
  wrapped: 'A6:AZ6',
  names: { ShownScenario: 'B4', BookGap: 'J4', AccountsTable: 'A6#' },
};
