import { InputError } from '../../src/errors';
import { pool, type PooledExperience } from '../../src/protection/experience';
import { lossRatioPremium, pricePolicy } from '../../src/protection/pricing';
import { unitValuer } from '../../src/protection/unitValue';
import * as arg from '../cells/arg';
import type { Cell } from '../cells/cell';
import { RATIO } from '../cells/nonlife/yearly';
import * as option from '../cells/option';
import { basisOptions, stepsOf } from '../cells/protection/basis';
import { carriedColumns } from '../cells/protection/carried';
import { PRICE_WORKING } from '../cells/protection/columns';
import { experienceByClass } from '../cells/protection/experience';
import { Points } from '../cells/protection/points';
import { tabulate, withTotal, type Column } from '../cells/result';
import { define } from '../define';
import { SURVIVORS } from '../life/examples';
import { ONE_POINT, points, table } from './common';

export const experience = define({
  name: 'TERM.EXPERIENCE',
  summary: 'Mortality factors for smokers and non-smokers, or by sex, from actual and expected claims.',
  source: 'Actual claims over expected ones; lapse rates are weighted by exposure',
  returns: 'By Class and Total: Actual, Expected and Factor, with Exposure and Lapse where they are given.',
  args: {
    records: arg.range(
      'The actual and expected claims of each class',
      'records with Smoker or Sex, Actual and Expected, and optionally Exposure and Lapse (a rate)',
    ),
  },
  options: { by: option.oneOf('What sets the classes apart', ['smoker', 'sex', 'both'], 'smoker') },
  run: ({ records }, { by }) => {
    const { classes, hasExposure, hasLapses } = experienceByClass(records, by);
    const total = pool(classes.flatMap(([, cells]) => cells));
    const pooled = classes.map(([name, cells]) => ({ name, ...pool(cells) }));
    const column = (key: keyof PooledExperience): Column<PooledExperience> =>
      withTotal((each) => each[key], total[key]);
    return tabulate(pooled, {
      Class: ({ name }) => name,
      ...(hasExposure && { Exposure: column('exposure') }),
      Actual: column('actual'),
      Expected: column('expected'),
      Factor: column('factor'),
      ...(hasLapses && { Lapse: column('lapseRate') }),
    });
  },
  example: {
    args: [
      [
        ['Smoker', 'Actual', 'Expected'],
        ['yes', 90, 100],
        ['yes', 150, 200],
        ['no', 300, 600],
      ],
    ],
    pick: ['Smoker', 'Factor'],
    gives: 0.8,
    because: 'that is 240 / 300',
  },
});

export const premium = define({
  name: 'TERM.PREMIUM',
  summary: 'The yearly premium of term life, level or decreasing, on one life or two: net, and under both tariffs.',
  source: 'The equivalence principle, or a target loss ratio in present value',
  returns:
    'By Point: its own columns, Premium term, Annuity, Assurance, Net premium, Equivalence tariff, Loss ratio tariff (with lossratio), and the Premium that is charged. The other TERM functions take it as their points.',
  args: {
    points: points('Age (at entry), Sum insured and Term'),
    table,
    curve: arg.curve('The spot rates for pricing, or one technical rate'),
  },
  options: {
    lossratio: option.number('The share of the premiums that claims are to take', RATIO, undefined),
    tariff: option.oneOf(
      'Which premium is charged; by default lossratio if one is given, and otherwise equivalence',
      ['equivalence', 'lossratio', 'net'],
      undefined,
    ),
    jointdiscount: option.number(
      'The discount on the premium that is charged for two lives',
      { wanted: 'a decimal from 0 to below 1, such as 0.05 or 5%', allows: (value) => value >= 0 && value < 1 },
      0,
    ),
    ...basisOptions,
  },
  longFrom: 1000,
  run: ({ points, table, curve }, options, note) => {
    const { lossratio, tariff = lossratio ? 'lossratio' : 'equivalence', jointdiscount } = options;
    if (tariff === 'lossratio' && !lossratio)
      throw new InputError('lossratio: this tariff needs one. Add, for example, lossratio=70%.');
    const steps = stepsOf(options, curve);
    const read = new Points(points, table, options, 'pricing');
    if (read.records.has('premium')) note('the column Premium of the points is replaced.');
    if (jointdiscount > 0 && !(['age2', 'lives', 'joint'] as const).some(read.records.has))
      note('no point is on two lives, so jointdiscount is not used.');
    const carried = carriedColumns(read, steps.perYear);
    const unitOf = unitValuer(steps);
    const rows: Cell[][] = [];
    read.each((point, row, index) => {
      const price = pricePolicy(point, unitOf(point), steps);
      const { annuity, assurance, net, equivalence } = price;
      const byLossRatio = lossratio && lossRatioPremium(price, lossratio);
      const charged = { net, equivalence, lossratio: byLossRatio }[tariff];
      const noPremium = (): string => `the costs of ${read.describe(row)} take the whole of any premium.`;
      if (charged === undefined) return points.refuse(`${noPremium()} Lower its commission or acquisition rate.`);
      if (equivalence === undefined) note(noPremium());
      rows.push([
        ...carried.cellsOf(point, row, index),
        ...[annuity, assurance, net, equivalence ?? ''],
        ...(byLossRatio === undefined ? [] : [byLossRatio]),
        charged * (point.second ? 1 - jointdiscount : 1),
      ]);
    });
    return { header: [...carried.header, ...PRICE_WORKING.slice(0, lossratio ? undefined : -1), 'Premium'], rows };
  },
  example: {
    args: [ONE_POINT.map((row) => row.slice(0, 3)), SURVIVORS, 0.25],
    pick: [1, 'Premium'],
    gives: 253.66,
    because: 'that is (200 / 1.25 + 400 / 1.25²) / (1 + 0.8 / 1.25)',
  },
});
