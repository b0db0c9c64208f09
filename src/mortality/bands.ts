/** Values by age or by year, in ascending order. Each holds from its own start until the next, and the last for ever. */
export type Bands = readonly (readonly [from: number, value: number])[];

/** There is none before the first band. */
export function valueIn(bands: Bands, at: number): number | undefined {
  return bands.findLast(([from]) => from <= at)?.[1];
}

export const everywhere = (value: number): Bands => [[0, value]];
