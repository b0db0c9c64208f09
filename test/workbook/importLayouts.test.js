import { readdirSync } from 'node:fs';
import fc from 'fast-check';
import { zipSync } from 'fflate';
import { InputError } from '../../src/errors';
import { examineFile } from '../../workbook/import/file';
import { call, one, range } from '../support/cells';
import { dataPath, describeWithData } from '../support/data';
import { bytesOf, TRIANGLE_CSV } from '../support/files';
import { cellsOf, open, partIn, savedForms, workbookOf } from '../support/imports';

const cellsIn = (...args) => partIn(...args).cells;
const csv = (rows, delimiter = ',') => rows.map((row) => row.join(delimiter)).join('\n');
const across = (rows) => rows[0].map((_, column) => rows.map((row) => row[column]));

describe('a curve', () => {
  const CURVE = [
    ['Maturity', 'Spot'],
    [1, -0.00123],
    [2, 0],
    [3, 0.0228],
    [5, 0.02686],
    [10, 0.031],
  ];
  const inPercent = (heading, write) =>
    csv(
      [['Échéance', heading], ...CURVE.slice(1).map(([years, rate]) => [years, write((100 * rate).toFixed(3))])],
      ';',
    );

  test.each([
    ...savedForms(CURVE, 5),
    ['across', csv(across(CURVE))],
    ['with percent signs', inPercent('Taux', (text) => `${text.replace('.', ',')} %`)],
    ['with percent signs under a heading in percent', inPercent('Taux (%)', (text) => `${text}%`)],
    ['in percent by its heading', inPercent('Taux zéro-coupon en %', (text) => text.replace('.', ','))],
    ['in percent, unsaid', inPercent('Taux', String)],
    ['in basis points', 'Tenor,Zero rate (bp)\n12M,-12.3\n2Y,0\n3Y,228\n5Y,268.6\n10Y,310'],
    ['in months', 'Maturity (months),Spot\n12,-0.00123\n24,0\n36,0.0228\n60,0.02686\n120,0.031'],
    ['without a header', csv(CURVE.slice(1))],
    [
      'beside remarks and its date',
      csv(CURVE.map((row, line) => [line ? '2025-12-31' : 'Date', ...row, ['Remarks', 'odd'][line] ?? ''])),
    ],
    ['lined up with spaces', csv(CURVE, '   ')],
  ])('%s', (_, file) => {
    expect(cellsIn(file)).toEqual(CURVE);
  });

  test('a column of spot rates alone starts at year 1', () => {
    expect(cellsIn('Taux spot\n0,02\n0,021\n0,022').at(-1)).toEqual([3, 0.022]);
    expect(() => cellsIn('Spot\n0.02\n\n0.022')).toThrow('the rate at maturity 2 holds nothing');
  });

  test('figures such as 2,076 are no thousands', () => {
    expect(cellsIn('Maturité;Taux\n1;2,076\n2;2,163\n3;2,283')[1]).toEqual([1, 0.02076]);
  });

  test('each column is a curve, and other rates keep their name', () => {
    const text = 'Maturity,Base,With VA,Swap,Discount factor\n1,0.02,0.021,0.022,0.98\n2,0.03,0.031,0.032,0.94';
    expect(cellsIn(text, {}, { table: 'with va' })[2]).toEqual([2, 0.031]);
    expect(['swap', 'discount'].map((table) => cellsIn(text, {}, { table })[0][1])).toEqual([
      'Swap',
      'Discount factor',
    ]);
  });

  test.each([
    ['Maturity,Rate\n1,0.25\n2,0.5\n3,0.75', 'may be a decimal, a percentage or basis points'],
    ['Maturity,Rate (%)\n1,0.05\n2,0.1\n3,0.15', 'may be a decimal, a percentage or basis points'],
    ['Maturity,Spot\n1,2,076\n2,2,163\n3,2,283', 'line 2 has more fields than the header'],
    ['Maturity,Spot\n1,0.02\n2,\n3,0.03', 'the rate at maturity 2 holds nothing'],
    ['Maturity,Continuous rate\n1,0.02\n2,0.03', 'annually compounded'],
  ])('%j is refused', (text, sentence) => {
    expect(() => cellsIn(text)).toThrow(sentence);
  });

  test('a doubtful scale is settled by the user', () => {
    expect(cellsIn('Maturity,Rate\n1,0.25\n2,0.5', { scale: '100' })[2]).toEqual([2, 0.005]);
  });
});

describe('a mortality table', () => {
  const SURVIVORS = [
    ['Age', 'lx'],
    [90, 100000],
    [91, 80120],
    [92, 4012],
    [93, 970],
    [94, 0],
  ];
  const RATES = [
    ['Age', 'qx'],
    [88, 0.01146],
    [89, 0.1523],
    [90, 0.5],
    [91, 1],
  ];
  const scaled = (heading, scale, title = '') =>
    title +
    csv([['Âge', heading], ...RATES.slice(1).map(([age, rate]) => [age, Number((rate * scale).toFixed(6))])], ';');

  test.each([
    ...savedForms(SURVIVORS, 0),
    ['across', csv(across(SURVIVORS))],
    ['without a header', csv(SURVIVORS.slice(1))],
  ])('of survivors, %s', (_, file) => {
    expect(cellsIn(file)).toEqual(SURVIVORS);
  });

  test.each([
    ...savedForms(RATES, 5),
    ['oldest first', csv([RATES[0], ...RATES.slice(1).reverse()])],
    ['per mille', scaled('qx (‰)', 1000)],
    ['per 100,000 by its title', scaled('Quotient', 1e5, 'Quotients de mortalité pour 100 000\n')],
    ['per 1,000 by its last rate', scaled('qx', 1000)],
    ['with a row of units', scaled('qx\nans;%', 100)],
    ['with percent signs', scaled('qx (%)', 100).replace(/\d$/gm, '$& %')],
    [
      'with ages in words',
      csv(RATES)
        .replace(/^(\d+)/gm, '$1 ans')
        .replace('91 ans', '91 et plus'),
    ],
    ['lined up with spaces and decimal commas', csv(RATES, '    ').replaceAll('.', ',')],
  ])('of rates, %s', (_, file) => {
    expect(cellsIn(file)).toEqual(RATES);
  });

  test.each([
    ['side by side', 'Age,Hommes,Femmes\n60,0.01,0.005\n61,0.02,0.007'],
    ['named in their headings', 'Age,qx M,qx F\n60,0.01,0.005\n61,0.02,0.007'],
    ['one under the other', 'Sex,Age,qx\nM,60,0.01\nM,61,0.02\nF,60,0.005\nF,61,0.007'],
  ])('the sexes %s', (_, text) => {
    expect(['male', 'female'].map((sex) => cellsIn(text, {}, { sex })[2][1])).toEqual([0.02, 0.007]);
    expect(() => cellsIn(text)).toThrow('2 of its parts fit');
  });

  test('a table that cannot be read does not leave its neighbour as the only one', () => {
    expect(() => cellsIn('Age,qx M,qx F\n60,0.01,0.005\n61,oops,0.007\n62,0.03,0.008')).toThrow('2 of its parts fit');
  });

  test('of survivors and rates, the column that was not rounded from the other is taken', () => {
    expect(cellsIn('Age,lx,qx\n60,85538,0.01146\n61,84558,1')[0]).toEqual(['Age', 'lx']);
    const rounded = 'Age,lx,qx\n108,30,0.50821\n109,15,0.52991\n110,7,1';
    expect(one('ACT.LIFE.QX', cellsIn(rounded), 109)).toBe(0.52991);
    expect(one('ACT.LIFE.QX', cellsIn(rounded, { values: 'l' }), 109)).toBeNear(8 / 15);
  });

  test('exposures headed L are no survivors, and rates without a name can be chosen', () => {
    const rows = range(12).map((age) => [
      age,
      3000 + 100 * (age % 2),
      ...[1, 2, 3].map((load) => (load * (age + 1)) / 1000),
    ]);
    const text = csv([['Alter', 'L_x^M', 'q_x', 'qbar_x', 'Loaded'], ...rows]);
    expect(['q_x', 'qbar', 'loaded'].map((table) => cellsIn(text, {}, { table })[1])).toEqual([
      [0, 0.001],
      [0, 0.002],
      [0, 0.003],
    ]);
  });

  test('a rate that is truly 0 stays a rate', () => {
    expect(call('ACT.LIFE.QX', cellsIn('Age,qx\n7,0.0002\n8,0\n9,0.0001'), [[7, 8, 9]])).toBeWithin(
      [0.0002, 0, 0.0001],
      1e-15,
    );
  });

  test('a last q of 1 closes the survivors, and a spacer column moves no generation', () => {
    expect(one('ACT.LIFE.ANNUITY', cellsIn('Age,lx,qx\n60,1000,0.1\n61,900,1'), 60, 0)).toBeNear(1.9);
    expect(
      one('ACT.LIFE.QX', cellsIn('Birth year\nAge,1960,,1961\n60,0.01,,0.02\n61,0.03,,0.04'), 60, 'born=1961'),
    ).toBe(0.02);
  });

  test('years that nothing names are asked about', () => {
    const text = 'Age,2020,2021\n60,0.01,0.009\n61,0.02,0.018';
    expect(() => cellsIn(text)).toThrow('kind=generational or kind=calendar');
    expect(one('ACT.LIFE.QX', cellsIn(text, { kind: 'calendar' }), 61, 'born=1960')).toBe(0.018);
    expect(one('ACT.LIFE.QX', cellsIn(text, { kind: 'generational' }), 61, 'born=2020')).toBe(0.02);
  });

  test('select rates that stand by attained age are asked about', () => {
    const ultimate = (age) => Number((0.001 * 1.1 ** (age - 40)).toFixed(6));
    const text = csv([
      ['Age', 1, 2, 'Ultimate'],
      ...range(20, 40).map((age) => [age, ultimate(age) / 2, ultimate(age) * 0.75, ultimate(age)]),
    ]);
    expect(() => cellsIn(text)).toThrow('rows=attained or rows=selection');
    expect(one('ACT.LIFE.QX', cellsIn(text, { rows: 'attained' }), 51, 'selected=50')).toBe(ultimate(51) * 0.75);
  });

  test.each([
    ['Age,qx\n60,0.05\n65,0.08\n70,0.12', 'it is an abridged table: its ages go 60, 65, 70'],
    ['Age,qx\n0,0.05\n1-4,0.02\n5-9,0.01\n10-14,0.01', 'it is an abridged table'],
    ['Age,qx\n60,0.01\n61,0.02\n62,0.02\n64,0.03\n65,0.04', 'age 64 follows age 62'],
    ['Age,qx\n60,11.4\n61,12.3', 'its rates reach 12.3, and nothing says on what scale'],
    ['Age,qx (‰)\n94,0.3\n95,0.4', 'it says that its rates are per 1000, yet the largest is 0.4'],
    ['Age,Lapse rate\n30,0.1\n31,0.08', 'it is a table of lapse rates'],
    ['Table de rachats\nAge;qx\n30;0,1\n31;0,08', 'it is a table of lapse rates'],
    ['Policy year,Lapse rate\n1,0.1\n2,0.08', 'it is a table of lapse rates'],
    ['Year,Lapse rate\n1,0.1\n2,0.08', 'it is a table of lapse rates'],
    ['Age,qx\nn/a,0.01\n1,0.02\n2,0.03', 'the age beside 0.01 holds the text "n/a"'],
    ['Age,qx\n0,0.01\n1,0.02\n2,0.03\n3l,0.04', 'the age beside 0.04 holds the text "3l"'],
    ['Age,mx\n60,0.01\n61,0.02', 'central death rates'],
    ['Age,1,2\n60,0.01,0.02\n61,0.02,0.03', 'no column headed Ultimate'],
    ['Age,lx\n0,n/a\n1,900\n2,800', 'holds the text "n/a"'],
    ['Age,lx\n0,1000\n1,\n2,800', 'no survivors at age 1'],
    ['Age,lx,qx\n60,1000,0.2\n61,900,0.3\n62,800,1', 'do not follow from the survivors'],
    ['Age,lx,qx\n60,1000,0.1\n61,900,0.1\n62,810,0.1\n63,72', 'it is cut short'],
  ])('%j is refused', (text, sentence) => {
    expect(() => cellsIn(text)).toThrow(sentence);
  });
});

const xtbml = (contentType, ...tables) =>
  `<XTbML><ContentClassification><ContentType>${contentType}</ContentType><TableName>Made up</TableName></ContentClassification>${tables
    .map(
      (values) =>
        `<Table><MetaData><AxisDef><AxisName>Age</AxisName></AxisDef></MetaData><Values>${values}</Values></Table>`,
    )
    .join('')}</XTbML>`;
const FLAT = '<Axis><Y t="61">4E-02</Y><Y t="60">.03</Y></Axis>';
const TWO_AXES = '<Axis t="60"><Axis><Y t="1">0.01</Y><Y t="2">0.02</Y></Axis></Axis>';

describe('XTbML', () => {
  test('takes positions from the file, and several tables by age one by one', () => {
    expect(cellsIn(xtbml('Annuitant Mortality', FLAT))).toEqual([
      ['Age', 'qx'],
      [60, 0.03],
      [61, 0.04],
    ]);
    expect(cellsIn(xtbml('Annuitant Mortality', FLAT, FLAT.replace('.03', '.02')), {}, { table: '2' })[1]).toEqual([
      60, 0.02,
    ]);
  });

  test.each([
    [xtbml('Termination Voluntary', FLAT), 'it is a table of lapse rates ("Termination Voluntary")'],
    [xtbml('Claim Incidence', FLAT), 'it is a table of "Claim Incidence", not of mortality'],
    [xtbml('Insured Lives Mortality', TWO_AXES), 'with no ultimate table'],
    [xtbml('Insured Lives Mortality', TWO_AXES, TWO_AXES, FLAT), 'it holds 3 tables'],
    [xtbml('Insured Lives Mortality', FLAT).slice(0, -30), 'it is damaged or cut short'],
  ])('refusal %#', (text, sentence) => {
    expect(() => cellsIn(text)).toThrow(sentence);
  });
});

describe('records', () => {
  const ROWS = [
    ['Contract', 'Date', 'Amount', 'Rate'],
    ['Motor fleet', '2025-01-02', 1234567.5, 0.025],
    ['Home', '2025-03-31', -80, 0],
    ['Home', '2024-12-25', 2000, 0.1],
  ];
  const CLEAN = ROWS.map((row, line) =>
    line === 0 ? row : [row[0], [45659, 45747, 45651][line - 1], ...row.slice(2)],
  );
  const upper = (rows) => rows.map((row) => row.map((cell) => (typeof cell === 'string' ? cell.toUpperCase() : cell)));
  const dated = (...dates) =>
    csv(
      ROWS.map((row, line) => (line === 0 ? row : [row[0], dates[line - 1], ...row.slice(2)])),
      ';',
    );

  test.each([
    ...savedForms(ROWS, 3),
    ['with the day first', dated('02/01/2025', '31/03/2025', '25/12/2024')],
    ['with the month first, and a time', dated('1/2/25 10:30 AM', '3/31/25 0:00', '12/25/24 23:59:59')],
    [
      "with units, a ledger's minus and percentages",
      'Contract;Date;Amount;Rate\n;;EUR;%\nMotor fleet;2025-01-02;1234567,5;2,5\nHome;2025-03-31;８０-;0\nHome;2024-12-25;2000;10',
    ],
    ['with dots', dated('02.01.2025', '31.03.2025', '25.12.2024')],
    ['with the names of months', dated('2 janv. 2025', '31-Mar-25', 'December 25th, 2024')],
    [
      'with currency and percent signs',
      'Contract;Date;Amount;Rate\nMotor fleet;2025-01-02;1 234 567,50 €;2,5 %\nHome;2025-03-31;-80,00 €;0 %\nHome;2024-12-25;2 000,00 €;10 %',
    ],
  ])('%s', (_, file) => {
    expect(upper(cellsIn(file))).toEqual(upper(CLEAN));
  });

  test('dates that read both ways are asked about', () => {
    const text = dated('02/01/2025', '03/03/2025', '01/12/2024');
    expect(() => cellsIn(text)).toThrow('"02/01/2025" under Date in line 2 may have its day or its month first');
    expect(['dmy', 'mdy'].map((dates) => cellsIn(text, { dates })[1][1])).toEqual([45659, 45689]);
    expect(() => cellsIn(dated('02/01/2025', '31/02/2025', '25/12/2024'))).toThrow(
      '"31/02/2025" under Date in line 3 is no date',
    );
  });

  test('a column headed % whose figures could be decimals is asked about', () => {
    const text = 'Name,PD (%)\nA,0.05\nB,0.24';
    expect(() => cellsIn(text)).toThrow('its column PD (%) is said to be in percent');
    expect(cellsIn(text, { scale: '100' }).slice(0, 2)).toEqual([
      ['Name', 'PD'],
      ['A', 0.0005],
    ]);
  });

  test('one stray byte leaves the rest of UTF-8 as it is', () => {
    expect(cellsIn(Uint8Array.from([...bytesOf('Ségment,Prime\nSanté,1\nNo'), 0xeb, ...bytesOf(',2')]))[1]).toEqual([
      'Santé',
      1,
    ]);
  });

  test('identifiers and formulas stay text', () => {
    expect(cellsIn('Policy,Note,Amount\n00123,=1+1,5\n456,@x,6').slice(1)).toEqual([
      ['00123', '=1+1', 5],
      ['456', '@x', 6],
    ]);
  });

  test.each([
    'Age,Exposure,Deaths\n60,1000,11\n61,900,12',
    'Age,Sex,Sum assured\n40,M,100000\n35,F,50000\n40,M,20000',
    'Origin,Age,Amount\n2024,12,100\n2024,24,150\n2025,12,120',
    'Year,Amount\n1,100.5\n2,20.5',
    'Name,Maturity,Rate,Value\nA,1,0.02,100\nB,2,0.03,200',
  ])('%j is no table or curve', (text) => {
    expect(partIn(text).kind).toBe('records');
  });

  test('a value with an unquoted comma is refused', () => {
    expect(() => cellsIn('Name,Amount\nA,1\nSmith, Jones,2\nB,3')).toThrow('line 3 has a field under no heading');
  });
});

describeWithData('published lists', () => {
  test('every table of zone weights and correlations is a list', () => {
    const files = ['zone-weights', 'zone-correlations'].flatMap((folder) =>
      readdirSync(dataPath(`natcat/${folder}`)).map((name) => `natcat/${folder}/${name}`),
    );
    expect(files.filter((path) => open(path).parts[0].kind !== 'records')).toEqual([]);
  });

  test("the CAS's 42,845 records, and a matrix headed by numbers", () => {
    const records = cellsOf('triangles/clrd.csv');
    expect([records.length, ...records[1].slice(0, 7)]).toEqual([
      42846,
      86,
      'Allstate Ins Co Grp',
      1988,
      1988,
      1,
      367404,
      70571,
    ]);
    expect(
      cellsOf('natcat/zone-correlations/flood_BE.csv')
        .slice(0, 2)
        .map((row) => row.slice(6, 8)),
    ).toEqual([
      [6, 7],
      [0, 0.25],
    ]);
  });
});

describe('files that would exhaust memory', () => {
  /** An archive whose directory declares a size, without the cost of making one so large. */
  function declaring(size, name) {
    const bytes = zipSync({ [name]: new Uint8Array(100), '[Content_Types].xml': new Uint8Array(1) }, { level: 0 });
    const view = Buffer.from(bytes.buffer);
    view.writeUInt32LE(size, view.indexOf('PK\x01\x02', 0, 'latin1') + 24);
    return bytes;
  }

  test.each([
    [declaring(501 * 2 ** 20, 'xl/worksheets/sheet1.xml'), 'it unpacks to more than the limit of 500 MB'],
    [
      zipSync({ 'a.xlsx': declaring(300 * 2 ** 20, 'a'), 'b.xlsx': declaring(300 * 2 ** 20, 'a') }),
      'it unpacks to more than the limit of 500 MB',
    ],
    [`${'1;'.repeat(10_000)}\n${'1;1\n'.repeat(3000)}`, '20 million cells'],
  ])('refusal %#', (file, sentence) => {
    expect(() => cellsIn(file)).toThrow(sentence);
  });
});

test('a damaged file is read or refused, under any overrule, and never breaks a reader', () => {
  const samples = [
    TRIANGLE_CSV,
    'Title;;\n;Men;\nAge;lx;qx\n60;1000;0,1\n61;900;1',
    'Age / Birth year,1960,1961\n60,0.1,0.1\n61,1,1',
    'Age,1,2,Ultimate\n60,0.01,0.02,0.03\n61,,,1',
    'Year  Age  qx  lx\n2000  0  0.5  10\n2000  1+  1  5\n2001  0  0.5  10\n2001  1+  1  5',
    'Birth year,Shift\n1960,-1\n1961,2',
    'Maturity,Spot (%)\n1,2.5\n2Y,2.6',
    'Name,Date,Amount\nA,13/01/2025,1\nB,01/02/2025,2',
    'Table Identity:,1\nTable # ,1\nMaxScaleValue:,1\nRow\\Column,1\n0,0.5\n1,1',
    ',Menu,Euro\n,,EUR_1\n,Coupon_freq,1\n,UFR,3.3\n,1,0.02\n,2,0.03',
    xtbml('Insured Lives Mortality', TWO_AXES, FLAT),
  ].map(bytesOf);
  const bytes = fc.oneof(fc.nat(255), fc.constantFrom(...bytesOf(',;\n"019-. ')));
  const overrules = fc.record(
    {
      kind: fc.constantFrom(
        'curve',
        'aggregate',
        'generational',
        'calendar',
        'select',
        'improvement',
        'shifts',
        'triangle',
        'records',
      ),
      values: fc.constantFrom('q', 'l'),
      close: fc.constantFrom('1', '70'),
    },
    { requiredKeys: [] },
  );
  fc.assert(
    fc.property(
      fc.constantFrom(
        ...samples,
        workbookOf({
          Table: [
            ['Age', 'qx'],
            [60, 0.5],
            [61, 1],
          ],
        }),
      ),
      fc.array(fc.tuple(fc.nat(), bytes), { maxLength: 5 }),
      fc.oneof(fc.constant({}), overrules),
      (sample, changes, said) => {
        const damaged = sample.slice();
        for (const [at, byte] of changes) damaged[at % damaged.length] = byte;
        let parts = [];
        try {
          ({ parts } = examineFile('t', damaged, said));
        } catch (error) {
          if (!(error instanceof InputError)) throw error;
        }
        for (const { cells, facts, problem = '' } of parts) {
          expect(cells.flat().filter((cell) => cell === undefined || Number.isNaN(cell))).toEqual([]);
          expect(`${problem} ${facts}`).not.toMatch(/undefined|NaN|Infinity/);
        }
      },
    ),
    { numRuns: Number(process.env.HALLEY_FUZZ_RUNS ?? 3000) },
  );
});
