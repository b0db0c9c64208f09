import type { Injector, IRange, IUnitRange } from '@univerjs/core';
import { IDependencyManagerService, IFormulaCurrentConfigService } from '@univerjs/engine-formula';
import { cellId } from './faults';

export interface Spill {
  sheetId: string;
  formula: string;
  range: IRange;
}

const keyOf = (sheetId: string, { startRow: row, startColumn: column }: IRange): string =>
  cellId(sheetId, { row, column });

/**
 * Univer orders formulas by their own cells only. One that reads B3, filled by a spill from B1, may thus run before B1
 * and keep a stale figure, and a circle through B3 goes unseen. This tells Univer how far each formula spilled last time.
 */
export class SpillOrder {
  private known = new Map<string, Spill>();

  constructor(injector: Injector) {
    const [dependencies, config] = [
      injector.get(IDependencyManagerService),
      injector.get(IFormulaCurrentConfigService),
    ];
    const widen = (cell: IUnitRange): IUnitRange => {
      const { unitId, sheetId, range } = cell;
      const spill =
        range.startRow === range.endRow &&
        range.startColumn === range.endColumn &&
        this.known.get(keyOf(sheetId, range));
      const isCurrent =
        spill && config.getFormulaData()[unitId]?.[sheetId]?.[range.startRow]?.[range.startColumn]?.f === spill.formula;
      return isCurrent ? { ...cell, range: spill.range } : cell;
    };
    const search = dependencies.searchDependency.bind(dependencies);
    dependencies.searchDependency = (cells, ...rest) => search(cells.map(widen), ...rest);
  }

  /**
   * Takes the spills that a calculation left, and returns the cells whose spill is not the one it was ordered on. A formula
   * caught in a circle keeps its last extent, or the circle would vanish with it and come back on the next round.
   */
  learn(spills: readonly Spill[], isCircular: (id: string) => boolean): string[] {
    const before = this.known;
    const kept = [...before].filter(([id]) => isCircular(id));
    this.known = new Map([...kept, ...spills.map((spill) => [keyOf(spill.sheetId, spill.range), spill] as const)]);
    const shape = (spill: Spill | undefined): string =>
      `${spill?.range.endRow} ${spill?.range.endColumn} ${spill?.formula}`;
    return [...new Set([...before.keys(), ...this.known.keys()])].filter(
      (id) => shape(before.get(id)) !== shape(this.known.get(id)),
    );
  }
}
