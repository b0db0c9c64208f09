import { blend, credibility, LEAST_YEARS } from '../../src/solvency/specificParameters';
import { share, wholeNumber } from '../cells/numbers';
import * as option from '../cells/option';
import { rules } from '../cells/rules';
import { range } from '../cells/scalar';
import { ownEstimate, SCOPES, SPECIFIC_PARAMETERS, standardParameter } from '../cells/solvency/specificData';
import { wordArgument } from '../cells/solvency/vocabulary';
import { stepsTable, underRegime } from '../cells/solvencyTable';
import { periodOption } from '../cells/timeline';
import { triangle } from '../cells/triangle';
import { define } from '../define';

export const specific = define({
  name: 'SCR.USP',
  summary:
    "An undertaking-specific parameter: the insurer's own estimate, blended with the standard value by credibility.",
  source: 'Regulation 2015/35, Art. 218 to 220 and Annex XVII',
  returns: 'The fit, then Own estimate, Years, Credibility, Standard and USP, with Value and Source.',
  args: {
    data: {
      options: { ...triangle('').options, ...periodOption },
      ...range(
        'The history of the segment, of five years or more',
        'records with Exposure and Loss by year (premium, and reserve method 1); a triangle of net paid claims (reserve method 2); or one estimate of your own, with the option years',
      ),
    },
    parameter: wordArgument(
      'What is replaced: a standard deviation, the non-proportional factor or the revision shock',
      SPECIFIC_PARAMETERS,
    ),
    segment: wordArgument('The segment', SCOPES),
    rules,
  },
  options: {
    years: option.number('The number of years behind an estimate of your own', wholeNumber(LEAST_YEARS), undefined),
    np: option.number(
      'For premium data that are net of non-proportional reinsurance: the factor on the standard gross deviation',
      { ...share, allows: (factor) => factor > 0 && factor <= 1 },
      1,
    ),
  },
  run: ({ data, parameter, segment, rules }, { years, np }) => {
    const standard = standardParameter(parameter, segment, np);
    const own = ownEstimate(data, parameter, years);
    const weight = credibility(own.years, typeof segment === 'string' ? undefined : segment.code);
    return stepsTable(
      ['Item'],
      [
        ...own.working,
        ['Own estimate', own.estimate, own.source],
        ['Years', own.years, 'Annex XVII'],
        ['Credibility', weight, 'Annex XVII, G'],
        ['Standard', standard.value, standard.source],
        ['USP', blend(own.estimate, standard.value, weight), underRegime('Art. 220', rules)],
      ],
    );
  },
  example: {
    args: [0.05, 'reserve', 'NL4', 2025, 'years=6'],
    pick: ['USP'],
    gives: 0.0745,
    because: 'six years have a credibility of 51%: 51% × 5% + 49% × 10%',
  },
});
