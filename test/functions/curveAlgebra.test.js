import fc from 'fast-check';
import { BLANKS, call, column, columnOf, one, pick, range, refusal, selected, sum } from '../support/cells';
import { EURO_2020, XNPV_EXAMPLE } from '../support/figures';
import { quoted } from '../support/quotes';

const convert = (...args) => call('ACT.CURVE.CONVERT', ...args);
const pv = (...args) => one('ACT.CURVE.PV', ...args);
const figures = (table) => table.slice(1).map(([, value]) => value);

const curves = fc
  .array(fc.integer({ min: -15, max: 15 }), { minLength: 3, maxLength: 25 })
  .map((steps) => steps.map((_, index) => [index + 1, 0.02005 + sum(steps.slice(0, index + 1)) / 1e4]));
const amounts = fc.array(fc.integer({ min: 1, max: 1e6 }), { minLength: 2, maxLength: 40 });

describe('conversions', () => {
  test('Hull, Options, Futures and Other Derivatives, chapter 4: forward rates, a par yield and compoundings', () => {
    const continuous = 'quoted=continuous; compounding=continuous';
    expect(figures(convert(quoted('1 3, 2 4, 3 4.6, 4 5, 5 5.3'), 'spot', 'forward', continuous))).toBeNear([
      0.03, 0.05, 0.058, 0.062, 0.065,
    ]);
    expect(
      pick(convert(quoted('0.5 5, 1 5.8, 1.5 6.4, 2 6.8'), 'spot', 'par', 'quoted=continuous; frequency=2'), 2),
    ).toBeWithin(0.0687, 5e-5);
    expect(convert(0.1, 'spot', 'spot', 'quoted=half; compounding=continuous')).toBeWithin(0.09758, 5e-6);
    expect(convert(0.08, 'spot', 'spot', 'quoted=continuous; compounding=quarter')).toBeWithin(0.0808, 5e-5);
  });

  test('every form leads back to the same spot rates', () => {
    const forms = fc.constantFrom(
      ['forward', ''],
      ['forward', 'compounding=month'],
      ['spot', 'compounding=continuous'],
      ['discount', ''],
      ['par', ''],
      ['par', 'frequency=2'],
    );
    fc.assert(
      fc.property(curves, forms, (curve, [form, option]) => {
        const back = convert(
          convert(curve, 'spot', form, option),
          form,
          'spot',
          option.startsWith('frequency') ? option : '',
        );
        expect(figures(back)).toBeWithin(
          curve.map(([, rate]) => rate),
          1e-13,
        );
      }),
    );
  });

  test('no function takes the other forms for a curve', () => {
    for (const [form, option] of [
      ['forward'],
      ['par'],
      ['discount'],
      ['spot', 'compounding=continuous'],
      ['spot', 'compounding=half'],
    ])
      expect(refusal('ACT.CURVE.DF', convert([[0.02, 0.03]], 'spot', form, option ?? ''), 1)).toMatch(
        'ACT.CURVE.CONVERT',
      );
    expect(refusal('ACT.CURVE.CONVERT', convert([[0.02, 0.03]], 'spot', 'forward'), 'par', 'spot')).toMatch(
      'headed "Forward"',
    );
    expect(refusal('ACT.CURVE.CONVERT', 0.02, 'spot', 'par', 'compounding=half')).toMatch('par rates take frequency');
  });
});

describe('derived curves', () => {
  test('discounting to a later date and on from there is discounting all the way', () => {
    fc.assert(
      fc.property(curves, fc.constantFrom(0, 0.25, 1, 1.5), (curve, years) => {
        const later = call('ACT.CURVE.ROLL', curve, years);
        const left = curve.length - years;
        expect(one('ACT.CURVE.DF', curve, years) * one('ACT.CURVE.DF', later, left)).toBeNear(
          one('ACT.CURVE.DF', curve, curve.length),
        );
        expect(one('ACT.CURVE.SPOT', later, 1)).toBeWithin(one('ACT.CURVE.FORWARD', curve, years), 1e-14);
      }),
    );
    expect(refusal('ACT.CURVE.ROLL', [[0.02, 0.03]], 2)).toMatch('no maturity after 2');
  });

  test('a spread is added or compounded, by maturity, and may end', () => {
    const spread = (...args) => call('ACT.CURVE.SPREAD', [[0.02, 0.03, 0.04]], ...args);
    expect(figures(spread([[0.001, 0.002, -0.003]]))).toBeNear([0.021, 0.032, 0.037]);
    expect(refusal('ACT.CURVE.SPREAD', 0.02, 0.5)).toMatch('likely a percentage');
    expect(pick(spread(0.01, 'compound=true'), 2)).toBeNear(1.03 * 1.01 - 1);
    expect(figures(spread(0.003, 'credit=40bp; share=50%'))).toEqual([0.02, 0.03, 0.04]);
    expect(one('ACT.CURVE.FORWARD', spread(0.01, 'until=2'), 2)).toBeNear(1.04 ** 3 / 1.03 ** 2 - 1);
  });

  test.each(BLANKS)('an average of whole tables side by side, with blanks as %j', (blank) => {
    const tables = selected(
      [
        ['Maturity', 'Spot', 'Maturity', 'Spot', 'Spot'],
        [1, 0.01, 1, 0.03, 0.5],
        [2, 0.02, 2, 0.04, 0.5],
      ],
      blank,
      2,
      2,
    );
    const weights = selected([[3, 1, null]], blank, 1, 2);
    expect(figures(call('ACT.CURVE.AVERAGE', tables, weights))).toBeNear([0.015, 0.025]);
    expect(one('ACT.CURVE.DF', call('ACT.CURVE.AVERAGE', tables, weights, 'of=discount'), 2)).toBeNear(
      0.75 / 1.02 ** 2 + 0.25 / 1.04 ** 2,
    );
    expect(refusal('ACT.CURVE.AVERAGE', tables, [[3, 1]])).toMatch('does not hold 3 weights');
  });
});

describe('monthly and dated flows', () => {
  const { flows: FLOWS, dates: SERIALS, from: FROM } = XNPV_EXAMPLE;
  const DATES = ['2008-01-01', '1 mars 2008', '30/10/2008', 'Feb 15, 2009', '01.04.2009'];

  test.each(BLANKS)('dates in any spelling and place, with blanks as %j', (blank) => {
    const expected = pv([FLOWS], 0.09, [SERIALS], FROM);
    const pairs = DATES.map((date, index) => [date, FLOWS[index]]);
    const records = [['Contract', 'Montant', 'Date'], ...pairs.map(([date, amount]) => ['A', amount, date])];
    expect(pv(selected(column(FLOWS), blank, 2), 0.09, selected(column(DATES), blank, 2), FROM)).toBe(expected);
    for (const flows of [pairs, [['Date', 'Amount'], ...pairs], records])
      expect(pv(selected(flows, blank, 2, 2), 0.09, 'dated', FROM)).toBe(expected);
  });

  test('day counts', () => {
    const years = (date, daycount) => -Math.log2(pv(1, 1, date, 'valuation=2023-12-31', 'daycount', daycount));
    expect(['act/365', 'act/act', '30E/360'].map((count) => years('2024-12-31', count))).toBeNear([366 / 365, 1, 1]);
    expect(['act/act', '30E/360'].map((count) => years('2025-03-31', count))).toBeNear([1 + 90 / 365, 1.25]);
  });

  test('twelve monthly payments are the annuity certain', () => {
    const monthly = 1.05 ** (1 / 12) - 1;
    expect(pv([range(12).map(() => 1)], 0.05, 'end', 'period=month')).toBeNear((1 - 1 / 1.05) / monthly);
  });

  test.each([
    [[[FLOWS], 0.09, [SERIALS]], 'is the date 2008-01-01. Add the option valuation'],
    [[[FLOWS], 0.09, [SERIALS], 'valuation=2008-02-01'], 'before the valuation date'],
    [
      [[[1, 1]], 0.09, [['2008-06-30', '01/02/2009']], FROM],
      'holds the text "01/02/2009". Enter a date, or text that reads only one way',
    ],
    [[[[1, 1]], 0.09, [[0.5, 1]], FROM], 'holds 0.5. Enter a date'],
    [[SERIALS.map((date) => [date, 1]), 0.09, 'end'], 'unless the timing is dated'],
    [[[[1, 1]], 0.09, [[0.5, 1]], 'period=month'], 'the option period has no use'],
  ])('refusal %#', (args, sentence) => {
    expect(refusal('ACT.CURVE.PV', ...args)).toMatch(sentence);
  });
});

describe('measures', () => {
  test("Hull's three-year 10% bond at 12% continuously compounded", () => {
    const bond = [[[5, 5, 5, 5, 5, 105]], Math.expm1(0.12), 'end', 'period=half'];
    expect([pv(...bond), one('ACT.CURVE.DURATION', ...bond)]).toBeWithin([94.213, 2.653], 5e-4);
  });

  test('modified duration and convexity are the derivatives under a parallel shift', () => {
    fc.assert(
      fc.property(amounts, (flows) => {
        const valueAt = (shift) => pv([flows], [EURO_2020[0].map((rate) => rate + shift)], 'end');
        const [down, level, up] = [-1e-5, 0, 1e-5].map(valueAt);
        expect(one('ACT.CURVE.DURATION', [flows], EURO_2020, 'end', 'modified=true')).toBeNear(
          (down - up) / (2e-5 * level),
          1e-7,
        );
        expect(one('ACT.CURVE.CONVEXITY', [flows], EURO_2020, 'end')).toBeNear(
          (down + up - 2 * level) / (1e-10 * level),
          1e-5,
        );
      }),
    );
  });

  test('the yield gives the price back', () => {
    fc.assert(
      fc.property(amounts, (flows) => {
        const price = pv([flows], EURO_2020, 'mid');
        expect(pv([flows], one('ACT.CURVE.YIELD', [flows], price, 'mid'), 'mid')).toBeNear(price);
      }),
      { numRuns: 20 },
    );
  });

  test('flows with two yields, or none, get neither', () => {
    expect(refusal('ACT.CURVE.YIELD', [[-100, 230, -132]], 0, 'start')).toMatch('at both 10.00% and 20.00%');
    expect(refusal('ACT.CURVE.YIELD', [[100, 100]], -5, 'end')).toMatch('no rate from -50% to 1000%');
    expect(refusal('ACT.CURVE.DURATION', [[-100, 110]], 0.1, 'start')).toMatch('their present value is 0');
  });

  test('a run-off opens at the present value, closes at nil, and earns the forward rate', () => {
    fc.assert(
      fc.property(amounts, fc.constantFrom('start', 'mid', 'end'), (flows, timing) => {
        const table = call('ACT.CURVE.RUNOFF', [flows], EURO_2020, timing);
        const [opening, interest, closing] = ['Opening', 'Interest', 'Closing'].map((name) => columnOf(table, name));
        expect(columnOf(table, 'Cash flow')).toEqual(flows);
        expect([opening[0], closing.at(-1)]).toBeNear([pv([flows], EURO_2020, timing), 0]);
        expect(closing[0]).toBeNear(pv([flows.slice(1)], call('ACT.CURVE.ROLL', EURO_2020, 1), timing));
        if (timing !== 'mid')
          expect(interest[1]).toBeWithin(
            (opening[1] - (timing === 'start' ? flows[1] : 0)) * one('ACT.CURVE.FORWARD', EURO_2020, 1),
            1e-6,
          );
      }),
    );
  });

  test('monthly flows run off by year', () => {
    const table = call('ACT.CURVE.RUNOFF', [range(18).map(() => 1)], 0.05, 'end', 'period=month');
    expect(columnOf(table, 'Cash flow')).toEqual([12, 6]);
  });
});
