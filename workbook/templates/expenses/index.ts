import type { Template } from '../template';
import { assumptions, ledger, volumes } from './inputs';
import { base, projection, shock, summary } from './results';
import { runs } from './runs';

export const expenses: Template = {
  name: 'expenses',
  summary:
    'A ledger taken through keys and unit costs to the expense shock, and what seven expense models do to coverage',
  sheets: [summary, assumptions, ledger, volumes, base, projection, shock, runs],
};
