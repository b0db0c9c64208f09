import type { Observation } from '../../../src/mortality/experience';
import { mortalityOf, type MortalityTable } from '../../../src/mortality/table';
import type { Input } from '../input';
import { CALENDAR_YEAR, notNegative } from '../numbers';
import { readRecords } from '../records';
import { AGE } from './ages';

const COLUMNS = {
  age: ['Age', 'Attained age', 'Âge atteint'],
  exposure: ['Exposure', 'Exposures', 'Exposed to risk', 'Exposition', 'Expositions'],
  deaths: ['Deaths', 'Actual', 'Actual deaths', 'Décès', 'Décès observés'],
  born: ['Born', 'Birth year', 'Year of birth', 'Génération', 'Année de naissance'],
  year: ['Year', 'Calendar year', 'Année'],
  selected: ['Selected', 'Issue age', 'Age at selection', 'Âge à la souscription'],
} as const;

/** Each record with the table's rate for it. */
export function observationsIn(input: Input, table: MortalityTable): Observation[] {
  const dependsOnBirth = table.kind === 'generational' || table.kind === 'calendar';
  const { rows, has } = readRecords(input, COLUMNS, [
    ['age'],
    ['exposure'],
    ['deaths'],
    ...(dependsOnBirth ? [['born', 'year'] as const] : []),
  ]);
  const observations = rows.flatMap((row): Observation[] => {
    const [exposure, deaths] = [row.amount('exposure', notNegative), row.amount('deaths', notNegative)];
    if (exposure === 0 && deaths > 0)
      input.refuse(`${row.place('deaths')} is ${deaths}, with no exposure. Enter the exposure.`);
    if (exposure === 0) return [];
    const age = row.number('age', AGE);
    const born = !dependsOnBirth
      ? undefined
      : has('born')
        ? row.number('born', CALENDAR_YEAR)
        : row.number('year', CALENDAR_YEAR) - age;
    const selected = table.kind === 'select' && has('selected') ? row.number('selected', AGE) : undefined;
    return [{ age, exposure, deaths, rate: mortalityOf(table, { born, selected })(age) }];
  });
  return observations.length > 0 ? observations : input.missing('no row has an exposure. Select the exposures too.');
}
