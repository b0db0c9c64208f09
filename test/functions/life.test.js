import fc from 'fast-check';
import { BLANKS, call, column, one, range, refusal, selected } from '../support/cells';
import { EURO_2020, TGF05_EXTRACT as TGF05 } from '../support/figures';

const qx = (...args) => call('ACT.LIFE.QX', ...args);
const annuity = (...args) => one('ACT.LIFE.ANNUITY', ...args);

const makeham = (age) => -Math.expm1(-(0.00022 + (2.7e-6 * 1.124 ** age * 0.124) / Math.log(1.124)));
const MAKEHAM = [['Age', 'qx'], ...range(111, 20).map((age) => [age, age === 130 ? 1 : makeham(age)])];

describe('independent values', () => {
  test('a premium annuity over 20 years at 0.25%', () => {
    expect(annuity(MAKEHAM, 35, 0.0025, 'term=20')).toBeWithin(19.419317, 5e-7);
  });

  test('five years in arrears on an extract of TGF05 and the euro curve of 2020', () => {
    expect(10000 * annuity(TGF05, 50, EURO_2020, 'term=5; timing=end')).toBeWithin(50648.32, 0.01);
  });
});

describe('identities', () => {
  const lives = [fc.integer({ min: 20, max: 129 }), fc.integer({ min: -10, max: 80 }).map((points) => points / 1000)];

  test('an annuity in advance is one payment more than in arrears, and obeys the recursion', () => {
    fc.assert(
      fc.property(...lives, (age, rate) => {
        const due = annuity(MAKEHAM, age, rate);
        expect(due).toBeNear(1 + annuity(MAKEHAM, age, rate, 'timing=end'));
        expect(due).toBeNear(1 + ((1 - makeham(age)) / (1 + rate)) * annuity(MAKEHAM, age + 1, rate));
      }),
    );
  });

  test('without interest, mid-year payments are worth the mean of the other two timings', () => {
    const [start, mid, end] = ['start', 'mid', 'end'].map((timing) => annuity(MAKEHAM, 70, 0, 'timing', timing));
    expect(mid).toBeNear((start + end) / 2);
  });
});

describe('the layouts of a table', () => {
  const forms = {
    survivors: [
      ['Âge', 'Lx'],
      [90, 1000],
      [91, 800],
      [92, 400],
      [93, 0],
    ],
    rates: [
      ['Age', 'q(x)'],
      [90, 0.2],
      [91, 0.5],
      [92, 1],
    ],
    'survivors without a header': [
      [90, 1000],
      [91, 800],
      [92, 400],
      [93, 0],
    ],
    'survivors on a base of 1': [
      [90, 1],
      [91, 0.8],
      [92, 0.4],
      [93, 0],
    ],
    'rates without a header': [
      [90, 0.2],
      [91, 0.5],
      [92, 1],
    ],
    'rates across': [
      ['Age', 90, 91, 92],
      ['qx', 0.2, 0.5, 1],
    ],
    'lx beside rounded qx and years lived': [
      ['Title'],
      ['qx', 'Age', 'Lx', 'lx'],
      [0.21, 90, 900, 1000],
      [0.5, 91, 600, 800],
      [1, '92+', 200, 400],
    ],
  };

  test.each(Object.keys(forms).flatMap((form) => BLANKS.map((blank) => [form, blank])))(
    '%s, with blanks as %j',
    (form, blank) => {
      const table = selected(forms[form], blank, 3, 2);
      expect(qx(table, selected(column([90, 91, 92]), blank, 2))).toBeNear([0.2, 0.5, 1]);
      expect(annuity(table, 90, 0)).toBeNear(2.2);
      expect(refusal('ACT.LIFE.QX', table, 89)).toMatch(
        '#N/A table: there is no death rate at age 89; the ages with a rate are 90 to 92',
      );
      expect(refusal('ACT.LIFE.QX', table, 93)).toMatch('no death rate at age 93');
    },
  );

  test.each(BLANKS)('a generational grid, with blanks as %j', (blank) => {
    const grid = selected(
      [
        [null, 1930, 1931],
        [90, null, 1000],
        [91, 1000, 900],
        [92, 400, 450],
        [93, 0, 0],
      ],
      blank,
      2,
      2,
    );
    expect(qx(grid, [[91, 91]], 'born', [[1930, 1931]])).toBeNear([0.6, 0.5]);
    expect(annuity(grid, 90, 0, 'born=1931')).toBeNear(2.35);
    expect(refusal('ACT.LIFE.QX', grid, 90, 'born=1930')).toMatch('no death rate at age 90 for birth year 1930');
    expect(refusal('ACT.LIFE.QX', grid, 91, 'born=1950')).toMatch(
      'no rates for birth year 1950; the table has 1930 to 1931',
    );
    expect(refusal('ACT.LIFE.QX', grid, 91)).toMatch('born: this table needs the year of birth');
  });

  test('a grid of calendar years is read along its diagonal, and its corner must say so', () => {
    const rows = [
      [60, 0.1, 0.09],
      [61, 0.2, 0.18],
    ];
    expect(qx([['Age / Calendar year', 2020, 2021], ...rows], [[60, 61]], 'born=1960')).toEqual([[0.1, 0.18]]);
    expect(refusal('ACT.LIFE.QX', [['Age / Year', 2020, 2021], ...rows], 60, 'born=1960')).toMatch(
      'does not say which years',
    );
  });

  test.each(BLANKS)('a select table, with blanks as %j', (blank) => {
    const table = selected(
      [
        ['Age', 1, 2, 'Ultimate'],
        [60, 0.01, 0.02, 0.05],
        [61, 0.015, 0.025, 0.06],
        [62, null, null, 0.07],
        [63, null, null, 1],
      ],
      blank,
      2,
      1,
    );
    expect(qx(table, [[60, 61, 62]], 'selected=60')).toEqual([[0.01, 0.02, 0.07]]);
    expect(qx(table, 61)).toEqual([[0.06]]);
    expect(annuity(table, 61, 0, 'selected=61')).toBeNear(1 + 0.985 + 0.985 * 0.975);
    expect(refusal('ACT.LIFE.QX', table, 60, 'selected=61')).toMatch('is after age 60');
  });

  test('a textbook select table has its ultimate rates by the last column', () => {
    const table = [
      ['x', 0, 1, 'Ultimate', 'x+2'],
      [60, 0.01, 0.02, 0.07, 62],
      [61, 0.015, 0.025, 0.08, 63],
    ];
    expect(qx(table, [[61, 62, 63]], 'selected=60')).toEqual([[0.02, 0.07, 0.08]]);
  });
});

describe('refusals', () => {
  test('a table that does not close gives no annuity for life', () => {
    expect(refusal('ACT.LIFE.ANNUITY', TGF05, 50, 0.02)).toMatch(/no death rate at age 55.*Close the table/);
    expect(annuity(TGF05, 50, 0, 'term=6')).toBeNear((98663 + 98514 + 98359 + 98194 + 98019 + 97844) / 98663);
  });

  test.each(BLANKS)('a rate of %j before the table starts is never q = 0', (blank) => {
    expect(
      refusal(
        'ACT.LIFE.QX',
        [
          ['Age', 'qx'],
          [15, blank],
          [16, 0.001],
        ],
        15,
      ),
    ).toMatch('no death rate at age 15');
  });

  test.each([
    [
      [
        ['Age', 'qx'],
        [60, 11.4],
        [61, 12.3],
      ],
      60,
      'age 60 holds 11.4. Enter a probability',
    ],
    [
      [
        ['Age', 'lx'],
        [60, 900],
        [61, 950],
      ],
      60,
      'Survivors cannot rise',
    ],
    [
      [
        ['Age', 'qx'],
        [60, 0.05],
        [65, 0.08],
      ],
      60,
      'age 65 follows age 60',
    ],
    [
      [
        ['Age', 'qx'],
        [60, 0.1],
        [61, 0],
        [62, 0.2],
      ],
      61,
      'zeros=data',
    ],
    [
      [
        ['Age', 'qx', 'qx'],
        [60, 0.1, 0.2],
      ],
      60,
      'several tables side by side',
    ],
    [
      [
        ['Age', 'Men', 'Women'],
        [60, 0.1, 0.2],
      ],
      60,
      'Give ages beside qx or lx',
    ],
    [MAKEHAM, 160.5, 'ages: it holds 160.5. Enter an age from 0 to 150'],
  ])('%#', (table, age, sentence) => {
    expect(refusal('ACT.LIFE.QX', table, age)).toMatch(sentence);
  });

  test('a blank term is refused, since desktop Excel would read it as 0', () => {
    expect(refusal('ACT.LIFE.ANNUITY', MAKEHAM, 60, 0.02, 'term', null)).toMatch('term: it holds nothing');
    expect(refusal('ACT.LIFE.ANNUITY', MAKEHAM, [[60, 61]], 0.02, 'term', [[5, 0]])).toMatch('term: column 2 is 0');
    expect(call('ACT.LIFE.ANNUITY', MAKEHAM, [[60, 61]], 0.02, 'term', [[1, 0]], 'zeros=blank')).toEqual([
      [1, annuity(MAKEHAM, 61, 0.02)],
    ]);
  });
});
