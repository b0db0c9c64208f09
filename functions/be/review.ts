import { backTest as testForecast, successiveUltimates, yearAgo } from '../../src/nonlife/backTest';
import { analyseChange } from '../../src/nonlife/change';
import { ledgerCheck, stabilityChecks } from '../../src/nonlife/ledger';
import { priorityOf, qualityOf } from '../../src/nonlife/quality';
import * as arg from '../cells/arg';
import { developmentOf, developmentOptions } from '../cells/development';
import { expenseOptions, sums } from '../cells/nonlife/basis';
import { dated, flowsOrBalances, kind } from '../cells/nonlife/calendar';
import { manual, SMALL_TRIANGLE } from '../cells/nonlife/examples';
import { netOfRecoveries } from '../cells/nonlife/flowTable';
import { readGradedItems } from '../cells/nonlife/grades';
import { amountsByOrigin } from '../cells/nonlife/origins';
import { itemTable } from '../cells/nonlife/tables';
import { amounts, amountsOption, asOption, inflation, PAYMENTS, yearly } from '../cells/nonlife/yearly';
import { anyNumber, notNegative, positive, wholeNumber } from '../cells/numbers';
import * as option from '../cells/option';
import { tabulate } from '../cells/result';
import { periodOption } from '../cells/timeline';
import { triangleTable } from '../cells/triangleTable';
import { define } from '../define';

const BY_ORIGIN = 'one for each origin, origins beside them, or a table with the column Reserve';

export const backTest = define({
  name: 'BE.BACKTEST',
  summary: "Last year's forecast against this year's payments, and the one-year result of each origin.",
  source: manual('3.2.5'),
  returns:
    'By origin and Total: Opening reserve, Expected, Paid, Gap, Closing reserve and Result (positive is favourable), Opening ultimate and Closing ultimate. With show=ultimates, those of successive closings.',
  args: { triangle: arg.triangle("Cumulative paid claims today; without its latest year, it is last year's") },
  options: {
    opening: option.range(
      'The undiscounted reserves held a year ago; by default, the chain ladder of that date',
      BY_ORIGIN,
    ),
    closing: option.range("The same origins' reserves today, likewise", BY_ORIGIN),
    show: option.oneOf('What the result holds', ['result', 'ultimates'], 'result'),
    closings: option.number('How many closings show=ultimates goes through', wholeNumber(2, 100), 5),
    ...developmentOptions,
    ...periodOption,
  },
  run: ({ triangle }, options, note) => {
    const [today, development] = [dated(triangle, options.period), developmentOf(triangle, options)];
    if (options.show === 'ultimates')
      return triangleTable(successiveUltimates(today, development, options.closings, note), 'Origin', '');
    const [opening, closing] = [options.opening, options.closing].map(
      (given) => given && amountsByOrigin(given, yearAgo(today).origins, ['Reserve', 'Provision']),
    );
    return tabulate(testForecast(today, development, { opening, closing }, note), {
      Origin: ({ label }) => label,
      ...sums({
        'Opening reserve': 'opening',
        Expected: 'expected',
        Paid: 'paid',
        Gap: 'gap',
        'Closing reserve': 'closing',
        Result: 'result',
        'Opening ultimate': 'openingUltimate',
        'Closing ultimate': 'closingUltimate',
      }),
    });
  },
  example: {
    args: [SMALL_TRIANGLE],
    pick: ['Total', 'Result'],
    gives: -45,
    because: 'a reserve of 100 was followed by payments of 115 and a reserve of 30',
  },
});

export const change = define({
  name: 'BE.CHANGE',
  summary: "The analysis of change: from one year-end's claims provision to the next, one cause at a time.",
  source: manual('3.2.5'),
  returns:
    'The rows Opening, Unwind, Expected payments, Expected expenses, Expected closing, Re-estimation, Inflation, Curve, Prior years, New claims and Closing; with paid, also Paid and Experience.',
  args: {
    opening: netOfRecoveries(amounts('The payments by year that were projected a year ago', { column: PAYMENTS })),
    closing: netOfRecoveries(
      amounts('Those projected today on the same origins, from the coming year', { column: PAYMENTS }),
    ),
    openingcurve: arg.curve('The risk-free spot rates a year ago'),
    closingcurve: arg.curve('The risk-free spot rates today'),
  },
  options: {
    current: netOfRecoveries(amountsOption("Future payments on the past year's own claims", { column: PAYMENTS })),
    paid: option.number('What was paid in the year on the earlier origins, to set against the expected', anyNumber, 0),
    inflation: asOption(
      inflation("The inflation assumed a year ago, where each projection is at its own date's prices"),
    ),
    closinginflation: asOption(inflation('That assumed today; by default, unchanged')),
    ...expenseOptions,
  },
  run: ({ opening, closing, openingcurve, closingcurve }, options) => {
    const today = { calendarYear: opening.calendarYear ? opening.calendarYear + 1 : closing.calendarYear };
    const steps = analyseChange(
      { payments: yearly(opening), curve: openingcurve, inflation: options.inflation?.(opening.calendarYear) },
      {
        payments: yearly(closing, today),
        curve: closingcurve,
        inflation: options.closinginflation?.(today.calendarYear),
      },
      yearly(options.current, today),
      { ...options, inflation: undefined },
    );
    const { paid } = options;
    return itemTable([
      ['Opening', steps.opening],
      ['Unwind', steps.unwind],
      ['Expected payments', -steps.expectedPayments],
      ['Expected expenses', -steps.expectedExpenses],
      ['Expected closing', steps.expectedClosing],
      ['Re-estimation', steps.reestimation],
      ['Inflation', steps.inflation],
      ['Curve', steps.curve],
      ['Prior years', steps.priorYears],
      ['New claims', steps.newClaims],
      ['Closing', steps.closing],
      ...(paid === 0
        ? []
        : ([
            ['Paid', paid],
            ['Experience', steps.expectedPayments - paid],
          ] as const)),
    ]);
  },
  example: {
    args: [[[110, 121]], 132, 0.1, 0.2, 'timing=end'],
    pick: ['Curve'],
    gives: -10,
    because: 'that is 132 / 1.2 - 132 / 1.1',
  },
});

export const ledger = define({
  name: 'BE.LEDGER',
  summary: "Checks a triangle's newest diagonal against the accounts, and its history against last year's triangle.",
  source: manual('3.3.1'),
  returns:
    'The rows Ledger and, with previous, History and each cell that changed: Triangle, Reference, Gap and Result, which is OK or FAILED.',
  args: {
    triangle: flowsOrBalances('Cumulative flows or balances, origins down and ages across'),
    booked: arg.number("The year's flow, or the closing balance, in the accounts", anyNumber),
  },
  options: {
    kind,
    previous: asOption(flowsOrBalances('The triangle as it was reported last time')),
    tolerance: option.number('The largest gap that passes, as an amount', notNegative, 0),
    ...periodOption,
  },
  run: ({ triangle, booked }, { kind, previous, tolerance, period }) =>
    tabulate(
      [
        ledgerCheck(dated(triangle, period), kind, booked, tolerance),
        ...(previous ? stabilityChecks(triangle, previous, tolerance) : []),
      ],
      {
        Check: ({ check }) => check,
        Triangle: ({ found }) => found,
        Reference: ({ reference }) => reference,
        Gap: ({ gap }) => gap,
        Result: ({ passes }) => (passes ? 'OK' : 'FAILED'),
      },
    ),
  example: { args: [SMALL_TRIANGLE, 410], pick: ['Ledger', 'Gap'], gives: 5, because: 'that is 15 + 100 + 300 - 410' },
});

export const quality = define({
  name: 'BE.QUALITY',
  summary: 'Grades each item of data by the worst of its three criteria, and ranks the work to do on it.',
  source: `Regulation 2015/35, Art. 19; ${manual('7.4')}`,
  returns: 'By item: Quality, Importance and Priority, from 1 (the most urgent) to 3, or none.',
  args: {
    items: arg.range(
      'The data dictionary',
      'records with Item, then Appropriateness, Completeness, Accuracy and Importance, each high, medium or low; or instead of the last, Impact',
    ),
  },
  options: {
    medium: option.number(
      'The Impact, a relative change in the provisions, from which importance is medium',
      positive,
      undefined,
    ),
    high: option.number('That from which it is high', positive, undefined),
  },
  run: ({ items }, thresholds) =>
    tabulate(readGradedItems(items, thresholds), {
      Item: ({ name }) => name,
      Quality: ({ grades }) => qualityOf(grades),
      Importance: ({ importance }) => importance,
      Priority: ({ grades, importance }) => priorityOf(qualityOf(grades), importance),
    }),
  example: {
    args: [
      [
        ['Item', 'Appropriateness', 'Completeness', 'Accuracy', 'Importance'],
        ['Paid', 'high', 'medium', 'high', 'low'],
      ],
    ],
    pick: ['Paid', 'Priority'],
    gives: 3,
    because: "the manual's grid gives that to medium quality of low importance",
  },
});
