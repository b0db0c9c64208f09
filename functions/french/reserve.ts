import { INCURRED, PAID, TRIANGLE, type Wordings } from './common';

const EXPOSURE = 'La prime, ou une autre mesure d’exposition, de chaque origine';

export const reserve: Wordings = {
  'RESERVE.BATCH': {
    summary:
      'La provision chain ladder et l’erreur type de Mack de chaque segment d’une liste, ou la raison de leur absence.',
    args: { records: 'Les sinistres cumulés, une ligne par segment, origine et développement' },
  },
  'RESERVE.BF': {
    summary:
      'La provision de Bornhuetter-Ferguson ou, avec iterations=2, de Benktander, à partir des primes et d’un ratio S/P a priori.',
    args: { triangle: TRIANGLE, premiums: EXPOSURE, lossratio: 'Le ratio S/P a priori de chaque origine' },
  },
  'RESERVE.BOOTSTRAP': {
    summary: 'La distribution de la provision, à l’ultime ou à un an, par bootstrap du modèle de Poisson surdispersé.',
    args: {
      triangle: TRIANGLE,
      simulations: 'Le nombre de simulations',
      seed: 'La graine, un entier quelconque : la même graine donne les mêmes chiffres',
    },
  },
  'RESERVE.CAPECOD': {
    summary: 'La provision Cape Cod : Bornhuetter-Ferguson au ratio S/P que révèle le triangle lui-même.',
    args: { triangle: TRIANGLE, premiums: EXPOSURE },
  },
  'RESERVE.CDR': {
    summary: 'L’erreur type du boni-mali (CDR) de l’année à venir, ou de chacune des années suivantes.',
    args: { triangle: TRIANGLE },
  },
  'RESERVE.CHAINLADDER': {
    summary: 'La charge ultime et la provision par chain ladder, par origine et au total.',
    args: { triangle: TRIANGLE },
  },
  'RESERVE.CLARK': {
    summary:
      'La provision de Clark et son erreur type, à partir d’une courbe de développement ajustée par maximum de vraisemblance.',
    args: { triangle: TRIANGLE },
  },
  'RESERVE.COMPLETE': {
    summary: 'Le triangle complété par chain ladder.',
    args: { triangle: TRIANGLE },
  },
  'RESERVE.FACTORS': {
    summary: 'Les facteurs de développement retenus, et la cadence qui en découle.',
    args: { triangle: TRIANGLE },
  },
  'RESERVE.INFLATION': {
    summary: 'La provision chain ladder corrigée de l’inflation, par origine ou en règlements par année future.',
    args: {
      triangle: PAID,
      index: 'L’indice passé du coût des sinistres',
      inflation: 'L’inflation future des sinistres',
    },
  },
  'RESERVE.MACK': {
    summary: 'La provision chain ladder et son erreur type, par origine et au total.',
    args: { triangle: TRIANGLE },
  },
  'RESERVE.MUNICH': {
    summary: 'Munich chain ladder : les règlements et la charge projetés ensemble, pour rapprocher leurs ultimes.',
    args: { paid: PAID, incurred: INCURRED },
  },
  'RESERVE.PAYMENTS': {
    summary:
      'La provision chain ladder d’un triangle de règlements, répartie sur les années futures où elle est payée.',
    args: { triangle: PAID },
  },
  'RESERVE.RESIDUALS': {
    summary:
      'Les résidus standardisés de chain ladder, à tracer selon l’origine, le développement, la diagonale ou le montant ajusté.',
    args: { triangle: TRIANGLE },
  },
  'RESERVE.TAIL': {
    summary:
      'Une courbe de queue en regard des facteurs auxquels elle est ajustée, et le facteur de queue qu’elle donne.',
    args: { triangle: TRIANGLE },
  },
  'RESERVE.TESTS': {
    summary: 'Les deux tests de Mack sur chain ladder : effets calendaires, et corrélation entre facteurs successifs.',
    args: { triangle: TRIANGLE },
  },
};
