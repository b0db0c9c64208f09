import { FORMATS, STYLES, type Style } from '../style';
import { PASSED, type TemplateSheet } from './template';

type Styles = TemplateSheet['styles'];

export const amount: Style = { format: FORMATS.amount };
export const factor: Style = { format: FORMATS.factor };
export const percent: Style = { format: FORMATS.percent };
export const left: Style = { align: 'left' };
export const beside: Style = { align: 'left', indent: true };
export const source: Style = { ...beside, color: STYLES.remark.color };

/** Every sheet starts with a title in A1 and a line of explanation in A2. */
export const heading: Styles = [
  ['A1', STYLES.title],
  ['A2', STYLES.remark],
];

/** Headers stand over figures, on the right, except the first of each, which stands over labels. */
export function headers(...addresses: string[]): Styles {
  return [
    [addresses.join(' '), { ...STYLES.header, align: 'right' }],
    [addresses.map((address) => address.split(':')[0]).join(' '), left],
  ];
}

export const FAILED = 'FAILED';

/** The formula of a check. An error in its condition fails it too. */
export const check = (holds: string): string => `=IFERROR(IF(${holds},"${PASSED}","${FAILED}"),"${FAILED}")`;

/** The check that two amounts are equal but for rounding. */
export const agree = (a: string, b: string): string => check(`ABS((${a})-(${b}))<0.001`);
