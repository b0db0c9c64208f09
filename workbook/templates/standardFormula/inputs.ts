import { sequence } from '../../../src/numerics/vector';
import { FORMATS, type Style } from '../../style';
import { percent } from '../look';
import { inputSheet } from '../inputSheet';

const ASSUMPTIONS: readonly (readonly [name: string, label: string, value: number | string, format?: Style])[] = [
  ['Euro', 'One euro, in the unit of the amounts', 0.001, { format: '0.000' }],
  ['IndexLevel', 'Equity index, now', 118],
  ['IndexAverage', 'Equity index, average of 36 months', 104],
  ['UFR', 'Ultimate forward rate', 0.033, percent],
  ['Absorption', 'Share of market losses that bonuses absorb', 0.25, percent],
  ['FDB', 'Future discretionary benefits', 45000],
  ['TaxRate', 'Tax rate', 0.25, percent],
  ['JustifiedTax', 'Tax assets that future profit would support', 6000],
  ['Dividends', 'Foreseeable dividends', 8000],
  ['Subordinated', 'Subordinated notes, tier 2', 40000],
  ['OtherLiabilities', 'Liabilities that are not among the holdings', 22000],
  ['BookInvestments', 'Tax value of the holdings', 960000],
  ['BookProvisions', 'Tax value of the gross provisions', 822000],
];

const YEARS = sequence(30, 1);
const rounded = (value: number, decimals: number): number => Number(value.toFixed(decimals));

/** Each pattern is scaled so that its present value is the best estimate. */
const scaled = (estimate: string, pattern: string, year: number): string =>
  `${estimate}*INDEX(${pattern},${year})/ACT.CURVE.PV(${pattern},Curve,"mid")`;

export const inputs = inputSheet(
  'Inputs',
  [46, 16, 13, 17, 13, 13],
  [
    'Inputs',
    'EUR thousands. Every figure is invented, the curves too. A curve belongs to a regime: load the one for the rules that you file under.',
  ],
  [
    {
      title: 'Assumptions',
      header: ['Item', 'Value'],
      rows: ASSUMPTIONS.map(([, label, value]) => [label, value]),
      values: ASSUMPTIONS.map(([name]) => name),
      formats: Object.fromEntries(ASSUMPTIONS.flatMap(([, label, , format]) => (format ? [[label, format]] : []))),
    },
    {
      title: 'Absolute floors of the MCR',
      name: 'Floors',
      header: ['Activity', 'Kind or amount'],
      rows: [
        ['Life', 'life'],
        ['Non-life', 'liability'],
      ],
    },
    {
      title: 'Operational risk, before reinsurance',
      name: 'OperationalVolumes',
      header: ['Item', 'Value'],
      rows: [
        ['Life premium', 64000],
        ['Life prior premium', 61000],
        ['Life provisions', '=LifeEstimate'],
        ['Non-life premium', 205000],
        ['Non-life prior premium', 193000],
        ['Non-life provisions', '=NonLifeEstimate+Recoverables'],
      ],
    },
    {
      title: 'The basic curves of the other currencies in which bonds are held',
      name: 'OtherCurves',
      header: ['Currency', 'Maturity', 'Spot', 'FSP', 'UFR'],
      rows: [
        ['USD', 1, 0.036, 30, 0.033],
        ['USD', 10, 0.039],
        ['USD', 30, 0.041],
      ],
      spare: 3,
      formats: { Spot: { format: FORMATS.rate }, UFR: percent },
      isOpen: true,
    },
    {
      title:
        'The basic euro curve, how the net provisions are paid, and how the SCR runs off from the start of each year',
      name: 'LiabilityFlows',
      header: ['Year', 'Spot', 'Life pattern', 'Non-life pattern', 'SCR run-off', 'Liabilities'],
      rows: YEARS.map((year) => [
        year,
        rounded(0.031 - 0.01 * Math.exp(-year / 8), 5),
        rounded(0.05 * 0.97 ** (year - 1), 4),
        rounded(0.38 * 0.62 ** (year - 1), 4),
        rounded(0.7 * 0.55 ** (year - 1) + 0.3 * 0.88 ** (year - 1), 4),
        `=${scaled('LifeEstimate', 'LifePattern', year)}+${scaled('NonLifeEstimate', 'NonLifePattern', year)}`,
      ]),
      columns: {
        Spot: 'Curve',
        'Life pattern': 'LifePattern',
        'Non-life pattern': 'NonLifePattern',
        'SCR run-off': 'RunOff',
      },
      formats: {
        Spot: { format: FORMATS.rate },
        'Life pattern': percent,
        'Non-life pattern': percent,
        'SCR run-off': percent,
      },
    },
  ],
);

export const holdings = inputSheet(
  'Holdings',
  [30, 20, 27, 12, 11, 10, 10],
  [
    'Holdings',
    'EUR thousands, at market value. This one list feeds every market sub-module. Fill the spare rows, or insert more among them.',
  ],
  [
    {
      title: 'Investments, cash and debt issued',
      name: 'Holdings',
      header: ['Name', 'Issuer', 'Kind', 'Value', 'Currency', 'Duration', 'Step'],
      rows: [
        ['France 2033', 'France', 'EEA government', 215000, 'EUR', 6.4, 'A+'],
        ['Germany 2041', 'Germany', 'EEA government', 140000, 'EUR', 12.6, 'AAA'],
        ['Italy 2030', 'Italy', 'EEA government', 85000, 'EUR', 3.5, 'BBB'],
        ['United States 2032', 'United States', 'sovereign', 9000, 'USD', 4.6, 'AA+'],
        ['Northbank covered 2031', 'Northbank', 'covered bond', 95000, 'EUR', 4.4, 'AAA'],
        ['Northbank senior 2030', 'Northbank', 'bond', 42000, 'EUR', 3.6, 'A'],
        ['Aster Energy 2036', 'Aster Energy', 'bond', 34000, 'EUR', 8.1, 'A-'],
        ['Borealis Rail 2039', 'Borealis Rail', 'bond', 30000, 'EUR', 10.5, 'AA-'],
        ['Calder Foods 2032', 'Calder Foods', 'bond', 29000, 'EUR', 5.3, 'A'],
        ['Dunmore Telecom 2031', 'Dunmore Telecom', 'bond', 19000, 'EUR', 4.3, 'BBB'],
        ['Eastlake Pharma 2034', 'Eastlake Pharma', 'bond', 28000, 'USD', 6.6, 'AA'],
        ['Fenwick Retail 2029', 'Fenwick Retail', 'bond', 12000, 'EUR', 2.7, 'BB+'],
        ['Harbour toll road loan', 'Harbour Roads', 'infrastructure debt', 15000, 'EUR', 11, 'unrated'],
        ['Home loans, class A', 'Hearth Funding', 'STS senior', 26000, 'EUR', 3.8, 'AAA'],
        ['Company loans, class A', 'Keystone Funding', 'non-STS senior', 14000, 'EUR', 4.2, 'AA'],
        ['Garnet Industries shares', 'Garnet Industries', 'type 1 equity', 30000, 'EUR', null, 'A'],
        ['Ibis Software shares', 'Ibis Software', 'type 1 equity', 24000, 'USD', null, 'AA'],
        ['Juniper Assistance', 'Juniper', 'strategic type 2 equity', 14000, 'EUR', null, 'unrated'],
        ['Private equity fund', 'Lantern Partners', 'type 2 equity', 12000, 'GBP', null, 'unrated'],
        ['Wind farm', 'Mistral Wind', 'infrastructure equity', 11000, 'EUR', null, 'unrated'],
        ['Head office', null, 'property', 48000, 'EUR'],
        ['Warehouse park', null, 'property', 37000, 'EUR'],
        ['Current account', 'Northbank', 'cash', 41000, 'EUR'],
        ['Subordinated notes 2035', null, 'liability', '=Subordinated', 'EUR', 7.2],
      ],
      spare: 10,
      columns: { Kind: 'HoldingKinds', Value: 'HoldingValues' },
      formats: { Duration: { format: '0.0' } },
      isOpen: true,
    },
  ],
);
