import type { CurrencyBook } from '../../../src/nonlife/currencies';
import { dropPadding, isBlankOrZero, type Cell } from '../cell';
import { readCurve } from '../curve';
import { Input } from '../input';
import { isNamed, isTotalOrNote, listed } from '../labels';
import { readList } from '../list';
import { isWords, numberIn, positive } from '../numbers';
import { readSeries } from '../series';
import { yearly } from './yearly';

const LABELS = ['Year', 'Years', 'Année', 'Exercice', 'Maturity', 'Maturité', 'Term', 'Échéance'];

/** Each column of a table by year or maturity, under its currency, as a range of its own. */
function columnsOf(input: Input, labels: string, heading: string): Map<string, Input> {
  const { header, rows, width } = readList(input);
  // A first column under a currency would be read as the years, and that currency lost.
  const isLabelled = header && (isBlankOrZero(header[0]) || isNamed(header[0], LABELS));
  if (!isLabelled || width < 2) input.refuse(`give a header with ${labels} and the currencies, and a column for each.`);
  const columns = new Map<string, Input>();
  header.forEach((currency, at) => {
    if (at === 0 || isTotalOrNote(currency)) return;
    if (!isWords(currency)) {
      if (rows.every((row) => isBlankOrZero(row[at]))) return;
      input.reject(null, `the heading of column ${at + 1}`, 'a currency');
    }
    const code = String(currency).trim().toUpperCase();
    if (columns.has(code)) input.refuse(`${code} comes twice. Give each currency once.`);
    const cells = [[labels, heading], ...rows.map((row) => [row[0], row[at]])];
    columns.set(code, new Input(`${input.name}: ${code}`, cells, input.call));
  });
  return columns;
}

/** The rate beside a currency, or under it. */
function exchangeRateOf(input: Input, code: string): number {
  const grid = dropPadding(input.cells);
  const found = grid.flatMap((cells, row): Cell[] =>
    cells.flatMap((cell, column) => {
      if (!isNamed(cell, [code])) return [];
      const beside = cells.slice(column + 1);
      const [rate = null, next] = numberIn(beside[0]) ? beside : grid.slice(row + 1).map((line) => line[column]);
      if (numberIn(rate) && numberIn(next)) input.refuse(`${code} has several figures. Give its closing rate alone.`);
      return [isWords(rate) ? (beside[0] ?? null) : rate];
    }),
  );
  if (found.length === 0) input.missing(`it has no rate for ${code}. Add one, which is 1 for the reporting currency.`);
  if (found.length > 1) input.refuse(`${code} comes twice. Give each currency once.`);
  return input.number(found[0], `the rate of ${code}`, positive);
}

export function readCurrencyBooks(
  payments: Input,
  curves: Input,
  rates: Input,
  pool: Input | undefined,
): CurrencyBook[] {
  const byCurrency = columnsOf(curves, 'Maturity', 'Spot');
  const known = listed([...byCurrency.keys()]);
  const pooled = pool?.single('a currency');
  const shared = isBlankOrZero(pooled) ? undefined : String(pooled).trim().toUpperCase();
  if (pool && shared && !byCurrency.has(shared)) pool.reject(pooled, 'it', `a currency that has a curve: ${known}`);

  return [...columnsOf(payments, 'Year', 'Payments')].map(([currency, column]) => {
    const own = byCurrency.get(currency);
    const spots = own ?? byCurrency.get(shared ?? '');
    if (!spots) curves.missing(`it has no column ${currency}. Add one, or name another's curve in the option pool.`);
    if (!own) curves.call.note(`${currency} is discounted on the curve of ${shared}.`);
    return {
      currency,
      payments: yearly(readSeries(column, { column: ['Payments'] })),
      curve: readCurve(spots),
      exchangeRate: exchangeRateOf(rates, currency),
    };
  });
}
