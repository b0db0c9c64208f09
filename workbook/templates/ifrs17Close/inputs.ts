import { areaAddress } from '../../address';
import { FORMATS, STYLES, type Style } from '../../style';
import { headers, heading, left, percent } from '../look';
import type { TemplateSheet } from '../template';
import { allocation, CLOSING_RATES, general, held, OPENING_RATE, variableFee, type Rows } from './data';

export const cents: Style = { format: FORMATS.cents };

interface Block {
  name: string;
  title: string;
  rows: Rows;
  /** Empty rows within its name, for more groups or years. */
  spare?: number;
  /** It holds formulas, and is not for typing in. */
  isDerived?: boolean;
}

const PLAIN: Style = { format: 'General' };
const COLUMN_STYLES: Readonly<Record<string, Style>> = {
  Time: PLAIN,
  Elapsed: PLAIN,
  'Coverage units': PLAIN,
  Spot: percent,
  Share: percent,
  Underlying: { align: 'right' },
};

/** Titled tables, one under another, each under its name. */
function inputSheet(name: string, title: string, remark: string, blocks: readonly Block[]): TemplateSheet {
  const cells: Record<string, Rows> = { A1: [[title], [remark]] };
  const styles = [...heading];
  const names: Record<string, string> = {};
  let row = 4;
  for (const { name: range, title: caption, rows, spare = 2, isDerived } of blocks) {
    const [columns, height] = [rows[0].length, rows.length - 1 + (isDerived ? 0 : spare)];
    const under = (column: number, width = 1): string =>
      areaAddress({ row: row + 1, column, rows: height, columns: width });
    cells[`A${row}`] = [[caption], ...rows];
    names[range] = areaAddress({ row, column: 0, rows: height + 1, columns });
    styles.push(
      [`A${row}`, STYLES.section],
      ...headers(areaAddress({ row, column: 0, rows: 1, columns })),
      [under(0, columns), isDerived ? {} : STYLES.input],
      [under(0), left],
      ...rows[0].slice(1).map((label, index) => [under(index + 1), COLUMN_STYLES[String(label)] ?? cents] as const),
    );
    row += height + 3;
  }
  return { name, widths: [19, 24, 25, 24, 20, 17, 25, 21], cells, styles, names };
}

const OPENING = 'Balances at the last close';
const FLOWS = 'Estimate at the last close, with times from that date';
const REVISED = 'Estimate at this close, with times from this date';
const ACTUAL = 'Paid and received in the year';
const LOCKED_IN = 'Rates locked in at recognition';

const PORTFOLIOS = [
  ['Group', 'Portfolio'],
  ...general.lockedIn.slice(1).map(([name]) => [name, 'Term life']),
  ...variableFee.opening.slice(1).map(([name]) => [name, 'Unit-linked']),
  ['Motor', 'Motor'],
  [held.opening[1][0], 'Life treaties'],
];

export const company: TemplateSheet = {
  name: 'Company',
  widths: [52, 16, 4, 20, 16],
  cells: {
    A1: [['Rates, assets and accounting choices'], ['All figures are synthetic.']],
    A4: [
      ['Assumption', 'Value'],
      ['Cash and investments at the last close', 15_000_000],
      ['Investment return of the year', 540_000],
      ['Flat spot rate at the last close', OPENING_RATE],
      ['Effect of rate changes in OCI (general model)', true],
      ['Service of premium variances: future or current', 'future'],
      ['Risk adjustment of incurred motor claims, share of reserve', 0.06],
      ['Decimals', 2],
    ],
    A13: [['Spot rates at this close'], ['Maturity', 'Spot'], ...CLOSING_RATES.map((rate, index) => [index + 1, rate])],
    D4: PORTFOLIOS,
  },
  styles: [
    ...heading,
    ...headers('A4:B4', 'A14:B14'),
    ['D4:E4', STYLES.header],
    ['A13', STYLES.section],
    ['B5:B11 A15:B24 D5:E18', STYLES.input],
    ['B5:B6', cents],
    ['B7 B10 B15:B24', percent],
    ['B8:B9', { align: 'right' }],
    ['A15:A24', left],
  ],
  names: {
    OpeningAssets: 'B5',
    InvestmentReturn: 'B6',
    OpeningRate: 'B7',
    OciOption: 'B8',
    VarianceService: 'B9',
    MotorRiskShare: 'B10',
    BookedDecimals: 'B11',
    ClosingCurve: 'A14:B24',
    Portfolios: 'D4:E18',
  },
};

export const generalInputs = inputSheet(
  'General model',
  'Term life, under the general model',
  'Term 2025 has no opening balances, so it is recognised at the start of the year.',
  [
    { name: 'GmmOpening', title: OPENING, rows: general.opening },
    { name: 'GmmLockedIn', title: LOCKED_IN, rows: general.lockedIn },
    { name: 'GmmActual', title: ACTUAL, rows: general.actual },
    { name: 'GmmFlows', title: FLOWS, rows: general.flows, spare: 6 },
    { name: 'GmmRevised', title: REVISED, rows: general.revised, spare: 6 },
  ],
);

export const variableFeeInputs = inputSheet(
  'Variable fee',
  'Unit-linked savings, under the variable fee approach',
  'One fund has risen and the other has fallen. Surrenders are investment components.',
  [
    { name: 'VfaOpening', title: OPENING, rows: variableFee.opening },
    { name: 'VfaItems', title: 'Return on the underlying items', rows: variableFee.items },
    { name: 'VfaActual', title: ACTUAL, rows: variableFee.actual },
    { name: 'VfaFlows', title: FLOWS, rows: variableFee.flows, spare: 6 },
    { name: 'VfaRevised', title: REVISED, rows: variableFee.revised, spare: 6 },
  ],
);

const CHAIN_LADDER = 'ACT.RESERVE.CHAINLADDER(MotorTriangle)';
const ofLatestYear = (column: string): string => `ACT.PICK(${CHAIN_LADDER},MAX(INDEX(MotorTriangle,0,1)),"${column}")`;

export const allocationInputs = inputSheet(
  'Premium allocation',
  'Motor, under the premium allocation approach',
  'A quarter of the cover is still to run at the close. Incurred claims come from the paid triangle.',
  [
    { name: 'PaaOpening', title: OPENING, rows: allocation.opening, spare: 0 },
    { name: 'PaaFlows', title: FLOWS, rows: allocation.flows },
    { name: 'MotorTriangle', title: 'Cumulative claims paid, at this close', rows: allocation.triangle, spare: 0 },
    {
      name: 'MotorEarlierPaid',
      title: 'Paid in the year on claims of earlier years',
      rows: [
        ['Group', 'Value'],
        ['Motor', 880_000],
      ],
      spare: 0,
    },
    {
      name: 'PaaActual',
      title: 'Claims of the year, from the triangle',
      rows: [
        ['Group', 'Claims', 'Earlier claims', 'Outstanding', 'LIC risk adjustment'],
        [
          'Motor',
          `=${ofLatestYear('Latest')}+ACT.PICK(MotorEarlierPaid,"Motor")`,
          '=ACT.PICK(MotorEarlierPaid,"Motor")',
          `=${ofLatestYear('Reserve')}`,
          `=MotorRiskShare*ACT.PICK(${CHAIN_LADDER},"Total","Reserve")`,
        ],
      ],
      isDerived: true,
    },
  ],
);

export const heldInputs = inputSheet(
  'Reinsurance held',
  'A quota share of the onerous group',
  'Among the balances, assets and a CSM that is a net cost are negative. Cash flows are positive.',
  [
    { name: 'HeldOpening', title: OPENING, rows: held.opening },
    { name: 'HeldLockedIn', title: LOCKED_IN, rows: held.lockedIn },
    { name: 'HeldShares', title: 'Groups that it covers', rows: held.shares },
    { name: 'HeldActual', title: ACTUAL, rows: held.actual },
    { name: 'HeldFlows', title: FLOWS, rows: held.flows, spare: 6 },
    { name: 'HeldRevised', title: REVISED, rows: held.revised, spare: 6 },
  ],
);
