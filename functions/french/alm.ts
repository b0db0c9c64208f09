import {
  ASSUMPTIONS,
  BALANCE,
  BASIC,
  GENERAL_ASSETS,
  POINTS,
  RISK_FREE,
  RULES,
  SCENARIOS,
  SYMMETRIC,
  TABLE,
  type Wordings,
} from './common';

const WITH_VA = 'Les taux zéro-coupon sans risque, avec l’éventuelle correction pour volatilité';
const LOADING = 'Le chargement annuel sur encours';
const BOOK = 'La valeur comptable';
const MARKET = 'La valeur de marché';

export const alm: Wordings = {
  'ALM.AMORTISE': {
    summary:
      'La valeur comptable et les produits d’une obligation par année, à son taux actuariel d’achat et après défauts.',
    args: {
      nominal: 'Le nominal de l’obligation',
      coupon: 'Le taux de coupon annuel',
      maturity: 'La maturité résiduelle, en années',
      book: 'La valeur comptable aujourd’hui',
    },
  },
  'ALM.BE': {
    summary:
      'La meilleure estimation de l’épargne en euros et en unités de compte, avec ses composantes, sa fuite de modèle et les fonds excédentaires.',
    args: {
      points: POINTS,
      assets: GENERAL_ASSETS,
      balance: BALANCE,
      assumptions: ASSUMPTIONS,
      table: TABLE,
      curve: WITH_VA,
      scenarios: SCENARIOS,
    },
  },
  'ALM.BONDS': {
    summary:
      'Les obligations de l’assureur telles que les tient le modèle, chacune avec le taux de défaut qui la risque-neutralise.',
    args: { assets: GENERAL_ASSETS, curve: WITH_VA },
  },
  'ALM.CAPRESERVE': {
    summary:
      'La réserve de capitalisation après les cessions d’obligations d’une année, et la perte qu’elle ne peut absorber.',
    args: { opening: 'La réserve d’ouverture', gain: 'La plus-value de cession ; une moins-value est négative' },
  },
  'ALM.GUARANTEE': {
    summary: 'Convertit un taux garanti brut de chargement en taux net, ou l’inverse.',
    args: { guarantee: 'Le taux garanti', loading: LOADING, to: 'La base voulue, nette ou brute' },
  },
  'ALM.LAPSE': {
    summary:
      'Le taux de rachat conjoncturel pour un écart entre le taux servi et celui du marché, ou le taux de rachat total.',
    args: { gaps: 'Le taux servi l’an dernier moins le taux du marché' },
  },
  'ALM.NEUTRALISE': {
    summary:
      'Le taux de défaut annuel, sans recouvrement, auquel l’actualisation sans risque retrouve le prix d’une obligation.',
    args: { flows: 'Les flux contractuels, en fin de chaque année', price: MARKET, curve: RISK_FREE },
  },
  'ALM.PRE': {
    summary:
      'La provision pour risque d’exigibilité : la moins-value latente sur les actions et l’immobilier, dotée par tiers.',
    args: { opening: 'La provision d’ouverture', book: BOOK, market: MARKET },
  },
  'ALM.PROJECT': {
    summary: 'Les comptes annuels de l’assureur épargne dans un scénario, aux taux à terme, ou en moyenne.',
    args: {
      points: POINTS,
      assets: GENERAL_ASSETS,
      balance: BALANCE,
      assumptions: ASSUMPTIONS,
      table: TABLE,
      curve: WITH_VA,
      scenarios: SCENARIOS,
      scenario: 'Le scénario dont les comptes sont affichés',
    },
  },
  'ALM.REALISE': {
    summary: 'Vend une part d’un placement, et la rachète pour réaliser sa plus-value.',
    args: { book: BOOK, market: MARKET, share: 'La part vendue' },
  },
  'ALM.REBALANCE': {
    summary:
      'Les achats et les ventes qui ramènent chaque classe d’actifs à son poids cible, et les plus-values réalisées.',
    args: { classes: 'Les classes d’actifs, avec leurs valeurs et leurs poids cibles' },
  },
  'ALM.SCR': {
    summary:
      'Le SCR de l’assureur épargne par recalcul sous chaque choc, sa marge de risque, et son ratio avec et sans fonds excédentaires.',
    args: {
      points: POINTS,
      assets: GENERAL_ASSETS,
      balance: BALANCE,
      assumptions: ASSUMPTIONS,
      table: TABLE,
      curve: BASIC,
      scenarios: SCENARIOS,
      adjustment: SYMMETRIC,
      rules: RULES,
    },
  },
  'ALM.SHARING': {
    summary:
      'La participation aux bénéfices due sur les résultats d’une année : le minimum légal, ou la part contractuelle si elle est supérieure.',
    args: {
      financial: 'Le résultat financier sur les provisions des assurés',
      technical: 'Le résultat technique : en épargne, les chargements moins les frais',
    },
  },
  'ALM.TARGET': {
    summary: 'Le taux cible de participation aux bénéfices, au-delà du taux garanti.',
    args: {
      reference: 'Le taux du marché : dans le modèle, la moyenne des trois derniers taux à 10 ans',
      previous: 'Le taux servi l’an dernier, hors reprise forcée',
      guarantee: 'Le taux garanti, net de chargement',
      loading: LOADING,
    },
  },
};
