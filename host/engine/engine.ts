import type { Injector, Univer, Worksheet } from '@univerjs/core';
import { FUniver } from '@univerjs/core/facade';
import {
  FormulaCalculationSessionService,
  IDefinedNamesService,
  IFunctionService,
  ISuperTableService,
} from '@univerjs/engine-formula';
import '@univerjs/engine-formula/facade';
import type { FWorkbook } from '@univerjs/sheets/facade';
import '@univerjs/sheets/facade';
import '@univerjs/sheets-formula/facade';
import type { Position } from '../../workbook/address';
import { moveFormula } from '../../workbook/formula';
import { isSameName, type Alarm, type Picture } from '../../workbook/workbook';
import type { Book, BookName, BookTable } from '../../workbook/book';
import { ArrayConstant } from './arrayConstants';
import type { Vocabulary } from './diagnose';
import { cellId, Faults, type Fault } from './faults';
import { halleyExecutors, type Blank } from './functions';
import { workbookData } from './load';
import { SpillOrder } from './order';
import { repairParsing } from './parsing';
import { sheetSnapshot, spillsOf } from './snapshot';
import { spillExecutors } from './spills';
import { toRange } from './values';

const UNIT = 'halley';

/** Univer's scope for a name that every sheet sees. */
export const WHOLE_WORKBOOK = 'AllDefaultWorkbook';

/** Each round settles one more link in a chain of spills. One that has changed size this often never will. */
const MOST_CHANGES = 20;

/** One workbook in Univer, with Halley's functions and our repairs. The command line and the workbench share it. */
export class Engine {
  readonly api: FUniver;
  readonly injector: Injector;
  readonly book: FWorkbook;
  /** By sheet id. Univer's own conditional formats are a further plug-in, and these are all that Halley writes. */
  readonly alarms: Map<string, Alarm[]>;
  /** By sheet id. Univer's own drawings are a further plug-in too. */
  readonly pictures = new Map<string, readonly Picture[]>();
  readonly tables: BookTable[];
  private readonly faults: Faults;
  private readonly order: SpillOrder;
  private queue: Promise<unknown> = Promise.resolve();
  private waiting = 0;
  private isDisposed = false;

  constructor(
    private readonly univer: Univer,
    source: Book,
    blank: Blank = null,
  ) {
    this.api = FUniver.newAPI(univer);
    this.injector = univer.__getInjector();
    this.book = this.api.createWorkbook(workbookData(source, UNIT));
    this.alarms = new Map(source.sheets.map(({ id, alarms }) => [id, [...alarms]]));
    this.tables = source.tables;
    this.faults = new Faults(this.injector);
    this.order = new SpillOrder(this.injector);
    repairParsing(this.injector);
    const ours = halleyExecutors(blank, (refusal) => this.faults.record(refusal));
    this.injector
      .get(IFunctionService)
      .registerExecutors(...ours, ...spillExecutors(this.injector), new ArrayConstant());

    source.names.forEach(({ name, refersTo, sheetId, isHidden }, index) => {
      const scope = sheetId ?? WHOLE_WORKBOOK;
      const definition = {
        id: `name${index}`,
        name,
        formulaOrRefString: `=${refersTo}`,
        localSheetId: scope,
        hidden: isHidden,
      };
      this.injector.get(IDefinedNamesService).registerDefinedName(UNIT, definition);
    });
    for (const { name, sheetId, area, hasHeader, columns } of source.tables) {
      const titleMap = new Map(columns.map((title, index) => [title, index]));
      this.injector
        .get(ISuperTableService)
        .registerTable(UNIT, name, { sheetId, titleMap, range: toRange(area), showHeader: hasHeader });
    }
  }

  get sheets(): Worksheet[] {
    return this.book.getWorkbook().getSheets();
  }

  /** While there are any, the last calculation may have run in the wrong order. */
  private changedSpills(): string[] {
    const spills = this.sheets.flatMap((sheet) => spillsOf(this.injector, sheet));
    return this.order.learn(spills, (id) => this.faults.at(id)?.isCircular === true);
  }

  /**
   * Univer's wait also ends with a calculation that was already under way, with one that an edit stopped, and after half
   * a second in which none started. So this asks again until a full one has begun since the request, and run to its end.
   */
  private async calculateOnce(): Promise<void> {
    const formula = this.api.getFormula();
    const session = this.injector.get(FormulaCalculationSessionService);
    let hasBegun = false;
    const listener = formula.calculationStart((isFull) => (hasBegun ||= isFull));
    do {
      hasBegun = false;
      const applied = formula.onCalculationResultApplied();
      formula.executeCalculation();
      await applied;
    } while (!this.isDisposed && (!hasBegun || session.state.stopped));
    listener.dispose();
  }

  private async calculateUntilSettled(isForced: boolean): Promise<void> {
    const { restless } = this.faults;
    const changes = new Map<string, number>();
    let isDue = isForced || restless.size > 0 || this.changedSpills().length > 0;
    restless.clear();
    while (isDue) {
      await this.calculateOnce();
      const changed = this.changedSpills();
      for (const id of changed) changes.set(id, (changes.get(id) ?? 0) + 1);
      const worst = changed.filter((id) => (changes.get(id) ?? 0) > MOST_CHANGES);
      for (const id of worst) restless.add(id);
      isDue = changed.length > 0;
    }
  }

  private enqueue(isForced: boolean): Promise<void> {
    this.waiting++;
    const done = this.queue.then(() => this.calculateUntilSettled(isForced)).finally(() => this.waiting--);
    this.queue = done.catch(() => {});
    return done;
  }

  get isBusy(): boolean {
    return this.waiting > 0;
  }

  /** Recalculates every formula. */
  calculate(): Promise<void> {
    return this.enqueue(true);
  }

  /** Follows up a calculation that Univer started by itself. */
  settle(): Promise<void> {
    return this.enqueue(false);
  }

  faultAt(sheetId: string, position: Position): Fault | undefined {
    return this.faults.at(cellId(sheetId, position));
  }

  names(): BookName[] {
    const sheetIds = this.sheets.map((sheet) => sheet.getSheetId());
    return Object.values(this.injector.get(IDefinedNamesService).getDefinedNameMap(UNIT) ?? {}).map((definition) => ({
      name: definition.name,
      refersTo: definition.formulaOrRefString.replace(/^=/, ''),
      ...(definition.localSheetId &&
        sheetIds.includes(definition.localSheetId) && { sheetId: definition.localSheetId }),
      ...(definition.hidden && { isHidden: true }),
    }));
  }

  vocabulary(): Vocabulary {
    const functions = this.injector.get(IFunctionService);
    const names = this.names();
    return {
      hasFunction: (name) => functions.hasExecutor(name) || name === 'LET' || name === 'LAMBDA',
      sheets: this.sheets.map((sheet) => sheet.getName()),
      names: [...names, ...this.tables].map(({ name }) => name),
      relativeNames: names.flatMap(({ name, refersTo }) =>
        moveFormula(refersTo, 1, 1) === moveFormula(refersTo, 0, 0) ? [] : [name],
      ),
    };
  }

  snapshot(only?: readonly string[]): Book {
    const wanted = this.sheets.filter((sheet) => only?.some((name) => isSameName(name, sheet.getName())) ?? true);
    const sheets = wanted.map((sheet) => ({
      ...sheetSnapshot(this.injector, sheet),
      alarms: this.alarms.get(sheet.getSheetId()) ?? [],
      ...(this.pictures.has(sheet.getSheetId()) && { pictures: this.pictures.get(sheet.getSheetId()) }),
    }));
    return {
      sheets,
      names: this.names(),
      tables: this.tables,
      activeSheet: this.book.getWorkbook().getActiveSheet(true)?.getSheetId(),
    };
  }

  dispose(): void {
    this.isDisposed = true;
    this.univer.dispose();
  }
}
