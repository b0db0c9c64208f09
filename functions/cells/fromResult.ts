import { dropPadding } from './cell';
import { Input, type Reader } from './input';
import { isNamed } from './labels';
import { columnNamed } from './list';

/** A cell by its labels. `mark` is a heading that tells the table from others with such a cell. */
type Place = readonly [row: string, column: string, mark?: string];

/** Lets a reader of one figure take the result of `from` as it stands: the first of `places` that the table has. */
export function orResultOf<T, Read extends Reader<T>>(
  from: string,
  places: readonly Place[],
  reader: Read & Reader<T>,
): Read {
  function read(input: Input): T {
    const table = dropPadding(input.cells);
    if (table.length < 2) return reader.read(input);
    for (const [row, column, mark = column] of places) {
      const [position, marked] = [column, mark].map((name) => columnNamed({ header: table[0] }, [name]));
      const cell = table.findLast(([label]) => isNamed(label, [row]))?.[position];
      // A 0 in a result is no blank cell.
      if (cell !== undefined && marked >= 0) return reader.read(new Input(input.name, [[cell]], input.call, true));
    }
    return input.refuse(
      `it is a range, and not the result of ${from}. Give that whole, or one cell with ${reader.accepts}.`,
    );
  }
  return { ...reader, accepts: `${reader.accepts}, or the result of ${from}`, read };
}
