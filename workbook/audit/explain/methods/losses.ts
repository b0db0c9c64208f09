// Functions that list their losses and then aggregate them. The sheet redoes the aggregation, from the rows of the result.
import { perilLabel } from '../../../../functions/cells/solvency/naturalPerils';
import { sequence } from '../../../../src/numerics/vector';
import { LIABILITY_CORRELATIONS } from '../../../../src/solvency/catastrophe/manMade';
import { countryCorrelation } from '../../../../src/solvency/catastrophe/natural';
import { PERIL_RULES, PERILS } from '../../../../src/solvency/catastrophe/perils';
import { checkSize } from '../layout';
import { f, joined, type Term } from '../terms';
import type { Method, Work } from '../work';
import { aggregated, lowerTriangle, type Risks } from './correlation';
import { ownCorrelations } from './ownMatrix';

interface Loss {
  label: string;
  amount: Term;
}

/** The rows of the result between two labels. Without `after`, they start under the header. */
function lossesBefore(work: Work, before: string, after?: string): Loss[] {
  const first = 1 + (after ? work.rowOf(after) : 0);
  return sequence(work.rowOf(before) - first, first).map((row) => ({
    label: String(work.result.cells[row][0]),
    amount: work.resultAt(row),
  }));
}

function independent(work: Work, label: string, source: string, losses: readonly Loss[]): Loss {
  if (losses.length === 0) return { label, amount: f`0` };
  const labels = losses.map((loss) => loss.label);
  const table = work.page.table(label, `${source}. These are independent.`, 'Risk', labels);
  const charges = table.add('Charge', 'amount', (row) => losses[row].amount);
  const why = 'The square root of the sum of the squares';
  return { label, amount: work.page.list('').add('Aggregated', f`SQRT(SUMSQ(${charges.all}))`, 'amount', why) };
}

function correlated(
  work: Work,
  label: string,
  source: string,
  losses: readonly Loss[],
  correlation: Risks['correlation'],
): Loss {
  if (losses.length === 0) return { label, amount: f`0` };
  checkSize(losses.length ** 2);
  const [labels, charges] = [losses.map((loss) => loss.label), losses.map(({ amount }) => [amount])];
  return { label, amount: aggregated(work.page, { title: label, source, labels, charges, correlation }).total[0] };
}

/** `redo` gives the figures to compare, the answer first. */
const aggregationOf = (redo: (work: Work) => Loss[]): Method => ({
  options: 'all',
  write(work) {
    work.redoesOnly('The aggregation', 'Each loss');
    for (const { label, amount } of redo(work)) work.compare(label, 'Value', amount);
  },
});

// The first row holds the assets.
export const concentration = aggregationOf((work) => [
  independent(work, 'SCR', 'Art. 183', lossesBefore(work, 'SCR').slice(1)),
]);

export const accident = aggregationOf((work) => [
  independent(work, 'SCR', 'Art. 161(1) and 162(1)', lossesBefore(work, 'SCR')),
]);

export const zones = aggregationOf((work) => {
  const weighted = lossesBefore(work, 'Sum insured');
  const places = weighted.map(({ label }) => Number(label) - 1);
  const between = ownCorrelations(work);
  const losses = weighted.map(({ label, amount }) => ({ label: `Zone ${label}`, amount }));
  return [
    correlated(work, 'Sum insured', 'Art. 121 to 125, on the weighted sums', losses, (row, column) =>
      between(Math.max(places[row], places[column]), Math.min(places[row], places[column])),
    ),
  ];
});

export const natural = aggregationOf((work) => {
  const regime = work.regime();
  const labels = PERILS.map(perilLabel);
  const perils = PERILS.map((peril, index) => {
    const losses = lossesBefore(work, labels[index], labels[index - 1]);
    const countries = losses.map(({ label }) => label.slice(peril.length + 1));
    const lower = countries.map((a) => countries.map((b) => countryCorrelation(peril, a, b, regime)));
    return correlated(work, labels[index], PERIL_RULES[peril].source, losses, lowerTriangle(lower));
  });
  return [independent(work, 'SCR', 'Art. 120', perils), ...perils];
});

function liability(work: Work): Loss {
  const { risks, lower } = LIABILITY_CORRELATIONS;
  const given = lossesBefore(work, 'Liability', 'Fire');
  const groups = risks.map((label) => given.find((loss) => loss.label === label) ?? { label, amount: f`0` });
  return correlated(work, 'Liability', 'Art. 133, Annex XI', groups, lowerTriangle(lower));
}

function credit(work: Work): Loss {
  const losses = lossesBefore(work, 'Credit', 'Liability');
  const defaults = losses.filter(({ label }) => label !== 'Recession').map(({ amount }) => amount);
  const together = defaults.length > 0 ? [{ label: 'The largest defaults, added', amount: joined(defaults, '+') }] : [];
  return independent(work, 'Credit', 'Art. 134', [...together, ...losses.slice(defaults.length)]);
}

export const manMade = aggregationOf((work) => {
  const single = (label: string): Loss => ({ label, amount: work.resultAt(work.rowOf(label)) });
  const marine = independent(work, 'Marine', 'Art. 130', lossesBefore(work, 'Marine', 'Motor'));
  const others = [liability(work), credit(work)];
  const risks = [single('Motor'), marine, single('Aviation'), single('Fire'), ...others];
  return [independent(work, 'SCR', 'Art. 128', risks), marine, ...others];
});
