import { EMPTY_ROW, ARREARS, type Arrears, type ProjectedRow, type Projection } from '../../../src/ifrs17/projection';
import { isBlankOrZero } from '../cell';
import { AMOUNT, FLOW_COLUMNS, USUAL_KINDS } from '../groupFlows';
import type { Input, Option } from '../input';
import { listed, wordsOf } from '../labels';
import { notNegative } from '../numbers';
import { wordAmong } from '../option';
import { keysOf, readRecords, type RecordRow } from '../records';
import { TIME } from '../timing';
import { KEY_COLUMNS, keyed, periodIn, type Keyed } from './byGroup';

export const UNITS = ['Coverage units', 'Units', 'Unités de couverture', 'Unités'] as const;
export const RISK = ['Risk adjustment', 'RA', 'Ajustement pour risque', 'Ajustement pour risques'] as const;
export const RECOVERIES = ['Recoveries', 'Récupérations', 'Sinistres cédés', ...FLOW_COLUMNS.claims] as const;

const ISSUED = {
  ...FLOW_COLUMNS,
  ...KEY_COLUMNS,
  units: UNITS,
  risk: RISK,
  currentRisk: ['Current risk adjustment', 'Ajustement pour risque courant'],
  default: ['Default', 'Expected default', 'Non-performance', 'Défaut'],
  commission: ['Ceding commission', 'Commission de réassurance'],
} as const;
const HELD = { ...ISSUED, claims: RECOVERIES };

type Key = keyof typeof ISSUED;

export interface FlowRules {
  isHeld: boolean;
  /** Whether a column Period says when each estimate is made. */
  isByPeriod?: boolean;
  /** Under the VFA every change in the risk adjustment adjusts the CSM, so that only its current value counts. */
  isAtCurrentRates?: boolean;
  needsUnits?: boolean;
}

export interface Projections extends Keyed<Projection> {
  /** The columns that hold figures. */
  filled: readonly Key[];
  has(key: Key): boolean;
}

function rowOf(row: RecordRow<Key>, { isHeld, isAtCurrentRates }: FlowRules): ProjectedRow {
  const amount = (key: Key): number => (isHeld ? 0 - row.amount(key, AMOUNT) : row.amount(key, AMOUNT));
  const currentRisk = amount('currentRisk') || amount('risk');
  return {
    ...EMPTY_ROW,
    time: row.number('time', TIME),
    premiums: amount('premiums') - amount('commission'),
    claims: amount('claims'),
    expenses: amount('expenses'),
    acquisition: amount('acquisition'),
    asset: amount('asset'),
    investment: amount('investment'),
    default: -amount('default'),
    units: row.amount('units', notNegative),
    risk: isAtCurrentRates ? currentRisk : amount('risk'),
    currentRisk,
  };
}

/** A blank Time may arrive as 0, so one that stands between later times is doubted. */
function checkTimes(input: Input, rows: readonly RecordRow<Key>[]): void {
  const doubtful = rows.find((row, index) => {
    const [before, after] = [rows[index - 1]?.amount('time'), rows[index + 1]?.amount('time')];
    return isBlankOrZero(row.cell('time')) && before > 0 && after > before;
  });
  if (doubtful)
    input.refuse(`${doubtful.place('time')} is blank or 0, between later times. Enter its time, or sort the rows.`);
}

export function readProjections(input: Input, rules: FlowRules): Projections {
  const columns = rules.isHeld ? HELD : ISSUED;
  const required: Key[][] = [['time'], [...USUAL_KINDS], ...(rules.needsUnits === false ? [] : [['units' as const]])];
  const { rows, has, skipped } = readRecords<Key>(input, columns, required);
  const amounts = keysOf(ISSUED).filter((key) => key !== 'group' && key !== 'period' && key !== 'time');
  const filled: Key[] = amounts.filter((key) => has(key) && rows.some((row) => !isBlankOrZero(row.cell(key))));
  const foreign: readonly Key[] = rules.isHeld ? ['expenses', 'acquisition', 'asset'] : ['default', 'commission'];
  const misplaced = foreign.find((key) => filled.includes(key));
  if (misplaced) {
    const remedy = rules.isHeld
      ? 'Add what you pay to Premiums, and put what you get back under Ceding commission.'
      : 'Leave it out.';
    input.refuse(
      `the column ${columns[misplaced][0]} is not for ${rules.isHeld ? 'reinsurance held' : 'contracts issued'}. ${remedy}`,
    );
  }
  if (skipped.length > 0 && !USUAL_KINDS.every(has))
    input.call.note(`${input.name}: nothing is read from ${listed(skipped, 'and')}.`);

  const periodOf = periodIn((key) => rules.isByPeriod === true && has(key));
  const projections = keyed(input, rows, periodOf, (own): Projection => {
    checkTimes(input, own);
    return { source: input.name, rows: own.map((row) => rowOf(row, rules)) };
  });
  checkPeriodsAreDates(projections);
  return { ...projections, filled, has };
}

/** A projection's own count of steps must not pass for the closes at which estimates are made. */
export function checkPeriodsAreDates({ input, entries }: Keyed<Projection>): void {
  const own = entries.filter(({ name }) => name === entries[0].name).map(({ value }) => value.rows);
  if (
    own.length > 1 &&
    own.every((rows, index) => rows.length === 1 && (index === 0 || rows[0].time > own[index - 1][0].time))
  )
    input.refuse(
      'its column Period seems to count the steps of one estimate. It is for the period in which each is made: leave it out.',
    );
}

/** A later estimate replaces the whole of the earlier one, so a column that it lacks would fall to nil unseen. */
export function checkColumns(later: Projections, flows: Projections): void {
  const lacking = flows.filled.find((key) => !later.has(key) && !['asset', 'acquisition', 'currentRisk'].includes(key));
  const isLater = ({ time, acquisition }: ProjectedRow): boolean => time > 0 && acquisition !== 0;
  const lacksAcquisition = !later.has('acquisition') && flows.entries.some(({ value }) => value.rows.some(isLater));
  const key = lacking ?? (lacksAcquisition ? 'acquisition' : undefined);
  if (key)
    later.input.refuse(
      `it has no column ${ISSUED[key][0]}, which flows has. It replaces the whole estimate, so add one, even of zeros.`,
    );
}

export const FLOWS_ACCEPTED =
  'records with Time, Coverage units and any of Group, Premiums, Claims, Expenses, Acquisition, Investment component and Risk adjustment';

export const arrears: Option<readonly Arrears[] | undefined> = {
  help: 'What belongs to the period just ended when it falls on a closing date; by default claims, and units unless there are some at time 0',
  accepts: `none, or any of ${listed(ARREARS, 'and')}, with spaces between`,
  fallback: undefined,
  read(input) {
    const cell = input.single(this.accepts);
    if (isBlankOrZero(cell)) return undefined;
    const words = wordsOf(cell).filter((word) => word !== 'and');
    return words.join() === 'none'
      ? []
      : (words.length > 0 ? words : [cell]).map((word) => wordAmong(input, word, ARREARS));
  },
};
