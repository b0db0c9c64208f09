import type { Command } from 'commander';
import { collect, finish, storeOption, workbookPath } from './flags';

const BOOK = 'an .xlsx file';
const JSON_HELP = 'print the outcome as JSON';

export function addAuditCommands(halley: Command): void {
  halley
    .command('register')
    .description("list a workbook's register, or add a typed assumption or an expert adjustment to it")
    .argument('<book>', BOOK)
    .option('--name <name>', 'the defined name of the cells')
    .option('--range <cells>', 'the cells, such as Inputs!B5:B9, if the name is yet to be defined')
    .option('--by <who>', 'its author')
    .option('--reason <text>', 'why it has these values')
    .option('--adjustment', 'it is an expert adjustment, not an assumption')
    .option('--json', JSON_HELP)
    .addOption(storeOption())
    .action(async (book, options) => finish(await (await import('./register')).register(book, options)));

  halley
    .command('roll')
    .description("move the register's EIOPA curves to another month's file, and keep the old ones")
    .argument('<book>', BOOK)
    .argument('<file>', "EIOPA's zip or workbook")
    .option('--name <name>', 'only this curve', collect)
    .addOption(storeOption())
    .action(async (book, file, options) => finish(await (await import('./register')).roll(book, file, options)));

  halley
    .command('check')
    .description('list errors, modified assumptions, mixed curves or regimes, and doubtful blanks')
    .argument('<book>', BOOK)
    .option('--json', JSON_HELP)
    .action(async (book, options) => finish(await (await import('./audit')).check(book, options)));

  halley
    .command('seal')
    .description('record every input, formula and result in the workbook, and print the digest')
    .argument('<book>', BOOK)
    .requiredOption('--by <who>', 'who signs off')
    .requiredOption('--reason <text>', 'what for')
    .option('--json', JSON_HELP)
    .addOption(storeOption())
    .action(async (book, options) => finish(await (await import('./audit')).seal(book, options)));

  halley
    .command('verify')
    .description('recalculate a workbook and list what differs from its last seal')
    .argument('<book>', BOOK)
    .option('--digest <hex>', 'the digest that was kept outside the workbook')
    .option('--json', JSON_HELP)
    .action(async (book, options) => finish(await (await import('./audit')).verify(book, options)));

  halley
    .command('diff')
    .description('compare two closings: which inputs changed, and which results moved by how much')
    .argument('<old>', BOOK)
    .argument('<new>', BOOK)
    .option('--json', JSON_HELP)
    .action(async (old, now, options) => finish(await (await import('./audit')).diff(old, now, options)));

  halley
    .command('freeze')
    .description("write a copy with Halley's results as values, for readers who have no add-in")
    .argument('<book>', BOOK)
    .requiredOption('--out <file>', 'the copy', workbookPath)
    .action(async (book, options) => finish(await (await import('./audit')).freeze(book, options)));
}
