import { InputError, type Note } from '../errors';
import { sumOf } from '../numerics/vector';
import { LIFE_MCR_FACTORS, MCR_CORRIDOR } from './mcrFactors';
import { relyOn, type Regime } from './regime';
import type { Segment } from './segments';

export type LifeMcrItem = keyof typeof LIFE_MCR_FACTORS;

export const ACTIVITIES = ['life', 'non-life'] as const;
export type Activity = (typeof ACTIVITIES)[number];

/** Net of reinsurance, and without risk margin. */
export interface McrVolume {
  item: Segment | LifeMcrItem;
  /** The authorisation under which it is written, which only a composite needs. */
  activity: Activity;
  provisions: number;
  /** Written in the last 12 months. */
  premium: number;
}

export interface McrTerm extends Omit<McrVolume, 'activity'> {
  alpha: number;
  beta: number;
  linear: number;
}

/** Art. 250 and 251. The rows of an item are added, then held at 0; capital at risk is held at 0 row by row. */
export function linearTerms(volumes: readonly McrVolume[], regime: Regime, note: Note): McrTerm[] {
  const items = [...new Set(volumes.map(({ item }) => item))];
  return items.map((item) => {
    const own = volumes.filter((volume) => volume.item === item);
    const amountOf = ({ provisions }: McrVolume): number =>
      item === 'Capital at risk' ? Math.max(0, provisions) : provisions;
    const provisions = Math.max(0, sumOf(own, amountOf));
    const premium = Math.max(
      0,
      sumOf(own, (volume) => volume.premium),
    );
    const { alpha, beta } =
      typeof item === 'string'
        ? { alpha: LIFE_MCR_FACTORS[item], beta: 0 }
        : relyOn(regime.mcrFactors, note)[item.code];
    return { item, provisions, premium, alpha, beta, linear: alpha * provisions + beta * premium };
  });
}

export interface MinimumCapital {
  linear: number;
  scr: number;
  cap: number;
  floor: number;
  combined: number;
  absoluteFloor: number;
  mcr: number;
}

/** Art. 248. The SCR includes any add-on. */
export function minimumCapital(linear: number, scr: number, absoluteFloor: number): MinimumCapital {
  const [cap, floor] = [MCR_CORRIDOR.cap * scr, MCR_CORRIDOR.floor * scr];
  const combined = Math.min(Math.max(linear, floor), cap);
  return { linear, scr, cap, floor, combined, absoluteFloor, mcr: Math.max(combined, absoluteFloor) };
}

type ByActivity<T = number> = Readonly<Record<Activity, T>>;

/** Art. 252: the SCR without add-ons is shared by the linear MCR of each activity, which then takes its own add-on. */
export function notionalMinimums(
  linear: ByActivity,
  scr: number,
  addOns: ByActivity,
  floors: ByActivity,
): ByActivity<MinimumCapital> {
  const [whole, shared] = [linear.life + linear['non-life'], scr - addOns.life - addOns['non-life']];
  if (shared < 0) throw new InputError(`scr: ${scr} is less than the add-ons, which it must include.`);
  if (whole <= 0 || Math.min(linear.life, linear['non-life']) < 0) {
    throw new InputError(
      `volumes: the linear MCR is ${linear.life} for life and ${linear['non-life']} for non-life, and Art. 252 cannot ` +
        'share the SCR by those. Give one floor, the sum of the two, for the MCR without its notional parts.',
    );
  }
  const of = (activity: Activity): MinimumCapital =>
    minimumCapital(linear[activity], (shared * linear[activity]) / whole + addOns[activity], floors[activity]);
  return { life: of('life'), 'non-life': of('non-life') };
}

/** Art. 253: both floors, unless one activity writes at most 10% of the gross premium. */
export function compositeFloor(floors: ByActivity, minor: Activity | undefined): number {
  return sumOf(ACTIVITIES, (activity) => (activity === minor ? 0 : floors[activity]));
}
