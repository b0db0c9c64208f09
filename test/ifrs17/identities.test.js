import fc from 'fast-check';
import { columnOf, pick, range, sum } from '../support/cells';
import {
  balance,
  closesOf,
  gmm,
  joined,
  journal,
  paa,
  pnl,
  reconcile,
  records,
  reinsurance,
  revenue,
  rowOf,
  runoff,
  vfa,
} from './tables';

const MODELS = ['GMM', 'VFA', 'PAA', 'GMM held', 'PAA held'];
const amount = (most) => fc.integer({ min: 0, max: most * 1000 }).map((mills) => mills / 1000);
const sometimes = (arbitrary) => fc.option(arbitrary, { nil: undefined, freq: 2 });
const curve = fc
  .tuple(fc.integer({ min: -10, max: 60 }), fc.integer({ min: -1, max: 3 }))
  .map(([level, slope]) => range(12).map((year) => [(level + slope * year) / 1000 + 1e-5]));
const step = fc.record({
  premiums: amount(400),
  claims: amount(300),
  expenses: amount(30),
  acquisition: amount(20),
  investment: amount(60),
  units: fc.integer({ min: 1, max: 9 }),
  risk: amount(40),
});
const steps = fc.array(step, { minLength: 1, maxLength: 4 });
const period = fc.record({
  joining: sometimes(steps),
  revised: sometimes(steps),
  current: curve,
  actual: step,
  outstanding: fc.tuple(amount(200), amount(100)),
  gain: amount(200).map((gain) => gain - 80),
  loss: amount(100).map((loss) => loss - 40),
});
const lives = fc.record({
  flows: steps,
  curve,
  periods: fc.array(period, { minLength: 1, maxLength: 4 }),
  perYear: fc.constantFrom(1, 4),
  oci: fc.boolean(),
  flag: fc.boolean(),
  variances: fc.constantFrom('future', 'current'),
});

/** Premiums and costs fall at the start of a step, and claims at its end. */
function projection(own, { model, perYear }, lead = {}) {
  const [starts, ends] = [(key) => own.map((each) => each[key]), (key) => [0, ...own.map((each) => each[key])]];
  const costs = /held/.test(model)
    ? { Default: ends('claims').map((claims) => claims / 50) }
    : { Expenses: starts('expenses'), Acquisition: starts('acquisition') };
  return records({
    ...lead,
    Time: range(own.length + 1).map((index) => index / perYear),
    Premiums: starts('premiums'),
    Claims: ends('claims'),
    'Investment component': ends('investment'),
    'Coverage units': ends('units'),
    'Risk adjustment': starts('risk'),
    ...costs,
  });
}

/** The options that tell what happens in some periods, which are numbered from `first`. */
function events(life, periods, first) {
  const { model, perYear } = life;
  const stack = (name, tableOf) => {
    const tables = periods.map((each, index) => tableOf(each, { Period: first + index })).filter(Boolean);
    return tables.length > 0 ? [name, joined(...tables)] : [];
  };
  const actualOf = ({ actual, outstanding }, lead) =>
    records({
      ...lead,
      Premiums: actual.premiums,
      Claims: actual.claims,
      'Investment component': actual.investment,
      'LIC risk adjustment': actual.risk,
      ...(life.flag ? { 'Earlier claims': actual.claims / 3, Outstanding: outstanding[0] } : {}),
      ...(/held/.test(model) ? {} : { Expenses: actual.expenses, Acquisition: actual.acquisition }),
    });
  return [
    ...stack('new', ({ joining }, lead) => joining && projection(joining, life, lead)),
    ...stack('revised', ({ revised }, lead) => revised && projection(revised, life, lead)),
    ...stack('current', ({ current }, lead) => records({ ...lead, Maturity: range(12, 1), Spot: current.flat() })),
    ...stack('actual', actualOf),
    ...stack('incurred', ({ outstanding }, lead) =>
      records({ ...lead, Time: [0.3 / perYear, 1.5 / perYear], Payments: outstanding }),
    ),
    ...(/held/.test(model)
      ? [...stack('underlying', ({ loss }, lead) => records({ ...lead, 'New loss': 5, Loss: loss })), 'share=0.4']
      : []),
  ];
}

function measure(life, flows, rates, ...options) {
  const { model, perYear, oci, flag, variances } = life;
  const all = [...options, `period=${perYear === 4 ? 'quarter' : 'year'}`];
  const general = `oci=${oci}; unwind=${flag}; variances=${variances}; discountunits=${flag}`;
  const first = options.includes('opening') ? closesOf(options[options.indexOf('opening') + 1])[0].Period + 1 : 1;
  const gains = records({
    Period: range(12, first),
    'Fair value gain': range(12, first).map((at) => life.periods[at - 1]?.gain ?? 1),
  });
  if (model === 'GMM') return gmm(flows, rates, general, `amortise=${flag ? 'time' : 'units'}`, ...all);
  if (model === 'GMM held') return reinsurance(flows, rates, general, ...all);
  if (model === 'VFA') return vfa(flows, rates, gains, `variances=${variances}`, ...all);
  return paa(
    flows,
    rates,
    `held=${model !== 'PAA'}; amortise=${oci ? 'expense' : 'time'}`,
    ...(flag ? ['accretion', life.curve] : []),
    ...all,
  );
}

const wholeLife = (life, ...options) =>
  measure(life, projection(life.flows, life), life.curve, ...events(life, life.periods, 1), ...options);

/** Each close is given only the last result, and the estimate that it was measured on. */
function oneByOne(life, ...options) {
  const added = (a, b = []) =>
    range(Math.max(a.length, b.length)).map((at) =>
      Object.fromEntries(Object.keys(a[at] ?? b[at]).map((key) => [key, (a[at]?.[key] ?? 0) + (b[at]?.[key] ?? 0)])),
    );
  let [estimate, rates, opening] = [life.flows, life.curve, []];
  return life.periods.map((each, index) => {
    const flows =
      estimate.length > 0 ? projection(estimate, life) : records({ Time: 1, Claims: 0, 'Coverage units': 0 });
    const result = measure(life, flows, rates, ...events(life, [each], index + 1), ...opening, 'periods=1', ...options);
    [estimate, opening] = [each.revised ?? added(estimate, each.joining).slice(1), ['opening', result]];
    if (!/GMM/.test(life.model)) rates = each.current;
    return result;
  });
}

const cents = (amounts) =>
  amounts.map((each) => {
    if (each !== Number(each.toFixed(2))) throw new Error(`${each} is not in whole cents`);
    return Math.round(each * 100) + 0;
  });

const BALANCES = [
  'Future cash flows',
  'Risk adjustment',
  'CSM',
  'Loss component',
  'LRC excluding loss',
  'LIC cash flows',
  'LIC risk adjustment',
  'Accumulated OCI loss',
  'Unamortised acquisition',
];
const netCash = (close) =>
  close.Premiums - close.Acquisition - close['Claims paid'] - close['Expenses paid'] - close['Investment component'];

describe.each(MODELS)('over random groups under the %s', (model) => {
  const holds = (check, numRuns = 25) =>
    fc.assert(
      fc.property(lives, (life) => void check({ ...life, model })),
      { numRuns },
    );
  const isHeld = /held/.test(model);

  test('lifetime profit is the net cash flow, and every balance ends at nil, the OCI too', () =>
    holds((life) => {
      const closes = closesOf(wholeLife(life));
      expect(sum(closes.map(({ Profit }) => Profit))).toBeWithin(sum(closes.map(netCash)), 1e-8);
      expect(BALANCES.map((label) => closes.at(-1)[label])).toBeWithin(
        BALANCES.map(() => 0),
        1e-9,
      );
      for (const { CSM, 'Loss component': loss } of closes) {
        if (isHeld) expect(loss).toBeLessThanOrEqual(0);
        else expect([Math.min(CSM, loss), Math.max(CSM, loss) >= 0]).toEqual([0, true]);
        if (/PAA/.test(model)) expect(CSM).toBe(0);
      }
    }));

  test('rolling period by period gives the whole-life run', () =>
    holds((life) => {
      const whole = closesOf(wholeLife(life));
      const figures = (close) => Object.values(close).filter((cell) => typeof cell === 'number');
      const results = oneByOne(life);
      expect(results.map((result) => figures(closesOf(result)[0]))).toBeWithin(
        whole.slice(0, results.length).map(figures),
        1e-7,
      );
      const stacked = reconcile(results.flat(), 100);
      expect(pick(stacked, 'Closing', 'Total')).toBeWithin(whole[results.length - 1].Liability, 1e-7);
    }));

  test('with decimals=2 every statement foots to the cent, and the two reconciliations close on the same total', () =>
    holds((life) => {
      const last = life.periods.length;
      const table = oneByOne(life, 'decimals=2').flat();
      const closes = closesOf(wholeLife(life, 'decimals=2'));
      expect(BALANCES.map((label) => closes.at(-1)[label])).toEqual(BALANCES.map(() => 0));
      const { Liability: liability, CSM: csm } = closes[last - 1];
      expect(liability).toBeWithin(closesOf(wholeLife(life))[last - 1].Liability, 0.2);

      const statement = pnl(table);
      const line = (label) => cents([pick(statement, label, 'Total')])[0];
      for (const paragraph of /PAA/.test(model) ? [100] : [100, 101]) {
        const [, ...rows] = reconcile(table, paragraph);
        const amounts = rows.map((row) => cents(row.slice(1, -1)));
        const result = rows.findIndex((row) => row.at(-1) === 'Paragraph 80(a)');
        const total = (some) => amounts[0].map((_, column) => sum(some.map((row) => row[column])));
        expect(total(amounts.slice(1, result))).toEqual(amounts[result]);
        expect(total([amounts[0], ...amounts.slice(result, -1)])).toEqual(amounts.at(-1));
        expect(amounts.map((row) => sum(row.slice(0, -1)))).toEqual(amounts.map((row) => row.at(-1)));
        expect([amounts.at(-1).at(-1), 0 - amounts[result].at(-1)]).toEqual([
          ...cents([liability]),
          line('Insurance service result'),
        ]);
      }

      const sheet = balance(table, 'assets=100');
      const [assets, liabilities, equity] = ['Assets', 'Liabilities', 'Equity'].map((label) =>
        cents(rowOf(sheet, label)),
      );
      expect(assets).toEqual(liabilities.map((each, at) => each + equity[at]));
      expect(equity.at(-1) - equity[0]).toBe(line('Comprehensive income'));
      expect(sum(cents(columnOf(statement, 'Total').slice(1, 6)))).toBe(line('Insurance service expenses'));
      if (!isHeld) expect(sum(cents(columnOf(revenue(table), 'Total').slice(0, -1)))).toBe(line('Insurance revenue'));

      const lines = journal(table).slice(1, -1);
      const credited = (accounts) =>
        sum(
          lines
            .filter((row) => accounts.test(row[4]))
            .map(([, , , , , debit, credit]) => cents([credit || 0])[0] - cents([debit || 0])[0]),
        );
      expect([credited(/./), credited(/LRC|component|coverage|ncurred/), credited(/OCI/)]).toEqual([
        0,
        ...cents([liability]),
        line('OCI'),
      ]);

      const { revised } = life.periods[last - 1];
      if (revised)
        expect(sum(cents(columnOf(runoff(table, projection(revised, life), 'at', last, 'bands=0.3 1 2'), 'CSM')))).toBe(
          cents([csm])[0],
        );
    }, 10));
});

test('lifetime revenue is the premiums, with their financing and without investment components (paragraph B120)', () => {
  fc.assert(
    fc.property(lives, fc.constantFrom('GMM', 'VFA', 'PAA'), (life, model) => {
      const closes = closesOf(wholeLife({ ...life, model }));
      const total = (...labels) => sum(closes.flatMap((close) => labels.map((label) => close[label])));
      const financing =
        total('Finance on cash flows', 'Finance on risk adjustment', 'CSM interest') -
        total('Finance in loss component');
      expect(total('Revenue')).toBeWithin(total('Premiums') + financing - total('Investment component'), 1e-8);
    }),
  );
});

test('groups in one call are measured as each is alone', () => {
  fc.assert(
    fc.property(fc.array(steps, { minLength: 2, maxLength: 4 }), curve, (groups, rates) => {
      const tables = groups.map((own, index) => projection(own, { model: 'GMM', perYear: 1 }, { Group: `G${index}` }));
      expect(closesOf(gmm(joined(...tables), rates))).toEqual(tables.flatMap((table) => closesOf(gmm(table, rates))));
    }),
    { numRuns: 20 },
  );
});
