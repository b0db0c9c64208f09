import { call, column, columnOf, pick, range } from '../support/cells';
import { dataTriangle } from '../support/data';
import { AUTOMOBILE, total } from '../support/triangles';
import { peer, recalculated, relative } from './figures';

const CLOSE = relative(1e-10);
const on = (name, triangle, ...rest) => call(`RESERVE.${name}`, dataTriangle(triangle), ...rest);

/** Each row is a triangle's reserve, Mack's error, its two parts, the log-linear error and the one-year error. */
function errors(triangle, [reserve, error, process, parameter, loglinear, oneYear], suffix = '') {
  const table = on('MACK', triangle);
  return [
    peer(`Reserve${suffix}`, reserve, CLOSE, total(table, 'Reserve')),
    peer(`Standard error${suffix}`, error, CLOSE, total(table, 'Std error')),
    peer(
      'Its process and parameter parts',
      [process, parameter],
      CLOSE,
      total(table, 'Process error', 'Parameter error'),
    ),
    peer('With a log-linear last sigma', loglinear, CLOSE, total(on('MACK', triangle, 'sigma=loglinear'), 'Std error')),
    peer('Over one year', oneYear, CLOSE, total(on('CDR', triangle), 'Std error')),
  ];
}

export const reserving = {
  title: 'Reserving',
  method: 'reserving',
  about: `The triangles are those of the papers, as both packages carry them. The expected values are the packages' output, and not
    the papers' rounded tables. The last sigma follows Mack's rule unless a row says otherwise.`,
  examples: [
    {
      title: 'Taylor and Ashe',
      source: 'Taylor and Ashe (1983), Journal of Econometrics 23; table 1 of Mack (1993), ASTIN Bulletin 23',
      uses: 'RESERVE.MACK RESERVE.CDR',
      needsData: true,
      figures: () =>
        errors(
          'genins',
          [18680855.6119243, 2447094.86083467, 1878291.79790749, 1568532.17366966, 2441364.12805422, 1778967.66335758],
        ),
    },
    {
      title: 'RAA',
      source: 'Reinsurance Association of America, Historical Loss Development (1991), page 96, as used by Mack (1994)',
      uses: 'RESERVE.MACK RESERVE.CDR RESERVE.TESTS',
      needsData: true,
      figures: () => [
        ...errors(
          'raa',
          [52135.2282612102, 26909.0111556437, 24919.9622312918, 10153.3424922803, 26880.7403298914, 25181.9509437995],
        ),
        peer(
          'Reserve by origin',
          [
            0, 153.953917050691, 617.37092381492, 1636.14216342091, 2746.73634342223, 3649.10318399639, 5435.3025902952,
            10907.1925095074, 10649.9841007022, 16339.4425290004,
          ],
          CLOSE,
          columnOf(on('MACK', 'raa'), 'Reserve'),
        ),
        peer(
          'Standard error by origin',
          [
            0, 206.220059401114, 623.376672631969, 747.175225081495, 1469.45714958944, 2001.85693093186,
            2209.24209364208, 5357.86929769708, 6333.16586573636, 24566.2879109896,
          ],
          CLOSE,
          columnOf(on('MACK', 'raa'), 'Std error'),
        ),
        peer('Statistic of the calendar-year test', 14, 0, pick(on('TESTS', 'raa'), 'Calendar year', 'Statistic')),
        peer(
          'Statistic of the correlation test',
          0.0695578231292517,
          CLOSE,
          pick(on('TESTS', 'raa'), 'Correlation', 'Statistic'),
        ),
      ],
    },
    {
      title: 'Merz and Wüthrich',
      source: 'Merz and Wüthrich (2008), Modelling the claims development result for solvency purposes, CAS E-Forum',
      uses: 'RESERVE.MACK RESERVE.CDR',
      needsData: true,
      figures: () =>
        errors(
          'mw2008',
          [2237826.10691049, 108401.387451036, 89105.4071952415, 61734.0036760924, 108732.161566085, 81080.546787043],
        ),
    },
    {
      title: 'Quarg and Mack',
      source: 'Quarg and Mack (2004), Munich chain ladder, Blätter der DGVFM 26',
      uses: 'RESERVE.MACK RESERVE.CDR RESERVE.MUNICH',
      needsData: true,
      figures() {
        const munich = (...options) => on('MUNICH', 'mcl-paid', dataTriangle('mcl-incurred'), ...options);
        const ultimates = (sigma) => total(munich('sigma', sigma), 'Ultimate paid', 'Ultimate incurred');
        return [
          ...errors(
            'mcl-paid',
            [
              5938.21050637643, 994.580541899722, 845.865368288871, 523.165588561669, 986.072165588622,
              927.209359101307,
            ],
            ', paid',
          ),
          ...errors(
            'mcl-incurred',
            [3376.85388340125, 995.278431831247, 782.34277502763, 615.23892857209, 994.872536934445, 911.152751148027],
            ', incurred',
          ),
          peer('Munich ultimates, paid and incurred', [32121.4969949898, 32719.5125010429], CLOSE, ultimates('mack')),
          peer('With a log-linear last sigma', [32443.531308884, 32707.8235355181], CLOSE, ultimates('loglinear')),
          peer('With a last sigma of 0.1', [32371.3197957717, 32687.5668003465], CLOSE, ultimates(0.1)),
        ];
      },
    },
    {
      title: 'Bornhuetter-Ferguson, Benktander and Cape Cod',
      source: 'The triangles of RAA and of Taylor and Ashe, in chainladder-python',
      uses: 'RESERVE.BF RESERVE.CAPECOD',
      needsData: true,
      remark: 'Neither triangle comes with premiums, so those and the loss ratio of 60% are invented.',
      figures() {
        const premiums = { raa: 40000, genins: column(range(10).map((origin) => 1e7 + 4e5 * origin)) };
        const both = (name, ...rest) =>
          Object.entries(premiums).map(([triangle, each]) => on(name, triangle, each, ...rest));
        const reserves = (...args) => both(...args).map((table) => total(table, 'Reserve'));
        return [
          peer('Bornhuetter-Ferguson', [64459.9161501813, 25886135.9186578], CLOSE, reserves('BF', 0.6)),
          peer('Benktander', [60733.4498300342, 23598483.7597059], CLOSE, reserves('BF', 0.6, 'iterations=2')),
          peer('Cape Cod', [59115.8913319612, 19802308.3926761], CLOSE, reserves('CAPECOD')),
          peer(
            'Its loss ratio',
            [0.550257228329903, 0.458986427056577],
            CLOSE,
            both('CAPECOD').map((table) => pick(table, 1, 'Loss ratio')),
          ),
          peer('With a decay of 0.8', [58921.3104416385, 19787466.3233463], CLOSE, reserves('CAPECOD', 'decay=0.8')),
          peer(
            'And a trend of 5%',
            [68595.8585177805, 22768357.8324826],
            CLOSE,
            reserves('CAPECOD', 'decay=0.8; trend=5%'),
          ),
        ];
      },
    },
    {
      title: 'The bootstrap',
      source: 'The method of England and Verrall (2002), on the triangle of Taylor and Ashe',
      uses: 'RESERVE.BOOTSTRAP',
      needsData: true,
      remark:
        'R ran 100,000 simulations, and Halley 10,000 on other random numbers. The tolerances are about four standard errors.',
      figures() {
        const [mean, deviation] = total(on('BOOTSTRAP', 'genins', 10_000, 1), 'Mean', 'Std dev');
        return [
          peer('Mean', 18868859, relative(0.006), mean),
          peer('Standard deviation', 3003361, relative(0.03), deviation),
        ];
      },
    },
    {
      title: "Clark's growth curves",
      source: 'The method of Clark (2003), on the triangles of Taylor and Ashe and of RAA',
      uses: 'RESERVE.CLARK',
      needsData: true,
      remark: `The packages' optimisers stop early, which moves a reserve by up to 0.13%. So the parameters and reserves come from a
        direct maximisation, and R's errors get 1%. Each pair of figures is without a cut-off and with one at 240 months.`,
      figures: () =>
        [
          [
            'Taylor and Ashe',
            'genins',
            'loglogistic',
            [1.43553482, 48.50334148, 64400.69238],
            [35534710.25, 28925037.06],
            [6777221.18, 4861885.9],
          ],
          [
            'Taylor and Ashe',
            'genins',
            'weibull',
            [1.297283403, 48.82138532, 62897.60503],
            [21170406.95, 21143634.47],
            [3865369.51, 3845036.4],
          ],
          [
            'RAA',
            'raa',
            'loglogistic',
            [1.346490603, 36.55068811, 934.2493052],
            [111006.6208, 90372.20899],
            [36090.56, 26346.65],
          ],
        ].flatMap(([title, triangle, curve, parameters, reserves, standardErrors]) => {
          const [fitted, ...tables] = ['show=parameters', '', 'cutoff=240'].map((option) =>
            on('CLARK', triangle, 'growth', curve, option),
          );
          return [
            recalculated(
              `${title}, ${curve}: parameters`,
              parameters,
              relative(1e-7),
              ['Omega', 'Theta', 'Scale'].map((label) => pick(fitted, label)),
            ),
            recalculated(
              'Reserves',
              reserves,
              relative(1e-7),
              tables.map((table) => total(table, 'Reserve')),
            ),
            peer(
              'Standard errors',
              standardErrors,
              relative(0.01),
              tables.map((table) => total(table, 'Std error')),
            ),
          ];
        }),
    },
    {
      title: 'Berquist and Sherman',
      source: 'Berquist and Sherman (1977), their automobile data, in chainladder-python',
      uses: 'TRIANGLE.SETTLEMENTRATE',
      remark: 'R gives 41,722, since it interpolates between two ages whether or not they bracket the adjusted count.',
      figures: () => [
        peer(
          'Reserve on the adjusted triangle',
          40929.2625715386,
          CLOSE,
          total(call('RESERVE.CHAINLADDER', call('TRIANGLE.SETTLEMENTRATE', ...AUTOMOBILE)), 'Reserve'),
        ),
      ],
    },
  ],
};
