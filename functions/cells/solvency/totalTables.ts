import type { Note } from '../../../src/errors';
import { unabsorbed, type Charge } from '../../../src/solvency/aggregation';
import type { Regime } from '../../../src/solvency/regime';
import {
  basicScr,
  INTANGIBLE_FACTOR,
  lossAbsorption,
  MODULE_CORRELATIONS,
  solvencyCapital,
  taxAbsorption,
  type BasicScr,
} from '../../../src/solvency/total';
import { BASIC_ITEMS, TOTAL_ITEMS } from '../chargeItems';
import { readCharges, type Charges } from '../charges';
import { Input } from '../input';
import type { Table } from '../result';
import { inWords, itemLines, solvencyTable, stepsTable, underRegime, type Line, type Step } from '../solvencyTable';
import { isResult, readResult, type ResultTable } from './results';

type TotalCharges = Charges<keyof typeof TOTAL_ITEMS>;

/** Intangible assets are given at their value or, as in the result of SCR.BSCR, by their charge. */
export function basicScrOf({ input, of, has }: Charges<keyof typeof BASIC_ITEMS>): BasicScr {
  if (has('intangibles') && has('intangibleCharge'))
    input.refuse('it has both Intangible assets and Intangible risk. Keep one.');
  return basicScr(of, of.intangibles.gross + of.intangibleCharge.gross / INTANGIBLE_FACTOR);
}

export function basicLines(charges: Charges<keyof typeof BASIC_ITEMS>, basic: BasicScr, source: string): Line[] {
  return [
    ...itemLines(charges, BASIC_ITEMS, MODULE_CORRELATIONS.risks),
    ['Diversification', basic.diversification, 'Directive 2009/138/EC, Annex IV'],
    [
      'Intangible risk',
      unabsorbed(basic.intangibleCharge),
      `Art. 203: 80% of intangible assets of ${inWords(basic.intangibleCharge / INTANGIBLE_FACTOR)}`,
    ],
    ['BSCR', basic.bscr, source],
  ];
}

/** The user's own Adjustment DT, or the one that a tax rate works out. */
function deferredTaxLine({ input, of, has }: TotalCharges, loss: number): [string, number, string] {
  if (!has('taxRate')) {
    if (has('taxLiability', 'taxAssets'))
      input.missing('deferred tax works out Adjustment DT only with a Tax rate. Add one.');
    return ['Adjustment DT', of.deferredTax.gross, 'Art. 207'];
  }
  if (has('deferredTax')) input.refuse('Tax rate works out Adjustment DT. Give one or the other.');
  const position = { rate: of.taxRate.gross, netLiability: of.taxLiability.gross, justifiedAssets: of.taxAssets.gross };
  const usable = Math.max(0, position.netLiability) + position.justifiedAssets;
  if (usable === 0) input.call.note('no tax is absorbed without Net deferred tax liabilities or Justified tax assets.');
  const source = `Art. 207: ${inWords(position.rate)} of a loss of ${inWords(loss)}, up to ${inWords(usable)}`;
  return ['Adjustment DT', taxAbsorption(loss, position), source];
}

/** Down to Adjustment DT, and the SCR before any add-on. */
function totalLines(charges: TotalCharges, note: Note): { lines: Line[]; scr: number } {
  const { operational, provisions, benefits } = charges.of;
  const basic = basicScrOf(charges);
  const absorbed = lossAbsorption(charges.hasNet ? basic.bscr : undefined, provisions.gross, benefits.gross, note);
  const absorption =
    benefits.gross > 0 ? `Art. 206: gross less net BSCR, up to FDB of ${inWords(benefits.gross)}` : 'Art. 206';
  const tax = deferredTaxLine(charges, basic.bscr.gross + operational.gross + absorbed);
  const parts = { bscr: basic.bscr.gross, operational: operational.gross, provisions: absorbed, deferredTax: tax[1] };
  return {
    lines: [
      ...basicLines(charges, basic, 'Art. 87'),
      ...itemLines(charges, TOTAL_ITEMS, ['operational']),
      ['Adjustment TP', absorbed, absorption],
      tax,
    ],
    scr: solvencyCapital(parts, note),
  };
}

const SCR_SOURCE = 'Directive 2009/138/EC, Art. 103';

export function totalTable(charges: TotalCharges, regime: Regime, note: Note): Table {
  const { lines, scr } = totalLines(charges, note);
  return solvencyTable(
    [
      ...lines,
      ...itemLines(charges, TOTAL_ITEMS, charges.has('addOn') ? ['addOn'] : []),
      ['SCR', scr + charges.of.addOn.gross, underRegime(SCR_SOURCE, regime)],
    ],
    charges.hasNet,
  );
}

/** The rows of S.25.01, in the order of `totalLines` and on. */
const FORM_ROWS = 'R0010 R0020 R0030 R0040 R0050 R0060 R0070 R0100 R0130 R0140 R0150 R0200 R0210 R0220 R0460'.split(
  ' ',
);

/** Net is the column C0030 of the form. Value is its C0040 down to the BSCR, and its C0100 below. */
export function totalForm(charges: TotalCharges, regime: Regime, note: Note): Table {
  const { lines, scr } = totalLines(charges, note);
  const all: Line[] = [
    ...lines,
    ['SCR without add-on', scr, SCR_SOURCE],
    ...itemLines(charges, TOTAL_ITEMS, ['addOn']),
    ['SCR', scr + charges.of.addOn.gross, underRegime(SCR_SOURCE, regime)],
    ...itemLines(charges, TOTAL_ITEMS, ['benefits']),
  ];
  if (!charges.hasNet && charges.has('provisions')) note('no net charges are given, so Net repeats the gross ones.');
  const stepOf = (row: string, label: string, value: number | Charge, source: string): Step =>
    typeof value === 'number' ? [row, value, source, label] : [row, value.gross, source, label, value.net];
  return stepsTable(
    ['Row', 'Item', 'Net'],
    all.map((line, index) => stepOf(FORM_ROWS[index], ...line)),
  );
}

/** The result of SCR.TOTAL, or else what that function takes. */
export function readTotal(input: Input, regime: Regime): ResultTable {
  if (isResult(input)) return readResult(input, 'SCR.TOTAL');
  const { header, rows } = totalTable(readCharges(input, TOTAL_ITEMS), regime, input.call.note);
  return readResult(new Input(input.name, [header, ...rows], input.call), 'SCR.TOTAL');
}
