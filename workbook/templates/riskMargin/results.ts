import { FORMATS, STYLES } from '../../style';
import { agree, amount, beside, check, factor, headers, heading, left, percent, source } from '../look';
import type { TemplateSheet } from '../template';

const OPTIONS = {
  annuitants: 'Annuitants',
  table: 'Mortality',
  reinsurers: 'Reinsurers',
  segments: 'SegmentTerms',
  charges: 'OpeningCharges',
  timing: 'FlowTiming',
  volume: 'PremiumRule',
  mitigation: 'Mitigation',
  bank: 'Bank',
  annuitytiming: 'AnnuityTiming',
  frequency: 'Instalments',
  growth: 'AnnuityGrowth',
  handling: 'AnnuityHandling',
};

function onPortfolio(name: string, more = ''): string {
  const options = Object.entries(OPTIONS).map(([option, value]) => `"${option}",${value}`);
  return `ACT.RM.${name}(RunOffFlows,Curve,Rules,${options.join(',')}${more})`;
}

const wide = (count: number, width: number): number[] => new Array<number>(count).fill(width);

export const summary: TemplateSheet = {
  name: 'Risk margin',
  widths: [58, 12, 12, 13, 22, 46, 30],
  cells: {
    A1: [
      ['The risk margin, exact and simplified'],
      ['Change the yellow cells on the next three sheets; everything else is a formula.'],
    ],
    A4: [
      ['Results', 'Value'],
      ['Best estimate, net of reinsurance', '=ACT.PICK(MarginTable,0,"Best estimate")'],
      ['SCR of the reference undertaking', '=ACT.PICK(MarginTable,0,"SCR")'],
      ['Risk margin', '=ACT.PICK(MarginTable,"Total")'],
    ],
    A9: [
      ['Checks', 'Result'],
      ['The lines add back to the margin', agree('SUM(ACT.PICK(AllocationTable,"*","Value"))', 'RiskMargin')],
      [
        "Excel's own sum of the yearly costs gives the margin",
        agree(
          `SUMPRODUCT(${['SCR', 'Weight', 'Cost of capital', 'Discount factor'].map((label) => `ACT.PICK(MarginTable,"*","${label}")`).join(',')})`,
          'RiskMargin',
        ),
      ],
      ['The SCR is never negative', check('MIN(ACT.PICK(MarginTable,"*","SCR"))>=0')],
    ],
    A14: [
      ['Each method beside the exact figure'],
      [`=${onPortfolio('COMPARE', ',"percent",MarginPercentage,"original",OriginalSCR')}`],
    ],
    A27: [["By line of business, by Euler's principle"], ['=ACT.RM.ALLOCATE(LinesTable,Curve,Rules)']],
  },
  styles: [
    ...heading,
    ...headers('A4:B4', 'A9:B9', 'A15:G15', 'A28:E28'),
    ['A14 A27', STYLES.section],
    ['B5:B7 B16:C21 B29:B47 D29:D47', amount],
    ['D16:E21 C29:C47', percent],
    ['F15:G15 E28', beside],
    ['F16:G21', source],
    ['E29:E47', source],
    ['A7:B7 A16:E16', STYLES.result],
    ['B10:B12', { align: 'right' }],
  ],
  notes: 'A22:A25',
  names: { NetBestEstimate: 'B5', ReferenceSCR: 'B6', RiskMargin: 'B7', MethodsTable: 'A15#', AllocationTable: 'A28#' },
  checks: 'B10:B12',
};

export const projection: TemplateSheet = {
  name: 'Projection',
  widths: [8, ...wide(29, 13), 40],
  cells: {
    A1: [
      ['The reference undertaking at every future date'],
      [
        'Each row is the standard formula at the start of that year, on the forward curve and in the money of that date.',
      ],
    ],
    A4: [[`=${onPortfolio('EXACT')}`]],
  },
  styles: [
    ...heading,
    ...headers('A4:AE4'),
    ['A5:A130', left],
    ['B5:Z130 AD5:AD130', amount],
    ['AA5:AA130 AC5:AC130', factor],
    ['AB5:AB130', percent],
    ['Z5:Z130 AD5:AD130', { bold: true }],
    ['AE4', beside],
    ['AE5:AE130', source],
  ],
  wrapped: 'A4:AE4',
  names: { MarginTable: 'A4#' },
};

export const byLine: TemplateSheet = {
  name: 'SCR by line',
  widths: [8, ...wide(12, 12), 40],
  cells: {
    A1: [['What each line adds to the SCR'], ['For each line as if it stood alone, change euler to standalone in A4.']],
    A4: [[`=${onPortfolio('EXACT', ',"show=euler"')}`]],
  },
  styles: [
    ...heading,
    ...headers('A4:N4'),
    ['A5:A130', left],
    // The columns move with the number of lines, so one format serves amounts and factors.
    ['B5:Z130', { format: '[=0]0;[<=1.5]0.0000;#,##0' }],
    ['N4:N130', { indent: true }],
  ],
  wrapped: 'A4:N4',
  names: { LinesTable: 'A4#' },
};

export const counterparties: TemplateSheet = {
  name: 'Counterparties',
  widths: [8, 16, ...wide(5, 12), 52],
  cells: {
    A1: [
      ['Loss given default at every future date'],
      ['The mitigation is the rise in the underwriting charge without that reinsurer.'],
    ],
    A4: [[`=${onPortfolio('EXACT', ',"show=counterparties"')}`]],
  },
  styles: [
    ...heading,
    ...headers('A4:H4'),
    ['B4 H4', beside],
    ['A5:A400', left],
    ['B5:B400', beside],
    ['C5:E400 G5:G400', amount],
    ['F5:F400', { format: FORMATS.rate }],
    ['H5:H400', source],
  ],
};
