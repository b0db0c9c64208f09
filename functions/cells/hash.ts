import { sha256 } from '@noble/hashes/sha2';
import { bytesToHex, utf8ToBytes } from '@noble/hashes/utils';
import type { Cell, Grid } from './cell';

export function sha256Hex(bytes: Uint8Array): string {
  return bytesToHex(sha256(bytes));
}

/** 15 significant digits are what Excel keeps when a number is typed, pasted as text or saved by another program. */
function canonical(cell: Cell): string {
  if (cell === null || cell === '' || cell === 0) return '0';
  return typeof cell === 'number' ? cell.toExponential(14) : JSON.stringify(cell);
}

/** Workbooks store these digests, so the text that is hashed may never change. docs/audit.md specifies it. */
export function hashCells(cells: Grid): string {
  const lines = cells.map((row) => row.map(canonical).join('\t'));
  return sha256Hex(utf8ToBytes([`${cells.length}x${cells[0].length}`, ...lines].join('\n')));
}
