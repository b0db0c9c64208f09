import type { HoldingKind, Terms } from '../../../src/solvency/market/holding';
import type { Direction } from '../../../src/solvency/rateShocks';
import { isBlankOrZero, type Cell } from '../cell';
import type { Input } from '../input';
import { isNamed } from '../labels';
import { notNegative, numberIn, positive, share, wholeNumber, type Bounds } from '../numbers';
import { keysOf, type RecordRow, type Records } from '../records';
import { CURRENCY_HEADINGS } from './currencies';
import { CREDIT_COLUMNS, flagIn, readNamedRecords, solvencyRatioIn } from './rows';
import { checkSubtotals } from './subtotals';

/** The columns that few holdings fill in. */
export const TERM_COLUMNS = {
  solvencyRatio: CREDIT_COLUMNS.solvencyRatio,
  collateral: ['Collateral', 'Collatéral', 'Sûreté'],
  guarantee: ['Guarantee', 'First-loss guarantee', 'Garantie'],
  assessments: ['Number of ratings', 'Assessments', 'Nombre de notations'],
  matching: ['Matching', 'Matching adjustment', 'Ajustement égalisateur'],
  approvedStress: ['Approved stress', 'Choc approuvé'],
  unitLinked: ['Unit-linked', 'Unités de compte'],
  intraGroup: ['Intra-group', 'Intragroupe'],
  up: ['Up', 'Value up', 'Interest up', 'Hausse'],
  down: ['Down', 'Value down', 'Interest down', 'Baisse'],
  netUp: ['Net up', 'Hausse nette'],
  netDown: ['Net down', 'Baisse nette'],
} as const;

const COLUMNS = {
  name: ['Name', 'Holding', 'Item', 'Asset', 'Nom', 'Libellé'],
  issuer: ['Issuer', 'Counterparty', 'Émetteur'],
  group: ['Group', 'Issuer group', 'Groupe'],
  kind: ['Kind', 'Type', 'Side', 'Nature'],
  value: ['Value', 'Market value', 'Base', 'Valeur', 'Valeur de marché'],
  currency: CURRENCY_HEADINGS,
  duration: ['Duration', 'Modified duration', 'Sensibilité', 'Duration modifiée', 'Durée modifiée', 'Durée'],
  step: CREDIT_COLUMNS.step,
  ...TERM_COLUMNS,
  nominal: ['Nominal', 'Notional', 'Notionnel'],
  spread: ['Spread', 'Credit spread'],
  spreadUp: ['Spread up', 'Hausse des spreads'],
  spreadDown: ['Spread down', 'Baisse des spreads'],
  // In place of a row for each holding, there may be totals or cash flows with a column for each side.
  assets: ['Assets', 'Actifs', 'Actif'],
  liabilities: ['Liabilities', 'Liability', 'Passifs', 'Passif'],
  year: ['Year', 'Année'],
  time: ['Time', 'Temps'],
} as const;

export type HoldingKey = keyof typeof COLUMNS;
export const HOLDING_KEYS = keysOf(COLUMNS);
export type HoldingRow = RecordRow<HoldingKey>;

export function readHoldingRecords(input: Input, required: readonly (readonly HoldingKey[])[]): Records<HoldingKey> {
  const records = readNamedRecords(input, COLUMNS, required, ['kind', 'step', 'currency']);
  for (const key of ['value', 'assets', 'liabilities'] as const) checkSubtotals(input, records, key);
  return records;
}

export function headerOf({ grid, lines, has, position }: Records<HoldingKey>): readonly Cell[] {
  const known = HOLDING_KEYS.filter(has);
  const isHeader = (cells: readonly Cell[]): boolean =>
    known.every((key) => isNamed(cells[position(key)], COLUMNS[key]));
  return grid.slice(0, lines[0]).find(isHeader) ?? [];
}

/** Two revalued amounts. Where one is there, the other must be too. */
function pairIn(
  input: Input,
  row: HoldingRow,
  up: HoldingKey,
  down: HoldingKey,
): Record<Direction, number> | undefined {
  if (isBlankOrZero(row.cell(up)) && isBlankOrZero(row.cell(down))) return undefined;
  function valueUnder(key: HoldingKey): number {
    if (row.cell(key) === 0 && !input.isZeroData(row.place(key))) input.reject(null, row.place(key), 'a number');
    return row.number(key);
  }
  return { up: valueUnder(up), down: valueUnder(down) };
}

const SPREAD: Bounds = {
  ...share,
  wanted: 'the credit spread as a decimal, such as 0.012, or fill in Spread up and Spread down',
};
const NOMINAL: Bounds = {
  wanted:
    'the nominal, positive for protection sold and negative for protection bought, or fill in Spread up and Spread down',
  allows: (nominal) => nominal !== 0,
};

/** What the spread sub-module needs of a credit derivative. */
export function derivativeTerms(input: Input, row: HoldingRow): Terms {
  const underSpreads = pairIn(input, row, 'spreadUp', 'spreadDown');
  if (underSpreads) return { underSpreads };
  const spread = row.number('spread', { ...SPREAD, allows: (value) => value > 0 && value <= 1 });
  return { nominal: row.number('nominal', NOMINAL), spread };
}

function unitLinkedIn(input: Input, row: HoldingRow): number | undefined {
  if (numberIn(row.cell('unitLinked')) === undefined) return flagIn(input, row, 'unitLinked') ? 1 : undefined;
  return row.override('unitLinked', { ...share, wanted: 'yes, or the share from 0 to 1 that policyholders bear' });
}

export function termsIn(input: Input, row: HoldingRow, kind: HoldingKind): Terms {
  const guarantee = row.override('guarantee', notNegative);
  const terms: Terms = {
    solvencyRatio: solvencyRatioIn(row),
    collateral: row.override('collateral', notNegative),
    guarantee,
    nominal:
      guarantee === undefined
        ? undefined
        : row.number('nominal', { ...positive, wanted: 'the nominal that the Guarantee is on' }),
    hasOneRating: row.override('assessments', wholeNumber(1)) === 1,
    isMatching: flagIn(input, row, 'matching'),
    approvedStress: row.override('approvedStress', share),
    unitLinked: unitLinkedIn(input, row),
    isIntraGroup: flagIn(input, row, 'intraGroup'),
    underRates: pairIn(input, row, 'up', 'down'),
    netUnderRates: pairIn(input, row, 'netUp', 'netDown'),
  };
  if (terms.netUnderRates && (!terms.underRates || kind !== 'liability'))
    input.refuse(
      `row ${row.rowNumber} has Net up and Net down. Give those only for a liability, beside its Up and Down.`,
    );
  if (terms.unitLinked)
    input.call.note(
      "of a unit-linked holding, the policyholders' share is left out. Lost fees and guarantees are not added.",
    );
  return terms;
}
