import { Field, Select } from '@fluentui/react-components';
import type { ReactElement } from 'react';
import { choicesAmong } from '../../workbook/import/choose';
import type { Part } from '../../workbook/import/part';
import { say } from '../language';
import { choiceLabel, useFieldStyles, valueLabel } from './fields';

interface PartChooserProps {
  parts: readonly Part[];
  chosen: Part;
  onChoose(part: Part): void;
}

/** Each list offers what the choices before it leave, and is not shown if that is one thing. */
export function PartChooser({ parts, chosen, onChoose }: PartChooserProps): ReactElement {
  const styles = useFieldStyles();
  const names = [...choicesAmong(parts).keys()];
  const agreement = ({ choices }: Part): number =>
    names.filter((name) => choices[name] === chosen.choices[name]).length;

  return (
    <div className={styles.grid}>
      {names.map((name, index) => {
        const left = parts.filter(({ choices }) =>
          names.slice(0, index).every((earlier) => choices[earlier] === chosen.choices[earlier]),
        );
        const values = [...new Set(left.map(({ choices }) => choices[name] ?? ''))];
        function choose(value: string): void {
          const candidates = left.filter(({ choices }) => (choices[name] ?? '') === value);
          onChoose(candidates.reduce((best, part) => (agreement(part) > agreement(best) ? part : best)));
        }
        return (
          values.length > 1 && (
            <Field key={name} label={choiceLabel(name)} className={name === 'table' ? styles.wide : undefined}>
              <Select
                className={styles.control}
                value={chosen.choices[name] ?? ''}
                onChange={(_, { value }) => choose(value)}
              >
                {values.map((value) => (
                  <option key={value} value={value}>
                    {valueLabel(name, value) || say('Not stated', 'Non précisé')}
                  </option>
                ))}
              </Select>
            </Field>
          )
        );
      })}
    </div>
  );
}
