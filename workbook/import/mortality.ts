import { isBlank, type Cell, type Grid } from '../../functions/cells/cell';
import { isNamed, keyOf, wordsOf } from '../../functions/cells/labels';
import { RATE_HEADINGS, readMortality, SURVIVOR_HEADINGS } from '../../functions/cells/mortality';
import { isCalendarYear, isWords, numberIn } from '../../functions/cells/numbers';
import { readAlone } from '../../functions/cells/read';
import { InputError } from '../../src/errors';
import { toValidName } from '../names';
import { FORMATS } from '../style';
import type { Part } from './part';

const SEXES = {
  male: ['men', 'man', 'm', 'h', 'homme', 'hommes', 'masculin', 'th', 'tgh'],
  female: ['women', 'woman', 'f', 'femme', 'femmes', 'feminin', 'tf', 'tgf'],
} as const;

/** French tables are named TH or TGH for men, and TF or TGF for women. */
function sexOf(name: string): keyof typeof SEXES | undefined {
  const words = wordsOf(name)
    .map((word) => word.replace(/\d+$/, ''))
    .filter((word) => word.length > 1);
  const sexes = (['male', 'female'] as const).filter((sex) =>
    words.some((word) => isNamed(word, [sex, ...SEXES[sex]])),
  );
  return sexes.length === 1 ? sexes[0] : undefined;
}

const isUnits = (row: readonly Cell[]): boolean => row.every((cell) => isBlank(cell) || isWords(cell));

/** The rows under the header whose ages count up. A footer ends them; a gap is left for the table's reader to refuse. */
function ageRows(grid: Grid, headerAt: number, ageAt: number): Grid {
  const filled = grid.slice(headerAt + 1).filter((row) => !row.every(isBlank));
  const hasAge = (row: readonly Cell[]): boolean =>
    numberIn(row[ageAt]) !== undefined || /^\d+\s*\+$/.test(String(row[ageAt]));
  return filled.slice(
    filled.findIndex((row) => !isUnits(row)),
    filled.findLastIndex(hasAge) + 1,
  );
}

const figure = (cell: Cell): Cell => (isBlank(cell) ? null : (numberIn(cell) ?? cell));

/** Reads the cells as a formula will, so that nothing is imported that the functions would refuse. */
function tablePart(name: string, cells: Grid, format: string, facts: Part['facts']): Part {
  const table = readAlone(name, cells, readMortality, () => {});
  const columns =
    table.kind === 'generational' ? [...table.byBirthYear.values()] : table.kind === 'aggregate' ? [table.rates] : [];
  const ages = [...new Set(columns.flatMap((rates) => [...rates.keys()]))];
  const isClosed = columns.every((rates) => [...rates.values()].includes(1));
  const sex = sexOf(name);
  const isShifted = /\b00.?02\b/.test(name) && wordsOf(name).includes('vie');
  return {
    kind: 'mortality table',
    title: name,
    choices: { table: name, ...(sex && { sex }) },
    aliases: { sex: sex ? SEXES[sex] : [] },
    suggestedName: toValidName(name.normalize('NFD').replace(/\p{M}/gu, '')),
    facts: [
      ...facts,
      ['Ages', `${Math.min(...ages)} to ${Math.max(...ages)}`],
      ['Closing', isClosed ? 'q = 1 at the last age with survivors' : 'not closed: the last q is below 1'],
      ...(isShifted ? [['Age shifts', 'already applied'] as const] : []),
    ],
    cells,
    format,
  };
}

/** Birth years across and ages down, as TGH05 and TGF05 are published. */
function generationalPart(sheet: string, grid: Grid, headerAt: number, ageAt: number): Part {
  const above = grid
    .slice(0, headerAt + 1)
    .flat()
    .filter(isWords)
    .flatMap(wordsOf);
  if (
    !above.some((word) => ['naissance', 'generation', 'generations', 'birth', 'born'].includes(word)) &&
    !/^tg[hf]/i.test(sheet)
  ) {
    throw new InputError(
      `its sheet ${sheet} has years across, but no title says that they are birth years. Add one, such as "Birth year".`,
    );
  }
  const years = grid[headerAt]
    .slice(ageAt + 1)
    .filter((cell) => !isBlank(cell))
    .map(figure);
  const rows = ageRows(grid, headerAt, ageAt).map((row) => row.slice(ageAt, ageAt + 1 + years.length).map(figure));
  const holdsSurvivors = rows.some((row) => row.slice(1).some((cell) => Number(cell) > 1));
  return tablePart(
    sheet,
    [['Age / Birth year', ...years], ...rows],
    holdsSurvivors ? FORMATS.amount : FORMATS.probability,
    [
      ['Kind', `generational, ${holdsSurvivors ? 'survivors (lx)' : 'death rates (qx)'}`],
      ['Birth years', `${years[0]} to ${years.at(-1)}`],
    ],
  );
}

interface TableColumns {
  title: string | undefined;
  ageAt: number;
  survivorsAt?: number;
  ratesAt?: number;
}

/** Tables may stand side by side. Each begins under its own title, or where a heading comes again. */
function tableColumns(header: readonly Cell[], titles: readonly Cell[], firstAgeAt: number): TableColumns[] {
  const tables: TableColumns[] = [];
  let [ageAt, title, isNew] = [firstAgeAt, undefined as string | undefined, true];
  header.forEach((heading, column) => {
    if (isWords(titles[column])) [title, isNew] = [String(titles[column]).trim(), true];
    if (isNamed(heading, ['Age'])) [ageAt, isNew] = [column, true];
    // Beside lx, a capital Lx is years lived.
    const isSurvivors = isNamed(heading, SURVIVOR_HEADINGS) && !(heading === 'Lx' && header.includes('lx'));
    const role = isSurvivors ? 'survivorsAt' : isNamed(heading, RATE_HEADINGS) ? 'ratesAt' : undefined;
    if (!role) return;
    if (isNew || tables[tables.length - 1][role] !== undefined) tables.push({ title, ageAt });
    tables[tables.length - 1][role] = column;
    isNew = false;
  });
  return tables;
}

function aggregatePart(
  name: string,
  rows: Grid,
  header: readonly Cell[],
  { ageAt, survivorsAt, ratesAt }: TableColumns,
): Part {
  // A heading that says more than qx, such as a scale, is kept for the table's reader to judge.
  const ratesHeading = String(header[ratesAt ?? -1]);
  const figuresIn = (column: number): Cell[] => rows.map((row) => figure(row[column]));
  // Survivors are preferred, since printed rates are often rounded.
  const values = figuresIn(survivorsAt ?? ratesAt ?? -1);
  // Tables with shifted ages keep their survivors level, and give no rate, until the age at which they start.
  const firstRate =
    ratesAt === undefined
      ? 0
      : Math.max(
          0,
          figuresIn(ratesAt).findIndex((cell) => cell !== null),
        );
  const first = values.slice(0, firstRate).every((value) => value === values[firstRate] || value === null)
    ? firstRate
    : 0;
  const last = Math.min(values.findLastIndex((value) => value) + 1, rows.length - 1);
  const lines = rows
    .map((row, index) => [figure(row[ageAt]), values[index]])
    .slice(first, last + 1)
    .filter(([, value], index, all) => value !== null || index < all.length - 1);
  const isWhole = values.every((value) => value === null || Number.isInteger(value));
  return survivorsAt === undefined
    ? tablePart(
        name,
        [['Age', /^[qx() ]+$/i.test(ratesHeading) ? 'qx' : ratesHeading], ...lines],
        FORMATS.probability,
        [['Kind', 'by age, death rates (qx)']],
      )
    : tablePart(
        name,
        [['Age', 'lx'], ...lines],
        isWhole ? FORMATS.amount : Number(values[first]) > 1 ? FORMATS.cents : FORMATS.probability,
        [['Kind', 'by age, survivors (lx)']],
      );
}

/** The mortality tables of one sheet: columns of lx or qx beside Age, or a generational grid. `name` is for one without a title. */
export function mortalityParts(name: string, grid: Grid): Part[] {
  const isHeader = (row: readonly Cell[]): boolean =>
    row.some(
      (cell, column) =>
        keyOf(cell) === 'age' &&
        (isCalendarYear(numberIn(row[column + 1])) ||
          row.some((other) => isNamed(other, [...SURVIVOR_HEADINGS, ...RATE_HEADINGS]))),
    );
  const headerAt = grid.slice(0, 30).findIndex(isHeader);
  if (headerAt < 0) return [];
  const header = grid[headerAt];
  const ageAt = header.findIndex((cell) => keyOf(cell) === 'age');
  if (isCalendarYear(numberIn(header[ageAt + 1]))) return [generationalPart(name, grid, headerAt, ageAt)];

  const units = isUnits(grid[headerAt + 1] ?? []) ? grid[headerAt + 1] : undefined;
  const headings = header.map((heading, column) => `${heading} ${units?.[column] ?? ''}`.trim());
  const tables = tableColumns(header, grid.slice(0, headerAt).findLast((row) => !row.every(isBlank)) ?? [], ageAt);
  return tables.map((table, index) => {
    const isOwnTitle =
      table.title !== undefined &&
      tables.length > 1 &&
      tables.filter(({ title }) => title === table.title).length === 1;
    const fallback = tables.length > 1 ? `${name} ${index + 1}` : name;
    return aggregatePart(
      isOwnTitle ? String(table.title) : fallback,
      ageRows(grid, headerAt, table.ageAt),
      headings,
      table,
    );
  });
}
