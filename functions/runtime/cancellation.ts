import { MissingDataError } from '../../src/errors';

export function cancelled(): MissingDataError {
  return new MissingDataError('the calculation was cancelled. Recalculate the cell to run it again.');
}

/** Whether the answer to one call is still wanted. */
export class Cancellation {
  isCancelled = false;
  /** Set by whatever would not notice by itself. */
  onCancel: (() => void) | undefined;

  cancel(): void {
    this.isCancelled = true;
    this.onCancel?.();
  }

  check(): void {
    if (this.isCancelled) throw cancelled();
  }
}
