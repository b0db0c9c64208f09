import {
  FRENCH_CATEGORIES,
  lineFor,
  lineOfBusiness,
  type Business,
  type LineOfBusiness,
} from '../../../src/nonlife/lines';
import type { LineProvisions } from '../../../src/nonlife/reporting';
import { SEGMENTS, type Segment } from '../../../src/solvency/segments';
import type { Cell } from '../cell';
import type { Argument, Input } from '../input';
import { isNamed, keyOf, type Names } from '../labels';
import { isWords, notNegative, numberIn, type Bounds } from '../numbers';
import { readRecords } from '../records';
import { SEGMENT_COLUMNS, segmentOf } from '../segment';

/** The covers that section 7.3 of the Institut des Actuaires manual (2016) settles, and annuities. */
const COVERS: readonly (readonly [names: Names, lines: readonly number[]])[] = [
  [
    ['Driver injury', 'Protection du conducteur', 'Garantie du conducteur'],
    [2, 1, 12, 33],
  ],
  [['Motor breakdown', 'Motor breakdown assistance', 'Motor assistance', 'Assistance automobile'], [5]],
  [['Liability in a property policy', 'Household liability', 'RC habitation', 'RC vie privée'], [8]],
  [['Health annuities', 'Rentes santé'], [33]],
  [['Liability annuities', 'Rentes RC'], [34]],
  [
    ['Annuities', 'Rentes'],
    [33, 34],
  ],
];

export const COVER_WANTED = 'a name, a segment such as NL1, "LoB 16" or, for a French category, "Category 22"';

function candidatesOf(input: Input, cell: Cell): readonly number[] {
  if (numberIn(cell))
    input.refuse(`${cell} may be a line of business or a French category. Write "LoB ${cell}" or "Category ${cell}".`);
  if (!isWords(cell)) input.reject(cell || null, 'it', COVER_WANTED);
  const [, kind, digits] = /^(lob|category|categorie|cat)(\d+)$/.exec(keyOf(cell)) ?? [];
  if (kind === 'lob')
    return lineOfBusiness(Number(digits))
      ? [Number(digits)]
      : input.reject(cell, 'it', 'a line from 1 to 28, 33 or 34');
  if (kind) {
    input.call.note('no official table maps the French categories. The nature of each risk decides.');
    return FRENCH_CATEGORIES[Number(digits)] ?? input.reject(cell, 'it', 'a category from 20 to 31, or 34 to 38');
  }
  const settled = COVERS.find(([names]) => isNamed(cell, names));
  if (settled) return settled[1];
  const row = {
    cell: (key: string) => (key === 'segment' ? cell : null),
    place: () => 'it',
    number: () => 0,
    rowNumber: 1,
  };
  return segmentOf(input, row).lines.slice(0, 1);
}

/** Without `business`, a line stays as it was named. */
export function readLines(input: Input, business: Business | undefined): LineOfBusiness[] {
  const numbers = candidatesOf(input, input.single(COVER_WANTED)).map((line) =>
    business
      ? (lineFor(line, business) ??
        input.refuse(`line ${line} is non-proportional reinsurance. Leave out the option business.`))
      : line,
  );
  return [...new Set(numbers)].flatMap((number) => lineOfBusiness(number) ?? []);
}

const COLUMNS = {
  ...SEGMENT_COLUMNS,
  premium: ['Premium', 'Premium provision', 'Gross premium', 'Primes'],
  premiumCeded: ['Premium ceded', 'Ceded premium', 'Primes cédées'],
  premiumAdjustment: ['Premium adjustment', 'Ajustement primes'],
  claims: ['Claims', 'Claims provision', 'Gross claims', 'Sinistres'],
  claimsCeded: ['Claims ceded', 'Ceded claims', 'Sinistres cédés'],
  claimsAdjustment: ['Claims adjustment', 'Ajustement sinistres'],
  riskMargin: ['Risk margin', 'Marge de risque'],
} as const;

const ADJUSTMENT: Bounds = {
  wanted: '0 or a negative amount, as CEDED.DEFAULT gives it',
  allows: (amount) => amount <= 0,
};

export interface SegmentProvisions {
  segment: Segment;
  rows: LineProvisions[];
}

function readProvisions(input: Input): SegmentProvisions[] {
  const { rows, has, skipped } = readRecords(input, COLUMNS, [
    ['segment', 'lob'],
    ['premium', 'claims'],
  ]);
  if (skipped.length > 0) input.call.note(`${input.name}: nothing is read from ${skipped.join(', ')}.`);
  if (!has('riskMargin')) input.call.note('there is no column Risk margin, so the technical provisions lack one.');
  const lines = rows.map((row) => {
    const provision = (kind: 'premium' | 'claims'): LineProvisions['claims'] => ({
      gross: row.amount(kind),
      ceded: row.amount(`${kind}Ceded`),
      adjustment: row.amount(`${kind}Adjustment`, ADJUSTMENT),
    });
    const riskMargin = row.amount('riskMargin', notNegative);
    return { segment: segmentOf(input, row), premium: provision('premium'), claims: provision('claims'), riskMargin };
  });
  return SEGMENTS.toSorted((a, b) => a.lines[0] - b.lines[0])
    .map((segment) => ({ segment, rows: lines.filter((line) => line.segment === segment) }))
    .filter((each) => each.rows.length > 0);
}

export function provisions(help: string): Argument<SegmentProvisions[]> {
  const accepts =
    'records with LoB or Segment, and any of Premium, Premium ceded, Premium adjustment, Claims, Claims ceded, Claims adjustment and Risk margin';
  return { help, accepts, read: readProvisions };
}
