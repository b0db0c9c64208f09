import type { Template } from '../template';
import { claims, selection } from './inputs';
import { diagnostics, distribution, methods } from './results';
import { summary } from './summary';

export const reserving: Template = {
  name: 'reserving',
  summary: "One triangle, the actuary's selections, the methods side by side, and the distribution of the reserve",
  sheets: [summary, claims, selection, methods, distribution, diagnostics],
};
