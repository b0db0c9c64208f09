import fc from 'fast-check';
import { call, notesOf, one, pick, range, refusal, sum } from '../../support/cells';
import { expectOneFigure, picks, records, rss, scr, table, withEachBlank, withShuffle } from './support';

const SPREAD = ['Kind', 'Value', 'Step', 'Duration'];
const stress = (kind, step, duration, rules, more = {}, ...options) =>
  scr('SPREAD', records({ Kind: kind, Value: 1, Step: String(step), Duration: duration, ...more }), rules, ...options);

describe('SCR.SYMMETRIC and SCR.EQUITY', () => {
  const shares = [
    ['Kind', 'Value'],
    ['type 1', 500],
    ['Strategic type 1', 100],
    ['type 2 equity', 200],
    ['infrastructure equity', 80],
    ['infrastructure corporate equity', 40],
  ];

  test.each([
    [2026, 0.1, 406.8216533],
    [2027, 0.13, 429.3279083],
  ])('Art. 168, 169 and 172 in %i, with the index at 150 against 110', (rules, limit, expected) => {
    const adjustment = table('SYMMETRIC', 150, 110, rules);
    expect(pick(adjustment, 'Symmetric adjustment')).toBe(limit);
    expect(withEachBlank(shares, (rows) => scr('EQUITY', rows, adjustment, rules))).toBeNear(
      [expected, expected, expected],
      1e-8,
    );
    expect(scr('EQUITY', shares, 0.2, rules, 'detail=no')).toBeNear(expected, 1e-8);
  });

  test('Art. 172(3): the average is over the days that have a level', () => {
    const levels = [
      ['Date', 'Level'],
      [45000, 90],
      [45001, null],
      [45002, 110],
    ];
    expect(withEachBlank(levels, (rows) => pick(table('SYMMETRIC', 100, rows, 2026), 'Symmetric adjustment'))).toBeNear(
      [-0.04, -0.04, -0.04],
    );
    expect(pick(table('SYMMETRIC', 50, 100, 2027), 'Symmetric adjustment')).toBe(-0.13);
  });

  test('an approved stress counts from 2027 only, and negative equity offsets nothing', () => {
    const rows = records({ Kind: 'type 2', Value: 100, 'Approved stress': 0.2 }, { Kind: 'type 2', Value: -50 });
    expect([2026, 2027].map((rules) => scr('EQUITY', rows, 0.01, rules))).toBeNear([50, 20]);
  });

  test('warns that 10% may have been cut by the earlier limit', () => {
    expect(notesOf(table('EQUITY', shares, 0.1, 2027))).toMatch('limit of the earlier rules');
  });

  test('refuses an adjustment of the other regime, or in percent', () => {
    expect(refusal('ACT.SCR.EQUITY', shares, table('SYMMETRIC', 150, 110, 2026), 2027)).toMatch(
      'adjustment: it was calculated under other rules',
    );
    expect(refusal('ACT.SCR.EQUITY', shares, 2.86, 2027)).toMatch('adjustment: it holds 2.86');
  });
});

describe('SCR.SPREAD', () => {
  const bonds = [
    SPREAD,
    ['bond', 1000, 2, 7.5],
    ['Bond', 500, 'BB+', 20],
    ['loan', 300, 'unrated', 16],
    [null, 100, 3, 0.4],
    ['covered', 400, 'Aa2', 9],
    ['infrastructure', 200, 'NR', 12],
  ];

  test('Art. 176 and 180, holding by holding', () => {
    const result = table('SPREAD', bonds, 2026);
    expect(
      picks(
        result,
        range(6, 2).map((row) => `Row ${row}`),
      ),
    ).toBeNear([87.5, 232.5, 92.1, 2.5, 26, 29.38]);
    expect(withEachBlank(bonds, (rows) => scr('SPREAD', rows, 2027))).toBeNear([469.98, 469.98, 469.98]);
  });

  test('Art. 180(4) to (8): an unrated insurer', () => {
    const insurer = (ratio) => stress('bond', 'unrated', 4, 2026, { 'Solvency ratio': ratio });
    expect([1.5, 3, 0.5, 'MCR breach'].map(insurer)).toBeNear([0.07675471698, 0.044, 0.3, 0.3], 1e-9);
  });

  test('Art. 176(5): collateral', () => {
    const charge = (Collateral) =>
      scr('SPREAD', records({ Value: 100, Step: 'unrated', Duration: 6, Collateral }), 2026);
    expect([110, 90, 50].map(charge)).toBeNear([8.35, 13.35, 16.7]);
  });

  test.each([
    [2026, [0.067, 0.361, 0.498]],
    [2027, [0.051, 0.316, 0.132]],
  ])('Art. 178 in %i', (rules, expected) => {
    const found = [
      stress('STS senior', 1, 6, rules),
      stress('STS non-senior', 2, 11, rules),
      stress('non-STS senior', 2, 3, rules),
    ];
    expect(found).toBeNear(expected);
    expect(/unconfirmed/.test(notesOf(table('SPREAD', [SPREAD, ['STS senior', 1, 1, 6]], rules)))).toBe(rules === 2027);
  });

  test('Art. 178(5), (6) and (9): unrated securitisations', () => {
    const kinds = ['STS senior', 'STS non-senior', 'non-STS senior', 'resecuritisation'];
    expect(kinds.map((kind) => stress(kind, 'unrated', 2, 2026))).toBeNear([0.092, 0.188, 1, 1]);
    expect(stress('STS non-senior', 'unrated', 2, 2026, {}, 'sts=nonsenior')).toBeNear(0.534);
  });

  test('Art. 6: a single rating serves only STS positions, and only from 2027', () => {
    const single = (kind, rules) => stress(kind, 1, 2, rules, { 'Number of ratings': 1 });
    expect([single('STS senior', 2026), single('STS senior', 2027), single('non-STS senior', 2027)]).toBeNear([
      0.092, 0.018, 1,
    ]);
  });

  test('Art. 180: what fits no special table takes that of bonds', () => {
    const asBond = (kind, step, more) => stress(kind, step, 8, 2026, more) / stress('bond', step, 8, 2026);
    const ratios = [
      asBond('covered', 2),
      asBond('sovereign', 'unrated'),
      asBond('infrastructure debt', 4),
      asBond('infrastructure debt', 2, { Matching: 'yes' }),
    ];
    expect(ratios).toEqual([1, 1, 1, 1]);
    expect([
      stress('EEA government', 4, 8, 2026),
      stress('sovereign', 1, 8, 2026),
      stress('regional', 'unrated', 8, 2026),
    ]).toBeNear([0, 0, 0.073]);
  });

  // A mistyped figure would break this. The law's own steps between bands are at most 0.25 point.
  test.each([2026, 2027])('every table of %i rises with duration and step, and joins its bands', (rules) => {
    const kinds = [
      'bond',
      'covered',
      'sovereign',
      'infrastructure debt',
      'infrastructure corporate debt',
      'STS senior',
      'STS non-senior',
    ];
    for (const kind of kinds) {
      for (const edge of [5, 10, 15, 20]) {
        const [before, after] = [edge, edge + 1e-9].map((duration) =>
          range(7).map((step) => stress(kind, step, duration, rules)),
        );
        expect(after).toBeWithin(before, 0.0025 + 1e-9);
        expect(before).toEqual(before.toSorted((a, b) => a - b));
        expect(Math.max(...after)).toBeLessThanOrEqual(1);
      }
    }
  });

  test('from 2027 a defaulted loan leaves, and a guarantee of the first loss bears no stress', () => {
    expect([2026, 2027].map((rules) => stress('defaulted loan', 6, 2, rules))).toBeNear([0.15, 0]);
    const guaranteed = (Guarantee, rules) => stress('bond', 3, 4, rules, { Guarantee, Nominal: 1 });
    expect([guaranteed(0.2, 2026), guaranteed(0.2, 2027), guaranteed(0.04, 2027)]).toBeNear([0.1, 0.08, 0.1]);
  });

  test('Art. 179: credit derivatives take the worse scenario together', () => {
    const swap = (Nominal) => ({ Kind: 'CDS', Value: 0, Duration: 4, Step: 'BBB', Nominal, Spread: 0.02 });
    expect(scr('SPREAD', records(swap(1000)), 2026)).toBeNear(1000 * 4 * 0.045);
    expect(scr('SPREAD', records(swap(1000), swap(-1500)), 2026)).toBeNear(500 * 4 * 0.75 * 0.02);
    const revalued = { Kind: 'CDS', Value: 10, Duration: null, Step: null, 'Spread up': -25, 'Spread down': 14 };
    expect(scr('SPREAD', records(revalued), 2026)).toBe(35);
  });

  test('Art. 181: the rise in the fundamental spread', () => {
    const result = table('SPREAD', records({ Name: 'X', Value: 1, Step: 2, Duration: 4, Matching: true }), 2026);
    expect(pick(result, 'X', 'Fundamental spread rise')).toBeNear(0.6 * 0.014);
  });

  test('shows what it leaves to other sub-modules, and keeps companies named Total or Note', () => {
    const rows = [
      ['Name', ...SPREAD],
      ['Total', 'bond', 100, 2, 1],
      ['Note 2031', 'bond', 100, 2, 1],
      ['Office', 'property', 70],
      ['Total', null, 270],
    ];
    const result = table('SPREAD', rows, 2026);
    expect([pick(result, 'SCR'), pick(result, 'Other holdings', 'Market value')]).toBeNear([2.8, 70]);
  });

  test('sums a long list by kind and step', () => {
    const result = table('SPREAD', [SPREAD, ...range(1500).map((row) => ['bond', 10, 1 + (row % 2), 1])], 2026);
    expect([result.length, pick(result, 'SCR')]).toBeNear([7, 7500 * (0.011 + 0.014)]);
  });

  test('a step of 0 is AAA only where that is known, and a blank is never given a rating', () => {
    const rows = (step) => [
      ['Value', 'Duration', 'Step'],
      [100, 2, step],
    ];
    expect(refusal('ACT.SCR.SPREAD', rows(0), 2026)).toMatch(
      'Step in row 2 is 0, which may be a real 0 or a blank cell',
    );
    expect([scr('SPREAD', rows(0), 2026, 'zeros=data'), scr('SPREAD', rows(0), 2026, 'zeros=blank')]).toBeNear([
      1.8, 6,
    ]);
    expect(refusal('ACT.SCR.SPREAD', rows(null), 2026)).toMatch('Step in row 2 holds nothing');
  });

  test.each([
    [['bond', 100, 'AAB', 2], /Step in row 2 holds the text "AAB".*Did you mean/],
    [['bond', 100, 7, 2], 'Step in row 2 holds 7'],
    [['bond', 100, 2, -1], 'Duration in row 2 holds -1. Enter a modified duration of 0 or more'],
    [['bond', 100, 2, null], 'Duration in row 2 holds nothing'],
    [['bond', -100, 2, 1], 'Value in row 2 holds -100'],
    [
      ['coverd bond', 100, 2, 1],
      'Kind in row 2 holds the text "coverd bond", which is no kind of holding. Did you mean "covered bond"?',
    ],
    [['government', 100, 2, 1], 'Write EEA government for a Member State in its own currency'],
    [['infrastructure', 100, 2, null], 'may be debt or equity'],
    [['asset', 100, 2, 1], 'Kind in row 2 holds the text "asset"'],
    [['CDS', 1, 2, 1], 'Spread in row 2 holds nothing'],
  ])('refuses %j', (row, sentence) => expect(refusal('ACT.SCR.SPREAD', [SPREAD, row], 2026)).toMatch(sentence));
});

describe('SCR.CURRENCY', () => {
  test('Art. 188 and Regulation 2015/2017', () => {
    const net = [
      ['Currency', 'Value'],
      ['USD', 300],
      ['gbp', -150],
      ['DKK', 1000],
      ['Euro', 5000],
    ];
    expect(withEachBlank(net, (rows) => scr('CURRENCY', rows, 2026))).toBeNear([116.4, 116.4, 116.4]);
    expect(scr('CURRENCY', net, 2026, 'local=DKK')).toBeNear(0.25 * 450 + 0.0039 * 5000);
  });

  test('liabilities offset assets of their own currency only', () => {
    const rows = [
      ['Kind', 'Currency', 'Value'],
      ['bond', 'USD', 300],
      ['liability', 'USD', 100],
      ['liability', 'CHF', 40],
    ];
    expect(scr('CURRENCY', rows, 2026)).toBe(60);
  });

  test.each([
    ['UDS', /Currency in row 2 .* no currency/],
    [null, 'Currency in row 2 holds nothing'],
  ])('refuses the currency %j', (code, sentence) =>
    expect(
      refusal(
        'ACT.SCR.CURRENCY',
        [
          ['Currency', 'Value'],
          [code, 1],
        ],
        2026,
      ),
    ).toMatch(sentence),
  );
});

describe('SCR.CONCENTRATION', () => {
  const HEADER = ['Issuer', 'Kind', 'Value', 'Step'];
  const charge = (rules, ...rows) => scr('CONCENTRATION', [HEADER, ...rows], rules, 'assets=10000');

  test('Art. 182 to 187', () => {
    const rows = [
      HEADER,
      ['Alpha S.A.', 'bond', 300, 2],
      ['ALPHA SA', 'bond', 200, 3],
      ['Alpha SA', 'covered', 1800, 1],
      ['Tower', 'property', 1200],
      ['Beta', 'type 2', 250, 'unrated'],
      ['France', 'EEA government', 6250],
      ['Bank', 'cash', 999],
    ];
    const result = table('CONCENTRATION', rows, 2026);
    expect(picks(result, ['Alpha S.A.', 'Alpha S.A. (covered bonds)', 'Tower', 'Beta'])).toBeNear([94.5, 36, 24, 73]);
    expect(withEachBlank(rows, (each) => scr('CONCENTRATION', each, 2027))).toBeNear(
      [127.008858, 127.008858, 127.008858],
      1e-8,
    );
  });

  test('Art. 182(4): the noise of fractions does not round a step up', () => {
    expect(charge(2026, ...[100.1, 200.2, 300.3, 0.7].map((value) => ['A', 'bond', value, 3]))).toBeNear(0.27 * 451.3);
  });

  test('Art. 182: unrated insurers and banks', () => {
    const factor = (ratio) => {
      const rows = records({ Issuer: 'A', Value: 100, 'Solvency ratio': ratio });
      return pick(table('CONCENTRATION', rows, 2026), 'A', 'Factor');
    };
    expect([2, 1.75, 1.5, 1, 'MCR breach'].map(factor)).toEqual([0.12, 0.21, 0.27, 0.73, 0.73]);
  });

  test('Art. 187(4): a sovereign gets its relief once, and a factor of 0 leaves a mixed name', () => {
    expect([2026, 2027].map((rules) => charge(rules, ['S', 'sovereign', 1000, 3]))).toBeNear([0.21 * 850, 0.21 * 700]);
    expect([2026, 2027].map((rules) => charge(rules, ['R', 'regional', 1000, 'unrated']))).toBeNear([
      0.12 * 850,
      0.12 * 700,
    ]);
    expect(charge(2026, ['S', 'sovereign', 5000, 1], ['S', 'bond', 500, 2])).toBeNear(0.21 * 200);
  });

  test('Art. 184(2): what is outside the base', () => {
    const bond = { Issuer: 'A', Kind: 'bond', Value: 100, Step: 2 };
    const rows = records(
      bond,
      { ...bond, 'Unit-linked': 'yes' },
      { ...bond, 'Intra-group': 'yes' },
      { ...bond, Kind: 'type 2', Value: -30 },
    );
    expect([2026, 2027].map((rules) => pick(table('CONCENTRATION', rows, rules), 'Assets', 'Exposure'))).toEqual([
      70, 100,
    ]);
    expect(refusal('ACT.SCR.CONCENTRATION', rows, 2027, 'assets=50')).toMatch('assets: 50 is less than the 100');
  });

  test('a share without a step is refused', () => {
    expect(refusal('ACT.SCR.CONCENTRATION', [HEADER, ['A', 'type 1', 1, null]], 2026)).toMatch(
      'Step in row 2 holds nothing',
    );
  });
});

describe('SCR.INTEREST', () => {
  const rateAfter = (time, rate, rules) => {
    const result = table(
      'INTEREST',
      [
        ['Time', 'Assets'],
        [time, 1],
      ],
      rules,
      'curve',
      rate,
    );
    return picks(result, ['EUR assets up', 'EUR assets down']).map((value) => value ** (-1 / time) - 1);
  };

  test.each([
    [2026, 5, 0.025, [0.03875, 0.0135]],
    [2026, 12.5, -0.004, [0.006, -0.004]],
    [2027, 5, 0.025, [0.05205, 0.0079]],
    [2027, 12.5, -0.008, [0.0001, -0.01055]],
    [2027, 3, -0.008, [0.00528, -0.0125]],
  ])('Art. 166 and 167 in %i, at %d years from %d', (rules, time, rate, expected) => {
    expect(rateAfter(time, rate, rules)).toBeWithin(expected, 1e-12);
  });

  const flows = [['Year', 'Assets', 'Liabilities'], ...range(30, 1).map((year) => [year, year <= 10 ? 150 : null, 60])];
  const [basic, withVa] = [0, 0.002].map((va) =>
    range(40, 1).map((year) => [year, (1.02 + 2e-4 * year) * (1 + va) - 1]),
  );

  test.each([2026, 2027])(
    'agrees in %i with present values on CURVE.SHOCK, with a VA on the liabilities alone',
    (rules) => {
      const value = (column, curve) =>
        one(
          'ACT.CURVE.PV',
          flows.slice(1).map((row) => [row[column] ?? 0]),
          curve,
          'end',
        );
      const shocked = (...options) => call('ACT.CURVE.SHOCK', basic, 'down', rules, 'ufr=3.3%', ...options);
      const loss = value(1, basic) - value(2, withVa) - value(1, shocked()) + value(2, shocked('withva', withVa));
      const found = withEachBlank(flows, (rows) =>
        scr('INTEREST', rows, rules, 'ufr=3.3%; timing=end', 'curve', basic, 'withva', withVa),
      );
      expect(found).toBeNear([loss, loss, loss]);
    },
  );

  test('a zero-coupon bond gives the same by its duration as by its payment', () => {
    const byFlow = scr(
      'INTEREST',
      [
        ['Time', 'Assets'],
        [8, 100],
      ],
      2027,
      'curve=3%',
    );
    expect(
      scr('INTEREST', records({ Kind: 'bond', Value: 100 / 1.03 ** 8, Duration: 8 / 1.03 }), 2027, 'curve=3%'),
    ).toBeNear(byFlow);
  });

  const revalued = [
    ['Kind', 'Currency', 'Value', 'Up', 'Down'],
    ['asset', 'EUR', 1000, 900, 1080],
    ['liability', 'DKK', 500, 430, 590],
    ['asset', 'USD', 100, 95, 104],
  ];

  test('Art. 165: no currency offsets another, but for a pegged one from 2027', () => {
    const charges = (...args) => picks(table('INTEREST', revalued, ...args), ['Interest up', 'Interest down', 'SCR']);
    expect([charges(2026, 'pool=DKK'), charges(2027), charges(2027, 'pool=DKK')]).toEqual([
      [105, 90, 105],
      [105, 90, 105],
      [35, 10, 35],
    ]);
    expect(refusal('ACT.SCR.INTEREST', revalued, 2027, 'pool=SEK')).toMatch('pool: SEK is not pegged');
  });

  test('Art. 165(2): the larger net charge binds, and SCR.MARKET takes the result', () => {
    const rows = records(
      { Kind: 'asset', Value: 1000, Up: 850, Down: 1100 },
      { Kind: 'liability', Value: 900, Up: 900, Down: 1120, 'Net up': 790, 'Net down': 1070 },
    );
    const result = table('INTEREST', rows, 2026);
    expect([pick(result, 'SCR'), pick(result, 'SCR', 'Net'), scr('MARKET', result, 2026)]).toEqual([120, 70, 120]);
    expect(refusal('ACT.SCR.MARKET', result, 2027)).toMatch('calculated under other rules');
  });

  test('each currency has its own curves', () => {
    const curves = [
      ['Currency', 'Maturity', 'Spot', 'Up', 'Down'],
      ['USD', 1, 0.04, 0.07, 0.01],
      ['USD', 2, 0.04, 0.07, 0.01],
    ];
    const rows = [
      ['Currency', 'Time', 'Assets'],
      ['USD', 2, 100],
      ['EUR', 1, 100],
    ];
    const expected = 100 / 1.04 ** 2 - 100 / 1.07 ** 2 + 100 / 1.02 - 100 / 1.034;
    expect(scr('INTEREST', rows, 2026, 'curve=2%', 'curves', curves)).toBeNear(expected);
    expect(refusal('ACT.SCR.INTEREST', rows, 2026, 'curve=2%')).toMatch('row 2 needs a curve in USD');
  });

  test.each([2026, 2027])('a curve among those of other currencies is shocked in %i as the local one is', (rules) => {
    const rowsOf = (curve, va) => curve.map(([maturity, rate]) => ['SEK', maturity, rate, va, 10, 0.033, 0.4]);
    const curves = [
      ['Currency', 'Maturity', 'Spot', 'With VA', 'FSP', 'UFR', 'Alpha'],
      ...rowsOf(basic, 'no'),
      ...rowsOf(withVa, 'yes'),
    ];
    const inKronor = flows.map((row, index) => [...row, index === 0 ? 'Currency' : 'SEK']);
    const asLocal = scr('INTEREST', flows, rules, 'fsp=10; ufr=3.3%; alpha=0.4', 'curve', basic, 'withva', withVa);
    expect(scr('INTEREST', inKronor, rules, 'curves', curves)).toBe(asLocal);
    expect(
      refusal(
        'ACT.SCR.INTEREST',
        inKronor,
        2027,
        'curves',
        curves.map((row) => row.slice(0, 4)),
      ),
    ).toMatch('need the FSP and the UFR of SEK');
  });

  test.each([
    [records({ Kind: 'bond', Value: 1, Duration: 3 }), 'row 2 needs a curve in EUR'],
    [records({ Kind: 'derivative', Value: 1 }), 'row 2 is a derivative'],
    [records({ Kind: 'bond', Value: 1, Up: 0.9, Down: null }), 'Down in row 2 holds nothing'],
    [records({ Kind: 'bond', Value: 1, Up: 0.9, Down: 0 }), 'Down in row 2 is 0'],
    [records({ Year: 2027, Assets: 1 }), 'Year in row 2 holds 2027'],
  ])('refusal %#', (rows, sentence) => {
    expect(refusal('ACT.SCR.INTEREST', rows, 2026, ...(/Year/.test(sentence) ? ['curve=1%'] : []))).toMatch(sentence);
  });
});

describe('SCR.HOLDINGS', () => {
  const HEADER = ['Issuer', 'Kind', 'Value', 'Currency', 'Duration', 'Step'];
  const kinds = [
    'bond',
    'covered',
    'sovereign',
    'EEA government',
    'STS senior',
    'type 1 equity',
    'type 2 equity',
    'property',
    'cash',
    'liability',
  ];
  const holding = fc.tuple(
    fc.constantFrom('A', 'B', 'C', 'D'),
    fc.constantFrom(...kinds),
    fc.integer({ min: 1, max: 1000 }),
    fc.constantFrom('EUR', 'USD'),
    fc.integer({ min: 1, max: 18 }),
    fc.constantFrom('AAA', 1, 2, 3, 5, 'unrated'),
  );
  const lists = fc.array(holding, { minLength: 1, maxLength: 12 });
  const curves = [
    ['Currency', 'Maturity', 'Spot', 'Up', 'Down'],
    ['USD', 30, 0.04, 0.06, 0.02],
  ];
  const options = ['curve=2.5%', 'curves', curves];
  const module = (rows, rules, ...more) => table('HOLDINGS', [HEADER, ...rows], 0.03, rules, ...options, ...more);
  const PARTS = ['Interest', 'Equity', 'Property', 'Spread', 'Currency', 'Concentration'];

  test('equals its sub-modules on the same list, whatever the order, and never exceeds their sum', () => {
    fc.assert(
      fc.property(withShuffle(lists), fc.constantFrom(2026, 2027), ([rows, shuffled], rules) => {
        const [list, result] = [[HEADER, ...rows], module(rows, rules)];
        const parts = [
          scr('INTEREST', list, rules, ...options),
          scr('EQUITY', list, 0.03, rules),
          ...['PROPERTY', 'SPREAD', 'CURRENCY', 'CONCENTRATION'].map((name) => scr(name, list, rules)),
        ];
        expect(picks(result, PARTS)).toBeNear(parts);
        expect([pick(module(shuffled, rules), 'SCR'), scr('MARKET', result, rules)]).toBeNear([
          pick(result, 'SCR'),
          pick(result, 'SCR'),
        ]);
        expect(pick(result, 'SCR')).toBeLessThanOrEqual(sum(parts) * (1 + 1e-12));
      }),
    );
  });

  test('no blank cell gives one figure on the web and another on the desktop', () => {
    fc.assert(
      fc.property(lists, fc.nat(), fc.nat(5), (rows, row, column) => {
        const holed = rows.map((cells, at) =>
          cells.map((cell, index) => (at === row % rows.length && index === column ? null : cell)),
        );
        expectOneFigure([HEADER, ...holed], (list, ...more) => scr('HOLDINGS', list, 0.03, 2026, ...options, ...more));
      }),
    );
  });

  test('takes liabilities as cash flows, or the interest charges whole', () => {
    const rows = [['Tower', 'property', 1000, 'EUR']];
    const flows = [
      ['Time', 'Liabilities'],
      [5, 800],
    ];
    const down = 800 / 1.0135 ** 5 - 800 / 1.025 ** 5;
    const expected = rss(Math.sqrt(250 ** 2 + 250 * down + down ** 2), 108);
    expect(pick(module(rows, 2026, 'liabilities', flows), 'SCR')).toBeNear(expected);
    expect(pick(module(rows, 2026, 'interest', table('INTEREST', flows, 2026, 'curve=2.5%')), 'SCR')).toBeNear(
      expected,
    );
  });

  test("leaves out the policyholders' share of a unit-linked holding, and says so", () => {
    const result = table(
      'HOLDINGS',
      records({ Name: 'Fund', Kind: 'type 1', Value: 1000, 'Unit-linked': 0.9 }),
      0.01,
      2026,
    );
    expect([pick(result, 'SCR'), /unit-linked/.test(notesOf(result))]).toEqual([expect.closeTo(40, 9), true]);
  });
});
