import { InputError } from '../../../src/errors';
import { mapRates } from '../../../src/mortality/table';
import type { LifeModule } from '../../../src/solvency/life/module';
import { shocked, SHOCKS, type Shock, type ShockName } from '../../../src/solvency/life/shocks';
import type { Regime } from '../../../src/solvency/regime';
import { isBlank, type Cell } from '../cell';
import type { Input } from '../input';
import { isNamed } from '../labels';
import { AGE_HEADINGS, findGrid } from '../mortality/ages';
import { mortalityResult } from '../mortality/result';
import { readMortality } from '../mortality/table';
import { anyNumber, share, type Bounds } from '../numbers';
import { keysOf } from '../records';
import { tabulate, type Table } from '../result';
import { series } from '../series';
import { underRegime } from '../solvencyTable';
import { INFLATION } from './inflation';
import { words } from './vocabulary';

export const SHOCK_NAMES = words(
  keysOf(SHOCKS),
  {
    mortality: 'mortalité',
    longevity: 'longévité',
    catastrophe: 'cat',
    inception: 'incidence',
    recovery: 'rétablissement',
    persistency: 'maintien',
    'lapse up': 'hausse des rachats',
    'lapse down': 'baisse des rachats',
    'mass lapse': 'rachat massif',
    expense: 'expenses|frais',
    'inflation up': 'inflation',
  },
  {
    noun: 'shock',
    ambiguous: {
      'lapse|rachat': 'Write lapse up, lapse down or mass lapse.',
      'disability|morbidity|invalidité': 'Write inception, recovery or persistency, for the rates of that name.',
    },
  },
);

const BOUNDS: Readonly<Record<Shock['of'], Bounds>> = { rate: share, amount: anyNumber, inflation: INFLATION };

interface Choices {
  module: LifeModule;
  renewal: boolean;
}

function byYear(input: Input, name: ShockName, { module, renewal }: Choices, source: string): Table {
  const given = series('', { column: ['Value', 'Rate', 'Taux'], bounds: BOUNDS[SHOCKS[name].of] }).read(input);
  const { start, calendarYear } = given;
  if (start < 1) input.refuse(`it starts at year ${start}, and year 1 is the next 12 months. Renumber it.`);
  if (start > 1 && shocked(name, 0.1, 1, module) !== shocked(name, 0.1, 2, module))
    input.call.note(`the values start at year ${start}, so none has the shock of the next 12 months.`);
  else if (name.endsWith('mass lapse'))
    input.call.note('the mass lapse is in the rate of year 1, but happens at the valuation date.');
  // Art. 142(4): to renew is not to lapse.
  const apply = (value: number, year: number): number =>
    renewal ? 1 - shocked(name, 1 - value, year, module) : shocked(name, value, year, module);
  const last = start + Math.max(1, given.values.length) - 1;
  if (
    apply(0, last + 1) !== 0 &&
    given.values.length > 0 &&
    input.cells.flat().findLast((cell) => !isBlank(cell)) === 0
  )
    input.call.note(
      'zeros at the end may be blank cells. If a year is missing from the result, put years beside the values.',
    );
  return tabulate(given.values.length > 0 ? given.values : [0], {
    Year: (_, index) => (calendarYear ?? start) + index,
    Base: (value) => value,
    Value: (value, index) => apply(value, start + index),
    Source: () => source,
  });
}

function isByAge(input: Input): boolean {
  const isAge = (cell: Cell): boolean => isNamed(cell, AGE_HEADINGS);
  return input.cells.slice(0, 10).some((row) => row.some(isAge)) || findGrid(input) !== undefined;
}

export function shockedAssumptions(input: Input, name: ShockName, choices: Choices, regime: Regime): Table {
  const { source: articles }: Shock = SHOCKS[name];
  const article = articles[choices.module];
  if (!article)
    throw new InputError(
      `shock: ${name} is no shock of the module ${choices.module}. Change it, or the option module.`,
    );
  if (choices.renewal && !name.includes('lapse'))
    throw new InputError(`renewal: it is for the lapse shocks, not for ${name}. Leave it out.`);
  const source = underRegime(article, regime);
  if (!isByAge(input)) return byYear(input, name, choices, source);
  if (name !== 'mortality' && name !== 'longevity')
    input.refuse(
      `it is a table by age, which only mortality and longevity shock. For ${name}, give the rates by projection year.`,
    );
  input.call.note(`shocked for ${name} under ${source}.`);
  return mortalityResult(mapRates(readMortality(input), (rate) => shocked(name, rate)));
}
