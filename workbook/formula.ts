import { columnIndex, columnName, SHEET_COLUMNS, SHEET_ROWS } from './address';

/** Enough of a formula's grammar to rename, move and check it. The engine does the real parsing. */
export interface Token {
  /** A `function` is the name before an opening bracket. A `reference` or a `name` includes its sheet. */
  kind: 'text' | 'error' | 'reference' | 'function' | 'name' | 'brackets' | 'number' | 'space' | 'mark';
  text: string;
}

const WORD = String.raw`[\p{L}_\\][\p{L}\d_.?\\]*`;
const SHEET = String.raw`(?:'(?:[^']|'')+'!|(?:\[\d+\])?[\p{L}\d_.]+(?::[\p{L}\d_.]+)?!|\[\d+\]!)`;
const CELL = String.raw`\$?[A-Za-z]{1,3}\$?\d+`;
const AREA = String.raw`(?:${CELL}(?::${CELL})?|\$?[A-Za-z]{1,3}:\$?[A-Za-z]{1,3}|\$?\d+:\$?\d+)(?![\p{L}\d_.(\[!])`;
const IN_BRACKETS = String.raw`(?:'.|[^\[\]'])`;

const PATTERNS: Readonly<Record<Token['kind'], string>> = {
  text: `"(?:[^"]|"")*"`,
  error: String.raw`${SHEET}?#(?:N/A|[A-Z/0]+[!?])`,
  reference: `${SHEET}?${AREA}`,
  function: String.raw`${SHEET}?${WORD}(?=\()`,
  name: `${SHEET}?${WORD}`,
  brackets: String.raw`\[(?:${IN_BRACKETS}|\[${IN_BRACKETS}*\])*\]`,
  number: String.raw`(?:\d+\.?\d*|\.\d+)(?:[eE][+-]?\d+)?`,
  space: String.raw`\s+`,
  mark: '.',
};

const KINDS = Object.keys(PATTERNS) as Token['kind'][];
const TOKEN = new RegExp(KINDS.map((kind) => `(${PATTERNS[kind]})`).join('|'), 'gsu');

export function tokenize(formula: string): Token[] {
  return Array.from(formula.matchAll(TOKEN), (match) => ({
    kind: KINDS[match.indexOf(match[0], 1) - 1],
    text: match[0],
  }));
}

export function joinTokens(tokens: readonly Token[]): string {
  return tokens.map(({ text }) => text).join('');
}

/** For each token, the function whose brackets it stands directly in, and which of its arguments it is part of. */
export function contextsOf(tokens: readonly Token[]): { within: string; argument: number }[] {
  const open = [{ within: '', argument: 0 }];
  return tokens.map(({ kind, text }, index) => {
    const context = { ...open[open.length - 1] };
    if (kind !== 'mark') return context;
    if (text === '(' || text === '{') {
      open.push({
        within:
          text === '{' ? text : tokens[index - 1]?.kind === 'function' ? tokens[index - 1].text.toUpperCase() : '',
        argument: 0,
      });
    } else if ((text === ')' || text === '}') && open.length > 1) open.pop();
    else if (text === ',') open[open.length - 1].argument++;
    return context;
  });
}

/** The names that LET and LAMBDA declare, in capitals. */
export function localNames(tokens: readonly Token[]): Set<string> {
  const contexts = contextsOf(tokens);
  const declared = tokens.filter(({ kind }, index) => {
    const { within, argument } = contexts[index];
    const isAlone =
      kind === 'name' && tokens.slice(index + 1, index + 3).find((next) => next.kind !== 'space')?.text === ',';
    return isAlone && (within === 'LAMBDA' || (within === 'LET' && argument % 2 === 0));
  });
  return new Set(declared.map(({ text }) => text.toUpperCase()));
}

function moveReference(text: string, rows: number, columns: number): string {
  const start = text.lastIndexOf('!') + 1;
  let isOffSheet = false;
  const moved = text.slice(start).replace(/(\$?)([A-Za-z]+|\d+)/g, (whole, lock: string, part: string) => {
    if (lock) return whole;
    const isRow = /\d/.test(part);
    const index = isRow ? Number(part) - 1 + rows : columnIndex(part) + columns;
    isOffSheet ||= index < 0 || index >= (isRow ? SHEET_ROWS : SHEET_COLUMNS);
    return isRow ? String(index + 1) : columnName(Math.max(0, index));
  });
  return isOffSheet ? '#REF!' : text.slice(0, start) + moved;
}

/** The formula as it reads once copied that many rows down and columns across. */
export function moveFormula(formula: string, rows: number, columns: number): string {
  return tokenize(formula)
    .map(({ kind, text }) => (kind === 'reference' ? moveReference(text, rows, columns) : text))
    .join('');
}

/** Turns A1# and @A1:A9 into calls of the functions that files and the engine know them by. */
export function operatorsAsCalls(formula: string): string {
  if (!/[#@]/.test(formula)) return formula;
  const tokens = tokenize(formula);
  const isOperand = (token: Token | undefined): boolean => token?.kind === 'reference' || token?.kind === 'name';
  return tokens
    .map((token, index) => {
      const [before, after] = [tokens[index - 1], tokens[index + 1]];
      if ((token.text === '#' && isOperand(before)) || (token.text === '@' && isOperand(after))) return '';
      if (!isOperand(token)) return token.text;
      const spilled = after?.text === '#' ? `ANCHORARRAY(${token.text})` : token.text;
      return before?.text === '@' ? `SINGLE(${spilled})` : spilled;
    })
    .join('');
}
