import { FORMATS, STYLES } from '../../style';
import { amount, beside, headers, heading, left, percent, source } from '../look';
import type { TemplateSheet } from '../template';

export const contracts: TemplateSheet = {
  name: 'IFRS 17',
  widths: [34, 12, 12, 15, 12, 12, 10, 11, 17, 9, 16],
  cells: {
    A1: [
      ['Contractual service margin'],
      ["A new group under the general model: its recognition, then its CSM year by year on today's curve, locked in."],
    ],
    A4: [['=ACT.IFRS17.INITIAL(GroupFlows,Curve,RiskAdjustment)']],
    A16: [['=ACT.IFRS17.CSM(A4#,Curve,CoverageUnits,"decimals=2")']],
  },
  styles: [
    ...heading,
    ...headers('A4:D4', 'A16:K16'),
    ['C4', beside],
    ['B5:B13', amount],
    ['A9:D9 A11:D11', STYLES.total],
    ['A12:D12', STYLES.result],
    ['C5:C13', source],
    ['A17:A40', left],
    ['B17:I40', { format: FORMATS.cents }],
    ['J17:K40', percent],
    ['A22:K22', STYLES.total],
  ],
  notes: 'A23:A24',
  names: { RecognitionTable: 'A4#', CSMTable: 'A16#' },
};
