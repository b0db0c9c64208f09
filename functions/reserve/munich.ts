import { develop, type Projection } from '../../src/reserving/chainLadder';
import { munich as projectTogether, type Munich, type MunichOrigin } from '../../src/reserving/munich';
import { stepLabel, type Triangle } from '../../src/reserving/triangle';
import * as arg from '../cells/arg';
import { checkSameOrigins } from '../cells/byOrigin';
import { developmentOf, developmentOptions, linkOptions, tailCurveOptions } from '../cells/development';
import * as option from '../cells/option';
import { summed, tabulate, type Table } from '../cells/result';
import { define } from '../define';
import { sigmaOptions } from './common';
import { INCURRED, PAID } from './examples';

const { average, factors, tail } = developmentOptions;

function originTable(origins: readonly MunichOrigin[]): Table {
  return tabulate(origins, {
    Origin: ({ label }) => label,
    'Latest paid': summed(({ latestPaid }) => latestPaid),
    'Latest incurred': summed(({ latestIncurred }) => latestIncurred),
    'Ultimate paid': summed(({ ultimatePaid }) => ultimatePaid),
    'Ultimate incurred': summed(({ ultimateIncurred }) => ultimateIncurred),
    'Paid to incurred': (origin) =>
      origin.ultimateIncurred === 0 ? '' : origin.ultimatePaid / origin.ultimateIncurred,
    'Reserve paid': summed(({ ultimatePaid, latestPaid }) => ultimatePaid - latestPaid),
    'Reserve incurred': summed(({ ultimateIncurred, latestPaid }) => ultimateIncurred - latestPaid),
  });
}

function stepTable(triangle: Triangle, { paid, incurred }: Munich): Table {
  return tabulate(paid.steps, {
    Step: (_, step) => stepLabel(triangle, step),
    'Paid to incurred': (_, step) => incurred.steps[step].mean,
    'Factor paid': ({ factor }) => factor,
    'Sigma paid': ({ sigma }) => sigma,
    'Rho paid': ({ rho }) => rho,
    'Lambda paid': () => paid.lambda,
    'Factor incurred': (_, step) => incurred.steps[step].factor,
    'Sigma incurred': (_, step) => incurred.steps[step].sigma,
    'Rho incurred': (_, step) => incurred.steps[step].rho,
    'Lambda incurred': () => incurred.lambda,
  });
}

export const munich = define({
  name: 'RESERVE.MUNICH',
  summary: 'Munich chain ladder: paid and incurred claims projected together, so that their ultimates draw closer.',
  source: 'Quarg and Mack (2004), Blätter der DGVFM 26',
  returns:
    'By origin and Total: Latest paid, Latest incurred, Ultimate paid, Ultimate incurred, their ratio Paid to incurred, and each ultimate less the latest paid as Reserve paid and Reserve incurred. With show=steps, the parameters of each step.',
  args: {
    paid: arg.triangle('Cumulative paid claims, origins down and ages across'),
    incurred: arg.triangle('Incurred claims, for the same origins and ages'),
  },
  options: {
    sigma: sigmaOptions.sigma,
    show: option.oneOf('What the rows of the result are', ['origins', 'steps'], 'origins'),
    average,
    ...linkOptions,
    paidfactors: { ...factors, help: 'Your own factors for paid. A blank keeps the average' },
    incurredfactors: { ...factors, help: 'The same for incurred' },
    paidtail: { ...tail, help: 'The development of paid after the last age: a factor, or the curve to fit' },
    incurredtail: { ...tail, help: 'The same for incurred' },
    ...tailCurveOptions,
  },
  run: ({ paid, incurred }, options, note) => {
    checkSameOrigins(paid, incurred);
    const side = (prefix: 'paid' | 'incurred'): Projection => {
      const triangle = { paid, incurred }[prefix];
      const own = { ...options, factors: options[`${prefix}factors`], tail: options[`${prefix}tail`] };
      const otherTail = prefix === 'paid' ? options.incurredtail : options.paidtail;
      return develop(triangle, { ...developmentOf(triangle, own, otherTail), prefix }, (text) =>
        note(`${prefix}: ${text}`),
      );
    };
    const result = projectTogether(side('paid'), side('incurred'), options.sigma, note);
    return options.show === 'steps' ? stepTable(paid, result) : originTable(result.origins);
  },
  example: {
    args: [PAID, INCURRED],
    pick: ['Total', 'Ultimate paid'],
    gives: 32121.5,
    because: "R's ChainLadder and chainladder-python give that on the paper's triangles, with Mack's rule for sigma",
  },
});
