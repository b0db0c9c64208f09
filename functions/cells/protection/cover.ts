import { coverByPeriod } from '../../../src/ifrs17/coverageUnits';
import type { Input } from '../input';
import { isNamed } from '../labels';
import { withoutHeading } from '../nonlife/yearly';
import { notNegative } from '../numbers';
import { readRecords } from '../records';
import { series, valuesFrom, withoutTrailingZeros } from '../series';
import { TIME } from '../timing';
import { LABEL_COLUMNS } from './columns';
import { ByName, nameIn, ONE_GROUP, type Label } from './groups';

const COLUMNS = {
  group: LABEL_COLUMNS.group,
  time: ['Time', 'Temps'],
  units: ['Coverage units', 'Units', 'Cover', 'Unités de couverture', 'Unités'],
} as const;

function datedCover(input: Input, periodsPerYear: number): [Label, number[]][] {
  const { rows, has } = readRecords(input, COLUMNS, [['time'], ['units']]);
  const groups = new ByName(input, () => new Map<number, number>());
  for (const row of rows) {
    const name = has('group') ? nameIn(input, row, 'group') : ONE_GROUP;
    const place = (): string => `${row.place('units')}${has('group') ? ` (group ${name})` : ''}`;
    const [time, amount] = [row.amount('time', TIME), input.amount(row.cell('units'), place, notNegative)];
    if (time === 0 && amount > 0) input.refuse(`${place()} is at time 0. Date units at the end of their period.`);
    const byTime = groups.of(name);
    if (time > 0) byTime.set(time, (byTime.get(time) ?? 0) + amount);
  }
  return groups.entries.map(([name, byTime]) => {
    const dated = [...byTime].map(([time, amount]) => ({ time, amount })).sort((a, b) => a.time - b.time);
    return [name, coverByPeriod(dated, periodsPerYear)];
  });
}

/** The cover of each group in each period, up to the last that has any. */
export function coverByGroup(input: Input, periodsPerYear: number): [Label, number[]][] {
  const isDated = input.cells.slice(0, 30).some((cells) => cells.some((cell) => isNamed(cell, COLUMNS.time)));
  const plain = series('', { column: COLUMNS.units, bounds: notNegative });
  const groups: [Label, number[]][] = isDated
    ? datedCover(input, periodsPerYear)
    : [[ONE_GROUP, valuesFrom(plain.read(withoutHeading(input, COLUMNS.units)), 1)]];
  return groups.map(([name, cover]) => [name, withoutTrailingZeros(cover)]);
}
