import { Field, Input, Link, makeStyles, Select, Text, tokens } from '@fluentui/react-components';
import { useState, type ReactElement } from 'react';
import { keysOf } from '../../functions/cells/records';
import { messageOf } from '../../src/errors';
import { overruled, type Detected, type Overrules } from '../../workbook/import/overrules';
import { useFieldStyles } from './fields';

type Listed = Exclude<keyof Overrules, 'close' | 'decimal'>;

const LISTS: { readonly [Name in Listed]: [label: string, values: Record<NonNullable<Overrules[Name]>, string>] } = {
  kind: [
    'Kind',
    {
      aggregate: 'Table by age',
      generational: 'Birth years across',
      calendar: 'Calendar years across',
      select: 'Select table',
      improvement: 'Improvement scale',
      trend: 'Exponential trend',
      shifts: 'Age shifts',
      curve: 'Curve',
      triangle: 'Triangle',
      scenarios: 'Scenario set',
      records: 'Records',
    },
  ],
  values: ['Figures', { q: 'Death rates, q', l: 'Survivors, l' }],
  scale: ['Scale', { 1: 'Decimals', 100: 'Per 100', 1000: 'Per 1,000', 10000: 'Per 10,000', 100000: 'Per 100,000' }],
  rows: ['Select rows', { selection: 'Age at selection', attained: 'Attained age' }],
  basis: [
    'Age basis',
    { unknown: 'Not stated', nearest: 'Nearest birthday', last: 'Last birthday', year: 'Reached in the year' },
  ],
  dates: ['Dates', { dmy: 'Day first', mdy: 'Month first' }],
};

const useStyles = makeStyles({
  section: { display: 'flex', flexDirection: 'column', gap: tokens.spacingVerticalXS },
  heading: { display: 'flex', justifyContent: 'space-between', alignItems: 'baseline' },
  title: { margin: 0 },
});

interface DetectionProps {
  detected: Detected;
  overrules: Overrules;
  onOverrule(overrules: Overrules): void;
}

function ClosingAge({ detected, overrules, onOverrule }: DetectionProps): ReactElement {
  const { control } = useFieldStyles();
  const [problem, setProblem] = useState<string>();
  function commit(text: string): void {
    setProblem(undefined);
    if (text === detected.close) return;
    const others = Object.fromEntries(Object.entries(overrules).filter(([name]) => name !== 'close'));
    try {
      onOverrule(text === '' ? others : overruled(others, 'close', text));
    } catch (error) {
      setProblem(messageOf(error));
    }
  }
  return (
    <Field label="Closing age" size="small" validationMessage={problem}>
      <Input
        className={control}
        inputMode="numeric"
        placeholder="Not closed"
        defaultValue={detected.close}
        onBlur={({ target }) => commit(target.value.trim())}
        onKeyDown={({ key, currentTarget }) => key === 'Enter' && currentTarget.blur()}
      />
    </Field>
  );
}

/** What the file was read as. A change has it read again. */
export function Detection(props: DetectionProps): ReactElement {
  const { detected, overrules, onOverrule } = props;
  const [styles, fields] = [useStyles(), useFieldStyles()];
  return (
    <section className={styles.section} aria-label="Read as">
      <div className={styles.heading}>
        <Text as="h2" weight="semibold" className={styles.title}>
          Read as
        </Text>
        {Object.keys(overrules).length > 0 && (
          <Link as="button" onClick={() => onOverrule({})}>
            Undo my changes
          </Link>
        )}
      </div>
      <div className={fields.grid}>
        {keysOf(LISTS).map((name) => {
          const [label, values] = LISTS[name];
          const value = overrules[name] ?? detected[name];
          return (
            value !== undefined && (
              <Field key={name} label={label} size="small" validationState={value === '' ? 'error' : 'none'}>
                <Select
                  className={fields.control}
                  value={value}
                  onChange={(_, data) => onOverrule(overruled(overrules, name, data.value))}
                >
                  {value === '' && <option value="">Choose…</option>}
                  {Object.entries(values).map(([key, text]) => (
                    <option key={key} value={key}>
                      {text}
                    </option>
                  ))}
                </Select>
              </Field>
            )
          );
        })}
        {detected.close !== undefined && <ClosingAge key={detected.close} {...props} />}
      </div>
    </section>
  );
}
