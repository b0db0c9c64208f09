const { readFileSync } = require('node:fs');
const { join } = require('node:path');
const { ROOT } = require('./stamp');

/** What manifest.xml holds, and where `npm start` serves the add-in. */
const DEVELOPMENT_ADDRESS = 'https://localhost:3000/';

function hostingAddress(text = DEVELOPMENT_ADDRESS) {
  const url = URL.canParse(text) ? new URL(text) : undefined;
  if (url?.protocol !== 'https:' || /[?#]/.test(text) || url.username) {
    throw new Error(
      `--url ${text}: Excel loads add-ins over HTTPS only. Give a folder's address, such as https://tools.example.com/halley/.`,
    );
  }
  return url.href.replace(/\/?$/, '/');
}

function manifestFor(address) {
  return readFileSync(join(ROOT, 'manifest.xml'), 'utf8').replaceAll(DEVELOPMENT_ADDRESS, () =>
    address.replaceAll('&', '&amp;'),
  );
}

module.exports = { hostingAddress, manifestFor };
