import { Spinner, Text } from '@fluentui/react-components';
import { useEffect, useState, type ReactElement } from 'react';
import { insertTemplate, type Renaming, type Template } from '../../workbook/templates/template';
import type { Workbook } from '../../workbook/workbook';
import { CellLink } from '../CellLink';
import type { PageProps } from '../host';
import { counted, inWords, say } from '../language';
import { useLayout } from '../layout';
import { Notice } from '../Notice';
import { TaskButton, TaskProblem } from '../TaskButton';
import { useTask } from '../useTask';
import { TEMPLATE_WORDS } from './words';

const MOST_LISTED = 3;

function renamingSentence(names: Renaming): string {
  const renamed = [...names].flatMap(([wanted, given]) => (wanted === given ? [] : [given]));
  if (renamed.length === 0) return '';
  const rest = renamed.length - MOST_LISTED;
  const list = inWords([
    ...renamed.slice(0, MOST_LISTED),
    ...(rest > 0 ? [counted(rest, ['other', 'autre'], ['others', 'autres'])] : []),
  ]);
  return say(
    `Where a name was taken, it uses its own: ${list}.`,
    `Là où un nom était pris, il utilise le sien : ${list}.`,
  );
}

function TemplateCard({ workbook, template }: { workbook: Workbook; template: Template }): ReactElement {
  const layout = useLayout();
  const inserting = useTask<{ sheet: string; names: Renaming }>(workbook);
  const [titles, french] = TEMPLATE_WORDS[template.name] ?? [[template.name, template.name], template.summary];
  const title = say(...titles);

  async function insert(): Promise<{ sheet: string; names: Renaming }> {
    const before = await workbook.sheetNames();
    const names = await insertTemplate(workbook, template);
    return { names, sheet: (await workbook.sheetNames()).filter((name) => !before.includes(name))[0] };
  }

  return (
    <li className={layout.card}>
      <div className={layout.spread}>
        <div>
          <h2 className={layout.title}>{title}</h2>
          <span className={layout.quiet}>
            {counted(template.sheets.length, ['sheet', 'feuille'], ['sheets', 'feuilles'])}
          </span>
        </div>
        <TaskButton
          task={inserting}
          size="small"
          appearance="secondary"
          className={layout.fixed}
          aria-label={`${say('Insert', 'Insérer')} ${title}`}
          onClick={() => inserting.start(insert)}
        >
          {say('Insert', 'Insérer')}
        </TaskButton>
      </div>
      <Text size={200}>{say(template.summary, french)}.</Text>
      <TaskProblem task={inserting} />
      {inserting.outcome && (
        <Notice intent="success">
          {say('Start on the sheet', 'Commencez par la feuille')}{' '}
          <CellLink workbook={workbook} to={inserting.outcome.sheet} />. {renamingSentence(inserting.outcome.names)}
        </Notice>
      )}
    </li>
  );
}

export function TemplatesPage({ workbook }: PageProps): ReactElement {
  const layout = useLayout();
  const [templates, setTemplates] = useState<readonly Template[] | 'failed'>();
  useEffect(() => {
    import(/* webpackChunkName: "templates" */ '../../workbook/templates').then(
      ({ TEMPLATES }) => setTemplates(TEMPLATES),
      () => setTemplates('failed'),
    );
  }, []);

  if (!templates) return <Spinner size="small" label={say('Loading the templates', 'Chargement des modèles')} />;
  if (templates === 'failed')
    return (
      <Notice intent="error">
        {say(
          'The templates could not be loaded. Check the connection, then reopen the workbook.',
          'Les modèles n’ont pas pu être chargés. Vérifiez la connexion, puis rouvrez le classeur.',
        )}
      </Notice>
    );
  return (
    <>
      <Text>
        {say(
          'Each is a working model, added on new sheets. Nothing of yours is overwritten.',
          'Chacun est prêt à calculer et s’ajoute sur de nouvelles feuilles, en anglais. Rien n’est écrasé.',
        )}
      </Text>
      <ul className={layout.list}>
        {templates.map((template) => (
          <TemplateCard key={template.name} workbook={workbook} template={template} />
        ))}
      </ul>
    </>
  );
}
