import { call, columnOf, pick, range } from '../support/cells';

const ifrs17 =
  (name) =>
  (...args) =>
    call(`ACT.IFRS17.${name}`, ...args);
export const [gmm, vfa, paa, reinsurance, transition] = ['GMM', 'VFA', 'PAA', 'REINSURANCE', 'TRANSITION'].map(ifrs17);
export const [pnl, revenue, balance, reconcile, runoff, journal] = [
  'PNL',
  'REVENUE',
  'BALANCE',
  'RECONCILE',
  'RUNOFF',
  'JOURNAL',
].map(ifrs17);

/** Records from columns. A value that is no array fills its column, and a short column ends in zeros. */
export function records(columns) {
  const values = Object.values(columns);
  const height = Math.max(1, ...values.filter(Array.isArray).map(({ length }) => length));
  return [
    Object.keys(columns),
    ...range(height).map((row) => values.map((each) => (Array.isArray(each) ? (each[row] ?? 0) : each))),
  ];
}

/** A projection with a row at each year from 0. */
export function yearly(columns) {
  return records({ Time: range(records(columns).length - 1), ...columns });
}

/** Tables with the same columns, under one header. */
export const joined = (first, ...others) => [...first, ...others.flatMap((table) => table.slice(1))];

export const columnsOf = (table, ...labels) => labels.map((label) => columnOf(table, label));
export const figuresOf = (table, row, ...labels) => labels.map((label) => pick(table, row, label));
export const rowOf = (table, label) =>
  table.find(([first]) => first === label).filter((cell) => typeof cell === 'number');

/** The rows of a measurement as objects. */
export function closesOf([header, ...rows]) {
  return rows
    .filter(([key]) => !/^(Total|Note)/.test(key))
    .map((row) => Object.fromEntries(header.map((name, at) => [name, row[at]])));
}

/** Three years of even claims and units, with a single premium and a risk adjustment that is released evenly. */
export const threeYears = (premium, claims, risk, others = {}) =>
  yearly({
    Premiums: [premium],
    Claims: [0, claims, claims, claims],
    'Coverage units': [0, 1, 1, 1],
    'Risk adjustment': [risk, (2 * risk) / 3, risk / 3],
    ...others,
  });
