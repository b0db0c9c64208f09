import { RISK_FREE, SCENARIOS, YEARS, type Wordings } from './common';

export const esg: Wordings = {
  'ESG.CALIBRATE': {
    summary:
      'Calibre le retour à la moyenne et la volatilité de Hull et White sur des swaptions à la monnaie, par moindres carrés.',
    args: { curve: RISK_FREE, swaptions: 'Les cotations, sur des swaps à paiement annuel' },
  },
  'ESG.EQUITYVOL': {
    summary:
      'La volatilité actions à laquelle le générateur retrouve le prix d’une option, nette de la part due aux taux.',
    args: {
      curve: RISK_FREE,
      quote:
        'Une option européenne : son prix pour un niveau d’indice (Index), à la monnaie par défaut, ou sa volatilité implicite',
    },
  },
  'ESG.MARTINGALE': {
    summary:
      'Le test de martingale : la valeur déflatée moyenne de chaque actif doit égaler son prix actuel, année par année.',
    args: { curve: RISK_FREE, scenarios: SCENARIOS, years: YEARS },
  },
  'ESG.REALRATES': {
    summary:
      'Estime sur un historique le modèle de taux réels à deux facteurs, qui donne aux scénarios leur inflation.',
    args: { history: 'Les taux réels passés, à pas constant' },
  },
  'ESG.REPRICE': {
    summary:
      'Valorise des options à la monnaie sur les scénarios, en regard des prix de marché et des formules fermées du modèle.',
    args: { curve: RISK_FREE, scenarios: SCENARIOS },
  },
  'ESG.SCENARIOS': {
    summary: 'Des scénarios risque-neutre de taux, d’actions, d’immobilier et d’inflation, par paires antithétiques.',
    args: { curve: RISK_FREE, scenarios: SCENARIOS, years: YEARS },
  },
  'ESG.VOLATILITY': {
    summary: 'La volatilité annuelle de prix passés, tels que ceux de l’immobilier, observée et délissée.',
    args: { prices: 'Un indice de prix, à pas constant' },
  },
};
