import { suggestAmong } from '../../functions/cells/labels';
import { isInNamespace, NAMESPACE } from '../../functions/define';
import { noSuchFunction } from '../../functions/registry';
import { contextsOf, localNames, tokenize, type Token } from '../../workbook/formula';

export interface Vocabulary {
  hasFunction(name: string): boolean;
  sheets: readonly string[];
  /** Defined names and tables. */
  names: readonly string[];
  /** The names whose meaning depends on the cell that uses them. */
  relativeNames: readonly string[];
}

export interface Diagnosis {
  error: '#NAME?' | '#REF!' | '#VALUE!';
  message: string;
  /** Whether Excel may well calculate what the engine cannot. */
  isUnsupported?: boolean;
}

function syntaxProblem(tokens: readonly Token[]): string | undefined {
  const contexts = contextsOf(tokens);
  const count = (mark: string): number => tokens.filter(({ kind, text }) => kind === 'mark' && text === mark).length;
  if (count('"') > 0) return 'A quotation mark is not closed.';
  if (count('(') !== count(')') || count('{') !== count('}')) return 'Its brackets do not match.';
  if (tokens.some(({ text }, index) => text === ';' && contexts[index].within !== '{'))
    return 'Part its arguments with commas, not semicolons.';
  const last = tokens.findLast(({ kind }) => kind !== 'space');
  return last?.kind === 'mark' && !')}%#'.includes(last.text) ? `It ends with "${last.text}".` : undefined;
}

const isAmong = (name: string, names: readonly string[]): boolean =>
  names.some((other) => other.toUpperCase() === name.toUpperCase());

function tokenProblem({ kind, text }: Token, locals: ReadonlySet<string>, known: Vocabulary): Diagnosis | undefined {
  if (kind !== 'function' && kind !== 'name' && kind !== 'reference') return undefined;
  const split = text.lastIndexOf('!');
  const [sheet, word] = [
    text.slice(0, Math.max(0, split)).replace(/^'|'$/g, '').replaceAll("''", "'"),
    text.slice(split + 1),
  ];
  if (split >= 0 && !isAmong(sheet, known.sheets)) {
    if (sheet.includes('['))
      return {
        error: '#REF!',
        message: `${text} is in another workbook, which only Excel can read.`,
        isUnsupported: true,
      };
    if (sheet.includes(':'))
      return {
        error: '#REF!',
        message: `${text} spans several sheets, which only Excel can calculate.`,
        isUnsupported: true,
      };
    return { error: '#REF!', message: `There is no sheet ${sheet}. ${suggestAmong(sheet, known.sheets)}` };
  }
  if (kind === 'name' && isAmong(word, known.relativeNames)) {
    return {
      error: '#REF!',
      message: `The name ${word} holds a reference without $ signs, which only Excel can follow. Make it absolute.`,
      isUnsupported: true,
    };
  }
  if (kind === 'reference' || locals.has(word.toUpperCase()) || isAmong(word, known.names)) return undefined;
  if (known.hasFunction(word.toUpperCase()) && (kind === 'function' || /^(true|false)$/i.test(word))) return undefined;
  if (kind === 'name') {
    const hint =
      known.names.length > 0 ? suggestAmong(word, known.names) : 'Define it, or put text in double quotation marks.';
    return { error: '#NAME?', message: `There is no name ${word}. ${hint}` };
  }
  if (isInNamespace(word) || known.hasFunction(`${NAMESPACE}.${word.toUpperCase()}`)) {
    return { error: '#NAME?', message: noSuchFunction(word) };
  }
  return { error: '#NAME?', message: `The embedded engine has no function ${word}.`, isUnsupported: true };
}

/** What is wrong with the text of a formula. The engine would give a bare error code, or guess at what was meant. */
export function diagnose(formula: string, known: Vocabulary): Diagnosis | undefined {
  const tokens = tokenize(formula);
  const syntax = syntaxProblem(tokens);
  if (syntax) return { error: '#VALUE!', message: `The formula cannot be read. ${syntax}` };
  const locals = localNames(tokens);
  const problems = tokens.flatMap((token) => tokenProblem(token, locals, known) ?? []);
  return problems.find(({ isUnsupported }) => isUnsupported) ?? problems[0];
}
