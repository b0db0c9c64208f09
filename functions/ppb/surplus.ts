import { InputError } from '../../src/errors';
import { DEADLINE, FLAT_RATE, flatSurplus, simplifiedFlows } from '../../src/savings/surplus/methods';
import { CAPS, overallSurplus, scenarioSurplus, surplusValue } from '../../src/savings/surplus/stochastic';
import * as arg from '../cells/arg';
import { dropPadding } from '../cells/cell';
import { orResultOf } from '../cells/fromResult';
import type { Input } from '../cells/input';
import { anyNumber, notNegative, positive, share, wholeNumber } from '../cells/numbers';
import * as option from '../cells/option';
import { summed, tabulate } from '../cells/result';
import { benefits } from '../cells/savings/benefits';
import { byScenario, scenarioReader } from '../cells/savings/byScenario';
import { wholeScr } from '../cells/solvency/results';
import { define } from '../define';
import { eligibleArgument as eligible, GUIDANCE, ineligible } from './common';

function countedScenarios(input: Input | undefined, count: number): (scenario: number) => boolean {
  if (!input) return () => true;
  const filled = dropPadding(input.cells);
  if (input.cells.length < count || filled.length > count || filled[0]?.length > 1)
    input.refuse(`give one column, with a row for each of the ${count} scenarios.`);
  return (scenario) => {
    const [cell] = input.cells[scenario];
    return option.booleanIn(cell || false) ?? input.reject(cell, `row ${scenario + 1}`, 'true or false');
  };
}

export const surplus = define({
  name: 'PPB.SURPLUS',
  summary: 'The admissible PPB by the stochastic method: the value of its releases, paid as policyholders leave.',
  source: `${GUIDANCE}, first method`,
  returns: 'One figure.',
  args: {
    eligible,
    releases: byScenario('Gross releases of the PPB', ['Release', 'PPB release', 'Releases', 'Reprise'], notNegative),
    exits: byScenario(
      'Exit rates, deaths and lapses together, or one for all years',
      ['Exit rate', 'Exits', 'Taux de sortie'],
      share,
    ),
    deflators: byScenario('Deflators, from each year to today', ['Deflator', 'Déflateur', 'Discount factor'], positive),
  },
  options: {
    lag: option.number('Years from a release to its first exit', wholeNumber(0, 100), 1),
    cap: option.oneOf(
      'Where the value is held to the book amount: in each scenario, on the mean, or nowhere',
      CAPS,
      'scenario',
    ),
    book: option.number('The cap; by default the eligible and ineligible amounts together', positive, undefined),
    ineligible,
    final: option.flag('Whether everyone leaves in the last year; otherwise what is then unpaid has no value'),
    distressed: option.range(
      'The only scenarios whose value counts, for a more prudent figure',
      'a column of true or false',
    ),
  },
  run: ({ eligible, releases, exits, deflators }, options) => {
    const { lag, cap, ineligible, final, book = eligible + ineligible } = options;
    const { years } = deflators;
    if (years <= lag)
      deflators.input.refuse(
        `they end at year ${years}, before any release is paid at a lag of ${lag}. Give more years, across the sheet.`,
      );
    // Such a column would be read as that many scenarios of one year each.
    const upright = [releases, exits].find((each) => each.years === 1 && each.scenarios === years);
    if (upright && years > 2 && deflators.scenarios === 1)
      upright.input.refuse(
        'it is a column, with a figure for each year of the deflators. Put the years across, with TRANSPOSE.',
      );
    const count = Math.max(releases.scenarios, exits.scenarios, deflators.scenarios);
    const releasesOf = scenarioReader(releases, count, years, 'zero');
    const exitsOf = scenarioReader(exits, count, years, 'flat');
    const deflatorsOf = scenarioReader(deflators, count, years, 'refuse');
    const isCounted = countedScenarios(options.distressed, count);
    let total = 0;
    for (let scenario = 0; scenario < count; scenario++) {
      const path = {
        years,
        releases: releasesOf(scenario),
        exits: exitsOf(scenario),
        deflators: deflatorsOf(scenario),
      };
      if (isCounted(scenario))
        total += scenarioSurplus(surplusValue(path, { eligible, ineligible, lag, final }), book, cap);
    }
    return overallSurplus(total / count, book, cap);
  },
  example: {
    args: [10, 10, [[0.04, 0.05, 0.12, 0.16]], [[1, 1.02, 1.01, 1.03]], 'lag=0'],
    gives: 3.31756288,
    because: 'the exits pay 0.4, 0.48, 1.0944 and 1.284096 of the 10',
  },
});

export const simplified = define({
  name: 'PPB.SIMPLIFIED',
  summary: 'The admissible PPB by the simplified method: released in year 8, and paid in step with the benefits.',
  source: `${GUIDANCE}, second method`,
  returns: 'By Year and Total: Benefits, their Pattern, the Cash flow of the PPB, its Discount factor and its Value.',
  args: {
    eligible,
    benefits: benefits('The expected with-profit benefits, undiscounted, as in S.13.01'),
    curve: arg.curve('The risk-free curve'),
  },
  options: { start: option.number('The year in which the PPB reaches the accounts', wholeNumber(1, 100), DEADLINE) },
  run: ({ eligible, benefits: { amounts, buckets }, curve }, { start }, note) => {
    const cut = buckets.find(([first, last]) => first < start && start <= last);
    if (cut)
      throw new InputError(`benefits: year ${start} falls inside the bucket ${cut.join('-')}. Split the bucket there.`);
    const flows = simplifiedFlows(eligible, amounts, (year) => curve.discount(year), start);
    if (flows.reduce((total, { value }) => total + value, 0) > eligible * (1 + 1e-12))
      note('negative rates put the value above the eligible amount. No cap is applied.');
    return tabulate(flows, {
      Year: ({ year }) => year,
      Benefits: summed(({ amount }) => amount),
      Pattern: summed(({ pattern }) => pattern),
      'Cash flow': summed(({ flow }) => flow),
      'Discount factor': ({ discount }) => discount,
      Value: summed(({ value }) => value),
    });
  },
  example: {
    args: [80, [[50, 50, 50, 50, 50, 50, 50, 30, 10]], 0.01],
    pick: ['Total', 'Value'],
    gives: 73.6958,
    because: 'that is 60 / 1.01^8 + 20 / 1.01^9',
  },
});

export const flat = define({
  name: 'PPB.FLAT',
  summary: 'The admissible PPB at the flat rate, which the ACPR allowed for the 2019 closing only.',
  source: `${GUIDANCE}, third method`,
  returns: 'One figure.',
  args: { eligible },
  options: { rate: option.number('The share that counts', share, FLAT_RATE) },
  run: ({ eligible }, { rate }) => flatSurplus(eligible, rate),
  example: { args: [4_000_000], gives: 2_800_000, because: 'that is 70% of it' },
});

export const ratio = define({
  name: 'PPB.RATIO',
  summary: 'The solvency ratio, without and with the admissible PPB.',
  source: 'Directive 2009/138, Art. 78(3) and 91',
  returns: 'Own funds, SCR and Ratio: Without surplus funds, With surplus funds, and their Difference.',
  args: {
    funds: orResultOf('ALM.SCR', [['Own funds', 'Value']], arg.number('Own funds without surplus funds', anyNumber)),
    scr: { ...wholeScr, help: 'The SCR, which surplus funds do not change' },
    surplus: orResultOf(
      'ALM.BE, ALM.SCR or PPB.SIMPLIFIED',
      [
        ['Surplus funds', 'Value'],
        ['Total', 'Value', 'Benefits'],
      ],
      arg.number('The surplus funds', notNegative),
    ),
  },
  run: ({ funds, scr: { value: scr }, surplus }) => ({
    header: ['Item', 'Own funds', 'SCR', 'Ratio'],
    rows: [
      ['Without surplus funds', funds, scr, funds / scr],
      ['With surplus funds', funds + surplus, scr, (funds + surplus) / scr],
      ['Difference', surplus, 0, surplus / scr],
    ],
  }),
  example: { args: [8, 5, 3], pick: ['With surplus funds', 'Ratio'], gives: 2.2, because: 'that is (8 + 3) / 5' },
});
