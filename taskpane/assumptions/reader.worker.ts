// Files are read off the page's thread, which also runs the worksheet functions.
import { InputError, messageOf } from '../../src/errors';
import { DecimalDoubt } from '../../workbook/import/figures';
import { examineFile } from '../../workbook/import/file';
import { aboutFile } from '../../workbook/import/refusal';
import { checkFileSize } from '../../workbook/import/zip';
import type { ReadReply, ReadRequest } from './readFile';

async function reply({ picked, overrules }: ReadRequest): Promise<ReadReply> {
  try {
    aboutFile(picked.name, () => checkFileSize(picked.size));
    return { file: examineFile(picked.name, new Uint8Array(await picked.arrayBuffer()), overrules) };
  } catch (error) {
    if (error instanceof InputError)
      return { problem: error.message, needsDecimal: error.cause instanceof DecimalDoubt };
    return { problem: `${picked.name} could not be read (${messageOf(error)}). Choose it again.` };
  }
}

addEventListener(
  'message',
  ({ data }: MessageEvent<ReadRequest>) => void reply(data).then((answer) => postMessage(answer)),
);
