import { InputError, type Note } from '../../errors';
import { sumOf } from '../../numerics/vector';
import { relyOn, type Regime } from '../regime';
import type { ExposureType } from './module';

/** LGD = loss x (value + mitigation x its risk-mitigating effect) - collateral x F x the collateral held. */
interface Mitigating {
  loss: number;
  mitigation: number;
  collateral: number;
  /** Art. 197(7). */
  f?: number;
  /** Whether the collateral counts at its plain value, with no adjustment for market risk. */
  isPlain?: true;
  /** Art. 199. */
  pd?: number;
  source: string;
}

export const MITIGATING_CONTRACTS = {
  reinsurance: { loss: 0.5, mitigation: 0.5, collateral: 1, f: 0.5, source: 'Art. 192(2)' },
  'pledged reinsurance': { loss: 0.9, mitigation: 0.5, collateral: 1, source: 'Art. 192(2), second subparagraph' },
  'protected cleared derivative': {
    loss: 0.18,
    mitigation: 0.5,
    collateral: 0.5,
    f: 0.18,
    isPlain: true,
    pd: 0.00002,
    source: 'Art. 192(3)',
  },
  'cleared derivative': {
    loss: 0.16,
    mitigation: 0.5,
    collateral: 0.5,
    f: 0.16,
    isPlain: true,
    pd: 0.0001,
    source: 'Art. 192(3a)',
  },
  'margined derivative': { loss: 0.9, mitigation: 0.5, collateral: 0.5, f: 0.9, isPlain: true, source: 'Art. 192(3b)' },
  derivative: { loss: 0.9, mitigation: 1, collateral: 1, f: 0.9, source: 'Art. 192(3c)' },
} as const satisfies Record<string, Mitigating>;

/** Art. 192(4) and 197(2). */
export const COLLATERAL_SHARES = { mortgagedProperty: 0.8, heldByCustodian: 0.9 };

type MitigatingKind = keyof typeof MITIGATING_CONTRACTS;
type PlainKind = 'cash' | 'deposit with cedant' | 'receivable' | 'overdue receivable';
export type ContractKind =
  MitigatingKind | PlainKind | 'guarantee given' | 'repo' | 'default fund' | 'mortgage' | 'defaulted loan';

export interface Contract {
  /** Where it stands in the user's list. */
  row: number;
  kind: ContractKind;
  /** For reinsurance, the recoverables and the related debtors. */
  value: number;
  /** The risk-mitigating effect of Art. 196. */
  mitigation: number;
  /** For a mortgage, the property; for a defaulted loan, the expected recoveries. */
  collateral: number;
  /** The adjustment for the market risk of the collateral (Art. 197(5) and 198(3)). */
  marketRisk: number;
  hasCustodianRisk: boolean;
  f?: number;
  /** Of a guarantee given. */
  nominal: number;
  /** A guarantee received on a mortgage. */
  guarantee: number;
}

export interface Loss {
  type: ExposureType;
  /** The collateral as it enters the formula. */
  collateral: number;
  f?: number;
  lgd: number;
  /** Where the law sets it whatever the counterparty. */
  pd?: number;
  source: string;
}

const isMitigating = (kind: ContractKind): kind is MitigatingKind => kind in MITIGATING_CONTRACTS;

export const isReinsurance = ({ kind }: Pick<Contract, 'kind'>): boolean =>
  kind === 'reinsurance' || kind === 'pledged reinsurance';

/** Art. 197(1) and (2). */
function riskAdjusted({ collateral, marketRisk, hasCustodianRisk }: Contract): number {
  return Math.max(0, collateral - marketRisk) * (hasCustodianRisk ? COLLATERAL_SHARES.heldByCustodian : 1);
}

function mitigatingLoss(contract: Contract, terms: Mitigating, regime: Regime, note: Note): Loss {
  const collateral = terms.isPlain ? contract.collateral : riskAdjusted(contract);
  const f = contract.f ?? terms.f ?? (collateral > 0 ? relyOn(regime.pledgedCollateralFactor, note) : undefined);
  if (f === undefined && collateral > 0) {
    throw new InputError(
      `contracts: row ${contract.row} is pledged reinsurance with collateral, for which the text of 2019 gives an F of ` +
        '0.18 where it was 0.9 before. Enter the one that your supervisor expects under F.',
    );
  }
  const exposure = contract.value + terms.mitigation * Math.max(0, contract.mitigation);
  const lgd = terms.loss * exposure - terms.collateral * (f ?? 0) * collateral;
  return { type: '1', collateral, f, lgd, pd: terms.pd, source: terms.source };
}

function mortgageLoss(contract: Contract, regime: Regime, note: Note): Loss {
  const collateral = Math.max(0, contract.collateral - contract.marketRisk);
  const unguaranteed = contract.value - contract.guarantee;
  const unsecured = unguaranteed - COLLATERAL_SHARES.mortgagedProperty * collateral;
  const lgd = Math.max(unsecured, relyOn(regime.mortgageFloor, note) * unguaranteed);
  return { type: '2', collateral, lgd, source: 'Art. 192(4)' };
}

function unflooredLoss(contract: Contract, regime: Regime, note: Note): Loss {
  const { kind, value } = contract;
  const atValue = (type: ExposureType): Loss => ({ type, collateral: 0, lgd: value, source: 'Art. 192(6)' });
  if (isMitigating(kind)) return mitigatingLoss(contract, MITIGATING_CONTRACTS[kind], regime, note);
  if (kind === 'mortgage') return mortgageLoss(contract, regime, note);
  if (kind === 'guarantee given')
    return { type: '1', collateral: 0, lgd: contract.nominal - value, source: 'Art. 192(5)' };
  if (kind === 'defaulted loan' && regime.defaultedLoansAsType2.value) {
    const { collateral } = contract;
    const lgd = Math.max(value - collateral, relyOn(regime.defaultedLoans, note).leastLoss * value);
    return { type: 'defaulted', collateral, lgd, source: 'Art. 192' };
  }
  if (kind === 'defaulted loan') return atValue('defaulted');
  if (kind === 'repo' || kind === 'default fund') {
    const financing = relyOn(regime.securitiesFinancing, note);
    if (!financing) return atValue('2');
    const collateral = kind === 'repo' ? riskAdjusted(contract) : 0;
    if (kind === 'repo') return { type: '1', collateral, lgd: value - collateral, source: 'Art. 192' };
    const { defaultFundLoss, defaultFundProbability: pd } = financing;
    return { type: '1', collateral, lgd: defaultFundLoss * value, pd, source: 'Art. 192, 199' };
  }
  return atValue(kind === 'receivable' ? '2' : kind === 'overdue receivable' ? 'overdue' : '1');
}

/** Art. 192 and 197. */
export function lossGivenDefault(contract: Contract, regime: Regime, note: Note): Loss {
  const loss = unflooredLoss(contract, regime, note);
  if (contract.collateral > contract.marketRisk && loss.collateral === 0)
    note(`Collateral does not lower the LGD of the kind ${contract.kind} under these rules.`);
  return { ...loss, lgd: Math.max(0, loss.lgd) };
}

/** Art. 107: the risk-mitigating effect of all the treaties together, shared in proportion to their recoverables. */
export function withSharedMitigation<Each extends Contract>(contracts: readonly Each[], total: number): Each[] {
  const treaties = contracts.filter(isReinsurance);
  const stray = treaties.find(({ value, mitigation }) => value < 0 || mitigation !== 0);
  const recoverables = sumOf(treaties, ({ value }) => value);
  if (stray || recoverables === 0) {
    const found = stray ? `row ${stray.row} has a negative Value or its own Mitigation` : 'there are none';
    throw new InputError(
      `mitigation: Art. 107 shares it by reinsurance recoverables, and ${found}. Give each treaty its Mitigation instead.`,
    );
  }
  return contracts.map((each) =>
    isReinsurance(each) ? { ...each, mitigation: (total * each.value) / recoverables } : each,
  );
}
