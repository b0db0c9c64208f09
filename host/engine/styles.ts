import {
  BorderStyleTypes,
  ColorKit,
  HorizontalAlign,
  WrapStrategy,
  type IStyleData,
  type Nullable,
} from '@univerjs/core';
import type { Style } from '../../workbook/style';

const INDENT = 12;

const ALIGNMENTS = [
  ['left', HorizontalAlign.LEFT],
  ['center', HorizontalAlign.CENTER],
  ['right', HorizontalAlign.RIGHT],
] as const;

export function toStyleData({
  bold,
  italic,
  size,
  color,
  fill,
  format,
  align,
  indent,
  wrap,
  ruleAbove,
}: Style): IStyleData {
  return {
    ...(bold && { bl: 1 }),
    ...(italic && { it: 1 }),
    ...(size && { fs: size }),
    ...(color && { cl: { rgb: color } }),
    ...(fill && { bg: { rgb: fill } }),
    ...(format && { n: { pattern: format } }),
    ...(align && { ht: ALIGNMENTS.find(([name]) => name === align)?.[1] }),
    ...(indent && { pd: { l: INDENT } }),
    ...(wrap && { tb: WrapStrategy.WRAP }),
    ...(ruleAbove && { bd: { t: { s: BorderStyleTypes.THIN, cl: { rgb: '#000000' } } } }),
  };
}

const hex = (color: string): string => new ColorKit(color).toHexString().slice(0, 7).toUpperCase();

export function fromStyleData(data: Nullable<IStyleData>): Style | undefined {
  if (!data) return undefined;
  const align = ALIGNMENTS.find(([, code]) => code === data.ht)?.[0];
  const style: Style = {
    ...(data.bl && { bold: true }),
    ...(data.it && { italic: true }),
    ...(data.fs && { size: data.fs }),
    ...(data.cl?.rgb && { color: hex(data.cl.rgb) }),
    ...(data.bg?.rgb && { fill: hex(data.bg.rgb) }),
    ...(data.n?.pattern && { format: data.n.pattern }),
    ...(align && { align }),
    ...(data.pd?.l === INDENT && { indent: true }),
    ...(data.tb === WrapStrategy.WRAP && { wrap: true }),
    ...(data.bd?.t && { ruleAbove: true }),
  };
  return Object.keys(style).length > 0 ? style : undefined;
}

/** Excel counts a column's width in digits, and the grid's default font has wider ones than Excel's. */
export const PIXELS_PER_CHARACTER = 8;
export const PIXELS_PER_POINT = 4 / 3;
