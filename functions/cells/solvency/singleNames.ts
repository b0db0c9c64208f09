import type { Issuer } from '../../../src/solvency/market/holding';
import { keyOf } from '../labels';

/** FNV-1a. */
const [OFFSET, PRIME] = [0x811c9dc5 | 0, 0x01000193];

/** A hash of the name's key, the letters and digits in lower case. For plain ASCII it is found without making the key. */
function hashOf(name: string, isKey = false): number {
  let hash = OFFSET;
  for (let index = 0; index < name.length; index++) {
    const code = name.charCodeAt(index);
    if (code > 126 && !isKey) return hashOf(keyOf(name), true);
    const lower = code >= 65 && code <= 90 ? code + 32 : code;
    if (lower > 126 || (lower >= 97 && lower <= 122) || (lower >= 48 && lower <= 57))
      hash = Math.imul(hash ^ lower, PRIME);
  }
  return hash ^ (hash >>> 15);
}

/** Punctuation between digits does count, or the codes 1-23 and 12-3 would be one counterparty. */
function isSameName(a: string, b: string): boolean {
  const numbersIn = (name: string): string => String(name.match(/\d+/g));
  return keyOf(a) !== '' && keyOf(a) === keyOf(b) && numbersIn(a) === numbersIn(b);
}

/**
 * Numbers the names of a list of `count` rows. Those that differ only in case, accents, spaces and punctuation are one,
 * with the spelling of the first. On 100,000 holdings, making each key and finding it in a Map was the largest cost.
 */
export function nameMatcher(count: number): (name: string) => Issuer {
  const size = 2 ** Math.ceil(Math.log2(2 * count + 2));
  // Each slot has a hash, and 1 more than the index of its name.
  const slots = new Int32Array(2 * size);
  const issuers: Issuer[] = [];
  return (name) => {
    const hash = hashOf(name);
    let slot = hash & (size - 1);
    for (; slots[2 * slot + 1] > 0; slot = (slot + 1) & (size - 1)) {
      if (slots[2 * slot] !== hash) continue;
      const known = issuers[slots[2 * slot + 1] - 1];
      if (known.name === name || isSameName(known.name, name)) return known;
    }
    const issuer = { name, index: issuers.length };
    slots[2 * slot] = hash;
    slots[2 * slot + 1] = issuers.push(issuer);
    return issuer;
  };
}
