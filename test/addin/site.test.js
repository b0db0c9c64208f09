import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { findFunction, FUNCTIONS } from '../../functions/registry';
import { helpPage } from '../../functions/site';
import { siteFiles } from '../../functions/siteFiles';
import { NOTICES_FILE, noticesFor } from '../../scripts/notices';
import { ROOT, scratch } from '../support/files';

const built = (...path) => readFileSync(join(ROOT, 'dist', ...path), 'utf8');

describe('the help pages', () => {
  const ADDRESS = 'https://tools.example.com/a&b/';
  const files = siteFiles(ADDRESS);

  test.each(['functions.json', 'functions.fr.json'])('%s links each function to its own page', (name) => {
    const { functions } = JSON.parse(files[name]);
    expect(functions).toHaveLength(FUNCTIONS.length);
    for (const { id, helpUrl } of functions) {
      expect(helpUrl.startsWith(ADDRESS)).toBe(true);
      expect(files[helpUrl.slice(ADDRESS.length)]).toContain(`<h1>ACT.${id}</h1>`);
    }
    // Excel for Windows has been reported to refuse a larger file.
    expect(Buffer.byteLength(files[name])).toBeLessThan(1e6);
  });

  test('are in the build, and every link leads to a file of the site', () => {
    const folder = join(ROOT, 'dist', 'addin', 'help');
    const pages = readdirSync(folder).filter((name) => name.endsWith('.html'));
    expect(pages).toHaveLength(FUNCTIONS.length + 1);
    const links = pages.flatMap((name) => built('addin', 'help', name).match(/(?<=href=")[^"#]+/g));
    expect(links).toEqual(expect.arrayContaining(pages));
    expect(links.filter((link) => !existsSync(join(folder, link)))).toEqual([]);
  });

  test('show every text of a declaration as text', () => {
    const text = '<b>a & "b"</b>';
    const reader = { help: text, accepts: text, fallback: text };
    const page = helpPage({
      ...findFunction('CURVE.DF'),
      ...{ summary: text, source: text, returns: text, args: { curve: reader }, options: { last: reader } },
      example: { args: [text], gives: text, because: text },
    });
    expect(page).not.toContain('<b>');
    expect(page.match(/&#60;b&#62;a &#38; &#34;/g)).toHaveLength(11);
  });
});

describe('the third-party notices', () => {
  test.each([
    ['node', ['commander', 'decimal.js', '@univerjs/core'], ['@fluentui/react-button', 'chart.js']],
    ['addin', ['react', 'decimal.js', '@e965/xlsx', 'workerpool'], ['commander', '@univerjs/core']],
    ['workbench', ['react', '@univerjs/core', 'css-loader'], ['commander']],
  ])('of dist/%s name what it holds, and nothing else', (bundle, held, absent) => {
    const notices = built(bundle, NOTICES_FILE);
    const names = notices.match(/^\S+(?= \d+\.\S+ \(.*\)$)/gm);
    expect(names).toEqual(expect.arrayContaining(held));
    expect(names.filter((name) => [...absent, '@microsoft/office-js', 'jest'].includes(name))).toEqual([]);
    expect(notices).not.toMatch(/General Public License/i);
    expect(built(bundle, 'LICENSE.txt')).toMatch(/^MIT License/);
  });

  test.each(['node', 'workbench'])(
    "need not cover Univer's hyphenation patterns, which dist/%s leaves out",
    (bundle) => {
      const scripts = readdirSync(join(ROOT, 'dist', bundle)).filter((name) => name.endsWith('.js'));
      expect(scripts.filter((name) => built(bundle, name).includes('"00054,007,06,045,006,07,003'))).toEqual([]);
      expect(scripts.length).toBeLessThan(60);
    },
  );

  function library(license) {
    mkdirSync(scratch('library'), { recursive: true });
    writeFileSync(scratch('library/package.json'), JSON.stringify({ name: 'sums', version: '1.0.0', license }));
    writeFileSync(scratch('library/LICENSE.md'), 'Its terms.');
    writeFileSync(scratch('library/NOTICE'), 'Its notice.');
    return [scratch('library')];
  }

  test.each(['MIT', '(MIT OR GPL-3.0-only)', 'Apache-2.0 AND BSL-1.0'])('quote a library under %s', (licence) => {
    expect(noticesFor(library(licence))).toContain(`sums 1.0.0 (${licence})\n\nIts terms.\n\nIts notice.`);
  });

  test.each(['GPL-3.0-only', '(MIT AND LGPL-2.1-only)', undefined])('stop the build at one under %s', (licence) => {
    expect(() => noticesFor(library(licence))).toThrow('sums is in the bundle');
  });
});
