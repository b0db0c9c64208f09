import type { Template } from '../template';
import { assumptions, modelPoints } from './inputs';
import { cashFlows, measurement, pricing, valuation } from './projection';
import { assets, disclosures, statements, stresses } from './reports';
import { summary } from './summary';

export const protection: Template = {
  name: 'protection',
  summary: 'New term-life business under IFRS 17, from pricing to the statements and three stresses',
  sheets: [
    summary,
    modelPoints,
    assumptions,
    pricing,
    valuation,
    cashFlows,
    measurement,
    statements,
    disclosures,
    assets,
    stresses,
  ],
};
