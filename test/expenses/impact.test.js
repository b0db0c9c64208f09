import { transpose } from '../../functions/cells/cell';
import { BLANKS, call, notesOf, pick, refusal, selected, withCell } from '../support/cells';
import { across, DEFAULT_RISK, HEADER, impact, POSITION, run, RUNS } from './study';

test('Art. 15, 76 and 82: deferred tax follows the provisions, and as tier 3 it shields nothing', () => {
  const result = impact(RUNS);
  const tax = across(result, 'Change in deferred tax');
  expect([tax[1], tax[3], tax[5] - tax[3]]).toBeWithin([36.15, 16.25, -0.96], 0.005);
  expect(pick(result, 'SCR coverage', 'Reference')).toBeWithin(0.852, 0.0005);
  expect(pick(result, 'SCR coverage', 'Stochastic')).toBeWithin((401 - 105) / 605.81 + 0.15, 1e-5);
});

test.each(BLANKS)('unit costs up by 10%, with the runs across and blanks as %j', (blank) => {
  // The study gives this run's market module whole, at 499.5.
  const [name, ...figures] = run('Dearer', 9.4, 3, 4.9, 32.3, 36.1, 0.04, 0, 499.5, 0, 0);
  const result = impact(selected(transpose([HEADER, RUNS[1], [name, ...figures]]), blank, 2, 2));
  expect(['Life', 'BSCR', 'SCR', 'Own funds'].map((label) => pick(result, label, name))).toBeWithin(
    [60.22, 521.4, 572.45, 578.87],
    0.01,
  );
  expect(100 * pick(result, 'Coverage without limits', name)).toBeWithin(101.12, 0.01);
  expect(pick(result, 'Own funds', 'Change')).toBeNear(-0.6557 * 12.4);
});

test('it agrees with a balance sheet drawn up again, as net tax liabilities turn into assets', () => {
  const sheet = (provisions) =>
    call(
      'SII.BALANCESHEET',
      [
        ['Item', 'Side', 'Value', 'Tax value'],
        ['Assets', 'asset', 12000, 11900],
        ['Provisions', 'liability', provisions, 11370],
        ['Debt', 'tier 2', 100, 100],
      ],
      0.25,
      2015,
    );
  const before = sheet(11410);
  const position = [
    ...['Tier 1 unrestricted', 'Tier 2', 'Net deferred tax liabilities'].map((label) => [label, pick(before, label)]),
    ['Tax rate', 0.25],
  ];
  const result = impact(RUNS, position);
  RUNS.slice(1).forEach(([name, bestEstimate, margin]) => {
    const after = sheet(bestEstimate + margin);
    const scr =
      pick(result, 'BSCR', name) +
      pick(result, 'Operational', name) -
      Math.max(0, pick(after, 'Net deferred tax liabilities'));
    expect(pick(result, 'SCR coverage', name)).toBeNear(
      pick(call('SII.COVERAGE', after, scr, 1, 2015), 'SCR coverage'),
    );
  });
});

test('a risk margin that is left blank follows the SCR of the reference undertaking, whose operational risk is capped', () => {
  const result = impact(withCell(RUNS, 2, 2, null));
  const bscr = (life) => Math.sqrt(life ** 2 + 0.5 * life * 12.62 + 12.62 ** 2);
  expect(bscr(56.09)).toBeWithin(60.49, 0.01);
  expect(pick(result, 'Risk margin', 'Stochastic')).toBeWithin((74 * bscr(106.89)) / bscr(56.09), 0.02);
  expect(notesOf(result)).toMatch('the risk margin of Stochastic moves in proportion');
});

test("the study's own margins: 11.38 years of an SCR without market risk that keeps all its operational risk", () => {
  const flows = [[...Array(10).fill(0), 62, 38]];
  const result = impact(RUNS);
  const printedLife = [56, 106.9, 64.5, 78.3, 77.6, 77.1, 86.2];
  const margins = RUNS.slice(1).map(([name], at) => {
    const bscr = pick(
      call(
        'SCR.BSCR',
        [
          ['Life', printedLife[at]],
          ['Default', DEFAULT_RISK],
        ],
        2015,
      ),
      'BSCR',
    );
    return pick(
      call('RM.DURATION', bscr + pick(result, 'Operational', name), flows, 0, 2015, 'timing=end'),
      'Risk margin',
    );
  });
  expect(margins.map((margin) => margin - margins[0])).toBeWithin([0, 34.6, 5.7, 15.1, 14.6, 14.3, 20.5], 0.1);
  expect(margins.map((margin) => margin / (0.06 * 11.38))).toBeWithin(
    [111.42, 162.06, 119.82, 133.52, 132.83, 132.33, 141.34],
    0.01,
  );
});

test('the weight of expenses in the best estimate, and what profit sharing absorbs', () => {
  const costs = (rows) =>
    pick(call('EXPENSE.ALLOCATE', [['Nature', 'Amount', 'Function'], ...rows], 0), 'Total', 'Base');
  const split = costs([
    ['Present value', 182.7, 'Administration'],
    ['Present value', 84.1, 'Claims'],
  ]);
  const result = impact(RUNS);
  expect(split - 207.8 - 26.9).toBeNear(pick(result, 'Best estimate', 'Split') - 11336, 1e-9);
  expect([
    207.8 / pick(result, 'Best estimate', 'Reference'),
    split / pick(result, 'Best estimate', 'Split'),
  ]).toBeWithin([0.0183, 0.0235], 5e-5);
});

test('the statutory balance sheet leaves equity of 770, which is 192.5% of the Solvency I margin', () => {
  const items = [
    ...[3, 11272, 56, 77, 186].map((value, at) => [`Asset ${at}`, 'asset', value, value]),
    ...[10619, 5, 145, 55].map((value, at) => [`Liability ${at}`, 'liability', value, value]),
  ];
  const sheet = call('SII.BALANCESHEET', [['Item', 'Side', 'Value', 'Tax value'], ...items], 0.3443, 2015);
  expect([pick(sheet, 'Assets'), pick(sheet, 'Own funds')]).toEqual([11594, 770]);
  expect(pick(call('SII.COVERAGE', sheet, 400, 100, 2015), 'SCR coverage')).toBe(1.925);
});

test.each([
  [RUNS.slice(0, 2), POSITION, 'it has one run'],
  [withCell(RUNS, 1, 2, null), POSITION, 'Risk margin in row 2 holds nothing'],
  [withCell(RUNS, 2, 1, 0), POSITION, 'Best estimate in row 3 holds nothing'],
  [withCell(RUNS, 0, 9, 'Market'), POSITION, 'there is no item "Market"'],
  [withCell(RUNS, 0, 9, 'Non-life'), POSITION, 'Operational in row 2 holds nothing'],
  [RUNS, POSITION.slice(0, 2), 'Tax rate is required'],
])('refusal %#', (runs, position, sentence) => {
  expect(refusal('EXPENSE.IMPACT', runs, position, 2015)).toMatch(sentence);
});
