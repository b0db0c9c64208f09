import { runInNewContext } from 'node:vm';
import fc from 'fast-check';
import { answer } from '../../functions/answer';
import { transpose } from '../../functions/cells/cell';
import { readOptionItems } from '../../functions/cells/optionItems';
import { FUNCTIONS } from '../../functions/registry';
import { BLANKS, selected, withCell } from './cells';

// Each trial changes the example of a declaration. An `input` is the range given for one argument or option, by name.

const ERRORS = ['#N/A', '#REF!'];
const NUMBERS = [-1e308, -1e6, -1, -0.5, 1e-300, 0.5, 1, 2, 12, 100, 2025, 1e9, 1e15, 1e308];
const STRAYS = [...BLANKS, ...ERRORS, ...NUMBERS, true, 'text', '12', 'Total', 'constructor'];
const EMPTY_RANGES = [[], [[]], ...BLANKS.map((blank) => selected([[null]], blank, 3, 2))];
const ODD_RANGES = [
  [[0.5], [0.25], [0.25]],
  [[3, -2, 1e308]],
  [
    [1, 0.5],
    [2, 0.5],
  ],
  [
    ['Year', 'Value'],
    ['text', '#N/A'],
  ],
];

/** In ms. The trials of the slowest function take a few seconds. */
const HANG = 120_000;

/** An example of no more cells has each of them blanked, and put in error, in turn. */
const SOME_PLACES = 80;

const mapCells = (rows, change) => rows.map((row) => row.map(change));
const asRange = (arg) => mapCells(Array.isArray(arg) ? arg : [[arg]], (cell) => (cell === '' ? null : cell));

export function exampleInputs({ args, options = {}, example }) {
  const names = Object.keys(args);
  const ranges = example.args.map(asRange);
  const given = readOptionItems(ranges.slice(names.length), Object.keys(options));
  return Object.fromEntries([
    ...ranges.slice(0, names.length).map((cells, position) => [names[position], cells]),
    ...[...given].map(([name, { cells }]) => [name, cells]),
  ]);
}

export function answerTo(declared, inputs) {
  const options = Object.entries(inputs).filter(([name]) => !(name in declared.args));
  return answer(declared, [...Object.keys(declared.args).map((name) => inputs[name]), ...options.flat()]);
}

/** The ranges of all the examples, by what their reader takes: data for the options that an example leaves out. */
const SAMPLES = new Map(
  FUNCTIONS.flatMap((each) =>
    Object.entries(exampleInputs(each)).map(([name, cells]) => [
      (each.args[name] ?? each.options[name]).accepts,
      cells,
    ]),
  ),
);

const placesIn = (inputs) =>
  Object.entries(inputs).flatMap(([name, rows]) =>
    rows.flatMap((cells, row) => cells.map((cell, column) => ({ name, row, column, cell }))),
  );

/** The columns or labels that a reader's help names, most of which an example leaves out. */
const headingsIn = (accepts) =>
  accepts.match(/\b[A-Z][\w-]*( (?!(and|or|for|with|in|is|as|by|beside)\b)[a-z\d][\w-]*)*/g) ?? [];

const withHeading = (rows, accepts, heading, cell) =>
  accepts.includes('labels beside') ? [...rows, [heading, cell]] : rows.map((row, at) => [...row, at ? cell : heading]);

const seeded = (arbitrary, numRuns, seed) => fc.sample(arbitrary, { numRuns, seed, unbiased: true });

/** A trial is `changes` to the inputs, and what it `must` give beyond a sound outcome: the `same`, or `sameOrRefusal`. */
function* trialsOf(declared, inputs, seed) {
  const everyInput = (change) => Object.fromEntries(Object.entries(inputs).map(([name, rows]) => [name, change(rows)]));
  for (const blank of BLANKS) {
    const changes = everyInput((rows) => selected(rows, blank, 3, 3));
    yield { kind: 'generous ranges', changes, must: 'same', mayAsk: blank === 0 };
  }
  for (const [name, rows] of Object.entries(inputs)) {
    const numbers = (change) => ({
      [name]: mapCells(rows, (cell) => (typeof cell === 'number' ? change(cell) : cell)),
    });
    yield { kind: 'numbers as text', changes: numbers(String), must: 'sameOrRefusal' };
    // Turned over, a triangle without labels is another triangle.
    const isBare =
      (declared.args[name] ?? declared.options[name]).accepts.startsWith('origins down') &&
      typeof rows[0][0] === 'number';
    yield {
      kind: 'rows for columns',
      changes: { [name]: transpose(rows) },
      must: isBare ? undefined : 'sameOrRefusal',
    };
    for (const factor of [-1, 0, 1e-300, 1e15, 1e150, 1e300])
      yield { kind: 'scaled', changes: numbers((cell) => (Number.isFinite(cell * factor) ? cell * factor : 1e308)) };
    for (const cut of [rows.slice(0, 1), rows.slice(0, 2), rows.slice(1), rows.map((row) => row.slice(0, 1))])
      yield { kind: 'a part of the range', changes: { [name]: cut } };
  }
  for (const [name, { words = [], accepts }] of Object.entries({ ...declared.args, ...declared.options })) {
    const sample = SAMPLES.has(accepts) ? [SAMPLES.get(accepts)] : [];
    for (const cells of [...[...STRAYS, ...words].map((cell) => [[cell]]), ...EMPTY_RANGES, ...ODD_RANGES, ...sample])
      yield { kind: 'in place of the range', changes: { [name]: cells } };
    yield { kind: 'an error for the range', changes: { [name]: [['#REF!']] }, must: 'refusal' };
  }
  for (const [name, rows] of Object.entries(inputs)) {
    const { accepts } = declared.args[name] ?? declared.options[name];
    for (const [index, heading] of headingsIn(accepts).entries()) {
      if (rows.flat().includes(heading)) continue;
      for (const cell of seeded(fc.constantFrom(...STRAYS), 8, seed + index))
        yield { kind: 'one more column or label', changes: { [name]: withHeading(rows, accepts, heading, cell) } };
    }
  }
  const place = fc.constantFrom(...placesIn(inputs));
  const put = (changes, { name, row, column }, value) => ({
    ...changes,
    [name]: withCell(changes[name] ?? inputs[name], row, column, value),
  });
  const places = placesIn(inputs);
  for (const at of places.length <= SOME_PLACES ? places : new Set(seeded(place, SOME_PLACES, seed))) {
    // A heading in error is an unknown one, and so an extra column.
    yield {
      kind: 'an error cell',
      changes: put({}, at, '#REF!'),
      must: at.row > 0 || typeof at.cell === 'number' ? 'sameOrRefusal' : undefined,
    };
    if (typeof at.cell !== 'number') continue;
    const [changes, ...twins] = BLANKS.map((blank) => ({ [at.name]: selected(put({}, at, null)[at.name], blank) }));
    yield { kind: 'a blank cell', changes, twins };
  }
  const strays = fc.array(fc.tuple(place, fc.constantFrom(...STRAYS)), { minLength: 1, maxLength: 3 });
  for (const some of seeded(strays, 200, seed))
    yield { kind: 'stray cells', changes: some.reduce((changes, [at, value]) => put(changes, at, value), {}) };
  const settings = Object.entries(declared.options ?? {}).map(([name, { words }]) =>
    fc.constantFrom(...(words ?? [0.05, 1, 3])).map((cell) => [name, [[cell]]]),
  );
  if (settings.length < 3) return;
  for (const some of seeded(fc.array(fc.oneof(...settings), { minLength: 2, maxLength: 4 }), 40, seed))
    yield { kind: 'options together', changes: Object.fromEntries(some) };
}

const ASKS = /zeros=data or zeros=blank/;
const INTERNAL = /undefined|NaN|Infinity|\bnull\b|\[object|\[native|fault in Halley/;

function unsound(declared, { value, message }) {
  if (value) {
    const bad = value.flat().find((cell) => INTERNAL.test(cell));
    return bad === undefined ? undefined : `a cell holds ${bad}`;
  }
  const [named] = message.split(': ');
  const isNamed = named === 'options' || Object.hasOwn({ ...declared.args, ...declared.options }, named);
  return isNamed && /[.?]$/.test(message) && !INTERNAL.test(message) ? undefined : message;
}

/** Notes may differ, and a label may come back as the text that it was given as. */
const figuresOf = (rows) =>
  JSON.stringify(
    mapCells(
      rows.filter(([label]) => !/^Note/.test(label)),
      String,
    ),
  );
const isSame = (a, b) => figuresOf(a) === figuresOf(b) || figuresOf(a) === figuresOf(transpose(b));

/**
 * Both give a figure in one place, and not the same. One may stop sooner, as a table does whose last lx is blank, so the
 * last Total is set against the last Total, wherever each stands.
 */
function disagree(a, b) {
  const [totalA, totalB] = [a, b].map((rows) => rows.findLastIndex(([label]) => label === 'Total'));
  const twinOf = (at) => (at === totalA ? b[totalB] : at === totalB ? undefined : b[at]);
  return a.some((row, at) =>
    row.some((cell, column) => {
      const twin = twinOf(at)?.[column];
      return typeof cell === 'number' && typeof twin === 'number' && cell !== twin;
    }),
  );
}

function wrong(trial, outcome, expected, run) {
  const { must, twins = [] } = trial;
  if (outcome.error)
    return must === 'same' && !(trial.mayAsk && ASKS.test(outcome.message)) ? outcome.message : undefined;
  if (must === 'refusal') return 'it is not refused';
  if (must && !isSame(outcome.value, expected)) return 'the answer is another';
  const differs = twins.map(run).some(({ value }) => value && disagree(value, outcome.value));
  return differs ? 'the answer depends on how Excel hands the blank over' : undefined;
}

/** A fingerprint is of the cells as they are, and a batch answers a bad cell with a Note on its segment. */
const UNCOMPARED = ['AUDIT.HASH', 'ORSA.FINGERPRINT', 'RESERVE.BATCH'];

/** What went wrong in each trial that failed. */
export function sweep(declared, seed) {
  const inputs = exampleInputs(declared);
  const run = (changes) => answerTo(declared, { ...inputs, ...changes });
  const expected = run({}).value;
  const isComparable = !UNCOMPARED.includes(declared.name);
  const faults = [];
  let trial;
  const record = (fault) => fault && faults.push({ kind: trial.kind, fault, changes: trial.changes });
  function runTrials() {
    for (trial of trialsOf(declared, inputs, seed)) {
      const outcome = run(trial.changes);
      record(unsound(declared, outcome) ?? (isComparable && wrong(trial, outcome, expected, run)));
    }
  }
  try {
    // Unlike jest's own timeout, this one stops a loop that never yields.
    runInNewContext('runTrials()', { runTrials }, { timeout: HANG });
  } catch (error) {
    record(String(error));
  }
  return faults;
}
