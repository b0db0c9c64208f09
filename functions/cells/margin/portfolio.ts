import { TIMINGS } from '../../../src/curves/flows';
import { InputError, MissingDataError, type Note } from '../../../src/errors';
import { defaultProbability } from '../../../src/solvency/creditQuality';
import {
  ANNUITY_LINES,
  MITIGATIONS,
  PREMIUM_RULES,
  type Annuitant,
  type Business,
  type Ceding,
  type Line,
  type OpeningCharges,
  type Portfolio,
} from '../../../src/solvency/reference/portfolio';
import { dropPadding } from '../cell';
import { CHARGE } from '../charges';
import { creditStep } from '../creditStep';
import type { Input, ValuesOf } from '../input';
import { listedLabels, readLabelledValues } from '../labelledValues';
import { isNamed } from '../labels';
import { mortalityOption } from '../mortality/table';
import { asOption, INFLATION_RATE } from '../nonlife/yearly';
import { notNegative, share, wholeNumber } from '../numbers';
import * as option from '../option';
import { ANNUITANTS, readAnnuitants } from './annuitants';
import { readTerms } from './business';
import { nameOf, readReinsurers, REINSURERS } from './reinsurers';
import { RISK_NAMES } from './risks';

const CHARGES = {
  nonLifeCatastrophe: { names: RISK_NAMES['nonLife.catastrophe'], bounds: CHARGE },
  nonLifeCeded: { names: ['Ceded non-life catastrophe', 'Catastrophe non-vie cédée'], bounds: CHARGE },
  nonLifeLapse: { names: RISK_NAMES['nonLife.lapse'], bounds: CHARGE },
  healthCatastrophe: { names: RISK_NAMES['health.catastrophe'], bounds: CHARGE },
  healthCeded: { names: ['Ceded health catastrophe', 'Catastrophe santé cédée'], bounds: CHARGE },
  healthLapse: { names: RISK_NAMES['health.lapse'], bounds: CHARGE },
  receivables: { names: ['Receivables', 'Créances'], bounds: notNegative },
  overdue: { names: ['Overdue receivables', 'Créances échues'], bounds: notNegative },
  market: { names: RISK_NAMES.market, bounds: CHARGE },
} as const;

const rating = creditStep('Puts all the assets with one bank of this rating, as a type 1 exposure');

const bank = asOption({
  ...rating,
  accepts: `none, or ${rating.accepts}`,
  read: (input) => (isNamed(input.cells[0][0], ['none', 'aucune']) ? undefined : rating.read(input)),
});

export const portfolioOptions = {
  timing: option.oneOf('When in each year the flows fall', TIMINGS, 'mid'),
  segments: option.range(
    'What departs from the standard parameters, and the premium of the last 12 months',
    'records with Segment (or LoB) and any of DIV, NP, Premium sigma, Reserve sigma, Last premium and Ceded last premium',
  ),
  volume: option.oneOf(
    'The premium volume: existing is all that the contracts have still to earn, larger takes the last 12 months where they exceed the next, later only what is earned after month 12, in year 0 alone',
    PREMIUM_RULES,
    'existing',
  ),
  charges: option.range(
    'Year 0, on the existing contracts alone: catastrophe charges net of reinsurance and what reinsurance takes off them, lapse charges, type 2 exposures, and any market risk that cannot be avoided',
    `labels beside values: ${listedLabels(CHARGES)}`,
  ),
  annuitants: option.range('Claims that are settled as life annuities', ANNUITANTS),
  table: mortalityOption("The annuitants' mortality"),
  female: mortalityOption('A table for the women among them'),
  annuitytiming: option.oneOf('When in each period an annuity is paid', TIMINGS, 'start'),
  frequency: option.number('The instalments of an annuity in a year', wholeNumber(1, 12), 1),
  growth: option.number('The rate at which annuities grow each year after the first', INFLATION_RATE, 0),
  handling: option.number('The expenses of annuities, as a share of the payments', share, 0),
  reinsurers: option.range('Who owes the ceded flows. The shares of each segment add up to 1', REINSURERS),
  mitigation: option.oneOf(
    'The risk-mitigating effect: full takes away each reinsurer in turn (Art. 196), shared takes away all and shares by recoverables (Art. 107)',
    MITIGATIONS,
    'full',
  ),
  bank,
};

type Options = ValuesOf<typeof portfolioOptions>;

/** An empty range stands for none, so that a workbook can keep a place for what it does not have. */
function filled(input: Input | undefined): Input | undefined {
  if (!input || dropPadding(input.cells).length > 0) return input;
  input.call.note(`the option ${input.name} is blank or 0, so it is not used.`);
  return undefined;
}

function openingCharges(input: Input | undefined): OpeningCharges {
  const given = input && readLabelledValues(input, CHARGES).of;
  const of = (key: keyof typeof CHARGES): number => given?.[key] ?? 0;
  const ceding = (net: number, ceded: number): Ceding<number> => ({ gross: net + ceded, ceded });
  return {
    catastrophe: {
      'non-life': ceding(of('nonLifeCatastrophe'), of('nonLifeCeded')),
      health: ceding(of('healthCatastrophe'), of('healthCeded')),
    },
    lapse: { 'non-life': of('nonLifeLapse'), health: of('healthLapse') },
    receivables: of('receivables'),
    overdue: of('overdue'),
    market: of('market'),
  };
}

function annuitantsOf({ annuitants, table, female, frequency, growth, handling }: Options, note: Note): Annuitant[] {
  const input = filled(annuitants);
  if (input && !table) throw new MissingDataError('table: the annuitants need a mortality table. Add this option.');
  if (!annuitants && (table || female || growth || handling || frequency > 1))
    note('there are no annuitants, so table, female, frequency, growth and handling have no effect.');
  return input && table ? readAnnuitants(input, { table, female }, frequency) : [];
}

function cedingLines(business: readonly Business[], annuitants: readonly Annuitant[], charges: OpeningCharges): Line[] {
  const cedes = ({ segment, ceded }: Business): boolean =>
    charges.catastrophe[segment.module].ceded > 0 || Object.values(ceded).flat().some(Boolean);
  return [
    ...new Set<Line>([
      ...business.filter(cedes).map(({ segment }) => segment),
      ...annuitants.filter(({ cededShare }) => cededShare > 0).map(({ module }) => ANNUITY_LINES[module]),
    ]),
  ];
}

function noteDoubts({ business, terms, premiumRule, charges }: Portfolio, note: Note): void {
  const hasLast = [...terms.values()].some(({ lastPremium }) => lastPremium?.gross);
  if (premiumRule === 'larger' && !hasLast) note('no Last premium is given under segments, so year 0 has none.');
  if (premiumRule !== 'larger' && hasLast) note('Last premium counts only under volume=larger.');
  if (premiumRule === 'later') note('volume=later leaves out the next 12 months, which Art. 116(3) counts.');
  const isExposed = business.some(({ gross }) => gross.earned.some(Boolean));
  if (isExposed && Object.values(charges.catastrophe).every(({ gross }) => gross === 0))
    note('some cover has not expired, and no catastrophe charge is given for it in the option charges.');
}

export function portfolioOf(business: readonly Business[], options: Options, note: Note): Portfolio {
  const annuitants = annuitantsOf(options, note);
  if (business.length === 0) {
    if (annuitants.length === 0)
      throw new MissingDataError('flows: it is empty. Give flows, or the option annuitants.');
    note('flows is blank or 0, so the annuities are all that is valued.');
  }
  const charges = openingCharges(filled(options.charges));
  const [ceding, panel, segments] = [
    cedingLines(business, annuitants, charges),
    filled(options.reinsurers),
    filled(options.segments),
  ];
  if (ceding.length > 0 && !panel)
    throw new InputError(
      `reinsurers: ${nameOf(ceding[0])} is ceded, and its default risk needs them. Add this option.`,
    );
  const { timing, annuitytiming, frequency, growth, handling, volume, mitigation, bank } = options;
  const portfolio: Portfolio = {
    business,
    timing,
    terms: segments ? readTerms(segments, business) : new Map(),
    annuitants,
    annuityTerms: { frequency, timing: annuitytiming, growth, handling },
    reinsurers: panel ? readReinsurers(panel, ceding) : [],
    charges,
    premiumRule: volume,
    mitigation,
    bankPd: bank === undefined ? undefined : defaultProbability(bank),
  };
  noteDoubts(portfolio, note);
  return portfolio;
}
