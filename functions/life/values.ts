import { TIMINGS } from '../../src/curves/flows';
import { InputError } from '../../src/errors';
import { annuities, assurances, LEVEL, pureEndowment, type Valuation } from '../../src/mortality/benefits';
import { commutationColumns } from '../../src/mortality/commutation';
import { mortalityOf, ratesOfLife, type MortalityTable } from '../../src/mortality/table';
import * as arg from '../cells/arg';
import type { Cell } from '../cells/cell';
import { RATE } from '../cells/curves/nodes';
import type { ValuesOf } from '../cells/input';
import { AGE } from '../cells/mortality/ages';
import {
  ages,
  annuityStatusOptions,
  lifeOptions,
  ONE_OR_EACH,
  oneLifeOptions,
  secondLifeOptions,
  SPAN,
  statusOption,
  valueLives,
  type TwoLifeOptions,
} from '../cells/mortality/lives';
import { valueForEach, type NumberGrid } from '../cells/numberGrid';
import { anyNumber, positive, wholeNumber } from '../cells/numbers';
import * as option from '../cells/option';
import { define } from '../define';
import { SURVIVORS } from './examples';

const table = arg.mortalityTable('A mortality table');
const curve = arg.curve('Annually compounded spot rates, or one technical rate');

const frequency = option.number('The periods in a year: 12 for monthly', wholeNumber(1, 365), 1);
const deathTiming = option.oneOf('When in the period of death the benefit is paid', TIMINGS, 'end');

const benefitOptions = {
  term: option.range('The years that it runs for, after any deferral; by default, for life', ONE_OR_EACH),
  deferral: option.range('The years until it starts', ONE_OR_EACH),
  frequency,
  growth: option.number('The rate at which the benefit grows each year after its first', RATE, 0),
  increase: option.number(
    'The amount by which it rises each year after its first: 1 gives 1, 2, 3 and so on',
    anyNumber,
    0,
  ),
};

function valueEach(
  table: MortalityTable,
  ages: NumberGrid,
  options: ValuesOf<typeof benefitOptions> & TwoLifeOptions,
  valuation: Valuation,
): Cell[][] {
  const termAt = valueForEach(options.term, ages, SPAN);
  const deferralAt = valueForEach(options.deferral, ages, SPAN, true);
  return valueLives(table, ages, options, (status, row, column) =>
    valuation(status, termAt(row, column) ?? Infinity, deferralAt(row, column) ?? 0),
  );
}

export const annuity = define({
  name: 'LIFE.ANNUITY',
  summary: 'The present value of 1 a year while one life or two survive, at each age.',
  source: 'The sum of each payment times its survival probability and its discount factor',
  returns: 'An annuity factor for each age, in the shape of ages.',
  args: { table, ages, curve },
  options: {
    timing: option.oneOf(
      'When in each period the payment falls: start is in advance, end in arrears',
      TIMINGS,
      'start',
    ),
    ...benefitOptions,
    guarantee: option.number('The years for which payments are certain, once they have started', SPAN, 0),
    ...lifeOptions,
    ...secondLifeOptions,
    ...annuityStatusOptions,
  },
  longFrom: 400,
  run: ({ table, ages, curve }, options) => {
    if (options.guarantee > 0 && options.status === 'reversionary')
      throw new InputError('guarantee: a reversionary annuity has no fixed start to count it from. Leave it out.');
    return valueEach(table, ages, options, annuities(curve, options, options.guarantee));
  },
  example: { args: [SURVIVORS, 90, 0.02], gives: 2.168781, because: 'that is 1 + 0.8 / 1.02 + 0.4 / 1.02²' },
});

export const assurance = define({
  name: 'LIFE.ASSURANCE',
  summary: 'The present value of 1 paid on death, for life or for a term, at each age.',
  source: "The sum of each period's probability of death times its discount factor",
  returns: 'A factor for each age, in the shape of ages.',
  args: { table, ages, curve },
  options: { timing: deathTiming, ...benefitOptions, ...lifeOptions, ...secondLifeOptions, status: statusOption },
  longFrom: 400,
  run: ({ table, ages, curve }, options) => valueEach(table, ages, options, assurances(curve, options)),
  example: { args: [SURVIVORS, 90, 0.02, 'term=2'], gives: 0.580546, because: 'that is 0.2 / 1.02 + 0.4 / 1.02²' },
});

export const endowment = define({
  name: 'LIFE.ENDOWMENT',
  summary: 'The present value of 1 paid at the end of a term or on earlier death, or with pure=true on survival alone.',
  source: 'A term assurance plus the discounted probability of surviving the term',
  returns: 'A factor for each age, in the shape of ages.',
  args: { table, ages, curve, term: arg.range('The years to maturity', ONE_OR_EACH) },
  options: {
    pure: option.flag('Pays nothing on death'),
    timing: deathTiming,
    frequency,
    ...lifeOptions,
    ...secondLifeOptions,
    status: statusOption,
  },
  longFrom: 400,
  run: ({ table, ages, curve, term }, options) => {
    const termAt = valueForEach(term, ages, SPAN);
    const onDeath = assurances(curve, { ...LEVEL, ...options });
    return valueLives(table, ages, options, (status, row, column) => {
      const years = termAt(row, column) ?? term.reject(null, 'a cell', SPAN.wanted);
      return pureEndowment(status, years, curve) + (options.pure ? 0 : onDeath(status, years, 0));
    });
  },
  example: { args: [SURVIVORS, 90, 0.02, 2], gives: 0.965013, because: 'that is 0.2 / 1.02 + 0.8 / 1.02²' },
});

export const commutation = define({
  name: 'LIFE.COMMUTATION',
  summary: 'The life table and commutation columns of one life.',
  source: 'D(x) = l(x) v^x and C(x) = d(x) v^(x+1); N and M are their sums from x on, and S and R the sums of those',
  returns: 'By Age: qx, lx, dx, Dx, Nx, Sx, Cx, Mx and Rx.',
  args: { table, curve },
  options: {
    age: option.number(
      'The age at the valuation date, from which the columns run and are discounted. A curve that is not flat needs it',
      AGE,
      undefined,
    ),
    radix: option.number('The survivors at the first age', positive, 100_000),
    ...oneLifeOptions,
  },
  run: ({ table, curve }, { age, radix, ...life }) => {
    if (age === undefined && curve.maturities)
      throw new InputError(
        'age: on a curve, the columns hold for one age at the valuation date. Add it, as in age=60.',
      );
    const [firstAge = 0] = age === undefined ? ratesOfLife(table, life).keys() : [age];
    const rows = commutationColumns(mortalityOf(table, life), firstAge, radix, (at) => curve.discount(at - (age ?? 0)));
    const columns = ['qx', 'lx', 'dx', 'Dx', 'Nx', 'Sx', 'Cx', 'Mx', 'Rx'] as const;
    return { header: ['Age', ...columns], rows: rows.map((row) => [row.age, ...columns.map((name) => row[name])]) };
  },
  example: {
    args: [SURVIVORS, 0.02, 'age=90; radix=1000'],
    pick: [90, 'Nx'],
    gives: 2168.781,
    because: 'that is 1000 + 800 / 1.02 + 400 / 1.02²',
  },
});
