import { INCURRED, PAID, TRIANGLE, type Wordings } from './common';

export const triangle: Wordings = {
  'TRIANGLE.CASEADEQUACY': {
    summary:
      'Berquist-Sherman : la charge retraitée comme si les provisions dossier par dossier avaient toujours eu leur niveau de prudence actuel.',
    args: {
      paid: PAID,
      incurred: INCURRED,
      open: 'Le nombre de sinistres ouverts à chaque développement. Une cellule vide vaut 0',
      trend: 'La croissance annuelle de la provision moyenne par dossier',
    },
  },
  'TRIANGLE.CUMULATIVE': {
    summary: 'Le triangle cumulé d’un triangle d’incréments.',
    args: { increments: 'Le mouvement de chaque période, origines en lignes et développements en colonnes' },
  },
  'TRIANGLE.DIAGONAL': {
    summary: 'La dernière diagonale d’un triangle, ou une diagonale antérieure, et le mouvement de sa période.',
    args: { triangle: TRIANGLE },
  },
  'TRIANGLE.FROMRECORDS': {
    summary: 'Un triangle cumulé à partir d’une liste de règlements, ou de montants par origine et développement.',
    args: {
      records:
        'Les sinistres. Origin et Date contiennent des dates, des années ou des périodes telles que 2024Q3 et 2024-07',
    },
  },
  'TRIANGLE.INCREMENTAL': {
    summary: 'Les incréments d’un triangle cumulé, période par période.',
    args: { triangle: TRIANGLE },
  },
  'TRIANGLE.LINKRATIOS': {
    summary: 'Les coefficients de passage individuels de chaque origine, d’un développement au suivant.',
    args: { triangle: TRIANGLE },
  },
  'TRIANGLE.REGRAIN': {
    summary:
      'Un triangle à pas plus long : des mois aux trimestres ou aux années, pour les origines, les développements ou les deux.',
    args: {
      triangle: TRIANGLE,
      origins: 'La nouvelle durée d’une période d’origine',
      ages: 'La nouvelle durée d’une période de développement ; par défaut, la même',
    },
  },
  'TRIANGLE.SETTLEMENTRATE': {
    summary:
      'Berquist-Sherman : les règlements retraités comme si les sinistres avaient toujours été clos au rythme actuel.',
    args: {
      paid: PAID,
      closed: 'Le nombre cumulé de sinistres clos à chaque développement',
      reported: 'Le nombre cumulé de sinistres déclarés à chaque développement',
    },
  },
};
