import { isBlank, isError, type Cell } from './cell';

export type DecimalMark = '.' | ',';

function numberPattern(decimal: string, thousands: string): RegExp {
  const whole = `(?:\\d+|[1-9]\\d{0,2}([ '${thousands}])\\d{3}(?:\\1\\d{3})*)`;
  return new RegExp(`^[+-]?(?:${whole}(?:[${decimal}]\\d*)?|[${decimal}]\\d+)(?:e[+-]?\\d+)?$`, 'i');
}

const PATTERNS: Readonly<Record<DecimalMark, RegExp>> = { '.': numberPattern('.', ','), ',': numberPattern(',', '.') };

/** Signs after a number, with the power of ten that each divides by. */
const UNITS: Readonly<Record<string, number>> = { '%': 2, '‰': 3, bp: 4, bps: 4, pb: 4 };

/** Reads a number as people write it: grouped thousands, % or bp, a typographic minus, accounting brackets. */
export function parseNumber(text: string, decimalMark: DecimalMark): number | undefined {
  const tidy = text
    .trim()
    .replace(/\s/g, ' ')
    .replace(/’/g, "'")
    .replace(/^[−–]/, '-')
    .replace(/^\((\d.*)\)$/, '-$1');
  const unit = /(?:%|‰|bps?|pb)$/.exec(tidy)?.[0];
  const written = unit ? tidy.slice(0, -unit.length).trimEnd() : tidy;
  if (!PATTERNS[decimalMark].test(written)) return undefined;
  const plain = written.replace(decimalMark === '.' ? /[ ',]/g : /[ '.]/g, '').replace(',', '.');
  // Shifting the exponent gives the very number that typing 0.0286 does, where 2.86 / 100 is one digit off.
  const [digits, exponent = '0'] = plain.split(/e/i);
  const value = Number(`${digits}e${Number(exponent) - (unit ? UNITS[unit] : 0)}`);
  return Number.isFinite(value) ? value : undefined;
}

/** The number in a cell, even if stored as text. "1,234" could be either of two numbers, and is neither. */
export function numberIn(cell: Cell | undefined): number | undefined {
  if (typeof cell !== 'string') return typeof cell === 'number' ? cell : undefined;
  const withPoint = parseNumber(cell, '.');
  if (!cell.includes(',')) return withPoint;
  const withComma = parseNumber(cell, ',');
  return withPoint !== undefined && withComma !== undefined ? undefined : (withPoint ?? withComma);
}

/** Text that is meant as words: neither a number, nor an error, nor blank. */
export function isWords(cell: Cell | undefined): boolean {
  if (typeof cell !== 'string' || isBlank(cell) || isError(cell)) return false;
  return parseNumber(cell, '.') === undefined && parseNumber(cell, ',') === undefined;
}

/** What a number must be. `wanted` completes the sentence "Enter ...". */
export interface Bounds {
  wanted: string;
  allows(value: number): boolean;
}

export const anyNumber: Bounds = { wanted: 'a number', allows: () => true };
export const notNegative: Bounds = { wanted: 'a number of 0 or more', allows: (value) => value >= 0 };
export const positive: Bounds = { wanted: 'a number above 0', allows: (value) => value > 0 };
export const share: Bounds = {
  wanted: 'a decimal from 0 to 1, such as 0.05 or 5%',
  allows: (value) => value >= 0 && value <= 1,
};

export function wholeNumber(least: number, most = Infinity): Bounds {
  return {
    wanted: most === Infinity ? `a whole number of ${least} or more` : `a whole number from ${least} to ${most}`,
    allows: (value) => Number.isInteger(value) && value >= least && value <= most,
  };
}

export const CALENDAR_YEAR = wholeNumber(1800, 2300);

export function isCalendarYear(value: number | undefined): boolean {
  return value !== undefined && CALENDAR_YEAR.allows(value);
}
