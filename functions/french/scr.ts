import { RISK_FREE, RULES, SYMMETRIC, type Wordings } from './common';

const HOLDINGS =
  'Les placements, en valeur de marché dans la monnaie de présentation. Une même liste sert à tous les sous-modules de marché';
const SUBMODULES = 'Le capital requis de chaque sous-module ; un sous-module omis compte pour 0';

export const scr: Wordings = {
  'SCR.ACCIDENT': {
    summary: 'Le capital requis en santé pour le risque d’accident de masse ou de concentration d’accidents.',
    args: {
      benefits:
        'Les prestations dues pour chaque événement : au total, ou par personne si People est donné, comme l’exige la concentration',
      scenario: 'Le scénario : accident de masse ou concentration',
      rules: RULES,
    },
  },
  'SCR.AGGREGATE': {
    summary: 'L’agrégation de capitaux requis quelconques avec votre propre matrice de corrélation.',
    args: {
      charges: 'Le capital requis de chaque risque',
      correlations: 'La matrice de corrélation entre ces risques',
      rules: RULES,
    },
  },
  'SCR.ALLOCATE': {
    summary:
      'Le SCR réparti entre ses modules et sous-modules par la méthode d’Euler, de sorte que les parts s’additionnent.',
    args: { charges: 'Les capitaux requis qui composent le SCR à répartir', rules: RULES },
  },
  'SCR.BSCR': {
    summary:
      'Le capital de solvabilité requis de base seul, dont le risque opérationnel a besoin avant le calcul du total.',
    args: { charges: 'Le capital requis de chaque module, et la valeur des actifs incorporels', rules: RULES },
  },
  'SCR.CATASTROPHE': {
    summary:
      'Le sous-module catastrophe non-vie, avec la réassurance dommages non proportionnelle et les autres catastrophes.',
    args: {
      inputs:
        'Les résultats de SCR.NATCAT et SCR.MANMADE, les primes brutes des 12 prochains mois et la part de la réassurance. DIV vaut 1 par défaut',
      rules: RULES,
    },
  },
  'SCR.CONCENTRATION': {
    summary: 'Le capital requis pour les concentrations du risque de marché.',
    args: { holdings: HOLDINGS, rules: RULES },
  },
  'SCR.CURRENCY': {
    summary: 'Le capital requis pour le risque de change, sur des positions dont la valeur suit le cours de change.',
    args: {
      holdings:
        'Les placements et les passifs, évalués dans la monnaie de présentation. Une couverture est une Value négative dans la devise vendue',
      rules: RULES,
    },
  },
  'SCR.DEFAULT': {
    summary: 'Le module risque de contrepartie, à partir de la perte en cas de défaut de chaque exposition.',
    args: {
      exposures: 'Les expositions. Celles de type 1 qui ont le même Name, ou le même Group, sont regroupées',
      rules: RULES,
    },
  },
  'SCR.EQUITY': {
    summary: 'Le capital requis pour le risque sur actions.',
    args: { holdings: HOLDINGS, adjustment: SYMMETRIC, rules: RULES },
  },
  'SCR.EXPENSE': {
    summary:
      'Le capital requis pour le risque de frais, en vie ou en santé SLT, ventilé entre effet de niveau et effet d’inflation.',
    args: {
      expenses:
        'Les frais par année, inflation comprise. Un tableau peut en isoler des parts sous Unindexed et Unshocked',
      inflation: 'Les taux d’inflation annuels inclus dans ces frais',
      curve: RISK_FREE,
      rules: RULES,
    },
  },
  'SCR.HEALTH': {
    summary: 'Le module risque de souscription en santé, agrégé à partir de ses sous-modules.',
    args: {
      charges:
        'NSLT ou ses deux composantes, SLT, et Catastrophe ou ses trois composantes ; un montant omis compte pour 0',
      rules: RULES,
    },
  },
  'SCR.HOLDINGS': {
    summary: 'Tout le module risque de marché, à partir d’une seule liste de placements.',
    args: {
      holdings: 'Les placements et les passifs, en valeur de marché dans la monnaie de présentation',
      adjustment: SYMMETRIC,
      rules: RULES,
    },
  },
  'SCR.INTEREST': {
    summary:
      'Le capital requis pour le risque de taux d’intérêt, à partir de flux, de valeurs choquées ou de durations.',
    args: { positions: 'Les actifs et les passifs, dans la monnaie de présentation', rules: RULES },
  },
  'SCR.LAPSE': {
    summary: 'Le capital requis pour le risque de cessation en non-vie ou en santé non similaire à la vie.',
    args: {
      provisions:
        'La provision pour primes de chaque contrat ou groupe homogène, négative si un bénéfice est attendu, et ce qui est dû en cas de cessation',
      rules: RULES,
    },
  },
  'SCR.LGD': {
    summary: 'La perte en cas de défaut de chaque contrat, après sûretés et avec son effet d’atténuation du risque.',
    args: { contracts: 'Les traités de réassurance, dérivés, comptes bancaires, créances et prêts', rules: RULES },
  },
  'SCR.LIFE': {
    summary: 'Le module risque de souscription en vie, ou la santé SLT, agrégé à partir de ses sous-modules.',
    args: {
      charges:
        'Le capital requis de chaque sous-module ; un sous-module omis compte pour 0. Lapse peut être remplacé par ses trois scénarios',
      rules: RULES,
    },
  },
  'SCR.MANMADE': {
    summary:
      'Le capital requis pour les catastrophes d’origine humaine : automobile, marine, aviation, incendie, responsabilité civile et crédit.',
    args: {
      exposures:
        'Les nombres de véhicules ; les sommes assurées des navires, plateformes, aéronefs, concentrations incendie et expositions de crédit ; les primes brutes des 12 prochains mois en responsabilité civile et en crédit',
      rules: RULES,
    },
  },
  'SCR.MARKET': {
    summary: 'Le module risque de marché, agrégé à partir de ses sous-modules.',
    args: { charges: SUBMODULES, rules: RULES },
  },
  'SCR.NATCAT': {
    summary:
      'Le capital requis pour les catastrophes naturelles : tempête, séisme, inondation, grêle et affaissement de terrain.',
    args: {
      exposures: 'Les sommes assurées par péril et par pays, déjà pondérées et agrégées sur les zones du pays',
      rules: RULES,
    },
  },
  'SCR.NONLIFE': {
    summary: 'Le module risque de souscription en non-vie, agrégé à partir de ses sous-modules.',
    args: { charges: SUBMODULES, rules: RULES },
  },
  'SCR.OPERATIONAL': {
    summary: 'Le capital requis pour le risque opérationnel.',
    args: {
      volumes:
        'Les primes acquises des 12 derniers mois et des 12 précédents, et les provisions hors marge de risque, brutes de réassurance. La vie comprend les unités de compte et la santé SLT',
      bscr: 'Le capital de solvabilité requis de base',
      rules: RULES,
    },
  },
  'SCR.PANDEMIC': {
    summary: 'Le capital requis en santé pour le risque de pandémie.',
    args: {
      exposures:
        'Les prestations de protection du revenu en cas d’invalidité permanente ; les personnes couvertes en frais de soins, et le coût unitaire de chaque type de soins',
      rules: RULES,
    },
  },
  'SCR.PARAMETERS': {
    summary: 'Tous les paramètres qu’utilise Halley sous un régime donné, avec leur article.',
    args: { rules: RULES },
  },
  'SCR.PREMIUMRESERVE': {
    summary: 'Le capital requis pour le risque de primes et de réserve, en non-vie ou en santé non similaire à la vie.',
    args: { volumes: 'Les mesures de volume par segment, ou leurs composantes, nettes de réassurance', rules: RULES },
  },
  'SCR.PROPERTY': {
    summary: 'Le capital requis pour le risque sur actifs immobiliers.',
    args: { holdings: HOLDINGS, rules: RULES },
  },
  'SCR.SCENARIOS': {
    summary: 'Le module vie ou santé SLT, à partir des provisions avant et après chaque choc.',
    args: {
      provisions:
        'La meilleure estimation de chaque contrat ou groupe homogène, nette de réassurance, avant et après chaque choc. Une cellule vide signifie que le choc est sans effet',
      rules: RULES,
    },
  },
  'SCR.SHOCK': {
    summary: 'Une hypothèse vie ou santé SLT après l’un des chocs de la formule standard.',
    args: {
      assumptions: 'Les taux ou montants annuels par année de projection, l’année 1 étant les 12 prochains mois',
      shock: 'Le choc à appliquer',
      rules: RULES,
    },
  },
  'SCR.SPREAD': {
    summary:
      'Le capital requis pour le risque de spread sur les obligations, prêts, titrisations et dérivés de crédit.',
    args: { holdings: HOLDINGS, rules: RULES },
  },
  'SCR.SYMMETRIC': {
    summary: 'L’ajustement symétrique du choc actions, à partir du niveau de l’indice.',
    args: { current: 'Le niveau actuel de l’indice', average: 'Sa moyenne sur les 36 derniers mois', rules: RULES },
  },
  'SCR.TOTAL': {
    summary:
      'Le capital de solvabilité requis, de base et total, à partir des modules, du risque opérationnel et des ajustements.',
    args: {
      charges:
        'Le capital de chaque module, la valeur des incorporels, Operational (obligatoire) et les deux ajustements (négatifs ou nuls). FDB et les capitaux nets donnent Adjustment TP ; Tax rate et les deux montants d’impôts différés donnent Adjustment DT',
      rules: RULES,
    },
  },
  'SCR.USP': {
    summary:
      'Un paramètre propre à l’entreprise (USP) : l’estimation de l’assureur, pondérée par crédibilité avec la valeur standard.',
    args: {
      data: 'L’historique du segment, sur cinq ans au moins',
      parameter:
        'Le paramètre remplacé : un écart type, le facteur de réassurance non proportionnelle ou le choc de révision',
      segment: 'Le segment concerné',
      rules: RULES,
    },
  },
  'SCR.ZONES': {
    summary: 'La somme assurée d’un pays pour un péril naturel, pondérée et agrégée sur ses zones de risque.',
    args: {
      sums: 'Les sommes assurées par zone. Les zones sont numérotées à partir de 1, dans l’ordre des tables',
      peril: 'Le péril naturel',
      country: 'Le pays concerné',
      weights: 'Les pondérations de zone de l’annexe X pour ce péril, sous le même régime',
      correlations: 'Les corrélations entre zones, pour ce péril et ce pays ; 1 s’il n’y a qu’une zone',
      rules: RULES,
    },
  },
};
