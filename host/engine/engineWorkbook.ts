import { generateRandomId, type ICellData, type IObjectMatrixPrimitiveType } from '@univerjs/core';
import {
  IDefinedNamesService,
  RemoveDefinedNameMutation,
  SetDefinedNameMutation,
  type IDefinedNamesServiceParam,
} from '@univerjs/engine-formula';
import { SetRangeValuesCommand } from '@univerjs/sheets';
import type { FWorksheet } from '@univerjs/sheets/facade';
import type { Cell } from '../../functions/cells/cell';
import { areaAt, contains, positionsIn, type Area } from '../../workbook/address';
import type { Style } from '../../workbook/style';
import {
  areaOf,
  isSameName,
  type Block,
  type Content,
  type DefinedName,
  type Picture,
  type Selection,
  type SheetLayout,
  type Workbook,
} from '../../workbook/workbook';
import { cellKey, emptySheet, extentOf, type Book } from '../../workbook/book';
import { WHOLE_WORKBOOK, type Engine } from './engine';
import { sheetData } from './load';
import { cellsOf } from './snapshot';
import { toStyleData } from './styles';
import { toArea, toCellData, toRange } from './values';

const NO_CONTENT: ICellData = { v: null, t: null, f: null, si: null, p: null };

function contentData(content: Content): ICellData {
  return {
    ...NO_CONTENT,
    ...(typeof content === 'object' && content !== null ? { f: content.formula } : toCellData(content)),
  };
}

export class EngineWorkbook implements Workbook {
  constructor(private readonly engine: Engine) {}

  private sheet(name: string): FWorksheet {
    const sheet = this.engine.book.getSheets().find((each) => isSameName(each.getSheetName(), name));
    if (!sheet) throw new Error(`There is no sheet ${name}.`);
    return sheet;
  }

  private setCells(name: string, area: Area, value: IObjectMatrixPrimitiveType<ICellData>): void {
    const sheet = this.sheet(name);
    if (area.row + area.rows > sheet.getMaxRows()) sheet.setRowCount(area.row + area.rows);
    if (area.column + area.columns > sheet.getMaxColumns()) sheet.setColumnCount(area.column + area.columns);
    const target = { unitId: this.engine.book.getId(), subUnitId: sheet.getSheetId(), range: toRange(area) };
    if (!this.engine.api.syncExecuteCommand(SetRangeValuesCommand.id, { ...target, value }))
      throw new Error(`The sheet ${name} cannot be changed.`);
  }

  async sheetNames(): Promise<string[]> {
    return this.engine.sheets.map((sheet) => sheet.getName());
  }

  async names(): Promise<DefinedName[]> {
    return this.engine.names().flatMap(({ name, refersTo, sheetId }) => (sheetId ? [] : [{ name, refersTo }]));
  }

  async read(name: string): Promise<Cell[][]> {
    const sheet = this.sheet(name).getSheet();
    await this.engine.calculate();
    const cells = cellsOf(this.engine.injector, sheet);
    const { rows, columns } = extentOf([...cells].flatMap(([key, { value }]) => (value === null ? [] : [key])));
    const valueAt = (row: number, column: number): Cell => cells.get(cellKey({ row, column }))?.value ?? null;
    return Array.from({ length: rows }, (_, row) =>
      Array.from({ length: columns }, (_, column) => (valueAt(row, column) === '' ? null : valueAt(row, column))),
    );
  }

  async addSheet(name: string, { widths, heights, frozenRows = 0 }: SheetLayout): Promise<void> {
    if ((await this.sheetNames()).some((other) => isSameName(other, name)))
      throw new Error(`There is already a sheet ${name}.`);
    const shown = this.engine.book.getWorkbook().getActiveSheet(true);
    const sheet = {
      ...emptySheet(generateRandomId(), name),
      widths: new Map(widths.entries()),
      heights: new Map(heights),
      frozenRows,
      hasGridlines: false,
    };
    this.engine.book.insertSheet(name, { sheet: sheetData(sheet) });
    if (shown) this.engine.book.setActiveSheet(shown.getSheetId());
  }

  async deleteSheet(name: string): Promise<void> {
    if (!this.engine.book.deleteSheet(this.sheet(name))) throw new Error(`The sheet ${name} cannot be deleted.`);
  }

  async showSheet(name: string): Promise<void> {
    this.engine.book.setActiveSheet(this.sheet(name));
  }

  async write(name: string, block: Block): Promise<void> {
    const styles = new Map<number, Style>();
    const value: IObjectMatrixPrimitiveType<ICellData> = {};
    block.cells.forEach((line, row) =>
      line.forEach(
        (content, column) => ((value[block.row + row] ??= {})[block.column + column] = contentData(content)),
      ),
    );
    for (const { area, style } of block.styles ?? []) {
      for (const position of positionsIn(area)) {
        const merged = { ...styles.get(cellKey(position)), ...style };
        styles.set(cellKey(position), merged);
        ((value[position.row] ??= {})[position.column] ??= {}).s = toStyleData(merged);
      }
    }
    this.setCells(name, areaOf(block), value);
    const id = this.sheet(name).getSheetId();
    this.engine.alarms.set(id, [...(this.engine.alarms.get(id) ?? []), ...(block.alarms ?? [])]);
  }

  async clear(name: string, area: Area): Promise<void> {
    const value: IObjectMatrixPrimitiveType<ICellData> = {};
    for (const { row, column } of positionsIn(area)) (value[row] ??= {})[column] = { ...NO_CONTENT, s: null };
    this.setCells(name, area, value);
    const id = this.sheet(name).getSheetId();
    this.engine.alarms.set(id, this.engine.alarms.get(id)?.filter((alarm) => !contains(area, alarm.area)) ?? []);
  }

  async addPicture(name: string, picture: Picture): Promise<void> {
    const id = this.sheet(name).getSheetId();
    this.engine.pictures.set(id, [...(this.engine.pictures.get(id) ?? []), picture]);
  }

  private definition(name: string): IDefinedNamesServiceParam | undefined {
    const all = Object.values(
      this.engine.injector.get(IDefinedNamesService).getDefinedNameMap(this.engine.book.getId()) ?? {},
    );
    return all.find(
      (other) => (other.localSheetId ?? WHOLE_WORKBOOK) === WHOLE_WORKBOOK && isSameName(other.name, name),
    );
  }

  /** Univer's own commands refuse a name that a sheet or a function has, which Excel allows. */
  async setName(name: string, refersTo: string): Promise<void> {
    if (this.engine.tables.some((table) => isSameName(table.name, name)))
      throw new Error(`A table already has the name ${name}.`);
    const definition = {
      id: generateRandomId(),
      name,
      localSheetId: WHOLE_WORKBOOK,
      ...this.definition(name),
      formulaOrRefString: `=${refersTo}`,
    };
    this.engine.api.syncExecuteCommand(SetDefinedNameMutation.id, { ...definition, unitId: this.engine.book.getId() });
  }

  async deleteName(name: string): Promise<void> {
    const definition = this.definition(name);
    if (definition)
      this.engine.api.syncExecuteCommand(RemoveDefinedNameMutation.id, {
        ...definition,
        unitId: this.engine.book.getId(),
      });
  }

  async selection(): Promise<Selection> {
    const sheet = this.engine.book.getActiveSheet();
    const range = sheet.getActiveRange()?.getRange();
    return { sheet: sheet.getSheetName(), area: range ? toArea(range) : areaAt('A1') };
  }

  async select({ sheet: name, area }: Selection): Promise<void> {
    const sheet = this.sheet(name);
    this.engine.book.setActiveSheet(sheet);
    sheet.getRange(area.row, area.column, area.rows, area.columns).activate();
  }

  async snapshot(sheets?: readonly string[]): Promise<Book> {
    return this.engine.snapshot(sheets);
  }

  recalculate(): Promise<void> {
    return this.engine.calculate();
  }

  async isCalculating(): Promise<boolean> {
    return this.engine.isBusy;
  }

  readonly lag = 0;
}
