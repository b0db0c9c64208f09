import { PERIODS, PERIODS_PER_YEAR } from '../../src/curves/flows';
import { rollCsm, type CsmPeriod } from '../../src/ifrs17/csm';
import { initialRecognition } from '../../src/ifrs17/initial';
import { ledgerOf } from '../../src/ifrs17/ledger';
import * as arg from '../cells/arg';
import { decimals } from '../cells/ifrs17/options';
import { notNegative } from '../cells/numbers';
import * as option from '../cells/option';
import { tabulate, withTotal, type Column } from '../cells/result';
import { alignedWith, seriesOption, valuesFrom } from '../cells/series';
import { TIME } from '../cells/timing';
import { riskAdjustment } from '../cells/protection/losses';
import { define } from '../define';

export const initial = define({
  name: 'IFRS17.INITIAL',
  summary: 'The contractual service margin, or the loss, of a group of contracts at initial recognition.',
  source: 'IFRS 17, paragraphs 32, 38 and 47',
  returns:
    'The present value of each kind of flow (outgo positive), the fulfilment cash flows, CSM and Loss component, with Value and Source.',
  args: {
    flows: arg.groupFlows('The expected cash flows, by time in years from recognition'),
    curve: arg.curve('The spot rates at recognition'),
    riskadjustment: riskAdjustment,
  },
  run: ({ flows, curve, riskadjustment }) => {
    const group = initialRecognition(flows, curve, riskadjustment);
    return {
      header: ['Item', 'Value', 'Source'],
      rows: [
        ['Premiums', group.premiums, 'Paragraph B65(a)'],
        ['Claims', group.claims, 'Paragraph B65(b)'],
        ['Expenses', group.expenses, 'Paragraph B65(f) to (l)'],
        ['Acquisition', group.acquisition, 'Paragraph B65(e)'],
        ...(group.investment === 0 ? [] : [['Investment component', group.investment, 'Paragraph B65(b)']]),
        ['Future cash flows', group.futureCashFlows, 'Paragraphs 33 and 36'],
        ['Risk adjustment', riskadjustment, 'Paragraph 37'],
        ['Fulfilment cash flows', group.fulfilmentCashFlows, 'Paragraph 32(a)'],
        ['CSM', group.csm, 'Paragraph 38'],
        ['Loss component', group.lossComponent, 'Paragraph 47'],
      ],
    };
  },
  example: {
    args: [
      [
        ['Time', 'Premiums', 'Claims'],
        [0, 900, 0],
        [1, 0, 200],
        [2, 0, 200],
        [3, 0, 200],
      ],
      0.05,
      120,
    ],
    pick: ['CSM'],
    gives: 235.35,
    because: 'this is IFRS 17, Illustrative Example 1A, which rounds it to 235',
  },
});

type Amount = Exclude<keyof CsmPeriod, 'rate' | 'releasedShare'>;

export const csm = define({
  name: 'IFRS17.CSM',
  summary: 'The roll-forward of the contractual service margin under the general model, period by period.',
  source: 'IFRS 17, paragraphs 44, 48 to 50, B96 and B119',
  returns:
    "By period and Total: Opening, Interest, Future service (the effect on the CSM), Release, Closing, Loss (the period's charge; a reversal is negative), Allocated, Loss component, and the Rate and Share released.",
  args: {
    opening: arg.openingBalance('The opening CSM'),
    curve: arg.curve('The spot rates locked in at initial recognition'),
    units: arg.series('The coverage units of each period, from the first that is rolled to the end of cover', {
      column: ['Coverage units', 'Units', 'Unités de couverture', 'Unités'],
      bounds: notNegative,
    }),
  },
  options: {
    changes: seriesOption(
      "Changes in fulfilment cash flows for future service, at each period's end; adverse is positive",
      {
        column: ['Changes', 'Change', 'Variations'],
      },
    ),
    loss: option.number('The opening loss component', notNegative, 0),
    allocated: seriesOption(
      "What paragraph 50(a) takes out of the loss component in each period, before that period's changes",
      {
        column: ['Allocated', 'Allocation'],
        bounds: notNegative,
      },
    ),
    elapsed: option.number('Years from initial recognition to the opening date', TIME, 0),
    period: option.oneOf('The length of each period', PERIODS, 'year'),
    decimals,
  },
  run: ({ opening, curve, units }, options, note) => {
    const periods = rollCsm(
      {
        openingCsm: opening.csm,
        openingLoss: options.loss || (opening.loss ?? 0),
        lockedInCurve: curve,
        elapsed: options.elapsed,
        periodsPerYear: PERIODS_PER_YEAR[options.period],
        coverageUnits: valuesFrom(units, 1),
        changes: alignedWith(units, options.changes),
        allocations: alignedWith(units, options.allocated),
        decimals: options.decimals,
      },
      note,
    );
    const balance = (key: Amount) => (period: CsmPeriod) => period[key];
    const movement = (key: Amount): Column<CsmPeriod> =>
      withTotal(balance(key), ledgerOf(options.decimals).total(periods.map((period) => period[key])));
    return tabulate(periods, {
      Period: (_, index) => index + 1,
      Opening: balance('opening'),
      Interest: movement('interest'),
      'Future service': movement('futureService'),
      Release: movement('release'),
      Closing: balance('closing'),
      Loss: movement('loss'),
      Allocated: movement('allocated'),
      'Loss component': balance('lossComponent'),
      Rate: ({ rate }) => rate,
      'Share released': ({ releasedShare }) => releasedShare,
    });
  },
  example: {
    args: [235.35, 0.05, [[1, 1, 1]], 'decimals=2'],
    pick: [1, 'Release'],
    gives: 82.37,
    because: 'this is IFRS 17, Illustrative Example 2, which rounds it to 82',
  },
});
