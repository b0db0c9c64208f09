import { FORMATS, STYLES, type Style } from '../style';
import type { TemplateSheet } from './template';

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
