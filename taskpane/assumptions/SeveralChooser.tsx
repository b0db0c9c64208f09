import { Checkbox, makeStyles, tokens } from '@fluentui/react-components';
import type { ReactElement } from 'react';
import { choicesAmong } from '../../workbook/import/choose';
import type { Part } from '../../workbook/import/part';
import { choiceLabel, valueLabel } from './fields';

/** The values that are ticked, by choice. */
export type Ticks = Readonly<Record<string, readonly string[]>>;

export function ticksOf({ choices }: Part): Ticks {
  return Object.fromEntries(Object.entries(choices).map(([name, value]) => [name, [value]]));
}

export function tickedParts(parts: readonly Part[], ticks: Ticks): Part[] {
  const fits = ({ choices, aliases }: Part, name: string): boolean =>
    [choices[name], ...(aliases?.[name] ?? [])].some((value) => ticks[name]?.includes(value));
  return parts.filter((part) => Object.keys(part.choices).every((name) => fits(part, name)));
}

const useStyles = makeStyles({
  group: { minWidth: 0, margin: 0, padding: 0, border: 'none' },
  legend: { padding: 0 },
  values: {
    display: 'flex',
    flexWrap: 'wrap',
    maxHeight: '144px',
    overflowY: 'auto',
    position: 'relative',
    border: `1px solid ${tokens.colorNeutralStroke2}`,
    borderRadius: tokens.borderRadiusMedium,
  },
});

interface SeveralChooserProps {
  parts: readonly Part[];
  ticks: Ticks;
  onTick(ticks: Ticks): void;
}

export function SeveralChooser({ parts, ticks, onTick }: SeveralChooserProps): ReactElement {
  const styles = useStyles();
  const asked = [...choicesAmong(parts)].filter(
    ([name, values]) => values.length > 1 || !ticks[name]?.includes(values[0]),
  );
  function tick(name: string, value: string, isTicked: boolean): void {
    const others = (ticks[name] ?? []).filter((other) => other !== value);
    onTick({ ...ticks, [name]: isTicked ? [...others, value] : others });
  }
  return (
    <>
      {asked.map(([name, values]) => (
        <fieldset key={name} className={styles.group}>
          <legend className={styles.legend}>{choiceLabel(name)}</legend>
          <div className={styles.values}>
            {values.map((value) => (
              <Checkbox
                key={value}
                label={valueLabel(name, value)}
                checked={ticks[name]?.includes(value) ?? false}
                onChange={(_, { checked }) => tick(name, value, checked === true)}
              />
            ))}
          </div>
        </fieldset>
      ))}
    </>
  );
}
