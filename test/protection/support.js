import { call, range } from '../support/cells';

/** The Standard Ultimate Life Table of Dickson, Hardy and Waters. */
export const TABLE = call('ACT.LIFE.MAKEHAM', 0.00022, 2.7e-6, 1.124);
export const makeham = (age) => 1 - Math.exp(-(0.00022 + (2.7e-6 * 1.124 ** age * 0.124) / Math.log(1.124)));

/** The reference case: four model points of 500 policies, whose figures were calculated apart from this code. */
export const POINTS = [
  ['Point', 'Policies', 'Age', 'Age 2', 'Sum insured', 'Term', 'Cover', 'Commission', 'Expense'],
  ['A', 500, 35, null, 200000, 20, 'level', 0.075, 20],
  ['B', 500, 50, 50, 100000, 15, 'level', 0.075, 20],
  ['C', 500, 65, null, 50000, 20, 'decreasing', 0.13, 13],
  ['D', 500, 65, 65, 50000, 20, 'decreasing', 0.13, 13],
];
export const COSTS = 'premiumexpense=1%; acquisitionrate=4%';
export const BASIS = `${COSTS}; mortality=120%; lapses=5.4%`;
export const RISK = 'confidence=70%; measure=cte';
export const priced = (points = POINTS) =>
  call('ACT.TERM.PREMIUM', points, TABLE, 0.0025, COSTS, 'loanrate=4%; lossratio=70%');

export const asRecords = (objects) => [Object.keys(objects[0]), ...objects.map(Object.values)];
export const asObjects = ([header, ...rows]) =>
  rows
    .filter(([label]) => !/^(Total$|Note)/.test(label))
    .map((row) => Object.fromEntries(header.map((heading, index) => [heading, row[index]])));

/**
 * A second route to the moments of one policy: every way in which it can end, with its chance and the present value
 * of its loss. Deaths are spread evenly over each year of age.
 */
export function exitsOf(point, { steps = 1, lapses = [0], inflation = 0, rate = 0, factor = 1, frequency = steps }) {
  const [term, paid, elapsed] = [point.Term, point['Premium term'], point.Elapsed].map((years) =>
    Math.round(years * steps),
  );
  const loan = point['Loan rate'];
  const coverAt = (step) =>
    point.Cover === 'level'
      ? 1
      : point.Cover === 'linear'
        ? 1 - step / term
        : (1 - (1 + loan) ** ((step - term) / steps)) / (1 - (1 + loan) ** (-term / steps));
  const lives = (age, step) => {
    const q = factor * makeham(age + Math.floor(step / steps));
    return (1 - (((step % steps) + 1) / steps) * q) / (1 - ((step % steps) / steps) * q);
  };
  const exits = [];
  let inForce = 1;
  let outgo =
    elapsed > 0 ? 0 : point.Acquisition + point['Acquisition rate'] * Math.min(point.Term, 25) * point.Premium;
  for (const step of range(term - elapsed, elapsed)) {
    const time = (step - elapsed) / steps;
    const premium = step < paid && step % (steps / frequency) === 0 ? point.Premium / frequency : 0;
    const shares =
      point.Commission + point['Premium expense'] + point[step < steps ? 'Initial commission' : 'Renewal commission'];
    const fixed = (point[step < paid ? 'Expense' : 'Paid-up expense'] / steps) * (1 + inflation) ** time;
    outgo += (fixed + (shares - 1) * premium) / (1 + rate) ** time;
    const survives = lives(point.Age, step) * (point['Age 2'] ? lives(point['Age 2'], step) : 1);
    const claim = (point['Sum insured'] * coverAt(step)) / (1 + rate) ** (time + 1 / steps);
    const stays = step === term - 1 ? 0 : (1 - (lapses[Math.floor(step / steps)] ?? lapses.at(-1))) ** (1 / steps);
    exits.push([inForce * (1 - survives), outgo + claim], [inForce * survives * (1 - stays), outgo]);
    inForce *= survives * stays;
  }
  const mean = exits.reduce((total, [chance, loss]) => total + chance * loss, 0);
  return { mean, variance: exits.reduce((total, [chance, loss]) => total + chance * (loss - mean) ** 2, 0) };
}

/** Figure 20 of a French actuarial thesis on IFRS 17 for term life (2018). */
export const EXPERIENCE = [
  ['Sex', 'Smoker', 'Exposure', 'Actual', 'Expected', 'Lapse'],
  ['F', 'no', 88527, 5118923, 10789186, 0.049],
  ['F', 'yes', 11244, 889517, 1049018, 0.064],
  ['M', 'no', 116305, 14083962, 29713734, 0.054],
  ['M', 'yes', 18484, 2717888, 3281235, 0.069],
];

/** Its annex 7. */
export const ASSETS = [
  ['Asset', 'Kind', 'Value', 'Return', 'Income', 'Coupon', 'Maturity', 'Yield'],
  ['OAT', 'bond', 25251305, 0.01145132, 0.0061, 0.0067, 10, 0.0088],
  ['CAC 40', 'equity', 5579608, 0.18407793, 0.01, null, null, null],
  ['Property', 'property', 3362072, 0.00890064, 0.01, null, null, null],
  ['Cash', 'cash', 1573736, null, null, null, null, null],
];
