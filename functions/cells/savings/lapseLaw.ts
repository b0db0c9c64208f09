import { LAPSE_LAW_NAMES, LAPSE_LAWS, type LapseLaw } from '../../../src/savings/lapse';
import { dropPadding, isBlankOrZero } from '../cell';
import type { Input, Option } from '../input';
import { wordAmong } from '../option';
import { Assumptions } from './assumptions';

/** One of the corridor's laws, or that of a company's assumptions. */
export function lapseLawOption(fallback: LapseLaw): Option<LapseLaw> {
  function read(input: Input): LapseLaw {
    const [first = [], second] = dropPadding(input.cells);
    if (second || first.length > 1)
      return new Assumptions(input).behaviour.law ?? input.refuse('Dynamic lapse is none. Choose a law.');
    const [word = null] = first;
    return isBlankOrZero(word) ? fallback : LAPSE_LAWS[wordAmong(input, word, LAPSE_LAW_NAMES)];
  }
  const accepts = "lower, middle, upper, or the company's assumptions, which may have a law of their own";
  return {
    help: "The law that turns a gap into a lapse rate; by default the middle of the ACPR's corridor",
    accepts,
    fallback,
    read,
  };
}
