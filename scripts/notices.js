// The licences of the libraries whose code is in a bundle, taken from the modules that webpack put there.
const { readdirSync, readFileSync } = require('node:fs');
const { basename, dirname, join } = require('node:path');

const NOTICES_FILE = 'THIRD-PARTY-NOTICES.txt';

/** Those that ask for no more than a notice. Any other stops the build, until someone has read it. */
const PERMISSIVE = ['0BSD', 'Apache-2.0', 'BSD-2-Clause', 'BSD-3-Clause', 'BSL-1.0', 'ISC', 'MIT'];

/** `licence` is an SPDX expression. One that mixes AND with OR has to be permissive throughout. */
function isPermissive(licence) {
  const verdicts = licence.split(/ (?:AND|OR) /).map((id) => PERMISSIVE.includes(id.replace(/[()]/g, '')));
  return licence.includes(' AND ') ? verdicts.every(Boolean) : verdicts.some(Boolean);
}

const libraryFolderOf = (file) => /^.*[\\/]node_modules[\\/](?:@[^\\/]+[\\/])?[^\\/]+/.exec(file)?.[0] ?? [];

/** The folders of the libraries in a compilation's chunks. webpack adds a runtime of its own to each. */
function bundledLibraries({ chunks, chunkGraph }) {
  const files = [...chunks]
    .flatMap((chunk) => chunkGraph.getChunkModules(chunk))
    .flatMap((module) => module.modules ?? module)
    .flatMap((module) => module.resource ?? []);
  return [...new Set([...files.flatMap(libraryFolderOf), dirname(require.resolve('webpack/package.json'))])];
}

function describeLibrary(folder) {
  const { name, version, license, author } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  if (typeof license !== 'string' || !isPermissive(license))
    throw new Error(`${name} is in the bundle, and its licence (${license}) is not listed in ${basename(__filename)}.`);
  const texts = readdirSync(folder)
    .filter((file) => /^(licen[cs]e|notice|copying)/i.test(file))
    .sort()
    .map((file) => readFileSync(join(folder, file), 'utf8').replaceAll('\r\n', '\n').trim());
  const credit = author ? `, by ${author.name ?? author}` : '';
  return {
    title: `${name} ${version} (${license})`,
    text:
      texts.join('\n\n') ||
      `Published under ${license}${credit}, without a licence file. See https://spdx.org/licenses/.`,
  };
}

/** Libraries that share one text are listed together above it. */
function noticesFor(folders) {
  const titlesByText = new Map();
  for (const { title, text } of folders.map(describeLibrary).sort((a, b) => (a.title < b.title ? -1 : 1)))
    titlesByText.set(text, new Set(titlesByText.get(text)).add(title));
  const sections = [...titlesByText].map(([text, titles]) => `${[...titles].join('\n')}\n\n${text}`);
  const opening = 'Halley is under the MIT licence. The scripts in this folder also hold code from these libraries.';
  return `${[opening, ...sections].join(`\n\n${'='.repeat(80)}\n\n`)}\n`;
}

module.exports = { NOTICES_FILE, bundledLibraries, noticesFor };
