import type { Flow } from '../../src/curves/flows';
import type { GroupFlows } from '../../src/ifrs17/initial';
import { isBlankOrZero } from './cell';
import type { Argument, Input } from './input';
import { listed } from './labels';
import type { Bounds } from './numbers';
import { readRecords } from './records';
import { TIME } from './timing';

export const GROUP = ['Group', 'Groupe', 'Group name', 'IFRS 17 group'] as const;

export const FLOW_COLUMNS = {
  group: GROUP,
  time: ['Time', 'Temps', 't', 'Instant'],
  premiums: ['Premiums', 'Premium', 'Primes', 'Prime', 'Cotisations'],
  claims: ['Claims', 'Claim', 'Benefits', 'Sinistres', 'Prestations'],
  expenses: ['Expenses', 'Expense', 'Frais', 'Dépenses', 'Frais de gestion'],
  acquisition: [
    'Acquisition',
    'Acquisition costs',
    'Acquisition expenses',
    'Acquisition cash flows',
    "Frais d'acquisition",
    "Coûts d'acquisition",
  ],
  asset: ['Acquisition asset', "Actif d'acquisition"],
  investment: [
    'Investment component',
    'Investment components',
    "Composante d'investissement",
    'Composante investissement',
  ],
} as const;

export const USUAL_KINDS = ['premiums', 'claims', 'expenses', 'acquisition'] as const;

export const AMOUNT: Bounds = {
  wanted: 'a positive amount: the column says whether it comes in or goes out',
  allows: (amount) => amount >= 0,
};

function readGroupFlows(input: Input): GroupFlows {
  const { rows, has, skipped } = readRecords(input, FLOW_COLUMNS, [['time'], USUAL_KINDS]);
  if (skipped.length > 0 && !USUAL_KINDS.every(has))
    input.call.note(`${input.name}: nothing is read from ${listed(skipped, 'and')}.`);
  const groups = new Set(rows.map((row) => row.cell('group')).filter((cell) => !isBlankOrZero(cell)));
  if (groups.size > 1)
    input.call.note(
      `${input.name}: its ${groups.size} groups are pooled, which may hide a loss. IFRS17.GMM measures each.`,
    );
  const flowsOf = (kind: keyof typeof FLOW_COLUMNS): Flow[] =>
    rows.map((row) => ({ time: row.number('time', TIME), amount: row.amount(kind, AMOUNT) }));
  return {
    premiums: flowsOf('premiums'),
    claims: flowsOf('claims'),
    expenses: flowsOf('expenses'),
    acquisition: [...flowsOf('acquisition'), ...flowsOf('asset')],
    investment: flowsOf('investment'),
  };
}

export function groupFlows(help: string): Argument<GroupFlows> {
  const accepts = 'records with Time (in years) and any of Premiums, Claims, Expenses and Acquisition, each positive';
  return { help, accepts, read: readGroupFlows };
}
