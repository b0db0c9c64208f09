import { PERIODS, PERIODS_PER_YEAR } from '../../src/curves/flows';
import { coverageUnits as unitsOf, type UnitPeriod } from '../../src/ifrs17/coverageUnits';
import { profitabilityOf } from '../../src/ifrs17/grouping';
import { sumOf } from '../../src/numerics/vector';
import * as arg from '../cells/arg';
import { curveOptions } from '../cells/curve';
import { suggestAmong } from '../cells/labels';
import { asOption } from '../cells/nonlife/yearly';
import { notNegative, wholeNumber } from '../cells/numbers';
import * as option from '../cells/option';
import { monthsIn } from '../cells/period';
import { cohortOfIssue, readContracts, stressedFlows, stressedIn } from '../cells/protection/contracts';
import { coverByGroup } from '../cells/protection/cover';
import { ByName, nameIn, nameKey, type Label } from '../cells/protection/groups';
import { summed, tabulate } from '../cells/result';
import { define } from '../define';

const MEASURES = {
  'Fulfilment cash flows': summed(({ flows }: { flows: number }) => flows),
  CSM: summed(({ flows }: { flows: number }) => Math.max(0, -flows)),
  'Loss component': summed(({ flows }: { flows: number }) => Math.max(0, flows)),
};

export const group = define({
  name: 'IFRS17.GROUP',
  summary: 'The group of each new contract or model point: by portfolio, cohort and profitability.',
  source: 'IFRS 17, paragraphs 14 to 24 and 47',
  returns:
    'By Point or Group, and Total: Group, Profitability (Onerous; Profitable, with no significant possibility of becoming onerous; or Remaining), Fulfilment cash flows, CSM and Loss component.',
  args: {
    contracts: arg.range(
      'The contracts at initial recognition, outgo positive',
      'records with Fulfilment cash flows, or Best estimate and Risk adjustment, such as the result of TERM.VALUE; optionally Point, Portfolio, Issue date or Cohort, Premiums and Stressed',
    ),
  },
  options: {
    stressed: asOption({
      help: 'The same contracts on adverse assumptions. One that is not onerous even then is Profitable',
      accepts: 'records like contracts',
      read: stressedFlows,
    }),
    margin: option.number(
      'A contract whose CSM is at least this share of its Premiums is Profitable',
      { wanted: 'a decimal above 0 and at most 1, such as 0.1 or 10%', allows: (value) => value > 0 && value <= 1 },
      undefined,
    ),
    cohort: option.oneOf('The length of a cohort', PERIODS, 'year'),
    yearend: option.number('The month with which the financial year ends', wholeNumber(1, 12), 12),
    by: option.oneOf('What the rows of the result are', ['point', 'group'], 'point'),
  },
  run: ({ contracts: input }, { stressed, margin, cohort, yearend, by }, note) => {
    const { contracts, has } = readContracts(input);
    if (margin && !has('premiums'))
      input.refuse('it has no column Premiums, which margin needs. Add their present value.');
    if (stressed && has('stressed')) input.refuse('it has a column Stressed, and there is that option too. Keep one.');
    if (!stressed && !margin && !has('stressed'))
      note('without stressed or margin, no contract is classed as Profitable.');
    if (has('cohort') && has('issued')) note('the column Cohort overrules Issue date.');
    if (!has('cohort') && !has('issued'))
      note('without Issue date or Cohort, all the contracts are taken as one cohort.');

    const groups = new ByName(input, (name) => ({
      name,
      members: new Array<{ profitability: string; flows: number }>(),
    }));
    const members = contracts.map(({ name, fulfilmentCashFlows: flows, row }) => {
      const profitability = profitabilityOf({
        fulfilmentCashFlows: flows,
        stressed: stressed?.(name) ?? (has('stressed') ? stressedIn(input, row) : undefined),
        safeMargin: margin && margin * row.amount('premiums', notNegative),
      });
      const parts: Label[] = has('portfolio') ? [nameIn(input, row, 'portfolio')] : [];
      if (has('cohort')) parts.push(nameIn(input, row, 'cohort'));
      else if (has('issued')) parts.push(cohortOfIssue(input, row, monthsIn(cohort), yearend));
      const itsGroup = groups.of([...parts.map((part) => String(part).trim()), profitability].join(' / '));
      const member = { name, group: itsGroup.name, profitability, flows };
      itsGroup.members.push(member);
      return member;
    });
    if (by === 'point') {
      return tabulate(members, {
        Point: ({ name }) => name,
        Group: (member) => member.group,
        Profitability: ({ profitability }) => profitability,
        ...MEASURES,
      });
    }
    const totals = groups.entries.map(([, each]) => ({ ...each, flows: sumOf(each.members, ({ flows }) => flows) }));
    return tabulate(totals, {
      Group: ({ name }) => name,
      Profitability: (each) => each.members[0].profitability,
      Points: summed((each) => each.members.length),
      ...MEASURES,
    });
  },
  example: {
    args: [
      [
        ['Point', 'Issue date', 'Best estimate', 'Risk adjustment'],
        ['A', '2025-03-01', -50, 20],
        ['B', '2025-09-01', -10, 20],
      ],
    ],
    pick: ['B', 'Group'],
    gives: '2025 / Onerous',
    because: 'its risk adjustment exceeds its expected profit',
  },
});

export const coverageUnits = define({
  name: 'IFRS17.COVERAGEUNITS',
  summary: 'Coverage units by period, discounted or not, and the share of the CSM that each period releases.',
  source: 'IFRS 17, paragraph B119',
  returns:
    'By Period, after Group if there are several: Cover, Discount factor, Coverage units, Remaining and Share released. ACT.IFRS17.CSM takes that of one group.',
  args: {
    cover: arg.range(
      'The quantity of cover that is expected in each period',
      'a row or column from period 1, or records with Time (the end of each step), Coverage units and optionally Group, such as the result of TERM.CASHFLOWS',
    ),
  },
  options: {
    curve: asOption(arg.curve('The locked-in spot rates, to discount the units; by default they are not discounted')),
    period: option.oneOf('The length of each period', PERIODS, 'year'),
    group: option.range('The one group to show', 'its name'),
    ...curveOptions,
  },
  run: ({ cover }, { curve, period, group }, note) => {
    const perYear = PERIODS_PER_YEAR[period];
    let groups = coverByGroup(cover, perYear);
    if (group) {
      const wanted = group.single('the name of a group');
      const names = groups.map(([name]) => String(name));
      groups = groups.filter(([name]) => nameKey(name) === nameKey(wanted ?? ''));
      if (groups.length === 0) group.missing(`there is no group "${wanted ?? ''}". ${suggestAmong(wanted, names)}`);
    }
    const periods = groups.flatMap(([name, amounts]) => {
      if (amounts.every((amount) => amount === 0))
        note(`${name} has no units left, so all its CSM is released at once.`);
      return unitsOf(amounts, perYear, curve).map((each, index) => ({ ...each, name, period: index + 1 }));
    });
    const figure = (key: keyof UnitPeriod) => (each: UnitPeriod) => each[key];
    return tabulate(periods, {
      ...(groups.length > 1 && { Group: ({ name }) => name }),
      Period: (each) => each.period,
      Cover: summed(figure('cover')),
      'Discount factor': figure('discountFactor'),
      'Coverage units': summed(figure('units')),
      Remaining: figure('remaining'),
      'Share released': figure('releasedShare'),
    });
  },
  example: {
    args: [[[500, 300, 200]]],
    pick: [2, 'Share released'],
    gives: 0.6,
    because: 'that is 300 of the 500 units left',
  },
});
