import type { Template } from '../template';
import { business } from './business';
import { calculation } from './calculation';
import { holdings, inputs } from './inputs';
import { summary } from './summary';
import { workings } from './workings';

export const standardFormula: Template = {
  name: 'standard-formula',
  summary:
    "A composite insurer, from holdings and volumes to SCR, MCR and coverage, under today's rules and those of 2027",
  sheets: [summary, inputs, holdings, business, calculation, ...workings],
};
