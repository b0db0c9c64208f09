import { develop } from '../../src/reserving/chainLadder';
import { selectLinks } from '../../src/reserving/links';
import { weightPowerOf } from '../../src/reserving/mack';
import { calendarTest, correlationTest, diagonalCounts, stepCorrelations } from '../../src/reserving/mackTests';
import { fitOdp, standardised } from '../../src/reserving/odp';
import { linkResiduals } from '../../src/reserving/residuals';
import { checkNotNegative, diagonalOf, refuse, stepLabel, type StaggeredTriangle } from '../../src/reserving/triangle';
import { developmentOptions, linkOptions, linkSelectionOf } from '../cells/development';
import { LEVEL } from '../cells/levels';
import * as option from '../cells/option';
import { summed, tabulate, type Table } from '../cells/result';
import { define } from '../define';
import { triangle } from './common';
import { INCURRED } from './examples';

const MACK_1994 = 'Mack (1994)';

export const tests = define({
  name: 'RESERVE.TESTS',
  summary: "Mack's two tests of chain ladder: for calendar-year effects, and for correlation between steps.",
  source: MACK_1994,
  returns:
    'For Calendar year and Correlation: Statistic, Expected, Variance, the Level, Lower and Upper ends of the interval, and Found, which is yes outside it. show=diagonals and show=steps give the working of each.',
  args: { triangle },
  options: {
    calendarlevel: option.number("The calendar-year test's interval", LEVEL, 0.95),
    correlationlevel: option.number("The correlation test's interval, which Mack keeps narrow on purpose", LEVEL, 0.5),
    show: option.oneOf('What the rows of the result are', ['tests', 'diagonals', 'steps'], 'tests'),
    ...linkOptions,
  },
  run: ({ triangle }, options, note) => {
    const links = selectLinks(triangle, linkSelectionOf(triangle, options), note);
    if (options.show === 'diagonals') {
      return tabulate(diagonalCounts(triangle, links), {
        Diagonal: ({ diagonal }) => diagonal,
        Above: ({ above }) => above,
        Below: ({ below }) => below,
        Statistic: summed(({ statistic }) => statistic),
        Expected: summed(({ expected }) => expected),
        Variance: summed(({ variance }) => variance),
      });
    }
    const correlations = stepCorrelations(triangle, links);
    if (options.show === 'steps') {
      return tabulate(correlations, {
        Step: ({ step }) => stepLabel(triangle, step),
        'Next step': ({ step }) => stepLabel(triangle, step + 1),
        Correlation: ({ correlation }) => correlation,
        Weight: ({ weight }) => weight,
      });
    }
    const verdicts = [
      { name: 'Calendar year', ...calendarTest(diagonalCounts(triangle, links), options.calendarlevel) },
      { name: 'Correlation', ...correlationTest(correlations, options.correlationlevel) },
    ];
    return tabulate(verdicts, {
      Test: ({ name }) => name,
      Statistic: ({ statistic }) => statistic,
      Expected: ({ expected }) => expected,
      Variance: ({ variance }) => variance,
      Level: ({ level }) => level,
      Lower: ({ lower }) => lower,
      Upper: ({ upper }) => upper,
      Found: ({ isRejected }) => (isRejected ? 'yes' : 'no'),
    });
  },
  example: {
    args: [INCURRED],
    pick: ['Calendar year', 'Expected'],
    gives: 4.8125,
    because: "R's ChainLadder gives that on this incurred triangle of Quarg and Mack (2004)",
  },
});

interface Residual {
  origin: number;
  age: number;
  actual: number;
  fitted: number;
  residual: number;
}

function residualTable(range: StaggeredTriangle, rows: readonly Residual[]): Table {
  if (rows.length === 0)
    refuse(range, 'no step has two link ratios that differ, so it has no residuals. Give more origins.');
  return tabulate(
    rows.toSorted((a, b) => a.origin - b.origin || a.age - b.age),
    {
      Origin: ({ origin }) => range.origins[origin],
      Age: ({ age }) => range.ages[age],
      Diagonal: ({ origin, age }) => diagonalOf(range, origin, age) + 1,
      Actual: ({ actual }) => actual,
      Fitted: ({ fitted }) => fitted,
      Residual: ({ residual }) => residual,
    },
  );
}

export const residuals = define({
  name: 'RESERVE.RESIDUALS',
  summary:
    'The standardised residuals of chain ladder, listed for charts against origin, age, diagonal or fitted amount.',
  source: `${MACK_1994}; England and Verrall (1999)`,
  returns:
    "A row for each cell: Origin, Age, Diagonal, Actual, Fitted and Residual, in standard deviations. Mack's amounts are cumulative, and those of odp increments.",
  args: { triangle },
  options: {
    model: option.oneOf("Mack's model, or the over-dispersed Poisson one of the bootstrap", ['mack', 'odp'], 'mack'),
    average: developmentOptions.average,
    ...linkOptions,
  },
  longFrom: 2500,
  run: ({ triangle }, options, note) => {
    const projection = develop(
      triangle,
      { average: options.average, tail: 1, ...linkSelectionOf(triangle, options) },
      note,
    );
    if (options.model === 'odp') {
      if (options.average !== 'volume') note('the odp model is fitted with volume weights, whatever the average.');
      return residualTable(triangle, standardised(fitOdp(projection, note)));
    }
    checkNotNegative(triangle, "Mack's variance");
    const links = linkResiduals(projection.steps, weightPowerOf(projection));
    return residualTable(
      triangle,
      links.map((link) => ({ ...link, age: link.step + 1, actual: link.to })),
    );
  },
  example: {
    args: [
      [
        ['Origin', 12, 24],
        [2023, 100, 140],
        [2024, 100, 160],
        [2025, 100, ''],
      ],
    ],
    pick: [2024, 'Residual'],
    gives: 0.707107,
    because: 'the factor is 1.5 and sigma is √2, so that is (1.6 - 1.5) × √100 / √2',
  },
});
