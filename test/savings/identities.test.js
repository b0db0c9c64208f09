// What must hold of any company, whatever its options and under any shock.
import fc from 'fast-check';
import { findFunction } from '../../functions/registry';
import { forwardCurve, fromSpot } from '../../src/curves/curve';
import { runJob } from '../../src/numerics/job';
import { bookAssets, bookLiabilities } from '../../src/savings/company';
import { needsOf, Projection, projectYear } from '../../src/savings/model/projection';
import { ration } from '../../src/savings/model/rationing';
import { openScenarios } from '../../src/savings/scenarios/source';
import { marketAssets, USUAL_SURPLUS, valuationJob } from '../../src/savings/valuation/bestEstimate';
import { POLICY_SHOCKS, underExpenseShock, underPolicyShock } from '../../src/savings/valuation/lifeShocks';
import { underEquityShocks, underPropertyShock, underSpreadShock } from '../../src/savings/valuation/marketShocks';
import { PresentValues } from '../../src/savings/valuation/presentValues';
import { REGIMES } from '../../src/solvency/regime';
import { range, sum } from '../support/cells';
import { alm, argumentsOf, byLabel, MAKEHAM, read, relabelled, years } from './company';
import { randomCompany } from './randomCompany';

const quiet = () => {};

const SHOCKS = {
  none: (company) => company,
  rates: (company) => company,
  type1: (company) => underEquityShocks(company, 0.05, REGIMES[0], quiet).type1,
  type2: (company) => underEquityShocks(company, -0.05, REGIMES[1], quiet).other,
  property: underPropertyShock,
  spread: (company, curve) => underSpreadShock(company, curve, REGIMES[0], quiet),
  expense: underExpenseShock,
  ...Object.fromEntries(POLICY_SHOCKS.map((name) => [name, (company) => underPolicyShock(company, name).company])),
};

const shockedCompany = fc.tuple(randomCompany, fc.constantFrom(...Object.keys(SHOCKS)));

function open([{ changes, options }, shock]) {
  const { company: before, curve: base, source } = read(changes, ...options);
  const curve = shock === 'rates' ? fromSpot((time) => base.spot(time) + 0.02) : base;
  const company = SHOCKS[shock](before, base);
  return { company, curve, scenarios: openScenarios(source, base, needsOf(company)).on(curve) };
}

const holds = (arbitrary, numRuns, check) => fc.assert(fc.property(arbitrary, check), { numRuns, seed: 8 });
const valueOf = (company, scenarios, curve) => runJob(valuationJob(company, scenarios, curve, USUAL_SURPLUS));

test('the books close in every year of every scenario, and no reserve is negative', () => {
  holds(shockedCompany, 120, (drawn) => {
    const { company, scenarios } = open(drawn);
    const projection = new Projection(company);
    const { assets, policies, ppb } = projection;
    let [worst, least] = [0, 0];
    for (const index of range(6)) {
      const path = scenarios.at(index);
      let largest = bookAssets(company.assets);
      projection.start(path);
      for (const year of range(company.horizon, 1)) {
        projection.advance(path, year);
        const accounts = sum(policies.cohorts.map(({ euro }) => euro));
        const reserves = [accounts, ...ppb.vintages, assets.pre, assets.capitalisationReserve];
        const held = [assets.cash, assets.equity.book, assets.property.book, assets.bonds.book];
        largest = Math.max(largest, sum(held), policies.linked, policies.linkedPaid, Math.abs(assets.cash));
        worst = Math.max(worst, Math.abs(sum(held) - sum(reserves) - company.balance.capital) / largest);
        least = Math.min(least, ...reserves);
      }
    }
    expect(worst).toBeLessThan(1e-12);
    expect(least).toBe(0);
  });
});

test('nothing leaks on the deterministic path', () => {
  holds(shockedCompany, 200, (drawn) => {
    const { company, scenarios, curve } = open(drawn);
    const { of, assets } = valueOf(company, scenarios.deterministic(), curve);
    expect(Math.abs(of('leakage').value)).toBeLessThan(1e-12);
    expect(of('discretionary').value / assets).toBeGreaterThan(-1e-12);
    const outgo = [
      'euroBenefits',
      'euroExpenses',
      'linkedBenefits',
      'linkedExpenses',
      'commissions',
      'investmentCosts',
      'levies',
    ];
    const total = sum(outgo.map((figure) => of(figure).value)) - of('premiums').value;
    expect(total / assets).toBeCloseTo(of('bestEstimate').value / assets, 11);
  });
});

test('the leakage is within four standard errors otherwise', () => {
  holds(shockedCompany, 40, (drawn) => {
    const { company, scenarios, curve } = open(drawn);
    const { value, error } = valueOf(company, scenarios, curve).of('leakage');
    expect(Math.abs(value)).toBeLessThan(4 * error + 1e-12);
  });
});

test('a scenario owes nothing to those before it, and a rerun gives what the full valuation does', () => {
  holds(shockedCompany, 100, (drawn) => {
    const { company, scenarios } = open(drawn);
    const [used, fresh] = [new PresentValues(company), new PresentValues(company)];
    [0, 1, 2].forEach((index) => used.value(scenarios.at(index)));
    fresh.revalue(scenarios.at(2));
    expect([fresh.bestEstimate, fresh.discretionary]).toEqual([used.bestEstimate, used.discretionary]);
  });
});

test('a year, and then the company that it leaves, are worth what the whole is', () => {
  holds(randomCompany, 100, ({ changes, options }) => {
    const { company: given, curve, source } = read(changes, ...options);
    // The real rates would have to be moved on a year too.
    const company = { ...given, horizon: given.horizon + 1, expenses: { ...given.expenses, marketShare: 0 } };
    const still = (each, on) => openScenarios(source, on, needsOf(each)).deterministic();
    const whole = valueOf(company, still(company, curve), curve);
    const { closing, accounts } = projectYear(company, still(company, curve).at(0));
    const [rest, later] = [{ ...closing, horizon: given.horizon }, forwardCurve(curve, 1)];
    const left = valueOf(rest, still(rest, later), later).of('bestEstimate').value;
    const near = (a, b) => expect(a / whole.assets).toBeCloseTo(b / whole.assets, 9);
    near(bookAssets(rest.assets), bookLiabilities(rest));
    near(curve.discount(1) * (marketAssets(rest, later) + accounts.outgo + accounts.result), whole.assets);
    near(curve.discount(1) * (left + accounts.outgo), whole.of('bestEstimate').value);
  });
});

test('the commission and the profit sharing of a year each follow from the other', () => {
  holds(randomCompany, 100, ({ changes, options }) => {
    const rates = {
      ...Object.fromEntries(changes.assumptions),
      'Switch to units': 0,
      'Switch to euro': 0,
      'Social levies': 0,
    };
    for (const year of years(alm('PROJECT', { ...changes, assumptions: Object.entries(rates) }, 1, ...options))) {
      const size = 1 + year['Book assets'] + Math.abs(year['Unrealised gains']);
      const due =
        rates.Commission * year['Euro reserve'] +
        rates['Buffer commission'] * Math.max(0, year['Unrealised gains'] + year.PPB);
      expect((year['Euro commission'] - (year['Euro reserve'] > 0 ? due : 0)) / size).toBeCloseTo(0, 11);
      const financial = Math.max(0, year['Policyholder income']);
      const technical = year['Euro loadings'] - year['Euro expenses'] - year['Euro commission'];
      const owed = Math.max(rates['Profit share'] * financial, 0.85 * financial + Math.min(technical, 0.9 * technical));
      const excess =
        (year['Profit sharing'] - Math.max(0, owed - year['Euro loadings'] - year['Guaranteed interest'])) / size;
      // The insurer adds to it only to pay the leavers, which empties the PPB.
      expect(year.PPB / size < 1e-12 ? Math.min(0, excess) : excess).toBeCloseTo(0, 11);
    }
  });
});

test('short profit sharing serves the highest targets first, as a plain sort does', () => {
  const cohort = fc.record({ target: fc.nat(6).map((step) => step / 500), euroStaying: fc.nat(100) });
  holds(fc.tuple(fc.array(cohort, { maxLength: 30 }), fc.nat(100)), 500, ([cohorts, percent]) => {
    const needOf = (some) => sum(some.map(({ target, euroStaying }) => target * euroStaying));
    const available = (needOf(cohorts) * percent) / 100;
    const served = cohorts.map((each) => ({ ...each }));
    ration(served, new Int32Array(cohorts.length), available);
    cohorts.forEach(({ target, euroStaying }, index) => {
      const left = available - needOf(cohorts.filter((other) => other.target > target));
      const share = Math.min(1, Math.max(0, left / needOf(cohorts.filter((other) => other.target === target))));
      expect(served[index].target * euroStaying).toBeCloseTo(target * euroStaying && target * euroStaying * share, 10);
    });
  });
});

describe('a contract without options has its closed form', () => {
  const [age, lapse, horizon, rate, cost] = [60, 0.05, 25, 0.02, 0.004];
  const staying = (year) => (1 - MAKEHAM[age + year][1]) * (1 - lapse);
  const company = (euro, linked, guarantee) => ({
    points: [
      [
        'Euro reserve',
        'Unit-linked reserve',
        'Age',
        'Guarantee',
        'Loading',
        'Unit-linked loading',
        'Credited rate',
        'Smoothing',
      ],
      [euro, linked, age, guarantee, 0.1, 0.01, guarantee, 0],
    ],
    assets: [
      ['Kind', 'Book value', 'Market value'],
      ['cash', euro + 10, euro + 10],
    ],
    balance: [['Capital', 10]],
    assumptions: {
      Horizon: horizon,
      'Structural lapse': lapse,
      'Dynamic lapse': 'none',
      'Euro expenses': cost,
      'Unit-linked expenses': cost,
    },
    curve: rate,
    scenarios: { 'Rate volatility': 0.002 },
  });
  function expectValue(result, value) {
    const { Value, Deterministic, 'Std error': error } = result['Best estimate'];
    expect(Deterministic / value).toBeCloseTo(1, 13);
    expect(Math.abs(Value - value)).toBeLessThan(4 * error);
    expect(Math.abs(result.FDB.Value)).toBeLessThan(1e-9);
  }

  test('a guarantee that no scenario beats: its flows at the risk-free rates', () => {
    let [account, value] = [1000, 0];
    for (const year of range(horizon, 1)) {
      const kept = year === horizon ? 0 : staying(year);
      value += (account * (cost + 1.08 * (1 - kept))) / (1 + rate) ** year;
      account *= 1.08 * kept;
    }
    expectValue(byLabel(alm('BE', company(1000, 0, 0.08))), value);
  });

  test('units: the account, less its loadings and with its expenses', () => {
    let [held, value] = [1000, 1000];
    for (const year of range(horizon, 1)) {
      value += held * (cost / (1 + rate) - 0.01);
      held *= 0.99 * staying(year);
    }
    expectValue(byLabel(alm('BE', company(0, 1000, 0))), value);
  });
});

test.each([
  ['BE', 2400, []],
  ['SCR', 140, [0, 2025]],
  ['PROJECT', 700, ['mean']],
])('ALM.%s gives the same digits whoever computes its pieces, and in whatever order', (name, Scenarios, rest) => {
  const plan = () =>
    findFunction(`ALM.${name}`).plan([...argumentsOf({ scenarios: { Scenarios } }), ...rest], ['extrapolate=forward']);
  const [page, ...workers] = [plan(), plan(), plan()];
  expect(page.pieces).toBeGreaterThan(2);
  const pieces = range(page.pieces)
    .reverse()
    .map((piece) => workers[piece % 2].compute(piece));
  pieces.reverse().forEach((figures, piece) => page.absorb(figures, piece));
  expect(page.finish()).toEqual(runJob(plan()));
});

test('the check of the books allows for the rounding of the wildest scenarios', () => {
  holds(randomCompany, 60, ({ changes, options }) => {
    const scenarios = { ...changes.scenarios, Scenarios: 12, 'Rate volatility': 0.05, 'Equity volatility': 1 };
    const assumptions = relabelled(changes.assumptions, { Horizon: 120 });
    expect(() => alm('BE', { ...changes, assumptions, scenarios }, ...options)).not.toThrow();
  });
});
