import { useEffect, useRef, useState, useSyncExternalStore } from 'react';
import { InputError, messageOf } from '../src/errors';
import type { Workbook } from '../workbook/workbook';
import { say } from './language';

const inUse = new WeakSet<Workbook>();
const watchers = new Set<() => void>();

function watch(watcher: () => void): () => void {
  watchers.add(watcher);
  return () => watchers.delete(watcher);
}

export function useIsInUse(workbook: Workbook): boolean {
  return useSyncExternalStore(watch, () => inUse.has(workbook));
}

/** One task at a time: a seal made while sensitivities have an input shocked would record the shock. */
export async function alone<T>(workbook: Workbook, work: () => Promise<T>): Promise<T> {
  if (inUse.has(workbook))
    throw new InputError(
      say(
        'Halley is busy with another task in this workbook. Wait for it, or cancel it.',
        'Halley a une autre tâche en cours dans ce classeur. Attendez sa fin, ou annulez-la.',
      ),
    );
  inUse.add(workbook);
  watchers.forEach((tell) => tell());
  try {
    return await work();
  } finally {
    inUse.delete(workbook);
    watchers.forEach((tell) => tell());
  }
}

interface TaskState<T> {
  isBusy?: boolean;
  isCancelled?: boolean;
  outcome?: T;
  problem?: string;
}

export interface Task<T> extends TaskState<T> {
  /** Does nothing while the last is still running. */
  start(work: (signal: AbortSignal) => Promise<T>): void;
  cancel(): void;
  reset(): void;
}

export function useTask<T>(workbook: Workbook): Task<T> {
  const [state, setState] = useState<TaskState<T>>({});
  const running = useRef<AbortController>();
  useEffect(() => () => running.current?.abort(), [workbook]);

  function start(work: (signal: AbortSignal) => Promise<T>): void {
    if (running.current) return;
    const { signal } = (running.current = new AbortController());
    // A failure that follows a cancel is still told, since it may mean that something was left undone.
    const isCancel = (error: unknown): boolean => signal.aborted && error === signal.reason;
    setState({ isBusy: true });
    void alone(workbook, () => work(signal))
      .then(
        (outcome) => setState({ outcome }),
        (error: unknown) => setState(isCancel(error) ? { isCancelled: true } : { problem: messageOf(error) }),
      )
      .finally(() => (running.current = undefined));
  }

  return {
    ...state,
    start,
    cancel: () => running.current?.abort(),
    reset: () => setState(({ isBusy }) => ({ isBusy })),
  };
}
