/** Maturities beside rates, from text such as "1 2.176, 2 2.2621" with the rates in percent. */
export const quoted = (text) =>
  text.split(',').map((pair) => {
    const [maturity, percent] = pair.trim().split(' ');
    return [Number(maturity), Number(`${percent}e-2`)];
  });

/** The par swap rates behind EIOPA's euro curve of 31 December 2025, before its CRA of 10 basis points. */
export const EURO_SWAPS_2025 = quoted(`1 2.176, 2 2.2621, 3 2.3795, 4 2.48, 5 2.569, 6 2.651, 7 2.732, 8 2.8,
  9 2.8631, 10 2.927, 11 2.979, 12 3.027, 13 3.0779, 15 3.143, 20 3.233`);

export const LONG_SWAPS_2025 = [...EURO_SWAPS_2025, ...quoted('25 3.25, 30 3.2431, 40 3.206, 50 3.131')];

/** EIOPA's demonstration of the method of 2027, on those swaps: its weights, and shocked rates in percent. */
export const DEMONSTRATION = {
  weights: quoted('20 33, 25 12, 30 48, 40 4, 50 3'),
  maturities: [1, 14, 20, 30, 60, 150],
  shocked: {
    up: [5.48236, 4.98416, 4.89134, 4.54706, 4.03019, 3.68219],
    down: [-0.28808, 1.14088, 1.10453, 1.35284, 2.14376, 2.74472],
  },
};
