import type { Correlations } from './aggregation';

/** A segment of Annex II (non-life) or Annex XIV (health not similar to life). The figures serve both regimes. */
export interface Segment {
  code: string;
  name: string;
  module: 'non-life' | 'health';
  /** The lines of business of Annex I that it gathers. */
  lines: readonly number[];
  grossPremiumSigma: number;
  reserveSigma: number;
  /** The adjustment factor for non-proportional reinsurance, Art. 117(3) and 148(3). */
  nonProportional: number;
}

type Row = [code: string, name: string, lines: number[], premium: number, reserve: number, nonProportional?: number];

const ROWS: Row[] = [
  ['NL1', 'Motor liability', [4, 16], 0.1, 0.09, 0.8],
  ['NL2', 'Other motor', [5, 17], 0.08, 0.08],
  ['NL3', 'Marine, aviation and transport', [6, 18], 0.15, 0.11],
  ['NL4', 'Fire and property', [7, 19], 0.08, 0.1, 0.8],
  ['NL5', 'General liability', [8, 20], 0.14, 0.11, 0.8],
  ['NL6', 'Credit and suretyship', [9, 21], 0.19, 0.172],
  ['NL7', 'Legal expenses', [10, 22], 0.083, 0.055],
  ['NL8', 'Assistance', [11, 23], 0.064, 0.22],
  ['NL9', 'Miscellaneous financial loss', [12, 24], 0.13, 0.2],
  ['NL10', 'Non-proportional casualty', [26], 0.17, 0.2],
  ['NL11', 'Non-proportional marine, aviation and transport', [27], 0.17, 0.2],
  ['NL12', 'Non-proportional property', [28], 0.17, 0.2],
  ['H1', 'Medical expense', [1, 13], 0.05, 0.057],
  ['H2', 'Income protection', [2, 14], 0.085, 0.14],
  ['H3', "Workers' compensation", [3, 15], 0.096, 0.11],
  ['H4', 'Non-proportional health', [25], 0.17, 0.17],
];

export const SEGMENTS: readonly Segment[] = ROWS.map(
  ([code, name, lines, grossPremiumSigma, reserveSigma, nonProportional = 1]) => {
    const module = code.startsWith('H') ? 'health' : 'non-life';
    return { code, name, module, lines, grossPremiumSigma, reserveSigma, nonProportional };
  },
);

const codesOf = (module: Segment['module']): string[] =>
  SEGMENTS.filter((segment) => segment.module === module).map(({ code }) => code);

/** Annex IV and Annex XV. */
export const SEGMENT_CORRELATIONS: Readonly<Record<Segment['module'], Correlations<string>>> = {
  'non-life': {
    risks: codesOf('non-life'),
    lower: [
      [1],
      [0.5, 1],
      [0.5, 0.25, 1],
      [0.25, 0.25, 0.25, 1],
      [0.5, 0.25, 0.25, 0.25, 1],
      [0.25, 0.25, 0.25, 0.25, 0.5, 1],
      [0.5, 0.5, 0.25, 0.25, 0.5, 0.5, 1],
      [0.25, 0.5, 0.5, 0.5, 0.25, 0.25, 0.25, 1],
      [0.5, 0.5, 0.5, 0.5, 0.5, 0.5, 0.5, 0.5, 1],
      [0.25, 0.25, 0.25, 0.25, 0.5, 0.5, 0.5, 0.25, 0.25, 1],
      [0.25, 0.25, 0.5, 0.5, 0.25, 0.25, 0.25, 0.25, 0.5, 0.25, 1],
      [0.25, 0.25, 0.25, 0.5, 0.25, 0.25, 0.25, 0.5, 0.25, 0.25, 0.25, 1],
    ],
  },
  health: { risks: codesOf('health'), lower: [[1], [0.5, 1], [0.5, 0.5, 1], [0.5, 0.5, 0.5, 1]] },
};
