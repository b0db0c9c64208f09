import fc from 'fast-check';
import { apportion, booked, moneySum } from '../../src/numerics/money';

test('the odd cent goes to the largest remainder, and to the earliest of equals', () => {
  expect(apportion(booked(100, 2), [1, 1, 1], 2).map(Number)).toEqual([33.34, 33.33, 33.33]);
  expect(apportion(booked(-0.1, 2), [0.14, 0, 0.86], 2).map((part) => Number(part) + 0)).toEqual([-0.01, 0, -0.09]);
});

test('the parts add back to the amount, and none is a cent from its exact share', () => {
  const weights = fc.array(fc.integer({ min: 1, max: 999 }), { minLength: 1, maxLength: 9 });
  fc.assert(
    fc.property(fc.integer(), weights, (cents, keys) => {
      const parts = apportion(booked(cents / 100, 2), keys, 2);
      expect(moneySum(parts).times(100).toNumber()).toBe(cents);
      const total = keys.reduce((sum, key) => sum + key);
      parts.forEach((part, index) => expect(Math.abs(part * 100 - (cents * keys[index]) / total)).toBeLessThan(1));
    }),
  );
});
