import { assets, company, market } from '../savings/inputs';
import type { Template } from '../template';
import { assumptions, levers, paths } from './inputs';
import { comparison, covid, onePath, results } from './results';
import { summary } from './summary';

export const orsa: Template = {
  name: 'orsa',
  summary: 'The savings company along five real-world paths, under ten levers, against its objectives',
  sheets: [summary, comparison, paths, levers, company, assets, assumptions, market, onePath, covid, results],
};
