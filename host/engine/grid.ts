import { LocaleType, LogLevel, Univer } from '@univerjs/core';
import { IDescriptionService } from '@univerjs/engine-formula';
import { UniverSheetsCorePreset } from '@univerjs/preset-sheets-core';
import '@univerjs/preset-sheets-core/lib/index.css';
import english from '@univerjs/preset-sheets-core/locales/en-US';
import { CalculationMode } from '@univerjs/sheets-formula';
import { cellAddress } from '../../workbook/address';
import { cellKey, type Book } from '../../workbook/book';
import { showAlarms, showFittingDigits, showWholeNotes } from './display';
import { Engine } from './engine';
import { halleyDescriptions } from './functions';
import { showPictures } from './pictures';
import { explain } from './problems';
import { cellsOf } from './snapshot';

export interface GridListener {
  /** The sentence for the selected cell, if it is in error. */
  onSelection(sentence: string | undefined): void;
  onCalculated(): void;
  onEdit(): void;
  onRefusal(sentence: string): void;
}

/** What would leave a file's charts, tables and conditional formats pointing at the wrong cells. */
const RESTRUCTURING =
  /^sheet\.command\.((insert|remove|move)-(multi-)?(row|col)s?(-.*)?|(insert|delete)-range-move-.*|remove-sheet|set-worksheet-(name|order))$/;

function selectedProblem(engine: Engine): string | undefined {
  const range = engine.book.getActiveSheet().getActiveCell();
  if (!range) return undefined;
  const [sheet, position] = [
    engine.book.getActiveSheet().getSheet(),
    { row: range.getRow(), column: range.getColumn() },
  ];
  if (!sheet.getCellRaw(position.row, position.column)?.f && !sheet.getCellRaw(position.row, position.column)?.si)
    return undefined;
  const cell = cellsOf(engine.injector, sheet).get(cellKey(position));
  const explanation = cell && explain(engine, sheet.getSheetId(), position, cell, engine.vocabulary());
  return explanation && `${cellAddress(position)}  ${explanation.error}  ${explanation.message}`;
}

function listen(engine: Engine, fixedSheets: readonly string[], listener: GridListener): void {
  const { api } = engine;
  const report = (): void => listener.onSelection(selectedProblem(engine));
  api.addEvent(api.Event.SelectionChanged, report);
  api.addEvent(api.Event.ActiveSheetChanged, report);
  api.addEvent(
    api.Event.CommandExecuted,
    ({ id }) => id.startsWith('sheet.mutation.') && !engine.isBusy && listener.onEdit(),
  );
  api.addEvent(api.Event.BeforeCommandExecute, (event) => {
    const sheet: unknown = event.params?.subUnitId ?? engine.book.getActiveSheet().getSheetId();
    const isFixed = fixedSheets.some((id) => id === sheet || event.id.endsWith('order'));
    if (!isFixed || !RESTRUCTURING.test(event.id)) return;
    event.cancel = true;
    listener.onRefusal(
      'The rows, columns and tabs of an opened file cannot be rearranged here, since its other parts would not follow. Do that in Excel.',
    );
  });
  api.getFormula().calculationResultApplied(() => {
    if (engine.isBusy) return;
    engine.settle().then(
      () => [report(), listener.onCalculated()],
      (error: Error) => listener.onRefusal(error.message),
    );
  });
}

/** The engine with Univer's grid on it. The structure of `fixedSheets`, which came from a file, cannot be changed. */
export function openGrid(
  container: HTMLElement,
  book: Book,
  fixedSheets: readonly string[],
  listener: GridListener,
): Engine {
  const univer = new Univer({
    locale: LocaleType.EN_US,
    locales: { [LocaleType.EN_US]: english },
    logLevel: LogLevel.ERROR,
  });
  const { plugins } = UniverSheetsCorePreset({
    container,
    ribbonType: 'simple',
    formula: { initialFormulaComputing: CalculationMode.NO_CALCULATION },
    sheets: { disableForceStringAlert: true, disableForceStringMark: true },
  });
  for (const entry of plugins) {
    const [plugin, config] = Array.isArray(entry) ? entry : [entry];
    univer.registerPlugin(plugin, config);
  }
  const engine = new Engine(univer, book);
  engine.injector.get(IDescriptionService).registerDescriptions(halleyDescriptions());
  if (book.activeSheet && engine.book.getSheetBySheetId(book.activeSheet)) engine.book.setActiveSheet(book.activeSheet);
  showAlarms(engine);
  showFittingDigits(engine);
  showWholeNotes(engine);
  showPictures(engine);
  listen(engine, fixedSheets, listener);
  return engine;
}
