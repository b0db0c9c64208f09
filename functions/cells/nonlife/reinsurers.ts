import { sumOf } from '../../../src/numerics/vector';
import type { Reinsurer } from '../../../src/nonlife/counterparty';
import { defaultProbability } from '../../../src/solvency/creditQuality';
import { dropPadding, isBlank, isBlankOrZero, type Cell } from '../cell';
import { creditStepIn, STEP_HEADINGS } from '../creditStep';
import type { Argument, Input } from '../input';
import { isNamed, type Names } from '../labels';
import { checkCount } from '../limits';
import { isWords, share, type Bounds } from '../numbers';
import { readRecords } from '../records';
import { readRates } from './yearly';

const PD: Names = ['PD', 'Probability of default', 'Probabilité de défaut'];

const PROBABILITY: Bounds = {
  wanted: 'a probability from 0 to below 1, a rating such as A+, or a step written as CQS2',
  allows: (probability) => probability >= 0 && probability < 1,
};

const COLUMNS = {
  name: ['Name', 'Reinsurer', 'Nom', 'Réassureur'],
  share: ['Share', 'Part', 'Quote-part'],
  pd: PD,
  step: STEP_HEADINGS,
  recovery: ['Recovery', 'Recovery rate', 'Taux de recouvrement'],
} as const;

function probabilityIn(input: Input, cell: Cell, place: string): number {
  if (isWords(cell)) return defaultProbability(creditStepIn(input, cell, place));
  if (cell !== 0) return input.number(cell, place, PROBABILITY);
  if (!input.isZeroData(place)) input.reject(null, place, PROBABILITY.wanted);
  input.call.note('a probability of 0 means no default at all. For credit quality step 0, write AAA or CQS0.');
  return 0;
}

export function probability(help: string): Argument<number> {
  const accepts = PROBABILITY.wanted;
  return { help, accepts, read: (input) => probabilityIn(input, input.single(accepts), 'it') };
}

const MOST_REINSURERS = 1000;

function readPanel(input: Input, recovery: number): Reinsurer[] {
  const records = readRecords(input, COLUMNS, [['pd', 'step']]);
  checkCount(input, records.lines.length, MOST_REINSURERS, 'reinsurers');
  const { rows, has } = records;
  if (rows.length > 1 && !has('share')) input.refuse('it has several reinsurers and no column Share. Add one.');
  const panel = rows.map((row): Reinsurer => {
    const pd =
      has('step') && isBlankOrZero(row.cell('pd'))
        ? defaultProbability(creditStepIn(input, row.cell('step'), row.place('step')))
        : probabilityIn(input, row.cell('pd'), row.place('pd'));
    const own = row.cell('recovery');
    const hasOwn = !isBlank(own) && (own !== 0 || input.isZeroData(row.place('recovery')));
    return {
      name: isBlankOrZero(row.cell('name')) ? `Row ${row.rowNumber}` : String(row.cell('name')),
      share: has('share') ? row.number('share', share) : 1,
      probability: () => pd,
      recovery: hasOwn ? row.number('recovery', share) : recovery,
    };
  });
  const total = sumOf(panel, (reinsurer) => reinsurer.share);
  if (Math.abs(total - 1) > 1e-6)
    input.refuse(
      `its shares add up to ${Number(total.toPrecision(8))}. Give each one's part of the ceded flows, 1 in all.`,
    );
  return panel;
}

/** One reinsurer, by its probability, its rating or its probability in each year, or records of several. */
export function readReinsurers(input: Input, recovery: number): Reinsurer[] {
  const cells = dropPadding(input.cells).flat();
  const alone = { name: 'Reinsurer', share: 1, recovery };
  if (cells.length <= 1) {
    const pd = probabilityIn(input, input.cells[0][0], 'it');
    return [{ ...alone, probability: () => pd }];
  }
  if (cells.some((cell) => isNamed(cell, [...COLUMNS.name, ...COLUMNS.share, ...COLUMNS.step, ...COLUMNS.recovery])))
    return readPanel(input, recovery);
  const yearly = { wanted: 'a probability above 0 and below 1', allows: (pd: number) => pd > 0 && pd < 1 };
  return [{ ...alone, probability: readRates(input, PD, yearly)() }];
}
