// The insurer of insurer.js worked the long way: each date on its own rolled curve, each life on its own shocked table,
// and each module through the worksheet function that a user would type for that date.
import { call, one, pick, range, sum } from '../support/cells';
import { ANNUITANTS, CURVE, FLOWS, records, REINSURERS, TABLE } from './insurer';

const [HANDLING, GROWTH] = [0.02, 0.015];
const q = (age) => TABLE[age + 1]?.[1] ?? 1;
const scr = (name, rows, rules, ...options) => pick(call(`SCR.${name}`, rows, rules, ...options), 'SCR');

function annuityAt(t, life, discount) {
  let alive = 1;
  for (let year = 0; year < t; year++) alive *= 1 - q(life.Age + year);
  const worth = (mortality, weight = () => 1) => {
    let [value, surviving] = [0, alive];
    for (let k = 0; t + k < (life.Term ?? Infinity) && surviving > 0; k++) {
      value += surviving * life.Amount * (1 + GROWTH) ** (t + k) * discount(k) * weight(k);
      const rate = q(life.Age + t + k);
      surviving *= rate === 1 ? 0 : 1 - mortality * rate;
    }
    return value;
  };
  const inflated = worth(1, (k) => 1.1 * ((1 + GROWTH + 0.01) / (1 + GROWTH)) ** (k + 1));
  return { ...life, value: worth(1), longevity: worth(0.8) - worth(1), expense: HANDLING * (inflated - worth(1)) };
}

/** `opening` is the recoverables at the valuation date, which the collateral shrinks from. */
export function byHand(t, rules, { mitigation = 'full', bank, opening } = {}) {
  const rolled = call('CURVE.ROLL', CURVE, t);
  const factors = call('CURVE.DF', rolled, [range(2 * Math.min(70, 120 - t)).map((half) => half / 2)], 'zeros=data')[0];
  const discount = (time) => factors[2 * time];
  const rows = records(FLOWS);
  const total = (segment, name, weight) =>
    sum(rows.filter((row) => row.Segment === segment).map((row) => row[name] * weight(row.Year)));
  const value = (segment, name) => total(segment, name, (year) => (year > t ? discount(year - t - 0.5) : 0));
  const lives = records(ANNUITANTS).map((life) => annuityAt(t, life, discount));

  // Only motor liability earns premium after year 1. At t = 1, a quarter of its 3,000 of claims is yet to happen, of 2,100 unpaid.
  const incurred = (segment) => (t === 0 ? 0 : t === 1 && segment === 'NL1' ? 1 - 750 / 2100 : 1);
  const [catastrophe, lapse] = [[1, 1 / 7][t] ?? 0, [1, 1 / 8][t] ?? 0];

  function underwriting(cover) {
    const net = (of, name) => of(name) - cover * of(`Ceded ${name.toLowerCase()}`);
    const volumes = (...segments) => [
      ['Segment', 'Premium', 'Reserve'],
      ...segments.map((segment) => {
        const valued = (name) => value(segment, name);
        const earned = (name) =>
          total(segment, name, (year) => (year === t + 1 ? 1 : year > t ? discount(year - t - 0.5) : 0));
        return [
          segment,
          net(earned, 'Earned'),
          net(valued, 'Claims') + incurred(segment) * net(valued, 'Future claims'),
        ];
      }),
    ];
    const annuities = (module, revision) => {
      const own = lives.filter((life) => (life.Module ?? 'life') === module);
      const kept = (life) => 1 - cover * life['Ceded share'];
      const charges = [
        ['Longevity', sum(own.map((life) => life.longevity * (kept(life) + HANDLING)))],
        ['Expense', sum(own.map((life) => life.expense))],
        ['Revision', sum(own.map((life) => (life.Final === 'yes' ? 0 : revision * life.value * kept(life))))],
      ];
      return scr('LIFE', charges, rules, `module=${module}`);
    };
    const nonLife = [
      ['Premium and reserve', scr('PREMIUMRESERVE', volumes('NL1', 'NL4'), rules)],
      ['Catastrophe', catastrophe * (2800 - cover * 2100)],
      ['Lapse', lapse * 90],
    ];
    const health = [
      ['Premium and reserve', scr('PREMIUMRESERVE', volumes('H2'), rules)],
      ['Catastrophe', t === 0 ? 60 : 0],
      ['Lapse', t === 0 ? 15 : 0],
      ['SLT', annuities('health', 0.04)],
    ];
    return [
      ['Non-life', scr('NONLIFE', nonLife, rules)],
      ['Health', scr('HEALTH', health, rules)],
      ['Life', annuities('life', 0.03)],
    ];
  }
  const bscr = (modules) => pick(call('SCR.BSCR', modules, rules), 'BSCR');
  const effect = (cover) => bscr(underwriting(cover)) - bscr(underwriting(1));

  const provisions = (...names) =>
    sum(
      ['NL1', 'NL4', 'H2'].map(
        (segment) => value(segment, names[0]) + value(segment, names[1]) - value(segment, names[2]),
      ),
    );
  const nonLife = provisions('Claims', 'Future claims', 'Premiums');
  const life = (1 + HANDLING) * sum(lives.map((each) => each.value));
  const ceded =
    provisions('Ceded claims', 'Ceded future claims', 'Ceded premiums') +
    sum(lives.map((each) => each.value * each['Ceded share']));

  const exposures = [
    ['Name', 'Type', 'LGD', 'Step'],
    ...records(REINSURERS).map(({ Name, Share, Step, Collateral }) => {
      const own = mitigation === 'full' ? effect(1 - Share) : Share * effect(0);
      return [
        Name,
        1,
        Math.max(0, 0.5 * (Share * ceded + 0.5 * own) - (0.5 * Collateral * ceded) / (opening ?? ceded)),
        Step,
      ];
    }),
    ['Policyholders', 2, t === 0 ? 400 : 0, null],
    ['Brokers', 'overdue', t === 0 ? 30 : 0, null],
  ];
  function capital(counterparties) {
    const basic = bscr([...underwriting(1), ['Default', scr('DEFAULT', counterparties, rules)]]);
    return basic + Math.min(0.3 * basic, 0.03 * nonLife + 0.0045 * life);
  }
  const first = capital(exposures);
  const bestEstimate = nonLife + life - ceded;
  return {
    bestEstimate,
    ceded,
    scr: bank ? capital([...exposures, ['Bank', 1, first + bestEstimate, bank]]) : first,
    discountFactor: one('CURVE.DF', CURVE, t + 1),
  };
}
