import {
  BONDS,
  EQUITIES,
  SECURITISATIONS,
  type Holding,
  type HoldingKind,
  type Holdings,
  type Issuer,
  type Terms,
} from '../../../src/solvency/market/holding';
import { isBlankOrZero, type Cell } from '../cell';
import type { Argument, Input } from '../input';
import { anyNumber, notNegative, type Bounds } from '../numbers';
import { keysOf, type Records } from '../records';
import { CURRENCIES } from './currencies';
import { groupFinder } from './groups';
import {
  derivativeTerms,
  readHoldingRecords,
  TERM_COLUMNS,
  termsIn,
  type HoldingKey,
  type HoldingRow,
} from './holdingColumns';
import { checkKindsAreRead, NEGATIVE_LIABILITY, noteDurationHeading, noteReliefs } from './holdingDoubts';
import { KINDS_OF_HOLDING, type KindOfHolding } from './holdingKinds';
import { nameIn, qualityReader, wordReader } from './rows';
import { nameMatcher } from './singleNames';

export type SubModule = 'interest' | 'equity' | 'property' | 'spread' | 'currency' | 'concentration';

/** What the sub-modules that are being calculated need to know of one kind of holding. */
interface Needs extends KindOfHolding {
  terms: Terms;
  bounds: Bounds;
  spreadDuration: boolean;
  rateDuration: boolean;
  spreadStep: boolean;
  concentrationStep: boolean;
  issuer: boolean;
  mayBeRelieved: boolean;
}

const DEBT: readonly HoldingKind[] = [...BONDS, ...SECURITISATIONS];
const RELIEVED: readonly HoldingKind[] = ['EEA government', 'mortgage'];
const MOVED_BY_RATES = new Set<HoldingKind>([...DEBT, 'mortgage', 'recoverable', 'asset', 'liability']);

export const isMovedByRates = (kind: HoldingKind): boolean => MOVED_BY_RATES.has(kind);

function needsOf(named: KindOfHolding, wanted: readonly SubModule[]): Needs {
  const { kind, treatment, needsDuration, needsNoDuration } = named;
  const isDebt = DEBT.includes(kind);
  const isInSpread = wanted.includes('spread') && (isDebt || kind === 'credit derivative') && kind !== 'EEA government';
  const isInvested =
    isDebt || kind === 'credit derivative' || kind === 'property' || EQUITIES.some((each) => each === kind);
  const isExposure =
    wanted.includes('concentration') && isInvested && kind !== 'EEA government' && kind !== 'guaranteed deposit';
  return {
    kind,
    needsDuration,
    needsNoDuration,
    mayBeRelieved: (wanted.includes('spread') || wanted.includes('concentration')) && RELIEVED.includes(kind),
    terms: treatment ? { treatment } : {},
    bounds: isDebt || kind === 'property' ? notNegative : anyNumber,
    spreadDuration: isInSpread,
    rateDuration: wanted.includes('interest') && isMovedByRates(kind),
    spreadStep: isInSpread && kind !== 'regional authority',
    concentrationStep: isExposure && kind !== 'property',
    issuer: isExposure,
  };
}

const DURATION: Bounds = {
  wanted: 'a modified duration of 0 or more, in years, up to 1000',
  allows: (years) => years >= 0 && years <= 1000,
};

/** A longer one is more likely in months or days. */
const LONG_DURATION = 100;

function durationIn(input: Input, row: HoldingRow, isNeeded: boolean): number {
  if (!isNeeded) return row.amount('duration', DURATION);
  const duration = row.number('duration', DURATION);
  if (duration > LONG_DURATION) input.call.note(`${row.place('duration')} is ${duration}. Check that it is in years.`);
  if (duration > 0) return duration;
  if (input.call.zeros === 'blank') input.reject(null, row.place('duration'), DURATION.wanted);
  if (!input.call.zeros && !input.hasRealBlank)
    input.call.note(
      'a Duration of 0 is used as it stands, though it may be a blank cell. Add zeros=data if it is meant.',
    );
  return 0;
}

/** Without the column Kind, all the holdings are of the kind that the sub-module is for. */
function defaultKind(wanted: readonly SubModule[]): HoldingKind {
  return wanted[0] === 'property' ? 'property' : wanted[0] === 'currency' ? 'asset' : 'bond';
}

function kindReader(
  input: Input,
  records: Records<HoldingKey>,
  wanted: readonly SubModule[],
): (row: HoldingRow, cell: Cell) => Needs {
  const fallback = needsOf({ kind: defaultKind(wanted) }, wanted);
  if (!records.has('kind')) {
    checkKindsAreRead(input, records, fallback.kind);
    return () => fallback;
  }
  const isSpreadAlone = wanted.length === 1 && wanted[0] === 'spread';
  const takesAnyAsset = wanted.every((subModule) => subModule === 'interest' || subModule === 'currency');
  const read = wordReader(input, 'kind', {
    ...KINDS_OF_HOLDING,
    find: () => undefined,
    read(_, cell, place) {
      if (isSpreadAlone && isBlankOrZero(cell)) {
        input.call.note('a holding without a Kind counts as a bond.');
        return fallback;
      }
      const named = KINDS_OF_HOLDING.read(input, cell, place);
      if (named.kind === 'asset' && !takesAnyAsset) input.reject(cell, place, KINDS_OF_HOLDING.wanted);
      return needsOf(named, wanted);
    },
  });
  return (row, cell) => {
    const needs = read(row, cell);
    if (needs.needsDuration && isBlankOrZero(row.cell('duration')) && !takesAnyAsset) {
      const stem = needs.kind.replace(' debt', '');
      input.refuse(
        `${row.place('kind')} may be debt or equity. Write ${stem} equity, or ${stem} debt with its Duration.`,
      );
    }
    if (needs.needsNoDuration && !isBlankOrZero(row.cell('duration')))
      input.refuse(
        `${row.place('kind')} has a Duration, so it may be a securitisation. Write ${needs.kind}, or a kind such as STS senior.`,
      );
    return needs;
  };
}

/** For the columns that every row has: a list may run to 100,000 rows, and this spares looking the column up in each. */
function cellAt({ cells }: HoldingRow, position: number): Cell {
  return position < 0 ? null : cells[position];
}

function issuerReader(
  input: Input,
  records: Records<HoldingKey>,
): (row: HoldingRow, kind: HoldingKind, name: string) => Issuer {
  const match = nameMatcher(records.lines.length);
  const [groupAt, issuerAt] = [records.position('group'), records.position('issuer')];
  const groupOf = groupFinder(input, records, issuerAt < 0 ? 'name' : 'issuer');
  return (row, kind, name) => {
    const group = nameIn(input, row, 'group', cellAt(row, groupAt));
    const company = nameIn(input, row, 'issuer', cellAt(row, issuerAt)) || name;
    const issuer = kind === 'property' ? name || group || company : group || groupOf(company, row) || company;
    if (issuer === '')
      input.missing(`row ${row.rowNumber} has no Name, Issuer or Group. Concentration risk needs one.`);
    return match(issuer);
  };
}

/** Only what the `wanted` sub-modules use is read, so a list for one of them needs only its columns. */
export function holdingsIn(
  input: Input,
  records: Records<HoldingKey>,
  wanted: readonly SubModule[],
  local = 'EUR',
): Holdings {
  const kindOf = kindReader(input, records, wanted);
  const qualityOf = qualityReader(input);
  const issuerOf = issuerReader(input, records);
  const hasCurrency = records.has('currency') && (wanted.includes('currency') || wanted.includes('interest'));
  const currencyOf = hasCurrency ? wordReader(input, 'currency', CURRENCIES) : () => local;
  const termColumns = keysOf(TERM_COLUMNS).filter(records.has).map(records.position);
  const hasTerms = ({ cells }: HoldingRow): boolean => {
    for (const position of termColumns) if (!isBlankOrZero(cells[position])) return true;
    return false;
  };
  if (wanted.includes('concentration') && !records.has('issuer') && !records.has('group'))
    input.call.note(
      'there is no column Issuer or Group, so holdings are one single name only if their Name is the same.',
    );

  if (wanted.includes('spread') || wanted.includes('interest')) noteDurationHeading(input, records);

  const columns = ['kind', 'name', 'value', 'currency', 'duration', 'step'] as const;
  const [kindAt, nameAt, valueAt, currencyAt, durationAt, stepAt] = columns.map(records.position);
  function read(row: HoldingRow): Holding {
    const needs = kindOf(row, cellAt(row, kindAt));
    const { kind } = needs;
    let terms = hasTerms(row) ? { ...needs.terms, ...termsIn(input, row, kind) } : needs.terms;
    if (kind === 'credit derivative' && needs.spreadDuration) terms = { ...terms, ...derivativeTerms(input, row) };
    const isConcentrated = !terms.unitLinked && !terms.isIntraGroup;
    const hasStep = (needs.spreadStep && !terms.underSpreads) || (needs.concentrationStep && isConcentrated);
    const hasDuration = (needs.spreadDuration && !terms.underSpreads) || (needs.rateDuration && !terms.underRates);
    const name = nameIn(input, row, 'name', cellAt(row, nameAt));
    const value = cellAt(row, valueAt);
    const duration = cellAt(row, durationAt);
    if (needs.mayBeRelieved) noteReliefs(input, row, kind);
    if (kind === 'liability' && row.number('value') < 0) input.call.note(NEGATIVE_LIABILITY);
    return {
      row: row.rowNumber,
      name,
      issuer: needs.issuer && isConcentrated ? issuerOf(row, kind, name) : undefined,
      kind,
      value: typeof value === 'number' && value > 0 ? value : row.number('value', needs.bounds),
      currency: currencyOf(row, cellAt(row, currencyAt)),
      duration:
        typeof duration === 'number' && duration > 0 && duration <= LONG_DURATION
          ? duration
          : durationIn(input, row, hasDuration),
      quality: hasStep ? qualityOf(row, cellAt(row, stepAt)) : 'unrated',
      terms,
    };
  }
  const { lines, rowAt } = records;
  return {
    length: lines.length,
    forEach(take) {
      for (let index = 0; index < lines.length; index++) take(read(rowAt(lines[index])));
    },
  };
}

/** A total or a present value that stands in for holdings. */
export function position(row: number, kind: HoldingKind, currency: string, value: number, terms: Terms = {}): Holding {
  return { row, name: '', issuer: undefined, kind, value, currency, duration: 0, quality: 'unrated', terms };
}

/** Whether the list has a column for each side, rather than a row for each holding. */
export function hasSides(input: Input, records: Records<HoldingKey>): boolean {
  const isWide = records.has('assets') || records.has('liabilities');
  if (isWide && records.has('value'))
    input.refuse('it has both Value and Assets or Liabilities. Keep one or the other.');
  return isWide;
}

export function holdings(
  help: string,
  accepts: string,
  subModule: SubModule,
  required: readonly (readonly HoldingKey[])[],
): Argument<Holdings> {
  function read(input: Input): Holdings {
    const records = readHoldingRecords(input, required);
    if (subModule !== 'currency' || !hasSides(input, records)) return holdingsIn(input, records, [subModule]);
    const currencyOf = wordReader(input, 'currency', CURRENCIES);
    if (records.rows.some((row) => row.amount('liabilities') < 0)) input.call.note(NEGATIVE_LIABILITY);
    return records.rows.flatMap((row) => [
      position(row.rowNumber, 'asset', currencyOf(row), row.amount('assets')),
      position(row.rowNumber, 'liability', currencyOf(row), row.amount('liabilities')),
    ]);
  }
  return { help, accepts: `records with ${accepts}`, read };
}
