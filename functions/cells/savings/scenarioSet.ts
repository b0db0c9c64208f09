import type { ScenarioSet } from '../../../src/savings/scenarios/imported';
import type { Input } from '../input';
import { listed } from '../labels';
import { numberIn, type Bounds } from '../numbers';
import { layoutOf, type Figures, type Layout } from './scenarioLayouts';
import type { Asset } from './scenarioVariables';

const above = (least: number, wanted: string): Bounds => ({ wanted, allows: (value) => value > least });

const DEFLATOR = above(0, 'a deflator above 0');
const PRICE = above(0, 'the price of 1, above 0');
const INDEX = above(0, 'an index above 0, or add "return" to the name if these are returns');
const RETURN = above(-1, 'a return above -1, such as 0.05 or 5%');
const RATE: Bounds = { wanted: 'a rate between -1 and 1, such as 0.02 or 2%', allows: (value) => Math.abs(value) < 1 };
const INFLATION: Bounds = { ...RATE, wanted: `${RATE.wanted}, or add "index" to the name if this is an index` };

/** No mean return of the first year is so high: these are indices or percentages. */
const HIGHEST_MEAN_RETURN = 0.5;

const SHOWN = { deflator: 'Deflator', equity: 'Equity', property: 'Property', inflation: 'Inflation' };

class SetReader {
  private readonly dates: number;

  constructor(
    private readonly input: Input,
    private readonly layout: Layout,
  ) {
    this.dates = layout.years + 1;
  }

  only(of: keyof typeof SHOWN): Figures | undefined {
    const [first, second] = this.layout.figures.filter(({ variable }) => variable.of === of);
    if (second) this.input.refuse(`"${first.name}" and "${second.name}" both stand for ${SHOWN[of]}. Keep one.`);
    return first;
  }

  required(of: keyof typeof SHOWN): Figures {
    const { skipped } = this.layout;
    const others = skipped.length > 0 ? ` Halley does not know ${listed(skipped.map((name) => `"${name}"`))}.` : '';
    return this.only(of) ?? this.input.refuse(`it has no ${SHOWN[of]}. Add it under that name.${others}`);
  }

  /** From year `first` on. */
  numbers({ name, cell }: Figures, bounds: Bounds, first = 0): Float64Array {
    const { input, layout, dates } = this;
    const values = new Float64Array(layout.scenarios.length * dates);
    for (let scenario = 0; scenario < layout.scenarios.length; scenario++) {
      for (let year = first; year < dates; year++) {
        const given = cell(scenario, year);
        values[scenario * dates + year] =
          typeof given === 'number' && bounds.allows(given)
            ? given
            : input.number(given, `${name} of scenario ${layout.scenarios[scenario]} in year ${year}`, bounds);
      }
    }
    return values;
  }

  /** Every scenario starts from today's market. */
  checkStart({ name }: Figures, values: Float64Array, start = values[0]): Float64Array {
    const stray = this.layout.scenarios.findIndex((_, at) => Math.abs(values[at * this.dates] - start) > 1e-9);
    if (stray >= 0)
      this.input.refuse(
        `${name} of scenario ${this.layout.scenarios[stray]} is ${values[stray * this.dates]} in year 0, where ${start} is wanted. Start every scenario from today.`,
      );
    return values;
  }

  deflators(): Float64Array {
    const figures = this.required('deflator');
    return this.checkStart(figures, this.numbers(figures, DEFLATOR), 1);
  }

  index(of: Asset): Float64Array {
    const figures = this.required(of);
    if (!isRate(figures)) return this.checkStart(figures, this.numbers(figures, INDEX));
    const values = this.numbers(figures, RETURN, 1);
    const { length } = this.layout.scenarios;
    const mean = values.reduce((total, value, at) => (at % this.dates === 1 ? total + value / length : total), 0);
    if (mean > HIGHEST_MEAN_RETURN)
      this.input.refuse(
        `${figures.name} averages ${mean.toPrecision(3)} in year 1. Give returns as decimals, or add "index" to the name.`,
      );
    for (let at = 0; at < values.length; at++)
      values[at] = at % this.dates === 0 ? 1 : values[at - 1] * (1 + values[at]);
    return values;
  }

  inflation(): Float64Array | undefined {
    const figures = this.only('inflation');
    if (!figures) return undefined;
    if (!isRate(figures))
      return this.index('inflation').map((level, at, all) => (at % this.dates === 0 ? 0 : level / all[at - 1] - 1));
    const start = numberIn(figures.cell(0, 0)) ?? 0;
    this.input.number(start, `${figures.name} in year 0`, INFLATION);
    return this.numbers(figures, INFLATION, 1);
  }

  bonds(): Pick<ScenarioSet, 'terms' | 'logPrices'> {
    const { input, layout } = this;
    const bonds = layout.figures
      .flatMap((figures) => {
        const { name, variable } = figures;
        if (variable.of !== 'bond') return [];
        const term = variable.term || input.refuse(`"${name}" has no term. Name it as in "Rate 10" or "Price 10".`);
        return [{ figures, term, form: variable.form }];
      })
      .sort((a, b) => a.term - b.term);
    if (bonds.length === 0) input.refuse('it has no rates. Add them by term, named as in "Rate 10" or "Price 10".');
    const repeated = bonds.findIndex(({ term }, at) => term === bonds[at - 1]?.term);
    if (repeated > 0)
      input.refuse(
        `"${bonds[repeated - 1].figures.name}" and "${bonds[repeated].figures.name}" are of one term. Keep one.`,
      );
    const shortest = bonds.find(({ form }) => form === 'zero');
    const zero = (numberIn(shortest?.figures.cell(0, 0)) ?? 0) > 0.5 ? 'price' : 'rate';
    const logPrices = bonds.map(({ figures, term, form: named }) => {
      const form = named === 'zero' ? zero : named;
      const values = this.checkStart(figures, this.numbers(figures, form === 'price' ? PRICE : RATE));
      if (form === 'price') return values.map((price) => -Math.log(price));
      return values.map((rate) => term * (form === 'continuous' ? rate : Math.log1p(rate)));
    });
    return { terms: bonds.map(({ term }) => term), logPrices };
  }
}

const isRate = ({ variable }: Figures): boolean => 'form' in variable && variable.form === 'rate';

export function readScenarioSet(input: Input): ScenarioSet {
  const layout = layoutOf(input);
  const reader = new SetReader(input, layout);
  const { scenarios, years, skipped } = layout;
  const set: ScenarioSet = {
    kind: 'imported',
    count: scenarios.length,
    years,
    deflators: reader.deflators(),
    equity: reader.index('equity'),
    property: reader.index('property'),
    inflation: reader.inflation(),
    ...reader.bonds(),
  };
  if (skipped.length > 0) input.call.note(`${input.name}: no use is made of ${listed(skipped, 'or')}.`);
  return set;
}
