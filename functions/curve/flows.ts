import { presentValue } from '../../src/curves/flows';
import * as measures from '../../src/curves/measures';
import * as arg from '../cells/arg';
import { anyNumber } from '../cells/numbers';
import * as option from '../cells/option';
import { summed, tabulate } from '../cells/result';
import { timedFlows } from '../cells/timing';
import { define } from '../define';

const flows = arg.flows('Cash flows, period 1 being the one that starts at the valuation date');
const curve = arg.curve('Annually compounded spot rates, as decimals');
const timing = arg.timing('When in its period each flow is paid, or the time or date of each');

const bond = [[5, 5, 105]];

export const value = define({
  name: 'CURVE.PV',
  summary: 'The present value of yearly, monthly or dated cash flows.',
  source: 'The sum of each flow times its discount factor',
  returns: 'One figure.',
  args: { flows, curve, timing },
  run: ({ flows, curve, timing }) => presentValue(timedFlows(flows, timing), curve),
  example: {
    args: [[[200, 200, 200]], 0.05, 'end'],
    gives: 544.65,
    because: 'IFRS 17, Illustrative Example 1A has these outflows',
  },
});

export const duration = define({
  name: 'CURVE.DURATION',
  summary: 'The duration of cash flows, in years.',
  source: 'Macaulay (1938); Fisher and Weil (1971), where the curve is not flat',
  returns: 'One figure.',
  args: { flows, curve, timing },
  options: { modified: option.flag('Gives the relative fall in value for each unit that all the spot rates rise') },
  run: ({ flows, curve, timing }, { modified }) =>
    (modified ? measures.modifiedDuration : measures.duration)(timedFlows(flows, timing), curve),
  example: { args: [bond, 0.05, 'end'], gives: 2.85941, because: 'a par bond has 1 + 1 / 1.05 + 1 / 1.05²' },
});

export const convexity = define({
  name: 'CURVE.CONVEXITY',
  summary: 'The convexity of cash flows, for a parallel shift of the annually compounded spot rates.',
  source: 'The mean of t (t + 1) / (1 + r(t))², weighted by present values',
  returns: 'One figure.',
  args: { flows, curve, timing },
  run: ({ flows, curve, timing }) => measures.convexity(timedFlows(flows, timing), curve),
  example: { args: [[[0, 0, 100]], 0.05, 'end'], gives: 10.884354, because: 'that is 3 × 4 / 1.05²' },
});

export const yieldRate = define({
  name: 'CURVE.YIELD',
  summary: 'The one annually compounded rate at which cash flows are worth a price.',
  source: 'The root of the present value less the price, where there is only one',
  returns: 'One figure.',
  args: {
    flows,
    price: arg.number(
      'Their value today: a market price, the result of CURVE.PV, or 0 for an internal rate of return',
      anyNumber,
    ),
    timing,
  },
  longFrom: 2000,
  run: ({ flows, price, timing }) => measures.yieldOf(timedFlows(flows, timing), price),
  example: { args: [bond, 100, 'end'], gives: 0.05, because: 'a bond at par yields its coupon' },
});

export const runOff = define({
  name: 'CURVE.RUNOFF',
  summary: "A present value year by year until it has run off, on the curve's forward rates.",
  source: 'Closing = opening + interest - cash flow, each closing being the value of the flows still to come',
  returns: 'By Year and Total: Opening, Interest, Cash flow and Closing.',
  args: { flows, curve, timing },
  run: ({ flows, curve, timing }) =>
    tabulate(measures.runOff(timedFlows(flows, timing), curve, timing === 'start'), {
      Year: ({ year }) => year,
      Opening: ({ opening }) => opening,
      Interest: summed(({ interest }) => interest),
      'Cash flow': summed(({ cashFlow }) => cashFlow),
      Closing: ({ closing }) => closing,
    }),
  example: {
    args: [[[200, 200, 200]], 0.05, 'end'],
    pick: [1, 'Closing'],
    gives: 371.88,
    because: 'that is 200 / 1.05 + 200 / 1.05²',
  },
});
