import fc from 'fast-check';
import { BLANKS, call, column, columnOf, pick, refusal, selected, withCell } from '../../support/cells';
import { dataTriangle, describeWithData } from '../../support/data';
import { rowsOf, total, triangles, withLabels } from '../../support/triangles';

const bf = (...args) => call('ACT.RESERVE.BF', ...args);
const capeCod = (...args) => call('ACT.RESERVE.CAPECOD', ...args);
const reserve = (table) => pick(table, 'Total', 'Reserve');

describeWithData('against chainladder-python 0.10.0', () => {
  test.each(BLANKS)('an origin at 0 gets a full reserve, with blanks as %j', (blank) => {
    const rows = withCell(dataTriangle('raa'), 9, 0, 0);
    expect(pick(capeCod(selected(withLabels(rows, 1981), blank, 2, 2), 40000), 1990, 'Reserve')).toBeNear(
      19292.3971065111,
    );
    expect(pick(capeCod(selected(rows, blank, 2, 2), [new Array(10).fill(40000)]), 10, 'Reserve')).toBeNear(
      19292.3971065111,
    );
  });
});

describe('premiums and loss ratios by origin', () => {
  const rows = withLabels(rowsOf('100 150 165; 200 300; 300'), 2023);
  const expected = 0.7 * 440 * (1 - 1 / 1.1) + 0.9 * 660 * (1 - 1 / 1.65);
  const layouts = {
    row: [[220, 440, 660]],
    'headed column': column(['Premium', 220, 440, 660]),
    'labels in any order, with spare years': rowsOf('2025 660; 2022 1; 2023 220; 2024 440'),
    'years above amounts': rowsOf('2023 2024 2025; 220 440 660'),
    'result table': bf(rows, [[220, 440, 660]], 1),
  };

  test.each(Object.keys(layouts).flatMap((layout) => BLANKS.map((blank) => [layout, blank])))(
    '%s, with blanks as %j',
    (layout, blank) => {
      const ratios = selected(column([0.5, 0.7, '90%']), blank, 2, 2);
      expect(reserve(bf(rows, selected(layouts[layout], blank, 2, 2), ratios))).toBeNear(expected);
    },
  );

  test.each(BLANKS)('a %j is asked about, and never reserves an origin at 0 unasked', (blank) => {
    const premiums = [[220, 440, blank]];
    expect(refusal('ACT.RESERVE.BF', rows, premiums, 0.7)).toMatch(/premiums: origin 2025 is blank or 0.*zeros=data/);
    expect(reserve(bf(rows, premiums, 0.7, 'zeros=data'))).toBeNear(0.7 * 440 * (1 - 1 / 1.1));
    expect(refusal('ACT.RESERVE.BF', rows, [[220, blank, blank]], 0.7)).toMatch('premiums: origin 2024 is blank or 0');
  });

  test.each([
    [[[1, 2, 3, 4]], 0.7, "premiums: it has 4 figures for the triangle's 3 origins"],
    [rowsOf('2022 1; 2023 2; 2024 3'), 0.7, '#N/A premiums: it has no origin 2025'],
    [rowsOf('2023 1; 2023 2; 2024 3; 2025 4'), 0.7, 'origin 2023 comes 2 times'],
    [[[220, -1, 660]], 0.7, 'premiums: origin 2024 holds -1'],
    [100, 65, 'lossratio: origin 2023 holds 65. Enter a decimal'],
  ])('refusal %#', (premiums, ratio, sentence) => {
    expect(refusal('ACT.RESERVE.BF', rows, premiums, ratio)).toMatch(sentence);
  });

  test('a factor that chain ladder can do without is needed here', () => {
    const late = withLabels(rowsOf('0 150 165; 0 300; 0'), 2023);
    expect(refusal('ACT.RESERVE.BF', late, 500, 0.7)).toMatch('there is no link ratio from age 12 to 24');
  });
});

test('identities: the expected loss, chain ladder as the limit, and Cape Cod as its own Bornhuetter-Ferguson', () => {
  fc.assert(
    fc.property(triangles, fc.constantFrom('', 'last=2; tail=1.1'), (rows, options) => {
      const ladder = call('ACT.RESERVE.CHAINLADDER', rows, options);
      expect(total(bf(rows, 5000, 0.8, 'iterations=0', options), 'Ultimate')).toBeNear([4000 * rows.length]);
      expect(reserve(bf(rows, [columnOf(ladder, 'Ultimate')], 1, options))).toBeNear(reserve(ladder));
      expect(reserve(capeCod(rows, 5000, 'decay=1e-15', options))).toBeNear(reserve(ladder), 1e-9);
      const table = capeCod(rows, 1e6, 'decay=0.7', options);
      expect(reserve(bf(rows, table, table, options))).toBeNear(reserve(table));
      const [latest, ultimate, expected] = total(capeCod(rows, 5000, options), 'Latest', 'Ultimate', 'Expected loss');
      expect([ultimate, latest < ultimate]).toEqual([expect.closeTo(expected, 6), true]);
    }),
  );
});

test('a trend is yearly, whatever the length of an origin', () => {
  const rows = rowsOf('100 150 165; 200 300; 300');
  const ratios = columnOf(capeCod(rows, 500, 'trend=10%; period=quarter'), 'Loss ratio');
  expect(ratios[2] / ratios[0]).toBeNear(Math.sqrt(1.1));
});
