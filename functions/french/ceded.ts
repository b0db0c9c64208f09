import { RISK_FREE, type Wordings } from './common';

const DEFAULT_PROBABILITY = 'La probabilité de défaut à un an';

export const ceded: Wordings = {
  'CEDED.CLAIMS': {
    summary:
      'La meilleure estimation cédée des sinistres, avant défaut : à partir des règlements cédés, ou des bruts moins les nets.',
    args: { payments: 'Les règlements cédés par année ; avec l’option net, les règlements bruts', curve: RISK_FREE },
  },
  'CEDED.DEFAULT': {
    summary: 'L’ajustement pour défaut des réassureurs, qui s’ajoute aux montants recouvrables.',
    args: {
      flows: 'Les flux cédés par année, tels que le résultat de CEDED.PROPORTIONAL',
      pd: DEFAULT_PROBABILITY,
      curve: RISK_FREE,
    },
  },
  'CEDED.GROSSTONET': {
    summary:
      'Les meilleures estimations nettes et cédées, avant défaut, à partir des brutes et d’un ratio net sur brut.',
    args: { amounts: 'Une ligne par ligne d’activité et, pour les sinistres, par année de survenance' },
  },
  'CEDED.LAYER': {
    summary: 'Les récupérations d’une tranche en excédent de sinistre sur une liste de sinistres, et son burning cost.',
    args: {
      claims: 'Les sinistres, au premier euro',
      retention: 'La priorité, que l’assureur conserve sur chacun',
      limit: 'La portée de la tranche ; un très grand montant si elle est illimitée',
    },
  },
  'CEDED.PROPORTIONAL': {
    summary:
      'Ce qu’un traité en quote-part ou en excédent de plein rend sur une provision pour sinistres ou pour primes, avant défaut.',
    args: {
      gross:
        'Les règlements bruts par année, ou le résultat de BE.CLAIMS ou de BE.PREMIUM, dont les frais ne sont pas cédés',
      cession: 'Le taux de cession',
      curve: RISK_FREE,
    },
  },
  'CEDED.SIMPLEDEFAULT': {
    summary: 'L’ajustement simplifié pour défaut, lorsque le montant recouvrable est connu mais non ses flux.',
    args: {
      recoverable: 'Le montant recouvrable actualisé',
      duration: 'Sa duration modifiée',
      pd: DEFAULT_PROBABILITY,
    },
  },
  'CEDED.XL': {
    summary:
      'La provision pour primes cédée d’un traité en excédent de sinistre, avant défaut, à partir du ratio S/P du réassureur.',
    args: {
      upr: 'La prime du traité en cours pour la couverture restante',
      future: 'Les primes entières des traités à venir, par année',
      lossratio: 'Le ratio S/P du réassureur',
      pattern: 'La cadence de ses règlements',
      curve: RISK_FREE,
    },
  },
};
