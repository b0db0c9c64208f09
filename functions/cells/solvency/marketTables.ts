import { sumOf } from '../../../src/numerics/vector';
import type { CreditQuality } from '../../../src/solvency/creditQuality';
import type { ConcentrationRisk, SingleName } from '../../../src/solvency/market/concentration';
import type { Holding, HoldingKind, Holdings, Stressed, Tally } from '../../../src/solvency/market/holding';
import type { InterestRisk } from '../../../src/solvency/market/interest';
import type { MarketCharges, MarketModule } from '../../../src/solvency/market/module';
import { fundamentalSpreadRise, type SpreadRisk } from '../../../src/solvency/market/spread';
import type { Regime } from '../../../src/solvency/regime';
import type { Cell } from '../cell';
import { MARKET_ITEMS } from '../chargeItems';
import type { Table } from '../result';
import { scrStep, solvencyTable, stepsTable, underRegime, type Line, type Step } from '../solvencyTable';
import { showsDetail, type Detail } from './rows';

const kindOf = ({ kind, terms }: Holding): string => (terms.treatment ? `${terms.treatment} ${kind}` : kind);

export const STRESSED_HEADINGS = ['Name', 'Kind', 'Market value', 'Stress'];

/** The holdings of one kind and step. */
interface Group {
  first: Holding;
  count: number;
  value: number;
  loss: number;
  sources: string[];
}

/** Gathers a row for each holding, or for each kind and step. `more` gives further working. */
export class StressedRows {
  readonly #steps: Step[] = [];
  readonly #groups = new Map<string, Map<CreditQuality, Group>>();
  readonly #kinds = new Set<HoldingKind>();
  /** Of the whole list, by kind. */
  readonly #values = new Map<HoldingKind, { value: number }>();
  hasMatching = false;

  constructor(
    private readonly isDetailed: boolean,
    private readonly more: (holding: Holding, line?: Stressed) => Cell[] = () => [],
  ) {}

  readonly add = (line: Stressed): void => {
    const { holding, stress, loss, source } = line;
    const kind = kindOf(holding);
    if (this.isDetailed) {
      this.#kinds.add(holding.kind);
      this.#steps.push([
        holding.name || `Row ${holding.row}`,
        loss,
        source,
        kind,
        holding.value,
        stress,
        ...this.more(holding, line),
      ]);
      return;
    }
    let byStep = this.#groups.get(kind);
    if (!byStep) this.#groups.set(kind, (byStep = new Map()));
    let group = byStep.get(holding.quality);
    if (!group) {
      byStep.set(holding.quality, (group = { first: holding, count: 0, value: 0, loss: 0, sources: [] }));
      this.#kinds.add(holding.kind);
    }
    group.count++;
    group.value += holding.value;
    group.loss += loss;
    if (!group.sources.includes(source)) group.sources.push(source);
  };

  /** Runs a sub-module that reports to `add`, and keeps count of all that the list holds. */
  tally<Result>(holdings: Holdings, { add, result }: Tally<Result>): Result {
    holdings.forEach((holding) => {
      let sum = this.#values.get(holding.kind);
      if (!sum) this.#values.set(holding.kind, (sum = { value: 0 }));
      sum.value += holding.value;
      this.hasMatching ||= holding.terms.isMatching === true;
      add(holding);
    });
    return result();
  }

  has(kind: HoldingKind): boolean {
    return this.#values.has(kind);
  }

  /** The rows, then one for the assets of other kinds, so that every holding of the list is accounted for. */
  steps(...elsewhere: HoldingKind[]): Step[] {
    const groups = [...this.#groups.values()].flatMap((byStep) => [...byStep.values()]);
    const grouped = groups.map(({ first, count, value, loss, sources }): Step => {
      const label = `${count} ${count === 1 ? 'holding' : 'holdings'}`;
      return [
        label,
        loss,
        sources.join('; '),
        kindOf(first),
        value,
        value === 0 ? 0 : loss / value,
        ...this.more(first),
      ];
    });
    const shown = new Set([...this.#kinds, ...elsewhere, 'liability']);
    const others = [...this.#values].filter(([kind]) => !shown.has(kind));
    const names = others.map(([kind]) => kind).join(', ');
    const outside: Step = [
      'Other holdings',
      '',
      `Not in this sub-module: ${names}`,
      '',
      sumOf(others, ([, { value }]) => value),
    ];
    return [...this.#steps, ...grouped, ...(others.length > 0 ? [outside] : [])];
  }
}

export function spreadRows(all: Holdings, detail: Detail): StressedRows {
  return new StressedRows(showsDetail(detail, all.length), ({ kind, quality, duration, terms }, line) => {
    const step = kind === 'EEA government' || kind === 'regional authority' ? '' : quality;
    return line ? [step, duration, terms.isMatching ? fundamentalSpreadRise(line) : ''] : [step];
  });
}

export function spreadTable(rows: StressedRows, risk: SpreadRisk, regime: Regime): Table {
  const scenarios: Step[] = [
    ['Spreads widen', risk.derivativeLosses.up, 'Art. 179(1)(a): the loss on credit derivatives'],
    ['Spreads narrow', risk.derivativeLosses.down, 'Art. 179(1)(b): the loss on credit derivatives'],
  ];
  return stepsTable(
    [...STRESSED_HEADINGS, 'Step', 'Duration', ...(rows.hasMatching ? ['Fundamental spread rise'] : [])],
    [
      ...rows.steps('credit derivative'),
      ...(rows.has('credit derivative') ? scenarios : []),
      ['Bonds and loans', risk.bonds, 'Art. 176, 180'],
      ['Securitisations', risk.securitisations, 'Art. 178'],
      ['Credit derivatives', risk.derivatives, 'Art. 179'],
      scrStep(risk.scr, 'Art. 175', regime),
    ],
  );
}

export function concentrationTable(
  names: readonly SingleName[],
  { assets, scr }: ConcentrationRisk,
  detail: Detail,
  regime: Regime,
): Table {
  const shown = (showsDetail(detail, names.length) ? names : names.filter(({ charge }) => charge > 0)).toSorted(
    (a, b) => b.charge - a.charge,
  );
  const repeated = new Set(shown.filter(({ part }) => part === 'general').map(({ name }) => name));
  const labelOf = ({ name, part }: SingleName): string =>
    part !== 'general' && repeated.has(name) ? `${name} (${part})` : name;
  return stepsTable(
    ['Name', 'Exposure', 'Step', 'Threshold', 'Excess', 'Factor'],
    [
      ['Assets', '', 'Art. 184(2): the base of the thresholds', assets],
      ...shown.map((name): Step => {
        const { part, exposure, step, threshold, excess, factor, charge, source } = name;
        return [labelOf(name), charge, source, exposure, part === 'property' ? '' : step, threshold, excess, factor];
      }),
      scrStep(scr, 'Art. 183', regime),
    ],
  );
}

/** One column of figures, so that SCR.MARKET can take the table as it stands. */
export function interestTable(risk: InterestRisk, hasNet: boolean, regime: Regime): Table {
  const working = risk.currencies.flatMap(({ currency, assets, liabilities, loss }): Line[] => [
    [`${currency} assets`, assets.base, 'Art. 165'],
    [`${currency} assets up`, assets.up, 'Art. 166'],
    [`${currency} assets down`, assets.down, 'Art. 167'],
    [`${currency} liabilities`, liabilities.base, 'Art. 165'],
    [`${currency} liabilities up`, liabilities.up, 'Art. 166'],
    [`${currency} liabilities down`, liabilities.down, 'Art. 167'],
    [`${currency} loss up`, loss.up, 'Art. 166: a gain is negative'],
    [`${currency} loss down`, loss.down, 'Art. 167: a gain is negative'],
  ]);
  return solvencyTable(
    [
      ...working,
      ['Interest up', risk.up, "Art. 165(1)(a): the sum of the currencies' losses"],
      ['Interest down', risk.down, "Art. 165(1)(b): the sum of the currencies' losses"],
      ['SCR', risk[risk.direction], underRegime(`Art. 165: the ${risk.direction} scenario binds`, regime)],
    ],
    hasNet,
  );
}

/** The rows of the two tables here that are no charge of a sub-module. */
export const MARKET_WORKING = /^Interest$| (assets|liabilities|loss)( up| down)?$/;

export function marketTable(charges: MarketCharges, module: MarketModule, hasNet: boolean, regime: Regime): Table {
  const { direction, interest, withEquity, withSpread, diversification, total } = module;
  const lines = (...keys: (keyof MarketCharges)[]): Line[] =>
    keys.map((key) => [MARKET_ITEMS[key].names[0], charges[key], MARKET_ITEMS[key].source]);
  const correlations = `interest correlates ${withEquity} with equity and property, ${withSpread} with spread`;
  return solvencyTable(
    [
      ...lines('interestUp', 'interestDown'),
      ['Interest', interest, `Art. 165: the ${direction} scenario binds`],
      ...lines('equity', 'property', 'spread', 'currency', 'concentration'),
      ['Diversification', diversification, `Art. 164(3): ${correlations}`],
      ['SCR', total, underRegime('Art. 164', regime)],
    ],
    hasNet,
  );
}
