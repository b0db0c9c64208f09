import { paymentTime, TIMINGS, type Flow, type Timing } from '../../src/curves/flows';
import { dropPadding, isBlankOrZero, type Cell } from './cell';
import type { Argument, Input } from './input';
import { readList } from './list';
import { isWords, type Bounds } from './numbers';
import { wordAmong } from './option';
import type { Series } from './series';

export const TIME: Bounds = {
  wanted: 'a time in years after the valuation date, from 0 to 1000',
  allows: (time) => time >= 0 && time <= 1000,
};

/** A word for the whole series, or the range that holds the time of each flow. */
export function timing(help: string): Argument<Timing | Input> {
  function read(input: Input): Timing | Input {
    const [first, ...others] = dropPadding(input.cells).flat();
    return others.length === 0 && isWords(first) ? wordAmong(input, first, TIMINGS) : input;
  }
  return { help, accepts: 'start, mid, end, or a range of times in years', read };
}

function yearlyFlows({ input, start, values }: Series, when: Timing): Flow[] {
  return values.map((amount, index) => {
    const time = paymentTime(start + index, when);
    if (time < 0 && amount !== 0) {
      input.refuse(
        `the ${when} of year 0 is before the valuation date, which opens year 1. If the labels are times, use the timing end.`,
      );
    }
    return { time, amount };
  });
}

function timedFlows({ input: flows, values, isReordered }: Series, times: Input): Flow[] {
  if (isReordered)
    flows.refuse('its years are out of order, so they cannot be paired with a range of times. Sort them.');
  const list = readList(times);
  if (list.width > 1) times.refuse(`it has ${list.width} columns. Give one row or one column of times.`);
  const span = ({ cells }: Input): number => Math.max(cells.length, cells[0].length);
  if (span(times) < values.length || span(flows) < list.rows.length) {
    const count = Math.max(1, list.rows.length);
    times.refuse(
      `it has ${count} ${count === 1 ? 'time' : 'times'} for ${values.length} flows. Give a time for each flow, or start, mid or end.`,
    );
  }
  // Closing zeros were dropped with the padding; one that stands beside a flow is looked at again.
  const afterList: readonly Cell[] =
    times.cells.length > 1 && !list.isAcross ? times.cells.map(([cell]) => cell) : times.cells[0];
  const firstLater = list.rows.findIndex(([cell]) => !isBlankOrZero(cell));
  return values.map((amount, index) => {
    if (amount === 0) return { time: 0, amount };
    const cell = index < list.rows.length ? list.rows[index][0] : afterList[index + (list.header ? 1 : 0)];
    const place = `the time of flow ${index + 1}`;
    const isDoubtful = cell === 0 && (firstLater < 0 ? values.length > 1 : index > firstLater);
    return { time: times.number(isDoubtful && !times.isZeroData(place) ? null : cell, place, TIME), amount };
  });
}

export function datedFlows(flows: Series, when: Timing | Input): Flow[] {
  return typeof when === 'string' ? yearlyFlows(flows, when) : timedFlows(flows, when);
}
