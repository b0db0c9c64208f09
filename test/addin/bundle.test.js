import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { runInContext } from 'node:vm';
import { gzipSync } from 'node:zlib';
import { findFunction } from '../../functions/registry';
import { relabelled } from '../savings/company';
import { ARGUMENTS } from '../savings/smallStudy';
import { call } from '../support/cells';
import { MANUAL_TRIANGLE } from '../support/figures';
import { ROOT } from '../support/files';
import { officeContext } from '../support/officeLayer';

const built = (name) => readFileSync(join(ROOT, 'dist', 'addin', name), 'utf8');
const metadata = JSON.parse(built('functions.json'));

/** Runs the built script in a page where the files that it asks for arrive, or fail to, only when a test says so. */
function loadAddIn() {
  const page = officeContext(() => undefined);
  const waiting = [];
  page.requested = [];
  Object.assign(page.document, {
    currentScript: { tagName: 'SCRIPT', src: 'https://localhost/functions.js' },
    createElement: () => ({ setAttribute() {} }),
    body: { replaceChildren() {} },
    head: {
      appendChild(script) {
        waiting.push(script);
        page.requested.push(Object.keys(page.associated).length);
      },
    },
  });
  // A file is given two minutes to arrive, which would keep the tests waiting.
  page.setTimeout = (action, delay) => (delay > 0 ? 0 : setTimeout(action));
  page.settleRequests = async (type) => {
    for (const script of waiting.splice(0)) {
      if (type === 'load') runInContext(built(basename(script.src)), page);
      script.onload({ type, target: script });
    }
    await new Promise((resolve) => setTimeout(resolve));
  };
  runInContext(built('functions.js'), page);
  // The pane's own files come last, and never arrive.
  waiting.splice(waiting.findIndex(({ src }) => src.includes('/areas.')) + 1);
  return page;
}

const page = loadAddIn();
beforeAll(() => page.settleRequests('load'));
const INVOCATION = { address: 'Sheet1!A1' };

/** Calls as Excel does: each value a matrix, a missing one null, the repeating ones in one array, then an invocation. */
function asExcelPasses(id, args, invocation = { ...INVOCATION }) {
  const { parameters } = metadata.functions.find((each) => each.id === id);
  const matrices = args.map((arg) => (Array.isArray(arg) ? arg : [[arg]]));
  const passed = parameters.map(({ repeating }, position) =>
    repeating ? matrices.slice(position) : (matrices[position] ?? null),
  );
  return [...passed, invocation];
}

const plain = (rows) => JSON.parse(JSON.stringify(rows));
const callAsExcel = (id, ...args) => plain(page.associated[id](...asExcelPasses(id, args)));

function errorFrom(...args) {
  try {
    return callAsExcel(...args);
  } catch (error) {
    return [error instanceof page.CustomFunctions.Error, error.code, error.message];
  }
}

test('every id in functions.json is associated, before any other file is asked for', () => {
  expect(Object.keys(page.associated)).toEqual(metadata.functions.map(({ id }) => id));
  expect(new Set(page.requested)).toEqual(new Set([metadata.functions.length]));
});

test.each(metadata.functions.map(({ id }) => id))('%s answers with the digits of call', async (id) => {
  const { args } = findFunction(id).example;
  expect(plain(await page.associated[id](...asExcelPasses(id, args)))).toEqual(call(id, ...args));
});

test("a refusal is Excel's own error, with its sentence", () => {
  expect(errorFrom('CURVE.DF', 3, 1)).toEqual([true, '#VALUE!', expect.stringMatching('curve: it holds 3')]);
  expect(errorFrom('CURVE.DF', [[0.01, 0.02]], 3)).toEqual([
    true,
    '#N/A',
    expect.stringMatching('last rate is for maturity 2'),
  ]);
});

test("Excel's error cells are understood, and options may be null", () => {
  const { Error: CellError, ErrorCode } = page.CustomFunctions;
  const future = new CellError(ErrorCode.notAvailable);
  expect(
    callAsExcel('RESERVE.CHAINLADDER', [
      [100, 150],
      [200, future],
    ]),
  ).toEqual(call('ACT.RESERVE.CHAINLADDER', [[100, 150], [200]]));
  expect(errorFrom('CURVE.DF', new CellError(ErrorCode.divisionByZero), 1)[2]).toMatch('holds the error #DIV/0!');
  expect(page.associated['CURVE.DF']([[1]], [[1]], null, INVOCATION)[0][0]).toBe(0.5);
});

describe('before the other areas have arrived', () => {
  const exampleOf = (id) => findFunction(id).example.args;
  const ask = (early, id, args = exampleOf(id), invocation) =>
    early.associated[id](...asExcelPasses(id, args, invocation));

  test('the first areas answer at once, and a call to another waits for its code', async () => {
    const early = loadAddIn();
    for (const id of ['PICK', 'CURVE.DF', 'LIFE.QX', 'RESERVE.MACK', 'BE.CLAIMS', 'AUDIT.HASH'])
      expect(plain(ask(early, id))).toEqual(call(id, ...exampleOf(id)));
    const outcomes = Promise.allSettled([ask(early, 'IFRS17.CSM'), ask(early, 'RM.MARGIN', [100, 3, 2025])]);
    await early.settleRequests('load');
    const [answered, refused] = await outcomes;
    expect(plain(answered.value)).toEqual(call('IFRS17.CSM', ...exampleOf('IFRS17.CSM')));
    expect(refused.reason).toMatchObject({ code: '#VALUE!', message: expect.stringMatching('curve: it holds 3') });
  });

  test('a failed fetch gives a sentence, and the next call fetches again', async () => {
    const early = loadAddIn();
    const failed = ask(early, 'IFRS17.CSM').catch((error) => error);
    await early.settleRequests('error');
    expect(await failed).toMatchObject({ code: '#N/A', message: expect.stringMatching('could not be fetched') });
    const retried = ask(early, 'IFRS17.CSM');
    await early.settleRequests('load');
    expect(plain(await retried)).toEqual(call('IFRS17.CSM', ...exampleOf('IFRS17.CSM')));
  });

  test('a long call that is cancelled while it waits is not run', async () => {
    const [early, invocation] = [loadAddIn(), {}];
    const study = ARGUMENTS.with(6, relabelled(ARGUMENTS[6], { Scenarios: 800 }));
    const outcome = ask(early, 'ORSA.STUDY', study, invocation).catch((error) => error.message);
    invocation.onCanceled();
    await early.settleRequests('load');
    expect(await outcome).toMatch('cancelled');
  });
});

describe('a long calculation, in a page without workers', () => {
  const start = (invocation) =>
    page.associated['RESERVE.BOOTSTRAP'](MANUAL_TRIANGLE, [[40_000]], [[1]], [[['horizon=year']]], invocation);

  test('may be a call of any function, so Excel is told that it can cancel them all', () => {
    expect(metadata.functions.filter(({ options }) => !options?.cancelable)).toEqual([]);
  });

  test('answers later, with the digits of call', async () => {
    const pending = start({});
    expect(pending.then).toBeDefined();
    expect(JSON.parse(JSON.stringify(await pending))).toEqual(
      call('ACT.RESERVE.BOOTSTRAP', MANUAL_TRIANGLE, 40_000, 1, 'horizon=year'),
    );
  });

  test('stops when Excel cancels it', async () => {
    const invocation = {};
    const pending = start(invocation);
    invocation.onCanceled();
    await expect(pending).rejects.toMatchObject({ code: '#N/A', message: expect.stringMatching('cancelled') });
  });

  test('refuses bad input at once', () => {
    expect(errorFrom('RESERVE.BOOTSTRAP', MANUAL_TRIANGLE, -1, 1)).toEqual([
      true,
      '#VALUE!',
      expect.stringMatching('simulations: it holds -1'),
    ]);
  });
});

test('the script that registers the functions holds none of the heavy libraries, and no file holds the engine', () => {
  expect(built('functions.js')).not.toMatch(/react|fluent|SheetJS|chart\.js/i);
  expect(gzipSync(built('functions.js')).length).toBeLessThan(250_000);
  for (const name of readdirSync(join(ROOT, 'dist', 'addin')).filter((file) => file.endsWith('.js')))
    expect(built(name)).not.toMatch(/\buniver(?!s)/i);
});

test.each([
  ['commonjs', "const halley = require('halley-actuarial');"],
  ['module', "import * as halley from 'halley-actuarial';"],
])('the package exports call to %s', (type, load) => {
  const script = `${load} console.log(Object.keys(halley).filter((key) => !/default|__esModule/.test(key)).join(), halley.call('ACT.CURVE.DF', 1, 2)[0][0]);`;
  expect(execFileSync(process.execPath, [`--input-type=${type}`, '-e', script], { cwd: ROOT, encoding: 'utf8' })).toBe(
    'call 0.25\n',
  );
});

test('the French descriptions are in their own file, and not in the script that registers the functions', () => {
  const french = JSON.parse(built('functions.fr.json'));
  expect(french.functions.map(({ id }) => id)).toEqual(metadata.functions.map(({ id }) => id));
  expect(JSON.stringify(french)).toContain('La table de la loi de Makeham');
  expect(String(built('functions.js'))).not.toContain('La table de la loi de Makeham');
});
