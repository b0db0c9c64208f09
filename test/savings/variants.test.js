// Expenses, commissions and the contract's options, each against its formula on the yearly accounts.
import { POINTS } from '../../workbook/templates/savings/referenceCompany';
import { call, columnOf, notesOf, one, pick, sum } from '../support/cells';
import { alm, argumentsOf, byLabel, CURVE, MAKEHAM, REAL_RATES, withColumn, withoutColumn, years } from './company';

const NO_RATES = { 'Euro expenses': 0, 'Unit-linked expenses': 0, Horizon: 30 };
const FEW = { Scenarios: 40 };
const RANGED = withColumn(POINTS, 'Range', (_, row) => (row < 2 ? 'Retail' : 'Wealth'));
const accountsOf = (changes, ...options) => years(alm('PROJECT', changes, 3, ...options));
const valueOf = (changes, ...options) =>
  byLabel(alm('BE', { ...changes, scenarios: { ...FEW, ...changes.scenarios } }, ...options));
const spent = (year) => year['Euro expenses'] + year['Unit-linked expenses'];
const paid = (year) =>
  year['Euro benefits'] + year['Unit-linked benefits'] - year['Final euro payout'] - year['Final unit-linked payout'];
const opening = (accounts, heading, first) => [first, ...accounts.slice(0, -1).map((year) => year[heading])];

describe('expenses', () => {
  test.each(['none', 'standard'])(
    'by function, with the action %s, are those of EXPENSE.PROJECT on the same drivers',
    (action) => {
      const lines = call(
        'ACT.EXPENSE.UNITCOST',
        [
          ['Function', 'Cost'],
          ['Administration', 400_000],
          ['Claims handling', 90_000],
        ],
        [
          ['Function', 'Driver', 'Volume', 'Fixed share', 'Action'],
          ['Administration', 'Policies', 5000, 0.2, 'no'],
          ['Claims handling', 'Benefits', 8e6, 0.1, 'yes'],
        ],
      );
      const inflation = call('ACT.EXPENSE.INFLATION', [[0.01], [0.03], [0.02]], 30);
      const accounts = accountsOf(
        { assumptions: NO_RATES },
        'expenses',
        lines,
        'inflation',
        inflation,
        'action',
        action,
      );
      const [policies, euro, linked] = [
        ['Policies', 5000],
        ['Euro reserve', 1e8],
        ['Unit-linked reserve', 25e6],
      ].map((each) => opening(accounts, ...each));
      const volumes = [
        ['Year', 'Policies', 'Benefits', 'Exit rate'],
        ...accounts.map((year, at) => [year.Year, policies[at], paid(year), paid(year) / (euro[at] + linked[at])]),
      ];
      expect(accounts.map(spent)).toBeNear(
        columnOf(call('ACT.EXPENSE.PROJECT', lines, volumes, inflation, 'action', action), 'Expenses'),
      );
    },
  );

  test('a cost for each policy of a range follows its own deaths and full surrenders', () => {
    const lines = [
      ['Driver', 'Range', 'Unit cost'],
      ['Wealth policies', 'wealth', 100],
    ];
    const assumptions = { ...NO_RATES, 'Dynamic lapse': 'none' };
    const [first, second] = accountsOf({ points: RANGED, assumptions }, 'expenses', lines, 'inflation=2%');
    const left = (count, age) => count * (1 - MAKEHAM[age + 1][1]) * (1 - 0.006);
    expect([spent(first), spent(second)]).toBeNear([
      100 * 750 * 1.02,
      100 * (left(600, 70) + left(150, 75)) * 1.02 ** 2,
    ]);
    expect(first['Euro expenses'] / spent(first)).toBeCloseTo(0.8, 12);
  });

  test('ranges with one unit cost are the single driver', () => {
    const changes = { points: RANGED, assumptions: { ...NO_RATES, 'Dynamic lapse': 'none' } };
    const costs = (...rows) =>
      accountsOf(changes, 'expenses', [['Driver', 'Range', 'Unit cost'], ...rows], 'inflation=1%').map(spent);
    expect(costs(['policies', 'Retail', 40], ['policies', 'Wealth', 40])).toBeNear(costs(['policies', null, 40]));
  });

  test("inflation may be the scenario's, in part or whole, and then has a time value", () => {
    const lines = [
      ['Driver', 'Unit cost'],
      ['fixed', 1e5],
    ];
    const rates = (share) => {
      const changes = { assumptions: { ...NO_RATES, 'Market inflation share': share }, scenarios: REAL_RATES };
      const accounts = accountsOf(changes, 'expenses', lines, 'inflation=2%');
      expect(accounts.map(spent)).toBeNear(accounts.map((year) => 1e5 * year['Price level']));
      return opening(accounts, 'Price level', 1).map((before, at) => accounts[at]['Price level'] / before - 1);
    };
    const market = rates(1);
    expect(new Set(market).size).toBe(30);
    expect(rates(0.25)).toBeNear(
      market.map((rate) => 0.25 * rate + 0.75 * 0.02),
      1e-9,
    );
  });

  test('investment costs are on the opening market value, and come off the financial income', () => {
    const [[before], accounts] = [0, 0.001].map((rate) =>
      accountsOf({ assumptions: { 'Investment costs': rate, Horizon: 5 } }),
    );
    const market = accounts.map(({ Cash, Bonds, Equity, Property }) => Cash + Bonds + Equity + Property);
    expect(accounts.map((year) => year['Investment costs'])).toBeNear(
      [137_113_750, ...market.slice(0, -1)].map((value) => value / 1000),
    );
    expect((before['Financial income'] - accounts[0]['Financial income']) / 137_113.75).toBeCloseTo(1, 1);
  });

  test.each([
    ['Euro expenses', 0.006, 'Euro expenses'],
    ['Commission', 0.001, 'Commissions'],
    ['Investment costs', 0.001, 'Investment costs'],
  ])('profit sharing absorbs a part of a rise in %s', (label, rate, row) => {
    const [before, after] = [{}, { [label]: rate }].map((assumptions) => valueOf({ assumptions }));
    const rise = (name) => after[name].Value - before[name].Value;
    expect(rise('Best estimate')).toBeGreaterThan(0.1 * rise(row));
    expect(rise('Best estimate')).toBeLessThan(0.9 * rise(row));
    expect(rise('FDB')).toBeLessThan(0);
  });
});

describe('the contract', () => {
  test('a gross guarantee is the net one that its loading leaves', () => {
    const gross = withColumn(POINTS, 'Basis', 'gross');
    const net = withColumn(POINTS, 'Guarantee', (rate) => (1 + rate) * 0.992 - 1);
    expect(valueOf({ points: gross })['Best estimate'].Value).toBeNear(valueOf({ points: net })['Best estimate'].Value);
  });

  test('an indexed guarantee is the greater of the fixed one and a share of the long rate', () => {
    const points = withColumn(withColumn(POINTS, 'Guarantee', 0.002), 'Indexation', 0.6);
    const accounts = years(alm('PROJECT', { points }, 'deterministic')).slice(0, 30);
    const [reserves, rates] = [opening(accounts, 'Euro reserve', 1e8), opening(accounts, 'Long rate', 0.00182825)];
    expect(accounts.map((year) => year['Guaranteed interest'])).toBeNear(
      reserves.map((reserve, at) => reserve * Math.max(0.002, 0.6 * rates[at])),
    );
  });

  test('levies, switches and premiums carry the accounts from one year to the next', () => {
    const assumptions = { 'Social levies': 0.172, 'Switch to units': 0.02, 'Tax rate': 0.25, Horizon: 12 };
    const accounts = accountsOf({ assumptions }, 'premiums=7%; linkedshare=25%; premiumyears=4');
    const [euro, linked] = [opening(accounts, 'Euro reserve', 1e8), opening(accounts, 'Unit-linked reserve', 25e6)];
    accounts.forEach((year, at) => {
      const staying = euro[at] * (1 - year['Exit rate']);
      const credited = staying * (1 + 0.828 * year['Credited rate']);
      const premium = at < 4 ? 0.07 * (euro[at] + linked[at]) : 0;
      expect(
        ['Social levies', 'Switched to units', 'Unit-linked premiums', 'Euro reserve', 'Tax'].map(
          (heading) => year[heading],
        ),
      ).toBeNear([
        ...[0.172 * staying * year['Credited rate'], 0.02 * credited, 0.25 * premium],
        ...[0.98 * credited + 0.75 * premium, 0.25 * Math.max(0, year.Result)],
      ]);
    });
  });

  test('lapses by policy year start from the duration, and may be given for each model point instead', () => {
    const assumptions = { 'Structural lapse': undefined, 'Dynamic lapse': 'none' };
    const single = [POINTS[0], Object.assign([...POINTS[1]], { 2: 1e8 })];
    const rates = (points, ...options) =>
      accountsOf({ points, assumptions }, ...options)
        .slice(0, 4)
        .map((year, at) => 1 - (1 - year['Exit rate']) / (1 - MAKEHAM[56 + at][1]));
    expect(rates(single, 'lapses', [[0.01, 0.01, 0.01, 0.01, 0.03, 0.12, 0.07]])).toBeNear([0.03, 0.12, 0.07, 0.07]);
    expect(rates(withColumn(single, 'Structural lapse', 0.04))).toBeNear([0.04, 0.04, 0.04, 0.04]);
  });

  test("a law of one's own, with the corridor's values, is the corridor's", () => {
    const own = {
      'Lapse alpha': -0.04,
      'Lapse beta': 0,
      'Lapse gamma': 0.01,
      'Lapse delta': 0.04,
      'Lapse minimum': -0.04,
      'Lapse maximum': 0.4,
    };
    expect(valueOf({ assumptions: { ...own, 'Dynamic lapse': 'own' } })).toEqual(
      valueOf({ assumptions: { 'Dynamic lapse': 'upper' } }),
    );
  });

  test('a generational table is read by the year of birth, and a factor scales it', () => {
    const grid = [
      ['Age / Birth year', 1950, 1951, 1952],
      ...MAKEHAM.slice(1).map(([age, rate]) => [age, rate / 3, rate / 2, rate / 4]),
    ];
    const points = withColumn(withColumn(POINTS, 'Born', 1951), 'Mortality factor', 2);
    expect(valueOf({ points, table: grid })['Best estimate'].Value).toBeNear(valueOf({})['Best estimate'].Value);
  });

  test('whatever remains at 120 is paid out, and later years change nothing', () => {
    const accounts = accountsOf({ assumptions: { Horizon: 70 } });
    expect(accounts.findIndex((year) => year['Euro reserve'] === 0) + 1).toBe(65);
    const deterministic = (Horizon) => valueOf({ assumptions: { Horizon } })['Best estimate'].Deterministic;
    expect(deterministic(80)).toBeNear(deterministic(65));
  });

  test('the net mode moves the PPB one way only, so its vintages age', () => {
    const accounts = years(alm('PROJECT', { assumptions: { 'PPB mode': 'net' } }, 'deterministic'));
    const [first] = accounts;
    expect(first['PPB release']).toBe(500_000);
    expect(first['PPB addition']).toBeNear(first['Profit sharing'] - (first.Target - 500_000));
    opening(accounts, 'PPB', 4e6).forEach((before, at) =>
      expect(before + accounts[at]['PPB addition'] - accounts[at]['PPB release']).toBeCloseTo(accounts[at].PPB, 6),
    );
  });

  test('targets and yearly realisation steer the assets from year 1', () => {
    const targets = { 'Target cash': 0.03, 'Target property': 0.07, 'Target equity': 0.15, 'Target bonds': 0.75 };
    const [[kept], [taken]] = [0, 1].map((Realisation) =>
      years(alm('PROJECT', { assumptions: { ...targets, Realisation } }, 'deterministic')),
    );
    expect([kept.Equity / kept.Bonds, kept.Property / kept.Bonds]).toBeNear([0.15 / 0.75, 0.07 / 0.75]);
    // Equity was bought, so its whole gain is still there to take.
    expect(taken['Realised gains'] - kept['Realised gains']).toBeNear((13_854_500 * 0.98) / 1.0035 - 11_450_000);
  });
});

describe('the results agree', () => {
  const scenarios = { Scenarios: 6 };
  const each = [1, 2, 3, 4, 5, 6].map((scenario) => alm('PROJECT', { scenarios }, scenario));

  test('the best estimate is the mean of the accounts, and its error is on the pairs', () => {
    const totals = each.map((table) => pick(table, 'Total', 'Present value'));
    const pairs = [0, 2, 4].map((first) => (totals[first] + totals[first + 1]) / 2);
    const mean = sum(pairs) / 3;
    const { Value, 'Std error': error } = valueOf({ scenarios })['Best estimate'];
    expect([Value, error]).toBeNear([mean, Math.sqrt(sum(pairs.map((pair) => (pair - mean) ** 2)) / 2 / 3)]);
    expect(pick(alm('PROJECT', { scenarios }, 'mean'), 'Total', 'Present value')).toBeNear(mean);
  });

  test.each(['scenario', 'overall', 'none'])('surplus funds are those of PPB.SURPLUS, with cap=%s', (cap) => {
    const flows = ['PPB release', 'Exit rate', 'Deflator'].map((heading) =>
      each.map((table) => columnOf(table, heading)),
    );
    const result = valueOf({ scenarios, balance: { 'Ineligible PPB': 1e5 } }, 'cap', cap);
    expect(result['Surplus funds'].Value).toBeNear(
      one('ACT.PPB.SURPLUS', 3.9e6, ...flows, `ineligible=100000; final=yes; cap=${cap}`),
    );
  });

  test('and those of the two other methods', () => {
    const simplified = call(
      'ACT.PPB.SIMPLIFIED',
      4e6,
      alm('PROJECT', { scenarios }, 'mean'),
      CURVE,
      'extrapolate=forward',
    );
    expect(valueOf({ scenarios }, 'surplus=simplified')['Surplus funds'].Value).toBeNear(pick(simplified, 'Total'));
    expect(valueOf({ scenarios }, 'surplus=flat')['Surplus funds'].Value).toBeNear(2_800_000);
  });

  test('a short horizon is noted, and a column that is not read', () => {
    const points = withColumn(withoutColumn(POINTS, 'Policies'), 'Bonus', 3);
    const notes = notesOf(call('ACT.ALM.BE', ...argumentsOf({ points, assumptions: { Horizon: 5 }, scenarios })));
    expect(notes).toMatch(/Bonus is not read[^]*need one of 9 years[^]*the horizon cuts the guarantees short/);
  });
});
