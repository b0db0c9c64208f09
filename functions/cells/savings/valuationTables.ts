import type { Note } from '../../../src/errors';
import type { BestEstimate, Figure, Valuation } from '../../../src/savings/valuation/bestEstimate';
import type { Capital, OtherRisks } from '../../../src/savings/valuation/capital';
import type { Rerun } from '../../../src/savings/valuation/reruns';
import type { Solvency } from '../../../src/savings/valuation/solvency';
import type { Charge } from '../../../src/solvency/aggregation';
import type { Regime } from '../../../src/solvency/regime';
import type { Cell } from '../cell';
import { LIFE_ITEMS, MARKET_ITEMS } from '../chargeItems';
import type { Item } from '../charges';
import type { Table } from '../result';
import { underRegime } from '../solvencyTable';

const LINES: Readonly<Record<Exclude<Figure, 'firstLinkedExpenses'>, readonly [label: string, source: string]>> = {
  euroBenefits: ['Euro benefits', 'Art. 28(a), with the final payout'],
  euroExpenses: ['Euro expenses', 'Art. 31'],
  linkedBenefits: ['Unit-linked benefits', 'Art. 28(a), with the final payout'],
  linkedExpenses: ['Unit-linked expenses', 'Art. 31'],
  commissions: ['Commissions', 'Art. 28'],
  investmentCosts: ['Investment costs', 'Art. 31(1)(b)'],
  levies: ['Social levies', 'Art. 28'],
  premiums: ['Premiums', 'Art. 28; they are deducted'],
  bestEstimate: ['Best estimate', 'Directive 2009/138/EC, Art. 77(2)'],
  guaranteed: ['Guaranteed benefits', 'Of which the euro fund without FDB, with its expenses'],
  discretionary: ['FDB', 'Of which future discretionary benefits: Art. 24, 25'],
  linked: ['Unit-linked', 'Of which the units, with their expenses'],
  shareholders: ['Shareholders', 'Results after tax, and what is left at the horizon'],
  tax: ['Tax', "On each year's result"],
  leakage: ['Leakage', 'Assets less best estimate, shareholders and tax, as a share of the assets'],
  uncappedSurplus: ['Uncapped surplus funds', 'The stochastic value of the eligible PPB'],
  surplus: ['Surplus funds', 'Directive 2009/138/EC, Art. 91'],
};

type Shown = keyof typeof LINES;

const FLOWS: readonly Shown[] = [
  'euroBenefits',
  'euroExpenses',
  'linkedBenefits',
  'linkedExpenses',
  'commissions',
  'investmentCosts',
  'levies',
  'premiums',
];
const PARTS: readonly Shown[] = ['bestEstimate', 'guaranteed', 'discretionary', 'linked'];
const ASSETS = ['Assets', 'Market value, with the units'] as const;

/** A sound model leaks by more than this many standard errors once in some 15,000 valuations. */
const LEAKAGE_BAND = 4;
const ROUNDING = 1e-9;

/** The share of the best estimate that may be paid in the last year without a word. */
const LARGE_PAYOUT = 0.05;

function noteDoubts({ of, finalShare }: Valuation, note: Note): void {
  const { value, error } = of('leakage');
  if (Math.abs(value) > LEAKAGE_BAND * error + ROUNDING)
    note(
      `the leakage is more than ${LEAKAGE_BAND} standard errors from 0. Use more scenarios, and test them with ACT.ESG.MARTINGALE.`,
    );
  if (finalShare > LARGE_PAYOUT)
    note(
      `${Math.round(100 * finalShare)}% of the best estimate is paid in the last year, so the horizon cuts the guarantees short.`,
    );
}

export function bestEstimateTable({ stochastic, deterministic }: BestEstimate, note: Note): Table {
  noteDoubts(stochastic, note);
  function line(figure: Shown): Cell[] {
    const [label, source] = LINES[figure];
    const { value, error } = stochastic.of(figure);
    return [label, value, error, deterministic.of(figure).value, source];
  }
  const { value, error } = stochastic.of('bestEstimate');
  const { assets, eligible } = stochastic;
  return {
    header: ['Item', 'Value', 'Std error', 'Deterministic', 'Source'],
    rows: [
      ...[...FLOWS, ...PARTS].map(line),
      [
        'Time value of options',
        value - deterministic.of('bestEstimate').value,
        error,
        0,
        'Art. 32: the best estimate less the deterministic one',
      ],
      line('shareholders'),
      line('tax'),
      [ASSETS[0], assets, 0, assets, ASSETS[1]],
      line('leakage'),
      ['Eligible PPB', eligible, 0, eligible, 'Book amount'],
      line('uncappedSurplus'),
      line('surplus'),
    ],
  };
}

const RERUN_ITEMS: Readonly<Record<Rerun, Item>> = {
  ...MARKET_ITEMS,
  ...LIFE_ITEMS,
  type1: { names: ['Type 1 equity'], source: 'Art. 169(1)' },
  other: { names: ['Type 2 equity'], source: 'Art. 169(2), with infrastructure' },
};

const HEADER = [
  'Item',
  'Value',
  'Net',
  'Std error',
  'Fall in assets',
  'Rise in BE',
  'Fall in FDB',
  'Model points',
  'Source',
];

/** Value is gross. The standard error is that of Net where there is one. */
export function solvencyResult(solvency: Solvency, other: OtherRisks, regime: Regime, note: Note): Table {
  const { valuation, errorOf } = solvency;
  noteDoubts(valuation, note);
  if (other.default + other.concentration + other.currency === 0)
    note('default, concentration and currency risk are 0. Give their charges with the option other.');
  const row = (label: string, source: string, ...cells: Cell[]): Cell[] => [
    label,
    ...HEADER.slice(1, -1).map((_, index) => cells[index] ?? ''),
    source,
  ];
  function rerun(name: Rerun): Cell[] {
    const { names, source } = RERUN_ITEMS[name];
    const { loss, error, onAssets, points } = solvency.rerun(name);
    const { gross, net } = solvency.charge(name);
    return row(names[0], source, gross, net, error, onAssets, loss.net - onAssets, loss.gross - loss.net, points);
  }
  const charge = (label: string, source: string, of: (capital: Capital) => Charge): Cell[] =>
    row(
      label,
      source,
      of(solvency).gross,
      of(solvency).net,
      errorOf((capital) => of(capital).net),
    );
  const amount = (label: string, source: string, of: (capital: Capital) => number): Cell[] =>
    row(label, source, of(solvency), '', errorOf(of));
  const given = (label: string, source: string, value: number): Cell[] =>
    row(label, `${source}, as given`, value, value);
  const estimate = (figure: Shown): Cell[] =>
    row(...LINES[figure], valuation.of(figure).value, '', valuation.of(figure).error);
  const surplus = valuation.of('surplus').value;
  const ratio = (label: string, source: string, added: number): Cell[] =>
    solvency.scr > 0 ? amount(label, source, ({ ownFunds, scr }) => (ownFunds + added) / scr) : row(label, source);
  return {
    header: HEADER,
    rows: [
      rerun('interestUp'),
      rerun('interestDown'),
      charge('Interest', 'Art. 165: the larger net charge binds', ({ interest }) => interest),
      rerun('type1'),
      rerun('other'),
      charge('Equity', 'Art. 168', ({ equity }) => equity),
      rerun('property'),
      rerun('spread'),
      given('Concentration', 'Art. 182', other.concentration),
      given('Currency', 'Art. 188', other.currency),
      charge('Market', 'Art. 164', ({ market }) => market),
      ...(['mortality', 'longevity', 'catastrophe', 'lapseUp', 'lapseDown', 'massLapse'] as const).map(rerun),
      charge('Lapse', 'Art. 142: the largest net charge binds', ({ lapse }) => lapse),
      rerun('expense'),
      charge('Life', 'Art. 136', ({ life }) => life),
      given('Default', 'Art. 189', other.default),
      charge('BSCR', 'Art. 87', ({ bscr }) => bscr),
      amount('Operational', 'Art. 204', ({ operational }) => operational),
      amount('Adjustment TP', 'Art. 206: gross less net BSCR, up to FDB', ({ provisions }) => provisions),
      amount('Adjustment DT', 'Art. 207, up to the net deferred tax liabilities', ({ deferredTax }) => deferredTax),
      amount('SCR', underRegime('Directive 2009/138/EC, Art. 103', regime), ({ scr }) => scr),
      row(...ASSETS, valuation.assets),
      ...PARTS.map(estimate),
      amount('Reference SCR', 'Art. 38: without market risk or relief for tax', ({ referenceScr }) => referenceScr),
      amount('Risk margin', 'Art. 37, 58: that SCR runs off as the best estimate does', ({ riskMargin }) => riskMargin),
      amount('Net deferred tax liabilities', 'Art. 15', ({ netTaxLiability }) => netTaxLiability),
      amount('Own funds', 'Assets less best estimate, risk margin and deferred tax', ({ ownFunds }) => ownFunds),
      estimate('surplus'),
      amount('Own funds with surplus funds', 'Directive 2009/138/EC, Art. 91(2)', ({ ownFunds }) => ownFunds + surplus),
      ratio('Ratio', 'Own funds over the SCR', 0),
      ratio('Ratio with surplus funds', 'The same, with the admissible PPB', surplus),
      estimate('leakage'),
    ],
  };
}
