import { distance } from 'fastest-levenshtein';
import type { Cell } from './cell';

/** Lower-case words without accents. */
export function wordsOf(label: Cell | undefined): string[] {
  const plain = String(label ?? '')
    .normalize('NFD')
    .replace(/\p{M}/gu, '');
  return plain.toLowerCase().match(/[\p{L}\d]+/gu) ?? [];
}

/** The same few labels come in every call and every row, and normalising them would be most of the work. */
const KEYS = new Map<Cell | undefined, string>();
const MOST_KEYS = 5000;

/** Labels match whatever their case, accents, spaces and punctuation. */
export function keyOf(label: Cell | undefined): string {
  let key = KEYS.get(label);
  if (key === undefined) {
    if (KEYS.size === MOST_KEYS) KEYS.clear();
    KEYS.set(label, (key = wordsOf(label).join('')));
  }
  return key;
}

/** The names that one thing goes by: the one that Halley shows, then other English and French ones. */
export type Names = readonly [shown: string, ...others: string[]];

export function isNamed(label: Cell | undefined, names: readonly string[]): boolean {
  if (typeof label !== 'string') return false;
  const key = keyOf(label);
  return names.some((name) => keyOf(name) === key);
}

/** The first label that matches an earlier one. */
export function firstRepeated<Label extends Cell>(labels: readonly Label[]): Label | undefined {
  const seen = new Set<string>();
  return labels.find((label) => seen.size === seen.add(keyOf(label)).size);
}

export function isTotalLabel(label: Cell | undefined): boolean {
  return typeof label === 'string' && /^\s*(grand )?(total|totals|totaux|total g[ée]n[ée]ral)\s*:?\s*$/i.test(label);
}

export function isNoteLabel(label: Cell | undefined): boolean {
  return typeof label === 'string' && /^\s*Note(s?\s*(:|\d|$)|\s)/i.test(label);
}

/** The rows that the next function skips when it is given a result table. */
export function isTotalOrNote(label: Cell | undefined): boolean {
  return isTotalLabel(label) || isNoteLabel(label);
}

export function listed(items: readonly Cell[], conjunction = 'or'): string {
  if (items.length > 16) return `${items.slice(0, 12).join(', ')} and ${items.length - 12} more`;
  return items.length < 2 ? items.join('') : `${items.slice(0, -1).join(', ')} ${conjunction} ${items.at(-1)}`;
}

/** How many letters set two labels apart. */
export function editsBetween(a: Cell, b: Cell): number {
  return distance(keyOf(a), keyOf(b));
}

/** A sentence that offers the nearest of the known labels. */
export function suggest(unknown: Cell, known: readonly Names[]): string {
  const key = keyOf(unknown);
  const remoteness = (name: string): number => {
    const other = keyOf(name);
    const isPart = Math.min(key.length, other.length) >= 3 && (other.includes(key) || key.includes(other));
    return (distance(key, other) / Math.max(key.length, other.length, 1)) * (isPart ? 0.25 : 1);
  };
  const [nearest] = known
    .map((names) => ({ shown: names[0], remoteness: Math.min(...names.map(remoteness)) }))
    .sort((a, b) => a.remoteness - b.remoteness);
  if (!nearest) return 'There is none to choose from.';
  if (known.length === 1 && nearest.remoteness > 0.5) return `The only one is "${nearest.shown}".`;
  if (nearest.remoteness <= 0.5) return `Did you mean "${nearest.shown}"?`;
  return `The nearest is "${nearest.shown}", among ${listed(
    known.map(([shown]) => shown),
    'and',
  )}.`;
}

export function suggestAmong(unknown: Cell, known: readonly string[]): string {
  return suggest(
    unknown,
    known.map((name): Names => [name]),
  );
}
