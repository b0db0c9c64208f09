import { presentValue } from '../src/curves/flows';
import * as arg from './cells/arg';
import { mapNumbers } from './cells/numberGrid';
import { datedFlows, TIME } from './cells/timing';
import { define } from './define';

const curve = arg.curve('Annually compounded spot rates, as decimals');
const times = arg.numberGrid('Years after the valuation date', TIME);

export const discountFactor = define({
  name: 'CURVE.DF',
  summary: 'Discount factors at any times, from annually compounded spot rates.',
  source: 'P(t) = (1 + r(t))^-t, the convention of the curves that EIOPA publishes',
  returns: 'A discount factor for each time, in the shape of times.',
  args: { curve, times },
  run: ({ curve, times }) => mapNumbers(times, curve.discount),
  example: { args: [[[0.02, 0.025]], 2], gives: 0.951814, because: 'that is 1 / 1.025²' },
});

export const spot = define({
  name: 'CURVE.SPOT',
  summary: 'Annually compounded spot rates at any times.',
  source: 'r(t) = P(t)^(-1/t) - 1, the convention of the curves that EIOPA publishes',
  returns: 'A spot rate for each time, in the shape of times.',
  args: { curve, times },
  run: ({ curve, times }) => mapNumbers(times, curve.spot),
  example: {
    args: [[[0.02, 0.025]], 1.5, 'interpolation=spot'],
    gives: 0.0225,
    because: 'it is halfway from 2% to 2.5%',
  },
});

export const value = define({
  name: 'CURVE.PV',
  summary: 'The present value of a series of cash flows.',
  source: 'The sum of each flow times its discount factor',
  returns: 'One figure.',
  args: {
    flows: arg.series('Cash flows, year 1 being the one that starts at the valuation date', {
      column: ['Cash flow', 'Payments', 'Cash flows', 'Flow', 'Flows', 'Amount', 'Flux', 'Montant'],
    }),
    curve,
    timing: arg.timing('When in its year each flow is paid (start, mid or end), or the time of each in years'),
  },
  run: ({ flows, curve, timing }) => presentValue(datedFlows(flows, timing), curve),
  example: {
    args: [[[200, 200, 200]], 0.05, 'end'],
    gives: 544.65,
    because: 'IFRS 17, Illustrative Example 1A has these outflows',
  },
});
