import { Field, Input, Link, makeStyles, Select, Text, tokens } from '@fluentui/react-components';
import { useState, type ReactElement } from 'react';
import { keysOf } from '../../functions/cells/records';
import { messageOf } from '../../src/errors';
import { overruled, type Detected, type Overrules } from '../../workbook/import/overrules';
import { say, type Phrase } from '../language';
import { useFieldStyles } from './fields';

type Listed = Exclude<keyof Overrules, 'close' | 'decimal'>;

const LISTS: { readonly [Name in Listed]: [label: Phrase, values: Record<NonNullable<Overrules[Name]>, Phrase>] } = {
  kind: [
    ['Kind', 'Nature'],
    {
      aggregate: ['Table by age', 'Table par âge'],
      generational: ['Birth years across', 'Générations en colonnes'],
      calendar: ['Calendar years across', 'Années civiles en colonnes'],
      select: ['Select table', 'Table sélecte'],
      improvement: ['Improvement scale', 'Taux d’amélioration'],
      trend: ['Exponential trend', 'Tendance exponentielle'],
      shifts: ['Age shifts', 'Décalages d’âge'],
      curve: ['Curve', 'Courbe'],
      triangle: ['Triangle', 'Triangle'],
      scenarios: ['Scenario set', 'Jeu de scénarios'],
      records: ['Records', 'Liste'],
    },
  ],
  values: [['Figures', 'Valeurs'], { q: ['Death rates, q', 'Taux de décès, q'], l: ['Survivors, l', 'Survivants, l'] }],
  scale: [
    ['Scale', 'Échelle'],
    {
      1: ['Decimals', 'Décimaux'],
      100: ['Per 100', 'Pour 100'],
      1000: ['Per 1,000', 'Pour 1 000'],
      10000: ['Per 10,000', 'Pour 10 000'],
      100000: ['Per 100,000', 'Pour 100 000'],
    },
  ],
  rows: [
    ['Select rows', 'Lignes sélectes'],
    { selection: ['Age at selection', 'Âge à la sélection'], attained: ['Attained age', 'Âge atteint'] },
  ],
  basis: [
    ['Age basis', 'Calcul de l’âge'],
    {
      unknown: ['Not stated', 'Non précisé'],
      nearest: ['Nearest birthday', 'Anniversaire le plus proche'],
      last: ['Last birthday', 'Âge révolu'],
      year: ['Reached in the year', 'Atteint dans l’année'],
    },
  ],
  dates: [['Dates', 'Dates'], { dmy: ['Day first', 'Jour en premier'], mdy: ['Month first', 'Mois en premier'] }],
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
    <Field label={say('Closing age', 'Âge de fermeture')} size="small" validationMessage={problem}>
      <Input
        className={control}
        inputMode="numeric"
        placeholder={say('Not closed', 'Non fermée')}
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
    <section className={styles.section} aria-label={say('Read as', 'Lu comme')}>
      <div className={styles.heading}>
        <Text as="h2" weight="semibold" className={styles.title}>
          {say('Read as', 'Lu comme')}
        </Text>
        {Object.keys(overrules).length > 0 && (
          <Link as="button" onClick={() => onOverrule({})}>
            {say('Undo my changes', 'Annuler mes changements')}
          </Link>
        )}
      </div>
      <div className={fields.grid}>
        {keysOf(LISTS).map((name) => {
          const [label, values] = LISTS[name];
          const value = overrules[name] ?? detected[name];
          return (
            value !== undefined && (
              <Field key={name} label={say(...label)} size="small" validationState={value === '' ? 'error' : 'none'}>
                <Select
                  className={fields.control}
                  value={value}
                  onChange={(_, data) => onOverrule(overruled(overrules, name, data.value))}
                >
                  {value === '' && <option value="">{say('Choose…', 'Choisir…')}</option>}
                  {Object.entries<Phrase>(values).map(([key, text]) => (
                    <option key={key} value={key}>
                      {say(...text)}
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
