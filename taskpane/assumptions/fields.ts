import { makeStyles, tokens } from '@fluentui/react-components';
import { say, type Phrase } from '../language';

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

const CHOICE_LABELS: Readonly<Record<string, Phrase>> = {
  country: ['Country', 'Pays'],
  va: ['Volatility adjustment', 'Correction pour volatilité'],
  shock: ['Shock', 'Choc'],
  show: ['Content', 'Contenu'],
  table: ['Table', 'Table'],
  sex: ['Sex', 'Sexe'],
  year: ['Year', 'Année'],
};

const VALUE_LABELS: Readonly<Record<string, Readonly<Record<string, Phrase>>>> = {
  va: { yes: ['With', 'Avec'], no: ['Without', 'Sans'] },
  shock: { none: ['None', 'Aucun'], up: ['Up', 'Hausse'], down: ['Down', 'Baisse'] },
  show: { curve: ['Curve', 'Courbe'], parameters: ['Parameters', 'Paramètres'] },
  sex: { male: ['Male', 'Hommes'], female: ['Female', 'Femmes'], both: ['Both', 'Ensemble'] },
  year: { grid: ['All, as a grid', 'Toutes, en grille'] },
};

export function valueLabel(choice: string, value: string): string {
  const labels = VALUE_LABELS[choice] ?? {};
  return Object.hasOwn(labels, value) ? say(...labels[value]) : value;
}

export function choiceLabel(choice: string): string {
  return say(...(CHOICE_LABELS[choice] ?? [choice, choice]));
}
