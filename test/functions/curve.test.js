import fc from 'fast-check';
import { BLANKS, call, column, notesOf, one, range, refusal, selected, sum } from '../support/cells';
import { EURO_2020, MANUAL_CURVE } from '../support/figures';

const df = (...args) => call('ACT.CURVE.DF', ...args);
const spot = (...args) => call('ACT.CURVE.SPOT', ...args);
const pv = (...args) => one('ACT.CURVE.PV', ...args);

describe('published values', () => {
  test('discount factors of the Institut des Actuaires manual', () => {
    expect(df(MANUAL_CURVE, [range(10, 1)])).toBeWithin(
      [0.995956, 0.989661, 0.978154, 0.9606, 0.938989, 0.914542, 0.888024, 0.860214, 0.831751, 0.804278],
      5e-6,
    );
  });

  test('other-motor benefits on the euro curve of 2020, at the start and at the end of each year', () => {
    const flows = [[16641973, 4432459, 111229, 38614, 15693, 9646, 2953, 2011, 1284]];
    expect([pv(flows, EURO_2020, 'start'), pv(flows, EURO_2020, 'end')]).toBeWithin([21286622.7, 21419983.63], 0.01);
  });
});

describe('interpolation', () => {
  const curve = [
    [1, 0.02],
    [2, 0.03],
    [5, 0.04],
  ];

  test('forward is log-linear in the discount factor', () => {
    expect(df(curve, [[0, 0.5, 1.5, 3]])).toBeNear([
      1,
      1.02 ** -0.5,
      Math.sqrt(1.02 ** -1 * 1.03 ** -2),
      (1.03 ** -2) ** (2 / 3) * (1.04 ** -5) ** (1 / 3),
    ]);
  });

  test('spot is linear in the rate, and step holds the rate of the year', () => {
    expect(spot(curve, [[0, 0.5, 1.5, 3]], 'interpolation=spot')).toBeNear([0.02, 0.02, 0.025, 0.03 + 0.01 / 3]);
    expect(df(curve, [[0.5, 1, 1.25, 2]], 'interpolation=step')).toBeNear([
      1.02 ** -0.5,
      1 / 1.02,
      1.03 ** -1.25,
      1.03 ** -2,
    ]);
  });

  test('a rounding error in a time moves it neither into the next year nor past the curve', () => {
    expect(spot(curve, [[1 + 1e-15, 5 + 1e-15]], 'interpolation=step')).toEqual([[0.02, 0.04]]);
  });

  test('past the last maturity it refuses, or keeps the last forward rate', () => {
    expect(refusal('ACT.CURVE.DF', curve, 5.5)).toMatch(
      /^#N\/A curve: its last rate is for maturity 5, and time 5.5 is needed.*extrapolate=forward/,
    );
    expect(df(curve, 8, 'extrapolate=forward')).toBeNear(1.04 ** -5 * (1.04 ** -5 / 1.03 ** -2));
  });

  test('every method returns the given rates at their maturities, and DF and SPOT agree between them', () => {
    const rates = fc.array(
      fc.integer({ min: 1, max: 900 }).map((points) => points / 1e4),
      { minLength: 2, maxLength: 30 },
    );
    fc.assert(
      fc.property(
        rates,
        fc.constantFrom('forward', 'spot', 'step'),
        fc.integer({ min: 1, max: 200 }),
        (given, method, cents) => {
          expect(spot([given], [range(given.length, 1)], 'interpolation', method)).toEqual([given]);
          const time = cents / 100;
          expect(df([given], time, 'interpolation', method)).toBeNear(
            (1 + spot([given], time, 'interpolation', method)[0][0]) ** -time,
          );
        },
      ),
    );
  });
});

describe('the forms of a curve', () => {
  const forms = {
    'a row': [[0.01, 0.02, 0.03]],
    'a column': column([0.01, 0.02, 0.03]),
    'a headed column': column(['Taux', 0.01, 0.02, 0.03]),
    'maturities beside rates': [
      [1, 0.01],
      [2, 0.02],
      [3, 0.03],
    ],
    'maturities above rates': [
      [1, 2, 3],
      [0.01, 0.02, 0.03],
    ],
    'headed rows': [
      ['Maturity', 1, 2, 3],
      ['Spot', 0.01, 0.02, 0.03],
    ],
    'out of order': [
      [3, 0.03],
      [1, 0.01],
      [2, 0.02],
    ],
    'from maturity 0': [
      [0, 0.005],
      [1, 0.01],
      [2, 0.02],
      [3, 0.03],
    ],
    text: [
      ['1', '1%'],
      ['2', '2,0 %'],
      ['3', '0.03'],
    ],
    'a table with a title, other columns and a note': [
      ['Euro curve'],
      ['Spot', 'Forward', 'maturité'],
      [0.01, 0.5, 1],
      [0.02, 0.5, 2],
      [0.03, 0.5, 3],
      ['Note: invented'],
    ],
  };

  test.each(Object.keys(forms).flatMap((form) => BLANKS.map((blank) => [form, blank])))(
    '%s, with blanks as %j',
    (form, blank) => {
      const curve = selected(forms[form], blank, 3, 3);
      expect(spot(curve, [[1, 2, 3]])).toEqual([[0.01, 0.02, 0.03]]);
      expect(refusal('ACT.CURVE.DF', curve, 4)).toMatch('last rate is for maturity 3');
    },
  );

  test.each(BLANKS)('maturities that run on past the rates are never discounted at 0, with blanks as %j', (blank) => {
    expect(
      refusal(
        'ACT.CURVE.DF',
        [
          [1, 0.01],
          [2, 0.02],
          [3, blank],
        ],
        3,
      ),
    ).toMatch('last rate is for maturity 2');
  });

  test('two cells are a maturity and its rate, or with a 0 are asked about', () => {
    expect(spot([[1, 0.02]], 1)).toEqual([[0.02]]);
    expect(refusal('ACT.CURVE.SPOT', [[-0.002, 0]], 2)).toMatch('its second cell is 0');
    expect(spot([[-0.002, 0]], 2, 'zeros=data')).toEqual([[0]]);
  });

  test('one number is flat, even 0', () => {
    expect(df(0.05, 200)).toBeNear(1.05 ** -200);
    expect(df(0, 10)).toEqual([[1]]);
  });

  test('a 0 where the curve crosses zero is a rate, and one between rates of 2% is asked about', () => {
    expect(spot([[-0.001, 0, 0.001]], 2)).toEqual([[0]]);
    expect(refusal('ACT.CURVE.SPOT', [[0.02, 0, 0.02]], 2)).toMatch(
      /the rate at maturity 2 is 0.*zeros=data or zeros=blank/,
    );
    expect(spot([[0.02, 0, 0.02]], 2, 'zeros=data')).toEqual([[0]]);
    expect(spot([[0.02, 0, 0.02]], 2, 'zeros=blank')).toBeNear(0.02);
  });

  test.each([
    [
      [[2.5, 2.6]],
      'the rate at maturity 1 holds 2.5. Enter a decimal rate above -1 and at most 1, as a larger one is likely a percentage',
    ],
    [3, 'likely a percentage'],
    [[['n/a', 0.01, 0.02]], 'curve: column 1 holds the text "n/a"'],
    [[[0, 0, 0]], 'every rate is 0 or blank'],
    [
      [
        [1, 0],
        [2, 0],
      ],
      '#VALUE! curve:',
    ],
    [null, '#N/A curve: it holds nothing'],
    [[[0.01, null, 0.02]], '#N/A curve: the rate at maturity 2 holds nothing'],
    [[[0.01, 'n/a', 0.02]], 'holds the text "n/a"'],
    [[[0.01, '#DIV/0!', 0.02]], 'holds the error #DIV/0!'],
    [
      [
        [1, 0.01],
        [1, 0.02],
        [2, 0.03],
      ],
      'maturity 1 comes twice',
    ],
    [
      [
        ['Maturity', 'Discount factor'],
        [1, 0.98],
        [2, 0.96],
      ],
      'Give annually compounded spot rates',
    ],
  ])('refuses %j', (curve, sentence) => {
    expect(refusal('ACT.CURVE.DF', curve, 1)).toMatch(sentence);
  });
});

describe('times', () => {
  test('give the result its shape', () => {
    expect(
      df(1, [
        [0, 1],
        [2, 3],
      ]),
    ).toEqual([
      [1, 0.5],
      [0.25, 0.125],
    ]);
    expect(df(1, column([2, 1, 0]))).toEqual(column([0.25, 0.5, 1]));
  });

  test.each(BLANKS)('lose their padding of %j', (blank) => {
    expect(df(1, selected(column([0, 1]), blank, 3, 1))).toEqual([[1], [0.5]]);
  });

  test('may not be negative, or dates', () => {
    expect(refusal('ACT.CURVE.DF', 0.02, column([1, -1]))).toMatch('times: row 2 holds -1');
    expect(refusal('ACT.CURVE.DF', 0.02, 46022)).toMatch('a time in years');
  });
});

describe('a series of flows', () => {
  const expected = 100 / 1.1 + 0 + 300 / 1.1 ** 3;
  const forms = {
    'a row': [[100, null, 300]],
    'a column': column([100, null, 300]),
    'a labelled row': [['Flows', 100, null, 300]],
    'years beside amounts': [
      [1, 100],
      [2, null],
      [3, 300],
    ],
    'years out of order': [
      [3, 300],
      [1, 100],
      [2, null],
    ],
    'years above amounts': [
      [1, 2, 3],
      [100, null, 300],
    ],
    'calendar years': [
      ['Année', 'Flux'],
      [2026, 100],
      [2027, null],
      [2028, 300],
    ],
    'a result table': [
      ['Year', 'Other', 'Cash flow'],
      [1, 9, 100],
      [2, 9, null],
      [3, 9, 300],
      ['Total', 27, 400],
      ['Note: invented'],
    ],
  };

  test.each(Object.keys(forms).flatMap((form) => BLANKS.map((blank) => [form, blank])))(
    '%s, with blanks as %j',
    (form, blank) => {
      expect(pv(selected(forms[form], blank, 3, 3), [[0.1, 0.1, 0.1]], 'end')).toBeNear(expected);
    },
  );

  test.each([
    [null, '#N/A flows: it holds no figure'],
    [column(['Payments', '']), '#N/A flows: it holds no figure'],
    ['abc', 'holds the text "abc"'],
    [
      [
        [0, 'n/a'],
        [1, 100],
        [2, 100],
      ],
      'flows: row 1 holds the text "n/a"',
    ],
    [column(['n/a', 100]), 'flows: row 1 holds the text "n/a"'],
  ])('%j is never a silent 0, nor moved up a year', (flows, sentence) => {
    expect(refusal('ACT.CURVE.PV', flows, 0.1, 'end')).toMatch(sentence);
  });

  test('obeys its years', () => {
    expect(
      pv(
        [
          [3, 100],
          [4, 100],
        ],
        0.1,
        'mid',
      ),
    ).toBeNear(100 / 1.1 ** 2.5 + 100 / 1.1 ** 3.5);
    expect(
      pv(
        [
          [0, -50],
          [1, 110],
        ],
        0.1,
        'end',
      ),
    ).toBeNear(50);
    expect(
      refusal(
        'ACT.CURVE.PV',
        [
          [0, -50],
          [1, 110],
        ],
        0.1,
        'start',
      ),
    ).toMatch('before the valuation date');
    expect(
      refusal(
        'ACT.CURVE.PV',
        [
          [1, 5],
          [2, 5],
          [4, 5],
        ],
        0.1,
        'end',
      ),
    ).toMatch('gap between years 2 and 4');
    expect(
      refusal(
        'ACT.CURVE.PV',
        [
          [1, 5],
          [2, 5],
          [2, 5],
        ],
        0.1,
        'end',
      ),
    ).toMatch('year 2 comes twice');
    expect(
      notesOf(
        call(
          'ACT.BE.CLAIMS',
          [
            [2026, 5],
            [2027, 5],
          ],
          0.1,
        ),
      ),
    ).toMatch('2026 is taken as year 1');
  });

  test('years beside amounts that are all 0 are never taken for amounts', () => {
    expect(
      refusal(
        'ACT.CURVE.PV',
        [
          [1, 0],
          [2, 0],
          [3, 0],
        ],
        0.1,
        'end',
      ),
    ).toMatch('zeros=data');
    expect(
      pv(
        [
          [1, 0],
          [2, 0],
          [3, 0],
          [null, null],
        ],
        0.1,
        'end',
      ),
    ).toBe(0);
  });

  test.each(BLANKS)('takes a range of times, with blanks as %j', (blank) => {
    expect(pv(selected(column([100, 200]), blank, 2), 0.1, selected([[0, 0.25]], blank, 0, 3))).toBeNear(
      100 + 200 / 1.1 ** 0.25,
    );
  });

  test('needs a time for each flow', () => {
    expect(refusal('ACT.CURVE.PV', [[1, 2, 4]], 0.1, [[1, 2]])).toMatch('timing: it has 2 times for 3 flows');
    expect(refusal('ACT.CURVE.PV', [[1, 2, 4]], 0.1, [[1, 2, null]])).toMatch('the time of flow 3 holds nothing');
    expect(refusal('ACT.CURVE.PV', [[1, 2, 4]], 0.1, [[1, 2, 0]])).toMatch('the time of flow 3 is 0');
    expect(refusal('ACT.CURVE.PV', [[1, 2, 4]], 0.1, 'middle')).toMatch('Did you mean "mid"?');
    expect(refusal('ACT.CURVE.PV', [[1, 2, 4]], 0.1)).toMatch('timing: this argument is required');
  });

  test('its present value is the sum of each flow times its discount factor', () => {
    fc.assert(
      fc.property(fc.array(fc.integer({ min: -1e6, max: 1e6 }), { minLength: 1, maxLength: 40 }), (flows) => {
        const [factors] = df(EURO_2020, [flows.map((_, year) => year + 0.5)]);
        expect(pv(column(flows), EURO_2020, 'mid')).toBeWithin(
          sum(flows.map((flow, year) => flow * factors[year])),
          1e-6,
        );
      }),
    );
  });
});

test('a curve that was read a moment ago is read again once a cell or an option differs', () => {
  const curve = [
    [1, 0.01],
    [3, 0.05],
  ];
  const spot = (...options) => call('ACT.CURVE.SPOT', curve, 2, ...options)[0][0];
  expect([spot('interpolation=spot'), spot('interpolation=step'), spot('interpolation=spot')]).toBeNear([
    0.03, 0.05, 0.03,
  ]);
  curve[1][1] = 0.03;
  expect(spot('interpolation=spot')).toBeNear(0.02);
});
