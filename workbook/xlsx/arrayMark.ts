import { isInNamespace, NAMESPACE } from '../../functions/define';
import { tokenize, type Token } from '../formula';

// A formula that is stored without the dynamic-array mark has Excel take one cell from each range that it computes
// with. One that is stored with it loses its saved value in LibreOffice. So the mark is left off only where that is safe.

const TAKE_RANGES = new Set([
  'SUM',
  'SUMPRODUCT',
  'SUMSQ',
  'MIN',
  'MAX',
  'AVERAGE',
  'COUNT',
  'COUNTA',
  'PRODUCT',
  'ROWS',
  'COLUMNS',
  'AND',
  'OR',
]);
/** Within SUMPRODUCT, these work on whole ranges without the mark. */
const ARITHMETIC = new Set(['', 'ABS', 'SQRT', 'EXP', 'LN']);
const CELL_BY_CELL = new Set([
  ...ARITHMETIC,
  ...'IF IFERROR ROUND INT NOT DATE YEAR MONTH DAY NA N ISNUMBER LOWER VALUE DATEVALUE'.split(' '),
]);
/** The argument that each searches, and so takes whole. */
const LOOK_UPS = new Map([
  ['INDEX', 0],
  ['MATCH', 1],
  ['COUNTIF', 0],
]);

/** A call, brackets (with no name), or a single token. */
interface Term {
  token: Token;
  name?: string;
  /** Each argument, as the terms and operators that it is made of. */
  args: Term[][];
}

function parse(tokens: readonly Token[]): Term[] {
  const open: Term[] = [{ token: tokens[0], args: [[]] }];
  tokens.forEach((token, index) => {
    const { args } = open[open.length - 1];
    if (token.kind === 'function') return;
    if (token.text === '(' || token.text === '{') {
      const call =
        tokens[index - 1]?.kind === 'function' ? tokens[index - 1].text.toUpperCase() : token.text === '{' ? '{' : '';
      open.push({ token, name: call, args: [[]] });
      args[args.length - 1].push(open[open.length - 1]);
    } else if ((token.text === ')' || token.text === '}') && open.length > 1) open.pop();
    else if (token.text === ',') args.push([]);
    else args[args.length - 1].push({ token, args: [] });
  });
  return open[0].args.flat();
}

function givesOneCell({ name = '', args }: Term): boolean {
  const [row, ...more] = args[1] ?? [];
  if (name !== `${NAMESPACE}.PICK`)
    return TAKE_RANGES.has(name) || name === 'MATCH' || name === 'COUNTIF' || CELL_BY_CELL.has(name);
  return (
    more.length === 0 && (row?.token.kind === 'number' || (row?.token.kind === 'text' && row.token.text !== '"*"'))
  );
}

/** For a formula whose result is one cell. `isOneCell` tells of a defined name. */
export function needsArrayMark(formula: string, isOneCell: (name: string) => boolean): boolean {
  function mayBeRange(term: Term): boolean {
    const { kind, text } = term.token;
    if (term.name !== undefined) return !givesOneCell(term);
    if (kind === 'name') return !isOneCell(text) && !/^(true|false)$/i.test(text);
    return kind === 'brackets' || ((kind === 'reference' || kind === 'mark') && /:[^!]*$|^#$/.test(text));
  }

  /** `outer` names the calls around these terms, the nearest last. */
  function isSafe(terms: readonly Term[], outer: readonly string[], position = 0): boolean {
    const parent = outer.at(-1) ?? '';
    const isAlone =
      terms.length === 1 || (terms.length === 2 && (terms[1].token.text === '#' || terms[1].token.kind === 'brackets'));
    const isTakenWhole =
      isAlone && (TAKE_RANGES.has(parent) || isInNamespace(parent) || LOOK_UPS.get(parent) === position);
    const isInSumProduct = outer.findLast((name) => !ARITHMETIC.has(name)) === 'SUMPRODUCT';
    // Nothing between here and the result gathers cells, so a call here gives one cell, as the formula does.
    const isAtTop = outer.every((name) => CELL_BY_CELL.has(name));
    return terms.every((term) => {
      const isAllowed =
        !mayBeRange(term) ||
        isTakenWhole ||
        isInSumProduct ||
        (isAtTop && (isInNamespace(term.name ?? '') || LOOK_UPS.has(term.name ?? '')));
      return (
        isAllowed &&
        (term.name === '{' || term.args.every((arg, index) => isSafe(arg, [...outer, term.name ?? ''], index)))
      );
    });
  }

  return !isSafe(parse(tokenize(formula).filter(({ kind }) => kind !== 'space')), []);
}
