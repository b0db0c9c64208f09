import { Link, makeStyles, mergeClasses, Text, tokens } from '@fluentui/react-components';
import { useEffect, useRef, type ReactElement } from 'react';
import type { WorksheetFunction } from '../../functions/define';
import { fullName } from '../../functions/registry';
import { insertExample } from '../../workbook/examples';
import type { Selection, Workbook } from '../../workbook/workbook';
import { CellLink } from '../CellLink';
import { say } from '../language';
import { useLayout } from '../layout';
import { Notice } from '../Notice';
import { TaskButton, TaskProblem } from '../TaskButton';
import { useTask } from '../useTask';
import { helpOf, summaryOf } from './describe';

const useStyles = makeStyles({
  name: { fontSize: tokens.fontSizeBase400, color: tokens.colorBrandForeground2, outlineStyle: 'none' },
  terms: {
    margin: 0,
    '& dt': { fontWeight: tokens.fontWeightSemibold },
    '& dd': { margin: `0 0 ${tokens.spacingVerticalS}` },
  },
  options: {
    '& summary': { cursor: 'pointer', fontWeight: tokens.fontWeightSemibold, marginBottom: tokens.spacingVerticalS },
  },
});

interface FunctionHelpProps {
  workbook: Workbook;
  declared: WorksheetFunction;
  onBack(): void;
}

export function FunctionHelp({ workbook, declared, onBack }: FunctionHelpProps): ReactElement {
  const [styles, layout] = [useStyles(), useLayout()];
  const inserting = useTask<Selection>(workbook);
  const heading = useRef<HTMLHeadingElement>(null);
  useEffect(() => heading.current?.focus(), []);
  const { args, options, returns, source, example } = declared;
  const parameters = Object.entries(args).map(([name, { optional }]) => (optional ? `[${name}]` : name));
  const passages = [
    [say('Result', 'Résultat'), returns],
    ['Source', `${source}.`],
    [say('Example', 'Exemple'), `It gives ${example.gives}: ${example.because}.`],
  ];
  return (
    <article className={layout.stack} onKeyDown={({ key }) => key === 'Escape' && onBack()}>
      <Link as="button" onClick={onBack}>
        {say('‹ All functions', '‹ Toutes les fonctions')}
      </Link>
      <h2 ref={heading} tabIndex={-1} className={mergeClasses(layout.title, styles.name)}>
        {declared.name}
      </h2>
      <Text>{summaryOf(declared)}</Text>
      <code className={mergeClasses(layout.card, layout.code)}>
        ={fullName(declared)}({[...parameters, ...(options ? ['[options]…'] : [])].join(say(', ', '; '))})
      </code>
      <TaskButton task={inserting} onClick={() => inserting.start(() => insertExample(workbook, declared))}>
        {say('Insert the example', 'Insérer l’exemple')}
      </TaskButton>
      <TaskProblem task={inserting} />
      {inserting.outcome && (
        <Notice intent="success">
          {say('It is on a new sheet, with its data:', 'Il est sur une nouvelle feuille, avec ses données :')}{' '}
          <CellLink workbook={workbook} to={inserting.outcome}>
            {inserting.outcome.sheet}
          </CellLink>
        </Notice>
      )}
      <h3 className={layout.title}>Arguments</h3>
      <dl className={styles.terms}>
        {Object.entries(args).map(([name, { accepts }]) => (
          <div key={name}>
            <dt className={layout.code}>{name}</dt>
            <dd>
              {helpOf(declared, name)}
              <span className={layout.quiet} lang="en">
                Takes {accepts}.
              </span>
            </dd>
          </div>
        ))}
      </dl>
      {passages.map(([title, text]) => (
        <section key={title} className={layout.section}>
          <h3 className={layout.title}>{title}</h3>
          <Text lang="en">{text}</Text>
        </section>
      ))}
      {options && (
        <details className={mergeClasses(layout.section, styles.options)}>
          <summary>Options ({Object.keys(options).length})</summary>
          <dl className={styles.terms} lang="en">
            {Object.entries(options).map(([name, { help, accepts, fallback }]) => (
              <div key={name}>
                <dt className={layout.code}>{name}</dt>
                <dd>
                  {help}
                  <span className={layout.quiet}>
                    Takes {accepts}.
                    {fallback !== undefined &&
                      (typeof fallback !== 'object' || Array.isArray(fallback)) &&
                      ` By default, ${String(fallback)}.`}
                  </span>
                </dd>
              </div>
            ))}
          </dl>
        </details>
      )}
    </article>
  );
}
