import { strFromU8, unzipSync } from 'fflate';
import { call } from '../../functions';
import { findFunction, FUNCTIONS } from '../../functions/registry';
import { areaAt } from '../../workbook/address';
import { chartsAt, chartsOf } from '../../workbook/charts';
import { placeChart } from '../../workbook/charts/place';
import { newXlsx, readXlsx } from '../../workbook/xlsx/read';
import { writeXlsx } from '../../workbook/xlsx/write';
import { openBook } from '../support/engine';

const exampleOf = (name, ...more) => call(name, ...findFunction(name).example.args, ...more);
const outline = ({ rows }) =>
  rows.map(
    ({ label, depth = 0, figures }) => `${' '.repeat(depth)}${label} ${figures.map((x) => Number(x.toFixed(2)))}`,
  );
const heights = ({ points }) => points.map(({ y }) => y);
const TRIANGLE = [
  ['Origin', 12, 24],
  [2023, 100, 140],
  [2024, 100, 160],
  [2025, 100, null],
];

test('no result of any example breaks the charts, and none has a figure that is not finite', () => {
  const topics = new Set();
  for (const { name } of FUNCTIONS) {
    for (const chart of chartsOf(exampleOf(name))) {
      topics.add(chart.topic);
      expect([name, JSON.stringify(chart).includes('null')]).toEqual([name, false]);
      if (chart.topic === 'csm')
        expect([name, chart.rows.map(({ label }) => label)]).toEqual([name, expect.not.arrayContaining(['Other'])]);
    }
  }
  expect([...topics]).toEqual(
    expect.arrayContaining(['curve', 'mortality', 'development', 'residuals', 'quantiles', 'scr', 'csm', 'fan']),
  );
});

test('survivors are charted as death rates', () => {
  const [chart] = chartsOf([
    ['Âge', 'lx'],
    [60, 1000],
    [61, 900],
    [62, 450],
    [63, 0],
  ]);
  expect(heights(chart.lines[0])).toBeNear([0.1, 0.5, 1]);
});

test.each([null, '', 0])("a triangle's future, as %p, is not drawn, and its residuals are Mack's", (blank) => {
  const cells = [
    ['Origin', 12, 24, 36],
    [2023, 100, 140, 150],
    [2024, 100, 160, blank],
    [2025, 100, blank, blank],
  ];
  const [development, byOrigin] = chartsOf(cells);
  expect(development.lines.map(heights)).toEqual([[100, 140, 150], [100, 160], [100]]);
  // The factor is 1.5 and sigma is √2.
  expect(heights(byOrigin.lines[0])).toBeNear([-Math.SQRT1_2, Math.SQRT1_2]);
});

test('a histogram holds every simulation once', () => {
  const [{ lines, marks }] = chartsOf([
    ['Simulation', 'Reserve'],
    ...Array.from({ length: 100 }, (_, i) => [i + 1, i + 1]),
  ]);
  expect(heights(lines[0])).toEqual(Array(10).fill(0.1));
  expect(marks.map(({ x }) => x)).toBeNear([50.5, 1 + 99 * 0.995]);
});

test('the SCR tree opens a module only with the table that gives its figure', () => {
  const market = (up, equity) =>
    call(
      'SCR.MARKET',
      [
        ['Interest up', up],
        ['Equity', equity],
      ],
      2025,
    );
  const total = call(
    'SCR.TOTAL',
    [
      ['Market', 50],
      ['Operational', 4],
      ['Adjustment DT', -10],
    ],
    2025,
  );
  expect(outline(chartsOf(total, [market(3, 4), market(30, 40)])[0])).toEqual([
    'SCR 44',
    ' BSCR 50',
    '  Market 50',
    '   Interest 30',
    '    Interest up 30',
    '   Equity 40',
    '   Diversification -20',
    ' Operational 4',
    ' Adjustment DT -10',
  ]);
  expect(chartsOf(total, [market(40, 30), market(30, 40)])[0].rows).toHaveLength(5);
});

test('the waterfall leads from the opening CSM to the closing one, and shows what it cannot explain', () => {
  const table = call('IFRS17.CSM', 100, 0.1, [[1, 1]]);
  expect(chartsOf(table).map(outline)).toEqual([
    ['Opening 100', 'Interest 10', 'Release -55', 'Closing 55'],
    ['Opening 55', 'Interest 5.5', 'Release -60.5', 'Closing 0'],
    ['Opening 100', 'Interest 15.5', 'Release -115.5', 'Closing 0'],
  ]);
  table[1][table[0].indexOf('Closing')] = 60;
  expect(outline(chartsOf(table)[0])).toContain('Other 5');
});

test('a fan has the quantiles of each year', () => {
  const rows = Array.from({ length: 101 }, (_, i) => [
    [i + 1, 0, 1],
    [i + 1, 1, 100 - i],
  ]).flat();
  const [fan] = chartsOf([['Scenario', 'Year', 'Equity'], ...rows]);
  expect(fan.lines.flatMap(heights)).toBeNear([1, 5, 1, 25, 1, 50, 1, 75, 1, 95]);
});

test('any cell of a result or of a typed table selects the whole, and an error in it is told', async () => {
  const { workbook, enter, engine } = openBook();
  await enter({
    A1: 'Paid claims',
    A2: TRIANGLE,
    E1: '=ACT.RESERVE.CHAINLADDER(A2:C5)',
    A9: [
      ['Maturity', 'Spot'],
      [1, 0.01],
      [2, '=1/0'],
    ],
  });
  await engine.calculate();
  const at = async (address) => chartsAt(await workbook.snapshot(), { sheet: 'Sheet1', area: areaAt(address) });
  expect((await at('B4')).source.area).toEqual(areaAt('A2:C5'));
  expect(outline((await at('G3:H4')).charts[0])).toEqual(['2023 140,0', '2024 160,0', '2025 100,50']);
  expect(await at('P30')).toBeUndefined();
  await expect(at('A10')).rejects.toThrow('B11 holds #DIV/0!');
});

test('a placed chart goes into the file, whose next save keeps it', async () => {
  const { workbook } = openBook();
  const drawing = { png: btoa('picture'), width: 200, height: 100, description: '=1+1 <b>"&' };
  await placeChart(workbook, drawing, { sheet: 'Sheet1', area: areaAt('A1:B3') }, new Date('2026-01-05T09:30:00Z'));
  expect((await workbook.read('Chart')).flat()).toEqual([
    drawing.description,
    expect.stringMatching('Sheet1!A1:B3 on 2026-01-05 09:30 UTC'),
  ]);
  const saved = readXlsx(writeXlsx(newXlsx(), await workbook.snapshot()));
  const parts = unzipSync(writeXlsx(saved, saved.book));
  expect(strFromU8(parts['xl/media/image1.png'])).toBe('picture');
  expect(strFromU8(parts['xl/drawings/drawing1.xml'])).toMatch(
    /cx="1905000" cy="952500".*descr="=1\+1 &lt;b&gt;&quot;&amp;"/,
  );
  expect(strFromU8(parts['xl/worksheets/sheet2.xml'])).toMatch(/<pageSetup[^>]*><drawing /);
});
