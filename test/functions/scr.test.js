import fc from 'fast-check';
import { BLANKS, call, notesOf, pick, range, refusal, selected, sum } from '../support/cells';

const scr = (name, ...args) => pick(call(`ACT.SCR.${name}`, ...args), 'SCR');
const labelled = (labels, values) => labels.map((label, index) => [label, ...[values[index]].flat()]);
const VOLUMES = ['Segment', 'Premium', 'Reserve'];

describe('SCR.PREMIUMRESERVE', () => {
  test('health', () => {
    expect(
      scr('PREMIUMRESERVE', [VOLUMES, ['Frais médicaux', 3000, 600], ['income protection', 1000, 2000]], 2025),
    ).toBeNear(1322.595098, 1e-8);
  });

  test.each(BLANKS)('regions under both regimes, with blanks as %j', (blank) => {
    const rows = [
      ['NL1', 1100, 2000],
      ['NL4', 600, 300, 1],
      [],
      ['NL4', 200, 100, 2],
      ['NL12', 100, 50, 1],
      ['NL12', 100, 50, 2],
    ];
    const volumes = selected(
      [['Volumes at year-end'], [...VOLUMES, 'Région', 'NP', 'Premium sigma', 'Comment'], ...rows],
      blank,
      3,
      2,
    );
    expect([2026, 2027].map((rules) => scr('PREMIUMRESERVE', volumes, rules))).toBeNear(
      [853.000223, 909.3792214],
      1e-8,
    );
    expect(notesOf(call('ACT.SCR.PREMIUMRESERVE', volumes, 2027))).toMatch(
      /no non-proportional cover is assumed[^]*NL12 .*unconfirmed/,
    );
  });

  test('Art. 117(3): the 80% factor', () => {
    const charge = (np, rules) =>
      scr(
        'PREMIUMRESERVE',
        [
          [...VOLUMES, 'NP'],
          ['NL1', 1000, 0, np],
        ],
        rules,
      );
    expect(['yes', true, 'no', 1, 0.9].map((np) => charge(np, 2026))).toBeNear([240, 240, 240, 300, 270]);
    expect(['oui', true, false, null, 0.9].map((np) => charge(np, 2027))).toBeNear([240, 240, 300, 300, 270]);
  });

  test('Annex III: no diversification in credit, or with an own deviation', () => {
    const header = [...VOLUMES, 'DIV', 'Reserve sigma'];
    expect(scr('PREMIUMRESERVE', [header, ['NL6', 1000, 0, 0.5]], 2025)).toBeNear(570);
    expect(scr('PREMIUMRESERVE', [header, ['NL2', 0, 1000, 0.5, 0.05]], 2025)).toBeNear(150);
  });

  test('Annex I: a line and its proportional reinsurance share a segment, and a negative reserve counts as 0', () => {
    expect(
      scr(
        'PREMIUMRESERVE',
        [
          ['LoB', 'Premium', 'Reserve'],
          [4, 600, -80],
          [16, 400, 30],
        ],
        2025,
      ),
    ).toBeNear(240);
  });

  test('Annex IV, against its pairs at 0.5', () => {
    const half =
      '1-2 1-3 1-5 1-7 1-9 2-7 2-8 2-9 3-8 3-9 3-11 4-8 4-9 4-11 4-12 5-6 5-7 5-9 5-10 6-7 6-9 6-10 7-9 7-10 8-9 8-12 9-11'.split(
        ' ',
      );
    const pairs = range(12, 1).flatMap((a) => range(12 - a, a + 1).map((b) => [a, b]));
    const found = pairs.map(
      (pair) =>
        scr('PREMIUMRESERVE', [[...VOLUMES, 'Reserve sigma'], ...pair.map((n) => [`NL${n}`, 0, 1, 1 / 3])], 2025) ** 2 /
          2 -
        1,
    );
    expect(found).toBeNear(pairs.map((pair) => (half.includes(pair.join('-')) ? 0.5 : 0.25)));
  });

  test.each([
    [[VOLUMES, [4, 1, 1]], 'Segment in row 2 is the bare number 4'],
    [[VOLUMES, ['Motor liabilty', 1, 1]], 'Did you mean "Motor liability"?'],
    [[VOLUMES, ['NL1', 1, 1], ['H1', 1, 1]], 'separate modules'],
    [[VOLUMES, [null, 1, 1]], 'Segment in row 2 holds nothing'],
    [[VOLUMES, ['NL1', -1, 1]], 'Premium in row 2 holds -1'],
    [[VOLUMES, ['NL1', '#N/A', 1]], '#N/A volumes: Premium in row 2 holds the error #N/A'],
    [
      [
        ['LoB', 'Premium', 'Reserve'],
        [30, 1, 1],
      ],
      'line of business of Annex I, from 1 to 28',
    ],
    [
      [
        ['Segment', 'Premium'],
        ['NL1', 1],
      ],
      'it has no column Reserve',
    ],
    [
      [
        [...VOLUMES, 'Premium sgima'],
        ['NL1', 1, 1, 0.2],
      ],
      'Did you mean "Premium sigma"?',
    ],
    [
      [
        [...VOLUMES, 'Region', 'DIV'],
        ['NL1', 1, 1, 1, 0.5],
        ['NL1', 1, 1, 2],
      ],
      'both regions and a DIV',
    ],
    [
      [
        [...VOLUMES, 'Region'],
        ['NL1', 1, 1, 1],
        ['NL1', 1, 1, 0],
      ],
      'Region in row 3 holds nothing',
    ],
    [[['NL1', 1, 1]], 'it has no header row'],
  ])('refusal %#', (volumes, sentence) => {
    expect(refusal('ACT.SCR.PREMIUMRESERVE', volumes, 2025)).toMatch(sentence);
  });
});

const LIFE = ['Mortality', 'Longevity', 'Disability', 'Expense', 'Revision', 'Lapse', 'Catastrophe'];

describe('SCR.LIFE', () => {
  const charges = labelled(LIFE, [50, 80, 20, 40, 10, 110, 30]);

  test.each(BLANKS)('Art. 136, with blanks as %j', (blank) => {
    expect(scr('LIFE', selected([['Risk', 'Charge'], ...charges], blank, 3, 2), 2025)).toBeNear(196.977156, 1e-8);
    expect(scr('LIFE', selected([...charges.slice(0, 6), ['CAT']], blank, 3, 2), 2027)).toBeNear(186.0107524, 1e-8);
  });

  test('takes labels across, French labels, and shows what was left out as 0', () => {
    const table = call(
      'ACT.SCR.LIFE',
      [
        ['mortalité', 'RACHAT'],
        [30, 40],
      ],
      2025,
    );
    expect([pick(table, 'SCR'), pick(table, 'Longevity'), pick(table, 'Diversification')]).toEqual([50, 0, -20]);
  });

  test('the order of rows changes nothing, and the module never exceeds the sum', () => {
    const values = fc.array(fc.nat(1e6), { minLength: 7, maxLength: 7 });
    fc.assert(
      fc.property(values, fc.shuffledSubarray(range(7), { minLength: 7 }), (given, order) => {
        const rows = labelled(LIFE, given);
        expect(
          scr(
            'LIFE',
            order.map((index) => rows[index]),
            2025,
          ),
        ).toBe(scr('LIFE', rows, 2025));
        expect(scr('LIFE', rows, 2025)).toBeLessThanOrEqual(sum(given));
      }),
    );
  });

  test.each([
    [[['Mortalty', 1]], 'there is no label "Mortalty". Did you mean "Mortality"?'],
    [
      [
        ['Lapse', 1],
        ['Mortalty', 0],
      ],
      'there is no label "Mortalty"',
    ],
    [
      [
        ['Mortalty', 'n/a'],
        ['Lapse', 1],
      ],
      'Mortalty',
    ],
    [
      [
        ['Lapse', 1],
        ['lapses', 2],
      ],
      'Lapse comes twice',
    ],
    [[['Lapse', -1]], 'Lapse holds -1'],
    [[['Lapse', 'n/a']], 'Lapse holds the text "n/a"'],
    [
      [
        ['Lapse', 1],
        [null, 5],
      ],
      'the label beside 5 holds nothing',
    ],
    [[['Mortality', 'Lapse']], 'it holds only labels'],
    [[['Lapse', 1, 2]], 'headed Gross and Net'],
  ])('refusal %#', (rows, sentence) => {
    expect(refusal('ACT.SCR.LIFE', rows, 2025)).toMatch(sentence);
  });
});

describe('SCR.MARKET', () => {
  const others = labelled(['Equity', 'Property', 'Spread', 'Concentration', 'Currency'], [300, 90, 210, 40, 60]);
  const withNet = (up, down) => [
    ['', 'Gross', 'Net'],
    ['Interest up', 150, up],
    ['Interest down', 120, down],
    ...others.map(([label, value]) => [label, value, value]),
  ];

  test('the larger net charge picks the scenario, under both regimes', () => {
    expect([scr('MARKET', withNet(40, 70), 2026), scr('MARKET', withNet(40, 70), 2027)]).toBeNear(
      [639.7655821, 629.8412498],
      1e-8,
    );
    expect(scr('MARKET', withNet(70, 40), 2026)).toBeNear(588.4725992, 1e-8);
  });

  test('on a tie the larger gross charge binds, then the fall', () => {
    expect(pick(call('ACT.SCR.MARKET', withNet(50, 50), 2026), 'Interest')).toBe(150);
    expect(
      scr(
        'MARKET',
        [
          ['Interest up', 10],
          ['Interest down', 10],
          ['Equity', 10],
        ],
        2026,
      ),
    ).toBeNear(Math.sqrt(300));
  });

  test('a blank net charge is the gross one, and a 0 that could be blank is asked about', () => {
    const net = (cell, ...options) =>
      pick(
        call(
          'ACT.SCR.MARKET',
          [
            ['Risk', 'Gross', 'Net'],
            ['Equity', 300, cell],
          ],
          2026,
          ...options,
        ),
        'SCR',
        'Net',
      );
    expect([net(null), net(''), net(0, 'zeros=blank'), net(0, 'zeros=data')]).toEqual([300, 300, 300, 0]);
    expect(() => net(0)).toThrow('the Net value of Equity is 0');
  });
});

describe('SCR.TOTAL', () => {
  const MODULES = ['Market', 'Default', 'Life', 'Health', 'Non-life'];
  const rest = [
    ['Intangible assets', 10],
    ['Operational', 55.5],
    ['Adjustment DT', -120],
  ];

  test('Annex IV, with both adjustments given', () => {
    const table = call(
      'ACT.SCR.TOTAL',
      [...labelled(MODULES, [600, 80, 300, 50, 200]), ...rest, ['Adjustment TP', -250]],
      2025,
    );
    expect([pick(table, 'BSCR'), pick(table, 'SCR')]).toBeNear([859.704174, 545.204174], 1e-8);
  });

  test.each(BLANKS)('Art. 206, from net charges and FDB, with blanks as %j', (blank) => {
    const modules = labelled(MODULES, [
      [600, 350],
      [80, 70],
      [300, 180],
      [50, 50],
      [200, 200],
    ]);
    const table = (benefits) =>
      call(
        'ACT.SCR.TOTAL',
        selected([[null, 'Gross', 'Net'], ...modules, ...rest, ['FDB', benefits]], blank, 1, 1),
        2025,
      );
    expect([pick(table(250), 'BSCR', 'Net'), pick(table(250), 'Adjustment TP'), pick(table(250), 'SCR')]).toBeNear(
      [570.4499978, -250, 545.204174],
      1e-8,
    );
    expect(pick(table(999), 'Adjustment TP')).toBeNear(570.4499978 - 859.704174, 1e-8);
    expect(notesOf(table(null))).toMatch('none of it is deducted');
  });

  test('doubts an operational charge of 0, or above its cap', () => {
    expect(
      notesOf(
        call(
          'ACT.SCR.TOTAL',
          [
            ['Life', 100],
            ['Operational', 0],
          ],
          2025,
        ),
      ),
    ).toMatch('Operational is 0');
    expect(
      notesOf(
        call(
          'ACT.SCR.TOTAL',
          [
            ['Life', 100],
            ['Operational', 31],
          ],
          2025,
        ),
      ),
    ).toMatch('above 30%');
  });

  test.each([
    [[['Life', 100]], 'Operational is required'],
    [
      [
        ['Life', 100],
        ['Operational', null],
      ],
      'Operational holds nothing',
    ],
    [
      [
        ['Life', 100],
        ['Operational', 1],
        ['Adjustment DT', 5],
      ],
      'Adjustment DT holds 5. Enter a number of 0 or less',
    ],
    [
      [
        ['Life', 100],
        ['Operational', 1],
        ['Adjustment DT', -500],
      ],
      'cannot absorb more than the loss',
    ],
    [
      [
        ['Life', 100],
        ['Operational', 1],
        ['FDB', 5],
      ],
      'FDB works out Adjustment TP from Gross and Net',
    ],
  ])('refusal %#', (rows, sentence) => {
    expect(refusal('ACT.SCR.TOTAL', rows, 2025)).toMatch(sentence);
  });
});

describe('rules', () => {
  const table = (rules) => call('ACT.SCR.LIFE', [['Lapse', 1]], rules);

  test.each([2026, '2026', 46416, 46416.9, '2027-01-29', '29/01/2027', '01/02/2026'])(
    '%j selects the rules of 2019',
    (rules) => {
      expect(pick(table(rules), 'SCR', 'Source')).toMatch('as amended in 2019');
      expect(notesOf(table(rules))).toBe('');
    },
  );

  test.each([2027, 46417, '2027-01-30', '30.01.2027', 2040])('%j selects the revised rules', (rules) => {
    expect(pick(table(rules), 'SCR', 'Source')).toMatch('revised rules of 2027');
  });

  test('notes a date before 2020', () => {
    expect(notesOf(table(2019))).toMatch('before 2020');
  });

  test.each([
    [2014, 'before Solvency II'],
    ['01/02/2027', 'may be 2027-02-01 or 2027-01-02'],
    ['2026-02-30', 'Enter a valuation date'],
    [20261231, 'Enter a valuation date'],
    ...BLANKS.map((blank) => [blank, 'Enter a valuation date']),
    [undefined, 'rules: this argument is required'],
  ])('refuses %j', (rules, sentence) => {
    expect(refusal('ACT.SCR.LIFE', [['Lapse', 1]], rules)).toMatch(sentence);
  });
});
