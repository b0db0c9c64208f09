import { call, one, range } from '../support/cells';
import { TGF05_EXTRACT } from '../support/figures';
import { cellsOf } from '../support/imports';
import { TABLE } from '../protection/support';
import { percent, printed, quoted, recalculated, relative } from './figures';

const table = (file, choices) => cellsOf(`mortality/${file}`, choices);

export const mortality = {
  title: 'Mortality',
  method: 'mortality',
  about: "Publishers' tables are read from their own files, by the importer.",
  examples: [
    {
      title: 'Annuities and assurances',
      source:
        'Dickson, Hardy and Waters, Actuarial Mathematics for Life Contingent Risks, the Standard Ultimate Life Table at 5%',
      uses: 'LIFE.MAKEHAM LIFE.ANNUITY LIFE.ASSURANCE LIFE.ENDOWMENT LIFE.SURVIVAL',
      figures() {
        const [annuity, assurance, endowment] = ['ANNUITY', 'ASSURANCE', 'ENDOWMENT'].map(
          (name) =>
            (age, ...rest) =>
              one(`LIFE.${name}`, TABLE, age, 0.05, ...rest),
        );
        const survivors = call('LIFE.SURVIVAL', TABLE, 20, [[20, 45, 60]])[0].map((share) => 1e5 * share);
        return [
          quoted('Survivors at 40, 65 and 80', [99338.3, 94579.7, 75657.2], 0.05, survivors),
          quoted(
            'Annuities in advance',
            [19.9664, 18.4578, 13.5498, 8.5484],
            5e-5,
            [20, 40, 65, 80].map((age) => annuity(age)),
          ),
          quoted('Temporary annuities', [12.9935, 7.8435], 5e-5, [annuity(40, 'term=20'), annuity(65, 'term=10')]),
          quoted(
            'Annuities on joint lives',
            [13.2497, 11.222],
            5e-5,
            [60, 70].map((age) => annuity(60, 'status=joint', 'ages2', age)),
          ),
          quoted('Assurances, single and joint', [0.12106, 0.35477, 0.36906], 5e-6, [
            assurance(40),
            assurance(65),
            assurance(60, 'status=joint; ages2=60'),
          ]),
          quoted('Endowments', [0.38126, 0.36663, 0.55305], 5e-6, [
            endowment(40, 20),
            endowment(40, 20, 'pure=true'),
            endowment(65, 10, 'pure=true'),
          ]),
        ];
      },
    },
    {
      title: 'Life expectancy',
      source: "F. Planchet's workbook of TH 00-02; the Human Mortality Database, women in the United Kingdom in 1922",
      uses: 'LIFE.ANNUITY LIFE.EXPECTANCY',
      needsData: true,
      figures: () => [
        printed(
          'TH 00-02, curtate at birth',
          75.00752,
          1e-9,
          one('LIFE.ANNUITY', table('TH00-02_D.xls'), 0, 0, 'timing=end'),
        ),
        printed(
          'United Kingdom, complete at age 1',
          62.04,
          0.005,
          one('LIFE.EXPECTANCY', table('fltper_1x1.txt', { year: '1922' }), 1, 'complete=true'),
        ),
      ],
    },
    {
      title: 'The French age shifts',
      source: 'The order of 20 December 2005, in a workbook that has TH and TF 00-02 both plain and shifted',
      uses: 'LIFE.SHIFT',
      needsData: true,
      figures: () =>
        ['TH', 'TF'].map((name) => {
          const [plain, shifted] = ['décès', 'vie'].map((use) => table('TH-TF-00-02.xls', { table: `${name} ${use}` }));
          const rates = (each) => call('LIFE.QX', each, [range(97, 16)]);
          return printed(
            `${name}, death rates from age 16`,
            rates(shifted),
            relative(1e-10),
            rates(call('LIFE.SHIFT', plain, name)),
          );
        }),
    },
    {
      title: 'Generational tables',
      source:
        'TGH05 and TGF05, by the order of 1 August 2006; DAV 2004 R, aggregate, of the first order, with its trend',
      uses: 'LIFE.QX LIFE.IMPROVE',
      needsData: true,
      remark: 'The French tables print survivors, and DAV a base table and a trend. None prints these rates.',
      figures() {
        const rate = (each) => one('LIFE.QX', each, 65, 'born=1960');
        const base = table('Germany_Annuities_DAV2004R.csv', { table: 'Aggregat 1. Ordnung', sex: 'male' });
        const trend = table('Germany_Annuities_DAV2004R_Trends.csv', { table: '1. Ordnung', sex: 'male' });
        return [
          recalculated(
            'TGH05 at 65, born in 1960',
            0.004382167,
            5e-10,
            rate(table('TGF05-TGH05.xls', { table: 'TGH05' })),
          ),
          recalculated('TGF05, the same', 0.003194119, 5e-10, rate(table('TGF05-TGH05.xls', { table: 'TGF05' }))),
          recalculated('DAV 2004 R for men, the same', 0.00453, 5e-7, rate(call('LIFE.IMPROVE', base, trend, 1999))),
        ];
      },
    },
    {
      title: 'Death rates from survivors',
      source: "Le Touzo's thesis, table 2.5, an extract of TGF05",
      uses: 'LIFE.QX',
      figures: () => [
        recalculated(
          'Ages 50 to 54, %',
          [0.15102, 0.15734, 0.16775, 0.17822, 0.17854],
          5e-6,
          percent(call('LIFE.QX', TGF05_EXTRACT, [range(5, 50)])[0]),
        ),
      ],
    },
  ],
};
