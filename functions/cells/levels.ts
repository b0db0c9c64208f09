import { isBlankOrZero } from './cell';
import type { Input, Option } from './input';
import { checkCount } from './limits';
import { isWords, numberIn, type Bounds } from './numbers';

export const LEVEL: Bounds = {
  wanted: 'a probability between 0 and 1, such as 0.995 or 99.5%',
  allows: (level) => level > 0 && level < 1,
};

/** Without the digits that multiplying by 100 adds. */
export const percentLabel = (level: number): string => `${Number((100 * level).toPrecision(12))}%`;

const MOST_LEVELS = 1000;

export function levelsOption(help: string, fallback: readonly number[]): Option<readonly number[]> {
  function read(input: Input): readonly number[] {
    const cells = input.cells.flat().filter((cell) => !isBlankOrZero(cell) || input.isTyped);
    const parts = cells.flatMap((cell) =>
      isWords(cell)
        ? String(cell)
            .trim()
            .split(/,?\s+(?!%)/)
        : [cell],
    );
    checkCount(input, parts.length, MOST_LEVELS, 'probabilities');
    // No probability has thousands, so a comma is a decimal mark.
    const levels = parts.map((part) => input.number(numberIn(String(part).replace(',', '.')) ?? part, 'it', LEVEL));
    return levels.length > 0 ? [...new Set(levels)] : fallback;
  }
  return { help, accepts: 'a range of probabilities, or text such as 90% 99.5%', fallback, read };
}
