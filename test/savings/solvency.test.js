import { ASSETS, POINTS } from '../../workbook/templates/savings/referenceCompany';
import { call, columnOf, notesOf, pick, range, sum } from '../support/cells';
import { alm, argumentsOf, byLabel, CURVE, MAKEHAM, withColumn, years } from './company';

const SMALL = { assumptions: { Horizon: 25 }, scenarios: { Scenarios: 20 } };
const merged = (changes) => ({ ...SMALL, ...changes, assumptions: { ...SMALL.assumptions, ...changes.assumptions } });
const tableOf = (changes, rules, ...options) => alm('SCR', merged(changes), 0.02, rules, ...options);
const scrOf = (changes, ...options) => byLabel(tableOf(changes, 2025, ...options));
const valueOf = (changes, ...options) => byLabel(alm('BE', merged(changes), ...options));
const YEARLY = range(80, 1).map((time) => [time, call('ACT.CURVE.SPOT', CURVE, time, 'extrapolate=forward')[0][0]]);

describe('a rerun is the valuation of the shocked inputs', () => {
  const assumptions = {
    'Dynamic lapse': 'none',
    'Target cash': 0.03,
    'Target property': 0.07,
    'Target equity': 0.1,
    'Target bonds': 0.8,
  };
  const result = scrOf({ assumptions }, 'selection=whole');
  const base = valueOf({ assumptions });
  const linked = (factor) => withColumn(POINTS, 'Unit-linked reserve', (amount) => amount * factor);
  const fallen = (kind, factor) =>
    withColumn(ASSETS, 'Market value', (value, row) => (ASSETS[row + 1][1] === kind ? value * factor : value));
  const deaths = (factor) => MAKEHAM.map(([age, rate], row) => [age, row ? Math.min(1, rate * factor) : rate]);
  const inflated = [
    ['Driver', 'Unit cost'],
    ['reserves', 0.0055],
  ];
  const surrendered = ['Euro reserve', 'Unit-linked reserve'].reduce(
    (rows, heading) => withColumn(rows, heading, (amount) => 0.6 * amount),
    POINTS,
  );

  test.each([
    ['Mortality', { table: deaths(1.15) }],
    ['Longevity', { table: deaths(0.8) }],
    ['Lapse up', { assumptions: { 'Structural lapse': 0.09 } }],
    ['Lapse down', { assumptions: { 'Structural lapse': 0.03 } }],
    [
      'Mass lapse',
      { points: surrendered, assets: [...ASSETS, ['Paid', 'cash', -4e7, -4e7, null, null, null, null, null]] },
    ],
    [
      'Expense',
      { assumptions: { 'Euro expenses': 0, 'Unit-linked expenses': 0 } },
      'expenses',
      inflated,
      'inflation=1%',
    ],
    ['Property', { assets: fallen('property', 0.75), points: linked(1 - 0.09 * 0.25) }],
    ['Type 1 equity', { assets: fallen('type 1 equity', 0.59), points: linked(1 - 0.63 * 0.41) }],
    ['Type 2 equity', { assets: fallen('type 2 equity', 0.49), points: linked(1 - 0.14 * 0.51) }],
  ])('%s', (label, changes, ...options) => expectRerun(label, changes, options));

  test.each(['up', 'down'])('rates %s, with the default rates unchanged', (direction) => {
    const curve = call('ACT.CURVE.SHOCK', YEARLY, direction, 2025);
    const survival = 1 - pick(call('ACT.ALM.BONDS', ASSETS, CURVE), 'Corporate 1', 'Default rate');
    const flows = range(15, 1).map((year) => [((1 + 0.023 * (16 - year)) / 15) * survival ** year]);
    const [[price]] = call('ACT.CURVE.PV', flows, curve, 'end');
    const assets = withColumn(ASSETS, 'Market value', (value, row) =>
      value && row > 3 ? 15 * ASSETS[row + 1][2] * price : value,
    );
    expectRerun(`Interest ${direction}`, { curve, assets }, []);
  });

  test('spreads, by SCR.SPREAD on each line', () => {
    const lines = Object.values(byLabel(call('ACT.ALM.BONDS', ASSETS, CURVE))).slice(0, 30);
    const loss = (line) =>
      pick(
        call(
          'ACT.SCR.SPREAD',
          [
            ['Value', 'Duration', 'Step'],
            [line['Market value'], line.Duration, 'A'],
          ],
          2025,
        ),
        'SCR',
      );
    const shocked = lines.map((line, at) => line['Market value'] - (at < 15 ? loss(line) : 0));
    expectRerun(
      'Spread',
      {
        assets: withColumn(withColumn(ASSETS, 'Pool', null), 'Market value', (value, row) => shocked[row - 4] ?? value),
      },
      [],
    );
  });

  function expectRerun(label, changes, options) {
    const after = valueOf({ ...changes, assumptions: { ...assumptions, ...changes.assumptions } }, ...options);
    const rise = (row) => after[row].Value - base[row].Value;
    const net = rise('Best estimate') - rise('Assets');
    const row = result[label];
    const expected = {
      'Fall in assets': -rise('Assets'),
      'Rise in BE': rise('Best estimate'),
      'Fall in FDB': -rise('FDB'),
      Net: Math.max(0, net),
      Value: Math.max(0, net - rise('FDB')),
    };
    for (const [heading, figure] of Object.entries(expected)) expect(row[heading]).toBeCloseTo(figure, 3);
  }
});

describe.each([2025, 2027])('under the rules of %i', (rules) => {
  const other = [
    ['Default', 2e5],
    ['Currency', 1e5],
    ['Concentration', 3e5],
    ['Premium', 2e7],
    ['Prior premium', 1e7],
  ];
  const changes = { assumptions: { 'Tax rate': 0.25 } };
  const table = tableOf(changes, rules, 'other', other, 'ufr=3.3%');
  const result = byLabel(table);
  const charges = (...labels) => [
    ['Risk', 'Gross', 'Net'],
    ...labels.map((label) => [label, result[label].Value, result[label].Net]),
  ];
  const both = (module) => [pick(module, 'SCR'), pick(module, 'SCR', 'Net')];
  const figure = (label) => result[label].Value;

  function total(modules, ...extra) {
    const bscr = pick(call('ACT.SCR.BSCR', charges(...modules), rules, 'zeros=data'), 'BSCR');
    const volumes = [
      ['Life premium', 2e7],
      ['Life prior premium', 1e7],
      ['Life provisions', figure('Best estimate')],
      ['Unit-linked provisions', figure('Unit-linked')],
      ['Unit-linked expenses', 125_000],
    ];
    const operational = pick(call('ACT.SCR.OPERATIONAL', volumes, bscr, rules), 'SCR');
    const items = [['Operational', operational], ['FDB', figure('FDB')], ...extra].map((row) => [...row, null]);
    return pick(call('ACT.SCR.TOTAL', [...charges(...modules), ...items], rules, 'zeros=data'), 'SCR');
  }

  test('the modules and the SCR are those of the SCR functions', () => {
    const market = charges('Interest up', 'Interest down', 'Equity', 'Property', 'Spread', 'Currency', 'Concentration');
    expect([figure('Market'), result.Market.Net]).toBeNear(both(call('ACT.SCR.MARKET', market, rules, 'zeros=data')));
    const life = charges('Mortality', 'Longevity', 'Catastrophe', 'Lapse up', 'Lapse down', 'Mass lapse', 'Expense');
    expect([figure('Life'), result.Life.Net]).toBeNear(both(call('ACT.SCR.LIFE', life, rules, 'zeros=data')));
    expect(figure('Adjustment DT')).toBeLessThan(0);
    expect(figure('SCR')).toBeNear(
      total(['Market', 'Life', 'Default'], ['Tax rate', 0.25], ['Net DTL', figure('Net deferred tax liabilities')]),
    );
    expect(figure('Reference SCR')).toBeNear(total(['Life', 'Default']));
  });

  test('the risk margin is that of RM.MARGIN, on the run-off of the best estimate', () => {
    const values = columnOf(alm('PROJECT', merged(changes), 'mean'), 'Present value');
    const left = values.map((_, date) => sum(values.slice(date)) * (1 + (YEARLY[date - 1]?.[1] ?? 0)) ** date);
    const future = left.map((amount) => [(figure('Reference SCR') * amount) / left[0]]);
    expect(figure('Risk margin')).toBeNear(pick(call('ACT.RM.MARGIN', future, CURVE, rules), 'Total'));
  });

  test('own funds are the statutory ones and the revaluations after tax, and the result feeds the MCR', () => {
    const beforeTax = figure('Assets') - figure('Best estimate') - figure('Risk margin');
    const funds = 10_500_000 + 0.75 * (beforeTax - 10_500_000);
    expect(['Own funds', 'Ratio', 'Ratio with surplus funds'].map(figure)).toBeNear([
      funds,
      funds / figure('SCR'),
      (funds + figure('Surplus funds')) / figure('SCR'),
    ]);
    const volumes = [
      ['Item', 'Provisions'],
      ...['Guaranteed benefits', 'FDB', 'Unit-linked'].map((label) => [label, figure(label)]),
    ];
    expect(pick(call('ACT.SII.MCR', volumes, table, 1e6, rules), 'MCR cap')).toBeNear(0.45 * figure('SCR'));
    expect(/unconfirmed/.test(notesOf(table))).toBe(rules === 2027);
  });
});

test('the revised rules lower negative rates too, and so cost more', () => {
  const down = (rules) => byLabel(tableOf({}, rules, 'ufr=3.3%'))['Interest down']['Fall in assets'];
  expect(down(2027)).toBeLessThan(5 * down(2025));
});

test('a life shock is kept to the model points whose provisions it raises', () => {
  const points = [
    [
      'Euro reserve',
      'Unit-linked reserve',
      'Age',
      'Guarantee',
      'Loading',
      'Unit-linked loading',
      'Credited rate',
      'Smoothing',
    ],
    [1e8, 0, 55, 0.035, 0.008, 0, 0.035, 0.002],
    [0, 5e7, 55, 0, 0, 0.015, 0, 0],
  ];
  const [chosen, whole] = ['points', 'whole'].map((selection) => scrOf({ points }, 'selection', selection));
  // A dear guarantee gains from a mass lapse. The units lose 40% of their margins, whatever happens to the euro fund.
  expect(whole['Mass lapse'].Net).toBe(0);
  expect(chosen['Mass lapse']['Model points']).toBe(1);
  expect(chosen['Mass lapse']['Fall in assets']).toBeCloseTo(2e7, 3);
  expect(chosen['Mass lapse'].Net / (0.4 * (5e7 - chosen['Unit-linked'].Value))).toBeCloseTo(1, 1);
  for (const label of ['Mortality', 'Longevity', 'Catastrophe', 'Lapse up', 'Lapse down'])
    expect(chosen[label]['Rise in BE']).toBeGreaterThan(whole[label]['Rise in BE']);
});

test('a mass lapse pays for its own handling, and an unshocked cost escapes the expense shock', () => {
  const lines = [
    ['Driver', 'Unit cost', 'Unshocked', 'Action'],
    ['benefits', 0.01, 'yes', 'yes'],
  ];
  const assumptions = {
    'Euro expenses': 0,
    'Unit-linked expenses': 0,
    Commission: 0.004,
    'Commission unshocked': 'yes',
  };
  const result = scrOf({ assumptions }, 'expenses', lines, 'inflation=2%; action=standard; selection=whole');
  expect(result['Mass lapse']['Fall in assets']).toBeNear(5e7 * (1 + (0.01 * 1.2) / 1.4));
  expect(result.Expense.Value).toBe(0);
  expect(scrOf({ assumptions: { ...assumptions, 'Commission unshocked': 'no' } }).Expense.Net).toBeGreaterThan(0);
});

test('with a VA, provisions are on that curve and the assets keep their value', () => {
  const withVa = YEARLY.map(([time, rate]) => [time, rate + 0.002]);
  const result = scrOf({ curve: YEARLY }, 'withva', withVa);
  expect([result['Best estimate'].Value, result.Assets.Value]).toBeNear([
    valueOf({ curve: withVa })['Best estimate'].Value,
    162_113_750,
  ]);
});

test('the error of the SCR is the spread that other seeds give', () => {
  const runs = range(16).map(
    (Seed) => scrOf({ assumptions: { Horizon: 10 }, scenarios: { Scenarios: 60, Seed } }, 'selection=whole').SCR,
  );
  const mean = sum(runs.map(({ Value }) => Value)) / 16;
  const spread = Math.sqrt(sum(runs.map(({ Value }) => (Value - mean) ** 2)) / 15);
  // The spread of 16 values has itself an error of 18%.
  expect(Math.abs(spread / (sum(runs.map((run) => run['Std error'])) / 16) - 1)).toBeLessThan(0.5);
});

test('an imported set gives the figures of the generator that made it', () => {
  const settings = argumentsOf(SMALL).at(-1);
  const scenarios = call('ACT.ESG.SCENARIOS', CURVE, settings, 25, 'terms=15', 'extrapolate=forward');
  const figures = (result) =>
    ['Best estimate', 'Interest down', 'SCR', 'Surplus funds'].map((label) => result[label].Value);
  expect(figures(scrOf({ scenarios }))).toBeNear(figures(scrOf({})), 1e-9);
  expect(years(alm('PROJECT', merged({ scenarios }), 'deterministic'))[9].PPB).toBeNear(
    years(alm('PROJECT', SMALL, 'deterministic'))[9].PPB,
  );
});

test('the catastrophe is the valuation with 0.15 point more deaths in the first year', () => {
  const points = withColumn(POINTS, 'Age', 55);
  const mortality = MAKEHAM.map(([age, rate]) => [age, age === 55 ? rate + 0.0015 : rate]);
  const [before, after] = [{ points }, { points, table: mortality }].map(
    (changes) => valueOf(changes)['Best estimate'].Value,
  );
  expect(scrOf({ points }, 'selection=whole').Catastrophe['Rise in BE']).toBeCloseTo(after - before, 3);
});
