import type { Cohort } from './cohort';

/** Targets that agree within this are the same target. */
const TIE = 1e-12;

/**
 * Cuts the targets to what `available` can serve. The highest come first, and equal ones share pro rata. It partitions
 * as quickselect does, so the work is linear in the model points. `order` is room for an index of each.
 */
export function ration(cohorts: readonly Cohort[], order: Int32Array, available: number): void {
  let end = 0;
  for (let index = 0; index < cohorts.length; index++) {
    const cohort = cohorts[index];
    if (available > 0 && cohort.target > 0) order[end++] = index;
    else cohort.target = 0;
  }
  let start = 0;
  while (start < end) {
    const pivot = cohorts[order[(start + end) >> 1]].target;
    // Higher targets end up before `firstTied`, and lower ones from `firstLower` on.
    let firstTied = start;
    let firstLower = end;
    let higher = 0;
    let tied = 0;
    for (let at = start; at < firstLower;) {
      const index = order[at];
      const { target, euroStaying } = cohorts[index];
      if (target < pivot - TIE) {
        order[at] = order[--firstLower];
        order[firstLower] = index;
      } else if (target > pivot + TIE) {
        higher += target * euroStaying;
        order[at++] = order[firstTied];
        order[firstTied++] = index;
      } else {
        tied += target * euroStaying;
        at++;
      }
    }
    if (higher + tied <= available) {
      available -= higher + tied;
      start = firstLower;
    } else {
      const share = higher < available ? (available - higher) / tied : 0;
      for (let at = firstTied; at < end; at++) cohorts[order[at]].target *= at < firstLower ? share : 0;
      end = share > 0 ? start : firstTied;
    }
  }
}
