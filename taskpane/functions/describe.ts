import type { WorksheetFunction } from '../../functions/define';
import { describeInFrench } from '../../functions/french';
import { AREAS } from '../../functions/registry';
import { say } from '../language';

const FRENCH_AREAS: Readonly<Record<string, string>> = {
  PICK: 'Une cellule ou une colonne de tout résultat',
  CURVE: 'Courbes de taux, chocs et actualisation',
  LIFE: 'Tables de mortalité, rentes et capitaux décès',
  TRIANGLE: 'Triangles de sinistres',
  RESERVE: 'Provisions non-vie et leur incertitude',
  BE: 'Meilleure estimation non-vie',
  CEDED: 'Créances de réassurance',
  SCR: 'Formule standard',
  SII: 'Fonds propres, MCR et couverture',
  RM: 'Marge de risque',
  EXPENSE: 'Frais, de la comptabilité à leur projection',
  TERM: 'Tarification et projection de la temporaire décès',
  IFRS17: 'Évaluation selon IFRS 17',
  ESG: 'Scénarios économiques, calibrage et tests',
  ALM: 'Modèle actif-passif d’épargne en euros',
  PPB: 'Provision pour participation aux bénéfices, et sa part en fonds propres',
  ORSA: 'La compagnie d’épargne le long de trajectoires en monde réel',
  AUDIT: 'Piste d’audit',
};

export const areaOf = ({ name }: WorksheetFunction): string => name.split('.')[0];

export const areaInBoth = (area: string): [string, string] => [
  AREAS[area].covers,
  FRENCH_AREAS[area] ?? AREAS[area].covers,
];

export const summaryOf = (declared: WorksheetFunction): string =>
  say(declared.summary, describeInFrench(declared).summary);

export function helpOf(declared: WorksheetFunction, argument: string): string {
  const { help } = declared.args[argument];
  return say(help, describeInFrench(declared).args[argument] ?? help);
}
