import type { WorksheetFunction } from '../define';
import type { Language } from '../metadata';
import { alm } from './alm';
import { audit } from './audit';
import { be } from './be';
import { ceded } from './ceded';
import type { Wording, Wordings } from './common';
import { curve } from './curve';
import { esg } from './esg';
import { expense } from './expense';
import { ifrs17 } from './ifrs17';
import { life } from './life';
import { orsa } from './orsa';
import { pick } from './pick';
import { ppb } from './ppb';
import { reserve } from './reserve';
import { rm } from './rm';
import { scr } from './scr';
import { sii } from './sii';
import { term } from './term';
import { triangle } from './triangle';

// Only the build and the pane import this folder: it must stay out of the script that registers the functions.
export const WORDINGS: Wordings = {
  ...alm,
  ...audit,
  ...be,
  ...ceded,
  ...curve,
  ...esg,
  ...expense,
  ...ifrs17,
  ...life,
  ...orsa,
  ...pick,
  ...ppb,
  ...reserve,
  ...rm,
  ...scr,
  ...sii,
  ...term,
  ...triangle,
};

/** Names, options and result labels are the same in every language. What has no French keeps its English. */
export function describeInFrench({ name, summary, args }: WorksheetFunction): Wording {
  const french: Wording | undefined = WORDINGS[name];
  return {
    summary: french?.summary ?? summary,
    args: Object.fromEntries(Object.entries(args).map(([each, { help }]) => [each, french?.args[each] ?? help])),
  };
}

export const FRENCH: Language = {
  describe: describeInFrench,
  options: 'Un texte tel que "nom=valeur; nom=valeur", ou un nom suivi d’une valeur ou d’une plage :',
  andOthers: ', entre autres.',
};
