import type { Item } from './charges';
import { notNegative, type Bounds } from './numbers';

type Items = Readonly<Record<string, Item>>;

export const LIFE_ITEMS = {
  mortality: { names: ['Mortality', 'Mortalité'], source: 'Art. 137' },
  longevity: { names: ['Longevity', 'Longévité'], source: 'Art. 138' },
  disability: {
    names: ['Disability', 'Disability-morbidity', 'Morbidity', 'Invalidité', 'Invalidité-morbidité', 'Incapacité'],
    source: 'Art. 139',
  },
  lapse: { names: ['Lapse', 'Lapses', 'Rachat', 'Rachats', 'Cessation'], source: 'Art. 142' },
  expense: { names: ['Expense', 'Expenses', 'Frais', 'Dépenses'], source: 'Art. 140' },
  revision: { names: ['Revision'], source: 'Art. 141' },
  catastrophe: { names: ['Catastrophe', 'Cat'], source: 'Art. 143' },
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

export const TOTAL_ITEMS = {
  market: { names: ['Market', 'Marché'], source: 'Art. 164' },
  default: { names: ['Default', 'Counterparty default', 'Counterparty', 'Défaut', 'Contrepartie'], source: 'Art. 189' },
  life: { names: ['Life', 'Vie'], source: 'Art. 136' },
  health: { names: ['Health', 'Santé'], source: 'Art. 144' },
  nonLife: { names: ['Non-life', 'Non-vie'], source: 'Art. 114' },
  intangibles: {
    names: ['Intangible assets', 'Intangibles', 'Actifs incorporels', 'Immobilisations incorporelles', 'Incorporels'],
    source: 'Art. 203',
    bounds: notNegative,
  },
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
} as const satisfies Items;
