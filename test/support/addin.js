import { existsSync } from 'node:fs';
import { join } from 'node:path';
import axe from 'axe-core';
import { areaAt } from '../../workbook/address';
import { newPage, screenshot, useBrowser } from './browser';
import { FakeExcel } from './fakeExcel';
import { ROOT } from './files';
import { answering, OFFICE_SCRIPT } from './officeLayer';

// The built add-in in Chromium at 320 pixels, on Microsoft's API layer. The test answers every request itself.

export const ORIGIN = 'https://localhost:3000';
export const OFFICE_JS = 'https://appsforoffice.microsoft.com/lib/1/hosted/office.js';

const FILE_SLICE = 4096;

/** Runs in the page: what office.js puts in `Office.context`, as its reference describes it. */
function addContext({ language, background, slice }) {
  const answer = (callback, value) => setTimeout(() => callback({ status: 'succeeded', value }));
  async function getFileAsync(_, callback) {
    const bytes = await window.excelFile();
    const getSliceAsync = (index, then) => {
      const data = bytes.slice(index * slice, (index + 1) * slice);
      answer(then, { data, index, size: data.length });
    };
    window.openFiles = (window.openFiles ?? 0) + 1;
    const closeAsync = () => window.openFiles--;
    answer(callback, { size: bytes.length, sliceCount: Math.ceil(bytes.length / slice), getSliceAsync, closeAsync });
  }
  window.Office.FileType = { Compressed: 'compressed' };
  const value = {
    displayLanguage: language,
    officeTheme: { bodyBackgroundColor: background },
    document: { url: 'C:\\Closings\\December.xlsx', getFileAsync },
  };
  // The API layer has a `context` of its own, which cannot be replaced.
  window.Office = Object.create(window.Office, { context: { value } });
}

async function seriousFindings(page) {
  if (!(await page.evaluate(() => 'axe' in window))) await page.evaluate(axe.source);
  // A colour that is still fading in would be measured half-way.
  await page.evaluate(() =>
    document.getAnimations().forEach((each) => each.effect.getTiming().iterations < Infinity && each.finish()),
  );
  const { violations } = await page.evaluate(() => window.axe.run({ resultTypes: ['violations'] }));
  return violations
    .filter(({ impact }) => impact === 'serious' || impact === 'critical')
    .flatMap(({ id, nodes }) =>
      nodes.map(({ html, failureSummary }) => `${id}: ${html.slice(0, 120)} ${failureSummary}`),
    );
}

const overflows = (page) =>
  page.evaluate(() =>
    [...document.querySelectorAll('html, nav, [role=tabpanel]')].some((box) => box.scrollWidth > box.clientWidth),
  );

/** Returns what opens the pane. A test fails if the page asks another host for anything, or breaks its own policy. */
export function usePane() {
  useBrowser();
  const opened = [];
  afterEach(async () => {
    for (const { page, excel, faults } of opened.splice(0)) {
      const overflow = await overflows(page);
      await page.close();
      excel.close();
      expect({ faults, overflow }).toEqual({ faults: [], overflow: false });
    }
  });

  return async ({ language = 'en-US', isDark = false, height = 760, excel = new FakeExcel() } = {}) => {
    const context = { language, background: isDark ? '#262626' : '#E6E6E6', slice: FILE_SLICE };
    const requests = [];
    const { page, faults } = await newPage({ width: 320, height }, (url) => {
      requests.push(url);
      if (url === OFFICE_JS)
        return { contentType: 'text/javascript', body: `${OFFICE_SCRIPT};(${addContext})(${JSON.stringify(context)})` };
      const path = join(ROOT, 'dist', 'addin', new URL(url).pathname);
      return url.startsWith(ORIGIN) && existsSync(path) ? { path } : undefined;
    });
    opened.push({ page, excel, faults });
    await page.exposeFunction(
      'answerExcel',
      answering(() => excel),
    );
    await page.exposeFunction('excelFile', async () => [...(await excel.file())]);
    await page.goto(`${ORIGIN}/taskpane.html`);
    await page.getByRole('tablist').waitFor();
    return {
      page,
      excel,
      requests,
      show: (name) => page.getByRole('tab', { name }).click(),
      press: (name) => page.getByRole('button', { name, exact: true }).click(),
      see: (text) => page.getByText(text).locator('visible=true').first().waitFor(),
      select: (address, sheet = 'Sheet1') => (excel.selected = { sheet, area: areaAt(address) }),
      /** Text that starts with = is entered as a formula. */
      async put(address, rows, sheet = 'Sheet1') {
        const cells = rows.map((row) => row.map((cell) => (/^=/.test(cell) ? { formula: cell } : cell)));
        await excel.book.write(sheet, { ...areaAt(address), cells });
        excel.touch();
      },
      /** Takes a screenshot of a page that fits and that axe passes. */
      async look(name) {
        const findings = await seriousFindings(page);
        await screenshot(page, `pane-${name}`);
        expect({ findings, overflow: await overflows(page) }).toEqual({ findings: [], overflow: false });
      },
    };
  };
}
