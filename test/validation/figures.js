/** What an expected value is. The page prints these definitions. */
export const BASES = {
  Printed: 'The source prints it, or holds it in its file.',
  Quoted: 'The source is reported to print it. It was taken at second hand, and the original was not seen.',
  Recalculated:
    "Worked out again from the source's inputs, apart from Halley's code, because the source is wrong, rounds it or prints none.",
  Peer: "The output of R's ChainLadder 0.2.21 or of chainladder-python 0.10.0, on published data.",
  Unpublished:
    'From no publication. A separate calculation of the same method gave it, on inputs that are partly ours.',
};

/** `expected` and `ours` are numbers, or arrays of them. `tolerance` is an amount, or `relative(share)`. */
const figure = (basis) => (label, expected, tolerance, ours) => ({
  basis,
  label,
  tolerance,
  expected: [expected].flat(Infinity),
  ours: [ours].flat(Infinity),
});

export const [printed, quoted, recalculated, peer, unpublished] = Object.keys(BASES).map(figure);
export const relative = (share) => ({ share });
export const percent = (values) => [values].flat().map((value) => 100 * value);

export const allowedGap = (tolerance, expected) =>
  typeof tolerance === 'number' ? tolerance : tolerance.share * (Math.abs(expected) || 1);
