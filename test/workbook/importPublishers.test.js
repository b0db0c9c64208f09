import { choosePart } from '../../workbook/import/choose';
import { call, columnOf, one, pick, range, refusal } from '../support/cells';
import { dataBytes, describeWithData } from '../support/data';
import { cellsOf, factsOf, open, partIn } from '../support/imports';

const table = (file, choices) => cellsOf(`mortality/${file}`, choices);
const qx = (...args) => one('ACT.LIFE.QX', ...args);

describeWithData('the French tables', () => {
  const period = 'mortality/TH-TF-00-02.xls';
  const generational = 'mortality/TGF05-TGH05.xls';

  test.each([
    [period, { table: 'TH 00-02 décès' }, 60, 0.011456896],
    [period, { table: 'th deces' }, 110, 1],
    [period, { table: 'décès', sex: 'M' }, 60, 0.011456896],
    [period, { table: 'TH vie' }, 60, 0.007153139],
    [generational, { sex: 'male' }, 65, 0.004382167],
    [generational, { table: 'TGF05' }, 65, 0.003194119],
    ['mortality/TH00-02_D.xls', {}, 65, 0.017190902],
  ])('%s with %j gives at %i a q of %d', (path, choices, age, rate) => {
    expect(one('ACT.LIFE.QX', cellsOf(path, choices), age, 'born=1960')).toBeWithin(rate, 5e-10);
  });

  test('an age before a table starts has no rate', () => {
    expect(() => one('ACT.LIFE.QX', cellsOf(period, { table: 'TH vie' }), 15)).toThrow(
      'the ages with a rate are 16 to 113',
    );
    expect(() => one('ACT.LIFE.QX', cellsOf(generational, { table: 'TGH05' }), 35, 'born=1960')).toThrow(
      'no death rate at age 35',
    );
  });

  test('an ambiguous choice lists what fits', () => {
    expect(() => cellsOf(period, { sex: 'female' })).toThrow(
      '2 of its parts fit. Choose "table=TF 00-02 décès; sex=female" or "table=TF 00-02 vie; sex=female".',
    );
    expect(choosePart(open(generational), { table: 'TGH05' }).suggestedName).toBe('TGH_05');
  });
});

describeWithData("the publishers' own figures", () => {
  const DAV = 'Germany_Annuities_DAV2004R';
  const FIRST_ORDER = { table: '1. Ordnung', sex: 'male' };

  test.each([
    ['fe_t68.xlsx', { year: '2019', sex: 'male' }, 65, '', 0.01342],
    ['fe_t68.xlsx', { year: '2019', sex: 'femmes' }, 65, '', 0.00623],
    ['fe_t68.xlsx', { year: '1999', sex: 'male' }, 65, '', 0.01879],
    ['fe_t69qmort.xlsx', { year: '2019', sex: 'female' }, 0, '', 0.00308],
    ['fe_t69qmort.xlsx', { year: '2019', sex: 'female' }, 100, '', 0.30039],
    ['fe_t69qmort.xlsx', { sex: 'male' }, 65, 'born=1954', 0.01299],
    ['fltper_1x1.txt', { year: '2018' }, 65, '', 0.00828],
    ['fltper_1x1.txt', { year: '1922' }, 0, '', 0.06684],
    ['fltper_1x1.txt', { year: '1922' }, 110, '', 1],
    ['fltper_1x1.txt', { year: 'grid' }, 65, 'born=1953', 0.00828],
    ['t32003.xml', {}, 60, '', 0.0156562943],
    ['t32003.xml', {}, 106, '', 1],
    ['t1580.xml', {}, 60, '', 0.01146],
    ['t2585.xml', {}, 65, '', 0.008106],
    ['t1152.xml', {}, 40, 'selected=40', 0.00026],
    ['t1152.xml', {}, 64, 'selected=40', 0.00888],
    ['t1152.xml', {}, 65, 'selected=40', 0.00966],
    ['t17.csv', {}, 65, '', 0.01145],
    ['t1076.xml', {}, 16, 'selected=15', 0.00036],
    ['t1076.xml', {}, 120, 'selected=98', 1],
    ['t887.xml', {}, 5, '', 0.000291],
    ['Germany_Endowments_DAV2008T.csv', { table: '1. Ordnung Aggregat', sex: 'male' }, 65, '', 0.018832],
    ['Germany_Endowments_DAV2008T.csv', { table: 'Männer 2. Ordnung Aggregat' }, 65, '', 0.014054],
    ['Germany_Endowments_DAV2008T.csv', { table: '1. Ordnung Aggregat', sex: 'f' }, 65, '', 0.010025],
    [`${DAV}.csv`, { table: 'Aggregat 1. Ordnung', sex: 'male' }, 65, '', 0.008886],
    [`${DAV}.csv`, { table: 'Aggregattafel 1. Ordnung', sex: 'female' }, 65, '', 0.00483],
    [`${DAV}_AVBase.csv`, { ...FIRST_ORDER, sex: 'female' }, 65, '', 0.002229],
  ])('%s with %j has at %i, with "%s", a q of %d', (file, choices, age, option, rate) => {
    expect(qx(table(file, choices), age, option)).toBe(rate);
  });

  test('no part of any file is left unread', () => {
    for (const file of [
      'fe_t68.xlsx',
      'fe_t69qmort.xlsx',
      'fltper_1x1.txt',
      `${DAV}.csv`,
      'Germany_Endowments_DAV2008T.csv',
    ])
      expect(open(`mortality/${file}`).parts.filter(({ problem }) => problem)).toEqual([]);
  });

  test("the printed survivors are kept beside the rates, from which the publishers' expectancies follow", () => {
    const [insee, hmd] = [
      table('fe_t68.xlsx', { year: '2019', sex: 'male' }),
      table('fltper_1x1.txt', { year: '2018' }),
    ];
    expect([pick(insee, 65, 'Printed lx'), pick(hmd, 65, 'Printed lx')]).toEqual([85148, 91212]);
    expect(one('ACT.LIFE.EXPECTANCY', table('fltper_1x1.txt', { year: '1922' }), 1, 'complete=true')).toBeWithin(
      62.04,
      0.005,
    );
  });

  test('two formats of one table agree', () => {
    expect(table('t1152.csv')).toEqual(table('t1152.xml'));
    expect(qx(table('t1577.xml'), 65, 'born=1960')).toBeWithin(0.003194119, 5e-10);
    expect(open('mortality/t17.csv').parts[0].title).toBe('1980 CSO Basic Table – Female, ANB');
  });

  test.each(['TH', 'TF'])('the French shifts turn %s 00-02 into the published shifted table, once', (name) => {
    const [plain, shifted] = ['décès', 'vie'].map((use) => table('TH-TF-00-02.xls', { table: `${name} ${use}` }));
    const ages = [range(97, 16)];
    expect(call('ACT.LIFE.QX', call('ACT.LIFE.SHIFT', plain, name), ages)).toBeNear(call('ACT.LIFE.QX', shifted, ages));
    expect(refusal('ACT.LIFE.SHIFT', shifted, name)).toMatch('already shifted');
  });

  test('DAV 2004 R, by its trend and by its shifts', () => {
    const base = table(`${DAV}.csv`, { ...FIRST_ORDER, table: 'Aggregat 1. Ordnung' });
    const trend = table(`${DAV}_Trends.csv`, FIRST_ORDER);
    expect(pick(trend, 65)).toBe(0.02591357);
    expect(qx(call('ACT.LIFE.IMPROVE', base, trend, 1999), 65, 'born=1960')).toBeWithin(0.00453, 5e-7);
    const shifts = table(`${DAV}_AV.csv`, FIRST_ORDER);
    expect([1910, 1965, 2020].map((year) => pick(shifts, year))).toEqual([12, 0, -13]);
    expect(qx(call('ACT.LIFE.SHIFT', table(`${DAV}_AVBase.csv`, FIRST_ORDER), shifts), 53, 'born=1910')).toBe(0.00398);
  });

  test('improvement scales are not mortality tables, and project one', () => {
    const [g2, mp] = [table('t2583.xml'), table('t3610.xml')];
    expect([pick(g2, 65), pick(g2, 105), pick(mp, 65, 2020), pick(mp, 65, 2036)]).toEqual([0.015, 0, -0.0025, 0.0131]);
    expect(qx(call('ACT.LIFE.IMPROVE', table('t2585.xml'), g2, 2012), 65, 'born=1960')).toBeNear(
      0.008106 * 0.985 ** 13,
    );
    expect(qx(call('ACT.LIFE.IMPROVE', table('t2585.xml'), mp, 2019, 'year=2020'), 65)).toBeNear(0.008106 * 1.0025);
    for (const scale of [g2, mp])
      expect(refusal('ACT.LIFE.QX', scale, 65, 'born=1960')).toMatch('holds improvement rates');
  });

  test('an age before the table, or before selection has a rate, has none', () => {
    expect(refusal('ACT.LIFE.QX', table('t887.xml'), 4)).toMatch('#N/A table: there is no death rate at age 4');
    expect(refusal('ACT.LIFE.QX', table('t1076.xml'), 15, 'selected=15')).toMatch('no death rate at age 15');
  });

  test('what was detected is shown, and an open table is closed only by choice', () => {
    const choices = { year: '2019', sex: 'male' };
    expect(choosePart(open('mortality/fe_t68.xlsx'), choices).detected).toEqual({
      kind: 'aggregate',
      values: 'q',
      scale: '100000',
      basis: 'last',
      close: '',
    });
    expect(factsOf('mortality/fe_t69qmort.xlsx', choices)['Age basis']).toBe('age reached in the year');
    expect(factsOf('mortality/t1076.xml')).toMatchObject({
      'Age basis': 'age nearest birthday',
      'Closing age': '120, where q = 1',
    });
    expect(refusal('ACT.LIFE.ANNUITY', table('fe_t68.xlsx', choices), 65, 0)).toMatch('Close the table');
    expect(refusal('ACT.LIFE.QX', table(`${DAV}.csv`, { table: 'Aggregat Bestand', sex: 'male' }), 121)).toMatch(
      'no death rate',
    );
    const closed = partIn(dataBytes('mortality/fe_t68.xlsx'), { close: '106' }, choices).cells;
    expect(columnOf(closed, 'qx').slice(-3)).toEqual([0.26289, 0.26289, 1]);
  });

  test('a file of many years asks for one, and an abridged table is named', () => {
    expect(() => table('fltper_1x1.txt')).toThrow('98 of its parts fit. Choose year among 1922, 1923');
    expect(() => table('t2975.xml')).toThrow('it is an abridged table');
  });

  test('the HMD is read without its title, and with a missing value', () => {
    const text = Buffer.from(dataBytes('mortality/fltper_1x1.txt')).toString().split('\n').slice(2, 114).join('\n');
    expect(qx(partIn(text).cells, 0)).toBe(0.06684);
    expect(() => partIn(text.replace('0.02467', '      .'), { values: 'q' })).toThrow('no rate at age 1');
  });

  test.each([
    't1152.xml',
    't1152.csv',
    't17.csv',
    'fltper_1x1.txt',
    'TH-TF-00-02.xls',
    'TGF05-TGH05.xls',
    'fe_t69qmort.xlsx',
  ])('%s, cut short anywhere, is refused or gives only what the whole file does', (file) => {
    const bytes = dataBytes(`mortality/${file}`);
    const { choices } = open(`mortality/${file}`).parts[0];
    for (const share of [0.003, 0.1, 0.37, 0.62, 0.81, 0.93, 0.99]) {
      let outcome;
      try {
        outcome = partIn(
          bytes.slice(0, Math.floor(share * bytes.length)),
          {},
          { ...choices, table: choices.table.replace('renamed', 't') },
        ).cells;
      } catch (error) {
        outcome = error.name;
      }
      expect(['InputError', table(file, choices)]).toContainEqual(outcome);
    }
  });
});
