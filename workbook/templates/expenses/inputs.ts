import { sequence } from '../../../src/numerics/vector';
import { FORMATS } from '../../style';
import { percent } from '../look';
import { inputSheet } from '../inputSheet';

const END_OF_2025 = 46022;
const word = { align: 'right' } as const;
const cents = { format: FORMATS.cents };

export const YEARS = 40;

export const assumptions = inputSheet(
  'Assumptions',
  [54, 14, 12, 20, 16, 10],
  ['Assumptions', 'An invented savings insurer, in euros. To use your own curve, import it under the name Curve.'],
  [
    {
      title: 'The projection',
      header: ['Item', 'Value'],
      rows: [
        ['Valuation date, which selects the rules', END_OF_2025],
        ['Variant: single, function or range', 'function'],
        ['Management action: none or standard', 'none'],
        ['Share of costs that does not run off', 0],
        ['Weights of inflation: frozen or drifting', 'frozen'],
      ],
      values: ['Rules', 'Variant', 'Action', 'FixedShare', 'Weighting'],
      formats: {
        'Valuation date, which selects the rules': { format: FORMATS.date },
        'Variant: single, function or range': word,
        'Management action: none or standard': word,
        'Share of costs that does not run off': percent,
        'Weights of inflation: frozen or drifting': word,
      },
    },
    {
      title: 'What each function follows, and its volume last year',
      name: 'CostDrivers',
      header: ['Function', 'Range', 'Share', 'Driver', 'Volume', 'Action'],
      rows: [
        ['Administration', 'retail', 0.72, 'Retail policies', 180000, 'no'],
        ['Administration', 'wealth', 0.28, 'Wealth policies', 12000, 'no'],
        ['Overheads', 'retail', 0.8, 'Retail policies', 180000, 'no'],
        ['Overheads', 'wealth', 0.2, 'Wealth policies', 12000, 'no'],
        ['Claims handling', null, 1, 'Benefits', 620e6, 'yes'],
      ],
      spare: 3,
      formats: { Share: percent },
      isOpen: true,
    },
    {
      title: 'Inflation by nature of cost',
      name: 'CostInflation',
      header: ['Nature', 'Weight', 'Rate'],
      rows: [
        ['Payroll', 0.55, 0.025],
        ['Services and IT', 0.27, 0.02],
        ['Premises', 0.11, 0.018],
        ['Postage and supplies', 0.07, 0.03],
      ],
      spare: 3,
      formats: { Weight: percent, Rate: percent },
      isOpen: true,
    },
    {
      title: "Four points of EIOPA's euro curve at 31 December 2025, without VA",
      name: 'Curve',
      header: ['Maturity', 'Spot'],
      rows: [
        [1, 0.02076],
        [10, 0.02863],
        [20, 0.03209],
        [60, 0.03311],
      ],
      formats: { Spot: { format: FORMATS.rate } },
    },
  ],
);

const FUNCTIONS = ['Acquisition', 'Administration', 'Claims handling', 'Overheads'];

export const ledger = inputSheet(
  'Ledger',
  [30, 18, 18, 18, 14],
  [
    "Last year's costs",
    'A cost goes straight to its function or through its key. A one-off cost follows all the others.',
  ],
  [
    {
      title: 'Allocation keys',
      name: 'AllocationKeys',
      header: ['Key', ...FUNCTIONS],
      rows: [
        ['Time sheets', 0.24, 0.41, 0.19, 0.16],
        ['Floor area', 0.2, 0.38, 0.17, 0.25],
        ['Licences', 0.15, 0.52, 0.21, 0.12],
        ['Letters sent', 0.1, 0.75, 0.15, 0],
      ],
      spare: 3,
      formats: Object.fromEntries(FUNCTIONS.map((name) => [name, percent])),
      isOpen: true,
    },
    {
      title: 'Costs by nature',
      name: 'CostLedger',
      columns: { Amount: 'LedgerAmounts' },
      header: ['Nature', 'Amount', 'Function', 'Key', 'One-off'],
      rows: [
        ['Salaries', 9412337.18, null, 'Time sheets', 'no'],
        ['Social charges', 4235551.73, null, 'Time sheets', 'no'],
        ['Rent and upkeep', 2608120.4, null, 'Floor area', 'no'],
        ['Software and hosting', 4970433.91, null, 'Licences', 'no'],
        ['Postage and supplies', 1733019.07, null, 'Letters sent', 'no'],
        ['Advertising', 2150000, 'Acquisition', null, 'no'],
        ['Tracing of beneficiaries', 384210.55, 'Claims handling', null, 'no'],
        ['Audit and supervision fees', 912400, 'Overheads', null, 'no'],
        ['Migration of the policy system', 1200000, null, null, 'yes'],
      ],
      spare: 20,
      formats: { Amount: cents },
      isOpen: true,
    },
  ],
);

export const volumes = inputSheet(
  'Volumes',
  [8, 16, 16, 16, 12],
  [
    'The run-off of the drivers',
    'In practice these come from the liability model. Here policies leave at a steady pace, with a wave in year 3.',
  ],
  [
    {
      title: 'Policies at the end of each year, and the benefits paid in it',
      name: 'DriverVolumes',
      header: ['Year', 'Retail policies', 'Wealth policies', 'Benefits', 'Exit rate'],
      rows: sequence(YEARS, 1).map((year) => {
        const [exitRate, wave] = [year === 3 ? 0.15 : 0.06, year > 3 ? 0.85 / 0.94 : 1];
        const left = (staying: number): number => staying ** year * (year >= 3 ? 0.85 / 0.94 : 1);
        const reserves = 10.4e9 * 0.96 ** (year - 1) * wave;
        return [
          year,
          Math.round(180000 * left(0.92)),
          Math.round(12000 * left(0.95)),
          Math.round(reserves * exitRate),
          exitRate,
        ];
      }),
      formats: { 'Exit rate': percent },
    },
  ],
);
