import type { Injector } from '@univerjs/core';
import { ErrorType, ErrorValueObject, IFormulaRuntimeService } from '@univerjs/engine-formula';
import type { Position } from '../../workbook/address';
import { cellKey } from '../../workbook/book';

export interface Fault {
  error: string;
  message: string;
  isCircular?: boolean;
}

const CIRCULAR: Fault = {
  error: ErrorType.REF,
  message: 'Circular reference: this formula depends on its own result. Break the circle.',
  isCircular: true,
};

const RESTLESS: Fault = {
  error: ErrorType.REF,
  message:
    'Circular reference: this formula spills into the way of one that it depends on, or that depends on it. Move them apart.',
};

/** Tells a cell from all others in the workbook. */
export function cellId(sheetId: string, position: Position): string {
  return `${sheetId}!${cellKey(position)}`;
}

/** Univer's errors carry no sentence, so each cell's is kept here. */
export class Faults {
  /** The formulas whose spills never settle. They give an error rather than whichever figure the last round left. */
  readonly restless = new Set<string>();
  private readonly byCell = new Map<string, Fault>();
  private pending: Fault | undefined;

  constructor(injector: Injector) {
    const runtime = injector.get(IFormulaRuntimeService);
    const [setCurrent, setResult] = [runtime.setCurrent.bind(runtime), runtime.setRuntimeData.bind(runtime)];
    runtime.setCurrent = (...cell) => {
      this.pending = undefined;
      setCurrent(...cell);
    };
    runtime.setRuntimeData = (result) => {
      const id = cellId(runtime.currentSubUnitId, { row: runtime.currentRow, column: runtime.currentColumn });
      const fault = this.restless.has(id) ? RESTLESS : this.pending;
      if (fault) this.byCell.set(id, fault);
      else this.byCell.delete(id);
      setResult(fault === RESTLESS ? ErrorValueObject.create(ErrorType.REF) : result);
    };
    // This is what Univer does with a cell in a circle: it would keep its last value, or show 0.
    runtime.preserveCurrentCellData = () => {
      this.pending = CIRCULAR;
      runtime.setRuntimeData(ErrorValueObject.create(ErrorType.REF));
    };
  }

  /** For the cell being calculated. Of nested calls the innermost fails first, and has the useful sentence. */
  record(fault: Fault): void {
    this.pending ??= fault;
  }

  at(id: string): Fault | undefined {
    return this.byCell.get(id);
  }
}
