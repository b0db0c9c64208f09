// When two cells count as the same, though different programs have saved or calculated them.
import type { Cell } from '../../functions/cells/cell';
import { operatorsAsCalls, tokenize, type Token } from '../formula';
import { fromStored } from '../xlsx/storedFormula';

const isOperand = (token: Token | undefined): boolean => token?.kind === 'reference' || token?.kind === 'name';

function spelling(token: Token, index: number, tokens: readonly Token[]): string {
  const { kind, text } = token;
  if (kind === 'text') return text;
  if (kind === 'number') return String(Number(text));
  // Between two ranges, a space is their intersection.
  if (kind === 'space') return isOperand(tokens[index - 1]) && isOperand(tokens[index + 1]) ? ' ' : '';
  // Excel shows this before a call that was stored as giving one value.
  if (text === '@' && tokens[index + 1]?.kind === 'function') return '';
  return text.toUpperCase().replace(/^'((?:[^']|'')*)'!/, (_, sheet: string) => `${sheet.replaceAll("''", "'")}!`);
}

/** Without the spaces, letter case, quotation marks and prefixes in which programs differ. */
function canonicalFormula(formula: string): string {
  const tokens = tokenize(operatorsAsCalls(fromStored(formula.replace(/^=/, ''))));
  return tokens
    .map(spelling)
    .map((text, at, all) => (/^(TRUE|FALSE)$/.test(text) && all[at + 1] !== '(' ? `${text}()` : text))
    .join('');
}

export function isSameFormula(a: string | undefined, b: string | undefined): boolean {
  return a === b || (a !== undefined && b !== undefined && canonicalFormula(a) === canonicalFormula(b));
}

const isSameWord = (a: Cell, b: Cell): boolean => (a ?? '') === (b ?? '');

/** To the 15 digits that every program keeps. A blank is not a 0. */
export function isSameInput(a: Cell, b: Cell): boolean {
  if (a === b || typeof a !== 'number' || typeof b !== 'number') return isSameWord(a, b);
  return a.toPrecision(15) === b.toPrecision(15) || Math.abs(a - b) <= 1e-15 * Math.abs(a);
}

const RESULT_TOLERANCE = 1e-9;

/** What is left of a difference of large figures on a sheet whose largest is `scale`. */
export function noiseAt(scale: number): number {
  return Math.min(1e-3, Math.max(1e-12, 1e-13 * scale));
}

/** Programs round differently along the way, so results may differ in their tenth digit, or by `noise` about 0. */
export function isSameResult(a: Cell, b: Cell, noise: number): boolean {
  if (a === b || typeof a !== 'number' || typeof b !== 'number') return isSameWord(a, b);
  const size = Math.max(Math.abs(a), Math.abs(b));
  return size <= noise || Math.abs(a - b) <= RESULT_TOLERANCE * size;
}
