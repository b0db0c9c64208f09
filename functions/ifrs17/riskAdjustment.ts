import { InputError, type Note } from '../../src/errors';
import { shareByWeight } from '../../src/ifrs17/riskAdjustment';
import { apportion, booked } from '../../src/numerics/money';
import { sum } from '../../src/numerics/vector';
import { riskMargin } from '../../src/solvency/riskMargin';
import * as arg from '../cells/arg';
import { percentLabel } from '../cells/levels';
import { amounts } from '../cells/nonlife/yearly';
import { anyNumber, notNegative, wholeNumber } from '../cells/numbers';
import * as option from '../cells/option';
import { LABEL_COLUMNS } from '../cells/protection/columns';
import { ByName, nameIn } from '../cells/protection/groups';
import { checkNotByDate, loss, riskAdjustment, SPREAD_COLUMNS, type Loss } from '../cells/protection/losses';
import { CONFIDENCE, measureOption } from '../cells/protection/riskOptions';
import { readRecords } from '../cells/records';
import { summed, tabulate, withTotal } from '../cells/result';
import { withoutTrailingZeros } from '../cells/series';
import { define } from '../define';

/** With fewer outcomes beyond it, a level is mostly noise. */
const THIN_TAIL = 10;

function noteBasis({ count }: Loss, level: number, note: Note): void {
  if (count === undefined) note('the loss is taken as normal.');
  else if (count * (1 - level) < THIN_TAIL - 1e-9)
    note(`fewer than ${THIN_TAIL} of the ${count} outcomes lie in the tail.`);
}

export const ra = define({
  name: 'IFRS17.RA',
  summary:
    'The risk adjustment by value at risk or conditional tail expectation, with the confidence level to disclose.',
  source: 'IFRS 17, paragraphs 37, 119 and B86 to B92',
  returns:
    'Mean, Std dev, the quartiles, VaR, CTE, Risk adjustment and the Confidence level that it is equivalent to, with Value and Source.',
  args: { loss, confidence: arg.number('The level of the measure', CONFIDENCE) },
  options: {
    measure: measureOption,
    mean: option.number('The best estimate, where only a standard deviation is given', anyNumber, 0),
  },
  run: ({ loss, confidence }, options, note) => {
    if (options.mean !== 0 && (loss.mean !== 0 || loss.count))
      throw new InputError('mean: the loss has a mean of its own. Leave the option out.');
    const mean = loss.mean + options.mean;
    const excess = loss.excess(options.measure, confidence);
    if (excess < 0) note('the quantile lies below the mean, so the risk adjustment is nil. Consider measure=cte.');
    const adjustment = Math.max(0, excess);
    const isAsAsked = (options.measure === 'var' && excess >= 0) || loss.deviation === 0;
    const level = percentLabel(confidence);
    noteBasis(loss, confidence, note);
    return {
      header: ['Item', 'Value', 'Source'],
      rows: [
        ['Mean', mean, 'Paragraph 33(a)'],
        ['Std dev', loss.deviation, loss.count ? `${loss.count} outcomes` : 'As given'],
        ['Lower quartile', mean + loss.excess('var', 0.25), 'At 25%'],
        ['Upper quartile', mean + loss.excess('var', 0.75), 'At 75%'],
        ['VaR', mean + loss.excess('var', confidence), `At ${level}`],
        ['CTE', mean + loss.excess('cte', confidence), `Beyond ${level}`],
        ['Risk adjustment', adjustment, `Paragraph 37: ${options.measure === 'var' ? 'VaR' : 'CTE'} less the mean`],
        ['Confidence level', isAsAsked ? confidence : loss.confidence(adjustment), 'Paragraph 119'],
      ],
    };
  },
  example: {
    args: [1000, 0.7, 'measure=cte'],
    pick: ['Risk adjustment'],
    gives: 1158.98,
    because: 'that is 1000 times the normal density at the 70% quantile, over 30%',
  },
});

export const costOfCapital = define({
  name: 'IFRS17.COSTOFCAPITAL',
  summary: 'The risk adjustment as the discounted cost of holding capital for non-financial risk.',
  source: 'IFRS 17, paragraphs 37 and B91',
  returns:
    "By Year from 0 and Total: Capital, Discount factor (to the year's end), Value, and the Risk adjustment at the start of each year.",
  args: {
    capital: amounts('The capital for non-financial risk by year, from year 0, the valuation date', {
      column: ['Capital', 'SCR'],
      firstYear: 0,
      bounds: notNegative,
    }),
    curve: arg.curve('The spot rates'),
    coc: arg.number('The cost-of-capital rate', {
      allows: (rate) => rate > 0 && rate <= 1,
      wanted: 'a decimal above 0 and at most 1, such as 0.06 or 6%',
    }),
  },
  run: ({ capital, curve, coc }) => {
    if (capital.start !== 0)
      capital.input.refuse(`it starts at year ${capital.start}. Give the capital from year 0, the valuation date.`);
    const years = riskMargin(withoutTrailingZeros(capital.values), curve, { rate: coc, lambda: 1, floor: 0 });
    let later = 0;
    const toCome = years
      .toReversed()
      .map(({ cost }) => (later += cost))
      .reverse();
    return tabulate(years, {
      Year: ({ year }) => year,
      Capital: ({ scr }) => scr,
      'Discount factor': ({ discountFactor }) => discountFactor,
      Value: summed(({ cost }) => cost),
      'Risk adjustment': ({ year }) => toCome[year] / curve.discount(year),
    });
  },
  example: {
    args: [[[100, 70, 30]], 0.02, 0.06],
    pick: ['Total'],
    gives: 11.6154,
    because: 'that is 6% × (100 / 1.02 + 70 / 1.02² + 30 / 1.02³)',
  },
});

export const confidence = define({
  name: 'IFRS17.CONFIDENCE',
  summary: 'The confidence level that a risk adjustment is equivalent to, however it was set.',
  source: 'IFRS 17, paragraph 119',
  returns: 'One figure: the chance that the loss exceeds its mean by no more than the risk adjustment.',
  args: { riskadjustment: riskAdjustment, loss },
  run: ({ riskadjustment, loss }) => {
    if (loss.deviation === 0) throw new InputError('loss: it does not vary, so it has no levels. Give its spread.');
    return loss.confidence(riskadjustment);
  },
  example: {
    args: [1000, 1000],
    gives: 0.8413,
    because: 'a normal loss stays within one standard deviation above its mean that often',
  },
});

const SHARE_COLUMNS = {
  group: LABEL_COLUMNS.group,
  other: [...LABEL_COLUMNS.point, 'Segment', 'Origin', 'Name', 'Nom'],
  ...SPREAD_COLUMNS,
  weight: ['Weight', 'Poids'],
} as const;

export const allocate = define({
  name: 'IFRS17.ALLOCATE',
  summary: 'A risk adjustment shared among groups, by their variances or by any weights.',
  source: 'IFRS 17, paragraphs 24 and B88; for independent groups, shares by variance are marginal contributions',
  returns: 'By Group and Total: Variance or Weight, Share and Risk adjustment.',
  args: {
    riskadjustment: riskAdjustment,
    groups: arg.range(
      'The groups, each with its variance or weight',
      'records with Group or Point, and Weight, Variance or Std dev',
    ),
  },
  options: {
    decimals: option.number(
      'Rounds the parts to this many places, so that they add back',
      wholeNumber(0, 10),
      undefined,
    ),
  },
  run: ({ riskadjustment, groups }, { decimals }, note) => {
    const { rows, has } = readRecords(groups, SHARE_COLUMNS, [
      ['group', 'other'],
      ['weight', 'variance', 'deviation'],
    ]);
    const key = has('weight') ? 'weight' : has('variance') ? 'variance' : 'deviation';
    checkNotByDate(groups);
    if (key !== 'weight') note('the rows are taken as independent.');
    const byName = new ByName(groups, () => ({ weight: 0 }));
    for (const row of rows) {
      const amount = row.amount(key, notNegative);
      byName.of(nameIn(groups, row, has('group') ? 'group' : 'other')).weight +=
        key === 'deviation' ? amount ** 2 : amount;
    }
    const { entries } = byName;
    const weights = entries.map(([, { weight }]) => weight);
    if (!(sum(weights) > 0 && sum(weights) < Infinity))
      groups.refuse(`its figures under ${SHARE_COLUMNS[key][0]} give no shares. Enter one above 0, and none so large.`);
    const whole = booked(riskadjustment, decimals);
    const [shares, parts] = [shareByWeight(1, weights), apportion(whole, weights, decimals)];
    return tabulate(entries, {
      Group: ([name]) => name,
      [key === 'weight' ? 'Weight' : 'Variance']: summed((_, group) => weights[group]),
      Share: withTotal((_, group) => shares[group], 1),
      'Risk adjustment': withTotal((_, group) => parts[group].toNumber(), whole.toNumber()),
    });
  },
  example: {
    args: [
      100,
      [
        ['Group', 'Std dev'],
        ['Motor', 30],
        ['Home', 40],
      ],
    ],
    pick: ['Motor', 'Risk adjustment'],
    gives: 36,
    because: 'that is 30² / (30² + 40²) of it',
  },
});
