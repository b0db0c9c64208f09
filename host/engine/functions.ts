import {
  ArrayValueObject,
  BaseFunction,
  BooleanValueObject,
  ErrorType,
  ErrorValueObject,
  FunctionType,
  NumberValueObject,
  StringValueObject,
  type BaseValueObject,
  type IFunctionInfo,
} from '@univerjs/engine-formula';
import type { Nullable } from '@univerjs/core';
import type { Answer, Refusal } from '../../functions/answer';
import type { Cell } from '../../functions/cells/cell';
import type { OutputCell } from '../../functions/cells/result';
import type { WorksheetFunction } from '../../functions/define';
import { parametersOf } from '../../functions/metadata';
import { fullName, FUNCTIONS } from '../../functions/registry';
import { answerer } from './answers';
import { arrayOf } from './arrayConstants';

/** What a function receives for a blank cell: `null` as in Excel on the web, or 0 as desktop Excel may give. */
export type Blank = null | 0;

function toValueObject(cell: OutputCell): BaseValueObject {
  if (typeof cell === 'number') return NumberValueObject.create(cell);
  return typeof cell === 'boolean' ? BooleanValueObject.create(cell) : StringValueObject.create(cell);
}

/** Univer's own way to add a function passes blanks as 0 and turns the text "12" into a number, so it is not used. */
class HalleyFunction extends BaseFunction {
  private readonly answer: (args: readonly unknown[]) => Answer;

  constructor(
    declared: WorksheetFunction,
    private readonly blank: Blank,
    private readonly onRefusal: (refusal: Refusal) => void,
  ) {
    super(fullName(declared));
    this.answer = answerer(declared);
  }

  private cellOf(value: Nullable<BaseValueObject>): Cell {
    return !value || value.isNull() ? this.blank : value.getValue();
  }

  private argumentOf(value: BaseValueObject): Cell | Cell[][] {
    if (!(value instanceof ArrayValueObject)) return value.isNull() ? null : value.getValue();
    return Array.from({ length: value.getRowCount() }, (_, row) =>
      Array.from({ length: value.getColumnCount() }, (_, column) => this.cellOf(value.get(row, column))),
    );
  }

  override calculate(...values: BaseValueObject[]): BaseValueObject {
    const outcome = this.answer(values.map((value) => this.argumentOf(value)));
    if ('error' in outcome) {
      this.onRefusal(outcome);
      return ErrorValueObject.create(outcome.error === '#N/A' ? ErrorType.NA : ErrorType.VALUE);
    }
    const rows = outcome.value.map((row) => row.map(toValueObject));
    return rows.length === 1 && rows[0].length === 1 ? rows[0][0] : arrayOf(rows);
  }
}

export function halleyExecutors(blank: Blank, onRefusal: (refusal: Refusal) => void): BaseFunction[] {
  return FUNCTIONS.map((declared) => new HalleyFunction(declared, blank, onRefusal));
}

/** What the grid offers as a formula is typed. */
export function halleyDescriptions(): IFunctionInfo[] {
  return FUNCTIONS.map((declared) => ({
    functionName: fullName(declared),
    functionType: FunctionType.User,
    description: declared.summary,
    abstract: declared.summary,
    functionParameter: parametersOf(declared).map(({ name, description, optional, repeating }) => ({
      name,
      detail: description,
      example: name,
      require: optional ? 0 : 1,
      repeat: repeating ? 1 : 0,
    })),
  }));
}
