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
import { dataTriangle, describeWithData } from '../support/data';
import { MANUAL_TRIANGLE, QUARG_MACK } from '../support/figures';

const ladder = (...args) => call('ACT.RESERVE.CHAINLADDER', ...args);
const mack = (...args) => call('ACT.RESERVE.MACK', ...args);
const payments = (...args) => columnOf(call('ACT.RESERVE.PAYMENTS', ...args), 'Payments');
const reserve = (table) => pick(table, 'Total', 'Reserve');
const totals = (table) => [reserve(table), pick(table, 'Total', 'Std error')];
const mask = (row, step) => withCell(selected([[]], null, 9, 10), row, step, 1);

describeWithData("against R's ChainLadder 0.2.21 and chainladder-python 0.10.0", () => {
  test.each([
    ['raa', ['average=simple'], 93643.0313432212, 92549.2176208999],
    ['raa', ['average=regression'], 43771.9480599027, 15741.2015697262],
    ['raa', ['last=5'], 61792.2062656067, 22290.0728270333],
    ['raa', ['exclude', mask(1, 0)], 51014.7668324212, 19333.7561227005],
    ['raa', ['tail=exponential'], 54146.1966635214, 27188.1128130243],
    ['raa', ['tail', 1.05], 62791.3396742708, 28669.9140326733],
    ['genins', ['average=simple'], 18883073.3503808, 2547153.72679387],
    ['genins', ['average=regression'], 18479500.0540489, 2370623.33054741],
    ['genins', ['last=5'], 18518168.4690609, 2531576.82810946],
    ['genins', ['tail=exponential'], 20245460.5409968, 2566247.62640941],
    ['genins', ['tail=1,05; tailsigma=71; tailerror=2%'], 21332802.8925205, 2827488.72541345],
  ])('%s with %j', (name, options, ...expected) => {
    expect(totals(mack(dataTriangle(name), ...options))).toBeNear(expected);
  });

  test('the geometric average', () => {
    expect(reserve(ladder(dataTriangle('raa'), 'average=geometric'))).toBeNear(65466.8187645491);
  });

  test.each([
    ['raa', 1.00943575158123, 1.10148211811816, 1.01179000665461],
    ['genins', 1.02949917105292, 1.2924303115437, 1.03606861340311],
    ['mw2008', 1.00060595474061, 1.00566145662012, 1.00063069599537],
  ])('%s: the tail curves', (name, ...expected) => {
    const tails = ['exponential', 'inverse power', 'Weibull'].map((curve) =>
      pick(ladder(dataTriangle(name), 'tail', curve), 1, 'To ultimate'),
    );
    expect(tails).toBeNear(expected);
  });

  test('a tail skips the factors below 1, and Bondy repeats the last', () => {
    expect(pick(ladder(dataTriangle('mcl-incurred'), 'tail=exponential'), 1, 'To ultimate')).toBeNear(1.00026811468086);
    expect(pick(ladder(dataTriangle('raa'), 'tail=bondy'), 1, 'To ultimate')).toBeNear(18834 / 18662);
  });

  describe.each(BLANKS)('awkward shapes, with blanks as %j and a generous selection', (blank) => {
    const raa = () => dataTriangle('raa');
    const run = (rows, ...options) => mack(selected(rows, blank, 3, 2), ...options);

    test('a leading zero is data', () => {
      const table = run(withCell(raa(), 1, 0, 0));
      expect(reserve(table)).toBeNear(52225.0252003104);
      expect(notesOf(table)).toMatch('origin 2 at age 1 is read as 0');
    });

    test('a blank inside takes out both its ratios', () => {
      expect(totals(run(withCell(raa(), 2, 3, null), ...(blank === 0 ? ['zeros=blank'] : [])))).toBeNear([
        53254.7102387777, 27633.2349686945,
      ]);
    });

    test('a zero on the latest diagonal, and fewer origins than ages', () => {
      expect(totals(run(withCell(raa(), 9, 0, 0)))).toBeNear([35795.7857322099, 10070.854846147]);
      expect(totals(run(raa().slice(0, 9)))).toBeNear([35795.7857322099, 10070.854846147]);
    });

    test('more origins than ages, and no late development', () => {
      const flat = raa().map((row) => row.map((amount, age) => (amount !== null && age > 6 ? row[6] : amount)));
      expect(totals(run(raa().map((row) => row.slice(0, 7))))).toBeNear([42622.7930259641, 25164.9730508805]);
      expect(totals(run(flat))).toBeNear([42622.7930259641, 25164.9730508805]);
    });

    test('two origins at the same age', () => {
      const genins = dataTriangle('genins');
      expect(totals(run([...genins, genins[9]]))).toBeNear([23306666.306349, 2994776.12287041]);
    });
  });
});

describe('Institut des Actuaires manual (2016)', () => {
  test('section 3.4.2: a tail is paid one year after the last age', () => {
    const found = payments(
      MANUAL_TRIANGLE.slice(5),
      'factors',
      [[2.001904, 1.152625, 1.067721, 1.045625]],
      'tail',
      1.074769,
    );
    expect(found).toBeWithin([252862, 107234, 65055, 42025, 26584], 2);
  });
});

describe('quarterly development of yearly origins', () => {
  const rows = [[10, 30, 55, 80, 95, 104, 110, 113, 115], [12, 33, 64, 90, 108], [11]];

  test.each(BLANKS)('gives the reserve of chainladder-python, with blanks as %j', (blank) => {
    expect(reserve(ladder(selected(rows, blank, 2, 5)))).toBeNear(134.605263157895);
  });

  test('pays four columns a year', () => {
    const [toFifth, toNinth] = [(95 + 108) / (10 + 12), 115 / 95];
    expect(payments(rows)).toBeNear([108 * (toNinth - 1) + 11 * (toFifth - 1), 11 * toFifth * (toNinth - 1)]);
  });

  test('counts origins, not diagonals, for the option last', () => {
    expect(reserve(ladder(rows, 'last=1'))).toBeNear(108 * (115 / 95 - 1) + 11 * ((108 / 12) * (115 / 95) - 1));
  });
});

describe('the length of a development period', () => {
  const rows = [[100, 150, 165], [200, 300], [300]];
  const labelled = (origins, ages) => [['Origin', ...ages], ...rows.map((row, index) => [origins[index], ...row])];

  test('is read from ages in months', () => {
    expect(payments(labelled(['2025Q1', '2025Q2', '2025Q3'], [3, 6, 9]))).toBeNear([225]);
    expect(payments(labelled([2023, 2024, 2025], [12, 24, 36]))).toBeNear([180, 45]);
  });

  test('is asked for where the labels leave it open', () => {
    const quarters = labelled(['2025Q1', '2025Q2', '2025Q3'], [1, 2, 3]);
    expect(refusal('ACT.RESERVE.PAYMENTS', quarters)).toMatch('Add period=');
    expect(payments(quarters, 'period=quarter')).toBeNear([225]);
  });
});

describe('selected factors', () => {
  const rows = [[100, 150, 165], [200, 300], [300]];

  test.each(BLANKS)('a %j keeps the average', (blank) => {
    expect(reserve(ladder(rows, 'factors', [[blank, 1.2, blank]]))).toBeNear(300 * 0.2 + 300 * (1.5 * 1.2 - 1));
  });

  test('may have headings', () => {
    expect(
      reserve(
        ladder(rows, 'factors', [
          ['12-24', '24-36'],
          [2, 1.2],
        ]),
      ),
    ).toBeNear(300 * 0.2 + 300 * 1.4);
  });

  test('develop a single cell', () => {
    expect(reserve(ladder(100, 'factors', column([2, 1.5])))).toBeNear(200);
  });

  test('that equal the averages leave Mack unchanged', () => {
    const factors = columnOf(ladder(QUARG_MACK), 'Next factor').slice(1).reverse();
    expect(totals(mack(QUARG_MACK, 'factors', [factors]))).toBeNear([5938.21050637643, 994.580541899722]);
  });
});

describe('refusals', () => {
  const small = [[100, 150, 165], [200, 320], [300]];

  test.each([
    [[withCell(QUARG_MACK, 1, 0, -5)], 'origin 2 at age 1 has a cumulative amount of -5'],
    [[QUARG_MACK, 'average=geometric'], "average: Mack's error is not defined"],
    [[small], 'Give it as a number, such as sigma='],
    [[QUARG_MACK, 'exclude', mask(0, 5)], 'no link ratio is left from age 6 to 7'],
    [[QUARG_MACK, 'exclude', mask(6, 0)], 'origin 7 at age 1 is marked, but no link ratio starts there'],
    [[QUARG_MACK, 'exclude', [[1]]], 'exclude: it has 1 by 1 cells'],
    [[QUARG_MACK, 'exclude', QUARG_MACK], 'exclude: origin 1 at age 1 holds 576'],
    [[QUARG_MACK, 'tail=0.98'], 'Give the options tailsigma and tailerror'],
    [[QUARG_MACK, 'factors', [[2, 1, 1, 1, 1, 1, 1.1]]], 'Give the later development in the option tail'],
    [[[[100, 110, 132, 172], [100, 110, 132], [100, 110], [100]], 'tail=exponential'], 'factors above 1 that decay'],
  ])('%#: %2$s', (args, sentence) => {
    expect(refusal('ACT.RESERVE.MACK', ...args)).toMatch(sentence);
  });

  test('a given sigma serves where none can be extrapolated: Mack (1993), theorem 3', () => {
    expect(pick(mack(small, 'sigma=2'), 2, 'Std error')).toBeNear(
      Math.sqrt(352 ** 2 * (2 / 1.1) ** 2 * (1 / 320 + 1 / 150)),
    );
  });
});

describe('identities', () => {
  const increments = fc
    .integer({ min: 4, max: 9 })
    .chain((size) =>
      fc.tuple(
        ...range(size).map((origin) =>
          fc.array(fc.integer({ min: 40, max: 1500 }), { minLength: size - origin, maxLength: size - origin }),
        ),
      ),
    );
  const cumulate = (rows) => rows.map((row) => row.map((_, age) => sum(row.slice(0, age + 1))));

  test('increments and their cumulative sums give one result, whatever a blank arrives as', () => {
    fc.assert(
      fc.property(increments, fc.constantFrom(...BLANKS), (rows, blank) => {
        expect(mack(selected(rows, blank, 2, 3), 'incremental=true')).toEqual(mack(cumulate(rows)));
      }),
    );
  });

  test('the payments add up to the reserve', () => {
    fc.assert(
      fc.property(increments, fc.constantFrom(1, 1.07), (rows, tail) => {
        expect(sum(payments(cumulate(rows), 'tail', tail))).toBeNear(reserve(ladder(cumulate(rows), 'tail', tail)));
      }),
    );
  });

  test('reserve and error scale with the currency unit', () => {
    fc.assert(
      fc.property(increments, (rows) => {
        const scaled = cumulate(rows).map((row) => row.map((amount) => amount * 1000.5));
        expect(totals(mack(scaled))).toBeNear(
          totals(mack(cumulate(rows))).map((figure) => figure * 1000.5),
          1e-8,
        );
      }),
    );
  });
});
