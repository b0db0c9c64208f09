import type { Position, Run } from '../../../src/expenses/impact';
import { unabsorbed } from '../../../src/solvency/aggregation';
import { BASIC_ITEMS, LIFE_ITEMS, MARKET_ITEMS, TOTAL_ITEMS } from '../chargeItems';
import { CHARGE } from '../charges';
import type { Argument, Input } from '../input';
import { listedLabels, mapValues, readLabelledValues } from '../labelledValues';
import { listed } from '../labels';
import { checkCount } from '../limits';
import { anyNumber, notNegative, positive } from '../numbers';
import { readRecords } from '../records';
import { OPERATIONAL_LABELS } from '../solvency/operationalVolumes';
import { FUND_LABELS } from '../solvency/ownFunds';
import { nameIn } from '../solvency/rows';

const { mortality, longevity, disability, lapse, expense, revision, catastrophe } = LIFE_ITEMS;
const LIFE = { mortality, longevity, disability, lapse, expense, revision, catastrophe };
const OTHERS = { default: BASIC_ITEMS.default, health: BASIC_ITEMS.health, nonLife: BASIC_ITEMS.nonLife };

const COLUMNS = {
  name: ['Run', 'Item', 'Name', 'Scenario', 'Variante', 'Scénario'],
  bestEstimate: ['Best estimate', 'BE', 'Meilleure estimation'],
  riskMargin: ['Risk margin', 'RM', 'Marge de risque'],
  ...mapValues({ ...LIFE, ...MARKET_ITEMS, ...OTHERS }, ({ names }) => names),
  operational: TOTAL_ITEMS.operational.names,
  provisions: TOTAL_ITEMS.provisions.names,
} as const;

export interface Runs {
  names: string[];
  list: Run[];
  openingMargin: number;
}

/** Each is a column of the result. */
const MOST_RUNS = 1000;

function readRuns(input: Input): Runs {
  const records = readRecords(input, COLUMNS, [['bestEstimate'], ['riskMargin']]);
  checkCount(input, records.lines.length, MOST_RUNS, 'runs');
  const { rows, skipped } = records;
  if (skipped.length > 0)
    input.refuse(
      `there is no item "${skipped[0]}". Give ${listed(
        Object.values(COLUMNS)
          .slice(1)
          .map(([shown]) => shown),
      )}.`,
    );
  if (rows.length < 2) input.missing('it has one run. Give the one before the change, and one or more after it.');
  const list = rows.map((row): Run => {
    const others = mapValues(OTHERS, (_, key) => row.amount(key, CHARGE));
    const operational = row.override('operational', positive);
    if (operational === undefined && others.health + others.nonLife > 0)
      input.reject(null, row.place('operational'), 'its charge, which is worked out only for a life insurer');
    return {
      bestEstimate:
        row.override('bestEstimate', anyNumber) ??
        input.reject(null, row.place('bestEstimate'), 'the whole best estimate'),
      riskMargin: row.override('riskMargin', positive),
      life: mapValues(LIFE, (_, key) => unabsorbed(row.amount(key, CHARGE))),
      market: mapValues(MARKET_ITEMS, (_, key) => unabsorbed(row.amount(key, CHARGE))),
      others,
      operational,
      provisionsAdjustment: row.amount('provisions', TOTAL_ITEMS.provisions.bounds),
    };
  });
  const names = rows.map(
    (row, index) =>
      nameIn(input, row, 'name') || (index === 0 ? 'Before' : `After${rows.length > 2 ? ` ${index}` : ''}`),
  );
  const scaled = names.filter((_, index) => list[index].riskMargin === undefined);
  if (scaled.length > 0)
    input.call.note(`the risk margin of ${listed(scaled, 'and')} moves in proportion to the SCR without market risk.`);
  return { names, list, openingMargin: rows[0].number('riskMargin', positive) };
}

export const runs: Argument<Runs> = {
  help: 'What the valuation gives before the change, then after each change. A later Risk margin may be left blank',
  accepts:
    'records with Run, Best estimate, Risk margin, and any of the sub-modules of SCR.LIFE and SCR.MARKET, Default, Health, Non-life, Operational and Adjustment TP',
  read: readRuns,
};

const { lifePremium, lifePrior, linkedPremium, linkedPrior, linkedProvisions, linkedExpenses } = OPERATIONAL_LABELS;

const LABELS = {
  ...FUND_LABELS,
  unrestricted: { ...FUND_LABELS.unrestricted, required: true },
  taxLiabilities: { ...TOTAL_ITEMS.taxLiability, bounds: notNegative },
  taxRate: { ...TOTAL_ITEMS.taxRate, required: true },
  justified: TOTAL_ITEMS.taxAssets,
  lifePremium,
  lifePrior,
  linkedPremium,
  linkedPrior,
  linkedProvisions,
  linkedExpenses,
} as const;

function readPosition(input: Input): Position {
  const { of } = readLabelledValues(input, LABELS);
  if (of.taxAssets > 0 && of.taxLiabilities > 0)
    input.refuse('it has both net deferred tax assets and liabilities. Set one against the other.');
  if (of.taxRate === 0)
    input.call.note('the tax rate is 0, so no change has deferred tax. A blank cell may be read as 0.');
  if (of.lifePremium > 0 && of.lifePrior === 0)
    input.call.note('a prior premium is 0, so the whole premium counts as growth and is charged twice.');
  return {
    funds: of,
    netTaxAssets: of.taxAssets - of.taxLiabilities,
    taxRate: of.taxRate,
    justifiedAssets: of.justified,
    volumes: {
      life: { premium: of.lifePremium, priorPremium: of.lifePrior, provisions: 0 },
      unitLinked: { premium: of.linkedPremium, priorPremium: of.linkedPrior, provisions: of.linkedProvisions },
      nonLife: { premium: 0, priorPremium: 0, provisions: 0 },
      unitLinkedExpenses: of.linkedExpenses,
    },
  };
}

export const position: Argument<Position> = {
  help: 'Before the change: own funds by tier with net deferred tax assets apart, the tax rate, and the volumes of operational risk',
  accepts: `labels beside values: ${listedLabels(LABELS)}`,
  read: readPosition,
};
