import { makeStyles, tokens } from '@fluentui/react-components';

/** Fields two abreast, however narrow the pane. */
export const useFieldStyles = makeStyles({
  grid: {
    display: 'grid',
    gridTemplateColumns: 'repeat(2, minmax(0, 1fr))',
    gap: tokens.spacingHorizontalS,
    alignItems: 'end',
    ':empty': { display: 'none' },
  },
  wide: { gridColumn: '1 / -1' },
  control: { width: '100%', minWidth: 0, '& select': { width: '100%', textOverflow: 'ellipsis' } },
});

export const CHOICE_LABELS: Readonly<Record<string, string>> = {
  country: 'Country',
  va: 'Volatility adjustment',
  shock: 'Shock',
  show: 'Content',
  table: 'Table',
  sex: 'Sex',
  year: 'Year',
};

const VALUE_LABELS: Readonly<Record<string, Readonly<Record<string, string>>>> = {
  va: { yes: 'With', no: 'Without' },
  shock: { none: 'None', up: 'Up', down: 'Down' },
  show: { curve: 'Curve', parameters: 'Parameters' },
  sex: { male: 'Male', female: 'Female', both: 'Both' },
  year: { grid: 'All, as a grid' },
};

export function valueLabel(choice: string, value: string): string {
  return VALUE_LABELS[choice]?.[value] ?? value;
}
