import { InputError } from '../../../src/errors';
import { HEALTH_SHOCKS, LIFE_SHOCKS } from '../../../src/solvency/life/shocks';
import type { Parameter } from '../../../src/solvency/regime';
import { SEGMENTS, type Segment } from '../../../src/solvency/segments';
import { fitLognormal, LEAST_YEARS, oneYearReserveRisk } from '../../../src/solvency/specificParameters';
import { dropPadding } from '../cell';
import type { Input } from '../input';
import { isNamed } from '../labels';
import { positive, share } from '../numbers';
import { readRecords } from '../records';
import { SEGMENT_NAMES } from '../segment';
import type { Step } from '../solvencyTable';
import { columnsPerYear, periodOption } from '../timeline';
import { readTriangle } from '../triangle';
import { vocabulary, words } from './vocabulary';

export const SPECIFIC_PARAMETERS = words(
  ['premium', 'reserve', 'np', 'revision'],
  { premium: 'premium sigma|primes', reserve: 'reserve sigma|réserves', np: 'non-proportional' },
  { noun: 'parameter that may be replaced' },
);

export type SpecificParameter = NonNullable<ReturnType<typeof SPECIFIC_PARAMETERS.find>>;
export type Scope = Segment | 'life' | 'health';

export const SCOPES = vocabulary<Scope>(
  [
    ...SEGMENTS.map((segment, index) => [segment, SEGMENT_NAMES[index]] as const),
    ['life', ['life', 'vie']],
    ['health', ['health', 'santé']],
  ],
  { noun: 'segment', wanted: 'a name, or a code from NL1 to NL12 or H1 to H4; for revision, life or health' },
);

/** `factor` is the non-proportional factor that is in the premium data, if they are net of such reinsurance. */
export function standardParameter(parameter: SpecificParameter, scope: Scope, factor: number): Parameter<number> {
  const isModule = typeof scope === 'string';
  if (isModule !== (parameter === 'revision'))
    throw new InputError(
      `segment: the parameter ${parameter} belongs to ${isModule ? 'a segment, such as NL4' : 'life or health'}. Give that.`,
    );
  if (isModule)
    return scope === 'life'
      ? { value: LIFE_SHOCKS.revision, source: 'Art. 141' }
      : { value: HEALTH_SHOCKS.revision, source: 'Art. 158' };
  const annex = scope.module === 'health' ? 'Annex XIV' : 'Annex II';
  if (parameter === 'np') return { value: scope.nonProportional, source: 'Art. 117(3), 148(3)' };
  if (parameter === 'reserve') return { value: scope.reserveSigma, source: annex };
  return {
    value: scope.grossPremiumSigma * factor,
    source: factor === 1 ? `${annex}: gross` : `${annex}, times an NP of ${factor}`,
  };
}

export interface Estimate {
  estimate: number;
  years: number;
  working: Step[];
  source: string;
}

const EXPERIENCE_COLUMNS = {
  exposure: ['Exposure', 'Premium', 'Earned premium', 'Opening provision', 'Exposition', 'Primes'],
  loss: ['Loss', 'Losses', 'Ultimate', 'Outcome', 'Sinistres', 'Charge'],
} as const;

function checkYears(input: Input, years: number): void {
  if (years < LEAST_YEARS)
    input.missing(
      `it has ${years} ${years === 1 ? 'year' : 'years'}. Give at least ${LEAST_YEARS}, as Annex XVII requires.`,
    );
}

function fromExperience(input: Input, parameter: SpecificParameter): Estimate {
  const { rows } = readRecords(input, EXPERIENCE_COLUMNS, [['exposure'], ['loss']]);
  const years = rows.map((row) => ({ exposure: row.number('exposure', positive), loss: row.number('loss', positive) }));
  checkYears(input, years.length);
  const { delta, gamma, sigma, estimate } = fitLognormal(years);
  const source = `Annex XVII, ${parameter === 'premium' ? 'B' : 'C'}`;
  const working: Step[] = [
    ['Delta', delta, `${source}: the mixing parameter`],
    ['Gamma', gamma, `${source}: the logarithm of the coefficient of variation`],
    ['Fitted sigma', sigma, source],
  ];
  return { estimate, years: years.length, working, source: `${source}: times the root of (T + 1) / (T - 1)` };
}

function fromTriangle(input: Input): Estimate {
  const triangle = readTriangle(input);
  const { origins, ages } = triangle;
  checkYears(input, Math.min(origins.length, ages.length));
  if (ages.length > origins.length || columnsPerYear(triangle, input.call.options(periodOption).period) !== 1)
    input.refuse(
      'its columns are not years, or it has more of them than origins. Give a yearly triangle, as Annex XVII requires.',
    );
  const { reserve, error } = oneYearReserveRisk(triangle, input.call.note);
  if (reserve <= 0)
    input.refuse(
      `its chain-ladder reserve is ${reserve}, and the error is taken as a share of it. Use reserve method 1.`,
    );
  const source = 'Annex XVII, D';
  const working: Step[] = [
    ['Reserve', reserve, `${source}: chain ladder, with no tail`],
    ['Std error', error, `${source}: over one year, as in Merz and Wüthrich (2008)`],
  ];
  return { estimate: error / reserve, years: origins.length, working, source };
}

export function ownEstimate(input: Input, parameter: SpecificParameter, years: number | undefined): Estimate {
  input.checkNotError();
  const cells = dropPadding(input.cells).flat();
  if (cells.length <= 1) {
    const estimate = input.number(cells[0] ?? null, 'it', share);
    if (years === undefined)
      input.missing('it is an estimate without its data. Add the option years, with their number.');
    return { estimate, years, working: [], source: 'As given' };
  }
  if (years !== undefined) throw new InputError('years: the data show how many there are. Leave it out.');
  if (parameter === 'np' || parameter === 'revision')
    input.refuse(`for ${parameter}, give your own estimate as one number.`);
  const hasExperience = cells.some((cell) => isNamed(cell, EXPERIENCE_COLUMNS.exposure));
  return parameter === 'reserve' && !hasExperience ? fromTriangle(input) : fromExperience(input, parameter);
}
