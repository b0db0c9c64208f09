/** Gauss-Legendre with five points, on -1 to 1. */
const INNER = Math.sqrt(5 - 2 * Math.sqrt(10 / 7)) / 3;
const OUTER = Math.sqrt(5 + 2 * Math.sqrt(10 / 7)) / 3;
const NODES = [-OUTER, -INNER, 0, INNER, OUTER];
const WEIGHTS = [-13, 13, 0, 13, -13].map((step) => (step === 0 ? 128 / 225 : (322 + step * Math.sqrt(70)) / 900));
const PANELS = 4;

/** The integral from 0 to 1 of a smooth function is the weighted sum of its values at these points. */
export const UNIT_INTERVAL: readonly { at: number; weight: number }[] = Array.from({ length: PANELS }, (_, panel) =>
  NODES.map((node, index) => ({ at: (panel + (1 + node) / 2) / PANELS, weight: WEIGHTS[index] / (2 * PANELS) })),
).flat();
