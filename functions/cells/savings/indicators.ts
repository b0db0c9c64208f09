import {
  GOALS,
  isMet,
  USUAL_OBJECTIVES,
  type Goal,
  type Indicators,
  type Objectives,
} from '../../../src/savings/orsa/indicators';
import type { Run } from '../../../src/savings/orsa/study';
import type { Cell } from '../cell';
import type { Option } from '../input';
import { listedLabels, mapValues, readLabelledCells, type Label } from '../labelledValues';
import type { Bounds } from '../numbers';
import type { Table } from '../result';

const RATIO: Bounds = {
  wanted: 'a ratio from 0 to 10, such as 1.1 or 110%',
  allows: (value) => value >= 0 && value <= 10,
};
const SHARE: Bounds = {
  wanted: 'a decimal from -0.5 to 0.5, such as -0.04 or -4%',
  allows: (value) => Math.abs(value) <= 0.5,
};

export const GOAL_LABELS = {
  ratio: { names: ['Ratio', 'Ratio de couverture'], bounds: RATIO },
  ratioWithSurplus: { names: ['Ratio with surplus funds', 'Ratio avec PPB'], bounds: RATIO },
  capitalNeedWithSurplus: { names: ['Capital need with surplus funds', 'Besoin en capital avec PPB'], bounds: SHARE },
  futureMargin: { names: ['Future margin', 'Marge future'], bounds: SHARE },
} as const satisfies Record<Goal, Label>;

export const objectivesOption: Option<Objectives> = {
  help: 'The least ratios, the most capital need and the least margin; by default 110%, 150%, -4% and -1%',
  accepts: `labels beside values: ${listedLabels(GOAL_LABELS)}`,
  fallback: USUAL_OBJECTIVES,
  read(input) {
    const given = readLabelledCells(input, GOAL_LABELS);
    return mapValues(GOAL_LABELS, ({ names, bounds }, goal) =>
      given.has(goal) ? input.number(given.get(goal)?.value, names[0], bounds) : USUAL_OBJECTIVES[goal],
    );
  },
};

/** How a column's figures are best shown. */
export type Measure = 'ratio' | 'share' | 'amount' | 'count';

type Column = readonly [Measure, (date: Indicators, objectives: Objectives) => number | undefined];

export const INDICATORS: Readonly<Record<string, Column>> = {
  Ratio: ['ratio', ({ ratio }) => ratio],
  'Ratio with surplus funds': ['ratio', ({ ratioWithSurplus }) => ratioWithSurplus],
  'Capital need': ['share', ({ capitalNeed }) => capitalNeed],
  'Capital need with surplus funds': ['share', ({ capitalNeedWithSurplus }) => capitalNeedWithSurplus],
  'Future margin': ['share', ({ futureMargin }) => futureMargin],
  'Surplus rate': ['share', ({ surplusRate }) => surplusRate],
  'Credited rate': ['share', ({ creditedRate }) => creditedRate],
  'Objectives met': ['count', (date, objectives) => GOALS.filter((goal) => isMet(goal, date, objectives)).length],
  Assets: ['amount', ({ assets }) => assets],
  'Best estimate': ['amount', ({ bestEstimate }) => bestEstimate],
  'Risk margin': ['amount', ({ riskMargin }) => riskMargin],
  'Own funds': ['amount', ({ ownFunds }) => ownFunds],
  SCR: ['amount', ({ scr }) => scr],
  'Surplus funds': ['amount', ({ surplus }) => surplus],
  'Euro reserve': ['amount', ({ euroReserve }) => euroReserve],
  'Unit-linked reserve': ['amount', ({ linkedReserve }) => linkedReserve],
  PPB: ['amount', ({ ppb }) => ppb],
  'Statutory equity': ['amount', ({ statutoryEquity }) => statutoryEquity],
  Premiums: ['amount', ({ accounts }) => accounts?.premiums],
  Benefits: ['amount', ({ accounts }) => accounts?.benefits],
  Result: ['amount', ({ accounts }) => accounts?.result],
  Tax: ['amount', ({ accounts }) => accounts?.tax],
  Dividend: ['amount', ({ accounts }) => accounts?.dividend],
  'Ratio std error': ['ratio', ({ ratioError }) => ratioError],
  Leakage: ['share', ({ leakage }) => leakage.value],
  'Leakage std error': ['share', ({ leakage }) => leakage.error],
};

export interface Reading {
  objectives: Objectives;
  regimeIn(year: number): string;
}

const HEADER = ['Year', ...Object.keys(INDICATORS), 'Regime'];

function rowOf(date: Indicators, { objectives, regimeIn }: Reading): Cell[] {
  return [date.year, ...Object.values(INDICATORS).map(([, of]) => of(date, objectives) ?? ''), regimeIn(date.year)];
}

/** One path, with its last date set against the objectives. */
export function pathTable({ dates }: Run, reading: Reading): Table {
  const { objectives } = reading;
  const underGoals = (label: string, of: (goal: Goal) => Cell): Cell[] =>
    HEADER.map((heading, column) => {
      const goal = GOALS.find((each) => GOAL_LABELS[each].names[0] === heading);
      return column === 0 ? label : goal ? of(goal) : '';
    });
  return {
    header: HEADER,
    rows: [
      ...dates.map((date) => rowOf(date, reading)),
      underGoals('Objective', (goal) => objectives[goal]),
      underGoals('Met', (goal) => (isMet(goal, dates[dates.length - 1], objectives) ? 'yes' : 'no')),
    ],
  };
}

export const STUDY_LABELS = ['Lever', 'Path'];

export function studyTable(runs: readonly Run[], reading: Reading): Table {
  return {
    header: [...STUDY_LABELS, ...HEADER],
    rows: runs.flatMap(({ lever, path, dates }) => dates.map((date) => [lever, path, ...rowOf(date, reading)])),
  };
}
