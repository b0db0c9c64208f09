// What the names in the manual's formulas stand for: small inputs, or the result of another formula on the page.
import { general } from '../../workbook/templates/ifrs17Close/data';
import { VOLUMES } from '../expenses/study';
import { ANNUITANTS, CHARGES, FLOWS, REINSURERS, TABLE } from '../margin/insurer';
import * as term from '../protection/support';
import { argumentsOf } from '../savings/company';
import { call, range } from './cells';
import { QUARG_MACK } from './figures';
import { withLabels } from './triangles';

const resultOf = (name) => ({ resultOf: `=ACT.${name}(` });
const curve = (rate) => [
  ['Maturity', 'Spot'],
  [1, rate],
  [150, rate + 0.01],
];

const USUAL = { Paid: withLabels(QUARG_MACK, 2019), Curve: curve(0.02), Mortality: TABLE, Rules: 2025 };

const [Points, Assets, Balance, Assumptions, Mortality, , Settings] = argumentsOf({
  assumptions: { Horizon: 10 },
  scenarios: { Scenarios: 20 },
});
const SAVINGS = { Points, Assets, Balance, Assumptions, Mortality, Settings, Symmetric: 0.01 };

const BY_PAGE = {
  curves: { P: call('CURVE.SMITHWILSON', curve(0.02).with(2, [20, 0.03]), 0.033, 'show=parameters') },
  expenses: {
    Ledger: [
      ['Nature', 'Amount'],
      ['Payroll', 1000],
    ],
    Keys: [
      ['Key', 'Administration', 'Claims'],
      ['Payroll', 0.7, 0.3],
    ],
    Drivers: [
      ['Function', 'Driver', 'Volume'],
      ['Administration', 'Policies', 105000],
      ['Claims', 'Benefits', 420e6],
    ],
    Volumes: VOLUMES,
    Natures: [
      ['Nature', 'Weight', 'Rate'],
      ['Payroll', 1, 0.02],
    ],
    Base: resultOf('EXPENSE.ALLOCATE'),
    Units: resultOf('EXPENSE.UNITCOST'),
    Future: resultOf('EXPENSE.PROJECT'),
  },
  ifrs17: {
    Flows: general.flows,
    LockedIn: general.lockedIn,
    LastClose: general.opening,
    NewFlows: general.revised,
    Actuals: general.actual,
    ClosingCurve: curve(0.026),
  },
  mortality: { Base: TABLE, Trend: [['Age', 'Trend'], ...range(3).map((step) => [40 * step, 0.02 - 0.005 * step])] },
  orsa: {
    ...SAVINGS,
    Paths: [
      ['Year', 'Equity return'],
      [1, -0.15],
    ],
  },
  'risk-margin': { Flows: FLOWS, Lives: ANNUITANTS, Panel: REINSURERS, Cat: CHARGES },
  savings: SAVINGS,
  'term-life': {
    Observed: term.EXPERIENCE,
    Points: term.POINTS,
    Table: term.TABLE,
    Assets: term.ASSETS,
    Basis: 'lapses=5.4%; confidence=70%; measure=cte',
    Priced: resultOf('TERM.PREMIUM'),
    Values: resultOf('TERM.VALUE'),
    Groups: resultOf('IFRS17.GROUP'),
    Flows: resultOf('TERM.CASHFLOWS'),
  },
};

export const namesFor = (path) => ({ ...USUAL, ...BY_PAGE[/([\w-]+)\.md$/.exec(path)[1]] });
