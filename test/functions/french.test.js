import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describeInFrench, FRENCH, WORDINGS } from '../../functions/french';
import { functionsMetadata } from '../../functions/metadata';
import { findFunction, FUNCTIONS } from '../../functions/registry';
import { attribute, children, parseXml } from '../../workbook/xlsx/xml';

const english = functionsMetadata();
const french = functionsMetadata(FRENCH);
const descriptions = ({ functions }) =>
  functions.flatMap((each) => [each, ...each.parameters].map(({ description }) => description));

test('every function and argument has its French, and nothing else has', () => {
  const names = (entries) => Object.fromEntries(entries.map(([name, { args }]) => [name, Object.keys(args)]));
  expect(names(Object.entries(WORDINGS))).toEqual(names(FUNCTIONS.map((each) => [each.name, each])));
  const inEnglish = new Set(descriptions(english));
  expect(descriptions(french).filter((text) => inEnglish.has(text))).toEqual([]);
});

test('each description is one line of at most 255 characters, with one full stop at its end', () => {
  expect(descriptions(french).filter((text) => !/^.{8,253}[^.]\.$/.test(text))).toEqual([]);
});

test('a description names only functions that exist', () => {
  const named = [french, english].flatMap(descriptions).flatMap((text) => text.match(/\b[A-Z]{2}\w*\.[A-Z]\w+/g) ?? []);
  expect(named.length).toBeGreaterThan(20);
  expect(named.filter((name) => !findFunction(name))).toEqual([]);
});

test('the two files differ in their descriptions alone', () => {
  const bare = (metadata) => JSON.stringify(metadata, (key, value) => (key === 'description' ? undefined : value));
  expect(bare(french)).toBe(bare(english));
  expect(describeInFrench(findFunction('RM.MARGIN')).summary).toMatch(/^La marge de risque/);
});

test('the manifest gives each French locale the French file and strings', () => {
  const all = (element) => [element, ...children(element).flatMap(all)];
  const manifest = all(parseXml(readFileSync(join(__dirname, '..', '..', 'manifest.xml'), 'utf8')));
  const translated = manifest.filter((element) => children(element)[0]?.localName === 'Override');
  expect(translated.map((element) => attribute(element, 'id') ?? element.localName)).toEqual([
    'Description',
    'Metadata.Url',
    'Group.Label',
    'Button.Tip',
  ]);
  for (const overrides of translated.map((element) => children(element))) {
    expect(overrides.map((each) => attribute(each, 'Locale')).join(' ')).toBe('fr-FR fr-BE fr-CA fr-CH fr-LU fr-MC');
    expect(new Set(overrides.map((each) => attribute(each, 'Value'))).size).toBe(1);
  }
  expect(attribute(children(translated[1])[0], 'Value')).toBe('https://localhost:3000/functions.fr.json');
});
