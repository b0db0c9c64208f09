import { read, utils } from '@e965/xlsx';
import { chooseParts } from '../../workbook/import/choose';
import { call, columnOf, one, pick } from '../support/cells';
import { dataBytes } from '../support/data';
import { EURO_2020, XNPV_EXAMPLE } from '../support/figures';
import { cellsOf, open } from '../support/imports';
import { DEMONSTRATION, EURO_SWAPS_2025, LONG_SWAPS_2025 } from '../support/quotes';
import { percent, printed, quoted, recalculated } from './figures';

const file = (date, kind = 'Term_Structures') => `eiopa/EIOPA_RFR_${date}_${kind}.xlsx`;
const fit = (...options) => call('CURVE.SMITHWILSON', EURO_SWAPS_2025, 0.033, 'instrument=swap; cra=10bp', ...options);
const ratesOf = (table) => percent(columnOf(table, 'Spot'));

export const curves = {
  title: 'Curves',
  method: 'curves',
  about:
    "EIOPA's figures are those of its monthly risk-free interest rate term structures, whose rates have five decimals.",
  examples: [
    {
      title: "Smith-Wilson: EIOPA's parameters",
      source: 'EIOPA, the euro at 31 December 2025, in the workbooks Term_Structures and Qb_SW',
      uses: 'CURVE.SMITHWILSON',
      remark:
        'EIOPA does not publish its swap rates. The 15 used here were backed out of its Qb, so this tests the fit and the search for alpha.',
      figures() {
        const fits = ['', 'va=14bp'].map((va) => fit('show=parameters', va));
        const [basic, withVa] = fits.map((table) => [pick(table, 'Alpha'), table.find(([item]) => item === 'Qb')[2]]);
        return [
          printed('Alpha', 0.073632, 0, basic[0]),
          printed('Alpha, with VA', 0.0873, 0, withVa[0]),
          printed('First Qb', -0.08092805, 5e-8, basic[1]),
          printed('First Qb, with VA', 0.050655542, 5e-8, withVa[1]),
        ];
      },
    },
    {
      title: "Smith-Wilson: EIOPA's curves",
      source: 'EIOPA, 31 December 2025, sheets RFR_spot_no_VA and RFR_spot_with_VA',
      uses: 'CURVE.SMITHWILSON CURVE.REBUILD',
      needsData: true,
      remark: "The rebuilt rates are unrounded, so their gap is EIOPA's own rounding.",
      figures() {
        const path = file('20251231');
        const parts = chooseParts(open(path), { country: 'all', va: 'all' });
        const rebuilt = parts.map(({ choices: { country, va } }) => {
          const parameters = cellsOf(path, { country, va, show: 'parameters' });
          const qb = cellsOf(file('20251231', 'Qb_SW'), { country, va });
          return ratesOf(call('CURVE.REBUILD', qb, 'ufr', pick(parameters, 'UFR'), 'alpha', pick(parameters, 'Alpha')));
        });
        return [
          printed('Euro rates from the swaps, %', ratesOf(cellsOf(path)), 0, ratesOf(fit('decimals=5'))),
          printed('The same with VA, %', ratesOf(cellsOf(path, { va: 'yes' })), 0, ratesOf(fit('decimals=5; va=14bp'))),
          printed(
            "Every country's rates from its Qb, %",
            parts.map(({ cells }) => ratesOf(cells)),
            0.00050001,
            rebuilt,
          ),
        ];
      },
    },
    {
      title: 'Interest rate shocks before 2027',
      source: 'EIOPA, 31 December 2022, the four shocked sheets, for every country',
      uses: 'CURVE.SHOCK',
      needsData: true,
      remark:
        "The shocks are those of the importer, and in the last row of the function. In several later months the values saved in EIOPA's shocked sheets are stale.",
      figures() {
        const cases = ['no', 'yes'].flatMap((va) =>
          ['up', 'down'].map((shock) => ({
            va,
            shock,
            sheet: `Spot_${va === 'no' ? 'NO' : 'WITH'}_VA_shock_${shock.toUpperCase()}`,
          })),
        );
        const book = read(dataBytes(file('20221231')), { sheets: cases.map(({ sheet }) => sheet) });
        const rows = cases.map(({ va, shock, sheet }) => {
          const saved = utils.sheet_to_json(book.Sheets[sheet], { header: 1, range: 'C11:BC160' });
          const ours = chooseParts(open(file('20221231')), { country: 'all', va, shock }).map(({ cells }) =>
            columnOf(cells, 'Spot'),
          );
          const expected = saved[0].map((_, country) => saved.map((row) => row[country]));
          return printed(`Rates ${shock}${va === 'no' ? '' : ', with VA'}`, expected, 1e-15, ours);
        });
        const [basic, withVa] = ['no', 'yes'].map((va) => cellsOf(file('20221231'), { va }));
        const euro = cases.map(({ va, shock }) =>
          columnOf(
            call('CURVE.SHOCK', basic, shock, 2022, 'decimals=5', ...(va === 'no' ? [] : ['withva', withVa])),
            'Spot',
          ),
        );
        return [
          ...rows,
          printed(
            'The four euro curves',
            rows.map(({ expected }) => expected.slice(0, 150)),
            1e-15,
            euro,
          ),
        ];
      },
    },
    {
      title: 'The extrapolation and shocks of 2027',
      source: "EIOPA's demonstration workbook of May 2026, on the euro swaps of 31 December 2025",
      uses: 'CURVE.EXTRAPOLATE CURVE.SHOCK',
      remark: `The workbook itself was not seen. The figures follow the steps that secondary sources give, and agree with those that
        they report for it. They do not show compliance with Regulation 2026/269.`,
      figures() {
        const { weights, maturities, shocked } = DEMONSTRATION;
        const curve = (...options) =>
          call(
            'CURVE.EXTRAPOLATE',
            LONG_SWAPS_2025,
            0.033,
            'instrument=swap; cra=10bp',
            'weights',
            weights,
            ...options,
          );
        const rates = (table) => percent(maturities.map((maturity) => pick(table, maturity, 'Spot')));
        const forwards = ['', 'phasein=2027', 'va=34bp'].map((option) =>
          pick(curve(option, 'show=parameters'), 'LLFR'),
        );
        return [
          recalculated('Last liquid forward rate, %', [3.224887, 3.224887, 3.336897], 5e-7, percent(forwards)),
          recalculated('Rates, %', [2.076, 3.07299, 3.20907, 3.23481, 3.26631, 3.2865], 5e-6, rates(curve())),
          recalculated(
            'With the phase-in, %',
            [2.076, 3.07299, 3.20907, 3.23612, 3.2678, 3.28712],
            5e-6,
            rates(curve('phasein=2027')),
          ),
          recalculated(
            'With a VA of 34 bp, %',
            [2.42306, 3.42345, 3.55991, 3.49207, 3.40052, 3.34026],
            5e-6,
            rates(curve('va=34bp')),
          ),
          ...['up', 'down'].map((way) =>
            recalculated(
              `Shocked ${way}, %`,
              shocked[way],
              5e-6,
              rates(call('CURVE.SHOCK', curve(), way, 2027, 'ufr=3.3%', 'weights', weights)),
            ),
          ),
        ];
      },
    },
    {
      title: 'Forward curves',
      source: "Le Touzo's thesis, figure 2.11, on the euro curve of 31 December 2020",
      uses: 'CURVE.ROLL',
      remark: 'The thesis prints these to two decimals, with the headings of its two axes swapped.',
      figures: () =>
        [
          [1, [-0.625, -0.6005, -0.5078, -0.2896, -0.0087]],
          [5, [-0.3719, -0.3058, -0.1756, 0.0186, 0.4781]],
          [10, [0.1512, 0.1863, 0.2131, 0.1818, 1.2167]],
          [20, [1.0684, 1.2572, 1.7352, 2.2623, 2.8301]],
        ].map(([years, rates]) =>
          recalculated(
            `Rates in year ${years}, %`,
            rates,
            1e-4,
            percent(call('CURVE.SPOT', call('CURVE.ROLL', EURO_2020, years), [[1, 2, 5, 10, 20]])[0]),
          ),
        ),
    },
    {
      title: 'Dated flows',
      source: "Microsoft's help for Excel, the examples of XNPV and XIRR",
      uses: 'CURVE.PV CURVE.YIELD',
      figures() {
        const { flows, dates, from } = XNPV_EXAMPLE;
        return [
          quoted('Value at 9%', 2086.65, 0.005, one('CURVE.PV', [flows], 0.09, [dates], from)),
          quoted('Yield', 0.373362535, 5e-9, one('CURVE.YIELD', [flows], 0, [dates], from)),
        ];
      },
    },
  ],
};
