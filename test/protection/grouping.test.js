import fc from 'fast-check';
import { BLANKS, call, columnOf, notesOf, pick, refusal, selected, withCell } from '../support/cells';
import { BASIS, priced, RISK, TABLE } from './support';

const CONTRACTS = [
  ['Contract', 'Portfolio', 'Issue date', 'FCF', 'Premiums'],
  ['a', 'Term', '2024-12-31', -30, 100],
  ['b', 'term', '2025-01-01', -30, 100],
  ['c', 'Term', 45839, -5, 100],
  ['d', 'Term', '2025-06-30', 8, 100],
  ['e', 'Credit', '2025-06-30', 0, 100],
  ['f', 'TERM', '2025-02-01', -40, 100],
];
const groupsOf = (...args) => columnOf(call('ACT.IFRS17.GROUP', ...args), 'Group');

describe('groups', () => {
  test.each(BLANKS)('part portfolios, years and profitability, with blanks as %j', (blank) => {
    expect(groupsOf(selected(CONTRACTS, blank, 2, 2), 'margin=10%')).toEqual([
      'Term / 2024 / Profitable',
      'term / 2025 / Profitable',
      'Term / 2025 / Remaining',
      'Term / 2025 / Onerous',
      'Credit / 2025 / Remaining',
      'term / 2025 / Profitable',
    ]);
  });

  test('cohorts follow the financial year, or are shorter', () => {
    const cohorts = (options) =>
      groupsOf(CONTRACTS, options)
        .map((name) => name.split(' / ')[1])
        .slice(0, 4);
    const [early, late] = ['2024-07 to 2025-06', '2025-07 to 2026-06'];
    expect(cohorts('yearend=6')).toEqual([early, early, late, early]);
    expect(cohorts('cohort=quarter')).toEqual(['2024Q4', '2025Q1', '2025Q3', '2025Q2']);
    expect(refusal('ACT.IFRS17.GROUP', withCell(CONTRACTS, 1, 2, 2024), 'yearend=6')).toMatch('more than one cohort');
    expect(refusal('ACT.IFRS17.GROUP', withCell(CONTRACTS, 1, 2, '01/02/2025'))).toMatch('Issue date in row 2');
  });

  test('a stress tells which contracts could become onerous', () => {
    const valued = (mortality) => call('ACT.TERM.VALUE', priced(), TABLE, 0.02, BASIS.replace('120%', mortality), RISK);
    const survivors = columnOf(valued('123%'), 'Fulfilment cash flows').map((flows) => flows < 0);
    expect(survivors).toEqual([false, false, true, false]);
    expect(groupsOf(valued('120%'), 'stressed', valued('123%'))).toEqual([
      'Onerous',
      'Remaining',
      'Profitable',
      'Remaining',
    ]);
  });

  test('no loss is ever offset by a margin', () => {
    fc.assert(
      fc.property(fc.array(fc.integer({ min: -99, max: 99 }), { minLength: 1 }), (flows) => {
        const contracts = [['Point', 'FCF'], ...flows.map((each, index) => [index + 1, each])];
        const losses = flows.reduce((total, each) => total + Math.max(0, each), 0);
        expect(pick(call('ACT.IFRS17.GROUP', contracts, 'by=group'), 'Total', 'Loss component')).toBe(losses);
      }),
    );
  });

  test('the balances of a projection are not taken for contracts', () => {
    const flows = call('ACT.TERM.CASHFLOWS', priced(), TABLE, BASIS, RISK, 'curve', 0.02);
    expect(refusal('ACT.IFRS17.GROUP', flows)).toMatch('it is listed by Time');
    expect(refusal('ACT.IFRS17.RA', flows, 0.7)).toMatch('it is listed by Time');
    expect(refusal('ACT.IFRS17.ALLOCATE', 100, flows)).toMatch('it is listed by Time');
  });

  test('a best estimate alone is not enough', () => {
    expect(refusal('ACT.IFRS17.GROUP', withCell(CONTRACTS, 0, 3, 'Best estimate'))).toMatch(
      'it has no Risk adjustment',
    );
    expect(notesOf(call('ACT.IFRS17.GROUP', CONTRACTS))).toMatch('no contract is classed as Profitable');
  });
});

describe('coverage units', () => {
  const units = (...args) => call('ACT.IFRS17.COVERAGEUNITS', ...args);
  const DATED = [
    ['Group', 'Time', 'Coverage units'],
    ['a', 0, 0],
    ['a', 0.5, 60],
    ['a', 1, 40],
    ['a', 2, 20],
    ['b', 1, 5],
  ];

  test('IFRS 17, Illustrative Example 6: 200, 198 and 196 contracts', () => {
    expect(columnOf(units([[200, 198, 196]]), 'Share released')).toBeNear([200 / 594, 198 / 394, 1]);
  });

  test.each([0.05, -0.00253])('equal units discounted at %d release a level amount', (rate) => {
    const rolled = call('ACT.IFRS17.CSM', 100, rate, units([[1, 1, 1]], 'curve', rate));
    expect(columnOf(rolled, 'Release')).toBeNear(Array(3).fill((100 * rate) / (1 - (1 + rate) ** -3)));
  });

  test('steps are gathered into periods, or spread over them', () => {
    expect(columnOf(units(DATED, 'group=A'), 'Cover')).toEqual([100, 20]);
    expect(columnOf(units(DATED, 'group=a; period=quarter'), 'Cover')).toEqual([30, 30, 20, 20, 5, 5, 5, 5]);
    expect(columnOf(units(DATED), 'Share released')).toBeNear([100 / 120, 1, 1]);
  });

  test('with none left, everything is released', () => {
    expect(pick(units(0), 1, 'Share released')).toBe(1);
    expect(notesOf(units(0))).toMatch('no units left');
  });

  test('bad input is placed', () => {
    const refused = (...args) => refusal('ACT.IFRS17.COVERAGEUNITS', ...args);
    expect(refused(withCell(DATED, 5, 2, -5))).toMatch('Coverage units in row 6 (group b) holds -5');
    expect(refused(withCell(DATED, 1, 2, 5))).toMatch('is at time 0');
    expect(refused(DATED, 'group=c')).toMatch('there is no group "c"');
    expect(refused([[1, 1, 1]], 'curve', [[0.01, 0.01]])).toMatch('time 3 is needed');
  });
});
