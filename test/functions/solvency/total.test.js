import fc from 'fast-check';
import { parametersOf } from '../../../src/solvency/parameters';
import { REGIMES } from '../../../src/solvency/regime';
import { columnOf, notesOf, pick, refusal, selected, sum } from '../../support/cells';
import { expectOneFigure, grossAndNet, labelled, picks, scr, table, withEachBlank } from './support';

describe('operational risk and the adjustments', () => {
  const modules = {
    Market: [600, 350],
    Default: [80, 70],
    Life: [300, 180],
    Health: [50, 50],
    'Non-life': [200, 200],
    'Intangible assets': 10,
  };
  const volumes = labelled({
    'Life premium': 900,
    'Life prior premium': 600,
    'Life provisions': 9000,
    'Unit-linked premium': 200,
    'Unit-linked prior premium': 150,
    'Unit-linked provisions': 2000,
    'Unit-linked expenses': 12,
    'Non-life premium': 400,
    'Non-life prior premium': 380,
    'Non-life provisions': 700,
  });
  const rest = { Operational: 55.5, FDB: 250, 'Tax rate': 0.25, 'Net deferred tax liabilities': 120 };

  test('Art. 204, from the result of SCR.BSCR', () => {
    const basic = table('BSCR', grossAndNet(modules), 2026);
    for (const result of withEachBlank(volumes, (rows) => table('OPERATIONAL', rows, basic, 2026)))
      expect(picks(result, ['On premiums', 'On provisions', 'Cap', 'SCR'])).toBeNear(
        [46.4, 52.5, 0.3 * 859.704174, 55.5],
        1e-8,
      );
  });

  test('Art. 204(1): unit-linked expenses lie outside the cap', () =>
    expect(scr('OPERATIONAL', volumes, 100, 2026)).toBeNear(33));

  test('refuses life premium that leaves out unit-linked business', () => {
    expect(refusal('ACT.SCR.OPERATIONAL', [['Unit-linked premium', 5]], 100, 2026)).toMatch(
      'Give life with unit-linked business included',
    );
  });

  test('Art. 206 and 207', () => {
    const total = (more) => table('TOTAL', grossAndNet({ ...modules, ...rest, ...more }), 2026);
    expect(picks(total(), ['Adjustment TP', 'Adjustment DT', 'SCR'])).toBeNear([-250, -120, 545.204174], 1e-8);
    expect(pick(total({ 'Justified tax assets': 500 }), 'Adjustment DT')).toBeNear(-0.25 * 665.204174, 1e-8);
    expect(pick(total({ 'Net deferred tax liabilities': -40 }), 'Adjustment DT')).toBe(0);
    expect(() => total({ 'Adjustment DT': -1 })).toThrow('Give one or the other');
    expect(() => total({ 'Tax rate': null })).toThrow('only with a Tax rate');
  });

  test('SCR.TOTAL takes the result of SCR.BSCR with the other items under it', () => {
    const stacked = [...table('BSCR', grossAndNet(modules), 2026), ...labelled(rest)];
    expect(scr('TOTAL', stacked, 2026)).toBeNear(545.204174, 1e-8);
    expect(refusal('ACT.SCR.TOTAL', stacked, 2027)).toMatch('calculated under other rules');
  });

  test('S.25.01', () => {
    const form = table('TOTAL', grossAndNet({ ...modules, ...rest, 'Add-on': 30 }), 2026, 'show=qrt');
    const rows = ['R0010', 'R0070', 'R0100', 'R0130', 'R0140', 'R0150', 'R0200', 'R0210', 'R0220', 'R0460'];
    expect(picks(form, rows)).toBeNear([600, 8, 859.704174, 55.5, -250, -120, 545.204174, 30, 575.204174, 250], 1e-8);
    expect(pick(form, 'R0100', 'Net')).toBeNear(570.4499978, 1e-8);
  });
});

describe('SCR.ALLOCATE', () => {
  const LEAVES = {
    MARKET: ['Interest up', 'Interest down', 'Equity', 'Property', 'Spread', 'Currency', 'Concentration'],
    LIFE: ['Mortality', 'Longevity', 'Lapse', 'Expense'],
    SLT: ['Disability', 'Revision'],
    HEALTH: ['Premium and reserve', 'Lapse', 'Pandemic', 'Mass accident'],
    CATASTROPHE: ['Natural', 'Man-made'],
    NONLIFE: ['Premium and reserve', 'Lapse'],
  };
  const COUNT = Object.values(LEAVES).flat().length;

  function tree(values, rules) {
    const left = [...values];
    const of = (name, ...more) => [...LEAVES[name].map((label) => [label, left.shift()]), ...more];
    const [market, life] = [table('MARKET', of('MARKET'), rules), table('LIFE', of('LIFE'), rules)];
    const slt = table('LIFE', of('SLT'), rules, 'module=health');
    const health = table('HEALTH', of('HEALTH', ['SLT', pick(slt, 'SCR')]), rules);
    const catastrophe = table('CATASTROPHE', of('CATASTROPHE'), rules);
    const nonlife = table('NONLIFE', of('NONLIFE', ['Catastrophe', pick(catastrophe, 'SCR')]), rules);
    const counterparty = table(
      'DEFAULT',
      [
        ['Name', 'Type', 'LGD', 'Step'],
        ['Bank', 1, 900, 2],
        ['Clients', 2, 200],
      ],
      rules,
    );
    const modules = Object.entries({
      Market: market,
      Default: counterparty,
      Life: life,
      Health: health,
      'Non-life': nonlife,
    });
    const added = labelled({ 'Intangible assets': 5, Operational: 7, 'Adjustment DT': -11, 'Add-on': 2 });
    const total = table('TOTAL', [...modules.map(([label, result]) => [label, pick(result, 'SCR')]), ...added], rules);
    const options = Object.entries({ market, default: counterparty, life, health, slt, nonlife, catastrophe }).flat();
    return { total, allocation: table('ALLOCATE', total, rules, ...options), options };
  }

  test('the parts add up to the SCR', () => {
    fc.assert(
      fc.property(
        fc.array(fc.nat(1000), { minLength: COUNT, maxLength: COUNT }),
        fc.constantFrom(2026, 2027),
        (values, rules) => {
          const { total, allocation } = tree(values, rules);
          expect(sum(columnOf(allocation, 'Value').slice(0, -1))).toBeNear(pick(total, 'SCR'));
        },
      ),
      { numRuns: 40 },
    );
  });

  test.each([
    ['Market: Interest', 1],
    ['Market: Spread', 4],
    ['Life: Mortality', 7],
    ['Health: SLT: Revision', 12],
    ['Health: NSLT: Lapse', 14],
    ['Health: Catastrophe: Pandemic', 15],
    ['Non-life: Catastrophe: Man-made', 18],
  ])('%s gets its charge times the numerical derivative of the SCR', (label, at) => {
    const values = Array.from({ length: COUNT }, (_, index) => 40 + 13 * index);
    const moved = (step) => pick(tree(values.with(at, values[at] * (1 + step)), 2027).total, 'SCR');
    expect(pick(tree(values, 2027).allocation, label)).toBeNear((moved(1e-4) - moved(-1e-4)) / 2e-4, 1e-6);
  });

  test('refuses a module that is not the one in the total', () => {
    const [ours, other] = [10, 20].map((value) => tree(new Array(COUNT).fill(value), 2026));
    expect(refusal('ACT.SCR.ALLOCATE', ours.total, 2026, ...other.options)).toMatch(
      'market: its charges do not aggregate to',
    );
    expect(refusal('ACT.SCR.ALLOCATE', ours.total, 2027)).toMatch('calculated under other rules');
  });
});

describe('SCR.AGGREGATE', () => {
  const matrix = [
    [null, 'Fire', 'Motor', 'Credit'],
    ['Fire', 1, 0.25, 0],
    ['Motor', 0.25, 1, 0.5],
    ['Credit', 0, 0.5, 1],
  ];
  const expected = Math.sqrt(30 ** 2 + 40 ** 2 + 50 ** 2 + 0.5 * 30 * 40 + 40 * 50);

  test('matches labels in any order, or goes by position', () => {
    const charges = labelled({ credit: 50, Fire: 30, Motor: 40 });
    const plain = matrix.slice(1).map((row) => row.slice(1));
    const found = [
      ...withEachBlank(matrix, (rows) => scr('AGGREGATE', charges, rows, 2026)),
      scr('AGGREGATE', [[30, 40, 50]], matrix, 2026),
      scr(
        'AGGREGATE',
        [
          ['Risk', 'Charge'],
          ['a', 30],
          ['b', 40],
          ['c', 50],
        ],
        plain,
        2026,
      ),
      scr(
        'AGGREGATE',
        charges,
        [['Correlations'], ...matrix.map((row, index) => row.slice(0, index ? index + 1 : 4))],
        2026,
      ),
    ];
    expect(found).toBeNear(found.map(() => expected));
    expect(sum(picks(table('AGGREGATE', charges, matrix, 2026), ['Fire', 'Motor', 'Credit'], 'Allocated'))).toBeNear(
      expected,
    );
  });

  test('never exceeds the sum', () => {
    const correlation = fc.integer({ min: 0, max: 100 }).map((percent) => percent / 100);
    fc.assert(
      fc.property(
        fc.array(fc.integer({ min: 1, max: 1000 }), { minLength: 3, maxLength: 3 }),
        correlation,
        correlation,
        correlation,
        (charges, a, b, c) => {
          expect(
            scr(
              'AGGREGATE',
              [charges],
              [
                [1, a, b],
                [a, 1, c],
                [b, c, 1],
              ],
              2026,
            ),
          ).toBeLessThanOrEqual(sum(charges) * (1 + 1e-12));
        },
      ),
    );
  });

  test('one triangle is enough only where its blanks are known to be blanks', () => {
    const half = [[1], [0.5, 1]];
    expectOneFigure(half, (rows, ...options) => scr('AGGREGATE', [[30], [50]], rows, 2026, ...options));
    expect(scr('AGGREGATE', [[30], [50]], selected(half, 0), 2026, 'zeros=blank')).toBe(70);
  });

  test('notes a matrix that is not positive semi-definite', () => {
    expect(
      notesOf(
        table(
          'AGGREGATE',
          [[1, 1, 1]],
          [
            [1, 1, 0],
            [1, 1, 1],
            [0, 1, 1],
          ],
          2026,
        ),
      ),
    ).toMatch('least eigenvalue is -0.414');
  });

  test.each([
    [
      [[1, 1]],
      [
        [1, 0.5],
        [0.25, 1],
      ],
      'not symmetric: row 2, column 1 holds 0.25 and row 1, column 2 holds 0.5. Enter 0.25 or 0.5 in both',
    ],
    [
      [[1, 1]],
      [
        [1, 0],
        [0.25, 1],
      ],
      'not symmetric',
    ],
    [
      [[1, 1]],
      [
        [1, 25],
        [25, 1],
      ],
      'row 2, column 1 holds 25. Enter a correlation from -1 to 1',
    ],
    [
      [[1, 1]],
      [
        [1, 0.5],
        [0.5, 0.9],
      ],
      'row 2, column 2 holds 0.9. Enter 1',
    ],
    [
      [[1, 1]],
      [
        [1, 0.5, 0.5],
        [0.5, 1, 0.5],
      ],
      'Give a square matrix',
    ],
    [[[1, 1]], matrix, 'it has 2 charges for a matrix of 3 risks'],
    [[['Moter', 1]], matrix, 'Did you mean "Motor"?'],
    [
      [[1, 1, 1]],
      [
        [1, -1, -1],
        [-1, 1, -1],
        [-1, -1, 1],
      ],
      'negative variance',
    ],
  ])('refusal %#', (charges, rows, sentence) =>
    expect(refusal('ACT.SCR.AGGREGATE', charges, rows, 2026)).toMatch(sentence),
  );
});

describe('SCR.PARAMETERS', () => {
  const [before, after] = [2026, 2027].map((rules) => table('PARAMETERS', rules));

  test.each([
    ['Market correlation if rates fall, spread, with interest', 0.5, 0.25],
    ['Interest, factor, up, maturity 1', 0.7, 0.61],
    ['Spread, bond, step 4, from 20 years, a', 0.466, 0.466],
    ['Spread, non-STS senior, step 2, from 0 years, b', 0.166, 0.044],
    ['Country, windstorm, factors, IS', 0.0003, 0.0006],
    ['Peril, motor weight, hail', 5, 10],
    ['Segment, NL6, reserve sigma', 0.172, 0.172],
    ['MCR, NL6, alpha', 0.177, 0.16],
    ['Cost of capital', 0.06, 0.0475],
  ])('%s', (label, ...values) => expect([pick(before, label), pick(after, label)]).toEqual(values));

  test('every row has its own label and a source, and only 2027 has anything unconfirmed', () => {
    for (const result of [before, after]) {
      const labels = columnOf(result, 'Parameter');
      expect(new Set(labels).size).toBe(labels.length);
      expect(columnOf(result, 'Source').filter((source) => !/Art\.|Annex|Regulation/.test(source))).toEqual([]);
    }
    expect(new Set(columnOf(before, 'Status'))).toEqual(new Set(['']));
    expect(pick(after, 'MCR, NL6, alpha', 'Status')).toBe('Unconfirmed');
  });

  test('lists everything by which the regimes differ', () => {
    const read = new Set(['name']);
    parametersOf(new Proxy(REGIMES[1], { get: (regime, key) => read.add(key) && regime[key] }));
    expect(Object.keys(REGIMES[1]).filter((key) => !read.has(key))).toEqual([]);
  });
});
