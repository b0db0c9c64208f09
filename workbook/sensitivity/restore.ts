// While inputs are shocked, a sheet holds their own values. If Excel is closed half-way, they can be put back from it.
import type { Cell } from '../../functions/cells/cell';
import { InputError, messageOf } from '../../src/errors';
import { addressOf, areaAt, parseReference } from '../address';
import { changeWhole } from '../change';
import { STYLES } from '../style';
import { isSameName, type Selection, type Workbook } from '../workbook';
import { valuesAt } from './cells';

export const KEPT_SHEET = 'Halley inputs to restore';

export interface Kept extends Selection {
  cells: Cell[][];
}

const HEADING = [
  ['Inputs to restore'],
  [
    'Sensitivities are changing these cells. If this sheet outlasts the run, put them back from the page Sensitivities, or by hand.',
  ],
  [],
];

/** Excel refuses to be written to while a cell is being edited. */
const ATTEMPTS = 5;

export async function hasKeptInputs(workbook: Workbook): Promise<boolean> {
  return (await workbook.sheetNames()).some((name) => isSameName(name, KEPT_SHEET));
}

/** Nothing is to be recorded while an input may still hold its shock. */
export async function refuseIfInterrupted(workbook: Workbook): Promise<void> {
  if (await hasKeptInputs(workbook))
    throw new InputError(
      `Sensitivities were interrupted. First put back the inputs that the sheet ${KEPT_SHEET} lists.`,
    );
}

export async function keepInputs(workbook: Workbook, inputs: readonly Kept[]): Promise<void> {
  const rows = inputs.flatMap((input) =>
    input.cells.map((row, down) => [down === 0 ? addressOf(input) : null, ...row]),
  );
  await changeWhole(workbook, async (change) => {
    await change.addSheet(KEPT_SHEET, { widths: [36] });
    const styles = [{ area: areaAt('A1'), style: STYLES.title }];
    await change.write(KEPT_SHEET, { row: 0, column: 0, cells: [...HEADING, ...rows], styles });
  });
}

async function readKept(workbook: Workbook): Promise<Kept[]> {
  const rows = (await workbook.read(KEPT_SHEET)).slice(HEADING.length);
  return rows.flatMap(([address], top) => {
    if (address === null) return [];
    const target = parseReference(String(address));
    if (!target)
      throw new InputError(`The sheet ${KEPT_SHEET} was edited. Put its values back by hand, and delete it.`);
    const cells = Array.from({ length: target.area.rows }, (_, down) =>
      Array.from({ length: target.area.columns }, (_, across) => rows[top + down]?.[1 + across] ?? null),
    );
    return [{ ...target, cells }];
  });
}

export const areAlike = (a: Cell[][], b: Cell[][]): boolean =>
  a.every((row, down) => row.every((cell, across) => (cell ?? '') === (b[down][across] ?? '')));

/** Only what differs is written, so that a protected sheet, which took no shock, is left alone. */
async function putBack(workbook: Workbook, inputs: readonly Kept[]): Promise<void> {
  const book = await workbook.snapshot(inputs.map(({ sheet }) => sheet));
  for (const input of inputs.filter((each) => !areAlike(each.cells, valuesAt(book, each))))
    await workbook.write(input.sheet, { ...input.area, cells: input.cells });
  await workbook.recalculate('changed');
  if (await hasKeptInputs(workbook)) await workbook.deleteSheet(KEPT_SHEET);
}

/** Puts the inputs back and removes their sheet. Without `inputs`, they are read from it. */
export async function restoreInputs(workbook: Workbook, inputs?: readonly Kept[]): Promise<void> {
  const kept = inputs ?? (await readKept(workbook));
  for (let attempt = 1; ; attempt++) {
    try {
      return await putBack(workbook, kept);
    } catch (cause) {
      if (attempt === ATTEMPTS)
        throw new InputError(
          `The inputs could not be put back: ${messageOf(cause)} Their values are on the sheet ${KEPT_SHEET}.`,
          { cause },
        );
      await new Promise((resolve) => setTimeout(resolve, workbook.lag));
    }
  }
}
