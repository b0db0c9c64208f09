import { RISK_FREE, type Wordings } from './common';

const ELIGIBLE = 'La part éligible de la PPB d’ouverture';

export const ppb: Wordings = {
  'PPB.ELIGIBLE': {
    summary: 'La part de la PPB qui peut être valorisée en fonds excédentaires : celle qui n’est pas encore engagée.',
    args: { book: 'La PPB comptable', maturing: 'Le millésime arrivé à son échéance de huit ans' },
  },
  'PPB.FLAT': {
    summary: 'La PPB admissible par la méthode forfaitaire, que l’ACPR n’a admise que pour la clôture 2019.',
    args: { eligible: ELIGIBLE },
  },
  'PPB.RATIO': {
    summary: 'Le ratio de solvabilité, sans et avec la PPB admissible.',
    args: {
      funds: 'Les fonds propres hors fonds excédentaires',
      scr: 'Le SCR, que les fonds excédentaires ne modifient pas',
      surplus: 'Les fonds excédentaires',
    },
  },
  'PPB.ROLL': {
    summary: 'Une année de la PPB par millésime, sous la règle des huit ans.',
    args: {
      vintages: 'Les millésimes d’ouverture, d’ancienneté 0 à 7',
      sharing: 'La participation aux bénéfices de l’année',
      wanted: 'Le montant à servir aux assurés',
    },
  },
  'PPB.RUNOFF': {
    summary: 'Les reprises brutes de PPB par année, et la part de chacune qui provient du stock d’ouverture éligible.',
    args: {
      balances: 'La PPB aujourd’hui, puis à chaque fin d’année',
      additions: 'La dotation de chaque année',
      eligible: ELIGIBLE,
    },
  },
  'PPB.SIMPLIFIED': {
    summary: 'La PPB admissible par la méthode simplifiée : reprise en année 8, et versée au rythme des prestations.',
    args: {
      eligible: ELIGIBLE,
      benefits: 'Les prestations attendues des contrats avec participation, non actualisées, comme dans l’état S.13.01',
      curve: RISK_FREE,
    },
  },
  'PPB.SURPLUS': {
    summary:
      'La PPB admissible par la méthode stochastique : la valeur de ses reprises, versées à mesure des sorties des assurés.',
    args: {
      eligible: ELIGIBLE,
      releases: 'Les reprises brutes de PPB',
      exits: 'Les taux de sortie, décès et rachats confondus, ou un seul pour toutes les années',
      deflators: 'Les déflateurs, de chaque année à aujourd’hui',
    },
  },
};
