import { PAID, RISK_FREE, type Wordings } from './common';

const UNEARNED =
  'La provision pour primes non acquises, avant déduction des frais d’acquisition et hors risques en cours';
const PAID_SINCE = 'Les règlements sur exercices antérieurs depuis cet arrêté';

export const be: Wordings = {
  'BE.BACKTEST': {
    summary: 'La prévision de l’an dernier face aux règlements de l’année, et le boni-mali à un an de chaque origine.',
    args: { triangle: 'Les règlements cumulés à ce jour ; sans sa dernière année, c’est le triangle de l’an dernier' },
  },
  'BE.BOUNDARY': {
    summary:
      'La frontière des contrats : les renouvellements qui engagent déjà l’assureur, et les primes non acquises et futures de chaque contrat.',
    args: { contracts: 'Les contrats, ou les groupes qui se renouvellent ensemble', valuation: 'La date d’évaluation' },
  },
  'BE.BRIDGE': {
    summary: 'Le passage d’une provision sociale ou IFRS à la meilleure estimation, en brut et en net.',
    args: {
      statutory: 'Les provisions brutes que remplace la meilleure estimation',
      provision: 'Le résultat de BE.CLAIMS ou de BE.PREMIUM, ou plusieurs l’un sous l’autre',
    },
  },
  'BE.CHANGE': {
    summary: 'L’analyse de variation de la provision pour sinistres d’une clôture à la suivante, cause par cause.',
    args: {
      opening: 'Les règlements par année projetés il y a un an',
      closing: 'Ceux projetés aujourd’hui sur les mêmes origines, à partir de l’année à venir',
      openingcurve: 'Les taux zéro-coupon sans risque d’il y a un an',
      closingcurve: 'Les taux zéro-coupon sans risque d’aujourd’hui',
    },
  },
  'BE.CLAIMS': {
    summary: 'La meilleure estimation des sinistres déjà survenus : les règlements futurs et leurs frais, actualisés.',
    args: { payments: 'Les règlements futurs par année, tels que le résultat de RESERVE.PAYMENTS', curve: RISK_FREE },
  },
  'BE.COMBINEDRATIO': {
    summary: 'La provision pour primes selon la simplification de l’EIOPA, à partir d’un ratio combiné.',
    args: {
      upr: UNEARNED,
      future: 'La valeur actuelle des primes futures, avant commissions',
      ratio: 'Les sinistres et leurs frais rapportés aux primes acquises, hors frais d’acquisition',
    },
  },
  'BE.COMPLETE': {
    summary:
      'Les règlements futurs qui mènent chaque origine à la charge ultime retenue, quelle qu’en soit la méthode.',
    args: { triangle: PAID, ultimates: 'Les charges ultimes retenues' },
  },
  'BE.CURRENCIES': {
    summary:
      'La meilleure estimation de sinistres en plusieurs devises, chacune actualisée sur sa courbe puis convertie.',
    args: {
      payments: 'Les règlements futurs, dans leurs devises',
      curves: 'Les taux zéro-coupon sans risque de chaque devise',
      rates: 'La valeur d’une unité de chaque devise dans la monnaie de présentation',
    },
  },
  'BE.DISCOUNT': {
    summary:
      'Le coefficient d’actualisation et la duration de flux annuels, utiles aux simplifications trimestrielle et proportionnelle.',
    args: { flows: 'Les flux par année, tels que le résultat de BE.CLAIMS', curve: RISK_FREE },
  },
  'BE.LARGE': {
    summary: 'Sépare les sinistres graves des attritionnels selon un seuil, et tient compte des graves tardifs.',
    args: { claims: 'Les sinistres, ou leurs mouvements', threshold: 'Le coût au-delà duquel un sinistre est grave' },
  },
  'BE.LEDGER': {
    summary:
      'Rapproche la dernière diagonale d’un triangle de la comptabilité, et son historique du triangle de l’an dernier.',
    args: {
      triangle: 'Les flux cumulés ou les soldes, origines en lignes et développements en colonnes',
      booked: 'Le flux de l’année, ou le solde de clôture, en comptabilité',
    },
  },
  'BE.LOB': {
    summary: 'Les lignes d’activité dont peut relever une garantie ou une catégorie ministérielle.',
    args: { cover: 'La garantie, ou la catégorie ministérielle' },
  },
  'BE.PATTERN': {
    summary: 'La cadence de règlement : la part des sinistres d’une année d’origine qui est payée chaque année.',
    args: { triangle: PAID },
  },
  'BE.PREMIUM': {
    summary:
      'La meilleure estimation des sinistres à survenir sur les contrats qui engagent l’assureur, nette de leurs primes futures.',
    args: {
      upr: UNEARNED,
      future: 'Les primes non encore émises dans la frontière des contrats, par année',
      lossratio: 'La charge ultime rapportée aux primes acquises, par année d’acquisition',
      pattern: 'La cadence de règlement, telle que le résultat de BE.PATTERN',
      curve: RISK_FREE,
    },
  },
  'BE.PSNEM': {
    summary: 'La provision pour sinistres non encore manifestés (PSNEM) de l’assurance construction, en espérance.',
    args: {
      incurred:
        'Les règlements et les provisions dossier par dossier, par année d’ouverture de chantier et année de manifestation ; non cumulés',
      ibnr: 'Les IBNR de chaque année de survenance, tous chantiers confondus',
    },
  },
  'BE.QUALITY': {
    summary: 'Note chaque donnée selon le plus faible de ses trois critères de qualité, et classe les travaux à mener.',
    args: { items: 'Le dictionnaire des données' },
  },
  'BE.REVISE': {
    summary:
      'La provision pour sinistres des exercices antérieurs en cours d’année : règlements réels et attendus, et flux restants.',
    args: {
      payments: 'Les règlements par année projetés au dernier arrêté',
      paid: PAID_SINCE,
      elapsed: 'Le temps écoulé depuis cet arrêté, en années',
      curve: 'Les taux zéro-coupon sans risque d’aujourd’hui',
    },
  },
  'BE.ROLLFORWARD': {
    summary: 'La provision pour sinistres à un arrêté trimestriel, déroulée depuis le dernier calcul complet.',
    args: { opening: 'La meilleure estimation des sinistres au dernier arrêté', paid: PAID_SINCE },
  },
  'BE.S1701': {
    summary:
      'Les provisions techniques par ligne d’activité, brutes, cédées et nettes, présentées comme l’état S.17.01.',
    args: {
      provisions:
        'Les meilleures estimations. Les montants d’une ligne d’activité, acceptations proportionnelles comprises, s’additionnent',
    },
  },
  'BE.S1801': {
    summary:
      'Les flux non actualisés de la meilleure estimation par année, entrées et sorties séparées, présentés comme l’état S.18.01.',
    args: {
      claims: 'Le résultat de BE.CLAIMS, ou plusieurs l’un sous l’autre ; ou 0',
      premiums: 'Le résultat de BE.PREMIUM, ou plusieurs l’un sous l’autre ; ou 0',
    },
  },
  'BE.S1901': {
    summary:
      'Un triangle de règlements, de meilleures estimations ou de provisions dossier par dossier, présenté comme l’état S.19.01.',
    args: { triangle: 'Les règlements cumulés, ou le solde à chaque développement ; bruts, cédés ou nets' },
  },
  'BE.SPREAD': {
    summary:
      'Répartit des provisions sur les années futures selon une cadence : par origine, pour un événement ou pour des sinistres graves.',
    args: {
      reserves: 'Ce qui reste à payer',
      pattern: 'La cadence de règlement ou, pour une provision globale, sa cadence de liquidation',
    },
  },
  'BE.URR': {
    summary: 'La provision pour risques en cours (PREC) des comptes sociaux, à comparer à la provision pour primes.',
    args: { results: 'Les deux derniers exercices d’une catégorie', upr: UNEARNED },
  },
  'BE.UWSPLIT': {
    summary: 'Ventile une projection par année de souscription entre sinistres survenus et sinistres à survenir.',
    args: {
      payments: 'Tous les règlements futurs des années de souscription',
      upr: 'Leurs primes non acquises',
      lossratio: 'Le ratio S/P de ces primes, par année d’acquisition',
      pattern: 'La cadence de règlement d’une année de survenance',
    },
  },
};
