import {
  ASSUMPTIONS,
  BALANCE,
  BASIC,
  GENERAL_ASSETS,
  POINTS,
  RULES,
  SCENARIOS,
  SYMMETRIC,
  TABLE,
  type Wordings,
} from './common';

const PATHS = 'Les trajectoires en monde réel';

export const orsa: Wordings = {
  'ORSA.COMPARE': {
    summary: 'Un indicateur d’une étude, les leviers en lignes et les trajectoires en colonnes.',
    args: { results: 'Les résultats d’une étude', indicator: 'L’indicateur à comparer' },
  },
  'ORSA.FINGERPRINT': {
    summary:
      'Vérifie les arguments d’une étude et en calcule l’empreinte. Nommez sa cellule OrsaInputs pour lancer l’étude depuis le volet.',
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
      paths: PATHS,
    },
  },
  'ORSA.PATHS': {
    summary:
      'Cinq trajectoires en monde réel issues d’une même première année : centrale, actions, actions et spreads, taux bas durables, taux bas et actions.',
    args: { first: 'L’évolution de l’année 1 : une ligne de trajectoire, telle que la donne ORSA.RESTATE' },
  },
  'ORSA.PROJECT': {
    summary:
      'L’assureur épargne le long d’une trajectoire en monde réel, avec son SCR, ses ratios et ses indicateurs à chaque date.',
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
      paths: PATHS,
    },
  },
  'ORSA.RESTATE': {
    summary:
      'Les mouvements qui réévaluent un arrêté à des dates ultérieures, comme pour le Covid en 2020, à partir d’un indice actions et des chiffres de l’EIOPA.',
    args: { markets: 'L’arrêté, puis chaque date ultérieure, qui lui est comparée' },
  },
  'ORSA.STUDY': {
    summary:
      'Chaque trajectoire sous chaque levier. Le calcul prend des minutes : dans un classeur, utilisez ORSA.FINGERPRINT et lancez-le depuis le volet.',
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
      paths: PATHS,
    },
  },
};
