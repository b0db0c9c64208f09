import { call, one, pick, refusal } from '../support/cells';
import { MANUAL_CURVE, MANUAL_TRIANGLE, QUARG_MACK } from '../support/figures';

const claims = (...args) => call('ACT.BE.CLAIMS', ...args);
const total = (table) => pick(table, 'Total', 'Present value');

describe('Institut des Actuaires manual (2016), section 3.5', () => {
  const payments = call('ACT.RESERVE.PAYMENTS', MANUAL_TRIANGLE);
  const expenses = 'handling=10%; investment=0,7136%';

  test('CURVE.PV takes the table as it stands, and agrees with it', () => {
    const table = claims(payments, MANUAL_CURVE, expenses);
    expect(one('ACT.CURVE.PV', table, MANUAL_CURVE, 'mid')).toBeNear(total(table));
  });
});

test('payments that start later bear investment expenses meanwhile', () => {
  expect(
    total(
      claims(
        [
          ['Year', 'Payments'],
          [3, 100],
        ],
        0,
        'investment=1%',
      ),
    ),
  ).toBeNear(100 + 1 + 1 + 0.5);
});

test('refuses reserves by origin, a year 0 and a rate given in percent', () => {
  expect(refusal('ACT.BE.CLAIMS', call('ACT.RESERVE.CHAINLADDER', QUARG_MACK), 0.02)).toMatch(
    'payments: it is listed by Origin',
  );
  expect(
    refusal(
      'ACT.BE.CLAIMS',
      [
        [0, 5],
        [1, 5],
      ],
      0.02,
    ),
  ).toMatch('it starts at 0');
  expect(refusal('ACT.BE.CLAIMS', 100, 0.02, 'handling=10')).toMatch(
    'handling: it holds 10. Enter a decimal from 0 to 1',
  );
});
