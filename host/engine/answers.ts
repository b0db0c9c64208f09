import { answer, type Answer } from '../../functions/answer';
import type { WorksheetFunction } from '../../functions/define';

/** For each function. More cells than this are calculated again each time, as those of the quick functions are. */
const MOST_KEPT = 16;

function isSame(one: unknown, other: unknown): boolean {
  if (!Array.isArray(one) || !Array.isArray(other)) return one === other;
  return one.length === other.length && one.every((item, at) => isSame(item, other[at]));
}

/**
 * The engine calculates every formula again until the spills settle, and whenever a sheet is read. Functions are pure, so
 * a long one keeps its last answers.
 */
export function answerer(declared: WorksheetFunction): (args: readonly unknown[]) => Answer {
  if (!declared.plan) return (args) => answer(declared, args);
  let kept: { args: readonly unknown[]; outcome: Answer }[] = [];
  return (args) => {
    const entry = kept.find((each) => isSame(each.args, args)) ?? { args, outcome: answer(declared, args) };
    kept = [entry, ...kept.filter((each) => each !== entry)].slice(0, MOST_KEPT);
    return entry.outcome;
  };
}
