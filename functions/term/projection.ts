import { flatCurve } from '../../src/curves/curve';
import { InputError } from '../../src/errors';
import { shareByWeight } from '../../src/ifrs17/riskAdjustment';
import type { ProjectedDate } from '../../src/protection/projection';
import { openingDeviation, runOff, type ValuedDate } from '../../src/protection/runOff';
import { unitValuer } from '../../src/protection/unitValue';
import { bestEstimateOf, valueOf, ValueTotal, type Value } from '../../src/protection/value';
import * as arg from '../cells/arg';
import type { Cell } from '../cells/cell';
import { curveOptions } from '../cells/curve';
import { checkResultSize } from '../cells/limits';
import { asOption } from '../cells/nonlife/yearly';
import * as option from '../cells/option';
import { basisOptions, stepsOf } from '../cells/protection/basis';
import { LABEL_COLUMNS } from '../cells/protection/columns';
import { ByName, groupFinder, groupsOption, pointName, type Label } from '../cells/protection/groups';
import { Points } from '../cells/protection/points';
import { projectGroups } from '../cells/protection/projecting';
import { asksForRisk, riskMultiple, riskOptions } from '../cells/protection/riskOptions';
import { summed, tabulate, type Column } from '../cells/result';
import { define } from '../define';
import { SURVIVORS } from '../life/examples';
import { ONE_POINT, pricedPoints as points, table } from './common';

interface Dated<Date> {
  name: Label;
  date: Date;
}

const FLOW_COLUMNS: Readonly<Record<string, Column<Dated<ProjectedDate>>>> = {
  Group: ({ name }) => name,
  Time: ({ date }) => date.time,
  Premiums: summed(({ date }) => date.premiums),
  Claims: summed(({ date }) => date.claims),
  Expenses: summed(({ date }) => date.expenses),
  'Of which commission': summed(({ date }) => date.commission),
  Acquisition: summed(({ date }) => date.acquisition),
  'Coverage units': summed(({ date }) => date.coverageUnits),
  Deaths: summed(({ date }) => date.deaths),
  Lapses: summed(({ date }) => date.lapses),
  Expiries: summed(({ date }) => date.expiries),
  Policies: ({ date }) => date.policies,
};

export const cashFlows = define({
  name: 'TERM.CASHFLOWS',
  summary: 'The expected cash flows, exits and coverage units of term-life model points, by group and date.',
  source: 'IFRS 17, paragraphs 33, B65 and B119',
  returns:
    'By Group and Time (in years), and Total: Premiums, Claims, Expenses, Of which commission, Acquisition, Coverage units, Deaths, Lapses, Expiries and Policies. Claims, units and exits are those of the step that ends then. With curve: Best estimate, Std dev and, if asked for, Risk adjustment.',
  args: { points, table },
  options: {
    groups: groupsOption,
    curve: asOption(arg.curve('The spot rates, for the balances at each date')),
    ...riskOptions,
    ...basisOptions,
    ...curveOptions,
  },
  longFrom: 1000,
  run: ({ points, table }, options, note) => {
    const { curve } = options;
    const hasRisk = asksForRisk(options);
    if (hasRisk && !curve)
      throw new InputError('curve: the risk adjustment needs one. Add "curve" and the spot rates.');
    const read = new Points(points, table, options, 'projection');
    const groups = projectGroups(
      read,
      stepsOf(options, curve ?? flatCurve(0)),
      groupFinder(read, options.groups),
      curve !== undefined,
    );
    const named = <Date>(all: readonly (readonly Date[])[]): Dated<Date>[] =>
      all.flatMap((dates, group) => dates.map((date) => ({ name: groups[group].name, date })));
    const projected = groups.map(({ dates }) => dates);
    if (!curve) return tabulate(named(projected), FLOW_COLUMNS);
    const multiple = riskMultiple(options, openingDeviation(projected), note);
    return tabulate<Dated<ValuedDate>>(named(runOff(projected, curve, multiple)), {
      ...FLOW_COLUMNS,
      'Best estimate': ({ date }) => date.bestEstimate,
      'Std dev': ({ date }) => date.deviation,
      ...(hasRisk && { 'Risk adjustment': ({ date }) => date.riskAdjustment }),
    });
  },
  example: {
    args: [ONE_POINT, SURVIVORS, 'lapses=10%'],
    pick: ['Total', 'Premiums'],
    gives: 688,
    because: 'the second premium of 400 is paid by the 80% who live, less a tenth who lapse',
  },
});

const VALUE_HEADER = [
  'Policies',
  'Premiums',
  'Claims',
  'Expenses',
  'Acquisition',
  'Best estimate',
  'Variance',
  'Std dev',
];

function valueRow(name: Label, value: Value): Cell[] {
  const { policies, premiums, claims, expenses, acquisition, variance } = value;
  return [
    name,
    policies,
    premiums,
    claims,
    expenses,
    acquisition,
    bestEstimateOf(value),
    variance,
    Math.sqrt(variance),
  ];
}

export const value = define({
  name: 'TERM.VALUE',
  summary: 'The best estimate of each term-life model point or group, with its variance and its risk adjustment.',
  source: "IFRS 17, paragraphs 33 to 37; Hattendorff's theorem, with deaths and lapses as exits",
  returns:
    'By Point or Group, and Total: Policies; the present value of their Premiums, Claims, Expenses and Acquisition; Best estimate, Variance and Std dev. If asked for: Risk adjustment and Fulfilment cash flows.',
  args: { points, table, curve: arg.curve('The spot rates') },
  options: {
    by: option.oneOf('What the rows of the result are', ['point', 'group'], 'point'),
    groups: groupsOption,
    ...riskOptions,
    ...basisOptions,
  },
  longFrom: 1000,
  run: ({ points, table, curve }, options, note) => {
    const hasRisk = asksForRisk(options);
    const steps = stepsOf(options, curve);
    const read = new Points(points, table, options, 'projection');
    const { has } = read.records;
    const isByGroup = options.by === 'group';
    if (!isByGroup) checkResultSize(points.name, read.records.lines.length + 2, 1 + VALUE_HEADER.length);
    const showsGroup = !isByGroup && (has('group') || options.groups !== undefined);
    const carried = isByGroup ? [] : (['portfolio', 'cohort', 'issued'] as const).filter(has);
    const groupOf = groupFinder(read, options.groups);
    const groups = new ByName(points, () => new ValueTotal());
    const unitOf = unitValuer(steps);
    const total = new ValueTotal();
    const rows: Cell[][] = [];
    read.each((point, row, index) => {
      const own = valueOf(point, unitOf(point), steps);
      total.add(own);
      if (isByGroup) return void groups.of(groupOf(row, index)).add(own);
      const cells = valueRow(pointName(read, row, index), own);
      if (carried.length > 0) cells.splice(1, 0, ...carried.map((key) => read.label(row, key)));
      if (showsGroup) cells.splice(1, 0, groupOf(row, index));
      rows.push(cells);
    });
    for (const [name, sums] of groups.entries) rows.push(valueRow(name, sums));
    const labels = [...(showsGroup ? ['Group'] : []), ...carried.map((key) => LABEL_COLUMNS[key][0])];
    rows.push(valueRow('Total', total).toSpliced(1, 0, ...labels.map(() => '')));
    const header = [isByGroup ? 'Group' : 'Point', ...labels, ...VALUE_HEADER];
    if (!hasRisk) return { header, rows };

    const deviation = Math.sqrt(total.variance);
    const whole = riskMultiple(options, deviation, note) * deviation;
    const columnOf = (label: string): number[] => rows.map((row) => Number(row[header.indexOf(label)]));
    const shares = [...shareByWeight(whole, columnOf('Variance').slice(0, -1)), whole];
    columnOf('Best estimate').forEach((bestEstimate, at) => rows[at].push(shares[at], bestEstimate + shares[at]));
    return { header: [...header, 'Risk adjustment', 'Fulfilment cash flows'], rows };
  },
  example: {
    args: [ONE_POINT, SURVIVORS, 0.25],
    pick: [1, 'Best estimate'],
    gives: -240,
    because: 'claims are 200 / 1.25 + 400 / 1.25², and premiums 400 + 320 / 1.25',
  },
});
