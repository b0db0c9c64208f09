const { call } = require('../../dist/node');

const KINDS = [
  'bond',
  'bond',
  'bond',
  'bond',
  'covered bond',
  'EEA government',
  'STS senior',
  'type 1 equity',
  'type 2 equity',
  'property',
];
const STEPS = ['AAA', 1, 'A-', 2, 3, 'BBB+', 4, 'unrated'];
const CURRENCIES = ['EUR', 'EUR', 'EUR', 'EUR', 'EUR', 'EUR', 'USD'];

/** Text that is built by joining is only put together when it is first read, which no text from a sheet is. */
const asReceived = (rows) => JSON.parse(JSON.stringify(rows));

/** Five holdings to an issuer, and no two durations alike. */
function holdings(count, run) {
  const rows = Array.from({ length: count }, (_, index) => [
    `Holding ${index}`,
    `Issuer ${index % (count / 5)}`,
    KINDS[index % 10],
    1000 + ((index * 7919 + run) % 9973),
    CURRENCIES[index % 7],
    0.5 + ((index * 0.618034 + run / 1000) % 25),
    STEPS[index % 8],
  ]);
  return asReceived([['Name', 'Issuer', 'Kind', 'Value', 'Currency', 'Duration', 'Step'], ...rows]);
}

const curve = Array.from({ length: 150 }, (_, index) => [index + 1, 0.02 + 1e-4 * index]);
const curves = [
  ['Currency', 'Maturity', 'Spot', 'FSP', 'UFR'],
  ...curve.map(([maturity, rate]) => ['USD', maturity, rate + 0.01, 30, 0.033]),
];

const market = (count) => (run) => {
  const rows = holdings(count, run);
  return () => call('ACT.SCR.HOLDINGS', rows, 0.03, 2027, 'ufr=3.3%', 'curve', curve, 'curves', curves);
};

/** Each name has its own probability, which is the hardest case for the double sum. */
const counterparties = (count) => (run) => {
  const rows = Array.from({ length: count }, (_, index) => [
    `Counterparty ${index}`,
    1,
    1000 + ((index * 7919 + run) % 9973),
    0.00002 * 2100 ** ((index + 1 / (run + 2)) / count),
  ]);
  const exposures = asReceived([['Name', 'Type', 'LGD', 'PD'], ...rows]);
  return () => call('ACT.SCR.DEFAULT', exposures, 2026);
};

const MARKET = 'the market module on 100,000 holdings';
const DEFAULT = 'type 1 default on 10,000 counterparties';

module.exports = [
  { name: MARKET, yardsticks: 15, prepare: market(100_000) },
  { name: 'the market module on 200,000 holdings', growth: { of: MARKET, atMost: 2.6 }, prepare: market(200_000) },
  {
    name: 'spread risk on 100,000 holdings',
    yardsticks: 15,
    prepare(run) {
      const rows = holdings(100_000, run);
      return () => call('ACT.SCR.SPREAD', rows, 2026);
    },
  },
  { name: DEFAULT, yardsticks: 15, prepare: counterparties(10_000) },
  {
    name: 'type 1 default on 40,000 counterparties',
    growth: { of: DEFAULT, atMost: 5.2 },
    prepare: counterparties(40_000),
  },
];
