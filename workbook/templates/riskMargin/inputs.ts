import type { Cell } from '../../../functions/cells/cell';
import { sequence } from '../../../src/numerics/vector';
import { FORMATS } from '../../style';
import { factor, percent } from '../look';
import { inputSheet } from '../inputSheet';

const END_OF_2025 = 46022;
const word = { align: 'right' } as const;

export const assumptions = inputSheet(
  'Assumptions',
  [44, 16, 14, 14, 14],
  ['Assumptions', 'EUR thousands. The insurer is invented. Every table has spare rows for your own.'],
  [
    {
      title: 'The valuation',
      header: ['Item', 'Value'],
      rows: [
        ['Valuation date, which selects the rules', END_OF_2025],
        ['Share taken by the percentage method', 0.08],
        ["The insurer's own SCR, without market risk", 74000],
      ],
      values: ['Rules', 'MarginPercentage', 'OriginalSCR'],
      formats: {
        'Valuation date, which selects the rules': { format: FORMATS.date },
        'Share taken by the percentage method': percent,
      },
    },
    {
      title: 'Options of ACT.RM.EXACT',
      header: ['Option', 'Value'],
      rows: [
        ['timing', 'mid'],
        ['volume', 'existing'],
        ['mitigation', 'full'],
        ['bank', 'none'],
        ['annuitytiming', 'end'],
        ['frequency', 12],
        ['growth', 0.015],
        ['handling', 0.02],
      ],
      values: [
        'FlowTiming',
        'PremiumRule',
        'Mitigation',
        'Bank',
        'AnnuityTiming',
        'Instalments',
        'AnnuityGrowth',
        'AnnuityHandling',
      ],
      formats: {
        timing: word,
        volume: word,
        mitigation: word,
        bank: word,
        annuitytiming: word,
        growth: percent,
        handling: percent,
      },
    },
    {
      title: 'Charges and receivables at the valuation date, on existing contracts alone',
      name: 'OpeningCharges',
      header: ['Item', 'Value'],
      rows: [
        ['Non-life catastrophe', 3500],
        ['Ceded non-life catastrophe', 14000],
        ['Non-life lapse', 400],
        ['Health catastrophe', 600],
        ['Receivables', 2500],
        ['Overdue receivables', 150],
      ],
      spare: 3,
      isOpen: true,
    },
    {
      title: 'Segments',
      name: 'SegmentTerms',
      header: ['Segment', 'NP', 'DIV'],
      rows: [
        ['Motor liability', 'yes', 1],
        ['Fire and property', 'yes', 0.9],
        ['General liability', 'yes', 1],
      ],
      spare: 3,
      formats: { DIV: factor },
      isOpen: true,
    },
    {
      title: 'Reinsurers: those without a segment share all the others',
      name: 'Reinsurers',
      header: ['Name', 'Segment', 'Rating', 'Share', 'Collateral'],
      rows: [
        ['Reinsurer A', null, 'AA', 0.45, 6000],
        ['Reinsurer B', null, 'A', 0.35, 2500],
        ['Reinsurer C', null, 'BBB', 0.2, null],
        ['Reinsurer A', 'Annuities', 'AA', 0.7, null],
        ['Reinsurer D', 'Annuities', 'A', 0.3, 1000],
      ],
      spare: 5,
      formats: { Share: percent },
      isOpen: true,
    },
    {
      title: 'Claims settled as annuities: a blank term is for life',
      name: 'Annuitants',
      header: ['Age', 'Module', 'Amount', 'Term', 'Ceded share'],
      rows: [
        [52.4, 'life', 210, null, 0.6],
        [55.1, 'life', 145, null, 0.45],
        [58.8, 'life', 96, null, 0.2],
        [63.5, 'life', 180, null, 0.55],
        [67.2, 'life', 60, null, null],
        [71.9, 'life', 120, null, 0.3],
        [78.3, 'life', 45, null, null],
        [53, 'health', 38, 11, null],
        [57.5, 'health', 52, 6.5, null],
      ],
      spare: 20,
      formats: { 'Ceded share': percent, Term: { format: '0.0' } },
      isOpen: true,
    },
  ],
);

/** Its claims provision, the share of what is left that is paid each year, its years, what it cedes, and its unearned premium. */
type Book = readonly [segment: string, provision: number, pace: number, years: number, ceded: number, unearned: number];

const BOOKS: readonly Book[] = [
  ['Motor liability', 72000, 0.22, 15, 0.35, 7000],
  ['Other motor', 9000, 0.8, 3, 0, 14000],
  ['Fire and property', 24000, 0.62, 5, 0.2, 26000],
  ['General liability', 19000, 0.2, 12, 0.25, 2200],
  ['Income protection', 4500, 0.45, 6, 0, 9000],
];

const [LOSS_RATIO, STILL_DUE] = [0.82, 0.3];

const flows = BOOKS.flatMap(([segment, provision, pace, years, ceded, unearned]) =>
  sequence(years).map((year): Cell[] => {
    const paid = (pace * (1 - pace) ** year) / (1 - (1 - pace) ** years);
    const earned = year === 0 ? unearned : 0;
    const gross = [provision * paid, LOSS_RATIO * unearned * paid, STILL_DUE * earned, earned];
    return [
      segment,
      year + 1,
      ...gross.flatMap((amount) => [amount, ceded * amount]).map((amount) => Math.round(amount)),
    ];
  }),
);

export const cashFlows = inputSheet(
  'Cash flows',
  [24, 7, 12, 14, 14, 20, 12, 17, 12, 14],
  [
    'Best-estimate cash flows',
    'Year 1 begins at the valuation date. Claims include their expenses, and leave out annuities.',
  ],
  [
    {
      title: 'Claims that have happened, claims on unexpired cover, premiums still due, and premium still to be earned',
      name: 'RunOffFlows',
      header: [
        'Segment',
        'Year',
        'Claims',
        'Ceded claims',
        'Future claims',
        'Ceded future claims',
        'Premiums',
        'Ceded premiums',
        'Earned',
        'Ceded earned',
      ],
      rows: flows,
      spare: 60,
      isOpen: true,
    },
  ],
);
