import fc from 'fast-check';
import { BLANKS, columnOf, notesOf, one, pick, range, refusal, selected, sum } from '../../support/cells';
import { dataTriangle, describeWithData } from '../../support/data';
import { expectOneFigure, grossAndNet, labelled, picks, records, rss, scr, table, withEachBlank } from './support';

describe('SCR.SHOCK', () => {
  const shocked = (values, shock, ...options) => columnOf(table('SHOCK', [values], shock, 2026, ...options), 'Value');

  test.each([
    ['mortality', [0.01, 0.9], [0.0115, 1]],
    ['longevity', [0.01, 0.02], [0.008, 0.016]],
    ['catastrophe', [0.01, 0.02], [0.0115, 0.02]],
    ['inception', [0.02, 0.02], [0.027, 0.025]],
    ['recovery', [0.4, 0.6], [0.32, 0.48]],
    ['lapse up', [0.06, 0.8], [0.09, 1]],
    ['lapse down', [0.06, 0.55], [0.03, 0.35]],
    ['mass lapse', [0.1, 0.1], [0.46, 0.1]],
    ['group mass lapse', [0.1, 0.1], [0.73, 0.1]],
    ['expense', [100, 200], [110, 220]],
    ['inflation', [0.02, -0.005], [0.03, 0.005]],
    ['revision', [100, 200], [103, 206]],
  ])('Art. 137 to 143: %s', (shock, values, expected) => expect(shocked(values, shock)).toBeNear(expected));

  test.each([
    ['recovery', [0.4, 0.5], [0.32, 0.5]],
    ['persistency', [0.5, 0.6], [0.6, 0.6]],
    ['medical up', [100, 200], [105, 210]],
    ['medical down', [100, 200], [95, 190]],
    ['inflation down', [0.02, 0.03], [0.01, 0.02]],
    ['revision', [100, 200], [104, 208]],
  ])('Art. 155 to 158: %s', (shock, values, expected) =>
    expect(shocked(values, shock, 'module=health')).toBeNear(expected),
  );

  test('Art. 142(4): a right to renew', () =>
    expect(shocked([0.8, 0.9], 'lapse up', 'renewal=yes')).toBeNear([0.7, 0.85]));

  test('a shocked mortality table goes into an annuity as it stands, and its closing rate stays 1', () => {
    const survivors = [
      ['Age', 'lx'],
      [60, 1000],
      [61, 900],
      [62, 450],
      [63, 0],
    ];
    for (const longer of withEachBlank(survivors, (rows) => table('SHOCK', rows, 'longevity', 2026)))
      expect(one('ACT.LIFE.ANNUITY', longer, 60, 0)).toBeNear(1 + 0.92 + 0.92 * 0.6);
    const generations = [
      ['Age / Birth year', 1960, 1961],
      [60, 0.01, 0.02],
      [61, 0.03, 0.04],
    ];
    expect(one('ACT.LIFE.QX', table('SHOCK', generations, 'mortality', 2026), 61, 'born=1961')).toBeNear(0.046);
    expect(refusal('ACT.SCR.SHOCK', survivors, 'catastrophe', 2026)).toMatch('give the rates by projection year');
  });

  test('a rate of 0 is shocked too, and a later year is not the first', () => {
    expect(shocked([0], 'inflation')).toEqual([0.01]);
    expect(notesOf(table('SHOCK', [[0.02], [0.01], [0]], 'inflation', 2026))).toMatch('put years beside the values');
    expect(
      columnOf(
        table(
          'SHOCK',
          [
            [2, 0.01],
            [3, 0.02],
          ],
          'catastrophe',
          2026,
        ),
        'Value',
      ),
    ).toEqual([0.01, 0.02]);
  });

  test.each([
    [[0.1, 'lapse', 2026], 'Write lapse up, lapse down or mass lapse'],
    [[0.1, 'longevty', 2026], 'Did you mean "longevity"?'],
    [[0.1, 'catastrophe', 2026, 'module=health'], 'catastrophe is no shock of the module health'],
    [[[[6], [5]], 'lapse up', 2026], 'assumptions: row 1 holds 6'],
  ])('refusal %#', (args, sentence) => expect(refusal('ACT.SCR.SHOCK', ...args)).toMatch(sentence));
});

describe('SCR.EXPENSE', () => {
  const expenses = [[8080000 + 2020000], [7791140 + 1947785], [7528701.6 + 1882175.4]];
  const stepCurve = [[[0.01], [0.012], [0.015]], 2025, 'interpolation=step'];

  test.each(BLANKS)('Art. 140 on three years, with blanks as %j', (blank) => {
    const result = table(
      'EXPENSE',
      selected(expenses, blank, 3, 1),
      selected([[0.01], [0.015], [0.02]], blank, 3, 1),
      ...stepCurve,
    );
    const figures = ['Present value', 'Shocked present value', 'Value'].map((heading) => pick(result, 'SCR', heading));
    expect(figures).toBeWithin([28683122, 32167483, 3484361], 1);
  });

  test('one rate serves every year, and inflation of 0 is still shocked', () => {
    expect(scr('EXPENSE', [[100, 100]], 0, 0, 2025)).toBeNear(110 * (1.01 + 1.01 ** 2) - 200);
    expect(scr('EXPENSE', expenses, 0.02, 0.01, 2025)).toBe(
      scr('EXPENSE', expenses, [[0.02, 0.02, 0.02, 0.5]], 0.01, 2025),
    );
    expect(scr('EXPENSE', [[100, 100, 100]], [[0.1, 0.1, 0]], 0, 2025)).toBeNear(
      110 * (1.11 / 1.1 + 2.01 * (1.11 / 1.1) ** 2) - 300,
    );
  });

  test('calendar years are matched', () => {
    const dated = scr(
      'EXPENSE',
      [
        [2027, 100],
        [2028, 90],
      ],
      [
        [2026, 0.5],
        [2027, 0.01],
        [2028, 0.03],
      ],
      0.01,
      2026,
    );
    expect(dated).toBe(scr('EXPENSE', [[100], [90]], [[0.01], [0.03]], 0.01, 2026));
  });

  test('short or doubtful inflation never gives two figures', () => {
    for (const rates of [[[0.02]], [[0.02], [0]], [[0.02], [0.01]], [[0.02], [0.01], [0]]])
      expectOneFigure(rates, (each, ...options) => scr('EXPENSE', expenses, each, 0.01, 2025, ...options));
    expect(refusal('ACT.SCR.EXPENSE', expenses, [[0.02], [0.01]], 0.01, 2025)).toMatch(
      'it ends with year 2, and the expenses run to year 3',
    );
    expect(refusal('ACT.SCR.EXPENSE', expenses, 2, 0.01, 2025)).toMatch('inflation: it holds 2');
  });
});

describe('SCR.SCENARIOS and SCR.LIFE', () => {
  test("a group's gain offsets nothing under mortality or lapse, but does under expenses", () => {
    const rows = records(
      { Name: 'Term', Base: 100, Mortality: 150, Expense: 130, 'Lapse up': 90, 'Lapse down': 112 },
      { Name: 'Annuities', Base: 900, Mortality: 860, Expense: 890, 'Lapse up': 905, 'Lapse down': 870 },
    );
    for (const result of withEachBlank(rows, (each) => table('SCENARIOS', each, 2026)))
      expect(picks(result, ['Mortality', 'Expense', 'Lapse up', 'Lapse down', 'Lapse'])).toEqual([50, 20, 5, 12, 12]);
  });

  test('Art. 142(6): 40% of the strain, and 70% for group pensions', () => {
    const rows = records(
      { Base: 900, 'Surrender value': 1000 },
      { Base: 900, 'Surrender value': 1000, 'Group pension': 'yes' },
      { Base: 1200, 'Surrender value': 1000 },
      { Base: -50, 'Surrender value': 0 },
    );
    expect(pick(table('SCENARIOS', rows, 2026), 'Mass lapse')).toBeNear(40 + 70 + 20);
  });

  test('Art. 142(7): the larger net charge binds, here and in SCR.LIFE', () => {
    const rows = records({
      Base: 1000,
      'Lapse up': 1100,
      'Net lapse up': 1020,
      'Mass lapse': 1060,
      'Net mass lapse': 1045,
    });
    const result = table('SCENARIOS', rows, 2026);
    expect([pick(result, 'SCR'), pick(result, 'SCR', 'Net')]).toEqual([60, 45]);
    expect(table('LIFE', result, 2026)).toEqual(result);
    expect(scr('LIFE', grossAndNet({ 'Lapse up': [100, 20], 'Mass lapse': [60, 45] }), 2026)).toBe(60);
    expect(refusal('ACT.SCR.LIFE', labelled({ Lapse: 5, 'Mass lapse': 60 }), 2026)).toMatch(
      'Lapse is 5, and its parts give 60',
    );
  });

  test('Art. 151 and 154: SLT health', () => {
    const charges = labelled({ Mortality: 50, Longevity: 80, Disability: 20, Expense: 40, Revision: 10, Lapse: 110 });
    expect(scr('LIFE', charges, 2026, 'module=health')).toBeNear(186.0107524, 1e-8);
    const result = table(
      'SCENARIOS',
      records({ Base: 100, 'Medical up': 130, 'Medical down': 108, Disability: 112 }),
      2026,
      'module=health',
    );
    expect([pick(result, 'SCR'), scr('LIFE', result, 2026, 'module=health')]).toEqual([42, 42]);
    expect(refusal('ACT.SCR.LIFE', [['Catastrophe', 1]], 2026, 'module=health')).toMatch(
      'SLT health has no Catastrophe',
    );
  });

  test('a blank provision never gives two figures', () => {
    const cell = fc.constantFrom(null, 0, -20, 80, 130);
    fc.assert(
      fc.property(fc.constantFrom(-50, 100), fc.array(cell, { minLength: 4, maxLength: 4 }), (base, cells) => {
        const rows = [
          ['Base', 'Mortality', 'Net mortality', 'Expense', 'Surrender value'],
          [base, ...cells],
        ];
        expectOneFigure(rows, (each, ...options) => JSON.stringify(table('SCENARIOS', each, 2026, ...options)));
      }),
    );
  });

  test('a misspelt scenario is refused', () => {
    expect(refusal('ACT.SCR.SCENARIOS', records({ Base: 1, Expense: 2, Mortalty: 3 }), 2026)).toMatch(
      'Did you mean "Mortality"?',
    );
  });
});

describe('SCR.PREMIUMRESERVE', () => {
  test.each([
    [2026, 853.000223],
    [2027, 909.3792214],
  ])('Art. 116: the volume from its parts, in %i', (rules, expected) => {
    const located = (Segment, Region, premium, Reserve) => ({ Segment, Region, 'Next premium': premium, Reserve });
    const rows = records(
      {
        Segment: 'NL1',
        'Next premium': 900,
        'Last premium': 1000,
        'Future existing': 50,
        'Future annual': 20,
        'Future multi-year': 100,
        Reserve: 2000,
      },
      located('NL4', 1, 600, 300),
      located('NL4', 2, 200, 100),
      located('NL12', 1, 100, 50),
      located('NL12', 2, 100, 50),
      located('H1', null, 3000, 600),
    );
    for (const result of withEachBlank(rows, (each) => table('PREMIUMRESERVE', each, rules, 'module=nonlife')))
      expect([pick(result, 'NL1', 'Premium'), pick(result, 'SCR')]).toBeNear([1100, expected], 1e-8);
  });

  test('Art. 116(3): the larger year is that of the segment, not of each region', () => {
    const rows = [
      ['Segment', 'Region', 'Next premium', 'Last premium', 'Reserve'],
      ['NL2', 1, 100, 60, 0],
      ['NL2', 2, 60, 100, 0],
    ];
    expect(scr('PREMIUMRESERVE', rows, 2026)).toBeNear(3 * 0.08 * 160 * 0.875);
  });

  test('with the assistance deviations of 2019', () => {
    const rows = [
      ['Segment', 'Premium', 'Reserve', 'NP'],
      ['NL1', 150, 150, 1],
      ['NL4', 300, 200, 1],
      ['NL8', 40, 10, 1],
    ];
    expect(scr('PREMIUMRESERVE', rows, 2020)).toBeWithin(157.67, 0.005);
  });

  test('Art. 117(4): an adverse development cover counts from 2027', () => {
    const cover = {
      Segment: 'NL5',
      Premium: 0,
      Reserve: 950,
      'ADC reserve': 1000,
      'ADC attachment': 1050,
      'ADC limit': 200,
      'ADC share': 0.8,
      'ADC premium': 10,
    };
    const result = table('PREMIUMRESERVE', records(cover), 2027);
    expect([pick(result, 'NL5', 'ADC recovery'), pick(result, 'NL5', 'ADC factor'), pick(result, 'SCR')]).toBeNear([
      200,
      6 / 11,
      171,
    ]);
    expect(notesOf(result)).toMatch(/adverse development cover.*unconfirmed/);
    expect(scr('PREMIUMRESERVE', records(cover), 2026)).toBeNear(313.5);
    expect(refusal('ACT.SCR.PREMIUMRESERVE', records({ ...cover, 'ADC attachment': 1200 }), 2027)).toMatch(
      'attaches at 1110 or below',
    );
    expect(refusal('ACT.SCR.PREMIUMRESERVE', records({ ...cover, 'ADC share': null }), 2027)).toMatch(
      'ADC share in row 2 holds nothing',
    );
  });

  test('Art. 149: an equalisation system counts by its volume', () => {
    const rows = records(
      { Segment: 'H1', Premium: 750, Reserve: 0, Equalised: 'yes', 'Premium sigma': 0.027 },
      { Segment: 'H1', Premium: 250 },
    );
    expect(scr('PREMIUMRESERVE', rows, 2026)).toBeNear(3 * (750 * 0.027 + 250 * 0.05));
  });

  test('a list of both modules needs the option', () => {
    const rows = [
      ['Segment', 'Premium', 'Reserve'],
      ['NL2', 1, 1],
    ];
    expect(refusal('ACT.SCR.PREMIUMRESERVE', rows, 2026, 'module=health')).toMatch('no segment of the module health');
  });
});

describe('SCR.LAPSE, SCR.NONLIFE and SCR.HEALTH', () => {
  test('Art. 118: only profitable policies leave, but all future reinsurance falls', () => {
    const rows = records(
      { Base: -1123.33 },
      { Base: 80, 'Exit value': 50 },
      { Base: 100, 'Future reinsurance': 'yes' },
    );
    expect(withEachBlank(rows, (each) => scr('LAPSE', each, 2026))).toBeWithin([409.33, 409.33, 409.33], 0.005);
  });

  test('Art. 114', () => {
    const result = table('NONLIFE', labelled({ 'Premium and reserve': 300, Catastrophe: 200, Lapse: 300 }), 2026);
    expect([pick(result, 'SCR'), scr('NONLIFE', result, 2026)]).toBeNear([500, 500]);
  });

  test('Art. 144, from the parts or from their totals', () => {
    const parts = { 'Mass accident': 295.2170811, 'Accident concentration': 301.5, Pandemic: 625 };
    const result = table(
      'HEALTH',
      labelled({ 'Premium and reserve': 1322.595098, Lapse: 100, SLT: 500, ...parts }),
      2026,
    );
    const whole = labelled({ NSLT: rss(1322.595098, 100), SLT: 500, Catastrophe: 754.1089941 });
    expect(picks(result, ['Catastrophe', 'SCR'])).toBeNear([754.1089941, 1982.363319], 1e-8);
    expect([scr('HEALTH', whole, 2026), scr('HEALTH', result, 2026)]).toBeNear([1982.363319, 1982.363319], 1e-8);
    expect(refusal('ACT.SCR.HEALTH', labelled({ NSLT: 5, Lapse: 3 }), 2026)).toMatch('NSLT is 5, and its parts give 3');
  });
});

describe('SCR.USP', () => {
  const usp = (...args) => table('USP', ...args);

  test('Annex XVII, G: credibility grows more slowly in long-tailed segments', () => {
    const weights = (segment) =>
      range(12, 5).map((years) => pick(usp(0.1, 'reserve', segment, 2026, 'years', years), 'Credibility'));
    expect(weights('NL5')).toEqual([0.34, 0.43, 0.51, 0.59, 0.67, 0.74, 0.81, 0.87, 0.92, 0.96, 1, 1]);
    expect(weights('Medical expense')).toEqual([0.34, 0.51, 0.67, 0.81, 0.92, 1, 1, 1, 1, 1, 1, 1]);
  });

  test('blends the other parameters likewise', () => {
    const blended = (parameter, segment, options = '') =>
      pick(usp(0.02, parameter, segment, 2026, `years=5; ${options}`), 'Standard');
    expect([
      blended('revision', 'health'),
      blended('np', 'NL4'),
      blended('premium', 'NL1'),
      blended('premium', 'NL1', 'np=80%'),
    ]).toBeNear([0.04, 0.8, 0.1, 0.08]);
  });

  test('with equal exposures the fit is that of a lognormal sample', () => {
    const ratios = [0.62, 0.71, 0.58, 0.8, 0.66, 0.74];
    const logs = ratios.map(Math.log);
    const mean = sum(logs) / 6;
    const variance = sum(logs.map((log) => (log - mean) ** 2)) / 6;
    const deviation = Math.exp(mean + variance / 2) * Math.sqrt(Math.expm1(variance));
    const result = usp([['Premium', 'Loss'], ...ratios.map((ratio) => [1000, 1000 * ratio])], 'premium', 'NL2', 2026);
    expect(pick(result, 'USP')).toBeNear(0.51 * deviation * Math.sqrt(7 / 5) + 0.49 * 0.08, 1e-7);
  });

  test('no point of a grid has a higher lognormal likelihood', () => {
    const years = [
      [200, 170],
      [260, 150],
      [400, 310],
      [700, 470],
      [1100, 800],
      [1500, 1010],
      [2100, 1520],
      [2600, 1750],
    ];
    const meanExposure = sum(years.map(([x]) => x)) / years.length;
    // The model in its own terms: the mean is beta x, and the variance sigma^2 ((1 - delta) mean(x) x + delta x^2).
    const logLikelihood = (beta, sigma, delta) =>
      sum(
        years.map(([x, y]) => {
          const omega = Math.log1p((sigma ** 2 * ((1 - delta) * meanExposure * x + delta * x * x)) / (beta * x) ** 2);
          return -((Math.log(y / (beta * x)) + omega / 2) ** 2) / (2 * omega) - Math.log(omega) / 2;
        }),
      );
    const [sigma, gamma, delta] = picks(usp([['Exposure', 'Loss'], ...years], 'reserve', 'NL1', 2026), [
      'Fitted sigma',
      'Gamma',
      'Delta',
    ]);
    const grid = range(31).flatMap((b) =>
      range(40).flatMap((s) => range(11).map((d) => logLikelihood(0.65 + b / 300, 0.02 + s / 500, d / 10))),
    );
    expect(logLikelihood(sigma / Math.exp(gamma), sigma, delta)).toBeGreaterThanOrEqual(Math.max(...grid));
  });

  test.each([
    [
      [
        [
          ['Premium', 'Loss'],
          [1, 1],
          [1, 2],
        ],
        'premium',
        'NL1',
        2026,
      ],
      'it has 2 years. Give at least 5',
    ],
    [[0.1, 'premium', 'NL1', 2026], 'Add the option years'],
    [[0.1, 'premium', 4, 2026], 'segment: it holds 4'],
    [[0.1, 'revision', 'NL1', 2026], 'belongs to life or health'],
  ])('refusal %#', (args, sentence) => expect(refusal('ACT.SCR.USP', ...args)).toMatch(sentence));
});

describeWithData('SCR.USP on a triangle', () => {
  test.each([
    ['NL5', 0.06057532961],
    ['NL4', 0.04133328841],
  ])('Annex XVII, D, on that of Merz and Wüthrich (2008), as segment %s', (segment, expected) => {
    for (const result of withEachBlank(dataTriangle('mw2008'), (rows) => table('USP', rows, 'reserve', segment, 2026)))
      expect(picks(result, ['Own estimate', 'USP'])).toBeNear([0.03623183523, expected], 1e-8);
  });
});
