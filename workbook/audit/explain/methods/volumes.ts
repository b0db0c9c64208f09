// The rows of a list of volume measures, and their sums by segment and by region.
import type { Input } from '../../../../functions/cells/input';
import { numberIn } from '../../../../functions/cells/numbers';
import { keysOf, readRecords, type RecordRow } from '../../../../functions/cells/records';
import { segmentOf } from '../../../../functions/cells/segment';
import { flagIn } from '../../../../functions/cells/solvency/rows';
import { byRegion, PREMIUM_PARTS, VOLUME_COLUMNS } from '../../../../functions/cells/volumes';
import type { Segment } from '../../../../src/solvency/segments';
import { MULTI_YEAR_SHARE } from '../../../../src/solvency/volumeMeasure';
import type { Column, Table } from '../page';
import { f, type Entry, type Term } from '../terms';
import type { Work } from '../work';

type Key = keyof typeof VOLUME_COLUMNS;

const rowsIn = (input: Input): RecordRow<Key>[] => readRecords(input, VOLUME_COLUMNS, [['reserve']]).rows;

export interface Volumes {
  /** Adds the premium and the reserve volume to a table whose labels are the codes of segments. */
  addTo(table: Table): { premium: Column; reserve: Column };
  /** The same, of the rows that are under a risk equalisation system. */
  addEqualisedTo(table: Table): { premium: Column; reserve: Column };
  /** Annex III, for a segment that is spread over regions. */
  concentration(segment: Segment): Term | undefined;
  /** The link to a parameter that the list gives for a segment. Equalised rows have deviations of their own. */
  parameter(segment: Segment, key: Key, isEqualised?: boolean): Entry | undefined;
}

export function volumesOf(work: Work, segments: readonly Segment[], hasParts: boolean): Volumes {
  const { page } = work;
  const input = work.input('volumes');
  const all = rowsIn(input);
  const regions = segments.flatMap((segment) => {
    const own = all.filter((row) => segmentOf(input, row) === segment);
    return byRegion(input, own, segment).map((rows, _, { length }) => ({ segment, rows, isSpread: length > 1 }));
  });
  const rows = regions.flatMap(({ segment, rows: own }, region) => own.map((row) => ({ segment, region, row })));
  const figureIn = (row: RecordRow<Key>, key: Key): number => numberIn(row.cell(key)) ?? 0;
  const places = rows.map(({ row }) => all.indexOf(row));
  const linksTo = (key: Key): Entry[] =>
    work.links('volumes', (changed) => {
      const now = rowsIn(changed);
      return places.map((place) => (now[place] ? figureIn(now[place], key) : NaN));
    });

  const given = page.table(
    'Volumes as given',
    '',
    'Segment',
    rows.map(({ segment }) => segment.code),
  );
  const spread = regions.flatMap((each, index) => (each.isSpread ? [{ ...each, number: index + 1 }] : []));
  const region = spread.length > 0 && given.add('Number of the region', 'whole', (row) => rows[row].region + 1);
  const flags = rows.map(({ row }) => flagIn(input, row, 'equalised'));
  const equalised = flags.includes(true) && given.add('Equalised', 'whole', (row) => ({ input: Number(flags[row]) }));
  const keys: Key[] = [...(hasParts ? keysOf(PREMIUM_PARTS) : (['premium'] as const)), 'reserve'];
  const amounts = keys.map((key) => {
    const links = linksTo(key);
    return given.add(VOLUME_COLUMNS[key][0], 'amount', (row) => links[row]);
  });
  const multiYear =
    hasParts && page.parameter('Share of future multi-year premium', MULTI_YEAR_SHARE, 'rate', 'Art. 116(3)');

  function summed(table: Table, isOwn: (row: number) => Term): { premium: Column; reserve: Column } {
    const sum = (of: Column, row: number): Term => f`SUMPRODUCT((${isOwn(row)})*${of.all})`;
    const parts = amounts.slice(0, -1).map((of) => table.add(of.heading, 'amount', (row) => sum(of, row)));
    const premium = multiYear
      ? table.add('Premium', 'amount', (row) => {
          const [next, last, existing, annual, longer] = parts.map((part) => part.at(row));
          return f`MAX(${next},${last})+${existing}+${annual}+${multiYear}*${longer}`;
        })
      : parts[0];
    return {
      premium,
      reserve: table.add('Reserve', 'amount', (row) => f`MAX(0,${sum(amounts[amounts.length - 1], row)})`),
    };
  }

  function regionalVolumes(of: Column): Column {
    const table = page.table(
      'Volumes by region',
      'Annex III.',
      'Segment',
      spread.map(({ segment }) => segment.code),
    );
    table.add('Region', 'text', (row) => String(spread[row].rows[0].cell('region')));
    const number = table.add('Number of the region', 'whole', (row) => spread[row].number);
    const { premium, reserve } = summed(table, (row) => f`${of.all}=${number.at(row)}`);
    return table.add('Volume', 'amount', (row) => f`${premium.at(row)}+${reserve.at(row)}`);
  }
  const regional = region && regionalVolumes(region);

  return {
    addTo: (table) => summed(table, (row) => f`${given.labels.all}=${table.labels.at(row)}`),
    addEqualisedTo: (table) =>
      summed(table, (row) => f`(${given.labels.all}=${table.labels.at(row)})*${equalised ? equalised.all : 0}`),
    concentration(segment) {
      const isOwn = (each: { segment: Segment }): boolean => each.segment === segment;
      if (!regional || !spread.some(isOwn)) return undefined;
      const own = regional.span(spread.findIndex(isOwn), spread.findLastIndex(isOwn));
      return f`IF(SUM(${own})=0,1,SUMSQ(${own})/SUM(${own})^2)`;
    },
    parameter(segment, key, isEqualised = false) {
      const isSigma = key === 'premiumSigma' || key === 'reserveSigma';
      const index = rows.findIndex(
        (each, row) =>
          each.segment === segment && figureIn(each.row, key) !== 0 && (!isSigma || flags[row] === isEqualised),
      );
      return index < 0 ? undefined : linksTo(key)[index];
    },
  };
}
