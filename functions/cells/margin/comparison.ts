import type { Curve } from '../../../src/curves/curve';
import { InputError } from '../../../src/errors';
import type { Projection } from '../../../src/solvency/reference/capital';
import { scrByUsualDrivers } from '../../../src/solvency/reference/drivers';
import { durationMargin, percentageMargin, runOffShares } from '../../../src/solvency/reference/simplified';
import type { Regime } from '../../../src/solvency/regime';
import { totalMargin, type CostOfCapital } from '../../../src/solvency/riskMargin';
import { tabulate, type Column, type Table } from '../result';
import { underRegime } from '../solvencyTable';

interface Method {
  name: string;
  source: string;
  margin?: number;
  /** Why there is none. */
  reason: string;
}

/** A method that does not suit the portfolio says why, and leaves the others standing. */
function attempt(name: string, source: string, calculate: () => number): Method {
  try {
    return { name, source, margin: calculate(), reason: '' };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { name, source, reason: error.message.replace(/ Use another .*$/, '') };
  }
}

const NET = 'the net best estimate';

export function comparisonTable(
  { years, flows }: Projection,
  curve: Curve,
  basis: CostOfCapital,
  regime: Regime,
  { percent, original }: { percent: number | undefined; original: number | undefined },
): Table {
  const [{ scr, bestEstimate }] = years;
  const marginOf = (byYear: readonly number[]): number => totalMargin(byYear, curve, basis);
  const provisions = years.map((capital) => capital.bestEstimate);
  const proportional = (opening: number): number => opening * marginOf(runOffShares(provisions, NET));
  const exact = marginOf(years.map((capital) => capital.scr));
  const method = (number: number): string => `Guideline 62, method ${number}`;

  const methods: Method[] = [
    { name: 'Exact', source: underRegime('Art. 37, 38', regime), margin: exact, reason: '' },
    attempt('By drivers', method(1), () => marginOf(scrByUsualDrivers(years))),
    attempt('Proportional', method(2), () => proportional(scr)),
    attempt('Duration', method(3), () => durationMargin(scr, flows, 'modified', curve, basis).margin),
    percent === undefined
      ? { name: 'Percentage', source: method(4), reason: 'it needs the option percent.' }
      : attempt('Percentage', method(4), () => percentageMargin(bestEstimate, percent, NET)),
  ];
  if (original !== undefined)
    methods.push(
      attempt('Proportional from the original SCR', "Method 2 from the insurer's own SCR", () =>
        proportional(original),
      ),
    );

  const figure =
    (of: (margin: number) => number, isDefined = true): Column<Method> =>
    ({ margin }) =>
      margin === undefined || !isDefined ? '' : of(margin);
  return tabulate(methods, {
    Method: ({ name }) => name,
    Value: figure((margin) => margin),
    Gap: figure((margin) => margin - exact),
    'Relative gap': figure((margin) => margin / exact - 1, exact > 0),
    'Share of best estimate': figure((margin) => margin / bestEstimate, bestEstimate > 0),
    Source: ({ source }) => source,
    Note: ({ reason }) => reason,
  });
}
