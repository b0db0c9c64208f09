import * as arg from './cells/arg';
import { pick as pickFrom } from './cells/pick';
import { define } from './define';

export const pick = define({
  name: 'PICK',
  summary: 'The cell of a table at a row label and a column label, or a whole column.',
  source: 'Labels match whatever their case, accents, spaces and punctuation, and 0.995 matches 99.5%',
  returns: 'One cell. For the row "*", the column without its header, total and notes.',
  args: {
    table: arg.range('A table with a header and labels in its first column, such as B2#', 'a range'),
    row: arg.range('The label of the row, or "*" for the whole column', 'text or a number'),
    column: arg.optional(
      arg.range('The label of the column; by default Value, or the only column of figures', 'text or a number'),
    ),
  },
  options: false,
  longFrom: 2_000_000,
  run: ({ table, row, column }) => pickFrom(table, row, column),
  example: {
    args: [
      [
        ['Line', 'Mean', '99.5%'],
        ['Motor', 100, 160],
        ['Fire', 50, 95],
      ],
      'Fire',
      0.995,
    ],
    gives: 95,
    because: 'it stands in the row Fire, under 99.5%',
  },
});
