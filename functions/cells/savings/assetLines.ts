import type { Curve } from '../../../src/curves/curve';
import { sumOf } from '../../../src/numerics/vector';
import type { Position } from '../../../src/savings/assetRules';
import { bondFlows, neutralDefaultRate, pooledFlows, yieldAt, type BondLine } from '../../../src/savings/bonds';
import type { Assets, EquityPart } from '../../../src/savings/company';
import { BONDS, isEquity, isSecuritisation, type HoldingKind } from '../../../src/solvency/market/holding';
import { isBlankOrZero } from '../cell';
import { creditStepIn, STEP_HEADINGS } from '../creditStep';
import type { Input } from '../input';
import { keyOf, listed } from '../labels';
import type { Bounds } from '../numbers';
import type { RecordRow } from '../records';
import { KINDS_OF_HOLDING } from '../solvency/holdingKinds';
import { groupBy, nameIn, readNamedRecords, wordReader } from '../solvency/rows';
import { inWords } from '../solvencyTable';
import { AMOUNT, HELD, SIGNED_AMOUNT, yearlyRate } from './bounds';

const COLUMNS = {
  name: ['Name', 'Holding', 'Asset', 'Nom', 'Libellé'],
  kind: ['Kind', 'Type', 'Nature'],
  book: ['Book value', 'Book', 'Valeur comptable', 'Valeur nette comptable', 'VNC'],
  market: ['Market value', 'Market', 'Value', 'Valeur de marché', 'VM'],
  nominal: ['Nominal', 'Par'],
  coupon: ['Coupon', 'Coupon rate', 'Taux de coupon'],
  maturity: ['Maturity', 'Maturité'],
  step: STEP_HEADINGS,
  pool: ['Pool', 'Lot'],
} as const;

type Row = RecordRow<keyof typeof COLUMNS>;

export const ASSETS_ACCEPTED =
  'records with Kind (as in SCR.HOLDINGS), Book value and Market value; for bonds also Nominal, Coupon, Maturity in years ' +
  'and, for the SCR, Step; optionally Name, and Pool for bonds that have one Market value between them';

const MOST_LINES = 20_000;

const MATURITY: Bounds = {
  wanted: 'the years that are left, above 0 and up to 100, and not a date',
  allows: (years) => years > 0 && years <= 100,
};
const COUPON = yearlyRate(-0.05, 0.25);

/** Default rates outside the first pair are noted, and outside the second refused as a slip of units. */
const [USUAL_DEFAULTS, POSSIBLE_DEFAULTS] = [
  [-0.02, 0.1],
  [-0.5, 0.9],
];

/** A book value of more than this many times the nominal, or the reverse, is a slip of units. */
const WIDEST_PRICE = 20;

const isBond = (kind: HoldingKind): boolean =>
  kind !== 'defaulted loan' && (isSecuritisation(kind) || BONDS.some((each) => each === kind));

function cashIn(input: Input, row: Row): number {
  const [book, market] = [row.amount('book', SIGNED_AMOUNT), row.amount('market', SIGNED_AMOUNT)];
  if (book !== 0 && market !== 0 && book !== market)
    input.refuse(`row ${row.rowNumber} is cash, and its Book value is not its Market value. Give one amount.`);
  return book || market;
}

/** Either both values are there, or the holding is empty. */
function positionIn(row: Row): Position {
  if (isBlankOrZero(row.cell('book')) && isBlankOrZero(row.cell('market'))) return { book: 0, market: 0 };
  return { book: row.number('book', HELD), market: row.number('market', HELD) };
}

const together = (positions: readonly Position[]): Position => ({
  book: sumOf(positions, ({ book }) => book),
  market: sumOf(positions, ({ market }) => market),
});

/** Before its default rate is known. */
function bondIn(input: Input, row: Row, kind: HoldingKind, needsStep: boolean): BondLine {
  const years = row.number('maturity', MATURITY);
  const maturity = Math.max(1, Math.round(years));
  if (maturity !== years) input.call.note(`${input.name}: maturities are rounded to whole years.`);
  const line: BondLine = {
    name: nameIn(input, row, 'name') || `Row ${row.rowNumber}`,
    nominal: row.number('nominal', HELD),
    coupon: row.amount('coupon', COUPON),
    maturity,
    book: row.number('book', HELD),
    defaultRate: 0,
    kind,
    quality:
      needsStep && kind !== 'EEA government'
        ? creditStepIn(input, row.cell('step'), () => row.place('step'))
        : 'unrated',
  };
  const price = line.book / line.nominal;
  if (price > WIDEST_PRICE || price < 1 / WIDEST_PRICE || yieldAt(bondFlows(line), line.book) === undefined)
    input.refuse(
      `row ${row.rowNumber} has a Book value of ${line.book} for a Nominal of ${line.nominal}. Give both as amounts.`,
    );
  return line;
}

/** Gives one line, or the lines of a pool, the default rate that returns their market value. */
function neutralise(input: Input, pool: readonly { row: Row; line: BondLine }[], curve: Curve): BondLine[] {
  const [{ row: first }] = pool;
  const whose = pool.length > 1 ? `the Pool of row ${first.rowNumber}` : `row ${first.rowNumber}`;
  const priced = pool.filter(({ row }) => row.amount('market', AMOUNT) > 0);
  if (priced.length === 0) input.missing(`${whose} has no Market value. Enter one.`);
  if (priced.length > 1 && priced.length < pool.length)
    input.refuse(`${whose} has a Market value on only some rows. Give one for each line, or the total on one.`);
  const price = sumOf(priced, ({ row }) => row.amount('market'));
  const defaultRate = neutralDefaultRate(pooledFlows(pool.map(({ line }) => line)), price, curve);
  if (defaultRate === undefined || defaultRate < POSSIBLE_DEFAULTS[0] || defaultRate > POSSIBLE_DEFAULTS[1]) {
    const nominal = inWords(sumOf(pool, ({ line }) => line.nominal));
    input.refuse(
      `${whose} has a Market value of ${inWords(price)} for a Nominal of ${nominal}, which no default rate explains. Check both.`,
    );
  }
  if (defaultRate < USUAL_DEFAULTS[0] || defaultRate > USUAL_DEFAULTS[1])
    input.call.note(
      `${input.name}: the Market value of ${whose} needs a default rate of ${(100 * defaultRate).toFixed(1)}% a year.`,
    );
  return pool.map(({ line }) => ({ ...line, defaultRate }));
}

/** `curve` is that of the valuation. Only the SCR needs the credit quality of the bonds. */
export function readAssets(input: Input, curve: Curve, needsSteps: boolean): Assets {
  const records = readNamedRecords(input, COLUMNS, [['kind'], ['book'], ['market']], ['kind', 'step']);
  if (records.lines.length > MOST_LINES)
    input.refuse(`it has ${records.lines.length} lines. Group them into ${MOST_LINES} or fewer.`);
  if (records.skipped.length > 0) input.call.note(`${input.name}: ${listed(records.skipped, 'and')} is not read.`);
  const kindOf = wordReader(input, 'kind', KINDS_OF_HOLDING);
  let cash = 0;
  const properties: Position[] = [];
  const equities: (Position & Omit<EquityPart, 'share'>)[] = [];
  const bonds: { row: Row; line: BondLine }[] = [];
  for (const row of records.rows) {
    const { kind, treatment } = kindOf(row);
    if (kind === 'cash') cash += cashIn(input, row);
    else if (kind === 'property') properties.push(positionIn(row));
    else if (isEquity(kind)) equities.push({ ...positionIn(row), kind, treatment });
    else if (!isBond(kind))
      input.refuse(
        `${row.place('kind')} is ${kind}, which the model does not project. Give cash, property, equity or a bond.`,
      );
    else if (!records.has('coupon'))
      input.missing(`row ${row.rowNumber} is a bond. Add the columns Nominal, Coupon and Maturity.`);
    else if ((['book', 'market', 'nominal'] as const).some((key) => !isBlankOrZero(row.cell(key))))
      bonds.push({ row, line: bondIn(input, row, kind, needsSteps) });
  }

  const equity = together(equities);
  const parts = equities.map(({ kind, treatment, market }) => ({ kind, treatment, share: market / equity.market }));
  const pools = groupBy(bonds, ({ row }) => keyOf(nameIn(input, row, 'pool')) || row.rowNumber);
  return {
    cash,
    property: together(properties),
    equity,
    equityParts: equity.market > 0 ? parts : [{ kind: 'type 1 equity', share: 1 }],
    bonds: [...pools.values()].flatMap((pool) => neutralise(input, pool, curve)),
  };
}
