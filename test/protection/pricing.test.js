import { BLANKS, call, columnOf, notesOf, one, pick, refusal, selected, withCell } from '../support/cells';
import { asRecords, COSTS, EXPERIENCE, POINTS, priced, TABLE } from './support';

const point = (more) => asRecords([{ Age: 40, 'Sum insured': 100000, Term: 20, ...more }]);
const price = (points, ...options) => call('ACT.TERM.PREMIUM', points, TABLE, 0.02, ...options);
const net = (...args) => pick(price(...args), 1, 'Net premium');

describe('experience', () => {
  test.each(BLANKS)('pools the sexes, with blanks as %j', (blank) => {
    const table = call('ACT.TERM.EXPERIENCE', selected(EXPERIENCE, blank, 2, 2));
    expect([pick(table, 'Smoker', 'Factor'), pick(table, 'Non-smoker', 'Factor')]).toBeWithin([0.83307, 0.47411], 5e-6);
    expect(pick(table, 'Total', 'Lapse')).toBeWithin(0.05377, 5e-6);
  });

  test.each([
    ['smoker', 3607405 / 4330253],
    ['sex', 6008440 / 11838204],
    ['both', 889517 / 1049018],
  ])('by %s, scales the death rates of each life', (by, factor) => {
    const factors = call('ACT.TERM.EXPERIENCE', EXPERIENCE, 'by', by);
    expect(net(point({ Sex: 'femme', Smoker: true }), 'factors', factors)).toBeNear(net(point(), 'mortality', factor));
  });

  test('refuses what gives no factor', () => {
    expect(refusal('ACT.TERM.EXPERIENCE', withCell(EXPERIENCE, 2, 4, null))).toMatch(
      'Actual in row 3 is 889517, and nothing',
    );
    expect(refusal('ACT.TERM.EXPERIENCE', withCell(EXPERIENCE, 2, 1, 'ex'))).toMatch(
      'Smoker in row 3 holds the text "ex"',
    );
  });
});

describe('the reference case', () => {
  test.each(BLANKS)('is priced, with blanks as %j', (blank) => {
    const table = priced(selected(POINTS, blank, 2, 2));
    expect(table).toEqual(priced());
    expect(columnOf(table, 'Premium term')).toEqual([20, 15, 15, 15]);
    expect(columnOf(table, 'Annuity')).toBeWithin([19.419317, 14.33959, 13.72555, 12.823082], 5e-7);
    expect(columnOf(table, 'Assurance')).toBeWithin([0.016629, 0.077524, 0.15339, 0.27156], 5e-7);
    expect(columnOf(table, 'Net premium')).toBeWithin([171.26, 540.63, 558.78, 1058.87], 0.005);
    expect(columnOf(table, 'Equivalence tariff')).toBeWithin([218.88, 642.07, 713.19, 1343.85], 0.005);
    expect(columnOf(table, 'Loss ratio tariff')).toBeWithin([244.66, 772.33, 798.25, 1512.68], 0.005);
    expect(columnOf(table, 'Premium')).toEqual(columnOf(table, 'Loss ratio tariff'));
  });

  test('discounts only the premiums on two lives', () => {
    const table = call('ACT.TERM.PREMIUM', POINTS, TABLE, 0.0025, COSTS, 'loanrate=4%; jointdiscount=5%');
    expect(columnOf(table, 'Premium')).toBeWithin([218.88, 642.07 * 0.95, 713.19, 1343.85 * 0.95], 0.005);
  });
});

test.each([
  [1, 1],
  [2, 1],
  [3, 2],
  [14, 9],
  [15, 10],
  [16, 11],
  [30, 25],
])('decreasing cover of %d years is paid for in %d', (Term, paid) => {
  expect(pick(price(point({ Term, Cover: 'linear' })), 1, 'Premium term')).toBe(paid);
  expect(pick(price(point({ Term, Cover: 'linear' }), 'premiumterm=full'), 1, 'Premium term')).toBe(Term);
});

test('the net premium is the assurance over the annuity of the LIFE functions', () => {
  const value = (name) => one(name, TABLE, 40, 0.02, 'term=20; ages2=37; status=joint');
  expect(net(point({ 'Age 2': 37 }))).toBeNear((1e5 * value('ACT.LIFE.ASSURANCE')) / value('ACT.LIFE.ANNUITY'));
});

test.each([
  'commission=10%; initialcommission=60%; renewalcommission=2%; acquisition=150; expense=30; lapses=6%; inflation=2%',
  'period=month; frequency=4; initialcommission=120%; premiumexpense=2%; acquisitionrate=3%; paidupexpense=9',
  'commission=20%; commissioncap=21',
  'commission=20%; commissioncap=4200',
  'commission=100%; commissioncap=21',
])('the equivalence tariff leaves a best estimate of nil: %s', (basis) => {
  const points = price(point({ Term: 30, Cover: 'decreasing', 'Loan rate': 0.03, Lives: 'joint' }), basis);
  expect(pick(call('ACT.TERM.VALUE', points, TABLE, 0.02, basis), 1, 'Best estimate')).toBeWithin(0, 1e-8);
});

test('a cap on commission that binds is a cost for each life', () => {
  const joint = point({ 'Age 2': 40 });
  expect(pick(price(joint, 'commission=20%; commissioncap=21'), 1, 'Premium')).toBeNear(net(joint) + 42);
});

test('refuses costs that no premium can pay for', () => {
  const costs = 'commission=90%; acquisitionrate=20%';
  expect(refusal('ACT.TERM.PREMIUM', point(), TABLE, 0.02, costs)).toMatch('points: the costs of row 2 take the whole');
  expect(notesOf(price(point(), costs, 'lossratio=70%'))).toMatch('take the whole of any premium');
  expect(refusal('ACT.TERM.PREMIUM', point(), TABLE, 0.02, 'tariff=lossratio')).toMatch('lossratio: this tariff needs');
});

describe('tables by class', () => {
  const scaled = (factor) => call('ACT.LIFE.SCALE', TABLE, factor);
  const tables = ['female', scaled(0.5), 'smoker', scaled(2), 'femalesmoker', scaled(1.5)];

  test.each([
    ['M', 'no', 1],
    ['F', null, 0.5],
    ['H', 'oui', 2],
    ['female', 1, 1.5],
  ])('%s, %s', (Sex, Smoker, factor) => {
    expect(net(point({ Sex, Smoker }), ...tables)).toBeNear(net(point({ 'Mortality factor': factor })));
  });

  test('each of two lives is scaled before they are combined', () => {
    const both = point({ Term: 1, Age: 80, Smoker: 'yes', 'Age 2': 70, 'Smoker 2': 'no' });
    const factors = [
      ['Smoker', 2],
      ['Non-smoker', 0.5],
    ];
    const [first, second] = call('ACT.LIFE.QX', TABLE, [[80, 70]])[0];
    expect(net(both, 'factors', factors)).toBeNear((1e5 * (1 - (1 - 2 * first) * (1 - 0.5 * second))) / 1.02);
  });

  test('no class is guessed', () => {
    const refused = (...args) => refusal('ACT.TERM.PREMIUM', args[0], TABLE, 0.02, ...args.slice(1));
    expect(refused(point(), 'female', TABLE)).toMatch('it has no column Sex');
    expect(refused(point({ Sex: 'M', 'Age 2': 38 }), 'female', TABLE)).toMatch('Sex 2 in row 2 holds nothing');
    expect(refused(point(), ...tables.slice(0, 4))).toMatch('femalesmoker: it goes with');
    expect(refused(point({ Smoker: 'no' }), 'factors', [['Smoker', 2]])).toMatch('none for Non-smoker, which row 2');
    expect(notesOf(price(point({ Smoker: 'yes' })))).toMatch('smokers have the same death rates');
  });
});
