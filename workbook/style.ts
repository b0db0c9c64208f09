/** Colours are written #RRGGBB. */
export interface Style {
  bold?: boolean;
  italic?: boolean;
  size?: number;
  color?: string;
  fill?: string;
  /** One of Excel's number formats. */
  format?: string;
  align?: 'left' | 'center' | 'right';
  /** Sets text off from the figures to its left. */
  indent?: boolean;
  wrap?: boolean;
  ruleAbove?: boolean;
}

const NAVY = '#1F3A5F';

/** The look of everything that Halley writes. Inputs are blue on yellow, as financial models have them. */
export const STYLES = {
  title: { bold: true, size: 15, color: NAVY },
  section: { bold: true, size: 12, color: NAVY },
  remark: { italic: true, color: '#5F6B7A' },
  header: { bold: true, color: '#FFFFFF', fill: NAVY },
  input: { color: '#0B3FC4', fill: '#FFF9E0' },
  total: { bold: true, ruleAbove: true },
  result: { bold: true, fill: '#E8F0FA' },
  /** A cell that a failed check has turned red. */
  alarm: { bold: true, color: '#FFFFFF', fill: '#C42B1C' },
} as const satisfies Readonly<Record<string, Style>>;

export const FORMATS = {
  amount: '#,##0;-#,##0;0',
  cents: '#,##0.00',
  factor: '0.0000',
  probability: '0.000000',
  percent: '0.00%',
  rate: '0.000%',
  date: 'yyyy-mm-dd',
} as const;
