import { closing } from './closing';
import { nonlife } from './nonlife';
import { reserving } from './reserving';
import { standardFormula } from './standardFormula';
import type { Template } from './template';

export const TEMPLATES: readonly Template[] = [closing, reserving, nonlife, standardFormula];
