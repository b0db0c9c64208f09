import { closing } from './closing';
import { expenses } from './expenses';
import { ifrs17Close } from './ifrs17Close';
import { nonlife } from './nonlife';
import { orsa } from './orsa';
import { protection } from './protection';
import { reserving } from './reserving';
import { riskMargin } from './riskMargin';
import { savings } from './savings';
import { standardFormula } from './standardFormula';
import type { Template } from './template';

export const TEMPLATES: readonly Template[] = [
  closing,
  reserving,
  nonlife,
  standardFormula,
  riskMargin,
  expenses,
  protection,
  ifrs17Close,
  savings,
  orsa,
];
