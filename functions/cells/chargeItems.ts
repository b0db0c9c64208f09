import type { Item } from './charges';
import { anyNumber, notNegative, share, type Bounds } from './numbers';

type Items = Readonly<Record<string, Item>>;

export const LIFE_ITEMS = {
  mortality: { names: ['Mortality', 'Mortalité'], source: 'Art. 137' },
  longevity: { names: ['Longevity', 'Longévité'], source: 'Art. 138' },
  disability: {
    names: ['Disability', 'Disability-morbidity', 'Morbidity', 'Invalidité', 'Invalidité-morbidité', 'Incapacité'],
    source: 'Art. 139',
  },
  lapse: { names: ['Lapse', 'Lapses', 'Rachat', 'Rachats', 'Cessation'], source: 'Art. 142' },
  lapseUp: { names: ['Lapse up', 'Hausse des rachats', 'Rachat hausse'], source: 'Art. 142(2)' },
  lapseDown: { names: ['Lapse down', 'Baisse des rachats', 'Rachat baisse'], source: 'Art. 142(3)' },
  massLapse: { names: ['Mass lapse', 'Lapse mass', 'Rachat massif', 'Rachats massifs'], source: 'Art. 142(6)' },
  expense: { names: ['Expense', 'Expenses', 'Frais', 'Dépenses'], source: 'Art. 140' },
  revision: { names: ['Revision'], source: 'Art. 141' },
  catastrophe: { names: ['Catastrophe', 'Cat'], source: 'Art. 143' },
} as const satisfies Items;

/** The same labels, with the articles of SLT health. */
export const SLT_ITEMS = {
  ...LIFE_ITEMS,
  mortality: { ...LIFE_ITEMS.mortality, source: 'Art. 152' },
  longevity: { ...LIFE_ITEMS.longevity, source: 'Art. 153' },
  disability: { ...LIFE_ITEMS.disability, source: 'Art. 154' },
  lapse: { ...LIFE_ITEMS.lapse, source: 'Art. 159' },
  lapseUp: { ...LIFE_ITEMS.lapseUp, source: 'Art. 159(2)' },
  lapseDown: { ...LIFE_ITEMS.lapseDown, source: 'Art. 159(3)' },
  massLapse: { ...LIFE_ITEMS.massLapse, source: 'Art. 159(6)' },
  expense: { ...LIFE_ITEMS.expense, source: 'Art. 157' },
  revision: { ...LIFE_ITEMS.revision, source: 'Art. 158' },
} as const satisfies Items;

const PREMIUM_RESERVE = ['Premium and reserve', 'Premium & reserve', 'Primes et réserves'] as const;

export const NON_LIFE_ITEMS = {
  premiumReserve: { names: PREMIUM_RESERVE, source: 'Art. 115', isUnabsorbed: true },
  lapse: { names: LIFE_ITEMS.lapse.names, source: 'Art. 118', isUnabsorbed: true },
  catastrophe: { names: LIFE_ITEMS.catastrophe.names, source: 'Art. 119', isUnabsorbed: true },
} as const satisfies Items;

export const HEALTH_ITEMS = {
  premiumReserve: { names: PREMIUM_RESERVE, source: 'Art. 146', isUnabsorbed: true },
  lapse: { names: [...LIFE_ITEMS.lapse.names, 'NSLT lapse'], source: 'Art. 150', isUnabsorbed: true },
  nslt: { names: ['NSLT', 'Non-SLT', 'NSLT health', 'Santé non-SLT'], source: 'Art. 145', isUnabsorbed: true },
  slt: { names: ['SLT', 'SLT health', 'Santé SLT'], source: 'Art. 151' },
  massAccident: { names: ['Mass accident', 'Accident de masse'], source: 'Art. 161' },
  concentration: {
    names: ['Accident concentration', 'Concentration', "Concentration d'accidents"],
    source: 'Art. 162',
  },
  pandemic: { names: ['Pandemic', 'Pandémie'], source: 'Art. 163' },
  catastrophe: { names: LIFE_ITEMS.catastrophe.names, source: 'Art. 160' },
} as const satisfies Items;

export const MARKET_ITEMS = {
  interestUp: {
    names: ['Interest up', 'Interest rate up', 'Hausse des taux', 'Taux hausse', 'Taux à la hausse'],
    source: 'Art. 166',
  },
  interestDown: {
    names: ['Interest down', 'Interest rate down', 'Baisse des taux', 'Taux baisse', 'Taux à la baisse'],
    source: 'Art. 167',
  },
  equity: { names: ['Equity', 'Equities', 'Actions', 'Action'], source: 'Art. 168' },
  property: { names: ['Property', 'Immobilier'], source: 'Art. 174' },
  spread: { names: ['Spread', 'Écart de crédit'], source: 'Art. 175' },
  currency: { names: ['Currency', 'Change', 'Devise', 'Devises'], source: 'Art. 188' },
  concentration: { names: ['Concentration'], source: 'Art. 182' },
} as const satisfies Items;

const ADJUSTMENT: Bounds = {
  wanted: 'a number of 0 or less, since an adjustment lowers the SCR',
  allows: (value) => value <= 0,
};

export const BASIC_ITEMS = {
  market: { names: ['Market', 'Marché'], source: 'Art. 164' },
  default: { names: ['Default', 'Counterparty default', 'Counterparty', 'Défaut', 'Contrepartie'], source: 'Art. 189' },
  life: { names: ['Life', 'Life underwriting', 'Vie', 'Souscription vie'], source: 'Art. 136' },
  health: { names: ['Health', 'Health underwriting', 'Santé', 'Souscription santé'], source: 'Art. 144' },
  nonLife: {
    names: ['Non-life', 'Non-life underwriting', 'Non-vie', 'Souscription non-vie'],
    source: 'Art. 114',
    isUnabsorbed: true,
  },
  intangibles: {
    names: ['Intangible assets', 'Intangibles', 'Actifs incorporels', 'Immobilisations incorporelles', 'Incorporels'],
    source: 'Art. 203',
    bounds: notNegative,
  },
  intangibleCharge: { names: ['Intangible risk', 'Intangible asset risk'], source: 'Art. 203', bounds: notNegative },
} as const satisfies Items;

export const TOTAL_ITEMS = {
  ...BASIC_ITEMS,
  operational: {
    names: ['Operational', 'Operational risk', 'Opérationnel', 'Risque opérationnel'],
    source: 'Art. 204',
    bounds: notNegative,
    required: true,
  },
  provisions: {
    names: ['Adjustment TP', 'Adj TP', 'Ajustement TP', 'Ajustement PT', 'Ajustement provisions techniques'],
    source: 'Art. 206',
    bounds: ADJUSTMENT,
  },
  deferredTax: {
    names: ['Adjustment DT', 'Adj DT', 'Ajustement DT', 'Ajustement ID', 'Ajustement impôts différés'],
    source: 'Art. 207',
    bounds: ADJUSTMENT,
  },
  benefits: {
    names: ['FDB', 'Future discretionary benefits', 'Prestations discrétionnaires futures'],
    source: 'Art. 206',
    bounds: notNegative,
  },
  taxRate: { names: ['Tax rate', "Taux d'impôt", "Taux d'imposition"], source: 'Art. 207', bounds: share },
  taxLiability: {
    names: ['Net deferred tax liabilities', 'Net deferred tax liability', 'Net DTL', 'Impôts différés passifs nets'],
    source: 'Art. 207',
    bounds: anyNumber,
  },
  taxAssets: {
    names: ['Justified tax assets', 'Justified DTA', 'Impôts différés actifs justifiés'],
    source: 'Art. 207(2)',
    bounds: notNegative,
  },
  addOn: {
    names: ['Add-on', 'Capital add-on', 'Exigence de capital supplémentaire'],
    source: 'Directive 2009/138/EC, Art. 37',
    bounds: notNegative,
  },
} as const satisfies Items;
