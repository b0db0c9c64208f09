import { createReadStream, existsSync, readdirSync } from 'node:fs';
import { createServer, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { extname, join } from 'node:path';
import { InputError } from '../../src/errors';
import { EXIT, print, type ExitStatus } from './outcome';

const LOOPBACK = '127.0.0.1';

const CONTENT_TYPES: Readonly<Record<string, string>> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.png': 'image/png',
};

/** Serves the files directly in `folder` and nothing else, so no address can lead out of it. */
function staticServer(folder: string): Server {
  return createServer((request, response) => {
    const name = (request.url ?? '/').split('?')[0].slice(1) || 'index.html';
    const isReading = request.method === 'GET' || request.method === 'HEAD';
    if (!isReading || !(extname(name) in CONTENT_TYPES) || !existsSync(folder) || !readdirSync(folder).includes(name)) {
      response
        .writeHead(isReading ? 404 : 405, { 'Content-Type': 'text/plain' })
        .end(isReading ? 'Not found' : 'Not allowed');
      return;
    }
    response.writeHead(200, {
      'Content-Type': CONTENT_TYPES[extname(name)],
      'Cache-Control': 'no-cache',
      'X-Content-Type-Options': 'nosniff',
    });
    createReadStream(join(folder, name))
      .on('error', () => response.destroy())
      .pipe(response);
  });
}

export async function serve({ port }: { port: number }): Promise<ExitStatus> {
  // This runs from dist/node.
  const folder = join(__dirname, '..', 'workbench');
  if (!existsSync(join(folder, 'index.html'))) throw new InputError('The workbench is not built. Run "npm run build".');
  const server = staticServer(folder);
  await new Promise<void>((resolve, reject) => {
    server.once('error', (error: NodeJS.ErrnoException) => {
      reject(
        new InputError(
          `Port ${port} ${error.code === 'EADDRINUSE' ? 'is in use' : 'cannot be opened'}. Choose another with --port.`,
        ),
      );
    });
    server.listen(port, LOOPBACK, resolve);
  });
  print(`The workbench is at http://${LOOPBACK}:${(server.address() as AddressInfo).port}/ (Ctrl+C stops it)`);
  return EXIT.success;
}
