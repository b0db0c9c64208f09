import fc from 'fast-check';
import { BLANKS, call, columnOf, notesOf, one, pick, range, refusal, selected, sum, withCell } from '../support/cells';
import { EURO_2020 } from '../support/figures';
import { byHand } from './byHand';
import { ANNUITANTS, CHARGES, CURVE, FLOWS, OPTIONS, records, REINSURERS, TABLE } from './insurer';
import { VOLUMES } from './study';

const exact = (...args) => call('RM.EXACT', ...args);
const insurer = (...options) => exact(FLOWS, CURVE, 2025, ...OPTIONS, ...options);
const claims = (segment, amounts) => amounts.map((amount, index) => [segment, index + 1, amount]);
const HEADER = ['Segment', 'Year', 'Claims'];

test.each([
  ['start', [21286622.7, 4615713.53, 182109.19, 70471.93]],
  ['end', [21419983.63, 4644564.13, 183076.6, 70793.1]],
])("a motor book's best estimate at each date, paid at the %s of the year", (timing, values) => {
  const flows = [HEADER, ...claims('Other motor', [16641973, 4432459, 111229, 38614, 15693, 9646, 2953, 2011, 1284])];
  expect(columnOf(exact(flows, EURO_2020, 2020, 'timing', timing), 'Best estimate').slice(0, 4)).toBeWithin(
    values,
    0.01,
  );
});

describe("premium and reserve risk of a French insurer's reference undertaking, as it reported them", () => {
  const flows = [
    [...HEADER, 'Earned'],
    ...VOLUMES.flatMap(([segment, reserve, later, , whole]) => [
      [segment, 1, reserve, whole - later],
      [segment, 2, 0, later],
    ]),
  ];
  const charges = (divAt, np, ...options) => {
    const segments = [['Segment', 'DIV', 'NP'], ...VOLUMES.map((row) => [row[0], row[divAt], np])];
    const result = exact(flows, 0, 2020, 'segments', segments, ...options);
    return ['Health', 'Non-life'].map((module) => pick(result, 0, `${module} premium and reserve`));
  };

  test('with only the premium earned after month 12', () => {
    expect(charges(3, 1, 'volume=later')).toBeWithin([946074.54, 18553857.1], 0.1);
    expect(charges(3, null, 'volume=later')[1]).toBeWithin(18495428.09, 0.1);
  });

  test('with the next 12 months too, as Art. 116(3) has it', () => {
    expect(charges(5, 1)).toBeWithin([8980499.11, 60388376.79], 0.1);
    expect(charges(5, null)[1]).toBeWithin(58251486.82, 0.1);
  });
});

describe('against the standard formula typed date by date', () => {
  test.each([
    [2025, {}, 0.06, () => 1],
    [2027, {}, 0.0475, (t) => Math.max(0.96 ** t, 0.5)],
    [2025, { mitigation: 'shared', bank: 'A' }, 0.06, () => 1],
  ])('rules %i, %j', (rules, choices, coc, weight) => {
    const result = exact(FLOWS, CURVE, rules, ...OPTIONS, ...Object.entries(choices).flat());
    const opening = byHand(0, rules).ceded;
    const years = range(66).map((t) => byHand(t, rules, { ...choices, opening }));
    expect(columnOf(result, 'Best estimate')).toBeNear(
      years.map((year) => year.bestEstimate),
      1e-9,
    );
    expect(columnOf(result, 'SCR')).toBeNear(
      years.map((year) => year.scr),
      1e-8,
    );
    const margin = sum(years.map(({ scr, discountFactor }, t) => coc * weight(t) * scr * discountFactor));
    expect(pick(result, 'Total')).toBeNear(margin, 1e-9);
    expect(pick(call('RM.MARGIN', result, CURVE, rules), 'Total')).toBeNear(margin, 1e-9);
  });
});

test('monthly annuities at fractional ages, by sex and generation, are worth what LIFE.ANNUITY says', () => {
  const generations = (factor) => [
    ['Age / Birth year', 1960, 1980],
    ...TABLE.slice(1).map(([age, q]) => (q === 1 ? [age, 1, 1] : [age, q * factor, q * factor * 0.8])),
  ];
  const tables = { M: generations(1), F: generations(0.6) };
  const lives = [
    [65.4, 1200, 1960, 'F', null],
    [45.75, 900, 1980, 'M', 12.5],
    [65.4, 500, 1960, 'M', null],
  ];
  const terms = 'frequency=12; growth=2%';
  const worth = (tableOf) =>
    sum(
      lives.map(
        ([age, amount, born, sex, term]) =>
          amount *
          one(
            'LIFE.ANNUITY',
            tableOf(sex),
            age,
            CURVE,
            terms,
            `born=${born}; timing=end${term ? `; term=${term}` : ''}`,
          ),
      ),
    );
  const annuitants = [['Age', 'Amount', 'Born', 'Sex', 'Term'], ...lives];
  const result = exact(
    0,
    CURVE,
    2025,
    'annuitants',
    annuitants,
    'table',
    tables.M,
    'female',
    tables.F,
    terms,
    'annuitytiming=end',
  );
  const base = worth((sex) => tables[sex]);
  expect(pick(result, 0, 'Best estimate')).toBeNear(base);
  expect(pick(result, 0, 'Life longevity')).toBeNear(
    worth((sex) => call('SCR.SHOCK', tables[sex], 'longevity', 2025)) - base,
    1e-9,
  );
});

describe('the working', () => {
  const volume = (result, year, segment) => records(result).find((row) => row.Year === year && row.Segment === segment);

  test('the three premium volumes, at zero rates', () => {
    const last = [
      ['Segment', 'Last premium', 'Ceded last premium'],
      ['NL1', 9000, 1800],
    ];
    const premiums = (...options) => {
      const result = exact(FLOWS, 0, 2025, 'reinsurers', REINSURERS, 'show=segments', ...options);
      return range(4).map((year) => volume(result, year, 'NL1').Premium);
    };
    expect(premiums()).toBeNear([3200, 800, 0, 0]);
    expect(premiums('volume=later')).toBeNear([800, 0, 0, 0]);
    expect(premiums('volume=larger', 'segments', last)).toBeNear([7200 + 800, 2400, 800, 0]);
  });

  test('regions diversify afresh at each date', () => {
    const flows = [
      [...HEADER, 'Region'],
      ['NL2', 1, 100, 1],
      ['NL2', 1, 50, 2],
      ['NL2', 2, 50, 2],
    ];
    const result = exact(flows, 0, 2025, 'show=segments');
    expect([0, 1].map((year) => volume(result, year, 'NL2').DIV)).toEqual([0.5, 1]);
  });

  test('each segment has its own key, and the reinsurers of one group are one name', () => {
    const flows = [
      [...HEADER, 'Ceded'],
      ['NL2', 1, 1000, 400],
      ['NL7', 1, 500, 100],
    ];
    const panel = (group) => [
      ['Name', 'Segment', 'Share', 'Step', 'Group'],
      ['North', 'NL7', 1, 2, group],
      ['North', null, 0.25, 2, group],
      ['South', null, 0.75, 2, group],
    ];
    const treaties = records(exact(flows, 0, 2025, 'reinsurers', panel(null), 'show=counterparties'));
    expect(treaties.map(({ Owed }) => Owed)).toEqual([200, 300]);
    const lgd = sum(treaties.map(({ LGD }) => LGD));
    expect(pick(exact(flows, 0, 2025, 'reinsurers', panel('Compass')), 0, 'Type 1')).toBeNear(
      3 * lgd * Math.sqrt(0.0005 * 0.9995),
    );
  });

  test('market risk runs off with the net best estimate', () => {
    const result = exact([HEADER, ...claims('NL2', [700, 300])], 0, 2025, 'charges', [['Market', 50]]);
    expect(columnOf(result, 'Market')).toBeNear([50, 15]);
  });
});

describe('allocation', () => {
  const LINES = ['Motor liability', 'Fire and property', 'Income protection', 'Annuities', 'Health annuities'];

  test.each(['euler', 'standalone'])('%s adds back to the margin, to the cent if asked', (layout) => {
    const margin = pick(insurer('bank=A'), 'Total');
    const lines = insurer('bank=A', 'show', layout);
    const shares = call('RM.ALLOCATE', lines, CURVE, 2025);
    expect(records(shares).map(({ Line }) => Line)).toEqual(LINES);
    expect(sum(columnOf(shares, 'Value'))).toBeNear(margin);
    const cents = columnOf(call('RM.ALLOCATE', lines, CURVE, 2025, 'decimals=2'), 'Value').map((value) =>
      Math.round(100 * value),
    );
    expect(sum(cents)).toBe(Math.round(100 * margin));
  });

  test("Euler's parts add up to the SCR at each date", () => {
    for (const row of records(insurer('show=euler', 'bank=BB')))
      expect(sum(LINES.map((line) => row[line]))).toBeNear(row.SCR);
  });

  const book = ([motor, fire, health, life]) => [
    [
      HEADER,
      ...claims('NL1', [50 * motor, 30 * motor]),
      ...claims('NL4', [60 * fire]),
      ...claims('H2', [8 * health, 5 * health]),
    ],
    CURVE,
    2025,
    ...[
      'annuitants',
      [
        ['Age', 'Amount'],
        [80, life],
      ],
      'table',
      TABLE,
      'handling=3%',
    ],
  ];

  test("Euler's part is the derivative of the margin in the size of the line, and a stand-alone one the line's own margin", () => {
    fc.assert(
      fc.property(
        fc.array(fc.integer({ min: 1, max: 50 }), { minLength: 4, maxLength: 4 }),
        fc.nat(3),
        (sizes, line) => {
          const margin = (factor, others = 1) =>
            pick(exact(...book(sizes.map((size, at) => size * (at === line ? factor : others)))), 'Total');
          const allocated = (layout) => call('RM.ALLOCATE', exact(...book(sizes), 'show', layout), CURVE, 2025);
          expect(pick(allocated('euler'), LINES[line])).toBeNear((margin(1.0001) - margin(0.9999)) / 0.0002, 1e-6);
          expect(pick(allocated('standalone'), LINES[line], 'Own cost')).toBeNear(margin(1, 0));
        },
      ),
      { numRuns: 15 },
    );
  });

  test('refuses a table by module, and one that was costed on another basis', () => {
    expect(refusal('RM.ALLOCATE', insurer(), CURVE, 2025)).toMatch('show=euler');
    expect(refusal('RM.ALLOCATE', insurer('show=euler'), 0.02, 2025)).toMatch('another curve');
    expect(refusal('RM.ALLOCATE', insurer('show=euler'), CURVE, 2027)).toMatch('other rules');
  });
});

test.each(BLANKS)('reads generous ranges, French headings and calendar years, with blanks as %j', (blank) => {
  const flows = FLOWS.map((row, at) =>
    at === 0
      ? ['Segment', 'Année', 'Sinistres', 'Sinistres cédés', ...row.slice(4)]
      : [row[0], 2025 + row[1], ...row.slice(2)],
  );
  const options = OPTIONS.map((option) => (Array.isArray(option) ? selected(option, blank, 3, 2) : option));
  expect(pick(exact(selected(flows, blank, 5, 2), CURVE, 2025, ...options), 'Total')).toBe(pick(insurer(), 'Total'));
});

test('says what it had to assume', () => {
  expect(notesOf(insurer())).toBe('');
  const flows = [
    [...HEADER, 'Future claims', 'Expenses'],
    ['NL2', 1, 10, 5, 1],
    ['NL2', 3, 10, 0, 1],
  ];
  expect(notesOf(exact(flows, 0.02, 2025))).toMatch(/no use is made of Expenses.*no row for year 2.*no premium risk/s);
  expect(notesOf(exact(FLOWS, CURVE, 2025, 'reinsurers', REINSURERS))).toMatch('no catastrophe charge');
});

const changed = (name, value) => OPTIONS.map((option, at) => (OPTIONS[at - 1] === name ? value : option));

test.each([
  [
    [FLOWS, CURVE.slice(0, 50), 2025, ...OPTIONS],
    '#N/A curve: its last rate is for maturity 50, and the run-off lasts 66 years, which is 16 more.',
  ],
  [[FLOWS, CURVE, 2025], 'reinsurers: NL1 is ceded'],
  [
    [FLOWS, CURVE, 2025, ...changed('reinsurers', withCell(REINSURERS, 1, 1, 0.47))],
    'reinsurers: the shares add up to 0.97, which is 0.03 short of 1.',
  ],
  [
    [
      FLOWS,
      CURVE,
      2025,
      'reinsurers',
      [
        ['Name', 'Segment', 'Share', 'Step'],
        ['North', 'NL1', 1, 2],
      ],
    ],
    'NL4 is ceded, and no reinsurer has a share',
  ],
  [
    [
      FLOWS,
      CURVE,
      2025,
      'reinsurers',
      [
        ['Name', 'Share', 'Step'],
        ['North', 0.5, 2],
        ['NORTH', 0.5, 3],
      ],
    ],
    'for the same reinsurer',
  ],
  [
    [FLOWS, CURVE, 2025, ...changed('annuitants', withCell(ANNUITANTS, 2, 0, 115))],
    '#N/A annuitants: row 3 does not fit its table: there is no death rate at age 115',
  ],
  [[FLOWS, CURVE, 2025, ...changed('annuitants', withCell(ANNUITANTS, 3, 2, 2.5))], 'Term in row 4 holds 2.5'],
  [
    [
      0,
      CURVE,
      2025,
      'annuitants',
      [
        ['Age', 'Amount'],
        [0, 10],
      ],
      'table',
      TABLE,
    ],
    'Age in row 2 is 0, which may be',
  ],
  [[0, CURVE, 2025, 'annuitants', ANNUITANTS], 'table: the annuitants need a mortality table'],
  [[0, CURVE, 2025], 'flows: it is empty'],
  [[withCell(FLOWS, 1, 1, 0), CURVE, 2025], 'Year in row 2 holds 0'],
  [[withCell(FLOWS, 1, 1, 2026), CURVE, 2025], 'Year in row 2 holds 2026'],
  [[withCell(FLOWS, 1, 9, 3500), CURVE, 2025], 'NL1 cedes more premium than it earns in year 1'],
  [[[HEADER, ['NL2', 1, 10]], CURVE, 2025, 'charges', CHARGES.slice(3)], 'flows has no health segment'],
  [
    [
      [HEADER, ['NL2', 1, 10]],
      CURVE,
      2025,
      'charges',
      CHARGES.slice(0, 2),
      'reinsurers',
      REINSURERS,
      'mitigation=shared',
    ],
    'in year 0 they are nil or negative',
  ],
])('refusal %#', (args, sentence) => {
  expect(refusal('RM.EXACT', ...args)).toMatch(sentence);
});
