/** A single name of type 1. */
export interface Counterparty {
  lgd: number;
  pd: number;
}

/** Art. 201. */
export const VARIANCE_CONSTANTS = { inter: 1.25, intra: 1.5, intraOffset: 2.5 };

/** What is left out of the double sum is below the rounding of a double. */
const NEGLIGIBLE = 1e-17;

/**
 * Art. 201(2), the sum over all pairs of u(j) u(k) LGD(j) LGD(k) / (1.25 (PD(j) + PD(k)) - PD(j) PD(k)), u = PD (1 - PD).
 *
 * Pair by pair, the work grows with the square of the number of different PDs. With d = 1 - PD / 2.5, x = PD / d and
 * w = u LGD / d, a term is w(j) w(k) / (x(j) + x(k)) / 1.25, and for any c
 *
 *   1 / (x + y) = 2c / ((x + c)(y + c)) + (x - c) / (x + c) * (y - c) / (y + c) * 1 / (x + y).
 *
 * The first part sums to a square in one pass. The second is the same sum with smaller weights, and none for the names
 * at x = c. This is a pivoted Cholesky factorisation of a Cauchy matrix: it ends after as many passes as there are
 * different PDs, or after a few dozen, when what remains cannot change the result.
 */
export function interVariance(names: readonly Counterparty[]): number {
  const { inter } = VARIANCE_CONSTANTS;
  const exposed = names.filter(({ lgd, pd }) => lgd > 0 && pd > 0);
  const xs = new Float64Array(exposed.length);
  // Each weight is held over the root of 2x, which makes the sum of their sizes a bound on the root of what remains.
  const weights = new Float64Array(exposed.length);
  const roots = new Float64Array(exposed.length);
  let pivot = 0;
  exposed.forEach(({ lgd, pd }, i) => {
    const d = 1 - pd / (2 * inter);
    xs[i] = pd / d;
    roots[i] = Math.sqrt(2 * xs[i]);
    weights[i] = (pd * (1 - pd) * lgd) / d / roots[i];
    if (weights[i] > weights[pivot]) pivot = i;
  });

  let total = 0;
  for (let remaining = exposed.length > 0 ? Infinity : 0; remaining ** 2 > NEGLIGIBLE * total;) {
    const c = xs[pivot];
    let sum = 0;
    let largest = 0;
    remaining = 0;
    for (let i = 0; i < xs.length; i++) {
      const part = weights[i] / (xs[i] + c);
      sum += part * roots[i];
      weights[i] = part * (xs[i] - c);
      const size = Math.abs(weights[i]);
      remaining += size;
      if (size > largest) {
        largest = size;
        pivot = i;
      }
    }
    total += 2 * c * sum * sum;
  }
  return total / inter;
}

/** Art. 201(3). */
export function intraVariance(names: readonly Counterparty[]): number {
  const { intra, intraOffset } = VARIANCE_CONSTANTS;
  let total = 0;
  for (const { lgd, pd } of names) total += ((intra * pd * (1 - pd)) / (intraOffset - pd)) * lgd * lgd;
  return total;
}
