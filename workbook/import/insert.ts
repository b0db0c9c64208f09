import { hashCells } from '../../functions/cells/hash';
import { InputError } from '../../src/errors';
import { reference, type Area } from '../address';
import { timeStamp } from '../audit/format';
import { addToRegister, readRegister, REGISTER_SHEET } from '../audit/register';
import { changeWhole } from '../change';
import { checkName, freeSheetName } from '../names';
import { STYLES } from '../style';
import { isSameName, type Block, type Workbook } from '../workbook';
import { choiceText, type NamedPart } from './choose';
import type { SourceFile } from './file';
import type { Part } from './part';

export interface Inserted extends NamedPart {
  sheet: string;
  range: string;
  /** What the name referred to before, if it existed. That sheet and its register row are kept. */
  replaced: string | undefined;
}

/** Colouring each cell of a longer list would take longer than all the rest of its import. */
const MOST_COLOURED_ROWS = 2000;

/** The sheet says what it holds and where that came from, then gives the figures. */
function sheetBlock(file: SourceFile, part: Part, name: string): { block: Block; data: Area } {
  const facts = [['Name', name], ['Source file', file.fileName], ...part.facts];
  const data = { row: facts.length + 2, column: 0, rows: part.cells.length, columns: part.cells[0].length };
  const figures = { row: data.row + 1, column: 1, rows: data.rows - 1, columns: data.columns - 1 };
  const { format } = part;
  const isLong = typeof format !== 'string' && data.rows > MOST_COLOURED_ROWS;
  const formatted =
    typeof format === 'string'
      ? [{ area: figures, style: { ...STYLES.input, format } }]
      : format.flatMap((own, column) => {
          const style = { ...(!isLong && STYLES.input), ...(own && { format: own }) };
          return isLong && !own ? [] : [{ area: { ...figures, column, columns: 1 }, style }];
        });
  const block: Block = {
    row: 0,
    column: 0,
    cells: [[part.title], ...facts, [], ...part.cells],
    styles: [
      { area: { row: 0, column: 0, rows: 1, columns: 1 }, style: STYLES.title },
      {
        area: { row: 1, column: 0, rows: facts.length, columns: 2 },
        style: { color: STYLES.remark.color, align: 'left' },
      },
      { area: { ...data, rows: 1 }, style: { ...STYLES.header, align: 'right' } },
      { area: { ...data, columns: 1, rows: isLong ? 1 : data.rows }, style: { align: 'left' } },
      ...formatted,
    ],
  };
  return { block, data };
}

/** Writes each part to a new sheet, points its name at it and adds its row to the register; or does none of these. What the name stood for before takes the name `keptAs`. */
export async function insertParts(
  workbook: Workbook,
  file: SourceFile,
  parts: readonly (NamedPart & { keptAs?: string })[],
  now: Date,
): Promise<Inserted[]> {
  parts.forEach(({ part, name }, index) => {
    checkName(name);
    if (part.problem) throw new InputError(part.problem);
    if (parts.findIndex((other) => isSameName(other.name, name)) < index)
      throw new InputError(`Two parts would both be named ${name}. Import them one at a time.`);
  });
  const register = await readRegister(workbook);
  const [sheets, names] = [[...(await workbook.sheetNames()), REGISTER_SHEET], await workbook.names()];

  return changeWhole(workbook, async (change) => {
    const inserted: Inserted[] = [];
    for (const { part, name, keptAs } of parts) {
      const sheet = freeSheetName(name, [...sheets, ...inserted.map((earlier) => earlier.sheet)]);
      const { block, data } = sheetBlock(file, part, name);
      const range = reference(sheet, data);
      await change.addSheet(sheet, { widths: [18, ...new Array<number>(data.columns - 1).fill(12)] });
      await change.write(sheet, block);
      const replaced = names.find((other) => isSameName(other.name, name))?.refersTo;
      if (keptAs && replaced) await change.setName(keptAs, replaced);
      await change.setName(name, range);
      inserted.push({
        part,
        name,
        sheet,
        range,
        replaced,
      });
    }
    const entries = inserted.map(({ part, name, range }) => ({
      name,
      kind: part.kind,
      file: file.fileName,
      fileHash: file.sha256,
      referenceDate: part.referenceDate ?? '',
      choices: choiceText({ ...part.choices, ...file.overrules }),
      importedAt: timeStamp(now),
      range,
      valuesHash: hashCells(part.cells),
    }));
    await addToRegister(change, register, entries);
    return inserted;
  });
}
