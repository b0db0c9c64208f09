import { InputError, messageOf } from '../src/errors';
import { areaOf, isSameName, type Block, type SheetLayout, type Workbook } from './workbook';

/** The additions that can be taken back. */
export interface Change {
  addSheet(sheet: string, layout: SheetLayout): Promise<void>;
  /** The cells must be empty. */
  write(sheet: string, block: Block): Promise<void>;
  setName(name: string, refersTo: string): Promise<void>;
}

const reasonOf = (error: unknown): string => messageOf(error).replace(/\.?\s*$/, '.');

/** Makes all of a change or none of it. Neither Excel nor the engine has transactions, so a failure is undone step by step. */
export async function changeWhole<T>(workbook: Workbook, make: (change: Change) => Promise<T>): Promise<T> {
  const [sheetsBefore, namesBefore] = [await workbook.sheetNames(), await workbook.names()];
  const isNew = (sheet: string): boolean => !sheetsBefore.some((other) => isSameName(other, sheet));
  // Each step is noted before it is tried, since one that fails may have done part of its work.
  const undo: (() => Promise<void>)[] = [];

  const change: Change = {
    async addSheet(sheet, layout) {
      undo.push(async () => {
        if (isNew(sheet) && (await workbook.sheetNames()).includes(sheet)) await workbook.deleteSheet(sheet);
      });
      await workbook.addSheet(sheet, layout);
    },
    async write(sheet, block) {
      const area = areaOf(block);
      undo.push(async () => {
        if (isNew(sheet)) return;
        const rows = (await workbook.read(sheet)).slice(area.row, area.row + area.rows);
        if (rows.flat().some((cell) => cell !== null)) await workbook.clear(sheet, area);
      });
      await workbook.write(sheet, block);
    },
    async setName(name, refersTo) {
      const before = namesBefore.find((other) => isSameName(other.name, name));
      undo.push(async () => {
        const now = (await workbook.names()).find((other) => isSameName(other.name, name));
        if (now?.refersTo !== before?.refersTo)
          await (before ? workbook.setName(name, before.refersTo) : workbook.deleteName(name));
      });
      await workbook.setName(name, refersTo);
    },
  };

  try {
    return await make(change);
  } catch (error) {
    const failures: string[] = [];
    for (const step of undo.reverse()) await step().catch((failure: unknown) => failures.push(reasonOf(failure)));
    const state =
      failures.length === 0 ? 'Nothing was changed.' : `Not all of the change could be undone: ${failures[0]}`;
    throw new InputError(`The workbook could not be written: ${reasonOf(error)} ${state}`, { cause: error });
  }
}
