import type { Workbook } from '../workbook/workbook';

export interface BookFile {
  name: string;
  bytes: Uint8Array;
}

/** What the pane stands beside: Excel, or the workbench. */
export interface Host {
  workbook: Workbook;
  /** The workbook as an xlsx file, unsaved changes included. */
  file(): Promise<BookFile>;
  /** Hands the user another workbook, and says how. */
  deliver(file: BookFile): Promise<'opened' | 'downloaded'>;
  isDark?(): boolean | undefined;
}

export interface PageProps {
  host: Host;
  workbook: Workbook;
  /** A page that is out of view goes on with its work. */
  isShown: boolean;
}

export function download({ name, bytes }: BookFile): void {
  const type = 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet';
  const href = URL.createObjectURL(new Blob([bytes.slice()], { type }));
  Object.assign(document.createElement('a'), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
