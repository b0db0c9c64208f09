import { FUNCTIONS } from '../../functions/registry';
import { call, pick, refusal } from '../support/cells';

test.each(FUNCTIONS.map((each) => [each.name, each.example]))('%s gives what its example says', (name, example) => {
  const { args, pick: labels, gives } = example;
  const result = call(`ACT.${name}`, ...args);
  const figure = labels ? pick(result, ...labels) : result[0][0];
  const decimals = String(gives).split('.')[1]?.length ?? 9;
  expect(typeof figure === 'number' ? Number(figure.toFixed(decimals)) : figure).toBe(gives);
});

describe('call', () => {
  test('takes any letter case, and always returns rows', () => {
    expect(call('act.curve.df', 1, 1)).toEqual([[0.5]]);
  });

  test('offers the nearest function', () => {
    expect(refusal('ACT.MACKK', 1)).toBe('#NAME? There is no function ACT.MACKK. Did you mean "ACT.RESERVE.MACK"?');
  });

  test.each([[NaN], [Infinity], [new Date(0)], [{}], [[[[1]]]]])('refuses %p, which no cell holds', (value) => {
    expect(refusal('ACT.CURVE.DF', 0.02, value)).toMatch(/^#VALUE! times: row 1, column 1 holds/);
  });

  test('refuses an empty range', () => {
    expect(refusal('ACT.RESERVE.MACK', [])).toMatch('triangle: it holds no amount');
    expect(refusal('ACT.CURVE.DF', [[]], 1)).toMatch('curve: it holds nothing');
  });

  test('leaves its arguments as they were', () => {
    const frozen = (rows) => Object.freeze(rows.map(Object.freeze));
    expect(
      call(
        'ACT.CURVE.PV',
        frozen([
          [2, 8],
          [1, 2],
        ]),
        frozen([
          [2, 1],
          [1, 1],
          [3, 1],
        ]),
        'end',
      ),
    ).toEqual([[3]]);
  });
});
