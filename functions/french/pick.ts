import type { Wordings } from './common';

export const pick: Wordings = {
  PICK: {
    summary:
      'La cellule d’un tableau au croisement d’un libellé de ligne et d’un libellé de colonne, ou une colonne entière.',
    args: {
      table: 'Un tableau avec un en-tête et des libellés en première colonne, tel que B2#',
      row: 'Le libellé de la ligne, ou "*" pour toute la colonne',
      column: 'Le libellé de la colonne ; par défaut Value, ou la seule colonne de chiffres',
    },
  },
};
