import { keyOf, listed, suggestAmong, wordsOf } from '../../functions/cells/labels';
import { InputError } from '../../src/errors';
import { toValidName } from '../names';
import type { Choices, Contents, Part } from './part';

/** These go without saying. */
const PLAIN: Choices = { shock: 'none', show: 'curve' };

export function choiceText(choices: Readonly<Record<string, string | undefined>>): string {
  return Object.entries(choices)
    .filter(([name, value]) => value !== undefined && PLAIN[name] !== value)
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
  const withWords = (fits: (own: string, word: string) => boolean): Part[] =>
    parts.filter(({ title }) => wordsOf(wanted).every((word) => wordsOf(title).some((own) => fits(own, word))));
  const phrase = (text: string): string => ` ${wordsOf(text).join(' ')} `;
  const attempts = [
    parts.filter(({ title }) => phrase(title).includes(phrase(wanted))),
    withWords((own, word) => own === word),
    parts.filter(({ choices }) => keyOf(choices.table).startsWith(keyOf(wanted))),
    withWords((own, word) => own === word || (word.length > 3 && own.startsWith(word))),
  ];
  return attempts.find((found) => found.length > 0) ?? [];
}

/** The parts that a value selects. Where it lists several, or is "all", the choice is a multiple one. */
function selectedBy(parts: readonly Part[], name: string, wanted: string): { found: Part[]; isMultiple: boolean } {
  const available = choicesAmong(parts);
  const values = available.get(name);
  if (!values)
    throw new InputError(`it has no choice "${name}"; its choices are ${listed([...available.keys()], 'and')}.`);
  const whole = matching(parts, name, wanted);
  if (whole.length > 0 && (name !== 'table' || !wanted.includes(',') || values.includes(wanted)))
    return { found: whole, isMultiple: false };
  if (keyOf(wanted) === 'all') return { found: parts.filter(({ choices }) => name in choices), isMultiple: true };
  const found = wanted.split(',').flatMap((each) => {
    const some = matching(parts, name, each);
    if (some.length === 0) throw new InputError(`it has no ${name} "${each.trim()}". ${suggestAmong(each, values)}`);
    return some;
  });
  return { found, isMultiple: true };
}

function theOne(fitting: readonly Part[]): Part {
  const primary = fitting.filter(({ isSecondary }) => !isSecondary);
  const left = primary.length > 0 ? primary : fitting;
  if (left.length > 1) {
    const differing = [...choicesAmong(left)].filter(([, values]) => values.length > 1);
    const offer =
      left.length <= 16
        ? listed(left.map((part) => `"${choiceText(part.choices)}"`))
        : differing.map(([name, values]) => `${name} among ${listed(values, 'and')}`).join('; and ');
    throw new InputError(`${left.length} of its parts fit. Choose ${offer}.`);
  }
  if (left[0].problem) throw new InputError(left[0].problem);
  return left[0];
}

/** One part for each combination of the choices that list several values, as in `country=France,Italy; va=all`. */
export function chooseParts({ parts, defaults }: Contents, choices: Choices): Part[] {
  const all = { ...defaults, ...choices };
  const multiple: string[] = [];
  let left = parts;
  for (const [name, wanted] of Object.entries(all)) {
    const { found, isMultiple } = selectedBy(parts, name, wanted);
    if (isMultiple) multiple.push(name);
    left = left.filter((part) => found.includes(part));
  }
  if (left.length === 0) {
    const offered = parts.map((part) => `"${choiceText(part.choices)}"`);
    throw new InputError(`none of its parts has ${choiceText(all)}. Choose ${listed(offered)}.`);
  }
  const keyFor = (part: Part): string => JSON.stringify(multiple.map((name) => part.choices[name]));
  return [...new Set(left.map(keyFor))].map((key) => theOne(left.filter((part) => keyFor(part) === key)));
}

export function choosePart(contents: Contents, choices: Choices): Part {
  const [part] = chooseParts(contents, choices);
  return part;
}

/** What a value adds to a name, where that is not the value itself. */
const SUFFIXES: Readonly<Record<string, Choices>> = {
  va: { no: '', yes: 'VA' },
  shock: { none: '', up: 'Up', down: 'Down' },
  show: { curve: '', parameters: 'Parameters' },
};

export interface NamedPart {
  part: Part;
  name: string;
}

/** One part takes the name as it is. Several add what sets them apart: RFR_France, RFR_France_VA_Up. */
export function nameParts(parts: readonly Part[], name: string): NamedPart[] {
  const differing = [...choicesAmong(parts)].flatMap(([choice, values]) => (values.length > 1 ? [choice] : []));
  return parts.map((part) => {
    const suffixes = differing.map((choice) => SUFFIXES[choice]?.[part.choices[choice]] ?? part.choices[choice]);
    return { part, name: suffixes.some(Boolean) ? toValidName([name, ...suffixes.filter(Boolean)].join('_')) : name };
  });
}
