/** Institut des Actuaires, manual on the non-life best estimate (2016), section 4.3.2: cumulative paid, 2004 to 2013. */
export const MANUAL_TRIANGLE = [
  [176510, 352194, 403081, 437596, 452192, 476213, 478170, 478870, 482195, 488514],
  [180424, 364480, 410053, 434373, 448867, 455871, 460492, 467810, 470451],
  [167518, 332889, 388367, 411279, 427825, 449755, 456853, 459659],
  [162125, 354929, 408992, 435623, 451029, 455462, 471072],
  [165356, 347501, 399890, 431543, 459675, 468793],
  [178490, 339468, 397438, 425334, 453678],
  [144754, 285421, 330476, 347989],
  [153110, 290004, 335625],
  [141532, 275541],
  [138018],
];

/** Quarg and Mack (2004), paid. R's ChainLadder gives a reserve of 5938.21050637643 and an error of 994.580541899722. */
export const QUARG_MACK = [
  [576, 1804, 1970, 2024, 2074, 2102, 2131],
  [866, 1948, 2162, 2232, 2284, 2348],
  [1412, 3758, 4252, 4416, 4494],
  [2286, 5292, 5724, 5850],
  [1868, 3778, 4648],
  [1442, 4010],
  [2044],
];

const percents = (text) => [
  text
    .trim()
    .split(/\s+/)
    .map((rate) => Number(`${rate}e-2`)),
];

/** The spot rates that the manual's tables imply, at year-end timing. */
export const MANUAL_CURVE = percents('0.406 0.521 0.739 1.010 1.267 1.500 1.711 1.900 2.068 2.202');

/** EIOPA, euro at 31 December 2020 without VA, maturities 1 to 46. */
export const EURO_2020 = percents(`
  -0.623 -0.624 -0.608 -0.587 -0.558 -0.527 -0.486 -0.445 -0.404 -0.367 -0.320 -0.275 -0.263 -0.205 -0.174 -0.166
  -0.161 -0.151 -0.130 -0.093 -0.038 0.029 0.105 0.186 0.270 0.354 0.439 0.523 0.606 0.686 0.765 0.841 0.914 0.985
  1.053 1.119 1.182 1.243 1.302 1.358 1.412 1.464 1.514 1.562 1.608 1.65`);

export const TGF05_EXTRACT = [
  ['Age', 'lx'],
  ...[98663, 98514, 98359, 98194, 98019, 97844].map((count, index) => [50 + index, count]),
];

/** The example of XNPV and XIRR in Excel's help, with its dates as serial numbers. */
export const XNPV_EXAMPLE = {
  flows: [-10000, 2750, 4250, 3250, 2750],
  dates: [39448, 39508, 39751, 39859, 39904],
  from: 'valuation=2008-01-01',
};
