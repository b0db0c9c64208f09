import fc from 'fast-check';
import { call, column, columnOf, notesOf, pick, refusal } from '../support/cells';
import { CURVE, PATTERN, premiumProvision, total } from './manual';

const premium = (...args) => call('ACT.BE.PREMIUM', ...args);
const boundary = (...args) => call('ACT.BE.BOUNDARY', ...args);

describe('manual, section 4.4.2: the single pattern', () => {
  test('the same from a loss ratio net of acquisition costs', () => {
    const options = [
      ['dac', 47450],
      ['basis', 'net'],
      ['administration', 70117 / 365000],
    ];
    const table = premium(
      365000,
      0,
      237902 / 317550,
      PATTERN,
      CURVE,
      options,
      'method=single; investment=0.7136%; timing=end',
    );
    expect(total(table)).toBeWithin(305555, 10);
  });

  test('future premiums, with the investment expenses that the printed flows drop after year 1', () => {
    const table = premiumProvision(0, 383250);
    const investment = [1842, 1029, 498, 311, 202, 125, 77, 51, 36, 15];
    const printed = [-216788, 113968, 34756, 17775, 12787, 8702, 4810, 2378, 1947, 4074];
    expect(columnOf(table, 'Investment')).toBeWithin(investment, 2);
    expect(columnOf(table, 'Cash flow')).toBeWithin(
      printed.map((flow, year) => flow + (year > 0 ? investment[year] : 0)),
      2,
    );
  });

  test('premiums received on 1 January are not discounted', () => {
    const gain = total(premiumProvision(0, 383250)) - total(premiumProvision(0, 383250, 'receipt=start'));
    expect(gain).toBeNear((383250 - 50868) * (1 - 1 / 1.00406));
  });
});

describe('the full method', () => {
  const costs = 'handling=10%; administration=5%; overheads=2%; acquisition=20%';

  test('a book of several years, worked by hand', () => {
    const table = premium(
      1000,
      [[400, 200]],
      [[0.6, 0.7]],
      [[0.5, 0.5]],
      0.1,
      costs,
      'timing=end; futurelossratio=80%; investment=1%',
      'earning',
      [[0.75, 0.25]],
      'earned',
      [[300, 300]],
      'received',
      [[200, 400]],
    );
    // Ultimate claims are 450 + 240 in year 1, and 175 + 240 in year 2.
    const paid = [345, 552.5, 207.5];
    const investment = [1105 + 760, 760 + 207.5, 207.5].map((both) => (0.01 * 1.1 * both) / 2);
    const others = [0.05 * 1050 + 80 - 200, 0.05 * 550 + 40 - 400, 0];
    const flows = paid.map((amount, year) => 1.12 * amount + investment[year] + others[year]);
    expect(columnOf(table, 'Cash flow')).toBeNear(flows);
    expect(total(table)).toBeNear(flows[0] / 1.1 + flows[1] / 1.21 + flows[2] / 1.331);
  });

  test('lapses refund unearned premium, return commission and shrink future premiums', () => {
    const table = (...options) => premium(1000, 500, 0.6, 1, 0, costs, 'lapse=10%; dac=150', ...options);
    const kept = 0.9 * (900 * 1.12 + 75 + 100 - 500);
    expect(total(table())).toBeNear(kept + 100);
    expect(total(table('clawback=true'))).toBeNear(kept + 100 - 15);
    expect(total(table('fixed=true'))).toBeNear(kept + 100 + 0.1 * (75 + 18));
  });

  test('if everything lapses, the provision is the refund', () => {
    expect(total(premium(1000, 500, 0.6, PATTERN, 0, costs, 'lapse=100%'))).toBeNear(1000);
  });

  test('a loading raises claims, and salvage lowers them and their handling', () => {
    expect(total(premium(1000, 0, 0.6, 1, 0, 'loading=5%; salvage=10%; handling=10%'))).toBeNear(630 * 0.9 * 1.1);
  });

  test('undiscounted, it is the combined-ratio simplification, whatever the patterns', () => {
    const [amount, rate] = [fc.integer({ min: 0, max: 1e6 }), fc.integer({ min: 1, max: 99 }).map((n) => n / 100)];
    fc.assert(
      fc.property(amount, amount, rate, rate, rate, rate, (upr, future, ratio, acquisition, administration, first) => {
        const options = [
          ['acquisition', acquisition],
          ['administration', administration],
        ];
        const full = premium(upr, future, ratio, PATTERN, 0, options, 'earning', [[first, 1 - first]]);
        expect(total(full)).toBeWithin(
          pick(call('ACT.BE.COMBINEDRATIO', upr, future, ratio, options), 'Best estimate'),
          1e-6,
        );
      }),
    );
  });

  test.each([
    [[100, 0, 65, 1, 0], 'lossratio: row 1 holds 65'],
    [[100, 0, null, 1, 0], 'lossratio: it holds nothing'],
    [[100, 50, 0.6, 1, 0, 'earned', [[20, 20]]], 'earned: it adds up to 40, and the future premiums to 50'],
    [[100, 0, 0.6, 1, 0, 'method=single; handling=5%'], 'handling: under method=single'],
    [[100, 0, 0.6, 1, 0, 'basis=net'], 'dac: it is 0'],
    [[100, 0, 0.6, 1, 0, 'dac=120'], 'dac: it is 120, and upr only 100'],
  ])('refuses %j', (args, message) => {
    expect(refusal('ACT.BE.PREMIUM', ...args)).toMatch(message);
  });

  test('says so where dac leaves the loss ratio alone', () => {
    expect(notesOf(premium(100, 0, 0.6, 1, 0, 'dac=10'))).toMatch('add basis=net');
  });
});

describe('contract boundaries', () => {
  test('manual, section 4.2.1: at 31 December, renewals are inside up to the end of February', () => {
    const table = boundary(column(['2014-01-01', '2014-02-28', '2014-03-01']), '2013-12-31');
    expect(columnOf(table, 'Inside')).toEqual(['yes', 'yes', 'no']);
    expect(columnOf(table, 'Boundary')).toEqual(['2014-12-31', '2015-02-27', '2014-02-28']);
    expect(columnOf(boundary(column([45351, 45352]), 45291), 'Inside')).toEqual(['yes', 'no']);
  });

  test.each([
    ['2013-12-31', 0, -400000],
    ['2014-03-31', 1500000, 1200000],
    ['2014-06-30', 1000000, 800000],
    ['2014-09-30', 500000, 400000],
    ['2014-12-31', 0, -400000],
  ])('manual, section 6.4: the provision at %s', (date, upr, provision) => {
    const book = boundary(
      [
        ['Renewal', 'Premium'],
        ['2014-01-01', 2000000],
      ],
      date,
      'daycount=30e360',
    );
    expect(total(book, 'UPR')).toBeNear(upr);
    expect(total(premium(book, book, 0.8, 1, 0))).toBeNear(provision);
  });

  test('signing, notice, term and instalments each move it', () => {
    const table = boundary(
      [
        ['Contract', 'Start', 'Renewal', 'Signed', 'Term', 'Notice', 'Tacit', 'Premium', 'Unbilled'],
        ['signed', '2026-04-01', null, '2025-11-15', null, null, null, 100],
        ['not yet signed', '2026-04-01', null, '2026-01-10', null, null, null, 100],
        ['not renewed', '2025-02-01', null, null, null, null, 'no', 120],
        ['ended', '2024-02-01', null, null, null, null, 'no', 120],
        ['long notice', null, '2026-04-01', null, null, 6, null, 120],
        ['three years', '2025-01-01', null, null, 36, null, null, 300],
        ['instalments', '2025-07-01', null, null, null, null, null, 120, 30],
        ['monthly', '2025-01-01', null, null, 1, null, null, 10],
      ],
      '2025-12-31',
      'daycount=30e360',
    );
    expect(columnOf(table, 'UPR')).toBeNear([0, 0, 10, 0, 30, 200, 30, 0]);
    expect(columnOf(table, 'Future premiums')).toBeNear([100, 0, 0, 0, 120, 0, 30, 20]);
    expect(pick(table, 'three years', 'Boundary')).toBe('2027-12-31');
  });

  test('by days, the unearned premium is the share of the term that is left', () => {
    expect(
      total(
        boundary(
          [
            ['Renewal', 'Premium'],
            ['2026-07-01', 365],
          ],
          '2025-12-31',
        ),
        'UPR',
      ),
    ).toBeNear(181);
  });

  test('asks for what would decide it', () => {
    const refused = (rows) => refusal('ACT.BE.BOUNDARY', rows, '2025-12-31');
    expect(refused([['Start'], ['2026-04-01']])).toMatch('contracts: Signed in row 2 holds nothing');
    expect(refused('2028-01-01')).toMatch('more than a term of 12 months away');
    expect(
      refused([
        ['Renewal', 'Notice'],
        ['2026-02-01', 0],
      ]),
    ).toMatch('Notice in row 2 is 0, which may be');
    expect(refused([['Renewal'], ['soon']])).toMatch('Renewal in row 2 holds the text "soon"');
  });
});

test('the statutory reserve for unexpired risks is never negative, and covers premiums to be written', () => {
  const results = (claims) => [
    ['Earned', 'Claims', 'Administration', 'Acquisition'],
    [100, claims, 5, 10],
    [100, claims, 5, 10],
  ];
  expect(pick(call('ACT.BE.URR', results(60), 50), 'URR')).toBe(0);
  expect(pick(call('ACT.BE.URR', results(95), 50, 'future=30'), 'URR')).toBeNear(8);
});
