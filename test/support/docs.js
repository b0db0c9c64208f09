import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from './files';

export const text = (path) => readFileSync(join(ROOT, path), 'utf8');

export const PAGES = [
  'README.md',
  ...readdirSync(join(ROOT, 'docs'), { recursive: true }).flatMap((name) =>
    name.endsWith('.md') ? `docs/${name.replaceAll('\\', '/')}` : [],
  ),
];

/** Each formula that starts with =ACT, up to the bracket that closes it, on however many lines. */
export function formulasIn(page) {
  return [...page.matchAll(/=ACT\.[\w.]+\(/g)].map(({ index }) => {
    const rest = page.slice(index);
    let depth = 0;
    const closing = [...rest.matchAll(/"[^"]*"|[()]/g)].find(
      ([sign]) => (depth += { '(': 1, ')': -1 }[sign] ?? 0) === 0,
    );
    return rest.slice(0, closing.index + 1).replace(/\n\s*/g, ' ');
  });
}

/** The defined names that a formula uses. */
export const namesIn = (formula) =>
  formula.replace(/"[^"]*"/g, '').match(/(?<![\w.])(?![A-Z]{1,3}\d+\b|TRUE|FALSE)[A-Za-z]\w*(?![\w.(])/g) ?? [];

/** The words of a command line, as a shell parts them. */
export const wordsOf = (line) => line.match(/"[^"]*"|'[^']*'|\S+/g).map((word) => word.replace(/^(["'])(.*)\1$/, '$2'));

/** What follows "halley" in each command line, be it in a block or within a sentence. */
export function commandsIn(page) {
  const parts = page.split(/^```.*$/m);
  const lines = parts.flatMap((part, at) =>
    at % 2 ? part.split('\n') : part.split('`').filter((_, place) => place % 2),
  );
  return lines.flatMap((line) => /^(?:\$ )?(?:npx )?halley\s+(.+?)(?:\s+#.*)?$/s.exec(line)?.[1] ?? []);
}
