/**
 * The means of several figures over independent draws, and their covariances, in constant memory. Updates are those of
 * Welford (1962) and of Chan, Golub and LeVeque (1979), which lose no digits to a large mean.
 */
export class Comoments {
  /** The count, the means, then the lower triangle of the sums of products of deviations. */
  readonly state: Float64Array;
  private readonly gaps: Float64Array;

  constructor(readonly size: number) {
    this.state = new Float64Array(1 + size + (size * (size + 1)) / 2);
    this.gaps = new Float64Array(size);
  }

  get means(): Float64Array {
    return this.state.slice(1, 1 + this.size);
  }

  add(draw: Float64Array): void {
    this.join(1, draw);
  }

  /** Takes in the `state` of another. */
  merge(other: Float64Array): void {
    const { state, size } = this;
    this.join(other[0], other.subarray(1));
    for (let at = 1 + size; at < state.length; at++) state[at] += other[at];
  }

  /** Of the weighted sum of the means. One draw has none. */
  standardError(weights: ArrayLike<number>): number {
    const { state, size } = this;
    const [count] = state;
    let squares = 0;
    for (let row = 0, at = 1 + size; row < size; row++) {
      for (let column = 0; column <= row; column++)
        squares += (row === column ? 1 : 2) * weights[row] * weights[column] * state[at++];
    }
    return count > 1 ? Math.sqrt(Math.max(0, squares) / (count - 1) / count) : 0;
  }

  /** Of one mean. */
  errorOf(index: number): number {
    const [count] = this.state;
    const squares = this.state[1 + this.size + (index * (index + 3)) / 2];
    return count > 1 ? Math.sqrt(squares / (count - 1) / count) : 0;
  }

  private join(count: number, means: Float64Array): void {
    const { state, size, gaps } = this;
    const share = count / (state[0] + count);
    const weight = state[0] * share;
    state[0] += count;
    for (let row = 0, at = 1 + size; row < size; row++) {
      gaps[row] = means[row] - state[1 + row];
      state[1 + row] += share * gaps[row];
      for (let column = 0; column <= row; column++) state[at++] += weight * gaps[row] * gaps[column];
    }
  }
}
