import { hashCells } from '../../functions/cells/hash';
import { reference, type Area } from '../address';
import { addToRegister, readRegister } from '../audit/register';
import { changeWhole } from '../change';
import { checkName, freeSheetName } from '../names';
import { STYLES } from '../style';
import { isSameName, type Block, type Workbook } from '../workbook';
import { choiceText } from './choose';
import type { SourceFile } from './file';
import type { Part } from './part';

export interface Inserted {
  sheet: string;
  range: string;
  /** What the name referred to before, if it existed. That sheet and its register row are kept. */
  replaced: string | undefined;
}

/** The sheet says what it holds and where that came from, then gives the figures. */
function sheetBlock(file: SourceFile, part: Part, name: string): { block: Block; data: Area } {
  const facts = [['Name', name], ['Source file', file.fileName], ...part.facts];
  const data = { row: facts.length + 2, column: 0, rows: part.cells.length, columns: part.cells[0].length };
  const figures = { row: data.row + 1, column: 1, rows: data.rows - 1, columns: data.columns - 1 };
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
      { area: { ...data, columns: 1 }, style: { align: 'left' } },
      { area: figures, style: { ...STYLES.input, format: part.format } },
    ],
  };
  return { block, data };
}

/** Writes the part to a new sheet, points the name at it and adds its row to the register; or does none of these. */
export async function insertPart(
  workbook: Workbook,
  file: SourceFile,
  part: Part,
  name: string,
  now: Date,
): Promise<Inserted> {
  checkName(name);
  const register = await readRegister(workbook);
  const sheet = freeSheetName(name, await workbook.sheetNames());
  const replaced = (await workbook.names()).find((other) => isSameName(other.name, name))?.refersTo;
  const { block, data } = sheetBlock(file, part, name);
  const range = reference(sheet, data);

  await changeWhole(workbook, async (change) => {
    await change.addSheet(sheet, { widths: [18, ...new Array<number>(data.columns - 1).fill(12)] });
    await change.write(sheet, block);
    await change.setName(name, range);
    await addToRegister(change, register, {
      name,
      kind: part.kind,
      file: file.fileName,
      fileHash: file.sha256,
      referenceDate: part.referenceDate ?? '',
      choices: choiceText({ ...part.choices, ...file.reading }),
      importedAt: now.toISOString().replace(/\.\d+Z$/, 'Z'),
      range,
      valuesHash: hashCells(part.cells),
    });
  });
  return { sheet, range, replaced };
}
