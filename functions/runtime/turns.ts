// Excel restarts an add-in that blocks for five seconds, and many short steps in a row block it as well as one long one.

/** In ms. It leaves room, within a second, for the step that starts just before the end. */
const TURN = 400;

const hasChannels = typeof MessageChannel === 'function';

/** Lets the page handle its events. A timer would do, but for being slowed down while the pane is hidden. */
export function pause(): Promise<void> {
  return new Promise((resolve) => {
    if (!hasChannels) return void setTimeout(resolve, 0);
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => {
      port1.close();
      resolve();
    };
    port2.postMessage(undefined);
  });
}

let turn: { startedAt: number; end: Promise<void> } | undefined;

/** Whether the thread has been kept long enough since the page last handled its events. */
export function isTurnOver(): boolean {
  if (!hasChannels) return false;
  turn ??= { startedAt: performance.now(), end: pause().then(() => (turn = undefined)) };
  return performance.now() - turn.startedAt > TURN;
}

/** Takes a short step, in this turn if there is time left in it, or else in a later one. */
export async function inTurn<Value>(step: () => Value | Promise<Value>): Promise<Value> {
  while (isTurnOver()) await turn?.end;
  return step();
}
