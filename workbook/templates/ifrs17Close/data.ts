// A synthetic insurer at its year-end close. Its opening balances are derived from its opening estimates, as a last close
// would have left them.
import type { Cell } from '../../../functions/cells/cell';
import { flatCurve } from '../../../src/curves/curve';
import { presentValue } from '../../../src/curves/flows';
import { roundAsExcel } from '../../../src/numerics/round';
import { sequence, sum } from '../../../src/numerics/vector';

export type Rows = readonly (readonly Cell[])[];

export const OPENING_RATE = 0.025;
export const CLOSING_RATES = [0.0262, 0.0268, 0.0275, 0.0281, 0.0286, 0.029];

const cents = (amount: number): number => roundAsExcel(amount, 2);

interface TermGroup {
  name: string;
  lockedIn: number;
  /** Of the coming year. Both fall by a tenth a year, and claims also rise with age. */
  premium: number;
  claims: number;
  years: number;
  /** What the closing estimate multiplies the claims by. */
  revision: number;
  acquisition: number;
}

const CONTINUING = {
  name: 'Term 2023',
  lockedIn: 0.02,
  premium: 900_000,
  claims: 560_000,
  years: 4,
  revision: 1.04,
  acquisition: 0,
};
const ONEROUS = {
  name: 'Term 2024',
  lockedIn: 0.03,
  premium: 400_000,
  claims: 380_000,
  years: 4,
  revision: 1.05,
  acquisition: 0,
};
const NEW = {
  name: 'Term 2025',
  lockedIn: OPENING_RATE,
  premium: 1_000_000,
  claims: 590_000,
  years: 5,
  revision: 1,
  acquisition: 450_000,
};
const TERM_GROUPS: readonly TermGroup[] = [CONTINUING, ONEROUS, NEW];

type Year = Record<'time' | 'premiums' | 'claims' | 'expenses' | 'acquisition' | 'units' | 'risk', number>;

/** The estimate made at `date`: 0 for the opening and 1 for the close. */
function termYears({ premium, claims, years, revision, acquisition }: TermGroup, date: number): Year[] {
  const inForce = (year: number): number => (year < years ? 0.9 ** year : 0);
  const claimsIn = (year: number): number => Math.round(claims * inForce(year) * 1.06 ** year * revision ** date);
  return sequence(years + 1 - date, date).map((year) => ({
    time: year - date,
    premiums: Math.round(premium * inForce(year)),
    claims: year > date ? claimsIn(year - 1) : 0,
    expenses: Math.round(0.06 * premium * inForce(year)),
    acquisition: year === 0 ? acquisition : 0,
    units: year > date ? Math.round(1000 * inForce(year - 1)) : 0,
    risk: Math.round(0.04 * sum(sequence(years - year, year).map(claimsIn))),
  }));
}

function valueOf(years: readonly Year[], rate: number, net: (year: Year) => number): number {
  return cents(
    presentValue(
      years.map((year) => ({ time: year.time, amount: net(year) })),
      flatCurve(rate),
    ),
  );
}

const termFlows = (date: number): Rows => [
  ['Group', 'Time', 'Premiums', 'Claims', 'Expenses', 'Acquisition', 'Coverage units', 'Risk adjustment'],
  ...TERM_GROUPS.flatMap((group) => termYears(group, date).map((year) => [group.name, ...Object.values(year)])),
];

function termOpening(group: TermGroup, elapsed: number, csm: number, loss: number, unamortised: number): Cell[] {
  const years = termYears(group, 0);
  const at = (rate: number): number =>
    valueOf(years, rate, ({ claims, expenses, premiums }) => claims + expenses - premiums);
  return [group.name, elapsed, at(OPENING_RATE), years[0].risk, csm, loss, unamortised, at(group.lockedIn)];
}

export const general = {
  opening: [
    [
      'Group',
      'Elapsed',
      'Future cash flows',
      'Risk adjustment',
      'CSM',
      'Loss component',
      'Unamortised acquisition',
      'Value at basis rates',
    ],
    termOpening(CONTINUING, 2, 480_000, 0, 260_000),
    termOpening(ONEROUS, 1, 0, 150_000, 120_000),
  ],
  lockedIn: [['Group', 'Spot'], ...TERM_GROUPS.map(({ name, lockedIn }) => [name, lockedIn])],
  actual: [
    ['Group', 'Premiums', 'Claims', 'Expenses', 'Acquisition'],
    [CONTINUING.name, 896_400, 583_250.4, 55_120.75, 0],
    [ONEROUS.name, 400_000, 401_780.1, 24_310.2, 0],
    [NEW.name, 1_004_500, 571_900, 61_045.55, 452_025],
  ],
  flows: termFlows(0),
  revised: termFlows(1),
};

/** A quota share of the onerous group, at a price 2% above its share of the premiums. */
export const CEDED_SHARE = 0.3;
const TREATY = 'Quota share 2024';

function cededYears(date: number): Year[] {
  return termYears(ONEROUS, date).map((year) => ({
    ...year,
    premiums: cents(CEDED_SHARE * 1.02 * year.premiums),
    claims: cents(CEDED_SHARE * year.claims),
    risk: cents(CEDED_SHARE * year.risk),
  }));
}

const cededFlows = (date: number): Rows => [
  ['Group', 'Time', 'Premiums', 'Recoveries', 'Coverage units', 'Risk adjustment'],
  ...cededYears(date).map(({ time, premiums, claims, units, risk }) => [TREATY, time, premiums, claims, units, risk]),
];

const cededValue = (rate: number): number => valueOf(cededYears(0), rate, ({ premiums, claims }) => premiums - claims);

export const held = {
  opening: [
    ['Group', 'Elapsed', 'Future cash flows', 'Risk adjustment', 'CSM', 'Loss component', 'Value at basis rates'],
    [TREATY, 1, cededValue(OPENING_RATE), -cededYears(0)[0].risk, -24_000, -45_000, cededValue(ONEROUS.lockedIn)],
  ],
  lockedIn: [
    ['Group', 'Spot'],
    [TREATY, ONEROUS.lockedIn],
  ],
  actual: [
    ['Group', 'Recoveries'],
    [TREATY, 120_534.03],
  ],
  shares: [
    ['Group', 'Underlying', 'Share'],
    [TREATY, ONEROUS.name, CEDED_SHARE],
  ],
  flows: cededFlows(0),
  revised: cededFlows(1),
};

const FUNDS = [
  { name: 'Unit-linked 2022', fund: 8_000_000, gain: 0.061, csm: 190_000 },
  { name: 'Unit-linked 2024', fund: 3_000_000, gain: -0.024, csm: 71_000 },
];
const [FEE, SURRENDERS, FUND_YEARS] = [0.015, 0.2, 4];

/** A fund earns the discount rate, bears a fee at each year end, and then pays its surrenders. */
function fundRows(name: string, opening: number, years: number, rateTo: (year: number) => number): Cell[][] {
  const left = (year: number): number => (year < years ? opening * ((1 - FEE) * (1 - SURRENDERS)) ** year : 0);
  const paid = (year: number): number => (left(year - 1) * (1 - FEE) - left(year)) * (1 + rateTo(year)) ** year;
  return sequence(years + 1).map((year) => [
    name,
    year,
    Math.round(0.004 * left(year)),
    year > 0 ? Math.round(paid(year)) : 0,
    year > 0 ? Math.round(left(year - 1) / 1000) : 0,
    Math.round(0.0005 * left(year) * (years - year)),
  ]);
}

const FUND_HEADER = ['Group', 'Time', 'Expenses', 'Investment component', 'Coverage units', 'Risk adjustment'];
const afterFee = ({ fund, gain }: (typeof FUNDS)[number]): number => fund * (1 + gain) * (1 - FEE);

export const variableFee = {
  opening: [['Group', 'CSM', 'Loss component'], ...FUNDS.map(({ name, csm }) => [name, csm, 0])],
  items: [['Group', 'Fair value gain'], ...FUNDS.map(({ name, fund, gain }) => [name, cents(fund * gain)])],
  actual: [['Group', 'Investment component'], ...FUNDS.map((each) => [each.name, cents(SURRENDERS * afterFee(each))])],
  flows: [FUND_HEADER, ...FUNDS.flatMap(({ name, fund }) => fundRows(name, fund, FUND_YEARS, () => OPENING_RATE))],
  revised: [
    FUND_HEADER,
    ...FUNDS.flatMap((each) =>
      fundRows(each.name, (1 - SURRENDERS) * afterFee(each), FUND_YEARS - 1, (year) => CLOSING_RATES[year - 1]),
    ),
  ],
};

export const allocation = {
  opening: [
    ['Group', 'LRC excluding loss', 'Unamortised acquisition', 'LIC cash flows', 'LIC risk adjustment'],
    ['Motor', 0, 0, 1_365_000, 82_000],
  ],
  triangle: [
    ['Origin', 1, 2, 3, 4, 5],
    [2021, 820_000, 1_290_000, 1_480_000, 1_560_000, 1_585_000],
    [2022, 860_000, 1_370_000, 1_565_000, 1_652_000],
    [2023, 905_000, 1_420_000, 1_631_000],
    [2024, 940_000, 1_497_000],
    [2025, 990_000],
  ],
  flows: [
    ['Group', 'Time', 'Premiums', 'Claims', 'Expenses', 'Acquisition', 'Coverage units', 'Risk adjustment'],
    ['Motor', 0, 3_300_000, 0, 190_000, 396_000, 0, 130_000],
    ['Motor', 1, 0, 1_850_000, 60_000, 0, 9, 33_000],
    ['Motor', 1.25, 0, 620_000, 0, 0, 3, 0],
  ],
};
