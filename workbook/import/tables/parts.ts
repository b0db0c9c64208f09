import type { Cell } from '../../../functions/cells/cell';
import { wordsOf } from '../../../functions/cells/labels';
import { readScale, shifts } from '../../../functions/cells/mortality/byAge';
import { CORNERS } from '../../../functions/cells/mortality/result';
import { isCalendarYear, numberIn } from '../../../functions/cells/numbers';
import { readAlone } from '../../../functions/cells/read';
import { InputError } from '../../../src/errors';
import { span } from '../../../src/mortality/table';
import { FORMATS } from '../../style';
import { numbersIn } from '../grid';
import { TABLE_KINDS, type Overrules, type TableKind } from '../overrules';
import { makePart, type Fact, type Figures, type Part, type PartLabel } from '../part';
import { describeScale } from '../scale';
import { gridCells } from './cells';
import { scaleOfRates } from './figures';
import { GRID, type FoundTable } from './found';
import { mortalityFigures, type Findings } from './mortality';
import { ageIn, SEXES, sexIn } from './words';

function inOrderOfAge(table: FoundTable): FoundTable {
  const labels = table.labels.map((label) => ageIn(label) ?? label);
  const order = [...labels.keys()].sort((a, b) => Number(labels[a]) - Number(labels[b]) || 0);
  const sorted = (cells: readonly Cell[]): Cell[] => order.map((row) => cells[row]);
  return { ...table, labels: sorted(labels), rates: table.rates?.map(sorted), survivors: table.survivors?.map(sorted) };
}

function adjustmentFigures(
  table: FoundTable,
  kind: 'improvement' | 'trend' | 'shifts',
  overrules: Overrules,
  findings: Findings,
): Figures {
  const { name, labels, heads, rates = table.survivors ?? [] } = table;
  if (kind === 'shifts') {
    const cells = gridCells(
      [isCalendarYear(numberIn(labels[0])) ? 'Birth year' : 'Age', 'Shift'],
      labels,
      rates.slice(0, 1),
      1,
    );
    const { by, bands } = readAlone(name, cells, shifts.read, () => {});
    return {
      facts: [
        ['Kind', `shifts by ${by}, for ACT.LIFE.SHIFT`],
        ['From', span(bands.map(([from]) => from))],
      ],
      cells,
      format: '+0;-0;0',
    };
  }
  const scale = Number((findings.scale = overrules.scale ?? String(table.scale ?? 1)));
  const heading = kind === 'trend' ? 'Trend' : 'Improvement';
  const cells = gridCells(
    heads ? [`${heading}: ${CORNERS.calendar}`, ...heads] : ['Age', heading],
    labels,
    rates,
    scale,
  );
  readAlone(name, cells, readScale, () => {});
  const facts: Fact[] = [
    ['Kind', `${kind === 'trend' ? 'exponential trend' : 'improvement scale'}, for ACT.LIFE.IMPROVE`],
    ['Scale', describeScale(scale)],
    ['Ages', span(numbersIn(labels))],
  ];
  return { facts: heads ? [...facts, ['Years', span(numbersIn(heads))]] : facts, cells, format: FORMATS.rate };
}

function figuresOf(found: FoundTable, kind: TableKind | undefined, overrules: Overrules, findings: Findings): Figures {
  if (found.refusal && !overrules.kind) throw new InputError(found.refusal);
  if (!kind) {
    throw new InputError(
      'it has years across, and no title says whether they are birth years or calendar years. Say which, with the choice kind=generational or kind=calendar.',
    );
  }
  const isGrid = kind === 'generational' || kind === 'calendar' || kind === 'select';
  if (kind !== 'improvement' && kind !== 'trend' && (isGrid ? !found.heads : (found.rates?.length ?? 1) > 1))
    throw new InputError(
      `it has ${isGrid ? 'one column' : 'a grid'} of figures, so it cannot be read as kind=${kind}.`,
    );
  const table = inOrderOfAge(found);
  return kind === 'improvement' || kind === 'trend' || kind === 'shifts'
    ? adjustmentFigures(table, kind, overrules, findings)
    : mortalityFigures(table, kind, overrules, findings);
}

function tablePart(table: FoundTable, kind: TableKind | undefined, overrules: Overrules): Part {
  const { name, sex, year, isSecondary } = table;
  const detected: Findings = { kind: kind ?? '' };
  const isSexSaid = !sex || wordsOf(name).some((word) => sexIn(word) === sex);
  const title = [name, isSexSaid ? '' : sex === 'both' ? 'both sexes' : sex, year === GRID ? 'all years' : year]
    .filter(Boolean)
    .join(', ');
  const label: PartLabel = {
    kind:
      kind === 'shifts'
        ? 'age shifts'
        : kind === 'improvement' || kind === 'trend'
          ? 'improvement scale'
          : 'mortality table',
    title,
    choices: { table: name, ...(sex && { sex }), ...(year && { year }) },
    aliases: { sex: sex ? SEXES[sex] : [] },
    isSecondary,
    detected,
  };
  return makePart(label, title, () => figuresOf(table, kind, overrules, detected));
}

/** A grid of calendar years also offers each year alone. */
export function tableParts(tables: readonly FoundTable[], overrules: Overrules): Part[] {
  const told = TABLE_KINDS.find((kind) => kind === overrules.kind);
  return tables.flatMap((table) => {
    const isOneYear = table.year !== undefined && !table.heads && (told === 'calendar' || told === 'generational');
    const kind = isOneYear ? table.kind : (told ?? table.kind);
    if (kind !== 'calendar' || table.year || !table.heads) return [tablePart(table, kind, overrules)];
    const scale = table.scale ?? scaleOfRates(table.rates ?? []);
    const years = table.heads.map((year, column) => {
      const one = {
        ...table,
        year: String(year),
        heads: undefined,
        rates: table.rates?.slice(column, column + 1),
        scale,
        isSecondary: true,
      };
      return tablePart(one, 'aggregate', overrules);
    });
    return [tablePart({ ...table, year: GRID }, kind, overrules), ...years];
  });
}
