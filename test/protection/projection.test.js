import fc from 'fast-check';
import { BLANKS, call, column, columnOf, notesOf, one, pick, range, refusal, selected, sum } from '../support/cells';
import { asObjects, asRecords, BASIS, exitsOf, priced, RISK, TABLE } from './support';

const point = (more) => asRecords([{ Age: 40, 'Sum insured': 100000, Term: 20, Premium: 200, ...more }]);
const flowsOf = (points, ...options) => call('ACT.TERM.CASHFLOWS', points, TABLE, ...options);

describe('the reference case', () => {
  const values = call('ACT.TERM.VALUE', priced(), TABLE, 0.02, BASIS, RISK);

  test('best estimate, standard deviation and risk adjustment', () => {
    const perPolicy = (label, divisor) => columnOf(values, label).map((value) => value / divisor);
    expect(perPolicy('Best estimate', 500)).toBeWithin([-207.53, -758.23, -377.69, -608.1], 0.005);
    expect(perPolicy('Std dev', Math.sqrt(500))).toBeWithin([16975.15, 20489.07, 12026.66, 16229.5], 0.005);
    const totals = ['Best estimate', 'Std dev', 'Risk adjustment'].map((label) => pick(values, 'Total', label));
    expect(totals).toBeWithin([-975774, 746992, 865746], 1);
    expect(columnOf(values, 'Risk adjustment')).toBeWithin([223540, 325666, 112207, 204333], 1);
    expect(notesOf(values)).toMatch('a confidence level of 87.68%');
  });

  test("the first year's share of the coverage units", () => {
    const ownGroups = [['Point', 'Group'], ...[...'ABCD'].map((name) => [name, name])];
    const units = asObjects(call('ACT.IFRS17.COVERAGEUNITS', flowsOf(priced(), BASIS, 'groups', ownGroups)));
    const shares = units.filter(({ Period }) => Period === 1).map((row) => row['Share released']);
    expect(shares).toBeWithin([0.080974, 0.098207, 0.127299, 0.135262], 5e-7);
  });

  test('the youngest point is onerous, and is not pooled with the others', () => {
    const groups = call('ACT.IFRS17.GROUP', values);
    expect(columnOf(groups, 'Group')).toEqual(['Onerous', 'Remaining', 'Remaining', 'Remaining']);
    const [header, ...rows] = flowsOf(priced(), BASIS, RISK, 'curve', 0.02, 'groups', groups);
    const recognised = (name) => {
      const own = [header, ...rows.filter(([group]) => group === name)];
      return call('ACT.IFRS17.INITIAL', own, 0.02, asObjects(own)[0]['Risk adjustment']);
    };
    expect([pick(recognised('Remaining'), 'CSM'), pick(groups, 'Total', 'CSM')]).toBeWithin([229802, 229802], 2);
    expect(pick(recognised('Onerous'), 'Loss component')).toBeWithin(119775, 2);
    expect(pick(call('ACT.IFRS17.INITIAL', flowsOf(priced(), BASIS), 0.02, 865746), 'CSM')).toBeWithin(110028, 2);
  });

  test.each(BLANKS)('from a generous range, with blanks as %j', (blank) => {
    const given = priced().map((row) => row.map((cell) => (cell === '' ? null : cell)));
    expect(call('ACT.TERM.VALUE', selected(given, blank, 2, 2), TABLE, 0.02, BASIS, RISK)).toEqual(values);
  });

  test('a risk adjustment that was set elsewhere is shared in the same way', () => {
    const own = call('ACT.TERM.VALUE', priced(), TABLE, 0.02, BASIS, 'riskadjustment', 2 * 865746);
    expect(columnOf(own, 'Risk adjustment')).toBeWithin([447080, 651332, 224414, 408666], 2);
  });
});

test('decreasing cover follows the balance of a loan', () => {
  const coverOf = (Term) => {
    const rows = asObjects(flowsOf(point({ Term, 'Sum insured': 1, Cover: 'decreasing' }), 'loanrate=4%'));
    return range(Term).map((year) => rows[year + 1]['Coverage units'] / rows[year].Policies);
  };
  expect([1, 2, 10, 19].map((year) => coverOf(20)[year])).toBeWithin([0.966418, 0.931493, 0.596814, 0.070752], 5e-7);
  expect(coverOf(15)[1]).toBeWithin(0.950059, 5e-7);
});

test('two years by hand', () => {
  const table = [
    [50, 0.1],
    [51, 0.2],
  ];
  const costs = 'initialcommission=50%; renewalcommission=10%; expense=20; acquisition=7; inflation=5%; lapses=25%';
  const points = point({ Policies: 100, Age: 50, 'Sum insured': 1000, Term: 2 });
  const rows = call('ACT.TERM.CASHFLOWS', points, table, costs).slice(1, 4);
  expect(rows.map((row) => row.slice(1))).toBeNear([
    [0, 20000, 0, 2000, 0, 10700, 0, 0, 0, 0, 100],
    [1, 13500, 10000, 1350 + 67.5 * 21, 1350, 0, 100000, 10, 22.5, 0, 67.5],
    [2, 0, 13500, 0, 0, 0, 67500, 13.5, 0, 54, 0],
  ]);
});

describe('on random model points', () => {
  const whole = (min, max) => fc.integer({ min, max });
  const percent = (min, max) => whole(min, max).map((value) => value / 100);
  const anyPoint = (steps) =>
    fc
      .record({
        Group: fc.constantFrom('a', 'b'),
        Policies: whole(1, 900),
        Age: whole(18, 70),
        'Age 2': fc.option(whole(18, 70)),
        'Sum insured': whole(5000, 500000),
        Term: whole(1, 30),
        Cover: fc.constantFrom('level', 'decreasing', 'linear'),
        'Loan rate': percent(1, 12),
        'Premium term': whole(0, 1000),
        Elapsed: fc.oneof(fc.constant(0), whole(0, 1000)),
        Premium: whole(1, 3000),
        Commission: percent(0, 15),
        'Initial commission': percent(0, 120),
        'Renewal commission': percent(0, 5),
        'Premium expense': percent(0, 3),
        Expense: whole(0, 60),
        'Paid-up expense': whole(0, 30),
        Acquisition: whole(0, 300),
        'Acquisition rate': percent(0, 4),
      })
      .map((each) => ({
        ...each,
        'Premium term': 1 + (each['Premium term'] % each.Term),
        Elapsed: (each.Elapsed % (each.Term * steps)) / steps,
      }));
  const anyCase = fc.constantFrom(['year', 1], ['quarter', 4], ['month', 12]).chain(([period, steps]) =>
    fc.record({
      period: fc.constant(period),
      steps: fc.constant(steps),
      frequency: fc.constantFrom(1, steps),
      points: fc.array(anyPoint(steps), { minLength: 1, maxLength: 4 }),
      lapses: fc.array(percent(1, 30), { minLength: 1, maxLength: 5 }),
      inflation: percent(-1, 6),
      rate: percent(-2, 8),
      factor: percent(40, 150),
    }),
  );
  const optionsOf = ({ period, frequency, lapses, inflation, factor }) => [
    `period=${period}; frequency=${frequency}; inflation=${inflation}; mortality=${factor}`,
    'lapses',
    column(lapses),
  ];
  const holds = (check) => () => fc.assert(fc.property(anyCase, check), { numRuns: 40 });

  test(
    'the best estimate and the variance are the moments of the list of exits',
    holds((basis) => {
      const rows = asObjects(call('ACT.TERM.VALUE', asRecords(basis.points), TABLE, basis.rate, ...optionsOf(basis)));
      basis.points.forEach((each, index) => {
        const { mean, variance } = exitsOf(each, basis);
        const row = rows[index];
        expect(row['Best estimate'] / each.Policies).toBeWithin(mean, 1e-6);
        expect(row.Variance / each.Policies).toBeNear(variance, 1e-8);
        expect((row.Claims + row.Expenses + row.Acquisition - row.Premiums) / each.Policies).toBeWithin(mean, 1e-6);
      });
    }),
  );

  test(
    'the discounted flows of each group are its value, and every policy leaves once',
    holds((basis) => {
      const [points, options] = [asRecords(basis.points), optionsOf(basis)];
      const flows = asObjects(flowsOf(points, ...options));
      for (const group of asObjects(call('ACT.TERM.VALUE', points, TABLE, basis.rate, 'by=group', ...options))) {
        const own = flows.filter(({ Group }) => Group === group.Group);
        for (const kind of ['Premiums', 'Claims', 'Expenses', 'Acquisition'])
          expect(sum(own.map((row) => row[kind] / (1 + basis.rate) ** row.Time))).toBeNear(group[kind], 1e-9);
        expect(sum(own.map((row) => row.Deaths + row.Lapses + row.Expiries))).toBeNear(group.Policies);
        expect(own.at(-1).Policies).toBe(0);
      }
    }),
  );

  test(
    'the balances a step later are those of the survivors, valued anew',
    holds((basis) => {
      const [first] = basis.points;
      const step = 1 / basis.steps;
      fc.pre(first.Elapsed + step < first.Term - 1e-9);
      const later = asObjects(
        flowsOf(asRecords([first]), 'curve', basis.rate, 'confidence=90%', ...optionsOf(basis)),
      )[1];
      const prices = (1 + basis.inflation) ** step;
      const costs = { Expense: first.Expense * prices, 'Paid-up expense': first['Paid-up expense'] * prices };
      const { mean, variance } = exitsOf({ ...first, ...costs, Elapsed: first.Elapsed + step }, basis);
      expect(later['Best estimate'] / later.Policies).toBeWithin(mean, 1e-6);
      expect(later['Risk adjustment']).toBeNear(1.2815515655446 * Math.sqrt(later.Policies * variance), 1e-8);
    }),
  );
});

test.each(['udd', 'force', 'balducci'])('twelve months leave the policies of one year, under %s', (fraction) => {
  const inForce = (...options) =>
    asObjects(flowsOf(point({ Age: 80, 'Age 2': 75 }), 'lapses', [[0.2, 0.1, 0.05]], ...options))
      .filter(({ Time }) => Number.isInteger(Time))
      .map(({ Policies }) => Policies);
  expect(inForce(`period=month; fraction=${fraction}`)).toBeNear(inForce());
});

test('points that are projected as one give what they give apart', () => {
  const options = [
    'commission=10%; commissioncap=30; expense=15; acquisition=80; acquisitionrate=3%; lapses=8%',
    'period=quarter',
  ];
  const anyPoint = fc.record({
    Policies: fc.integer({ min: 1, max: 50 }),
    Age: fc.constantFrom(40, 41),
    'Sum insured': fc.integer({ min: 1e4, max: 1e6 }),
    Term: fc.constant(3),
    'Premium term': fc.constantFrom(2, 3),
    Premium: fc.constantFrom(100, 250, 400, 900),
    'Renewal commission': fc.constantFrom(0.01, 0.02),
  });
  const figures = (points) =>
    asObjects(flowsOf(asRecords(points), 'curve', 0.03, ...options)).flatMap((row) => [
      ...['Premiums', 'Claims', 'Expenses', 'Acquisition', 'Coverage units', 'Lapses', 'Policies'].map(
        (key) => row[key],
      ),
      row['Std dev'] ** 2,
    ]);
  const estimates = (points) =>
    columnOf(call('ACT.TERM.VALUE', asRecords(points), TABLE, 0.03, ...options), 'Best estimate');
  fc.assert(
    fc.property(fc.array(anyPoint, { minLength: 8, maxLength: 16 }), (points) => {
      const apart = points.map((each) => figures([each]));
      expect(figures(points)).toBeNear(apart[0].map((_, at) => sum(apart.map((own) => own[at]))));
      expect(estimates(points)).toEqual(points.flatMap((each) => estimates([each])));
    }),
    { numRuns: 10 },
  );
});

test('inflation by year compounds from today', () => {
  const rows = asObjects(flowsOf(point({ Term: 4 }), 'expense=100', 'inflation', [[0.1, 0.02]])).slice(0, 4);
  expect(rows.map((row) => row.Expenses / row.Policies)).toBeNear([100, 110, 112.2, 114.444]);
});

describe('other kinds of table', () => {
  const SELECT = [
    ['Age', 1, 2, 'Ultimate'],
    [40, 0.01, 0.02, 0.1],
    [41, 0.03, 0.04, 0.2],
    [42, 0.05, 0.06, 0.3],
    [43, 0.07, 0.08, 0.4],
  ];
  const ratesOf = (table, more) => {
    const rows = asObjects(call('ACT.TERM.CASHFLOWS', point(more), table));
    return rows.slice(1).map((row, year) => row.Deaths / rows[year].Policies);
  };

  test('a life is selected at entry, and a policy in force goes on from its own year', () => {
    expect(ratesOf(SELECT, { Term: 4 })).toBeNear([0.01, 0.02, 0.3, 0.4]);
    expect(ratesOf(SELECT, { Term: 4, Elapsed: 1 })).toBeNear([0.02, 0.3, 0.4]);
    expect(ratesOf(SELECT, { Age: 41, Term: 3, 'Elapsed months': 12 })).toBeNear([0.04, 0.4]);
  });

  test('points of different ages at selection do not share their rates', () => {
    const both = [...point({ Term: 2 }), point({ Age: 41, Term: 2 })[1]];
    expect(asObjects(call('ACT.TERM.CASHFLOWS', both, SELECT))[1].Deaths).toBeNear(0.04);
  });

  test('a generational table is read by year of birth', () => {
    const table = call('ACT.LIFE.IMPROVE', TABLE, 0.02, 2020);
    expect(ratesOf(table, { Term: 1, Born: 1990 })).toBeNear([one('ACT.LIFE.QX', TABLE, 40) * 0.98 ** 10]);
    expect(refusal('ACT.TERM.CASHFLOWS', point(), table)).toMatch('points: Born in row 2 holds nothing');
  });

  test.each(['year', 'month'])('cover past the end of a closed table is a certain claim, by %s', (period) => {
    const row = asObjects(call('ACT.TERM.VALUE', point({ Age: 120, Premium: 0 }), TABLE, 0, 'period', period))[0];
    expect([row.Claims, row['Std dev']]).toBeWithin([100000, 0], 0.01);
  });

  test('many points with their own factors are each valued on theirs', () => {
    const points = asRecords(
      range(4500).map((at) => ({ ...asObjects(point({ Term: 1 }))[0], 'Mortality factor': 1 + at / 1000 })),
    );
    const expected = 1e5 * one('ACT.LIFE.QX', TABLE, 40) * (4500 + (4499 * 4500) / 2000);
    expect(pick(flowsOf(points), 'Total', 'Claims')).toBeNear(expected);
  });
});

describe('bad input', () => {
  const refused = (more, ...options) => refusal('ACT.TERM.VALUE', point(more), TABLE, 0.02, ...options);

  test('a model point outside the table is named', () => {
    const short = [TABLE[0], ...TABLE.slice(21, 62)];
    const points = [...point({ Point: 'ok' }), point({ Point: 'old', Age: 55 })[1]];
    expect(refusal('ACT.TERM.CASHFLOWS', points, short)).toMatch(
      /^#N\/A points: row 3 \(point old\) goes beyond table: there is no death rate at age 61; the ages with a rate are 20 to 60/,
    );
    expect(refusal('ACT.TERM.PREMIUM', point({ 'Age 2': 18 }), short, 0)).toMatch(
      /row 2 goes beyond table: .* at age 18/,
    );
    expect(refused({ Age: 135, Term: 5 })).toMatch(/row 2 goes beyond table: .* at age 135/);
  });

  test('a curve that is too short is not padded, and one that is just long enough serves', () => {
    const curve = column(range(19).map(() => 0.02));
    expect(refusal('ACT.TERM.VALUE', point(), TABLE, curve)).toMatch(
      'row 2 goes beyond curve: its last rate is for maturity 19',
    );
    expect(refusal('ACT.TERM.CASHFLOWS', point(), TABLE, 'curve', curve)).toMatch('row 2 goes beyond curve');
    const estimate = (...args) =>
      pick(call('ACT.TERM.VALUE', point({ Elapsed: 1 }), TABLE, ...args), 1, 'Best estimate');
    expect(estimate(curve)).toBeNear(estimate(0.02));
  });

  test.each([
    [{ Age: 40.5 }, 'Age in row 2 holds 40.5'],
    [{ Age: 0 }, 'Age in row 2 is 0, which may be a real 0 or a blank'],
    [{ Age: null }, 'Age in row 2 holds nothing'],
    [{ Term: 240 }, 'Term in row 2 holds 240'],
    [{ Term: 120 }, 'row 2 is covered to age 160'],
    [{ Term: 10.5 }, 'Round it, or add period=month'],
    [{ 'Sum insured': -1 }, 'Sum insured in row 2 holds -1'],
    [{ Policies: -1 }, 'Policies in row 2 holds -1'],
    [{ Premium: '#REF!' }, 'Premium in row 2 holds the error #REF!'],
    [{ Elapsed: 20 }, 'so its cover has ended'],
    [{ 'Premium term': 21 }, 'longer than the Term'],
    [{ Cover: 'rising' }, 'Cover in row 2 holds the text "rising"'],
    [{ Cover: 'decreasing' }, 'has decreasing cover and no Loan rate'],
    [{ 'Loan rate': 0.04 }, 'no column Cover'],
    [{ Cover: 'decreasing', 'Loan rate': 4 }, 'Loan rate in row 2 holds 4'],
    [{ Lives: 1, 'Age 2': 40 }, 'is on one life, and has an Age 2'],
    [{ Joint: 'yes', 'Age 2': null }, 'Age 2 in row 2 holds nothing'],
    [{ Comission: 0.1 }, 'Did you mean "Commission"?'],
    [{ Group: null }, 'Group in row 2 holds nothing'],
  ])('%j', (more, message) => expect(refused(more)).toMatch(message));

  test.each([
    ['commission=5%', 'there is the option of that name too'],
    ['frequency=12', 'Add period=month'],
    ['lapses=5.4', 'lapses: '],
    ['measure=cte', 'measure: it needs a level'],
    ['confidence=70%; riskadjustment=5', 'Keep one of them'],
  ])('%s', (options, message) => expect(refused({ Commission: 0.1 }, options)).toMatch(message));

  test('what is assumed or passed over is said', () => {
    const notes = notesOf(flowsOf(point({ Cover: 'linear', Type: 'DTA', Lives: 2, Premium: null }), 'expense=10'));
    for (const text of [
      'nothing is read from Type',
      'stop early',
      "the first's age",
      'Premium is taken as none',
      'expenses stop',
    ])
      expect(notes).toMatch(text);
  });
});
