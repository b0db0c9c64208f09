import fc from 'fast-check';

fc.configureGlobal({ seed: 20261221, numRuns: 100 });

function within(received, expected, allowed) {
  const [found, wanted] = [received, expected].map((value) => [value].flat(Infinity));
  const isNear = (value, index) =>
    typeof value === 'number' && Math.abs(value - wanted[index]) <= allowed(wanted[index]);
  return {
    pass: found.length === wanted.length && found.every(isNear),
    message: () => `expected ${JSON.stringify(expected)}\nreceived ${JSON.stringify(received)}`,
  };
}

// Both take a number or nested arrays of them.
expect.extend({
  toBeWithin: (received, expected, tolerance) => within(received, expected, () => tolerance),
  toBeNear: (received, expected, relative = 1e-10) =>
    within(received, expected, (value) => relative * (Math.abs(value) || 1)),
});
