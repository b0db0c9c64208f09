import { sumOf } from '../../../src/numerics/vector';
import type { ConcentrationRisk, SingleName } from '../../../src/solvency/market/concentration';
import type { Holding, Stressed } from '../../../src/solvency/market/holding';
import type { InterestRisk } from '../../../src/solvency/market/interest';
import type { MarketCharges, MarketModule } from '../../../src/solvency/market/module';
import { fundamentalSpreadRise, type SpreadRisk } from '../../../src/solvency/market/spread';
import type { Regime } from '../../../src/solvency/regime';
import type { Cell } from '../cell';
import { MARKET_ITEMS } from '../chargeItems';
import type { Table } from '../result';
import { scrStep, solvencyTable, stepsTable, underRegime, type Line, type Step } from '../solvencyTable';
import { groupBy } from './rows';

const kindOf = ({ kind, terms }: Holding): string => (terms.treatment ? `${terms.treatment} ${kind}` : kind);
const valueOf = (lines: readonly Stressed[]): number => sumOf(lines, ({ holding }) => holding.value);

/** A row for each holding, or for each group of those that the same rule stresses. `more` gives further working. */
export function stressedSteps(
  lines: readonly Stressed[],
  isDetailed: boolean,
  more: (line: Stressed, isAlone: boolean) => (Cell | undefined)[] = () => [],
): Step[] {
  if (isDetailed) {
    return lines.map((line) => {
      const { holding, stress, loss, source } = line;
      return [
        holding.name || `Row ${holding.row}`,
        loss,
        source,
        kindOf(holding),
        holding.value,
        stress,
        ...more(line, true),
      ];
    });
  }
  const groups = [...groupBy(lines, ({ holding }) => kindOf(holding))].flatMap(([kind, ofKind]) =>
    [...groupBy(ofKind, ({ holding }) => holding.quality).values()].map((own) => ({ kind, own })),
  );
  return groups.map(({ kind, own }): Step => {
    const [value, loss] = [valueOf(own), sumOf(own, (line) => line.loss)];
    const sources = [...new Set(own.map(({ source }) => source))].join('; ');
    const label = `${own.length} ${own.length === 1 ? 'holding' : 'holdings'}`;
    return [label, loss, sources, kind, value, value === 0 ? 0 : loss / value, ...more(own[0], false)];
  });
}

export const STRESSED_HEADINGS = ['Name', 'Kind', 'Market value', 'Stress'];

/** So that every holding of the list is accounted for. */
export function outsideSteps(all: readonly Holding[], inside: readonly Holding[]): Step[] {
  const assets = all.filter(({ kind }) => kind !== 'liability');
  if (assets.length === inside.length) return [];
  const kinds = new Set(inside.map(({ kind }) => kind));
  const others = assets.filter(({ kind }) => !kinds.has(kind));
  const names = [...new Set(others.map(({ kind }) => kind))].join(', ');
  return [['Other holdings', '', `Not in this sub-module: ${names}`, '', sumOf(others, ({ value }) => value)]];
}

export function spreadTable(all: readonly Holding[], risk: SpreadRisk, isDetailed: boolean, regime: Regime): Table {
  const hasMatching = isDetailed && risk.holdings.some(({ holding }) => holding.terms.isMatching);
  const swaps = all.filter(({ kind }) => kind === 'credit derivative');
  const lines = stressedSteps(risk.holdings, isDetailed, (line, isAlone) => {
    const { kind, quality, duration, terms } = line.holding;
    const step = kind === 'EEA government' || kind === 'regional authority' ? '' : quality;
    return isAlone ? [step, duration, terms.isMatching ? fundamentalSpreadRise(line) : ''] : [step];
  });
  const scenarios: Step[] = [
    ['Spreads widen', risk.derivativeLosses.up, 'Art. 179(1)(a): the loss on credit derivatives'],
    ['Spreads narrow', risk.derivativeLosses.down, 'Art. 179(1)(b): the loss on credit derivatives'],
  ];
  return stepsTable(
    [...STRESSED_HEADINGS, 'Step', 'Duration', ...(hasMatching ? ['Fundamental spread rise'] : [])],
    [
      ...lines,
      ...outsideSteps(all, [...risk.holdings.map(({ holding }) => holding), ...swaps]),
      ...(swaps.length > 0 ? scenarios : []),
      ['Bonds and loans', risk.bonds, 'Art. 176, 180'],
      ['Securitisations', risk.securitisations, 'Art. 178'],
      ['Credit derivatives', risk.derivatives, 'Art. 179'],
      scrStep(risk.scr, 'Art. 175', regime),
    ],
  );
}

export function concentrationTable(
  { assets, names, scr }: ConcentrationRisk,
  isDetailed: boolean,
  regime: Regime,
): Table {
  const shown = (isDetailed ? names : names.filter(({ charge }) => charge > 0)).toSorted((a, b) => b.charge - a.charge);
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
