import type { Note } from '../../src/errors';
import { mapJob, type Job } from '../../src/numerics/job';
import { NO_LEVER, STANDARD_LEVERS } from '../../src/savings/orsa/levers';
import { studyJob, type Run } from '../../src/savings/orsa/study';
import { SMALL_COMPANY } from '../alm/examples';
import { dropPadding, type Grid } from '../cells/cell';
import { hashCells } from '../cells/hash';
import type { ValuesOf } from '../cells/input';
import * as option from '../cells/option';
import type { Table } from '../cells/result';
import { pathTable, studyTable } from '../cells/savings/indicators';
import { chosen, nameIn } from '../cells/savings/realPaths';
import { readStudy, studyArguments, studyOptions } from '../cells/savings/study';
import { toGrid } from '../cells/toGrid';
import { define, type WorksheetFunction } from '../define';

const SOURCE = 'Directive 2009/138, Art. 45; Regulation 2015/35, Art. 262';

const EXAMPLE = [
  ...SMALL_COMPANY,
  0.01,
  2025,
  [
    ['Year', 'Property return'],
    [0, -0.1],
  ],
];

function noteRefunds(runs: readonly Run[], note: Note): void {
  if (runs.some(({ dates }) => dates.some(({ accounts }) => accounts && accounts.dividend < 0)))
    note('where Dividend is negative, shareholders refund a loss. With retained=1 it comes off the capital instead.');
}

export const project = define({
  name: 'ORSA.PROJECT',
  summary: 'The savings company along one real-world path, with its SCR, its ratios and its indicators at each date.',
  source: SOURCE,
  returns:
    'By Year: Ratio and Capital need, each also with surplus funds; Future margin, Surplus rate, Credited rate, Objectives met, then the balance sheet and the accounts behind them. The rows Objective and Met judge the last year.',
  args: studyArguments,
  options: {
    path: option.range('Which path, where there are several', 'its name'),
    lever: option.range('The management action; by default None', 'its name'),
    ...studyOptions,
  },
  plan: (args, options, note) => {
    const { levers = STANDARD_LEVERS } = options;
    const path = chosen(args.paths.all, options.path, args.paths.input);
    const isPulled = options.lever !== undefined && nameIn(options.lever.single('a name')) !== undefined;
    const lever = isPulled ? chosen([NO_LEVER, ...levers], options.lever, args.paths.input) : NO_LEVER;
    if (!options.lever && options.levers?.length) note('no lever is pulled. Name one with the option lever.');
    const { study, reading } = readStudy(args, options, { paths: [path], levers: [lever] }, note);
    return mapJob(studyJob(study, note), (runs) => {
      noteRefunds(runs, note);
      return pathTable(runs[0], reading);
    });
  },
  example: {
    args: EXAMPLE,
    pick: [0, 'Assets'],
    gives: 108,
    because: 'the property loses 10% of 20 at once, out of assets of 110',
  },
});

function wholeStudy(
  args: ValuesOf<typeof studyArguments>,
  options: ValuesOf<typeof studyOptions>,
  note: Note,
): Job<Table> {
  const levers = [NO_LEVER, ...(options.levers ?? STANDARD_LEVERS)];
  const { study, reading } = readStudy(args, options, { paths: args.paths.all, levers }, note);
  return mapJob(studyJob(study, note), (runs) => {
    noteRefunds(runs, note);
    return studyTable(runs, reading);
  });
}

export const study = define({
  name: 'ORSA.STUDY',
  summary:
    'Every path under every lever. It takes minutes: in a workbook, use ORSA.FINGERPRINT and run it from the pane.',
  source: SOURCE,
  returns: 'By Lever, Path and Year, the columns of ORSA.PROJECT. The lever None comes first.',
  args: studyArguments,
  options: studyOptions,
  plan: wholeStudy,
  example: {
    args: [...EXAMPLE, 'levers=none'],
    pick: ['None', 'Assets'],
    gives: 108,
    because: 'the property loses 10% of 20',
  },
});

/** Workbooks store it, so what is hashed may never change. Spare rows and columns do not count. */
export function fingerprintOf(values: readonly unknown[]): string {
  const orBlank = (cells: Grid): Grid => (cells.length > 0 ? cells : [[null]]);
  return hashCells([values.map((value) => hashCells(orBlank(dropPadding(toGrid(value, 'options')))))]);
}

const checked = define({
  name: 'ORSA.FINGERPRINT',
  summary:
    'Checks the arguments of a study and fingerprints them. Name its cell OrsaInputs to run the study from the pane.',
  source: 'AUDIT.HASH of a row that has the AUDIT.HASH of each argument and option, without its spare rows and columns',
  returns: '64 hexadecimal digits.',
  args: studyArguments,
  options: studyOptions,
  longFrom: 0,
  run: (args, options, note) => wholeStudy(args, options, note).pieces,
  example: {
    args: EXAMPLE,
    gives: '9a173cbabdb5e11ea9f83c891ca3593648ecdc262ecd0e0ea5cbe4f1bc08f26d',
    because: 'AUDIT.HASH gives the same of the ten hashes',
  },
});

/** The fingerprint is of the cells as they were given, which a declaration's own body never sees. */
export const fingerprint: WorksheetFunction = {
  ...checked,
  evaluate(args, items) {
    checked.evaluate(args, items);
    return [[fingerprintOf([...args, ...items])]];
  },
};
