import { read, utils } from '@e965/xlsx';
import { unzipSync, zipSync } from 'fflate';
import { choicesAmong, choosePart, chooseParts, nameParts } from '../../workbook/import/choose';
import { readSourceFile } from '../../workbook/import/file';
import { call, columnOf, one, pick, refusal } from '../support/cells';
import { dataBytes, describeWithData } from '../support/data';
import { cellsOf, factsOf, open, partIn } from '../support/imports';

describeWithData("EIOPA's files, under any name", () => {
  const month = (date) =>
    `eiopa/EIOPA_RFR_${date.replaceAll('-', '')}${date === '2025-11-30' ? '.zip' : '_Term_Structures.xlsx'}`;

  test.each([
    ['2015-06-30', 53, {}, 1, -0.00022],
    ['2015-06-30', 53, { country: 'US' }, 10, 0.02439],
    ['2016-12-31', 53, {}, 150, 0.0368],
    ['2016-12-31', 53, { country: 'UK' }, 10, 0.01079],
    ['2020-12-31', 53, {}, 10, -0.00367],
    ['2022-12-31', 53, { va: 'yes' }, 10, 0.03282],
    ['2023-05-31', 53, { country: 'EUR' }, 20, 0.02722],
    ['2023-05-31', 53, { country: 'GB' }, 10, 0.04044],
    ['2024-12-31', 52, { country: 'mexico' }, 10, 0.0975],
    ['2025-11-30', 41, {}, 10, 0.02686],
    ['2025-11-30', 41, { va: 'yes' }, 10, 0.02836],
    ['2025-11-30', 41, { country: 'BG' }, 10, 0.02635],
    ['2025-12-31', 41, {}, 150, 0.03305],
    ['2026-06-30', 41, { country: 'Czech Republic' }, 10, 0.04137],
  ])('%s has %i curves, and %j at %i years is %d', (date, count, choices, maturity, rate) => {
    expect(choicesAmong(open(month(date)).parts).get('country')).toHaveLength(count);
    expect(choosePart(open(month(date)), choices).referenceDate).toBe(date);
    expect(one('ACT.CURVE.SPOT', cellsOf(month(date), choices), maturity)).toBe(rate);
  });

  test('every published curve is accepted as it stands, those that touch 0 included', () => {
    for (const date of ['2015-06-30', '2016-12-31', '2020-12-31']) {
      for (const { cells } of open(month(date)).parts.filter(({ kind }) => kind === 'curve')) {
        expect(
          call(
            'ACT.CURVE.SPOT',
            cells,
            cells.slice(1).map(([maturity]) => [maturity]),
          ),
        ).toEqual(cells.slice(1).map(([, rate]) => [rate + 0]));
      }
    }
  });

  test('parameters come without their binary noise', () => {
    expect(factsOf(month('2015-06-30'))).toMatchObject({ UFR: '4.2%', Alpha: '0.130976', VA: 'none' });
    expect(factsOf(month('2020-12-31'), { va: 'yes' }).VA).toBe('7 bp');
    expect(factsOf(month('2024-12-31'), { country: 'Mexico', va: 'yes' }).VA).toBe('none');
  });

  const qbOf = (date) => `eiopa/EIOPA_RFR_${date.replaceAll('-', '')}_Qb_SW.xlsx`;
  const ZIP = month('2025-11-30');

  test.each([
    ['2020-12-31', 'up', 0.00633],
    ['2020-12-31', 'down', -0.00367],
    ['2024-12-31', 'up', 0.03267],
    ['2024-12-31', 'down', 0.01564],
    ['2026-06-30', 'down', 0.01967],
  ])('the euro curve of %s, shocked %s, is %d at 10 years, whatever the file stores', (date, shock, rate) => {
    expect(pick(cellsOf(month(date), { shock }), 10)).toBe(rate);
  });

  test.each([
    ['2015-06-30', -2.105633553, -2.059192097],
    ['2022-12-31', 10.41035573, 11.236337321],
    ['2023-05-31', -9.595509898, -10.723324284],
    ['2025-12-31', -0.08092805, 0.050655542],
    ['2026-06-30', 2.071496921, 6.673986782],
  ])('the first euro Qb of %s is %d, and %d with VA', (date, ...expected) => {
    expect(['no', 'yes'].map((va) => cellsOf(qbOf(date), { va })[1][1])).toBeWithin(expected, 5e-10);
  });

  test('Qb come at their own times, and are not taken for a curve', () => {
    expect(cellsOf(qbOf('2015-06-30'), { country: 'United Kingdom' })[1]).toBeWithin([0.5, 0.013254012], 5e-10);
    expect(cellsOf(qbOf('2020-12-31'), { country: 'GB' })).toHaveLength(101);
    expect(cellsOf(qbOf('2022-12-31'), { country: 'Mexico' })).toHaveLength(131);
    expect(refusal('ACT.CURVE.SPOT', cellsOf(qbOf('2025-12-31')), 10)).toMatch('headed "Qb"');
  });

  test.each(['2015-06-30', '2020-12-31', '2022-12-31', '2023-05-31', '2025-12-31', '2026-06-30'])(
    'the Qb of %s rebuild every published curve to its last digit',
    (date) => {
      for (const { choices, cells } of chooseParts(open(month(date)), { country: 'all', va: 'all' })) {
        const parameters = cellsOf(month(date), { ...choices, show: 'parameters' });
        const qb = cellsOf(qbOf(date), { country: choices.country, va: choices.va });
        const rebuilt = call(
          'ACT.CURVE.REBUILD',
          qb,
          'ufr',
          pick(parameters, 'UFR'),
          'alpha',
          pick(parameters, 'Alpha'),
        );
        expect(columnOf(rebuilt, 'Spot')).toBeWithin(columnOf(cells, 'Spot'), 5.0001e-6);
      }
    },
  );

  test("the zip's parameters hold all that a rebuild needs, unless its workbooks are of two months", () => {
    const parameters = cellsOf(ZIP, { va: 'yes', show: 'parameters' });
    expect(['UFR', 'Alpha', 'CRA', 'LLP'].map((name) => pick(parameters, name))).toEqual([0.033, 0.052163, 0.001, 20]);
    expect(call('ACT.CURVE.REBUILD', parameters, 'decimals=5')).toEqual(cellsOf(ZIP, { va: 'yes' }));
    expect(open(ZIP).parts.filter(({ problem }) => problem)).toEqual([]);
    const mixed = zipSync(
      { 'a/x.xlsx': dataBytes(month('2025-12-31')), 'a/y.XLSX': dataBytes(qbOf('2026-06-30')) },
      { level: 0 },
    );
    expect(() => partIn(mixed, {}, { show: 'parameters' })).toThrow('its Qb do not give its curve for Euro');
  });

  test("from each country's unrounded rates, the VA procedure finds EIOPA's alpha", () => {
    for (const { choices, cells } of chooseParts(open(ZIP), { country: 'all', va: 'yes', show: 'parameters' })) {
      if (pick(cells, 'VA') === 0) continue;
      const basic = call('ACT.CURVE.REBUILD', cellsOf(ZIP, { ...choices, va: 'no' }));
      const options = ['LLP', 'Convergence', 'VA'].flatMap((name) => [name, pick(cells, name)]);
      expect(
        pick(call('ACT.CURVE.SMITHWILSON', basic, pick(cells, 'UFR'), 'show=parameters', ...options), 'Alpha'),
      ).toBe(pick(cells, 'Alpha'));
    }
  });

  test('several curves are chosen in one go, and named after what sets them apart', () => {
    const names = (choices) =>
      nameParts(chooseParts(open(month('2015-06-30')), choices), 'RFR').map(({ name }) => name);
    expect(names({ country: 'FR, Italy', va: 'all' })).toEqual([
      'RFR_France',
      'RFR_Italy',
      'RFR_France_VA',
      'RFR_Italy_VA',
    ]);
    expect(names({ shock: 'all', show: 'all' })).toEqual(['RFR', 'RFR_Up', 'RFR_Down', 'RFR_Parameters']);
    expect(names({ country: 'Korea, South' })).toEqual(['RFR']);
  });

  test('a sheet saved as text is read, unless it is a shocked one', () => {
    const book = read(dataBytes(month('2025-12-31')), { sheets: ['RFR_spot_with_VA', 'Spot_NO_VA_shock_UP'] });
    const saved = (sheet) => utils.sheet_to_csv(book.Sheets[sheet], { FS: ';' }).replace(/(?<=\d)\.(?=\d)/g, ',');
    expect(partIn(saved('RFR_spot_with_VA')).cells).toEqual(cellsOf(month('2025-12-31'), { va: 'yes' }));
    expect(() => partIn(saved('Spot_NO_VA_shock_UP'))).toThrow("one of EIOPA's shocked sheets");
  });

  test('a wrong choice, the wrong workbook and a cut download are named for what they are', () => {
    expect(() => cellsOf(ZIP, { country: 'Frnace' })).toThrow('it has no country "Frnace". Did you mean "France"?');
    expect(() => cellsOf(ZIP, { table: 'x' })).toThrow('its choices are country, va, shock and show');
    const [spreads, , , portfolios] = Object.values(unzipSync(dataBytes(ZIP)));
    expect(() => partIn(spreads)).toThrow('fundamental spreads (PD_CoD), which holds no curve');
    expect(() => partIn(portfolios)).toThrow('reference portfolios (VA_portfolios), which holds no curve');
    expect(() => partIn(dataBytes(ZIP), { scale: '100' })).toThrow('the choice scale does not apply');
    expect(() => readSourceFile('a.zip', dataBytes(ZIP).slice(0, 2e6))).toThrow('a.zip: it is damaged or cut short');
  });
});
