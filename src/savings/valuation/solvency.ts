import type { Curve } from '../../curves/curve';
import type { Note } from '../../errors';
import { mapJob, type Job } from '../../numerics/job';
import type { Charge } from '../../solvency/aggregation';
import { relyOn } from '../../solvency/regime';
import { RUN_OFF, type Company } from '../company';
import { needsOf } from '../model/projection';
import { openScenarios, type ScenarioSource } from '../scenarios/source';
import { BaseMeasure, FIGURES, type Figure, type SurplusRules, type Valuation } from './bestEstimate';
import { capitalOf, type Capital, type OtherRisks, type Standing } from './capital';
import { RUNS, runsOf, type Rerun, type ShockRules } from './reruns';
import { scenarioJob, type Sample } from './scenarioJob';

export interface SolvencyBasis extends ShockRules {
  /** Without volatility adjustment, for the risk margin. */
  basicCurve: Curve;
  surplus: SurplusRules;
  other: OtherRisks;
}

export interface RerunResult {
  /** The fall in assets less best estimate, with discretionary benefits held and then free. A gain is negative. */
  loss: Charge;
  /** Of the net loss. */
  error: number;
  /** The part of both that is the fall in the assets, or what a mass lapse pays out. */
  onAssets: number;
  /** How many model points bear the shock. */
  points: number;
}

export interface Solvency extends Capital {
  valuation: Valuation;
  rerun(name: Rerun): RerunResult;
  /** Without the surplus funds and with them. There is none where the SCR is 0. */
  ratio: number | undefined;
  ratioWithSurplus: number | undefined;
  /** The standard error of any figure that follows from the capital, to first order. */
  errorOf(figure: (capital: Capital) => number): number;
}

/** Each run has two figures, its gross and its net loss, and two totals, its loss on assets and its model points. */
const PER_RUN = 2;

function solvencyOf(company: Company, base: BaseMeasure, sample: Sample, basis: SolvencyBasis, note: Note): Solvency {
  const { regime } = basis;
  const { figures, totals } = sample;
  const { means } = figures;
  const valuation = base.valuationOf(sample);
  const [rate, lambda, floor] = [regime.costOfCapital, regime.lambda, regime.lambdaFloor].map((each) =>
    relyOn(each, note),
  );
  // Profit sharing ties the model points together. Where shocking all costs more, the others do raise provisions too.
  function offsetOf(name: Rerun): number {
    const [onAll, onChosen] = [PER_RUN * RUNS.indexOf(name), PER_RUN * RUNS.lastIndexOf(name)];
    const wasRun = totals[base.totals + onChosen + 1] > 0;
    return wasRun && means[base.figures + onChosen + 1] > means[base.figures + onAll + 1] ? onChosen : onAll;
  }
  function standingAt(values: Float64Array): Standing {
    const of = (figure: Figure): number => values[FIGURES.indexOf(figure)];
    return {
      assets: valuation.assets,
      runOff: valuation.runOff,
      bestEstimate: of('bestEstimate'),
      discretionary: of('discretionary'),
      linked: of('linked'),
      firstLinkedExpenses: of('firstLinkedExpenses'),
      lossUnder: (name) => ({
        gross: values[base.figures + offsetOf(name)],
        net: values[base.figures + offsetOf(name) + 1],
      }),
    };
  }
  const capitalAt = (values: Float64Array): Capital =>
    capitalOf(company, standingAt(values), { ...basis, costOfCapital: { rate, lambda, floor } });
  const capital = capitalAt(means);

  // The delta method: each mean is moved by a thousandth of its own error.
  const steps = means.map((_, index) => figures.errorOf(index) / 1000);
  let moved: Capital[] | undefined;
  function errorOf(figure: (capital: Capital) => number): number {
    moved ??= Array.from(steps, (step, index) =>
      step > 0 ? capitalAt(means.map((mean, at) => (at === index ? mean + step : mean))) : capital,
    );
    return figures.standardError(
      moved.map((each, index) => steps[index] && (figure(each) - figure(capital)) / steps[index]),
    );
  }

  const ratioOf = (funds: number): number | undefined => (capital.scr > 0 ? funds / capital.scr : undefined);
  return {
    ...capital,
    valuation,
    ratio: ratioOf(capital.ownFunds),
    ratioWithSurplus: ratioOf(capital.ownFunds + valuation.of('surplus').value),
    errorOf,
    rerun: (name) => ({
      loss: standingAt(means).lossUnder(name),
      error: figures.errorOf(base.figures + offsetOf(name) + 1),
      onAssets: totals[base.totals + offsetOf(name)],
      points: totals[base.totals + offsetOf(name) + 1],
    }),
  };
}

/**
 * The whole valuation of a company in run-off: its best estimate, each shock rerun on the same random numbers, the SCR,
 * the risk margin and own funds. Art. 206: a gross loss is the net one with the discretionary benefits held at their base.
 */
export function solvencyJob(given: Company, source: ScenarioSource, basis: SolvencyBasis, note: Note): Job<Solvency> {
  const company = { ...given, premiums: RUN_OFF };
  const scenarios = openScenarios(source, basis.curves.base, needsOf(company));
  const base = new BaseMeasure(company, scenarios, basis.curves.base, basis.surplus);
  const runs = runsOf(company, scenarios, basis, note);
  const job = scenarioJob(scenarios, {
    figures: base.figures + PER_RUN * RUNS.length,
    totals: base.totals + PER_RUN * RUNS.length,
    work: base.work * (1 + RUNS.length),
    add(index, figures, totals) {
      const all = runs();
      base.add(index, figures, totals);
      for (let at = 0; at < all.length; at++) {
        const run = all[at];
        if (!run) continue;
        const { values, scenarios: own, onAssets, points } = run;
        values.revalue(own.at(index));
        const net = onAssets + (values.bestEstimate - base.values.bestEstimate);
        const offset = PER_RUN * at;
        figures[base.figures + offset] += net + (base.values.discretionary - values.discretionary);
        figures[base.figures + offset + 1] += net;
        // The runs are set up where the scenarios run, so these travel with them.
        totals[base.totals + offset] += onAssets;
        totals[base.totals + offset + 1] += points;
      }
    },
  });
  return mapJob(job, (sample) => solvencyOf(company, base, sample, basis, note));
}
