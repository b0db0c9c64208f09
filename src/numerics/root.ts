/** Where `value` is 0 between two bounds, to the last digit, by bisection. There is none unless it changes sign. */
export function rootBetween(value: (x: number) => number, low: number, high: number): number | undefined {
  const signAtLow = Math.sign(value(low));
  if (signAtLow === 0) return low;
  if (!(signAtLow * value(high) <= 0)) return undefined;
  for (let step = 0; step < 100; step++) {
    const middle = (low + high) / 2;
    const sign = Math.sign(value(middle));
    if (sign === 0 || middle === low || middle === high) return middle;
    if (sign === signAtLow) low = middle;
    else high = middle;
  }
  return high;
}
