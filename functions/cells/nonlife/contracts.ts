import { addMonths, type Contract } from '../../../src/nonlife/boundary';
import { dropPadding, isBlank, isBlankOrZero, type Cell } from '../cell';
import { DATE_WANTED, dateIn } from '../dates';
import { Input, type Argument } from '../input';
import { isNamed, isTotalLabel } from '../labels';
import { isWords, notNegative, wholeNumber } from '../numbers';
import { booleanIn } from '../option';
import { readRecords, type RecordRow } from '../records';

export const NOTICE = wholeNumber(0, 120);
export const TERM = wholeNumber(1, 1200);

const COLUMNS = {
  name: ['Contract', 'Name', 'Policy', 'Contrat', 'Police'],
  renewal: ['Renewal', 'Renewal date', 'Échéance'],
  start: ['Start', 'Inception', "Date d'effet"],
  signed: ['Signed', 'Signature'],
  term: ['Term', 'Durée'],
  notice: ['Notice', 'Préavis'],
  tacit: ['Tacit', 'Tacite reconduction'],
  premium: ['Premium', 'Prime'],
  unbilled: ['Unbilled', 'Non émis'],
} as const;

type Key = keyof typeof COLUMNS;

export interface NamedContract extends Contract {
  name: Cell;
}

export function date(help: string): Argument<string> {
  function read(input: Input): string {
    const cell = input.single(DATE_WANTED);
    return dateIn(cell) ?? input.reject(cell || null, 'it', DATE_WANTED);
  }
  return { help, accepts: DATE_WANTED, read };
}

/** Bare dates are renewal dates. */
function withHeader(input: Input): Input {
  const filled = dropPadding(input.cells);
  const isBare =
    (filled.length === 1 || filled[0]?.length === 1) &&
    !filled.flat().some((cell) => isWords(cell) && !/\d/.test(String(cell)));
  return isBare ? new Input(input.name, [['Renewal'], ...filled.flat().map((cell) => [cell])], input.call) : input;
}

export function readContracts(
  given: Input,
  valuation: string,
  usual: Pick<Contract, 'term' | 'notice'>,
): NamedContract[] {
  const input: Input = withHeader(given);
  const { rows, has } = readRecords(input, COLUMNS, [['renewal', 'start']]);
  const dateOf = (row: RecordRow<Key>, key: Key): string | undefined =>
    isBlankOrZero(row.cell(key))
      ? undefined
      : (dateIn(row.cell(key)) ?? input.reject(row.cell(key), row.place(key), DATE_WANTED));
  /** No notice, and no tacit renewal, may both be written 0. */
  const isStated = (row: RecordRow<Key>, key: Key): boolean =>
    !isBlank(row.cell(key)) && (row.cell(key) !== 0 || input.isZeroData(row.place(key)));

  return rows.map((row, index) => {
    const [start, signed, stated] = [dateOf(row, 'start'), dateOf(row, 'signed'), dateOf(row, 'renewal')];
    const term = row.override('term', TERM) ?? usual.term;
    const renewal = start && (stated ?? start) === start ? addMonths(start, term) : stated;
    if (!renewal) input.reject(null, row.place(has('renewal') ? 'renewal' : 'start'), DATE_WANTED);
    if (start && renewal < start) input.reject(renewal, row.place('renewal'), `a date after the start, ${start}`);
    if (start && start > valuation && !signed)
      input.reject(null, row.place('signed'), 'the date of signing, which decides whether cover yet to start counts');
    const isTacit = isStated(row, 'tacit') ? booleanIn(row.cell('tacit')) : true;
    const premium = row.amount('premium', notNegative);
    const upToPremium = {
      wanted: `an amount from 0 to its Premium`,
      allows: (part: number) => part >= 0 && part <= premium,
    };
    return {
      name: row.cell('name') || index + 1,
      renewal,
      start,
      signed,
      term,
      notice: isStated(row, 'notice') ? row.number('notice', NOTICE) : usual.notice,
      isTacit: isTacit ?? input.reject(row.cell('tacit'), row.place('tacit'), 'yes or no'),
      premium,
      unbilled: row.amount('unbilled', upToPremium),
    };
  });
}

/** An argument that also takes the result of BE.BOUNDARY, of which it reads one total. Its rows are no years. */
export function orBoundary<T>(argument: Argument<T>, column: 'UPR' | 'Future premiums'): Argument<T> {
  function read(input: Input): T {
    const header = input.cells.find((row) => row.some((cell) => isNamed(cell, ['Bound from'])));
    if (!header) return argument.read(input);
    const total = input.cells.find((row) => row.some(isTotalLabel))?.[header.indexOf(column)];
    if (total === undefined)
      return input.refuse(`it has no Total under ${column}. Give the whole result, such as B2#.`);
    return argument.read(new Input(input.name, [[total]], input.call));
  }
  return { ...argument, accepts: `${argument.accepts}; or the result of BE.BOUNDARY`, read };
}
