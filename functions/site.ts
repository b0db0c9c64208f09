// The help pages of the add-in's site, to which Excel links from each function.
import { NAMESPACE, type WorksheetFunction } from './define';
import { defaultOf, exampleFormula, signatureOf } from './reference';
import { AREAS, fullName, FUNCTIONS } from './registry';

/** Markup, as opposed to text, which is always escaped on its way into it. */
class Html {
  constructor(readonly markup: string) {}
}

type Content = string | Html | readonly Content[];

function markupOf(content: Content): string {
  if (content instanceof Html) return content.markup;
  if (typeof content !== 'string') return content.map(markupOf).join('');
  return content.replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}

const markup = (parts: TemplateStringsArray, ...contents: Content[]): Html =>
  new Html(String.raw({ raw: parts }, ...contents.map(markupOf)));

const STYLE = `body { max-width: 62rem; margin: 0 auto; padding: 1.5rem; font: 16px/1.5 'Segoe UI', system-ui, sans-serif; color: #242424; background: #fff; }
h1, h2 { color: #1f3a5f; line-height: 1.2; overflow-wrap: anywhere; }
h2 { margin: 2rem 0 0.5rem; font-size: 1.2rem; }
a { color: #0f6cbd; }
code, pre { font-family: Consolas, ui-monospace, monospace; font-size: 0.92em; }
pre { padding: 0.75rem; background: #f3f5f8; white-space: pre-wrap; overflow-wrap: anywhere; }
table { width: 100%; border-collapse: collapse; }
th, td { padding: 0.4rem 1rem 0.4rem 0; border-bottom: 1px solid #ddd; text-align: left; vertical-align: top; }
tr > :first-child { width: 9rem; }
.index tr > :first-child { width: 15rem; }
footer { margin-top: 3rem; font-size: 0.9rem; }
`;

function page(title: string, body: Content): string {
  return markup`<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'self'; img-src 'self'">
<title>${title}</title>
<link rel="icon" href="../assets/icon-32.png">
<link rel="stylesheet" href="style.css">
</head>
<body>
${body}
<footer><a href="../LICENSE.txt">MIT licence</a> · <a href="../THIRD-PARTY-NOTICES.txt">Third-party notices</a></footer>
</body>
</html>
`.markup;
}

function table(header: readonly string[], rows: readonly (readonly Content[])[]): Html {
  const headings = header.map((heading) => markup`<th scope="col">${heading}</th>`);
  const lines = rows.map((cells) => markup`<tr>${cells.map((cell) => markup`<td>${cell}</td>`)}</tr>\n`);
  return markup`<table>\n<tr>${headings}</tr>\n${lines}</table>`;
}

const code = (text: string): Html => markup`<code>${text}</code>`;
const areaOf = ({ name }: WorksheetFunction): string => name.split('.')[0];
const fileOf = ({ name }: WorksheetFunction): string => `${name.toLowerCase().replaceAll('.', '-')}.html`;

/** From the root of the site. */
export const helpPathOf = (declared: WorksheetFunction): string => `help/${fileOf(declared)}`;

export function helpPage(declared: WorksheetFunction): string {
  const { summary, args, options = {}, returns, source, example } = declared;
  const area = areaOf(declared);
  const argumentRows = Object.entries(args).map(([name, { help, accepts }]) => [code(name), help, accepts]);
  const optionRows = Object.entries(options).map(([name, option]) => [
    code(name),
    option.help,
    option.accepts,
    code(defaultOf(option) ?? ''),
  ]);
  const optionsSection = markup`<h2>Options</h2>
<p>Give them as text, <code>"name=value; name=value"</code>, or as a name followed by a value or a range.</p>
${table(['Option', 'Meaning', 'Takes', 'Default'], optionRows)}`;
  return page(
    fullName(declared),
    markup`<nav><a href="index.html">Halley's functions</a> › <a href="index.html#${area}">${area}</a></nav>
<main>
<h1>${fullName(declared)}</h1>
<p>${summary}</p>
<pre>${signatureOf(declared)}</pre>
<h2>Arguments</h2>
${table(['Argument', 'Meaning', 'Takes'], argumentRows)}
${optionRows.length > 0 ? optionsSection : ''}
<h2>Result</h2>
<p>${returns}</p>
<h2>Source</h2>
<p>${source}.</p>
<h2>Example</h2>
<p>This gives ${String(example.gives)}: ${example.because}.</p>
<pre>${exampleFormula(declared)}</pre>
</main>`,
  );
}

function indexPage(): string {
  const sections = Object.entries(AREAS).map(([area, { covers }]) => {
    const rows = FUNCTIONS.filter((each) => areaOf(each) === area).map((each) => [
      markup`<a href="${fileOf(each)}">${each.name}</a>`,
      each.summary,
    ]);
    return markup`<h2 id="${area}">${NAMESPACE}.${area}</h2>\n<p>${covers}.</p>\n${table(['Function', 'Gives'], rows)}\n`;
  });
  const links = Object.keys(AREAS).map((area) => markup`<a href="#${area}">${area}</a> `);
  return page(
    "Halley's functions",
    markup`<main class="index">\n<h1>Halley's functions</h1>\n<nav>${links}</nav>\n${sections}</main>`,
  );
}

/** The files, by their paths in the site. */
export function helpFiles(): Record<string, string> {
  return {
    'help/index.html': indexPage(),
    'help/style.css': STYLE,
    ...Object.fromEntries(FUNCTIONS.map((each) => [helpPathOf(each), helpPage(each)])),
  };
}
