import { INITIAL_CURVE, POINTS, SPOT, TABLE, TECHNICAL, type Wordings } from './common';

const OPENING_ASSETS = 'Les actifs à l’ouverture, en valeur de marché';

export const term: Wordings = {
  'TERM.ASSETS': {
    summary:
      'Une année d’un portefeuille d’actifs simple, telle qu’attendue ou après une baisse des actions ou une hausse des taux.',
    args: { assets: OPENING_ASSETS },
  },
  'TERM.CASHFLOWS': {
    summary:
      'Les flux, les sorties et les unités de couverture attendus de model points de temporaire décès, par groupe et par date.',
    args: { points: POINTS, table: TABLE },
  },
  'TERM.EXPERIENCE': {
    summary:
      'Les coefficients de mortalité des fumeurs et des non-fumeurs, ou par sexe, à partir des sinistres observés et attendus.',
    args: { records: 'Les sinistres observés et attendus de chaque classe' },
  },
  'TERM.PREMIUM': {
    summary:
      'La prime annuelle d’une temporaire décès à capital constant ou dégressif, sur une ou deux têtes : pure, et selon les deux tarifs.',
    args: { points: POINTS, table: TABLE, curve: TECHNICAL },
  },
  'TERM.STRESS': {
    summary:
      'La première année d’affaires nouvelles en temporaire décès : résultat, OCI et capitaux propres, en central et sous trois chocs.',
    args: { points: POINTS, table: TABLE, curve: INITIAL_CURVE, assets: OPENING_ASSETS },
  },
  'TERM.VALUE': {
    summary:
      'La meilleure estimation de chaque model point ou groupe de temporaire décès, avec sa variance et son ajustement pour risque.',
    args: { points: POINTS, table: TABLE, curve: SPOT },
  },
};
