import { isBlank, type Cell, type Grid } from '../../functions/cells/cell';
import { isNamed, keyOf, wordsOf } from '../../functions/cells/labels';
import { RATE_HEADINGS, readMortality, SURVIVOR_HEADINGS } from '../../functions/cells/mortality/table';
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
  const yearsAt = grid[headerAt].flatMap((heading, column) => (column > ageAt && !isBlank(heading) ? [column] : []));
  const years = yearsAt.map((column) => figure(grid[headerAt][column]));
  const rows = ageRows(grid, headerAt, ageAt).map((row) => [ageAt, ...yearsAt].map((column) => figure(row[column])));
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

/** `heading` is kept where it says more than qx, so that the table's reader can refuse a scale. */
function ratesPart(name: string, rows: Grid, heading: string, ageAt: number, ratesAt: number): Part {
  const lines = rows.map((row) => [figure(row[ageAt]), figure(row[ratesAt])]);
  const header = ['Age', /^[qx() ]+$/i.test(heading) ? 'qx' : heading];
  return tablePart(name, [header, ...lines], FORMATS.probability, [['Kind', 'by age, death rates (qx)']]);
}

/** Rates that do not follow from the survivors beside them, on any usual scale, belong to another table. */
function checkAgreement(name: string, counts: readonly Cell[], rates: readonly Cell[]): void {
  const ratios = rates.flatMap((rate, row) => {
    const implied = 1 - Number(counts[row + 1]) / Number(counts[row]);
    return typeof rate === 'number' && counts[row + 1] && implied > 0 ? [rate / implied] : [];
  });
  const fits = (scale: number): boolean =>
    2 * ratios.filter((ratio) => Math.abs(ratio / scale - 1) < 0.1).length >= ratios.length;
  if (![1, 100, 1000, 10_000, 100_000].some(fits)) {
    throw new InputError(
      `${name}: its death rates do not follow from the survivors beside them. Keep the right column, and remove the other.`,
    );
  }
}

/** The printed rates, which are often rounded, serve only to show where the table starts and whether it closes. */
function survivorsPart(name: string, rows: Grid, { ageAt, survivorsAt = -1, ratesAt = -1 }: TableColumns): Part {
  const [ages, counts, rates] = [ageAt, survivorsAt, ratesAt].map((column) =>
    rows.map((row) => figure(row[column] ?? null)),
  );
  checkAgreement(name, counts, rates);
  // Tables with shifted ages keep their survivors level, and give no rate, until the age at which they start.
  const firstRate = rates.findIndex((rate) => rate !== null);
  const isLevel =
    firstRate > 0 && counts.slice(0, firstRate).every((count) => count === counts[firstRate] || count === null);
  const first = isLevel ? firstRate : 0;
  const last = counts.findLastIndex((count) => count);
  const lines = counts.slice(first, last + 1).map((count, index) => [ages[first + index], count]);
  if (last >= 0 && (counts[last + 1] === 0 || rates[last] === 1)) lines.push([parseInt(String(ages[last])) + 1, 0]);

  const fractional = Number(counts[first]) > 1 ? FORMATS.cents : FORMATS.probability;
  const format = counts.every((count) => Number.isInteger(count ?? 0)) ? FORMATS.amount : fractional;
  return tablePart(name, [['Age', 'lx'], ...lines], format, [['Kind', 'by age, survivors (lx)']]);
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
    const [title, rows] = [isOwnTitle ? String(table.title) : fallback, ageRows(grid, headerAt, table.ageAt)];
    const { survivorsAt, ratesAt = -1 } = table;
    return survivorsAt === undefined
      ? ratesPart(title, rows, headings[ratesAt], table.ageAt, ratesAt)
      : survivorsPart(title, rows, table);
  });
}
