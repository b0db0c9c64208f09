import fc from 'fast-check';
import { findFunction } from '../../functions/registry';
import { STANDARD_LEVERS } from '../../src/savings/orsa/levers';
import { BLANKS, call, notesOf, one, pick, range, refusal, selected, sum } from '../support/cells';
import { alm, argumentsOf, byLabel, CURVE, REFERENCE, withColumn, years } from './company';

const FEW = { scenarios: { Scenarios: 4 }, assumptions: { Horizon: 15 } };
const STILL = { Scenarios: 4, 'Rate volatility': 0, 'Equity volatility': 0, 'Property volatility': 0 };
const PREMIUMS = 'premiums=7%; linkedshare=25%';
const LEVERS = ['None', ...STANDARD_LEVERS.map(({ name }) => name)];

const inputs = (changes, path, rules = 2020) => [
  ...argumentsOf({ ...FEW, ...changes }),
  -0.0008,
  rules,
  path,
  'extrapolate=forward',
];
const table = (changes, path, ...options) => call('ACT.ORSA.PROJECT', ...inputs(changes, path), ...options);
const project = (...args) => years(table(...args));
const pathOf = (...moves) => {
  const header = [...new Set(moves.flatMap(Object.keys))];
  return [header, ...moves.map((move) => header.map((heading) => move[heading] ?? null))];
};
const records = ([header, ...rows]) =>
  rows
    .filter(([label]) => !/^Note/.test(label))
    .map((row) => Object.fromEntries(header.map((heading, at) => [heading, row[at]])));
const TODAY = pathOf({ Year: 0, 'Rate shift': 0.001 });

// A French actuarial thesis on the admissible PPB (2021), table 2.10.
const MARKETS = [
  ['Date', 'CAC 40', 'VA', 'Symmetric adjustment', 'Rate shift'],
  ['December', 5982, 0.0007, -0.0008, null],
  ['May', 4695, 0.0025, -0.0845, -0.003],
  ['August', 4947, 0.0013, -0.0558, -0.003],
];
const PATHS = call('ACT.ORSA.PATHS', call('ACT.ORSA.RESTATE', MARKETS), 'path=August');

describe('the Covid restatement', () => {
  test("thesis table 2.10: the falls in equity, and the spreads of the VA's level or of its change", () => {
    const [thesis, usual] = [['spread=level'], []].map((options) =>
      byLabel(call('ACT.ORSA.RESTATE', MARKETS, ...options)),
    );
    expect(thesis.May['Equity return']).toBeCloseTo(-0.6 * 0.2151, 4);
    expect(thesis.August['Equity return']).toBeCloseTo(-0.1038, 4);
    expect([thesis.May, thesis.August].map((move) => (100 * move['Spread change']).toFixed(4))).toEqual([
      '0.3846',
      '0.2000',
    ]);
    expect([usual.August['Spread change'], usual.August['VA change']]).toBeNear([0.0006 / 0.65, 0.0006]);
  });

  test('thesis tables 2.1 and 2.5: the weights give the book values, and August leaves 12,416,403 of equity', () => {
    const books = (pattern) => sum(REFERENCE.assets.filter(([name]) => pattern.test(name)).map((row) => row[2]));
    const shares = [/Cash/, /Property/, /Listed/, /Other/, /Corporate/, /Sovereign/].map(
      (each) => books(each) / 114_500_000,
    );
    expect(shares).toBeNear([0.03, 0.07, 0.08, 0.02, 0.48, 0.32]);
    const [{ Assets, 'Unit-linked reserve': units }] = project({}, pathOf({ Year: 0, 'Equity return': -0.1038 }));
    expect(Math.round(Assets - units - (137_113_750 - 13_854_500))).toBe(12_416_403);
  });

  test.each([
    [1500, 300, 250, 1250],
    [500, 100, 80, 400],
    [500, 100, 120, 600],
  ])('thesis section 3.6: %d invested at %d a unit, priced at %d, is worth %d', (invested, bought, price, worth) => {
    const mix = {
      'Units in type 1 equity': 1,
      'Units in type 2 equity': 0,
      'Units in property': 0,
      'Units in bonds': 0,
      'Units in cash': 0,
    };
    const changes = {
      points: withColumn(REFERENCE.points, 'Unit-linked reserve', invested / 5),
      assumptions: { Horizon: 9, ...mix },
    };
    expect(
      project(changes, pathOf({ Year: 0, 'Equity return': price / bought - 1 }))[0]['Unit-linked reserve'],
    ).toBeNear(worth);
  });

  test('a restated company is the one that is typed in at those values', () => {
    const targets = {
      Horizon: 15,
      'Target cash': 0.03,
      'Target property': 0.07,
      'Target equity': 0.1,
      'Target bonds': 0.8,
    };
    const move = { Year: 0, 'Equity return': -0.2, 'Property return': 0.1, 'Symmetric adjustment': -0.09 };
    const [restated] = project({ assumptions: targets }, pathOf(move));
    const typed = {
      ...FEW,
      assumptions: targets,
      assets: withColumn(
        REFERENCE.assets,
        'Market value',
        (value, row) => value && value * ([1, 1.1, 0.8, 0.8][row] ?? 1),
      ),
      points: withColumn(REFERENCE.points, 'Unit-linked reserve', (value) => value * (1 - 0.77 * 0.2 + 0.09 * 0.1)),
    };
    const scr = alm('SCR', typed, -0.09, 2020);
    const names = ['SCR', 'Own funds', 'Risk margin', 'Surplus funds', 'Ratio', 'Ratio with surplus funds'];
    expect(names.map((name) => restated[name])).toBeNear(names.map((name) => pick(scr, name)));
  });

  test('a spread lowers each bond as a higher yield would, and the VA alone moves no asset', () => {
    const withVa = ['withva', CURVE.map(([maturity, rate]) => [maturity, rate + 0.0007])];
    const at = (move, ...options) => project({}, pathOf({ Year: 0, ...move }), ...options)[0];
    const flows = range(15).map((year) => (91_600_000 / 15) * (1 + 0.023 * (15 - year)) * 1.002279807531 ** (year + 1));
    const worth = (spread) =>
      one('ACT.CURVE.PV', [flows.map((flow, year) => flow / (1 + spread) ** (year + 1))], CURVE, 'end');
    expect(at({ Spread: 0.01 }).Assets - 162_113_750).toBeNear(worth(0.01) - worth(0), 1e-8);
    expect(at({ Spread: 0.01, 'Government spread': 0 }).Assets - 162_113_750).toBeNear(
      0.6 * (worth(0.01) - worth(0)),
      1e-8,
    );
    const [before, after] = [1e-12, 0.002].map((change) => at({ 'VA change': change }, ...withVa));
    expect(Math.abs(after.Assets / before.Assets - 1)).toBeLessThan(5e-5);
    expect(after['Best estimate']).toBeLessThan(before['Best estimate']);
    expect(notesOf(table({}, pathOf({ Year: 0, 'VA change': 0.002 })))).toMatch(
      'no VA, so the changes in it have no effect',
    );
  });
});

test('the five paths share their first year, and then differ as the thesis says', () => {
  const moves = (name, heading) =>
    records(PATHS)
      .filter(({ Path }) => Path === name)
      .map((row) => row[heading]);
  const fall = 0.6 * (4947 / 5982 - 1);
  const expected = {
    Central: [
      [-0.003, 0.002, 0, 0],
      [fall, 0.02, 0.02, 0.02],
    ],
    Equity: [
      [-0.003, 0.002, 0, 0],
      [fall, -0.15, 0, 0],
    ],
    'Equity and spread': [
      [-0.003, 0.002, 0, 0],
      [fall, -0.15, 0, 0],
    ],
    'Low for long': [
      [-0.003, 0, 0, 0],
      [fall, 0.01, 0.01, 0.01],
    ],
    'Low and equity': [
      [-0.003, 0, 0, 0],
      [fall, -0.15, 0, 0],
    ],
  };
  for (const [name, figures] of Object.entries(expected))
    expect([moves(name, 'Rate shift'), moves(name, 'Equity return')]).toEqual(figures);
  expect(['Spread change', 'VA change'].map((heading) => moves('Equity and spread', heading)[1])).toBeNear([
    0.0034, 0.00221,
  ]);
});

describe('on the path where the forward rates come true', () => {
  const discount = (time) => one('ACT.CURVE.DF', CURVE, time, 'extrapolate=forward');
  const forward = (date, term) => (discount(date) / discount(date + term)) ** (1 / term) - 1;
  const earned = (year) => forward(year - 1, 1);
  const PATH = pathOf(
    ...range(3, 1).map((Year) => ({
      Year,
      Curve: `Y${Year}`,
      'Equity return': earned(Year),
      'Property return': earned(Year),
    })),
  );
  const CURVES = [
    ['Maturity', 'Y1', 'Y2', 'Y3'],
    ...range(40, 1).map((term) => [term, ...range(3, 1).map((date) => forward(date, term))]),
  ];
  // Priced below their risk-free value, so that the bonds have defaults.
  const assets = withColumn(REFERENCE.assets, 'Market value', (value, row) =>
    value && row > 3 ? 0.93 * value : value,
  );
  const changes = { assets, scenarios: STILL };
  const run = (more, ...options) => project({ ...changes, ...more }, PATH, 'curves', CURVES, 'defaults=1', ...options);

  test("each year's accounts are those of the valuation's own projection, with premiums, tax and commissions", () => {
    const assumptions = {
      Horizon: 15,
      'Tax rate': 0.25,
      Commission: 0.002,
      'Buffer commission': 0.01,
      'Social levies': 0.172,
    };
    const options = [
      PREMIUMS,
      'inflation=2%',
      'expenses',
      [
        ['Driver', 'Unit cost'],
        ['policies', 30],
      ],
    ];
    const accounts = years(alm('PROJECT', { ...changes, assumptions }, 'deterministic', ...options));
    const names = ['Euro reserve', 'Unit-linked reserve', 'PPB', 'Result', 'Tax', 'Credited rate'];
    for (const date of run({ assumptions }, ...options).slice(1))
      expect(names.map((name) => date[name])).toBeNear(names.map((name) => accounts[date.Year - 1][name]));
  });

  test.each(LEVERS)(
    "under the lever %s, the shareholders' worth earns the forward rate, and premiums add only themselves",
    (lever) => {
      const worth = (date) => date.Assets - date['Best estimate'];
      run({}, 'lever', lever).reduce((before, date) => {
        expect(worth(date) + date.Result).toBeNear(worth(before) * (1 + earned(date.Year)));
        return date;
      });
      run({}, 'lever', lever, PREMIUMS, 'retained=50%').reduce((before, date) => {
        const expenses = 0.005 * (before['Euro reserve'] + before['Unit-linked reserve']);
        const flows = date.Premiums - date.Benefits - expenses - date.Dividend;
        expect(date.Assets).toBeNear(before.Assets * (1 + earned(date.Year)) + flows);
        expect(Math.abs(date.Leakage)).toBeLessThan(1e-12);
        return date;
      });
    },
  );
});

describe('the model proves itself at every date', () => {
  test('without volatility nothing leaks, on random paths and companies under any lever', () => {
    const between = (least, most) => fc.integer({ min: 1e4 * least, max: 1e4 * most }).map((value) => value / 1e4);
    const move = fc.record({
      'Rate shift': between(-0.02, 0.03),
      'Equity return': between(-0.6, 0.5),
      'Property return': between(-0.4, 0.3),
      Spread: between(-0.005, 0.03),
      Inflation: between(0, 0.08),
    });
    const company = fc.record({
      'Structural lapse': between(0, 0.3),
      'Tax rate': between(0, 0.3),
      Commission: between(0, 0.005),
    });
    const plan = fc.record({
      premiums: between(0.01, 0.3),
      linkedshare: between(0, 1),
      defaults: between(0, 1),
      retained: between(0, 1),
    });
    fc.assert(
      fc.property(
        fc.array(move, { minLength: 3, maxLength: 3 }),
        company,
        plan,
        between(0, 0.02),
        fc.constantFrom(...LEVERS),
        (moves, own, options, more, lever) => {
          const points = withColumn(REFERENCE.points, 'Guarantee', (rate) => rate + more);
          const changes = { points, assumptions: { Horizon: 12, ...own }, scenarios: STILL };
          const path = pathOf(...moves.map((each, Year) => ({ Year, ...each })));
          for (const date of project(changes, path, 'lever', lever, Object.entries(options)))
            expect(Math.abs(date.Leakage)).toBeLessThan(1e-12);
        },
      ),
      { numRuns: 25, seed: 1 },
    );
  });

  test('with volatility the leakage is within four standard errors, under premiums and every lever', () => {
    const path = PATHS.filter(([name, year], row) => row === 0 || (name === 'Equity and spread' && year <= 2));
    const study = call(
      'ACT.ORSA.STUDY',
      ...inputs({ scenarios: { Scenarios: 60 }, assumptions: { Horizon: 11 } }, path),
      PREMIUMS,
      'selection=whole',
    );
    expect(records(study)).toHaveLength(33);
    for (const date of records(study)) expect(Math.abs(date.Leakage)).toBeLessThan(4 * date['Leakage std error']);
  });
});

describe('one path', () => {
  // The last point was credited its guarantee of 2%, which a lever does not undo.
  const credited = withColumn(REFERENCE.points, 'Credited rate', (rate, row) => (row === 4 ? 0.02 : rate));
  const GROSS = { points: withColumn(credited, 'Basis', 'gross') };
  const central = (...options) => table({}, PATHS, 'path=Central', PREMIUMS, ...options);

  test('year 0 is ALM.SCR, and the indicators follow from the figures beside them', () => {
    const result = central();
    const scr = alm('SCR', FEW, -0.0008, 2020);
    expect(['SCR', 'Ratio'].map((name) => pick(result, 0, name))).toEqual(
      ['SCR', 'Ratio'].map((name) => pick(scr, name)),
    );
    for (const date of years(result)) {
      const reserves = date['Euro reserve'] + date['Unit-linked reserve'];
      const [funds, surplus, provisions] = [date['Own funds'], date['Surplus funds'], reserves + date.PPB];
      expect([
        funds,
        date['Ratio with surplus funds'],
        date['Capital need with surplus funds'],
        date['Future margin'],
        date['Surplus rate'],
      ]).toBeNear([
        date.Assets - date['Best estimate'] - date['Risk margin'],
        (funds + surplus) / date.SCR,
        (date.SCR - funds - surplus) / provisions,
        (funds + date['Risk margin'] - date['Statutory equity']) / provisions,
        surplus / reserves,
      ]);
    }
    expect(pick(result, 1, 'Premiums')).toBeNear(0.07 * 125e6);
  });

  test('a path that is listed alone is the same path', () => {
    const alone = call('ACT.ORSA.PATHS', call('ACT.ORSA.RESTATE', MARKETS), 'path=August; only=Central');
    expect(table({}, alone, PREMIUMS)).toEqual(central());
  });

  test('the last year is judged: the capital need is a ceiling, and the others are floors', () => {
    const objectives = Object.entries({
      Ratio: 9,
      'Ratio with surplus funds': 0,
      'Capital need with surplus funds': 0.4,
      'Future margin': 0.4,
    });
    const result = byLabel(central('objectives', objectives));
    expect(objectives.map(([name]) => [result.Objective[name], result.Met[name]])).toEqual([
      [9, 'no'],
      [0, 'yes'],
      [0.4, 'yes'],
      [0.4, 'no'],
    ]);
    expect(result[4]['Objectives met']).toBe(2);
  });

  test.each([
    ['Lower share', { assumptions: { Horizon: 15, 'Profit share': 0.85 } }],
    [
      'Wider smoothing',
      { points: withColumn(withColumn(REFERENCE.points, 'Smoothing up', 0.005), 'Smoothing down', 0.005) },
    ],
    ['Gross guarantee', GROSS],
    ['Yearly gains', { assumptions: { Horizon: 15, Realisation: 0.3 } }],
    [
      'Gains to PPB',
      {
        assets: REFERENCE.assets.map((row) => (/equity/.test(row[1]) ? row.with(2, row[3]) : row)),
        balance: { 'PPB age 0': 500_000 + 1_832_000 + 572_500 },
      },
    ],
    [
      'More equity',
      {
        assumptions: {
          Horizon: 15,
          'Target equity': 0.15,
          'Target bonds': 0.75,
          'Target cash': 0.3435 / 14.25525,
          'Target property': 1.082025 / 14.25525,
        },
      },
    ],
    ['More units', {}, 'premiums=7%; linkedshare=35%'],
    ['Mostly units', {}, 'premiums=7%; linkedshare=80%'],
    ['No premiums', {}, 'premiums=0'],
  ])('the lever %s is the company typed in that way', (lever, changes, premiums = PREMIUMS) => {
    const path = PATHS.slice(0, 3);
    const ratios = (dates) => dates.flatMap((date) => [date.Ratio, date['Ratio with surplus funds']]);
    expect(ratios(project({}, path, PREMIUMS, 'lever', lever))).toBeNear(ratios(project(changes, path, premiums)));
  });

  test('the combined lever adds five points to the unit-linked share from year 1', () => {
    const combined = project({}, PATHS.slice(0, 3), PREMIUMS, 'lever=Combined');
    const flat = project(GROSS, PATHS.slice(0, 3), 'premiums=7%; linkedshare=30%');
    expect(combined[1].Ratio).toBeNear(flat[1].Ratio);
    expect(combined[2]['Unit-linked reserve'] - flat[2]['Unit-linked reserve']).toBeNear(0.05 * flat[2].Premiums);
  });

  test('a loss is refunded with a note, or comes off the capital', () => {
    const path = pathOf({ Year: 1, 'Equity return': -0.8, 'Property return': -0.7 });
    const [refunded, retained] = [table({}, path), table({}, path, 'retained=1')];
    expect(notesOf(refunded)).toMatch('shareholders refund a loss');
    expect(pick(retained, 1, 'Statutory equity') - pick(refunded, 1, 'Statutory equity')).toBeNear(
      pick(refunded, 1, 'Dividend'),
    );
  });

  test('each date has its own regime, unless told otherwise', () => {
    const args = inputs({}, PATHS.slice(0, 3), 2025);
    const regimes = (...options) =>
      years(call('ACT.ORSA.PROJECT', ...args, ...options)).map(({ Regime }) => /2026\/269/.test(Regime));
    expect(refusal('ACT.ORSA.PROJECT', ...args)).toMatch('ufr: the revised rules');
    expect([regimes('ufr=3.3%'), regimes('samerules=true')]).toEqual([
      [false, false, true],
      [false, false, false],
    ]);
  });

  test("an imported set is moved to each date's curve, as the generator's own would be", () => {
    const set = call('ACT.ESG.SCENARIOS', CURVE, argumentsOf(FEW)[6], 15, 'terms=15; extrapolate=forward');
    const ratios = (changes) => project(changes, PATHS.slice(0, 3), PREMIUMS).map(({ Ratio }) => Ratio);
    expect(ratios({ scenarios: set })).toBeNear(ratios({}));
  });

  test.each(BLANKS)('a blank move is none, and blank lever options pull none (%p)', (blank) => {
    const path = [
      ['Path', 'Year', 'Curve', 'Rate shift', 'Equity return'],
      ['Mine', 1, null, null, -0.1],
      ['Mine', 2, null, 0.01, null],
    ];
    expect(table({}, selected(path, blank, 2, 2), 'lever', blank, 'path', blank)).toEqual(table({}, path));
  });

  const lever = (...rows) => [
    'lever=Mine',
    'levers',
    [['Lever', 'Setting', 'Value'], ...rows.map((row) => ['Mine', ...row])],
  ];
  test.each([
    [PATHS, [], 'Choose one, with the option path'],
    [PATHS, ['path=Centrale'], 'Did you mean "Central"?'],
    [PATHS.slice(0, 5).toSpliced(2, 1), [], 'Central has no year 2'],
    [pathOf({ Year: 1, 'Equity return': -15 }), [], 'Equity return in row 2 holds -15'],
    [pathOf({ Year: 1, 'Gold return': 0.1 }), [], 'the column "Gold return" is not known'],
    [pathOf({ Year: 1, Curve: 'August' }), [], 'it names the curve "August". Give it in the option curves'],
    [pathOf({ Year: 1, Dampener: -0.05 }, { Year: 2 }), [], 'Symmetric adjustment in row 3 holds nothing'],
    [pathOf(...range(15, 1).map((Year) => ({ Year }))), [], 'wound up in year 15'],
    [TODAY, ['lever=Gross garantee'], 'Did you mean "Gross guarantee"?'],
    [TODAY, lever(['Target equity', 0.5], ['Target bonds', 0.6]), 'the target weights of Mine add up to 1.1'],
    [TODAY, lever(['Premiums', null]), 'Value in row 2 holds nothing'],
    [TODAY, lever(['Profit shar', 0.8]), 'Did you mean "Profit share"?'],
  ])('refusal %#', (path, options, message) =>
    expect(refusal('ACT.ORSA.PROJECT', ...inputs({}, path), ...options)).toMatch(message),
  );
});

describe('the study', () => {
  const LEVER = [
    'levers',
    [
      ['Levier', 'Paramètre', 'Valeur'],
      ['Brut', 'Base du TMG', 'brut'],
    ],
  ];
  const args = [...inputs({ assumptions: { Horizon: 10 } }, PATHS), PREMIUMS, ...LEVER];
  const study = call('ACT.ORSA.STUDY', ...args);

  test('has the digits of each path alone, and values what paths share only once', () => {
    const alone = call('ACT.ORSA.PROJECT', ...args, 'path=Low and equity; lever=Brut');
    expect(
      study.filter(([lever, path]) => lever === 'Brut' && path === 'Low and equity').map((row) => row.slice(2)),
    ).toEqual(alone.slice(1, 6));
    expect(findFunction('ORSA.STUDY').plan(args.slice(0, 10), args.slice(10)).pieces).toBe(2 * (2 + 5 * 3));
  });

  test('gives the same digits when other copies of the job compute its pieces, in any order', () => {
    const plan = () => findFunction('ORSA.STUDY').plan(args.slice(0, 10), args.slice(10));
    const [job, ...others] = range(3).map(plan);
    const pieces = range(job.pieces)
      .toReversed()
      .map((piece) => others[piece % 2].compute(piece))
      .toReversed();
    pieces.forEach((figures, piece) => job.absorb(figures, piece));
    expect(job.finish()).toEqual(study);
  });

  test('is compared by lever and path', () => {
    const ratio = (lever, year) =>
      records(study).find((row) => row.Lever === lever && row.Path === 'Equity' && row.Year === year).Ratio;
    expect(pick(call('ACT.ORSA.COMPARE', study, 'ratio'), 'Brut', 'Equity')).toBe(ratio('Brut', 4));
    expect(pick(call('ACT.ORSA.COMPARE', study, 'Ratio', 'year=2; show=change'), 'Brut', 'Equity')).toBe(
      ratio('Brut', 2) - ratio('None', 2),
    );
  });

  test("has a fingerprint that is the hash of its arguments' hashes, and that any of them changes", () => {
    const fingerprint = one('ACT.ORSA.FINGERPRINT', ...args);
    const own = args.with(2, args[2].slice(0, -1)).with(3, args[3].slice(0, -1));
    expect(one('ACT.ORSA.FINGERPRINT', ...args.with(7, -0.0009))).not.toBe(fingerprint);
    expect(one('ACT.ORSA.FINGERPRINT', ...args, 'retained=1')).not.toBe(fingerprint);
    expect(one('ACT.ORSA.FINGERPRINT', ...own)).toBe(
      one('ACT.AUDIT.HASH', [own.map((each) => one('ACT.AUDIT.HASH', each))]),
    );
    expect(refusal('ACT.ORSA.FINGERPRINT', ...args.with(2, [['Capital', 1]]))).toMatch(/^#VALUE! balance: /);
  });
});
