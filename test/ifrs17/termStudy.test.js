// The printed best estimates and risk adjustments of a 2018 study of term life, accounted for as the standard requires.
import { call, columnOf, pick, range } from '../support/cells';
import { balance, figuresOf, gmm, pnl, rowOf, yearly } from './tables';
import { A, B, EVEN, portfolio, RATE } from './termStudy';

describe('acquisition cash flows', () => {
  test.each([
    [1500, 3, 0.015, 507.46, [1007.43, 507.46, 0]],
    [4_572_169, 20, 0.0025, undefined, [4_572_169 - 223_226]],
    [4_720_333, 20, 0.0025, undefined, [4_720_333 - 230_460]],
  ])('a cost of %d, repaid like a loan in advance over %d years', (cost, years, rate, instalment, left) => {
    const annuity = (count) =>
      count === 0 ? 0 : call('ACT.CURVE.PV', [range(count).map(() => 1)], rate, 'start')[0][0];
    const payment = cost / annuity(years);
    if (instalment) expect(payment).toBeWithin(instalment, 0.005);
    const schedule = range(years + 1).map((year) => payment * annuity(years - year));
    // That pattern, given as the units by which the cost is amortised.
    const pattern = [0, ...range(years).map((year) => schedule[year] - schedule[year + 1])];
    const table = gmm(
      yearly({ Premiums: [2 * cost], Acquisition: [cost], 'Coverage units': pattern }),
      rate,
      'amortise=units',
    );
    expect(columnOf(table, 'Unamortised acquisition').slice(0, left.length)).toBeWithin(left, instalment ? 0.005 : 1);
    // Once paid, the cost is no part of the future cash flows.
    expect(pick(table, 1, 'Future cash flows')).toBe(0);
  });
});

test('recognition: a loss in profit at once, or a CSM and a group that is carried at nil', () => {
  const onerous = gmm(portfolio(A), RATE, 'periods=1');
  expect(figuresOf(onerous, 1, 'New loss', 'New CSM')).toBeWithin([32_749_455, 0], 1);
  expect([pick(pnl(onerous), 'Onerous losses and reversals', 1), pick(pnl(onerous), 'OCI', 1)]).toBeWithin(
    [32_749_455, 0],
    1,
  );
  expect(pick(onerous, 1, 'Loss component')).toBeLessThan(32_749_455);
  expect(figuresOf(gmm(portfolio(B), RATE), 1, 'New cash flows', 'New risk adjustment', 'New CSM')).toBeWithin(
    [-7_583_725, 3_785_419, 3_798_306],
    1,
  );
});

describe('year one', () => {
  test('the release is a share of the CSM after interest, at a negative rate', () => {
    const roll = (units) => figuresOf(gmm(portfolio({ ...B, units }), RATE), 1, 'CSM interest', 'CSM release', 'CSM');
    expect(roll(EVEN)).toBeWithin([-9610, 189_435, 3_599_261], 1);
    // The cover in force of the study's portfolio: half level and half decreasing at 4%, with 5.4% lapses.
    const cover = (year, term) => (year < term ? 1 + (1 - 1.04 ** (year - term)) / (1 - 1.04 ** -term) : 0);
    const inForce = range(20).map((year) => 0.946 ** year * (250 * cover(year, 20) + 100 * cover(year, 15)));
    expect(roll([0, ...inForce])).toBeWithin([-9610, 382_828, 3_405_869], 1);
  });

  test('acquisition costs add as much to revenue as to expenses, and equity moves by the profit', () => {
    const table = gmm(portfolio(B), RATE, 'periods=1');
    const statement = pnl(table, 'investment', 1_273_845);
    const lines = [
      'Acquisition amortised',
      'Insurance revenue',
      'Insurance service expenses',
      'Insurance service result',
    ];
    expect(lines.map((label) => pick(statement, label, 1))).toBeWithin([236_017, 4_787_317, 4_458_294, 329_023], 1);
    const sheet = balance(table, 'assets', 35_766_721, 'investment', 1_273_845);
    expect(pick(sheet, 'Future cash flows', 1)).toBeWithin(-5_156_211, 1);
    const [before, after] = rowOf(sheet, 'Equity');
    expect([before, after - before]).toBeNear([35_766_721, pick(statement, 'Profit', 1)]);
    expect(pick(sheet, 'Assets', 1) - pick(sheet, 'Liabilities', 1)).toBeNear(after);
  });
});
