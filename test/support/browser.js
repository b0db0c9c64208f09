import { join } from 'node:path';
import { chromium } from 'playwright-core';
import { ROOT } from './files';

/** Without a path from findBrowser.js or from the user, it is the installed Edge or Chrome. */
function launch() {
  const args = ['--disable-gpu', '--disable-background-networking', '--disable-component-update'];
  if (process.env.HALLEY_BROWSER) return chromium.launch({ executablePath: process.env.HALLEY_BROWSER, args });
  return chromium.launch({ channel: 'msedge', args }).catch(() => chromium.launch({ channel: 'chrome', args }));
}

let browser;

export function useBrowser() {
  beforeAll(async () => (browser = await launch()));
  afterAll(() => browser?.close());
}

/**
 * `respond` gives the response to an address, `true` to let it through, or nothing. A request that it does not know is
 * stopped before it leaves, and counts as a fault, as does an uncaught error, or anything that the page's own
 * content security policy had to stop.
 */
export async function newPage(viewport, respond) {
  const page = await browser.newPage({ viewport });
  const faults = [];
  page.setDefaultTimeout(60_000);
  page.on('pageerror', (error) => faults.push(error.message));
  page.on('console', (line) => /Content Security Policy/i.test(line.text()) && faults.push(line.text()));
  page.on('websocket', (socket) => faults.push(`opened ${socket.url()}`));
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
