import type { Cover } from '../../../src/solvency/catastrophe/cover';
import type { Input } from '../input';
import { notNegative, share, wholeNumber, type Bounds } from '../numbers';
import { agreed, type RowWith } from './rows';

export const COVER_COLUMNS = {
  quotaShare: ['Quota share', 'Quote-part'],
  retention: ['Retention', 'Priority', 'Priorité'],
  limit: ['Limit', 'Portée'],
  reinstatements: ['Reinstatements', 'Reconstitutions'],
  reinstatementPremium: ['Reinstatement premium', 'Prime de reconstitution'],
  recoveries: ['Recoveries', 'Recoveries A', 'Récupérations'],
  recoveriesB: ['Recoveries B', 'Récupérations B'],
} as const;

type Key = keyof typeof COVER_COLUMNS;

export const COVER_HELP =
  'for reinsurance, any of Quota share, Retention, Limit, Reinstatements, Reinstatement premium and Recoveries';

/** The reinsurance of rows that make up one loss. */
export function coverIn(input: Input, rows: readonly RowWith<Key>[]): Cover {
  const term = (key: Key, bounds: Bounds = notNegative): number =>
    agreed(input, rows, key, 'loss', (row) => row.override(key, bounds)) ?? 0;
  const [retention, limit] = [term('retention'), term('limit')];
  if (retention > 0 && limit === 0)
    input.reject(null, rows[0].place('limit'), 'the most that the layer above the Retention pays for one event');
  if (rows.filter((row) => row.amount('recoveries') > 0).length > 1)
    input.call.note('Recoveries that stand on several rows of one loss count once, and are not added up.');
  return {
    quotaShare: term('quotaShare', share),
    retention,
    limit,
    reinstatements: term('reinstatements', wholeNumber(0)),
    reinstatementPremium: term('reinstatementPremium'),
    recoveries: [term('recoveries'), term('recoveriesB')],
  };
}
