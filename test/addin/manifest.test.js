import { execFileSync } from 'node:child_process';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { MANIFEST_VERSION } from '../../workbook/xlsx/addInReference';
import { ADD_IN_ID } from '../../workbook/xlsx/store';
import { attribute, child, children, parseXml } from '../../workbook/xlsx/xml';
import { hostingAddress, manifestFor } from '../../scripts/manifest';
import { ROOT, scratch } from '../support/files';

// Microsoft's validator for XML manifests is an online service, so the rules are checked here.

const manifest = parseXml(readFileSync(join(ROOT, 'manifest.xml'), 'utf8'));
const all = (element) => [element, ...children(element).flatMap(all)];
const namesIn = (element) => children(element).map(({ localName }) => localName);
const overrides = child(manifest, 'VersionOverrides');
const host = child(overrides, 'Hosts', 'Host');
const functionsPoint = child(host, 'AllFormFactors', 'ExtensionPoint');
const resources = new Map(
  children(child(overrides, 'Resources')).flatMap((list) =>
    children(list).map((item) => [attribute(item, 'id'), attribute(item, 'DefaultValue')]),
  ),
);
const resolved = (element) => resources.get(attribute(element, 'resid'));
const metadata = JSON.parse(readFileSync(join(ROOT, 'dist', 'addin', 'functions.json'), 'utf8'));

/** Microsoft's tooling does not load under jest's module system. */
const inNode = (script, ...args) =>
  JSON.parse(execFileSync(process.execPath, ['-e', script, ...args], { cwd: ROOT, encoding: 'utf8' }));

test("elements are in the schema's order", () => {
  expect(namesIn(manifest).join(' ')).toBe(
    'Id Version ProviderName DefaultLocale DisplayName Description IconUrl HighResolutionIconUrl SupportUrl Hosts Requirements DefaultSettings Permissions VersionOverrides',
  );
  expect(namesIn(host)).toEqual(['Runtimes', 'AllFormFactors', 'DesktopFormFactor']);
  expect(namesIn(functionsPoint)).toEqual(['Script', 'Page', 'Metadata', 'Namespace']);
  expect(namesIn(child(overrides, 'Resources'))).toEqual(['Images', 'Urls', 'ShortStrings', 'LongStrings']);
});

test('every resource is defined and used, under an id of at most 32 characters', () => {
  expect(new Set(all(manifest).flatMap((element) => attribute(element, 'resid') ?? []))).toEqual(
    new Set(resources.keys()),
  );
  expect([...resources.keys()].filter((id) => id.length > 32)).toEqual([]);
});

test('functions and pane share one long-lived runtime', () => {
  const runtime = child(host, 'Runtimes', 'Runtime');
  const button = all(host).find(({ localName }) => localName === 'Action');
  const pages = [
    runtime,
    child(functionsPoint, 'Page', 'SourceLocation'),
    child(host, 'DesktopFormFactor', 'FunctionFile'),
    child(button, 'SourceLocation'),
  ];
  expect(new Set(pages.map(resolved))).toEqual(
    new Set([attribute(child(manifest, 'DefaultSettings', 'SourceLocation'), 'DefaultValue')]),
  );
  expect(attribute(runtime, 'lifetime')).toBe('long');
  expect(children(child(manifest, 'Requirements', 'Sets')).map((set) => attribute(set, 'Name'))).toContain(
    'SharedRuntime',
  );
  expect(resolved(child(functionsPoint, 'Namespace'))).toBe('ACT');
});

test('a production manifest points only at its address, where the build has each file, and icons have their size', () => {
  const address = hostingAddress('https://tools.example.com/a&b');
  const urls = all(parseXml(manifestFor(address)))
    .flatMap((element) => attribute(element, 'DefaultValue') ?? attribute(element, 'Value') ?? [])
    .filter((value) => value.includes('//'));
  expect(urls.length).toBeGreaterThan(8);
  for (const url of urls) {
    const path = join(ROOT, 'dist', 'addin', url.replace('https://tools.example.com/a&b/', ''));
    expect([url, existsSync(path)]).toEqual([url, true]);
    const size = /icon-(\d+)/.exec(url)?.[1];
    if (size) expect(readFileSync(path).readUInt32BE(16)).toBe(Number(size));
  }
  expect(() => hostingAddress('http://tools.example.com')).toThrow('HTTPS only');
});

test("Microsoft's reader takes it, and workbooks refer to its id and version", () => {
  const read =
    "require('office-addin-manifest').OfficeAddinManifest.readManifestFile('manifest.xml').then((info) => console.log(JSON.stringify(info)))";
  expect(inNode(read)).toMatchObject({
    id: ADD_IN_ID,
    version: MANIFEST_VERSION,
    hosts: ['Workbook'],
    officeAppType: 'TaskPaneApp',
  });
});

test('functions.json keeps to the limits that Excel is known to have', () => {
  expect(metadata.allowErrorForDataTypeAny).toBe(true);
  expect(new Set(metadata.functions.map(({ id }) => id)).size).toBe(metadata.functions.length);
  for (const { id, name, description, parameters } of metadata.functions) {
    expect([id, name]).toEqual([expect.stringMatching(/^[A-Z][A-Z0-9.]{2,63}$/), id]);
    for (const text of [description, ...parameters.map((parameter) => parameter.description)])
      expect(text).toMatch(/^.{10,255}$/);
    expect(parameters.map(({ optional, repeating }) => (repeating ? 'R' : optional ? 'o' : 'r')).join('')).toMatch(
      /^r+o*R?$/,
    );
  }
});

test("functions.json passes Microsoft's schema, inside a unified manifest", () => {
  const errorsWith = (functions) => {
    const site = 'https://example.com/';
    const runtime = {
      id: 'shared',
      type: 'general',
      code: { page: site },
      lifetime: 'long',
      customFunctions: { namespace: { id: 'ACT', name: 'ACT' }, functions },
    };
    const unified = {
      $schema: 'https://developer.microsoft.com/json-schemas/teams/v1.30/MicrosoftTeams.schema.json',
      manifestVersion: '1.30',
      id: ADD_IN_ID,
      version: '1.0.0',
      name: { short: 'Halley' },
      description: { short: 'Halley', full: 'Halley' },
      developer: { name: 'Halley', websiteUrl: site, privacyUrl: site, termsOfUseUrl: site },
      icons: { outline: 'outline.png', color: 'color.png' },
      accentColor: '#1F3A5F',
      extensions: [{ runtimes: [runtime] }],
    };
    writeFileSync(scratch('manifest.json'), JSON.stringify(unified));
    return inNode(
      "require('office-addin-manifest').validateManifest(process.argv[1]).then(({ report }) => console.log(JSON.stringify(report?.errors ?? [])))",
      scratch('manifest.json'),
    );
  };
  expect(errorsWith(metadata.functions)).toEqual([]);
  expect(errorsWith([{ ...metadata.functions[0], id: '1' }])).not.toEqual([]);
});
