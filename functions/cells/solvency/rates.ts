import type { Curve } from '../../../src/curves/curve';
import { paymentTime, TIMINGS, type Flow, type Timing } from '../../../src/curves/flows';
import { InputError, MissingDataError, type Note } from '../../../src/errors';
import type { Charge } from '../../../src/solvency/aggregation';
import { PEGGED_SHOCKS } from '../../../src/solvency/market/currency';
import type { Holding } from '../../../src/solvency/market/holding';
import {
  interestRisk,
  revalueByDuration,
  revalueFlows,
  type InterestRisk,
  type RateScenarios,
  type Values,
} from '../../../src/solvency/market/interest';
import { relyOn, type Regime } from '../../../src/solvency/regime';
import { shockedCurve } from '../../../src/solvency/shockedCurve';
import { MARKET_ITEMS } from '../chargeItems';
import { readCharges } from '../charges';
import { curveOption, curveOptions, readCurve } from '../curve';
import { basicCurve, shockBasis, shockOptions, type BasicCurve } from '../curves/extrapolation';
import { Input, type Option, type ValuesOf } from '../input';
import { wholeNumber } from '../numbers';
import * as option from '../option';
import { readRecords, type Records } from '../records';
import { TIME } from '../timing';
import { CURRENCIES, CURRENCY_HEADINGS, currencyOption } from './currencies';
import { readHoldingRecords, type HoldingKey, type HoldingRow } from './holdingColumns';
import { isMovedByRates, position } from './holdings';
import { local } from './marketOptions';
import { MARKET_WORKING } from './marketTables';
import { checkRegime } from './results';
import { flagIn, groupBy, wordReader } from './rows';

const curve: Option<BasicCurve | undefined> = {
  ...basicCurve('The basic risk-free curve of the local currency, which is shocked here'),
  fallback: undefined,
};

export const rateOptions = {
  curve,
  withva: curveOption('The same curve with its VA, for the liabilities'),
  curves: option.range(
    'The curves of other currencies, before and after each shock',
    'records with Currency, Maturity, Spot, Up and Down, and optionally Liabilities (yes for a curve that serves those alone)',
  ),
  local,
  timing: option.oneOf('When in its Year a cash flow is paid', TIMINGS, 'mid'),
  pool: currencyOption(
    "From 2027: the currency of the insurer's home state, pegged to the euro, to be taken with it",
    undefined,
  ),
  ...shockOptions,
  ...curveOptions,
};

const CURVE_COLUMNS = {
  currency: CURRENCY_HEADINGS,
  maturity: ['Maturity', 'Maturité'],
  base: ['Spot', 'Base'],
  up: ['Up', 'Hausse'],
  down: ['Down', 'Baisse'],
  liabilities: ['Liabilities', 'Passif'],
} as const;

const keyOfCurves = (currency: string, isLiability: boolean): string =>
  isLiability ? `${currency} liabilities` : currency;

function readCurves(input: Input): [string, RateScenarios][] {
  const { rows } = readRecords(input, CURVE_COLUMNS, [['currency'], ['maturity'], ['base'], ['up'], ['down']]);
  const currencyOf = wordReader(input, 'currency', CURRENCIES);
  return [...groupBy(rows, (row) => keyOfCurves(currencyOf(row), flagIn(input, row, 'liabilities')))].map(
    ([key, own]) => {
      const [base, up, down] = (['base', 'up', 'down'] as const).map((column): Curve => {
        const cells = [['Maturity', 'Spot'], ...own.map((row) => [row.cell('maturity'), row.cell(column)])];
        return readCurve(new Input(`${input.name}: ${key} ${CURVE_COLUMNS[column][0]}`, cells, input.call));
      });
      return [key, { base, up, down }];
    },
  );
}

/** The curves of one call, and what is revalued on them. */
export class Rates {
  readonly #curves = new Map<string, RateScenarios>();

  constructor(
    private readonly options: ValuesOf<typeof rateOptions>,
    private readonly regime: Regime,
    private readonly note: Note,
  ) {
    const { curve, withva, curves, local, pool } = options;
    if (curves) this.#curves = new Map(readCurves(curves));
    if (curve && this.#curves.has(local))
      curves?.refuse(`it has ${local}, for which the option curve is given too. Keep one.`);
    if (withva && !curve) throw new MissingDataError('withva: the shock is on the basic curve. Add the option curve.');
    if (pool !== undefined && PEGGED_SHOCKS.EUR?.[pool] === undefined)
      throw new InputError(
        `pool: ${pool} is not pegged to the euro. Give the currency of a Member State that is, such as DKK.`,
      );
    if (!curve) return;
    const shocks = relyOn(regime.rateShocks, note);
    const scenarios = (withVa: Curve | undefined): RateScenarios => {
      const basis = shockBasis(curve, withVa, options, note);
      return {
        base: withVa ?? curve.basic,
        up: shockedCurve(shocks, 'up', basis),
        down: shockedCurve(shocks, 'down', basis),
      };
    };
    this.#curves.set(local, scenarios(undefined));
    if (withva) this.#curves.set(keyOfCurves(local, true), scenarios(withva));
  }

  #curvesFor(input: Input, row: number, currency: string, isLiability: boolean): RateScenarios {
    const found = (isLiability && this.#curves.get(keyOfCurves(currency, true))) || this.#curves.get(currency);
    const remedy = currency === this.options.local ? 'curve' : `curves, or curve with local=${currency}`;
    return (
      found ??
      input.missing(
        `row ${row} needs a curve in ${currency}. Add the option ${remedy}, or give values under Up and Down.`,
      )
    );
  }

  /** Cash flows by Year or Time, as one revalued position for each side of each currency. */
  positionsOf(input: Input, records: Records<HoldingKey>): Holding[] {
    const timeOf = timeReader(input, records, this.options.timing);
    const currencyOf = records.has('currency') ? wordReader(input, 'currency', CURRENCIES) : () => this.options.local;
    return [...groupBy(records.rows, currencyOf)].flatMap(([currency, rows]) =>
      (['assets', 'liabilities'] as const).filter(records.has).map((side) => {
        const flows = rows.map((row): Flow => ({ time: timeOf(row), amount: row.amount(side) }));
        const [{ rowNumber }] = rows;
        const { base, ...underRates } = revalueFlows(
          flows,
          this.#curvesFor(input, rowNumber, currency, side === 'liabilities'),
        );
        return position(rowNumber, side === 'assets' ? 'asset' : 'liability', currency, base, { underRates });
      }),
    );
  }

  liabilitiesOf(input: Input): Holding[] {
    const records = readHoldingRecords(input, [['liabilities']]);
    if (records.has('assets'))
      input.refuse('it has Assets, which the holdings would count again. Leave them out, or use the option interest.');
    return this.positionsOf(input, records);
  }

  riskOf(input: Input, holdings: readonly Holding[]): InterestRisk {
    let isApproximate = false;
    const revalue = ({ row, kind, value, currency, duration, terms: { underRates } }: Holding): Values | undefined => {
      if (underRates) return { base: value, ...underRates };
      if (kind === 'derivative')
        input.missing(`row ${row} is a derivative. Give its value on each shocked curve under Up and Down.`);
      if (!isMovedByRates(kind)) return undefined;
      if (duration === 0) return { base: value, up: value, down: value };
      isApproximate = true;
      return revalueByDuration(value, duration, this.#curvesFor(input, row, currency, kind === 'liability'));
    };
    const risk = interestRisk(holdings, revalue, this.regime, this.note, this.options.pool);
    if (isApproximate)
      this.note('for interest risk, a holding without Up and Down is revalued as one payment with its Duration.');
    if (!holdings.some(({ kind }) => kind === 'liability'))
      this.note('there is no liability, so interest and currency risk are on the assets alone.');
    return risk;
  }
}

function timeReader(input: Input, records: Records<HoldingKey>, timing: Timing): (row: HoldingRow) => number {
  if (records.has('time') === records.has('year'))
    input.refuse(
      'cash flows need one column Year, or one column Time in years from the valuation date. Give one of the two.',
    );
  if (records.has('year')) {
    const years = { ...wholeNumber(1, 1000), wanted: 'a projection year from 1, which begins at the valuation date' };
    return (row) => paymentTime(row.number('year', years), timing);
  }
  return (row) => {
    // A flow now comes first. Further down, a 0 may be a time that was left out.
    const isDoubtful = row.cell('time') === 0 && row !== records.rows[0];
    if (isDoubtful && !input.isZeroData(row.place('time'))) input.reject(null, row.place('time'), TIME.wanted);
    return row.number('time', TIME);
  };
}

export function readInterestCharges(input: Input, regime: Regime): { up: Charge; down: Charge; hasNet: boolean } {
  const { interestUp, interestDown } = MARKET_ITEMS;
  const items = { up: { ...interestUp, required: true }, down: { ...interestDown, required: true } } as const;
  const { of, hasNet } = readCharges(input, items, MARKET_WORKING);
  checkRegime(regime, { input });
  return { ...of, hasNet };
}
