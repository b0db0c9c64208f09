import { makeStyles, mergeClasses, tokens } from '@fluentui/react-components';
import { useState, type ReactElement } from 'react';
import type { PageProps } from '../host';
import { say, type Phrase } from '../language';
import { useLayout } from '../layout';
import { Check } from './Check';
import { Compare } from './Compare';
import { Explain } from './Explain';
import { Freeze } from './Freeze';
import { Register } from './Register';
import { Roll } from './Roll';
import { Seal } from './Seal';
import { Verify } from './Verify';

/** In the order of a closing. */
const STEPS: readonly (readonly [title: Phrase, purpose: Phrase, Step: (props: PageProps) => ReactElement])[] = [
  [
    ['Roll', 'Changer de mois'],
    [
      'Move every EIOPA curve to a new month, and keep the old',
      'Passer les courbes EIOPA au nouveau mois, en gardant les anciennes',
    ],
    Roll,
  ],
  [
    ['Register', 'Inscrire'],
    ['Record who set an assumption and why, and watch it', 'Noter qui a fixé une hypothèse et pourquoi, et la suivre'],
    Register,
  ],
  [
    ['Check', 'Contrôler'],
    [
      'Find errors, modified assumptions, mixed dates or regimes, and doubtful blanks',
      'Chercher erreurs, hypothèses modifiées, dates ou régimes mêlés et vides douteux',
    ],
    Check,
  ],
  [
    ['Explain', 'Expliquer'],
    [
      "Redo a formula step by step, in Excel's own formulas",
      'Refaire une formule pas à pas, avec les seules formules d’Excel',
    ],
    Explain,
  ],
  [
    ['Seal', 'Sceller'],
    ['Record each input, formula and result', 'Enregistrer entrées, formules et résultats à la validation'],
    Seal,
  ],
  [['Verify', 'Vérifier'], ['List what differs from the last seal', 'Lister ce qui diffère du dernier sceau'], Verify],
  [
    ['Compare', 'Comparer'],
    ['See what moved since another closing', 'Voir ce qui a bougé depuis un autre arrêté'],
    Compare,
  ],
  [
    ['Freeze', 'Figer'],
    ['Make a copy for readers who have no add-in', 'Créer une copie pour qui n’a pas le complément'],
    Freeze,
  ],
];

const useStyles = makeStyles({
  step: { paddingBlock: tokens.spacingVerticalS },
  opener: {
    display: 'grid',
    gridTemplateColumns: '1fr auto',
    alignItems: 'center',
    columnGap: tokens.spacingHorizontalS,
    width: '100%',
    padding: 0,
    border: 'none',
    font: 'inherit',
    textAlign: 'left',
    cursor: 'pointer',
    outlineOffset: '4px',
    color: tokens.colorBrandForeground2,
    backgroundColor: 'transparent',
    '::after': {
      content: '""',
      width: '6px',
      height: '6px',
      border: 'solid',
      borderTopWidth: 0,
      borderLeftWidth: 0,
      borderRightWidth: '1.5px',
      borderBottomWidth: '1.5px',
      transform: 'rotate(-45deg)',
    },
    '&[aria-expanded=true]::after': { transform: 'rotate(45deg)' },
  },
  purpose: { fontWeight: tokens.fontWeightRegular },
  body: { paddingBlock: tokens.spacingVerticalXS },
  hidden: { display: 'none' },
});

/** One step is open at a time. The others keep what they found. */
export function AuditPage(props: PageProps): ReactElement {
  const [styles, layout] = [useStyles(), useLayout()];
  const [open, setOpen] = useState<number>();
  return (
    <div className={layout.stack}>
      {STEPS.map(([title, purpose, Step], index) => (
        <section key={index} className={mergeClasses(layout.card, styles.step)} aria-label={say(...title)}>
          <h2 className={layout.title}>
            <button
              className={styles.opener}
              aria-expanded={index === open}
              onClick={() => setOpen(index === open ? undefined : index)}
            >
              <span>
                {say(...title)} <span className={mergeClasses(layout.quiet, styles.purpose)}>{say(...purpose)}</span>
              </span>
            </button>
          </h2>
          <div className={mergeClasses(layout.stack, styles.body, index !== open && styles.hidden)}>
            <Step {...props} isShown={props.isShown && index === open} />
          </div>
        </section>
      ))}
    </div>
  );
}
