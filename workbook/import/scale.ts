import type { Cell } from '../../functions/cells/cell';
import { tidy } from './grid';

const PER = String.raw`(?:\b(?:per|pour|pro|je|x|in|en|p\.)|[/×*])\s*`;
const GAP = String.raw`[\s,.']?`;

/** Largest first, since "per 100" also begins "per 100,000". */
const SCALES = [
  [100_000, String.raw`${PER}(100${GAP}000|10\^5)(?![\d])|\bpour cent mille\b|\bper hundred thousand\b`],
  [
    10_000,
    String.raw`${PER}10${GAP}000(?![\d])|‱|(?<![\d\s]\s?)\b(bps?|pb)\b|\b(in|en) (bps?|pb)\b|\bbasis points\b|\bpoints de base\b|\((bps?|pb)\)`,
  ],
  [1000, String.raw`${PER}(1${GAP}000|10\^3)(?![\d])|‰|\b(per|pour|pro) ?(mille?|thousand)\b|^1${GAP}000\s?[*x×]?\s?q`],
  [100, String.raw`${PER}100(?![\d])|(?<!\d\s?)%|\b(per ?cent|pour ?cent|prozent)`],
] as const;

const PATTERNS = SCALES.map(([scale, pattern]) => [scale, new RegExp(pattern, 'i')] as const);

/** What the first text that speaks of one says that figures are to be divided by. "Loading 34%" says nothing. */
export function statedScale(texts: readonly Cell[]): number | undefined {
  for (const text of texts.map(tidy)) {
    const found = PATTERNS.find(([, pattern]) => pattern.test(text));
    if (found) return found[0];
  }
  return undefined;
}

export function describeScale(scale: number): string {
  return scale === 1 ? 'decimals' : `per ${scale.toLocaleString('en')} in the file, written as decimals`;
}
