import { PARAMETER_MODULES, parametersOf } from '../../src/solvency/parameters';
import { oneOf } from '../cells/option';
import { rules } from '../cells/rules';
import { parameterSteps } from '../cells/solvency/parameterTable';
import { stepsTable, underRegime } from '../cells/solvencyTable';
import { define } from '../define';

export const parameters = define({
  name: 'SCR.PARAMETERS',
  summary: 'Every parameter that Halley uses under a set of rules, with its article.',
  source: 'Regulation 2015/35 and Directive 2009/138/EC, as amended',
  returns:
    'The row Rules; then by Parameter, its Module, Status (Unconfirmed where it was not checked in the legal text), Value and Source.',
  args: { rules },
  options: { module: oneOf('Lists only the parameters of this part', PARAMETER_MODULES, undefined) },
  run: ({ rules }, { module }, note) => {
    const all = parametersOf(rules);
    const modules = module ? [module] : PARAMETER_MODULES;
    if (modules.some((each) => all[each].some(([, { unconfirmed }]) => unconfirmed)))
      note('a parameter whose Status is Unconfirmed was not checked in the legal text.');
    return stepsTable(
      ['Parameter', 'Module', 'Status'],
      [
        ['Rules', '', underRegime('"Art." is Regulation 2015/35', rules)],
        ...modules.flatMap((each) => all[each].flatMap((entry) => parameterSteps(each, entry))),
      ],
    );
  },
  example: {
    args: [2027],
    pick: ['Symmetric adjustment limit'],
    gives: 0.13,
    because: 'Regulation 2026/269 widens the limit of Art. 172(4) to 13%',
  },
});
