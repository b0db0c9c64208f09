import fc from 'fast-check';
import { call, columnOf, notesOf, pick, range, sum, withCell } from '../support/cells';
import { be, CLAIMS, CURVE, HALVES, PAID, PATTERN, PAYMENTS, premiumProvision, refused, SMALL, total } from './manual';

const values = (table, ...rows) => rows.map((row) => pick(table, row));
const LAST_YEAR = PAID.slice(0, -1).map((row) => row.slice(0, -1));

describe('quarterly closings', () => {
  test('the closing amount adds the prior years and the current period', () => {
    const table = be('ROLLFORWARD', 100, 50, 'duration=1.8; shift=2%; current=12.5; ratio=85%');
    expect(values(table, 'Prior years', 'Current period', 'Closing')).toBeNear([48.2, 10.625, 58.825]);
  });

  test('with interest, the roll-forward of a flat curve is the full recalculation', () => {
    const opening = 30 / 1.04 ** 0.25 + 70 / 1.04 ** 2;
    expect(pick(be('ROLLFORWARD', opening, 30, 'rate=4%; elapsed=0.5; exceptional=5'), 'Closing')).toBeNear(
      70 / 1.04 ** 1.5 + 5,
    );
  });

  test('an option is never used without its partner', () => {
    expect(refused('ROLLFORWARD', 100, 50, 'shift=1%')).toMatch('shift: it needs the option duration');
    expect(refused('ROLLFORWARD', 100, 50, 'current=10')).toMatch('current: it needs the option ratio');
    expect(refused('ROLLFORWARD', 100, 50, 'shift=2; duration=2')).toMatch('one point is 0.01');
  });

  test("the discount ratio of the current period is the latest accident year's", () => {
    const flows = be(
      'SPREAD',
      [
        ['Origin', 'Reserve'],
        [2013, 1],
      ],
      PATTERN,
    );
    const row = [138280, 42170, 21567, 15514, 10558, 5836, 2885, 2362, 4943];
    const ratio = sum(row.map((paid, year) => paid / (1 + CURVE[0][year]) ** (year + 1))) / sum(row);
    expect(pick(be('DISCOUNT', flows, CURVE, 'timing=end'), 'Discount ratio')).toBeWithin(ratio, 1e-6);
  });

  test('actual against expected keeps the ultimate or the flows, and discounts from today', () => {
    const revised = (...options) => be('REVISE', [[400, 200]], 130, 0.25, 0.1, ...options);
    expect([total(revised(), 'Gap'), total(revised(), 'Payments')]).toBeNear([-30, 470]);
    expect(total(revised('keep=flows'))).toBeNear(300 / 1.1 ** 0.375 + 200 / 1.1 ** 1.25);
    expect(total(revised('threshold=30%'), 'Payments')).toBe(500);
    expect(total(revised('due=32.5%'), 'Gap')).toBeNear(0);
    expect(columnOf(revised('keep=flows; investment=1%'), 'Investment')).toBeNear([0.75 * 3.5, 1]);
    expect(pick(be('DISCOUNT', revised(), 0.1), 'Present value')).toBeNear(total(revised()));
    expect(refused('REVISE', [[400, 200]], 700, 0.25, 0)).toMatch('paid: 700 leaves no flows');
  });
});

describe('back-tests', () => {
  test("the opening figures are those of last year's triangle, and the result is the fall in the ultimate", () => {
    const table = be('BACKTEST', PAID);
    const [then, now] = [LAST_YEAR, PAID].map((paid) => columnOf(call('ACT.RESERVE.CHAINLADDER', paid), 'Ultimate'));
    expect(columnOf(table, 'Result')).toBeNear(
      then.map((ultimate, origin) => ultimate - now[origin]),
      1e-8,
    );
    expect(total(table, 'Expected')).toBeNear(pick(call('ACT.RESERVE.PAYMENTS', LAST_YEAR), 1));
    expect(total(table, 'Paid')).toBe(399999 - 138018);
    const track = be('BACKTEST', PAID, 'show=ultimates; closings=3');
    expect(track[0]).toEqual(['Origin', 2011, 2012, 2013]);
    expect(columnOf(track, 2012).slice(0, -1)).toBeNear(then);
  });

  test('booked reserves replace the chain ladder', () => {
    const table = be('BACKTEST', SMALL, 'opening', [[20, 150]], 'closing', [
      ['Origin', 'Reserve'],
      [2023, 2],
      [2024, 40],
      [2025, 200],
    ]);
    expect(columnOf(table, 'Result')).toEqual([20 - 15 - 2, 150 - 100 - 40]);
    expect(
      refused('BACKTEST', [
        ['Origin', 12, 24],
        [2024, 1, 2],
        [2025, 1],
      ]),
    ).toMatch('a year ago it had no link ratio');
  });
});

describe('the analysis of change', () => {
  const later = [columnOf(PAYMENTS, 'Payments').slice(1)];
  const forward = [range(9, 1).map((t) => ((1 + CURVE[0][t]) ** (t + 1) / (1 + CURVE[0][0])) ** (1 / t) - 1)];

  test('a year that goes as expected has only its unwind', () => {
    const table = be('CHANGE', PAYMENTS, later, CURVE, forward, 'handling=10%; investment=0.7136%; timing=end');
    expect(pick(table, 'Opening')).toBeWithin(591539, 1);
    expect(pick(table, 'Unwind')).toBeNear(0.00406 * total(CLAIMS));
    expect(values(table, 'Re-estimation', 'Inflation', 'Curve')).toBeWithin([0, 0, 0], 1e-6);
  });

  test('inflation that comes as assumed changes nothing, and a new assumption shows apart', () => {
    const change = (...options) =>
      be('CHANGE', [[100, 100]], 105, 0, 0, 'timing=end', 'inflation', [[0.05, 0.02]], ...options);
    expect(values(change(), 'Re-estimation', 'Inflation', 'Closing')).toBeWithin([0, 0, 107.1], 1e-9);
    expect(values(change('closinginflation=6%; paid=110'), 'Inflation', 'Experience')).toBeNear([4.2, -5]);
    expect(notesOf(change('closinginflation', 0))).toMatch('closinginflation is 0, which may be a blank cell');
  });

  test('the steps lead from one BE.CLAIMS to the other', () => {
    const flows = fc.array(fc.integer({ min: 1, max: 1e5 }), { minLength: 3, maxLength: 3 });
    fc.assert(
      fc.property(flows, flows, flows, (before, after, current) => {
        const basis = 'handling=8%; investment=0.5%; overheads=1%';
        const table = be('CHANGE', [before], [after], CURVE, 0.03, basis, 'current', [current]);
        const steps = values(
          table,
          'Unwind',
          'Expected payments',
          'Expected expenses',
          'Re-estimation',
          'Inflation',
          'Curve',
          'New claims',
        );
        const closing = total(be('CLAIMS', [after.map((paid, year) => paid + current[year])], 0.03, basis));
        expect([total(be('CLAIMS', [before], CURVE, basis)) + sum(steps), pick(table, 'Closing')]).toBeNear(
          [closing, closing],
          1e-9,
        );
      }),
    );
  });
});

describe('ledger checks', () => {
  test('manual, section 3.3.1.1: the payments of 2013, whose printed increments add up to 400,000', () => {
    expect(be('LEDGER', PAID, 400000)[1]).toEqual(['Ledger', 399999, 400000, -1, 'FAILED']);
    expect(pick(be('LEDGER', PAID, 400000, 'tolerance=1'), 'Ledger', 'Result')).toBe('OK');
  });

  test('half-years make up the year, origins that ended earlier add nothing, and balances are not differenced', () => {
    const found = (...args) => pick(be('LEDGER', ...args), 'Ledger', 'Triangle');
    const wide = [
      ['Origin', 12, 24],
      [2023, 50, 70],
      [2024, 60, 90],
      [2025, 80],
    ];
    expect([found(HALVES, 0), found(wide, 0), found(wide, 0, 'kind=balance')]).toEqual([60 + 80, 30 + 80, 90 + 80]);
  });

  test('changes to history are listed, even where they cancel out', () => {
    expect(pick(be('LEDGER', PAID, 399999, 'previous', LAST_YEAR), 'History', 'Result')).toBe('OK');
    const previous = withCell(withCell(LAST_YEAR, 1, 1, 176515), 2, 2, 364475);
    expect(
      be('LEDGER', PAID, 399999, 'previous', previous)
        .slice(2)
        .map((row) => [row[0], row[3], row[4]]),
    ).toEqual([
      ['History', 0, 'FAILED'],
      ['origin 2004 at age 12', -5, 'FAILED'],
      ['origin 2005 at age 24', 5, 'FAILED'],
    ]);
  });
});

describe('data quality', () => {
  const header = ['Item', 'Appropriateness', 'Completeness', 'Accuracy'];

  test('manual, section 7.4: the grid of priorities, on the worst of three grades', () => {
    const rows = ['high', 'medium', 'low'].flatMap((importance) =>
      ['Faible', 'medium', 'Élevée'].map((grade) => ['x', 'high', grade, 'high', importance]),
    );
    expect(columnOf(be('QUALITY', [[...header, 'Importance'], ...rows]), 'Priority')).toEqual([
      1,
      1,
      'none',
      1,
      2,
      'none',
      2,
      3,
      'none',
    ]);
  });

  test("an impact is graded on the company's thresholds", () => {
    const items = [[...header, 'Impact'], ...[0.001, 0.01, -0.2].map((impact) => ['x', 'low', 'low', 'low', impact])];
    expect(columnOf(be('QUALITY', items, 'medium=1%; high=5%'), 'Importance')).toEqual(['low', 'medium', 'high']);
    expect(refused('QUALITY', items)).toMatch('Give the options medium and high');
  });
});

describe('lines of business', () => {
  test.each([
    ['RC automobile', [], [4]],
    ['NL4', ['business=proportional'], [19]],
    ['LoB 16', [], [16]],
    ['LoB 16', ['business=nonproportional'], [26]],
    ['Medical expense', ['business=proportional'], [13]],
    ['Category 20', ['business=nonproportional'], [25]],
    ['Catégorie 24', [], [7, 8]],
    ['Protection du conducteur', [], [2, 1, 12, 33]],
    ['Motor breakdown', [], [5]],
    ['Household liability', [], [8]],
    ['Liability annuities', [], [34]],
  ])('Annex I and the manual, section 7.3: %s %j', (cover, options, lines) => {
    expect(columnOf(be('LOB', cover, ...options), 'LoB')).toEqual(lines);
  });

  test('a bare number is refused', () => {
    expect(refused('LOB', 22)).toMatch('Write "LoB 22" or "Category 22"');
    expect(refused('LOB', 'Motr liability')).toMatch('Did you mean "Motor liability"?');
  });
});

describe('reports', () => {
  const premiums = be(
    'PREMIUM',
    1000,
    500,
    0.6,
    [[0.5, 0.5]],
    0,
    'handling=10%; acquisition=20%; lapse=10%; dac=100; clawback=true; salvage=10%',
  );
  const afterDefault = call(
    'ACT.CEDED.DEFAULT',
    call('ACT.CEDED.PROPORTIONAL', CLAIMS, 0.3, CURVE, 'covered=1.04'),
    0.01,
    CURVE,
  );

  test('S.17.01 gathers direct and proportional business, in the order of Annex I', () => {
    const rows = [
      [
        'LoB',
        'Premium',
        'Premium ceded',
        'Premium adjustment',
        'Claims',
        'Claims ceded',
        'Claims adjustment',
        'Risk margin',
      ],
      [4, 100, 30, -1, 500, 150, -2, 40],
      [16, 10, 0, 0, 50, 0, 0, 4],
      [1, -5, 0, 0, 20, 0, 0, 1],
    ];
    const table = be('S1701', rows);
    expect(table[0]).toEqual(['Row', 'Item', 'Medical expense', 'Motor liability', 'Total']);
    expect(columnOf(table, 'Motor liability')).toEqual([
      110, 30, 29, 81, 550, 150, 148, 402, 660, 483, 44, 704, 177, 527,
    ]);
    expect(pick(table, 'R0340', 'Total')).toBe(543);
    expect(refused('S1701', withCell(rows, 1, 6, 2))).toMatch('Claims adjustment in row 2 holds 2');
  });

  test('S.18.01 keeps inflows apart, adds up stacked tables, and is undiscounted', () => {
    const table = be(
      'S1801',
      [...CLAIMS, ...be('CLAIMS', 100, 0, 'recoveries=7')],
      premiums,
      'cededclaims',
      afterDefault,
    );
    expect(table[1].slice(1, 5)).toBeNear([405, 36.45 + 90 + 100, 450, 40.5 + 10]);
    expect(total(table, 'Claims: benefits') + total(table, 'Claims: expenses')).toBeWithin(604365 + 100, 1);
    expect(total(table, 'Claims: other inflows')).toBe(7);
    expect(pick(table, 1, 'Recoverables')).toBeWithin(0.3 * 1.04 * 252601 * 0.995, 1);
    expect(refused('S1801', premiums, CLAIMS)).toMatch('claims: it is a premium provision');
    expect(refused('S1801', withCell(CLAIMS, 0, 2, 'ULAE'), 0)).toMatch('do not add up to its Cash flow');
  });

  test('S.18.01 bands the years after 30', () => {
    expect(columnOf(be('S1801', [range(60).map(() => 2)], 0), 'Claims: benefits').slice(29)).toEqual([2, 20, 20, 20]);
  });

  test('S.19.01 shows increments, and only the current year of earlier origins', () => {
    const table = be('S1901', PAID);
    expect(table.find(([year]) => year === 'N-1').slice(0, 5)).toEqual(['N-1', 2012, 141532, 134009, '']);
    expect([total(table, 'In current year'), total(table, 'Sum of years')]).toEqual([
      399999,
      sum(PAID.slice(1).map((row) => row.at(-1))),
    ]);
    expect(be('S1901', SMALL, 'years=2').slice(0, 5)).toEqual([
      ['Year', 'Origin', 0, 1, '2 & +', 'In current year', 'Sum of years'],
      ['Prior', '', '', '', 15, 15, 15],
      ['N-1', 2024, 200, 100, '', 100, 300],
      ['N', 2025, 300, '', '', 300, 300],
      ['Total', '', '', '', '', 415, 615],
    ]);
    expect(be('S1901', HALVES, 'years=2')[2]).toEqual(['N-1', 2024, 40, 60, '', 60, 100]);
  });

  test('S.19.01 leaves balances as they are, and ends with the discounted ones', () => {
    const table = be('S1901', SMALL, 'years=2; kind=balance', 'discounted', [[160, 290, 280]]);
    expect(table.slice(1, 3)).toEqual([
      ['Prior', '', '', '', 165, 160],
      ['N-1', 2024, 200, 300, '', 290],
    ]);
  });

  test('the bridge reaches the best estimate, and the net one', () => {
    const table = be('BRIDGE', 600000, CLAIMS, 'ceded', afterDefault);
    expect(values(table, 'Prudence', 'Expenses', 'Discounting', 'Ceded', 'Default')).toBeWithin(
      [542308 - 600000, 604365 - 542308, 591539 - 604365, -165608, 1868],
      1,
    );
    expect(pick(table, 'Net best estimate')).toBeWithin(591539 - 165608 + 1868, 2);
    expect(pick(be('BRIDGE', 365000, premiumProvision(365000, 383250)), 'Future premiums')).toBeNear(-383250);
  });

  test('ceded flows that were not adjusted are pointed out', () => {
    expect(notesOf(be('S1801', CLAIMS, 0, 'cededclaims', [[5, 5]]))).toMatch('is no result of CEDED.DEFAULT');
  });
});
