import { InputError } from '../../src/errors';
import { isHeld, isPremiumAllocation, liabilityTerms, type Close } from '../../src/ifrs17/accounts';
import { balanceSheets, hasBothSigns } from '../../src/ifrs17/statements/balanceSheet';
import { csmByBand } from '../../src/ifrs17/statements/csmBands';
import { journalOf } from '../../src/ifrs17/statements/journal';
import { profitOrLoss, revenueAnalysis } from '../../src/ifrs17/statements/performance';
import { asHeld, byComponent, byCoverage } from '../../src/ifrs17/statements/reconciliations';
import { gather, totalOf } from '../../src/ifrs17/statements/totals';
import * as arg from '../cells/arg';
import { bandLabels, bands } from '../cells/ifrs17/bands';
import { eachGroup, groupKey, PERIOD } from '../cells/ifrs17/byGroup';
import { measurement as results } from '../cells/ifrs17/closeTable';
import { EXAMPLE_FLOWS, EXAMPLE_RESULTS } from '../cells/ifrs17/examples';
import { tableOption } from '../cells/ifrs17/options';
import { arrears, FLOWS_ACCEPTED, readProjections } from '../cells/ifrs17/projections';
import {
  byColumn,
  contractsOption,
  groupOption,
  investmentOption,
  investmentReturns,
  ofContracts,
  paragraph,
  portfoliosIn,
  selected,
  selection,
  statementTable,
} from '../cells/ifrs17/statementTable';
import { anyNumber } from '../cells/numbers';
import * as option from '../cells/option';
import { define } from '../define';

const by = option.oneOf('What each column is for', ['period', 'group'], 'period');
const EXAMPLE_2 = 'this is the first year of IFRS 17, Illustrative Example 2';

export const pnl = define({
  name: 'IFRS17.PNL',
  summary: 'Profit or loss and other comprehensive income, by period or by group.',
  source: 'IFRS 17, paragraphs 80 to 92',
  returns:
    'Insurance revenue, Insurance service expenses, Net reinsurance expenses, Insurance service result, Insurance finance expenses, Profit, OCI and Comprehensive income, with their parts, by period and Total. Expenses are positive.',
  args: { results },
  options: { ...selection, by, investment: investmentOption },
  run: ({ results }, options) => {
    const { investment } = options;
    if (options.by === 'group')
      investment?.refuse('it is by period, and the columns are by group. Leave out one or the other.');
    const { ledger } = results;
    const closes = selected(results, options);
    const returnOf = investmentReturns(investment, results);
    const linesOf = (some: readonly Close[]): ReturnType<typeof profitOrLoss> =>
      profitOrLoss(some, ledger.total([...new Set(some.map(({ period }) => period))].map(returnOf)), ledger);
    return statementTable(
      [...byColumn(closes, options.by), ['Total', closes] as const].map(([heading, own]) => [heading, linesOf(own)]),
    );
  },
  example: { args: [EXAMPLE_RESULTS], pick: ['Profit', 1], gives: 83.37, because: EXAMPLE_2 },
});

export const revenue = define({
  name: 'IFRS17.REVENUE',
  summary: 'What insurance revenue is made of, by period or by group.',
  source: 'IFRS 17, paragraphs 106, B124 and B125',
  returns: 'Expected claims and expenses, the releases and the other parts of Insurance revenue, by period and Total.',
  args: { results },
  options: { ...selection, by },
  run: ({ results }, options) => {
    const closes = ofContracts(selected(results, options), 'issued');
    const columns = [...byColumn(closes, options.by), ['Total', closes] as const];
    return statementTable(columns.map(([heading, own]) => [heading, revenueAnalysis(own, results.ledger)]));
  },
  example: { args: [EXAMPLE_RESULTS], pick: ['Insurance revenue', 1], gives: 322.37, because: EXAMPLE_2 },
});

export const balance = define({
  name: 'IFRS17.BALANCE',
  summary: 'The balance sheet at the opening and at each close.',
  source: 'IFRS 17, paragraphs 78 and 79',
  returns:
    'Assets, Liabilities and Equity with their parts, then the components of the contracts issued, under Opening and each period.',
  args: { results },
  options: {
    ...selection,
    assets: option.number('Cash and investments at the opening of results', anyNumber, 0),
    investment: investmentOption,
    portfolios: tableOption(
      'The portfolios within which groups are set off; by default, each stands alone',
      'records with Group and Portfolio',
    ),
  },
  run: ({ results }, options, note) => {
    const [{ period: first }] = selected(results, options);
    // Cash and equity build up from the start, whichever periods are shown.
    const byPeriod = gather(selected(results, { ...options, first: undefined }), ({ period }) => period);
    const returnOf = investmentReturns(options.investment, results);
    const periods = [...byPeriod].map(([period, closes]) => ({ period, closes, investmentReturn: returnOf(period) }));
    const assets = results.ledger.book(options.assets);
    const sheets = balanceSheets({ periods, assets, portfolioOf: portfoliosIn(options.portfolios) }, results.ledger);
    if (!options.portfolios && [...byPeriod.values()].some(hasBothSigns))
      note(
        'no group is set off against another. To do so within portfolios (paragraph 78), give the option portfolios.',
      );
    const skipped = periods.findIndex(({ period }) => period === first);
    return statementTable(
      sheets
        .slice(skipped)
        .map((lines, index) => [index === 0 ? 'Opening' : periods[skipped + index - 1].period, lines]),
    );
  },
  example: {
    args: [EXAMPLE_RESULTS],
    pick: ['Liabilities', 1],
    gives: 616.63,
    because: `${EXAMPLE_2}, which rounds it to 617`,
  },
});

export const reconcile = define({
  name: 'IFRS17.RECONCILE',
  summary: 'The reconciliation from opening to closing balances: by coverage and claims (100), or by component (101).',
  source: 'IFRS 17, paragraphs 98 to 105',
  returns:
    'From Opening to Closing, an increase in the liability being positive. For 100: LRC excluding loss, Loss component, LIC cash flows, LIC risk adjustment and Total. For 101: Future cash flows, Risk adjustment, CSM and Total.',
  args: {
    results,
    paragraph: arg.number('The paragraph of IFRS 17: 100 by coverage and claims, or 101 by component', {
      wanted: '100 or 101',
      allows: (value) => value === 100 || value === 101,
    }),
  },
  options: { ...selection, contracts: contractsOption },
  run: (args, options, note) => {
    const { ledger } = args.results;
    const all = ofContracts(selected(args.results, options), options.contracts, note);
    const closes = args.paragraph === 100 ? all : all.filter(({ model }) => !isPremiumAllocation(model));
    if (closes.length === 0)
      throw new InputError('paragraph: 101 does not apply to groups under the PAA, and there are no others. Give 100.');
    const table = (args.paragraph === 100 ? byCoverage : byComponent)(totalOf(closes, ledger), ledger);
    const { columns, rows } = isHeld(closes[0].model) ? asHeld(table) : table;
    const closingOf = (label: string, some: readonly Close[]): (string | number)[] => [
      label,
      ...columns.map(() => ''),
      ledger.total(liabilityTerms(totalOf(some, ledger).closing)),
      paragraph('100'),
    ];
    const allocated = all.filter(({ model }) => isPremiumAllocation(model));
    return {
      header: ['Item', ...columns, 'Total', 'Source'],
      rows: [
        ...rows.map(([label, source, amounts]) => [label, ...amounts, ledger.total(amounts), paragraph(source)]),
        ...(closes.length < all.length
          ? [closingOf('Groups under the PAA', allocated), closingOf('All groups', all)]
          : []),
      ],
    };
  },
  example: {
    args: [EXAMPLE_RESULTS, 101],
    pick: ['Closing', 'Total'],
    gives: 616.63,
    because: `${EXAMPLE_2}, which rounds it to 617`,
  },
});

export const runoff = define({
  name: 'IFRS17.RUNOFF',
  summary: 'When the CSM that remains at a close is expected to be released, in time bands.',
  source: 'IFRS 17, paragraph 109',
  returns: 'By band and Total: the CSM of each group, and of them all under CSM.',
  args: {
    results,
    flows: arg.range('The expected cash flows at that close, for their coverage units', FLOWS_ACCEPTED),
  },
  options: {
    bands,
    at: option.number('The period at whose end the CSM is taken; by default, the first', PERIOD, undefined),
    group: groupOption,
    contracts: contractsOption,
    arrears,
  },
  run: ({ results, flows }, options, note) => {
    const { ledger } = results;
    const all = ofContracts(
      selected(results, { ...options, first: undefined, last: undefined }),
      options.contracts,
      note,
    );
    const [first, last] = [results.closes[0].period, results.closes[results.closes.length - 1].period];
    const { at = first } = options;
    if (at < first || at > last)
      throw new InputError(`at: results has periods ${first} to ${last}, and no period ${at}. Give one of them.`);
    if (options.at === undefined && last > first)
      note(`the bands count from the end of period ${at}. The option at chooses another.`);
    const { entries } = readProjections(flows, { isHeld: isHeld(all[0].model) });
    const flowsOf = new Map(entries.map(({ name, value }) => [groupKey(name), value]));
    const closes = all.filter(({ period, closing }) => period === at && closing.csm !== 0);
    const basis = { bands: options.bands, arrears: options.arrears, earliest: at };
    const parts = eachGroup(
      closes,
      ({ group }) => group,
      note,
      (close, own) => {
        const projection = flowsOf.get(groupKey(close.group)) ?? (closes.length === 1 ? flowsOf.get('') : undefined);
        return csmByBand(
          close,
          projection ?? flows.missing('there are no rows, and a CSM remains. Add its estimate.'),
          basis,
          ledger,
          own,
        );
      },
    );
    const shown = closes.length > 1 ? parts : [];
    const rowOf = (label: string, amountOf: (own: number[]) => number): (string | number)[] => [
      label,
      ...shown.map(amountOf),
      ledger.total(parts.map(amountOf)),
    ];
    return {
      header: ['Band', ...shown.map((_, index) => closes[index].group), 'CSM'],
      rows: [
        ...bandLabels(options.bands).map((label, band) => rowOf(label, (own) => own[band])),
        rowOf('Total', ledger.total),
      ],
    };
  },
  example: {
    args: [EXAMPLE_RESULTS, EXAMPLE_FLOWS],
    pick: ['Up to 1 year'],
    gives: 82.38,
    because: 'a CSM of 164.75 has two years of equal cover left',
  },
});

/** Excel has 1,048,576 rows. */
const MOST_LINES = 1_000_000;

export const journal = define({
  name: 'IFRS17.JOURNAL',
  summary: 'The journal entries of each period, each of which balances.',
  source: 'IFRS 17, paragraphs 41, 42 and 100 to 105',
  returns: 'Two lines for each entry, and Total: Entry, Period, Group, Description, Account, Debit and Credit.',
  args: { results },
  options: {
    ...selection,
    by: option.oneOf(
      'Whether the entries of a period are for all groups together, or for each',
      ['period', 'group'],
      'period',
    ),
  },
  run: ({ results }, options) => {
    const { ledger } = results;
    const groupOf = ({ group }: Close): string => (options.by === 'group' ? group : '');
    const batches = gather(
      selected(results, options),
      (close) => `${close.period} ${isHeld(close.model)} ${groupOf(close)}`,
    );
    const rows: (string | number)[][] = [];
    const amounts: number[] = [];
    for (const own of batches.values()) {
      const [close] = own;
      for (const { description, debit, credit, amount } of journalOf(
        totalOf(own, ledger).movements,
        isHeld(close.model),
        ledger,
      )) {
        const lead = [amounts.push(amount), close.period, groupOf(close), description];
        rows.push([...lead, debit, amount, ''], [...lead, credit, '', amount]);
      }
      if (rows.length > MOST_LINES)
        results.input.refuse(
          `its journal passes ${MOST_LINES} lines, and does not fit on a sheet. Choose fewer periods or groups.`,
        );
    }
    const total = ledger.total(amounts);
    return {
      header: ['Entry', 'Period', 'Group', 'Description', 'Account', 'Debit', 'Credit'],
      rows: [...rows, ['Total', '', '', '', '', total, total]],
    };
  },
  example: {
    args: [EXAMPLE_RESULTS],
    pick: ['Total', 'Debit'],
    gives: 1661.37,
    because: 'premiums of 900, revenue of 322.37, claims of 200 incurred and then paid, and finance of 39 are booked',
  },
});
