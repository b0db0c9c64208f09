import type { Curve } from '../../../src/curves/curve';
import { InputError, type Note } from '../../../src/errors';
import type { RateScenarios } from '../../../src/solvency/market/interest';
import { relyOn, type Regime } from '../../../src/solvency/regime';
import { shockedCurve } from '../../../src/solvency/shockedCurve';
import { isBlankOrZero } from '../cell';
import { readCurve } from '../curve';
import { shockBasis, shockOptions, type BasicCurve } from '../curves/extrapolation';
import { ALPHA, UFR } from '../curves/quotes';
import { Input, type ValuesOf } from '../input';
import { wholeNumber, type Bounds } from '../numbers';
import { readRecords, type RecordRow } from '../records';
import { CURRENCIES, CURRENCY_HEADINGS } from './currencies';
import { agreed, flagIn, groupBy, wordReader } from './rows';

/** The liabilities have their own where they are discounted with a VA. */
export type CurrencyCurves = Readonly<Record<'assets' | 'liabilities', RateScenarios>>;

export function shockedCurves(
  curve: BasicCurve,
  withVa: Curve | undefined,
  options: ValuesOf<typeof shockOptions>,
  regime: Regime,
  note: Note,
): CurrencyCurves {
  const shocks = relyOn(regime.rateShocks, note);
  function scenarios(adjusted: Curve | undefined): RateScenarios {
    const basis = shockBasis(curve, adjusted, options, note);
    return {
      base: adjusted ?? curve.basic,
      up: shockedCurve(shocks, 'up', basis),
      down: shockedCurve(shocks, 'down', basis),
    };
  }
  const assets = scenarios(undefined);
  return { assets, liabilities: withVa ? scenarios(withVa) : assets };
}

const COLUMNS = {
  currency: CURRENCY_HEADINGS,
  maturity: ['Maturity', 'Maturité'],
  base: ['Spot', 'Base'],
  up: ['Up', 'Hausse'],
  down: ['Down', 'Baisse'],
  withVa: ['With VA', 'Avec VA'],
  fsp: ['FSP', 'First smoothing point'],
  ufr: ['UFR'],
  alpha: ['Alpha'],
} as const;

type Key = keyof typeof COLUMNS;
type Rows = readonly RecordRow<Key>[];

export const CURVES_ACCEPTED =
  'records with Currency, Maturity and Spot, and either the shocked rates Up and Down or, from 2027, FSP, UFR and optionally Alpha. Rows with yes under With VA are the curve of the liabilities';

function curveUnder(input: Input, currency: string, rows: Rows, key: Key): Curve {
  const cells = [['Maturity', 'Spot'], ...rows.map((row) => [row.cell('maturity'), row.cell(key)])];
  return readCurve(new Input(`${input.name}: ${currency} ${COLUMNS[key][0]}`, cells, input.call));
}

function curvesOf(input: Input, currency: string, rows: Rows, regime: Regime): CurrencyCurves {
  const [basic, adjusted] = [false, true].map((wanted) =>
    rows.filter((row) => flagIn(input, row, 'withVa') === wanted),
  );
  if (basic.length === 0) input.missing(`${currency} has only a curve with VA. Add its basic curve.`);
  if (rows.some((row) => !isBlankOrZero(row.cell('up')) || !isBlankOrZero(row.cell('down')))) {
    const [assets, liabilities] = [basic, adjusted.length > 0 ? adjusted : basic].map((own) => {
      const [base, up, down] = (['base', 'up', 'down'] as const).map((key) => curveUnder(input, currency, own, key));
      return { base, up, down };
    });
    return { assets, liabilities };
  }
  const parameter = (key: Key, bounds: Bounds): number | undefined =>
    agreed(input, rows, key, 'currency', (row) => row.override(key, bounds));
  const [fsp, ufr] = [parameter('fsp', wholeNumber(1, 150)), parameter('ufr', UFR)];
  // Those of the euro, which are the defaults elsewhere, are wrong for most other currencies.
  if (regime.rateShocks.value.form === 'shifted' && (fsp === undefined || ufr === undefined))
    throw new InputError(
      `${input.name}: the revised shocks need the FSP and the UFR of ${currency}. Give those, or Up and Down.`,
    );
  const alpha = parameter('alpha', ALPHA) ?? shockOptions.alpha.fallback;
  const options = { fsp, ufr, alpha, weights: undefined, previous: undefined, phasein: undefined };
  const curve = { basic: curveUnder(input, currency, basic, 'base'), liquid: undefined };
  const withVa = adjusted.length > 0 ? curveUnder(input, currency, adjusted, 'base') : undefined;
  return shockedCurves(curve, withVa, options, regime, input.call.note);
}

export function readCurrencyCurves(input: Input, regime: Regime): Map<string, CurrencyCurves> {
  const { rows } = readRecords(input, COLUMNS, [['currency'], ['maturity'], ['base']]);
  const byCurrency = [...groupBy(rows, wordReader(input, 'currency', CURRENCIES))];
  return new Map(byCurrency.map(([currency, own]) => [currency, curvesOf(input, currency, own, regime)]));
}
