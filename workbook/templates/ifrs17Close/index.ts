import type { Template } from '../template';
import { allocationInputs, company, generalInputs, heldInputs, variableFeeInputs } from './inputs';
import { journal, measurement, performance, position, reconciliations, runOff } from './results';
import { summary } from './summary';

const inputs = [company, generalInputs, variableFeeInputs, allocationInputs, heldInputs];

export const ifrs17Close: Template = {
  name: 'ifrs17-close',
  summary: 'One IFRS 17 close of groups under each model, with its statements, disclosures and journal',
  sheets: [summary, ...inputs, measurement, performance, position, reconciliations, runOff, journal],
};
