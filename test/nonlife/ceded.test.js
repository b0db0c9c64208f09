import fc from 'fast-check';
import { call, columnOf, notesOf, one, pick, range, refusal, sum } from '../support/cells';
import {
  CLAIMS,
  CURVE,
  PATTERN,
  premiumProvision,
  total,
  CEDED_CLAIMS,
  CEDED_PREMIUMS,
  onClaims,
  onPremiums,
} from './manual';

const ceded = (name, ...args) => call(`ACT.CEDED.${name}`, ...args);
const refused = (name, ...args) => refusal(`ACT.CEDED.${name}`, ...args);
const adjustment = (...args) => total(ceded('DEFAULT', ...args), 'Adjustment');

describe('proportional treaties', () => {
  test('commission, profit share and late settlement', () => {
    const table = ceded(
      'PROPORTIONAL',
      [[400, 300]],
      0.5,
      0.1,
      'premiums=1000; commission=20%; lag=0.25',
      'profitshare',
      [[0, 0, 8]],
    );
    expect(total(table)).toBeNear((200 - 500 + 100) / 1.1 ** 0.75 + 150 / 1.1 ** 1.75 + 8 / 1.1 ** 2.75);
  });

  test('ceding all of a book without expenses leaves nothing, recoveries and refunds included', () => {
    const gross = call(
      'ACT.BE.PREMIUM',
      1000,
      [[500, 200]],
      0.7,
      PATTERN,
      CURVE,
      'lapse=10%; salvage=5%; timing=0.3; extrapolate=forward',
    );
    expect(total(ceded('PROPORTIONAL', gross, 1, CURVE, 'extrapolate=forward'))).toBeNear(total(gross));
  });

  test('refuses premiums given twice, and a lag in months', () => {
    expect(refused('PROPORTIONAL', premiumProvision(0, 100), 0.3, CURVE, 'premiums=100')).toMatch(
      'already has a column Premiums',
    );
    expect(refused('PROPORTIONAL', 100, 0.3, CURVE, 'lag=3')).toMatch('0.25 for three months');
  });
});

test('the indirect method is gross less net', () => {
  const table = ceded('CLAIMS', [[100, 50]], 0.1, 'timing=end', 'net', [[70, 40, 5]]);
  expect(total(table)).toBeNear(30 / 1.1 + 10 / 1.21 - 5 / 1.331);
  expect(notesOf(table)).toMatch('net payments exceed gross ones');
});

describe('excess of loss', () => {
  test('manual, section 5.2.2: a treaty that renews on 1 July, on policies that renew on 1 January', () => {
    expect(total(call('ACT.BE.PREMIUM', 0, 100, 0.68, 1, 0))).toBeNear(-32);
    const treaty = (...options) => ceded('XL', 10, 20, 0.8, 1, 0, 'recognised=50%', ...options);
    expect([total(treaty(), 'Ceded claims'), total(treaty())]).toBeNear([16, -4]);
    expect([total(treaty('adjustable=true'), 'Refund'), total(treaty('adjustable=true'))]).toBeNear([10, 6]);
  });

  test('instalments and reinstatement premiums are deducted', () => {
    const table = ceded('XL', 100, 0, 0.6, [[0.25, 0.75]], 0, 'payable=30; reinstatement=10%');
    expect(columnOf(table, 'Cash flow')).toBeNear([15 * 0.9 - 30, 45 * 0.9]);
  });

  const losses = (amounts) => [['Origin', 'Amount'], ...amounts.map((amount) => [2025, amount])];

  test('two layers that adjoin recover what one across both does', () => {
    const size = fc.integer({ min: 1, max: 1000 });
    fc.assert(
      fc.property(fc.array(size, { minLength: 1 }), size, size, size, (amounts, retention, lower, upper) => {
        const recovered = (from, limit) => total(ceded('LAYER', losses(amounts), from, limit), 'Recovered');
        expect(recovered(retention, lower) + recovered(retention + lower, upper)).toBe(
          recovered(retention, lower + upper),
        );
      }),
    );
  });

  test('annual terms apply after those for each loss', () => {
    const table = (options) => ceded('LAYER', losses([150, 300, 400, 500]), 100, 100, options)[1];
    expect(table('deductible=70')).toEqual([2025, 4, 1350, 350, 280, 2.8]);
    expect(table('deductible=70; reinstatements=1').slice(-2)).toEqual([200, 1]);
  });

  test('the burning cost restates losses, and counts the years without one', () => {
    const premiums = [['Origin', 'Premiums'], ...range(4, 2022).map((year) => [year, 1000])];
    const claims = [
      ['Origin', 'Amount'],
      [2023, 100],
      [2024, 200],
    ];
    const table = ceded('LAYER', claims, 100, 500, 'index=10%', 'premiums', premiums);
    expect(columnOf(table, 'Recovered')).toBeNear([0, 21, 120, 0]);
    expect(total(table, 'Burning cost')).toBeNear(141 / 4000);
    expect(refused('LAYER', claims, 100, 500, 'premiums', premiums.slice(0, 3))).toMatch(
      'premiums: it has no year 2024',
    );
  });
});

describe('gross to net', () => {
  const amounts = [
    ['Origin', 'Best estimate', 'Gross reserve', 'Net reserve', 'Gross paid', 'Ceded paid', 'Ratio'],
    [2024, 90, 100, 80, 300, 30, 0.5],
    [2025, 200, 300, 150, 100, 40, 0.7],
  ];

  test.each([
    ['basis=reserves', [0.8, 0.5]],
    ['basis=paid', [0.9, 0.6]],
    ['basis=incurred', [350 / 400, 210 / 400]],
    ['basis=supplied', [0.5, 0.7]],
    ['pooled=true', [230 / 400, 230 / 400]],
  ])('%s', (option, ratios) => {
    const table = ceded('GROSSTONET', amounts, option);
    expect(columnOf(table, 'Net')).toBeNear([90 * ratios[0], 200 * ratios[1]]);
    expect(total(table, 'Net') + total(table, 'Ceded')).toBeNear(290);
  });

  test('a blank net reserve does not cede everything, and a gross one of 0 gives no ratio', () => {
    const header = amounts[0].slice(0, 4);
    expect(refused('GROSSTONET', [header, [2025, 90, 100, null]])).toMatch('Net reserve in row 2 holds nothing');
    expect(refused('GROSSTONET', [header, [2025, 90, 100, 0]])).toMatch('zeros=data');
    expect(refused('GROSSTONET', [header, [2025, 90, 0, 0]])).toMatch('the gross basis of 2025 is 0');
  });
});

describe('default', () => {
  const [claims, premiums] = [CEDED_CLAIMS, CEDED_PREMIUMS];

  test("the independent recalculation on the quota share's own tables, whose timing is taken over", () => {
    expect([onClaims, onPremiums(365000, 383250)].map((flows) => adjustment(flows, 0.01, CURVE))).toBeWithin(
      [-1868, -965],
      1,
    );
  });

  test.each([
    [claims, 186311, 2.2639, -2130],
    [premiums, 85405, 3.7732, -1628],
  ])('Art. 61, against the independent recalculation', (flows, recoverable, duration, expected) => {
    const table = ceded('DEFAULT', flows, 0.01, CURVE, 'timing=end; method=simplified');
    expect([total(table, 'Before default'), total(table, 'Adjustment')]).toBeWithin([recoverable, expected], 1);
    expect(pick(table, 'Reinsurer', 'Modified duration')).toBeWithin(duration, 1e-4);
    expect(one('ACT.CEDED.SIMPLEDEFAULT', recoverable, duration, 0.01)).toBeWithin(expected, 1);
  });

  test('the exact loss is the sum over the year of default of what is then still owed', () => {
    const rate = fc.integer({ min: 1, max: 300 }).map((n) => n / 1000);
    fc.assert(
      fc.property(
        fc.array(fc.tuple(fc.integer({ min: 1, max: 1e6 }), rate), { minLength: 3, maxLength: 8 }),
        (years) => {
          const owed = (from) => sum(years.map(([flow], year) => (year >= from ? flow / 1.03 ** (year + 0.5) : 0)));
          const survives = (until) => years.slice(0, until).reduce((all, [, pd]) => all * (1 - pd), 1);
          const loss = sum(years.map(([, pd], year) => survives(year) * pd * 0.5 * owed(year)));
          expect(adjustment([years.map(([flow]) => flow)], [years.map(([, pd]) => pd)], 0.03)).toBeNear(-loss);
        },
      ),
    );
  });

  test('without set-off, all that the reinsurer owes is at risk', () => {
    const flows = ceded('PROPORTIONAL', 400, 0.5, 0, 'premiums=1000; commission=20%');
    expect(adjustment(flows, 0.1, 0, 'setoff=no')).toBeNear(-0.05 * 300);
    expect(notesOf(ceded('DEFAULT', flows, 0.1, 0))).toMatch('a default would be a gain');
    expect(adjustment(flows, 0.1, 0, 'method=simplified')).toBe(0);
  });

  test('a flow settled in the next year is at risk in that year too', () => {
    expect(adjustment(ceded('CLAIMS', 100, 0, 'lag=0.75'), 0.1, 0)).toBeNear(-0.5 * 19);
  });

  test('a panel is the sum of its reinsurers, with the probabilities of Art. 199', () => {
    const panel = [
      ['Name', 'Share', 'Rating', 'PD', 'Recovery'],
      ['North', 0.6, 'BBB'],
      ['South', 0.4, null, 0.02, 0.3],
    ];
    const alone = [0.6 * adjustment(claims, 0.0024, CURVE), 0.4 * adjustment(claims, 0.02, CURVE, 'recovery=30%')];
    expect(columnOf(ceded('DEFAULT', claims, panel, CURVE, 'show=reinsurers'), 'Adjustment')).toBeNear(alone);
    expect(adjustment(claims, panel, CURVE)).toBeNear(sum(alone));
    expect(adjustment(claims, 'CQS3', CURVE)).toBeNear(alone[0] / 0.6);
    expect(refused('DEFAULT', claims, panel.slice(0, 2), CURVE)).toMatch('pd: its shares add up to 0.6');
  });

  test.each([
    [[100, 2, 0], 'a step written as CQS2'],
    [[100, 0, 0], 'zeros=data'],
    [[100, null, 0], 'pd: it holds nothing'],
    [[100, 0.01, 0, 'method=simplified; recovery=40%'], 'Art. 61 fixes it at 50%'],
    [[CLAIMS, 0.01, CURVE], 'flows: it is a gross provision'],
    [[ceded('DEFAULT', 100, 0.01, 0), 0.01, 0], 'already adjusted'],
  ])('refusal %#', (args, message) => {
    expect(refused('DEFAULT', ...args)).toMatch(message);
  });
});
