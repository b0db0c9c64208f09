import type { Template } from '../template';
import { inputs } from './inputs';
import { cededClaims, cededPremiums, claims, premiums } from './provisions';
import { cashFlows, claimsPaid, technicalProvisions } from './reports';
import { summary } from './summary';

export const nonlife: Template = {
  name: 'nonlife',
  summary: 'A non-life book, from its paid triangle to gross, ceded and net best estimates and their reporting tables',
  sheets: [summary, inputs, claims, premiums, cededClaims, cededPremiums, technicalProvisions, cashFlows, claimsPaid],
};
