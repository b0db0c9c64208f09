import type { ScenarioSource } from '../../../src/savings/scenarios/source';
import type { Argument, Input } from '../input';
import { scenarioHeader } from './scenarioLayouts';
import { readScenarioSet } from './scenarioSet';
import { readScenarioSettings } from './scenarioSettings';

export function readScenarios(input: Input): ScenarioSource {
  return scenarioHeader(input.cells) >= 0 ? readScenarioSet(input) : readScenarioSettings(input);
}

/** The generator's settings, or a set of scenarios from elsewhere. `openScenarios` takes either. */
export function scenarios(help = "The generator's settings, or a set of scenarios"): Argument<ScenarioSource> {
  return {
    help,
    accepts:
      'labels beside values (Scenarios, Seed, Mean reversion, Rate volatility, Equity volatility, Property volatility, ' +
      'and optionally correlations and real rates), or a set laid out as ESG.SCENARIOS gives it',
    read: readScenarios,
  };
}
