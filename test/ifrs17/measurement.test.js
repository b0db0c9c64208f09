import { BLANKS, call, columnOf, notesOf, pick, range, selected, sum } from '../support/cells';
import { QUARG_MACK } from '../support/figures';
import {
  balance,
  closesOf,
  columnsOf,
  figuresOf,
  gmm,
  joined,
  journal,
  paa,
  pnl,
  reconcile,
  records,
  reinsurance,
  rowOf,
  runoff,
  threeYears,
  transition,
  vfa,
  yearly,
} from './tables';

const FLOWS = threeYears(900, 200, 120);
const annuity = (years, rate) => sum(range(years, 1).map((year) => (1 + rate) ** -year));
const CSM = 900 - 200 * annuity(3, 0.05) - 120;
const rest = (claims, others = {}) =>
  yearly({
    Premiums: 0,
    Claims: [0, ...claims],
    'Coverage units': [0, ...claims.map(() => 1)],
    'Risk adjustment': claims.map((_, year) => 40 * (claims.length - year)),
    ...others,
  });

describe('rates', () => {
  test('a change in rates leaves the CSM alone, and goes to profit or to OCI', () => {
    const effect = 200 * (annuity(2, 0.03) - annuity(2, 0.05));
    const [through, apart] = ['oci=false', 'oci=true'].map((oci) => gmm(FLOWS, 0.05, 'current', 0.03, oci));
    expect(columnOf(through, 'CSM')).toEqual(columnOf(gmm(FLOWS, 0.05), 'CSM'));
    expect(pick(apart, 1, 'Finance expenses')).toBeNear(0.05 * 780);
    expect(pick(through, 1, 'Finance expenses')).toBeNear(0.05 * 780 + effect);
    expect(rowOf(balance(apart), 'Accumulated OCI')).toBeNear([0, -effect, 200 / 1.05 - 200 / 1.03, 0]);
  });

  test('a new estimate adjusts the CSM at locked-in forward rates', () => {
    const table = gmm(FLOWS, [[0.01, 0.02, 0.03]], 'current', 0.08, 'revised', rest([200, 250]));
    expect(pick(table, 1, 'Change in CSM')).toBeNear((-50 * 1.01) / 1.03 ** 3);
    expect(pick(table, 1, 'Future cash flows')).toBeNear(200 / 1.08 + 250 / 1.08 ** 2);
    expect(pick(table, 2, 'CSM interest')).toBeNear(pick(table, 1, 'CSM') * (1.02 ** 2 / 1.01 - 1));
  });

  test('interest on the risk adjustment, and the effect of rates on it, can be finance', () => {
    expect(
      figuresOf(gmm(FLOWS, 0.05, 'unwind=true'), 1, 'Finance on risk adjustment', 'Risk adjustment release'),
    ).toBeNear([6, 46]);
    const table = gmm(FLOWS, 0.05, 'oci=true', 'revised', rest([200, 200], { 'Current risk adjustment': [77, 39] }));
    expect(columnsOf(table, 'Change in CSM', 'Risk adjustment release', 'OCI loss')).toBeNear([
      0, 0, 0, 40, 40, 40, -3, 2, 1,
    ]);
  });

  test('each group has its own locked-in curve', () => {
    const flows = joined(...['A+', 'A-'].map((Group) => threeYears(900, 200, 120, { Group })));
    const table = gmm(flows, records({ Group: ['a-', 'A+', 'Other'], Spot: [-0.01, 0.05, 0.02] }));
    expect(['A+ / 1', 'A- / 1'].map((key) => pick(table, key, 'New CSM'))).toBeNear([
      CSM,
      780 - 200 * annuity(3, -0.01),
    ]);
  });

  test('the CSM is that of IFRS17.CSM, and discounted units are weighted by their discount factors', () => {
    expect(columnOf(gmm(FLOWS, 0.05), 'CSM release')).toBeNear(
      columnOf(call('ACT.IFRS17.CSM', CSM, 0.05, [[1, 1, 1]]), 'Release'),
    );
    expect(columnOf(gmm(FLOWS, 0.05, 'discountunits=true'), 'CSM release')).toBeNear(
      range(3).map(() => CSM / annuity(3, 0.05)),
    );
  });
});

describe('experience and new business', () => {
  test('a premium variance adjusts the CSM, or else revenue, and a claim variance is an expense', () => {
    const run = (...options) =>
      figuresOf(
        gmm(FLOWS, 0.05, 'actual', records({ Premiums: 880, Claims: 230 }), ...options),
        1,
        'Change in CSM',
        'Premium experience',
        'Service expenses',
      );
    expect([run(), run('variances=current')]).toEqual([
      [-20, 0, 230],
      [0, -20, 230],
    ]);
  });

  test('contracts that join are recognised at the start of their period, and earn its interest', () => {
    const table = gmm(FLOWS, 0.05, 'new', threeYears(900, 200, 120, { Period: 2 }));
    const before = CSM * 1.05 * (2 / 3) + CSM;
    expect(figuresOf(table, 2, 'New CSM', 'CSM interest', 'CSM release')).toBeNear([
      CSM,
      0.05 * before,
      (1.05 * before * 2) / 5,
    ]);
    expect(columnOf(table, 'Period')).toEqual([1, 2, 3, 4]);
  });

  test('a group may be recognised in a later period', () => {
    const table = gmm(
      threeYears(900, 200, 120, { Group: 'A' }),
      0.05,
      'new',
      threeYears(900, 200, 120, { Group: 'B', Period: 3 }),
    );
    expect(figuresOf(table, 'B / 3', 'New CSM', 'Elapsed')).toBeNear([CSM, 1]);
    expect(pick(pnl(table), 'Profit', 'Total')).toBeNear(600);
  });

  test('an acquisition asset lowers the CSM and is amortised, with no cash paid', () => {
    const flows = threeYears(900, 200, 120, { 'Acquisition asset': [30] });
    const table = gmm(flows, 0.05);
    expect(figuresOf(table, 1, 'New CSM', 'Acquisition amortised', 'Acquisition')).toBeNear([CSM - 30, 10, 0]);
    expect(pick(call('ACT.IFRS17.INITIAL', flows, 0.05, 120), 'CSM')).toBeNear(CSM - 30);
    expect(['Acquisition asset', 'Cash and investments'].map((label) => rowOf(balance(table), label))).toBeNear([
      30, 0, 0, 0, 0, 700, 500, 300,
    ]);
  });

  test('IFRS17.INITIAL counts investment components, and says when it pools groups', () => {
    const table = call(
      'ACT.IFRS17.INITIAL',
      joined(
        ...['A', 'B'].map((Group) => threeYears(900, 100, 120, { Group, 'Investment component': [0, 100, 100, 100] })),
      ),
      0.05,
      240,
    );
    expect([pick(table, 'CSM'), notesOf(table)]).toEqual([
      expect.closeTo(2 * CSM, 9),
      expect.stringMatching('2 groups are pooled'),
    ]);
  });
});

describe('the loss component', () => {
  test('a group turns onerous and recovers', () => {
    const table = gmm(FLOWS, 0, 'revised', joined(rest([400, 400], { Period: 1 }), rest([100], { Period: 2 })));
    // A CSM of 180 meets a change of 400. Half of the loss runs off in year 2, and a change of -300 reverses the rest.
    expect(columnsOf(table, 'Loss', 'Loss component', 'CSM')).toBeNear([220, -110, 0, 220, 0, 0, 0, 95, 0]);
  });

  test('with regular premiums it keeps its ratio to the outgo to the last', () => {
    const table = gmm(threeYears(0, 400, 0, { Premiums: [300, 300, 300] }), 0.05);
    const ratio = 1 - (300 * 1.05) / 400;
    expect(columnOf(table, 'Allocated')).toBeNear(range(3).map(() => 400 * ratio));
  });

  test('under the VFA a fall in the items makes a loss, which a rise reverses', () => {
    const flows = yearly({ Premiums: [1000], 'Investment component': [0, 0, 0, 940], 'Coverage units': [0, 1, 1, 1] });
    const table = vfa(
      flows,
      0,
      records({ Period: [1, 2, 3], 'Fair value gain': [-100, 70, 0], 'Book return': [-10, -10, -10] }),
    );
    expect(columnsOf(table, 'Entity share', 'Loss', 'CSM', 'Accumulated OCI loss')).toBeNear([
      -100, 70, 0, 40, -40, 0, 0, 15, 0, -90, -10, 0,
    ]);
  });
});

describe('periods', () => {
  test('with no units left the whole CSM is released', () => {
    const table = gmm(records({ Time: 1, Claims: 0, 'Coverage units': 0 }), 0.05, 'opening', records({ CSM: 100 }));
    expect(closesOf(table).map((close) => [close['CSM release'], close.CSM])).toEqual([[105, 0]]);
  });

  test('a yearly estimate closed by quarter spreads its units and its risk adjustment', () => {
    const table = gmm(FLOWS, 0.05, 'period=quarter');
    expect(figuresOf(table, 1, 'CSM release', 'Risk adjustment release', 'Claims paid')).toBeNear([
      (CSM * 1.05 ** 0.25) / 12,
      10,
      0,
    ]);
    expect(pick(table, 4, 'Liability')).toBeNear(pick(gmm(FLOWS, 0.05), 1, 'Liability'));
    expect(notesOf(table)).toMatch(/spread evenly[^]*interpolated/);
  });

  test('months typed to four places are gathered into quarters', () => {
    const months = range(13);
    const flows = records({
      Time: months.map((month) => Number((month / 12).toFixed(4))),
      Premiums: months.map((month) => (month < 12 ? 10 : 0)),
      Claims: months.map((month) => month),
      'Coverage units': months.map(Math.sign),
    });
    expect(columnsOf(gmm(flows, 0, 'period=quarter'), 'Premiums', 'Claims paid')).toEqual([
      [30, 30, 30, 30],
      [6, 15, 24, 33],
    ]);
  });

  test('units may stand at the start of their step, and expenses at its end', () => {
    expect(gmm(threeYears(900, 200, 120, { 'Coverage units': [1, 1, 1] }), 0.05)).toEqual(gmm(FLOWS, 0.05));
    const flows = threeYears(900, 200, 120, { Expenses: [0, 5, 5, 5] });
    expect(notesOf(gmm(flows, 0.05))).toMatch('arrears=claims units expenses');
    expect(columnOf(gmm(flows, 0.05, 'arrears=claims, units and expenses'), 'Expenses paid')).toEqual([5, 5, 5]);
  });

  test('an estimate that stands serves the next close, from a later time', () => {
    const rates = [[0.01, 0.02, 0.03]];
    const second = gmm(FLOWS, rates, 'opening', gmm(FLOWS, rates, 'periods=1; decimals=2'), 'from=1; decimals=2');
    expect(closesOf(second)).toEqual(closesOf(gmm(FLOWS, rates, 'decimals=2')).slice(1));
  });

  test('headers may be French', () => {
    const french = [
      ['Temps', 'Primes', 'Sinistres', 'Unités de couverture', 'Ajustement pour risque'],
      ...FLOWS.slice(1),
    ];
    expect(gmm(french, 0.05)).toEqual(gmm(FLOWS, 0.05));
  });

  test.each(BLANKS)('every table may be selected generously, with blanks as %j', (blank) => {
    const wide = (table) =>
      selected(
        table.map((row) => row.map((cell) => (cell === '' ? null : cell))),
        blank,
        2,
        2,
      );
    const close = (shape) =>
      gmm(
        shape(rest([200, 200])),
        0.05,
        'opening',
        shape(gmm(FLOWS, 0.05, 'periods=1')),
        'revised',
        shape(rest([150])),
        'actual',
        shape(records({ Claims: 90 })),
        'current',
        shape(records({ Period: 2, Maturity: [1, 2], Spot: [0.02, 0.03] })),
        'incurred',
        shape(records({ Time: 1, Payments: 50 })),
      );
    expect(close(wide)).toEqual(close((table) => table));
    expect(journal(wide(close(wide)))).toEqual(journal(close(wide)));
  });
});

describe('incurred claims', () => {
  test('under the general model they unwind at locked-in rates, and the rest is OCI', () => {
    const table = gmm(
      FLOWS,
      0.05,
      'oci=true',
      'current',
      0.03,
      'actual',
      records({ Claims: 120, 'LIC risk adjustment': 4 }),
      'incurred',
      records({ Time: 1, Payments: 84 }),
    );
    expect(figuresOf(table, 1, 'Incurred claims and expenses', 'LIC cash flows', 'Finance on LIC')).toBeNear([
      200,
      84 / 1.03,
      84 / 1.03 - 80,
    ]);
    expect(
      figuresOf(
        table,
        2,
        'Claims paid',
        'Incurred claims and expenses',
        'Past service',
        'Past service risk adjustment',
      ),
    ).toBeNear([284, 200, 0, -4]);
    expect(pick(table, 2, 'Finance expenses')).toBeNear(pick(gmm(FLOWS, 0.05), 2, 'Finance expenses') + 4);
  });

  const cover = yearly({ Premiums: [9000], Claims: [0, 8000], 'Coverage units': [0, 1] });
  const payments = call('ACT.RESERVE.PAYMENTS', QUARG_MACK);

  test('the reserving functions are taken as they stand', () => {
    const close = (incurred) =>
      pick(
        paa(cover, 0.02, 'periods=1', 'incurred', incurred, 'actual', records({ Claims: 2044 })),
        1,
        'LIC cash flows',
      );
    const bestEstimate = (...options) => call('ACT.BE.CLAIMS', payments, 0.02, ...options);
    expect(close(payments)).toBeNear(pick(bestEstimate(), 'Total', 'Present value'));
    expect(close(bestEstimate('handling=5%; timing=end'))).toBeNear(
      pick(bestEstimate('handling=5%; timing=end'), 'Total', 'Present value'),
    );
  });

  test("past service is told from the period's own claims, and from interest", () => {
    const opening = records({ 'LRC excluding loss': 0, 'LIC cash flows': 1000, 'LIC risk adjustment': 50 });
    const actual = records({ Claims: 900, 'Earlier claims': 600, Outstanding: 1500, 'LIC risk adjustment': 100 });
    const table = paa(
      cover,
      0.04,
      'periods=1',
      'opening',
      opening,
      'current',
      0.02,
      'actual',
      actual,
      'incurred',
      records({ Time: 1, Payments: 2000 }),
    );
    const interest = 40 - 600 * (Math.sqrt(1.04) - 1);
    expect(
      figuresOf(
        table,
        1,
        'Incurred claims and expenses',
        'Finance on LIC',
        'Past service',
        'Incurred risk adjustment',
        'Past service risk adjustment',
      ),
    ).toBeNear([300 + 1500 / 1.02, interest + 500 / 1.02 - 500 / 1.04, 600 + 500 / 1.04 - 1000 - interest, 75, -25]);
  });
});

describe('the premium allocation approach', () => {
  const quarters = (claims, others) =>
    records({
      Time: range(5).map((at) => at / 4),
      Premiums: [500, 0, 500],
      Acquisition: [100],
      Claims: [0, claims, claims, claims, claims],
      'Coverage units': [0, 1, 1, 1, 1],
      'Risk adjustment': [40, 30, 20, 10],
      ...others,
    });

  test('revenue follows the cover and not the instalments, and there is never a CSM', () => {
    const table = paa(quarters(150), 0, 'period=quarter');
    expect(columnsOf(table, 'Revenue', 'LRC excluding loss', 'CSM', 'Loss component')).toEqual([
      [250, 250, 250, 250],
      [175, -50, 225, 0],
      [0, 0, 0, 0],
      [0, 0, 0, 0],
    ]);
  });

  test('an onerous group carries its fulfilment cash flows', () => {
    const table = paa(quarters(240), 0, 'period=quarter');
    expect(columnsOf(table, 'New loss', 'Loss component', 'Liability')).toEqual([
      [100, 0, 0, 0],
      [75, 50, 25, 0],
      [250, 0, 250, 0],
    ]);
    // Acquisition costs that are expensed cannot also make a loss component.
    expect(pick(paa(quarters(240), 0, 'period=quarter; amortise=expense'), 1, 'New loss')).toBe(0);
    const ceded = paa(
      quarters(60, { Premiums: [250], Acquisition: 0 }),
      0,
      'period=quarter; held=true; share=25%',
      'underlying',
      table,
    );
    expect(columnOf(ceded, 'Loss component')).toEqual([-18.75, -12.5, -6.25, 0]);
  });

  test('a financing component accretes at locked-in rates', () => {
    const table = paa(yearly({ Premiums: [1000], 'Coverage units': [0, 1, 1] }), 0.02, 'accretion', 0.06);
    expect(columnsOf(table, 'Finance expenses', 'Revenue')).toBeNear([60, 31.8, 530, 561.8]);
  });
});

describe('reinsurance held', () => {
  const ceded = (others) => threeYears(315, 90, 0, others);

  test('a change in default risk bypasses the CSM, and a ceding commission lowers the premium', () => {
    const table = reinsurance(
      ceded({ Default: [0, 1, 1, 1], 'Ceding commission': [15] }),
      0,
      'revised',
      rest([90, 90], { Default: [0, 5, 5], 'Ceding commission': 0, 'Risk adjustment': 0 }),
    );
    expect(figuresOf(table, 1, 'New CSM', 'Premiums', 'Claims paid', 'Non-performance', 'Change in CSM')).toEqual([
      -33, -300, -89, 8, 0,
    ]);
  });

  test('the net cost of cover for past events is expensed', () => {
    expect(figuresOf(reinsurance(ceded(), 0, 'retroactive=true'), 1, 'New CSM', 'Past cover cost', 'Profit')).toEqual([
      0, 45, -45,
    ]);
  });

  test('the loss recovery follows each underlying group, and reverses with its loss', () => {
    const flows = joined(threeYears(210, 100, 0, { Group: 'A' }), threeYears(270, 100, 0, { Group: 'B' }));
    const underlying = gmm(flows, 0, 'revised', rest([40, 40], { Group: 'A', 'Risk adjustment': 0 }));
    const table = reinsurance(
      ceded(),
      0,
      'underlying',
      underlying,
      'share',
      records({ Underlying: ['A', 'B'], Share: [0.3, 0.5] }),
    );
    expect(figuresOf(table, 1, 'New loss', 'Loss', 'Loss component')).toBeNear([-42, 18, -10]);
  });
});

describe('transition at fair value', () => {
  const flows = joined(...['A', 'B'].map((Group) => rest([200, 200], { Group })));
  const fulfilment = 200 * annuity(2, 0.05) + 80;
  const state = transition(flows, 0.05, records({ Group: ['A', 'B'], 'Fair value': [500, 400] }));

  test('the CSM or the loss is the gap to the fulfilment cash flows', () => {
    expect(columnsOf(state, 'CSM', 'Loss component')).toBeNear([500 - fulfilment, 0, 0, fulfilment - 400]);
    expect(pick(transition(rest([200, 200]), 0.05, -500, 'held=true'), 'Total', 'CSM')).toBeNear(fulfilment - 500);
  });

  test('it opens the first close', () => {
    const table = gmm(flows, 0.05, 'opening', state, 'oci=true');
    expect([pick(reconcile(table, 101), 'Opening', 'Total'), pick(table, 'Total', 'Profit')]).toBeNear([
      500 + fulfilment,
      500 + fulfilment - 4 * 200,
    ]);
    expect(notesOf(table)).not.toMatch('nothing is read');
  });
});

test('unrounded figures of very different sizes still make statements', () => {
  const flows = joined(
    threeYears(3e11 + 1000.1, 1e11, 0, { Group: 'A' }),
    yearly({
      Premiums: [9],
      Claims: [0, 1, 1, 1, 1],
      'Coverage units': [0, 1, 1, 1, 1],
      'Risk adjustment': 0,
      Group: 'B',
    }),
  );
  const table = gmm(flows, 0, 'revised', rest([1.7e11 / 3, 2.9e11], { Group: 'A', 'Risk adjustment': 0 }));
  expect(pick(pnl(table), 'Profit', 'Total')).toBeNear(2e11 + 1005.1 - 1.7e11 / 3 - 2.9e11);
});

test('a risk adjustment for incurred claims outlives no group', () => {
  const table = gmm(FLOWS, 0, 'actual', records({ Period: 3, 'LIC risk adjustment': 7 }));
  expect(columnOf(table, 'LIC risk adjustment')).toEqual([0, 0, 7, 0]);
});

describe('statements of several models', () => {
  const general = gmm(
    joined(threeYears(900, 200, 120, { Group: 'A' }), threeYears(0, 100, 0, { Group: 'B', Premiums: [50, 50, 500] })),
    0,
    'periods=1',
  );
  const allocated = paa(threeYears(300, 50, 0, { Group: 'C' }), 0, 'periods=1');
  const held = reinsurance(threeYears(315, 90, 0, { Group: 'A' }), 0, 'periods=1');
  const all = [...general, ...allocated, ...held];

  test('groups are set off only within a portfolio', () => {
    const sides = (...options) =>
      ['Insurance contract assets', 'Insurance contract liabilities', 'Reinsurance contract assets'].map((label) =>
        pick(balance(all, ...options), label, 1),
      );
    expect(sides()).toEqual([150, 800, 210]);
    expect(notesOf(balance(all))).toMatch('portfolios');
    expect(sides('portfolios', records({ Group: ['A', 'B', 'C'], Portfolio: ['Life', 'Life', 'Motor'] }))).toEqual([
      0, 650, 210,
    ]);
  });

  test('reinsurance is shown apart, and paragraph 101 leaves out the PAA', () => {
    expect(pick(reconcile(all, 100), 'Closing', 'Total')).toBe(650);
    expect(['Closing', 'All groups'].map((label) => pick(reconcile(all, 101), label, 'Total'))).toEqual([450, 650]);
    expect(pick(reconcile(all, 101, 'contracts=held'), 'Closing', 'Total')).toBe(-210);
    expect(rowOf(pnl(all, 'by=group'), 'Profit')).toEqual([85, 100, 50, 235]);
    expect(pick(pnl(all, 'group', [['B', 'C']]), 'Profit', 'Total')).toBe(150);
  });

  test('the CSM is banded by the units that are left', () => {
    const flows = threeYears(900, 200, 120, { 'Coverage units': [0, 4, 3, 1] });
    expect(columnOf(runoff(gmm(flows, 0), flows, 'bands=0.5 1'), 'CSM')).toBeNear([33.75, 33.75, 22.5]);
    expect(pick(runoff(gmm(flows, 0), flows, 'at=2'), 'Up to 1 year')).toBeNear(22.5);
  });

  test('a later balance sheet keeps the cash and the profit of earlier periods', () => {
    const sheet = balance(gmm(FLOWS, 0), 'first=3; assets=10', 'investment', [[1, 2, 3]]);
    expect([rowOf(sheet, 'Cash and investments'), rowOf(sheet, 'Equity')]).toEqual([
      [513, 316],
      [213, 316],
    ]);
  });
});
