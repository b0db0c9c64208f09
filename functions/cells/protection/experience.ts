import { sumOf } from '../../../src/numerics/vector';
import type { Experience } from '../../../src/protection/experience';
import type { Input } from '../input';
import { notNegative, share } from '../numbers';
import { readRecords } from '../records';
import { className } from './classes';
import { HABITS, SEX, SEXES, SMOKER, wordIn } from './columns';

const COLUMNS = {
  smoker: SMOKER,
  sex: SEX,
  exposure: ['Exposure', 'Exposition'],
  actual: ['Actual', 'Actual claims', 'Deaths', 'Observé', 'Sinistres observés', 'Réel'],
  expected: ['Expected', 'Expected claims', 'Attendu', 'Sinistres attendus'],
  lapse: ['Lapse', 'Lapse rate', 'Taux de résiliation'],
} as const;

export interface ClassExperience {
  classes: [name: string, cells: Experience[]][];
  hasExposure: boolean;
  hasLapses: boolean;
}

export function experienceByClass(input: Input, by: 'smoker' | 'sex' | 'both'): ClassExperience {
  const keys = by === 'both' ? (['sex', 'smoker'] as const) : [by];
  const { rows, has } = readRecords(input, COLUMNS, [...keys.map((key) => [key]), ['actual'], ['expected']]);
  if (has('lapse') && !has('exposure')) input.refuse('it has lapse rates and no Exposure to weight them by. Add it.');
  const classes = new Map<string, Experience[]>();
  for (const row of rows) {
    const name = className(
      by === 'smoker' ? undefined : wordIn(input, row, 'sex', SEXES),
      by === 'sex' ? undefined : wordIn(input, row, 'smoker', HABITS),
    );
    const [exposure, actual, expected] = (['exposure', 'actual', 'expected'] as const).map((key) =>
      row.amount(key, notNegative),
    );
    if (actual > 0 && expected === 0)
      input.missing(`${row.place('actual')} is ${actual}, and nothing is expected. Enter the expected claims.`);
    const cells = classes.get(name) ?? [];
    cells.push({ exposure, actual, expected, lapseRate: row.amount('lapse', share) });
    classes.set(name, cells);
  }
  for (const [name, cells] of classes) {
    if (sumOf(cells, ({ expected }) => expected) === 0)
      input.missing(`the class ${name} has no expected claims. Enter them, or leave it out.`);
  }
  return { classes: [...classes], hasExposure: has('exposure'), hasLapses: has('lapse') };
}
