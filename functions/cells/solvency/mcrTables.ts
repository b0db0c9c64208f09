import { sumOf } from '../../../src/numerics/vector';
import { ACTIVITIES, type Activity, type McrTerm, type MinimumCapital } from '../../../src/solvency/mcr';
import { LIFE_MCR_FACTORS } from '../../../src/solvency/mcrFactors';
import type { Regime } from '../../../src/solvency/regime';
import { SEGMENTS } from '../../../src/solvency/segments';
import { keysOf } from '../records';
import type { Table } from '../result';
import { stepsTable, underRegime, type Step } from '../solvencyTable';

export interface McrResult {
  terms: readonly McrTerm[];
  whole: MinimumCapital;
  /** Of a composite. */
  notional?: Readonly<Record<Activity, MinimumCapital>>;
}

const isLife = ({ item }: McrTerm): boolean => typeof item === 'string';
const nameOf = (item: McrTerm['item']): string => (typeof item === 'string' ? item : item.name);

function linearStep(terms: readonly McrTerm[], ofLife: boolean): Step {
  const linear = sumOf(terms, (term) => (isLife(term) === ofLife ? term.linear : 0));
  return ofLife ? ['Linear life', linear, 'Art. 251'] : ['Linear non-life', linear, 'Art. 250'];
}

function corridorSteps(minimum: MinimumCapital, regime: Regime): Step[] {
  return [
    ['Linear MCR', minimum.linear, 'Art. 249'],
    ['SCR', minimum.scr, 'Art. 248: with any add-on'],
    ['MCR cap', minimum.cap, 'Art. 248: 45% of the SCR'],
    ['MCR floor', minimum.floor, 'Art. 248: 25% of the SCR'],
    ['Combined MCR', minimum.combined, 'Art. 248'],
    ['Absolute floor', minimum.absoluteFloor, 'Directive 2009/138/EC, Art. 129(1)(d)'],
    ['MCR', minimum.mcr, underRegime('Art. 248', regime)],
  ];
}

function notionalSteps({ notional }: McrResult, regime: Regime): Step[] {
  if (!notional) return [];
  return ACTIVITIES.flatMap((activity) =>
    corridorSteps(notional[activity], regime).map(([label, value]): Step => {
      return [
        `Notional ${activity} ${String(label).replace(/^[A-Z](?=[a-z])/, (first) => first.toLowerCase())}`,
        value,
        'Art. 252',
      ];
    }),
  );
}

export function mcrTable(result: McrResult, regime: Regime): Table {
  const { terms, whole } = result;
  const steps = terms.map((term): Step => {
    const { item, provisions, premium, alpha, beta, linear } = term;
    if (isLife(term)) return [nameOf(item), linear, 'Art. 251', provisions, alpha];
    return [nameOf(item), linear, 'Art. 250, Annex XIX', provisions, alpha, premium, beta];
  });
  return stepsTable(
    ['Item', 'Provisions', 'Alpha', 'Premium', 'Beta'],
    [
      ...steps,
      linearStep(terms, false),
      linearStep(terms, true),
      ...corridorSteps(whole, regime),
      ...notionalSteps(result, regime),
    ],
  );
}

const rowCode = (number: number): string => `R${String(number).padStart(4, '0')}`;

/** The form lists the segments in the order of the lines of business. */
const FORM_SEGMENTS = SEGMENTS.toSorted((a, b) => a.lines[0] - b.lines[0]);

/** Every row of S.28.01, with 0 where there is no such business. */
export function mcrForm(result: McrResult, regime: Regime): Table {
  const { terms, whole } = result;
  const coded = (first: number, steps: readonly Step[]): Step[] =>
    steps.map(([label, value, source, ...working], index) => [
      rowCode(first + 10 * index),
      value,
      source,
      label,
      ...working,
    ]);
  function volumeStep(item: McrTerm['item']): Step {
    const { provisions = 0, premium = 0 } = terms.find((term) => term.item === item) ?? {};
    return typeof item === 'string'
      ? [item, '', 'Art. 251', provisions]
      : [item.name, '', 'Art. 250', provisions, premium];
  }
  const corridor = corridorSteps(whole, regime);
  return stepsTable(
    ['Row', 'Item', 'Provisions', 'Premium'],
    [
      ...coded(10, [linearStep(terms, false), ...FORM_SEGMENTS.map(volumeStep)]),
      ...coded(200, [linearStep(terms, true), ...keysOf(LIFE_MCR_FACTORS).map(volumeStep)]),
      ...coded(300, corridor.slice(0, -1)),
      ...coded(400, corridor.slice(-1)),
      // S.28.02 adds these. It has the two activities as columns of the same rows.
      ...notionalSteps(result, regime).map(([label, value, source], index): Step => {
        return [
          `${rowCode(500 + 10 * (index % corridor.length))} ${ACTIVITIES[Math.floor(index / corridor.length)]}`,
          value,
          source,
          label,
        ];
      }),
    ],
  );
}
