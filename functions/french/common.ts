/** What Excel shows of a function as its formula is typed. As in a declaration, only the summary ends in a full stop. */
export interface Wording {
  summary: string;
  args: Readonly<Record<string, string>>;
}

/** By the function's name. */
export type Wordings = Readonly<Record<string, Wording>>;

export const SPOT = 'Les taux zéro-coupon à capitalisation annuelle, en décimal';
export const RISK_FREE = 'Les taux zéro-coupon sans risque';
export const BASIC =
  'Les taux zéro-coupon sans risque de base, sans correction pour volatilité ni ajustement égalisateur';
export const RULES =
  'La date d’évaluation, qui détermine le régime : les règles révisées s’appliquent à partir du 30 janvier 2027';
export const TABLE = 'La table de mortalité';
export const TECHNICAL = 'Les taux zéro-coupon à capitalisation annuelle, ou un seul taux technique';
export const TRIANGLE = 'Les sinistres cumulés, origines en lignes et développements en colonnes';
export const PAID = 'Les règlements cumulés, origines en lignes et développements en colonnes';
export const INCURRED = 'La charge de sinistres, pour les mêmes origines et les mêmes développements';
export const SYMMETRIC =
  'L’ajustement symétrique, publié chaque mois par l’EIOPA ; il est ramené dans les bornes du régime';
export const YEARS = 'Le nombre d’années à projeter';
export const POINTS = 'Les model points, un par ligne';
export const INITIAL_CURVE = 'Les taux zéro-coupon à la comptabilisation initiale';
export const SCENARIOS = 'Les paramètres du générateur, ou un jeu de scénarios';
export const GENERAL_ASSETS = 'Les actifs du fonds en euros, hors unités de compte';
export const BALANCE = 'Le reste du bilan social';
export const ASSUMPTIONS = 'La participation aux bénéfices, les rachats, la gestion d’actifs, les frais et l’impôt';
