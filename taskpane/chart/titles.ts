import type { Chart, Topic } from '../../workbook/charts/chart';
import { say, type Phrase } from '../language';

const TITLES: Readonly<Record<Topic, readonly [title: Phrase, reading?: Phrase]>> = {
  curve: [['Curve by maturity', 'Courbe par maturité']],
  mortality: [
    ['Death rate by age', 'Taux de décès par âge'],
    ['On a logarithmic scale', 'En échelle logarithmique'],
  ],
  improvement: [['Yearly fall in death rates', 'Baisse annuelle des taux de décès']],
  development: [
    ['Development of each origin', 'Développement de chaque survenance'],
    ['Cumulative; the latest origins stand out most', 'En cumulé ; les survenances récentes ressortent le plus'],
  ],
  residuals: [
    ['Residuals', 'Résidus'],
    ['In standard deviations', 'En écarts types'],
  ],
  reserves: [['Latest and reserve by origin', 'Dernier montant et provision par survenance']],
  distribution: [
    ['Distribution of the reserve', 'Distribution de la provision'],
    ['Share of the simulations', 'Part des simulations'],
  ],
  quantiles: [['Quantiles of the total reserve', 'Quantiles de la provision totale']],
  scr: [
    ['SCR tree', 'Arbre du SCR'],
    ['Charges of 0 are left out', 'Les charges nulles sont omises'],
  ],
  csm: [['CSM waterfall', 'Cascade de la CSM']],
  fan: [
    ['Scenario fan', 'Éventail des scénarios'],
    ['The median, 25% to 75%, and 5% to 95%', 'La médiane, de 25 % à 75 %, et de 5 % à 95 %'],
  ],
  paths: [['Paths', 'Trajectoires']],
  tornado: [
    ['Tornado', 'Tornade'],
    [
      'Change from the base. Blue: input raised. Orange: input lowered',
      'Écart au cas central. Bleu : entrée relevée. Orange : entrée abaissée',
    ],
  ],
};

const AXES: Readonly<Record<string, string>> = {
  Maturity: 'Maturité',
  Age: 'Âge',
  Origin: 'Survenance',
  Diagonal: 'Diagonale',
  Fitted: 'Montant ajusté',
  Reserve: 'Provision',
  Year: 'Année',
};

export const axisTitle = (across: string): string => say(across, AXES[across] ?? across);

export function titleOf({ topic, subject }: Chart): string {
  const title = say(...TITLES[topic][0]);
  return subject ? `${title}${say(': ', ' : ')}${subject}` : title;
}

/** How to read it. */
export function readingOf({ topic }: Chart): string | undefined {
  const [, reading] = TITLES[topic];
  return reading && say(...reading);
}
