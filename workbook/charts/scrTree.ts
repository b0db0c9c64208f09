import type { BarRow, Chart } from './chart';
import type { Table } from './table';

interface Charge {
  label: string;
  value: number;
  parts: Charge[];
}

const MODULES = ['Market', 'Default', 'Life', 'Health', 'Non-life'];

/** A subtotal of a result table, and the rows just above it that it is made of. */
const SUBTOTALS: Readonly<Record<string, readonly string[]>> = {
  BSCR: [...MODULES, 'Diversification', 'Intangible risk'],
  Interest: ['Interest up', 'Interest down'],
  Lapse: ['Lapse up', 'Lapse down', 'Mass lapse'],
  NSLT: ['Premium and reserve', 'Lapse'],
  Catastrophe: ['Mass accident', 'Accident concentration', 'Pandemic'],
};

/** The charges by which the table of a module, or of a part of one, is known. */
const MADE_OF: Readonly<Record<string, readonly string[]>> = {
  Market: ['Interest', 'Equity', 'Property', 'Spread', 'Currency', 'Concentration'],
  Default: ['Type 1', 'Type 2'],
  Life: ['Mortality', 'Longevity', 'Disability', 'Lapse', 'Expense', 'Revision', 'Catastrophe'],
  Health: ['NSLT', 'SLT', 'Catastrophe'],
  'Non-life': ['Premium and reserve', 'Lapse', 'Catastrophe'],
  Equity: ['Type 1', 'Type 2 and infrastructure'],
  Spread: ['Bonds and loans', 'Securitisations', 'Credit derivatives'],
  Catastrophe: ['Natural', 'Non-proportional property', 'Man-made', 'Other'],
};

const CHARGES = new Set([
  ...[SUBTOTALS, MADE_OF].flatMap((each) => Object.entries(each).flat(2)),
  ...['Operational', 'Adjustment TP', 'Adjustment DT', 'Add-on'],
]);

/** A longer list of holdings or segments is no tree. */
const MOST_PARTS = 40;

function treeOf(table: Table): Charge | undefined {
  const labels = Math.max(0, table.column('Item'));
  const all = table.rows.flatMap((row): Charge[] => {
    const value = table.figure(row, 'Value');
    return value === undefined ? [] : [{ label: String(row[labels]), value, parts: [] }];
  });
  const root = all.findLast(({ label }) => label === 'SCR') ?? all.findLast(({ label }) => label === 'BSCR');
  if (!root) return undefined;
  const above = all.slice(0, all.indexOf(root));
  const known = above.filter(({ label }) => CHARGES.has(label));
  const isOfCharges = known.filter(({ label }) => label !== 'Diversification').length > 1;
  // Under Item, rows that are not diversified are a working and not the parts of a whole.
  const isList = !table.has('Item') || above.some(({ label }) => label === 'Diversification');
  for (const charge of isOfCharges ? known : isList && above.length <= MOST_PARTS ? above : []) {
    const belongs = (part: Charge): boolean =>
      Object.hasOwn(SUBTOTALS, charge.label) && SUBTOTALS[charge.label].includes(part.label);
    charge.parts = root.parts.splice(root.parts.findLastIndex((part) => !belongs(part)) + 1);
    root.parts.push(charge);
  }
  return root;
}

/** A charge is opened up only by a table that has its parts and its very figure, and only if all such tables agree. */
function grafted(charge: Charge, others: readonly Charge[]): Charge {
  if (charge.parts.length > 0) return { ...charge, parts: charge.parts.map((part) => grafted(part, others)) };
  const wanted = Object.hasOwn(MADE_OF, charge.label) ? MADE_OF[charge.label] : undefined;
  const found = others.filter(
    ({ value, parts }) => value === charge.value && wanted?.every((name) => parts.some(({ label }) => label === name)),
  );
  const areAlike = new Set(found.map(({ parts }) => JSON.stringify(parts))).size === 1;
  return areAlike
    ? grafted(
        { ...charge, parts: found[0].parts },
        others.filter((other) => !found.includes(other)),
      )
    : charge;
}

function rowsOf({ label, value, parts }: Charge, depth: number): BarRow[] {
  const shown = parts.filter((part) => part.value !== 0);
  const tone = value < 0 ? 'down' : shown.length > 0 ? 'total' : 'part';
  return [
    { label, depth, figures: [value], bars: [{ from: 0, to: value, tone }] },
    ...shown.flatMap((part) => rowsOf(part, depth + 1)),
  ];
}

/** `others` are the workbook's other results, among which the modules' own tables may be. Charges of 0 are left out. */
export function scrCharts(table: Table, others: readonly Table[]): Chart[] {
  const tree = treeOf(table);
  if (!tree || tree.parts.length === 0) return [];
  const whole = grafted(
    tree,
    others.flatMap((other) => treeOf(other) ?? []),
  );
  return [{ topic: 'scr', shape: 'bars', rows: rowsOf(whole, 0) }];
}
