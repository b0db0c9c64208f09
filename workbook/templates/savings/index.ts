import type { Template } from '../template';
import { assets, assumptions, company, market } from './inputs';
import { accounts, solvency, valuation } from './results';
import { summary } from './summary';

export const savings: Template = {
  name: 'savings',
  summary: 'A with-profit and unit-linked savings company: its best estimate, SCR, admissible PPB and yearly accounts',
  sheets: [summary, company, assets, assumptions, market, valuation, solvency, accounts],
};
