import { ExcelWorkbook } from './excelWorkbook';
import type { BookFile, Host } from './host';

function asked<T>(ask: (callback: (result: Office.AsyncResult<T>) => void) => void): Promise<T> {
  return new Promise((resolve, reject) =>
    ask(({ error, value }) => (error ? reject(new Error(error.message)) : resolve(value))),
  );
}

/** Office hands a file over in slices, and keeps no more than two open. */
async function file(): Promise<BookFile> {
  const { document } = Office.context;
  const opened = await asked<Office.File>((callback) => document.getFileAsync(Office.FileType.Compressed, callback));
  try {
    const bytes = new Uint8Array(opened.size);
    for (let index = 0, filled = 0; index < opened.sliceCount; index++) {
      const { data, size } = await asked<Office.Slice>((callback) => opened.getSliceAsync(index, callback));
      bytes.set(data, filled);
      filled += size;
    }
    return { name: document.url?.split(/[\\/]/).at(-1) || 'Book.xlsx', bytes };
  } finally {
    opened.closeAsync();
  }
}

/** Not every web view of Excel's can download, and all can open a workbook. */
async function deliver({ bytes }: BookFile): Promise<'opened'> {
  const step = 0x8000;
  const pieces = Array.from({ length: Math.ceil(bytes.length / step) }, (_, index) =>
    String.fromCharCode(...bytes.subarray(index * step, (index + 1) * step)),
  );
  await Excel.createWorkbook(btoa(pieces.join('')));
  return 'opened';
}

/** Older versions give only the colours of the theme, and some nothing at all. */
function isDark(): boolean | undefined {
  const theme: Partial<Office.OfficeTheme> | undefined = Office.context?.officeTheme;
  const channels = /^#?(\w\w)(\w\w)(\w\w)$/.exec(theme?.bodyBackgroundColor ?? '')?.slice(1);
  return channels ? channels.every((channel) => parseInt(channel, 16) < 128) : theme?.isDarkTheme;
}

export async function connectToExcel(): Promise<{ host: Host; language: string }> {
  await Office.onReady();
  return {
    host: { workbook: new ExcelWorkbook(), file, deliver, isDark },
    language: Office.context?.displayLanguage ?? navigator.language,
  };
}
