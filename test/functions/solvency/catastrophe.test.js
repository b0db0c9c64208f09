import { readdirSync, readFileSync } from 'node:fs';
import fc from 'fast-check';
import { notesOf, pick, range, refusal, selected, sum } from '../../support/cells';
import { dataPath, describeWithData } from '../../support/data';
import { labelled, picks, records, rss, scr, table, withEachBlank, withShuffle } from './support';

const PERILS = ['Peril', 'Country', 'Sum insured'];

describe('SCR.NATCAT', () => {
  test('Art. 121: each country takes its worse scenario after reinsurance', () => {
    const layer = { Peril: 'windstorm', Retention: 300, Limit: 500, Reinstatements: 1 };
    const rows = records(
      { ...layer, Country: 'FR', 'Sum insured': 1e6 },
      { ...layer, Country: 'Belgique', 'Sum insured': 250000 },
      { Peril: 'Tempête', Country: 'Outside', Premium: 100, DIV: 0.5 },
    );
    for (const result of withEachBlank(rows, (each) => table('NATCAT', each, 2026))) {
      expect(picks(result, ['Windstorm FR', 'Windstorm BE', 'SCR'])).toBeNear([940, 460, 1242.910521], 1e-8);
      expect(picks(result, ['Windstorm FR', 'Windstorm BE'], 'Source').join()).toMatch(/B binds.*A binds/);
    }
  });

  test('Art. 123: the Netherlands have a flood factor from 2027', () => {
    const rows = [PERILS, ['flood', 'BE', 200000], ['flood', 'DE', 300000], ['flood', 'NL', 400000]];
    const [before, after] = [2026, 2027].map((rules) => table('NATCAT', rows, rules));
    expect([pick(before, 'SCR'), pick(after, 'SCR')]).toBeNear([746.0562981, 829.023522], 1e-8);
    expect([notesOf(before), notesOf(after)]).toEqual([
      expect.stringMatching('NL has no flood factor'),
      expect.stringMatching('unconfirmed'),
    ]);
  });

  // The specified loss is 1200, so the storms are 960 and 480, or 1200 and 240.
  test.each([
    [{ Retention: 200, Limit: 500 }, [940, 940]],
    [{ Retention: 200, Limit: 500, Reinstatements: 1, 'Reinstatement premium': 50 }, [710, 950]],
    [{ Retention: 200, Limit: 1000, Reinstatements: 2, 'Reinstatement premium': 50 }, [452, 452]],
    [{ 'Quota share': 0.5, Retention: 300, Limit: 1000 }, [540, 420]],
    [{ Recoveries: 400, 'Recoveries B': 700 }, [1040, 740]],
  ])('Art. 126: the cover %j', (cover, expected) => {
    const result = table('NATCAT', records({ Peril: 'windstorm', Country: 'FR', 'Sum insured': 1e6, ...cover }), 2026);
    expect(['Scenario A', 'Scenario B'].map((heading) => pick(result, 'Windstorm FR', heading))).toBeNear(expected);
  });

  test('Art. 120: perils are independent, and regions outside Europe diversify', () => {
    const outside = (Region) => ({ Peril: 'earthquake', Country: 'Outside', Premium: 50, Region });
    const rows = records(
      { Peril: 'hail', Country: 'AT', 'Sum insured': 1e5 },
      { Peril: 'subsidence', Country: 'Monaco', 'Sum insured': 1e5 },
      outside(6),
      outside(18),
    );
    expect(scr('NATCAT', rows, 2026)).toBeNear(rss(96, 50, 1.2 * 0.75 * 100));
  });

  test('the order of rows changes nothing, and the charge never exceeds the sum of the countries', () => {
    const places = ['windstorm', 'flood', 'hail'].flatMap((peril) =>
      ['AT', 'BE', 'DE', 'FR', 'NL'].map((country) => [peril, country]),
    );
    const lists = fc
      .subarray(places, { minLength: 1 })
      .map((rows) => rows.map((row, index) => [...row, 1e5 * (index + 1)]));
    fc.assert(
      fc.property(withShuffle(lists), ([rows, shuffled]) => {
        const charge = scr('NATCAT', [PERILS, ...rows], 2027);
        expect(scr('NATCAT', [PERILS, ...shuffled], 2027)).toBeNear(charge);
        expect(charge).toBeLessThanOrEqual(sum(rows.map((row) => scr('NATCAT', [PERILS, row], 2027))) * (1 + 1e-12));
      }),
    );
  });

  test.each([
    [[['flood', 'Frence', 1]], /Country in row 2 .* Did you mean "France"\?/],
    [[['flood', 'US', 1]], 'for the rest of the world, write Outside'],
    [[['flod', 'FR', 1]], 'Did you mean "flood"?'],
    [
      [
        ['flood', 'FR', 1],
        ['flood', 'Andorra', 1],
      ],
      'rows 2 and 3 are both flood in FR',
    ],
    [[['flood', 'Outside', 1]], 'Sum insured in row 2 holds 1'],
  ])('refusal %#', (rows, sentence) => expect(refusal('ACT.SCR.NATCAT', [PERILS, ...rows], 2026)).toMatch(sentence));
});

describe('SCR.ZONES', () => {
  const weights = [
    ['Zone', 'AT', 'DE'],
    [1, 9, 2],
    [2, 9, 1],
  ];
  const zones = (
    sums,
    peril,
    rules,
    matrix = [
      [1, 0.5],
      [0.5, 1],
    ],
  ) => table('ZONES', sums, peril, 'DE', weights, matrix, rules);

  test('Art. 124: motor counts 5 times for hail, and 10 from 2027', () => {
    const sums = records({ Zone: 1, Property: 100, Onshore: 50, Motor: 10 });
    expect([2026, 2027].map((rules) => pick(zones(sums, 'hail', rules), 'Sum insured'))).toEqual([400, 500]);
  });

  test("a zone's loss is capped at what its policies can pay", () => {
    expect(pick(zones(records({ Zone: 1, Property: 1e6, 'Most payable': 700 }), 'earthquake', 2026), 'SCR')).toBeNear(
      700,
    );
  });

  test('refuses an unknown zone, and tables that do not fit', () => {
    const sums = records({ Zone: 3, Property: 1 });
    expect(() => zones(sums, 'hail', 2026)).toThrow('Zone in row 2 holds 3. Enter a zone from 1 to 2');
    expect(() => zones(sums, 'hail', 2026, 1)).toThrow('DE has 2 weights and 1 zones');
  });
});

describeWithData('SCR.ZONES on the tables of Annexes X and XXII to XXVI', () => {
  const csv = (path) =>
    readFileSync(dataPath(`natcat/${path}`), 'utf8')
      .trim()
      .split(/\r?\n/)
      .map((line) =>
        line.split(',').map((field) => (field === '' ? null : Number.isNaN(Number(field)) ? field : Number(field))),
      );

  test.each([null, '', 0])('flood in Belgium, with blanks as %j', (blank) => {
    const sums = [
      ['Zone', 'Property', 'Motor'],
      [2, 100000, 20000],
      [3, 50000],
      [5, 80000],
    ];
    const [own, weights, matrix] = [sums, csv('zone-weights/flood.csv'), csv('zone-correlations/flood_BE.csv')].map(
      (rows) => selected(rows, blank, 2, 2),
    );
    const result = table('ZONES', own, 'flood', 'BE', weights, matrix, 2026);
    expect(picks(result, ['Specified loss', 'SCR'])).toBeNear([440.290813, 484.3198943], 1e-8);
    expect(scr('NATCAT', [PERILS, ['flood', 'BE', pick(result, 'Sum insured')]], 2026)).toBe(pick(result, 'SCR'));
  });

  test('every matrix agrees with the plain double sum', () => {
    const files = readdirSync(dataPath('natcat/zone-correlations'));
    expect(files).toHaveLength(58);
    for (const file of files) {
      const [peril, country] = file.replace('.csv', '').split('_');
      const [weights, matrix] = [csv(`zone-weights/${peril}.csv`), csv(`zone-correlations/${file}`)];
      const column = weights[0].indexOf({ HR: 'CR', GR: 'HE', GB: 'UK' }[country] ?? country);
      const all = range(matrix.length - 1, 1);
      const weighted = (zone) => weights[zone][column] * 1000 * zone;
      const expected = Math.sqrt(sum(all.flatMap((i) => all.map((j) => matrix[i][j] * weighted(i) * weighted(j)))));
      const result = table(
        'ZONES',
        [['Zone', 'Property'], ...all.map((zone) => [zone, 1000 * zone])],
        peril,
        country,
        weights,
        matrix,
        2026,
      );
      expect([file, pick(result, 'Sum insured') / expected]).toEqual([file, expect.closeTo(1, 10)]);
      expect([file, /29 weights and 28 zones/.test(notesOf(result))]).toEqual([file, file === 'flood_BG.csv']);
    }
  });

  test('a country with one zone needs no matrix', () => {
    expect(
      scr(
        'ZONES',
        records({ Zone: 1, Property: 1000 }),
        'windstorm',
        'Saint Martin',
        csv('zone-weights/windstorm.csv'),
        1,
        2026,
      ),
    ).toBeNear(1.2 * 51.6);
  });
});

describe('SCR.MANMADE and SCR.CATASTROPHE', () => {
  const exposures = [
    ['Risk', 'Amount'],
    ['Vehicles above limit', 30000],
    ['Vehicles within limit', 100000],
    ['Vessel', 4000],
    ['Platform', 3000],
    ['Fire', 12000],
    ['Professional liability', 2000],
    ["Directors' liability", 1000],
    ['Other liability', 3000],
    ...[8000, 5000, 6000].map((amount) => ['Credit exposure', amount]),
    ['Credit premium', 900],
  ];

  test('Art. 128 to 134, in thousands of euros', () => {
    for (const result of withEachBlank(exposures, (rows) => table('MANMADE', rows, 2026, 'euro=0.001')))
      expect(picks(result, ['Motor', 'Liability', 'Credit', 'SCR'])).toBeNear(
        [11618.95004, 4915.282291, 1664.331698, 18191.48152],
        1e-8,
      );
  });

  test('Art. 119, 127 and 135', () => {
    const inputs = labelled({
      Natural: 9000,
      'Man-made': 18191.48152,
      'Non-proportional property premium': 1000,
      'Non-proportional property DIV': 0.6,
      'Transport premium': 500,
      'Non-proportional transport premium': 100,
      'Miscellaneous premium': 1000,
    });
    expect(picks(table('CATASTROPHE', inputs, 2026), ['Non-proportional property', 'Other', 'SCR'])).toBeNear(
      [2000, 850, 21275.6316],
      1e-8,
    );
    const reinsured = labelled({
      'Non-proportional casualty premium': 120,
      'Non-proportional credit premium': 160,
      'Other recoveries': 100,
    });
    expect(scr('CATASTROPHE', reinsured, 2026)).toBeNear(400);
  });

  test('Art. 129: the minimum, the unit, and the amounts that 2027 leaves in doubt', () => {
    const fleet = records({ Risk: 'Vehicles within limit', Amount: 100 });
    expect([scr('MANMADE', fleet, 2026), scr('MANMADE', fleet, 2027, 'minimum=8100000')]).toEqual([6e6, 8.1e6]);
    expect(notesOf(table('MANMADE', fleet, 2027))).toMatch(
      /taken to be in euros[^]*kept from the earlier rules, unconfirmed/,
    );
    expect(scr('MANMADE', records({ Risk: 'Vehicles within limit', Amount: 0 }), 2026)).toBe(0);
  });

  test('Art. 130 and 132: a small vessel does not count, and the largest risk is the largest net', () => {
    expect([2026, 2027].map((rules) => scr('MANMADE', records({ Risk: 'Vessel', Amount: 300000 }), rules))).toEqual([
      300000, 0,
    ]);
    expect(
      scr(
        'MANMADE',
        records({ Risk: 'Fire', Amount: 900, Retention: 100, Limit: 800 }, { Risk: 'Fire', Amount: 400 }),
        2026,
      ),
    ).toBe(400);
  });

  test('Art. 133: a loss of 2000 under limits of 500 is four claims', () => {
    const group = { Risk: 'Other liability', Amount: 2000, Retention: 100, Limit: 400, Reinstatements: 9 };
    expect([
      scr('MANMADE', records({ ...group, 'Policy limit': 500 }), 2026),
      scr('MANMADE', records(group), 2026),
    ]).toEqual([400, 1600]);
  });
});

describe('SCR.ACCIDENT and SCR.PANDEMIC', () => {
  const EVENTS = ['Death', 'Permanent disability', '12-month disability', 'Medical treatment'];

  test('Art. 161: countries are independent, and one outside Annex XVI bears nothing', () => {
    const rows = [
      ['Country', ...EVENTS],
      ['FR', 2e6, 3e6, 5e5, 1e5],
      ['BE', 4e5, 6e5, 1e5, 2e4],
      ['US', 9e9],
    ];
    expect(withEachBlank(rows, (each) => scr('ACCIDENT', each, 'mass', 2026))).toBeNear(
      [295.2170811, 295.2170811, 295.2170811],
      1e-8,
    );
    expect(notesOf(table('ACCIDENT', rows, 'mass', 2027))).toMatch(/Annex XVI.*unconfirmed[^]*US is not in Annex XVI/);
  });

  test('Art. 162: the fullest building counts', () => {
    const rows = [
      ['Country', 'People', ...EVENTS],
      ['FR', 300, 5, 8, 1, 0.2],
      ['FR', 200, 50],
    ];
    expect(scr('ACCIDENT', rows, 'concentration', 2026)).toBeNear(301.5);
    expect(
      refusal(
        'ACT.SCR.ACCIDENT',
        [
          ['Country', 'Death'],
          ['FR', 1],
        ],
        'concentration',
        2026,
      ),
    ).toMatch('it has no column People');
    expect(
      refusal(
        'ACT.SCR.ACCIDENT',
        [
          ['Country', 'Death'],
          ['SM', 1],
        ],
        'mass',
        2026,
      ),
    ).toMatch("Write the country's name");
  });

  test('Art. 163', () => {
    const rows = records({
      Country: 'FR',
      'Income protection': 3e6,
      People: 20000,
      Hospital: 4,
      Consultation: 0.05,
      'No formal care': 0,
    });
    expect([scr('PANDEMIC', rows, 2026), scr('PANDEMIC', rows, 2026, 'recoveries=25')]).toBeNear([625, 600]);
    expect(refusal('ACT.SCR.PANDEMIC', records({ People: 5 }), 2026)).toMatch('only one of People and the costs');
  });
});
