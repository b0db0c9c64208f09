/** The discount factors of the ACPR's example of its simplified method, for years 1 to 30 and then 40. */
export const ACPR_FACTORS = [
  1.0035, 1.0065, 1.0081, 1.0086, 1.008, 1.0057, 1.001, 0.9958, 0.9895, 0.9819, 0.9746, 0.9667, 0.9571, 0.9468, 0.9374,
  0.9293, 0.922, 0.914, 0.9044, 0.8925, 0.8777, 0.8605, 0.8415, 0.8212, 0.7999, 0.7778, 0.7555, 0.7327, 0.71, 0.6875,
]
  .map((factor, index) => [index + 1, factor])
  .concat([[40, 0.4832]]);

export const ACPR_CURVE = ACPR_FACTORS.map(([year, factor]) => [year, factor ** (-1 / year) - 1]);
