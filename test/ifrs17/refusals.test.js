import { refusal, withCell } from '../support/cells';
import { gmm, joined, paa, records, threeYears, yearly } from './tables';

const named = (Group, others) => threeYears(900, 200, 120, { Group, ...others });
const FLOWS = joined(named('North'), named('South'));
const NORTH = named('North');
const FIRST = gmm(NORTH, 0.05, 'periods=1');
const NEXT = yearly({
  Group: 'North',
  Claims: [0, 200, 200],
  'Coverage units': [0, 1, 1],
  'Risk adjustment': [80, 40],
});
const MOVED = gmm(NORTH, 0.05, 'periods=1; current=3%; oci=true');
const opening = (columns) => ['opening', records({ Group: 'North', ...columns })];

test.each([
  [
    'a curve shorter than the flows',
    [FLOWS, [[0.01, 0.02]]],
    /^#N\/A curve: in group North, its last rate is for maturity 2, and time 3/,
  ],
  [
    'a short current curve',
    [FLOWS, 0.05, 'current', [[1, 0.02]]],
    /^#N\/A current: in group North, its last rate is for maturity 1, and time 2/,
  ],
  [
    'a group without a curve',
    [FLOWS, records({ Group: 'North', Spot: 0.05 })],
    /^#N\/A curve: in group South, there is no curve/,
  ],
  [
    'negative coverage units',
    [withCell(FLOWS, 6, 3, -1), 0.05],
    /flows: in group South, Coverage units in row 7 holds -1/,
  ],
  [
    'units at both ends',
    [named('North', { 'Coverage units': [1, 1, 1, 1] }), 0.05],
    /flows: in group North, there are coverage units both at time 0/,
  ],
  ['a row without its group', [withCell(FLOWS, 2, 5, 0), 0.05], /flows: Group in row 3 holds nothing/],
  [
    'a time that may be a blank',
    [withCell(FLOWS, 3, 0, 0), 0.05],
    /flows: in group North, Time in row 4 is blank or 0/,
  ],
  [
    'a CSM beside a loss component',
    [NEXT, 0.05, ...opening({ CSM: 5, 'Loss component': 7 })],
    /opening: in group North, there is both a CSM of 5 and a loss component of 7/,
  ],
  ['a negative CSM', [NEXT, 0.05, ...opening({ CSM: -5 })], /opening: in group North, the CSM.* is negative/],
  [
    'parts that do not make the whole',
    [NEXT, 0.05, ...opening({ CSM: 5, 'LRC excluding loss': 900 })],
    /LRC excluding loss is 900/,
  ],
  [
    'flows that were not moved on',
    [NORTH, 0.05, 'opening', FIRST],
    /opening: in group North, the value of the future cash flows is 371.88/,
  ],
  ['a current curve for the locked-in one', [NEXT, 0.03, 'opening', FIRST], /where flows and curve give 382.69/],
  [
    'another risk adjustment',
    [NEXT, 0.05, ...opening({ CSM: 5, 'Risk adjustment': 90 })],
    /the risk adjustment is 90, where flows and curve give 80/,
  ],
  ['a locked-in curve of unknown age', [NEXT, [[0.01, 0.02, 0.03]], ...opening({ CSM: 5 })], /Give them under Elapsed/],
  [
    'no current curve after rates have moved',
    [NEXT, 0.05, 'opening', MOVED, 'oci=true'],
    /current: in group North, .*rates have moved/,
  ],
  ['the OCI option dropped', [NEXT, 0.05, 'opening', MOVED, 'current=3%'], /Add oci=true/],
  [
    'an opening group without flows',
    [named('South'), 0.05, 'opening', FIRST],
    /flows: in group North, there are no rows/,
  ],
  ['a change of model', [NEXT, 0.05, 'opening', paa(NORTH, 0.05, 'periods=1')], /group North under the PAA/],
  [
    'a period that is closed',
    [NEXT, 0.05, 'opening', FIRST, 'actual', records({ Period: 1, Claims: 5 })],
    /actual: it has period 1, which the opening state has closed/,
  ],
  [
    'a misspelt group',
    [FLOWS, 0.05, 'actual', records({ Group: 'Nroth', Claims: 5 })],
    /actual: there is no group "Nroth".*"North"/,
  ],
  [
    'experience for no group',
    [FLOWS, 0.05, 'actual', records({ Claims: 5 })],
    /actual: it names no group, and there are 2/,
  ],
  [
    'experience given twice',
    [NORTH, 0.05, 'actual', records({ Claims: [5, 6] })],
    /actual: rows 2 and 3 are for the same group and period/,
  ],
  [
    'a new estimate that lacks a column',
    [NORTH, 0.05, 'revised', yearly({ Premiums: 0, Claims: [0, 1], 'Coverage units': [0, 1] })],
    /revised: it has no column Risk adjustment/,
  ],
  [
    'steps numbered as periods',
    [NORTH, 0.05, 'revised', named('North', { Period: [1, 2, 3, 4] })],
    /revised: its column Period seems to count the steps/,
  ],
  [
    'incurred claims that vanish',
    [NEXT, 0.05, ...opening({ CSM: 5, 'LIC cash flows': 70 })],
    /incurred: in group North, there are incurred claims at the opening/,
  ],
  [
    'outstanding claims without those paid',
    [NORTH, 0.05, 'incurred', records({ Time: 1, Payments: 5 })],
    /actual: in group North, .*those paid in it are not given/,
  ],
  ['earlier flows without an opening', [NORTH, 0.05, 'from=1'], /from: in group North, the group has no opening state/],
])('GMM refuses %s', (_, args, message) => {
  expect(refusal('ACT.IFRS17.GMM', ...args)).toMatch(message);
});

const CSM = FIRST[0].indexOf('CSM');

test.each([
  ['PAA', 'a CSM', [NEXT, 0.05, ...opening({ CSM: 5, 'LRC excluding loss': 9 })], /a PAA group has none/],
  [
    'VFA',
    'a period without a return',
    [NORTH, 0.05, records({ 'Fair value gain': 9 })],
    /underlying: in group North, there is no row for period 2/,
  ],
  ['REINSURANCE', 'gross expenses', [named('North', { Expenses: [1] }), 0.05], /Expenses is not for reinsurance held/],
  ['REINSURANCE', 'losses without a share', [NORTH, 0.05, 'underlying', FIRST], /Add the option share/],
  [
    'TRANSITION',
    'a group without a value',
    [FLOWS, 0.05, records({ Group: 'North', 'Fair value': 9 })],
    /fairvalue: in group South, there is no fair value/,
  ],
  ['PNL', 'another table', [FLOWS], /results: it is not a whole result/],
  ['PNL', 'an edited figure', [withCell(FIRST, 1, CSM, 1)], /results: row 2 does not add up/],
  ['PNL', 'a result that failed', [[...FIRST, ['#VALUE!']]], /results: row 4 holds the error #VALUE!/],
  ['PNL', 'a result given twice', [[...FIRST, ...FIRST]], /group North has period 1 twice/],
  [
    'BALANCE',
    'a group that stops early',
    [[...FIRST, ...gmm(named('South'), 0.05)]],
    /group North has balances after period 1/,
  ],
  [
    'BALANCE',
    'years beside quarters',
    [[...FIRST, ...gmm(named('South'), 0.05, 'period=quarter; periods=1')]],
    /different lengths/,
  ],
  [
    'RUNOFF',
    'other coverage units',
    [FIRST, named('North', { 'Coverage units': [0, 5, 5, 5] })],
    /flows: in group North, the coverage units are not the 2/,
  ],
])('%s refuses %s', (name, _, args, message) => {
  expect(refusal(`ACT.IFRS17.${name}`, ...args)).toMatch(message);
});
