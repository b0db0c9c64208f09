/** The table of the examples: a fifth die at 90, half at 91, and the rest at 92. */
export const SURVIVORS = [
  ['Age', 'lx'],
  [90, 1000],
  [91, 800],
  [92, 400],
  [93, 0],
];
