import type { Flow } from '../../src/curves/flows';
import type { GroupFlows } from '../../src/ifrs17/initial';
import type { Argument, Input } from './input';
import { listed } from './labels';
import type { Bounds } from './numbers';
import { readRecords } from './records';
import { TIME } from './timing';

const COLUMNS = {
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
} as const;

const KINDS = ['premiums', 'claims', 'expenses', 'acquisition'] as const;

const AMOUNT: Bounds = {
  wanted: 'a positive amount: the column says whether it comes in or goes out',
  allows: (amount) => amount >= 0,
};

function readGroupFlows(input: Input): GroupFlows {
  const { rows, has, skipped } = readRecords(input, COLUMNS, [['time'], KINDS]);
  if (skipped.length > 0 && !KINDS.every(has))
    input.call.note(`${input.name}: nothing is read from ${listed(skipped, 'and')}.`);
  const flowsOf = (kind: (typeof KINDS)[number]): Flow[] =>
    rows.map((row) => ({ time: row.number('time', TIME), amount: row.amount(kind, AMOUNT) }));
  return {
    premiums: flowsOf('premiums'),
    claims: flowsOf('claims'),
    expenses: flowsOf('expenses'),
    acquisition: flowsOf('acquisition'),
  };
}

export function groupFlows(help: string): Argument<GroupFlows> {
  const accepts = 'records with Time (in years) and any of Premiums, Claims, Expenses and Acquisition, each positive';
  return { help, accepts, read: readGroupFlows };
}
