import { FORMATS, STYLES } from '../../style';
import { agree, amount, beside, check, factor, headers, heading, left, percent, source } from '../look';
import type { TemplateSheet } from '../template';
import { YEARS } from './inputs';

const cents = { format: FORMATS.cents };
const wide = (count: number, width: number): number[] => new Array<number>(count).fill(width);
const ofShock = (column: string, table = 'ShockTable'): string => `ACT.PICK(${table},"SCR","${column}")`;

const projected = (variant: string, action: string): string =>
  `ACT.EXPENSE.PROJECT(UnitCosts,DriverVolumes,InflationTable,"variant",${variant},"action",${action},"fixed",FixedShare)`;

const VARIANTS = [
  ['A. Every cost on the number of policies', 'single', 'none'],
  ['B. Each function on its own driver', 'function', 'none'],
  ['C. Each product range on its own', 'range', 'none'],
  ['D. As B, with the management action', 'function', 'standard'],
];

export const summary: TemplateSheet = {
  name: 'Expenses',
  widths: [62, 16, 16],
  cells: {
    A1: [
      ['Expenses under Solvency II'],
      ['Change the yellow cells on the other sheets; everything else is a formula.'],
    ],
    A4: [
      ['From the ledger to the shock, in euros', 'Value'],
      ['Costs in the ledger', '=SUM(LedgerAmounts)'],
      ['Base that the best estimate projects', '=ACT.PICK(BaseTable,"Total","Base")'],
      ['Present value of future expenses', `=${ofShock('Present value')}`],
      ['Shock on the level', `=${ofShock('Level effect')}`],
      ['Shock on inflation', `=${ofShock('Inflation effect')}`],
      ['Expense charge, before profit sharing', `=${ofShock('Value')}`],
    ],
    A12: [
      ['The four variants', 'Present value', 'Charge'],
      ...VARIANTS.map(([label, variant, action]) => {
        const table = `ACT.SCR.EXPENSE(${projected(`"${variant}"`, `"${action}"`)},InflationTable,Curve,Rules)`;
        return [label, `=${ofShock('Present value', table)}`, `=${ofShock('Value', table)}`];
      }),
    ],
    A18: [
      ['Another insurer: the reference run on Seven runs, in millions', 'Value'],
      ['SCR', '=ACT.PICK(ImpactTable,"SCR","Reference")'],
      ['Coverage, with net deferred tax assets in tier 3', '=ACT.PICK(ImpactTable,"SCR coverage","Reference")'],
      [
        'The same without the limits on tiers, which is not the legal ratio',
        '=ACT.PICK(ImpactTable,"Coverage without limits","Reference")',
      ],
    ],
    A23: [
      ['Checks', 'Result'],
      ['The functions foot to the ledger, to the cent', agree('SUM(ACT.PICK(BaseTable,"*","Cost"))', 'B5')],
      [
        'The unit costs carry the whole base',
        agree('SUMPRODUCT(ACT.PICK(UnitCosts,"*","Unit cost"),ACT.PICK(UnitCosts,"*","Volume"))', 'B6'),
      ],
      ['The two effects make up the charge', agree('B8+B9', 'ExpenseCharge')],
      ['The management action does not raise costs', check('B16<=B14')],
    ],
  },
  styles: [
    ...heading,
    ...headers('A4:B4', 'A12:C12', 'A18:B18', 'A23:B23'),
    ['B5:B6 B19', cents],
    ['B7:B10 B13:C16', amount],
    ['B20:B21', percent],
    ['A10:B10 A19:B20', STYLES.result],
    ['B24:B27', { align: 'right' }],
  ],
  names: { ExpenseBase: 'B6', ExpenseValue: 'B7', ExpenseCharge: 'B10', SCR: 'B19', Coverage: 'B20' },
  checks: 'B24:B27',
};

export const base: TemplateSheet = {
  name: 'Expense base',
  widths: [44, ...wide(6, 16), ...wide(3, 12)],
  cells: {
    A1: [['From the ledger to unit costs'], ['Every row and every column foots to the cent.']],
    A4: [['By function'], ['=ACT.EXPENSE.ALLOCATE(CostLedger,AllocationKeys,"decimals=2")']],
    A17: [['Unit costs'], ['=ACT.EXPENSE.UNITCOST(BaseTable,CostDrivers)']],
    A30: [['Where each cost went'], ['=ACT.EXPENSE.ALLOCATE(CostLedger,AllocationKeys,"decimals=2; show=natures")']],
  },
  styles: [
    ...heading,
    ['A4 A17 A30', STYLES.section],
    ...headers('A5:G5', 'A18:J18', 'A31:F31'),
    ['B6:E15 G6:G15 D19:D28 B32:J65', cents],
    ['F6:F15 G19:G28', percent],
    ['E19:E28', amount],
    ['F19:F28', factor],
    ['B19:C28 H19:J28', { align: 'right' }],
    ['A10:G10 A24:J24 A41:F41', STYLES.total],
  ],
  notes: 'A11 A42',
  names: { BaseTable: 'A5#', UnitCosts: 'A18#' },
};

const LAST = 4 + YEARS;

export const projection: TemplateSheet = {
  name: 'Projection',
  widths: [8, 10, 12, 3, 8, 10, 12, 12, ...wide(8, 15)],
  cells: {
    A1: [
      ['Future expenses'],
      ['Unit cost times volume times the price index, under the variant chosen on Assumptions.'],
    ],
    A4: [
      [
        `=ACT.EXPENSE.INFLATION(CostInflation,${YEARS},"weights",Weighting)`,
        null,
        null,
        null,
        `=${projected('Variant', 'Action')}`,
      ],
    ],
  },
  styles: [
    ...heading,
    ...headers('A4:C4', 'E4:P4'),
    [`A5:A${LAST} E5:E${LAST + 1}`, left],
    [`B5:B${LAST} F5:F${LAST}`, percent],
    [`C5:C${LAST} G5:H${LAST}`, factor],
    [`I5:S${LAST + 1}`, amount],
    [`E${LAST + 1}:P${LAST + 1}`, STYLES.total],
  ],
  wrapped: 'E4:P4',
  names: { InflationTable: 'A4#', ExpenseTable: 'E4#' },
};

export const shock: TemplateSheet = {
  name: 'Expense shock',
  widths: [8, 14, 10, 14, 15, 14, 21, 14, 15, 14, 52],
  cells: {
    A1: [['The expense shock'], ['Costs rise by 10% and their inflation by one point, for good.']],
    A4: [['=ACT.SCR.EXPENSE(ExpenseTable,ExpenseTable,Curve,Rules)']],
  },
  styles: [
    ...heading,
    ...headers('A4:K4'),
    ['K4', beside],
    [`A5:A${LAST + 1}`, left],
    [`B5:J${LAST + 1}`, amount],
    [`C5:C${LAST}`, percent],
    [`E5:E${LAST}`, factor],
    [`K5:K${LAST + 1}`, source],
    [`A${LAST + 1}:J${LAST + 1}`, STYLES.total],
  ],
  names: { ShockTable: 'A4#' },
};
