import {
  ArrayValueObject,
  BaseFunction,
  ErrorType,
  ErrorValueObject,
  type BaseValueObject,
} from '@univerjs/engine-formula';
import { joinTokens, tokenize } from '../../workbook/formula';

// Univer splits {"a,b"} at the comma, pads {1,2;3} with 0 and cannot calculate 2*{1,2}. So braces become a call of ours.

const NAME = 'HALLEY.ARRAY';

export function arrayOf(rows: BaseValueObject[][]): ArrayValueObject {
  const size = { rowCount: rows.length, columnCount: rows[0].length };
  return ArrayValueObject.create({ calculateValueList: rows, ...size, unitId: '', sheetId: '', row: -1, column: -1 });
}

/** Takes the width, then the elements row by row. A width of 0 stands for rows of unequal length. */
export class ArrayConstant extends BaseFunction {
  constructor() {
    super(NAME);
  }

  override calculate(width: BaseValueObject, ...elements: BaseValueObject[]): BaseValueObject {
    const columns = Number(width.getValue());
    if (columns === 0 || elements.some((element) => element.isNull() || element.isArray()))
      return ErrorValueObject.create(ErrorType.VALUE);
    return arrayOf(
      Array.from({ length: elements.length / columns }, (_, row) => elements.slice(row * columns, (row + 1) * columns)),
    );
  }
}

export function arrayConstantsAsCalls(formula: string): string {
  if (!formula.includes('{')) return formula;
  const tokens = tokenize(formula);
  let open: { at: number; lengths: number[] } | undefined;
  tokens.forEach((token, index) => {
    if (token.kind !== 'mark') return;
    if (token.text === '{') open = { at: index, lengths: [1] };
    else if (open && token.text === ',') open.lengths[open.lengths.length - 1]++;
    else if (open && token.text === ';') {
      open.lengths.push(1);
      token.text = ',';
    } else if (open && token.text === '}') {
      tokens[open.at].text = `${NAME}(${new Set(open.lengths).size === 1 ? open.lengths[0] : 0},`;
      token.text = ')';
      open = undefined;
    }
  });
  return joinTokens(tokens);
}
