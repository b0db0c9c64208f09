import { ACTIVITIES, type Activity, type LifeMcrItem, type McrVolume } from '../../../src/solvency/mcr';
import { ABSOLUTE_FLOORS, LIFE_MCR_FACTORS } from '../../../src/solvency/mcrFactors';
import { dropPadding, isBlankOrZero, type Cell } from '../cell';
import type { Argument, Input } from '../input';
import { readLabelledCells } from '../labelledValues';
import { isWords, notNegative } from '../numbers';
import { keysOf, readRecords } from '../records';
import { SEGMENT_COLUMNS, SEGMENT_NAMES, segmentOf } from '../segment';
import { wordReader } from './rows';
import { alternatives, vocabulary, words } from './vocabulary';

const COLUMNS = {
  segment: [...SEGMENT_COLUMNS.segment, 'Item'],
  lob: SEGMENT_COLUMNS.lob,
  provisions: ['Provisions', 'Provision', 'Best estimate', 'Technical provisions', 'TP', 'Amount', 'Montant'],
  premium: ['Premium', 'Premiums', 'Written premium', 'Primes', 'Primes émises'],
  activity: ['Activity', 'Activité'],
} as const;

const LIFE_NAMES: Readonly<Record<LifeMcrItem, string>> = {
  'Guaranteed benefits': 'With-profit guaranteed|Guaranteed|Prestations garanties',
  FDB: 'Future discretionary benefits|Prestations discrétionnaires futures',
  'Unit-linked': 'Index-linked and unit-linked|Unités de compte',
  'Other life': 'Other life and health|SLT health|Autres engagements vie',
  'Capital at risk': 'CAR|Capital sous risque',
};

/** The segments are there so that the nearest of all the names is offered. */
const ITEMS = vocabulary<LifeMcrItem | 'segment'>(
  [
    ...keysOf(LIFE_MCR_FACTORS).map((item) => [item, [item, ...alternatives(LIFE_NAMES[item])]] as const),
    ...SEGMENT_NAMES.map((names) => ['segment', names] as const),
  ],
  { noun: 'segment or life item' },
);

export const ACTIVITY_NAMES = words(ACTIVITIES, { life: 'vie', 'non-life': 'non-vie' }, { noun: 'activity' });

export function mcrVolumes(help: string): Argument<McrVolume[]> {
  function read(input: Input): McrVolume[] {
    const records = readRecords(input, COLUMNS, [['segment', 'lob'], ['provisions']]);
    const activityOf = wordReader(input, 'activity', ACTIVITY_NAMES);
    return records.rows.map((row) => {
      const label = row.cell('segment');
      const named =
        isWords(label) && isBlankOrZero(row.cell('lob')) ? ITEMS.read(input, label, row.place('segment')) : 'segment';
      const item = named === 'segment' ? segmentOf(input, row) : named;
      const premium = row.amount('premium');
      if (named === 'segment' && !records.has('premium'))
        input.refuse(`it has no column Premium, which the segment in row ${row.rowNumber} needs. Add one.`);
      if (named !== 'segment' && premium !== 0) input.call.note(`the Premium of ${named} does not enter the MCR.`);
      const usual = named === 'segment' ? 'non-life' : 'life';
      const activity = isBlankOrZero(row.cell('activity')) ? usual : activityOf(row);
      return { item, activity, provisions: row.amount('provisions'), premium };
    });
  }
  const accepts =
    'records with Segment (or LoB), Provisions and Premium, and optionally Activity. For life, Segment is Guaranteed benefits, FDB, Unit-linked, Other life or Capital at risk';
  return { help, accepts, read };
}

const FLOOR_NAMES = words(
  keysOf(ABSOLUTE_FLOORS),
  {
    'non-life': 'non-vie',
    liability: 'responsabilité civile',
    life: 'vie',
    reinsurer: 'réassureur',
    'captive reinsurer': 'captive de réassurance',
  },
  { noun: 'kind of insurer' },
);

const ACTIVITY_LABELS = {
  life: { names: ['Life', 'Vie'], required: true },
  'non-life': { names: ['Non-life', 'Non-vie'], required: true },
} as const;

export const FLOORS_ACCEPTED = `an amount, or ${FLOOR_NAMES.wanted}; for a composite, the labels Life and Non-life beside one of those each`;

/** `euro` gives one euro in the unit of the amounts, and is called only for a floor that is named. */
export function readFloors(input: Input, euro: () => number): number | Record<Activity, number> {
  function floorIn(cell: Cell | undefined, place: string): number {
    if (isWords(cell)) return ABSOLUTE_FLOORS[FLOOR_NAMES.read(input, cell ?? null, place)] * euro();
    const floor = input.number(cell, place, { ...notNegative, wanted: `an amount, or ${FLOOR_NAMES.wanted}` });
    if (floor === 0) input.call.note('an absolute floor of 0 is used, though it may be a blank cell.');
    return floor;
  }
  const filled = dropPadding(input.cells);
  if (filled.flat().length <= 1) return floorIn(input.cells[0][0], 'it');
  const given = readLabelledCells(input, ACTIVITY_LABELS);
  return {
    life: floorIn(given.get('life')?.value, 'Life'),
    'non-life': floorIn(given.get('non-life')?.value, 'Non-life'),
  };
}
