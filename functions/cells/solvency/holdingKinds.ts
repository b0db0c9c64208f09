import {
  EQUITIES,
  EQUITY_TREATMENTS,
  HOLDING_KINDS,
  type EquityTreatment,
  type HoldingKind,
} from '../../../src/solvency/market/holding';
import type { Names } from '../labels';
import { alternatives, vocabulary } from './vocabulary';

const OTHER_NAMES: Readonly<Record<HoldingKind, string>> = {
  bond: "corporate|corporate bond|loan|term deposit|obligation|obligation privée|obligations privées|obligation d'entreprise|obligations d'entreprises|prêt|dépôt à terme",
  'covered bond': 'covered|obligation sécurisée|obligations sécurisées|obligation garantie',
  'EEA government':
    'EEA sovereign|EEA govt|EU government|EU government bond|EU sovereign|EEA government bond|supranational|exempt|État EEE|souverain EEE',
  sovereign:
    'sovereign bond|non-EEA government|non-EEA government bond|non-EEA sovereign|other government|other sovereign|souverain|État hors EEE',
  'regional authority': 'regional|local authority|collectivité locale',
  'guaranteed deposit': 'dépôt garanti',
  'infrastructure debt': "infrastructure bond|infrastructure loan|dette d'infrastructure",
  'infrastructure corporate debt': "infrastructure corporate bond|dette de société d'infrastructure",
  'defaulted loan': 'forborne loan|prêt en défaut',
  'STS senior': 'senior STS|STS senior securitisation|titrisation STS senior',
  'STS non-senior': 'non-senior STS|STS non-senior securitisation|titrisation STS non senior',
  'non-STS senior': 'senior non-STS|non-STS senior securitisation|titrisation non STS senior',
  'non-STS non-senior': 'non-senior non-STS|non-STS non-senior securitisation|titrisation non STS non senior',
  resecuritisation: 'resecuritization|retitrisation',
  'credit derivative': 'CDS|credit default swap|dérivé de crédit',
  'type 1 equity': 'type 1 equities|equity type 1|action de type 1|actions de type 1|action type 1',
  'type 2 equity':
    'type 2 equities|equity type 2|commodity|commodities|alternative|action de type 2|actions de type 2|action type 2',
  'infrastructure equity': "action d'infrastructure",
  'infrastructure corporate equity': "action de société d'infrastructure",
  property: 'properties|real estate|building|immobilier|immeuble',
  cash: 'cash at bank|trésorerie',
  receivable: 'receivables|créance',
  mortgage: 'mortgage loan|prêt hypothécaire',
  derivative: 'dérivé',
  recoverable: 'recoverables|reinsurance recoverables|provisions cédées',
  asset: 'assets|actif',
  liability: 'liabilities|best estimate|technical provisions|passif',
};

const TREATMENT_NAMES: Readonly<Record<EquityTreatment, string>> = {
  strategic: 'stratégique',
  'long-term': 'de long terme',
  'duration-based': 'fondée sur la duration',
};

export interface KindOfHolding {
  kind: HoldingKind;
  treatment?: EquityTreatment;
  /** The name serves debt and equity alike, so only a duration shows it to be debt. */
  needsDuration?: true;
  /** Securitisations were of type 1 or 2 until 2019, so only the lack of a duration shows the name to mean equity. */
  needsNoDuration?: true;
}

/** Each name may be in the plural. */
function namesOf(kind: HoldingKind): Names {
  const others = alternatives(OTHER_NAMES[kind]);
  return [kind, ...others, ...[kind, ...others].map((name) => `${name}s`)];
}

const treated = EQUITY_TREATMENTS.flatMap((treatment) =>
  EQUITIES.map((kind): [KindOfHolding, Names] => {
    const others = [...namesOf(kind), ...(kind.startsWith('type') ? [kind.replace(' equity', '')] : [])].flatMap(
      (name) => [`${treatment} ${name}`, `${name} ${TREATMENT_NAMES[treatment]}`],
    );
    return [{ kind, treatment }, [`${treatment} ${kind}`, ...others]];
  }),
);

export const KINDS_OF_HOLDING = vocabulary<KindOfHolding>(
  [
    ...HOLDING_KINDS.map((kind) => [{ kind }, namesOf(kind)] as const),
    ...treated,
    [{ kind: 'type 1 equity', needsNoDuration: true }, ['type 1']],
    [{ kind: 'type 2 equity', needsNoDuration: true }, ['type 2']],
    [{ kind: 'infrastructure debt', needsDuration: true }, ['infrastructure']],
    [{ kind: 'infrastructure corporate debt', needsDuration: true }, ['infrastructure corporate']],
  ],
  {
    noun: 'kind of holding',
    wanted: 'a kind such as bond, EEA government, type 1 equity, property, cash or liability',
    ambiguous: {
      "government|government bond|government bonds|gov|govt|État|obligation d'État|emprunt d'État":
        'Write EEA government for a Member State in its own currency, sovereign for another state in its own, or else bond.',
      'equity|equities|share|shares|listed equity|action|actions':
        'Write type 1 equity if it is listed in the EEA or the OECD, or else type 2 equity.',
      'strategic|strategic equity|participation|long-term|long-term equity|duration-based':
        'Add its class, as in strategic type 1 equity or long-term type 2 equity.',
      'securitisation|securitization|ABS|STS|non-STS|titrisation':
        'Write STS senior, STS non-senior, non-STS senior, non-STS non-senior or resecuritisation.',
      'deposit|dépôt': 'Write cash for cash at bank, or term deposit.',
      'fund|funds|UCITS|OPCVM': 'List what the fund holds (Art. 84), or write type 2 equity.',
    },
  },
);
