import { Command, CommanderError } from 'commander';
import { InputError } from '../../src/errors';
import { VERSION } from '../../workbook/version';
import { addAuditCommands } from './auditCommands';
import type { CalcOptions } from './calc';
import type { EvalOptions } from './eval';
import { collect, finish, portNumber, storeOption, threadCount, workbookPath } from './flags';
import type { ExplainOptions } from './explain';
import type { ImportOptions } from './import';
import type { OrsaOptions } from './orsa';
import { EXIT, UsageError, warn, type ExitStatus } from './outcome';
import type { SensitivityOptions } from './sensitivity';
import type { TemplateOptions } from './template';

// Each command is loaded when it runs, so that --help answers without the engine.

function program(): Command {
  const halley = new Command('halley')
    .description("Halley's Solvency II and IFRS 17 worksheet functions, without Excel.")
    .version(VERSION)
    .exitOverride()
    .showHelpAfterError('(add --help for the usage)')
    .addHelpText(
      'after',
      '\nExit status: 0; 1 for a cell in error, a refused file, a failed verification or a difference; 2 for a wrong call.',
    );

  halley
    .command('eval')
    .description('calculate formulas and print their results')
    .argument('<formula...>', 'as typed in a cell, such as "=ACT.RESERVE.MACK(Paid)"')
    .option('--bind <name=file>', 'import a file under a name: "NAME=FILE[; choice=value]..."', collect)
    .option('--json', 'print one line of JSON for each formula')
    .action(async (formulas: string[], options: EvalOptions) =>
      finish(await (await import('./eval')).evaluate(formulas, options)),
    );

  halley
    .command('import')
    .description('list what a file holds, or import parts of it into a workbook')
    .argument(
      '<file>',
      '"FILE[; choice=value]...": an EIOPA zip or workbook, a curve, a mortality table, a triangle, a scenario set or records',
    )
    .option('--into <book>', 'the workbook, which is created if need be', workbookPath)
    .option('--name <name>', 'the name that formulas will use; several parts each add a suffix')
    .addOption(storeOption())
    .action(async (source: string, options: ImportOptions) =>
      finish(await (await import('./import')).importFile(source, options)),
    );

  halley
    .command('template')
    .description('list the templates, or write one')
    .argument('[name]', 'the template to write')
    .option('--out <book>', 'the workbook; if it exists, the template is added to it', workbookPath)
    .addOption(storeOption())
    .action(async (name: string | undefined, options: TemplateOptions) =>
      finish(await (await import('./template')).template(name, options)),
    );

  halley
    .command('calc')
    .description('recalculate a workbook and print its named cells and its errors')
    .argument('<book>', 'an .xlsx file, which is not changed')
    .option('--set <name=value>', 'first put a value in a named input cell', collect)
    .option('--out <file>', 'write the recalculated workbook', workbookPath)
    .option('--json', 'print the names and errors as JSON')
    .addOption(storeOption())
    .action(async (book: string, options: CalcOptions) => finish(await (await import('./calc')).calc(book, options)));

  addAuditCommands(halley);

  halley
    .command('explain')
    .description("add a sheet that redoes one of Halley's formulas in Excel's own, and checks it against the add-in")
    .argument('<book>', 'an .xlsx file, which is not changed')
    .argument('<cell>', 'Sheet!A1, A1 on the first sheet, or a name')
    .requiredOption('--out <file>', 'the workbook to write, with the new sheet', workbookPath)
    .addOption(storeOption())
    .action(async (book: string, cell: string, options: ExplainOptions) =>
      finish(await (await import('./explain')).explain(book, cell, options)),
    );

  halley
    .command('orsa')
    .description("run a workbook's ORSA study on all cores, and write its results into it")
    .argument('<book>', 'an .xlsx file with a cell named OrsaInputs', workbookPath)
    .option('--set <name=value>', 'first put a value in a named input cell', collect)
    .option('--study <name>', 'which study, where there are several')
    .option('--workers <number>', 'how many threads; by default, one for each core', threadCount)
    .option('--out <file>', 'write this file, and leave the workbook as it is', workbookPath)
    .option('--json', 'print the results as JSON')
    .addOption(storeOption())
    .action(async (book: string, options: OrsaOptions) => finish(await (await import('./orsa')).orsa(book, options)));

  halley
    .command('sensitivity')
    .description('shock inputs one at a time, and print what each does to the results')
    .argument('<book>', 'an .xlsx file, which is not changed')
    .requiredOption('--input <cells=shocks>', 'a name or Sheet!A1, and its shocks: "Rate=+-50bp; +10%; =0.03"', collect)
    .option('--result <cell>', 'a name or Sheet!A1; by default, every named figure that is calculated', collect)
    .option('--out <file>', 'write the workbook with the table on a new sheet', workbookPath)
    .option('--json', 'print the results as JSON')
    .addOption(storeOption())
    .action(async (book: string, options: SensitivityOptions) =>
      finish(await (await import('./sensitivity')).sensitivity(book, options)),
    );

  halley
    .command('serve')
    .description('serve the workbench, a grid beside the task pane, to this computer only')
    .option('--port <number>', 'the port; 0 picks a free one', portNumber, 3100)
    .action(async (options: { port: number }) => finish(await (await import('./serve')).serve(options)));

  return halley;
}

function statusAfter(error: unknown): ExitStatus {
  if (error instanceof CommanderError) return error.exitCode === 0 ? EXIT.success : EXIT.wrongCall;
  warn(
    `halley: ${error instanceof InputError ? error.message : `a fault in Halley itself (${String(error)}). Please report it.`}`,
  );
  return error instanceof UsageError ? EXIT.wrongCall : EXIT.refused;
}

// A reader such as "head" may close the pipe early.
process.stdout.on('error', (error: NodeJS.ErrnoException) =>
  process.exit(error.code === 'EPIPE' ? undefined : EXIT.refused),
);

program()
  .parseAsync()
  .catch((error: unknown) => finish(statusAfter(error)));
