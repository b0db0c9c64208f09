import { InputError } from '../../src/errors';
import { ledgerOf } from '../../src/ifrs17/ledger';
import { atFairValue, type Transition } from '../../src/ifrs17/transition';
import * as arg from '../cells/arg';
import { eachGroup, GroupNames } from '../cells/ifrs17/byGroup';
import { curveByGroup, curves, CURVES_ACCEPTED } from '../cells/ifrs17/curves';
import { EXAMPLE_FLOWS } from '../cells/ifrs17/examples';
import { readFairValues } from '../cells/ifrs17/fairValues';
import { measure } from '../cells/ifrs17/measure';
import {
  closeOptions,
  decimals,
  LIKE_FLOWS,
  lockedInOptions,
  marginOptions,
  recoveryOptions,
  tableOption,
} from '../cells/ifrs17/options';
import { FLOWS_ACCEPTED, readProjections } from '../cells/ifrs17/projections';
import * as option from '../cells/option';
import { tabulate, withTotal, type Column } from '../cells/result';
import { define } from '../define';

const flows = arg.range('The expected cash flows at the opening date, by time in years from it', FLOWS_ACCEPTED);
const lockedIn = curves('The spot rates locked in at recognition, with maturities from that date');
const atOpening = curves('The spot rates at the opening date');
const amortise = option.oneOf('By what acquisition cash flows are amortised', ['time', 'units'], 'time');

const RETURNS =
  'By group and period, and Total: opening balances, every movement, Revenue, Service expenses, Finance expenses, Profit, and closing balances such as CSM, Loss component and Liability. The statements take it, and so does the next close.';

export const gmm = define({
  name: 'IFRS17.GMM',
  summary: 'Measures groups of contracts under the general model, for one close or over their whole life.',
  source: 'IFRS 17, paragraphs 32 to 52, 88, B72, B96, B97 and B119 to B125',
  returns: RETURNS,
  args: { flows, curve: lockedIn },
  options: {
    ...closeOptions,
    ...lockedInOptions,
    ...marginOptions,
    amortise,
    financial: tableOption(
      "The opening estimate on the close's financial assumptions, whose effect is finance and not CSM",
      LIKE_FLOWS,
    ),
    accretion: tableOption(
      'The locked-in rates for the CSM, if those of curve are for flows that vary with assets',
      CURVES_ACCEPTED,
    ),
  },
  longFrom: 0,
  run: (args, { oci, unwind, variances, discountunits, amortise, ...options }, note) =>
    measure(
      { ...args, ...options },
      { model: 'GMM', oci, unwindsRisk: unwind, variances, discountsUnits: discountunits, amortise },
      note,
    ),
  example: {
    args: [EXAMPLE_FLOWS, 0.05],
    pick: [1, 'CSM'],
    gives: 164.75,
    because: 'this is IFRS 17, Illustrative Example 2, which rounds it to 165',
  },
});

export const vfa = define({
  name: 'IFRS17.VFA',
  summary: 'Measures groups of direct participating contracts under the variable fee approach.',
  source: 'IFRS 17, paragraphs 45, 89 and B110 to B114',
  returns: RETURNS,
  args: {
    flows,
    curve: atOpening,
    underlying: arg.range(
      'The return on the underlying items',
      'records by Group and Period with Fair value gain and, for the OCI option, Book return',
    ),
  },
  options: { ...closeOptions, ...marginOptions, amortise },
  longFrom: 0,
  run: ({ underlying, ...args }, { variances, discountunits, amortise, ...options }, note) =>
    measure(
      { ...args, ...options, items: underlying },
      { model: 'VFA', variances, discountsUnits: discountunits, amortise },
      note,
    ),
  example: {
    args: [
      [
        ['Time', 'Premiums', 'Investment component', 'Coverage units'],
        [0, 1000, 0, 0],
        [1, 0, 0, 1],
        [2, 0, 990, 1],
      ],
      0.1,
      [
        ['Period', 'Fair value gain'],
        [1, 100],
        [2, 110],
      ],
    ],
    pick: [1, 'CSM'],
    gives: 100,
    because: 'items of 1,100 less 990 / 1.1 leave 200, of which half is released',
  },
});

export const paa = define({
  name: 'IFRS17.PAA',
  summary: 'Measures groups under the premium allocation approach, with the onerous test and incurred claims.',
  source: 'IFRS 17, paragraphs 55 to 59, 69, 70A and B126',
  returns: RETURNS,
  args: { flows, curve: atOpening },
  options: {
    ...closeOptions,
    amortise: option.oneOf(
      'By what acquisition cash flows are amortised, or that they are expensed when paid',
      ['time', 'units', 'expense'],
      'units',
    ),
    accretion: tableOption(
      'The locked-in rates, where the remaining coverage has a financing component',
      CURVES_ACCEPTED,
    ),
    held: option.flag('Whether the groups are reinsurance held'),
    ...recoveryOptions,
  },
  longFrom: 0,
  run: (args, { amortise, held, ...options }, note) => {
    if (options.underlying && !held)
      throw new InputError('underlying: it is for reinsurance held. Add held=true, or leave it out.');
    return measure({ ...args, ...options }, { model: held ? 'PAA held' : 'PAA', amortise }, note);
  },
  example: {
    args: [
      [
        ['Time', 'Premiums', 'Claims', 'Coverage units'],
        [0, 1220, 0, 0],
        [0.5, 0, 600, 6],
        [1, 0, 400, 4],
      ],
      0.02,
      'period=half',
    ],
    pick: [1, 'Revenue'],
    gives: 732,
    because: 'six months of ten have passed',
  },
});

export const reinsurance = define({
  name: 'IFRS17.REINSURANCE',
  summary: 'Measures reinsurance held under the general model, with the loss-recovery component.',
  source: 'IFRS 17, paragraphs 63 to 68 and B119C to B119F',
  returns: `${RETURNS} Assets, and a CSM that is a net cost, are negative.`,
  args: {
    flows: arg.range(
      flows.help,
      'records with Time, Coverage units and any of Group, Premiums, Ceding commission, Recoveries, Default, Investment component and Risk adjustment',
    ),
    curve: lockedIn,
  },
  options: {
    ...closeOptions,
    ...recoveryOptions,
    ...lockedInOptions,
    ...marginOptions,
    retroactive: option.flag('Whether the cover is for past events, so that a net cost is expensed at once'),
  },
  longFrom: 0,
  run: (args, { oci, unwind, variances, discountunits, retroactive, ...options }, note) =>
    measure(
      { ...args, ...options },
      {
        model: 'GMM held',
        oci,
        unwindsRisk: unwind,
        variances,
        discountsUnits: discountunits,
        isRetroactive: retroactive,
      },
      note,
    ),
  example: {
    args: [
      [
        ['Time', 'Premiums', 'Recoveries', 'Coverage units', 'Risk adjustment'],
        [0, 300, 0, 0, 18],
        [1, 0, 283.5, 1, 0],
      ],
      0.05,
    ],
    pick: [1, 'New CSM'],
    gives: -12,
    because: 'the recoveries are worth 270, as in IFRS 17, Illustrative Example 11B',
  },
});

export const transition = define({
  name: 'IFRS17.TRANSITION',
  summary: 'The opening state of groups at transition, by the fair value approach.',
  source: 'IFRS 17, paragraphs C20 to C24',
  returns:
    'By group and Total: Fair value, Future cash flows, Risk adjustment, Fulfilment cash flows, CSM and Loss component. The first close takes it as its opening.',
  args: {
    flows: arg.range('The expected cash flows at the transition date', FLOWS_ACCEPTED),
    curve: curves('The spot rates at that date, which become the locked-in ones'),
    fairvalue: arg.range(
      'The fair value of the remaining coverage; an asset is negative',
      'a number, or records with Group and Fair value',
    ),
  },
  options: { held: option.flag('Whether the groups are reinsurance held'), decimals },
  run: ({ flows, curve, fairvalue }, { held, decimals }, note) => {
    const projections = readProjections(flows, { isHeld: held, needsUnits: false });
    const names = new GroupNames(projections.entries.map(({ name }) => name));
    const [curveOf, values] = [curveByGroup(curve, names), names.index(readFairValues(fairvalue))];
    const policy = {
      model: held ? 'GMM held' : 'GMM',
      periodsPerYear: 1,
      arrears: [],
      ledger: ledgerOf(decimals),
    } as const;
    const groups = eachGroup(
      projections.entries,
      ({ name }) => name,
      note,
      ({ name, value }, own) => {
        const amount = values.get(name) ?? fairvalue.missing('there is no fair value. Add a row for it.');
        return { name, ...atFairValue(value, curveOf(name), amount, policy, own) };
      },
    );
    const column = (key: keyof Transition): Column<Transition> =>
      withTotal((group) => group[key], policy.ledger.total(groups.map((group) => group[key])));
    return tabulate(groups, {
      Group: ({ name }) => name,
      'Fair value': column('fairValue'),
      'Future cash flows': column('cashFlows'),
      'Risk adjustment': column('risk'),
      'Fulfilment cash flows': column('fulfilmentCashFlows'),
      CSM: column('csm'),
      'Loss component': column('lossComponent'),
      Elapsed: () => 0,
    });
  },
  example: {
    args: [
      [
        ['Time', 'Claims', 'Risk adjustment'],
        [0, 0, 40],
        [1, 210, 0],
      ],
      0.05,
      300,
    ],
    pick: ['Total', 'CSM'],
    gives: 60,
    because: 'that is 300 - 210 / 1.05 - 40',
  },
});
