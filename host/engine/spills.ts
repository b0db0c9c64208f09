import { ObjectMatrix, type Injector, type IRange } from '@univerjs/core';
import {
  BaseFunction,
  BaseReferenceObject,
  ErrorType,
  ErrorValueObject,
  IFormulaCurrentConfigService,
  IFormulaRuntimeService,
  ArrayValueObject,
  type BaseValueObject,
  type FunctionVariantType,
} from '@univerjs/engine-formula';

// As shipped, Univer answers A1# with #VALUE!, and ANCHORARRAY(A1) with the first cell alone.

class AnchorArray extends BaseFunction {
  override minParams = 1;
  override maxParams = 1;
  override needsReferenceObject = true;

  constructor(private readonly injector: Injector) {
    super('ANCHORARRAY');
  }

  override calculate(anchor: FunctionVariantType): BaseValueObject | BaseReferenceObject {
    if (!(anchor instanceof BaseReferenceObject))
      return anchor.isError() ? anchor : ErrorValueObject.create(ErrorType.REF);
    const [runtime, stored] = [
      this.injector.get(IFormulaRuntimeService),
      this.injector.get(IFormulaCurrentConfigService),
    ];
    const [unit, sheet] = [anchor.getUnitId(), anchor.getSheetId()];
    const { startRow: row, startColumn: column } = anchor.getRangePosition();
    const hasFormula = stored.getFormulaData()[unit]?.[sheet]?.[row]?.[column];
    if (!hasFormula || anchor.getFirstCell().getValue() === ErrorType.SPILL)
      return ErrorValueObject.create(ErrorType.REF);

    const isFresh = runtime.getUnitData()[unit]?.[sheet]?.getValue(row, column);
    const extents = isFresh ? runtime.getUnitArrayFormula() : stored.getArrayFormulaRange();
    const extent = new ObjectMatrix<IRange>(extents[unit]?.[sheet] ?? {}).getValue(row, column);
    return extent ? this.createReferenceObject(anchor, extent) : anchor;
  }
}

/** Excel's @: the one cell of a range that is in the formula's own row or column. */
class Single extends BaseFunction {
  override minParams = 1;
  override maxParams = 1;
  override needsReferenceObject = true;

  override calculate(value: FunctionVariantType): BaseValueObject {
    if (!(value instanceof BaseReferenceObject))
      return value instanceof ArrayValueObject ? value.getFirstCell() : value;
    const { startRow, endRow, startColumn, endColumn } = value.getRangePosition();
    const [row, column] = [
      startRow === endRow ? startRow : this.row,
      startColumn === endColumn ? startColumn : this.column,
    ];
    const isInside = row >= startRow && row <= endRow && column >= startColumn && column <= endColumn;
    return isInside ? value.getCellByPosition(row, column) : ErrorValueObject.create(ErrorType.VALUE);
  }
}

export function spillExecutors(injector: Injector): BaseFunction[] {
  return [new AnchorArray(injector), new Single('SINGLE')];
}
