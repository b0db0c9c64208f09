import type { Cell } from './cell';
import type { Argument, Input } from './input';
import { isNamed } from './labels';
import { notNegative } from './numbers';

export interface OpeningBalance {
  csm: number;
  /** Known only from a table. */
  loss?: number;
}

const CSM = { ...notNegative, wanted: 'a CSM of 0 or more; a loss goes in the option loss' };

function readOpening(input: Input): OpeningBalance {
  const rowOf = (label: string): readonly Cell[] | undefined => input.cells.find(([first]) => isNamed(first, [label]));
  const [csm, loss] = [rowOf('CSM'), rowOf('Loss component')];
  if (!csm || !loss) return { csm: input.number(input.single(CSM.wanted), 'it', CSM) };
  return { csm: input.amount(csm[1], 'CSM', CSM), loss: input.amount(loss[1], 'Loss component', notNegative) };
}

export function openingBalance(help: string): Argument<OpeningBalance> {
  return {
    help,
    accepts: 'a number, or the result of IFRS17.INITIAL, which also gives the loss component',
    read: readOpening,
  };
}
