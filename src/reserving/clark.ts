import type { Note } from '../errors';
import { maximise, type Maximum, type Smooth } from '../numerics/maximise';
import { sumOf } from '../numerics/vector';
import { logarithm, undeveloped, weightedSum, type GrowthCurve, type Term } from './growth';
import { fromVariances, type PredictionError } from './mack';
import { cellName, latestAge, latestAmount, refuse, type Label, type Triangle } from './triangle';

// Clark (2003). An increment is over-dispersed Poisson, with a mean of level x exposure x growth over its ages. In the
// LDF form each origin has a level of its own and an exposure of 1; in the Cape Cod form they share one, the loss
// ratio. The best levels follow from the curve, which leaves a search for its two parameters.

export interface ClarkChoices {
  curve: GrowthCurve;
  /** The age of each column, the length of an origin period, and the age at which development stops, in months. */
  ages: readonly number[];
  span: number;
  cutoff: number;
  /** Given for the Cape Cod form. */
  premiums?: readonly number[];
}

interface Origin {
  exposure: number;
  age: number;
  latest: number;
  increments: readonly { from: number; to: number; amount: number }[];
}

/** The origins that share a level. */
type Pool = readonly Origin[];

/** The share of the ultimate that comes between two ages. */
type Growth = (from: number, to: number) => Smooth;

export interface ClarkOrigin {
  label: Label;
  age: number;
  latest: number;
  developed: number;
  reserve: number;
  error: PredictionError;
}

export interface Clark {
  omega: number;
  theta: number;
  scale: number;
  logLikelihood: number;
  lossRatio: number | undefined;
  origins: ClarkOrigin[];
  error: PredictionError;
}

function originsOf(triangle: Triangle, { ages, premiums }: ClarkChoices): Origin[] {
  return triangle.rows.map((row, origin) => {
    const [age, latest, exposure] = [
      latestAge(triangle, origin),
      latestAmount(triangle, origin),
      premiums?.[origin] ?? 1,
    ];
    if (latest < 0 || (exposure === 0 && latest > 0)) {
      refuse(
        triangle,
        `${cellName(triangle, origin, age)} holds ${latest}, and Clark's model needs ` +
          `${latest < 0 ? 'a latest amount of 0 or more' : 'a premium behind it'}. Correct it, or leave that origin out.`,
      );
    }
    // The two increments around a blank are known as one.
    const known = [
      { age: 0, amount: 0 },
      ...row.flatMap((amount, at) => (amount === undefined ? [] : { age: ages[at], amount })),
    ];
    const increments = known
      .slice(1)
      .map(({ age: to, amount }, at) => ({ from: known[at].age, to, amount: amount - known[at].amount }));
    return { exposure, age: ages[age], latest, increments };
  });
}

const claimsOf = (pool: Pool): number => sumOf(pool, ({ latest }) => latest);

const usedUp = (pool: Pool, growth: Growth): Smooth =>
  weightedSum(pool.map(({ exposure, age }): Term => [exposure, growth(0, age)]));

const levelOf = (pool: Pool, growth: Growth): number => claimsOf(pool) / usedUp(pool, growth).value;

function growthAt(point: readonly number[], { curve, span }: ClarkChoices): Growth {
  const left = (age: number): Smooth => undeveloped(curve, point, age, span);
  return (from, to) =>
    weightedSum([
      [1, left(from)],
      [-1, left(to)],
    ]);
}

function fitCurve(pools: readonly Pool[], choices: ClarkChoices): Maximum | undefined {
  // Only the total between each pair of ages tells on the curve.
  const totals = new Map<string, Origin['increments'][number]>();
  for (const { from, to, amount } of pools.flat().flatMap(({ increments }) => increments)) {
    totals.set(`${from} ${to}`, { from, to, amount: amount + (totals.get(`${from} ${to}`)?.amount ?? 0) });
  }
  const moves = [...totals.values()].filter(({ amount }) => amount !== 0);
  const logLikelihood = (point: readonly number[]): Smooth => {
    const growth = growthAt(point, choices);
    return weightedSum([
      ...moves.map(({ from, to, amount }): Term => [amount, logarithm(growth(from, to))]),
      ...pools.map((pool): Term => [-claimsOf(pool), logarithm(usedUp(pool, growth))]),
    ]);
  };
  const middleAge = choices.ages[choices.ages.length - 1] / 3;
  return maximise(logLikelihood, [-Math.log(middleAge), 1]);
}

function expectedIncrements(pools: readonly Pool[], growth: Growth): { amount: number; mean: number }[] {
  return pools.flatMap((pool) => {
    const level = levelOf(pool, growth);
    return pool.flatMap(({ exposure, increments }) =>
      increments.map(({ from, to, amount }) => ({ amount, mean: level * exposure * growth(from, to).value })),
    );
  });
}

export function clark(triangle: Triangle, choices: ClarkChoices, note: Note): Clark {
  const { curve, cutoff, premiums } = choices;
  const origins = originsOf(triangle, choices);
  const pools = (
    premiums ? [origins.filter(({ exposure }) => exposure > 0)] : origins.map((origin) => [origin])
  ).filter((pool) => claimsOf(pool) > 0);
  const count = sumOf(pools.flat(), ({ increments }) => increments.length);
  const freedom = count - pools.length - 2;
  if (freedom < 1)
    refuse(
      triangle,
      `it has ${count} increments for the ${pools.length + 2} parameters of Clark's model. Give more ages.`,
    );
  const { point, covariance } =
    fitCurve(pools, choices) ??
    refuse(
      triangle,
      `no ${curve} curve fits it best, as happens when amounts fall, stop dead or never level off. ` +
        'Try the other curve in the option growth, or use RESERVE.CHAINLADDER.',
    );
  const growth = growthAt(point, choices);
  const cells = expectedIncrements(pools, growth).filter(({ amount, mean }) => amount !== 0 || mean !== 0);
  const scale = sumOf(cells, ({ amount, mean }) => (amount - mean) ** 2 / mean) / freedom;

  const sharedBy = new Map(
    pools.flatMap((pool) => {
      const shared = { used: usedUp(pool, growth), level: levelOf(pool, growth), claims: claimsOf(pool) };
      return pool.map((origin) => [origin, shared] as const);
    }),
  );

  /**
   * The delta method. The information matrix parts into one term for each level, and one for the curve. Each of `chosen`
   * is some of the origins of one pool.
   */
  function reserveOf(chosen: readonly Pool[]): Pick<ClarkOrigin, 'reserve' | 'error'> {
    const parts = chosen.flatMap((own) => {
      const shared = sharedBy.get(own[0]);
      if (!shared) return [];
      const { used, level, claims } = shared;
      const toCome = weightedSum(own.map(({ exposure, age }): Term => [exposure, growth(age, Math.max(age, cutoff))]));
      const slopes = toCome.gradient.map(
        (slope, at) => level * (slope - (toCome.value / used.value) * used.gradient[at]),
      );
      return { reserve: level * toCome.value, slopes, claims };
    });
    const reserve = sumOf(parts, (part) => part.reserve);
    const slopes = point.map((_, at) => sumOf(parts, (part) => part.slopes[at]));
    const ofLevels = sumOf(parts, (part) => part.reserve ** 2 / part.claims);
    const ofCurve = sumOf(covariance, (line, row) =>
      sumOf(line, (each, column) => slopes[row] * each * slopes[column]),
    );
    return { reserve, error: fromVariances(scale * reserve, scale * (ofLevels + ofCurve)) };
  }

  const [omega, theta] = [point[1], Math.exp(-point[0] / point[1])];
  note(`the ${curve} curve has omega ${omega.toPrecision(6)} and theta ${theta.toPrecision(6)} months.`);
  const beyond = growth(choices.ages[choices.ages.length - 1], Infinity).value;
  if (cutoff === Infinity && beyond > 0.01)
    note(
      `${(100 * beyond).toFixed(1)}% of each ultimate lies past the last age. The option cutoff ends the curve sooner.`,
    );
  const empty = triangle.origins.filter((_, origin) => !premiums && origins[origin].latest === 0);
  if (empty.length > 0)
    note(`without premiums there is no reserve where the latest amount is 0: origin ${empty.join(', ')}.`);
  return {
    omega,
    theta,
    scale,
    logLikelihood: sumOf(cells, ({ amount, mean }) => amount * Math.log(mean) - mean),
    lossRatio: premiums && levelOf(pools[0], growth),
    origins: origins.map((origin, index) => ({
      label: triangle.origins[index],
      age: origin.age,
      latest: origin.latest,
      developed: growth(0, origin.age).value,
      ...reserveOf([[origin]]),
    })),
    error: reserveOf(pools).error,
  };
}
