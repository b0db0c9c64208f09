import type { Curve } from '../../curves/curve';
import { InputError } from '../../errors';
import { impliedInflation } from '../../expenses/inflation';
import { Random } from '../../numerics/random';
import { integratedVariance, sensitivity } from './hullWhite';
import { loadings } from './noise';
import { initialPrices, LONG_TERM, Path, type Needs, type Scenarios } from './path';
import { realStep, type RealStep } from './realRates';
import { withoutVolatility, type ScenarioSettings } from './settings';

// Looking a global up is slow inside a sandbox, such as a test runner's.
const { exp, expm1 } = Math;

/** The draws of a year that drive the market. The real rates have a stream of their own, and so never move these. */
const MARKET = 4;

/** The path on which x and its integral stay at 0. Every scenario is this one times exponentials of the two. */
function medianPath(settings: ScenarioSettings, curve: Curve, needs: Needs): Path {
  const path = new Path(needs);
  const { deflator, prices, longRate, terms, stride } = path;
  const today = initialPrices(curve, path);
  const variance = today.map((_, term) => integratedVariance(settings.meanReversion, settings.rateVolatility, term));
  for (let date = 0; date <= path.years; date++) {
    deflator[date] = today[date] * exp(-variance[date] / 2);
    for (let term = 1; term <= terms[date]; term++) {
      const convexity = (variance[term] - variance[date + term] + variance[date]) / 2;
      prices[date * stride + term] = (today[date + term] / today[date]) * exp(convexity);
    }
    longRate[date] = prices[date * stride + LONG_TERM] ** (-1 / LONG_TERM) - 1;
  }
  return path;
}

/**
 * Hull-White rates, lognormal equity and property, and real rates, each stepped exactly from year to year. A scenario and
 * its mirror are filled together, since the exponentials of the one are the reciprocals of the other's.
 */
export class GeneratedScenarios implements Scenarios {
  readonly count: number;
  readonly group: 1 | 2;
  private readonly median: Path;
  private readonly drawn: Path;
  private readonly mirror: Path;
  private readonly sensitivities: Float64Array;
  private readonly loadings: readonly Float64Array[];
  private readonly draws: Float64Array;
  /** x(t), of the drawn path. */
  private readonly states: Float64Array;
  private readonly real: RealStep | undefined;
  private readonly random: Random;
  private pair = -1;

  constructor(
    private readonly settings: ScenarioSettings,
    private readonly curve: Curve,
    private readonly needs: Needs,
  ) {
    if (needs.inflation && !settings.realRates)
      throw new InputError('scenarios: they have no inflation. Add the settings of the real rates.');
    this.count = settings.count;
    this.group = settings.count === 1 ? 1 : 2;
    this.median = medianPath(settings, curve, needs);
    this.drawn = this.startedPath();
    this.mirror = this.startedPath();
    this.sensitivities = new Float64Array(this.median.stride).map((_, term) =>
      sensitivity(settings.meanReversion, term),
    );
    this.loadings = loadings(settings);
    this.draws = new Float64Array(MARKET * (needs.years + 1));
    this.states = new Float64Array(needs.years + 1);
    this.real = needs.inflation && settings.realRates ? realStep(settings.realRates) : undefined;
    this.random = new Random(settings.seed);
  }

  at(index: number): Path {
    const pair = index >>> 1;
    if (pair !== this.pair) {
      this.pair = pair;
      this.draw();
      this.fillReturns();
      this.fillPrices();
      if (this.real) this.fillInflation(this.real);
    }
    return index & 1 ? this.mirror : this.drawn;
  }

  on(curve: Curve): Scenarios {
    return new GeneratedScenarios(this.settings, curve, this.needs);
  }

  deterministic(): Scenarios {
    return new GeneratedScenarios(withoutVolatility(this.settings), this.curve, this.needs);
  }

  /** Date 0 is the same in every scenario. */
  private startedPath(): Path {
    const path = new Path(this.needs);
    path.prices.set(this.median.prices.subarray(0, path.stride));
    path.longRate[0] = this.median.longRate[0];
    return path;
  }

  private draw(): void {
    const { random, draws } = this;
    random.start(2 * this.pair);
    for (let index = MARKET; index < draws.length; index++) draws[index] = random.normal();
  }

  private fillReturns(): void {
    const { median, drawn, mirror, draws, states, settings } = this;
    const [ofRate, ofIntegral, ofEquity, ofProperty] = this.loadings;
    const decay = exp(-settings.meanReversion);
    const yearSensitivity = this.sensitivities[1];
    const equityDrag = exp(-(settings.equityVolatility ** 2) / 2);
    const propertyDrag = exp(-(settings.propertyVolatility ** 2) / 2);
    let state = 0;
    let accumulated = 1;
    for (let year = 1; year <= median.years; year++) {
      const first = draws[MARKET * year];
      const second = draws[MARKET * year + 1];
      const third = draws[MARKET * year + 2];
      const fourth = draws[MARKET * year + 3];
      const integral = state * yearSensitivity + ofIntegral[0] * first + ofIntegral[1] * second;
      const equityNoise = ofEquity[0] * first + ofEquity[1] * second + ofEquity[2] * third;
      const propertyNoise =
        ofProperty[0] * first + ofProperty[1] * second + ofProperty[2] * third + ofProperty[3] * fourth;
      state = state * decay + ofRate[0] * first;
      states[year] = state;

      const interest = exp(integral);
      accumulated *= interest;
      drawn.deflator[year] = median.deflator[year] / accumulated;
      mirror.deflator[year] = median.deflator[year] * accumulated;

      const growth = median.deflator[year - 1] / median.deflator[year];
      const equity = interest * exp(equityNoise);
      drawn.equityReturn[year] = growth * equityDrag * equity - 1;
      mirror.equityReturn[year] = (growth * equityDrag) / equity - 1;
      const property = interest * exp(propertyNoise);
      drawn.propertyReturn[year] = growth * propertyDrag * property - 1;
      mirror.propertyReturn[year] = (growth * propertyDrag) / property - 1;
    }
  }

  private fillPrices(): void {
    const { median, drawn, mirror, states, sensitivities } = this;
    const { prices, terms, stride } = median;
    const drawnPrices = drawn.prices;
    const mirrorPrices = mirror.prices;
    const longSensitivity = sensitivities[LONG_TERM] / LONG_TERM;
    for (let date = 1; date <= median.years; date++) {
      const state = states[date];
      const row = date * stride;
      for (let term = terms[date]; term > 0; term--) {
        const move = exp(sensitivities[term] * state);
        drawnPrices[row + term] = prices[row + term] / move;
        mirrorPrices[row + term] = prices[row + term] * move;
      }
      const move = exp(longSensitivity * state);
      drawn.longRate[date] = (1 + median.longRate[date]) * move - 1;
      mirror.longRate[date] = (1 + median.longRate[date]) / move - 1;
      drawn.cashReturn[date] = 1 / drawnPrices[row - stride + 1] - 1;
      mirror.cashReturn[date] = 1 / mirrorPrices[row - stride + 1] - 1;
    }
  }

  /** A year's inflation is that which its opening one-year rates, nominal and real, imply. */
  private fillInflation(real: RealStep): void {
    const { drawn, mirror, draws, random } = this;
    const ofShort = this.loadings[MARKET];
    const ofLong = this.loadings[MARKET + 1];
    random.start(2 * this.pair + 1);
    // Each rate is its expected value, plus a deviation that the mirror negates.
    let { short, long } = real;
    let shortDeviation = 0;
    let longDeviation = 0;
    for (let year = 1; year <= drawn.years; year++) {
      const expected = real.level + real.shortWeight * short + real.longWeight * long;
      const deviation = real.shortWeight * shortDeviation + real.longWeight * longDeviation;
      drawn.inflation[year] = impliedInflation(drawn.cashReturn[year], expm1(expected + deviation));
      mirror.inflation[year] = impliedInflation(mirror.cashReturn[year], expm1(expected - deviation));

      const own = random.normal();
      let shortNoise = ofShort[4] * own;
      let longNoise = ofLong[4] * own + ofLong[5] * random.normal();
      for (let index = 0; index < MARKET; index++) {
        shortNoise += ofShort[index] * draws[MARKET * year + index];
        longNoise += ofLong[index] * draws[MARKET * year + index];
      }
      short = short * real.shortDecay + long * real.passThrough;
      long *= real.longDecay;
      shortDeviation = shortDeviation * real.shortDecay + longDeviation * real.passThrough + shortNoise;
      longDeviation = longDeviation * real.longDecay + longNoise;
    }
  }
}
