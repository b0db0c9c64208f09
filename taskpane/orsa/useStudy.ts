import { useEffect, useRef, useState } from 'react';
import { runInBackground } from '../../functions/runtime/background';
import { messageOf } from '../../src/errors';
import { planStudy } from '../../workbook/orsa/inputs';
import type { StudyNames } from '../../workbook/orsa/names';
import { timeLeft } from '../../workbook/orsa/progress';
import { writeResults, type StudyResults } from '../../workbook/orsa/results';
import type { Workbook } from '../../workbook/workbook';
import { say } from '../language';
import { alone } from '../useTask';

export type Stage =
  | { is: 'idle' | 'reading' | 'writing' | 'cancelled' }
  | { is: 'running'; percent: number; left: string }
  | { is: 'done'; sheet: string }
  /** Results that could not be written are kept, since they took minutes. */
  | { is: 'failed'; problem: string; unwritten?: StudyResults };

export interface StudyRun {
  stage: Stage;
  run(): void;
  write(results: StudyResults): void;
  cancel(): void;
}

const leftInWords = (time: string): string => say(`about ${time} left`, `encore ${time} environ`);

export function useStudy(workbook: Workbook, names: StudyNames): StudyRun {
  const [stage, setStage] = useState<Stage>({ is: 'idle' });
  const latest = useRef<AbortController>();
  // The workbench may open another workbook, which must not get this one's results.
  useEffect(() => () => latest.current?.abort(), [workbook]);

  async function write(results: StudyResults): Promise<void> {
    setStage({ is: 'writing' });
    try {
      setStage({ is: 'done', sheet: await alone(workbook, () => writeResults(workbook, names, results)) });
    } catch (error) {
      setStage({ is: 'failed', problem: messageOf(error), unwritten: results });
    }
  }

  async function run(): Promise<void> {
    const { signal } = (latest.current = new AbortController());
    setStage({ is: 'reading' });
    try {
      const { job, call, fingerprint } = await alone(workbook, () => planStudy(workbook, names, signal));
      const started = performance.now();
      let shown = -1;
      function report(done: number): void {
        const percent = Math.floor(100 * done);
        if (percent > shown && !signal.aborted)
          setStage({ is: 'running', percent, left: timeLeft(done, performance.now() - started, leftInWords) });
        shown = percent;
      }
      report(0);
      const table = await runInBackground(job, call, () => signal.aborted, report);
      if (!signal.aborted) await write({ table, fingerprint, finishedAt: new Date() });
    } catch (error) {
      if (!signal.aborted) setStage({ is: 'failed', problem: messageOf(error) });
    }
  }

  function cancel(): void {
    latest.current?.abort();
    setStage({ is: 'cancelled' });
  }

  return { stage, run: () => void run(), write: (results) => void write(results), cancel };
}
