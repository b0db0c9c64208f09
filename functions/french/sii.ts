import { RULES, type Wordings } from './common';

const SCR = 'Le SCR, y compris toute exigence de capital supplémentaire';

export const sii: Wordings = {
  'SII.BALANCESHEET': {
    summary: 'Le bilan prudentiel avec ses impôts différés, et les fonds propres qui en résultent par niveau.',
    args: {
      items: 'Les actifs et les passifs, chacun en valeur prudentielle et en valeur fiscale',
      rate: 'Le taux d’impôt',
      rules: RULES,
    },
  },
  'SII.COVERAGE': {
    summary: 'Les fonds propres éligibles après les limites par niveau, et la couverture du SCR et du MCR.',
    args: {
      funds:
        'Les fonds propres par niveau. Les impôts différés actifs nets sont de niveau 3, et ne doivent pas figurer aussi au niveau 1',
      scr: SCR,
      mcr: 'Le minimum de capital requis',
      rules: RULES,
    },
  },
  'SII.MCR': {
    summary: 'Le minimum de capital requis d’un assureur vie, non-vie ou mixte.',
    args: {
      volumes: 'Les provisions hors marge de risque et les primes émises des 12 derniers mois, nettes de réassurance',
      scr: SCR,
      floor: 'Le seuil plancher absolu. Deux seuils désignent un assureur mixte',
      rules: RULES,
    },
  },
};
