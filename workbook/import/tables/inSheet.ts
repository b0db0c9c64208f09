// Finds tables by age in a sheet: side by side, stacked by year or sex, or as a grid.
import { isBlank, type Cell } from '../../../functions/cells/cell';
import { isNamed } from '../../../functions/cells/labels';
import { ULTIMATE_HEADINGS } from '../../../functions/cells/mortality/ages';
import { otherRatesIn } from '../../../functions/cells/mortality/headings';
import { isCalendarYear, isWords, numberIn } from '../../../functions/cells/numbers';
import { bareColumn, distinctNames, readColumns, type Column, type LabelRules, type Layout } from '../columns';
import { numbersIn, tidy } from '../grid';
import type { TableKind } from '../overrules';
import type { Sheet } from '../part';
import { statedScale } from '../scale';
import { areRates, areSurvivors, largestIn, oftenRises } from './figures';
import { GRID, type FoundTable } from './found';
import { ageIn, isAgeHeading, isOnlySex, roleIn, sexIn, yearsIn, type Role } from './words';

const AGES: LabelRules = {
  isHeading: isAgeHeading,
  isLabel: (cell) => ageIn(cell) !== undefined,
  isTelling: (cell) => typeof cell === 'string' && /^0 an$/i.test(cell.trim()),
};

const BIRTH_YEARS: LabelRules = {
  isHeading: (cell) => isWords(cell) && yearsIn([cell]) === 'generational',
  isLabel: (cell) => isCalendarYear(numberIn(cell)),
  isTelling: () => false,
};

/** A year may carry the mark of a footnote, as in "2019 (p)". */
function yearIn(cell: Cell | undefined): number | undefined {
  const year = Number(/^(\d{4})\s*(\(\w+\)|\*+|[a-z])?$/.exec(tidy(cell))?.[1]);
  return isCalendarYear(year) ? year : undefined;
}

interface Setting {
  sheet: Sheet;
  /** The titles, then the sheet's name. */
  texts: string[];
  /** Whether the user has said that it is a table by age. */
  isTold: boolean;
}

const KINDS: Readonly<Partial<Record<Role, TableKind>>> = {
  'improvement rates': 'improvement',
  'mortality trends': 'trend',
  'age shifts': 'shifts',
};

function refusalOf(role: Role | undefined): string | undefined {
  if (role === 'central')
    return 'it holds central death rates (mx), which are no probabilities. Use the life table, with qx.';
  const isOther = role === 'lapse rates' || role === 'rates of disability or sickness';
  return isOther
    ? `it is a table of ${role}, not of mortality. The choice kind=records imports it as it is.`
    : undefined;
}

/** What titles say of figures that have no name. Lapses count even over a column headed qx. */
function roleOfTitles(titles: readonly string[], own: Role | undefined): Role | undefined {
  const others = titles.map(otherRatesIn);
  const isMortality = titles.some((title) => /mortal|life table|sterb|d[ée]c[èe]s/i.test(title));
  if (others.includes('lapse rates') && !isMortality) return 'lapse rates';
  if (own) return own;
  if (titles.some((title) => /death rates \((period|cohort)/i.test(title))) return 'central';
  return others.find(
    (other) => other !== undefined && (!isMortality || other === 'improvement rates' || other === 'mortality trends'),
  );
}

function scaleFor(cells: readonly (readonly Cell[])[], texts: readonly Cell[], { sheet }: Setting): number | undefined {
  const isSigned = cells.some((column) => numbersIn(column).some((value) => value !== 0 && sheet.signed.has(value)));
  return isSigned ? 1 : statedScale(texts);
}

/** Figures that nothing names are mortality only if they look it, or a title says so. */
function isMortality(cells: readonly (readonly Cell[])[], { texts, isTold }: Setting): boolean {
  return (
    isTold || areSurvivors(cells) || areRates(cells) || texts.slice(0, -1).some((text) => roleIn(text) === 'rates')
  );
}

function gridTables({ corner, titles, columns }: Layout, setting: Setting): FoundTable[] | undefined {
  const heads = columns.map(({ headings }) => headings.at(-1) ?? null);
  const ultimateAt = heads.findIndex((head) => isNamed(head, ULTIMATE_HEADINGS));
  const isSelect =
    ultimateAt > 0 ||
    (heads.length > 1 && heads.slice(0, 2).every((head, index) => head === Number(heads[0] === 1) + index));
  const isByYear = yearIn(heads[0]) !== undefined && 2 * heads.filter(yearIn).length > heads.length;
  if (!isSelect && !isByYear) return undefined;

  const above = [...new Set(columns.flatMap(({ headings }) => headings.slice(0, -1).map(tidy)))];
  if (
    above.some((heading) => columns.some(({ headings }) => !headings.map(tidy).includes(heading))) &&
    new Set(heads).size < heads.length
  )
    return undefined;
  const texts = [corner, ...above, ...setting.texts];
  const rates = columns.map(({ cells }) => cells);
  const role = roleOfTitles([corner, ...above, ...titles], undefined);
  if (!role && ultimateAt < 0 && !isMortality(rates, { ...setting, texts })) return [];
  const kind = (role && KINDS[role]) ?? (isSelect ? 'select' : yearsIn(texts));
  const table = {
    name: setting.sheet.name,
    sex: texts.map(sexIn).find(Boolean),
    kind,
    labels: columns[0].labels,
    heads: isSelect ? heads : heads.map((head) => yearIn(head) ?? head),
    rates,
    scale: scaleFor(rates, texts, setting),
    texts,
    refusal: refusalOf(role),
  };
  return [table];
}

interface Member extends Column {
  role: Role | undefined;
  /** Its headings, without the one that gives its role. */
  group: string[];
}

function memberOf(column: Column, hasLx: boolean): Member {
  const headings = column.headings.map(tidy);
  const roles = headings.map(roleIn);
  const at = roles.includes('lapse rates') ? roles.indexOf('lapse rates') : roles.findLastIndex(Boolean);
  // Beside lx, a capital Lx is years lived and Sx a commutation column.
  const isNamesake =
    (hasLx && /^[LS]x$/.test(headings[at])) || (/^L[^a-z]?[xy]/.test(headings[at]) && oftenRises(column.cells));
  const role = isNamesake ? 'other' : roles[at];
  const sex = sexIn(headings[at]);
  const group = headings.flatMap((heading, index) => (index !== at ? [heading] : sex ? [sex] : []));
  return {
    ...column,
    role,
    group: group.filter((heading) => statedScale([heading]) === undefined || heading.length > 20),
  };
}

/** Survivors and the rates beside them are one table. Each other column is its own. */
function pairUp(members: readonly Member[]): Member[][] {
  const tables: Member[][] = [];
  for (const member of members) {
    const last = tables.at(-1);
    const roles = [last?.[0].role, member.role];
    const isSameTable =
      last?.length === 1 && last[0].labels === member.labels && roles.includes('survivors') && roles.includes('rates');
    const [longer, shorter] = [member.group, last?.[0].group ?? []].sort((a, b) => b.length - a.length);
    const isSameGroup =
      longer.every((heading, index) => heading === shorter[index] || !sexIn(heading)) &&
      longer[0] === (shorter[0] ?? longer[0]);
    if (isSameTable && isSameGroup) last.push(member);
    else tables.push([member]);
  }
  return tables;
}

function tablesIn(members: readonly Member[], layout: Layout, setting: Setting): FoundTable[] {
  const among = (...roles: (Role | undefined)[]): Member[] => members.filter(({ role }) => roles.includes(role));
  const named = among('rates', 'survivors', 'improvement rates', 'mortality trends', 'age shifts');
  const others = members.filter(({ role }) => refusalOf(role));
  const titled = roleOfTitles(layout.titles, undefined);
  const isPlain =
    among('other').length === 0 && among(undefined).every(({ cells }) => titled ?? isMortality([cells], setting));
  // Beside named columns, others that look like death rates are offered too, though never taken unasked.
  const likely = among(undefined).filter(({ cells }) => areRates([cells]));
  const chosen = named.length > 0 ? [...named, ...likely] : isPlain ? [...others, ...among(undefined)] : [];

  const tables = pairUp(chosen);
  const sexes = tables.map(([{ headings }]) =>
    [...headings.toReversed(), ...(tables.length === 1 ? setting.texts : [])].map(sexIn).find(Boolean),
  );
  const names = distinctNames(
    tables.map(([{ group, headings }, partner], index) => ({
      main: (partner || group.every(isOnlySex) ? group : headings.map(tidy)).filter((heading) => !isOnlySex(heading)),
      all: headings.map(tidy).filter((heading) => !isOnlySex(heading)),
      group: sexes[index],
    })),
  );
  return tables.map((columns, index): FoundTable => {
    const survivors = columns.find(({ role }) => role === 'survivors');
    const rates = columns.find((column) => column !== survivors);
    const role = roleOfTitles(layout.titles, columns[0].role);
    const texts = [
      ...[rates, survivors].flatMap((column) => column?.headings.toReversed().map(tidy) ?? []),
      layout.corner,
      ...setting.texts,
    ];
    return {
      name: names[index] || setting.sheet.name,
      sex: sexes[index] ?? setting.texts.map(sexIn).find(Boolean),
      kind: (role && KINDS[role]) ?? 'aggregate',
      labels: columns[0].labels,
      rates: rates && [rates.cells],
      survivors: survivors && [survivors.cells],
      areNamed: rates?.role === 'rates',
      scale: rates && scaleFor([rates.cells], texts, setting),
      texts,
      refusal: refusalOf(role),
      isSecondary: named.length > 0 && columns[0].role === undefined,
    };
  });
}

/** The tables of one name and sex, year by year, as one grid. */
function gridOfYears(tables: readonly FoundTable[], kind: TableKind): FoundTable[] {
  const [first] = tables;
  const years = tables.map(({ year }) => yearIn(year));
  if (tables.length < 2 || first.kind !== 'aggregate' || years.includes(undefined)) return [];
  const labels = [...new Set(tables.flatMap((table) => table.labels.map(ageIn)))]
    .filter((age) => age !== undefined)
    .sort((a, b) => a - b);
  const columns = tables.map(({ labels: own, rates, survivors }) => {
    const byAge = new Map(own.map((label, row) => [ageIn(label), (rates ?? survivors)?.[0][row]]));
    return labels.map((age) => byAge.get(age) ?? null);
  });
  const figures = first.rates ? { rates: columns, survivors: undefined } : { survivors: columns };
  return [{ ...first, ...figures, kind, year: GRID, labels, heads: years.map(Number), isSecondary: false }];
}

function groupedBy<T>(items: readonly T[], keyOf: (item: T) => string): T[][] {
  const groups = new Map<string, T[]>();
  for (const item of items) {
    const key = keyOf(item);
    if (groups.get(key)?.push(item) === undefined) groups.set(key, [item]);
  }
  return [...groups.values()];
}

/** Columns such as Year and Sex part the rows into several tables, as in the files of the Human Mortality Database. */
function columnTables(layout: Layout, setting: Setting): FoundTable[] {
  const hasLx = layout.columns.some(({ headings }) => headings.includes('lx'));
  const all = layout.columns.map((column) => memberOf(column, hasLx));
  const keys = all.filter(({ role }) => role === 'year' || role === 'born' || role === 'sex');
  const members = all.filter((member) => !keys.includes(member));
  const [sexes, years] = [keys.find(({ role }) => role === 'sex'), keys.find(({ role }) => role !== 'sex')];
  const { labels } = all[0];
  const blocks = groupedBy([...labels.keys()], (row) => keys.map(({ cells }) => cells[row]).join('\n'));
  const isStacked = keys.length > 0 && 2 * blocks.length <= labels.length;
  const isNamedSo = members.some(({ role }) => role === 'rates' || role === 'survivors');
  const isList = (rows: readonly number[]): boolean =>
    2 * new Set(rows.map((row) => labels[row])).size <= rows.length + 1;
  if (!isNamedSo && !setting.isTold && (isStacked ? blocks : [[...labels.keys()]]).some(isList)) return [];
  if (!isStacked) return tablesIn(members, layout, setting);

  const tables = blocks.flatMap((rows) => {
    const some = (cells: readonly Cell[]): Cell[] => rows.map((row) => cells[row]);
    const own = some(labels);
    const year = years && tidy(years.cells[rows[0]]);
    const sex = sexes && tidy(sexes.cells[rows[0]]);
    const block = members.map((member) => ({ ...member, labels: own, cells: some(member.cells) }));
    return tablesIn(block, layout, setting).map((table) => ({
      ...table,
      year,
      ...(sex && (sexIn(sex) ? { sex: sexIn(sex) } : { name: `${table.name} ${sex}` })),
    }));
  });
  const kind = years?.role === 'born' ? 'generational' : (yearsIn(layout.titles) ?? 'calendar');
  return [
    ...tables,
    ...groupedBy(tables, ({ name, sex }) => `${name}\n${sex}`).flatMap((same) => gridOfYears(same, kind)),
  ];
}

/** The DAV's shifts by birth year are small whole numbers. */
function shiftTables(layout: Layout, setting: Setting): FoundTable[] {
  const isShifts = ({ cells }: Column): boolean =>
    cells.every((cell) => isBlank(cell) || Number.isInteger(cell)) && largestIn([cells]) <= 30;
  const { labels } = layout.columns[0];
  if (!layout.columns.every(isShifts) || new Set(labels).size < labels.length) return [];
  const members = layout.columns.map((column): Member => ({
    ...column,
    role: 'age shifts',
    group: column.headings.map(tidy),
  }));
  const isSaid = layout.columns.some(
    ({ headings, cells }) =>
      headings.some((heading) => roleIn(heading) === 'age shifts') || numbersIn(cells).some((shift) => shift < 0),
  );
  return isSaid || setting.isTold ? tablesIn(members, layout, setting) : [];
}

export function tablesInSheet(sheet: Sheet, isTold: boolean): FoundTable[] {
  const settingFor = ({ titles }: Layout): Setting => ({ sheet, texts: [...titles, sheet.name], isTold });
  const bare = bareColumn(sheet.cells);
  if (bare) {
    const layout = { corner: '', titles: sheet.cells.flat().filter(isWords).map(tidy), columns: [bare] };
    // Rates that stay low from year 1 on are a curve.
    const isCurve = !isTold && bare.labels[0] === 1 && largestIn([bare.cells]) <= 0.2;
    if (!bare.labels.every(AGES.isLabel) || isCurve || (!isTold && roleIn(sheet.name) === 'other')) return [];
    return columnTables(layout, settingFor(layout)).map((table) => ({ ...table, isSecondary: true }));
  }
  const byAge = readColumns(
    sheet.cells,
    AGES,
    (layout) => gridTables(layout, settingFor(layout)) ?? columnTables(layout, settingFor(layout)),
  );
  return byAge.length > 0
    ? byAge
    : readColumns(sheet.cells, BIRTH_YEARS, (layout) => shiftTables(layout, settingFor(layout)));
}
