// What the declarations of the best estimate share: their source, and the data of their examples.

export const manual = (section: string): string =>
  `Institut des Actuaires, manual on the non-life best estimate (2016), section ${section}`;

/** Its factors are 1.5 and 1.1. */
export const SMALL_TRIANGLE = [
  ['Origin', 12, 24, 36],
  [2023, 100, 150, 165],
  [2024, 200, 300, ''],
  [2025, 300, '', ''],
];
