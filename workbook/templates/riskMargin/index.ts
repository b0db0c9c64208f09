import { bases } from '../closing/inputs';
import type { Template } from '../template';
import { assumptions, cashFlows } from './inputs';
import { byLine, counterparties, projection, summary } from './results';

export const riskMargin: Template = {
  name: 'risk-margin',
  summary: 'A non-life insurer with annuities and reinsurers: the exact risk margin against each simplification',
  sheets: [
    summary,
    assumptions,
    cashFlows,
    {
      ...bases,
      cells: {
        ...bases.cells,
        A1: [
          bases.cells.A1[0],
          ['To use your own, import them in the Halley pane under the names Curve and Mortality.'],
        ],
      },
    },
    projection,
    byLine,
    counterparties,
  ],
};
