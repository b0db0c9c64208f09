import { SSF } from '@e965/xlsx';
import type { Style } from '../style';
import type { Package } from './package';
import { attribute, child, children, isOn, type Element } from './xml';

/** In the order in which a style refers to them. */
const THEME_COLORS = [
  'lt1',
  'dk1',
  'lt2',
  'dk2',
  'accent1',
  'accent2',
  'accent3',
  'accent4',
  'accent5',
  'accent6',
  'hlink',
  'folHlink',
];

export const DEFAULT_FONT_SIZE = 11;

function themeColors(parts: Package, workbookPath: string): (string | undefined)[] {
  const path = parts.related(workbookPath, 'theme');
  const scheme = path ? child(parts.read(path), 'themeElements', 'clrScheme') : undefined;
  return THEME_COLORS.map((name) => children(child(scheme, name))[0]).map(
    (color) => attribute(color, 'lastClr') ?? attribute(color, 'val'),
  );
}

/** Near enough for display. A colour that the user does not change is never written back. */
function colorOf(element: Element | undefined, theme: readonly (string | undefined)[]): string | undefined {
  const rgb = (attribute(element, 'rgb') ?? theme[Number(attribute(element, 'theme'))])?.slice(-6);
  const tint = Number(attribute(element, 'tint') ?? 0);
  const channels = rgb?.match(/[0-9a-f]{2}/gi)?.map((digits) => parseInt(digits, 16));
  if (channels?.length !== 3) return undefined;
  const tinted = channels.map((value) => Math.round(tint < 0 ? value * (1 + tint) : value + (255 - value) * tint));
  return `#${tinted
    .map((value) => value.toString(16).padStart(2, '0'))
    .join('')
    .toUpperCase()}`;
}

/** The workbook's cell styles by index, as far as `Style` describes them. */
export function readStyles(parts: Package, workbookPath: string): (Style | undefined)[] {
  const path = parts.related(workbookPath, 'styles');
  if (!path) return [];
  const root = parts.read(path);
  const theme = themeColors(parts, workbookPath);
  const [fonts, fills, borders] = ['fonts', 'fills', 'borders'].map((list) => children(child(root, list)));
  const formats = new Map(
    children(child(root, 'numFmts')).map((format) => [attribute(format, 'numFmtId'), attribute(format, 'formatCode')]),
  );
  const builtIn: Readonly<Record<string, string>> = SSF.get_table();

  return children(child(root, 'cellXfs')).map((xf) => {
    const font = fonts[Number(attribute(xf, 'fontId'))];
    const pattern = child(fills[Number(attribute(xf, 'fillId'))], 'patternFill');
    const alignment = child(xf, 'alignment');
    const has = (flag: string): boolean =>
      child(font, flag) !== undefined && isOn(attribute(child(font, flag), 'val') ?? '1');
    const size = Number(attribute(child(font, 'sz'), 'val') ?? DEFAULT_FONT_SIZE);
    const color = colorOf(child(font, 'color'), theme);
    const fill = attribute(pattern, 'patternType') === 'solid' ? colorOf(child(pattern, 'fgColor'), theme) : undefined;
    const format = formats.get(attribute(xf, 'numFmtId')) ?? builtIn[attribute(xf, 'numFmtId') ?? '0'];
    const align = (['left', 'center', 'right'] as const).find((side) => side === attribute(alignment, 'horizontal'));
    const style: Style = {
      ...(has('b') && { bold: true }),
      ...(has('i') && { italic: true }),
      ...(size !== DEFAULT_FONT_SIZE && { size }),
      ...(color && color !== '#000000' && { color }),
      ...(fill && { fill }),
      ...(format && format !== 'General' && { format }),
      ...(align && { align }),
      ...(Number(attribute(alignment, 'indent')) > 0 && { indent: true }),
      ...(isOn(attribute(alignment, 'wrapText')) && { wrap: true }),
      ...((attribute(child(borders[Number(attribute(xf, 'borderId'))], 'top'), 'style') ?? 'none') !== 'none' && {
        ruleAbove: true,
      }),
    };
    return Object.keys(style).length > 0 ? style : undefined;
  });
}
