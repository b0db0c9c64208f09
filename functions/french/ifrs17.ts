import { INITIAL_CURVE, SPOT, type Wordings } from './common';

const RISK_ADJUSTMENT = 'L’ajustement au titre du risque non financier';
const MEASURED = 'Les groupes évalués : le résultat de IFRS17.GMM, VFA, PAA ou REINSURANCE';
const LOSS = 'L’incertitude sur la valeur actuelle des flux, les sorties étant positives';
const ESTIMATE = 'Les flux estimés à la date d’ouverture, par échéance en années depuis cette date';
const LOCKED_IN = 'Les taux zéro-coupon figés à la comptabilisation initiale, les maturités partant de cette date';
const OPENING_CURVE = 'Les taux zéro-coupon à la date d’ouverture';

export const ifrs17: Wordings = {
  'IFRS17.ALLOCATE': {
    summary: 'Un ajustement pour risque réparti entre des groupes, selon leurs variances ou des poids quelconques.',
    args: { riskadjustment: RISK_ADJUSTMENT, groups: 'Les groupes, avec la variance ou le poids de chacun' },
  },
  'IFRS17.BALANCE': {
    summary: 'Le bilan à l’ouverture et à chaque clôture.',
    args: { results: MEASURED },
  },
  'IFRS17.CONFIDENCE': {
    summary: 'Le niveau de confiance auquel équivaut un ajustement pour risque, quelle qu’en soit la méthode.',
    args: { riskadjustment: RISK_ADJUSTMENT, loss: LOSS },
  },
  'IFRS17.COSTOFCAPITAL': {
    summary: 'L’ajustement pour risque, comme coût actualisé du capital immobilisé pour le risque non financier.',
    args: {
      capital: 'Le capital pour risque non financier par année, à partir de l’année 0, la date d’évaluation',
      curve: SPOT,
      coc: 'Le taux de coût du capital',
    },
  },
  'IFRS17.COVERAGEUNITS': {
    summary:
      'Les unités de couverture par période, actualisées ou non, et la part de la CSM que libère chaque période.',
    args: { cover: 'La quantité de couverture attendue à chaque période' },
  },
  'IFRS17.CSM': {
    summary: 'Le déroulé de la marge sur services contractuels (CSM) selon le modèle général, période par période.',
    args: {
      opening: 'La CSM d’ouverture',
      curve: 'Les taux zéro-coupon figés à la comptabilisation initiale',
      units: 'Les unités de couverture de chaque période, de la première déroulée à la fin de la couverture',
    },
  },
  'IFRS17.GMM': {
    summary: 'Évalue des groupes de contrats selon le modèle général, pour une clôture ou sur toute leur durée.',
    args: { flows: ESTIMATE, curve: LOCKED_IN },
  },
  'IFRS17.GROUP': {
    summary: 'Le groupe de chaque nouveau contrat ou model point : par portefeuille, cohorte et rentabilité.',
    args: { contracts: 'Les contrats à la comptabilisation initiale, les sorties étant positives' },
  },
  'IFRS17.INITIAL': {
    summary: 'La marge sur services contractuels, ou la perte, d’un groupe de contrats à la comptabilisation initiale.',
    args: {
      flows: 'Les flux attendus, par échéance en années depuis la comptabilisation initiale',
      curve: INITIAL_CURVE,
      riskadjustment: RISK_ADJUSTMENT,
    },
  },
  'IFRS17.JOURNAL': {
    summary: 'Les écritures comptables de chaque période, toutes équilibrées.',
    args: { results: MEASURED },
  },
  'IFRS17.PAA': {
    summary:
      'Évalue des groupes selon la méthode d’affectation des primes, avec le test de contrats déficitaires et les sinistres survenus.',
    args: { flows: ESTIMATE, curve: OPENING_CURVE },
  },
  'IFRS17.PNL': {
    summary: 'Le résultat net et les autres éléments du résultat global, par période ou par groupe.',
    args: { results: MEASURED },
  },
  'IFRS17.RA': {
    summary:
      'L’ajustement pour risque par valeur à risque ou espérance conditionnelle de queue, avec le niveau de confiance à publier.',
    args: { loss: LOSS, confidence: 'Le niveau de confiance de la mesure de risque' },
  },
  'IFRS17.RECONCILE': {
    summary:
      'Le rapprochement des soldes d’ouverture et de clôture : par couverture restante et sinistres survenus (100), ou par composante (101).',
    args: { results: MEASURED, paragraph: 'Le paragraphe d’IFRS 17 qui demande le rapprochement' },
  },
  'IFRS17.REINSURANCE': {
    summary: 'Évalue la réassurance détenue selon le modèle général, avec la composante recouvrement de perte.',
    args: { flows: ESTIMATE, curve: LOCKED_IN },
  },
  'IFRS17.REVENUE': {
    summary: 'La décomposition des produits des activités d’assurance, par période ou par groupe.',
    args: { results: MEASURED },
  },
  'IFRS17.RUNOFF': {
    summary: 'L’échéancier attendu de libération de la CSM restant à une clôture, par tranches de temps.',
    args: { results: MEASURED, flows: 'Les flux estimés à cette clôture, pour leurs unités de couverture' },
  },
  'IFRS17.TRANSITION': {
    summary: 'La situation d’ouverture des groupes à la transition, selon l’approche par la juste valeur.',
    args: {
      flows: 'Les flux estimés à la date de transition',
      curve: 'Les taux zéro-coupon à cette date, qui deviennent les taux figés',
      fairvalue: 'La juste valeur de la couverture restante ; un actif est négatif',
    },
  },
  'IFRS17.VFA': {
    summary: 'Évalue des groupes de contrats avec participation directe selon la méthode des honoraires variables.',
    args: { flows: ESTIMATE, curve: OPENING_CURVE, underlying: 'Le rendement des éléments sous-jacents' },
  },
};
