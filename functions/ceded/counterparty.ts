import { InputError, type Note } from '../../src/errors';
import {
  article61,
  defaultByYear,
  exactAdjustment,
  simplifiedAdjustment,
  STANDARD_RECOVERY,
  type Reinsurer,
} from '../../src/nonlife/counterparty';
import * as arg from '../cells/arg';
import { orResultOf } from '../cells/fromResult';
import { sums, tableTiming, timeColumns, yearColumn } from '../cells/nonlife/basis';
import { manual } from '../cells/nonlife/examples';
import { cededTable, exposuresOf } from '../cells/nonlife/flowTable';
import { probability, readReinsurers } from '../cells/nonlife/reinsurers';
import { anyNumber, share } from '../cells/numbers';
import * as option from '../cells/option';
import { tabulate } from '../cells/result';
import { define } from '../define';

const adjustmentColumns = sums({
  'Before default': 'presentValue',
  Adjustment: 'adjustment',
  Recoverable: 'recoverable',
});

function checkRecoveries(panel: readonly Reinsurer[], isSimplified: boolean, note: Note): void {
  if (isSimplified && panel.some(({ recovery }) => recovery !== STANDARD_RECOVERY))
    throw new InputError('recovery: Art. 61 fixes it at 50%. Leave it out, or use method=exact.');
  if (isSimplified && panel.some((each) => each.probability(1) !== each.probability(2)))
    note('Art. 61 uses the probability of year 1 alone.');
  if (panel.some(({ recovery }) => recovery > STANDARD_RECOVERY))
    note('a recovery rate above 50% needs a reliable basis (Art. 42).');
}

export const counterpartyDefault = define({
  name: 'CEDED.DEFAULT',
  summary: "The adjustment for reinsurers' default, which is added to the amount recoverable from them.",
  source: `Regulation 2015/35, Art. 42 and 61; ${manual('5.4')}`,
  returns:
    'By year and Total: Ceded, Exposure, Probability (of default by then), Loss, Cash flow, Time and Discount factor; or by reinsurer: Share, PD and, if simplified, Modified duration. Both end with Before default, Adjustment (a loss is negative) and Recoverable.',
  args: {
    flows: cededTable('Ceded flows by year, such as the result of CEDED.PROPORTIONAL'),
    pd: arg.range(
      'The probability of default within a year',
      'one probability, one for each year, a rating, a step written as CQS2, or records with Name, Share, PD or Step, and optionally Recovery',
    ),
    curve: arg.curve('The risk-free spot rates'),
  },
  options: {
    method: option.oneOf(
      'Year by year (Art. 42), or from the duration (Art. 61), which is shown by reinsurer',
      ['exact', 'simplified'],
      'exact',
    ),
    recovery: option.number('The share of the amount owed that is recovered on default', share, STANDARD_RECOVERY),
    setoff: option.oneOf(
      'Whether premiums owed to the reinsurer are set off against what it owes',
      ['yes', 'no'],
      'yes',
    ),
    show: option.oneOf('What the rows of the exact method are', ['years', 'reinsurers'], 'years'),
    timing: tableTiming,
  },
  run: ({ flows, pd, curve }, { method, recovery, setoff, show, timing }, note) => {
    const panel = readReinsurers(pd, recovery);
    const isSimplified = method === 'simplified';
    checkRecoveries(panel, isSimplified, note);
    const recoverable = {
      flows: flows.main,
      exposures: exposuresOf(flows, setoff === 'yes'),
      curve,
      schedule: flows.schedule(timing),
    };
    const adjustments = panel.map((each) => (isSimplified ? simplifiedAdjustment : exactAdjustment)(recoverable, each));
    if (adjustments.some(({ adjustment }) => adjustment > 0))
      note('with premiums set off, a default would be a gain. To count losses only, add setoff=no.');
    if (!isSimplified && show === 'years') {
      return tabulate(defaultByYear(recoverable, panel), {
        ...yearColumn,
        ...sums({ Ceded: 'cashFlow', Exposure: 'exposure' }),
        Probability: (year) => year.probability,
        ...sums({ Loss: 'loss', 'Cash flow': 'expected' }),
        ...timeColumns,
        ...adjustmentColumns,
      });
    }
    return tabulate(adjustments, {
      Reinsurer: ({ reinsurer }) => reinsurer.name,
      Share: ({ reinsurer }) => reinsurer.share,
      PD: ({ reinsurer }) => reinsurer.probability(1),
      ...(isSimplified && { 'Modified duration': ({ duration }: { duration?: number }) => duration ?? '' }),
      ...adjustmentColumns,
    });
  },
  example: {
    args: [[[1100, 1210]], 0.1, 0.1, 'timing=end'],
    pick: ['Total', 'Adjustment'],
    gives: -145,
    because: 'each flow is worth 1000, and half is lost of 1000 × 0.1 + 1000 × 0.19',
  },
});

export const simpleDefault = define({
  name: 'CEDED.SIMPLEDEFAULT',
  summary: 'The simplified adjustment for default, where a recoverable is known but not its flows.',
  source: 'Regulation 2015/35, Art. 61',
  returns: 'One figure, 0 or negative.',
  args: {
    recoverable: orResultOf(
      'CEDED.GROSSTONET',
      [['Total', 'Ceded', 'Net basis']],
      arg.number('The discounted amount recoverable', anyNumber),
    ),
    duration: arg.number('Its modified duration', {
      wanted: 'a number of years other than 0',
      allows: (years) => years !== 0,
    }),
    pd: probability('The probability of default within a year'),
  },
  run: ({ recoverable, duration, pd }) => article61(recoverable, duration, pd),
  example: { args: [990, 2, 0.01], gives: -10, because: 'that is -0.5 × 0.01 / 0.99 × 2 × 990' },
});
