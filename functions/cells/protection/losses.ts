import { normalLoss, sampledLoss, type LossDistribution } from '../../../src/ifrs17/riskAdjustment';
import { sumOf } from '../../../src/numerics/vector';
import { dropPadding, isBlank, isBlankOrZero, type Cell } from '../cell';
import { orResultOf } from '../fromResult';
import type { Argument, Input, Reader } from '../input';
import { isNamed, isTotalLabel } from '../labels';
import { columnNamed, describeColumns, readList, type List } from '../list';
import { isWords, notNegative, positive } from '../numbers';
import { withoutHeading } from '../nonlife/yearly';
import { readRecords, type Columns } from '../records';
import { number } from '../scalar';

export const SPREAD_COLUMNS = {
  variance: ['Variance'],
  deviation: ['Std dev', 'Standard deviation', 'Sigma', 'Std error', 'Écart type'],
} as const;

const MEAN = ['Mean', 'Moyenne', 'Best estimate', 'Meilleure estimation', 'Reserve'];
const COUNTER = ['Simulation', 'Scenario', 'Scénario'];
const OUTCOME = ['Reserve', 'Loss', 'Losses', 'Outcome', 'Outcomes', 'Sample', 'Value', 'Perte', 'Valeur'];

/** Fewer figures are more likely a mean beside a standard deviation, or one of those for each group. */
const FEWEST_OUTCOMES = 10;

/** A projection has balances at every date, which must not be added up as if each were a contract. */
export function checkNotByDate(input: Input): void {
  const isHeader = (cells: readonly Cell[]): boolean =>
    cells.filter(isWords).length > 1 && cells.some((cell) => isNamed(cell, ['Time', 'Temps']));
  if (input.cells.slice(0, 30).some(isHeader))
    input.refuse('it is listed by Time. Give the figures of one date, as ACT.TERM.VALUE does.');
}

export interface Loss extends LossDistribution {
  /** The size of the sample, if it is one. */
  count?: number;
}

/** A table's own total knows how its rows depend on each other. Without one, they are independent. */
function fromMoments(input: Input, header: readonly Cell[]): Loss {
  checkNotByDate(input);
  if (header.some((cell) => isNamed(cell, ['Year', 'Année'])))
    input.refuse('it is listed by year. Give the one standard deviation.');
  const [varianceAt, deviationAt, meanAt] = [SPREAD_COLUMNS.variance, SPREAD_COLUMNS.deviation, MEAN].map((names) =>
    columnNamed({ header }, names),
  );
  const total = input.cells.find((cells) => isTotalLabel(cells.find((cell) => !isBlankOrZero(cell))));
  const columns: Columns<string> = { ...SPREAD_COLUMNS, ...(meanAt >= 0 && { mean: [String(header[meanAt])] }) };
  const rows = total
    ? [{ cells: total, place: 'the Total row' }]
    : readRecords(input, columns, []).rows.map(({ cells, rowNumber }) => ({ cells, place: `row ${rowNumber}` }));
  if (total && isBlankOrZero(total[deviationAt >= 0 ? deviationAt : varianceAt]))
    input.missing('its Total row has no standard deviation. Enter it, or leave that row out.');
  if (rows.length > 1) input.call.note(`${input.name}: its rows are taken as independent.`);
  const variance = sumOf(rows, ({ cells, place }) =>
    deviationAt >= 0
      ? input.amount(cells[deviationAt], `${header[deviationAt]} in ${place}`, notNegative) ** 2
      : input.amount(cells[varianceAt], `Variance in ${place}`, notNegative),
  );
  const mean =
    meanAt < 0 ? 0 : sumOf(rows, ({ cells, place }) => input.amount(cells[meanAt], `${header[meanAt]} in ${place}`));
  return normalLoss(mean, Math.sqrt(variance));
}

/** The zeros that follow a plain row or column, where they are outcomes and not padding. */
function closingZeros(input: Input, list: List): number[] {
  const filled = dropPadding(input.cells);
  const [row, column] = [filled.length - 1, filled[0].length - 1];
  const after = list.isAcross
    ? input.cells[row].slice(column + 1)
    : input.cells.slice(row + 1).map((cells) => cells[column]);
  const zeros = after.filter((cell) => cell === 0).map(() => 0);
  return zeros.length > 0 && input.isZeroData('the cell after its last outcome') ? zeros : [];
}

function fromSample(given: Input): Loss {
  const input = withoutHeading(given, OUTCOME);
  const list = readList(input);
  const isCounted = list.width === 2 && isNamed(list.header?.[0], COUNTER);
  if (list.width !== 1 && !isCounted)
    input.refuse(
      `${describeColumns(list)}. Give one standard deviation, one column of outcomes, or a table with Std dev.`,
    );
  const outcomes = list.rows.flatMap((cells, row) => {
    const cell = cells[list.width - 1];
    const place = (): string => list.place(row);
    if (isCounted ? cells.every(isBlankOrZero) : isBlank(cell) || (cell === 0 && !given.isZeroData(place))) return [];
    return [input.number(cell, place)];
  });
  const all = isCounted ? outcomes : outcomes.concat(closingZeros(given, list));
  if (all.length < FEWEST_OUTCOMES)
    input.refuse(
      `it holds ${all.length} figures. Give one standard deviation, or a sample of ${FEWEST_OUTCOMES} or more.`,
    );
  return { ...sampledLoss(all), count: all.length };
}

/** The bootstrap heads its quantiles with text such as 99.5%. */
const isHeading = (cell: Cell): boolean => isWords(cell) || isBlankOrZero(cell) || String(cell).endsWith('%');

function readLoss(input: Input): Loss {
  input.checkNotError();
  const filled = dropPadding(input.cells);
  if (filled.length <= 1 && !(filled[0]?.length > 1))
    return normalLoss(0, input.number(input.cells[0][0], 'it', positive));
  const spreads = [...SPREAD_COLUMNS.variance, ...SPREAD_COLUMNS.deviation];
  const header = filled.slice(0, 30).find((cells) => cells.some((cell) => isNamed(cell, spreads)));
  if (header && !header.every(isHeading))
    input.refuse('its labels run down. Give the standard deviation alone, or a table with Std dev in its header.');
  return header ? fromMoments(input, header) : fromSample(input);
}

export const loss: Argument<Loss> = {
  help: 'The uncertainty of the present value of the cash flows, outgo positive',
  accepts:
    'one standard deviation; a table with Std dev, such as that of TERM.VALUE or RESERVE.MACK; or a sample, such as that of RESERVE.BOOTSTRAP with show=simulations',
  read: readLoss,
};

export const RISK_ADJUSTMENT = ['Risk adjustment', 'RA', 'Ajustement pour risque'] as const;

/** Lets a reader of a risk adjustment take the table that works it out. */
export const orRiskResult = <T, Read extends Reader<T>>(reader: Read & Reader<T>): Read =>
  orResultOf<T, Read>(
    'IFRS17.RA or IFRS17.COSTOFCAPITAL',
    [...RISK_ADJUSTMENT.map((row) => [row, 'Value'] as const), ['Total', 'Value', 'Capital']],
    reader,
  );

export const riskAdjustment = orRiskResult(number('The risk adjustment for non-financial risk', notNegative));
