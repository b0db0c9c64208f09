import type { Costs } from '../../../src/protection/modelPoint';
import { isBlankOrZero, type Cell } from '../cell';
import { isNamed, type Names } from '../labels';
import type { Input } from '../input';
import { keysOf, type Columns, type RecordRow } from '../records';

/** They say which contracts a row stands for, and go with it from one result to the next. */
export const LABEL_COLUMNS = {
  point: ['Point', 'Model point', 'Contract', 'Id', 'Policy id', 'Contrat', 'Identifiant'],
  group: ['Group', 'Groupe'],
  portfolio: ['Portfolio', 'Portefeuille'],
  cohort: ['Cohort', 'Cohorte'],
  issued: ['Issue date', 'Issued', "Date d'émission", 'Date de souscription', "Date d'effet"],
} as const;

export const COST_COLUMNS: Columns<keyof Costs> = {
  commission: ['Commission', 'Commissions', 'Level commission'],
  initialCommission: ['Initial commission', 'Commission initiale'],
  renewalCommission: ['Renewal commission', 'Commission de renouvellement'],
  premiumExpense: ['Premium expense', 'Frais sur primes'],
  expense: ['Expense', 'Expenses', 'Frais', 'Frais fixes'],
  paidUpExpense: ['Paid-up expense', 'Frais après paiement'],
  acquisition: ['Acquisition', 'Acquisition cost', "Frais d'acquisition"],
  acquisitionRate: ['Acquisition rate', "Taux d'acquisition"],
};

export const SEX: Names = ['Sex', 'Gender', 'Sexe'];
export const SMOKER: Names = ['Smoker', 'Smoking', 'Fumeur'];

export const POINT_COLUMNS = {
  ...LABEL_COLUMNS,
  policies: ['Policies', 'Count', 'Policy count', 'Number of policies', 'Number', 'Nombre', 'Nombre de contrats'],
  age: ['Age', 'Entry age', 'Age at entry', 'Issue age', 'Âge à la souscription', "Âge à l'entrée"],
  sex: SEX,
  smoker: SMOKER,
  born: ['Born', 'Birth year', 'Year of birth', 'Génération', 'Année de naissance'],
  lives: ['Lives', 'Number of lives', 'Têtes', 'Nombre de têtes'],
  joint: ['Joint', 'Joint life'],
  age2: ['Age 2', 'Second age', 'Entry age 2'],
  sex2: ['Sex 2', 'Gender 2', 'Sexe 2'],
  smoker2: ['Smoker 2', 'Fumeur 2'],
  born2: ['Born 2', 'Birth year 2', 'Génération 2'],
  factor: ['Mortality factor', 'Facteur de mortalité'],
  sumInsured: ['Sum insured', 'Sum assured', 'Face amount', 'Capital', 'Capital garanti', 'Capital assuré'],
  cover: ['Cover', 'Cover type', 'Garantie'],
  loanRate: ['Loan rate', 'Taux du prêt', 'Indice de décroissance'],
  term: ['Term', 'Policy term', 'Durée'],
  premiumTerm: ['Premium term', 'Durée de paiement'],
  elapsed: ['Elapsed', 'Duration', 'Years in force', 'Ancienneté'],
  elapsedMonths: ['Elapsed months', 'Duration months', 'Duration mth', 'Months in force', 'Ancienneté en mois'],
  ...COST_COLUMNS,
  premium: ['Premium', 'Yearly premium', 'Annual premium', 'Prime', 'Prime annuelle'],
} as const;

export type PointColumn = keyof typeof POINT_COLUMNS;

/** What ACT.TERM.PREMIUM shows of its working, which the next function passes over without a word. */
export const PRICE_WORKING = [
  'Annuity',
  'Assurance',
  'Net premium',
  'Equivalence tariff',
  'Loss ratio tariff',
] as const;

/** The words that a cell may hold, and what each stands for. A 0 is a blank cell. */
export interface Vocabulary<Meaning extends string> {
  wanted: string;
  meaningOf(cell: Cell): Meaning | undefined;
}

export function wordIn<Key extends string, Meaning extends string>(
  input: Input,
  row: RecordRow<Key>,
  key: Key,
  { wanted, meaningOf }: Vocabulary<Meaning>,
): Meaning {
  const cell = row.cell(key);
  return meaningOf(cell) ?? input.reject(cell === 0 ? null : cell, row.place(key), wanted);
}

function vocabulary<Meaning extends string>(
  wanted: string,
  words: Readonly<Record<Meaning, readonly string[]>>,
  blank?: NoInfer<Meaning>,
): Vocabulary<Meaning> {
  const meanings = keysOf(words);
  const known = new Map<Cell, Meaning | undefined>();
  function meaningOf(cell: Cell): Meaning | undefined {
    let meaning = known.get(cell);
    if (meaning) return meaning;
    // Labels are matched without their punctuation, which would make -1 pass for 1.
    if (typeof cell === 'number' && (cell < 0 || cell % 1 !== 0)) return undefined;
    meaning = isBlankOrZero(cell) ? blank : meanings.find((each) => isNamed(String(cell), words[each]));
    if (meaning && known.size < 100) known.set(cell, meaning);
    return meaning;
  }
  return { wanted, meaningOf };
}

const YES = ['yes', 'y', 'true', 'oui', 'o', 'vrai'];
const NO = ['no', 'n', 'false', 'non', 'faux', '0'];

export const SEXES = vocabulary('male or female, or M or F', {
  Male: ['male', 'm', 'man', 'men', 'h', 'homme', 'hommes', 'masculin'],
  Female: ['female', 'f', 'w', 'woman', 'women', 'femme', 'femmes', 'féminin'],
});

export const HABITS = vocabulary(
  'yes or no',
  {
    Smoker: [...YES, '1', 's', 'smoker', 'smokers', 'fumeur', 'fumeurs', 'fumeuse'],
    'Non-smoker': [...NO, 'ns', 'nf', 'non-smoker', 'non-smokers', 'non-fumeur', 'non-fumeurs', 'non-fumeuse'],
  },
  'Non-smoker',
);

export const COVERS = vocabulary(
  'level, decreasing or linear',
  {
    level: ['level', 'LTA', 'constant', 'constante'],
    decreasing: ['decreasing', 'DTA', 'dégressif', 'dégressive', 'décroissant'],
    linear: ['linear', 'linéaire'],
  },
  'level',
);

export const LIVES = vocabulary(
  'single or joint, or 1 or 2',
  { single: ['1', 'single', 'une tête'], joint: ['2', 'joint', 'deux têtes'], unsaid: [] },
  'unsaid',
);

export const JOINT = vocabulary(
  'yes or no',
  { single: [...NO, 'single'], joint: [...YES, '1', 'joint'], unsaid: [] },
  'unsaid',
);

export const ASSET_KINDS = vocabulary('bond, equity, other equity, property or cash', {
  bond: ['bond', 'bonds', 'obligation', 'obligations'],
  equity: ['equity', 'equities', 'type 1 equity', 'action', 'actions'],
  'other equity': ['other equity', 'other equities', 'type 2 equity', 'autres actions'],
  property: ['property', 'immobilier'],
  cash: ['cash', 'monétaire', 'trésorerie'],
});
