import type { HoldingKind } from '../../../src/solvency/market/holding';
import type { Input } from '../input';
import { isNamed } from '../labels';
import { isWords } from '../numbers';
import type { Records } from '../records';
import { CURRENCIES } from './currencies';
import { headerOf, HOLDING_KEYS, type HoldingKey, type HoldingRow } from './holdingColumns';
import { KINDS_OF_HOLDING } from './holdingKinds';

const SAMPLE = 200;

/** Kinds under a heading that is not known would be skipped, and every holding taken to be of the `assumed` one. */
export function checkKindsAreRead(input: Input, records: Records<HoldingKey>, assumed: HoldingKind): void {
  const used = HOLDING_KEYS.map(records.position);
  const sample = Array.from(records.lines.subarray(0, SAMPLE), (line) => records.grid[line]);
  headerOf(records).forEach((heading, column) => {
    if (used.includes(column) || !isWords(heading)) return;
    const kinds = sample.flatMap((cells) => (isWords(cells[column]) ? [KINDS_OF_HOLDING.find(cells[column])] : []));
    if (kinds.every((named) => !named || named.kind === assumed)) return;
    if (kinds.every(Boolean))
      input.refuse(`the column "${heading}" holds kinds of holding, and there is no column Kind. Head it Kind.`);
    input.call.note(`there is no column Kind, so every holding counts as ${assumed}, whatever "${heading}" says.`);
  });
}

export function noteDurationHeading(input: Input, records: Records<HoldingKey>): void {
  if (isNamed(headerOf(records)[records.position('duration')], ['Durée']))
    input.call.note('Durée is taken to be the modified duration, and not the time to maturity.');
}

const EEA_CURRENCIES = new Set('EUR BGN CHF CZK DKK HRK HUF ISK NOK PLN RON SEK'.split(' '));

/** What makes a holding bear less than it may have to. */
export function noteReliefs(input: Input, row: HoldingRow, kind: HoldingKind): void {
  if (kind === 'mortgage')
    input.call.note('a mortgage bears default risk in place of spread risk. If it fails Art. 191, write loan.');
  if (kind !== 'EEA government') return;
  const cell = row.cell('currency');
  const currency = cell === 'EUR' ? cell : CURRENCIES.find(cell);
  if (currency && !EEA_CURRENCIES.has(currency))
    input.call.note(
      `an EEA government holding in ${currency} bears no charge. A state's debt in a foreign currency does: write bond.`,
    );
}

export const NEGATIVE_LIABILITY =
  'liabilities are positive here, so a negative one counts as an asset. Check its sign.';
