/** The arguments down to the scenarios, for a company of one year and one model point, whose guarantee bites. */
export const SMALL_COMPANY = [
  [
    ['Euro reserve', 'Age', 'Guarantee', 'Loading', 'Credited rate', 'Smoothing'],
    [100, 60, 0.03, 0.005, 0.03, 0.002],
  ],
  [
    ['Kind', 'Book value', 'Market value'],
    ['cash', 90, 90],
    ['property', 20, 20],
  ],
  [['Capital', 10]],
  [
    ['Horizon', 1],
    ['Profit share', 0.9],
    ['Structural lapse', 0.06],
    ['Dynamic lapse', 'middle'],
  ],
  [
    ['Age', 'qx'],
    [60, 0.01],
    [61, 0.011],
  ],
  0.02,
  [
    ['Scenarios', 4],
    ['Seed', 1],
    ['Mean reversion', 0.03],
    ['Rate volatility', 0.006],
    ['Equity volatility', 0.2],
    ['Property volatility', 0.08],
  ],
];
