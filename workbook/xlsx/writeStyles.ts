import { STYLES, type Style } from '../style';
import type { Package } from './package';
import { DEFAULT_FONT_SIZE } from './readStyles';
import { NEW_STYLES } from './skeleton';
import {
  add,
  addInOrder,
  attribute,
  child,
  children,
  copyOf,
  ensure,
  remove,
  setAttributes,
  type Attributes,
  type Element,
} from './xml';

const SHEET_ORDER = ['numFmts', 'fonts', 'fills', 'borders', 'cellStyleXfs', 'cellXfs', 'cellStyles', 'dxfs'];
const FONT_ORDER = ['b', 'i', 'strike', 'condense', 'extend', 'outline', 'shadow', 'u', 'vertAlign', 'sz', 'color'];
const BORDER_ORDER = ['start', 'end', 'left', 'right', 'top'];
const FIRST_CUSTOM_FORMAT = 164;

const ASPECTS = [
  'bold',
  'italic',
  'size',
  'color',
  'fill',
  'format',
  'align',
  'indent',
  'wrap',
  'ruleAbove',
] as const satisfies readonly (keyof Style)[];

export function changedAspects(before: Style = {}, after: Style = {}): (keyof Style)[] {
  return ASPECTS.filter((aspect) => before[aspect] !== after[aspect]);
}

const argb = (color: string): Attributes => ({ rgb: `FF${color.slice(1)}` });

/** Replaces a child, or with no attributes given removes it. */
function replace(
  parent: Element,
  name: string,
  order: readonly string[],
  attributes: Attributes | false | undefined,
): void {
  remove(child(parent, name));
  if (attributes) addInOrder(parent, name, order, attributes);
}

/** Adds styles to a workbook. Each is a copy of the cell's present one, so that what `Style` does not describe is kept. */
export class StyleWriter {
  private readonly made = new Map<string, number>();
  private alarm: number | undefined;
  private readonly path: string;

  constructor(
    private readonly parts: Package,
    workbookPath: string,
  ) {
    this.path = parts.related(workbookPath, 'styles') ?? parts.addPart(workbookPath, NEW_STYLES).path;
  }

  private list(name: string): Element {
    return ensure(this.parts.edit(this.path), name, SHEET_ORDER);
  }

  /** Appends a copy of an entry, or a new one, lets `change` shape it, and returns its index. */
  private append(
    listName: string,
    entryName: string,
    copied: number | undefined,
    change: (entry: Element) => void,
  ): number {
    const list = this.list(listName);
    const entries = children(list);
    const model = copied === undefined ? undefined : entries[copied];
    const entry = model ? copyOf(model) : add(list, entryName);
    list.appendChild(entry);
    change(entry);
    setAttributes(list, { count: entries.length + 1 });
    return entries.length;
  }

  private formatId(code: string): number {
    const formats = children(this.list('numFmts'));
    const idOf = (format: Element): number => Number(attribute(format, 'numFmtId'));
    const known = formats.find((format) => attribute(format, 'formatCode') === code);
    if (known) return idOf(known);
    const id = Math.max(FIRST_CUSTOM_FORMAT - 1, ...formats.map(idOf)) + 1;
    this.append('numFmts', 'numFmt', undefined, (format) => setAttributes(format, { numFmtId: id, formatCode: code }));
    return id;
  }

  private restyle(xf: Element, style: Style, changed: readonly (keyof Style)[]): void {
    const has = (...aspects: (keyof Style)[]): boolean => aspects.some((aspect) => changed.includes(aspect));
    const idIn = (name: string): number => Number(attribute(xf, name) ?? 0);
    if (has('bold', 'italic', 'size', 'color')) {
      const fontId = this.append('fonts', 'font', idIn('fontId'), (font) => {
        if (has('bold')) replace(font, 'b', FONT_ORDER, style.bold && {});
        if (has('italic')) replace(font, 'i', FONT_ORDER, style.italic && {});
        if (has('size')) replace(font, 'sz', FONT_ORDER, { val: style.size ?? DEFAULT_FONT_SIZE });
        if (has('color')) replace(font, 'color', FONT_ORDER, style.color !== undefined && argb(style.color));
      });
      setAttributes(xf, { fontId, applyFont: 1 });
    }
    if (has('fill')) {
      const { fill } = style;
      const fillId = fill
        ? this.append('fills', 'fill', undefined, (entry) =>
            add(add(entry, 'patternFill', { patternType: 'solid' }), 'fgColor', argb(fill)),
          )
        : 0;
      setAttributes(xf, { fillId, applyFill: 1 });
    }
    if (has('ruleAbove')) {
      const borderId = this.append('borders', 'border', idIn('borderId'), (border) =>
        replace(border, 'top', BORDER_ORDER, style.ruleAbove ? { style: 'thin' } : {}),
      );
      setAttributes(xf, { borderId, applyBorder: 1 });
    }
    if (has('format'))
      setAttributes(xf, { numFmtId: style.format ? this.formatId(style.format) : 0, applyNumberFormat: 1 });
    if (has('align', 'indent', 'wrap')) {
      const alignment = ensure(setAttributes(xf, { applyAlignment: 1 }), 'alignment', ['alignment']);
      setAttributes(alignment, {
        ...(has('align') && { horizontal: style.align }),
        ...(has('indent') && { indent: style.indent ? 1 : undefined }),
        ...(has('wrap') && { wrapText: style.wrap ? 1 : undefined }),
      });
    }
  }

  /** The index of the style that is `index`, which reads as `before`, changed to read as `after`. */
  indexFor(index: number, before: Style | undefined, after: Style = {}): number {
    const changed = changedAspects(before, after);
    if (changed.length === 0) return index;
    const key = JSON.stringify([index, changed, changed.map((aspect) => after[aspect])]);
    const made = this.made.get(key) ?? this.append('cellXfs', 'xf', index, (xf) => this.restyle(xf, after, changed));
    this.made.set(key, made);
    return made;
  }

  /** The index of the conditional style of a failed check. */
  alarmIndex(): number {
    return (this.alarm ??= this.append('dxfs', 'dxf', undefined, (dxf) => {
      const font = add(dxf, 'font');
      add(font, 'b');
      add(font, 'color', argb(STYLES.alarm.color));
      add(add(add(dxf, 'fill'), 'patternFill'), 'bgColor', argb(STYLES.alarm.fill));
    }));
  }
}
