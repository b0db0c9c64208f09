import { sequence, sum, sumOf } from '../../src/numerics/vector';
import { BUSINESS } from '../../src/nonlife/lines';
import { bridgeFrom, claimsRows, PROVISION_ROWS, YEAR_BANDS, type Band } from '../../src/nonlife/reporting';
import { added, type Yearly } from '../../src/nonlife/years';
import * as arg from '../cells/arg';
import { atYearEnd, flowsOrBalances, kind } from '../cells/nonlife/calendar';
import { COVER_WANTED, provisions, readLines } from '../cells/nonlife/covers';
import { manual, SMALL_TRIANGLE } from '../cells/nonlife/examples';
import {
  afterDefault,
  cededTable,
  claimsTable,
  grossFlowsOf,
  grossTable,
  premiumsTable,
  totalUnder,
} from '../cells/nonlife/flowTable';
import { amountsByOrigin } from '../cells/nonlife/origins';
import { itemTable } from '../cells/nonlife/tables';
import { asOption } from '../cells/nonlife/yearly';
import { anyNumber, wholeNumber } from '../cells/numbers';
import * as option from '../cells/option';
import { summed, tabulate, type Column } from '../cells/result';
import { periodOption } from '../cells/timeline';
import { define } from '../define';

const template = (code: string): string => `The quantitative reporting template ${code}; ${manual('2.7.2')}`;

export const lineOfBusiness = define({
  name: 'BE.LOB',
  summary: 'The lines of business that a cover or a French statutory category may belong to.',
  source: `Regulation 2015/35, Annex I; ${manual('2.4 and 7.3')}`,
  returns: 'A row for each candidate, the likeliest first: Candidate, LoB, Name and Segment.',
  args: { cover: arg.range('The cover, or its French statutory category', COVER_WANTED) },
  options: {
    business: option.oneOf('Whether it is written directly, or accepted as reinsurance', BUSINESS, undefined),
  },
  run: ({ cover }, { business }) =>
    tabulate(readLines(cover, business), {
      Candidate: (_, index) => index + 1,
      LoB: ({ number }) => number,
      Name: ({ name }) => name,
      Segment: ({ segment }) => segment?.code ?? '',
    }),
  example: {
    args: ['Motor liability', 'business=proportional'],
    pick: [1, 'LoB'],
    gives: 16,
    because: 'that is its direct line, 4, plus 12',
  },
});

export const technicalProvisions = define({
  name: 'BE.S1701',
  summary: 'Technical provisions by line of business, gross, ceded and net, laid out like S.17.01.',
  source: template('S.17.01'),
  returns:
    'The rows R0060 to R0340, each with its Item, a column for each line of business that is present, and Total.',
  args: {
    provisions: provisions(
      'The best estimates. Rows of one line, and its accepted proportional business, are added up',
    ),
  },
  run: ({ provisions }) => ({
    header: ['Row', 'Item', ...provisions.map(({ segment }) => segment.name), 'Total'],
    rows: PROVISION_ROWS.map(([code, label, value]) => {
      const values = provisions.map(({ rows }) => sumOf(rows, value));
      return [code, label, ...values, sum(values)];
    }),
  }),
  example: {
    args: [
      [
        ['LoB', 'Premium', 'Claims', 'Claims ceded', 'Claims adjustment'],
        [4, -20, 500, 150, -2],
      ],
    ],
    pick: ['R0270', 'Total'],
    gives: 332,
    because: 'that is -20 + 500 - (150 - 2)',
  },
});

export const cashFlows = define({
  name: 'BE.S1801',
  summary: 'The undiscounted flows of the best estimate by year, in and out apart, laid out like S.18.01.',
  source: template('S.18.01'),
  returns:
    'By year to 30, then in three bands, and Total: benefits, expenses, premiums and other inflows of the premium provision, the same of the claims provision, and Recoverables.',
  args: {
    claims: claimsTable('The result of BE.CLAIMS, or several one under another; or 0'),
    premiums: premiumsTable('The result of BE.PREMIUM, or several one under another; or 0'),
  },
  options: {
    cededclaims: asOption(cededTable('The result of CEDED.DEFAULT on the ceded claims, or several one under another')),
    cededpremiums: asOption(cededTable('The same on the ceded premium provision')),
  },
  run: ({ claims, premiums }, { cededclaims, cededpremiums }) => {
    const banded = (amounts: Yearly): Column<Band> => summed((band) => band.of(amounts));
    const block = (name: string, table: typeof claims): Record<string, Column<Band>> => {
      const flows = grossFlowsOf(table);
      return {
        [`${name}: benefits`]: banded(flows.benefits),
        [`${name}: expenses`]: banded(flows.expenses),
        [`${name}: premiums`]: banded(flows.premiums),
        [`${name}: other inflows`]: banded(flows.otherInflows),
      };
    };
    return tabulate(YEAR_BANDS, {
      Year: ({ label }) => label,
      ...block('Premium', premiums),
      ...block('Claims', claims),
      Recoverables: banded(added(afterDefault(cededclaims), afterDefault(cededpremiums))),
    });
  },
  example: {
    args: [
      [
        ['Year', 'Payments', 'Handling', 'Investment'],
        [1, 100, 10, 1],
        [2, 50, 5, 0.5],
      ],
      0,
    ],
    pick: [1, 'Claims: expenses'],
    gives: 11,
    because: 'that is 10 + 1',
  },
});

export const claimsTriangle = define({
  name: 'BE.S1901',
  summary: 'A triangle of payments, best estimates or case reserves, laid out like S.19.01.',
  source: template('S.19.01'),
  returns:
    'The rows Prior, N-14 to N and Total: Origin, development years from 0, then for payments In current year and Sum of years, and for balances Year end.',
  args: { triangle: flowsOrBalances('Cumulative payments, or the balance at each age; gross, ceded or net') },
  options: {
    kind,
    years: option.number(
      'How many origin years have a row of their own; the public template has 10',
      wholeNumber(1, 100),
      15,
    ),
    discounted: option.range(
      'For a triangle of undiscounted best estimates, the discounted ones that Year end shows',
      'one for each origin, or origins beside them',
    ),
    ...periodOption,
  },
  run: ({ triangle }, { kind, years, discounted, period }) => {
    if (discounted && kind === 'flow')
      discounted.refuse('payments are not discounted. Add kind=balance, or leave it out.');
    const yearEnd = discounted && amountsByOrigin(discounted, triangle.origins, ['Present value', 'Best estimate']);
    const rows = claimsRows(atYearEnd(triangle, period), kind, years, yearEnd);
    const closing = ({ current, sumOfYears }: { current: number; sumOfYears: number }): number[] =>
      kind === 'flow' ? [current, sumOfYears] : [current];
    const total = { current: sumOf(rows, (row) => row.current), sumOfYears: sumOf(rows, (row) => row.sumOfYears) };
    return {
      header: [
        'Year',
        'Origin',
        ...sequence(years),
        `${years} & +`,
        ...(kind === 'flow' ? ['In current year', 'Sum of years'] : ['Year end']),
      ],
      rows: [
        ...rows.map((row) => [row.label, row.origin ?? '', ...row.cells.map((cell) => cell ?? ''), ...closing(row)]),
        ['Total', ...sequence(years + 2).map(() => ''), ...closing(total)],
      ],
    };
  },
  example: {
    args: [SMALL_TRIANGLE],
    pick: ['Total', 'In current year'],
    gives: 415,
    because: 'that is 15 + 100 + 300',
  },
});

export const bridge = define({
  name: 'BE.BRIDGE',
  summary: 'The bridge from a statutory or IFRS reserve to the best estimate, gross and net.',
  source: manual('4.1'),
  returns:
    'The rows Statutory, Prudence, Expenses, Future premiums and Discounting, which add up to Best estimate; with ceded, also Ceded, Default and Net best estimate.',
  args: {
    statutory: arg.number('The gross reserves that the best estimate replaces', anyNumber),
    provision: grossTable('The result of BE.CLAIMS or BE.PREMIUM, or several one under another'),
  },
  options: { ceded: asOption(cededTable('The result of CEDED.DEFAULT by year, or several one under another')) },
  run: ({ statutory, provision }, { ceded }) => {
    const bestEstimate = totalUnder(provision, 'Present value');
    const steps = bridgeFrom(statutory, grossFlowsOf(provision), bestEstimate);
    const net =
      ceded &&
      ([
        ['Ceded', -totalUnder(ceded, 'Before default')],
        ['Default', -totalUnder(ceded, 'Adjustment')],
        ['Net best estimate', bestEstimate - totalUnder(ceded, 'Recoverable')],
      ] as const);
    return itemTable([
      ['Statutory', statutory],
      ['Prudence', steps.prudence],
      ['Expenses', steps.expenses],
      ['Future premiums', steps.premiums],
      ['Discounting', steps.discounting],
      ['Best estimate', bestEstimate],
      ...(net ?? []),
    ]);
  },
  example: {
    args: [
      120,
      [
        ['Year', 'Payments', 'Handling', 'Present value'],
        [1, 100, 10, 108],
      ],
    ],
    pick: ['Prudence'],
    gives: -20,
    because: 'the reserve of 120 stands for payments of 100',
  },
});
