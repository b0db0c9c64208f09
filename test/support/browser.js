import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { chromium } from 'playwright-core';
import { ROOT } from './files';

const LIBRARY_FOLDERS = ['/usr/lib/x86_64-linux-gnu', '/usr/lib64', '/usr/lib'];

/** On Linux the browser comes inside an npm package. Elsewhere it is the installed Edge or Chrome, or HALLEY_BROWSER. */
async function launch() {
  const args = ['--disable-gpu', '--disable-background-networking', '--disable-component-update'];
  if (process.env.HALLEY_BROWSER) return chromium.launch({ executablePath: process.env.HALLEY_BROWSER, args });
  if (process.platform !== 'linux')
    return chromium.launch({ channel: 'msedge', args }).catch(() => chromium.launch({ channel: 'chrome', args }));
  // With this set, the package also unpacks the libraries that a bare system lacks, and points the loader at them.
  if (!LIBRARY_FOLDERS.some((folder) => existsSync(`${folder}/libnss3.so`)))
    process.env.AWS_EXECUTION_ENV = 'AWS_Lambda_nodejs20.x';
  const executablePath = await require('@sparticuz/chromium').executablePath();
  return chromium.launch({ executablePath, args, env: { ...process.env } });
}

let browser;

export function useBrowser() {
  beforeAll(async () => (browser = await launch()));
  afterAll(() => browser?.close());
}

/**
 * `respond` gives the response to an address, `true` to let it through, or nothing. A request that it does not know is
 * stopped before it leaves, and counts as a fault, as does an uncaught error.
 */
export async function newPage(viewport, respond) {
  const page = await browser.newPage({ viewport });
  const faults = [];
  page.setDefaultTimeout(60_000);
  page.on('pageerror', (error) => faults.push(error.message));
  await page.route('**/*', (route) => {
    const response = respond(route.request().url());
    if (response) return response === true ? route.continue() : route.fulfill(response);
    faults.push(`asked for ${route.request().url()}`);
    return route.abort();
  });
  return { page, faults };
}

/** For a person to look at, in out/screenshots. */
export const screenshot = (page, name) => page.screenshot({ path: join(ROOT, 'out', 'screenshots', `${name}.png`) });
