import type { Template } from '../template';
import { capital, nonLife, riskMargin } from './capital';
import { contracts } from './contracts';
import { bases, inputs } from './inputs';
import { annuities, claims, reserving } from './provisions';
import { summary } from './summary';

export const closing: Template = {
  name: 'closing',
  summary: 'A small motor insurer, from triangle and curve to reserve, best estimate, SCR, risk margin and CSM',
  sheets: [summary, inputs, bases, reserving, claims, annuities, nonLife, capital, riskMargin, contracts],
};
