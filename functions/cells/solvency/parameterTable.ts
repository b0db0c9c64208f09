import type { Entry, Figures } from '../../../src/solvency/parameters';
import type { Step } from '../solvencyTable';

/** "grossPremiumSigma" reads "gross premium sigma". Codes and acronyms stay as they are. */
const inPlainWords = (name: string): string =>
  name.replace(/([a-z])([A-Z](?=[a-z])|\d)/g, (_, before: string, start: string) => `${before} ${start.toLowerCase()}`);

/** A row for each figure. A `source` among the figures is the article of those beside and below it. */
export function parameterSteps(module: string, [title, parameter]: Entry): Step[] {
  const status = !parameter.unconfirmed ? '' : parameter.isCarriedOver ? 'Unconfirmed: as before 2027' : 'Unconfirmed';
  function stepsOf(label: string, figures: Figures, source: string): Step[] {
    if (typeof figures === 'boolean') return [[label, figures ? 'yes' : 'no', source, module, status]];
    if (typeof figures !== 'object') return [[label, figures ?? 'none', source, module, status]];
    const { source: own, ...rest } = figures;
    return Object.entries(rest).flatMap(([name, inner]) =>
      stepsOf(`${label}, ${inPlainWords(name)}`, inner, typeof own === 'string' ? own : source),
    );
  }
  return stepsOf(title, parameter.value, parameter.source);
}
