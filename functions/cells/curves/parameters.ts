import type { SmithWilson } from '../../../src/curves/smithWilson';
import { isBlankOrZero, type Cell } from '../cell';
import type { Argument, Input } from '../input';
import { isNamed } from '../labels';
import { columnNamed, readList, type List } from '../list';
import { anyNumber, type Bounds } from '../numbers';
import * as option from '../option';
import type { Table } from '../result';
import { nodesIn } from './nodes';
import { ALPHA, UFR } from './quotes';

export type Figure = readonly [label: string, value: number];

/** Named figures, then any Qb by time. CURVE.REBUILD reads it back, and the importer writes it too. */
export function parameterTable(figures: readonly Figure[], { times, qb }: Pick<SmithWilson, 'times' | 'qb'>): Table {
  return {
    header: ['Item', 'Time', 'Value'],
    rows: [
      ...figures.map(([label, value]) => [label, '', value]),
      ...times.map((time, index) => ['Qb', time, qb[index]]),
    ],
  };
}

const givenOptions = {
  ufr: option.number(
    "The ultimate forward rate, if the table lacks it: from the same month's Term_Structures",
    UFR,
    undefined,
  ),
  alpha: option.number('Alpha, if the table lacks it: from the sheet with VA for Qb with VA', ALPHA, undefined),
};

function readParameters(input: Input): SmithWilson {
  const given = input.call.options(givenOptions);
  const whole = readList(input);
  const isItemised = whole.width === 3 && columnNamed(whole, ['Item']) === 0;
  if (!isItemised && (whole.width !== 2 || (whole.header && columnNamed(whole, ['Qb']) !== 1)))
    input.refuse(
      'it is no table of Qb. Give times beside Qb, or the parameters of an import or of ACT.CURVE.SMITHWILSON.',
    );
  const rowsOf = (label: string): (readonly Cell[])[] => whole.rows.filter(([item]) => isNamed(item, [label]));
  const list: List = isItemised
    ? { ...whole, rows: rowsOf('Qb').map((row) => row.slice(1)), place: () => 'a row of Qb' }
    : whole;
  const nodes = nodesIn(input, list, 0, 1);
  if (nodes.every(({ cell }) => isBlankOrZero(cell))) input.missing('it holds no Qb. Select them with their times.');

  function figure(label: string, name: keyof typeof given, bounds: Bounds): number {
    const [row] = rowsOf(label);
    const held = row && input.number(row[2], label, bounds);
    if (held !== undefined && given[name] !== undefined && Math.abs(held - given[name]) > 1e-12)
      input.refuse(`its Qb go with ${label} ${held}, and the option says ${given[name]}. Leave the option out.`);
    return (
      held ??
      given[name] ??
      input.missing(
        `it has no ${label}, as the Qb_SW workbook holds none. Add the option ${name}, or import the whole zip.`,
      )
    );
  }
  return {
    ufr: figure('UFR', 'ufr', UFR),
    alpha: figure('Alpha', 'alpha', ALPHA),
    times: nodes.map(({ maturity }) => maturity),
    qb: nodes.map(({ maturity, cell }) => input.number(cell, `the Qb at time ${maturity}`, anyNumber)),
  };
}

export const smithWilsonParameters: Argument<SmithWilson> = {
  help: "A curve's Qb, with its UFR and alpha",
  accepts: 'times beside Qb, or the parameters of an import or of CURVE.SMITHWILSON',
  options: givenOptions,
  read: readParameters,
};
