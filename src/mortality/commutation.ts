import type { Mortality } from './table';

export type CommutationRow = Record<'age' | 'qx' | 'lx' | 'dx' | 'Dx' | 'Nx' | 'Sx' | 'Cx' | 'Mx' | 'Rx', number>;

/** From `firstAge` until the table closes. Deaths are paid at the end of their year. */
export function commutationColumns(
  mortality: Mortality,
  firstAge: number,
  radix: number,
  discountAtAge: (age: number) => number,
): CommutationRow[] {
  const lives: Pick<CommutationRow, 'age' | 'qx' | 'lx'>[] = [];
  for (let [age, lx] = [firstAge, radix]; lx > 0; age++) {
    const qx = mortality(age);
    lives.push({ age, qx, lx });
    lx *= 1 - qx;
  }
  let [Nx, Sx, Mx, Rx] = [0, 0, 0, 0];
  const fromOldest = lives.toReversed().map(({ age, qx, lx }): CommutationRow => {
    const [Dx, Cx] = [lx * discountAtAge(age), lx * qx * discountAtAge(age + 1)];
    Nx += Dx;
    Sx += Nx;
    Mx += Cx;
    Rx += Mx;
    return { age, qx, lx, dx: lx * qx, Dx, Nx, Sx, Cx, Mx, Rx };
  });
  return fromOldest.reverse();
}
