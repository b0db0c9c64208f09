// What the sheets of a workbook, or the one sheet of a text file, hold.
import { isCalendarYear, numberIn, type DecimalMark } from '../../functions/cells/numbers';
import { InputError } from '../../src/errors';
import { choiceText } from './choose';
import { curveParts } from './curve';
import { readEiopaSheet } from './eiopa';
import { DecimalDoubt, withFigures } from './figures';
import type { Overrules } from './overrules';
import { makePart, type Contents, type Part, type RawSheet, type Sheet } from './part';
import { recordParts } from './records';
import { scenarioParts } from './scenarios';
import { tablesInSheet } from './tables/inSheet';
import { tableParts } from './tables/parts';
import { soaTables } from './tables/soa';
import { isSoaExport, readSoaExport } from './tables/soaFormats';
import { triangleParts } from './triangle';

const DECIMAL_MARKS = { point: '.', comma: ',' } as const satisfies Record<string, DecimalMark>;

export const READABLE =
  "Halley reads EIOPA's monthly files, curves, mortality tables and their scales, claims triangles, scenario sets, and records under a header.";

/** INSEE gives each year a sheet, named after it. */
function mortalityParts(sheet: Sheet, stem: string, overrules: Overrules): Part[] {
  if (isSoaExport(sheet.cells)) return tableParts(soaTables(readSoaExport(sheet.cells)), overrules);
  const isYear = sheet.name !== stem && isCalendarYear(numberIn(sheet.name));
  const tables = tablesInSheet(isYear ? { ...sheet, name: stem } : sheet, overrules.kind !== undefined);
  return tableParts(isYear ? tables.map((table) => ({ ...table, year: table.year ?? sheet.name })) : tables, overrules);
}

function partsOf(sheet: Sheet, stem: string, overrules: Overrules): Part[] {
  const { kind } = overrules;
  const readers = {
    scenarios: () => scenarioParts(sheet, overrules),
    table: () => mortalityParts(sheet, stem, overrules),
    curve: () => curveParts(sheet, overrules),
    triangle: () => triangleParts(sheet, kind !== undefined),
    records: () => recordParts(sheet, overrules),
  };
  if (kind)
    return readers[
      kind === 'curve' || kind === 'triangle' || kind === 'scenarios' || kind === 'records' ? kind : 'table'
    ]();
  return Object.values(readers).reduce<Part[]>((found, read) => (found.length > 0 ? found : read()), []);
}

/**
 * A figure such as 2,076 has two readings. Only one of them makes a curve or a table of rates, and survivors give the
 * same rates under both.
 */
function withClearFigures(name: string, raw: RawSheet, stem: string, overrules: Overrules): Sheet {
  try {
    return withFigures(name, raw, overrules.decimal && DECIMAL_MARKS[overrules.decimal]);
  } catch (doubt) {
    if (!(doubt instanceof DecimalDoubt)) throw doubt;
    const [asThousands, asDecimals] = [doubt.mark === '.' ? ',' : '.', doubt.mark] as const;
    const sound = [asThousands, asDecimals]
      .map((mark) => withFigures(name, raw, mark))
      .map((sheet) => ({ sheet, parts: partsOf(sheet, stem, overrules) }))
      .filter(
        ({ parts }) => parts.length > 0 && parts.every(({ kind, problem }) => !problem && /curve|mortality/.test(kind)),
      );
    if (sound.length === 1 || sound[0]?.parts.every(({ detected }) => detected?.values === 'l')) return sound[0].sheet;
    throw doubt;
  }
}

export function summarised(parts: readonly Part[]): Contents {
  if (parts.length === 0)
    throw new InputError(`no curve, mortality table, triangle or list was found in it. ${READABLE}`);
  const counts = [...new Set(parts.map(({ kind }) => kind))].map((kind) => {
    const { length } = parts.filter((part) => part.kind === kind);
    const noun =
      kind === 'records' || kind === 'age shifts'
        ? `list${length === 1 ? '' : 's'} of ${kind}`
        : `${kind}${length === 1 ? '' : 's'}`;
    return `${length} ${noun}`;
  });
  const unread = parts.length > 1 ? parts.filter(({ problem }) => problem).length : 0;
  return {
    summary: `${counts.join(' and ')}${unread > 0 ? `, of which ${unread} cannot be read as detected` : ''}`,
    parts,
  };
}

export function readSheets(
  sheets: readonly (readonly [name: string, raw: RawSheet])[],
  stem: string,
  overrules: Overrules,
): Contents {
  const found: { name: string; part: Part }[] = [];
  for (const [name, raw] of sheets) {
    try {
      const sheet = withClearFigures(name, raw, stem, overrules);
      const eiopa = overrules.kind ? undefined : readEiopaSheet(sheet);
      if (eiopa) return eiopa;
      found.push(...partsOf(sheet, stem, overrules).map((part) => ({ name, part })));
    } catch (error) {
      if (!(error instanceof InputError) || error instanceof DecimalDoubt || sheets.length === 1) throw error;
      const label = { kind: 'records', title: name, choices: { table: name } } as const;
      found.push({
        name,
        part: {
          ...makePart(label, name, () => ({ facts: [], cells: [], format: '' })),
          problem: `${name}: ${error.message}`,
        },
      });
    }
  }
  // Tables of the same name on several sheets are told apart by their sheets.
  const keys = found.map(({ part }) => choiceText(part.choices));
  const isRepeated = new Set(keys).size < keys.length;
  return summarised(
    found.map(({ name, part }) =>
      isRepeated
        ? {
            ...part,
            title: `${name} ${part.title}`,
            choices: { ...part.choices, table: `${name} ${part.choices.table}` },
          }
        : part,
    ),
  );
}
