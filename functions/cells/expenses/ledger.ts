import type { Cost } from '../../../src/expenses/ledger';
import { dropPadding, firstFilledColumn, isBlankOrZero, type Cell, type Grid } from '../cell';
import type { Input } from '../input';
import { mapValues, readLabelledValues } from '../labelledValues';
import { isNamed, isTotalOrNote, keyOf, listed, suggestAmong, wordsOf, type Names } from '../labels';
import { checkCount } from '../limits';
import { isWords, share } from '../numbers';
import { readRecords } from '../records';
import { flagIn, nameIn } from '../solvency/rows';
import { wholeShares } from '../wholeShares';

export const FUNCTION: Names = ['Function', 'Destination', 'Fonction'];

const COLUMNS = {
  nature: ['Nature', 'Account', 'Compte'],
  amount: ['Amount', 'Cost', 'Montant', 'Coût'],
  function: FUNCTION,
  key: ['Key', 'Clé', 'Clé de répartition'],
  oneOff: ['One-off', 'Exceptional', 'Exceptionnel'],
} as const;

interface Keys {
  functions: string[];
  byName: Map<string, { name: string; shares: number[] }>;
}

const MOST_FUNCTIONS = 200;

/** Lines times functions. Each part is worked out in decimal arithmetic. */
const MOST_PARTS = 2_000_000;

const isHeader = ([, ...cells]: readonly Cell[]): boolean => cells.some(isWords);

/** Names down the first column and functions across, under any title. */
function readKeys(input: Input): Keys {
  input.checkNotError();
  const filled = dropPadding(input.cells);
  const keys: Keys = { functions: [], byName: new Map() };
  if (filled.length === 0) return keys;
  const margin = firstFilledColumn(filled);
  const grid: Grid = filled.map((row) => row.slice(margin));
  const top = grid.findIndex(isHeader);
  if (top < 0) input.refuse('it has no header. Select the names of the functions too, above the shares.');
  const columns = grid[top].flatMap((cell, column) => (column === 0 || isTotalOrNote(cell) ? [] : column));
  checkCount(input, columns.length, MOST_FUNCTIONS, 'functions');
  for (const column of columns) {
    const cell = grid[top][column];
    if (!isWords(cell))
      input.reject(cell === 0 ? null : cell, `the heading of column ${column + 1}`, 'the name of a function');
    if (isNamed(cell, keys.functions)) input.refuse(`two columns are headed "${cell}". Keep one.`);
    keys.functions.push(String(cell));
  }
  grid.forEach((row, line) => {
    if (line <= top || row.every(isBlankOrZero) || isTotalOrNote(row[0])) return;
    if (isBlankOrZero(row[0])) input.reject(null, `the first cell of row ${line + 1}`, 'the name of the key');
    const name = String(row[0]);
    if (keys.byName.has(keyOf(name))) input.refuse(`the key "${name}" comes twice. Give it once.`);
    const given = columns.map((column, index) =>
      input.amount(row[column], `${keys.functions[index]} of "${name}"`, share),
    );
    keys.byName.set(keyOf(name), { name, shares: wholeShares(input, given, `the shares of "${name}"`) });
  });
  return keys;
}

export interface Ledger {
  costs: Cost[];
  functions: string[];
}

export function readLedger(input: Input, keysInput: Input): Ledger {
  const records = readRecords(input, COLUMNS, [['nature'], ['amount']]);
  const { functions, byName } = readKeys(keysInput);
  function checkSize(): void {
    if (functions.length > MOST_FUNCTIONS) input.refuse(`it has over ${MOST_FUNCTIONS} functions. Group them.`);
    const most = Math.floor(MOST_PARTS / Math.max(1, functions.length));
    checkCount(input, records.lines.length, most, 'lines', ' for so many functions: add them up by nature');
  }
  checkSize();
  const keyed = functions.length;
  const positionOf = (name: string): number => {
    const known = functions.findIndex((each) => keyOf(each) === keyOf(name));
    if (known >= 0) return known;
    functions.push(name);
    checkSize();
    return functions.length - 1;
  };
  const costs = records.rows.map((row): Cost => {
    const [nature, direct, key] = (['nature', 'function', 'key'] as const).map((column) => nameIn(input, row, column));
    if (nature === '')
      input.reject(null, row.place('nature'), 'the nature of the cost, or leave out the row if it is a total');
    if (/^\s*((sub|sous)[- ]?)?total\b|\stotal\s*$/i.test(nature))
      input.refuse(`row ${row.rowNumber} is "${nature}", which would count its costs twice. Leave it out.`);
    const amount = row.amount('amount');
    if (flagIn(input, row, 'oneOff')) {
      if (direct || key) input.call.note('a one-off cost follows the other costs, whatever its Function or Key.');
      return { nature, amount, route: undefined };
    }
    if (direct && key) input.refuse(`row ${row.rowNumber} has both a Function and a Key. Keep one.`);
    if (direct) return { nature, amount, route: positionOf(direct) };
    const found = byName.get(keyOf(key || nature));
    if (found) return { nature, amount, route: found.shares };
    const known = [...byName.values()].map(({ name }) => name);
    return keysInput.missing(
      `there is no key "${key || nature}", for row ${row.rowNumber} of the ledger. ${suggestAmong(key || nature, known)}`,
    );
  });
  if (keyed > 0 && functions.length > keyed)
    input.call.note(
      `no key leads to ${listed(functions.slice(keyed))}, so direct costs are all there is. Check the spelling.`,
    );
  const padded = (route: Cost['route']): Cost['route'] =>
    typeof route === 'object' ? functions.map((_, index) => route[index] ?? 0) : route;
  return { functions, costs: costs.map((cost) => ({ ...cost, route: padded(cost.route) })) };
}

/** The share of each function that the best estimate bears. */
export function includedShares(functions: readonly string[], ledger: Input, given: Input | undefined): number[] {
  const labels = mapValues(Object.fromEntries(functions.map((name, index) => [index, name])), (name) => {
    return { names: [name] as const, bounds: share };
  });
  const values = given && readLabelledValues(given, labels);
  const isListed = (name: string): boolean =>
    given?.cells.some((row) => row.some((cell) => isNamed(cell, [name]))) === true;
  return functions.map((name, index) => {
    if (values && isListed(name)) return values.of[index];
    if (!wordsOf(name).includes('acquisition')) return 1;
    ledger.call.note(
      `${name} is left out of the base, as no new business is projected. The option include overrules that.`,
    );
    return 0;
  });
}
