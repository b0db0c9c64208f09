const { execFileSync } = require('node:child_process');
const { call } = require('../../dist/node');
const { PRINT_PEAK } = require('../measure');
const { PAST_LIMITS, SURVIVORS, company, settings, times, triangle } = require('../pastLimits');

/** Ten times the job may take 30% more than ten times the time and memory, as caches and the collector favour the smaller. */
const GROWTH = 13;

/** In MB. A process's peak moves by about this much with the timing of the collector. */
const NOISE = 10;

const scaled = (rows, run) => rows.map((row) => row.map((cell) => cell && cell * (1 + 1e-6 * run)));

/** `makeCall(size, run)` gives the call. `sizes` are the usual one, and that of a job ten times as large. */
const KINDS = [
  {
    name: 'triangle: Mack on 120 by 120, then on ten times the cells',
    sizes: [120, 380],
    makeCall: (size, run) => ['RESERVE.MACK', scaled(triangle(size), run)],
  },
  {
    name: 'records: the spread risk of 10,000 holdings, then of 100,000',
    sizes: [10_000, 100_000],
    makeCall: (size, run) => [
      'SCR.SPREAD',
      [['Value', 'Duration', 'Step'], ...times(size, (index) => [1000 + run, 1 + (index % 23), 1 + (index % 6)])],
      2025,
    ],
  },
  {
    name: 'records: the value of 10,000 term policies, then of 100,000',
    sizes: [10_000, 100_000],
    makeCall: (size, run) => [
      'TERM.VALUE',
      [
        ['Age', 'Sum insured', 'Term', 'Premium'],
        ...times(size, (index) => [20 + (index % 41), 1e5 + run, 5 + (index % 26), 900]),
      ],
      SURVIVORS,
      0.02,
    ],
  },
  {
    name: 'records: 20 IFRS 17 groups over 30 years, then 200',
    sizes: [20, 200],
    makeCall: (size, run) => [
      'IFRS17.GMM',
      [
        ['Group', 'Time', 'Premiums', 'Claims', 'Coverage units'],
        ...times(size, (group) =>
          times(31, (year) => [`G${group}`, year, year ? 0 : 3000 + run, year ? 90 : 0, year ? 1 : 0]),
        ).flat(),
      ],
      0.02,
    ],
  },
  {
    name: 'simulations: 10,000 of a 20 by 20 triangle, then 100,000',
    sizes: [10_000, 100_000],
    makeCall: (size, run) => ['RESERVE.BOOTSTRAP', triangle(20), size, run],
  },
  {
    name: 'scenarios: the savings model on 1,000, then on 10,000',
    sizes: [1000, 10_000],
    makeCall: (size, run) => ['ALM.BE', ...company({ points: 10, scenarios: size }).with(5, 0.02 + 1e-7 * run)],
  },
  {
    name: 'horizon: the savings model over 12 years, then over 120',
    sizes: [12, 120],
    makeCall: (size, run) => [
      'ALM.BE',
      ...company({ points: 10, scenarios: 1000, horizon: size }).with(5, 0.02 + 1e-7 * run),
    ],
  },
  {
    name: 'horizon: a premium provision over 100 years, then over 1,000',
    sizes: [100, 1000],
    makeCall: (size, run) => ['BE.PREMIUM', 1000, times(size, () => [500 + run]), 0.7, [[0.6, 0.3, 0.1]], 0.02],
  },
  {
    name: 'result: 200 scenarios listed over 50 years, then 2,000',
    sizes: [200, 2000],
    makeCall: (size, run) => ['ESG.SCENARIOS', 0.02 + 1e-7 * run, settings(size), 50],
  },
];

/** In ms: the median of five runs, after a warm-up that is as much work whatever the size. */
function timeOfKind(kind, size) {
  const { makeCall, sizes } = KINDS[kind];
  const timeOf = (run) => {
    const args = makeCall(sizes[size], run);
    const start = performance.now();
    call(...args);
    return performance.now() - start;
  };
  times(size === 0 ? 20 : 2, timeOf);
  return times(5, (run) => timeOf(20 + run)).sort((a, b) => a - b)[2];
}

/** In ms, with nothing warmed up. */
function timeOfRefusal(index) {
  const { makeCall, refusal } = PAST_LIMITS[index];
  const args = makeCall();
  const start = performance.now();
  try {
    call(...args);
  } catch (error) {
    if (refusal.test(error.message)) return performance.now() - start;
  }
  return Infinity;
}

const TASKS = {
  idle: () => 0,
  once: (kind, size) => call(...KINDS[kind].makeCall(KINDS[kind].sizes[size], 0)).length,
  timeOfKind,
  timeOfRefusal,
};

/** Runs one of the tasks in a new process, and gives its figure and the peak memory in MB. */
function apart(...task) {
  const output = execFileSync(process.execPath, [...PRINT_PEAK, __filename, ...task.map(String)], { encoding: 'utf8' });
  const [figure, peak] = output.trim().split('\n').map(Number);
  return { figure, peak };
}

const figure = (value) => String(Number(value.toPrecision(3)));

function growthOf(kind) {
  const [usual, larger] = [0, 1].map((size) => apart('timeOfKind', kind, size).figure);
  const idle = apart('idle').peak;
  const [less, more] = [0, 1].map((size) => Math.max(0, apart('once', kind, size).peak - idle));
  return [
    [
      larger <= GROWTH * usual,
      `${figure(usual)} ms, then ${figure(larger)}: ${figure(larger / usual)} times, at most ${GROWTH}`,
    ],
    [
      more <= GROWTH * less + NOISE,
      `${less.toFixed(0)} MB above an idle process, then ${more.toFixed(0)}: at most ${GROWTH} times`,
    ],
  ];
}

function refusals() {
  return PAST_LIMITS.map(({ limit, makeCall }, index) => {
    const { figure: time, peak } = apart('timeOfRefusal', index);
    return [time <= 1000 && peak <= 200, `${limit}, ${makeCall()[0]}: ${time.toFixed(0)} ms, ${peak.toFixed(0)} MB`];
  });
}

module.exports = [
  ...KINDS.map(({ name }, kind) => ({ name: `Growth with the ${name}`, verdicts: () => growthOf(kind) })),
  { name: 'Past a limit, the refusal comes within 1,000 ms and 200 MB, input included', verdicts: refusals },
];

if (require.main === module) {
  const [task, ...args] = process.argv.slice(2);
  console.log(TASKS[task](...args.map(Number)));
}
