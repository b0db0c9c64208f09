import { partedAt } from '../../calls';
import { joinTokens, tokenize, type Token } from '../../formula';
import { isSameName } from '../../workbook';

/** Excel's limit on the length of a formula. */
const LONGEST_FORMULA = 8192;

const isCallOf =
  (name: string) =>
  (token: Token): boolean =>
    token.kind === 'function' && isSameName(token.text, name);

/** Brackets are needed only around an operation. */
function asOperand(tokens: readonly Token[]): readonly Token[] {
  const isOneCall = tokens[0]?.kind === 'function' && partedAt(',', tokens, 2).end === tokens.length - 1;
  const isPlain = tokens.length === 1 || (tokens.length === 2 && tokens[1].text === '#');
  return isOneCall || isPlain ? tokens : tokenize(`(${joinTokens(tokens)})`);
}

/** The formula with each name of LET replaced by what it stands for. One that has a LAMBDA is left as it is. */
export function withoutLets(formula: string): string {
  let tokens: readonly Token[] = tokenize(formula).filter(({ kind }) => kind !== 'space');
  if (!tokens.some(isCallOf('LET')) || tokens.some(isCallOf('LAMBDA'))) return formula;
  // The last LET has no other inside it, and a later name hides an earlier one.
  for (let at; (at = tokens.findLastIndex(isCallOf('LET'))) >= 0;) {
    const { parts, end } = partedAt(',', tokens, at + 2);
    let body = parts[parts.length - 1];
    for (let index = parts.length - 3; index >= 0; index -= 2) {
      const [name, meaning] = [joinTokens(parts[index]), asOperand(parts[index + 1])];
      body = body.flatMap((token) => (token.kind === 'name' && isSameName(token.text, name) ? meaning : token));
      if (body.length > LONGEST_FORMULA) return formula;
    }
    tokens = [...tokens.slice(0, at), ...asOperand(body), ...tokens.slice(end + 1)];
  }
  return joinTokens(tokens);
}
