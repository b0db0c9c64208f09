// Real-world paths, as plain data.

/** What the markets do in one year; or at once, in year 0. Rates, spreads and the VA are changes. */
export interface Move {
  /** The name of a basic curve that takes the place of the last one. The shift comes on top of it. */
  curve?: string;
  rateShift: number;
  /** Total returns. */
  equity: number;
  property: number;
  /** Of the bonds that are not a government's, and of those that are. */
  spread: number;
  governmentSpread: number;
  va: number;
  /** Levels. Without them the symmetric adjustment stays, and expenses follow the company's own assumption. */
  symmetric?: number;
  inflation?: number;
}

export const NO_MOVE: Move = { rateShift: 0, equity: 0, property: 0, spread: 0, governmentSpread: 0, va: 0 };

export interface RealPath {
  name: string;
  /** By year from 0. */
  moves: readonly Move[];
}

/** Directive 2009/138, Art. 77d(3), before 2027: the VA is this share of the risk-corrected spread. */
export const VA_SHARE = 0.65;

/** The sizes of the five paths, as a French thesis on the admissible PPB (2021) has them. */
export const USUAL_STRESSES = { years: 4, rise: 0.002, equity: 0.02, property: 0.01, fall: 0.15, spread: 0.0034 };
export type Stresses = typeof USUAL_STRESSES;

/** They share `first` as their year 1, and part in year 2. */
export function standardPaths(first: Move, { years, rise, equity, property, fall, spread }: Stresses): RealPath[] {
  const usual: Move = { ...NO_MOVE, equity, property, symmetric: first.symmetric, inflation: first.inflation };
  const path = (name: string, second: Partial<Move>, later: Partial<Move>): RealPath => ({
    name,
    moves: [NO_MOVE, first, { ...usual, ...second }, ...new Array<Move>(years - 2).fill({ ...usual, ...later })],
  });
  const wider = { spread, governmentSpread: spread, va: VA_SHARE * spread };
  return [
    path('Central', { rateShift: rise }, {}),
    path('Equity', { rateShift: rise, equity: -fall }, { equity: 0 }),
    path('Equity and spread', { rateShift: rise, equity: -fall, ...wider }, { equity: 0 }),
    path('Low for long', { equity: property }, { equity: property }),
    path('Low and equity', { equity: -fall }, { equity: 0 }),
  ];
}

/** What is published of the markets at a date. */
export interface Observation {
  index: number;
  va: number;
  symmetric: number;
}

/** `change` widens spreads by what the move in the VA implies. `level` takes the whole of the later VA, as the thesis does. */
export const SPREAD_READINGS = ['change', 'level'] as const;

/** The share of the index's fall that the thesis applies to the company's equity. */
export const USUAL_BETA = 0.6;

/** The move that restates a closing at a later date, as at May and August 2020. */
export function restatement(
  closing: Observation,
  later: Observation,
  beta: number,
  reading: (typeof SPREAD_READINGS)[number],
): Move {
  const va = later.va - closing.va;
  const spread = (reading === 'level' ? later.va : va) / VA_SHARE;
  const equity = beta * (later.index / closing.index - 1);
  return { ...NO_MOVE, equity, spread, governmentSpread: spread, va, symmetric: later.symmetric };
}
