import { isInNamespace, NAMESPACE } from '../../functions/define';
import { findFunction, fullName } from '../../functions/registry';
import { joinTokens, localNames, operatorsAsCalls, tokenize, type Token } from '../formula';

// A file spells some things differently from the formula bar. This module goes between the two.

const ADD_IN_PREFIX = '_xldudf_';

/** Functions that came after Excel 2007, and are stored with the prefix _xlfn. */
const LATER_FUNCTIONS = new Set(
  `ACOT ACOTH AGGREGATE ANCHORARRAY ARABIC ARRAYTOTEXT BASE BETA.DIST BETA.INV BINOM.DIST BINOM.DIST.RANGE BINOM.INV BITAND
  BITLSHIFT BITOR BITRSHIFT BITXOR BYCOL BYROW CEILING.MATH CEILING.PRECISE CHISQ.DIST CHISQ.DIST.RT CHISQ.INV CHISQ.INV.RT
  CHISQ.TEST CHOOSECOLS CHOOSEROWS COMBINA CONCAT CONFIDENCE.NORM CONFIDENCE.T COT COTH COVARIANCE.P COVARIANCE.S CSC CSCH
  DAYS DECIMAL DROP ENCODEURL ERF.PRECISE ERFC.PRECISE EXPAND EXPON.DIST F.DIST F.DIST.RT F.INV F.INV.RT F.TEST FLOOR.MATH
  FLOOR.PRECISE FORECAST.LINEAR FORMULATEXT GAMMA GAMMA.DIST GAMMA.INV GAMMALN.PRECISE GAUSS GROUPBY HSTACK HYPGEOM.DIST IFNA
  IFS IMAGE IMCOSH IMCOT IMCSC IMCSCH IMSEC IMSECH IMSINH IMTAN ISFORMULA ISOMITTED ISOWEEKNUM LAMBDA LET LOGNORM.DIST
  LOGNORM.INV MAKEARRAY MAP MAXIFS MINIFS MODE.MULT MODE.SNGL MUNIT NEGBINOM.DIST NORM.DIST NORM.INV NORM.S.DIST NORM.S.INV
  NUMBERVALUE PDURATION PERCENTILE.EXC PERCENTILE.INC PERCENTOF PERCENTRANK.EXC PERCENTRANK.INC PERMUTATIONA PHI PIVOTBY
  POISSON.DIST QUARTILE.EXC QUARTILE.INC RANDARRAY RANK.AVG RANK.EQ REDUCE REGEXEXTRACT REGEXREPLACE REGEXTEST RRI SCAN SEC
  SECH SEQUENCE SHEET SHEETS SINGLE SKEW.P SORTBY STDEV.P STDEV.S SWITCH T.DIST T.DIST.2T T.DIST.RT T.INV T.INV.2T T.TEST TAKE
  TEXTAFTER TEXTBEFORE TEXTJOIN TEXTSPLIT TOCOL TOROW TRIMRANGE UNICHAR UNICODE UNIQUE VALUETOTEXT VAR.P VAR.S VSTACK
  WEIBULL.DIST WRAPCOLS WRAPROWS XLOOKUP XMATCH XOR Z.TEST`.split(/\s+/),
);
const WORKSHEET_ONLY_FUNCTIONS = new Set(['FILTER', 'SORT']);

const isHalley = ({ kind, text }: Token): boolean => kind === 'function' && isInNamespace(text);

export function usesHalley(formula: string): boolean {
  return tokenize(formula).some(isHalley);
}

/** A dotted name in a file is not bound to the add-in until its cell is entered again. */
export function hasUnboundCall(stored: string): boolean {
  return tokenize(stored).some(
    (token) =>
      isHalley(token) || (token.kind === 'function' && /^_xludf\./i.test(token.text) && usesHalley(fromStored(stored))),
  );
}

/** No id has an underscore, so each one in a stored name was a dot. Another add-in's names are left as they are. */
function typedName(stored: string): string {
  const own = new RegExp(`^(?:\\[\\d+\\]!)?(?:${ADD_IN_PREFIX}|_xludf\\.)(${NAMESPACE}[._].*)$`, 'i').exec(stored);
  return own ? own[1].replaceAll('_', '.').toUpperCase() : stored.replace(/^(_xlfn\.|_xlws\.|_xlpm\.)+/i, '');
}

/** Both sides are without the leading =. */
export function fromStored(stored: string): string {
  if (!stored.includes('_xl')) return stored;
  const tokens = tokenize(stored).map((token) =>
    token.kind === 'function' || token.kind === 'name' ? { ...token, text: typedName(token.text) } : token,
  );
  for (let index = tokens.length - 4; index >= 0; index--) {
    const [call, , anchor, close] = tokens.slice(index, index + 4);
    const isAnchored = call.kind === 'function' && call.text.toUpperCase() === 'ANCHORARRAY' && close?.text === ')';
    if (isAnchored) tokens.splice(index, 4, anchor, { kind: 'mark', text: '#' });
  }
  return joinTokens(tokens);
}

export function toStored(formula: string): string {
  const tokens = tokenize(operatorsAsCalls(formula));
  const locals = localNames(tokens);
  const storedText = (token: Token): string => {
    const upper = token.text.toUpperCase();
    if ((token.kind === 'name' || token.kind === 'function') && locals.has(upper)) return `_xlpm.${token.text}`;
    if (token.kind !== 'function') return token.text;
    const declared = isHalley(token) && findFunction(upper);
    if (declared) return ADD_IN_PREFIX + fullName(declared).replaceAll('.', '_');
    if (WORKSHEET_ONLY_FUNCTIONS.has(upper)) return `_xlfn._xlws.${upper}`;
    return LATER_FUNCTIONS.has(upper) ? `_xlfn.${upper}` : token.text;
  };
  return tokens.map(storedText).join('');
}
