// Every simulation starts a stream of its own, so starting one must cost next to nothing. The generators of @stdlib
// fill a table of 624 words for each seed, which takes longer than a whole bootstrap simulation.

// Looking a global up is slow inside a sandbox, such as a test runner's.
const { abs, exp, floor, imul, log, sign, sqrt } = Math;

const WORD = 2 ** 32;
const GOLDEN = 0x9e3779b9;

/** The finaliser of MurmurHash3: one to one, and each bit of the input reaches each bit of the output. */
function mix(word: number): number {
  const once = imul(word ^ (word >>> 16), 0x85ebca6b);
  const twice = imul(once ^ (once >>> 13), 0xc2b2ae35);
  return twice ^ (twice >>> 16);
}

/** Marsaglia and Tsang (2000), "The ziggurat method": 128 layers of equal area under the normal density. */
const LAYERS = 128;
const TAIL_START = 3.442619855899;
const LAYER_AREA = 9.91256303526217e-3;
const density = (x: number): number => exp(-0.5 * x * x);

/** The half-width of each layer from the bottom up, and then 0. The bottom one is widened to stand for the tail too. */
const WIDTHS = new Float64Array(LAYERS + 1);
WIDTHS.set([LAYER_AREA / density(TAIL_START), TAIL_START]);
for (let layer = 2; layer < LAYERS; layer++) {
  WIDTHS[layer] = sqrt(-2 * log(LAYER_AREA / WIDTHS[layer - 1] + density(WIDTHS[layer - 1])));
}
const HEIGHTS = WIDTHS.map(density);

/**
 * Random numbers from xoshiro128** (Blackman and Vigna 2021). What follows `start(n)` depends on the seed and on n
 * alone, so simulations give the same digits in any order and on any thread.
 */
export class Random {
  private first = 0;
  private second = 0;
  private third = 0;
  private fourth = 0;
  private readonly low: number;
  private readonly high: number;

  /** `seed` is a whole number from 0 to 2^53. It starts on stream 0. */
  constructor(seed: number) {
    this.low = mix((seed % WORD) + GOLDEN);
    this.high = mix(floor(seed / WORD) + this.low + GOLDEN);
    this.start(0);
  }

  /** Goes to the start of a stream, numbered from 0 to 2^32 - 1. No two pairs of seed and stream share a state. */
  start(stream: number): void {
    this.first = mix(this.high + mix(stream + GOLDEN));
    this.second = mix(this.first + this.low + GOLDEN);
    this.third = mix(this.second + this.high + GOLDEN);
    this.fourth = mix(this.third + this.first + GOLDEN);
  }

  /** 32 random bits, as a signed integer. */
  bits(): number {
    const { first, second } = this;
    const third = this.third ^ first;
    const fourth = this.fourth ^ second;
    this.first = first ^ fourth;
    this.second = second ^ third;
    this.third = third ^ (second << 9);
    this.fourth = (fourth << 11) | (fourth >>> 21);
    const scaled = imul(second, 5);
    return imul((scaled << 7) | (scaled >>> 25), 9);
  }

  /** Strictly between 0 and 1. */
  uniform(): number {
    return ((this.bits() >>> 0) + 0.5) * (1 / WORD);
  }

  /** Fills `sample` with draws from `pool`, with replacement. */
  resample(pool: Float64Array, sample: Float64Array): void {
    const share = pool.length / WORD;
    for (let index = 0; index < sample.length; index++) sample[index] = pool[((this.bits() >>> 0) * share) | 0];
  }

  /** Standard normal. The layer and the position take different bits, as Doornik (2005) advises. */
  normal(): number {
    const bits = this.bits();
    const layer = bits & (LAYERS - 1);
    const x = ((bits >> 7) + 0.5) * (1 / 2 ** 24) * WIDTHS[layer];
    return abs(x) < WIDTHS[layer + 1] ? x : this.normalAtEdge(layer, x);
  }

  private normalAtEdge(layer: number, x: number): number {
    if (layer > 0) {
      const height = HEIGHTS[layer] + this.uniform() * (HEIGHTS[layer + 1] - HEIGHTS[layer]);
      return height < density(x) ? x : this.normal();
    }
    for (;;) {
      const excess = -log(this.uniform()) / TAIL_START;
      if (-2 * log(this.uniform()) > excess * excess) return sign(x) * (TAIL_START + excess);
    }
  }

  /** Of scale 1, for a finite shape above 0. Marsaglia and Tsang (2000), "A simple method for generating gamma variables". */
  gamma(shape: number): number {
    const d = (shape < 1 ? shape + 1 : shape) - 1 / 3;
    const c = 1 / sqrt(9 * d);
    for (;;) {
      const x = this.normal();
      const root = 1 + c * x;
      if (root <= 0) continue;
      const v = root * root * root;
      const u = this.uniform();
      if (u > 1 - 0.0331 * x * x * x * x && log(u) > 0.5 * x * x + d * (1 - v + log(v))) continue;
      return shape < 1 ? d * v * exp(log(this.uniform()) / shape) : d * v;
    }
  }
}
