import { SIDES, type BalanceItem, type DeferredTax } from '../../../src/solvency/balanceSheet';
import type { OwnFunds } from '../../../src/solvency/ownFunds';
import type { Argument, Input } from '../input';
import { listedLabels, readLabelledValues } from '../labelledValues';
import { keyOf } from '../labels';
import { notNegative } from '../numbers';
import { NEGATIVE_LIABILITY } from './holdingDoubts';
import { isResult, readResult } from './results';
import { nameIn, readNamedRecords, wordReader } from './rows';
import { words } from './vocabulary';

const COLUMNS = {
  name: ['Item', 'Name', 'Poste', 'Libellé'],
  side: ['Side', 'Kind', 'Côté', 'Sens'],
  value: ['Value', 'Prudential value', 'Solvency II value', 'Valeur', 'Valeur prudentielle'],
  taxValue: ['Tax value', 'Book value', 'Statutory value', 'Valeur fiscale', 'Valeur comptable'],
} as const;

const SIDE_NAMES = words(
  SIDES,
  {
    asset: 'assets|actif',
    liability: 'liabilities|passif',
    'restricted tier 1': 'tier 1 restricted|niveau 1 restreint',
    'tier 2': 'niveau 2',
    'tier 3': 'niveau 3',
  },
  { noun: 'side of the balance sheet' },
);

/** Matches the key of a name. */
const DEFERRED_TAX =
  /^(net)?(deferredtax(es|assets?|liability|liabilities)?|dt[al]s?)$|^(actifs?d|passifs?d)?impots?differes?(actifs?|passifs?)?(nets?)?$/;

/** A row of deferred tax is no item to be taxed: it replaces the figure that would be worked out. */
export function balanceItems(help: string): Argument<{ items: BalanceItem[]; givenTax: Partial<DeferredTax> }> {
  function read(input: Input): { items: BalanceItem[]; givenTax: Partial<DeferredTax> } {
    const { rows } = readNamedRecords(input, COLUMNS, [['name'], ['side'], ['value'], ['taxValue']], []);
    const sideOf = wordReader(input, 'side', SIDE_NAMES);
    const items: BalanceItem[] = [];
    const givenTax: Partial<DeferredTax> = {};
    for (const row of rows) {
      const [name, side] = [nameIn(input, row, 'name') || `Row ${row.rowNumber}`, sideOf(row)];
      if (DEFERRED_TAX.test(keyOf(name))) {
        const key = side === 'asset' ? 'assets' : 'liabilities';
        givenTax[key] = (givenTax[key] ?? 0) + row.number('value', notNegative);
        input.call.note(`deferred tax ${key} are as given in the list, and not the sum of the items' own.`);
      } else if (/^\s*((sub|sous)[- ]?)?total\b|\stotal\s*$/i.test(name)) {
        input.refuse(`row ${row.rowNumber} is "${name}", which would count its items twice. Leave it out.`);
      } else {
        const bounds = side === 'asset' || side === 'liability' ? undefined : notNegative;
        if (side === 'liability' && row.number('value') < 0) input.call.note(NEGATIVE_LIABILITY);
        items.push({ name, side, value: row.number('value', bounds), taxValue: row.number('taxValue') });
      }
    }
    return { items, givenTax };
  }
  return { help, accepts: `records with Item, Side (${SIDE_NAMES.wanted}), Value and Tax value`, read };
}

export const FUND_LABELS = {
  unrestricted: {
    names: ['Tier 1 unrestricted', 'Unrestricted tier 1', 'Tier 1', 'Niveau 1 non restreint', 'Niveau 1'],
  },
  restricted: { names: ['Tier 1 restricted', 'Restricted tier 1', 'Niveau 1 restreint'], bounds: notNegative },
  tier2: { names: ['Tier 2', 'Niveau 2'], bounds: notNegative },
  tier3: { names: ['Tier 3', 'Niveau 3'], bounds: notNegative },
  taxAssets: { names: ['Net deferred tax assets', 'Net DTA', 'Impôts différés actifs nets'], bounds: notNegative },
  ancillaryTier2: { names: ['Ancillary tier 2', 'Tier 2 ancillary', 'Niveau 2 auxiliaire'], bounds: notNegative },
  ancillaryTier3: { names: ['Ancillary tier 3', 'Tier 3 ancillary', 'Niveau 3 auxiliaire'], bounds: notNegative },
} as const;

export function ownFunds(help: string): Argument<OwnFunds & { input: Input }> {
  function read(input: Input): OwnFunds & { input: Input } {
    if (isResult(input)) {
      const { find, get } = readResult(input, 'SII.BALANCESHEET');
      const [unrestricted, restricted, tier2, tier3] = (['unrestricted', 'restricted', 'tier2', 'tier3'] as const).map(
        (key) => get(FUND_LABELS[key].names[0]),
      );
      const [ancillaryTier2 = 0, ancillaryTier3 = 0] = [find('Ancillary tier 2'), find('Ancillary tier 3')];
      return { input, unrestricted, restricted, tier2, tier3, ancillaryTier2, ancillaryTier3 };
    }
    const { taxAssets, ...funds } = readLabelledValues(input, {
      ...FUND_LABELS,
      unrestricted: { ...FUND_LABELS.unrestricted, required: true },
    }).of;
    return { ...funds, input, tier3: funds.tier3 + taxAssets };
  }
  return {
    help,
    accepts: `the result of SII.BALANCESHEET, or labels beside values: ${listedLabels(FUND_LABELS)}`,
    read,
  };
}
