// What headings and titles say, in English, French and German.
import type { Cell } from '../../../functions/cells/cell';
import { keyOf, wordsOf } from '../../../functions/cells/labels';
import { otherRatesIn, type OtherRates } from '../../../functions/cells/mortality/headings';
import { isWords } from '../../../functions/cells/numbers';
import type { Overrules } from '../overrules';

const plain = (text: Cell | undefined): string => wordsOf(text).join(' ');

export const SEXES = {
  male: ['males', 'men', 'man', 'm', 'h', 'homme', 'hommes', 'masculin', 'manner', 'maenner', 'mannlich', 'th', 'tgh'],
  female: ['females', 'women', 'woman', 'f', 'w', 'femme', 'femmes', 'feminin', 'frauen', 'weiblich', 'tf', 'tgf'],
  both: ['ensemble', 'total', 'unisex', 'unisexe'],
} as const;
export type Sex = keyof typeof SEXES;

const ALL_SEXES = ['male', 'female', 'both'] as const;
const isSexWord = (word: string, sex: Sex): boolean => word === sex || SEXES[sex].some((other) => other === word);

/** French tables are named TH or TGH for men, and TF or TGF for women. One letter counts only beside a symbol, as in "qx F". */
export function sexIn(text: Cell | undefined): Sex | undefined {
  const all = wordsOf(text).map((word) => word.replace(/\d+$/, ''));
  const isBrief = all.every((word, index) => index === all.length - 1 || /^[lq]x?$/.test(word));
  const words = all.filter((word) => word.length > 1 || isBrief);
  const sexes = ALL_SEXES.filter((sex) => words.some((word) => isSexWord(word, sex)));
  return sexes.length === 1 ? sexes[0] : undefined;
}

/** "Sexe masculin" says nothing more than the choice sex does. "TH" is also a name. */
export function isOnlySex(text: Cell): boolean {
  const words = wordsOf(text).filter((word) => !/^sexe?s?$/.test(word));
  return words.length === 1 && !/^tg?[hf]/.test(words[0]) && sexIn(words[0]) !== undefined;
}

export function basisIn(texts: readonly string[]): NonNullable<Overrules['basis']> {
  const all = texts.map(plain).join(' | ');
  if (/\b(nearest birthday|anb)\b/.test(all)) return 'nearest';
  if (/\b(last birthday|alb|revolue?s?|life tables (period|cohort) \d+x\d+)\b/.test(all)) return 'last';
  return /\batteint dans l annee\b/.test(all) ? 'year' : 'unknown';
}

export function yearsIn(texts: readonly Cell[]): 'generational' | 'calendar' | undefined {
  for (const text of texts.map(plain)) {
    if (/\b(naissance|generations?|generational|birth(?!day)|born|cohorts?|cohortes?|geburts\w+)\b|^tg[hf]/.test(text))
      return 'generational';
    if (/\b(calendar|calendaires?|civiles?|period|periode|moment|kalenderjahr)\b|\batteint dans l annee\b/.test(text))
      return 'calendar';
  }
  return undefined;
}

export function isAgeHeading(cell: Cell): boolean {
  const words = isWords(cell) ? wordsOf(cell) : [];
  const at = words.findIndex((word) => /^(ages?|alter|edad|eta|leeftijd)$/.test(word));
  return (
    keyOf(cell) === 'x' ||
    (at >= 0 && at <= 2 && words.length <= 8 && !roleIn(cell)?.match(/^(rates|survivors|age shifts)$/))
  );
}

/** 65, "65 ans", the open group "110+", or the first age of a group such as "1-4". */
export function ageIn(cell: Cell | undefined): number | undefined {
  const pattern =
    /^(?:age )?(\d{1,3})\s*(?:ans?|years?|jahre?)?\s*(?:\+|(?:et|ou|and|or|und) \p{L}+|(?:[-–à]|to)\s*\d{1,3}(?: ans)?)?$/iu;
  const age = typeof cell === 'string' ? Number(pattern.exec(cell.trim())?.[1]) : cell;
  return typeof age === 'number' && Number.isInteger(age) && age >= 0 && age <= 150 ? age : undefined;
}

export type Role = 'rates' | 'survivors' | 'central' | 'year' | 'born' | 'sex' | 'other' | OtherRates;

const SYMBOLS: readonly [Role, RegExp][] = [
  ['survivors', /^(l[xy]?|s[xy]|[ls] [xy])\b(?! age)/],
  ['rates', /^(1 ?000 ?)?q(bar|hat)?[xy]?(\b|\d)|\bq[xy]\b/],
  ['central', /^m[xy]\b|^m [xy]\b/],
  ['other', /^([acdenprt]|mu) ?[xy]\b/],
  ['year', /^(years?|annees?|periode?|jahr|calendar year)$/],
  ['born', /^(born|birth year|year of birth|generation|cohort|annee de naissance)$/],
  ['sex', /^(sexe?|gender|geschlecht)$/],
];

const PHRASES: readonly [Role, RegExp][] = [
  [
    'other',
    /\b(esperance|expectancy|lebenserwartung|exposures?|exposition|deaths|population|\w*anteil|\w*faktor|factors?|ubersterblichkeit)\b/,
  ],
  ['central', /\b(central|force of mortality)\b/],
  [
    'rates',
    /\b(quotients?|sterblichkeit|sterbewahrscheinlichkeit\w*|mortality|mortalite|death (rates?|probabilit\w+)|probabilit\w+ (of|de) (death|dying|deces)|taux de deces)\b/,
  ],
  ['survivors', /\b(survivors?|survivant\w*|uberlebende\w*|number of lives)\b/],
];

/** What a heading says that its column holds. Of "quotient pour 100 000 survivants", the first word counts. */
export function roleIn(heading: Cell | undefined): Role | undefined {
  if (!isWords(heading)) return undefined;
  const text = plain(heading);
  const [phrase] = PHRASES.map(([role, pattern]) => ({ role, at: text.search(pattern) }))
    .filter(({ at }) => at >= 0)
    .sort((a, b) => a.at - b.at);
  return otherRatesIn(heading) ?? SYMBOLS.find(([, pattern]) => pattern.test(text))?.[0] ?? phrase?.role;
}
