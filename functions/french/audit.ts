import type { Wordings } from './common';

export const audit: Wordings = {
  'AUDIT.HASH': {
    summary: 'L’empreinte de la forme et des valeurs d’une plage, qui change dès que l’une d’elles change.',
    args: { range: 'Les cellules dont l’empreinte est calculée' },
  },
};
