import { editsBetween, wordsOf } from '../../functions/cells/labels';
import type { WorksheetFunction } from '../../functions/define';
import { describeInFrench } from '../../functions/french';
import { FUNCTIONS } from '../../functions/registry';
import { areaInBoth, areaOf } from './describe';

const IGNORED = new Set('act the of a an and for to in on le la les l de du des d un une et en pour au aux'.split(' '));

const tellingWords = (text: string): string[] => wordsOf(text).filter((word) => !IGNORED.has(word));

/** The words of each part of a function's help, in both languages, with what a match there is worth. */
type Entry = readonly (readonly [weight: number, words: readonly string[]])[];

let entries: Map<WorksheetFunction, Entry> | undefined;

function entryOf(declared: WorksheetFunction): Entry {
  const { name, summary, source, returns, args, options = {} } = declared;
  const french = describeInFrench(declared);
  const parts: [number, string[]][] = [
    [8, [name]],
    // A summary starts with what the function gives, and goes on to what it is given.
    [6, [summary, french.summary].flatMap((text) => tellingWords(text).slice(0, 2))],
    [4, [summary, french.summary]],
    [2, [source, ...areaInBoth(areaOf(declared))]],
    [
      1,
      [returns, ...Object.values(args).map(({ help }) => help), ...Object.values(french.args), ...Object.keys(options)],
    ],
  ];
  return parts.map(([weight, texts]) => [weight, [...new Set(wordsOf(texts.join(' ')))]]);
}

type Likeness = (wanted: string, word: string) => number;

const byStart: Likeness = (wanted, word) =>
  word === wanted
    ? 1
    : word.startsWith(wanted) || `${word}s` === wanted
      ? 0.8
      : wanted.length > 4 && word.includes(wanted)
        ? 0.5
        : 0;

const bySlip: Likeness = (wanted, word) =>
  byStart(wanted, word) || (wanted.length > 3 && editsBetween(wanted, word) <= (wanted.length > 6 ? 2 : 1) ? 0.5 : 0);

function ranked(words: readonly string[], likeness: Likeness): WorksheetFunction[] {
  entries ??= new Map(FUNCTIONS.map((declared) => [declared, entryOf(declared)]));
  return [...entries]
    .flatMap(([declared, entry]) => {
      const scores = words.map((wanted) =>
        Math.max(...entry.map(([weight, own]) => weight * Math.max(0, ...own.map((word) => likeness(wanted, word))))),
      );
      // French and English words often start alike, as marge and margin do.
      const isAkin = words.some(
        (word) => word.length > 3 && declared.name.includes(`.${word.slice(0, 4).toUpperCase()}`),
      );
      const isNamed = wordsOf(declared.name).join('').endsWith(words.join(''));
      return isNamed || !scores.includes(0)
        ? [{ declared, score: scores.reduce((a, b) => a + b, isNamed ? 10 : Number(isAkin)) }]
        : [];
    })
    .sort((a, b) => b.score - a.score)
    .map(({ declared }) => declared);
}

/** The functions that have every word, in English or French, the likeliest first. Failing any, a slip is forgiven. */
export function searchFunctions(query: string): WorksheetFunction[] {
  const typed = wordsOf(query).slice(0, 12);
  const telling = tellingWords(typed.join(' '));
  const words = telling.length > 0 ? telling : typed.filter((word) => word !== 'act');
  if (words.length === 0) return [...FUNCTIONS];
  const found = ranked(words, byStart);
  return found.length > 0 ? found : ranked(words, bySlip);
}
