import { Random } from '../numerics/random';
import { sumOf } from '../numerics/vector';
import type { Projection } from './chainLadder';
import type { OdpFit } from './odp';

export interface SimulationChoices {
  seed: number;
  /** The standard error of the tail factor. */
  tailError: number;
  /** How many more diagonals come in before the reserve is estimated again; none for the view to ultimate. */
  periods: number | undefined;
}

/**
 * One ODP bootstrap simulation at a time (England and Verrall 1999, 2002). It keeps everything in typed arrays
 * that are used again, since a million simulations would otherwise spend their time allocating.
 */
export class Simulator {
  /** What the latest simulation came to for each origin, then in total. */
  readonly outcome: Float64Array;
  /** Whether the pseudo amounts behind one of its factors added up to 0 or less. */
  isWild = false;

  private readonly random: Random;
  private readonly pool: Float64Array;
  // By cell. The step that leads into a cell is -1 where a stretch opens.
  private readonly fitted: Float64Array;
  private readonly spreads: Float64Array;
  private readonly residuals: Float64Array;
  private readonly stepsInto: Int32Array;
  // By origin.
  private readonly cellEnds: Int32Array;
  private readonly ages: Int32Array;
  private readonly latest: Float64Array;
  private readonly pseudoLatest: Float64Array;
  private readonly nextLatest: Float64Array;
  // By step, the tail last. A factor is `closing` over `opening` plus its shift, or the shift alone if it has no links.
  private readonly shifts: Float64Array;
  private readonly opening: Float64Array;
  private readonly closing: Float64Array;
  private readonly factors: Float64Array;
  private readonly realOpening: Float64Array;
  private readonly realClosing: Float64Array;

  constructor(
    projection: Projection,
    private readonly fit: OdpFit,
    pool: readonly number[],
    private readonly choices: SimulationChoices,
  ) {
    const { origins, steps, factors } = projection;
    const { cells, estimates } = fit;
    this.random = new Random(choices.seed);
    this.pool = Float64Array.from(pool);
    this.fitted = Float64Array.from(cells.map(({ fitted }) => fitted));
    this.spreads = this.fitted.map((fitted) => Math.sqrt(Math.abs(fitted)));
    this.residuals = new Float64Array(cells.length);
    this.stepsInto = Int32Array.from(cells.map(({ opens, age }) => (opens ? -1 : age - 1)));
    this.cellEnds = Int32Array.from(origins, (_, origin) => cells.findLastIndex((cell) => cell.origin === origin) + 1);
    this.ages = Int32Array.from(origins, ({ age }) => age);
    this.latest = Float64Array.from(origins, ({ latest }) => latest);
    this.pseudoLatest = new Float64Array(origins.length);
    this.nextLatest = new Float64Array(origins.length);
    this.outcome = new Float64Array(origins.length + 1);
    this.shifts = Float64Array.from(factors, (factor, step) => factor - (estimates[step] ?? 0));
    this.opening = new Float64Array(factors.length);
    this.closing = new Float64Array(factors.length);
    this.factors = new Float64Array(factors.length);
    const realSums = (end: 'from' | 'to'): Float64Array =>
      this.factors.map((_, step) =>
        estimates[step] === undefined ? 0 : sumOf(steps[step].links, (link) => link[end]),
      );
    this.realOpening = realSums('from');
    this.realClosing = realSums('to');
  }

  simulate(simulation: number): void {
    const { outcome, factors } = this;
    const { tailError, periods } = this.choices;
    this.random.start(simulation);
    this.resamplePast();
    this.isWild = this.refitFactors();
    if (tailError > 0) factors[factors.length - 1] += tailError * this.random.normal();
    if (periods === undefined) {
      this.payToUltimate();
    } else {
      this.payOneYear(periods);
      this.refitFactors();
      this.addClosingReserves(periods);
    }
    let total = 0;
    for (let origin = 0; origin < outcome.length - 1; origin++) total += outcome[origin];
    outcome[outcome.length - 1] = total;
  }

  /** Draws a pseudo triangle, and keeps only its latest diagonal and the sums behind its factors. */
  private resamplePast(): void {
    this.random.resample(this.pool, this.residuals);
    const { residuals, fitted, spreads, stepsInto, cellEnds, opening, closing, pseudoLatest } = this;
    for (let step = 0; step < opening.length; step++) opening[step] = closing[step] = 0;
    let cell = 0;
    let amount = 0;
    for (let origin = 0; origin < cellEnds.length; origin++) {
      for (const end = cellEnds[origin]; cell < end; cell++) {
        const drawn = fitted[cell] + residuals[cell] * spreads[cell];
        const step = stepsInto[cell];
        if (step < 0) {
          amount = drawn;
        } else {
          opening[step] += amount;
          amount += drawn;
          closing[step] += amount;
        }
      }
      pseudoLatest[origin] = amount;
    }
  }

  /** Returns whether a factor rests on amounts that add up to 0 or less. */
  private refitFactors(): boolean {
    const { factors, shifts, opening, closing, realOpening } = this;
    let isWild = false;
    for (let step = 0; step < factors.length; step++) {
      const hasLinks = realOpening[step] !== 0;
      factors[step] = hasLinks ? shifts[step] + closing[step] / opening[step] : shifts[step];
      if (hasLinks && opening[step] <= 0) isWild = true;
    }
    return isWild;
  }

  /** A gamma payment with that mean, which is 0 or more, and the model's variance. */
  private payment(mean: number): number {
    const { scale } = this.fit;
    const shape = mean / scale;
    return shape > 0 && scale > 0 ? scale * this.random.gamma(shape) : mean;
  }

  /** Gamma variables of one scale add up to another, so an origin takes one draw for its rises and one for its falls. */
  private payToUltimate(): void {
    const { ages, factors, pseudoLatest, outcome } = this;
    for (let origin = 0; origin < ages.length; origin++) {
      let expected = pseudoLatest[origin];
      let rises = 0;
      let falls = 0;
      for (let step = ages[origin]; step < factors.length; step++) {
        const mean = expected * (factors[step] - 1);
        expected += mean;
        if (mean < 0) falls -= mean;
        else rises += mean;
      }
      outcome[origin] = falls === 0 ? this.payment(rises) : this.payment(rises) - this.payment(falls);
    }
  }

  /** Adds the year's payments to the real triangle, which is the one that the actuary will have in hand. */
  private payOneYear(periods: number): void {
    const { ages, factors, shifts, pseudoLatest, latest, nextLatest, opening, closing } = this;
    opening.set(this.realOpening);
    closing.set(this.realClosing);
    for (let origin = 0; origin < ages.length; origin++) {
      let expected = pseudoLatest[origin];
      let amount = latest[origin];
      for (let step = ages[origin]; step < factors.length && step < ages[origin] + periods; step++) {
        const mean = expected * (factors[step] - 1);
        expected += mean;
        const next = amount + (mean < 0 ? -this.payment(-mean) : this.payment(mean));
        opening[step] += amount;
        // The new ratio already shows the shift that is added to the average, so it enters without it.
        closing[step] += next - shifts[step] * amount;
        amount = next;
      }
      nextLatest[origin] = amount;
    }
  }

  private addClosingReserves(periods: number): void {
    const { ages, factors, latest, nextLatest, outcome } = this;
    for (let origin = 0; origin < ages.length; origin++) {
      let ultimate = nextLatest[origin];
      for (let step = ages[origin] + periods; step < factors.length; step++) ultimate *= factors[step];
      outcome[origin] = ultimate - latest[origin];
    }
  }
}
