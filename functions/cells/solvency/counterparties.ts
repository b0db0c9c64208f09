import {
  defaultProbability,
  insurerDefaultProbability,
  UNRATED_DEFAULT_PROBABILITY,
} from '../../../src/solvency/creditQuality';
import { MITIGATING_CONTRACTS, type Contract, type ContractKind } from '../../../src/solvency/default/lossGivenDefault';
import { EXPOSURE_TYPES, type Exposure } from '../../../src/solvency/default/module';
import { isBlank, isBlankOrZero } from '../cell';
import type { Argument, Input } from '../input';
import { isNamed } from '../labels';
import { anyNumber, notNegative, share, type Bounds } from '../numbers';
import { keysOf, type Records } from '../records';
import { groupFinder } from './groups';
import {
  CREDIT_COLUMNS,
  flagIn,
  nameIn,
  qualityReader,
  readNamedRecords,
  solvencyRatioIn,
  wordReader,
  type RowWith,
} from './rows';
import { nameMatcher } from './singleNames';
import { checkSubtotals } from './subtotals';
import { words } from './vocabulary';

export const PARTY_COLUMNS = {
  name: ['Name', 'Counterparty', 'Nom', 'Contrepartie'],
  group: ['Group', 'Groupe'],
  ...CREDIT_COLUMNS,
  pd: ['PD', 'Probability of default', 'Probabilité de défaut'],
} as const;

type PartyRow = RowWith<keyof typeof PARTY_COLUMNS>;

/** A probability of 0 (Art. 199(8)) has a word, since a 0 may be a blank cell. */
export const EXEMPT = 'exempt';
const EXEMPT_NAMES = [EXEMPT, 'EEA government', 'exempté'];

/** Above one half the variance falls as the probability rises, and a PD of 1 would bear no charge at all. */
const PROBABILITY: Bounds = {
  wanted: 'a probability from 0 to 0.5, such as 0.0024 or 0.24%, or exempt',
  allows: (pd) => pd >= 0 && pd <= 0.5,
};

function givenProbability(input: Input, row: PartyRow): number {
  const pd = row.number('pd', PROBABILITY);
  if (pd > UNRATED_DEFAULT_PROBABILITY * (1 + 1e-9))
    input.call.note('a PD is above 4.2%, the highest in Art. 199. Check that it is a decimal: 0.24% is 0.0024.');
  return pd;
}

/** A PD comes before a step. Beside a step, a PD of 0 is a blank cell. */
export function probabilityReader(input: Input, hasSteps: boolean): (row: PartyRow) => number {
  const qualityOf = qualityReader(input);
  return (row) => {
    const [pd, step] = [row.cell('pd'), row.cell('step')];
    if (isNamed(pd, EXEMPT_NAMES)) return 0;
    if (!isBlankOrZero(pd)) return givenProbability(input, row);
    if (isNamed(step, EXEMPT_NAMES)) return 0;
    const ratio = solvencyRatioIn(row);
    if (isBlank(step) && ratio === undefined) {
      // Under zeros=data, desktop Excel would make this blank step a step of 0.
      const isSettled = pd === 0 && !(hasSteps && input.call.zeros === 'data');
      if (isSettled && input.isZeroData(row.place('pd'))) return 0;
      if (!hasSteps) input.reject(null, row.place('pd'), `${PROBABILITY.wanted}, or add a column Step`);
    }
    const quality = qualityOf(row);
    return quality === 'unrated' && ratio !== undefined
      ? insurerDefaultProbability(ratio)
      : defaultProbability(quality);
  };
}

/** The single name of Art. 190: the group, where one is given. */
export function singleNameReader<Key extends string>(
  input: Input,
  records: Records<Key | 'name' | 'group'>,
): (row: RowWith<Key | 'name' | 'group'>) => string {
  const groupOf = groupFinder(input, records, 'name');
  return (row) => {
    const name = nameIn(input, row, 'name');
    return nameIn(input, row, 'group') || groupOf(name, row) || name;
  };
}

const EXPOSURE_COLUMNS = {
  ...PARTY_COLUMNS,
  type: ['Type', 'Exposure type'],
  lgd: ['LGD', 'Loss given default', 'Perte en cas de défaut'],
} as const;

const TYPES = words(
  EXPOSURE_TYPES,
  {
    1: 'type 1',
    2: 'type 2',
    overdue: 'type 2 overdue|en retard|échu',
    defaulted: 'forborne|defaulted loan|en défaut',
  },
  { noun: 'type of exposure' },
);

export function exposures(help: string): Argument<{ input: Input; list: Exposure[] }> {
  function listIn(input: Input): Exposure[] {
    const records = readNamedRecords(input, EXPOSURE_COLUMNS, [['name', 'group'], ['type'], ['lgd']], ['type', 'step']);
    checkSubtotals(input, records, 'lgd');
    const singleNameOf = singleNameReader(input, records);
    const typeOf = wordReader(input, 'type', TYPES);
    const probabilityOf = probabilityReader(input, records.has('step'));
    const match = nameMatcher(records.rows.length);
    return records.rows.map((row) => {
      const [type, lgd, name] = [typeOf(row), row.number('lgd', notNegative), singleNameOf(row)];
      if (type !== '1') return { name, type, lgd, pd: 0 };
      if (name === '') input.reject(null, row.place('name'), 'the name of the counterparty or of its group');
      return { name: match(name).name, type, lgd, pd: probabilityOf(row) };
    });
  }
  const accepts =
    'records with Name, Type (1, 2, overdue or defaulted), LGD, and for type 1 Step, PD or Solvency ratio; or the result of SCR.LGD';
  return { help, accepts, read: (input) => ({ input, list: listIn(input) }) };
}

const CONTRACT_COLUMNS = {
  ...PARTY_COLUMNS,
  kind: ['Kind', 'Nature'],
  value: ['Value', 'Recoverables', 'Valeur'],
  mitigation: ['Mitigation', 'Risk-mitigating effect', 'RM', "Effet d'atténuation"],
  collateral: ['Collateral', 'Collatéral', 'Sûreté'],
  marketRisk: ['Market risk', 'Collateral market risk', 'Risque de marché'],
  custodian: ['Custodian risk', 'Custodian', 'Dépositaire'],
  f: ['F'],
  nominal: ['Nominal'],
  guarantee: ['Guarantee', 'Garantie'],
  recoveries: ['Recoveries', 'Expected recoveries', 'Recouvrements'],
} as const;

const CONTRACT_KINDS = words<ContractKind>(
  [
    ...keysOf(MITIGATING_CONTRACTS),
    'cash',
    'deposit with cedant',
    'guarantee given',
    'repo',
    'default fund',
    'receivable',
    'overdue receivable',
    'mortgage',
    'defaulted loan',
  ],
  {
    reinsurance: 'reinsurer|réassurance',
    'pledged reinsurance': 'réassurance nantie',
    derivative: 'other derivative|dérivé',
    cash: 'cash at bank|bank|trésorerie|banque',
    'deposit with cedant': 'dépôt chez la cédante',
    'guarantee given': 'commitment|garantie donnée',
    repo: 'securities lending|securities loan|pension|prêt de titres',
    receivable: 'receivables|policyholder debtor|créance',
    'overdue receivable': 'overdue|créance échue',
    mortgage: 'mortgage loan|prêt hypothécaire',
    'defaulted loan': 'forborne loan|prêt en défaut',
  },
  { noun: 'kind of contract', wanted: 'a kind such as reinsurance, derivative, cash, receivable or mortgage' },
);

export interface NamedContract extends Contract {
  name: string;
  /** Read only for a contract of type 1 that the law gives no probability. */
  probability(): number;
}

export function contracts(help: string): Argument<NamedContract[]> {
  function read(input: Input): NamedContract[] {
    const records = readNamedRecords(
      input,
      CONTRACT_COLUMNS,
      [['name', 'group'], ['kind'], ['value']],
      ['kind', 'step'],
    );
    checkSubtotals(input, records, 'value');
    const singleNameOf = singleNameReader(input, records);
    const kindOf = wordReader(input, 'kind', CONTRACT_KINDS);
    const probabilityOf = probabilityReader(input, records.has('step'));
    return records.rows.map((row) => {
      const [kind, name] = [kindOf(row), singleNameOf(row)];
      if (name === '') input.reject(null, row.place('name'), 'the name of the counterparty or of its group');
      const isMitigating = kind in MITIGATING_CONTRACTS;
      if (isMitigating && !records.has('mitigation'))
        input.call.note(
          'there is no column Mitigation, so a contract has no risk-mitigating effect but what the option gives.',
        );
      return {
        row: row.rowNumber,
        name,
        kind,
        value: row.number('value', isMitigating ? anyNumber : notNegative),
        mitigation: row.amount('mitigation'),
        collateral:
          row.amount('collateral', notNegative) +
          (kind === 'defaulted loan' ? row.amount('recoveries', notNegative) : 0),
        marketRisk: row.amount('marketRisk', notNegative),
        hasCustodianRisk: flagIn(input, row, 'custodian'),
        f: row.override('f', share),
        nominal: kind === 'guarantee given' ? row.number('nominal', notNegative) : 0,
        guarantee: row.amount('guarantee', notNegative),
        probability: () => probabilityOf(row),
      };
    });
  }
  const accepts =
    'records with Name, Kind, Value, and as each kind needs: Step, PD or Solvency ratio; Mitigation; Collateral, Market risk, Custodian risk and F; Nominal; Guarantee; Recoveries';
  return { help, accepts, read };
}
