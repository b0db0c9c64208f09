import { useEffect, useRef, useState } from 'react';
import type { Selection, Workbook } from '../workbook/workbook';

/**
 * `Workbook` tells of no events, so it is read again every `interval` ms, or not at all if that is false. The answer is the
 * same object for as long as it is alike. Excel refuses to be read while a cell is being edited: `onFailure` then answers.
 */
export function usePolled<T>(
  workbook: Workbook,
  read: () => Promise<T>,
  interval: number | false,
  onFailure: (error: unknown, last: T | undefined) => T | undefined,
): T | undefined {
  const [answer, setAnswer] = useState<T>();
  const latest = useRef({ read, onFailure });
  useEffect(() => void (latest.current = { read, onFailure }));
  useEffect(() => {
    if (interval === false) return;
    let timer: ReturnType<typeof setTimeout> | undefined;
    let isOver = false;
    async function refresh(wait: number): Promise<void> {
      const update = await latest.current.read().then(
        (now) => (last: T | undefined) => (JSON.stringify(last) === JSON.stringify(now) ? last : now),
        (error: unknown) => (last: T | undefined) => latest.current.onFailure(error, last),
      );
      if (isOver) return;
      setAnswer(update);
      timer = setTimeout(() => void refresh(wait), wait);
    }
    void refresh(interval);
    return () => {
      isOver = true;
      clearTimeout(timer);
      setAnswer(undefined);
    };
  }, [workbook, interval]);
  return answer;
}

export function useSelection(workbook: Workbook, isWatched: boolean): Selection | undefined {
  return usePolled(
    workbook,
    () => workbook.selection(),
    isWatched && 500,
    (_, last) => last,
  );
}
