// The script that each of the command's threads runs.
import { workerData } from 'node:worker_threads';
import { worker } from 'workerpool';
import { findFunction } from '../../functions/registry';
import type { PlannedCall } from '../../functions/runtime/workers';
import { sequence } from '../../src/numerics/vector';

const { name, args, items }: PlannedCall = workerData;
const job = findFunction(name)?.plan?.(args, items);

worker({ compute: (first: number, end: number) => sequence(end - first, first).map((piece) => job?.compute(piece)) });
