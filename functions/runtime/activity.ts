// Excel may call itself done while calls of ours are still to be answered, so the pane asks here too.

let pending = 0;
let lastAnswerAt = -Infinity;

function finish(): void {
  pending--;
  lastAnswerAt = Date.now();
}

export function watched<T>(call: () => T | Promise<T>): T | Promise<T> {
  pending++;
  let answer: T | Promise<T> | undefined;
  try {
    answer = call();
    return answer instanceof Promise ? answer.finally(finish) : answer;
  } finally {
    if (!(answer instanceof Promise)) finish();
  }
}

/** Whether a call is pending, or was answered less than `lag` ms ago. */
export function isAnswering(lag: number): boolean {
  return pending > 0 || Date.now() - lastAnswerAt < lag;
}
