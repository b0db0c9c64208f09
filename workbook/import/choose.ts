import { keyOf, listed, suggestAmong, wordsOf } from '../../functions/cells/labels';
import { InputError } from '../../src/errors';
import type { Contents, Part } from './part';

export type Choices = Readonly<Record<string, string>>;

export function choiceText(choices: Choices): string {
  return Object.entries(choices)
    .map(([name, value]) => `${name}=${value}`)
    .join('; ');
}

/** The values that each choice takes among the parts, in the file's order. */
export function choicesAmong(parts: readonly Part[]): Map<string, string[]> {
  const all = parts.flatMap(({ choices }) => Object.entries(choices));
  const names = new Set(all.map(([name]) => name));
  return new Map(
    [...names].map((name) => [name, [...new Set(all.flatMap(([other, value]) => (other === name ? [value] : [])))]]),
  );
}

/** A full spelling wins. Failing one, a table may be called by some of its words: "TH décès" for "TH 00-02 décès". */
function matching(parts: readonly Part[], name: string, wanted: string): Part[] {
  const spellings = ({ choices, aliases }: Part): string[] =>
    name in choices ? [choices[name], ...(aliases?.[name] ?? [])] : [];
  const exact = parts.filter((part) => spellings(part).some((spelling) => keyOf(spelling) === keyOf(wanted)));
  if (exact.length > 0 || name !== 'table' || keyOf(wanted) === '') return exact;
  return parts.filter(
    ({ choices }) =>
      wordsOf(wanted).every((word) => wordsOf(choices.table).includes(word)) ||
      keyOf(choices.table).startsWith(keyOf(wanted)),
  );
}

export function choosePart({ parts, defaults }: Contents, choices: Choices): Part {
  const available = choicesAmong(parts);
  const all = { ...defaults, ...choices };
  let left = parts;
  for (const [name, wanted] of Object.entries(all)) {
    const values = available.get(name);
    if (!values)
      throw new InputError(`it has no choice "${name}"; its choices are ${listed([...available.keys()], 'and')}.`);
    const found = matching(parts, name, wanted);
    if (found.length === 0) throw new InputError(`it has no ${name} "${wanted}". ${suggestAmong(wanted, values)}`);
    left = left.filter((part) => found.includes(part));
  }
  if (left.length === 1) return left[0];
  const offered = (left.length > 0 ? left : parts).map((part) => `"${choiceText(part.choices)}"`);
  const problem = left.length > 0 ? `${left.length} of its parts fit` : `none of its parts has ${choiceText(all)}`;
  throw new InputError(`${problem}. Choose ${listed(offered)}.`);
}
