// Runs the pieces of a long function on threads, as the add-in does on Web Workers. The package does not export its
// jobs, so the threads load the sources, which run slower than the build: only the ratio of two such times means anything.
const {
  isMainThread,
  MessageChannel,
  parentPort,
  receiveMessageOnPort,
  Worker,
  workerData,
} = require('node:worker_threads');
const { loadSourceNow } = require('../scripts/source');

let registry;
const plan = ({ name, args, items }) =>
  (registry ??= loadSourceNow('functions/registry.ts')).findFunction(name).plan(args, items);

/** The places in the shared counters. */
const [NEXT_PIECE, FINISHED] = [0, 1];
const PATIENCE = 300_000;

const threads = [];

function thread(index) {
  if (!threads[index]) {
    const { port1, port2 } = new MessageChannel();
    const worker = new Worker(__filename, { workerData: port2, transferList: [port2] });
    worker.unref();
    threads[index] = { worker, port: port1 };
  }
  return threads[index];
}

/** It waits for the threads, since the benchmark times only what returns its result. */
function runOnThreads(count, call) {
  const counters = new Int32Array(new SharedArrayBuffer(8));
  const used = Array.from({ length: count }, (_, index) => thread(index));
  used.forEach(({ worker }) => worker.postMessage({ call, counters }));
  const job = plan(call);
  for (let finished; (finished = Atomics.load(counters, FINISHED)) < count;) {
    if (Atomics.wait(counters, FINISHED, finished, PATIENCE) === 'timed-out')
      throw new Error('a thread did not answer');
  }
  const pieces = used.flatMap(({ port }) => receiveMessageOnPort(port).message).sort((a, b) => a.piece - b.piece);
  pieces.forEach(({ piece, figures }) => job.absorb(figures, piece));
  return job.finish();
}

if (!isMainThread) {
  parentPort.on('message', ({ call, counters }) => {
    const job = plan(call);
    const done = [];
    for (let piece; (piece = Atomics.add(counters, NEXT_PIECE, 1)) < job.pieces;)
      done.push({ piece, figures: job.compute(piece) });
    workerData.postMessage(done);
    Atomics.add(counters, FINISHED, 1);
    Atomics.notify(counters, FINISHED);
  });
}

module.exports = { runOnThreads };
