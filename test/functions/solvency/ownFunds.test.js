import fc from 'fast-check';
import { call, notesOf, pick, refusal } from '../../support/cells';
import { labelled, picks, scr, table, withEachBlank } from './support';

const sii = (name, ...args) => call(`ACT.SII.${name}`, ...args);
const VOLUMES = ['Segment', 'Provisions', 'Premium'];
const ITEMS = ['Item', 'Side', 'Value', 'Tax value'];

describe('SII.MCR', () => {
  const volumes = [
    VOLUMES,
    ['Credit and suretyship', 4000, 3000],
    ['NL7', 2000, 1500],
    ['Medical expense', -100, 5000],
    ...labelled({
      'Guaranteed benefits': 60000,
      FDB: 8000,
      'Unit-linked': 20000,
      'Other life': 5000,
      'Capital at risk': 400000,
    }),
  ];
  const mcr = (...args) => pick(sii('MCR', ...args), 'MCR');
  const floors = labelled({ Life: 'life', 'Non-life': 2700 });

  test('Art. 248 to 251 under both regimes, within the corridor and at its ends', () => {
    expect(withEachBlank(volumes, (rows) => mcr(rows, 9000, 2700, 2026))).toBeNear([3936, 3936, 3936]);
    expect([
      mcr(volumes, 9000, 2700, 2027),
      mcr(volumes, 20000, 2700, 2026),
      mcr(volumes, 8000, 2700, 2026),
      mcr(volumes, 1000, 2700, 2026),
    ]).toBeNear([3956, 5000, 3600, 2700]);
    expect(notesOf(sii('MCR', volumes, 9000, 2700, 2027))).toMatch('unconfirmed');
  });

  test('a named floor is in euros unless the option says otherwise', () => {
    expect([mcr(volumes, 1000, 'liability', 2026, 'euro=0.001'), mcr(volumes, 1000, 'non-life', 2026)]).toEqual([
      4000, 2.7e6,
    ]);
    expect(notesOf(sii('MCR', volumes, 1000, 'life', 2026))).toMatch('taken to be in euros');
  });

  test('Art. 251: capital at risk is held at 0 contract by contract, and provisions only in total', () => {
    const rows = [VOLUMES, ['CAR', 1e6], ['CAR', -5e5], ['Other life', 3000], ['Other life', -2000]];
    expect(pick(sii('MCR', rows, 2000, 1, 2026), 'Linear MCR')).toBeNear(721);
  });

  test('Art. 252 and 253: a composite', () => {
    const result = sii('MCR', volumes, 9100, floors, 2026, 'euro=0.001; lifeaddon=100');
    const [life, nonLife] = [2329, 1607];
    const rows = [
      'Notional life SCR',
      'Notional non-life SCR',
      'Notional life combined MCR',
      'Notional life MCR',
      'Notional non-life MCR',
      'MCR',
    ];
    expect(picks(result, rows)).toBeNear([(9000 * life) / 3936 + 100, (9000 * nonLife) / 3936, life, 4000, 2700, 6700]);
    expect(mcr(volumes, 9000, floors, 2026, 'euro=0.001; minor=life')).toBeNear(3936);
  });

  test('S.28.01', () => {
    const form = sii('MCR', volumes, 9000, 2700, 2026, 'show=qrt');
    expect(picks(form, ['R0010', 'R0200', 'R0300', 'R0310', 'R0320', 'R0330', 'R0340', 'R0350', 'R0400'])).toBeNear([
      1607, 2329, 3936, 9000, 4050, 2250, 3936, 2700, 3936,
    ]);
    expect(picks(form, ['R0020', 'R0100', 'R0110', 'R0170', 'R0220', 'R0250'], 'Provisions')).toEqual([
      0, 4000, 2000, 0, 8000, 400000,
    ]);
    expect(picks(form, ['R0140', 'R0170'], 'Item')).toEqual(['Non-proportional health', 'Non-proportional property']);
  });

  test.each([
    [[VOLUMES, ['Capital at rsk', 1]], 1, 'Did you mean "Capital at risk"?'],
    [[VOLUMES, ['Motor liabilty', 1, 1]], 1, 'Did you mean "Motor liability"?'],
    [[VOLUMES, [4, 1, 1]], 1, 'the bare number 4'],
    [
      [
        ['Segment', 'Provisions'],
        ['NL1', 1],
      ],
      1,
      'it has no column Premium',
    ],
    [volumes, null, 'floor: it holds nothing'],
    [volumes, [['Life', 4000]], 'Non-life is required'],
  ])('refusal %#', (rows, floor, sentence) =>
    expect(refusal('ACT.SII.MCR', rows, 9000, floor, 2026)).toMatch(sentence),
  );
});

describe('SII.COVERAGE', () => {
  const ratios = (result) => picks(result, ['SCR coverage', 'MCR coverage']);

  test('Art. 82', () => {
    const funds = labelled({ 'Tier 1 unrestricted': 600, 'Tier 1 restricted': 200, 'Tier 2': 350, 'Tier 3': 120 });
    for (const result of withEachBlank(funds, (rows) => sii('COVERAGE', rows, 900, 300, 2026))) {
      expect(['Tier 1 restricted', 'Tier 2', 'Tier 3'].map((tier) => pick(result, 'Eligible for SCR', tier))).toBeNear([
        150, 400, 50,
      ]);
      expect(ratios(result)).toBeNear([4 / 3, 2.7]);
    }
  });

  test('ancillary funds do not cover the MCR, and a deficit admits no restricted tier 1', () => {
    expect(ratios(sii('COVERAGE', labelled({ 'Tier 1': 100, 'Ancillary tier 2': 50 }), 200, 100, 2026))).toEqual([
      0.75, 1,
    ]);
    const deficit = sii('COVERAGE', labelled({ 'Tier 1': -10, 'Tier 1 restricted': 50 }), 200, 100, 2026);
    expect([...ratios(deficit), notesOf(deficit)]).toEqual([0.2, 0.1, expect.stringMatching('the MCR is not covered')]);
  });

  test('eligible funds never exceed those available, and a covered SCR is half tier 1', () => {
    const labels = ['Tier 1', 'Tier 1 restricted', 'Tier 2', 'Tier 3', 'Ancillary tier 2', 'Ancillary tier 3'];
    fc.assert(
      fc.property(fc.array(fc.nat(1000), { minLength: 6, maxLength: 6 }), (amounts) => {
        const result = sii(
          'COVERAGE',
          labels.map((label, index) => [label, amounts[index]]),
          1000,
          400,
          2026,
        );
        const [available, forScr, forMcr] = picks(result, ['Available', 'Eligible for SCR', 'Eligible for MCR']);
        const tier1 = amounts[0] + pick(result, 'Eligible for SCR', 'Tier 1 restricted');
        expect([forMcr <= forScr + 1e-9, forScr <= available + 1e-9, forScr < 1000 || tier1 >= 500 - 1e-9]).toEqual([
          true,
          true,
          true,
        ]);
      }),
    );
  });
});

describe('SII.BALANCESHEET', () => {
  const items = [
    ITEMS,
    ['Investments', 'asset', 1200, 1000],
    ['Goodwill', 'asset', 0, 40],
    ['Provisions', 'passif', 900, 600],
    ['Notes 2035', 'tier 2', 100, 100],
  ];

  test('Art. 15 and 76: net deferred tax assets are tier 3', () => {
    const rows = [
      'Deferred tax assets',
      'Deferred tax liabilities',
      'Excess of assets over liabilities',
      'Tier 1 unrestricted',
      'Tier 2',
      'Tier 3',
      'Own funds',
    ];
    for (const result of withEachBlank(items, (each) => sii('BALANCESHEET', each, 0.25, 2026, 'dividends=20')))
      expect(picks(result, rows)).toEqual([85, 50, 235, 180, 100, 35, 315]);
    expect(picks(sii('BALANCESHEET', items, 0.25, 2026, 'recoverable=10'), rows)).toEqual([
      60, 50, 210, 200, 100, 10, 310,
    ]);
  });

  test.each([
    [['Total assets', 'asset', 1, 1], 'would count its items twice'],
    [['Cash', 'aset', 1, 1], 'Did you mean "asset"?'],
    [['Cash', 'asset', 1, null], 'Tax value in row 2 holds nothing'],
  ])('refuses %j', (row, sentence) =>
    expect(refusal('ACT.SII.BALANCESHEET', [ITEMS, row], 0.25, 2026)).toMatch(sentence),
  );
});

// A French with-profit savings insurer at 31 December 2015, in millions of euros, under seven models of its expenses.
describe('a savings insurer, from its sub-modules to its coverage', () => {
  const TAX = 0.3443;
  const counterparty = scr(
    'DEFAULT',
    [
      ['Name', 'Type', 'LGD', 'Step'],
      ['Bank', 1, 75, 'A'],
      ['Debtors', 2, 56],
    ],
    2015,
  );
  const sheet = (dBE, dRM, ...more) =>
    sii(
      'BALANCESHEET',
      [
        ITEMS,
        ['Assets at market value', 'asset', 11956, 11956],
        ['Best estimate', 'liability', 11336 + dBE, 10619],
        ['Risk margin', 'liability', 74 + dRM, 0],
        ['Debts', 'liability', 145, 145],
        ['DTL', 'liability', 86],
        ...more,
      ],
      TAX,
      2015,
    );

  test.each([
    [
      [4.9, 32.3, 31.4, 0.04],
      [62, 314, 81, 108],
      [0, 0],
      [56.09, 499.62, 520.04, 51.01, 571.05, 587, 102.79],
    ],
    [
      [2.2, 35.3, 84.3, 0],
      [86.1, 314, 81, 107],
      [70.4, 34.6],
      [106.89, 514.25, 554.48, 51.33, 605.81, 518.15, 85.53],
    ],
    [
      [4.9, 32.3, 40.8, 0.04],
      [62, 314, 81, 108],
      [12.3, 5.7],
      [64.43, 499.62, 523.05, 51.07, 574.12, 575.2, 100.19],
    ],
    [
      [5.3, 35.4, 53.2, 0.02],
      [68, 314, 81, 110],
      [32.1, 15.1],
      [78.34, 505.07, 533.71, 51.16, 584.87, 556.05, 95.07],
    ],
    [
      [5.3, 35.4, 52.4, 0.02],
      [68, 314, 81, 110],
      [31.2, 14.6],
      [77.6, 505.07, 533.43, 51.15, 584.58, 556.97, 95.28],
    ],
    [
      [5.2, 35.3, 52, 0.02],
      [68, 314, 81, 110],
      [30.1, 14.3],
      [77.13, 505.07, 533.25, 51.15, 584.39, 557.89, 95.46],
    ],
    [
      [5.3, 35.1, 61.9, 0.15],
      [55, 307, 78, 88],
      [32.6, 20.5],
      [86.23, 469.49, 501.77, 51.16, 552.92, 552.18, 99.87],
    ],
  ])('model %#, with all own funds taken as tier 1', (lifeCharges, marketCharges, [dBE, dRM], expected) => {
    const beside = (labels, values) => labels.map((label, index) => [label, values[index]]);
    const life = scr('LIFE', beside(['Mortality', 'Lapse', 'Expense', 'Catastrophe'], lifeCharges), 2015);
    const market = scr('MARKET', beside(['Interest down', 'Equity', 'Property', 'Spread'], marketCharges), 2015);
    const modules = labelled({ Market: market, Default: counterparty, Life: life });
    const volumes = labelled({ 'Life premium': 400, 'Life prior premium': 400, 'Life provisions': 11336 + dBE });
    const operational = scr('OPERATIONAL', volumes, table('BSCR', modules, 2015), 2015);
    const total = table('TOTAL', [...modules, ['Operational', operational]], 2015);
    const funds = 587 + pick(sheet(dBE, dRM), 'Own funds') - pick(sheet(0, 0), 'Own funds');
    const coverage = pick(sii('COVERAGE', [['Tier 1', funds]], total, 1, 2015), 'SCR coverage');
    expect([life, market, pick(total, 'BSCR'), operational, pick(total, 'SCR'), funds, 100 * coverage]).toBeWithin(
      expected,
      0.01,
    );
  });

  test('Art. 15: deferred tax follows the provisions', () => {
    const assets = (dBE, dRM) => pick(sheet(dBE, dRM), 'Deferred tax assets');
    const moves = [
      assets(70.4, 34.6) - assets(0, 0),
      assets(32.1, 15.1) - assets(0, 0),
      assets(30.1, 14.3) - assets(32.1, 15.1),
    ];
    expect(moves).toBeWithin([36.15, 16.25, -0.96], 0.005);
    expect(assets(0, 0)).toBeWithin(272.3, 0.05);
  });

  test('Art. 76 and 82: with net deferred tax assets in tier 3, coverage is 85.2%', () => {
    const minimum = sii('MCR', [VOLUMES, ['Guaranteed benefits', 11336 - 424], ['FDB', 424]], 571, 3.7, 2015);
    expect(picks(minimum, ['Linear MCR', 'MCR floor', 'MCR'])).toBeWithin([381.7, 142.75, 256.95], 0.005);
    const typed = labelled({ 'Tier 1': 401, 'Net deferred tax assets': 186 });
    for (const funds of [sheet(0, 0, ['Deferred tax assets', 'asset', 272]), typed]) {
      const result = sii('COVERAGE', funds, 571, minimum, 2015);
      expect(picks(result, ['Available', 'Eligible for SCR'])).toBeNear([587, 486.65]);
      expect(picks(result, ['SCR coverage', 'MCR coverage'])).toBeWithin([0.852, 1.561], 0.0005);
    }
  });
});
