import { USUAL } from '../../../src/curves/extrapolation';
import { InputError, type Note } from '../../../src/errors';
import { needsOf } from '../../../src/savings/model/projection';
import type { Lever } from '../../../src/savings/orsa/levers';
import { curveWithVa, type Market } from '../../../src/savings/orsa/market';
import type { RealPath } from '../../../src/savings/orsa/paths';
import type { Position } from '../../../src/savings/orsa/roll';
import { valuationsIn, type Study } from '../../../src/savings/orsa/study';
import { tiedTo } from '../../../src/savings/scenarios/source';
import { RERUNS } from '../../../src/savings/valuation/reruns';
import type { SolvencyBasis } from '../../../src/savings/valuation/solvency';
import type { Regime } from '../../../src/solvency/regime';
import { basicCurve } from '../curves/extrapolation';
import type { ValuesOf } from '../input';
import { share } from '../numbers';
import * as option from '../option';
import { datedRules } from '../rules';
import { shockedCurves } from '../solvency/currencyCurves';
import { adjustmentUnder, symmetricAdjustment } from '../solvency/marketOptions';
import { companyArguments, companyOptions, premiumOptions, premiumsOf, readCompany } from './company';
import { objectivesOption, type Reading } from './indicators';
import { leversOption } from './levers';
import { namedCurves, realPaths } from './realPaths';
import { scenarios } from './scenarios';
import { checkWork, solvencyOptions, surplusRules } from './valuationOptions';

/** Those of ALM.SCR, and the paths. */
export const studyArguments = {
  ...companyArguments,
  curve: basicCurve("Today's basic risk-free spot rates"),
  scenarios: scenarios(),
  adjustment: symmetricAdjustment,
  rules: datedRules,
  paths: realPaths('The real-world paths'),
};

export const studyOptions = {
  levers: leversOption,
  objectives: objectivesOption,
  ...premiumOptions,
  defaults: option.number("The share of the bonds' risk-neutral defaults that do happen", share, 0),
  retained: option.number("The share of each year's result, gain or loss, that stays in the capital", share, 0),
  curves: option.range(
    'The basic curves that the paths name',
    'maturities, then a named column of spot rates for each curve',
  ),
  samerules: option.flag("Whether today's regime serves every date; otherwise each has its own"),
  ...companyOptions,
  ...solvencyOptions,
};

type Arguments = ValuesOf<typeof studyArguments>;
type Options = ValuesOf<typeof studyOptions>;

/** What would otherwise have no effect without a word. */
function noteDoubts({ company, market, rules, paths, levers, premium }: Study, note: Note): void {
  const moves = paths.flatMap((path) => path.moves);
  if (!market.adjustment && moves.some(({ va }) => va !== 0))
    note('without the option withva the company has no VA, so the changes in it have no effect.');
  if (moves.some(({ symmetric }) => symmetric === 0))
    note('a symmetric adjustment on the path is 0, which may be a blank cell.');
  if (paths.every((path) => path.moves.length === 1)) return;
  const isRisky =
    company.assets.bonds.some(({ defaultRate }) => defaultRate > 0) || moves.some(({ spread }) => spread > 0);
  if (rules.defaults === 0 && isRisky) note('no bond defaults on the path. The option defaults sets how many do.');
  if (company.premiums.rate > 0 && premium === 0)
    note("the option other gives no Premium for last year, so operational risk takes year 1's for growth.");
  const movesUnits = ({ actions }: Lever): boolean =>
    !actions.premiums && Boolean(actions.linkedShare ?? actions.linkedStep);
  if (company.premiums.rate === 0 && levers.some(movesUnits))
    note('there are no premiums, so a lever on their unit-linked share has no effect.');
}

/** Everything that can be wrong with a study is refused here, or as its job is planned. */
export function readStudy(
  args: Arguments,
  options: Options,
  { paths, levers }: { paths: readonly RealPath[]; levers: readonly Lever[] },
  note: Note,
): { study: Study; reading: Reading } {
  const { basic, liquid } = args.curve;
  const { withva, other, selection, phasein } = options;
  const regimeIn = (year: number): Regime => args.rules.after(options.samerules ? 0 : year);
  const { base } = shockedCurves(args.curve, withva, options, regimeIn(0), note).liabilities;

  // A company that comes to hold units under a lever needs a mix for them.
  const premiums = premiumsOf(options);
  const buysUnits = levers.some(
    ({ actions }) => (actions.premiums ?? premiums.rate) > 0 && Boolean(actions.linkedShare || actions.linkedStep),
  );
  const use = { curve: base, needsSteps: true, premiums: buysUnits ? { ...premiums, linkedShare: 1 } : premiums };
  const company = { ...readCompany(args, options, use), premiums };
  const years = Math.max(...paths.map(({ moves }) => moves.length - 1));
  if (years >= company.horizon)
    throw new InputError(
      `paths: they run to year ${years}, and the company is wound up in year ${company.horizon}. Lengthen Horizon.`,
    );

  const market: Market = {
    basic,
    liquid,
    adjustment: withva && ((time) => withva.spot(time) - basic.spot(time)),
    symmetric: adjustmentUnder(regimeIn(0), args.adjustment, note),
  };
  function basisAt({ year, company: own, market: then, premium, priorPremium }: Position): SolvencyBasis {
    const regime = regimeIn(year);
    const dated = { ...options, phasein: phasein && phasein + year };
    return {
      regime,
      curves: shockedCurves(then, curveWithVa(then), dated, regime, note).liabilities,
      basicCurve: then.basic,
      symmetricAdjustment: then.symmetric,
      selection,
      surplus: surplusRules(options, own, note),
      other: { ...other, premium, priorPremium },
    };
  }
  const curves = namedCurves(options.curves, { ...args.paths, all: [...paths] });
  const { defaults, retained, objectives } = options;
  const study: Study = {
    ...{ company, market, paths, levers, basisAt },
    premium: other.premium,
    priorPremium: other.priorPremium,
    rules: { curves, lastLiquid: options.fsp ?? USUAL.firstSmoothingPoint, defaults, retained },
    scenarios: tiedTo(args.scenarios, base, needsOf(company)),
  };
  checkWork(company, args.scenarios, valuationsIn(study) * (1 + RERUNS.length));
  noteDoubts(study, note);
  return { study, reading: { objectives, regimeIn: (year) => regimeIn(year).name } };
}
