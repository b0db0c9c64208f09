import fc from 'fast-check';
import { BLANKS, call, column, columnOf, notesOf, one, pick, range, refusal, selected, sum } from '../support/cells';

// The examples are those of a French actuarial thesis on the admissible PPB (2021), which quotes the ACPR's.
const surplus = (...args) => one('ACT.PPB.SURPLUS', ...args);
const EXITS = [[0.04, 0.05, 0.12, 0.16]];
const DEFLATORS = [[1, 1.02, 1.01, 1.03]];

describe('the stock', () => {
  const opening = [range(8).map(() => 500_000)];

  test('thesis table 1.1: rolling takes the oldest vintages first', () => {
    const table = call('ACT.PPB.ROLL', opening, 2_250_000, 2_250_000);
    expect(columnOf(table, 'Closing')).toEqual([2_250_000, 500_000, 500_000, 500_000, 250_000, 0, 0, 0, 0]);
    expect(['Closing', 'Release', 'Forced'].map((name) => pick(table, 'Total', name))).toEqual([4e6, 2_250_000, 0]);
  });

  test('the deadline forces a vintage out, and the net mode moves only the difference', () => {
    expect(pick(call('ACT.PPB.ROLL', opening, 900_000, 200_000), 'Total', 'Forced')).toBe(300_000);
    const net = call('ACT.PPB.ROLL', opening, 900_000, 1_000_000, 'mode=net');
    expect(['Addition', 'Release', 'Credited'].map((name) => pick(net, 'Total', name))).toEqual([4e5, 5e5, 1e6]);
    expect(notesOf(call('ACT.PPB.ROLL', 10, 5, 20))).toMatch('only 15 of the 20');
  });

  test("a year's result opens the next, and an addition is out after eight years", () => {
    let table = call('ACT.PPB.ROLL', 0, 7, 0);
    for (const year of range(8, 1)) {
      table = call('ACT.PPB.ROLL', table, 0, 0);
      expect(pick(table, 'Total', 'Forced')).toBe(year === 8 ? 7 : 0);
    }
  });

  test('thesis section 2.3.1: the release of the opening stock', () => {
    const balances = [[100, 150, 160, 190, 182, 148, 176, 176, 166, 236]];
    const table = call('ACT.PPB.RUNOFF', balances, [[70, 30, 50, 10, 10, 40, 20, 10, 90]], 100);
    expect(columnOf(table, 'Release')).toEqual([20, 20, 20, 18, 44, 12, 20, 20, 20]);
    expect(columnOf(table, 'Eligible release')).toEqual([20, 20, 20, 18, 22, 0, 0, 0, 0]);
    expect(surplus(100, table, 1, [range(9).map(() => 1)], 'lag=0')).toBe(100);
  });

  test.each([
    [['ACT.PPB.ELIGIBLE', 100, 70, 'promised=20; guaranteed=20'], 'book: it is 100, less than the 110'],
    [['ACT.PPB.ROLL', [range(9, 1)], 1, 1], 'vintages: it has 9 amounts'],
    [['ACT.PPB.ROLL', range(8, 1).map((age) => [age, 5]), 1, 1], 'vintages: the age in row 8 holds 8'],
    [['ACT.PPB.RUNOFF', [[100, 150, 160]], [[20, 30]], 50], 'balances: the PPB rises in year 1 by more than the 20'],
    [['ACT.PPB.RUNOFF', [[100, 90, 80]], [[20, 30]], 150], "eligible: with the ineligible amount it is above today's"],
  ])('refuses %j', (args, message) => expect(refusal(...args)).toMatch(message));
});

describe('the stochastic method', () => {
  test('the ineligible amount is released first', () => {
    const table = call('ACT.PPB.RUNOFF', [[100, 100, 100, 100]], [[40, 40, 40]], 80, 'ineligible=20');
    expect(columnOf(table, 'Eligible release')).toEqual([20, 40, 20]);
  });

  test.each(BLANKS)('thesis table 2.4: negative rates take the value above the book amount (blanks as %p)', (blank) => {
    const ranges = [[[10]], [[blank, blank, blank, 1]], [[1.03, 1.06, 1.04, 1.01]]].map((rows) =>
      selected(rows, blank, 2, 5),
    );
    expect(surplus(10, ...ranges, 'cap=none')).toBeCloseTo(10.1, 9);
    expect(surplus(10, ...ranges)).toBe(10);
    expect(surplus(10, ...ranges, 'book=10.05')).toBe(10.05);
  });

  test('thesis section 2.3.4: where the cap goes', () => {
    const value = (...options) => surplus(10, 10, 1, column([0.9, 1, 1.4]), 'lag=0', ...options);
    expect(value('cap=none')).toBeCloseTo(11, 12);
    expect(value('cap=overall')).toBe(10);
    expect(value()).toBeCloseTo(29 / 3, 12);
    expect(surplus(10, column([10, 10, 0]), 1, column([0.9, 1, 1.4]), 'lag=0')).toBeCloseTo(19 / 3, 12);
    expect(value('distressed', column([true, null, 1]))).toBeCloseTo(19 / 3, 12);
  });

  test('it is the double sum of its definition', () => {
    const rows = (least, most) =>
      fc.array(
        fc.array(
          fc.integer({ min: least, max: most }).map((value) => value / 100),
          { minLength: 6, maxLength: 6 },
        ),
        {
          minLength: 3,
          maxLength: 3,
        },
      );
    fc.assert(
      fc.property(
        rows(1, 900),
        rows(1, 100),
        rows(50, 120),
        fc.nat(2),
        fc.nat(9),
        (releases, exits, deflators, lag, first) => {
          const values = range(3).map((s) => {
            let [ineligible, left] = [first, 12];
            return sum(
              releases[s].map((gross, n) => {
                const stripped = Math.min(gross, ineligible);
                const drawn = Math.min(gross - stripped, left);
                [ineligible, left] = [ineligible - stripped, left - drawn];
                const staying = (t) => exits[s].slice(n + lag, t).reduce((share, rate) => share * (1 - rate), 1);
                return drawn * sum(range(6).map((t) => (t < n + lag ? 0 : deflators[s][t] * exits[s][t] * staying(t))));
              }),
            );
          });
          const options = `lag=${lag}; ineligible=${first}; book=9`;
          expect(surplus(12, releases, exits, deflators, options)).toBeCloseTo(
            sum(values.map((v) => Math.min(9, v))) / 3,
            11,
          );
        },
      ),
      { seed: 1 },
    );
  });

  test.each(BLANKS)('several scenarios may be labelled, and selected generously (%p)', (blank) => {
    const labelled = (rows) =>
      selected([['Scenario', 1, 2, 3, 4], ...rows.map((row, at) => [at + 1, ...row])], blank, 2, 2);
    const ranges = [
      [
        [10, 0, 0, 0],
        [5, 3, 2, 0],
      ],
      [...EXITS, ...EXITS],
      DEFLATORS,
    ].map(labelled);
    expect(surplus(10, ...ranges, 'lag=0')).toBeCloseTo((3.31756288 + 3.10296784) / 2, 8);
  });

  test.each([
    [[10, [[4, 5, 12, 16]], DEFLATORS], 'exits: year 1 holds 4'],
    [[10, [[0.1, 0.1]], DEFLATORS], '#N/A exits: year 3 holds nothing'],
    [[[[1, 1, 1, 1, 1]], EXITS, DEFLATORS], 'releases: it runs to year 5, and the deflators end at year 4'],
    [[10, EXITS, [[1, null, 1, 1]]], 'deflators: year 2 holds nothing'],
    [[10, 0.1, column([0.99, 0.98])], 'deflators: they end at year 1'],
    [[10, [...EXITS, ...EXITS], range(3).flatMap(() => DEFLATORS)], 'exits: it has 2 rows, and there are 3 scenarios'],
    [[[[10], [0]], EXITS, [...DEFLATORS, ...DEFLATORS]], 'releases: row 2 is 0, which may be'],
  ])('refuses %j', (args, message) => expect(refusal('ACT.PPB.SURPLUS', 10, ...args)).toMatch(message));
});

describe('the simplified and flat methods', () => {
  const benefits = (round) => [...range(30, 1).map((year) => [year, round(100 - 2.5 * (year - 1))]), ['31-40', 160]];

  test.each([
    [[[[1, 2, 3]], 0.01], 'benefits: there are none from year 8 on'],
    [[benefits(Number), 0.01, 'start=35'], 'year 35 falls inside the bucket 31-40'],
    [[[...benefits(Number), ['41 & after', 5]], 0.01], 'has no last year'],
  ])('refuses %#', (args, message) => expect(refusal('ACT.PPB.SIMPLIFIED', 80, ...args)).toMatch(message));

  test.each([
    [8_382_647, 7_326_764, 3_769_488, 114.41, 165.86],
    [8_382_647, 7_326_764, 3_783_834, 114.41, 166.06],
    [8_382_647, 7_326_764, one('ACT.PPB.FLAT', 4e6), 114.41, 152.63],
    [12.87, 6.67, 3.7, 192.95, 248.43],
    [12.87, 7.15, 3.7, 180, 231.75],
    [13.01, 6.82, 3.7, 190.76, 245.01],
    [13.01, 7.14, 3.7, 182.21, 234.03],
  ])('thesis tables 2.6, 2.11 and 2.12: %d over %d, with %d', (ownFunds, scr, funds, without, including) => {
    const table = call('ACT.PPB.RATIO', ownFunds, scr, funds);
    expect(100 * pick(table, 'Without surplus funds', 'Ratio')).toBeCloseTo(without, 2);
    expect(100 * pick(table, 'With surplus funds', 'Ratio')).toBeCloseTo(including, 2);
  });
});
