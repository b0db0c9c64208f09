import { suggestAmong } from '../../functions/cells/labels';
import { TEMPLATES } from '../../workbook/templates';
import { insertTemplate } from '../../workbook/templates/template';
import type { Store } from '../../workbook/xlsx/store';
import { EXIT, print, UsageError, type ExitStatus } from './outcome';
import { formatTable } from './table';

export interface TemplateOptions {
  out?: string;
  store?: Store;
}

export async function template(name: string | undefined, { out, store }: TemplateOptions): Promise<ExitStatus> {
  if (name === undefined && out === undefined) {
    print(formatTable(TEMPLATES.map((each) => [each.name, each.summary])));
    return EXIT.success;
  }
  if (name === undefined || out === undefined)
    throw new UsageError('To write a template, give its name and --out BOOK.xlsx.');
  const chosen = TEMPLATES.find((each) => each.name === name.toLowerCase());
  if (!chosen)
    throw new UsageError(
      `There is no template ${name}. ${suggestAmong(
        name,
        TEMPLATES.map((each) => each.name),
      )}`,
    );

  const { changeFile } = await import('./books');
  return changeFile(out, { store }, async (workbook, { isNew }) => {
    const names = await insertTemplate(workbook, chosen);
    const renamed = [...names].filter(([wanted, given]) => wanted !== given).map(([, given]) => given);
    const done = isNew ? `Wrote ${out}` : `Added ${chosen.name} to ${out}, which already existed.`;
    if (renamed.length === 0) return done;
    return `${done}\nWhere a name was taken, the template has its own: ${renamed.join(', ')}.`;
  });
}
