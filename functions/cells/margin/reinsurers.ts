import { sumOf } from '../../../src/numerics/vector';
import { ANNUITY_LINES, isSegment, type Line, type Reinsurer } from '../../../src/solvency/reference/portfolio';
import { isBlankOrZero } from '../cell';
import type { Input } from '../input';
import { isNamed } from '../labels';
import { notNegative, numberIn, share } from '../numbers';
import type { RecordRow } from '../records';
import { SEGMENT_COLUMNS, segmentOf } from '../segment';
import { PARTY_COLUMNS, probabilityReader, singleNameReader } from '../solvency/counterparties';
import { agreed, flagIn, groupBy, nameIn, readNamedRecords } from '../solvency/rows';
import { nameMatcher } from '../solvency/singleNames';
import { wholeShares } from '../wholeShares';

const COLUMNS = {
  ...PARTY_COLUMNS,
  name: [...PARTY_COLUMNS.name, 'Reinsurer', 'Réassureur'],
  ...SEGMENT_COLUMNS,
  share: ['Share', 'Part', 'Quote-part'],
  collateral: ['Collateral', 'Collatéral', 'Sûreté', 'Nantissement'],
  f: ['F'],
  pledged: ['Pledged'],
} as const;

type Row = RecordRow<keyof typeof COLUMNS>;

export const REINSURERS =
  'records with Name, Share, and Step, PD or Solvency ratio; optionally Segment (or Annuities, Health annuities), Group, Collateral, F and Pledged';

export const nameOf = (line: Line): string => (isSegment(line) ? line.code : line.name);

/** There is none for a row of the key that serves every line without one of its own. */
function lineOf(input: Input, row: Row): Line | undefined {
  const [segment, lob] = [row.cell('segment'), row.cell('lob')];
  if (isBlankOrZero(lob) && (isBlankOrZero(segment) || isNamed(segment, ['All', 'Tous']))) return undefined;
  if (numberIn(lob) === 34 || isNamed(segment, [ANNUITY_LINES.life.name, 'Rentes'])) return ANNUITY_LINES.life;
  if (numberIn(lob) === 33 || isNamed(segment, [ANNUITY_LINES.health.name, 'Rentes santé']))
    return ANNUITY_LINES.health;
  return segmentOf(input, row);
}

/** Each row's share of each of the lines. */
function keysOfLines(input: Input, rows: readonly Row[], lines: readonly Line[]): Map<Line, Map<Row, number>> {
  const keys = new Map<Line | undefined, Map<Row, number>>();
  for (const [line, own] of groupBy(rows, (row) => lineOf(input, row))) {
    const given = own.map((row) => row.number('share', share));
    const shares = wholeShares(input, given, line ? `the shares of ${nameOf(line)}` : 'the shares');
    keys.set(line, new Map(own.map((row, index) => [row, shares[index]])));
  }
  const lacking = (line: Line): never =>
    input.missing(
      `${nameOf(line)} is ceded, and no reinsurer has a share of it. Add its reinsurers, or some without a Segment.`,
    );
  return new Map(lines.map((line) => [line, keys.get(line) ?? keys.get(undefined) ?? lacking(line)]));
}

/** `lines` are those that cede anything. A reinsurer may have a row for each of them. */
export function readReinsurers(input: Input, lines: readonly Line[]): Reinsurer[] {
  const required = [['name'], ['share'], ['step', 'pd', 'solvencyRatio']] as const;
  const records = readNamedRecords(input, COLUMNS, required, ['step']);
  const keys = keysOfLines(input, records.rows, lines);
  const [singleNameOf, probabilityOf] = [
    singleNameReader(input, records),
    probabilityReader(input, records.has('step')),
  ];
  const match = nameMatcher(2 * records.rows.length);
  const named = (row: Row): string => nameIn(input, row, 'name') || input.reject(null, row.place('name'), 'a name');
  return [...groupBy(records.rows, (row) => match(named(row))).values()].map((rows): Reinsurer => {
    const [first] = rows;
    const shared = `reinsurer, ${named(first)}`;
    return {
      name: named(first),
      singleName: match(singleNameOf(first)).name,
      row: first.rowNumber,
      pd: agreed(input, rows, records.has('step') ? 'step' : 'pd', shared, probabilityOf) ?? probabilityOf(first),
      shares: new Map([...keys].map(([line, key]) => [line, sumOf(rows, (row) => key.get(row) ?? 0)])),
      collateral: sumOf(rows, (row) => row.amount('collateral', notNegative)),
      f: agreed(input, rows, 'f', shared, (row) => row.override('f', share)),
      isPledged: rows.some((row) => flagIn(input, row, 'pledged')),
    };
  });
}
