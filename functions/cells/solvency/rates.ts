import { paymentTime, TIMINGS, type Flow, type Timing } from '../../../src/curves/flows';
import { InputError, MissingDataError, type Note } from '../../../src/errors';
import type { Charge } from '../../../src/solvency/aggregation';
import { PEGGED_SHOCKS } from '../../../src/solvency/market/currency';
import type { Holding, Tally } from '../../../src/solvency/market/holding';
import {
  interestTally,
  durationRevaluer,
  revalueFlows,
  type InterestRisk,
  type RateScenarios,
  type Values,
} from '../../../src/solvency/market/interest';
import type { Regime } from '../../../src/solvency/regime';
import { MARKET_ITEMS } from '../chargeItems';
import { readCharges } from '../charges';
import { curveOption, curveOptions } from '../curve';
import { basicCurve, shockOptions, type BasicCurve } from '../curves/extrapolation';
import type { Input, Option, ValuesOf } from '../input';
import { wholeNumber } from '../numbers';
import * as option from '../option';
import type { Records } from '../records';
import { TIME } from '../timing';
import { CURRENCIES, currencyOption } from './currencies';
import { CURVES_ACCEPTED, readCurrencyCurves, shockedCurves, type CurrencyCurves } from './currencyCurves';
import { readHoldingRecords, type HoldingKey, type HoldingRow } from './holdingColumns';
import { NEGATIVE_LIABILITY } from './holdingDoubts';
import { isMovedByRates, position } from './holdings';
import { local } from './marketOptions';
import { MARKET_WORKING } from './marketTables';
import { checkRegime } from './results';
import { groupBy, wordReader } from './rows';

const curve: Option<BasicCurve | undefined> = {
  ...basicCurve('The basic risk-free curve of the local currency, which is shocked here'),
  fallback: undefined,
};

export const rateOptions = {
  curve,
  withva: curveOption('The same curve with its VA, for the liabilities'),
  curves: option.range('The curves of other currencies', CURVES_ACCEPTED),
  local,
  timing: option.oneOf('When in its Year a cash flow is paid', TIMINGS, 'mid'),
  pool: currencyOption(
    "From 2027: the currency of the insurer's home state, pegged to the euro, to be taken with it",
    undefined,
  ),
  ...shockOptions,
  ...curveOptions,
};

type InterestCharges = InterestRisk & { hasNet: boolean };

/** The curves of one call, and what is revalued on them. */
export class Rates {
  readonly #curves: Map<string, CurrencyCurves>;

  constructor(
    private readonly options: ValuesOf<typeof rateOptions>,
    private readonly regime: Regime,
    private readonly note: Note,
  ) {
    const { curve, withva, curves, local, pool } = options;
    if (withva && !curve) throw new MissingDataError('withva: the shock is on the basic curve. Add the option curve.');
    if (pool !== undefined && PEGGED_SHOCKS.EUR?.[pool] === undefined)
      throw new InputError(
        `pool: ${pool} is not pegged to the euro. Give the currency of a Member State that is, such as DKK.`,
      );
    this.#curves = curves ? readCurrencyCurves(curves, regime) : new Map();
    if (!curve) return;
    if (this.#curves.has(local)) curves?.refuse(`it has ${local}, for which the option curve is given too. Keep one.`);
    this.#curves.set(local, shockedCurves(curve, withva, options, regime, note));
  }

  #curvesFor(input: Input, row: number, currency: string, isLiability: boolean): RateScenarios {
    const found = this.#curves.get(currency);
    if (found) return isLiability ? found.liabilities : found.assets;
    const remedy = currency === this.options.local ? 'curve' : `curves, or curve with local=${currency}`;
    return input.missing(
      `row ${row} needs a curve in ${currency}. Add the option ${remedy}, or give values under Up and Down.`,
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
        if (side === 'liabilities' && base < 0) this.note(NEGATIVE_LIABILITY);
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

  tallyFor(input: Input): Tally<InterestCharges> {
    let [hasLiability, hasNet] = [false, false];
    const revaluers = new Map<RateScenarios, ReturnType<typeof durationRevaluer>>();
    const revalue = ({ row, kind, value, currency, duration, terms }: Holding): Values | undefined => {
      const { underRates, netUnderRates } = terms;
      hasLiability ||= kind === 'liability';
      hasNet ||= netUnderRates !== undefined;
      if (underRates) return { base: value, ...underRates };
      if (kind === 'derivative')
        input.missing(`row ${row} is a derivative. Give its value on each shocked curve under Up and Down.`);
      if (!isMovedByRates(kind)) return undefined;
      if (duration === 0) return { base: value, up: value, down: value };
      const curves = this.#curvesFor(input, row, currency, kind === 'liability');
      let revaluer = revaluers.get(curves);
      if (!revaluer) revaluers.set(curves, (revaluer = durationRevaluer(curves)));
      return revaluer(value, duration);
    };
    const tally = interestTally(revalue, this.regime, this.note, this.options.pool);
    const result = (): InterestCharges => {
      if (revaluers.size > 0)
        this.note('for interest risk, a holding without Up and Down is approximated from its Duration.');
      if (!hasLiability) this.note('there is no liability, so interest and currency risk are on the assets alone.');
      return { ...tally.result(), hasNet };
    };
    return { add: tally.add, result };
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
