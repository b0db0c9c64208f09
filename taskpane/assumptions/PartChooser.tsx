import { Field, makeStyles, Select, tokens } from '@fluentui/react-components';
import type { ReactElement } from 'react';
import { choicesAmong } from '../../workbook/import/choose';
import type { Part } from '../../workbook/import/part';

/** The choices that the pane asks for. The others, such as sex, follow from these. */
const LABELS: Readonly<Record<string, string>> = { country: 'Country', va: 'Volatility adjustment', table: 'Table' };
const VALUES: Readonly<Record<string, string>> = { yes: 'With', no: 'Without' };

const useStyles = makeStyles({
  row: { display: 'flex', gap: tokens.spacingHorizontalS, ':empty': { display: 'none' } },
  field: { flex: '1 1 0', minWidth: 0 },
  select: { width: '100%', minWidth: 0, '& select': { width: '100%', textOverflow: 'ellipsis' } },
});

interface PartChooserProps {
  parts: readonly Part[];
  chosen: Part;
  onChoose(part: Part): void;
}

export function PartChooser({ parts, chosen, onChoose }: PartChooserProps): ReactElement {
  const styles = useStyles();
  const asked = [...choicesAmong(parts)].filter(([name, values]) => name in LABELS && values.length > 1);

  function choose(changed: string, value: string): void {
    const candidates = parts.filter(({ choices }) => choices[changed] === value);
    const keepsTheRest = ({ choices }: Part): boolean =>
      asked.every(([name]) => name === changed || choices[name] === chosen.choices[name]);
    onChoose(candidates.find(keepsTheRest) ?? candidates[0]);
  }

  return (
    <div className={styles.row}>
      {asked.map(([name, values]) => (
        <Field key={name} label={LABELS[name]} className={styles.field}>
          <Select
            className={styles.select}
            value={chosen.choices[name]}
            onChange={(_, { value }) => choose(name, value)}
          >
            {values.map((value) => (
              <option key={value} value={value}>
                {name === 'va' ? VALUES[value] : value}
              </option>
            ))}
          </Select>
        </Field>
      ))}
    </div>
  );
}
