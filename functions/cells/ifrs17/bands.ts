import { isBlankOrZero, type Cell } from '../cell';
import type { Option } from '../input';
import { positive } from '../numbers';

const accepts = 'ascending years, in a range or with spaces between';

export const bands: Option<readonly number[]> = {
  help: 'The years at which the bands end',
  accepts,
  fallback: [1, 2, 3, 4, 5, 10],
  read(input) {
    const cells = input.cells.flat().filter((cell) => !isBlankOrZero(cell));
    const parts = cells.flatMap((cell): Cell[] => (typeof cell === 'string' ? cell.trim().split(/,?\s+/) : [cell]));
    const years = parts.map((cell, index) => input.number(cell, `band ${index + 1}`, positive));
    if (years.length === 0 || years.length > 1000 || years.some((year, index) => year <= years[index - 1]))
      input.refuse(`it does not hold from 1 to 1000 ${accepts}. Give such as 1 5 10.`);
    return years;
  },
};

export function bandLabels(years: readonly number[]): string[] {
  const counted = (count: number): string => `${count} ${count === 1 ? 'year' : 'years'}`;
  const closed = years.map((end, index) =>
    index === 0 ? `Up to ${counted(end)}` : `${years[index - 1]} to ${counted(end)}`,
  );
  return [...closed, `Over ${counted(years[years.length - 1])}`];
}
