import fc from 'fast-check';
import {
  BLANKS,
  call,
  column,
  columnOf,
  notesOf,
  pick,
  range,
  refusal,
  selected,
  sum,
  withCell,
} from '../support/cells';
import { asObjects, asRecords, ASSETS, BASIS, exitsOf, priced, RISK, TABLE } from './support';

const OPENING = 35766721;
const MSCI_WORLD = [[7.42, 27.84, -7.17, 16.01, 21.62, -0.45, -4.75, 15.92, 9.02].map((percent) => percent / 100)];
const year = (...args) => call('ACT.TERM.ASSETS', ...args);

describe('the asset model', () => {
  test.each(BLANKS)('counts each income once, with blanks as %j', (blank) => {
    const table = year(selected(ASSETS, blank, 2, 2));
    expect(columnOf(table, 'Investment return')).toBeWithin([289161, 1027083, 29925, 0], 1);
    expect(columnOf(table, 'Income')).toBeWithin([154033, 55796, 33621, 0], 1);
    expect(pick(table, 'Total', 'Return')).toBeWithin(0.0376, 5e-5);
    expect(pick(table, 'Total', 'Closing')).toBeWithin(37112889, 1);
    expect(columnOf(table, 'Rebalanced')).toBeWithin([26201700, 5789611, 3488612, 1632967], 1);
  });

  test('the capital asset pricing model, on the mean of past years', () => {
    const betas = [
      ['Kind', 'Value', 'Beta'],
      ['equity', 1, 2.03465],
      ['bond', 1, 0.03066],
      ['property', 1, 1],
    ];
    const [equity, bond, market] = columnOf(year(betas, 'riskfree=0.88%', 'market', MSCI_WORLD), 'Return');
    expect(equity).toBeWithin(0.1841, 5e-5);
    expect([bond, market]).toBeWithin([0.01144, 0.094956], 5e-6);
    expect(refusal('ACT.TERM.ASSETS', betas, 'riskfree=0.88%')).toMatch('market: a beta needs both');
  });

  test('a beta is measured from past returns', () => {
    const history = [
      ['Month', 'Market', 'Fund'],
      ...[0.02, -0.01, 0.04, 0.01].map((each, at) => [at + 1, each, 0.003 + 1.5 * each]),
    ];
    const fund = asRecords([{ Asset: 'Fund', Kind: 'equity', Value: 100 }]);
    const table = year(fund, 'history', history, 'riskfree=1%; market=5%');
    expect([pick(table, 'Fund', 'Beta'), pick(table, 'Fund', 'Return')]).toBeNear([1.5, 0.07]);
  });

  test('equities fall by 39% and the symmetric adjustment', () => {
    const table = year(ASSETS, 'stress=equity; adjustment=-0.11%');
    expect([pick(table, 'CAC 40', 'Investment return'), pick(table, 'Total', 'Closing')]).toBeWithin(
      [-2169910, 33915897],
      1,
    );
    expect(pick(year(withCell(ASSETS, 2, 1, 'other equity'), 'stress=equity'), 'CAC 40', 'Return')).toBeNear(-0.49);
    const after = year(ASSETS, 'stress=equity; shock=after');
    expect(pick(after, 'CAC 40', 'Closing')).toBeNear(0.61 * pick(year(ASSETS), 'CAC 40', 'Closing'));
  });

  test('only bonds are repriced when rates rise', () => {
    const table = year(ASSETS, 'stress=rates');
    expect([pick(table, 'OAT', 'Price'), pick(table, 'OAT', 'Shocked price')]).toBeWithin([98.19, 90.07], 0.005);
    expect(pick(table, 'OAT', 'Return')).toBeWithin(-0.0827, 5e-5);
    // The study's 34,769,147 counts the rent twice, and rests on prices rounded to the cent.
    const rounding = 25251305 * (90.07 / 98.19 - 1) - pick(table, 'OAT', 'Investment return');
    expect(pick(table, 'Total', 'Closing') + 33621 + rounding).toBeWithin(34769147, 1.5);
  });

  test("the contracts' cash flow is booked, even without a row for cash", () => {
    expect(pick(year(ASSETS.slice(0, 4), 'cashflow=-1000'), 'Cash', 'Closing')).toBeWithin(243450 - 1000, 1);
  });

  test.each([
    [withCell(ASSETS, 1, 5, 0.67), 'stress=rates', 'Coupon in row 2 holds 0.67'],
    [withCell(ASSETS, 1, 6, null), 'stress=rates', 'Maturity in row 2 holds nothing'],
    [withCell(ASSETS, 2, 3, 18.4), 'stress=none', 'Return in row 3 holds 18.4'],
    [withCell(ASSETS, 2, 1, 'gold'), 'stress=none', 'Kind in row 3 holds the text "gold"'],
    [ASSETS, 'equityfall=30%', 'it goes with stress=equity'],
  ])('refuses bad input %#', (assets, options, message) =>
    expect(refusal('ACT.TERM.ASSETS', assets, options)).toMatch(message),
  );
});

describe('the first year of the reference case', () => {
  const stressed = (...options) => inProfitOrLoss('oci=true', ...options);
  const inProfitOrLoss = (...options) =>
    call('ACT.TERM.STRESS', priced(), TABLE, 0.02, ASSETS, BASIS, RISK, 'adjustment=-0.11%', ...options);
  const table = stressed();
  const line = (label, scenario, from = table) => pick(from, label, scenario);
  const change = (label, scenario, from = table) => line(label, scenario, from) - line(label, 'Central', from);

  const DEFAULTS = {
    Elapsed: 1,
    'Premium expense': 0.01,
    'Initial commission': 0,
    'Renewal commission': 0,
    'Paid-up expense': 0,
  };
  /** The survivors at the year's end, by the list of exits. The first point is the onerous group. */
  function yearEnd(factor, rate) {
    const deaths = (age) => (age ? factor * call('ACT.LIFE.QX', TABLE, age)[0][0] : 0);
    const points = asObjects(priced()).map((point) => {
      const alive = (1 - deaths(point.Age)) * (1 - deaths(point['Age 2']));
      const { mean, variance } = exitsOf({ ...point, ...DEFAULTS }, { factor, rate, lapses: [0.054] });
      const count = 500 * alive * 0.946;
      return { claims: 500 * (1 - alive) * point['Sum insured'], estimate: count * mean, variance: count * variance };
    });
    const variance = sum(points.map((point) => point.variance));
    const risk = 1.15897538066691 * Math.sqrt(variance);
    const flows = points.map((point) => point.estimate + (risk * point.variance) / variance);
    return { claims: sum(points.map((point) => point.claims)), risk, flows: sum(flows), onerous: flows[0] };
  }
  const central = yearEnd(1.2, 0.02);

  test('as expected, it is the first period of the whole-life run', () => {
    const groups = call('ACT.IFRS17.GROUP', call('ACT.TERM.VALUE', priced(), TABLE, 0.02, BASIS, RISK));
    const flows = call('ACT.TERM.CASHFLOWS', priced(), TABLE, BASIS, RISK, 'curve', 0.02, 'groups', groups);
    const statement = call('ACT.IFRS17.PNL', call('ACT.IFRS17.GMM', flows, 0.02));
    for (const label of ['Insurance revenue', 'Insurance service expenses', 'Insurance finance expenses'])
      expect(line(label, 'Central')).toBeNear(pick(statement, label, 1));
    expect(line('Profit', 'Central')).toBeWithin(pick(statement, 'Profit', 1) + 1346168, 1);
    expect(line('Onerous losses and reversals', 'Central')).toBeWithin(119775, 2);
    expect(line('Future cash flows', 'Central') + line('Risk adjustment', 'Central')).toBeWithin(central.flows, 0.01);
    expect(line('OCI', 'Central')).toBeWithin(0, 1e-6);
  });

  test('a fall in equities leaves the liabilities alone', () => {
    expect(change('Contracts issued, net', 'Equity fall')).toBe(0);
    expect(line('Change from central', 'Equity fall')).toBeWithin(33915897 - 37112889, 1.5);
  });

  test("heavier mortality costs the year's extra claims, then uses up the CSM, and the rest is a loss", () => {
    const heavier = yearEnd(1.2 * 1.15, 0.02);
    expect(change('Incurred claims and expenses', 'Mortality rise')).toBeWithin(heavier.claims - central.claims, 0.01);
    expect(line('CSM', 'Mortality rise')).toBe(0);
    expect(change('Onerous losses and reversals', 'Mortality rise')).toBeWithin(
      heavier.flows - central.flows - 229802 * 1.02,
      2,
    );
    const cost = heavier.claims - central.claims + heavier.flows - central.flows;
    expect(line('Change from central', 'Mortality rise')).toBeWithin(line('CSM', 'Central') - cost, 0.01);
  });

  test('a small rise is absorbed by the CSM, but not in the onerous group', () => {
    const [mild, heavier] = [stressed('mortalityrise=1%'), yearEnd(1.212, 0.02)];
    expect(line('CSM', 'Mortality rise', mild)).toBeGreaterThan(0);
    expect(change('Onerous losses and reversals', 'Mortality rise', mild)).toBeWithin(
      heavier.onerous - central.onerous,
      0.01,
    );
  });

  test('a rise in rates goes to OCI and leaves the CSM alone', () => {
    const [up, higher] = [stressed('shocked', 0.03), yearEnd(1.2, 0.03)];
    expect(line('OCI', 'Rates up', up)).toBeWithin(central.flows - higher.flows, 0.01);
    expect(line('Risk adjustment', 'Rates up', up)).toBeWithin(higher.risk, 0.01);
    expect([change('CSM', 'Rates up', up), change('Insurance service result', 'Rates up', up)]).toBeWithin(
      [0, 0],
      1e-6,
    );
    expect(line('Investment return', 'Rates up', up)).toBeNear(
      pick(year(ASSETS, 'stress=rates'), 'Total', 'Investment return'),
    );
    const inProfit = inProfitOrLoss('shocked', 0.03);
    expect(line('OCI', 'Rates up', inProfit)).toBe(0);
    expect(line('Equity', 'Rates up', inProfit)).toBeNear(line('Equity', 'Rates up', up));
  });

  test('the default shock is that of the standard formula, on the basic curve', () => {
    const flat = (rate) => column(range(30).map(() => rate));
    const shocked = call('ACT.CURVE.SHOCK', flat(0.019), 'up', 2025, 'withva', flat(0.02));
    expect(line('Equity', 'Rates up', stressed('va=0.1%'))).toBeNear(
      line('Equity', 'Rates up', stressed('shocked', shocked)),
    );
    expect(notesOf(table)).toMatch('the onerous points are taken as one group');
  });
});

test('under every stress, equity is net assets, and moves by profit and OCI', () => {
  const whole = (min, max) => fc.integer({ min, max });
  const anyPoint = fc.record({
    Policies: whole(1, 500),
    Age: whole(20, 70),
    'Sum insured': fc.constant(1e5),
    Term: whole(1, 12),
    Premium: whole(20, 1500),
  });
  fc.assert(
    fc.property(
      fc.array(anyPoint, { minLength: 1, maxLength: 3 }),
      whole(-10, 50),
      fc.constantFrom('year', 'month'),
      (points, rate, period) => {
        const curve = column(range(15).map((at) => rate / 1000 + at / 2000));
        const basis = ['lapses=6%; initialcommission=50%; expense=20; confidence=75%', 'period', period];
        const table = call('ACT.TERM.STRESS', asRecords(points), TABLE, curve, ASSETS, ...basis);
        for (const scenario of ['Central', 'Equity fall', 'Mortality rise', 'Rates up']) {
          const line = (label) => pick(table, label, scenario);
          expect(line('Cash and investments') - line('Contracts issued, net')).toBeWithin(line('Equity'), 1e-5);
          expect(OPENING + line('Profit') + line('OCI')).toBeWithin(line('Equity'), 1e-5);
        }
        expect(pick(table, 'Change from central', 'Mortality rise')).toBeLessThan(0);
        expect(pick(table, 'CSM', 'Rates up')).toBeWithin(pick(table, 'CSM', 'Central'), 1e-6);
      },
    ),
    { numRuns: 25 },
  );
});
