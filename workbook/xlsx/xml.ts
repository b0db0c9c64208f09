import type { Document, Element, Node } from '@xmldom/xmldom';

// Elements are found by local name and made with their parent's prefix: files come with any prefix, or none.

export { parseXml } from '../import/xml';
export type { Document, Element };

export type Attributes = Readonly<Record<string, string | number | undefined>>;

export const MAIN = 'http://schemas.openxmlformats.org/spreadsheetml/2006/main';
export const RELATIONSHIPS = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships';
export const DECLARATION = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n';

const isElement = (node: Node): node is Element => node.nodeType === node.ELEMENT_NODE;

export function children(parent: Element | undefined, name?: string): Element[] {
  const found: Element[] = [];
  for (let node = parent?.firstChild; node; node = node.nextSibling) {
    if (isElement(node) && (name === undefined || node.localName === name)) found.push(node);
  }
  return found;
}

/** The first element down a path of names. */
export function child(parent: Element | undefined, ...path: string[]): Element | undefined {
  return path.reduce<Element | undefined>((element, name) => children(element, name)[0], parent);
}

export function attribute(element: Element | undefined, name: string): string | undefined {
  return element?.getAttribute(name) ?? undefined;
}

export function isOn(value: string | undefined): boolean {
  return value === '1' || value === 'true';
}

export function relationshipId(element: Element): string | undefined {
  return Array.from(element.attributes).find(({ localName, prefix }) => localName === 'id' && prefix)?.value;
}

/** An `undefined` value removes the attribute. */
export function setAttributes(element: Element, attributes: Attributes): Element {
  for (const [name, value] of Object.entries(attributes)) {
    if (value === undefined) element.removeAttribute(name);
    else element.setAttribute(name, String(value));
  }
  return element;
}

/** Adds an element before `before`, or last. */
export function add(parent: Element, name: string, attributes: Attributes = {}, before?: Element): Element {
  const element = (parent.ownerDocument as Document).createElementNS(
    parent.namespaceURI,
    parent.prefix ? `${parent.prefix}:${name}` : name,
  );
  if (before) parent.insertBefore(element, before);
  else parent.appendChild(element);
  return setAttributes(element, attributes);
}

export function addText(parent: Element, name: string, text: string): Element {
  const element = add(parent, name);
  element.textContent = text;
  return element;
}

/** Excel refuses a part whose elements are out of the schema's order, which `order` lists. */
export function addInOrder(
  parent: Element,
  name: string,
  order: readonly string[],
  attributes: Attributes = {},
): Element {
  const earlier = order.slice(0, order.indexOf(name) + 1);
  return add(
    parent,
    name,
    attributes,
    children(parent).find(({ localName }) => !earlier.includes(localName ?? '')),
  );
}

export function ensure(parent: Element, name: string, order: readonly string[]): Element {
  return child(parent, name) ?? addInOrder(parent, name, order);
}

export function remove(element: Element | undefined): void {
  element?.parentNode?.removeChild(element);
}

export function copyOf(element: Element): Element {
  return element.cloneNode(true) as Element;
}

/** XML cannot hold control characters, so a workbook spells them _x000D_. */
export function escapeText(text: string): string {
  const spelt = (character: string): string =>
    `_x${character.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}_`;
  return text.replace(/_(?=x[0-9A-F]{4}_)|[^\t\n\x20-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/giu, spelt);
}

export function unescapeText(text: string): string {
  return text.replace(/_x([0-9A-F]{4})_/gi, (_, code: string) => String.fromCharCode(parseInt(code, 16)));
}
