import { RISK_FREE, RULES, YEARS, type Wordings } from './common';

const BALANCES = 'Les provisions mathématiques et les réserves de lissage à chaque fin d’année';

export const expense: Wordings = {
  'EXPENSE.ACTION': {
    summary:
      'Le coefficient par lequel une décision de gestion réduit le coût de gestion des prestations une année de fortes sorties.',
    args: { exits: 'Les rachats et les décès de l’année, en part des provisions mathématiques' },
  },
  'EXPENSE.ALLOCATE': {
    summary:
      'Ventile les charges comptables par destination selon des clés de répartition, et donne l’assiette que projette la meilleure estimation.',
    args: {
      ledger:
        'Les charges d’une année par nature. Une charge va directement à sa Function, ou passe par sa Key, ou à défaut par la clé qui porte le nom de sa Nature',
      keys: 'Les clés de répartition, chacune de somme 1',
    },
  },
  'EXPENSE.BETA': {
    summary:
      'Le taux sur les réserves de lissage qui compense une baisse de la commission sur encours, avant tout effet sur la participation aux bénéfices.',
    args: {
      balances: BALANCES,
      previous: 'Le taux de commission sur les provisions mathématiques jusqu’ici',
      alpha: 'Le nouveau taux de commission sur les provisions mathématiques',
      curve: RISK_FREE,
    },
  },
  'EXPENSE.COMMISSION': {
    summary:
      'Les commissions sur encours par année, sur les seules provisions mathématiques ou aussi sur les réserves de lissage, et leur valeur actuelle.',
    args: { balances: BALANCES, alpha: 'Le taux de commission sur les provisions mathématiques', curve: RISK_FREE },
  },
  'EXPENSE.FISHER': {
    summary: 'L’inflation qu’impliquent les taux nominaux et les taux réels, année par année.',
    args: { nominal: 'Les taux zéro-coupon nominaux', real: 'Les taux zéro-coupon réels', years: YEARS },
  },
  'EXPENSE.IMPACT': {
    summary:
      'L’effet d’un changement d’hypothèse sur la meilleure estimation, la marge de risque, les impôts différés, le SCR et le ratio de couverture.',
    args: {
      runs: 'Les résultats de l’évaluation avant le changement, puis après chacun. Après le premier, Risk margin peut rester vide',
      position:
        'Avant le changement : les fonds propres par niveau, impôts différés actifs nets à part, le taux d’impôt et les volumes du risque opérationnel',
      rules: RULES,
    },
  },
  'EXPENSE.INFLATION': {
    summary: 'L’inflation des frais par année, uniforme ou pondérée par nature de charge, et son indice de prix.',
    args: { rates: 'Les taux d’inflation. Le dernier vaut pour les années suivantes', years: YEARS },
  },
  'EXPENSE.PROJECT': {
    summary:
      'Les frais futurs par année, à partir des coûts unitaires, de l’écoulement de leurs inducteurs et de l’inflation.',
    args: {
      lines: 'Les coûts unitaires, tels que le résultat de EXPENSE.UNITCOST',
      volumes: 'Le volume de chaque inducteur chaque année, compté comme pour les coûts unitaires',
      inflation: 'Les taux d’inflation annuels',
    },
  },
  'EXPENSE.UNITCOST': {
    summary: 'Le coût de chaque destination pour une unité de son inducteur, aux prix d’aujourd’hui.',
    args: {
      costs: 'Les charges de l’an dernier par destination',
      drivers:
        'L’inducteur de chaque destination, et son volume actuel. Une destination à plusieurs gammes porte une part (Share) de son coût dans chacune',
    },
  },
};
