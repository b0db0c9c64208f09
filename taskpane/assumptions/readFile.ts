import type { SourceFile } from '../../workbook/import/file';
import type { Overrules } from '../../workbook/import/overrules';
import { say, type Phrase } from '../language';

export interface ReadRequest {
  picked: File;
  overrules: Overrules;
}

export type ReadReply = { file: SourceFile } | { problem: string; needsDecimal?: boolean };

const NOT_LOADED: Phrase = [
  "Halley's file readers could not be loaded. Check the connection, and choose the file again.",
  'Les lecteurs de fichiers de Halley n’ont pas pu être chargés. Vérifiez la connexion, puis choisissez de nouveau le fichier.',
];

/** Reads in a worker of its own, and returns what stops it. Its memory is given back as soon as it has answered. */
export function readFile(request: ReadRequest, onReply: (reply: ReadReply) => void): () => void {
  const worker = new Worker(/* webpackChunkName: "importer" */ new URL('./reader.worker.ts', import.meta.url));
  function finish(reply: ReadReply): void {
    worker.terminate();
    onReply(reply);
  }
  worker.addEventListener('message', ({ data }: MessageEvent<ReadReply>) => finish(data));
  worker.addEventListener('error', () => finish({ problem: say(...NOT_LOADED) }));
  worker.postMessage(request);
  return () => worker.terminate();
}
