import { sum } from '../../../src/numerics/vector';
import type { AssetClass, Behaviour, InvestmentRules, SharingRules } from '../../../src/savings/company';
import { LAPSE_LAW_NAMES, LAPSE_LAWS, type LapseLaw } from '../../../src/savings/lapse';
import { LONG_TERM } from '../../../src/savings/scenarios/path';
import { PPB_MODES } from '../../../src/savings/vintages';
import { isBlankOrZero, type Cell } from '../cell';
import type { Input } from '../input';
import { readLabelledCells, valueBeside, type Label, type LabelledCells } from '../labelledValues';
import { listed, type Names } from '../labels';
import { share, wholeNumber, type Bounds } from '../numbers';
import { booleanIn } from '../option';
import { words, type Vocabulary } from '../solvency/vocabulary';
import { wholeShares } from '../wholeShares';
import { CHARGED, INTEREST, yearlyRate } from './bounds';

const label = (bounds: Bounds, ...names: Names): Label => ({ names, bounds });

const GAP = yearlyRate(-0.2, 0.2);
const PAYOUT = yearlyRate(0, 0.2);
const TAX: Bounds = { wanted: 'a rate from 0 to 0.9, such as 0.25 or 25%', allows: (rate) => rate >= 0 && rate <= 0.9 };

const LABELS = {
  horizon: { ...label(wholeNumber(1, 120), 'Horizon'), required: true },
  share: { ...label(share, 'Profit share', 'Contractual share', 'Taux de PB', 'PB contractuelle'), required: true },
  leavers: label(share, 'Leavers share', 'Part des sortants'),
  mode: { names: ['PPB mode', 'Mode de PPB'] },
  previousLongRate: label(INTEREST, 'Previous long rate', 'Taux long précédent'),
  lapse: label(share, 'Structural lapse', 'Rachat structurel', 'Rachats structurels'),
  partial: label(share, 'Partial share', 'Part des rachats partiels'),
  law: { names: ['Dynamic lapse', 'Rachat conjoncturel', 'Rachats conjoncturels'], required: true },
  alpha: label(GAP, 'Lapse alpha', 'Rachat alpha'),
  beta: label(GAP, 'Lapse beta', 'Rachat bêta'),
  gamma: label(GAP, 'Lapse gamma', 'Rachat gamma'),
  delta: label(GAP, 'Lapse delta', 'Rachat delta'),
  least: label(
    { wanted: 'a decimal from -1 to 0, such as -5%', allows: (rate) => rate >= -1 && rate <= 0 },
    'Lapse minimum',
    'Rachat minimum',
  ),
  most: label(share, 'Lapse maximum', 'Rachat maximum'),
  toLinked: label(share, 'Switch to units', 'Arbitrage vers UC'),
  toEuro: label(share, 'Switch to euro', 'Arbitrage vers euro'),
  dividends: label(PAYOUT, 'Dividends', 'Dividendes'),
  rents: label(PAYOUT, 'Rents', 'Loyers'),
  realisation: label(share, 'Realisation', 'Realization', 'Extériorisation'),
  term: label(wholeNumber(1, 50), 'Purchase term', "Maturité d'achat"),
  cash: label(share, 'Target cash', 'Cible monétaire'),
  property: label(share, 'Target property', 'Cible immobilier'),
  equity: label(share, 'Target equity', 'Cible actions'),
  bonds: label(share, 'Target bonds', 'Cible obligations'),
  linkedType1: label(share, 'Units in type 1 equity', 'UC en actions de type 1'),
  linkedType2: label(share, 'Units in type 2 equity', 'UC en actions de type 2'),
  linkedProperty: label(share, 'Units in property', 'UC en immobilier'),
  linkedBonds: label(share, 'Units in bonds', 'UC en obligations'),
  linkedCash: label(share, 'Units in cash', 'UC en monétaire'),
  expenses: label(CHARGED, 'Euro expenses', 'Frais euro'),
  linkedExpenses: label(CHARGED, 'Unit-linked expenses', 'Frais UC'),
  investmentCosts: label(CHARGED, 'Investment costs', 'Frais de placement'),
  marketShare: label(share, 'Market inflation share', "Part d'inflation de marché"),
  commission: label(CHARGED, 'Commission', 'Commissions', 'Commission sur encours'),
  bufferCommission: label(yearlyRate(0, 0.2), 'Buffer commission', 'Commission sur richesse'),
  linkedCommission: label(CHARGED, 'Unit-linked commission', 'Commission UC'),
  unshocked: { names: ['Commission unshocked', 'Commission non choquée'] },
  taxRate: label(TAX, 'Tax rate', "Taux d'impôt", "Taux d'imposition"),
  levyRate: label(TAX, 'Social levies', 'Prélèvements sociaux'),
} as const satisfies Record<string, Label>;

type Key = keyof typeof LABELS;

export const ASSUMPTIONS_ACCEPTED =
  'labels beside values: Horizon, Profit share and Dynamic lapse (lower, middle, upper, own or none), and any of ' +
  Object.values<Label>(LABELS)
    .flatMap(({ names, required }) => (required ? [] : names[0]))
    .join(', ');

const MODES = words(PPB_MODES, { rolling: 'roulement', net: 'nette' }, { noun: 'mode' });
const LAWS = words(
  [...LAPSE_LAW_NAMES, 'own', 'none'],
  {
    lower: 'plancher|basse',
    middle: 'moyenne|centrale',
    upper: 'plafond|haute',
    own: 'propre',
    none: 'no|aucun|aucune|non',
  },
  { noun: 'law' },
);
const OWN_LAW = ['alpha', 'beta', 'gamma', 'delta', 'least', 'most'] as const;

/** The labelled assumptions, some of which are words. */
export class Assumptions {
  readonly #given: Map<Key, LabelledCells>;

  constructor(readonly input: Input) {
    this.#given = readLabelledCells(input, LABELS);
  }

  has(key: Key): boolean {
    return this.#given.has(key);
  }

  /** A label that is left out, or is blank, counts as 0. */
  of(key: Key): number {
    return valueBeside(this.input, LABELS[key], this.#cell(key));
  }

  get isCommissionShocked(): boolean {
    const cell = this.#cell('unshocked');
    return isBlankOrZero(cell) || !(booleanIn(cell) ?? this.input.reject(cell, 'Commission unshocked', 'yes or no'));
  }

  get sharing(): SharingRules {
    const { input } = this;
    const leavers = this.has('leavers') ? input.number(this.#cell('leavers'), 'Leavers share', share) : 1;
    if (leavers === 0) input.call.note('Leavers share is 0, which may be a blank cell.');
    if (this.of('share') === 0)
      input.call.note('Profit share is 0, which may be a blank cell. The legal minimum still holds.');
    return {
      share: this.of('share'),
      leavers,
      mode: isBlankOrZero(this.#cell('mode')) ? 'rolling' : this.#word('mode', MODES),
      previousLongRate: this.of('previousLongRate') || undefined,
    };
  }

  get behaviour(): Behaviour {
    return { law: this.#law(), partial: this.of('partial'), toLinked: this.of('toLinked'), toEuro: this.of('toEuro') };
  }

  /** Without targets, the `opening` market values give the weights. */
  investment(opening: Readonly<Record<AssetClass, number>>, hasUnits: boolean): InvestmentRules {
    const total = sum(Object.values(opening));
    const held =
      total > 0
        ? [opening.cash, opening.property, opening.equity, opening.bonds].map((value) => value / total)
        : [1, 0, 0, 0];
    const [cash, property, equity, bonds] =
      this.#weights(['cash', 'property', 'equity', 'bonds'], 'the target weights') ?? held;
    const mix = this.#weights(
      ['linkedType1', 'linkedType2', 'linkedProperty', 'linkedBonds', 'linkedCash'],
      'the weights of the units',
    );
    if (!mix && hasUnits)
      this.input.missing(
        'there are unit-linked accounts and no mix for them. Add Units in type 1 equity, Units in cash and the like.',
      );
    const [type1, type2, inProperty] = mix ?? [0, 0, 0];
    return {
      weights: { cash, property, equity, bonds },
      dividends: this.of('dividends'),
      rents: this.of('rents'),
      realisation: this.of('realisation'),
      term: isBlankOrZero(this.#cell('term')) ? LONG_TERM : this.of('term'),
      linked: { type1, type2, property: inProperty },
    };
  }

  #cell(key: Key): Cell {
    return this.#given.get(key)?.value ?? null;
  }

  #word<Word>(key: Key, vocabulary: Vocabulary<Word>): Word {
    return vocabulary.read(this.input, this.#cell(key), LABELS[key].names[0]);
  }

  #weights(keys: readonly Key[], whose: string): number[] | undefined {
    const weights = keys.map((key) => this.of(key));
    return sum(weights) === 0 ? undefined : wholeShares(this.input, weights, whose);
  }

  #law(): LapseLaw | undefined {
    const { input } = this;
    const name = this.#word('law', LAWS);
    const namesOf = (keys: readonly Key[]): string =>
      listed(
        keys.map((key) => LABELS[key].names[0]),
        'and',
      );
    if (name !== 'own') {
      const unused = OWN_LAW.filter((key) => this.of(key) !== 0);
      if (unused.length > 0) input.call.note(`Dynamic lapse is ${name}, and only own would use ${namesOf(unused)}.`);
      return name === 'none' ? undefined : LAPSE_LAWS[name];
    }
    const lacking = OWN_LAW.filter((key) => !this.has(key));
    if (lacking.length > 0)
      input.missing(`Dynamic lapse is own, which needs ${namesOf(lacking)}. Add each, even if it is 0.`);
    const [alpha, beta, gamma, delta, least, most] = OWN_LAW.map((key) => this.of(key));
    if (!(alpha < beta && beta <= gamma && gamma < delta))
      input.refuse(
        `Lapse alpha, beta, gamma and delta are ${listed([alpha, beta, gamma, delta], 'and')}. Give gaps that rise in that order.`,
      );
    return { alpha, beta, gamma, delta, least, most };
  }
}
