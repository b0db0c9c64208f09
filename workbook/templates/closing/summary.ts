import { FORMATS, STYLES } from '../../style';
import { agree, amount, beside, check, headers, heading, source } from '../look';
import type { TemplateSheet } from '../template';

export const summary: TemplateSheet = {
  name: 'Closing',
  widths: [58, 13, 68],
  cells: {
    A1: [
      ['Closing of a small motor insurer'],
      ['EUR thousands. Change the yellow cells on Inputs and Bases; everything else is a formula.'],
    ],
    A4: [
      ['Results', 'Value', 'From'],
      ['Claims reserve, undiscounted', '=ACT.PICK(MackTable,"Total","Reserve")', 'Reserving: chain ladder'],
      ['Its standard error', '=ACT.PICK(MackTable,"Total","Std error")', 'Reserving: Mack'],
      ['Best estimate', '=ClaimsBE+AnnuityBE', 'Claims and Annuities; premium provisions are left out'],
      ['Solvency capital requirement', '=ACT.PICK(SCRTable,"SCR")', 'Capital: standard formula'],
      ['Risk margin', '=ACT.PICK(MarginTable,"Total")', 'Risk margin: SCR in proportion to the best estimate'],
      ['Technical provisions', '=BestEstimate+RiskMargin', 'Best estimate plus risk margin'],
      [
        'Contractual service margin, at recognition',
        '=ACT.PICK(RecognitionTable,"CSM")',
        'IFRS 17: a new group of five-year contracts',
      ],
    ],
    A13: [['Valuation date, and its rules', '=Rules', '=ACT.PICK(SCRTable,"SCR","Source")']],
    A15: [
      ['Checks', 'Result'],
      ['The future payments add up to the reserve', agree('ACT.PICK(PaymentsTable,"Total")', 'Reserve')],
      ['The run-off starts from the best estimate', agree('RunOffStart', 'BestEstimate')],
      ['Nothing is left to pay when the run-off ends', check('RunOffEnd=0')],
      [
        'Operational risk is within its cap of 30% of the BSCR',
        check('ACT.PICK(SCRTable,"Operational")<=0.3*ACT.PICK(SCRTable,"BSCR")'),
      ],
      [
        'The CSM and its interest are fully released when cover ends',
        agree('ACT.PICK(CSMTable,"Total","Release")-ACT.PICK(CSMTable,"Total","Interest")', 'ROUND(CSM,2)'),
      ],
    ],
  },
  styles: [
    ...heading,
    ...headers('A4:C4', 'A15:B15'),
    ['C4', beside],
    ['B5:B11', amount],
    ['A5:B5 A7:B9 A11:B11', STYLES.result],
    ['C5:C13', source],
    ['B13', { format: FORMATS.date }],
    ['B16:B20', { align: 'right' }],
  ],
  names: { Reserve: 'B5', BestEstimate: 'B7', SCR: 'B8', RiskMargin: 'B9', CSM: 'B11' },
  checks: 'B16:B20',
};
