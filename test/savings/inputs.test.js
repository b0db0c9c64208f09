import { findFunction } from '../../functions/registry';
import { ASSETS, POINTS } from '../../workbook/templates/savings/referenceCompany';
import { BLANKS, call, notesOf, refusal, selected, withCell } from '../support/cells';
import { alm, argumentsOf, MAKEHAM, withColumn, withoutColumn } from './company';

const QUICK = { assumptions: { Horizon: 12 }, scenarios: { Scenarios: 4 } };
const lines = (...rows) => [
  'expenses',
  [['Driver', 'Unit cost', 'Range', 'Fixed share'], ...rows.map((row) => [...row, null, null].slice(0, 4))],
];

test.each([
  [
    { balance: { Capital: 9_000_100 } },
    /^balance: the opening balance sheet does not balance: .* is 114500000, .* make 114500100, which is 100 more/,
  ],
  [{ balance: { Capital: 8_999_999 } }, /does not balance.* 1 less/],
  [{ balance: { PPB: 1 } }, 'balance: PPB is 1, and its vintages add up to 4000000'],
  [{ balance: { 'Ineligible PPB': 5e6 } }, 'balance: Ineligible PPB is 5000000, of a PPB of 4000000'],
  [{ balance: { 'PPB age 8': 0 } }, 'balance: there is no label "PPB age 8"'],
  [{ assumptions: { 'Target equity': 0.15, 'Target bonds': 0.8 } }, 'assumptions: the target weights add up to 0.95'],
  [{ assumptions: { 'Units in cash': 0.14 } }, 'assumptions: the weights of the units add up to 1.1'],
  [{ assumptions: { 'Profit share': 90 } }, 'assumptions: Profit share holds 90. Enter a decimal from 0 to 1'],
  [{ assumptions: { Horizon: undefined } }, 'assumptions: Horizon is required'],
  [{ assumptions: { 'Dynamic lapse': 'midle' } }, 'Did you mean "middle"?'],
  [{ assumptions: { 'Dynamic lapse': 'own' } }, 'assumptions: Dynamic lapse is own, which needs Lapse alpha'],
  [{ assumptions: { 'Leavers share': null } }, 'assumptions: Leavers share holds nothing'],
  [{ assumptions: { 'Structural lapse': undefined } }, 'points: there is no structural lapse'],
  [{ scenarios: { 'Rate volatility': 0.2378 } }, /^scenarios: Rate volatility holds 0.2378.* not a relative/],
  [
    { scenarios: { 'Rate-equity correlation': 0.9, 'Rate-property correlation': -0.9 } },
    'scenarios: the correlation matrix is impossible',
  ],
  [{ points: withCell(POINTS, 2, 6, 1.5) }, 'points: Guarantee in row 3 holds 1.5'],
  [{ points: withCell(POINTS, 1, 2, -1) }, 'points: Euro reserve in row 2 holds -1'],
  [{ points: withCell(POINTS, 1, 4, 0) }, 'points: Age in row 2 holds 0'],
  [{ points: withCell(POINTS, 1, 7, 'brutto') }, 'points: Basis in row 2'],
  [
    { points: withoutColumn(POINTS, 'Unit-linked loading') },
    'points: it has unit-linked reserves and no column Unit-linked loading',
  ],
  [
    { points: withColumn(POINTS, 'Structural lapse', 0.05) },
    'points: it has a column Structural lapse, and so do the assumptions',
  ],
  [{ table: MAKEHAM.slice(0, 91) }, 'table: there is no death rate at age 90'],
  [{ assets: withCell(ASSETS, 3, 1, 'equity') }, 'Write type 1 equity if'],
  [
    { assets: withCell(ASSETS, 3, 1, 'derivative') },
    'assets: Kind in row 4 is derivative, which the model does not project',
  ],
  [{ assets: withCell(ASSETS, 3, 3, null) }, 'assets: Market value in row 4 holds nothing'],
  [{ assets: withCell(ASSETS, 5, 5, 2.3) }, 'assets: Coupon in row 6 holds 2.3'],
  [{ assets: withCell(ASSETS, 5, 6, 46000) }, /^assets: Maturity in row 6 holds 46000.* not a date/],
  [
    { assets: withCell(ASSETS, 5, 3, 119) },
    'assets: the Pool of row 6 has a Market value of 119 for a Nominal of 54960000',
  ],
  [{ assets: withCell(ASSETS, 6, 3, 1e6) }, 'assets: the Pool of row 6 has a Market value on only some rows'],
  [
    { assets: withColumn(ASSETS, 'Pool', null) },
    /^assets: row 6 has a Market value of 65402400 for a Nominal of 3664000/,
  ],
  [{ assets: withoutColumn(ASSETS, 'Step') }, 'assets: Step in row 6 holds nothing'],
  [{}, 'expenses: Unit cost in row 2 holds 50', ...lines(['benefits', 50])],
  [{}, 'expenses: Range in row 2 is "Retail", which no model point has', ...lines(['policies', 50, 'Retail'])],
  [{}, "Give last year's benefits under Volume", ...lines(['benefits', 0.01, null, 0.3])],
  [
    { points: withoutColumn(POINTS, 'Policies') },
    'expenses: row 2 is a cost for each policy',
    ...lines(['policies', 50]),
  ],
  [{ assumptions: { 'Market inflation share': 1 } }, 'scenarios: they have no inflation', ...lines(['policies', 50])],
  [{}, 'action: no line of expenses is subject to it', 'action=standard'],
  [{}, 'assumptions: Structural lapse is given beside the option lapses', 'lapses=5%'],
  [
    {
      points: [POINTS[0], ...new Array(500).fill(POINTS[1]).map((row) => Object.assign([...row], { 2: 2e5 }))],
      scenarios: { Scenarios: 1e6 },
    },
    'would take hours',
  ],
])('is refused before any scenario runs: case %#', (changes, sentence, ...options) => {
  expect(() =>
    findFunction('ALM.SCR').plan([...argumentsOf(changes), 0.01, 2025], [...options, 'extrapolate=forward']),
  ).toThrow(sentence);
});

test('the curve must reach ten years past the horizon, and the scenario must exist', () => {
  expect(refusal('ACT.ALM.BE', ...argumentsOf())).toMatch('#N/A curve: its last rate is for maturity 40');
  expect(refusal('ACT.ALM.PROJECT', ...argumentsOf(QUICK), 5)).toMatch(
    'scenario: it holds 5. Enter a number from 1 to 4, deterministic, or mean.',
  );
  expect(refusal('ACT.ALM.BE', ...argumentsOf(QUICK), 'linkedshare=25%')).toMatch('premiums: linkedshare');
});

test.each(BLANKS)('generous ranges give the same result, with blanks as %j', (blank) => {
  const generous = argumentsOf(QUICK).map((rows) => selected(rows, blank, 4, 2));
  const options = lines(['policies', 30], ['fixed', 1e4]);
  expect(call('ACT.ALM.SCR', ...generous, 0.01, 2025, 'expenses', selected(options[1], blank, 3, 1))).toEqual(
    call('ACT.ALM.SCR', ...argumentsOf(QUICK), 0.01, 2025, ...options),
  );
});

test('French headings and labels are read', () => {
  const headings = [
    'Nom',
    'Contrats',
    'PM euro',
    'PM UC',
    'Âge',
    'Ancienneté',
    'TMG',
    'Base de la garantie',
    'Chargement',
    'Chargement UC',
    'Taux servi',
    'Lissage à la hausse',
    'Lissage à la baisse',
  ];
  const french = {
    ...QUICK,
    points: [headings, ...POINTS.slice(1)],
    balance: [
      ['Capitaux propres', 9e6],
      ['Réserve de capitalisation', 1.5e6],
      ['PPE', 4e6],
    ],
    assumptions: {
      Horizon: 12,
      'Dynamic lapse': undefined,
      'Rachat conjoncturel': 'moyenne',
      'Profit share': undefined,
      'Taux de PB': '90 %',
    },
  };
  const [result, english] = [alm('BE', french), alm('BE', QUICK)];
  expect(result.slice(0, 21)).toEqual(english.slice(0, 21));
  expect(notesOf(result)).toMatch('the PPB is spread evenly');
});

test('what is rounded or doubtful is noted', () => {
  const assets = [ASSETS[0], ['Short', 'bond', 100, 119, 100, 0.023, 1.2, 'A', null]];
  expect(notesOf(call('ACT.ALM.BONDS', assets, 0))).toMatch(
    /maturities are rounded[^]*needs a default rate of -16.3% a year/,
  );
});
