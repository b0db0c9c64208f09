import type { LifeModule } from './module';

/** Art. 137 to 143, and for health Art. 152 to 159. Both regimes have the same. */
export const LIFE_SHOCKS = {
  mortality: 0.15,
  longevity: 0.2,
  inceptionInFirstYear: 0.35,
  inceptionLater: 0.25,
  recovery: 0.2,
  expense: 0.1,
  inflation: 0.01,
  revision: 0.03,
  lapse: 0.5,
  largestFallInLapse: 0.2,
  massLapse: 0.4,
  groupPensionMassLapse: 0.7,
  catastrophe: 0.0015,
};

/** Art. 155, 156 and 158: where health departs from life. */
export const HEALTH_SHOCKS = { medicalPayments: 0.05, persistency: 0.2, rateThreshold: 0.5, revision: 0.04 };

export interface Shock {
  /** A `rate` is a yearly probability, which the shock keeps from 0 to 1. */
  of: 'rate' | 'amount' | 'inflation';
  /** Its article in each module that has it. */
  source: Partial<Record<LifeModule, string>>;
  /** Year 1 is the next 12 months. */
  apply(value: number, year: number, module: LifeModule): number;
}

const L = LIFE_SHOCKS;
const H = HEALTH_SHOCKS;

/** Those who leave at once, then the usual rate on the others. */
const afterMassLapse =
  (share: number): Shock['apply'] =>
  (rate, year) =>
    year === 1 ? share + (1 - share) * rate : rate;

export const SHOCKS = {
  mortality: { of: 'rate', source: { life: 'Art. 137', health: 'Art. 152' }, apply: (q) => q * (1 + L.mortality) },
  longevity: { of: 'rate', source: { life: 'Art. 138', health: 'Art. 153' }, apply: (q) => q * (1 - L.longevity) },
  catastrophe: { of: 'rate', source: { life: 'Art. 143' }, apply: (q, year) => (year === 1 ? q + L.catastrophe : q) },
  inception: {
    of: 'rate',
    source: { life: 'Art. 139', health: 'Art. 156' },
    apply: (rate, year) => rate * (1 + (year === 1 ? L.inceptionInFirstYear : L.inceptionLater)),
  },
  recovery: {
    of: 'rate',
    source: { life: 'Art. 139', health: 'Art. 156' },
    apply: (rate, _, module) => (module === 'life' || rate < H.rateThreshold ? rate * (1 - L.recovery) : rate),
  },
  persistency: {
    of: 'rate',
    source: { health: 'Art. 156' },
    apply: (rate) => (rate <= H.rateThreshold ? rate * (1 + H.persistency) : rate),
  },
  'lapse up': { of: 'rate', source: { life: 'Art. 142(2)', health: 'Art. 159(2)' }, apply: (w) => w * (1 + L.lapse) },
  'lapse down': {
    of: 'rate',
    source: { life: 'Art. 142(3)', health: 'Art. 159(3)' },
    apply: (w) => Math.max(w * (1 - L.lapse), w - L.largestFallInLapse),
  },
  'mass lapse': {
    of: 'rate',
    source: { life: 'Art. 142(6)(b)', health: 'Art. 159(6)' },
    apply: afterMassLapse(L.massLapse),
  },
  'group mass lapse': {
    of: 'rate',
    source: { life: 'Art. 142(6)(a)' },
    apply: afterMassLapse(L.groupPensionMassLapse),
  },
  expense: { of: 'amount', source: { life: 'Art. 140', health: 'Art. 157' }, apply: (cost) => cost * (1 + L.expense) },
  'inflation up': {
    of: 'inflation',
    source: { life: 'Art. 140', health: 'Art. 155, 157' },
    apply: (rate) => rate + L.inflation,
  },
  'inflation down': { of: 'inflation', source: { health: 'Art. 155' }, apply: (rate) => rate - L.inflation },
  revision: {
    of: 'amount',
    source: { life: 'Art. 141', health: 'Art. 158' },
    apply: (annuity, _, module) => annuity * (1 + (module === 'life' ? L.revision : H.revision)),
  },
  'medical up': { of: 'amount', source: { health: 'Art. 155' }, apply: (paid) => paid * (1 + H.medicalPayments) },
  'medical down': { of: 'amount', source: { health: 'Art. 155' }, apply: (paid) => paid * (1 - H.medicalPayments) },
} as const satisfies Record<string, Shock>;

export type ShockName = keyof typeof SHOCKS;

/** One assumption of one projection year, under a shock. The law does not cap every rate at 1; we do. */
export function shocked(name: ShockName, value: number, year = 1, module: LifeModule = 'life'): number {
  const { of, apply }: Shock = SHOCKS[name];
  const result = apply(value, year, module);
  return of === 'rate' ? Math.min(1, result) : result;
}

/** Art. 140 and 157, on expenses from year 1 that are already inflated at these yearly rates. */
export function shockedExpenses(expenses: readonly number[], inflation: readonly number[]): number[] {
  let extra = 1;
  return expenses.map((amount, index) => {
    extra *= (1 + shocked('inflation up', inflation[index])) / (1 + inflation[index]);
    return shocked('expense', amount) * extra;
  });
}
