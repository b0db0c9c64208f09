// Figures of different dates or regimes that meet in one result, however many cells lie between.
import { listed } from '../../../functions/cells/labels';
import { readAlone } from '../../../functions/cells/read';
import { rules } from '../../../functions/cells/rules';
import { InputError } from '../../../src/errors';
import { regimeAt, type Regime } from '../../../src/solvency/regime';
import type { Book } from '../../book';
import { callsIn, resolve, type FormulaCall } from '../../calls';
import { isSameName } from '../../workbook';
import type { Watched } from './assumptions';
import { addressOf, type Finding } from './finding';
import { inOrderOfCalculation, overlaps, type Node } from './precedents';

/** What a figure rests on. */
interface Sources {
  /** The name of a curve, by its reference date. */
  curves: ReadonlyMap<string, string>;
  regimes: ReadonlySet<Regime>;
}

const NONE: Sources = { curves: new Map(), regimes: new Set() };

/** Their job is to set curves of two dates side by side, or a locked-in curve beside today's. */
const TWO_DATES = /^ACT\.(IFRS17\.|BE\.CHANGE$|CURVE\.AVERAGE$|AUDIT\.)/;

function unlessRefused<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

const quiet = (): void => undefined;

function regimeOf(book: Book, { sheet }: Node, { declared, args }: FormulaCall): Regime | undefined {
  const text = args[Object.keys(declared?.args ?? {}).indexOf('rules')];
  const given = text === undefined ? undefined : resolve(book, sheet, text);
  return given && unlessRefused(() => readAlone('rules', given.cells, rules.read, quiet));
}

function merged(all: readonly Sources[]): Sources {
  const some = all.filter((sources) => sources !== NONE);
  if (some.length <= 1) return some[0] ?? NONE;
  return {
    curves: new Map(some.flatMap(({ curves }) => [...curves])),
    regimes: new Set(some.flatMap(({ regimes }) => [...regimes])),
  };
}

/** A mixture is reported where it first arises, and not in all that follows from it. */
export function mixtures(book: Book, watched: readonly Watched[]): Finding[] {
  const dated = watched.filter(({ entry }) => entry.kind.startsWith('curve') && entry.referenceDate !== '');
  const known = new Map<Node, Sources>();
  const findings: Finding[] = [];

  function ofRange({ sheet, area }: Node): Sources {
    const own = dated.filter(({ cells }) => cells && isSameName(cells.sheet, sheet.name) && overlaps(cells.area, area));
    return own.length === 0
      ? NONE
      : { ...NONE, curves: new Map(own.map(({ entry }) => [entry.referenceDate, entry.name])) };
  }

  function ofFormula(node: Node, { key, text }: NonNullable<Node['formula']>, { curves, regimes }: Sources): Sources {
    const report = (kind: Finding['kind'], message: string): void =>
      void findings.push({ kind, cell: addressOf(node.sheet, key), message });
    const calls = /ACT\./i.test(text) ? callsIn(text) : [];
    if (calls.some(({ name }) => TWO_DATES.test(name))) return NONE;
    const own = new Set(calls.flatMap((call) => regimeOf(book, node, call) ?? []));
    const named = [...curves].sort().map(([date, name]) => `${name} at ${date}`);
    if (curves.size > 1) report('dates', `It rests on curves of different dates: ${listed(named, 'and')}.`);
    // Plain formulas may well compare the two regimes. A calculation under one must not take figures of the other.
    const [regime] = own;
    const other = own.size === 1 ? [...regimes].find((each) => each !== regime) : undefined;
    if (other) report('regimes', `It is under ${regime.name}, and takes a figure calculated under ${other.name}.`);
    const isOtherCurve = ([date]: readonly string[]): boolean =>
      (unlessRefused(() => regimeAt(date, quiet)) ?? regime) !== regime;
    const stranger = own.size === 1 && !regimes.has(regime) ? [...curves].find(isOtherCurve) : undefined;
    if (stranger)
      report(
        'regimes',
        `It is under ${regime.name}, and rests on ${stranger[1]} at ${stranger[0]}, a curve of the other regime.`,
      );
    return { curves: curves.size > 1 ? NONE.curves : curves, regimes: own.size > 0 ? own : regimes };
  }

  for (const node of inOrderOfCalculation(book)) {
    const inherited = node.precedents.map((precedent) => known.get(precedent) ?? NONE);
    const sources = node.formula
      ? ofFormula(node, node.formula, merged(inherited))
      : merged([...inherited, ofRange(node)]);
    known.set(node, sources.curves.size + sources.regimes.size === 0 ? NONE : sources);
  }
  return findings;
}
