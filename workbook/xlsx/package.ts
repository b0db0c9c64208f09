import { XMLSerializer } from '@xmldom/xmldom';
import { strToU8, zipSync } from 'fflate';
import { InputError } from '../../src/errors';
import { add, attribute, children, DECLARATION, parseXml, remove, type Document, type Element } from './xml';

/** About 700,000 cells, which take 3 GB once parsed. */
const LARGEST_PARSED = 30e6;

const CONTENT_TYPES = '[Content_Types].xml';
const NO_RELATIONSHIPS = '<Relationships xmlns="http://schemas.openxmlformats.org/package/2006/relationships"/>';

export interface Relationship {
  id: string;
  /** The last word of its type, such as `worksheet`. */
  type: string;
  path: string;
  element: Element;
}

export interface NewPart {
  /** With # where a number is to make it unique. */
  path: string;
  contentType: string;
  relationshipType: string;
  /** A part that is no XML has its bytes here. */
  xml: string | Uint8Array;
}

const folderOf = (path: string): string => path.slice(0, path.lastIndexOf('/') + 1);
const relationshipsPath = (path: string): string => `${folderOf(path)}_rels/${path.slice(folderOf(path).length)}.rels`;

/** The parts of an xlsx file. One that is never passed to `edit` is written back byte for byte. */
export class Package {
  private readonly parsed = new Map<string, Element>();
  private readonly edited = new Set<string>();
  private readonly finished: string[] = [];

  constructor(private readonly parts: Map<string, Uint8Array>) {}

  has(path: string): boolean {
    return this.parts.has(path);
  }

  read(path: string): Element {
    const known = this.parsed.get(path);
    if (known) return known;
    const root = this.parse(path, this.text(path));
    this.parsed.set(path, root);
    return root;
  }

  /** As it was in the file. */
  text(path: string): string {
    const bytes = this.parts.get(path);
    if (!bytes) throw new InputError(`it lacks its part ${path}. Open it in Excel and save it again.`);
    return new TextDecoder(bytes[0] === 0xff ? 'utf-16le' : 'utf-8').decode(bytes);
  }

  /** `xml` is that part's text, or a piece of it. */
  parse(path: string, xml: string): Element {
    if (xml.length > LARGEST_PARSED)
      throw new InputError(
        `the part ${path} holds ${Math.ceil(xml.length / 1e6)} MB, and the limit for one that must be rewritten is ${LARGEST_PARSED / 1e6} MB. Split it over several sheets.`,
      );
    try {
      return parseXml(xml);
    } catch (cause) {
      throw new InputError(`its part ${path} is damaged. Open it in Excel and save it again.`, { cause });
    }
  }

  edit(path: string): Element {
    this.edited.add(path);
    return this.read(path);
  }

  /** Keeps neighbouring elements as text, which takes a hundredth of their room. They can no longer be found or changed. */
  finish(elements: readonly Element[]): void {
    const [{ parentNode, ownerDocument, namespaceURI }] = elements;
    const texts = elements.map((element) =>
      new XMLSerializer().serializeToString(element).replace(` xmlns="${namespaceURI}"`, ''),
    );
    const place = String(this.finished.push(texts.join('')) - 1);
    parentNode?.insertBefore((ownerDocument as Document).createProcessingInstruction('finished', place), elements[0]);
    elements.forEach(remove);
  }

  contentType(path: string): string | undefined {
    return attribute(this.overrideOf(path), 'ContentType');
  }

  private overrideOf(path: string): Element | undefined {
    return children(this.read(CONTENT_TYPES)).find((override) => attribute(override, 'PartName') === `/${path}`);
  }

  /** `from` is a part, or "" for the package itself. */
  relationships(from: string, type?: string): Relationship[] {
    if (!this.has(relationshipsPath(from))) return [];
    const all = children(this.read(relationshipsPath(from)))
      .filter((element) => attribute(element, 'TargetMode') !== 'External')
      .map((element) => ({
        id: attribute(element, 'Id') ?? '',
        type: attribute(element, 'Type')?.split('/').at(-1) ?? '',
        path: decodeURI(new URL(attribute(element, 'Target') ?? '', `part:/${from}`).pathname.slice(1)),
        element,
      }));
    return all.filter((each) => type === undefined || each.type === type);
  }

  related(from: string, type: string): string | undefined {
    return this.relationships(from, type).find(({ path }) => this.has(path))?.path;
  }

  addPart(from: string, { path: pattern, contentType, relationshipType, xml }: NewPart): { path: string; id: string } {
    let number = 1;
    while (pattern.includes('#') && this.has(pattern.replace('#', String(number)))) number++;
    const path = pattern.replace('#', String(number));
    this.parts.set(path, typeof xml === 'string' ? strToU8(DECLARATION + xml) : xml);
    add(this.edit(CONTENT_TYPES), 'Override', { PartName: `/${path}`, ContentType: contentType });

    if (!this.has(relationshipsPath(from))) this.parts.set(relationshipsPath(from), strToU8(NO_RELATIONSHIPS));
    const list = this.edit(relationshipsPath(from));
    const taken = new Set(children(list).map((element) => attribute(element, 'Id')));
    let serial = taken.size + 1;
    while (taken.has(`rId${serial}`)) serial++;
    const target = path.startsWith(folderOf(from)) ? path.slice(folderOf(from).length) : `/${path}`;
    add(list, 'Relationship', { Id: `rId${serial}`, Type: relationshipType, Target: target });
    return { path, id: `rId${serial}` };
  }

  removePart(from: string, { path, element }: Relationship): void {
    this.edit(relationshipsPath(from));
    remove(element);
    this.edit(CONTENT_TYPES);
    remove(this.overrideOf(path));
    this.parts.delete(path);
    this.parts.delete(relationshipsPath(path));
  }

  toBytes(): Uint8Array {
    const serialize = (path: string): Uint8Array => {
      const xml = new XMLSerializer().serializeToString(this.read(path));
      return strToU8(DECLARATION + xml.replace(/<\?finished (\d+)\?>/g, (all, place) => this.finished[place] ?? all));
    };
    return zipSync(
      Object.fromEntries(
        [...this.parts].map(([path, bytes]) => [path, this.edited.has(path) ? serialize(path) : bytes]),
      ),
    );
  }
}
