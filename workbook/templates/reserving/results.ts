import { STYLES } from '../../style';
import { amount, factor, headers, heading, left, percent } from '../look';
import type { TemplateSheet } from '../template';
import { SELECTED } from './inputs';

/** The rows that a table takes: its title, header, ten origins and total, then room for its notes. */
const BLOCK = 25;

const TABLES = [
  {
    name: 'ChainLadderTable',
    title: "Chain ladder, with Mack's standard error",
    formula: `=ACT.RESERVE.MACK(PaidClaims,${SELECTED})`,
    end: 'I',
  },
  {
    name: 'BFTable',
    title: 'Bornhuetter-Ferguson',
    formula: `=ACT.RESERVE.BF(PaidClaims,PremiumBasis,PremiumBasis,${SELECTED})`,
    end: 'H',
  },
  {
    name: 'BenktanderTable',
    title: 'Benktander',
    formula: `=ACT.RESERVE.BF(PaidClaims,PremiumBasis,PremiumBasis,"iterations=2",${SELECTED})`,
    end: 'H',
  },
  {
    name: 'CapeCodTable',
    title: 'Cape Cod',
    formula: `=ACT.RESERVE.CAPECOD(PaidClaims,PremiumBasis,${SELECTED})`,
    end: 'H',
  },
].map((table, index) => ({ ...table, top: 5 + BLOCK * index }));

const [, ...FROM_PREMIUMS] = TABLES;

export const methods: TemplateSheet = {
  name: 'Methods',
  widths: [60, 12, 13, 13, 14, 12, 12, 15, 17],
  cells: {
    A1: [['The methods in full'], ['Each table is one formula, in its first cell, on the factors of Selection.']],
    ...Object.fromEntries(TABLES.map(({ top, title, formula }) => [`A${top - 1}`, [[title], [formula]]])),
  },
  styles: [
    ...heading,
    ...headers(...TABLES.map(({ top, end }) => `A${top}:${end}${top}`)),
    ...TABLES.flatMap(({ top, end }): TemplateSheet['styles'] => [
      [`A${top - 1}`, STYLES.section],
      [`A${top + 1}:A${top + 10}`, left],
      [`B${top + 1}:${end}${top + 11}`, amount],
      [`A${top + 11}:${end}${top + 11}`, STYLES.total],
    ]),
    ['C6:D15', factor],
    [FROM_PREMIUMS.map(({ top }) => `D${top + 1}:D${top + 10} F${top + 1}:F${top + 10}`).join(' '), percent],
  ],
  notes: TABLES.map(({ top }, index) => `A${top + 12}:A${top + (index === 0 ? 18 : 15)}`).join(' '),
  names: Object.fromEntries(TABLES.map(({ name, top }) => [name, `A${top}#`])),
};

const simulated = (horizon: string): string =>
  `=ACT.RESERVE.BOOTSTRAP(PaidClaims,Simulations,Seed,"horizon=${horizon}; quantiles=5% 25% 50% 75% 95% 99.5%",${SELECTED})`;

export const distribution: TemplateSheet = {
  name: 'Distribution',
  widths: [60, 11, 11, 11, 11, 11, 11, 11, 11, 11, 11],
  cells: {
    A1: [
      ['Distribution of the chain-ladder reserve'],
      ['The over-dispersed Poisson bootstrap. The same seed gives the same figures.'],
    ],
    A4: [
      ['Simulations', 10_000],
      ['Seed', 1],
    ],
    A7: [['To ultimate'], [simulated('ultimate')]],
    A33: [["Over one year: next year's payments, and the reserve as it would then be estimated"], [simulated('year')]],
  },
  styles: [
    ...heading,
    ...headers('A8:K8', 'A34:K34'),
    ['A7 A33', STYLES.section],
    ['B4:B5', STYLES.input],
    ['B4 B9:K19 B35:K45', amount],
    ['A9:A18 A35:A44', left],
    ['A19:K19 A45:K45', STYLES.total],
  ],
  notes: 'A20:A25 A46:A55',
  names: { Simulations: 'B4', Seed: 'B5', BootstrapTable: 'A8#', OneYearTable: 'A34#' },
};

export const diagnostics: TemplateSheet = {
  name: 'Diagnostics',
  widths: [60, 16, 13, 16, 11, 11, 11, 11],
  cells: {
    A1: [
      ['Diagnostics'],
      ['Whether chain ladder suits the ratios that are not marked, and how fast its uncertainty runs off.'],
    ],
    A4: [["Mack's tests"], ['=ACT.RESERVE.TESTS(PaidClaims,"exclude",Exclusions)']],
    A10: [
      ['The error of each future year (Merz and Wüthrich)'],
      [`=ACT.RESERVE.CDR(PaidClaims,"show=years",${SELECTED})`],
    ],
  },
  styles: [
    ...heading,
    ...headers('A5:H5', 'A11:D11'),
    ['A4 A10', STYLES.section],
    ['B6:G7', { format: '0.000' }],
    ['E6:E7', { format: '0%' }],
    ['H6:H7', { align: 'right' }],
    ['A12:A21', left],
    ['B12:D21', amount],
  ],
  notes: 'A8 A22:A30',
  names: { TestTable: 'A5#', RunOffTable: 'A11#' },
};
