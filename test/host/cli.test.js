import { spawn } from 'node:child_process';
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { get } from 'node:http';
import { join } from 'node:path';
import { strFromU8, unzipSync } from 'fflate';
import { call, range, sum } from '../support/cells';
import { dataPath, describeWithData } from '../support/data';
import { QUARG_MACK } from '../support/figures';
import { halley, hasLibreOffice, ROOT, scratch, seenInLibreOffice, TRIANGLE_CSV } from '../support/files';

beforeAll(() => {
  writeFileSync(scratch('paid.csv'), TRIANGLE_CSV);
  expect(halley('template', 'closing', '--out', 'closing.xlsx')).toMatchObject({ status: 0, stderr: '' });
});

const calc = (...args) => halley('calc', ...args, '--json').json()[0];

describe('eval', () => {
  test('prints a line for each formula, with the digits of call', () => {
    const run = halley(
      'eval',
      '=ACT.RESERVE.MACK(Paid,"tail=1,05")',
      'ACT.CURVE.DF(3,1)',
      '=1/3',
      '--bind',
      'Paid=paid.csv',
      '--json',
    );
    expect(run.json()).toEqual([
      {
        value: call(
          'ACT.RESERVE.MACK',
          QUARG_MACK.map((row, index) => [2019 + index, ...row]),
          'tail=1.05',
        ),
      },
      { error: '#VALUE!', message: expect.stringMatching(/^curve: it holds 3\./) },
      { value: [[1 / 3]] },
    ]);
    expect(run.status).toBe(1);
  });

  test('prints a table for people', () => {
    expect(halley('eval', '={"Item","Value";"a",1.5;"long one",20}')).toMatchObject({
      status: 0,
      stdout: 'Item      Value\na           1.5\nlong one     20\n',
    });
  });
});

describeWithData('--bind', () => {
  test("takes EIOPA's zip, a French table and a triangle", () => {
    const bindings = [
      `Curve=${dataPath('eiopa/EIOPA_RFR_20251130.zip')}; country=France; va=yes`,
      `Men=${dataPath('mortality/TH-TF-00-02.xls')};table=TH décès`,
      `Paid=${dataPath('triangles/raa.csv')}`,
    ];
    const run = halley(
      'eval',
      '--json',
      'ACT.CURVE.SPOT(Curve,10)',
      'ACT.LIFE.QX(Men,60)',
      'ACT.PICK(ACT.RESERVE.MACK(Paid),1990,"Std error")',
      ...bindings.flatMap((binding) => ['--bind', binding]),
    );
    expect(run.json().map(({ value }) => value)).toBeNear([0.02836, 1 - 84558 / 85538, 24566.2879109896]);
  });

  test('binds several curves at once, and obeys an overrule', () => {
    const { json, status } = halley(
      'eval',
      '=ACT.CURVE.SPOT(RFR_VA,10)',
      '=ACT.CURVE.SPOT(RFR_Up,10)',
      '=ACT.LIFE.QX(Insee,106)',
      '--json',
      '--bind',
      `RFR=${dataPath('eiopa/EIOPA_RFR_20221231_Term_Structures.xlsx')}; va=no,yes; shock=none,up`,
      '--bind',
      `Insee=${dataPath('mortality/fe_t68.xlsx')}; year=2019; sex=male; close=106`,
    );
    expect([status, ...json().map(({ value }) => value[0][0])]).toEqual([0, 0.03282, 0.04391, 1]);
  });

  test('a refused table writes nothing, and a wrong overrule is a wrong call', () => {
    const abridged = halley('import', dataPath('mortality/t2975.xml'), '--into', 'none.xlsx', '--name', 'Abridged');
    expect(abridged).toMatchObject({ status: 1, stderr: expect.stringMatching('abridged table') });
    expect(readdirSync(scratch())).not.toContain('none.xlsx');
    expect(halley('import', `${dataPath('mortality/t887.xml')}; scale=7`).status).toBe(2);
  });

  test('import lists the choices', () => {
    expect(halley('import', dataPath('eiopa/EIOPA_RFR_20251130.zip')).stdout).toMatch(
      /2025-11-30: 41 curves[^]*country \(default Euro\): Euro, Austria[^]*va \(default no\): no, yes/,
    );
    expect(halley('import', dataPath('mortality/TH-TF-00-02.xls')).stdout).toMatch('table=TH 00-02 décès; sex=male');
  });
});

describe('the template closing', () => {
  // Worked from the regulation and the standard, without any of Halley's code. Chain ladder is the manual's, section 3.4.3.
  function independently({ coc, weight }) {
    const nodes = [
      [0, 0],
      [1, 0.02076],
      [10, 0.02863],
      [14, 0.03076],
      [20, 0.03209],
      [30, 0.03285],
      [60, 0.03311],
    ].map(([t, rate]) => [t, (1 + rate) ** -t]);
    const df = (t) => {
      const next = Math.max(
        1,
        nodes.findIndex(([maturity]) => maturity >= t),
      );
      const [[t0, p0], [t1, p1]] = nodes.slice(next - 1);
      return p0 * (p1 / p0) ** ((t - t0) / (t1 - t0));
    };
    const loaded = [252601, 111027, 67104, 44489, 28143, 16261, 10450, 7292, 4943].map((paid) => 1.1 * paid);
    const claims = loaded.map((flow, t) => (flow + 0.002 * (sum(loaded.slice(t)) - flow / 2)) * df(t + 0.5));
    const q = (age, scale) =>
      age >= 110 ? 1 : scale * -Math.expm1(-(0.00022 + (2.7e-6 * 1.124 ** age * 0.124) / Math.log(1.124)));
    const alive = (age, t, scale) => range(t, age).reduce((p, x) => p * (1 - q(x, scale)), 1);
    const annuities = (scale) =>
      range(41).map(
        (t) =>
          df(t) *
          sum(
            [
              [70, 900],
              [74, 750],
              [79, 520],
              [85, 300],
            ].map(([age, amount]) => amount * alive(age, t, scale)),
          ),
      );
    const [C, A] = [sum(claims), sum(annuities(1))];
    const pair = (a, b, rho) => Math.sqrt(a * a + 2 * rho * a * b + b * b);
    const life = pair(sum(annuities(0.8)) - A, 0.03 * A, 0.25);
    const nonLife = pair(3 * pair(0.08 * 520000, 0.09 * C, 0.5), 30000, 0.25);
    const [i, e, p, s, x, c] = [21000, 48000, 15000, 36000, 4000, 2500];
    const market = Math.sqrt(
      i * i + e * e + p * p + s * s + x * x + c * c + 1.5 * e * (p + s) + p * s + 0.5 * x * (i + e + p + s),
    );
    const basic = (m, d, l, n) => Math.sqrt(m * m + d * d + l * l + n * n + 0.5 * (m * (d + l + n) + d * l) + d * n);
    const operational = 0.03 * C + 0.0045 * A;
    const reference = basic(0, 18000, life, 0.27 * C) + operational;
    const left = (t) => (sum(claims.slice(t)) + sum(annuities(1).slice(t))) / df(t);
    return {
      BestEstimate: C + A,
      SCR: basic(market, 18000, life, nonLife) + operational - 40000,
      RiskMargin: coc * sum(range(41).map((t) => (weight(t) * reference * left(t) * df(t + 1)) / left(0))),
      CSM: 27000 - 1600 - sum([3600, 4200, 4600, 4400, 3800].map((claim, t) => (claim + 450) * df(t + 1))),
    };
  }
  const results = ({ BestEstimate, SCR, RiskMargin, CSM }) => [BestEstimate, SCR, RiskMargin, CSM];

  test('gives the results of an independent calculation, under both regimes', () => {
    const { names, errors } = calc('closing.xlsx');
    expect(errors).toEqual([]);
    expect(names.Reserve).toBeWithin(542308.34, 0.005);
    // The payments above are rounded to whole numbers.
    expect(results(names)).toBeWithin(results(independently({ coc: 0.06, weight: () => 1 })), 3);
    const revised = calc('closing.xlsx', '--set', 'rules=2027-01-30').names;
    expect(results(revised)).toBeWithin(
      results(independently({ coc: 0.0475, weight: (t) => Math.max(0.96 ** t, 0.5) })),
      3,
    );
  });

  (hasLibreOffice ? test : test.skip)('shows its results, checks and tables in LibreOffice', () => {
    const summary = seenInLibreOffice(scratch('closing.xlsx'), 'Closing');
    expect([6, 7, 8, 10].map((row) => summary[row][1])).toBeNear(results(calc('closing.xlsx').names));
    expect(summary.slice(-5).map((row) => row[1])).toEqual(Array(5).fill('OK'));
    expect(JSON.stringify(seenInLibreOffice(scratch('closing.xlsx'), 'Reserving').slice(4))).toMatch(
      /^(?!.*#NAME).*542308\.3/,
    );
  });

  test('a check fails when it should', () => {
    halley('calc', 'closing.xlsx', '--set', 'Handling=500%', '--out', 'broken.xlsx');
    expect(strFromU8(unzipSync(readFileSync(scratch('broken.xlsx')))['xl/worksheets/sheet1.xml'])).toMatch(
      /<v>FAILED<\/v>.*<cfRule type="cellIs" dxfId="0" priority="1" operator="notEqual">/,
    );
  });

  test('takes an imported triangle in place of its own', () => {
    writeFileSync(scratch('own.xlsx'), readFileSync(scratch('closing.xlsx')));
    expect(halley('import', 'paid.csv', '--into', 'own.xlsx', '--name', 'Paid').stdout).toMatch(
      'It was Inputs!$A$16:$K$26, which is kept.',
    );
    expect(calc('own.xlsx')).toMatchObject({ names: { Reserve: expect.closeTo(5938.21050637643, 8) }, errors: [] });
  });

  test('is listed, and is added to a workbook that exists', () => {
    expect(halley('template').stdout).toMatch(/^closing /);
    writeFileSync(scratch('twice.xlsx'), readFileSync(scratch('closing.xlsx')));
    expect(halley('template', 'closing', '--out', 'twice.xlsx').stdout).toMatch('which already existed');
    const { names } = calc('twice.xlsx', '--set', 'Tail_2=1.01');
    expect([names.Reserve, names.Reserve_2]).toBeWithin([542308.34, 542308.34 + 0.01 * (542308.34 + 3909340)], 0.01);
  });
});

describe('calc', () => {
  test('changes no file without --out, and with it saves the new values', () => {
    const before = readFileSync(scratch('closing.xlsx'));
    const changed = calc(
      'closing.xlsx',
      '--set',
      'Handling=12,5%',
      '--set',
      'NonProportional=no',
      '--out',
      'changed.xlsx',
    ).names;
    expect([changed.Handling, readFileSync(scratch('closing.xlsx')).equals(before)]).toEqual([0.125, true]);
    expect(calc('changed.xlsx').names).toEqual(changed);
  });

  test('lists the cells in error with their sentences, causes first', () => {
    const run = halley('calc', 'closing.xlsx', '--set', 'Tail==1+1');
    expect([run.status, run.stderr.split('\n')[0]]).toEqual([
      1,
      expect.stringMatching(/^Reserving!A4 {2}#VALUE! {2}tail: the text "=1\+1" is not one of/),
    ]);
    expect(calc('closing.xlsx', '--set', 'Rules=2010').errors).toContainEqual({
      cell: 'Capital!D21',
      error: '#VALUE!',
      message: expect.stringMatching('before Solvency II'),
    });
  });
});

describe('import', () => {
  test('creates a workbook, and one that fails leaves it as it was', () => {
    expect(halley('import', 'paid.csv', '--into', 'new.xlsx', '--name', 'Paid', '--store', 'admin').status).toBe(0);
    const before = readFileSync(scratch('new.xlsx'));
    expect(strFromU8(unzipSync(before)['xl/workbook.xml']).match(/sheet name="[^"]*"/g)).toEqual([
      'sheet name="Paid"',
      'sheet name="Halley register"',
    ]);
    writeFileSync(scratch('bad.csv'), TRIANGLE_CSV.replace('3758', 'oops\u001b[2J'));
    expect(halley('import', 'bad.csv', '--into', 'new.xlsx', '--name', 'More')).toMatchObject({
      status: 1,
      stderr: expect.stringMatching('origin 2021 at age 24 holds the text "oops \\[2J"'),
    });
    expect(readFileSync(scratch('new.xlsx')).equals(before)).toBe(true);
  });

  test('a write that fails leaves nothing behind', () => {
    mkdirSync(scratch('folder/taken.xlsx'), { recursive: true });
    expect(halley('calc', 'closing.xlsx', '--out', 'folder/taken.xlsx')).toMatchObject({
      status: 1,
      stderr: expect.stringMatching('cannot be written'),
    });
    expect(readdirSync(scratch('folder'))).toEqual(['taken.xlsx']);
  });
});

test.each([
  [2, [], 'Usage: halley'],
  [2, ['calk'], 'Did you mean calc?'],
  [2, ['eval'], 'missing required argument'],
  [2, ['eval', '=1', '--bind', 'paid.csv'], '--bind takes NAME=FILE'],
  [2, ['eval', '=1', '--bind', 'Paid=paid.csv; table'], '"table" is not a choice'],
  [2, ['import', 'paid.csv', '--into', 'never.xlsx'], '--into and --name go together'],
  [2, ['import', 'paid.csv', '--into', 'never.xlsx', '--name', 'TGH05'], 'Try TGH_05.'],
  [2, ['template', 'closeing', '--out', 'never.xlsx'], 'Did you mean "closing"?'],
  [2, ['template', 'closing', '--out', 'never.xlsx', '--store', 'cloud'], 'Give developer'],
  [2, ['calc', 'closing.xlsx', '--set', 'Tial=1'], 'Did you mean "Tail"?'],
  [2, ['calc', 'closing.xlsx', '--set', 'SCR=1'], 'calculated by a formula'],
  [2, ['calc', 'closing.xlsx', '--set', 'Premium=1,000'], 'could be either of two numbers'],
  [2, ['calc', 'closing.xlsx', '--out', 'never.xlsm'], 'End its name with .xlsx'],
  [2, ['serve', '--port', 'x'], 'whole number'],
  [1, ['calc', 'absent.xlsx'], 'absent.xlsx cannot be read: there is no such file'],
  [1, ['calc', 'paid.csv'], 'paid.csv: it is not an .xlsx workbook'],
  [1, ['import', 'paid.csv; table=other'], 'it has no table "other"'],
])('exits with %i for %j', (status, args, sentence) => {
  expect(halley(...args)).toMatchObject({ status, stdout: '', stderr: expect.stringContaining(sentence) });
  expect(existsSync(scratch('never.xlsx'))).toBe(false);
});

test('serve gives the workbench on loopback, and no other file', async () => {
  const server = spawn(process.execPath, [join(ROOT, 'bin', 'halley.js'), 'serve', '--port', '0']);
  try {
    const { hostname, port } = new URL(
      await new Promise((resolve) => server.stdout.once('data', (line) => resolve(/http\S+/.exec(line)[0]))),
    );
    const statusOf = (path) =>
      new Promise((resolve) => get({ hostname, port, path }, (response) => resolve(response.resume().statusCode)));
    expect(hostname).toBe('127.0.0.1');
    expect(await Promise.all(['/', '/workbench.js', '/../node/cli.js', '/%', '/absent.js'].map(statusOf))).toEqual([
      200, 200, 404, 404, 404,
    ]);
    expect(halley('serve', '--port', port)).toMatchObject({ status: 1, stderr: expect.stringMatching('is in use') });
  } finally {
    server.kill();
  }
});
