import { readFileSync } from 'node:fs';
import { createContext, runInContext } from 'node:vm';

/** Microsoft's own Excel API layer, unmodified. office.js itself is not loaded: it looks for a host, and for telemetry. */
const LAYER = readFileSync(require.resolve('@microsoft/office-js/dist/excel-web-16.00.js'), 'utf8');

/** Sends every request to `answerExcel`, and stands in for the two things that only office.js provides. */
const CONNECTION = `
  const link = new OfficeExtension.SessionBase();
  link._resolveRequestUrlAndHeaderInfo = async () => ({ url: 'http://localhost/', headers: {} });
  link._createRequestExecutorOrNull = () => ({
    executeAsync: async (id, flags, { Body }) => ({ ErrorCode: '', ErrorMessage: '', Headers: {}, Body: JSON.parse(await answerExcel(JSON.stringify(Body))) }),
  });
  OfficeExtension.SessionBase._overrideSession = link;
  window.associated = {};
  CustomFunctions.associate = (id, code) => (associated[id] = code);
  window.Office = Object.assign(window.Office ?? {}, { onReady: async () => ({ host: 'Excel' }) });
`;

/** What a browser test serves in place of office.js. */
export const OFFICE_SCRIPT = `${LAYER}\n;{${CONNECTION}}`;

export const answering = (excel) => async (request) => JSON.stringify(await excel().answer(JSON.parse(request)));

/** A global object with that layer in it. `excel` returns the fake that is to answer. */
export function officeContext(excel) {
  const context = createContext({
    console,
    setTimeout,
    clearTimeout,
    setInterval,
    clearInterval,
    TextEncoder,
    navigator: { userAgent: '' },
    location: { href: 'https://localhost/', search: '', hash: '' },
    document: { getElementsByTagName: () => [], addEventListener() {} },
    addEventListener() {},
    answerExcel: answering(excel),
  });
  runInContext(`var window = this, self = this; ${OFFICE_SCRIPT}`, context);
  return context;
}
