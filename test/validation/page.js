import { hasData } from '../support/data';
import { bestEstimate } from './bestEstimate';
import { curves } from './curves';
import { expenses } from './expenses';
import { allowedGap, BASES } from './figures';
import { ifrs17 } from './ifrs17';
import { mortality } from './mortality';
import { reserving } from './reserving';
import { riskMargin } from './riskMargin';
import { savings } from './savings';
import { standardFormula } from './standardFormula';
import { termLife } from './termLife';

export const SUBJECTS = [
  curves,
  mortality,
  reserving,
  bestEstimate,
  standardFormula,
  riskMargin,
  expenses,
  termLife,
  ifrs17,
  savings,
];

const calculated = new Map();
export const figuresOf = (example) =>
  calculated.get(example) ?? calculated.set(example, example.figures()).get(example);

/** Platforms may differ in the last bits of a double, so no figure is shown to more digits than this. */
const DIGITS = 11;

const magnitude = (value) => Math.floor(Math.log10(Math.abs(value)) + 1e-9);

/** One decimal more than the tolerance has. */
function decimalsFor(expected, allowed) {
  const wanted = allowed === 0 ? 6 : 1 - magnitude(allowed);
  return Math.max(0, Math.min(wanted, DIGITS - 1 - Math.max(0, magnitude(expected || 1))));
}

/** The noise goes first, so that an exact half rounds the same way everywhere. */
const rounded = (value, decimals) => Number(Number(value.toPrecision(DIGITS + 2)).toFixed(decimals)) + 0;
const written = (value) => value.toLocaleString('en-US', { maximumFractionDigits: 14 });

function writtenTolerance(tolerance) {
  if (typeof tolerance === 'number') return tolerance > 0 && tolerance < 1e-6 ? String(tolerance) : written(tolerance);
  return tolerance.share < 1e-4 ? `${tolerance.share} of it` : `${written(100 * tolerance.share)}%`;
}

const line = (cells) => `| ${cells.join(' | ')} |`;
const table = (header, rules, rows) => [header, rules, ...rows].map(line).join('\n');

/** Of a series, the figure whose gap is widest against its tolerance; of equal ones, the largest. */
function row({ label, basis, expected, ours, tolerance }) {
  const shown = expected.map((value, at) => {
    const allowed = allowedGap(tolerance, value);
    const decimals = decimalsFor(value, allowed);
    const [wanted, found] = [rounded(value, decimals), rounded(ours[at], decimals)];
    const gap = rounded(found - wanted, decimals);
    return { figures: [wanted, found, gap], width: Math.abs(gap) / (allowed || 1), size: Math.abs(wanted) };
  });
  const [{ figures }] = shown.toSorted((a, b) => b.width - a.width || b.size - a.size);
  const count = expected.length > 1 ? ` (worst of ${written(expected.length)})` : '';
  return [label + count, basis, ...figures.map(written), writtenTolerance(tolerance)];
}

const prose = (text) => text.replace(/\n +/g, '\n');

function section(example) {
  const { title, source, uses, remark } = example;
  const functions = uses.split(' ').map((name) => `\`${name}\``);
  return [
    `### ${title}`,
    `${prose(source)}. With ${functions.join(', ')}.`,
    table(
      ['Figure', 'Basis', 'Expected', 'Halley', 'Gap', 'Tolerance'],
      ['---', '---', '--:', '--:', '--:', '--:'],
      figuresOf(example).map(row),
    ),
    ...(remark ? [prose(remark)] : []),
  ].join('\n\n');
}

function keptSection({ title }, page) {
  const kept = page.split(/\n+(?=##)/).find((text) => text.startsWith(`### ${title}\n`));
  if (!kept) throw new Error(`"${title}" is not on the page yet, and needs ../shared/data.`);
  return kept.trimEnd();
}

const INTRODUCTION = `# Validation

<!-- Written by "npm run docs" from the cases in test/validation/. -->

This page sets Halley's figures beside the published examples that it reproduces, and beside separate calculations where a
source is wrong or prints no result. The tests calculate every row again, and fail if a gap passes its tolerance or if this
page is out of date. The figures come from the functions' own code, run in Node and not in Excel.

${table(['Basis', 'The expected value'], ['---', '---'], Object.entries(BASES))}

- The separate calculations were made for this project. No third party has reviewed them, or Halley.
- A row for a series checks all of it, and shows the figure with the widest gap.
- The gap is Halley's figure less the expected one, both rounded to one decimal more than the tolerance, and to at most ${DIGITS} digits.
  The test is on the unrounded figures.
- Each subject names its source in full. The theses were read as scanned text, without their charts.
- "Art." is Delegated Regulation (EU) 2015/35.
- Publishers' files and the classic triangles are read from \`../shared/data\`, which is not distributed. Where it is absent,
  the examples that need it are skipped, and keep their last figures here.

To run it again: \`npx jest test/validation\`. The inputs are in that folder, a file for each subject. The other tests add
identities, random cases and refusals, which are not listed here.`;

/** docs/validation.md. Without the publishers' files, their examples stay as `previous` has them. */
export function validationPage(previous, withData = hasData) {
  const contents = table(
    ['Subject', 'Examples', 'Method'],
    ['---', '--:', '---'],
    SUBJECTS.map(({ title, examples, method }) => [
      `[${title}](#${title.toLowerCase().replaceAll(' ', '-')})`,
      examples.length,
      `[${method}](methods/${method}.md)`,
    ]),
  );
  const subjects = SUBJECTS.flatMap(({ title, about, examples }) => [
    `## ${title}`,
    prose(about),
    ...examples.map((example) => (example.needsData && !withData ? keptSection(example, previous) : section(example))),
  ]);
  return `${[INTRODUCTION, contents, ...subjects].join('\n\n')}\n`;
}
