import { DOMParser, type Element } from '@xmldom/xmldom';

export function parseXml(text: string): Element {
  const onError = (level: string, message: string): void => {
    if (level !== 'warning') throw new Error(message);
  };
  // The parser's default would also turn Unicode's line separators, in users' text, into line feeds.
  const normalizeLineEndings = (source: string): string => source.replace(/\r\n?/g, '\n');
  const root = new DOMParser({ onError, locator: false, normalizeLineEndings }).parseFromString(
    text,
    'text/xml',
  ).documentElement;
  if (!root) throw new Error('it is empty');
  return root;
}

/** By local name, since files come with any prefix, or none. */
export function descendants(parent: Element, name: string): Element[] {
  return [...parent.getElementsByTagNameNS('*', name)];
}
