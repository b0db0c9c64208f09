import type { Cell, Grid } from './cells/cell';
import type { Option } from './cells/input';
import { NAMESPACE, type WorksheetFunction } from './define';
import { AREAS, fullName, FUNCTIONS } from './registry';

function literal(value: Cell | Grid): string {
  if (typeof value === 'string') return `"${value.replaceAll('"', '""')}"`;
  if (value === null) return '""';
  return typeof value === 'object'
    ? `{${value.map((row) => row.map(literal).join(',')).join('; ')}}`
    : String(value).toUpperCase();
}

export function signatureOf(declared: WorksheetFunction): string {
  const parameters = Object.entries(declared.args).map(([name, { optional }]) => (optional ? `[${name}]` : name));
  return `${fullName(declared)}(${[...parameters, ...(declared.options ? ['[options]...'] : [])].join(', ')})`;
}

/** The example as a formula that can be pasted into a cell. */
export function exampleFormula(declared: WorksheetFunction): string {
  const { args, pick } = declared.example;
  const formula = `${fullName(declared)}(${args.map(literal).join(', ')})`;
  return pick
    ? `=${NAMESPACE}.PICK(${formula}, ${pick.flatMap((label) => (label === undefined ? [] : literal(label))).join(', ')})`
    : `=${formula}`;
}

function table(header: readonly string[], rows: readonly (readonly string[])[]): string {
  return [header, header.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n');
}

/** An option's default as it would be typed; `undefined` where its help has to describe it. */
export function defaultOf({ fallback }: Option<unknown>): string | undefined {
  if (Array.isArray(fallback)) return fallback.join(' ');
  return ['number', 'string', 'boolean'].includes(typeof fallback) ? String(fallback) : undefined;
}

function optionRow([name, option]: [string, Option<unknown>]): string[] {
  const { help, accepts } = option;
  const shown = defaultOf(option);
  return [`\`${name}\``, help, accepts, shown === undefined ? '' : `\`${shown}\``];
}

function section(declared: WorksheetFunction): string {
  const { summary, args, options, returns, source, example } = declared;
  return [
    `## ${declared.name}`,
    summary,
    `\`${signatureOf(declared)}\``,
    table(
      ['Argument', 'Meaning', 'Takes'],
      Object.entries(args).map(([name, { help, accepts }]) => [`\`${name}\``, help, accepts]),
    ),
    ...(options ? [table(['Option', 'Meaning', 'Takes', 'Default'], Object.entries(options).map(optionRow))] : []),
    `**Result.** ${returns}`,
    `**Source.** ${source}.`,
    `**Example.** This gives ${example.gives}: ${example.because}.`,
    `\`\`\`\n${exampleFormula(declared)}\n\`\`\``,
  ].join('\n\n');
}

const GENERATED = '<!-- Written by "npm run docs" from the declarations in functions/. -->';

const page = (...blocks: string[]): string => `${blocks.join('\n\n')}\n`;

const pathOf = (area: string): string => `functions/${area.toLowerCase()}.md`;

function areaPage(area: string): string {
  const declared = FUNCTIONS.filter(({ name }) => name.split('.')[0] === area);
  const link = ({ name }: WorksheetFunction): string => `[${name}](#${name.toLowerCase().replaceAll('.', '')})`;
  return page(
    `# ${NAMESPACE}.${area}`,
    GENERATED,
    table(
      ['Function', 'Gives'],
      declared.map((each) => [link(each), each.summary]),
    ),
    ...declared.map(section),
  );
}

/** The index and a page for each area, by their paths under docs/. */
export function referencePages(): Record<string, string> {
  const areas = Object.entries(AREAS);
  const index = page(
    '# Functions',
    GENERATED,
    '[Ranges, options and results](conventions.md) has the rules that all functions share, and [Methods](methods.md) the choices behind the figures.',
    table(
      ['Area', 'Covers'],
      areas.map(([area, { covers }]) => [`[${NAMESPACE}.${area}](${pathOf(area)})`, covers]),
    ),
  );
  return { 'functions.md': index, ...Object.fromEntries(areas.map(([area]) => [pathOf(area), areaPage(area)])) };
}
