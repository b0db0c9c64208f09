import type { ScenarioSource } from '../../../src/savings/scenarios/source';
import type { Argument, Input } from '../input';
import { hasDeflator, scenarioHeader } from './scenarioLayouts';
import { readScenarioSet } from './scenarioSet';
import { readScenarioSettings } from './scenarioSettings';

export function readScenarios(input: Input): ScenarioSource {
  if (scenarioHeader(input.cells) >= 0) return readScenarioSet(input);
  if (hasDeflator(input.cells))
    input.refuse('it has deflators, and no header with Scenario beside Year or Variable. Add those headings.');
  return readScenarioSettings(input);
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
