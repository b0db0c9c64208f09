import * as arg from './cells/arg';
import { hashCells } from './cells/hash';
import { define } from './define';

export const hash = define({
  name: 'AUDIT.HASH',
  summary: "A fingerprint of a range's shape and values, which changes when any of them does.",
  source: 'SHA-256 (FIPS 180-4), over values at 15 significant digits; blank, "" and 0 count alike',
  returns: '64 hexadecimal digits.',
  args: { range: arg.cells('The cells to fingerprint') },
  longFrom: 100_000,
  run: ({ range }) => hashCells(range),
  example: {
    args: [[['Rate', 0.025]]],
    gives: '25969be41117e152c185f64e77736787c5d8299d0dc2622108aaaa5e63e2848e',
    because: 'sha256sum gives the same for the text that is hashed',
  },
});
