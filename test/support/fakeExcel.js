import { EngineWorkbook } from '../../host/engine/engineWorkbook';
import { openHeadless } from '../../host/engine/headless';
import { cellKey, emptyBook, emptySheet, positionOf } from '../../workbook/book';
import { nameProblem } from '../../workbook/names';
import { newXlsx } from '../../workbook/xlsx/read';
import { writeXlsx } from '../../workbook/xlsx/write';

// The other end of Microsoft's API layer. It answers the requests that Excel would, as its documentation describes,
// and refuses any member it does not know. Formulas are left to the embedded engine, with blanks as 0.

const PATH = { root: 1, method: 3, property: 4, indexer: 5 };
const ACTION = { instantiate: 1, load: 2, method: 3, set: 4 };

const excelError = (code, message) => Object.assign(new Error(message), { excelCode: code });
const same = (a, b) => a.toLowerCase() === b.toLowerCase();

/** What Excel makes of a value, which it reads as if it were typed. */
function entered(value) {
  if (typeof value !== 'string') return value;
  if (value.startsWith("'")) return value.slice(1);
  if (/^[=+@]/.test(value)) return { formula: value.replace(/^=?/, '=') };
  if (/^(true|false)$/i.test(value)) return /true/i.test(value);
  if (/^\d{4}-\d\d-\d\d$/.test(value)) return Date.parse(value) / 864e5 + 25569;
  return value === '' ? null : Number.isNaN(Number(value)) ? value : Number(value);
}

export class FakeExcel {
  engine = openHeadless({ ...emptyBook(), sheets: [emptySheet('first', 'Sheet1')] }, 0);
  book = new EngineWorkbook(this.engine);
  /** Each formatting property that was set, as [sheet, area, property, value]. */
  formats = [];
  /** Each shape that was added, with the properties that were set. */
  pictures = [];
  /** The bytes of each other workbook that was opened. */
  opened = [];
  protectedSheets = new Set();
  selected = { sheet: 'Sheet1', area: { row: 0, column: 0, rows: 1, columns: 1 } };
  /** In manual mode a change leaves the calculation pending. */
  isManual = false;
  /** Called as each calculation starts. Until its promise is kept, cells show what they showed before. */
  beforeCalculating = undefined;
  /** What Excel says of itself while it waits for that. It does not count custom functions that have yet to answer. */
  stateWhileLate = 'Calculating';
  state = 'Done';
  /** The cells as they were last calculated. */
  shown = undefined;
  isDirty = true;

  calculate() {
    return (this.running = this.calculateOnce());
  }

  async calculateOnce() {
    const round = (this.round = {});
    this.isDirty = false;
    this.state = this.stateWhileLate;
    await this.beforeCalculating?.();
    if (round === this.round) await this.engine.calculate();
    if (round !== this.round) return;
    this.shown = this.engine.snapshot();
    this.state = this.isDirty ? 'Pending' : 'Done';
  }

  /** Constants show at once, and the results of formulas once they are calculated. */
  async cellsOn(name) {
    if (!this.shown || (this.isDirty && !this.isManual)) void this.calculate();
    // Unless a test holds it back, a calculation is over before Excel answers.
    if (!this.shown || !this.beforeCalculating) await this.running;
    const [{ id, cells }] = this.engine.snapshot([name]).sheets;
    const constants = [...cells].filter(([, cell]) => !cell.isSpilled);
    const calculated = this.shown.sheets.find((sheet) => sheet.id === id)?.cells ?? new Map();
    const results = [...calculated].filter(([key, cell]) => cell.isSpilled && (cells.get(key)?.isSpilled ?? true));
    const now = constants.map(([key, cell]) => [
      key,
      cell.formula ? { ...calculated.get(key), formula: cell.formula } : cell,
    ]);
    return new Map([...results, ...now]);
  }

  /** A calculation that is being held back is dropped. */
  close() {
    this.round = undefined;
    this.engine.dispose();
  }

  /** What `getFileAsync` hands over. */
  async file() {
    await this.cellsOn(this.selected.sheet);
    return writeXlsx(newXlsx(), this.shown);
  }

  touch() {
    this.isDirty = true;
    if (this.isManual) this.state = 'Pending';
  }

  async loadRange(sheet, area, wanted = '') {
    const extent = { RowIndex: area.row, ColumnIndex: area.column, RowCount: area.rows, ColumnCount: area.columns };
    if (/left|top/i.test(wanted)) return { ...extent, Left: 48 * area.column, Top: 15 * area.row };
    if (!/values|formulas/i.test(wanted)) return extent;
    const cells = await this.cellsOn(sheet);
    const grid = (of) =>
      Array.from({ length: area.rows }, (_, down) =>
        Array.from(
          { length: area.columns },
          (_, across) => of(cells.get(cellKey({ row: area.row + down, column: area.column + across })) ?? {}) ?? '',
        ),
      );
    return { ...extent, Values: grid(({ value }) => value), Formulas: grid(({ value, formula }) => formula ?? value) };
  }

  /** An object whose listed properties may be set, and are only recorded. */
  recorder(sheet, area, prefix, properties, members = {}) {
    const setters = properties.map((name) => [
      `set${name}`,
      (value) => this.formats.push([sheet, area, `${prefix}${name}`, value]),
    ]);
    return { ...Object.fromEntries(setters), ...members };
  }

  formatOf(sheet, area, prefix) {
    return this.recorder(
      sheet,
      area,
      prefix,
      ['ColumnWidth', 'HorizontalAlignment', 'WrapText', 'IndentLevel', 'RowHeight'],
      {
        Font: this.recorder(sheet, area, `${prefix}Font.`, ['Bold', 'Italic', 'Size', 'Color']),
        Fill: this.recorder(sheet, area, `${prefix}Fill.`, ['Color']),
        Borders: { GetItem: (edge) => this.recorder(sheet, area, `${edge}.`, ['Style']) },
      },
    );
  }

  range(sheet, row, column, rows, columns) {
    const area = { row, column, rows, columns };
    const check = (matrix) => {
      if (this.protectedSheets.has(sheet))
        throw excelError('AccessDenied', 'The cell or chart you are trying to change is on a protected sheet.');
      if (matrix && (matrix.length !== rows || matrix.some((line) => line.length !== columns))) {
        throw excelError(
          'InvalidArgument',
          "The number of rows or columns in the input array doesn't match the size or dimensions of the range.",
        );
      }
    };
    return {
      setFormulas: (matrix) => (
        check(matrix),
        this.touch(),
        this.book.write(sheet, { row, column, cells: matrix.map((line) => line.map(entered)) })
      ),
      setNumberFormat: (matrix) => (check(matrix), this.formats.push([sheet, area, 'NumberFormat', matrix[0][0]])),
      // The API layer cuts a large write into strips with these.
      area,
      _ValidateArraySize: (height, width) => check(Array(height).fill(Array(width))),
      GetRow: (index) => this.range(sheet, row + index, column, 1, columns),
      GetBoundingRect: ({ area: last }) => this.range(sheet, row, column, last.row + last.rows - row, columns),
      load: (wanted) => this.loadRange(sheet, area, wanted),
      Select: () => void (this.selected = { sheet, area }),
      GetSpillingToRangeOrNullObject: async () => {
        const { spill } = (await this.cellsOn(sheet)).get(cellKey(area)) ?? {};
        return spill ? this.range(sheet, spill.row, spill.column, spill.rows, spill.columns) : null;
      },
      Clear: () => (check(), this.touch(), this.book.clear(sheet, area)),
      Format: this.formatOf(sheet, area, ''),
      ConditionalFormats: {
        Add: (type) => ({
          [type]: this.recorder(sheet, area, 'Conditional.', ['Rule'], {
            Format: this.formatOf(sheet, area, 'Conditional.'),
          }),
        }),
      },
    };
  }

  async usedRange(sheet) {
    const filled = [...(await this.cellsOn(sheet))].filter(([, { value, formula }]) => formula || (value ?? '') !== '');
    if (filled.length === 0) return null;
    const positions = filled.map(([key]) => positionOf(key));
    const bounds = (key) =>
      positions.reduce(([least, most], at) => [Math.min(least, at[key]), Math.max(most, at[key])], [Infinity, 0]);
    const [[top, bottom], [left, right]] = [bounds('row'), bounds('column')];
    return this.range(sheet, top, left, bottom - top + 1, right - left + 1);
  }

  addImage(sheet, png) {
    const picture = { sheet, png };
    this.pictures.push(picture);
    const properties = ['Left', 'Top', 'Width', 'Height', 'AltTextDescription'];
    return Object.fromEntries(properties.map((name) => [`set${name}`, (value) => (picture[name] = value)]));
  }

  async sheet(name) {
    const found = (await this.book.sheetNames()).find((other) => same(other, name));
    if (!found) throw excelError('ItemNotFound', "The requested resource doesn't exist.");
    return this.recorder(found, undefined, '', ['Gridlines'], {
      load: () => ({ Id: found, Name: found }),
      Names: { load: () => ({ _Items: [] }) },
      GetRangeByIndexes: (...area) => this.range(found, ...area),
      GetUsedRangeOrNullObject: () => this.usedRange(found),
      Shapes: { AddImage: (png) => this.addImage(found, png) },
      FreezePanes: { FreezeRows: (count) => this.formats.push([found, undefined, 'FreezeRows', count]) },
      Activate: () => this.book.showSheet(found),
      Delete: () => this.book.deleteSheet(found),
    });
  }

  async name(name) {
    if (!(await this.book.names()).some((other) => same(other.name, name))) return null;
    return {
      load: () => ({ Name: name }),
      setFormula: (formula) => (this.touch(), this.book.setName(name, formula.slice(1))),
      Delete: () => this.book.deleteName(name),
    };
  }

  root() {
    const Worksheets = {
      load: async () => ({ _Items: (await this.book.sheetNames()).map((name) => ({ Id: name, Name: name })) }),
      GetItem: (name) => this.sheet(name),
      GetActiveWorksheet: () => this.sheet(this.selected.sheet),
      Add: async (name) => {
        if (name.length > 31 || /[:\\/?*[\]]/.test(name))
          throw excelError('InvalidArgument', 'The argument is invalid or missing or has an incorrect format.');
        if ((await this.book.sheetNames()).some((other) => same(other, name)))
          throw excelError('ItemAlreadyExists', 'A resource with the same name or identifier already exists.');
        await this.book.addSheet(name, { widths: [] });
        return this.sheet(name);
      },
    };
    const Names = {
      load: async () => ({
        _Items: (await this.book.names()).map(({ name, refersTo }) => ({
          _Id: name,
          Name: name,
          Formula: `=${refersTo}`,
        })),
      }),
      GetItemOrNullObject: (name) => this.name(name),
      GetItem: async (name) =>
        (await this.name(name)) ?? Promise.reject(excelError('ItemNotFound', "The requested resource doesn't exist.")),
      Add: async (name, formula) => {
        if (nameProblem(name))
          throw excelError('InvalidArgument', 'The argument is invalid or missing or has an incorrect format.');
        if (await this.name(name))
          throw excelError('ItemAlreadyExists', 'A resource with the same name or identifier already exists.');
        await this.book.setName(name, formula.slice(1));
        return this.name(name);
      },
    };
    const Application = {
      load: () => {
        if (this.isDirty && !this.isManual) void this.calculate();
        return { CalculationState: this.state };
      },
      CreateWorkbook: (base64) => ({ Open: () => void this.opened.push(Buffer.from(base64, 'base64')) }),
      Calculate: () => void this.calculate(),
    };
    const { sheet, area } = this.selected;
    const GetSelectedRanges = () => ({
      Areas: { GetItemAt: () => this.range(sheet, area.row, area.column, area.rows, area.columns) },
    });
    return { Worksheets, Names, Application, GetSelectedRanges };
  }

  /** Takes the body of one request, and returns that of its response. */
  async answer({ ObjectPaths: paths, Actions: actions }) {
    const objects = new Map();
    const member = (object, name) =>
      object?.[name] ?? Promise.reject(excelError('ApiNotFound', `The test double does not know ${name}.`));
    const argumentsOf = ({ Arguments: values = [], ReferencedObjectPathIds: ids = [] } = {}) =>
      Promise.all(values.map((value, index) => (ids[index] ? resolve(ids[index]) : value)));
    const resolve = async (id) => {
      if (objects.has(id)) return objects.get(id);
      const { ObjectPathType: type, Name: name, ParentObjectPathId: parent, ArgumentInfo: info } = paths[id];
      const found =
        type === PATH.root
          ? this.root()
          : await member(await resolve(parent), type === PATH.indexer ? 'GetItem' : name);
      objects.set(
        id,
        type === PATH.method || type === PATH.indexer ? await found(...(await argumentsOf(info))) : found,
      );
      return objects.get(id);
    };
    const results = [];
    try {
      for (const {
        Id: id,
        ActionType: type,
        Name: name,
        ObjectPathId: path,
        ArgumentInfo: info,
        QueryInfo: query,
      } of actions) {
        const object = await resolve(path);
        if (type === ACTION.instantiate) results.push({ ActionId: id, Value: object === null ? null : {} });
        else if (type === ACTION.load)
          results.push({
            ActionId: id,
            Value: object === null ? null : await (await member(object, 'load'))(String(query?.Select)),
          });
        else if (name !== '_KeepReference')
          await (
            await member(object, type === ACTION.set ? `set${name}` : name)
          )(...(info?.Arguments ?? []));
      }
      return { Results: results };
    } catch (error) {
      return { Error: { Code: error.excelCode ?? 'GeneralException', Message: error.message } };
    }
  }
}
