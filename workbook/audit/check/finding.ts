import { cellAddress, sheetPrefix } from '../../address';
import { positionOf, type BookSheet } from '../../book';

export type FindingKind = 'error' | 'check' | 'assumption' | 'dates' | 'regimes' | 'blank';

export interface Finding {
  kind: FindingKind;
  /** With its sheet. */
  cell: string;
  message: string;
}

export function addressOf({ name }: BookSheet, key: number): string {
  return sheetPrefix(name) + cellAddress(positionOf(key));
}

/** In reading order. */
export function formulasOn({ cells }: BookSheet): { key: number; formula: string }[] {
  return [...cells].flatMap(([key, { formula }]) => (formula ? { key, formula } : [])).sort((a, b) => a.key - b.key);
}
