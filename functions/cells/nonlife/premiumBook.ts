import { InputError, type Note } from '../../../src/errors';
import { sum } from '../../../src/numerics/vector';
import {
  PREMIUM_METHODS,
  type PremiumBasis,
  type PremiumBook,
  type UnderwritingResult,
} from '../../../src/nonlife/premiums';
import { scaled, type Yearly } from '../../../src/nonlife/years';
import type { Argument, Input, ValuesOf } from '../input';
import { notNegative, positive, share } from '../numbers';
import * as option from '../option';
import { keysOf, readRecords } from '../records';
import type { Series } from '../series';
import { basisOf, basisOptions, otherTiming } from './basis';
import { amountsOption, asOption, lossRatios, pattern, yearly, type Rates } from './yearly';

export const earning = asOption(
  pattern('The share of the unearned premium that is earned in each year; by default, all in year 1'),
);

export const premiumOptions = {
  method: option.oneOf(
    'full pays administration as premiums are earned; single is the simplification that pays it along the claims pattern',
    PREMIUM_METHODS,
    'full',
  ),
  futurelossratio: asOption(lossRatios('The loss ratio of future premiums; by default, the same')),
  loading: option.number('For rare or latent claims that the loss ratio lacks, as a share of claims', share, 0),
  salvage: option.number('Salvage and subrogation, as a share of payments', share, 0),
  earning,
  earned: amountsOption('Future premiums by the year in which they are earned; by default, as written', {
    column: ['Earned', 'Acquises'],
    bounds: notNegative,
  }),
  received: amountsOption('Future premiums by the year in which they are received; by default, as written', {
    column: ['Received', 'Encaissées'],
    bounds: notNegative,
  }),
  receipt: otherTiming('When in the year premiums and acquisition costs fall due; by default, as timing'),
  administration: option.number('Administration expenses, as a share of earned premium', share, 0),
  futureadministration: option.number('The same, on future premiums; by default, the same rate', share, undefined),
  acquisition: option.number('Acquisition costs and commission, as a share of future premiums', share, 0),
  dac: option.number('The deferred acquisition costs that upr includes', notNegative, 0),
  basis: option.oneOf('Whether the loss ratio is a share of all of upr, or of upr less dac', ['gross', 'net'], 'gross'),
  lapse: option.number('The share of the remaining cover that is cancelled', share, 0),
  clawback: option.flag('Whether the dac of cancelled contracts comes back'),
  fixed: option.flag('Whether administration and overheads stay as they are when contracts are cancelled'),
  ...basisOptions,
};

type Options = ValuesOf<typeof premiumOptions>;

/** Figures rounded to the unit may miss their total by this share of it. */
const ROUNDED = 1e-4;

function respread(written: Yearly, future: Series, other: Series | undefined): Yearly {
  if (!other) return written;
  const amounts = yearly(other, future);
  if (Math.abs(sum(amounts) - sum(written)) > ROUNDED * sum(written))
    other.input.refuse(`it adds up to ${sum(amounts)}, and the future premiums to ${sum(written)}. Make them agree.`);
  return amounts;
}

function checkOptions(upr: number, options: Options, note: Note): void {
  const { dac, basis, clawback, method } = options;
  if (dac > 0 && dac >= upr)
    throw new InputError(`dac: it is ${dac}, and upr only ${upr}. Give upr before deducting dac.`);
  if (dac > 0 && dac < 1 && upr > 100) throw new InputError(`dac: ${dac} looks like a share. Give the amount.`);
  if (dac === 0 && (basis === 'net' || clawback))
    throw new InputError(`dac: it is 0, so ${clawback ? 'clawback' : 'basis=net'} has nothing to act on. Give it.`);
  if (dac > 0 && basis === 'gross')
    note('the loss ratio is applied to all of upr. If it is on upr less dac, add basis=net.');
  const extra = (['handling', 'lapse', 'earning', 'earned'] as const).find((name) => options[name]);
  if (method === 'single' && extra) {
    throw new InputError(
      `${extra}: under method=single, premiums are earned as written, none lapse, and the loss ratio includes handling. ` +
        'Leave it out, or use method=full.',
    );
  }
}

export function premiumInputs(
  args: { upr: number; future: Series; lossratio: Rates; pattern: Yearly },
  options: Options,
  note: Note,
): { book: PremiumBook; basis: PremiumBasis } {
  const { upr, future } = args;
  checkOptions(upr, options, note);
  const { dac, administration, acquisition, method, loading, salvage, lapse, receipt } = options;
  const written = yearly(future);
  const given = args.lossratio(future.calendarYear);
  const lossRatio = options.basis === 'net' ? (year: number) => given(year) * (1 - dac / upr) : given;
  const book = {
    unearned: {
      earned: scaled(options.earning ?? [1], upr),
      lossRatio,
      administration,
      clawback: options.clawback ? dac : 0,
    },
    future: {
      written,
      earned: respread(written, future, options.earned),
      received: respread(written, future, options.received),
      lossRatio: options.futurelossratio?.(future.calendarYear) ?? lossRatio,
      administration: options.futureadministration ?? administration,
      acquisition,
    },
  };
  const basis = { pattern: args.pattern, method, loading, salvage, lapse, hasFixedCosts: options.fixed, receipt };
  return { book, basis: { ...basisOf(options, future.calendarYear), ...basis } };
}

const RESULT_COLUMNS = {
  earned: ['Earned', 'Earned premium', 'Primes acquises'],
  claims: ['Claims', 'Sinistres'],
  administration: ['Administration', "Frais d'administration"],
  acquisition: ['Acquisition', "Frais d'acquisition"],
} as const;

export function underwritingResults(help: string): Argument<UnderwritingResult[]> {
  function read(input: Input): UnderwritingResult[] {
    const { rows } = readRecords(
      input,
      RESULT_COLUMNS,
      keysOf(RESULT_COLUMNS).map((key) => [key]),
    );
    if (rows.length !== 2)
      input.call.note(`the statutory ratio is over two years, and ${input.name} has ${rows.length}.`);
    return rows.map((row) => ({
      earned: row.number('earned', positive),
      claims: row.amount('claims'),
      administration: row.amount('administration'),
      acquisition: row.amount('acquisition'),
    }));
  }
  return { help, accepts: 'records with Earned, Claims, Administration and Acquisition', read };
}
